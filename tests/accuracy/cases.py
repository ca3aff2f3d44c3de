"""Seeded random structures, each with loads of its own."""

from dataclasses import dataclass, replace
from importlib import import_module
from itertools import product

import numpy as np

from accuracy import formulas, slow_routing, storm_models
from accuracy.slow import angle_of, on_curve, waves_at

MECHANISMS = ("closure", "height", "strength")
WAVES = ("none", "correlated", "independent", "joint")
KINDS = tuple(product(MECHANISMS, WAVES))
# Their references are far slower.
SLOW_KINDS = (*product(MECHANISMS[:2], ["routed"]), *product(MECHANISMS, ["statistics"]))
DECADE = np.log(10)


@dataclass(frozen=True)
class Case:
    mechanism: str
    waves: str
    structure: dict
    curves: dict  # by variable: log frequencies and values
    direction: object = None
    states: object = None  # rows of h, hs, tm10, direction and frequency
    statistics: object = None  # as of a database

    def loads(self, location):
        if self.states is not None:
            names = ("h", "hs", "tm10", "direction", "frequency")
            return [{"location": location, **dict(zip(names, state))} for state in self.states.tolist()]
        rows = [
            {
                "location": location,
                "variable": name,
                "value": value,
                "frequency": np.exp(log),
                "direction": self.direction,
            }
            for name, curve in self.curves.items()
            for log, value in zip(*curve)
        ]
        if self.statistics:
            rows = [{**row, "joint_statistics": "" if i else self.statistics.packed} for i, row in enumerate(rows)]
        return rows

    def changed(self, **values):
        return replace(self, structure={**self.structure, **values})


def assess(cases):
    """The plugin's results for cases of one mechanism, computed in one run."""
    method = import_module(f"keringtoets.core.structures.{cases[0].mechanism}").METHOD
    records = [{**case.structure, "load_location": f"at{i}"} for i, case in enumerate(cases)]
    results = method(
        records, [row for i, case in enumerate(cases) for row in case.loads(f"at{i}")], TRUST_DEFAULTS=True
    )
    return [{name.removeprefix(f"{cases[0].mechanism}_"): value for name, value in row.items()} for row in results]


def case(number, kind=None):
    """Its mean structure fails at a flood of random rarity, which spreads beta over 0 to 7."""
    random = np.random.default_rng([2017, number])
    mechanism, waves = kind or KINDS[number % len(KINDS)]
    has_waves = number % 2 if waves == "routed" else waves != "none"
    made = Case(mechanism, waves, {"norm": 1000, "n_closure": 4}, curves(random, has_waves), random.uniform(0, 360))
    if waves == "statistics":
        size = (10, 8, 16) if number % 4 < 3 else (20, 16, 24)
        found = storm_models.made_up("lake" if number % 2 else "coast", random, size)
        made = replace(made, curves=found.curves, direction=270, statistics=found)
    if waves != "none" and random.random() < 0.8:
        made = made.changed(orientation=(made.direction + random.uniform(-110, 110)) % 360)
    if waves == "joint":
        made = replace(made, states=states(random, made))
    elif waves == "independent":
        made = made.changed(wave_dependence=waves)

    rarity = -DECADE * random.uniform(-0.5, 8 if mechanism == "closure" else 11)
    own_waves = waves_at(made, rarity / 3 if waves == "independent" else rarity)
    flood = float(on_curve(made.curves["h"], rarity)), *own_waves, angle_of(made, made.direction)
    made = made.changed(**{"closure": closure, "height": height, "strength": strength}[mechanism](random, *flood))
    if (mechanism, waves) == ("closure", "routed") and number % 4 == 0:
        made = replace(made, structure={"norm": 1000, "n_closure": 4, **drowning_sill(random, flood[0])})
    elif waves == "routed" and "basin_area" in made.structure:
        made = made.changed(**routed(random, made.structure, *flood))
    for name in list(made.structure):
        if name in formulas.SPREADS and random.random() < 0.2:
            _, kind_of_spread, default = formulas.SPREADS[name]
            made = made.changed(**{f"{kind_of_spread}_{name}": default * random.choice([0, 0.5, 1.5, 2])})
    return made


def spread(random, low, high):
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def curves(random, waves):
    """From a lake's few centimetres a decade to a coast's metre, with a kink at every point."""
    logs = DECADE * np.array([1.0, 0, -1, -2, -3, -4, -5, -6])

    def rising(start, step):
        return logs, start + np.cumsum(step * random.uniform(0.6, 1.4, len(logs)))

    made = {"h": rising(random.uniform(0, 8), spread(random, 0.1, 0.9))}
    if waves:
        hs = spread(random, 0.1, 0.8)
        made["hs"] = rising(hs, hs * random.uniform(0.1, 0.4))
        made["tm10"] = logs, random.uniform(3, 5) * np.sqrt(made["hs"][1])
    return made


def states(random, made):
    """Storms that scatter around the curves, in a table that is either short or long enough for the wave grid."""
    count = random.choice([40, 210])
    logs = np.sort(random.uniform(-12 * DECADE, DECADE, count))
    hs, tm10 = waves_at(made, logs * random.uniform(0.3, 1, count))
    directions = (made.direction + random.normal(0, 40, count)) % 360
    return np.column_stack([on_curve(made.curves["h"], logs), hs, tm10, directions, np.diff(np.exp(logs), prepend=0)])


def hinterland(random, x, h, hs, angle):
    """Storage and bed protection that both fail near the flood's inflow, so that they often compete."""
    discharge = max(float(formulas.inflow(x, h, hs, angle)), 0.02)
    storage, bed = random.permutation([discharge, discharge * spread(random, 1, 3)])
    hours, rise, width = random.choice([6, 6, 24]), random.uniform(0.3, 2), random.uniform(2, 20)
    x = x | {"storm_hours": hours, "m_storage": 1.0, "basin_rise": rise, "basin_area": storage * hours * 3600 / rise}
    return x | {"bed_width": width, "q_crit": bed / width, "p_erosion": random.choice([1, 1, 0.3, 0.01])}


def routed(random, x, h, hs, period, angle):
    """A river flood, a storm on a lake, or one with a tide, and a basin and a bed that both fail near that flood."""
    inner = x.get("inner_level", h - 1)
    x = x | {"flood_shape": str(random.choice(["trapezoid", "trapezoid", "lake", "coast"]))}
    x |= {"base_level": inner - random.uniform(0, 2), "basin_rise": (h - inner) * random.uniform(0.2, 0.8)}
    if x["flood_shape"] == "trapezoid":
        x |= {"storm_hours": random.uniform(200, 800), "peak_hours": random.uniform(5, 100)}
    elif x["flood_shape"] == "coast":
        x |= {"tidal_range": random.uniform(1, 3), "base_level": x["base_level"] - 1}
    areas = np.geomspace(1e2, 1e10, 81)
    rises, discharges = np.broadcast_arrays(*slow_routing.routed(x, x | {"basin_area": areas}, h, hs, angle))
    first = np.argmax(rises < x["basin_rise"])
    storage, bed = random.permutation([1, spread(random, 1, 3)])
    return x | {"basin_area": storage * areas[first], "q_crit": bed * max(discharges[first], 0.02) / x["bed_width"]}


def drowning_sill(random, h):
    """The basin drowns it while the flood still rises, and the bed protection fails under the peak just before that.

    There is no tide, with which a higher flood may strain the bed less: the reference would not find the lowest.
    """
    inner = h - random.uniform(1.5, 3)
    x = {"p_closing": spread(random, 1e-5, 1e-2), "p_open": 1, "openings": 1, "inflow_model": "sill"}
    x |= {"inner_level": inner, "sill_level": inner + random.uniform(0.3, 0.9), "width": spread(random, 2, 10)}
    x |= {"m_overflow": 1.1, "m_drowned": 1.0, "m_storage": 1.0, "basin_rise": h - inner + 1}
    x |= {"flood_shape": str(random.choice(["lake", "trapezoid"])), "base_level": inner - random.uniform(0, 1)}
    x |= {"storm_hours": 40} if x["flood_shape"] == "lake" else {"storm_hours": 400, "peak_hours": 20}
    x |= {"basin_area": x["width"] * x["storm_hours"] * spread(random, 50, 200), "bed_width": x["width"]}
    return x | {"q_crit": slow_routing.routed(x, x, h, 0, 0)[1].item() / x["bed_width"]}


def wall(random, crest, h, hs):
    level = h - random.uniform(0.05, 0.5) + hs * random.uniform(0, 1.5)
    return {crest: level, "width": spread(random, 2, 30), "m_overflow": 1.1, "m_overtop": 0.09}


def closure(random, h, hs, period, angle):
    x = {"p_closing": spread(random, 1e-5, 1), "p_open": random.choice([1, 0.5]), "openings": random.integers(1, 4)}
    model = random.choice(["culvert", "sill", "wall", "level"], p=[0.1, 0.1, 0.8, 0] if hs else [0.35, 0.35, 0.2, 0.1])
    if model == "level":
        return {**x, "critical_level": h, "sd_critical_level": random.uniform(0.05, 0.4)}
    x["inflow_model"], inner = str(model), h - spread(random, 0.2, 2.5)
    if model == "culvert":
        x |= {"inner_level": inner, "flow_area": spread(random, 0.3, 10), "m_culvert": random.uniform(0.7, 1.1)}
    elif model == "sill":
        x |= {"inner_level": inner, "sill_level": inner - random.uniform(-0.15, 4), "width": spread(random, 1, 15)}
        if hs:  # under waves a dry sill is a wall
            x["sill_level"] = min(x["sill_level"], inner - 0.01)
        x |= {"m_overflow": 1.1, "m_drowned": 1.0}
    else:
        x |= wall(random, "open_crest", h, hs)
    return hinterland(random, x, h, hs, angle)


def height(random, h, hs, period, angle):
    x = {**wall(random, "crest_level", h, hs), "openings": random.integers(1, 4)}
    if random.random() < 0.25:
        x |= {"abutment_level": x["crest_level"] + random.uniform(-0.1, 0.5), "abutment_width": spread(random, 3, 40)}
    if random.random() < 0.25:
        x["q_gates"] = max(float(formulas.over_wall(x, x["crest_level"], h, hs, angle)), 1e-3) * spread(random, 0.5, 2)
    return hinterland(random, x, h, hs, angle)


def strength(random, h, hs, period, angle):
    inner = h - random.uniform(1, 6)
    sill = inner - random.uniform(0.5, 4)
    x = {"load_model": str(random.choice(["linear", "quadratic"])), "m_load": 1.0, "inner_level": inner}
    x |= {"sill_level": sill, "crest_level": h + random.uniform(-0.4, 2), "member_level": random.uniform(sill, h - 0.9)}
    if hs and random.random() < 0.2:
        x |= {"toe_height": random.uniform(0.3, 3), "berm_width": random.uniform(0, 10)}
    x["resistance"] = float(formulas.wall_load(x, h, hs, period, angle)) * spread(random, 1, 1.4)
    if random.random() < 0.4:
        x["stability"] = x["resistance"] * spread(random, 0.8, 1.4)
    return x
