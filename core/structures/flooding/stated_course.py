"""Where a stated `flood_shape` may be too short, may lack a tide, or may start too low."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from ...arrays import Array, Mask, Rows
from ...constants import HOURS_PER_DAY
from ...inputs.objects import SUPPOSED, Objects
from ...inputs.questions import Answer, Question, contradiction
from ...inputs.water import COAST, RIVER, WATER_SYSTEM
from ...loads.course import (
    BASE_LEVEL,
    BLOCK,
    FLOOD_SHAPE,
    STORMS,
    TIDAL_RANGE,
    TIDAL_SHAPES,
    is_tidal,
    lacks_tide,
    stretched,
    table_hours,
    table_levels,
)
from ...loads.curve import Curve
from ...loads.questions import COMMON_FLOOD, is_river
from ...loads.sites import sites_used
from ...text import N_
from .. import inputs
from .duration import BLOCK_HOURS, LAKE_STAYS_HIGH, LONGEST_STORM, RIVER_HOURS, WHICH_WATER
from .water_balance import FILLS_BASIN

TIDAL_RANGES = (1.5, 4.0)  # m: at Den Helder and in the Western Scheldt
BRIEF_HOURS = 96  # a table for a river that is no longer than this may have been written in days

_LONGER, _WITH_TIDE = N_("with the longer flood"), N_("as a storm with a tide")


def _storm_is_too_short(objects: Objects) -> Mask:
    own = np.array([STORMS[shape].base if shape in STORMS else np.nan for shape in objects[FLOOD_SHAPE]])
    longer = objects.stated(inputs.STORM_HOURS) & (objects[inputs.STORM_HOURS] > own)
    return np.asarray(objects.marked(FILLS_BASIN) & (longer | (~np.isnan(own) & (objects[WATER_SYSTEM] == RIVER))))


def _longest_flood(objects: Objects) -> Array:
    longer = objects.stated(inputs.STORM_HOURS) & (objects[inputs.STORM_HOURS] > STORMS[LONGEST_STORM].base)
    return np.where(longer | (objects[WATER_SYSTEM] != RIVER), objects[inputs.STORM_HOURS], RIVER_HOURS)


STORM_ON_A_RIVER = contradiction(
    N_("flood_shape is a storm, but water_system or storm_hours points to a longer flood. Which is right?"),
    (FLOOD_SHAPE, WATER_SYSTEM, inputs.STORM_HOURS),
    Answer(_LONGER, {inputs.STORM_HOURS: _longest_flood, FLOOD_SHAPE: BLOCK}),
    _storm_is_too_short,
)


def _hours_by_other_inputs(objects: Objects) -> Array:
    """A table that is shorter than any flood has its times in days."""
    hours = table_hours(objects[FLOOD_SHAPE])
    on_a_river = (objects[WATER_SYSTEM] == RIVER) & (hours <= BRIEF_HOURS)
    return np.select(
        [objects.stated(inputs.STORM_HOURS), on_a_river, hours < BLOCK_HOURS[0]],
        [objects[inputs.STORM_HOURS], RIVER_HOURS, hours * HOURS_PER_DAY],
    )


def _stretched_tables(objects: Objects) -> Array:
    return np.array([*map(stretched, objects[FLOOD_SHAPE], _hours_by_other_inputs(objects))], dtype=object)


SHORT_TABLE = contradiction(
    N_(
        "The table in flood_shape is shorter than such a flood, or than storm_hours. Are its times in hours? If so,"
        " give its duration as storm_hours."
    ),
    (FLOOD_SHAPE, inputs.STORM_HOURS),
    Answer(_LONGER, {FLOOD_SHAPE: _stretched_tables}),
    lambda objects: objects.marked(FILLS_BASIN) & (table_hours(objects[FLOOD_SHAPE]) < _hours_by_other_inputs(objects)),
)

_TIDES = (
    Answer(N_("with a small one"), {TIDAL_RANGE: TIDAL_RANGES[0]}),
    Answer(N_("with a large one"), {TIDAL_RANGE: TIDAL_RANGES[1]}),
    Answer(N_("without a tide")),
)

TIDE = Question(
    (TIDAL_RANGE,),
    N_("How large is the tide?"),
    N_("without a tide"),
    worst=_TIDES,
    best=_TIDES,
    matters=lambda objects: objects.marked(FILLS_BASIN) & is_tidal(objects[FLOOD_SHAPE]),
)


def _has_no_tide(objects: Objects) -> Mask:
    return objects.marked(FILLS_BASIN) & lacks_tide(objects[FLOOD_SHAPE])


def _make_tidal(shape: str, objects: Objects, rows: Rows) -> None:
    objects.fill(BASE_LEVEL, table_levels(objects[FLOOD_SHAPE])[0], SUPPOSED, rows)
    objects.put(FLOOD_SHAPE, shape, SUPPOSED, rows)


_LEFT_OUT = N_(
    "This flood_shape adds no tide. Choose the shape of a coast, or give a tidal_range of 0 if the course is complete."
)
_AS_GIVEN = N_("with the course as given")
TIDE_NOT_USED = Question(
    (),
    _LEFT_OUT,
    _AS_GIVEN,
    worst=(*(Answer(_WITH_TIDE, change=partial(_make_tidal, shape)) for shape in TIDAL_SHAPES), Answer(_AS_GIVEN)),
    matters=lambda objects: _has_no_tide(objects) & (objects[TIDAL_RANGE] > 0),
    asks=(FLOOD_SHAPE.name, TIDAL_RANGE.name),
    has_default=False,
)
COAST_WITHOUT_TIDE = Question(
    (TIDAL_RANGE,),
    _LEFT_OUT,
    _AS_GIVEN,
    worst=(
        *(
            Answer(_WITH_TIDE, {TIDAL_RANGE: tide}, partial(_make_tidal, shape))
            for tide, shape in product(reversed(TIDAL_RANGES), TIDAL_SHAPES)
        ),
        Answer(_AS_GIVEN),
    ),
    matters=lambda objects: _has_no_tide(objects) & (objects[WATER_SYSTEM] == COAST),
    asks=TIDE_NOT_USED.asks,
)


def _routed_curves(objects: Objects) -> dict[int, Curve]:
    """The curve of outside levels of each object whose flood is routed."""
    rows = objects.rows(objects.marked(FILLS_BASIN) & objects.given(FLOOD_SHAPE))
    return {row: sites_used(objects)[row].curves["h"] for row in rows}


def _on_an_upper_river(objects: Objects) -> Mask:
    return np.isin(objects.rows(), [row for row, curve in _routed_curves(objects).items() if is_river(curve)])


def _is_brief_table(objects: Objects) -> Mask:
    return np.asarray((table_hours(objects[FLOOD_SHAPE]) <= BRIEF_HOURS) & ~objects.stated(inputs.STORM_HOURS))


def _is_storm_on_an_upper_river(objects: Objects) -> Mask:
    """Elsewhere the name of a storm tells the water too."""
    return np.isin(objects[FLOOD_SHAPE], list(STORMS)) & _on_an_upper_river(objects)


def _may_lack_a_tide(objects: Objects) -> Mask:
    is_own = lacks_tide(objects[FLOOD_SHAPE]) & ~np.isin(objects[FLOOD_SHAPE], list(STORMS))
    return np.asarray(is_own & ~objects.stated(TIDAL_RANGE) & ~_on_an_upper_river(objects))


WATER_OF_THE_COURSE = Question(
    (WATER_SYSTEM,),
    WHICH_WATER.text,
    _AS_GIVEN,
    worst=(
        Answer(_LONGER, {WATER_SYSTEM: RIVER, FLOOD_SHAPE: _stretched_tables}, possible=_is_brief_table),
        Answer(
            _LONGER,
            {WATER_SYSTEM: RIVER, inputs.STORM_HOURS: _longest_flood, FLOOD_SHAPE: BLOCK},
            possible=_is_storm_on_an_upper_river,
        ),
        replace(LAKE_STAYS_HIGH, possible=lambda objects: _is_brief_table(objects) & ~_on_an_upper_river(objects)),
        *(replace(answer, possible=_may_lack_a_tide) for answer in COAST_WITHOUT_TIDE.worst if answer.change),
        Answer(_AS_GIVEN),
    ),
    matters=lambda objects: objects.marked(FILLS_BASIN)
    & (_is_brief_table(objects) | _is_storm_on_an_upper_river(objects) | _may_lack_a_tide(objects)),
)


def _table_is_no_flood_here(objects: Objects) -> Mask:
    """Its levels may then count from its peak, or run from 0 to 1."""
    peaks = table_levels(objects[FLOOD_SHAPE])[1]
    too_low = [row for row, curve in _routed_curves(objects).items() if peaks[row] < curve.value(COMMON_FLOOD)]
    return np.isin(objects.rows(), too_low)


def _at_its_peak_throughout(objects: Objects, rows: Rows) -> None:
    hours = table_hours(objects[FLOOD_SHAPE])
    rows = rows[~np.isnan(hours[rows])]
    objects.put(inputs.STORM_HOURS, hours[rows], SUPPOSED, rows)
    objects.put(FLOOD_SHAPE, BLOCK, SUPPOSED, rows)


RELATIVE_TABLE = Question(
    (BASE_LEVEL,),
    N_(
        "The table in flood_shape stays below the floods in the loads, so its levels may not be in m+NAP. From which"
        " base_level does the flood rise?"
    ),
    _AS_GIVEN,
    worst=(Answer(N_("if it stays at its peak"), change=_at_its_peak_throughout), Answer(_AS_GIVEN)),
    matters=_table_is_no_flood_here,
    has_default=False,
)

SHAPE_QUESTIONS = (
    STORM_ON_A_RIVER,
    WATER_OF_THE_COURSE,
    SHORT_TABLE,
    TIDE,
    TIDE_NOT_USED,
    COAST_WITHOUT_TIDE,
    RELATIVE_TABLE,
)
