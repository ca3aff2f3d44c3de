"""The course of a flood through time: its level and the growth of its waves.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 3.6, 10.5 and 11.4.5.2.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString

from ..arrays import Array, Mask
from ..errors import InputError
from ..inputs.declarations import LEVEL_RANGE, Input, Number, level
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..tables.names import name_key
from ..tables.pairs import parse_pairs
from ..tables.table import Table
from ..text import N_, tr

BLOCK, TRAPEZOID, HOOK_OF_HOLLAND = "block", "trapezoid", "hook_of_holland"
LONGEST_FLOOD = 3000  # h


class Storm(NamedTuple):
    """A trapezoid of wind set-up, in hours. High tide comes `tide_lag` after its top; a lake has none."""

    base: float
    top: float
    tide_lag: float | None = None


# Table 4 and section 3.6.2
STORMS = {
    "coast": Storm(44, 2, 2.5),
    HOOK_OF_HOLLAND: Storm(30, 2, -4.5),
    "wadden_sea": Storm(45, 2, 5.5),
    "lake": Storm(40, 2),
}
TIDAL_SHAPES = tuple(name for name, storm in STORMS.items() if storm.tide_lag is not None)
_HOOK_FOOT, _HOOK_FOOT_HEIGHT = Storm(54, 30), 0.5  # its 30 hours hold at half a metre, with flanks of 12 hours
_RIVER_WIND = Storm(48, 2)  # sections 3.6.3 to 3.6.5
_TIDE_HOURS = 12.42
_TYPICAL_SET_UP = 3.0  # m: only for spreading the moments over a tidal flood
_TABLE_TOLERANCE = 1e-3  # of its height: how far a table may be straightened
_SPELLINGS = {
    BLOCK: ("blok",),
    TRAPEZOID: ("trapezium",),
    "coast": ("kust",),
    HOOK_OF_HOLLAND: ("Hoek van Holland",),
    "wadden_sea": ("wadden", "Waddenzee"),
    "lake": ("lakes", "meer", "meren"),
}
_LABELS = {
    BLOCK: N_("Block"),
    TRAPEZOID: N_("Trapezoid"),
    "coast": N_("Coast"),
    HOOK_OF_HOLLAND: N_("Hook of Holland"),
    "wadden_sea": N_("Wadden Sea"),
    "lake": N_("Lake"),
}
_NAMES = {name_key(text): name for name, others in _SPELLINGS.items() for text in (name, *others)}


@dataclass(frozen=True, eq=False)
class Shape(Input):
    """The name of a course, or its table."""

    def parse(self, cell: object) -> str:
        text = str(cell).strip()
        if name_key(text) in _NAMES:
            return _NAMES[name_key(text)]
        table = parse_pairs(text)
        if table is None or np.ptp(table[0]) > LONGEST_FLOOD:
            raise self._refusal()
        if not LEVEL_RANGE[0] <= table[1].min() < table[1].max() <= LEVEL_RANGE[1]:
            raise self._refusal()
        return text

    def expected(self) -> str:
        text = tr("one of {0}, or 'hour level; hour level; ...' over at most {1} rising hours, with a peak in m+NAP")
        return text.format(", ".join(f'"{self.shown(name)}"' for name in _LABELS), LONGEST_FLOOD)

    def shown(self, stored: str) -> str:
        return tr(_LABELS[stored]) if stored in _LABELS else stored


FLOOD_SHAPE = Shape(
    "flood_shape",
    N_("Course of the flood"),
    ("hoogwaterverloop",),
    N_("In closure and height, giving it turns routing on."),
)
PEAK_HOURS = Number("peak_hours", N_("Duration of the top of a trapezoid"), ("topduur",), unit="h", high=LONGEST_FLOOD)
BASE_LEVEL = level(
    "base_level",
    N_("Outside level before and after the flood"),
    ("basiswaterstand", "basispeil"),
    N_("On the coast, the mean level of the tide. For a table, by default its lowest level."),
)
TIDAL_RANGE = Number(
    "tidal_range", N_("Mean range of the tide, for a coastal flood"), ("getijslag",), default=0, unit="m", high=8
)
COURSE_INPUTS = (FLOOD_SHAPE, PEAK_HOURS, BASE_LEVEL, TIDAL_RANGE)


class Course(NamedTuple):
    """Moments on the first axis. The level is base + `fixed` + `rise` x whatever reaches the peak."""

    hours: Array
    fixed: Array
    rise: Array
    wave_share: Array

    def of(self, rows: Array) -> Course:
        return Course(*(part[:, rows] for part in self))

    def levels(self, base: Array, peak: Array) -> Array:
        foot = base + self.fixed
        # Without a tide the level peaks where the rise does.
        set_up = np.min((peak - foot) / np.maximum(self.rise, 1e-9), axis=0) if self.fixed.any() else peak - base
        levels = np.maximum(set_up, 0) * self.rise
        levels += foot
        return np.asarray(np.minimum(levels, peak, out=levels))


def shape_of_table(table: Table) -> str:
    """The `flood_shape` that a table of `hour` and `level` stands for."""
    columns = (
        Number("hour", "", ("hours", "uur", "tijd", "time"), low=-1e7, high=1e7),
        level("level", "", ("h", "waterstand", "value")),
    )
    rows = read_objects(table, columns)
    rows.need(*columns)
    for row, faults in enumerate(rows.faults):
        for fault in faults.values():
            raise InputError(tr("Row {0} of the course of the flood: {1}").format(row + 1, fault))
    points = sorted(zip(*(rows[item].tolist() for item in columns)))
    try:
        return FLOOD_SHAPE.parse(_as_text(points))
    except InputError:
        text = tr("The course of the flood needs a peak, and two or more different hours, at most {0} apart.")
        raise InputError(text.format(LONGEST_FLOOD)) from None


def table_levels(shapes: Array) -> tuple[Array, Array]:
    """The lowest and highest level of the shapes that are tables."""
    tables = [parse_pairs(shape) for shape in shapes]
    low, high = np.array([(t[1].min(), t[1].max()) if t else (np.nan, np.nan) for t in tables]).reshape(-1, 2).T
    return low, high


def table_hours(shapes: Array) -> Array:
    """How long the shapes that are tables last."""
    return np.array([np.ptp(table[0]) if table else np.nan for table in map(parse_pairs, shapes)])


def stretched(shape: str, hours: float) -> str:
    """A table that lasts for `hours`, if it was shorter. Any other shape stays as it is."""
    table = parse_pairs(shape)
    if table is None or np.ptp(table[0]) >= hours:
        return shape
    return _as_text(zip(table[0] * hours / np.ptp(table[0]), table[1]))


def _as_text(points: Iterable[tuple[float, ...]]) -> str:
    return "; ".join(f"{hour:.6f} {height:.6f}" for hour, height in points)


def is_tidal(shapes: Array) -> Mask:
    return np.isin(shapes, TIDAL_SHAPES)


def lacks_tide(shapes: Array) -> Mask:
    """A block needs none: it is at its peak at once, and stays there."""
    return ~np.isin(shapes, ("", BLOCK, *TIDAL_SHAPES))


def need_course(objects: Objects, where: Mask, duration: Number) -> None:
    """Check what each shape needs. `duration` is the input for the length of a block and the base of a trapezoid."""
    shape = objects[FLOOD_SHAPE]
    trapezoid = where & (shape == TRAPEZOID)
    tidal = where & is_tidal(shape)
    sloping = where & (shape != BLOCK) & (shape != "")
    _note_unused(objects, where, duration)
    objects.ignore(where & ~trapezoid, [PEAK_HOURS])
    objects.ignore(where & ~tidal, [TIDAL_RANGE])
    objects.ignore(where & ~sloping, [BASE_LEVEL])
    objects.fill(BASE_LEVEL, table_levels(shape)[0], where=sloping)
    objects.need(BASE_LEVEL, where=sloping)
    objects.need(PEAK_HOURS, where=trapezoid)
    text = tr("{0} is missing; expected the duration of the base of the trapezoid.").format(duration.named())
    objects.reject(trapezoid & ~objects.given(duration), duration, text)
    text = tr("peak_hours is longer than {0}; expected at most the base of the trapezoid.").format(duration.named())
    objects.reject(trapezoid & objects.given(duration) & (objects[PEAK_HOURS] > objects[duration]), PEAK_HOURS, text)
    objects.note(tidal & ~objects.given(TIDAL_RANGE), tr("tidal_range is not given, so the flood has no tide."))


def _note_unused(objects: Objects, where: Mask, duration: Number) -> None:
    shape = objects[FLOOD_SHAPE]
    text = tr("{0} is not used, since the flood is no trapezoid; see flood_shape.").format(PEAK_HOURS.quoted())
    objects.note(where & (shape != TRAPEZOID) & objects.given(PEAK_HOURS), text)
    text = tr("This flood_shape adds no tide, so {0} is not used.").format(TIDAL_RANGE.quoted())
    objects.note(where & lacks_tide(shape) & (objects[TIDAL_RANGE] > 0), text)
    text = tr("This flood_shape has a duration of its own, which {0} does not change.").format(duration.named())
    objects.note(where & ~np.isin(shape, ("", BLOCK, TRAPEZOID)) & objects.given(duration), text)


def courses(
    shapes: Sequence[str] | Array, hours: Array, top_hours: Array, tidal_range: Array, intervals: int
) -> Course:
    """The courses of many objects, each in about so many `intervals`. The shorter ones repeat their last moment."""
    each = [_course(*values, intervals) for values in zip(shapes, hours, np.nan_to_num(top_hours), tidal_range)]
    moments = np.arange(max(len(course.hours) for course in each))
    return Course(*(np.column_stack([np.take(one, moments, mode="clip") for one in part]) for part in zip(*each)))


@lru_cache(maxsize=256)
def _course(shape: str, hours: float, top_hours: float, tidal_range: float, intervals: int) -> Course:
    if shape == BLOCK or (shape == TRAPEZOID and top_hours >= hours):
        moments = np.linspace(-hours / 2, hours / 2, intervals // 2 + 1)
        return Course(moments, np.zeros_like(moments), np.ones_like(moments), np.ones_like(moments))
    storm = STORMS.get(shape, Storm(hours, top_hours))
    table = parse_pairs(shape)
    rise = _scaled(*table) if table else _trapezoid(storm)
    foot = _trapezoid(_HOOK_FOOT) if shape == HOOK_OF_HOLLAND else (rise[0], 0 * rise[1])
    wind = _trapezoid(_RIVER_WIND if table else Storm(2 * foot[0][-1], storm.top))
    tide = 0 if storm.tide_lag is None else tidal_range / 2

    def at(moments: Array) -> Course:
        fixed = _HOOK_FOOT_HEIGHT * np.interp(moments, *foot)
        fixed += tide * np.cos(2 * np.pi * (moments - (storm.tide_lag or 0)) / _TIDE_HOURS)
        return Course(moments, fixed, np.interp(moments, *rise), np.interp(moments, *wind))

    corners = np.unique(np.clip(np.r_[rise[0], foot[0], wind[0]], foot[0][0], foot[0][-1]))
    fine = at(np.union1d(corners, np.linspace(corners[0], corners[-1], 4001)))
    return at(np.union1d(corners, _spread(fine, 2 * intervals if tide else intervals)))


def _trapezoid(storm: Storm) -> tuple[Array, Array]:
    top = max(storm.top, 1e-6)
    return np.array([-storm.base, -top, top, storm.base]) / 2, np.array([0.0, 1, 1, 0])


def _scaled(hours: Array, levels: Array) -> tuple[Array, Array]:
    """A table from 0 to 1, with hour 0 in the middle of its first top, and without the points that add nothing."""
    rise = (levels - levels.min()) / np.ptp(levels)
    first = int(rise.argmax())
    last = first + int(np.argmin(np.r_[rise[first:], 0] == 1)) - 1
    span = np.ptp(hours)
    line = LineString(np.column_stack([hours / span, rise])).simplify(_TABLE_TOLERANCE, preserve_topology=False)
    kept = np.isin(hours / span, np.array(line.coords)[:, 0])
    kept[[first, last]] = True
    return hours[kept] - (hours[first] + hours[last]) / 2, rise[kept]


def _spread(fine: Course, intervals: int) -> Array:
    """Moments that lie closest where the level changes near its peak, since most water comes in there."""
    height = fine.fixed + _TYPICAL_SET_UP * fine.rise
    depth = (height.max() - height) / np.ptp(height)
    weight = np.abs(np.diff(np.sqrt(depth))) + 0.25 * np.abs(np.diff(fine.wave_share**2))
    weight += 0.5 * np.diff(fine.hours) / np.ptp(fine.hours)
    total = np.r_[0, np.cumsum(weight)]
    return np.asarray(np.interp(np.linspace(0, total[-1], intervals + 1), total, fine.hours))
