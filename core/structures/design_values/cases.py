"""The water levels and waves of each load combination. Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 7.10.2."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ...constants import GRAVITY
from ...inputs.declarations import Input
from ...inputs.objects import DEFAULT, Objects
from ...inputs.water import INNER_LEVEL, OUTER_LEVEL, WATER_WEIGHT
from ...loads.floods import FEELS_WAVES, INDEPENDENT, ORIENTATION, WAVE_DEPENDENCE, WAVE_INPUTS, attack_angle
from ...loads.outer_level import note_unused_allowance
from ...loads.sites import GUMBEL_INPUTS, LOAD_INPUTS, SITE, level_at, need_sites
from ...loads.storms import Waves
from ...loads.table import DIRECTION, HS, TM10
from ...reliability.variables import Draws, variables_of
from ...text import N_, labelled, tr
from ..inputs import SILL_LEVEL
from ..wall_loads import goda, wall_load
from ..wall_loads.inputs import FAILURE_INNER_LEVEL
from ..wall_loads.wall_load import LoadModel
from . import combinations, water_act
from .combinations import HEAVY_SHARE, Combination

INPUTS = (*combinations.INPUTS, *LOAD_INPUTS, OUTER_LEVEL, HS, TM10, DIRECTION, *WAVE_INPUTS, *wall_load.INPUTS)
BOTH, HEAD, WAVES = N_("both"), N_("head"), N_("waves")
FROM_LEVELS, NO_WAVES = "from_levels", "no_waves"  # mark objects whose load is computed, and computed without waves
DESIGN_WATER = 10.0  # kN/m3, as in 11.6.10
_STEEPEST = 0.08  # Hs over the deep-water length at Tm-1,0; wind waves are not steeper
_NOTABLY_LOWER = 0.05  # m


class LoadCase(NamedTuple):
    """One combination, with a value per object. Where it does not apply, the values are NaN."""

    law: Array
    equation: Array
    dominant: Array  # the load that takes the smallest exceedance probability
    exceedance: Array
    weight_factor: Array
    level: Array
    inner: Array
    hs: Array
    tm10: Array
    pressure: Array  # net, at the member
    force: Array  # net, on the wall above the member


class Design:
    """The design loads on the objects in `where`. A level or wave on the object beats that of its loads."""

    def __init__(self, objects: Objects, where: Mask, quadratic: Mask) -> None:
        self.objects, self.where = objects, where
        objects.fill(WATER_WEIGHT, DESIGN_WATER, DEFAULT)
        self.sites = need_sites(objects, where & self._reads_loads(), instead=[OUTER_LEVEL])
        self.own_level, self.own_waves = objects.given(OUTER_LEVEL), objects.given(HS)
        curve_waves = self._has_curve("hs") & ~self.own_waves
        has_waves = where & (curve_waves | (objects[HS] > 0))
        objects.need(HS, where=where & ~curve_waves & (objects[TM10] > 0))  # a period tells that there are waves
        objects.need(TM10, where=has_waves & ~self._has_curve("tm10"))
        objects.reject(has_waves & (objects[TM10] == 0), TM10, tr("`tm10` is 0; expected the period of the waves."))
        objects.note(where & ~curve_waves & ~self.own_waves, tr("No waves are given, so the load is the head alone."))
        objects.mark(where, FROM_LEVELS)
        objects.mark(where & ~curve_waves & ~self.own_waves, NO_WAVES)
        objects.mark(where & curve_waves & ~objects.given(DIRECTION), FEELS_WAVES)
        wall_load.need_wall(objects, where, quadratic, has_waves)

        self.from_loads = ~self.own_level | curve_waves
        self.uncorrelated = curve_waves & (objects[WAVE_DEPENDENCE] == INDEPENDENT)
        self.angle = self._angle(has_waves)
        self.x: Draws = {item.name: objects[item] for item in wall_load.INPUTS}
        self.x = {**self.x, SILL_LEVEL.name: np.where(has_waves, objects[SILL_LEVEL], self.x["member_level"])}
        self.level_too_low = np.zeros(objects.size, dtype=bool)  # where outer_level is below what the loads give
        self.waves_too_low = np.zeros(objects.size, dtype=bool)  # the same for hs

    def cases(self, weight_share: Callable[[LoadCase], Array]) -> list[LoadCase]:
        """All combinations. `weight_share` is the share of self-weight in the whole load, which may call for 6.10a."""
        objects = self.objects
        in_flood = combinations.flood_combinations(objects, self.where, self.from_loads, self.uncorrelated)
        cases = list(self._under(in_flood))
        heavy = np.any([weight_share(case) >= HEAVY_SHARE for case in cases], axis=0)
        cases += self._under(combinations.weight_combinations(objects, heavy, self.uncorrelated))
        text = tr("outer_level is taken as the design level.")
        objects.note(self.where & self.own_level, text)
        note_unused_allowance(objects, self.where & self.own_level)
        return cases

    def governing(self, cases: list[LoadCase], effects: Array) -> LoadCase:
        """Per object the case with the largest of `effects`."""
        worst = np.nan_to_num(effects, nan=-np.inf).argmax(axis=0)
        return LoadCase(*(np.array(parts)[worst, self.objects.rows()] for parts in zip(*cases)))

    def wave_pressure(self, case: LoadCase) -> goda.WavePressure:
        return wall_load.wave_pressure(self.x, case.level, Waves(case.hs, case.tm10, self.angle))

    def underestimates(self, governing: LoadCase) -> Iterator[tuple[Mask, str, Input]]:
        """Where the load of the `governing` case may be too low, with the reason and the input to look at."""
        yield self.level_too_low, tr("The loads give a higher design level than outer_level."), OUTER_LEVEL
        yield self.waves_too_low, tr("The loads give higher design waves than `hs`."), HS
        steep = too_steep(governing.hs, governing.tm10)
        yield steep, tr("`tm10` is too short for `hs`, which makes the pressure under water too low."), TM10
        yield wall_load.note_waves(self.objects, governing.level, governing.hs), tr(wall_load.BREAKS), SILL_LEVEL

    def _under(self, prescribed: Iterable[Combination]) -> Iterator[LoadCase]:
        """Figures 36 and 105: correlated loads are both dominant, and uncorrelated ones each in turn."""
        for combination in prescribed:
            for dominant, applies, of_level, of_waves in (
                (BOTH, ~self.uncorrelated, combination.dominant, combination.dominant),
                (HEAD, self.uncorrelated, combination.dominant, combination.other),
                (WAVES, self.uncorrelated, combination.other, combination.dominant),
            ):
                where = applies & combination.applies & self.objects.valid
                yield self._case(combination, dominant, where, of_level, of_waves)

    def _case(
        self, combination: Combination, dominant: str, applies: Mask, of_level: Array, of_waves: Array
    ) -> LoadCase:
        objects = self.objects
        level, inner = self._level(applies, -np.log1p(-of_level)), self._inner(of_level)
        hs, tm10 = self._waves(applies, -np.log1p(-of_waves))
        pressure = wall_load.wave_pressure(self.x, level, Waves(hs, tm10, self.angle))
        loads = [LoadModel(quadratic).net_load(self.x, level, inner, pressure).net for quadratic in (False, True)]
        names = combination.law, combination.equation, dominant
        exceedance = np.where(self.from_loads, combination.dominant, np.nan)
        numbers = exceedance, combination.weight_factor, level, inner, hs, tm10, *loads
        return LoadCase(
            *(np.full(objects.size, name, dtype=object) for name in names), *np.where(applies, numbers, np.nan)
        )

    def _level(self, applies: Mask, frequency: Array) -> Array:
        objects = self.objects
        level = level_at(objects, np.where(applies & ~self.own_level, self.sites, np.array(None)), frequency)
        for row in objects.rows(applies & self.own_level & self._has_curve("h")):
            from_curve = self.sites[row].curves["h"].value(frequency[row])
            self.level_too_low[row] |= from_curve > objects[OUTER_LEVEL][row] + _NOTABLY_LOWER
        return np.where(self.own_level, objects[OUTER_LEVEL], level)

    def _waves(self, applies: Mask, frequency: Array) -> tuple[Array, Array]:
        hs, tm10 = (self._own_or_from_curve(item.name, self.objects[item], applies, frequency) for item in (HS, TM10))
        for row in self.objects.rows(applies & self.own_waves & self._has_curve("hs")):
            from_curve = self.sites[row].curves["hs"].value(frequency[row])
            self.waves_too_low[row] |= from_curve > hs[row] + _NOTABLY_LOWER
        return hs, tm10

    def _own_or_from_curve(self, variable: str, own: Array, applies: Mask, frequency: Array) -> Array:
        values = np.nan_to_num(own)
        for row in self.objects.rows(applies & np.isnan(own) & self._has_curve(variable)):
            curve = self.sites[row].curves[variable]
            values[row] = max(curve.value(frequency[row]).item(), 0)
            if curve.beyond(values[row]):
                self.objects.note(row, tr("{0} is extrapolated past the end of its curve.").format(labelled(variable)))
        return values

    def _inner(self, of_level: Array) -> Array:
        """Equation 7.10 where the level has a spread of its own. Otherwise it is a safe value as it stands."""
        objects = self.objects
        levels: list[Array] = []
        for item in (FAILURE_INNER_LEVEL, INNER_LEVEL):
            sd = np.where(objects.given(*item.spreads), variables_of(objects, [item], objects.rows())[item.name].sd, 0)
            levels.append(objects[item] - sd * water_act.accompanying_index(of_level))
        return np.where(objects.given(FAILURE_INNER_LEVEL), levels[0], levels[1])

    def _reads_loads(self) -> Mask:
        """An object that gives its own level and waves needs no loads, but is checked against any that it has."""
        objects = self.objects
        table = objects.attached.get(SITE)
        has_site = np.zeros(objects.size, dtype=bool) if table is None else np.not_equal(table, np.array(None))
        needs_waves = ~objects.given(HS) & (table is not None)
        return np.asarray(~objects.given(OUTER_LEVEL) | objects.given(*GUMBEL_INPUTS) | has_site | needs_waves)

    def _has_curve(self, variable: str) -> Mask:
        return np.array([site is not None and variable in site.curves for site in self.sites], dtype=bool)

    def _angle(self, has_waves: Mask) -> Array:
        """The object's own direction, or else the most head-on of its loads."""
        objects, angles = self.objects, np.zeros(self.objects.size)
        objects.ignore(~has_waves, (*WAVE_INPUTS, DIRECTION, TM10))
        for row in objects.rows(has_waves):
            site, directions, normal = self.sites[row], objects[DIRECTION][[row]], objects[ORIENTATION][row]
            if site is not None and np.isnan(directions[0]) and not self.own_waves[row]:
                directions = site.directions
            angles[row] = attack_angle(directions, normal).min()
            if np.isnan(directions + normal).all():
                objects.note(row, tr("Waves strike head-on, since their direction or the orientation is not given."))
            elif len(directions) > 1:
                objects.note(row, tr("Of the wave directions in the loads, the most head-on is taken."))
        return angles


def too_steep(hs: Array, tm10: Array) -> Mask:
    """Where waves are steeper than wind waves can be, against the deep-water length g T^2 / (2 pi)."""
    return np.asarray(hs > _STEEPEST * GRAVITY * tm10**2 / (2 * np.pi))
