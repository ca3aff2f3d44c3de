"""The algorithm `fit_loads`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProcessingParameterNumber

from ...core import publications
from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.inputs.declarations import LEVEL_UNIT, Input, Option
from ...core.loads import measured
from ...core.loads.fitting import DISTRIBUTION, Fit, fit_extremes
from ...core.loads.measured import EXTREMES, SERIES_INPUTS, UNIT, ModelTable, Series
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP
from ..base.reading import ReadingAlgorithm
from ..plots.figures import MOST_PLOTTED, write_plots
from ..plots.fits import fit_figure
from ..reading import parameters
from ..reading.mapping import mapped_inputs
from ..reading.parameters import INPUT, LOADS, OUTPUT, PLOT
from ..reading.places import places_of, point_geometry
from ..reading.sources import Features
from ..run import Run
from ..writing.load_table import LOAD_RESULTS, write_loads
from ..writing.output import write_table

JOIN_PERIOD, FITS = "JOIN_PERIOD", "FITS"
DEFAULT_JOIN_PERIOD = 10.0  # years: Hydra-NL is of little use for more frequent levels
FIT_RESULTS = (
    Result("location", N_("Name of the location"), text=True),
    Result("law", N_("Distribution"), text=True),
    Result("years", N_("Number of years")),
    Result("position", N_("Position; for a lognormal the mean of the logarithm"), LEVEL_UNIT),
    Result("scale", N_("Scale; for a lognormal the standard deviation of the logarithm"), "m"),
    Result("shape", N_("Shape of a GEV; a negative one has a bound")),
    Result("mean", N_("Mean yearly extreme"), LEVEL_UNIT),
    Result("decimation", N_("Step from 100 to 1000 years"), "m"),
    Result("distance", N_("Largest gap between fitted and observed chances")),
    Result("note", N_("Reasons, assumptions and warnings"), text=True),
)


class FitLoads(ReadingAlgorithm):
    ID = "fit_loads"
    TITLE = N_("Fit loads to measurements")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Fits a distribution to yearly maxima or minima, and writes its exceedance curve as a load table.\n\n"
        "With a model's load table, the measured curve holds for frequent levels and the model's for rare ones. "
        "The series must stand for the present water system: correct it for trends first. A curve of minima gets "
        "the variable h_min, which no assessment takes for a flood level."
    )
    PUBLICATIONS = ((publications.GUIDE, "3.3.3"),)
    TAGS = "jaarmaxima, gumbel, gev, lognormaal, frequentielijn, meetreeks, extreme values"

    def reads(self) -> tuple[Input, ...]:
        return SERIES_INPUTS

    def writes(self) -> tuple[Result, ...]:
        return LOAD_RESULTS

    def initAlgorithm(self, configuration: Any = None) -> None:
        title, number = tr("Return period at which the model takes over (years)"), QgsProcessingParameterNumber
        for parameter in (
            parameters.table(INPUT, tr("A level for each year")),
            *map(parameters.choice, (DISTRIBUTION, EXTREMES, UNIT)),
            parameters.table(LOADS, tr("Model curves for rare levels"), optional=True),
            number(JOIN_PERIOD, title, number.Type.Double, DEFAULT_JOIN_PERIOD, minValue=1, maxValue=1000),
            *map(parameters.mapping, SERIES_INPUTS),
            parameters.sink(OUTPUT, tr("Load table")),
            parameters.sink(FITS, tr("Parameters of the fits"), optional=True, by_default=False),
            parameters.page(PLOT, tr("Plots")),
        ):
            self.addParameter(parameter)

    def execute(self, run: Run) -> dict[str, Any]:
        layers, warn = self.read_sources(run), run.feedback.pushWarning
        features, minima = layers[INPUT], self._option(run, EXTREMES) == "minima"
        if minima and LOADS in layers:
            raise InputError(
                tr("A curve of minima cannot be joined to the model curves (LOADS), which hold high water.")
            )
        mapped = mapped_inputs(self, run, SERIES_INPUTS, features)
        mapped = {name: [cells[row] for row in features.chosen] for name, cells in mapped.items()}
        all_series = measured.read_series(features.table.subset(features.chosen), self._option(run, UNIT), mapped, warn)
        model = ModelTable(layers[LOADS].table) if LOADS in layers else None
        frequency = 1 / self.parameterAsDouble(run.parameters, JOIN_PERIOD, run.context)
        places = {name: _points(layer, run, name) for name, layer in layers.items()}

        rows, summaries, plots = [], [], []
        for done, series in enumerate(all_series):
            run.progress(done / len(all_series), end=80)
            name, point = series.location or measured.UNNAMED, places[INPUT][features.chosen[series.row]]
            try:
                fit = fit_extremes(series.levels, self._option(run, DISTRIBUTION), minima)
                joined = model and model.joined(series.location, fit, frequency, len(all_series) == 1, warn)
            except InputError as error:
                raise InputError(f"{name}: {str(error).rstrip('.')}.") from None
            for remark in fit.remarks():
                warn(f"{name}: {remark}")
            curve = joined.rows if joined else measured.fitted_rows(series.location, fit)
            point = (places[LOADS][joined.model_row] if joined else None) or point
            rows += [(row, point) for row in curve]
            summaries.append((_summary(series, fit), None))
            plots.append((name, (fit, joined.model if joined else None, curve)))

        outputs = {OUTPUT: write_loads(self, run, rows)}
        if run.has(FITS):
            outputs[FITS] = write_table(self, run, FITS, FIT_RESULTS, summaries)
        if run.has(PLOT):
            if len(plots) > MOST_PLOTTED:
                warn(tr("Only the first {0} features are plotted.").format(MOST_PLOTTED))
            outputs[PLOT] = self.parameterAsFileOutput(run.parameters, PLOT, run.context)
            sections = ((name, [fit_figure(*drawn)]) for name, drawn in plots[:MOST_PLOTTED])
            write_plots(outputs[PLOT], self.displayName(), sections)
        return outputs

    def _option(self, run: Run, option: Option) -> str:
        return list(option.choices)[self.parameterAsEnum(run.parameters, option.name, run.context)]


def _points(features: Features, run: Run, name: str) -> list[QgsGeometry | None]:
    return [point_geometry(place) if place else None for place in places_of(features, run, name)]


def _summary(series: Series, fit: Fit) -> list[Any]:
    numbers = (len(fit.levels), fit.position, fit.scale, fit.shape, fit.mean, fit.decimation, fit.distance)
    return [series.location or measured.UNNAMED, fit.distribution, *numbers, " ".join(fit.remarks())]
