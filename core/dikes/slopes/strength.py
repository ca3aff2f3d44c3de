"""Shear strength: drained after Mohr-Coulomb, or undrained after SHANSEP (THESIS, B.11 and B.18)."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ...arrays import Array
from .section import DRAINED, SHANSEP, UNDRAINED, Soil

UNCERTAIN = ("cohesion", "phi", "su_ratio", "su_exponent", "pop")
Values = Mapping[str, Array]  # soil properties by name, with the layers along the first axis
Pick = Callable[[Array], Array]  # from a table by zone to its values at some points
_LEAST_STRESS = 1e-6  # kN/m2: keeps the overconsolidation ratio finite


def mean_values(soils: Sequence[Soil]) -> dict[str, Array]:
    return {name: np.array([getattr(soil, name) for soil in soils], dtype=float) for name in UNCERTAIN}


def drained_parameters(cohesion: Array, phi: Array, dilatancy: Array) -> tuple[Array, Array]:
    """Cohesion and tan(phi) on the slip plane. They are lower if the soil dilates at less than phi (Davis).

    Both are multiplied by cos ψ cos φ / (1 - sin ψ sin φ), for a dilatancy angle ψ. Angles are in degrees.
    """
    phi = np.radians(phi)
    psi = np.fmin(np.radians(dilatancy), phi)
    factor = np.cos(psi) / (1 - np.sin(psi) * np.sin(phi))
    return factor * cohesion * np.cos(phi), factor * np.sin(phi)


def shansep(effective: Array, yield_stress: Array, ratio: Array, exponent: Array) -> Array:
    """Equation B.18: su = σ' S OCR^m in kN/m2, where OCR is the yield stress over σ', and at least 1."""
    stress = np.maximum(effective, _LEAST_STRESS)
    return np.asarray(effective * ratio * np.exp(exponent * np.log(np.maximum(yield_stress, stress) / stress)))


def in_zones(zone: Array, like: Array) -> Pick:
    """Gives the value in each `zone`, in the precision of `like`."""
    return lambda table: table.astype(like.dtype).take(zone)


class ShearStrength:
    """The strength of each zone (a layer above or below the phreatic line), for mean or for drawn `values`."""

    def __init__(self, soils: Sequence[Soil], values: Values | None = None) -> None:
        values = values or mean_values(soils)
        shape = (-1,) + (1,) * (values["phi"].ndim - 1)
        dilatancy = np.array([np.nan if soil.dilatancy is None else soil.dilatancy for soil in soils]).reshape(shape)
        undrained = np.array([(soil.model == UNDRAINED, soil.model != DRAINED) for soil in soils]).reshape(shape)
        cohesion, friction = drained_parameters(values["cohesion"], values["phi"], dilatancy)
        self.any_undrained = bool(undrained.any())
        limited = np.array([(False, soil.drained_limit and soil.model == SHANSEP) for soil in soils]).reshape(shape)
        self._limits = None
        if limited.any():
            self._limits = np.where(limited, cohesion.repeat(2, axis=0), np.inf), friction.repeat(2, axis=0)
        self.cohesion = np.where(undrained, 0, cohesion.repeat(2, axis=0))
        self.friction = np.where(undrained, 0, friction.repeat(2, axis=0))
        self.ratio = np.where(undrained, values["su_ratio"].repeat(2, axis=0), 0)
        self.exponent, self.pop = values["su_exponent"].repeat(2, axis=0), values["pop"].repeat(2, axis=0)
        self.ocr = np.broadcast_to(np.repeat([soil.ocr for soil in soils], 2).reshape(shape), self.pop.shape)
        self._any_ocr = any(soil.ocr != 1 for soil in soils)
        # tan(45° - phi / 2): a base that rises more steeply than a passive wedge counts as that wedge.
        self.steepest_exit = np.sqrt(1 + self.friction**2) - self.friction

    def at(self, pick: Pick, effective: Array, daily: Array) -> tuple[Array, Array]:
        """The strength without friction, and tan(phi), at points whose zones `pick` takes from a table."""
        cohesion = pick(self.cohesion)
        if self.any_undrained:
            yield_stress = (daily * pick(self.ocr) if self._any_ocr else daily) + pick(self.pop)
            su = shansep(effective, yield_stress, pick(self.ratio), pick(self.exponent))
            if self._limits:  # THESIS, A.3: at low stress, and in heavily overconsolidated soil, drained is weaker
                su = np.minimum(su, pick(self._limits[0]) + effective * pick(self._limits[1]))
            cohesion = cohesion + su
        return cohesion, pick(self.friction)
