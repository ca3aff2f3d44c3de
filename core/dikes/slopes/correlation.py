"""Which strengths of a section are one and the same unknown."""

from __future__ import annotations

from collections.abc import Sequence
from math import isclose
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from .section import DRAINED, UNDRAINED, Soil
from .strength import UNCERTAIN

_ALIKE_STRENGTH, _ALIKE_WEIGHT = 0.15, 1.0  # as a share, and in kN/m3: no more than one soil varies with depth
_PAIRS = ({"cohesion", "phi"}, {"su_ratio", "su_exponent"})


class Strength(NamedTuple):
    """An uncertain property of one layer, and the standard normal variable that draws it."""

    name: str
    layer: int
    variable: int


def uncertain_strengths(soils: Sequence[Soil]) -> list[Strength]:
    """A weak spot in one row of a soil is one in all its rows, or splitting a layer would make the dike safer."""
    found = [
        (name, layer)
        for layer, soil in enumerate(soils)
        for name in {DRAINED: UNCERTAIN[:2], UNDRAINED: UNCERTAIN[2:]}.get(soil.model, UNCERTAIN)
        if soil.sd.get(name, 0) > 0 and getattr(soil, name) > 0
    ]
    links = [[_go_together(name, soils[layer], other, soils[at]) for other, at in found] for name, layer in found]
    variables = connected_components(np.array(links), directed=False)[1].tolist() if found else []
    return [Strength(*pair, variable) for pair, variable in zip(found, variables)]


def _go_together(name: str, soil: Soil, other_name: str, other: Soil) -> bool:
    if name != other_name:
        return soil is other and soil.correlated and {name, other_name} in _PAIRS
    if soil.group and other.group:
        return soil.group == other.group
    same = (getattr(soil, name), soil.sd[name]) == (getattr(other, name), other.sd[name])
    return same or (bool(soil.name) and soil.name.casefold() == other.name.casefold()) or _are_alike(name, soil, other)


def _are_alike(name: str, soil: Soil, other: Soil) -> bool:
    main = "phi" if name in _PAIRS[0] else "su_ratio"
    as_strong = isclose(getattr(soil, main), getattr(other, main), rel_tol=_ALIKE_STRENGTH)
    return as_strong and abs(soil.gamma_wet - other.gamma_wet) <= _ALIKE_WEIGHT
