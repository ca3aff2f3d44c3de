"""The outside levels above which the three steps of piping occur, in m+NAP.

Each function takes draws of the inputs by their names. THESIS, 4.1.3 and B.2.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...reliability.variables import Draws
from ...sellmeijer import CRACK_RESISTANCE, resistance_factor, sellmeijer_head

UPLIFT, HEAVE, EROSION = "uplift", "heave", "backward_erosion"
STEPS = (UPLIFT, HEAVE, EROSION)


def uplift_head(x: Draws) -> Array:
    """Equation B.7: the head in the aquifer, above the exit level, that lifts the cover. It is m d (γ - γw) / γw."""
    return np.asarray(x["m_uplift"] * x["cover_thickness"] * np.maximum(x["cover_weight"] / x["water_weight"] - 1, 0))


def heave_head(x: Draws) -> Array:
    """The head in the aquifer, above the exit level, that carries sand up through the cover: i_c d."""
    return np.asarray(x["heave_gradient"] * x["cover_thickness"])


def erosion_head(x: Draws) -> Array:
    """The head over the aquifer at which a pipe keeps growing: m H_c, after Sellmeijer."""
    resistance = resistance_factor(x["grain_weight"], x["water_weight"], x["white_coefficient"])
    aquifer = x["aquifer_thickness"], x["permeability"], x["d70"]
    return np.asarray(x["m_sellmeijer"] * sellmeijer_head(x["seepage_length"], *aquifer, resistance))


def step_levels(x: Draws) -> tuple[Array, Array, Array]:
    """In the order of `STEPS`. Only the share `damping` of the head reaches the underside of the cover."""
    cover_lifts = x["exit_level"] + uplift_head(x) / x["damping"]
    sand_boils = x["exit_level"] + heave_head(x) / x["damping"]
    pipe_grows = x["exit_level"] + CRACK_RESISTANCE * x["cover_thickness"] + erosion_head(x)
    return cover_lifts, sand_boils, pipe_grows


def critical_level(x: Draws) -> Array:
    """The fault tree: uplift AND heave AND backward erosion. A flood must pass the highest of their levels."""
    cover_lifts, sand_boils, pipe_grows = step_levels(x)
    return np.asarray(np.maximum(np.maximum(cover_lifts, sand_boils), pipe_grows))
