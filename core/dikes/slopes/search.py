"""The search for the weakest circle: a grid that follows from the section, then a closer look at its best circles."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from ...arrays import Array
from ...errors import InputError
from ...text import N_, tr
from .arcs import Outline
from .bishop import Slices, bishop, cut, fellenius
from .ground import Ground, layer_tops
from .section import Circle, Section
from .strength import ShearStrength

Score = Callable[[Slices], Array]  # per circle; lower is weaker

GRID_SLICES, SEARCH_SLICES, FINAL_SLICES = 24, 48, 400
REACH, LEAST_REACH = 8.0, 40.0  # how far past the toes a circle may go: in slope heights, and at least in metres
SHORTEST = 0.5  # m along the surface
FLATTEST = 0.03  # bulge
BOUNDARIES = {
    "entry": N_("The weakest circle enters at the outer end of the search, so a longer one may be weaker."),
    "exit": N_("The weakest circle leaves at the inner end of the search, so a longer one may be weaker."),
    "toe": N_("The weakest circle enters at the inner toe, where the search ends; inner_toe moves that boundary."),
    "low": N_("The weakest circle enters low on the slope or in a ditch; inner_toe leaves such slides out."),
    "small": N_(
        "The weakest circle is as small or shallow as the search goes; min_slip_length and min_slip_depth "
        "leave such slides out."
    ),
    "limit": N_("The weakest circle is as small as min_slip_length or min_slip_depth allows."),
}
NO_CIRCLE = N_("No circle can slide: the ground is flat, or walls and minimum sizes rule all out.")
OPEN_BOUNDARIES = ("entry", "exit")  # past these a weaker circle may lie that does matter to the dike
LOCAL_BOUNDARIES = ("toe", "low", "small")  # a slide on these leaves the dike standing

_BLOCK = 12_000  # slices that are worked on at once: they fit the processor's cache
_BULGES = np.array([0.12, 0.3, 0.5, 0.7, 0.9])
_LOW = 2 / 3  # of the way down the slope
_MOST_TANGENTS = 12
_CLEARANCE = 0.02  # m that a grid circle stays clear of a layer's bottom, a wall's end or a pile's tip


@dataclass(frozen=True)
class SearchSettings:
    """How fine the grid is, and how many of its circles are looked into, for how many rounds of how many samples."""

    exits: int
    lengths: int
    starts: int
    rounds: int
    samples: int


THOROUGH, QUICK = SearchSettings(48, 24, 8, 16, 96), SearchSettings(22, 12, 4, 9, 48)
_LAST_LOOK = SearchSettings(0, 0, 1, 12, 40)


@dataclass(frozen=True)
class Slip:
    """A circle with its factors of safety, its ends as (x, z), and the key in `BOUNDARIES` that it lies on, or ""."""

    fos: float
    fellenius: float
    circle: Circle
    entry: tuple[float, float]
    exit: tuple[float, float]
    length: float
    driving_moment: float  # kNm/m
    boundary: str = ""

    def arc(self, points: int = 60) -> Array:
        """The slip plane as a line."""
        x, z, radius = self.circle
        first, last = (np.arctan2(end[0] - x, z - end[1]) for end in (self.entry, self.exit))
        angles = np.linspace(first, last, points)
        return np.column_stack([x + radius * np.sin(angles), z - radius * np.cos(angles)])


def reach(section: Section) -> float:
    """How far past the toes the ground is looked at."""
    return max(REACH * section.slope_height, LEAST_REACH, 2 * section.min_slip_length)


class Slope:
    """A section made ready for a search. `trials` are trial circles, as rows (s1, s2, bulge) of `Outline.arcs`."""

    def __init__(self, section: Section, around: Circle | None = None) -> None:
        self.section, self.strength = section, ShearStrength(section.soils)
        self.reach = reach(section)
        start, end = section.outer_toe - self.reach, section.inner_toe + self.reach
        if around:
            start, end = around.x - around.radius - 1, around.x + around.radius + 1
        self.ground, self.outline = Ground(section, start, end), Outline(section, start, end)
        self._toe = float(self.outline.distance(section.inner_toe))

    def slices(self, trials: Array, count: int) -> Slices:
        return cut(self.ground, self.outline, self.outline.arcs(trials), count)

    def factors(self, slices: Slices) -> Array:
        return bishop(slices, self.strength)

    def scores(self, trials: Array, count: int, score: Score) -> Array:
        blocks = np.array_split(trials, len(trials) * count // _BLOCK + 1)
        return np.concatenate([score(self.slices(block, count)) for block in blocks], axis=-1)

    def grid(self, settings: SearchSettings) -> Array:
        """Circles of all sizes, with their exits closest together where the ground falls."""
        section, outline = self.section, self.outline
        s = np.linspace(outline.distance(section.crest[0]), self._toe + 0.6 * self.reach, 400)
        density = np.maximum(-np.diff(outline.point(s)[1]), 0) / (s[1] - s[0])
        density += 0.3 / (1 + np.maximum(s[1:] - self._toe, 0) / (0.2 * self.reach))
        share = np.r_[0, np.cumsum(density)]
        feet = outline.feet[(outline.feet > s[0]) & (outline.feet < s[-1])][: settings.exits // 4]
        exits = np.union1d(np.interp(np.linspace(0, share[-1], settings.exits + 1)[1:], share, s), [*feet, self._toe])
        # From each exit: short circles ever further apart, and long ones evenly up to the outer toe.
        first = float(outline.distance(section.outer_toe)) - 0.2 * self.reach
        least = np.maximum(exits - self._toe, 0)[:, None] + max(4 * SHORTEST, 0.8 * section.min_slip_length)
        spacing = np.linspace(0, 1, settings.lengths) ** 1.7
        s1 = (exits[:, None] - least - spacing * np.maximum(exits[:, None] - first - least, 0)).ravel()
        s2 = exits.repeat(settings.lengths)

        # The weakest circle often just clears something stronger.
        bulges = [np.full(len(s1), bulge) for bulge in _BULGES]
        bottoms = layer_tops(section, outline.point(0.3 * s1 + 0.7 * s2)[0])[1 : _MOST_TANGENTS + 1]
        bulges += [outline.bulge_down_to(s1, s2, bottom + _CLEARANCE) for bottom in bottoms]
        ends = {end for wall in section.walls for end in (wall[:2], wall[2:])}
        ends |= {(row.x, row.tip) for row in section.piles}
        bulges += [outline.bulge_through(s1, s2, x, z - _CLEARANCE) for x, z in sorted(ends)]
        trials = np.vstack([np.column_stack([s1, s2, bulge]) for bulge in bulges])
        return self._within(trials[(trials[:, 2] >= FLATTEST) & (trials[:, 2] <= 1)])

    def _within(self, trials: Array) -> Array:
        s1 = np.clip(trials[..., 0], 0, self._toe)
        s2 = np.clip(trials[..., 1], s1 + SHORTEST, self.outline.s[-1])
        return np.stack([s1, s2, np.clip(trials[..., 2], FLATTEST, 1)], axis=-1)

    def starts(self, trials: Array, scores: Array, count: int) -> Array:
        """The best `count` circles that are no neighbours of a better one."""
        if not np.any(scores < np.inf):
            raise InputError(tr(NO_CIRCLE))
        scores = scores.copy()
        chosen: list[Array] = []
        while len(chosen) < count and scores.min() < np.inf:
            best = trials[scores.argmin()]
            chosen.append(best)
            scores[np.sum(((trials - best) / _neighbourhood(best)) ** 2, axis=1) < 9] = np.inf
        return np.array(chosen)

    def refine(
        self,
        starts: Array,
        score: Score,
        settings: SearchSettings,
        slices: int = SEARCH_SLICES,
        tried: list[tuple[Array, Array]] | None = None,
    ) -> Array:
        """The best circle near each start, by the cross-entropy method, which can follow a wall or a layer's edge.

        The circles of each round are added to `tried`, with their scores.
        """
        best, each = starts.copy(), np.arange(len(starts))
        shape = _neighbourhood(starts)[:, :, None] * np.eye(3)
        for normal in _normal_points(settings.rounds, settings.samples):
            trials = self._within(best[:, None] + normal @ shape.transpose(0, 2, 1))
            scores = self.scores(trials.reshape(-1, 3), slices, score).reshape(len(starts), -1)
            if tried is not None:
                tried.append((trials.reshape(-1, 3), scores.ravel()))
            order = np.argsort(scores, axis=1, kind="stable")[:, : settings.samples // 8]
            moves = trials[each[:, None], order] - best[:, None]
            moves[np.isinf(scores[each[:, None], order])] = 0
            best = trials[each, order[:, 0]]
            spread = 0.8 * moves.transpose(0, 2, 1) @ moves / order.shape[1] + 0.2 * shape @ shape.transpose(0, 2, 1)
            shape = np.linalg.cholesky(spread + 1e-12 * np.eye(3))
        return best

    def weakest(self, trials: Array) -> Slip | None:
        """The weakest of a few circles, with fine slices. None if none of them is allowed."""
        slices = self.slices(trials, FINAL_SLICES)
        factors = self.factors(slices)
        at = int(factors.argmin())
        if np.isinf(factors[at]):
            return None
        x, z, radius, x1, z1, x2, z2, _, _ = (float(values[at]) for values in self.outline.arcs(trials))
        length = float(slices.length[:, at].sum())
        check = float(fellenius(slices, self.strength)[at])
        moment = float(slices.driving[at]) * radius
        boundary = self.boundary(trials[at])
        return Slip(float(factors[at]), check, Circle(x, z, radius), (x1, z1), (x2, z2), length, moment, boundary)

    def need_weakest(self, trials: Array) -> Slip:
        slip = self.weakest(trials)
        if slip is None:
            raise InputError(tr(NO_CIRCLE))
        return slip

    def boundary(self, trial: Array) -> str:
        s1, s2, bulge = trial
        margin, (crest_x, crest_z), (x1, z1) = 0.02 * (s2 - s1), self.section.crest, self.outline.point(s1)
        smaller = np.array([[s1 + margin, s2 - margin, 0.96 * bulge]])
        touches = {
            "entry": s1 < margin,
            "exit": s2 > self.outline.s[-1] - margin,
            "toe": s1 > self._toe - margin,
            "small": s2 - s1 < 1.2 * SHORTEST or bulge < 2 * FLATTEST,
            "low": x1 > crest_x and crest_z - z1 > _LOW * self.section.slope_height,
            "limit": not self.slices(smaller, SEARCH_SLICES).large[0],
        }
        return next((name for name, touched in touches.items() if touched), "")


def find_slip(section: Section, settings: SearchSettings = THOROUGH) -> Slip:
    """The circle with the lowest factor of safety on the inner slope. Raises `InputError` if none can slide."""
    slope = Slope(section)
    grid = slope.grid(settings)
    starts = slope.starts(grid, slope.scores(grid, GRID_SLICES, slope.factors), settings.starts)
    trials = np.vstack([slope.refine(starts, slope.factors, settings), starts])
    # A slice belongs to one layer, so coarse ones make a thin layer flicker. The best circle gets fine ones.
    best = slope.starts(trials, slope.scores(trials, FINAL_SLICES, slope.factors), 1)
    return slope.need_weakest(slope.refine(best, slope.factors, _LAST_LOOK, FINAL_SLICES))


def slip_on(section: Section, circle: Circle) -> Slip | None:
    """The factors of safety of one given circle. None if it cuts off no soil that can slide inwards."""
    slope = Slope(section, around=circle)
    trials = slope.outline.trials_of(circle)
    return slope.weakest(trials[[np.argmax(trials[:, 1] - trials[:, 0])]]) if len(trials) else None


def _neighbourhood(trials: Array) -> Array:
    """About half the distance between neighbours in the grid."""
    size = 0.08 * (trials[..., 1] - trials[..., 0]) + 0.2
    return np.stack([size, size, np.full(size.shape, 0.1)], axis=-1)


@lru_cache(maxsize=4)
def _normal_points(rounds: int, samples: int) -> Array:
    """The same evenly spread standard normal moves on every run. The first of each round stays in place."""
    # An additive recurrence on the root of x^4 = x + 1 fills three dimensions evenly.
    uniform = (0.5 + np.arange(1, rounds * samples + 1)[:, None] / 1.2207440846057595 ** np.arange(1, 4)) % 1
    points = np.asarray(ndtri(uniform)).reshape(rounds, samples, 3)
    points[:, 0] = 0
    return points
