"""The chance that a section of `slope_cases` slides, by importance sampling with plain slices.

It borrows one thing from the plugin: the search for the weakest circle in a given soil. Stresses, strengths, Bishop's
equation, design points and sampling are written out here.
"""

from dataclasses import replace

import numpy as np
from scipy import optimize, special, stats

from keringtoets.core.dikes.slopes.search import find_slip

MODEL_MEAN, MODEL_SD = 1.05, 0.033
WATER = 9.81
SLICES, DRAWS, SEARCHES = 600, 8192, 24


def lognormal(mean, sd, u):
    variance = np.log1p((sd / mean) ** 2)
    return mean * np.exp(np.sqrt(variance) * u - variance / 2)


def variables(section):
    """The layer and the property of each standard normal variable. The model factor follows as the last."""
    return [(layer, name) for layer, soil in enumerate(section.soils) for name in soil.sd]


def drawn_soils(section, u):
    soils = list(section.soils)
    for (layer, name), value in zip(variables(section), u):
        mean = section.soils[layer]
        soils[layer] = replace(soils[layer], **{name: lognormal(getattr(mean, name), mean.sd[name], value)})
    return tuple(soils)


class Slide:
    """The soil above one circle, in slices of equal base length."""

    def __init__(self, section, slip):
        self.section, (centre_x, centre_z, radius) = section, slip.circles[0]
        edges = np.linspace(*(np.arcsin((centre_x - end[0]) / radius) for end in (slip.entry, slip.exit)), SLICES + 1)
        self.angle, self.length = (edges[1:] + edges[:-1]) / 2, radius * (edges[0] - edges[1])
        x, z = centre_x - radius * np.sin(self.angle), centre_z - radius * np.cos(self.angle)
        width = self.length * np.cos(self.angle)
        ground, water = (np.interp(x, *line.T) for line in (section.surface, section.phreatic))

        tops = [np.inf, *(soil.top[0, 1] for soil in section.soils[1:]), -np.inf]
        self.layer = np.sum(z[:, None] <= np.array(tops[1:]), axis=1)
        total = WATER * np.maximum(water - ground, 0)
        for soil, top, bottom in zip(section.soils, tops, tops[1:]):
            high, low = np.minimum(ground, top), np.maximum(z, bottom)
            total += soil.gamma_dry * np.maximum(high - np.maximum(low, water), 0)
            total += soil.gamma_wet * np.maximum(np.minimum(high, water) - low, 0)
        self.effective = np.maximum(total - WATER * np.maximum(water - z, 0), 0)

        self.traffic = np.zeros(SLICES)
        for start, end, pressure, _ in section.loads:
            covered = np.minimum(x + width / 2, min(end, centre_x)) - np.maximum(x - width / 2, start)
            self.traffic += pressure * np.maximum(covered, 0) / width
        self.driving = np.sum((total + self.traffic) * width * np.sin(self.angle))
        for (end_x, end_z), sign in ((slip.entry, 1), (slip.exit, -1)):  # the thrust of water that stands on an end
            depth = max(np.interp(end_x, *section.phreatic.T) - end_z, 0)
            self.driving += sign * WATER * depth**2 / 2 * (centre_z - end_z - depth / 3) / radius

        self.piles = 0
        for place, top, tip, shear in section.piles:
            if slip.entry[0] < place < slip.exit[0]:
                arm = np.sqrt(radius**2 - (place - centre_x) ** 2)
                anchored = np.clip(min(top - (centre_z - arm), centre_z - arm - tip), 0, 1)
                self.piles += shear * anchored * arm / radius

    def margin(self, u):
        """Negative where the factor of safety is below the model factor, for `u` of (variables, draws)."""
        return self.balance(drawn_soils(self.section, u), lognormal(MODEL_MEAN, MODEL_SD, u[-1]))

    def balance(self, soils, factor):
        """The log of resistance over drive in Bishop's equation, which is 0 at the factor of safety."""
        resisting = self.piles / factor
        for layer, soil in enumerate(soils):
            effective, traffic, angle = (
                values[self.layer == layer, None] for values in (self.effective, self.traffic, self.angle)
            )
            if soil.model == "undrained":
                shear = soil.su_ratio * effective ** (1 - soil.su_exponent) * (effective + soil.pop) ** soil.su_exponent
                mobilised = shear / factor
            else:
                phi = np.radians(soil.phi)
                tilt = np.maximum(np.tan(angle), np.tan(phi / 2 - np.pi / 4)) * np.tan(phi)
                mobilised = (soil.cohesion + (effective + traffic) * np.tan(phi)) / (factor + tilt)
            resisting = resisting + self.length * mobilised.sum(axis=0)
        return np.log(resisting / self.driving)

    def design_point(self):
        start = np.zeros(len(variables(self.section)) + 1)
        sliding = {"type": "eq", "fun": lambda u: self.margin(u[:, None])}
        bounds = [(-9, 9)] * len(start)
        return optimize.minimize(lambda u: u @ u, start, jac=lambda u: 2 * u, bounds=bounds, constraints=sliding).x


def weakest(section, u):
    return Slide(section, find_slip(replace(section, soils=drawn_soils(section, u))))


def reliability(section):
    """Beta, and its standard error."""
    layers = np.array([layer for layer, _ in variables(section)] + [-1])
    # Each layer in turn is made weak, which finds the ways to slide. Each is then followed to its design point.
    slides, centres = [], []
    for layer in range(len(section.soils)):
        slides.append(weakest(section, -3.0 * (layers == layer)))
        slides.append(weakest(section, slides[-1].design_point()))
        centres.append(slides[-1].design_point())
    centres = np.array(centres)
    distances = np.linalg.norm(centres, axis=1)
    centres = centres[distances < distances.min() + 1.5]
    mean = np.zeros((len(layers), 1))
    if min(slide.margin(mean)[0] for slide in slides) < 0:  # sliding is no rare event
        centres = mean.T

    shares = 0.8 * special.softmax(-np.sum(centres**2, axis=1) / 2) + 0.2 / len(centres)
    uniform = stats.qmc.Sobol(len(layers) + 1, seed=1).random(DRAWS)
    u = (centres[np.searchsorted(shares.cumsum(), uniform[:, 0])] + special.ndtri(uniform[:, 1:])).T
    weights = 1 / (shares @ np.exp(centres @ u - np.sum(centres**2, axis=1)[:, None] / 2))

    holds = np.ones(DRAWS, dtype=bool)
    for slide in [*slides, *(weakest(section, draw) for draw in u.T[:SEARCHES])]:
        for some in np.array_split(np.flatnonzero(holds), 16):
            holds[some] = slide.margin(u[:, some]) > 0
    terms = weights * ~holds
    beta = stats.norm.isf(terms.mean())
    return beta, terms.std() / np.sqrt(DRAWS) / stats.norm.pdf(beta)
