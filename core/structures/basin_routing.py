"""The inside level through one flood, and the highest flood that the basin can take.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), chapter 10 and section 11.3.4.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows
from ..assessment.method import Columns, Method, Result, note_result, status_result
from ..assessment.verdicts import COMPUTED
from ..explanation import Step
from ..inputs.declarations import LEVEL_UNIT, level
from ..inputs.objects import DEFAULT, Objects
from ..inputs.water import INNER_LEVEL
from ..loads.course import BASE_LEVEL, BLOCK, FLOOD_SHAPE, table_levels
from ..loads.floods import ORIENTATION, attack_angle
from ..loads.level_search import level_of_zero
from ..loads.storms import Waves
from ..loads.table import DIRECTION, HS
from ..publications import GUIDE
from ..text import N_, tr
from . import inputs
from .flooding import inlets
from .flooding.explanation import DISCHARGE_UNIT
from .flooding.shared_basin import BASIN, OF_THE_BASIN, find_neighbours
from .flooding.water_balance import ROUTING_INPUTS, STORAGE_INPUTS, WaterBalance, mark_duration, schematisations
from .inputs import BASIN_RISE

PEAK_LEVEL = level(
    "peak_level",
    N_("Peak of the outside level"),
    ("piekwaterstand", "topwaterstand"),
    N_("By default the top of a table, or else the highest that the basin can take."),
)
HISTORY = "history"  # a column that is no field: a History per object
_INTERVALS = 240  # of a flood's course: puts a level within about a millimetre
_TINY = 1e-30
_OFFERED = tuple(dict.fromkeys((*inlets.OPEN_INPUTS, *inlets.CLOSED_INPUTS)))
_WAVE_INPUTS = (HS, DIRECTION, ORIENTATION)


class History(NamedTuple):
    """One flood, per moment. The discharge is that of all structures on the basin; `allowed` may be NaN."""

    hours: Array
    outer: Array
    inner: Array
    discharge: Array
    allowed: float


def _inflow_models(objects: Objects) -> Array:
    """A structure is closed if it has a `crest_level`, and names no other inflow model."""
    model = objects[inputs.INFLOW_MODEL]
    has_open_crest = objects.given(inputs.OPEN_CREST) | objects.faulty(inputs.OPEN_CREST)
    may_be_closed = (model == "") | ((model == inputs.WALL) & ~has_open_crest)
    closed = may_be_closed & objects.given(inputs.CREST_LEVEL) & ~objects.faulty(inputs.INFLOW_MODEL)
    objects.note(closed, tr("Routed as closed, over its crest."))
    return np.where(closed, inlets.closed_model(objects, closed), model)


def _across_layer(objects: Objects) -> None:
    objects.fill(inputs.M_OVERTOP, inputs.M_OVERTOP_DETERMINISTIC, DEFAULT)
    if objects.given(BASIN).any():
        common = (*OF_THE_BASIN, PEAK_LEVEL, HS, DIRECTION)
        find_neighbours(objects, np.ones(objects.size, dtype=bool), _inflow_models(objects), common)


def _assess(objects: Objects, out: Columns) -> None:
    models = _inflow_models(objects)
    objects.need(inputs.INFLOW_MODEL, where=models == "", instead=[inputs.CREST_LEVEL])
    objects.need(INNER_LEVEL)
    objects.fill(FLOOD_SHAPE, BLOCK, DEFAULT)
    objects.fill(PEAK_LEVEL, table_levels(objects[FLOOD_SHAPE])[1])
    objects.need(PEAK_LEVEL, where=~objects.given(BASIN_RISE), instead=[BASIN_RISE])
    objects.fill(BASE_LEVEL, table_levels(objects[FLOOD_SHAPE])[0])
    from_inside = ~objects.given(BASE_LEVEL) & (objects[FLOOD_SHAPE] != BLOCK)
    objects.fill(BASE_LEVEL, objects[INNER_LEVEL], where=from_inside)
    objects.note(from_inside, tr("base_level is not given, so the flood starts from inner_level."))
    text = tr("peak_level lies below base_level; expected the same or higher.")
    objects.reject(
        (objects[FLOOD_SHAPE] != BLOCK) & ~from_inside & (objects[PEAK_LEVEL] < objects[BASE_LEVEL]), PEAK_LEVEL, text
    )

    text = tr("One of the {0:g} openings stands open; for more, give their `width` or flow_area together.")
    one_open = np.isin(models, list(inlets.OPEN_MODELS)) & (objects[inputs.OPENINGS] > 1)
    objects.note(one_open, lambda row: text.format(objects[inputs.OPENINGS][row]))

    out[HISTORY] = np.full(objects.size, None)
    for schematisation, members in schematisations(objects, objects.rows() >= 0, models, set(_OFFERED) - {INNER_LEVEL}):
        if schematisation.waves:
            objects.note(members & ~objects.given(HS), tr("`hs` is not given: computed for overflow alone."))
        else:
            objects.ignore(members, _WAVE_INPUTS)
        if (rows := objects.rows(members & objects.valid)).size:
            _route(objects, out, rows, WaterBalance(objects, rows, schematisation, _INTERVALS))
            mark_duration(objects, rows)
    out["basin_status"][:] = COMPUTED
    objects.explain(None, lambda row: _steps(objects, out, row))


def _route(objects: Objects, out: Columns, rows: Rows, balance: WaterBalance) -> None:
    x = balance.means()
    inner = x["inner_level"] = objects[INNER_LEVEL][rows, None]
    angle = attack_angle(objects[DIRECTION][rows, None], objects[ORIENTATION][rows, None])
    waves = Waves(np.nan_to_num(objects[HS][rows, None]), np.full(1, np.nan), angle)
    limited = objects.given(BASIN_RISE)[rows]
    x["basin_rise"] = np.nan_to_num(x["basin_rise"], nan=1)

    highest = np.full(len(rows), np.nan)
    if limited.any():
        room = np.maximum(balance.room(x), _TINY)

        def excess(peak: Array) -> Array:
            routed = balance.route(x, balance.flood(x, peak, waves), backs_up=True)
            return np.asarray(routed.stored.max(axis=0) / room - 1)

        highest = np.where(limited, level_of_zero(excess, inner + x["basin_rise"])[:, 0], np.nan)
    objects.note(rows[highest == np.inf], tr("No flood fills the storage."))
    objects.note(rows[highest == -np.inf], tr("Other inflow already fills the storage."))
    out["basin_max_outer"][rows] = highest = np.where(np.isfinite(highest), highest, np.nan)

    stated = objects.given(PEAK_LEVEL)[rows]
    peak = np.where(stated, objects[PEAK_LEVEL][rows], highest)
    objects.note(
        rows[~stated & ~np.isnan(peak)], tr("peak_level is not given, so the highest allowed flood is routed.")
    )
    flood = balance.flood(x, np.nan_to_num(peak)[:, None], waves)
    routed, basin = balance.route(x, flood, backs_up=True), balance.basin(x)
    empty = basin.volume(inner)
    inside = np.array([basin.level(empty + stored)[:, 0] for stored in routed.stored])
    allowed = np.where(limited, basin.level(empty + balance.room(x))[:, 0], np.nan)
    discharge = sum(routed.discharges, np.zeros(1))[..., 0]
    discharge = np.where(routed.stored[..., 0] > 0, discharge, np.maximum(discharge, 0))

    known = ~np.isnan(peak)
    out["basin_peak"][rows[known]] = inside.max(axis=0)[known]
    out["basin_volume"][rows[known]] = routed.stored.max(axis=0)[known, 0]
    out["basin_discharge"][rows[known]] = np.maximum(routed.highest_inflow(0)[known, 0], 0)
    objects.note(rows[stated & (inside.max(axis=0) > allowed)], tr("This flood exceeds the storage."))
    for at in np.flatnonzero(known):
        columns = balance.course.hours, flood.levels[..., 0], inside, discharge
        hours, outer, inner_levels, flow = (
            column[: balance.course.hours[:, at].argmax() + 1, at] for column in columns
        )
        out[HISTORY][rows[at]] = History(hours, outer, inner_levels, flow, allowed[at])


def _steps(objects: Objects, out: Columns, row: int) -> Iterator[Step]:
    history, source = out[HISTORY][row], GUIDE.cite("10.4")
    if history is not None:
        yield Step(tr("Peak of the outside level"), "", "", history.outer.max(), LEVEL_UNIT)
        yield Step(tr("Duration of the flood"), "", "", float(np.ptp(history.hours)), "h", GUIDE.cite("3.6"))
        yield Step(tr("Highest inflow"), "max Q", "", out["basin_discharge"][row], DISCHARGE_UNIT, source)
        rule = "V = max ∫ (Q + hinterland_inflow - pump_capacity) dt"
        yield Step(tr("Volume stored at the peak"), rule, "", out["basin_volume"][row], "m³", source)
        inner, peak = objects[INNER_LEVEL][row], out["basin_peak"][row]
        rule, numbers = "inner_level + V / A", f"{inner:g} + {peak - inner:.3f}"
        yield Step(tr("Peak of the inside level"), rule, numbers, peak, LEVEL_UNIT, GUIDE.cite("10.1"))
    if not np.isnan(highest := out["basin_max_outer"][row]):
        yield Step(tr("Highest outside peak that the storage allows"), "", "", highest, LEVEL_UNIT, source)


METHOD = Method(
    inputs=(inputs.INFLOW_MODEL, *_OFFERED, *ROUTING_INPUTS, PEAK_LEVEL, *_WAVE_INPUTS, *STORAGE_INPUTS),
    results=(
        status_result("basin"),
        Result("basin_peak", N_("Peak of the inside level"), LEVEL_UNIT),
        Result("basin_volume", N_("Volume stored at the peak"), "m³"),
        Result("basin_discharge", N_("Highest inflow"), DISCHARGE_UNIT),
        Result("basin_max_outer", N_("Highest outside peak that the storage allows"), LEVEL_UNIT),
        note_result("basin"),
    ),
    assess=_assess,
    across_layer=_across_layer,
)
