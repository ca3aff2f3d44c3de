"""The algorithm `import_hrd`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
)

from ...core import codes
from ...core.assessment.method import Result
from ...core.assessment.verdicts import COMPUTED, INVALID
from ...core.errors import InputError
from ...core.formats.hrd import climate, installing
from ...core.formats.hrd.database import Database, Location
from ...core.formats.hrd.loads import Loads, Request, loads_at, statistics_in_words
from ...core.formats.hrd.nearest import nearest_locations
from ...core.inputs.declarations import Option
from ...core.inputs.reading import read_objects
from ...core.inputs.water import WATER_SYSTEM
from ...core.loads import table
from ...core.loads.sites import LOAD_LOCATION
from ...core.places.joins import DEFAULT_LOAD_DISTANCE
from ...core.stopping import stoppable
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.reading import ReadingAlgorithm
from ..reading import parameters
from ..reading.parameters import LOAD_DISTANCE, OUTPUT, described
from ..reading.places import places_of
from ..run import Run
from ..writing.fields import input_result
from ..writing.load_table import LOAD_RESULTS, SOURCE, write_loads
from ..writing.output import destination
from ..writing.styling.styles import style_by_verdict, style_output

DATABASE, NEAR, MODEL_UNCERTAINTY, JOINT = "DATABASE", "NEAR", "MODEL_UNCERTAINTY", "JOINT"
INSTALL, LOCATIONS = "INSTALL", "LOCATIONS"
SCENARIO = Option("SCENARIO", N_("Climate scenario of the discharges"), climate.SCENARIOS)
_CURVES = (*LOAD_RESULTS, *map(input_result, (WATER_SYSTEM, table.MODEL_UNCERTAINTY, table.JOINT_STATISTICS)))
_SHOWN = {"h": 1000, "hs": 1000}  # return periods
_STATUS = "load_status"
_LOCATIONS = (
    input_result(table.LOCATION),
    input_result(WATER_SYSTEM),
    Result(
        _STATUS, N_("Status, which is empty for a location that was not asked for"), text=True, labels=codes.STATUSES
    ),
    Result("h_1000", N_("Level that is passed once in 1,000 years"), "m+NAP"),
    Result("hs_1000", N_("Wave height that is passed once in 1,000 years"), "m"),
    Result("load_note", N_("Why a location is not computed, or not in full"), text=True),
    SOURCE,
)
_CUT_OFF = (".shp", ".dbf", ".xlsx", ".ods", ".csv")  # formats whose cells cannot hold the joint statistics


def library_folder() -> Path:
    return installing.folder_in(Path(QgsApplication.qgisSettingsDirPath()))


def climate_parameters() -> list[QgsProcessingParameterDefinition]:
    number, above = QgsProcessingParameterNumber, tr("Above the present statistics, which hold for 2023.")
    year = number(climate.TARGET_YEAR, tr("Year to assess for"), number.Type.Integer, None, True, 2017, 2300)
    return [
        described(year, tr("It sets the discharges of rivers. On the coast and on lakes, give the rise as well.")),
        *(
            described(number(name, title, number.Type.Double, None, True, 0, 3), above)
            for name, title in (
                (climate.SEA_LEVEL_RISE, tr("Sea level rise (m)")),
                (climate.LAKE_LEVEL_RISE, tr("Lake level rise (m)")),
            )
        ),
    ]


class ImportHrd(ReadingAlgorithm):
    ID = "import_hrd"
    TITLE = N_("Import a hydraulic database")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Computes loads from the official hydraulic database (HRD) of a segment, as Hydra-NL does.\n\n"
        "Each location gets curves of level, wave height and period, and the joint statistics that closure, height and "
        "strength use. A location takes a few seconds, so give your structures as the layer to be near to.\n\n"
        "The statistics come from the library pydra-core. Without it, the locations are only put on the map."
    )
    TAGS = "hrd, sqlite, WBI2017, hydraulische belastingen, randvoorwaarden, hydra-nl, pydra, database, importeren"
    when_library_is_missing: ClassVar[list[Callable[[], None]]] = []  # called on the main thread
    _library_is_missing = False

    def writes(self) -> tuple[Result, ...]:
        return tuple(dict.fromkeys((*_CURVES, *_LOCATIONS)))

    def initAlgorithm(self, configuration: Any = None) -> None:
        flag, kinds = QgsProcessingParameterBoolean, "SQLite (*.sqlite *.SQLITE);;* (*.*)"
        install = flag(INSTALL, tr("If pydra-core is missing, download it into my QGIS profile"), False)
        for parameter in (
            QgsProcessingParameterFile(DATABASE, tr("Hydraulic database"), fileFilter=kinds),
            parameters.table(NEAR, tr("Only the locations nearest to"), optional=True),
            flag(MODEL_UNCERTAINTY, tr("With model uncertainty"), True),
            *climate_parameters(),
            described(parameters.choice(SCENARIO), advanced=True),
            described(flag(JOINT, tr("With the joint statistics"), True), advanced=True),
            parameters.distance(LOAD_DISTANCE, tr("Greatest distance to a load location (m)"), DEFAULT_LOAD_DISTANCE),
            described(install, tr("About 30 MB from PyPI, and pandas if QGIS lacks that. No library is replaced.")),
            parameters.sink(OUTPUT, tr("Load table")),
            parameters.sink(LOCATIONS, tr("All locations"), optional=True),
        ):
            self.addParameter(parameter)

    def execute(self, run: Run) -> dict[str, Any]:
        database = Database(Path(self.parameterAsFile(run.parameters, DATABASE, run.context)))
        request = self._request(run)
        if not database.system.drivers:
            text = tr(
                "pydra-core has no statistics for {0}. Compute the curves with Hydra-NL or Riskeer, and read them "
                "with the import of loads."
            )
            raise InputError(text.format(database.system.name))
        request.climate.check(database.system)
        if request.joint and destination(run, OUTPUT).lower().endswith(_CUT_OFF):
            raise InputError(tr("This format cannot hold the joint statistics. Choose a GeoPackage."))
        chosen = self._chosen(run, database)
        with stoppable(run.check_cancelled):
            found = self._compute(run, database, chosen, request)
        source = statistics_in_words(database, request) if found else database.path.name
        run.feedback.pushInfo(source)
        shared: dict[str, Any] = {
            "water_system": database.system.kind,
            "source": source,
            "year": request.climate.named_year,
        }
        shared["model_uncertainty"] = float(request.model_uncertainty)
        results = {OUTPUT: write_loads(self, run, _curve_rows(chosen, found, shared), _CURVES)}
        if run.has(LOCATIONS):
            results[LOCATIONS] = write_loads(self, run, _location_rows(database, found, shared), _LOCATIONS, LOCATIONS)
            style_output(run.context, results[LOCATIONS], lambda layer: style_by_verdict(layer, _STATUS))
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        for offer in self.when_library_is_missing if self._library_is_missing else ():
            offer()
        return {}

    def _request(self, run: Run) -> Request:
        values, context = run.parameters, run.context
        year, *rises = (
            self.parameterAsDouble(values, name, context) if run.has(name) else None
            for name in (climate.TARGET_YEAR, climate.SEA_LEVEL_RISE, climate.LAKE_LEVEL_RISE)
        )
        scenario = list(SCENARIO.choices)[self.parameterAsEnum(values, SCENARIO.name, context)]
        later = climate.Climate(None if year is None else int(year), rises[0], rises[1], scenario)
        return Request(later, *(self.parameterAsBool(values, name, context) for name in (MODEL_UNCERTAINTY, JOINT)))

    def _chosen(self, run: Run, database: Database) -> list[Location]:
        if not run.has(NEAR):
            return database.locations
        features = self.read_sources(run)[NEAR]
        places, names = places_of(features, run, NEAR), read_objects(features.table, [LOAD_LOCATION])[LOAD_LOCATION]
        reach = self.parameterAsDouble(run.parameters, LOAD_DISTANCE, run.context)
        near = [places[row] for row in features.chosen]
        return nearest_locations(database, near, list(names[features.chosen]), reach, run.feedback.pushWarning)

    def _compute(
        self, run: Run, database: Database, chosen: Sequence[Location], request: Request
    ) -> dict[Location, Loads | InputError]:
        """Nothing if the library is missing."""
        if self.parameterAsBool(run.parameters, INSTALL, run.context):
            installing.install(library_folder())
        self._library_is_missing = bool(reason := installing.what_is_wrong(library_folder()))
        if reason:
            text = tr(
                "No loads are computed, because pydra-core cannot be loaded ({0}). Run this again with the box "
                "ticked that downloads it, or see the manual for a computer without internet."
            )
            run.feedback.reportError(text.format(reason))
            return {}
        if installing.version() != installing.VERSION:
            text = tr("This is pydra-core {0}; the plugin is tested with {1}.")
            run.feedback.pushWarning(text.format(installing.version(), installing.VERSION))
        found: dict[Location, Loads | InputError] = {}
        for done, location in enumerate(chosen):
            run.progress(done / len(chosen), end=95)
            run.feedback.setProgressText(location.name)
            try:
                found[location] = loads_at(database, location, request)
            except InputError as error:
                found[location] = error
            if remark := _remark(found[location]):
                run.feedback.pushWarning(f"{location.name}: {remark}")
        if not any(isinstance(loads, Loads) for loads in found.values()):
            raise InputError(tr("No location could be computed. {0}: {1}").format(chosen[0].name, found[chosen[0]]))
        return found


def _remark(loads: Loads | InputError | None) -> str:
    return loads.remark if isinstance(loads, Loads) else str(loads or tr("Not computed."))


def _point(location: Location) -> QgsGeometry | None:
    return QgsGeometry.fromPointXY(QgsPointXY(*location.place)) if location.place else None


def _curve_rows(
    chosen: Sequence[Location], found: dict[Location, Loads | InputError], shared: dict[str, Any]
) -> Iterator[tuple[dict[str, Any], QgsGeometry | None]]:
    """A location without loads keeps an empty row, so that its structures do not silently take those of another."""
    for location in chosen:
        loads, point = found.get(location), _point(location)
        for row in loads.rows() if isinstance(loads, Loads) else [{"source": _remark(loads)}]:
            yield {**shared, "location": location.name, **row}, point


def _location_rows(
    database: Database, found: dict[Location, Loads | InputError], shared: dict[str, Any]
) -> Iterator[tuple[dict[str, Any], QgsGeometry | None]]:
    for location in database.locations:
        loads = found.get(location)
        curves = loads.curves if isinstance(loads, Loads) else {}
        shown = {
            f"{name}_{years}": float(curves[name].value(1 / years)) for name, years in _SHOWN.items() if name in curves
        }
        outcome = {_STATUS: COMPUTED if curves else INVALID if loads else "", "load_note": _remark(loads)}
        yield {**shared, "location": location.name, **outcome, **shown}, _point(location)
