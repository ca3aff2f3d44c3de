"""The foreland and the inner toe that count for the L/H rule, where a cross-section shows nearer ones than stated."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Mask
from ..inputs.lines import in_order, parse_line
from ..inputs.objects import DERIVED, Objects
from ..inputs.subsoil import COVER_THICKNESS
from ..text import tr
from . import toes
from .foreland import LEAKAGE_FORELAND, effective_foreland
from .sections.seepage import Surfaces
from .slopes.inputs import AQUIFER_TOP, FORELAND_LENGTH, INNER_TOE, OUTER_TOE


def take_nearest_points(objects: Objects, surfaces: Surfaces, has_length: Mask) -> None:
    drawn = np.isin(objects.rows(), list(surfaces))
    has_foreland = drawn & ~has_length & (objects[FORELAND_LENGTH] > 0)
    objects.ignore(~has_foreland, [AQUIFER_TOP])
    for row, (surface, way) in surfaces.items():
        outer, inner = way * objects[OUTER_TOE][row], way * objects[INNER_TOE][row]
        dike = surface[(surface[:, 0] >= outer) & (surface[:, 0] < inner)]
        if not len(dike) or not surface[0, 0] <= outer < inner <= surface[-1, 0]:
            continue
        crest = dike[::-1][dike[::-1, 1].argmax(), 0]
        if (first := toes.first_low_ground(surface, crest, inner)) < inner:
            objects.put(INNER_TOE, way * first, DERIVED, row)
            objects.note(row, tr("Water can come out before inner_toe, at x = {0:g}.").format(way * first))
        if not has_foreland[row]:
            continue
        entry, cover = outer - objects[FORELAND_LENGTH][row], objects[COVER_THICKNESS][row]
        if has_top := bool(objects[AQUIFER_TOP][row]):
            top = parse_line(objects[AQUIFER_TOP][row]) * [way, 1]
            entry = toes.bare_place(surface, in_order(top), entry, outer)
        cover = 0.0 if math.isnan(cover) and not has_top else cover
        entry = toes.cut_in_foreland(surface, (outer, first), entry, cover, has_top)
        counts = float(effective_foreland(np.array(outer - entry), objects[LEAKAGE_FORELAND][row]))
        if counts < objects[FORELAND_LENGTH][row] - 1e-6:
            objects.put(FORELAND_LENGTH, counts, DERIVED, row)
            text = tr(
                "Only {0:.1f} m of the foreland counts, since it leaks, or a ditch or the river may cut its cover."
            )
            objects.note(row, text.format(counts))
