"""Seeded random cross-sections of layered ground, with berms, ditches, traffic, walls and piles."""

from dataclasses import replace

import numpy as np

from keringtoets.core.dikes.slopes.section import UNDRAINED, ForbiddenLine, Load, PileRow, Section, Soil
from keringtoets.core.loads.curve import Curve

TRAFFIC = 13.0  # kN/m2, on 2.5 m at the inner edge of the crest


def section(number):
    random = np.random.default_rng([2016, number])
    top = random.uniform(3, 7)
    outer_edge = 3 * top
    inner_edge = outer_edge + random.uniform(4, 10)
    slope, berm = random.uniform(2, 3.2), random.uniform(3, 10) * (random.random() < 0.4)
    toe = inner_edge + slope * top + berm
    surface = [(0, 0), (outer_edge, top), (inner_edge, top)]
    if berm:
        surface += [(toe - berm - slope * top / 3, top / 3), (toe - slope * top / 3, top / 3)]
    surface.append((toe, 0))
    if random.random() < 0.4:
        bank = toe + random.uniform(3, 10)
        surface += [(bank, 0), (bank + 2, -1), (bank + 3, -1), (bank + 5, 0)]

    level, place = top * random.uniform(0.5, 0.9), random.uniform(inner_edge, toe)
    phreatic = [(0, level), (3 * level, level), (inner_edge, level / 2), (toe - berm, -0.3), (toe + 2, -1)]
    structure = random.choice(["none", "wall", "piles"], p=[0.5, 0.25, 0.25])
    return Section(
        np.array(surface, dtype=float),
        soils(random),
        np.array(phreatic, dtype=float),
        loads=(Load(inner_edge - 2.5, inner_edge, TRAFFIC, True),) if random.random() < 0.5 else (),
        walls=(ForbiddenLine(place, 0, place, -random.uniform(1, 5)),) if structure == "wall" else (),
        piles=(PileRow(place, 0, -12, random.uniform(10, 60)),) if structure == "piles" else (),
    )


def soils(random):
    """A dike of clay, on one to three soft layers, on sand."""
    tops = -np.cumsum([random.uniform(0, 1), *random.uniform(0.5, 3, random.integers(1, 4))])
    *soft, sand = (np.array([[0.0, top]]) for top in tops)

    def drained(top):
        weight, cohesion, phi = random.uniform(15, 19), random.uniform(2, 8), random.uniform(18, 28)
        spreads = {"cohesion": cohesion * random.uniform(0.1, 0.4), "phi": phi * random.uniform(0.05, 0.15)}
        return Soil(weight, weight, cohesion, phi, top, sd=spreads)

    def undrained(top):
        weight, ratio, pop = random.uniform(12, 16), random.uniform(0.22, 0.35), random.uniform(10, 30)
        spreads = {"su_ratio": ratio * random.uniform(0.08, 0.2), "pop": pop * random.uniform(0.2, 0.4)}
        return Soil(weight, weight, top=top, model=UNDRAINED, su_ratio=ratio, su_exponent=0.85, pop=pop, sd=spreads)

    layers = [(drained if random.random() < 0.5 else undrained)(top) for top in soft]
    found = drained(None), *layers, Soil(18, 20, 0, 33, sand, sd={"phi": 2})
    return tuple(replace(soil, group=str(layer)) for layer, soil in enumerate(found))  # each varies by itself


def floods(number):
    """They reach to between 0.2 and 1 m below the crest of `section(number)` once in 3,000 years."""
    random = np.random.default_rng([2017, number])
    return Curve.gumbel(section(number).crest[1] - random.uniform(0.2, 1), 3000, random.uniform(0.2, 0.7))
