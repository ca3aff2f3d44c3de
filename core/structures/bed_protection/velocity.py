"""The critical velocity of a bed protection by each of the formulas, with the factors that lead to it.

Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 9.4.1.
"""

from __future__ import annotations

from typing import NamedTuple, Union

import numpy as np

from ...arrays import Array
from ...inputs.objects import Objects
from . import formulas, inputs
from .inputs import ESCARAMEIA, PILARCZYK, SHIELDS, SHIELDS_JET, of_bed_type

NORMAL_FLUCTUATION = 0.12  # near the bed, 9.4.1.4


class Pilarczyk(NamedTuple):
    velocity: Array
    k_slope: Array
    k_depth: Array
    density: Array  # relative, of an element with its pores
    roughness: Array  # m


class Shields(NamedTuple):
    velocity: Array
    k_slope: Array
    chezy: Array
    peak_factor: Array  # k_t, or 1 + 3 r0 in a jet


class EscarameiaMay(NamedTuple):
    velocity: Array
    uncapped: Array  # the formula's own velocity
    normal_fluctuation: Array  # at which the velocity is capped
    delta_d: Array
    turbulence_coefficient: Array
    bed_velocity_share: Array


Stability = Union[Pilarczyk, Shields, EscarameiaMay]


def critical_velocity(objects: Objects, formula: Array) -> tuple[Array, dict[str, Stability]]:
    """The velocity (m/s) at which each protection starts to fail, and the calculation of each formula in use."""
    velocity, calculations = np.full(objects.size, np.nan), dict[str, Stability]()
    by_name = {PILARCZYK: _pilarczyk, SHIELDS: _shields, SHIELDS_JET: _shields_jet, ESCARAMEIA: _escarameia_may}
    for name, compute in by_name.items():
        if (chosen := formula == name).any():
            with np.errstate(invalid="ignore", divide="ignore"):  # on objects that are invalid or ask for another
                calculations[name] = compute(objects)
            velocity[chosen] = calculations[name].velocity[chosen]
    return velocity, calculations


def _pilarczyk(objects: Objects) -> Stability:
    size, depth, turbulence = (objects[item] for item in (inputs.STONE_SIZE, inputs.WATER_DEPTH, inputs.TURBULENCE))
    phi, shields = objects[inputs.STABILITY_FACTOR], objects[inputs.SHIELDS_PARAMETER]
    density = objects[inputs.RELATIVE_DENSITY] * of_bed_type(objects, "solid_share")
    developed, roughness = objects[inputs.DEVELOPED_FLOW] == 1, size * of_bed_type(objects, "roughness")
    k_slope, k_depth = _slope_factor(objects), formulas.depth_factor(depth, size, roughness, developed)
    velocity = formulas.pilarczyk(density * size, shields, k_slope, k_depth, turbulence, phi)
    return Pilarczyk(velocity, k_slope, k_depth, density, roughness)


def _shields(objects: Objects) -> Stability:
    k_slope, chezy, turbulence = _slope_factor(objects), _chezy(objects), objects[inputs.TURBULENCE]
    velocity = formulas.shields_extended(
        _delta_d(objects), objects[inputs.SHIELDS_PARAMETER], k_slope, chezy, turbulence
    )
    return Shields(velocity, k_slope, chezy, np.sqrt(turbulence))


def _shields_jet(objects: Objects) -> Stability:
    k_slope, chezy, fluctuation = _slope_factor(objects), _chezy(objects), objects[inputs.FLUCTUATION]
    velocity = formulas.shields_jet(_delta_d(objects), objects[inputs.SHIELDS_PARAMETER], k_slope, chezy, fluctuation)
    return Shields(velocity, k_slope, chezy, formulas.peak_factor(fluctuation))


def _escarameia_may(objects: Objects) -> Stability:
    """The fit of the velocity near the bed falls so fast that the formula can credit more turbulence as a strength.

    So the velocity is capped at that for normal turbulence.
    """
    bed_type, fluctuation, delta_d = objects[inputs.BED_TYPE], objects[inputs.FLUCTUATION], _delta_d(objects)
    normal = np.minimum(fluctuation, np.maximum(NORMAL_FLUCTUATION, of_bed_type(objects, "least_fluctuation")))
    uncapped, cap = (formulas.escarameia_may(delta_d, bed_type, r0) for r0 in (fluctuation, normal))
    coefficient, share = (
        formulas.turbulence_coefficient(bed_type, fluctuation),
        formulas.bed_velocity_share(fluctuation),
    )
    return EscarameiaMay(np.minimum(uncapped, cap), uncapped, normal, delta_d, coefficient, share)


def _delta_d(objects: Objects) -> Array:
    return np.asarray(objects[inputs.RELATIVE_DENSITY] * objects[inputs.STONE_SIZE])


def _chezy(objects: Objects) -> Array:
    return formulas.chezy_coefficient(objects[inputs.WATER_DEPTH], objects[inputs.STONE_SIZE])


def _slope_factor(objects: Objects) -> Array:
    return formulas.slope_factor(objects[inputs.BED_SLOPE], objects[inputs.FLOW_ANGLE], objects[inputs.REPOSE_ANGLE])
