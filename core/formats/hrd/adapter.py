"""The only module that knows pydra-core. Its names change between releases: this is for `installing.VERSION`."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from scipy.special import ndtr

from ...arrays import Array
from ...constants import PEAK_PERIOD_RATIO
from ...errors import InputError
from ...loads.storm_model import Factor
from ...stopping import stop_if_asked
from ...text import tr
from .climate import LATER_YEARS, PRESENT, Climate, discharges_in
from .condensing import FineStates, SlowVariable, WaveUncertainty
from .database import PLAIN_NAME

_STEPS = {"h": 0.1, "hs": 0.05, "tm10": 0.1}  # m or s between the points of a curve
_FINER = 2
_TIDAL_RHINE = 3
_ONE_AT_A_TIME = threading.Lock()  # the library keeps the model uncertainties of all locations in one place


def _part(name: str) -> Any:
    return import_module(f"pydra_core.{name}")


class LibraryModel:
    """The statistics and the loads of the one location in an extract. Its folder is used for scratch files."""

    def __init__(self, extract: Path, climate: Climate, uncertain: bool) -> None:
        settings = _settings(extract)
        _raise_levels(settings, climate)
        if climate.is_later and settings.discharge_probability:
            settings.discharge_probability = _later_discharges(settings, climate, extract.with_name("discharges.txt"))
        shared = _part("location.model.statistics.stochastics.model_uncertainty").ModelUncertainty
        with _ONE_AT_A_TIME:
            shared.model_uncertainties, shared.correlations = {}, {}
            self._location = _part("location.location").Location(settings)
            self._errors = errors = self._location.model.statistics.model_uncertainties
            errors.model_uncertainties, errors.correlations = shared.model_uncertainties, shared.correlations
            shared.model_uncertainties, shared.correlations = {}, {}
        if not uncertain:
            errors.model_uncertainties, errors.correlations = {}, {}
        self._statistics, self._loading = self._location.model.statistics, self._location.model.loading
        has_spectral = "tspec" in next(iter(self._loading.model.values())).result_variables
        self._period, self._period_ratio = ("tspec", 1.0) if has_spectral else ("tp", PEAK_PERIOD_RATIO)

    def curve(self, variable: str) -> tuple[Array, Array]:
        """Values of `h`, `hs` or `tm10`, and how often a year each is passed."""
        name, ratio = (self._period, self._period_ratio) if variable == "tm10" else (variable, 1.0)
        error, step = self._errors.get_model_uncertainty(name), _STEPS[variable]  # the coast has none on the level
        low, high = self._loading.get_quantile_range(name, 0.0, 1.0, 3)
        if not np.isfinite(low + high):
            raise InputError(tr("The database has gaps in its results for this location."))
        if variable == "h":
            return self._line(name, np.floor(low / step) * step, high + 1, step, error is not None)
        # One factor scales all waves of a flood, so its classes need no calculation of their own.
        plain, frequencies = self._line(name, 0, high + step, step / _FINER, uncertain=False)
        factors, edges = error.discretise(self._errors.step_size[name]) if error else ([1.0], [-np.inf, np.inf])
        values = np.arange(step, high / ratio * max(factors) + step, step)
        logs = np.log(np.maximum(frequencies, 1e-300))
        scaled = [np.exp(np.interp(values * ratio / factor, plain, logs)) for factor in factors]
        return values, np.diff(ndtr(edges)) @ scaled

    def _line(self, name: str, low: float, high: float, step: float, uncertain: bool) -> tuple[Array, Array]:
        line = _part("core.exceedance_frequency_line").ExceedanceFrequencyLine(name, uncertain)
        line.set_range(low, high)
        line.set_step_size(step)
        found = line.calculate(self._location)
        return np.asarray(found.level), np.asarray(found.exceedance_frequency)

    @cached_property
    def slow(self) -> list[SlowVariable]:
        found = []
        for name in self._statistics.stochastics_slow:
            one = self._statistics.discharge if name == "q" else self._statistics.lake_level
            chances = one.epqpeak if name == "q" else one.epapeak
            found.append(SlowVariable(one.get_discretisation(), chances, one.get_wave_shape().get_wave_shapes()))
        return found

    @property
    def peaks(self) -> Array:
        """How often a year each peak of the `slow` variables comes, with an axis for each. Without any: the blocks."""
        settings = self._location.settings
        density = _part("common.probability").ProbabilityFunctions.probability_density
        classes = [density(one.values, one.exceedance) for one in self.slow]
        if not classes:
            return np.array(float(settings.periods_block_duration))
        if len(classes) == 1:
            return np.asarray(settings.periods_base_duration * classes[0].probability)
        chances = self._statistics.density_aq_peak * np.outer(classes[0].delta, classes[1].delta)
        return np.asarray(settings.periods_base_duration * chances)

    @property
    def uncertainty(self) -> WaveUncertainty:
        height, period = (self._widest(name) for name in ("hs", self._period))
        correlation = self._errors.get_correlation("hs", self._period)
        return WaveUncertainty(height, period, correlation.rho if correlation else 0.0)

    def states(self, classes: list[Array]) -> Iterator[list[FineStates]]:
        """For each wind direction, those of each state of the barrier. `classes` picks values of each slow variable."""
        for wind in self._loading.r:
            stop_if_asked()
            parts = [self._states(model, classes) for (r, _), model in self._loading.iter_models() if r == wind]
            yield _without_doubles(parts, self._wind_chance(wind))

    def _widest(self, name: str) -> Factor:
        """Waves have one uncertainty in all states of a barrier; if not, the least favourable is taken."""
        found = [Factor(one.mu, one.sigma) for key, one in self._errors.model_uncertainties.items() if key[1] == name]
        return max(found, key=lambda factor: factor.mean + 2 * factor.sd, default=Factor())

    def _wind_chance(self, wind: float) -> float:
        directions = self._statistics.wind_direction
        return float(directions.get_probability()[directions.get_discretisation().tolist().index(wind)])

    def _states(self, model: Any, classes: list[Array]) -> FineStates:
        statistics, slow = self._statistics, list(self._statistics.stochastics_slow)
        every = {**statistics.stochastics_fast, **statistics.stochastics_slow}
        grid = {name: every[name] for name in model.input_variables}
        chance = np.asarray(statistics.calculate_probability(model.direction, model.closing_situation, given=slow))
        position, last = np.zeros(chance.shape, dtype=np.int32), np.zeros(chance.shape, dtype=bool)
        for axis, name in enumerate(grid):
            along = np.arange(len(grid[name])).reshape([-1 if i == axis else 1 for i in range(chance.ndim)])
            last = last | (along == along.max()) if name in ("u", "m") else last
        for name, chosen in zip(slow, classes):
            axis, grid[name] = list(grid).index(name), grid[name][chosen]
            chance, position, last = (part.take(chosen, axis) for part in (chance, position, last))
            along = np.arange(len(chosen)).reshape([-1 if i == axis else 1 for i in range(chance.ndim)])
            position = position * len(chosen) + along
        h, hs, period, direction = (model.refine(name, grid) for name in ("h", "hs", self._period, "dir"))
        error = self._errors.get_model_uncertainty("h", model.closing_situation)
        mean, sd = (error.mu, error.sigma) if error else (0.0, 0.0)
        columns = (h + mean, hs, period / self._period_ratio, direction, chance, position, last)
        h, hs, period, direction, chance, position, last = (part.ravel() for part in np.broadcast_arrays(*columns))
        return FineStates(h, hs, period, direction, chance, position, last, float(model.direction), sd)


def _without_doubles(parts: list[FineStates], chance: float) -> list[FineStates]:
    """In an east wind the library gives the whole chance to both states of the barrier, which is then open."""
    total = sum(part.chance[part.slow == 0].sum() for part in parts)
    return parts[:1] if len(parts) == 2 and total > 1.9 * chance else parts


def _settings(extract: Path) -> Any:
    base = _part("location.settings.settings").Settings
    # The library reads one shapefile with fiona, which QGIS may lack.
    own = type("Settings", (base,), {"_Settings__determine_lower_river_settings": _read_lower_river_settings})
    return own(PLAIN_NAME, str(extract))


def _raise_levels(settings: Any, climate: Climate) -> None:
    """On lakes and tidal rivers the library leaves its grid in place, which would cut rare floods off."""
    settings.sea_level_rise = sea = climate.sea_level_rise or 0.0
    settings.lake_level_rise = lake = climate.lake_level_rise or 0.0
    if lake:
        # Just short of the rise: two points that nearly coincide at the end of the grid give negative chances.
        settings.a_max = settings.a_limit = settings.a_max + lake - 0.01 * settings.a_step
        settings.a_min += lake
    if sea and settings.discharge_probability:
        settings.m_max += np.ceil(sea / settings.m_step) * settings.m_step


def _data_folder() -> Path:
    return Path(_part("io.file_hydranl").FileHydraNL.PACKAGE_PATH).parent


def _read_lower_river_settings(settings: Any) -> None:
    from osgeo import ogr

    source = ogr.Open(str(_data_folder() / "settings" / "lower_river_settings.shp"))
    point = ogr.CreateGeometryFromWkt(f"POINT ({settings.x_coordinate} {settings.y_coordinate})")
    area = next((one.items() for one in source.GetLayer() if one.GetGeometryRef().Contains(point)), None)
    if area is None:
        raise InputError(tr("It lies outside the area for which the statistics of the tidal rivers hold."))
    settings.m_step = area["m_step"]
    settings.q_step = area["qs_rhine" if settings.watersystem.value == _TIDAL_RHINE else "qs_meuse"]
    settings.europoort_barrier_mu, settings.europoort_barrier_sigma = area["ep_mu"], area["ep_sigma"]
    settings.europoort_barrier_alfa = area["ep_alpha"]


def _later_discharges(settings: Any, climate: Climate, target: Path) -> str:
    present, read = Path(settings.discharge_probability), _part("io.file_hydranl").FileHydraNL.read_file_2columns
    tables = {PRESENT: read(present)}
    for year in LATER_YEARS:
        # The shortest name is the general one. That for the tidal Rhine has lower peaks, so this is the safe side.
        found = (_data_folder() / "statistics" / present.parent).glob(f"*_OI2014_{climate.scenario}_{year}_metOnzHeid*")
        tables[year] = read(min(found, key=lambda path: len(path.name)))
    np.savetxt(target, np.column_stack(discharges_in(climate.year or PRESENT, tables)))
    return str(target)
