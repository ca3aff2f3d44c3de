"""Distributions of yearly extremes, fitted by maximum likelihood; a lognormal by the moments of the logarithm."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..inputs.declarations import LEVEL_RANGE, Option
from ..text import N_, tr

GUMBEL, LOGNORMAL, GEV = "gumbel", "lognormal", "gev"
DISTRIBUTION = Option(
    "DISTRIBUTION", N_("Distribution"), {GUMBEL: N_("Gumbel"), LOGNORMAL: N_("Lognormal"), GEV: N_("GEV")}
)
FEWEST_YEARS, FEW_YEARS = 10, 30
# In ranges between the quartiles, from the median. A Gumbel distribution passes the first once in 20,000 years.
_FAR_IN_TAIL, _FAR_OFF_TAIL, _LEAST_QUARTILE_RANGE = 6.0, 4.0, 0.05
LARGEST_SHAPE = 0.5  # past this a GEV has no variance, or its likelihood no regular maximum (Smith, 1985)
# Ten points a decade keep the table within a few millimetres of the distribution.
FREQUENCIES = 10.0 ** (np.arange(5, -81, -1) / 10)


@dataclass(frozen=True, eq=False)
class Fit:
    """`law` is the distribution of the levels, or of their opposites if `mirrored`.

    A lognormal has the mean and the deviation of the logarithm as `position` and `scale`. A GEV with a positive
    `shape` has a heavy tail, and with a negative one a bound.
    """

    distribution: str
    levels: Array
    minima: bool
    law: Any
    mirrored: bool
    position: float
    scale: float
    shape: float = math.nan

    def level(self, frequency: Array | float) -> Array:
        """The level that is passed `frequency` times a year: upwards for maxima, downwards for minima."""
        chance = -np.expm1(-np.asarray(frequency))
        if self.mirrored:
            return np.asarray(-self.law.isf(chance))
        return np.asarray(self.law.ppf(chance) if self.minima else self.law.isf(chance))

    def points(self) -> tuple[Array, Array]:
        """Levels and their frequencies, from frequent to rare."""
        levels = self.level(FREQUENCIES)
        possible = (levels >= LEVEL_RANGE[0]) & (levels <= LEVEL_RANGE[1])
        return levels[possible], FREQUENCIES[possible]

    def observed(self) -> tuple[Array, Array]:
        """The data, with frequencies from the plotting positions of Gringorten (1963)."""
        ranks = np.arange(1, len(self.levels) + 1)
        chances = (ranks - 0.44) / (len(ranks) + 0.12)
        return np.sort(self.levels)[:: 1 if self.minima else -1], -np.log1p(-chances)

    @property
    def mean(self) -> float:
        return float(self.law.mean()) * (-1 if self.mirrored else 1)

    @property
    def decimation(self) -> float:
        """The step from the level of once in 100 years to that of once in 1000."""
        return float(abs(self.level(1e-3) - self.level(1e-2)))

    @property
    def distance(self) -> float:
        """The statistic of Kolmogorov and Smirnov: the largest gap between the fitted and the observed chances."""
        from scipy import stats  # slow to import, and not needed to start QGIS

        return float(stats.kstest(-self.levels if self.mirrored else self.levels, self.law.cdf).statistic)

    def remarks(self) -> list[str]:
        found = outlier_remarks(self.levels, self.minima)
        if len(self.levels) < FEW_YEARS:
            found.append(tr("{0} years say little about rare levels.").format(len(self.levels)))
        if self.distribution == GEV and self.shape < 0:
            bound = self.law.support()[1] * (-1 if self.mirrored else 1)
            found.append(tr("This fit never passes {0:+.2f} m, which the data cannot prove.").format(bound))
        # The 5% point for an extreme-value law with fitted parameters (Chandra, Singpurwalla and Stephens, 1981).
        if self.distance * math.sqrt(len(self.levels)) > 0.874:
            found.append(tr("The distribution fits the data poorly; look at the plot."))
        return found


def outlier_remarks(levels: Array, minima: bool) -> list[str]:
    """Names the levels that lie far outside the others, whose spread is taken from their quartiles."""
    low, median, high = np.percentile(levels, [25, 50, 75])
    beyond = (levels - median) * (-1 if minima else 1) / max(high - low, _LEAST_QUARTILE_RANGE)
    text = tr("{0:+.2f} m is an outlier, far from the other years. If it marks an error, take it out.")
    return [text.format(level) for level in np.unique(levels[(beyond > _FAR_IN_TAIL) | (beyond < -_FAR_OFF_TAIL)])]


def fit_extremes(levels: Array, distribution: str, minima: bool = False) -> Fit:
    """Fit one of `DISTRIBUTION` to a level for each year."""
    from scipy import stats

    levels = np.sort(levels)
    if len(levels) < FEWEST_YEARS:
        raise InputError(tr("there are {0} years; expected at least {1}").format(len(levels), FEWEST_YEARS))
    if len(np.unique(levels)) < 3:
        raise InputError(tr("the levels hardly differ"))
    if distribution == LOGNORMAL:
        if levels[0] <= 0:
            raise InputError(tr("a lognormal needs levels above 0, and one is {0:g}").format(levels[0]))
        mu, sigma = float(np.log(levels).mean()), float(np.log(levels).std(ddof=1))
        return Fit(distribution, levels, minima, stats.lognorm(sigma, scale=math.exp(mu)), False, mu, sigma)
    sign = -1 if minima else 1
    centre, spread = sign * levels.mean(), levels.std()
    standard = (sign * levels - centre) / spread  # so that the search is the same in any unit and at any height
    position, scale = stats.gumbel_r.fit(standard)
    shape = math.nan
    if distribution == GEV:
        try:
            position, scale, shape = _gev(standard, position, scale)
        except InputError as error:
            raise InputError(" ".join([f"{error}.", *outlier_remarks(levels, minima)]).rstrip(".")) from None
    position, scale = centre + spread * position, spread * scale
    law = stats.genextreme(-shape, position, scale) if distribution == GEV else stats.gumbel_r(position, scale)
    return Fit(distribution, levels, minima, law, minima, float(sign * position), float(scale), shape)


def _gev(sample: Array, position: float, scale: float) -> tuple[float, float, float]:
    """Starts at the Gumbel fit, since scipy's own start often ends far from the maximum."""
    from scipy import optimize, stats

    def cost(x: Array) -> float:
        return min(1e100, -float(stats.genextreme.logpdf(sample, -x[2], x[0], math.exp(x[1])).sum()))

    start = np.array([position, math.log(scale), 0.0])
    settings = {"initial_simplex": [start, *(start + 0.05 * np.eye(3))], "xatol": 1e-7, "fatol": 1e-9}
    with np.errstate(all="ignore"):
        found = optimize.minimize(cost, start, method="Nelder-Mead", options=settings)
    if not found.success or abs(found.x[2]) > LARGEST_SHAPE:
        raise InputError(tr("a GEV does not settle on these data; choose another distribution"))
    return float(found.x[0]), math.exp(found.x[1]), float(found.x[2])
