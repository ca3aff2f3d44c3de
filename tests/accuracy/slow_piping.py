"""Piping under a dike by brute force, from the limit states as they are printed. Shares no code with the plugin."""

from typing import NamedTuple

import numpy as np

from accuracy import slow

# The default spread of each variable, as a standard deviation or as a coefficient of variation.
SPREADS = {
    "seepage_length": ("cv", 0.10),
    "exit_level": ("sd", 0.10),
    "cover_thickness": ("sd", 0.5),
    "cover_weight": ("cv", 0.05),
    "damping": ("sd", 0.10),
    "aquifer_thickness": ("sd", 0.5),
    "permeability": ("cv", 0.50),
    "d70": ("cv", 0.12),
    "heave_gradient": ("sd", 0.10),
    "m_uplift": ("sd", 0.10),
    "m_sellmeijer": ("sd", 0.12),
}
MEANS = {"heave_gradient": 0.5, "m_uplift": 1, "m_sellmeijer": 1}
SHIFTS = {"cover_weight": 10}


class Dike(NamedTuple):
    fields: dict
    curve: tuple  # log frequencies, from common to rare, and their levels

    def loads(self, location):
        return [
            {"location": location, "variable": "h", "value": value, "frequency": np.exp(log)}
            for log, value in zip(*self.curve)
        ]


def moments(fields, name):
    mean, (kind, spread) = {**MEANS, **fields}[name], SPREADS[name]
    return mean, fields.get(f"{kind}_{name}", spread) * (mean if kind == "cv" else 1)


def drawn(fields, u):
    x = {}
    for name, normal in zip(SPREADS, u.T):
        (mean, sd), shift = moments(fields, name), SHIFTS.get(name, 0)
        if name == "exit_level" or not mean:
            x[name] = mean + sd * normal * (name == "exit_level")
        else:
            sigma = np.sqrt(np.log(1 + (sd / (mean - shift)) ** 2))
            x[name] = shift + np.exp(np.log(mean - shift) - sigma**2 / 2 + sigma * normal)
    return x


def critical_head(length, thickness, permeability, d70):
    resistance = (26 - 9.81) / 9.81 * 0.25 * np.tan(np.radians(37))
    scale = 2.08e-4 / (1.33e-6 * permeability / 9.81 * length) ** (1 / 3) * (d70 / 2.08e-4) ** 0.4
    return (
        length * resistance * scale * 0.91 * (thickness / length) ** (0.28 / ((thickness / length) ** 2.8 - 1) + 0.04)
    )


def failure_test(x):
    """A function that tells for an outside level whether all three limit states are negative."""
    cover = x["cover_thickness"]
    resisted = x["m_sellmeijer"] * critical_head(
        x["seepage_length"], x["aquifer_thickness"], x["permeability"], x["d70"]
    )

    def fails(h):
        excess = x["damping"] * (h - x["exit_level"])
        lifts = excess > x["m_uplift"] * cover * (x["cover_weight"] - 9.81) / 9.81
        return lifts & (excess > x["heave_gradient"] * cover) & (h - x["exit_level"] - 0.3 * cover > resisted)

    return fails


def yearly_chance(dike, u):
    fails = failure_test(drawn(dike.fields, u))
    stands, falls = np.full(len(u), slow.MOST_FLOODS), np.full(len(u), float(slow.RAREST))
    for _ in range(16):
        middle = (stands + falls) / 2
        failing = fails(slow.on_curve(dike.curve, middle))
        stands, falls = np.where(failing, stands, middle), np.where(failing, middle, falls)
    return -np.expm1(-np.exp((stands + falls) / 2))


def reliability(dike, error=0.0015):
    """Beta and its standard error."""
    return slow.sampled_reliability(lambda u: yearly_chance(dike, u), len(SPREADS), error)


def random_dike(number, bent=True):
    """With its exit level such that the mean dike fails in a flood of random rarity. Every fifth has no cover."""
    random = np.random.default_rng([2016, number])

    def between(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    fields = {
        "seepage_length": between(25, 250),
        "cover_thickness": between(0.3, 10) if number % 5 else 0,
        "cover_weight": random.uniform(11, 20),
        "damping": random.uniform(0.3, 1),
        "aquifer_thickness": between(3, 70),
        "permeability": between(5e-5, 1.2e-3),
        "d70": between(1.5e-4, 4.5e-4),
        "cv_permeability": random.uniform(0.2, 0.8),
    }
    logs = np.log(10) * np.arange(1.0, -7, -1)
    steps = between(0.2, 1) * (random.uniform(0.6, 1.4, len(logs)) if bent else np.ones(len(logs)))
    curve = logs, np.cumsum(steps)
    fails, heads = failure_test({**MEANS, **fields, "exit_level": 0}), np.linspace(0, 35, 3500)
    level = slow.on_curve(curve, np.log(10) * random.uniform(-16, 0))
    return Dike({**fields, "exit_level": float(level - heads[fails(heads).argmax()])}, curve)
