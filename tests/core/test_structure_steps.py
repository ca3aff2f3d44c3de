"""The steps of a calculation end in the result that the fields hold."""

import math

import pytest

from keringtoets.core import requirements
from keringtoets.core.explanation import Trace
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures import bed_protection, connection, lock_loads, piping
from keringtoets.core.structures.piping import path_join
from keringtoets.core.structures.piping import paths as piping_paths
from keringtoets.core.tables.table import Table

LEVELS = {"outer_level": 3, "inner_level": -0.2, "norm": 1000, "cover_thickness": 1, "soil": "fine_gravel"}
SAND = {"aquifer_thickness": 20, "permeability": 2e-4, "d70": 2.5e-4}
BED = {"stone_size": 0.24, "water_depth": 2.8, "fluctuation": 0.4, "bed_slope": 10, "width": 5, "subsoil_velocity": 1}
LOCK = {"max_mean": 5, "max_decimation": 0.5, "min_mean": 0, "min_decimation": 0.2, "norm": 3000, "floor_level": -3}
LOCK |= {"canal_low": 3, "canal_high": 4, "locking_low": 2, "locking_high": 5}
PIPING_FIELDS = ("piping_head", "piping_critical", "piping_uc", "piping_length")
BED_FIELDS = ("bed_velocity", "q_crit", "bed_scour", "bed_min_length", "bed_min_width", "bed_thickness")


def explained(method, record, paths=(), **options):
    objects = read_objects(Table.of([record]), method.inputs, options)
    objects.traces = [Trace()]
    if paths:
        path_join.attach_paths(
            objects, piping_paths.read_paths(Table.of(paths), []), lambda row: ([0], ""), lambda row: []
        )
    return method.run(objects), objects.traces[0].steps


@pytest.mark.parametrize(
    ("module", "record", "fields"),
    [
        (piping, {**LEVELS, "path_horizontal": 30, "path_vertical": 4}, PIPING_FIELDS),
        (piping, {**LEVELS, "path_horizontal": 30, "path_vertical": 0}, PIPING_FIELDS),
        (piping, {**LEVELS, **SAND, "path_horizontal": 30}, (*PIPING_FIELDS, "piping_factor")),
        (piping, {**LEVELS, "screen_depth": 5}, PIPING_FIELDS),
        *((bed_protection, {**BED, "bed_formula": f}, BED_FIELDS) for f in ("pilarczyk", "shields_jet", "escarameia")),
        (connection, {"delta_load": 0.2, "delta_strength": 0.5}, ("conn_load", "conn_strength", "conn_uc")),
        (lock_loads, LOCK, ("lock_outer", "lock_inner")),
        (requirements, {"norm": 300, "segment_length": 5000}, [r.name for r in requirements.METHOD.results[1:-1]]),
    ],
)
def test_every_result_is_a_step(module, record, fields):
    columns, steps = explained(module.METHOD, record)
    steps = [step for step in steps if not isinstance(step.value, str)]
    values = [step.value for step in steps]
    assert [name for name in fields if columns[name][0] not in values] == []
    assert not any(math.isnan(step.value) or "nan" in step.numbers for step in steps)


def test_the_governing_path_comes_first():
    paths = [{"path": "deep", "screen_depth": 9}, {"path": "shallow", "screen_depth": 4}]
    _, steps = explained(piping.METHOD, LEVELS, paths)
    assert [step.value for step in steps if step.depth == 0] == ["shallow", "deep"]


def test_the_requirement_for_strength_shows_its_factor():
    _, steps = explained(requirements.METHOD, {"norm": 1000}, PURPOSE="design")
    assert "0.001 × 0.02 × 4 / 3" in [step.numbers for step in steps]
