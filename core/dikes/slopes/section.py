"""A cross-section: its ground, its water, and what stands on and in it. x rises from outside to inside."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...constants import FRESH_WATER
from ...inputs.lines import Line, height, mirror

DRAINED, SHANSEP, UNDRAINED = "drained", "shansep", "undrained"  # shansep is drained above the phreatic line
BISHOP, UPLIFT_VAN, SPENCER = "bishop", "uplift_van", "spencer"
PHREATIC_HEAD, AQUIFER_HEAD = "phreatic", "aquifer"  # the names of two head lines
NO_BULGE, USUAL_BULGE, FULL_BULGE = "none", "usual", "full"
TOE_SLOPES = (0.1, 0.03, 0.01)  # the toe is where the ground gets flatter than the first of these that finds a slope


@dataclass(frozen=True, eq=False)
class Soil:
    """A layer, from `top` down to the next layer. Strengths are means; `sd` holds their spreads, by field name."""

    gamma_dry: float
    gamma_wet: float
    cohesion: float = 0.0
    phi: float = 0.0
    top: Line | None = None  # the first layer always starts at the surface
    name: str = ""
    model: str = DRAINED
    dilatancy: float | None = None  # None: equal to phi, as in textbook Bishop
    su_ratio: float = 0.0
    su_exponent: float = 0.0
    pop: float = 0.0
    ocr: float = 1.0
    consolidation: float | None = None  # under traffic. None: 1 if drained, else 0
    drained_limit: bool = False  # su is no higher than the drained strength
    group: str = ""  # layers of one group are one soil. Without it, layers that are alike are
    correlated: bool = False  # cohesion goes with phi, and su_ratio with su_exponent
    sd: Mapping[str, float] = field(default_factory=dict)


class Load(NamedTuple):
    """A uniform pressure (kN/m2) on the ground. Traffic counts only where it drives, and raises the pore pressure."""

    start: float
    end: float
    pressure: float
    traffic: bool = False


class ForbiddenLine(NamedTuple):
    """A wall or a floor: a straight piece that no slip plane may cross."""

    x1: float
    z1: float
    x2: float
    z2: float


class PileRow(NamedTuple):
    """Piles that resist a slip plane through them with a horizontal `shear`, in kN per metre of dike."""

    x: float
    top: float
    tip: float
    shear: float


class Leakage(NamedTuple):
    """Flow through the aquifer under a leaking cover layer, from which its head follows (THESIS, B.1 to B.3)."""

    polder_level: float
    leakage_length: float
    foreland_length: float = 0.0


class Reference(NamedTuple):
    """A line on which the head is known. `above` and `below` name the head lines that hold on its two sides."""

    line: Line
    above: str
    below: str


class Circle(NamedTuple):
    x: float
    z: float
    radius: float


@dataclass(frozen=True, eq=False)
class Section:
    """`soils` run from top to bottom; where their tops cross, the later one wins. The last has no bottom.

    Water stands on the ground wherever `phreatic` lies above it, except in the `dry` ranges of x. The first point
    of `phreatic` is the outside level. The head is phreatic down to `hydrostatic_base`, and from there runs
    linearly to `aquifer_head` at `aquifer_top`. Where there are `references`, those give the head in their place.
    """

    surface: Line
    soils: tuple[Soil, ...]
    phreatic: Line | None = None
    aquifer_top: Line | None = None
    aquifer_head: Line | None = None
    hydrostatic_base: Line | None = None
    references: tuple[Reference, ...] = ()
    other_heads: Mapping[str, Line] = field(default_factory=dict)  # by name
    seepage: Leakage | None = None  # gives the head if `aquifer_head` does not, and its response to the outside level
    daily: Section | None = None  # the everyday state, in which pop and ocr hold; None if it is this one
    loads: tuple[Load, ...] = ()
    walls: tuple[ForbiddenLine, ...] = ()
    piles: tuple[PileRow, ...] = ()
    dry: tuple[tuple[float, float], ...] = ()
    method: str = BISHOP
    entry_zone: tuple[float, float] | None = None  # the range of x in which a plane must enter the ground
    exit_zone: tuple[float, float] | None = None
    last_entry: float | None = None  # without an entry zone: the innermost x at which one may; None for the inner toe
    tangent_top: float = np.inf  # the highest level of the bar of Uplift-Van
    min_slip_length: float = 0.0  # along the plane
    min_slip_depth: float = 0.0
    water_weight: float = FRESH_WATER
    given_inner_toe: float | None = None
    given_outer_toe: float | None = None
    data_problems: tuple[str, ...] = ()  # sentences that say why the section, as it was given, allows no verdict
    aquifer_unknown: bool = False  # there may be one, but it is not described
    ditch_unknown: bool = False  # a ditch lies past the end of the phreatic line, and is taken to be empty
    polder_level: float | None = None  # where there is no phreatic line to show it
    head_guessed: bool = False  # the leakage length is not known, and is taken at its least favourable
    leeway: Line | None = None  # the ground is partly guessed: this much higher or lower is the most favourable
    side_unknown: bool = False  # nothing tells that it is drawn from outside to inside
    bulge: str = USUAL_BULGE  # how high the water stands in the dike in floods for which no line is given
    sign: int = 1  # -1 if the user's x is the negative of the x here

    @cached_property
    def crest(self) -> tuple[float, float]:
        """x and z of the highest point; of several, the innermost."""
        points = self.surface
        if self.given_inner_toe is not None and self.given_inner_toe > points[0, 0]:
            points = points[points[:, 0] < self.given_inner_toe]
        if self.given_outer_toe is not None and self.given_outer_toe <= points[-1, 0]:
            points = points[points[:, 0] >= self.given_outer_toe]
        x, z = points[::-1][points[::-1, 1].argmax()]
        return float(x), float(z)

    @cached_property
    def inner_toe(self) -> float:
        """x of the inner toe. A slip plane must enter the ground outside it."""
        return _toe(self.surface, *self.crest) if self.given_inner_toe is None else self.given_inner_toe

    @cached_property
    def outer_toe(self) -> float:
        if self.given_outer_toe is not None:
            return self.given_outer_toe
        x, z = self.surface[self.surface[:, 1] == self.crest[1]][0]
        return -_toe(mirror(self.surface), -x, z)

    @property
    def slope_height(self) -> float:
        """How far the ground falls from the crest to the inner toe, or to the foot of a step there."""
        return self.crest[1] - float(height(self.surface, self.inner_toe + 1e-9))

    @property
    def outer_level(self) -> float | None:
        """The outside level to which the water in this section belongs."""
        return None if self.phreatic is None else float(self.phreatic[0, 1])

    @property
    def heads(self) -> dict[str, Line]:
        """All head lines, by name."""
        named = {PHREATIC_HEAD: self.phreatic, AQUIFER_HEAD: self.aquifer_head, **self.other_heads}
        return {name: line for name, line in named.items() if line is not None}

    @property
    def tips(self) -> list[tuple[float, float]]:
        """x and z of the ends of walls and piles, under which a plane may just pass."""
        ends = {end for wall in self.walls for end in (wall[:2], wall[2:])}
        return sorted(ends | {(row.x, row.tip) for row in self.piles})

    def soil_at(self, x: float, z: float) -> Soil:
        """The layer that holds a point; the highest one for a point in the air."""
        z = min(z, float(height(self.surface, x)))
        below = [soil for soil in self.soils[1:] if soil.top is None or z <= height(soil.top, x)]
        return below[-1] if below else self.soils[0]

    def with_surface(self, surface: Line) -> Section:
        """The same dike after digging or filling. Its toes stay, and the soil remembers what lay on it."""
        return replace(
            self,
            surface=surface,
            daily=self.daily or self,
            given_inner_toe=self.inner_toe,
            given_outer_toe=self.outer_toe,
        )

    def mirrored(self) -> Section:
        """Outside and inside swapped. The water stays where it is, but can no longer follow the outside level."""

        def turned(line: Line | None) -> Line | None:
            return None if line is None else mirror(line)

        return replace(
            self,
            surface=mirror(self.surface),
            soils=tuple(replace(soil, top=turned(soil.top)) for soil in self.soils),
            phreatic=turned(self.phreatic),
            aquifer_top=turned(self.aquifer_top),
            aquifer_head=turned(self.aquifer_head),
            hydrostatic_base=turned(self.hydrostatic_base),
            references=tuple(reference._replace(line=mirror(reference.line)) for reference in self.references),
            other_heads={name: mirror(line) for name, line in self.other_heads.items()},
            entry_zone=self.entry_zone and (-self.entry_zone[1], -self.entry_zone[0]),
            exit_zone=self.exit_zone and (-self.exit_zone[1], -self.exit_zone[0]),
            last_entry=None,
            leeway=turned(self.leeway),
            daily=self.daily and self.daily.mirrored(),
            loads=tuple(load._replace(start=-load.end, end=-load.start) for load in self.loads),
            walls=tuple(wall._replace(x1=-wall.x1, x2=-wall.x2) for wall in self.walls),
            piles=tuple(row._replace(x=-row.x) for row in self.piles),
            dry=tuple((-end, -start) for start, end in self.dry),
            given_inner_toe=None if self.given_outer_toe is None else -self.given_outer_toe,
            given_outer_toe=None if self.given_inner_toe is None else -self.given_inner_toe,
            sign=-self.sign,
        )


def _toe(surface: Line, crest_x: float, crest_z: float) -> float:
    """The point past the crest that lies deepest under a gently falling line."""
    x, z = surface[surface[:, 0] >= crest_x].T
    for slope in TOE_SLOPES:
        toe = np.argmin(z + slope * x)
        if crest_z - z[toe] >= (crest_z - z.min()) / 2:
            break
    return float(x[toe])
