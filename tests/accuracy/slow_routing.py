"""A flood followed through a basin in many small explicit steps. Shares no code with the plugin.

The courses are those of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018), 3.6 and table 4.
"""

import numpy as np

from accuracy.formulas import G, free_flow, inflow, over_wall, positive

STEPS = 240
STORMS = {"lake": (40, 2), "coast": (44, 2)}  # hours of the base and of the top
TIDE_HOURS, TIDE_LAG = 12.42, 2.5


def course(given, x, peak):
    """The seconds of a step, and for each step the level and the share of the waves at its middle."""
    base, top = STORMS.get(given["flood_shape"], (given["storm_hours"], given.get("peak_hours")))
    hours = base * ((np.arange(STEPS) + 0.5) / STEPS - 0.5)
    rise = np.minimum((base / 2 - np.abs(hours)) / (base / 2 - top / 2), 1)
    calm = given["base_level"] + given.get("tidal_range", 0) / 2 * np.cos(2 * np.pi * (hours - TIDE_LAG) / TIDE_HOURS)
    set_up = positive(np.min((np.atleast_1d(peak)[:, None] - calm) / rise, axis=1))
    levels = (np.minimum(level + set_up * share, peak) for level, share in zip(calm, rise))
    return 3600 * base / STEPS * x["storm_hours"] / given["storm_hours"], zip(levels, rise)


def through(x, outside, inside):
    """4.9 to 4.11, in either direction."""
    if x["inflow_model"] == "culvert":
        head = outside - inside
        return np.sign(head) * positive(x["m_culvert"]) * x["flow_area"] * np.sqrt(2 * G * np.abs(head))
    sill = x["sill_level"]
    upper, lower = positive(np.maximum(outside, inside) - sill), positive(np.minimum(outside, inside) - sill)
    drowned = x["m_drowned"] * lower * np.sqrt(2 * G * (upper - lower))
    return np.sign(outside - inside) * x["width"] * np.where(upper < 1.5 * lower, drowned, free_flow(x, upper))


def routed(given, x, peak, hs, angle):
    """The highest rise of the basin, and the highest inflow. The basin does not hold back what comes over a wall."""
    seconds, moments = course(given, x, peak)
    per_discharge = seconds / (x["m_storage"] * x["basin_area"])
    if x.get("inflow_model", "wall") == "wall":
        volume = sum(inflow(x, level, share * hs, angle) for level, share in moments)
        return volume * per_discharge, inflow(x, peak, hs, angle)
    inside, highest, strongest = x["inner_level"], x["inner_level"], None

    def after(outside, discharge, share):
        gap = np.abs(outside - inside)  # no step passes the outside level
        return np.maximum(inside + np.clip(share * discharge * per_discharge, -gap, gap), x["inner_level"])

    before = None
    for outside, _ in moments:  # the midpoint rule
        first = through(x, outside, inside)
        strongest = first if strongest is None else strongest  # the flood may start above the basin
        halfway = after(outside, first, 0.5)
        discharge = through(x, outside, halfway)
        catches_up = np.abs(first * per_discharge) >= np.abs(outside - inside)
        was, inside = inside, after(outside, np.where(catches_up, first, discharge), 1)
        highest, strongest = np.maximum(highest, inside), np.maximum(strongest, (inside - was) / per_discharge)
        if x["inflow_model"] == "sill":
            now = outside - x["sill_level"], outside + 0.5 * x["sill_level"] - 1.5 * halfway
            strongest, before = np.maximum(strongest, at_jump(x, before or now, now)), now
    return highest - x["inner_level"], strongest


def at_jump(x, before, now):
    """The inflow where it jumps between 4.9 and 4.10. Each moment gives the depth, and how far the flow is free."""
    jumps = (before[1] > 0) != (now[1] > 0)
    depth = positive(before[0] + (now[0] - before[0]) * before[1] / np.where(jumps, before[1] - now[1], np.inf))
    drowned = x["m_drowned"] * depth / 1.5 * np.sqrt(2 * G * depth / 3)
    return jumps * x["width"] * np.maximum(free_flow(x, depth), drowned)


def fails(given, x, h, hs, period, angle, eroding):
    """As `formulas.fails`. `given` holds the means of `x`."""
    rise, discharge = routed(given, x, h, hs, angle)
    failing = (rise > x["basin_rise"]) | (eroding & (discharge > x["q_crit"] * x["bed_width"]))
    if "q_gates" in x:
        failing = failing | (over_wall(x, x["crest_level"], h, hs, angle) > x["q_gates"])
    return failing
