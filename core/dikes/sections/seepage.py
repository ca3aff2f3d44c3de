"""The shortest seepage length and the lowest exit that a cross-section allows, for the L/H rule."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...inputs.declarations import Input
from ...inputs.lines import Line, height, parse_line
from ...inputs.objects import Objects
from ...inputs.water import EXIT_LEVEL, HEAD
from ...text import tr
from ..slopes.inputs import FORELAND_LENGTH, INNER_TOE, OUTER_TOE, POLDER_LEVEL, SURFACE

SECTION_INPUTS = (SURFACE, OUTER_TOE, INNER_TOE, FORELAND_LENGTH, POLDER_LEVEL)
Surfaces = dict[int, tuple[Line, int]]  # by row: a surface whose x rises, and the factor that gives the user's x


def drawn_surfaces(objects: Objects) -> Surfaces:
    """Of the objects that have a surface and both toes."""
    found = {}
    for row in objects.rows(np.all([objects.given(item) for item in SECTION_INPUTS[:3]], axis=0)).tolist():
        surface = parse_line(objects[SURFACE][row])
        way = 1 if surface[-1, 0] > surface[0, 0] else -1
        found[row] = surface * [way, 1], way
    return found


def fill_from_sections(objects: Objects, surfaces: Surfaces, seepage_length: Input) -> None:
    """The water enters at the outer toe, and leaves at the inner toe at the lowest level behind it."""
    lacks_length, lacks_exit = ~objects.given(seepage_length), ~objects.given(EXIT_LEVEL, HEAD)
    objects.ignore(~lacks_length & ~lacks_exit, SECTION_INPUTS)
    drawn = (lacks_length | lacks_exit) & np.isin(objects.rows(), list(surfaces))
    if SURFACE.name in objects.supplied and INNER_TOE.name in objects.supplied:
        objects.supplied |= {seepage_length.name, EXIT_LEVEL.name}

    widths = np.where(drawn, np.abs(objects[INNER_TOE] - objects[OUTER_TOE]), np.nan)
    exits = np.full(objects.size, np.nan)
    for row in objects.rows(drawn):
        try:
            exits[row] = _lowest_exit(
                *surfaces[row], *(objects[item][row] for item in (OUTER_TOE, INNER_TOE, POLDER_LEVEL))
            )
        except InputError as error:
            objects.reject(row, INNER_TOE, str(error))
    objects.fill(seepage_length, widths + objects[FORELAND_LENGTH])
    objects.fill(EXIT_LEVEL, exits, where=lacks_exit)
    objects.note(drawn & lacks_length, tr("The seepage length runs from toe to toe, plus foreland_length."))
    text = tr("The exit level is the lowest behind the dike, {0:+.2f} m.")
    objects.note(drawn & lacks_exit & objects.valid, lambda row: text.format(exits[row]))


def _lowest_exit(surface: Line, way: int, outer_toe: float, inner_toe: float, polder_level: float) -> float:
    outer_toe, inner_toe = way * outer_toe, way * inner_toe
    if not surface[0, 0] <= outer_toe < inner_toe <= surface[-1, 0]:
        raise InputError(tr("outer_toe and inner_toe must lie on `surface`, in that order."))
    at_toe = float(height(surface, inner_toe))
    lowest = float(np.min(surface[surface[:, 0] >= inner_toe, 1], initial=at_toe))
    return min(at_toe, float(np.fmax(lowest, polder_level)))
