"""The algorithm `lock_loads`."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsFeature, QgsProcessing

from ...core import publications
from ...core.assessment.method import Columns, Result
from ...core.structures import lock_loads
from ...core.structures.lock_loads.cases import CASES
from ...core.text import N_
from ..base.algorithm import STRUCTURES_GROUP
from ..base.assessing import AssessingAlgorithm
from ..reading.parameters import OUTPUT, WRITE_BACK
from ..reading.sources import Features, plain
from ..run import Run
from ..writing.output import write_features
from ..writing.styling.styles import style_output, style_results


class LockLoads(AssessingAlgorithm):
    ID = "lock_loads"
    TITLE = N_("Load cases on lock gates")
    GROUP = STRUCTURES_GROUP
    INPUT_TITLE = N_("Locks")
    SUMMARY = N_(
        "Gives the design head on a lock's outer and inner gates, in a row for each load case.\n\n"
        "It needs max_mean and max_decimation or loads, min_mean, min_decimation, canal_low, canal_high, "
        "locking_high and floor_level. The 2018 guide also needs locking_low, and applies the Water Act where there "
        "is a norm. Waves are left out.\n\n"
        "Writing back puts only the fields of the whole lock, which start with lock_, into the input layer."
    )
    PUBLICATIONS = ((publications.GUIDE, "7.10.3"), (publications.EUROCODE_REPORT, "2.3, 3"))
    TAGS = "schutsluis, sluisdeur, verval, negatief keren, droogzetten, belastinggeval, eurocode, maintenance"
    METHOD = lock_loads.METHOD
    OUTPUT_IS_COPY = False

    def shown_results(self) -> tuple[Result, ...]:
        return (*lock_loads.CASE_RESULTS, *self.writes())

    def _write(self, run: Run, features: Features, columns: Columns) -> str:
        """The output gets a row per case, and the input layer the fields per lock."""
        writes_back = self.parameterAsBoolean(run.parameters, WRITE_BACK, run.context)
        identifier = ""
        if run.has(OUTPUT) or not writes_back:
            sink = run.parameters[OUTPUT] if run.has(OUTPUT) else QgsProcessing.TEMPORARY_OUTPUT
            to_sink = replace(run, parameters={**run.parameters, OUTPUT: sink})
            kept = _wanted_cases(features)
            cases = {name: column[kept] for name, column in lock_loads.per_case(columns).items()}
            copies = _one_per_case(features, kept)
            identifier = write_features(self, to_sink, OUTPUT, copies, self.shown_results(), cases)
            style_output(run.context, identifier, partial(style_results, results=self.writes()))
        if writes_back:
            layer = super()._write(replace(run, parameters={**run.parameters, OUTPUT: None}), features, columns)
            identifier = identifier or layer
        return identifier


def _wanted_cases(locks: Features) -> list[int]:
    """Positions among all cases of the chosen locks. A row of an earlier output stands for its own case alone."""
    field, names = locks.fields.lookupField("case"), list(CASES)
    wanted: list[int] = []
    for line, row in enumerate(locks.chosen):
        own = plain(locks.features[row].attribute(field)) if field >= 0 else None
        wanted.extend(line * len(names) + at for at, name in enumerate(names) if name == own or own not in names)
    return wanted


def _one_per_case(locks: Features, kept: list[int]) -> Features:
    """A copy of its lock for each kept case. A `fid` is numbered anew, or the rows would not fit in a GeoPackage."""
    copies = [QgsFeature(locks.features[locks.chosen[at // len(CASES)]]) for at in kept]
    if (fid := locks.fields.lookupField("fid")) >= 0:
        for number, copy in enumerate(copies, start=1):
            copy.setAttribute(fid, number)
    return replace(locks, features=copies, chosen=list(range(len(copies))))
