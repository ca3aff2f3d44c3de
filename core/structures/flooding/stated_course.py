"""Where a stated `flood_shape` may be too short, or may lack a tide."""

from __future__ import annotations

from functools import partial
from itertools import product

import numpy as np

from ...arrays import Array, Mask, Rows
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
from ...text import N_
from .. import inputs
from .duration import LONGEST_STORM, RIVER_HOURS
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
    brief = (objects[WATER_SYSTEM] == RIVER) & (table_hours(objects[FLOOD_SHAPE]) <= BRIEF_HOURS)
    return np.where(objects.stated(inputs.STORM_HOURS), objects[inputs.STORM_HOURS], RIVER_HOURS * brief)


def _stretched_tables(objects: Objects) -> Array:
    return np.array([*map(stretched, objects[FLOOD_SHAPE], _hours_by_other_inputs(objects))], dtype=object)


SHORT_TABLE = contradiction(
    N_(
        "The table in flood_shape is shorter than water_system or storm_hours suggests. Are its times in hours? If so,"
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

SHAPE_QUESTIONS = (STORM_ON_A_RIVER, SHORT_TABLE, TIDE, TIDE_NOT_USED, COAST_WITHOUT_TIDE)
