"""The algorithm `import_loads`."""

from __future__ import annotations

from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.formats.curves import CHANCES
from ...core.formats.load_files import LoadImport, files_below
from ...core.inputs.declarations import Option
from ...core.tables.names import location_key
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP, Algorithm
from ..reading import parameters
from ..reading.parameters import OUTPUT, described
from ..run import Run
from ..writing.load_table import LOAD_RESULTS, write_loads
from ..writing.overwriting import refuse_replacing

FOLDER, FILES, PATTERN = "FOLDER", "FILES", "PATTERN"
_AS_THEY_TELL = N_("As the files tell")
VARIABLE = Option(
    "VARIABLE",
    N_("What the curves are of"),
    {
        "": _AS_THEY_TELL,
        "h": N_("Water level"),
        "hs": N_("Significant wave height"),
        "tm10": N_("Spectral wave period"),
    },
    N_("Files that do not name their variable in a report or a heading are read as this, or else as water levels."),
)
SECOND_COLUMN = Option(
    "SECOND_COLUMN",
    N_("Second column of a two-column file"),
    {"": _AS_THEY_TELL, **{item.name: item.label for item in CHANCES}},
)


class ImportLoads(Algorithm):
    ID = "import_loads"
    TITLE = N_("Import loads")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Collects the curves in Hydra-NL results, Hydra-Ring design tables and two-column files into a load table.\n\n"
        "Location, coordinates, year and variable come from Hydra-NL's report, or else from the names of files and "
        "folders. Rows are sorted, and a curve that steps backwards is repaired on the safe side. Required crest "
        "levels are left out. One broken file stops the import."
    )
    TAGS = "hydra-nl, hydra-ring, hfreq, designtable, frequentielijn, waterstand, belastingen, importeren"

    def writes(self) -> tuple[Result, ...]:
        return LOAD_RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        folder, any_file = QgsProcessingParameterFile.Behavior.Folder, QgsProcessing.SourceType.TypeFile
        pattern = QgsProcessingParameterString(PATTERN, tr("Only paths that hold this text"), optional=True)
        for parameter in (
            QgsProcessingParameterFile(FOLDER, tr("Folder, searched in depth"), folder, optional=True),
            QgsProcessingParameterMultipleLayers(FILES, tr("Single files"), any_file, optional=True),
            described(pattern, tr("Chooses between calculations in the folder. A * stands for any text.")),
            parameters.choice(VARIABLE),
            parameters.choice(SECOND_COLUMN),
            parameters.sink(OUTPUT, tr("Load table")),
        ):
            self.addParameter(parameter)

    def execute(self, run: Run) -> dict[str, Any]:
        variable, chance = (
            self.parameterAsEnum(run.parameters, o.name, run.context) for o in (VARIABLE, SECOND_COLUMN)
        )
        found = LoadImport(run.feedback.pushWarning, list(VARIABLE.choices)[variable], (None, *CHANCES)[chance])
        paths = list(self._paths(run))
        for done, (path, root) in enumerate(paths):
            run.progress(done / len(paths), end=80)
            found.root = root
            found.add(path)
        curves = found.curves()
        refuse_replacing(self, run, (curve.path for curve in curves))
        run.feedback.pushInfo(tr("Curves: {0}").format(len(curves)))

        def rows() -> Iterator[tuple[dict[str, Any], QgsGeometry | None]]:
            for location, year, points, path in curves:
                place = found.places.get(location_key(location))
                point = QgsGeometry.fromPointXY(QgsPointXY(*place)) if place else None
                shared = {"location": location, "variable": points.variable, "year": year}
                for value, frequency in zip(points.values, points.frequencies):
                    yield {**shared, "value": value, "frequency": frequency, "source": "/".join(path.parts[-2:])}, point

        return {OUTPUT: write_loads(self, run, rows())}

    def _paths(self, run: Run) -> Iterator[tuple[Path, Path | None]]:
        """Each file, with the folder that it was found in if the user did not name it."""
        named = self.parameterAsFileList(run.parameters, FILES, run.context) if run.has(FILES) else []
        if run.has(FOLDER):
            named = [self.parameterAsFile(run.parameters, FOLDER, run.context), *named]
        if not any(named):
            raise InputError(tr("Choose a folder (FOLDER) or single files (FILES)."))
        pattern = self.parameterAsString(run.parameters, PATTERN, run.context).strip().lower()
        pattern = "*" + pattern.replace("\\", "/").replace("[", "[[]") + "*"
        for given in map(Path, filter(None, named)):
            if given.is_dir():
                below = files_below(given, run.check_cancelled)
                yield from ((p, given) for p in below if fnmatchcase(p.relative_to(given).as_posix().lower(), pattern))
            elif given.exists():
                yield given, None
            else:
                raise InputError(tr("{0} does not exist.").format(given))
