"""What the search needs of a method: a family of planes in one section, each named by a row of numbers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ....arrays import Array, Rows, clamp
from ....inputs.lines import Line
from ..ground import Ground
from ..section import Circle, Section
from ..strength import ShearStrength
from .layers import FREE
from .outline import Outline
from .slices import Slices, factor_of_safety

REACH, LEAST_REACH = 8.0, 40.0  # how far past the toes a plane may go: in slope heights, and at least in metres
SHORTEST = 0.5  # m along the surface
CLEARANCE = 0.02  # m that a plane of the grid stays clear of a layer's bottom, a wall's end or a pile's tip
MOST_TANGENTS = 12  # layers along whose bottom the grid has planes


@dataclass(frozen=True)
class SearchSettings:
    """How fine the grid is, and how many of its planes are looked into, for how many rounds of how many samples."""

    exits: int
    lengths: int
    starts: int
    rounds: int
    samples: int


@dataclass(frozen=True, eq=False)
class Slip:
    """A plane with its factor of safety. `boundary` is the key in `BOUNDARIES` that it lies on, or empty."""

    method: str
    fos: float
    line: Line
    driving: float  # D of `Slices`, in kN/m
    circles: tuple[Circle, ...] = ()  # Bishop's circle, or the active and the passive one of Uplift-Van
    fellenius: float = np.nan
    boundary: str = ""
    assured: float = 1.0  # the share of `fos` that planes without an equilibrium are taken to reach

    @property
    def entry(self) -> tuple[float, float]:
        return float(self.line[0, 0]), float(self.line[0, 1])

    @property
    def exit(self) -> tuple[float, float]:
        return float(self.line[-1, 0]), float(self.line[-1, 1])

    @property
    def length(self) -> float:
        return float(np.hypot(*np.diff(self.line, axis=0).T).sum())


def reach(section: Section) -> float:
    """How far past the toes the ground is looked at."""
    return max(REACH * section.slope_height, LEAST_REACH, 2 * section.min_slip_length)


class Family(ABC):
    """`trials` are planes, as rows that start with s1 and s2: the entry and the exit, as distances along `outline`.

    A row may end with the layer that its plane follows. That number has no `neighbourhood`, and a search keeps it.
    """

    FURTHEST = 1.0  # times the reach, where the surface is drawn that far

    def __init__(self, section: Section, span: tuple[float, float] | None = None) -> None:
        self.section, self.strength, self.reach = section, ShearStrength(section.soils), reach(section)
        zones = [*(section.entry_zone or ()), *(section.exit_zone or ())]
        drawn = section.surface[-1, 0] - section.inner_toe
        last = section.inner_toe + float(np.clip(drawn, self.reach, self.FURTHEST * self.reach))
        start, end = span or (min([section.outer_toe - self.reach, *zones]), max([last, *zones]))
        self.ground, self.outline = Ground(section, start, end), Outline(section, start, end)
        self.toe = float(self.outline.distance(section.inner_toe))
        last_entry = section.inner_toe if section.last_entry is None else section.last_entry
        self.entries = self.outline.distance(section.entry_zone or (start, last_entry))
        self.exits = self.outline.distance(section.exit_zone or (start, end))

    @abstractmethod
    def slices(self, trials: Array, count: int, precision: type = float) -> Slices:
        """`count` slices for each plane."""

    @abstractmethod
    def grid(self, settings: SearchSettings) -> Array:
        """Planes of all sizes, from which a search starts."""

    @abstractmethod
    def within(self, trials: Array) -> Array:
        """The nearest rows that name a plane of the search."""

    @abstractmethod
    def neighbourhood(self, trials: Array) -> Array:
        """For each number, about half the distance between neighbours in the grid."""

    @abstractmethod
    def slip(self, trial: Array, slices: Slices, fos: float) -> Slip:
        """The plane of one row, whose `slices` are given."""

    def layer_of(self, trials: Array) -> Rows:
        """The layer that each plane follows, or `FREE`."""
        return np.full(len(trials), FREE)

    def factors(self, slices: Slices) -> Array:
        return factor_of_safety(slices, self.strength)

    def ends_within(self, trials: Array) -> tuple[Array, Array]:
        s1 = clamp(trials[..., 0], *self.entries)
        return s1, clamp(trials[..., 1], np.maximum(s1 + SHORTEST, self.exits[0]), self.exits[1])

    def grid_ends(self, settings: SearchSettings) -> tuple[Array, Array]:
        """Pairs of entry and exit, with the exits closest together where the ground falls."""
        section, outline = self.section, self.outline
        s = np.linspace(outline.distance(section.crest[0]), self.toe + 0.6 * self.reach, 400)
        if section.exit_zone:
            s = np.linspace(self.exits[0], self.exits[1] + 1e-6, 400)
        density = np.maximum(-np.diff(outline.point(s)[1]), 0) / (s[1] - s[0])
        density += 0.3 / (1 + np.maximum(s[1:] - self.toe, 0) / (0.2 * self.reach))
        share = np.r_[0, np.cumsum(density)]
        feet = outline.feet[(outline.feet > s[0]) & (outline.feet < s[-1])][: settings.exits // 4]
        exits = np.union1d(np.interp(np.linspace(0, share[-1], settings.exits + 1)[1:], share, s), [*feet, self.toe])
        # From each exit: short planes ever further apart, and long ones evenly up to the outer toe.
        first = self.entries[0] if section.entry_zone else outline.distance(section.outer_toe) - 0.2 * self.reach
        least = np.maximum(exits - self.toe, 0)[:, None] + max(4 * SHORTEST, 0.8 * section.min_slip_length)
        last = np.minimum(exits[:, None] - least, self.entries[1])
        s1 = last - np.linspace(0, 1, settings.lengths) ** 1.7 * np.maximum(last - first, 0)
        return s1.ravel(), exits.repeat(settings.lengths)
