"""What a building adds to piping, as a new entry or exit point: THESIS, 4.1.3 and 4.2.4.

Its weight is never counted on, so the same holds after a collapse.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Rows
from ..dikes.foreland import effective_foreland
from ..dikes.piping import exits, inputs, section
from ..dikes.piping.inputs import COVER_THICKNESS, DAMPING, EXIT_LEVEL, SEEPAGE_LENGTH
from ..dikes.piping.limit_states import step_levels
from ..dikes.piping.probability import piping_problem, piping_variables
from ..dikes.slopes.inputs import AQUIFER_TOP, FORELAND_LENGTH, HAS_AQUIFER, LEAKAGE_LENGTH
from ..dikes.slopes.section import Section
from ..errors import InputError
from ..explanation import Step
from ..inputs.declarations import LEVEL_UNIT, PER_YEAR
from ..inputs.objects import DERIVED, Objects
from ..loads.site import Site
from ..publications import THESIS
from ..reliability import engine
from ..reliability.problem import Failure, Problem
from ..reliability.variables import Draws, Variable
from ..text import all_named, tr
from . import ground
from .contribution import Contribution, Doubt
from .ground import Pit
from .inputs import SEALED_PILES
from .procedure import LEAST_CLAY
from .subsoils import SubsoilRow

_SAMPLING_ERROR = 0.05  # of the probability
_SHORTEST = 1.0  # m of seepage length
_WORST = tuple(map(exits.at_worst, inputs.BLANKS))
_STRONG_DIKE = (*map(exits.at_best, inputs.BLANKS), exits.FULL_DITCH, exits.WHOLE_COVER)


class Opening(NamedTuple):
    """What a building does to the cover layer. NaN is unknown, except for the floor of a building on the ground."""

    pit: Pit
    on_piles: bool
    sealed_piles: float
    pile_tip: float
    clay_below: float


class LeakPaths(NamedTuple):
    """The seepage paths through a building. `dry` is how far the floor of its basement lies below the exit level."""

    points: Objects
    dry: Array


def added_piping(
    subsoil: SubsoilRow, bounds: tuple[float, ...], opening: Opening, site: Site, too_much: float, trusting: bool
) -> Contribution:
    """`bounds` are those of the dike's zones. A lower bound is computed only above the probability `too_much`."""
    if subsoil.piping[HAS_AQUIFER][0] == 0:
        return Contribution(steps=partial(_unaffected, tr("The section has no aquifer.")))
    try:
        return _added(subsoil, bounds, opening, site, too_much, trusting)
    except _Unreadable as error:
        return Contribution(high=1.0, doubts=(error.args[0],))


class _Unreadable(InputError):
    """Holds a `Doubt` on the section's fields for piping."""


def _added(
    subsoil: SubsoilRow, bounds: tuple[float, ...], opening: Opening, site: Site, too_much: float, trusting: bool
) -> Contribution:
    on_wet_side = opening.pit.start < bounds[1]
    unknown_piles = opening.on_piles and np.isnan(opening.sealed_piles)

    def added(
        own: Iterable[str], dike: Iterable[str], opening: Opening, kind: bool = False
    ) -> tuple[float, LeakPaths | None]:
        """With the marks `own` for the paths through the building, and `dike` for those that are there anyway."""
        paths = _paths(subsoil.section, _exits(subsoil, own)[1], bounds, opening, kind)
        if paths is None:
            return 0.0, None
        alone = _exits(subsoil, dike)[1].objects
        # How deep a ditch is may be a guess, so a new exit point is not excused by one.
        return _added_probability(paths, alone if kind or on_wet_side else alone.subset(np.arange(1)), site), paths

    marked = _exits(subsoil, ())[0]
    blanks = [item.name for item in inputs.BLANKS if marked.marked(exits.blank(item))[0]]
    no_foreland = bool(marked.marked(exits.NO_FORELAND)[0])
    pf, paths = added((), (), opening)
    high = pf
    if not trusting and (blanks or (on_wet_side and no_foreland)):
        wide = (exits.WIDE_FORELAND,) * on_wet_side
        high = max(pf, added((*_WORST, *wide), (*_STRONG_DIKE, *wide), opening)[0])
    low = 0.0
    may_have_none = subsoil.section.aquifer_unknown and inputs.AQUIFER_THICKNESS.name in blanks and not trusting
    if pf > too_much and not may_have_none:
        best = (*_STRONG_DIKE, exits.WIDE_FORELAND)
        kindest = opening._replace(sealed_piles=1.0) if unknown_piles else opening
        low = min(
            pf, added(() if trusting else best, () if trusting else best, opening if trusting else kindest, True)[0]
        )

    asks = [*blanks, *[FORELAND_LENGTH.name] * no_foreland]
    asks = [LEAKAGE_LENGTH.name if name == DAMPING.name else name for name in asks]
    if subsoil.section.aquifer_unknown:
        asks += [AQUIFER_TOP.name, HAS_AQUIFER.name]
    doubts = []
    if high and unknown_piles:
        doubts.append(Doubt(tr("If it stands on piles, are those watertight?"), (SEALED_PILES.name,)))
    if high and asks:
        doubts.append(
            Doubt(tr("What is the subsoil like for piping? Give its section {0}.").format(all_named(asks)), (*asks,))
        )
    steps = partial(_steps, paths, pf) if paths else partial(_unaffected, tr("It shortens no seepage path."))
    return Contribution(pf, low * (1 - _SAMPLING_ERROR), high * (1 + _SAMPLING_ERROR), tuple(doubts), steps)


def _exits(subsoil: SubsoilRow, marks: Iterable[str]) -> tuple[Objects, exits.Exits]:
    """The section with what was marked on the way, and the exit points of the dike alone, from the inner toe on."""
    one = subsoil.piping.subset(np.arange(1))
    for mark in marks:
        one.mark(None, mark)
    found = exits.need_exits(one)
    if one.faults[0]:
        text = tr("Its section cannot be computed for piping: {0}").format(" ".join(one.faults[0].values()))
        raise _Unreadable(Doubt(text, tuple(one.faults[0])))
    return one, found


def _paths(
    base: Section, dike: exits.Exits, bounds: tuple[float, ...], opening: Opening, kind: bool
) -> LeakPaths | None:
    """None if it changes nothing. `kind` takes all of a stated seepage length to lie on the wet side."""
    pit, toe = opening.pit, base.inner_toe
    lowest = float(ground.between(base.surface, pit.start, pit.end)[:, 1].min())
    cover = _cover_left(base, dike.objects, opening, lowest)
    if cover is None:
        return None
    stated = dike.objects.stated(SEEPAGE_LENGTH)
    x, length = np.where(stated, toe, dike.x), dike.objects[SEEPAGE_LENGTH]
    entry = float(x[0] - length[0])
    if stated[0] and not kind:
        foreland = base.outer_toe - section.entry_point(base, float(dike.objects[FORELAND_LENGTH][0]))
        entry = max(
            entry,
            base.outer_toe - float(effective_foreland(np.array(foreland), dike.objects[inputs.LEAKAGE_FORELAND][0])),
        )
    new_entry = min(pit.end, bounds[1]) if pit.start < bounds[1] and cover < LEAST_CLAY else -np.inf
    shorter = np.clip(x - new_entry, _SHORTEST, length)
    damping = dike.objects[DAMPING]
    damping = damping / (damping + (1 - damping) * shorter / length)  # B.2, with a shorter way to the toe

    rows, is_exit = np.flatnonzero(shorter < length), pit.end > bounds[2]
    if not rows.size and not is_exit:
        return None
    points = dike.objects.subset(np.r_[rows, [0] * is_exit].astype(int))
    dry = np.zeros(points.size)
    points.put(SEEPAGE_LENGTH, shorter[rows], DERIVED, np.arange(len(rows)))
    points.put(DAMPING, damping[rows], DERIVED, np.arange(len(rows)))
    if is_exit:
        at = max(pit.start, bounds[2])
        own = max(at - max(entry, new_entry), _SHORTEST)
        # Under the dike the head falls in a straight line, and behind it as in B.2.
        share = 1 - (1 - damping[0]) * min(own / shorter[0], 1)
        if not stated[0] and at > toe and not np.isnan(dike.leakage_length[0]):
            share = max(share * np.exp((toe - at) / dike.leakage_length[0]), DAMPING.low)
        for item, value in ((SEEPAGE_LENGTH, own), (DAMPING, share), (EXIT_LEVEL, lowest), (COVER_THICKNESS, cover)):
            points.put(item, value, DERIVED, -1)
        dry[-1] = np.fmax(lowest - pit.floor, 0)
    return LeakPaths(points, dry)


def _cover_left(base: Section, points: Objects, opening: Opening, lowest: float) -> float | None:
    """The thickness of the cover under the building; None if the building leaves it whole."""
    pit = opening.pit
    tops = [float(section.ground_at(base, np.array(base.inner_toe)) - points[COVER_THICKNESS][0])]
    if base.aquifer_top is not None or not points.stated(COVER_THICKNESS)[0]:
        walls = np.array([pit.start, pit.end])
        tops += [z - section.subsoil_at(base, x).cover_thickness for x, z in zip(walls, section.ground_at(base, walls))]
    top = max(tops)
    if opening.on_piles and opening.sealed_piles != 1 and not opening.pile_tip >= top + LEAST_CLAY:
        return 0.0
    underside = opening.pile_tip if opening.on_piles and opening.sealed_piles != 1 else pit.floor
    if np.isnan(underside):
        return None
    left = max(min(underside, lowest) - top, 0.0)
    return left if np.isnan(opening.clay_below) or opening.on_piles else opening.clay_below


def _added_probability(paths: LeakPaths, alone: Objects, site: Site) -> float:
    """The yearly chance of a flood that makes a pipe through the building, and none elsewhere, in the same soil."""
    own, rows, floods = paths.points, paths.points.rows(), site.curves["h"]
    groups = [(piping_variables(points, points.rows()), points) for points in (own, alone)]

    def critical_level(variables: dict[str, Variable], points: Objects, dry: Array, u: Draws) -> Array:
        x = {name: variable.at(points.rows(), u[name]) for name, variable in variables.items()}
        x.update({item.name: points[item][:, None] for item in inputs.CONSTANTS})
        cover_lifts, sand_boils, pipe_grows = step_levels(x)
        # A dry floor bursts sooner. Sand is carried off only once the basement has filled and runs over.
        cover_lifts = cover_lifts - dry[:, None] / x[DAMPING.name]
        return np.asarray(np.maximum(np.maximum(cover_lifts, sand_boils), pipe_grows).min(axis=0, keepdims=True))

    def failure(_: Rows, u: Draws, mode: int | None) -> Failure:
        level, without = (critical_level(*group, dry, u) for group, dry in zip(groups, (paths.dry, np.zeros(1))))
        chance, chance_without = (-np.expm1(-floods.frequency(one)) for one in (level, without))
        frequency = -np.log1p(-np.clip(chance - chance_without, 0, 1 - 1e-12))
        return Failure(np.log(np.maximum(frequency, 1e-300)), level, np.zeros(level.shape), np.zeros(level.shape))

    centres = engine.rough_centres(piping_problem(own, rows, np.full(own.size, site)))
    standard = dict.fromkeys(groups[0][0], Variable(np.zeros(1), np.ones(1)))
    centres = centres.reshape(1, -1, len(standard))
    pf = float(engine.probability_near(Problem(standard, ("piping",), failure), centres, np.full(1, np.nan))[0])
    return pf if pf > 1e-200 else 0.0


def _unaffected(reason: str) -> Iterator[Step]:
    yield Step(tr("Added by piping"), "", reason, 0.0, tr(PER_YEAR), THESIS.cite("4.1.3"))


def _steps(paths: LeakPaths, pf: float) -> Iterator[Step]:
    source = THESIS.cite("4.1.3")
    yield Step(tr("Added by piping"), "P(hc,b < h < hc,0)", "", pf, tr(PER_YEAR), source)
    for label, item, unit in (
        (tr("Seepage length by way of the building"), SEEPAGE_LENGTH, "m"),
        (tr("Exit level of that path"), EXIT_LEVEL, LEVEL_UNIT),
        (tr("Cover that is left at its exit"), COVER_THICKNESS, "m"),
        (tr("Damping at its exit"), DAMPING, ""),
    ):
        yield Step(label, "", "", float(paths.points[item][-1]), unit, source, 1)
