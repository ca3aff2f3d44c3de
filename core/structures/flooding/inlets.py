"""The inflow models: over a wall, over a sill, through a culvert, or over closed gates and abutments.

The formulas are in `inflow.py`, such as `culvert_discharge` for a culvert. Discharges are whole, in m3/s.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Union

import numpy as np

from ...arrays import Array, Mask, positive
from ...inputs.declarations import Choice, Flag, Input, Number, random_level
from ...inputs.objects import Objects
from ...inputs.water import INNER_LEVEL
from ...loads.level_search import NEVER
from ...loads.storms import WaveGrid, Waves
from ...reliability.variables import Draws
from ...text import N_, tr
from .. import inputs
from . import inflow

ABUTMENT_WIDTH = Number(
    "abutment_width",
    N_("Width of the abutments together"),
    ("landhoofd_breedte",),
    N_("All parts beside the gates whose overtopping also ends up behind the structure."),
    default=0,
    unit="m",
    high=5000,
)
ABUTMENT_LEVEL = random_level(
    "abutment_level",
    N_("Crest level of the abutments"),
    ("hoogte_landhoofd",),
    sd=0.05,
    help=N_("Without it they are as high as the gates."),
)
EUROTOP = "eurotop"
OVERTOPPING = Choice(
    "overtopping",
    N_("Formula for wave overtopping"),
    ("overslagformule",),
    default="guide",
    choices={"guide": ("werkwijzer", "leidraad", "de Werkwijzer uit 2018"), EUROTOP: ("eurotop2016",)},
    labels={"guide": N_("The 2018 guide"), EUROTOP: N_("EurOtop")},
)
NOSE = Flag("nose", N_("The crest has a nose that throws waves back"), ("neusconstructie",), default=0)
WIND_FACTOR = Flag(
    "wind_factor",
    N_("Wind blows spray over the crest"),
    ("windinvloed",),
    N_("For a high crest above shallow water, as at a dike cut."),
    default=0,
)
SUBSIDENCE = Number(
    "subsidence", N_("Subsidence of the ground over the design life"), ("bodemdaling",), default=0, unit="m", high=3
)
SETTLEMENT = Number(
    "settlement", N_("Settlement of the structure after completion"), ("zetting",), default=0, unit="m", high=3
)
SINKING = (SUBSIDENCE, SETTLEMENT)

_GROUP_HEIGHTS, _GROUP_OBLIQUENESS = 36, (0.78, 0.92)
_GRID_HEIGHTS = 14
_GRID_ANGLES = np.array([80.0, 0.0])  # where the obliqueness factor is lowest and highest


class VerticalWall(NamedTuple):
    """A crest that waves overtop. `fittings` holds `overtopping`, `nose` and `wind_factor`, where those count."""

    crest: Array
    width: Array
    m_overflow: Array
    m_overtop: Array
    fittings: Draws | None = None

    def splash(self, outer: Array, waves: Waves) -> Array:
        """What the waves bring in."""
        if not waves.height.any():
            return np.zeros(1, np.float32)  # which leaves the precision of a sum as it is
        freeboard, x = self.crest - outer, self.fittings
        if x is None:
            return np.asarray(self.width * inflow.overtopping(freeboard, waves.height, waves.angle, self.m_overtop))
        nose = x["nose"] == 1 if x["nose"].any() else None
        q = inflow.overtopping(freeboard, waves.height, waves.angle, self.m_overtop, nose)
        if (eurotop := x["overtopping"] == EUROTOP).any():
            q = np.where(eurotop, inflow.eurotop_overtopping(freeboard, waves.height, waves.angle), q)
        if x["wind_factor"].any():
            q = np.where(x["wind_factor"] == 1, inflow.with_wind(q), q)
        return np.asarray(self.width * q)

    def opening(self) -> Sill:
        """Once the basin stands above it, a wall is a sill."""
        return Sill(self.crest, self.width, self.m_overflow, np.ones(1, np.float32)).opening()

    def discharge(self, outer: Array, waves: Waves) -> Array:
        """With the basin below the crest."""
        return np.asarray(self.splash(outer, waves) + self.width * inflow.overflow(outer - self.crest, self.m_overflow))

    def level(self, discharge: Array, x: Draws, waves: Waves) -> Array:
        q = inflow.per_metre(discharge, self.width)
        return inflow.wall_level(q, self.crest, waves.height, waves.angle, self.m_overflow, self.m_overtop)


class Sill(NamedTuple):
    crest: Array
    width: Array
    m_overflow: Array
    m_drowned: Array

    def opening(self) -> Sill:
        """For routing, in which a drawn width or factor below zero lets nothing through."""
        return Sill(self.crest, positive(self.width), positive(self.m_overflow), positive(self.m_drowned))

    def flow(self, upper: Array, lower: Array) -> Array:
        return np.asarray(self.width * inflow.sill_discharge(upper, self.crest, lower, self.m_overflow, self.m_drowned))

    def mean_free_flow(self, outer: Array) -> Array:
        """Between each two moments of a flood."""
        return inflow.mean_overflow(outer - self.crest, self.width * self.m_overflow)

    def level(self, discharge: Array, x: Draws, waves: Waves) -> Array:
        q = inflow.per_metre(discharge, self.width)
        return inflow.sill_level(q, self.crest, x["inner_level"], self.m_overflow, self.m_drowned)


class Culvert(NamedTuple):
    area: Array
    m_culvert: Array

    @property
    def crest(self) -> float:
        """It is always drowned."""
        return -NEVER

    def opening(self) -> Culvert:
        return Culvert(self.area, positive(self.m_culvert))

    def flow(self, upper: Array, lower: Array) -> Array:
        return inflow.culvert_discharge(upper, lower, self.area, self.m_culvert)

    def level(self, discharge: Array, x: Draws, waves: Waves) -> Array:
        return inflow.culvert_level(discharge, x["inner_level"], self.area, self.m_culvert)


Inlet = Union[VerticalWall, Sill, Culvert]


class InflowModel(NamedTuple):
    """What one inflow model reads, and its inlets: first its opening or gates, then any abutments."""

    inputs: tuple[Input, ...]
    inlets: Callable[[Draws], list[Inlet]]
    wall: bool = True
    plain: bool = True  # one inlet, whose `level` holds


def _closed(x: Draws) -> list[Inlet]:
    sunk, fittings = x["subsidence"] + x["settlement"], x if "nose" in x else None
    gates = VerticalWall(x["crest_level"] - sunk, x["openings"] * x["width"], x["m_overflow"], x["m_overtop"], fittings)
    if fittings is None or not x["abutment_width"].any():
        return [gates]
    return [gates, gates._replace(crest=x.get("abutment_level", x["crest_level"]) - sunk, width=x["abutment_width"])]


def _all_open(x: Draws, size: str) -> Array:
    """The width or the area of the openings that stand open."""
    return np.asarray(x[size] * x[LEFT_OPEN]) if LEFT_OPEN in x else x[size]


LEFT_OPEN = "left_open"  # among the draws: how many openings stand open, if more than one
DRY_SILL, SHUT = "dry_sill", "shut"
GATES, FITTED, ABUTTED = "gates", "fitted", "abutted"
_GATES = (inputs.M_OVERTOP, inputs.CREST_LEVEL, inputs.WIDTH, inputs.M_OVERFLOW, inputs.OPENINGS, *SINKING)
_FITTINGS = (OVERTOPPING, NOSE, WIND_FACTOR, ABUTMENT_WIDTH)
OPEN_MODELS = {
    inputs.WALL: InflowModel(
        (inputs.M_OVERTOP, inputs.OPEN_CREST, inputs.WIDTH, inputs.M_OVERFLOW),
        lambda x: [VerticalWall(x["open_crest"], _all_open(x, "width"), x["m_overflow"], x["m_overtop"])],
    ),
    inputs.SILL: InflowModel(
        (INNER_LEVEL, inputs.SILL_LEVEL, inputs.M_DROWNED, inputs.WIDTH, inputs.M_OVERFLOW),
        lambda x: [Sill(x["sill_level"], _all_open(x, "width"), x["m_overflow"], x["m_drowned"])],
        wall=False,
    ),
    inputs.CULVERT: InflowModel(
        (inputs.M_CULVERT, INNER_LEVEL, inputs.FLOW_AREA),
        lambda x: [Culvert(_all_open(x, "flow_area"), x["m_culvert"])],
        wall=False,
    ),
}
CLOSED_MODELS = {
    GATES: InflowModel(_GATES, _closed),
    FITTED: InflowModel((*_GATES, *_FITTINGS), _closed, plain=False),
    ABUTTED: InflowModel((*_GATES, *_FITTINGS, ABUTMENT_LEVEL), _closed, plain=False),
}
INFLOW_MODELS = {
    **OPEN_MODELS,
    **CLOSED_MODELS,
    # Guide, footnote 16: waves come over a sill that the inside water does not cover, as over a wall.
    DRY_SILL: InflowModel(
        (inputs.M_OVERTOP, inputs.SILL_LEVEL, inputs.WIDTH, inputs.M_OVERFLOW),
        lambda x: [VerticalWall(x["sill_level"], _all_open(x, "width"), x["m_overflow"], x["m_overtop"])],
    ),
    # Guide 2.6.4: a closed structure, whose overtopping fills the basin while a neighbour stands open.
    SHUT: InflowModel(
        (inputs.M_OVERTOP, inputs.CREST_LEVEL, inputs.WIDTH, inputs.M_OVERFLOW, inputs.OPENINGS),
        lambda x: [VerticalWall(x["crest_level"], x["openings"] * x["width"], x["m_overflow"], x["m_overtop"])],
    ),
}
OPEN_INPUTS, CLOSED_INPUTS = (
    tuple(dict.fromkeys(item for model in models.values() for item in model.inputs))
    for models in (OPEN_MODELS, CLOSED_MODELS)
)


def closed_model(objects: Objects, where: Mask) -> Array:
    """For each object in `where` its key in `CLOSED_MODELS`, and "" for the others."""
    abutted = objects.given(ABUTMENT_LEVEL) | objects.faulty(ABUTMENT_LEVEL)
    text = tr("abutment_width is missing; expected it with abutment_level.")
    objects.reject(where & abutted & ~objects.given(ABUTMENT_WIDTH), ABUTMENT_WIDTH, text)
    eurotop = objects[OVERTOPPING] == EUROTOP
    fitted = eurotop | (objects[NOSE] + objects[WIND_FACTOR] + objects[ABUTMENT_WIDTH] > 0)
    fitted |= objects.faulty(*_FITTINGS)
    objects.note(where & eurotop & (objects[NOSE] == 1), tr("EurOtop's formula takes no nose into account."))
    text = tr("The water comes over all {0:g} openings.")
    objects.note(where & (objects[inputs.OPENINGS] > 1), lambda row: text.format(objects[inputs.OPENINGS][row]))
    return np.select([~where, abutted, fitted], ["", ABUTTED, FITTED], GATES).astype(object)


def wave_groups(waves: Waves) -> Array:
    """By effective height times obliqueness factor, which sets how fast overtopping falls with the crest."""
    factor = inflow.obliqueness_factor(waves.angle)
    reach = inflow.effective_wave_height(waves.height, waves.angle) * factor
    step = np.ceil(reach * (_GROUP_HEIGHTS / max(reach.max(), 1e-3))).astype(int)
    return np.asarray(step * (len(_GROUP_OBLIQUENESS) + 1) + np.digitize(factor, _GROUP_OBLIQUENESS) * (step > 0))


def wave_grid(waves: Waves) -> WaveGrid:
    """A wall feels waves only by their effective height and obliqueness factor, and nearly linearly in both."""
    height = inflow.effective_wave_height(waves.height, waves.angle)
    top = max(height.max(), 1e-3)
    heights = top * np.linspace(0, 1, _GRID_HEIGHTS) ** 2  # the critical level bends most under low waves
    below = np.minimum((np.sqrt(height / top) * (_GRID_HEIGHTS - 1)).astype(int), _GRID_HEIGHTS - 2)
    share = (height - heights[below]) / np.diff(heights)[below]
    least, most = inflow.obliqueness_factor(_GRID_ANGLES)
    head_on = (inflow.obliqueness_factor(waves.angle) - least) / (most - least)
    corners = below + np.array([[0], [1], [_GRID_HEIGHTS], [_GRID_HEIGHTS + 1]])
    parts = (np.array([1 - head_on, head_on])[:, None] * np.array([1 - share, share])).reshape(corners.shape)
    used = np.bincount(corners.ravel(), parts.ravel(), 2 * _GRID_HEIGHTS) > 0
    weights, counts = np.zeros((len(height), used.sum())), parts != 0
    weights[np.nonzero(counts)[1], (np.cumsum(used) - 1)[corners[counts]]] = parts[counts]
    nodes = np.tile(heights, 2)[used], np.full(used.sum(), np.nan), np.repeat(_GRID_ANGLES, _GRID_HEIGHTS)[used]
    return WaveGrid(Waves(*nodes), weights.T)
