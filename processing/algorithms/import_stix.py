"""The algorithm `import_stix`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.formats.stix.scenarios import SECTION_RESULTS, SOIL_RESULTS, VALUES, Scenario, read_stix, unreadable
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.tables.names import location_key
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP, Algorithm
from ..reading import parameters
from ..reading.parameters import INPUT, OUTPUT, described
from ..run import Run
from ..writing.output import is_shapefile, write_table
from .slope_stability import SOILS

FOLDER = "FOLDER"


class ImportStix(Algorithm):
    ID = "import_stix"
    TITLE = N_("Import D-Stability files")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Reads cross-sections and their soil layers from .stix files, as input for slope stability.\n\nEach "
        "scenario gives one cross-section: the geometry, soils, states, water, uniform loads and forbidden "
        "lines of its last stage, with the method, the limits and the result of its calculation. What cannot "
        "be computed is named in the field unsupported and in the log, and such a section gets no verdict."
    )
    TAGS = "stix, D-Stability, D-GEO Suite, macrostabiliteit, dwarsprofiel, importeren"

    def writes(self) -> tuple[Result, ...]:
        return tuple(dict.fromkeys((*SECTION_RESULTS, *SOIL_RESULTS)))

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds, folder = "D-Stability (*.stix *.STIX);;* (*.*)", QgsProcessingParameterFile.Behavior.Folder
        for parameter in (
            QgsProcessingParameterFile(INPUT, tr("D-Stability file"), optional=True, fileFilter=kinds),
            described(
                QgsProcessingParameterFile(FOLDER, tr("Or a folder of them"), folder, optional=True),
                tr("It is searched in depth. A file that cannot be read gives a section that says so."),
            ),
            parameters.choice(VALUES),
            parameters.sink(OUTPUT, tr("Cross-sections")),
            parameters.sink(SOILS, tr("Soil layers")),
        ):
            self.addParameter(parameter)

    def execute(self, run: Run) -> dict[str, Any]:
        scenarios = self._read(run, self._paths(run))
        _make_ids_unique(scenarios)
        sections = [scenario.section for scenario in scenarios]
        tables = {
            OUTPUT: (SECTION_RESULTS, sections),
            SOILS: (SOIL_RESULTS, [soil for scenario in scenarios for soil in scenario.soils]),
        }
        for name, (_, records) in tables.items():
            _check_destination(run, name, records)
        for section in sections:
            if section["unsupported"]:
                run.feedback.pushWarning(f"{section['id']}. " + tr("Not computed: {0}.").format(section["unsupported"]))
            if section["stix_note"]:
                run.feedback.pushWarning(f"{section['id']}. {section['stix_note']}")
        return {
            name: write_table(self, run, name, results, (([r.get(f.name) for f in results], None) for r in records))
            for name, (results, records) in tables.items()
        }

    def _paths(self, run: Run) -> list[Path]:
        file, folder = (self.parameterAsFile(run.parameters, name, run.context) for name in (INPUT, FOLDER))
        paths = [Path(file)] if run.has(INPUT) else []
        if run.has(FOLDER):
            paths += sorted(path for path in Path(folder).rglob("*") if path.suffix.lower() == ".stix")
        if not paths:
            raise InputError(tr("There is no .stix file; choose a file (INPUT), or a folder that holds some (FOLDER)."))
        return list(dict.fromkeys(paths))

    def _read(self, run: Run, paths: Sequence[Path]) -> list[Scenario]:
        means = list(VALUES.choices)[self.parameterAsEnum(run.parameters, VALUES.name, run.context)] == "means"
        scenarios, faults = [], []
        for done, path in enumerate(paths):
            run.progress(done / len(paths))
            try:
                scenarios += read_stix(path, means)
            except InputError as error:
                faults.append(str(error))
                scenarios.append(unreadable(path, error))
        if len(faults) == len(paths):
            raise InputError("\n".join(faults))
        return scenarios


def _make_ids_unique(scenarios: Sequence[Scenario]) -> None:
    """Two sections with one id would share their layers."""
    seen: Counter[str] = Counter()
    for section, soils in scenarios:
        while count := seen[location_key(section["id"])]:
            seen[location_key(section["id"])] += 1
            section["id"] += f" ({count + 1})"
        seen[location_key(section["id"])] += 1
        for soil in soils:
            soil["section"] = section["id"]


def _check_destination(run: Run, name: str, records: Sequence[dict[str, Any]]) -> None:
    longest = max(len(str(cell).encode()) for record in records for cell in record.values())
    if is_shapefile(run, name) and longest > SHAPEFILE_TEXT:
        raise InputError(tr("A shapefile would cut lines off after 254 characters. Choose a GeoPackage."))
