"""The algorithm `lock_loads`."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsFeature, QgsProcessing

from ...core import publications
from ...core.method import Columns, Result
from ...core.structures import lock_loads
from ...core.structures.lock_cases import CASES
from ...core.text import N_
from ..assessing import AssessingAlgorithm
from ..base import STRUCTURES_GROUP, Run
from ..output import write_features
from ..parameters import OUTPUT, WRITE_BACK
from ..sources import Features
from ..styles import style_output, style_results


class LockLoads(AssessingAlgorithm):
    ID = "lock_loads"
    TITLE = N_("Load cases on lock gates")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Locks")
    SUMMARY = N_(
        "Gives the design head on a lock's outer and inner gates, in a row for each load case.\n\n"
        "It needs max_mean and max_decimation or loads, min_mean, min_decimation, canal_low, canal_high, "
        "locking_high and floor_level. The 2018 guide also needs locking_low and a norm. Waves are left out.\n\n"
        "Writing back puts only the fields of the whole lock, which start with lock_, into the input layer."
    )
    PUBLICATIONS = ((publications.GUIDE, "7.10.3"), (publications.EUROCODE_REPORT, "2.3, 3"))
    TAGS = "schutsluis, sluisdeur, verval, negatief keren, droogzetten, belastinggeval, eurocode, maintenance"
    METHOD = lock_loads.METHOD

    def shown_results(self) -> tuple[Result, ...]:
        return (*lock_loads.CASE_RESULTS, *self.writes())

    def _write(self, run: Run, features: Features, columns: Columns) -> str:
        """The output gets a row per case, and the input layer the fields per lock."""
        writes_back = self.parameterAsBoolean(run.parameters, WRITE_BACK, run.context)
        identifier = ""
        if run.has(OUTPUT) or not writes_back:
            sink = run.parameters[OUTPUT] if run.has(OUTPUT) else QgsProcessing.TEMPORARY_OUTPUT
            to_sink = replace(run, parameters={**run.parameters, OUTPUT: sink})
            cases = lock_loads.per_case(columns)
            identifier = write_features(self, to_sink, OUTPUT, _one_per_case(features), self.shown_results(), cases)
            style_output(run.context, identifier, partial(style_results, results=self.writes()))
        if writes_back:
            layer = super()._write(replace(run, parameters={**run.parameters, OUTPUT: None}), features, columns)
            identifier = identifier or layer
        return identifier


def _one_per_case(locks: Features) -> Features:
    """A copy of each chosen lock for each case. A `fid` is numbered anew, or the rows would not fit in a GeoPackage."""
    copies = [QgsFeature(locks.features[row]) for row in locks.chosen for _ in CASES]
    if (fid := locks.fields.lookupField("fid")) >= 0:
        for number, copy in enumerate(copies, start=1):
            copy.setAttribute(fid, number)
    return replace(locks, features=copies, chosen=list(range(len(copies))))
