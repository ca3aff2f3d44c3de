"""The probability of strength by plain quadrature, sharing no code with the plugin."""

from itertools import product

import numpy as np
from scipy import special, stats

G, WATER = 9.81, 9.81


def goda(level, hs, tm10, angle, sill, toe=0.0, berm=0.0, water=WATER):
    """eta, p1 and p3, as in Goda's and Takahashi's own notation."""
    d = np.maximum(level - sill, 1e-6)
    h = d + toe
    height = np.where(level > sill, np.clip(2.2 * hs, 1e-12, 0.9 * h), 1e-12)
    deep = G * np.maximum(1.1 * tm10, 0.01) ** 2 / (2 * np.pi)
    length = np.minimum(deep, np.sqrt(2 * np.pi * deep * h))
    for _ in range(25):
        length = (length + deep * np.tanh(2 * np.pi * h / length)) / 2
    kh = np.minimum(2 * np.pi * h / length, 100)
    a1 = 0.6 + 0.5 * (2 * kh / np.sinh(2 * kh)) ** 2
    a2 = np.minimum((h - d) / (3 * h) * (height / d) ** 2, 2 * d / height)
    a3 = 1 - d / h * (1 - 1 / np.cosh(kh))
    d11 = 0.93 * (berm / length - 0.12) + 0.36 * ((h - d) / h - 0.6)
    d22 = -0.36 * (berm / length - 0.12) + 0.93 * ((h - d) / h - 0.6)
    d1, d2 = np.minimum(np.where(d11 <= 0, 20, 15) * d11, 100), np.where(d22 <= 0, 4.9, 3.0) * d22
    ai1 = np.where(d2 <= 0, np.cos(d2) / np.cosh(d1), 1 / (np.cosh(d1) * np.sqrt(np.cosh(np.abs(d2).clip(0, 100)))))
    cos = np.cos(np.radians(angle))
    p1 = 0.5 * (1 + cos) * (a1 + np.maximum(a2, np.minimum(height / d, 2) * ai1) * cos**2) * water * height
    return 0.75 * (1 + cos) * height, p1, a3 * p1


def net_load(s, level, hs, tm10, angle, inner, sill, crest):
    eta, p1, p3 = goda(level, hs, tm10, angle, sill, s.get("toe_height", 0), s.get("berm_width", 0))

    def pressure(z):
        below = p3 + (p1 - p3) * np.clip((z - sill) / np.maximum(level - sill, 1e-6), 0, 1)
        waves = np.where(z <= level, below, p1 * np.maximum(1 - (z - level) / np.maximum(eta, 1e-9), 0))
        return waves + WATER * (np.maximum(level - z, 0) - max(inner - z, 0))

    if s.get("load_model") != "quadratic":
        return pressure(s["member_level"])
    step = (crest - s["member_level"]) / 40
    return step * sum(pressure(s["member_level"] + step * (i + 0.5)) for i in range(40))


def _nodes(count):
    u, weights = special.roots_hermitenorm(count)
    return list(zip(u, weights / weights.sum()))


def _weaker_than(s, load):
    """P(min(resistance, stability) < m_load x load)."""
    total = 0
    for u, weight in _nodes(21):
        log_holds = 0
        for name in {"resistance", "stability"} & set(s):
            sd = np.sqrt(np.log1p(s.get(f"cv_{name}", 0.1) ** 2))
            ratio = np.maximum(load * (1 + 0.05 * u), 1e-9) / s[name]
            log_holds = log_holds + special.log_ndtr(-np.log(ratio) / sd - sd / 2)
        total = total - weight * np.expm1(log_holds)
    return total


def _curve(loads, variable):
    """The value at a log frequency: straight between the points and past them."""
    points = [r for r in loads if r["variable"] == variable]
    values = np.array([float(r["value"]) for r in points])
    logs = np.log([float(r["frequency"]) if "frequency" in r else -np.log1p(-float(r["probability"])) for r in points])
    start = np.sum(logs == logs[0]) - 1
    values, logs = values[start:], logs[start:]
    slopes = np.diff(values)[[0, -1]] / np.diff(logs)[[0, -1]]
    return lambda f: (
        np.interp(-f, -logs, values) + slopes[0] * np.maximum(f - logs[0], 0) + slopes[1] * np.minimum(f - logs[-1], 0)
    )


def beta(s, loads, dependence="correlated"):
    """The reliability index of structure `s`, with the default spreads."""
    if dependence == "joint":
        h, hs, tm10, direction, frequency = (
            np.array([float(r[name]) for r in loads]) for name in ("h", "hs", "tm10", "direction", "frequency")
        )
        angle = direction - s["orientation"]
    else:
        logs = np.linspace(np.log(705), -38, 500)
        h, angle = _curve(loads, "h")(logs), 0
        chances = -np.expm1(-np.exp(np.r_[logs[0], (logs[1:] + logs[:-1]) / 2]))
        chances = -np.diff(np.r_[chances, 0])  # that the year's highest level is h
        low = np.linspace(min(s["sill_level"], h[0]), h[0], 100 if "toe_height" in s else 0)  # passed every tide
        h, chances, waves = np.r_[low, h], np.r_[0 * low, chances], np.r_[0 * low + logs[0], logs]
        if dependence == "independent":
            u = np.linspace(-4, 8.5, 126)
            waves, chances = np.log(-special.log_ndtr(u))[:, None], chances * stats.norm.pdf(u)[:, None] * 0.1
        calm = not any(r["variable"] == "hs" for r in loads)
        hs, tm10 = (0 * waves if calm else _curve(loads, name)(waves) for name in ("hs", "tm10"))

    limits = np.geomspace(1, 20_000, 4000)
    log_weaker = np.log(np.maximum(_weaker_than(s, limits), 1e-300))
    pf = 0
    crests = _nodes(2 if s.get("load_model") == "quadratic" else 1)
    for (a, wa), (b, wb), (c, wc) in product(_nodes(3), _nodes(2), crests):
        shape = s["inner_level"] + 0.1 * a, s["sill_level"] + 0.1 * b, s["crest_level"] + 0.05 * c
        load = net_load(s, h, hs, tm10, angle, *shape)
        if dependence == "joint":
            order = np.argsort(-load)
            load, chances = load[order], np.diff(np.r_[0, -np.expm1(-np.cumsum(frequency[order]))])
        else:
            load = np.maximum.accumulate(load, axis=-1)  # a flood passes every level on its way up
        pf += wa * wb * wc * np.sum(chances * np.exp(np.interp(load, limits, log_weaker)))
    return -special.ndtri(pf)


def beta_in_flood_waves(s, states):
    """On the joint statistics of a database, for a wall whose levels are certain, but for that of the sill."""
    model, limits = states.model, np.geomspace(1, 20_000, 1500)
    chances, classes = np.diff(np.r_[0, _weaker_than(s, limits)]), model.blocks.shape[1]
    middles, pf = limits * (limits[0] / limits[1]) ** 0.5, 0
    counts = 7 if model.level_sd.any() else 1, 6, 3, 3 if s["sd_sill_level"] else 1
    for (a, wa), (b, wb), (c, wc), (d, wd) in product(*map(_nodes, counts)):
        c = model.correlation * b + np.sqrt(1 - model.correlation**2) * c
        hs = states.hs * (model.height_factor.mean + model.height_factor.sd * b)
        tm10 = states.tm10 * (model.period_factor.mean + model.period_factor.sd * c)
        flood = states.h + model.level_sd * a, hs, tm10, states.direction - s["orientation"]
        load = net_load(s, *flood, s["inner_level"], s["sill_level"] + s["sd_sill_level"] * d, s["crest_level"])
        in_a_block = np.zeros((classes, len(limits) + 1))
        np.add.at(in_a_block, (model.slow, np.searchsorted(middles, load)), model.chance)
        in_a_block = np.minimum(in_a_block[:, :0:-1].cumsum(axis=1)[:, ::-1], 1 - 1e-12)
        frequency = model.peaks @ (1 - np.exp(model.blocks @ np.log1p(-in_a_block)))
        pf += wa * wb * wc * wd * chances @ -np.expm1(-frequency)
    return -special.ndtri(pf)
