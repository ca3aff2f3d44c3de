"""The screening of a building, its fault tree and the bending of its wall, written out with the computed numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from .. import codes
from ..constants import ROUNDED_WATER
from ..explanation import BASIC, OR, Step
from ..inputs.declarations import LEVEL_UNIT, PER_YEAR
from ..publications import THESIS
from ..text import tr
from . import effects
from .added_probability import AddedProbability
from .contribution import Contribution
from .findings import Findings
from .masonry import HEAD, KPA_PER_MPA, STRENGTH, WallCheck
from .placement import Placement
from .profiles import STATES
from .rating import SUFFICIENT_SHARE


def screening(building: Findings) -> Iterator[Step]:
    place, facts, outcome = building.place, building.facts, building.outcome
    span = f"x = {place.start:.1f} … {place.end:.1f} m" if isinstance(place, Placement) else ""
    zones, cut = codes.label_of(", ".join(facts.zones), codes.ZONES), codes.label_of(building.cut, codes.PROFILE_CUTS)
    yield Step(tr("Zone of the dike"), "", span, zones, source=THESIS.cite("1.2.1"))
    yield Step(tr("Step 1: what cuts the assessment profile"), "", "", cut, source=THESIS.cite("3.1.1"))
    for label, table, listed, number in (
        (tr("Affected while it stands"), effects.WHILE_INTACT, outcome.intact, "4.1"),
        (tr("Affected after a collapse"), effects.AFTER_COLLAPSE, outcome.collapsed, "4.2"),
    ):
        yield Step(label, "", "", effects.in_words(listed), source=THESIS.cite(f"{tr('table')} {number}"))
        for name, mechanism in dict.fromkeys((e.label, e.mechanism) for e, _ in effects.occurring(table, facts.cases)):
            yield Step(tr(name), "", "", effects.in_words(mechanism), depth=1)
    yield Step(
        tr("Left by the steps and the simple rules"),
        "",
        "",
        effects.in_words(outcome.still_open),
        source=THESIS.cite("3.1"),
    )


def added_probability(
    found: AddedProbability, parts: Mapping[str, Contribution], pf: float, norm: float
) -> Iterator[Step]:
    """`parts` and their sum `pf` hold over all scenarios. `found` is the slope in the one that adds most."""
    flood, source = found.flood, THESIS.cite("6.1.1")
    yield Step(tr("Outside level that adds most"), "h", "", flood.level, LEVEL_UNIT)
    if flood.wall:
        head = float(flood.wall.means[HEAD][0])
        yield Step(tr("Groundwater above the foot of the wall"), "", "", head, "m", THESIS.cite("C.6"))
        yield from (step._replace(depth=1) for step in _bending(flood.wall, 0))
    label = tr("Chance that it lies collapsed at that level")
    formula = "Pc = 1 - (1 - P(wall) / ω)(1 - p_collapse × p_overlap)"
    yield Step(label, formula, "", flood.collapsed, source=THESIS.cite("4.5, 7.32"))
    chances = dict(zip(("P0", "P1", "P2"), map(float, flood.sliding)))
    for (state, name), (symbol, chance) in zip(STATES.items(), chances.items()):
        label = tr("{0}: chance of failure at that level").format(tr(name))
        yield Step(label, symbol, f"β = {flood.betas[state]:.3g}", chance, source=source)
    formula = "(1 - Pc) max(P1, P0) + Pc max(P2, P1, P0) - P0"
    numbers = ", ".join(f"{symbol} = {chance:.3g}" for symbol, chance in {"Pc": flood.collapsed, **chances}.items())
    yield Step(tr("Added at that level"), formula, numbers, flood.added, source=THESIS.cite("6.7"))
    yield Step(tr("Added by sliding"), "∫ ΔP(h) f(h) dh", "", found.added.pf, tr(PER_YEAR), source)
    for part in parts.values():
        yield from part.steps()
    numbers = " + ".join(f"{part.pf:.3g}" for part in parts.values())
    yield Step(tr("Added probability"), "", numbers, pf, tr(PER_YEAR), THESIS.cite("3.1"), gate=OR)
    for name, part in parts.items():
        yield Step(tr(codes.BUILDING_MECHANISMS[name]), "", "", part.pf, tr(PER_YEAR), depth=1, gate=BASIC)
    required = SUFFICIENT_SHARE * norm
    rule = f"{SUFFICIENT_SHARE:g} × norm", f"{SUFFICIENT_SHARE:g} × {norm:.3g}"
    yield Step(tr("Required probability"), *rule, required, tr(PER_YEAR), THESIS.cite(f"{tr('table')} 3.1"))


def basement_wall(check: WallCheck, index: int, pf: float, yearly: bool) -> Iterator[Step]:
    """For the wall at `index` in `check`."""
    yield from _bending(check, index)
    formula, source = ("∫ P(Mr < Me | h) f(h) dh", "6.1") if yearly else ("P(Mr < Me)", "7.3")
    yield Step(tr("Probability of collapse"), formula, "", pf, source=THESIS.cite(source))


def _bending(check: WallCheck, index: int) -> Iterator[Step]:
    ka, pressure, moment, modulus, compression, force, undrained = (float(part[index]) for part in check.bending)
    x = {name: float(values[index]) for name, values in check.means.items()}
    height, water, capacity = x["wall_height"], f"{ROUNDED_WATER:g} × {x[HEAD]:.3g}", float(check.capacity[index])
    numbers = f"φ = {x['phi']:.3g}°, β = {x['ground_slope']:.3g}°"
    yield Step(tr("Coefficient of active earth pressure"), "Ka(φ, β)", numbers, ka, source=THESIS.cite("7.13"))
    numbers = f"({x['soil_weight']:.3g} × {height:.3g} - {water}) × {ka:.3g} + {water}"
    yield Step(tr("Pressure at the foot"), "q = (γ h - p) Ka + p", numbers, pressure, "kN/m²", THESIS.cite("7.15"))
    formula = "Me = m (q h² / (9 √3) + Ka s h² / 8)"
    numbers = f"{x['m_wall']:.3g} × ({pressure:.3g} / 15.59 + {ka:.3g} × {x['ground_load']:.3g} / 8) × {height:.3g}²"
    yield Step(tr("Largest moment"), formula, numbers, moment, "kNm/m", THESIS.cite("7.16"))
    if math.isfinite(force):
        formula = "F = max (Ma - su l R) / (R - h / 2)"
        yield Step(tr("Force of undrained soil"), formula, "", max(force, 0.0), "kN/m", THESIS.cite("B.53"))
        formula, numbers = (
            "Me = m 2 F h / (9 √3)",
            f"{x['m_wall']:.3g} × 2 × {max(force, 0):.3g} × {height:.3g} / 15.59",
        )
        yield Step(
            tr("Largest moment under undrained soil"),
            formula,
            numbers,
            max(undrained, 0.0),
            "kNm/m",
            THESIS.cite("B.55"),
        )
    formula = "σ = N / (l t) + 0.58 ρ g h"
    yield Step(tr("Compression in the masonry"), formula, "", compression, "kN/m²", THESIS.cite("7.19"))
    numbers = f"({KPA_PER_MPA * x[STRENGTH]:.4g} + {compression:.3g}) × {modulus:.3g}"
    yield Step(tr("Moment capacity"), "Mr = (f + σ) t² / 6", numbers, capacity, "kNm/m", THESIS.cite("7.21"))
    numbers = f"{max(moment, undrained):.3g} / {capacity:.3g}"
    yield Step(tr("Unity check"), "Me / Mr", numbers, float(check.unity_check[index]), source=THESIS.cite("6.50"))
