"""How the water in a section follows the outside level.

THESIS, A.4, B.1 to B.3 and C.5.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...inputs.lines import Z_RANGE, Line, height, highest, level_line
from .section import FULL_BULGE, NO_BULGE, Leakage, Section
from .shape import crest_edge

_HEAD_POINTS = np.linspace(0, 1, 25) ** 2 * 6  # in leakage lengths behind the toe
_BULGE_HEIGHT = 0.1  # of the width of the dike
_UNDRAWN = (0.2, 0.5)  # of the head: where a flood begins to need, and fully needs, a line of its own
_DRY = Z_RANGE[0]  # a level that lies under all ground
_SHALLOW = 0.1  # m: a dip in the ground that is no ditch
_LEAST_RANGE = 0.01  # m: two outside levels closer than this are one


def leakage_length(permeability: float, thickness: float, cover_permeability: float, cover: float) -> float:
    """Equation B.1: λ = √(k D d / kv) in m, for an aquifer of thickness D under a cover of thickness d."""
    return float(np.sqrt(permeability * thickness * cover / cover_permeability))


def damping(section: Section, seepage: Leakage) -> Line:
    """Equation B.2 along x: the share of the outside level above the polder level that reaches the aquifer.

    It is r = λ / (L + λ) exp(-x / λ) at x metres behind the inner toe, where L runs from the entry point to that toe.
    """
    entry, toe = section.outer_toe - seepage.foreland_length, section.inner_toe
    at_toe = seepage.leakage_length / (toe - entry + seepage.leakage_length)
    x = np.r_[entry, toe + _HEAD_POINTS * seepage.leakage_length]
    return np.column_stack([x, np.r_[1, at_toe * np.exp(-_HEAD_POINTS)]])


def seepage_head(section: Section, seepage: Leakage, level: float) -> Line:
    """Equation B.3."""
    x, share = damping(section, seepage).T
    return np.column_stack([x, seepage.polder_level + share * (level - seepage.polder_level)])


def follows_down(section: Section) -> bool:
    """Whether the section tells how its water falls below its own outside level: by a lower, daily line."""
    drawn, daily = section.outer_level, section.daily.outer_level if section.daily else None
    return drawn is not None and daily is not None and daily < drawn - _LEAST_RANGE


def at_level(section: Section, level: float) -> Section:
    """The section with the outside water at `level`. Always start from the section as it was given.

    Above the section's own level, the phreatic line rises to the new waterline, and by linearly less towards the
    inner toe. Below it, the water moves towards the daily state; without one, the water inside the dike stays.
    """
    drawn, daily = section.outer_level, section.daily
    phreatic, head = section.phreatic, section.aquifer_head
    if daily and daily.phreatic is not None and phreatic is not None and drawn is not None and follows_down(section):
        share = float(np.clip((drawn - level) / (drawn - daily.phreatic[0, 1]), 0, 1))
        phreatic = _between(phreatic, daily.phreatic, share)
        if head is not None and daily.aquifer_head is not None:
            head = _between(head, daily.aquifer_head, share)
    if head is None and section.seepage:
        head = seepage_head(section, section.seepage, level)
    elif head is not None and drawn is not None and level > drawn:
        # Where the damping is unknown there is none, which is the safe side.
        response = damping(section, section.seepage) if section.seepage else np.array([[0.0, 1.0]])
        x = np.union1d(head[:, 0], response[:, 0])
        head = np.column_stack([x, height(head, x) + (level - drawn) * height(response, x)])
    if daily is None and drawn is not None and level > drawn:
        daily = section  # the soil has carried at least the stress of that lower water
    if daily and daily.aquifer_head is None and section.seepage and daily.outer_level is not None:
        daily = replace(daily, aquifer_head=seepage_head(section, section.seepage, daily.outer_level))
    rise = 0.0 if drawn is None else max(level - drawn, 0)
    others = {name: line + np.array([0, rise]) for name, line in section.other_heads.items()}
    phreatic = _with_bulge(section, _phreatic_at(section, phreatic, level), level)
    if section.phreatic is None and has_ditch(section):
        phreatic = drained_behind(section, phreatic, _DRY if section.polder_level is None else section.polder_level)
    return replace(section, phreatic=phreatic, aquifer_head=head, other_heads=others, daily=daily)


def undrawn_share(section: Section, level: float) -> float:
    """How far the water in the dike must be guessed at `level`: 0 near or under the given line, 1 far above it."""
    drawn, head = section.outer_level, level - (section.crest[1] - section.slope_height)
    if head <= 0:
        return 0.0
    return 1.0 if drawn is None else float(np.interp((level - drawn) / head, _UNDRAWN, (0, 1)))


def _with_bulge(section: Section, line: Line, level: float) -> Line:
    """Appendix A.4: under the inner crest the water stands a tenth of the dike's width above the inner toe."""
    share = undrawn_share(section, level)
    if not share or section.bulge == NO_BULGE:
        return line
    surface, toe, (crest_x, crest_z) = section.surface, section.inner_toe, section.crest
    edge = crest_edge(surface[surface[:, 0] <= toe], crest_x, crest_z)
    foot = crest_z - section.slope_height
    top = max(foot + _BULGE_HEIGHT * (toe - section.outer_toe), level if section.bulge == FULL_BULGE else -np.inf)
    x, z = line.T
    bulge = np.minimum(np.interp(x, [x[0], edge, toe], [level, top, foot]), height(surface, x))
    return np.column_stack([x, z + share * np.maximum(bulge - z, 0) * ((x > x[0]) & (x <= toe))])


def has_ditch(section: Section) -> bool:
    """Whether ground behind the inner toe lies lower than that toe, so that water may stand on it."""
    behind = section.surface[section.surface[:, 0] >= section.inner_toe, 1]
    return bool(np.any(behind < section.crest[1] - section.slope_height - _SHALLOW))


def drained_behind(section: Section, line: Line, polder_level: float | None) -> Line:
    """`line` with no more water on the land and in ditches than is known to stand there.

    That is the polder level. Without it, no water stands past the last point of the line.
    """
    surface = section.surface
    start = section.crest[0] if polder_level is not None else max(line[-1, 0], section.crest[0])
    ceiling = surface if polder_level is None else highest(surface, level_line(polder_level))
    flipped = np.array([1, -1])
    lower = highest(ceiling * flipped, line * flipped) * flipped
    lower = lower[lower[:, 0] > start]
    if np.all(height(line, lower[:, 0]) - lower[:, 1] < _LEAST_RANGE):
        return line
    return np.vstack([line[line[:, 0] < start], [start, float(height(line, start))], lower])


def soaked(section: Section) -> Section:
    """The section with the outside water at its crest, and overflow that has filled it up to the ground."""
    (x, level), surface = section.crest, section.surface
    flooded = at_level(section, level)
    full = np.vstack([[x - 1, level], surface[surface[:, 0] >= x]])
    return replace(flooded, phreatic=full if flooded.phreatic is None else highest(full, flooded.phreatic))


def _between(line: Line, other: Line, share: float) -> Line:
    x = np.union1d(line[:, 0], other[:, 0])
    return np.column_stack([x, (1 - share) * height(line, x) + share * height(other, x)])


def _phreatic_at(section: Section, line: Line | None, level: float) -> Line:
    toe, surface = section.inner_toe, section.surface
    if line is None:
        line = np.array([[toe, min(level, float(height(surface, toe)))]])
    if level == line[0, 1]:
        return line
    shore = _waterline(section, level)
    x = _with_crossings(line, surface, [shore, shore + 1e-3, toe])
    x = x[x > shore]
    before, ground = height(line, x), height(surface, x)
    rise = max(0.0, level - float(height(line, shore))) if level > line[0, 1] else 0.0
    raised = before + rise * np.clip((toe - x) / max(toe - shore, 1e-3), 0, 1)
    # Water that reaches the surface runs off; only what already stood behind the crest stays.
    ceiling = np.where(x > section.crest[0], np.maximum(ground, before), ground)
    return np.column_stack([np.r_[shore, x], np.r_[level, np.minimum(raised, ceiling)]])


def _with_crossings(line: Line, surface: Line, extra: list[float]) -> Array:
    """x at every bend of both lines, on both sides of a sheer face, and finely enough to follow their crossings."""
    faces = surface[1:, 0][np.diff(surface[:, 0]) == 0]
    fine = np.linspace(min(extra), max(extra), 100)
    return np.unique(np.r_[line[:, 0], surface[:, 0], faces - 1e-3, extra, fine])


def _waterline(section: Section, level: float) -> float:
    """x where the outside water meets the outer slope: the outer toe for a lower level, the crest for a higher one."""
    surface, toe = section.surface, section.outer_toe
    slope = surface[(surface[:, 0] >= toe) & (surface[:, 0] <= section.crest[0])]
    reached = np.flatnonzero(slope[:, 1] >= min(level, section.crest[1]))
    if not reached.size or reached[0] == 0:
        return toe
    low, high = slope[reached[0] - 1], slope[reached[0]]
    return float(np.interp(level, [low[1], high[1]], [low[0], high[0]]))
