"""The loads at one location, and which location an object takes."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Array, Mask
from ..errors import InputError
from ..formats.names import location_key
from ..inputs import Input, Number, level
from ..objects import JOIN, Objects
from ..text import N_, tr
from .curve import MOST_FLOODS, Curve

LOAD_LOCATION = Input("load_location", N_("Location in the load table"), ("belastinglocatie", "uitvoerlocatie"))
H_REF = level("h_ref", N_("Outside level of known return period"), help=N_("In place of a load table."))
H_REF_PERIOD = Number("h_ref_period", N_("Return period of h_ref"), unit=N_("years"), low=1 / MOST_FLOODS, high=1e8)
DECIMATION = Number(
    "decimation",
    N_("Rise in level that makes a flood ten times as rare"),
    ("decimeringshoogte",),
    unit="m",
    low=0.001,
    high=5,
)
GUMBEL_INPUTS = (H_REF, H_REF_PERIOD, DECIMATION)
LOAD_INPUTS = (LOAD_LOCATION, *GUMBEL_INPUTS)

SITE = "site"  # attached to objects: a Site, an InputError for a location with broken rows, or None
UNNAMED = ""  # the key of a table's only site, if it has neither a name nor a place
_TIE_FREQUENCY = 1e-3  # of two equally near locations, the one with the higher level at this frequency is taken


@dataclass(frozen=True, eq=False)
class StormStates:
    """A joint table: per state its level, waves and yearly frequency of occurrence, by rising level."""

    h: Array
    hs: Array
    tm10: Array
    direction: Array
    frequency: Array

    @cached_property
    def at_least(self) -> Array:
        """The summed frequency of each state and all higher ones, then a final zero."""
        return np.r_[np.cumsum(self.frequency[::-1])[::-1], 0.0]


@dataclass(frozen=True, eq=False)
class Site:
    """Curves by variable (`h`, and perhaps `hs` and `tm10`), the wave directions given, and any joint table."""

    name: str
    curves: Mapping[str, Curve]
    directions: Array = field(default_factory=lambda: np.array([np.nan]))
    states: StormStates | None = None
    remarks: tuple[str, ...] = ()

    @cached_property
    def waves_by_level(self) -> dict[str, tuple[Array, Array]]:
        """For each wave variable, points of level against the value that is passed equally often."""
        levels = self.curves["h"]
        pairs = {}
        for variable in self.curves.keys() - {"h"}:
            waves = self.curves[variable]
            knots = np.union1d(levels.knots[0], levels.value_at_log(waves.knots[1]))
            pairs[variable] = knots, waves.value_at_log(levels.log_frequency(knots))
        return pairs


Sites = Mapping[str, "Site | InputError"]
# For the object at a position: the keys of the nearest sites, and a sentence on the distance or on why there are none.
NearestSites = Callable[[int], tuple[Sequence[str], str]]


def attach_sites(objects: Objects, sites: Sites, nearest: NearestSites | None = None) -> None:
    """Give each object its site: by `load_location`, or else by distance."""
    found = objects.attached[SITE] = np.full(objects.size, None)
    for row, name in enumerate(objects[LOAD_LOCATION]):
        if UNNAMED in sites:
            found[row] = sites[UNNAMED]
        elif name:
            found[row] = sites.get(location_key(name))
            objects.hints[row][SITE] = tr("load_location '{0}' is not in LOADS.").format(name)
        else:
            keys, remark = nearest(row) if nearest else ((), "")
            objects.hints[row][SITE] = f"{tr('load_location is missing.')} {remark}".strip()
            if keys:
                site = found[row] = max((sites[key] for key in keys), key=_severity)
                if isinstance(site, Site):
                    objects.values[LOAD_LOCATION.name][row] = site.name
                    objects.origins[LOAD_LOCATION.name][row] = JOIN
                    objects.note(row, tr("Loads of {0}, {1}.").format(site.name, remark))


def need_sites(objects: Objects, where: Mask, instead: Sequence[Input] = ()) -> Array:
    """A `Site` for each object in `where` that has usable loads; the others there become invalid.

    Gumbel parameters on an object replace the level curve of its location, but not the waves.
    """
    has_table = SITE in objects.attached
    own = objects.given(*GUMBEL_INPUTS)
    objects.ignore(~where, LOAD_INPUTS)
    objects.need(*GUMBEL_INPUTS, where=where & own)
    if not has_table:
        hint = tr("Give h_ref, h_ref_period and decimation, or a load table as LOADS.")
        objects.need(H_REF, where=where & ~own, instead=instead, hint=hint)
    sites = np.full(objects.size, None)
    for row in objects.rows(where):
        site = objects.attached[SITE][row] if has_table else None
        if isinstance(site, InputError):
            objects.reject(row, LOAD_LOCATION, str(site))
        elif site is None and has_table and (not own[row] or objects[LOAD_LOCATION][row]):
            objects.reject(row, LOAD_LOCATION, objects.hints[row][SITE])
        elif any(item.name in objects.faults[row] for item in LOAD_INPUTS):
            continue
        elif own[row]:
            curve = Curve.gumbel(*(objects[item][row] for item in GUMBEL_INPUTS))
            site = site or Site("", {})
            sites[row] = replace(site, curves={**site.curves, "h": curve}, states=None)
        elif site is not None and "h" not in site.curves:
            objects.reject(row, LOAD_LOCATION, tr("load_location '{0}' has no water levels.").format(site.name))
        else:
            sites[row] = site
        for remark in sites[row].remarks if sites[row] else ():
            objects.note(row, remark)
    return sites


def level_at(objects: Objects, sites: Array, frequency: Array) -> Array:
    """The outside level that is passed `frequency` times a year, for the valid objects that have a site."""
    levels = np.full(objects.size, np.nan)
    for row in objects.rows(objects.valid & np.not_equal(sites, np.array(None))):
        curve, states = sites[row].curves["h"], sites[row].states
        levels[row] = curve.value(frequency[row])
        if states and not states.h[0] <= levels[row] <= states.h[-1]:
            text = tr("load_location '{0}' has no states at a frequency of {1:.2g} a year.")
            objects.reject(row, LOAD_LOCATION, text.format(sites[row].name, frequency[row]))
        elif curve.beyond(levels[row]):
            objects.note(row, tr("The outside level is extrapolated past the end of the load curve."))
    return levels


def _severity(site: Site | InputError) -> float:
    if isinstance(site, InputError) or "h" not in site.curves:
        return np.inf
    return float(site.curves["h"].value(_TIE_FREQUENCY))
