"""From the fields of a cross-section to all that its calculation needs: ground, water, floods and requirement."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...inputs.objects import JOIN, Objects
from ...inputs.water import OUTER_LEVEL
from ...loads.curve import Curve
from ...loads.sites import GUMBEL_INPUTS, SITE, level_at, need_sites
from ...norms.budget import SLOPE, slope_required
from ...norms.segments import NORM_INPUTS, SEGMENT_LENGTH, chosen_norm, norm_in_force
from . import inputs
from .berm import BERM_HEIGHT, BERM_WIDTH, with_berm
from .calculation import INNER_SLOPE, OUTER_SLOPE
from .reading import model_factors, need_sections
from .section import Section
from .uncertainty import ModelFactor

REQUIREMENT_INPUTS = (*NORM_INPUTS, SEGMENT_LENGTH, *SLOPE.inputs)


class SlopeCase(NamedTuple):
    """`level` is the outside level of the factors of safety. Without a requirement, that and `norm` are NaN."""

    section: Section
    side: str
    level: float | None
    level_is_stated: bool
    characteristic: bool
    floods: Curve | None
    model_factor: ModelFactor
    norm: float
    required: float

    @property
    def has_probability(self) -> bool:
        return not np.isnan(self.required) and self.level is not None


def need_cases(objects: Objects) -> dict[int, SlopeCase]:
    """By row, for the objects that stay valid."""
    sections, inner = need_sections(objects), objects[inputs.SLIDE_SIDE] != inputs.OUTER
    characteristic = objects[inputs.STRENGTH_VALUES] == inputs.CHARACTERISTIC
    loaded = (objects.given(*GUMBEL_INPUTS) | (SITE in objects.attached)) & inner
    judged = loaded | (characteristic & inner & objects.given(chosen_norm(objects)))
    sites, factors = need_sites(objects, loaded), model_factors(objects)
    norms = required = np.full(objects.size, np.nan)
    if judged.any():
        norms, required = (
            np.where(judged, found, np.nan) for found in (norm_in_force(objects), slope_required(objects))
        )
    if loaded.any():
        from_loads = np.where(objects.given(OUTER_LEVEL), np.array(None), sites)
        objects.fill(OUTER_LEVEL, level_at(objects, from_loads, norms), JOIN)
    objects.ignore(~judged, REQUIREMENT_INPUTS)

    cases = {}
    for row in objects.rows(objects.valid).tolist():
        section, level = sections[row], float(objects[OUTER_LEVEL][row])
        if objects[BERM_HEIGHT][row] > 0:
            section = with_berm(section, objects[BERM_HEIGHT][row], objects[BERM_WIDTH][row])
        cases[row] = SlopeCase(
            section,
            INNER_SLOPE if inner[row] else OUTER_SLOPE,
            section.outer_level if np.isnan(level) else level,
            not np.isnan(level),
            bool(characteristic[row]),
            sites[row].curves["h"] if loaded[row] else None,
            factors[row],
            float(norms[row]),
            float(required[row]),
        )
    return cases
