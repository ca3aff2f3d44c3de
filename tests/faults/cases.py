"""Structures and loads for the tests of wrong passes. The curves are made up: a river and an estuary."""

import numpy as np

from support import csv_rows, without

FREQUENCIES = 10.0 ** -np.arange(-1, 8)


def curve(variable, values, **more):
    return [{"variable": variable, "value": v, "frequency": f, **more} for v, f in zip(values, FREQUENCIES.tolist())]


RIVER = curve("h", [3.53, 6.84, 8.37, 9.26, 9.81, 10.23, 10.58, 10.89, 11.17])
SEA_LEVELS = curve("h", [3.04, 3.47, 3.99, 4.58, 5.18, 5.81, 6.46, 7.13, 7.82])
SEA_WAVES = [
    *curve("hs", [0.41, 0.78, 1.13, 1.46, 1.77, 2.06, 2.33, 2.58, 2.81]),
    *curve("tm10", [2.62, 3.41, 4.03, 4.52, 4.94, 5.31, 5.63, 5.92, 6.18]),
]
SEA = [*SEA_LEVELS, *SEA_WAVES]

BASIN = {"basin_area": 500_000, "basin_rise": 1, "q_crit": 10, "bed_width": 5}
INLET = {
    "norm": 3000,
    "n_closure": 1,
    "p_closing": 1e-3,
    "inflow_model": "culvert",
    "flow_area": 2,
    "inner_level": 7,
    **BASIN,
}
GATE = {
    "norm": 3000,
    "crest_level": 6.0,
    "width": 12,
    "q_crit": 0.5,
    "bed_width": 12,
    "basin_area": 1e6,
    "basin_rise": 1,
}
DOOR = {"norm": 3000, "resistance": 72, "stability": 300, "member_level": 5, "inner_level": 5, "hs": 0}
LOCK = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "soil": "moderately_fine_sand"}
RIVER_FLOOD = {"flood_shape": "trapezoid", "storm_hours": 300, "peak_hours": 24, "base_level": 6}


def outcome(row, prefix):
    """The verdict, and the inputs that it asks for."""
    return row[f"{prefix}_verdict"], set(filter(None, (row[f"{prefix}_ask"] or "").split(",")))


def real_loads(name):
    """The first location of a reference file, as the only one."""
    table = csv_rows(name)
    return [without(row, "location", "x", "y") for row in table if row["location"] == table[0]["location"]]
