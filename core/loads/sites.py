"""Which loads an object takes: its location, its year and its allowance."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from ..arrays import Array, Mask, Rows
from ..errors import InputError
from ..inputs.declarations import Input, Number, level
from ..inputs.objects import JOIN, Objects
from ..inputs.water import WATER_SYSTEM, take_water_system
from ..stopping import stop_if_asked
from ..tables.names import location_key
from ..text import N_, tr
from .curve import MOST_FLOODS, Curve
from .site import Site, Timeline

LOADS = "LOADS"  # the parameter that holds the load table
LOAD_LOCATION = Input("load_location", N_("Location in the load table"), ("belastinglocatie", "uitvoerlocatie"))
H_REF = level("h_ref", N_("Outside level of known return period"), help=N_("In place of a load table."))
H_REF_PERIOD = Number(
    "h_ref_period", N_("Return period of the known outside level"), unit=N_("years"), low=1 / MOST_FLOODS, high=1e8
)
DECIMATION = Number(
    "decimation",
    N_("Decimation height"),
    ("decimeringshoogte",),
    N_("The rise in level that makes a flood ten times as rare."),
    unit="m",
    low=0.001,
    high=5,
)
GUMBEL_INPUTS = (H_REF, H_REF_PERIOD, DECIMATION)
TARGET_YEAR = Number(
    "target_year",
    N_("Year to assess for"),
    ("zichtjaar",),
    N_("Needed where the loads hold several years."),
    low=1900,
    high=2300,
    whole=True,
)
LEVEL_ALLOWANCE = Number(
    "level_allowance",
    N_("Allowance on the outside level"),
    ("waterstandstoeslag",),
    N_("For seiches, squalls or sea level rise that the loads leave out."),
    default=0.0,
    unit="m",
    high=3,
)
LOAD_INPUTS = (LOAD_LOCATION, *GUMBEL_INPUTS, TARGET_YEAR, LEVEL_ALLOWANCE)

SITE = "site"  # attached to objects: a Site, a Timeline, an InputError for a location with broken rows, or None
FAR_AWAY = "far_away"  # attached to objects: whether they lie too far from the location that they name
YEARS = "years"  # attached to objects that took loads of several years: those years
SITE_USED = "site_used"  # attached to assessed objects: the Site that their result rests on, or None
_SUPPOSED = "supposed_loads"  # attached to objects in a trial: the functions that change their Site, or None
UNNAMED = ""  # the key of a table's only site, if it has neither a name nor a place
_TIE_FREQUENCY = 1e-3  # of two equally near locations, the one with the higher level at this frequency is taken

Sites = Mapping[str, "Site | Timeline | InputError"]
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
                site = found[row] = max((sites[key] for key in keys), key=_severity) if keys[1:] else sites[keys[0]]
                if not isinstance(site, InputError):
                    objects.values[LOAD_LOCATION.name][row] = site.name
                    objects.origins[LOAD_LOCATION.name][row] = JOIN
                    objects.note(row, tr("Loads of {0}, {1}.").format(site.name, remark))
    if WATER_SYSTEM in objects.inputs:
        of_loads = np.array([getattr(site, "water_system", "") for site in found], dtype=object)
        text = tr("water_system is {0}, but the load location says {1}, so it counts as not given.")
        take_water_system(objects, of_loads, text)


def sites_used(objects: Objects) -> Array:
    return objects.attached.setdefault(SITE_USED, np.full(objects.size, None))


def suppose_loads(objects: Objects, rows: Rows, change: Callable[[Site], Site]) -> None:
    """In a trial: let these objects take their loads as `change` makes them."""
    changes = objects.attached.setdefault(_SUPPOSED, np.full(objects.size, None))
    for row in rows:
        changes[row] = (*(changes[row] or ()), change)


def need_sites(objects: Objects, where: Mask, instead: Sequence[Input] = ()) -> Array:
    """A `Site` for each object in `where` that has usable loads; the others there become invalid.

    Gumbel parameters on an object replace the level curve of its location, but not the waves.
    """
    has_table = SITE in objects.attached
    own = objects.given(*GUMBEL_INPUTS)
    objects.ignore(~where, LOAD_INPUTS)
    objects.need(*GUMBEL_INPUTS, where=where & own)
    if not has_table:
        hint = tr("Give h_ref, h_ref_period and `decimation`, or choose a layer for LOADS.")
        objects.need(H_REF, where=where & ~own, instead=instead, hint=hint)
    sites = np.full(objects.size, None)
    raised: dict[tuple[Site, float], Site] = {}  # objects that share a site are computed together
    changed: dict[object, Site] = {}
    changes = objects.attached.get(_SUPPOSED, np.full(objects.size, None))
    for row in objects.rows(where):
        site = objects.attached[SITE][row] if has_table else None
        if isinstance(site, InputError):
            objects.reject(row, LOAD_LOCATION, str(site))
        elif site is None and has_table and (not own[row] or objects[LOAD_LOCATION][row]):
            objects.reject(row, LOAD_LOCATION, objects.hints[row][SITE])
        elif any(item.name in objects.faults[row] for item in LOAD_INPUTS):
            continue
        else:
            try:
                sites[row] = _adjusted(objects, row, site, bool(own[row]), raised)
            except InputError as error:
                objects.reject(row, LOAD_LOCATION, str(error))
                continue
            if changes[row]:
                stop_if_asked()
                if (key := (sites[row], changes[row])) not in changed:
                    changed[key] = reduce(lambda site, change: change(site), changes[row], sites[row])
                sites[row] = changed[key]
            sites_used(objects)[row] = sites[row]
            for remark in sites[row].remarks:
                objects.note(row, remark)
            if objects.traces is not None:
                objects.traces[row].site = sites[row]
    return sites


def _adjusted(
    objects: Objects, row: int, site: Site | Timeline | None, own: bool, raised: dict[tuple[Site, float], Site]
) -> Site:
    """The site in the object's year, with its own Gumbel parameters and its allowance."""
    year, allowance = objects.values[TARGET_YEAR.name][row], objects.values[LEVEL_ALLOWANCE.name][row]
    if not np.isnan(year) and (own or not isinstance(site, Timeline)):
        text = tr("target_year is {0:g}, but the water levels name no year. Leave it empty, and use level_allowance.")
        raise InputError(text.format(year))
    if isinstance(site, Timeline):
        years = tuple(site.sites)
        if len(years) > 1:
            if np.isnan(year):
                text = tr("target_year is missing; the loads of '{0}' hold several years ({1}).")
                raise InputError(text.format(site.name, ", ".join(map(str, years))))
            objects.attached.setdefault(YEARS, np.full(objects.size, None))[row] = years
        site = site.at(years[0] if np.isnan(year) else int(year))
    site = site or Site("", {})
    if own:
        curve = Curve.gumbel(*(objects.values[item.name][row] for item in GUMBEL_INPUTS))
        site = replace(site, curves={**site.curves, "h": curve}, states=None)
    if "h" not in site.curves:
        raise InputError(tr("load_location '{0}' has no water levels.").format(site.name))
    if not allowance > 0:
        return site
    if (site, allowance) not in raised:
        text = tr("The outside level includes an allowance of {0:.2f} m.").format(allowance)
        raised[site, allowance] = site.raised(allowance).remarked(text)
    return raised[site, allowance]


def level_at(objects: Objects, sites: Array, frequency: Array) -> Array:
    """The outside level that is passed `frequency` times a year, for the valid objects that have a site."""
    levels = np.full(objects.size, np.nan)
    for row in objects.rows(objects.valid & np.not_equal(sites, np.array(None))):
        curve, states = sites[row].curves["h"], sites[row].table
        levels[row] = curve.value(frequency[row])
        if states and not states.h[0] <= levels[row] <= states.h[-1]:
            text = tr("load_location '{0}' has no states at a frequency of {1:.2g} a year.")
            objects.reject(row, LOAD_LOCATION, text.format(sites[row].name, frequency[row]))
        elif curve.beyond(levels[row]):
            objects.note(row, tr("The outside level is extrapolated past the end of the load curve."))
    return levels


def _severity(site: Site | Timeline | InputError) -> float:
    if isinstance(site, Timeline):
        return max(map(_severity, site.sites.values()))
    if isinstance(site, InputError) or "h" not in site.curves:
        return np.inf
    return float(site.curves["h"].value(_TIE_FREQUENCY))
