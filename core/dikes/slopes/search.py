"""The search for the weakest plane: a grid that follows from the section, then a closer look at its best planes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from ...arrays import Array
from ...errors import InputError
from ...inputs.lines import height
from ...stopping import stop_if_asked
from ...text import N_, tr
from .planes.bishop import Circles
from .planes.family import SHORTEST, Family, SearchSettings, Slip
from .planes.layers import FREE
from .planes.slices import Slices
from .planes.spencer import Spencer
from .planes.uplift_van import UpliftVan
from .section import BISHOP, SPENCER, UPLIFT_VAN, Section

Score = Callable[[Slices], Array]  # per plane; lower is weaker

FAMILIES: dict[str, type[Family]] = {BISHOP: Circles, UPLIFT_VAN: UpliftVan, SPENCER: Spencer}
GRID_SLICES, SEARCH_SLICES, FINAL_SLICES = 24, 48, 400
THOROUGH, QUICK = SearchSettings(48, 24, 8, 16, 96), SearchSettings(22, 12, 4, 9, 48)
BOUNDARIES = {
    "entry": N_("The weakest plane enters at the outer end of the search, so a longer one may be weaker."),
    "exit": N_("The weakest plane leaves at the inner end of the search, so a longer one may be weaker."),
    "low": N_("The weakest plane enters low on the slope or in a ditch; entry_zone leaves such slides out."),
    "small": N_(
        "The weakest plane is too small or shallow to harm the dike; min_slip_length and min_slip_depth "
        "leave such slides out."
    ),
    "limit": N_("The weakest plane is as small as min_slip_length, min_slip_depth or their defaults allow."),
}
NO_PLANE = N_("No plane can slide: the ground is flat, or walls, zones and minimum sizes rule all out.")
NO_EQUILIBRIUM = N_(
    "Spencer's method finds no equilibrium for some planes along a weak layer, and those may be too weak; "
    "that needs a tailored assessment."
)
OPEN_BOUNDARIES = ("entry", "exit")  # past these a weaker plane may lie that does matter to the dike
LOCAL_BOUNDARIES = ("low", "small", "limit")  # a slide on these may leave the dike standing

_BLOCK = 24_000  # slices that are worked on at once: they fit the processor's cache
_MOST_COARSE = 64  # slices
_LOW = 0.6  # of the way down the slope
_SKIN = 0.025  # of its length: the depth of a slide that only takes the skin off a slope
_NEAR_THE_LIMIT = 1.05
_LAST_LOOK = SearchSettings(0, 0, 1, 12, 40)
_AROUND, _STEEPER = 0.5, np.linspace(0, 1.5, 16)  # of a plane's neighbourhood: moves of all numbers, and of the exit
_PROBED = 4  # planes
_AS_WEAK = 1.1  # a plane without equilibrium matters up to this many times the weakest one's factor by forces alone
_UNSOLVED = 0.7  # of the factor that was found: what such a plane is taken to have


def family_of(section: Section) -> Family:
    return FAMILIES[section.method](section)


def find_slip(section: Section, settings: SearchSettings = THOROUGH) -> Slip:
    """The plane with the lowest factor of safety on the inner slope. Raises `InputError` if none can slide."""
    family = family_of(section)
    grid = family.grid(settings)
    factors = scores(family, grid, GRID_SLICES, family.factors)
    starts = best_starts(family, grid, factors, settings.starts)
    trials = np.vstack([refine(family, starts, family.factors, settings), starts])
    # A slice belongs to one layer, so coarse ones make a thin layer flicker. The best plane gets fine ones.
    best = best_starts(family, trials, scores(family, trials, FINAL_SLICES, family.factors), 1)
    best = refine(family, best, family.factors, _LAST_LOOK, FINAL_SLICES)
    slip = need_weakest(family, best)
    return replace(slip, assured=assured_share(family, np.vstack([best, trials]), grid[np.isinf(factors)]))


def scores(family: Family, trials: Array, count: int, score: Score) -> Array:
    stop_if_asked()
    if not len(trials):
        raise InputError(tr(NO_PLANE))
    blocks = np.array_split(trials, len(trials) * count // _BLOCK + 1)
    # A plane that a fine cut allows is reported, so that cut may not round otherwise than the last one.
    precision = np.float32 if count <= _MOST_COARSE else float
    return np.concatenate([score(family.slices(block, count, precision)) for block in blocks], axis=-1)


def best_starts(family: Family, trials: Array, scored: Array, count: int) -> Array:
    """The best `count` free planes, and as many that follow a layer. Among those, each layer's best one goes first."""
    if not np.any(scored < np.inf):
        raise InputError(tr(NO_PLANE))
    layer = family.layer_of(trials)
    free, *each = (
        _best_apart(family, trials, np.where(layer == one, scored, np.inf), count) for one in np.union1d(FREE, layer)
    )
    firsts = sorted((row for rows in each for row in rows[:1]), key=scored.__getitem__)[: (count + 1) // 2]
    others = sorted((row for rows in each for row in rows if row not in firsts), key=scored.__getitem__)
    return trials[free + (firsts + others)[:count]]


def _best_apart(family: Family, trials: Array, scored: Array, count: int) -> list[int]:
    """The rows of the best `count` planes that are no neighbours of a better one."""
    chosen: list[int] = []
    while len(chosen) < count and scored.min() < np.inf:
        chosen.append(int(scored.argmin()))
        near = family.neighbourhood(trials[chosen[-1]])
        moves = (trials - trials[chosen[-1]])[:, : len(near)]
        scored = np.where(np.sum((moves / near) ** 2, axis=1) < 3 * len(near), np.inf, scored)
    return chosen


def refine(
    family: Family,
    starts: Array,
    score: Score,
    settings: SearchSettings,
    slices: int = SEARCH_SLICES,
    tried: list[tuple[Array, Array]] | None = None,
) -> Array:
    """The best plane near each start, by the cross-entropy method, which can follow a wall or a layer's edge.

    The planes of each round are added to `tried`, with their scores. A plane with more numbers gets more rounds.
    """
    best, each, near = starts.copy(), np.arange(len(starts)), family.neighbourhood(starts)
    size, width = near.shape[1], starts.shape[1]
    shape = near[:, :, None] * np.eye(size)
    memory = 1 - 2.4 / size  # a round's few best planes tell less about the shape in more dimensions
    for normal in _normal_points(round(settings.rounds * np.sqrt(size / 3)), settings.samples, size):
        trials = _moved(family, best, normal @ shape.transpose(0, 2, 1))
        scored = scores(family, trials.reshape(-1, width), slices, score).reshape(len(starts), -1)
        if tried is not None:
            tried.append((trials.reshape(-1, width), scored.ravel()))
        order = np.argsort(scored, axis=1, kind="stable")[:, : settings.samples // 8]
        moves = (trials[each[:, None], order] - best[:, None])[..., :size]
        moves[np.isinf(scored[each[:, None], order])] = 0
        best = trials[each, order[:, 0]]
        spread = moves.transpose(0, 2, 1) @ moves / order.shape[1]
        spread = (1 - memory) * spread + memory * shape @ shape.transpose(0, 2, 1)
        shape = np.linalg.cholesky(spread + 1e-12 * np.eye(size))
    return best


def _moved(family: Family, trials: Array, moves: Array) -> Array:
    """Each plane after each of its `moves`, which leave it in its layer."""
    moved = trials[:, None].repeat(moves.shape[1], axis=1)
    moved[..., : moves.shape[2]] += moves
    return family.within(moved)


def weakest(family: Family, trials: Array) -> Slip | None:
    """The weakest of a few planes, with fine slices. None if none of them is allowed."""
    if not len(trials):
        return None
    slices = family.slices(trials, FINAL_SLICES)
    factors = family.factors(slices)
    at = int(factors.argmin())
    if np.isinf(factors[at]):
        return None
    slip = family.slip(trials[at], slices.of(np.array([at])), float(factors[at]))
    return replace(slip, boundary=_boundary(family, trials[at], slip))


def need_weakest(family: Family, trials: Array) -> Slip:
    slip = weakest(family, trials)
    if slip is None:
        raise InputError(tr(NO_PLANE))
    return slip


def assured_share(family: Family, found: Array, left_out: Array) -> float:
    """The share of the lowest factor of the planes `found` that a pass can rely on.

    In a weak layer Spencer's equations may have no solution, and next to such planes the factor falls steeply. They
    are looked for among and around those found, and among those `left_out` of the grid. Their forces alone tell whether
    they matter.
    """
    left_out, follows = left_out[family.layer_of(left_out) != FREE], family.layer_of(found) != FREE
    if not isinstance(family, Spencer) or not (len(left_out) or follows.any()):
        return 1.0
    factors = scores(family, found, FINAL_SLICES, family.factors)
    best = found[follows][np.argsort(factors[follows], kind="stable")[:_PROBED]]
    near = family.neighbourhood(best)[:, None]
    steeper = np.outer(-_STEEPER, np.eye(near.shape[-1])[1])  # the solution is lost first where the exit gets steep
    moves = near * np.vstack([_AROUND * _normal_points(1, _LAST_LOOK.samples, near.shape[-1])[0], steeper])
    others = np.vstack([_moved(family, best, moves).reshape(-1, found.shape[1]), left_out])
    others = others[np.isinf(scores(family, others, SEARCH_SLICES, family.factors))]
    trials = np.vstack([found[factors.argmin()], found[follows & np.isinf(factors)], others])
    solved, *rest = family.force_factors(trials, SEARCH_SLICES).tolist()
    share = float(min(rest, default=np.inf) / (solved if solved < np.inf else factors.min()))
    return _UNSOLVED * min(share, 1.0) if share < _AS_WEAK else 1.0


def _boundary(family: Family, trial: Array, slip: Slip) -> str:
    section, (s1, s2), (x1, z1) = family.section, trial[:2], slip.entry
    margin, (crest_x, crest_z), free = 0.02 * (s2 - s1), section.crest, section.entry_zone is None
    x = np.linspace(x1, slip.exit[0], FINAL_SLICES)
    depth = float(np.max(height(section.surface, x) - height(slip.line, x)))
    touches = {
        "entry": free and s1 < margin,
        "exit": section.exit_zone is None and s2 > family.outline.s[-1] - margin,
        "small": not section.min_slip_depth and (s2 - s1 < 1.2 * SHORTEST or depth < _SKIN * slip.length),
        "low": free and x1 > crest_x and crest_z - z1 > _LOW * section.slope_height,
        "limit": depth < _NEAR_THE_LIMIT * section.min_slip_depth
        or slip.length < _NEAR_THE_LIMIT * section.min_slip_length,
    }
    return next((name for name, touched in touches.items() if touched), "")


@lru_cache(maxsize=16)
def _normal_points(rounds: int, samples: int, size: int) -> Array:
    """The same evenly spread standard normal moves on every run. The first of each round stays in place."""
    # An additive recurrence on the root of x^(n + 1) = x + 1 fills n dimensions evenly.
    root = brentq(lambda x: x ** (size + 1) - x - 1, 1, 2, xtol=1e-15)
    uniform = (0.5 + np.arange(1, rounds * samples + 1)[:, None] / root ** np.arange(1, size + 1)) % 1
    points = np.asarray(ndtri(uniform)).reshape(rounds, samples, size)
    points[:, 0] = 0
    return points
