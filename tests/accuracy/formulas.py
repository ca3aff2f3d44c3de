"""Whether a structure fails in a given flood, as the publications write it. Shares no code with the plugin.

Equations are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018). `x` holds the structure's properties.
"""

import numpy as np

G, WATER = 9.81, 9.81
# Lognormal or not, and the default spread as a standard deviation or as a coefficient of variation.
SPREADS = {
    "width": (False, "sd", 0.05),
    "flow_area": (True, "sd", 0.01),
    "sill_level": (False, "sd", 0.10),
    "inner_level": (False, "sd", 0.10),
    "crest_level": (False, "sd", 0.05),
    "open_crest": (False, "sd", 0.05),
    "abutment_level": (False, "sd", 0.05),
    "critical_level": (False, "sd", 0.0),
    "basin_area": (True, "cv", 0.10),
    "basin_rise": (True, "sd", 0.10),
    "storm_hours": (True, "cv", 0.25),
    "q_crit": (True, "cv", 0.15),
    "bed_width": (True, "sd", 0.05),
    "m_storage": (True, "sd", 0.20),
    "m_overflow": (False, "sd", 0.03),
    "m_drowned": (False, "cv", 0.10),
    "m_overtop": (True, "sd", 0.06),
    "m_culvert": (False, "sd", 0.20),
    "resistance": (True, "cv", 0.10),
    "stability": (True, "cv", 0.10),
    "m_load": (False, "sd", 0.05),
}


def positive(value):
    return np.maximum(value, 0)


def over_wall(x, crest, h, hs, angle):
    """5.8 to 5.15, per metre."""
    hs = hs * np.where(angle <= 80, 1, positive(110 - angle) / 30) + 1e-12
    oblique = np.where(angle <= 20, 1, np.maximum(np.cos(np.radians(angle - 20)), 0.7))
    waves = x["m_overtop"] * np.sqrt(G * hs**3) * np.exp(-3 * positive(crest - h) / (hs * oblique))
    return waves + free_flow(x, h - crest)


def free_flow(x, depth):
    return x["m_overflow"] * 0.55 * positive(depth) * np.sqrt(G * positive(depth))


def over_sill(x, h):
    """4.9 and 4.10, per metre: the most that flows in while the water rises to h."""
    sill, inner = x["sill_level"], x["inner_level"]
    free_from = 1.5 * inner - 0.5 * sill
    drowned = x["m_drowned"] * positive(inner - sill) * np.sqrt(2 * G * positive(np.minimum(h, free_from) - inner))
    return np.maximum(drowned, np.where(h >= free_from, free_flow(x, h - sill), 0))


def inflow(x, h, hs, angle):
    model = x.get("inflow_model")
    if model == "culvert":
        return x["m_culvert"] * x["flow_area"] * np.sqrt(2 * G * positive(h - x["inner_level"]))
    if model == "sill":
        return x["width"] * over_sill(x, h)
    if model == "wall":
        return x["width"] * over_wall(x, x["open_crest"], h, hs, angle)
    total = x["openings"] * x["width"] * over_wall(x, x["crest_level"], h, hs, angle)
    if "abutment_level" in x:
        total = total + x["abutment_width"] * over_wall(x, x["abutment_level"], h, hs, angle)
    return total


def goda(x, h, hs, period, angle):
    """Appendix D: p1, p3 and eta."""
    wet = h > x["sill_level"]
    d = np.where(wet, h - x["sill_level"], 1)
    depth = d + x.get("toe_height", 0)
    height = np.minimum(2.2 * hs, 0.9 * depth) + 1e-12
    deep = 4 * np.pi**2 * depth / (G * (1.1 * period + 1e-6) ** 2)
    kh = deep / np.sqrt(np.tanh(deep))
    for _ in range(3):
        tanh = np.tanh(kh)
        kh = kh - (kh * tanh - deep) / (tanh + kh * (1 - tanh**2))
    length, kh = 2 * np.pi * depth / kh, np.minimum(kh, 100)
    alpha = 0.6 + 0.5 * (2 * kh / np.sinh(2 * kh)) ** 2
    cosine = np.cos(np.radians(angle))
    if "toe_height" in x:
        berm, mound = x["berm_width"] / length - 0.12, 0.4 - d / depth
        delta_11, delta_22 = 0.93 * berm + 0.36 * mound, -0.36 * berm + 0.93 * mound
        delta_1 = np.clip(np.where(delta_11 <= 0, 20, 15) * delta_11, -100, 100)
        delta_2 = np.clip(np.where(delta_22 <= 0, 4.9, 3.0) * delta_22, -100, 100)
        impulse = np.where(delta_2 <= 0, np.cos(delta_2), np.cosh(delta_2) ** -0.5) / np.cosh(delta_1)
        alpha_2 = np.minimum((1 - d / depth) * (height / d) ** 2 / 3, 2 * d / height)
        alpha = alpha + np.maximum(alpha_2, np.minimum(height / d, 2) * impulse) * cosine**2
    p1 = 0.5 * (1 + cosine) * alpha * WATER * height * wet
    return p1, p1 * (1 - d / depth * (1 - 1 / np.cosh(kh))), 0.75 * (1 + cosine) * height + 1e-12


def wall_load(x, h, hs, period, angle):
    """The net pressure at the member, or under the quadratic model that pressure summed up to the crest."""
    p1, p3, eta = goda(x, h, hs, period, angle) if np.any(hs) else (0, 0, 1)

    def outside(z):
        under = p1 + (p3 - p1) * np.minimum((h - z) / np.maximum(h - x["sill_level"], 1e-9), 1) + WATER * (h - z)
        return np.where(z < h, under, p1 * positive(1 - (z - h) / eta))

    def net(z):
        return outside(z) - WATER * positive(x["inner_level"] - z)

    if x["load_model"] == "linear":
        return net(x["member_level"])
    # The pressure is straight between these levels, so the trapezoidal rule is exact.
    bottom, top = x["member_level"], x["crest_level"]
    kinks = np.broadcast_arrays(bottom, x["sill_level"], x["inner_level"], h, h + eta, top)
    z = np.sort(np.clip(kinks, bottom, top), axis=0)
    pressure = net(z)
    return np.sum(np.diff(z, axis=0) * (pressure[1:] + pressure[:-1]) / 2, axis=0)


def fails(x, h, hs, period, angle, eroding):
    """With `eroding`, the structure collapses once its bed protection has failed."""
    if "critical_level" in x:
        return h > x["critical_level"]
    if "resistance" in x:
        return x["m_load"] * wall_load(x, h, hs, period, angle) > np.minimum(
            x["resistance"], x.get("stability", np.inf)
        )
    discharge = inflow(x, h, hs, angle)
    failing = discharge * x["storm_hours"] * 3600 > x["m_storage"] * x["basin_area"] * x["basin_rise"]
    if eroding:
        failing = failing | (discharge > x["q_crit"] * x["bed_width"])
    if "q_gates" in x:
        failing = failing | (over_wall(x, x["crest_level"], h, hs, angle) > x["q_gates"])
    return failing
