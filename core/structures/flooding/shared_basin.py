"""Structures that let water into the same basin.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 2.6.4 and 10.2.4.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, Rows
from ...assessment.plausibility import levels_in_centimetres
from ...assessment.withholding import withhold_pass
from ...inputs.declarations import Input, Random, with_spreads
from ...inputs.objects import DERIVED, JOIN, Objects
from ...inputs.water import INNER_LEVEL, WATER_SYSTEM
from ...loads.course import BLOCK, COURSE_INPUTS, FLOOD_SHAPE
from ...loads.curve import Curve
from ...loads.floods import ORIENTATION
from ...loads.site import Site
from ...loads.sites import GUMBEL_INPUTS, LEVEL_ALLOWANCE, LOAD_LOCATION, SITE, need_sites
from ...loads.table import HS
from ...tables.names import code_key, location_key
from ...text import N_, tr
from .. import inputs
from ..waves import HARBOUR
from .basin import BASIN_TABLE
from .inlets import INFLOW_MODELS, SHUT

BASIN = Input(
    "basin",
    N_("Name of the basin"),
    ("kom", "komnaam"),
    N_("Structures with the same name are routed together. The basin's own inputs need be given only once."),
)
SHARED = "shared"  # attached to objects: a Shared, or None
LETS_IN = "lets_in"  # marks the objects that may let water into their basin
HAS_NEIGHBOURS = "has_neighbours"  # marks those that are not alone in that
OF_THE_BASIN = (
    inputs.BASIN_AREA,
    BASIN_TABLE,
    inputs.BASIN_RISE,
    inputs.M_STORAGE,
    INNER_LEVEL,
    inputs.HINTERLAND_INFLOW,
    inputs.PUMP_CAPACITY,
    inputs.OTHER_VOLUME,
    inputs.BASIN_STRUCTURES,
    inputs.STORM_HOURS,
    inputs.STORM_FACTOR,
    *COURSE_INPUTS,
    WATER_SYSTEM,
)
_PLACE_INPUTS = (LOAD_LOCATION, *GUMBEL_INPUTS, LEVEL_ALLOWANCE)


class SharedBasin(NamedTuple):
    """The structures that let water into one basin, their keys in `INFLOW_MODELS`, and which of them are the others."""

    members: Objects
    models: Array
    others: tuple[int, ...]


def find_neighbours(
    objects: Objects,
    lets_in: Mask,
    models: Array,
    common: Sequence[Input] = OF_THE_BASIN,
    overtopped: Mask | None = None,
) -> None:
    """Tell each structure which others in the layer fill its basin. `models` is "" where the model is not known.

    Water comes over the crests of the `overtopped` ones as well, so each of those is a member twice.
    """
    shared = objects.attached[SHARED] = np.full(objects.size, None)
    objects.attached[LETS_IN] = lets_in
    by_name = defaultdict(list)
    for row in objects.rows(objects.given(BASIN)):
        by_name[location_key(objects.values[BASIN.name][row])].append(row)
    _doubt_spellings(objects, by_name)
    _pass_on_doubts(objects, lets_in, common)
    for named in map(np.array, by_name.values()):
        _agree(objects, named, common)
        rows = named[lets_in[named]]
        if len(rows) < 2:
            continue
        objects.mark(rows, HAS_NEIGHBOURS)
        objects.fill(FLOOD_SHAPE, BLOCK, where=rows)
        inlets = rows if overtopped is None else np.r_[rows, rows[overtopped[rows]]]
        kinds = np.array([*models[rows], *[SHUT] * (len(inlets) - len(rows))], dtype=object)
        walls = inlets[[kind in INFLOW_MODELS and INFLOW_MODELS[kind].wall for kind in kinds]]
        _align_orientations(objects, rows, walls)
        _align_waves(objects, rows, walls)
        members = objects.subset(inlets)
        members.lacking, members.traces = {}, None
        if problem := _first_problem(members, kinds):
            text = tr("A structure that shares basin '{0}' cannot be routed: {1}")
            objects.reject(rows, BASIN, text.format(objects[BASIN][rows[0]], problem))
            continue
        for row in rows:
            others = sorted(np.flatnonzero(inlets != row).tolist(), key=lambda other: (kinds[other], other))
            shared[row] = SharedBasin(members, kinds, tuple(others))
        text = tr("The {0} structures of basin '{1}' are routed together.")
        objects.note(rows, text.format(len(rows), objects[BASIN][rows[0]]))


def neighbours_of(objects: Objects) -> Array:
    return objects.attached.get(SHARED, np.full(objects.size, None))


def share_loads(objects: Objects, sites: Array, where: Mask) -> None:
    """A basin has one flood outside it: give each structure the highest loads among those that share its basin."""
    neighbours = neighbours_of(objects)
    for row in objects.rows(
        where & objects.valid & np.array([shared is not None for shared in neighbours], dtype=bool)
    ):
        members, _, others = neighbours[row]
        # The others' locations in this structure's year.
        probe = objects.subset(np.full(len(others), row))
        probe.lacking, probe.traces = {}, None
        for item in _PLACE_INPUTS:
            probe.values[item.name] = members.values[item.name][list(others)]
            probe.origins[item.name] = members.origins[item.name][list(others)]
            probe.reject(members.faulty(item)[list(others)], item, tr("{0} is not valid.").format(item.named()))
        probe.hints = [members.hints[other] for other in others]
        if SITE in members.attached:
            probe.attached[SITE] = members.attached[SITE][list(others)]
        found = need_sites(probe, np.ones(probe.size, dtype=bool))
        if not probe.valid.all():
            fault = next(text for faults in probe.faults for text in faults.values())
            objects.reject(row, BASIN, tr("A structure that shares the basin has no usable loads: {0}").format(fault))
        elif different := [site for site in found if not _alike(site, sites[row])]:
            if any(site.table for site in (sites[row], *different)):
                text = tr("The structures of this basin have different loads; expected one joint table for all.")
                objects.reject(row, BASIN, text)
            else:
                sites[row] = _envelope([sites[row], *different])
                objects.note(row, tr("The structures of this basin have different loads; the highest are taken."))
                if objects.traces is not None:
                    objects.traces[row].site = sites[row]


def _doubt_spellings(objects: Objects, by_name: Mapping[str, Sequence[int]]) -> None:
    """Names that differ only in spaces or punctuation may be one basin."""
    spellings = defaultdict(list)
    for name in by_name:
        spellings[code_key(name)].append(name)
    text = tr("Are {0} one basin? Then give them one name, and otherwise names that differ more.")
    for names in (names for names in spellings.values() if len(names) > 1):
        shown = ", ".join(f"'{objects[BASIN][by_name[name][0]]}'" for name in names)
        withhold_pass(objects, np.concatenate([by_name[name] for name in names]), text.format(shown), [BASIN])


def _pass_on_doubts(objects: Objects, lets_in: Mask, common: Sequence[Input]) -> None:
    """What makes the inflow of one structure doubtful, makes the level in the basin doubtful for all."""
    text = tr("{0} of a structure on its basin may be in centimetres. Give it in m+NAP.")
    for row, item in levels_in_centimetres(objects):
        if lets_in[row] and item not in common:
            doubt_neighbours(objects, objects.rows() == row, text.format(item.named()), [item])
    if HARBOUR in objects.inputs:
        text = tr("A structure on its basin lies behind harbour dams, and needs loads for that place.")
        doubt_neighbours(objects, lets_in & (objects[HARBOUR] == 1), text, [HARBOUR])


def _agree(objects: Objects, rows: Rows, common: Sequence[Input]) -> None:
    text = tr("The structures of basin '{0}' do not agree on {1}; expected one valid value.")
    for item in (item for item in with_spreads(common) if item in objects.inputs):
        given = set(objects.values[item.name][rows[objects.given(item)[rows]]])
        if len(given) > 1 or any(item.name in objects.faults[row] for row in rows):
            objects.reject(rows, item, text.format(objects[BASIN][rows[0]], item.named()))
        elif given:
            objects.fill(item, given.pop(), JOIN, rows)
    for sd, cv in (item.spreads for item in common if isinstance(item, Random)):
        if objects.given(sd)[rows[0]] and objects.given(cv)[rows[0]]:
            objects.reject(rows, sd, text.format(objects[BASIN][rows[0]], f"{sd.named()}, {cv.named()}"))


def doubt_neighbours(objects: Objects, doubtful: Mask, reason: str, ask: Sequence[Input]) -> None:
    """Withhold the pass of those that share a basin with a `doubtful` structure. A trial changes only its own."""
    basins = np.array([location_key(name) for name in objects[BASIN]])
    for row in objects.rows(doubtful & objects.given(BASIN)):
        beside = (basins == basins[row]) & (objects.rows() != row) & objects.marked(LETS_IN)
        withhold_pass(objects, beside, reason, ask)


def _align_waves(objects: Objects, rows: Rows, walls: Rows) -> None:
    """A basin is free of waves only if all its walls are."""
    if HS in objects.inputs and walls.size:
        highest = np.nanmax(objects[HS][walls]) if np.any(objects[HS][walls] > 0) else objects[HS][walls].max()
        changed = rows[objects[HS][rows] != highest]
        objects.put(HS, highest, "" if np.isnan(highest) else JOIN, changed)


def _align_orientations(objects: Objects, rows: Rows, walls: Rows) -> None:
    facing = np.unique(np.nan_to_num(objects[ORIENTATION][walls], nan=-1))
    aligned = len(facing) == 1 and facing[0] >= 0
    objects.values[ORIENTATION.name][rows] = facing[0] if aligned else np.nan
    changed = rows if not aligned else rows[~objects.given(ORIENTATION)[rows]]
    objects.origins[ORIENTATION.name][changed] = DERIVED if aligned else ""
    if len(facing) > 1:
        objects.note(rows, tr("The structures of this basin face different ways, so waves strike all head-on."))


def _first_problem(members: Objects, models: Array) -> str:
    for row, model in enumerate(models):
        own = (
            [item for item in INFLOW_MODELS[model].inputs if item not in OF_THE_BASIN]
            if model
            else [inputs.INFLOW_MODEL]
        )
        members.need(*own, where=row)
        for item in with_spreads(own):
            if item.name in members.faults[row]:
                return members.faults[row][item.name]
    return ""


def _alike(one: Site, other: Site) -> bool:
    return (
        one.curves.keys() == other.curves.keys()
        and one.name == other.name
        and all(np.array_equal(curve.knots, other.curves[name].knots) for name, curve in one.curves.items())
    )


def _envelope(sites: Sequence[Site]) -> Site:
    curves = {}
    for name in {name for site in sites for name in site.curves}:
        parts = [site.curves[name] for site in sites if name in site.curves]
        # With the straight ends, since the curves may cross out there.
        values = np.unique(np.concatenate([part.knots[0] for part in parts]))[:-1]
        values = np.r_[values, values[-1] + np.array([1, 2, 5, 10])]
        logs = np.max([part.log_frequency(values) for part in parts], axis=0)
        spans = np.array([part.span or part.values[[0, -1]] for part in parts])
        start = np.count_nonzero(logs == logs[0]) - 1
        curves[name] = Curve(values[start:], logs[start:], (spans[:, 0].max(), spans[:, 1].min()))
    waved = [site.directions for site in sites if "hs" in site.curves] or [sites[0].directions]
    return Site(sites[0].name, curves, np.unique(np.concatenate(waved)))
