"""Seeded random structures that fail, with all their facts stated. Knowing less about one never makes it pass."""

from functools import cache

import numpy as np
import pytest

from faults.cases import RIVER, SEA, real_loads
from keringtoets.core.assessment.verdicts import usage as usage_of
from keringtoets.core.structures import closure, height, piping, strength
from support import assess, layer, saved, without

METHODS = {
    "closure": closure.METHOD,
    "height": height.METHOD,
    "strength": strength.METHOD,
    "structure_piping": piping.METHOD,
}
LOADS = {"river": RIVER, "coast": SEA}
REAL_LOADS = {"river": "loads/waal_38-1.csv", "coast": "loads/westerschelde_30-4.csv"}
FLOOD_LEVEL = {"river": 10.0, "coast": 5.5}
LOOK_ALIKES = {"doorstroombreedte": 0.1, "kwelweglengtetekort": 400, "signaleringspeil": 4.2, "waterstand": 0.5}
LOOK_ALIKES |= {"sluitpeil": 1.1, "openingspeil": 0.9, "hoogtebinnenonderkantbov": 30, "indicatiewaterkerend": "Ja"}
COUNT = 40

each_case = pytest.mark.parametrize(("name", "system"), [(name, system) for name in METHODS for system in LOADS])


def structure(name, system, random):
    pick, between, flood = lambda *values: values[random.integers(len(values))], random.uniform, FLOOD_LEVEL[system]
    fields = {"norm": pick(1000, 3000, 10_000), "water_system": system, "inner_level": flood - between(1.5, 3)}
    if system == "river":
        fields |= {"hs": 0, "storm_hours": between(50, 400)}
    basin = {"basin_area": 10 ** between(5, 7), "basin_rise": between(0.3, 1.5), "q_crit": between(0.2, 6)}
    basin |= {"bed_width": between(3, 12), "width": between(2, 10), "p_erosion": pick(1, 0.3)}
    if name == "closure":
        fields |= {
            **basin,
            "n_closure": 2,
            "inflow_model": pick("culvert", "sill", "wall"),
            "flow_area": between(0.5, 4),
        }
        fields |= {
            "sill_level": flood - between(0.5, 4),
            "open_crest": flood - between(0, 1.5),
            "p_repair": pick(1, 0.5),
        }
        gate = {
            "gate_type": pick("lock_gate", "slide_gate"),
            "needs_generator": pick("yes", "no"),
            "obstacle_risk": "yes",
        }
        direct = {"p_closing": 10 ** between(-4.5, -2), "openings": pick(1, 3), "common_cause": pick(0, 0.8)}
        return fields | pick(gate, direct)
    if name == "height":
        fields |= {**basin, "crest_level": flood + between(-0.8, 1.2), "n_height": pick(1, 2, 3)}
        return fields | {"q_gates": between(1, 3), "wind_factor": pick("yes", "no")}
    if name == "strength":
        load = 10 * (flood - fields["inner_level"]) + (25 if system == "coast" else 0)
        fields |= {
            "member_level": fields["inner_level"],
            "sill_level": flood - 8,
            "water_weight": 10.05 if system == "coast" else 9.81,
        }
        fields |= {"resistance": load * between(1, 2.6), "stability": load * between(1.2, 4)}
        return fields | {"material": pick("steel", "concrete", "timber", "masonry")}
    fields |= {
        "n_piping": 3,
        "soil": pick("moderately_fine_sand", "very_coarse_sand"),
        "pile_foundation": pick("yes", "no"),
    }
    lane = {"path_vertical": between(2, 12), "path_horizontal": between(10, 50)}
    level = {"path_vertical": 0, "path_horizontal": between(15, 70), "path_straight": pick("yes", "no")}
    level |= {
        "aquifer_thickness": between(5, 50),
        "permeability": 10 ** between(-4.5, -3.1),
        "d70": between(1.6e-4, 4e-4),
    }
    return fields | pick(lane, level | {"schematisation_factor": between(1, 1.3)})


def verdicts(name, records, loads):
    method = METHODS[name]
    return [row[f"{method.prefix}_verdict"] for row in assess(name, records, LOADS=loads, CARRY_ON=True)]


@cache
def drawn(name, system):
    random = np.random.default_rng([12, list(METHODS).index(name), len(system)])
    return [structure(name, system, random) for _ in range(COUNT)]


def loads_of(system, real):
    return real_loads(REAL_LOADS[system]) if real else LOADS[system]


@cache
def failing(name, system, real):
    """Those that fail most narrowly come first, since they are the first to turn."""
    prefix = METHODS[name].prefix
    found = assess(name, drawn(name, system), LOADS=loads_of(system, real))
    usage = [usage_of(prefix, row) for row in found]
    order = [at for at in np.argsort(usage) if found[at][f"{prefix}_verdict"] == "fail"]
    assert len(order) >= 5
    return [drawn(name, system)[at] for at in order[:10]]


@each_case
def test_leaving_inputs_blank(name, system):
    assumed = {item.name for assumption in METHODS[name].assumptions for item in assumption.inputs}
    random, thinned = np.random.default_rng(1), []
    for record in failing(name, system, False):
        optional = sorted(record.keys() - assumed)
        thinned += [without(record, field) for field in optional]
        thinned += [without(record, *random.choice(optional, 3)) for _ in range(8)]
    found = verdicts(name, thinned, LOADS[system])
    assert [record for record, verdict in zip(thinned, found) if verdict == "pass"] == []
    assert "undecided" in found


def damaged(loads):
    def frequency(row):
        return float(row.get("frequency") or row["probability"])

    for least in (1e-2, 1e-3, 1e-4):
        yield [row for row in loads if frequency(row) >= least]
    for most in (0.1, 1e-2, 1e-3):
        yield [row for row in loads if frequency(row) <= most]
    yield [{**row, "value": round(float(row["value"]), 1)} for row in loads]
    yield [row for row in loads if row["variable"] == "h"]


@each_case
@pytest.mark.parametrize("real", [False, True])
def test_cutting_rounding_or_calming_the_loads(name, system, real):
    loads, records = loads_of(system, real), failing(name, system, real)[:6]
    for number, table in enumerate(damaged(loads)):
        assert "pass" not in verdicts(name, records, table), number


@pytest.mark.parametrize("name", ["closure", "height"])
@pytest.mark.parametrize("system", LOADS)
def test_adding_a_neighbour_to_its_basin(name, system):
    own_basin = ("basin_area", "basin_rise", "inner_level", "storm_hours")
    records = []
    for number, (record, other) in enumerate(zip(failing(name, system, False)[:4], drawn(name, system))):
        records += [{**record, "basin": f"b{number}"}, {**without(other, *own_basin), "basin": f"b{number}"}]
    assert set(verdicts(name, records, LOADS[system])[::2]) <= {"fail", "undecided"}


@each_case
@pytest.mark.parametrize("suffix", [".shp", ".csv", ".xlsx"])
@pytest.mark.parametrize("in_dutch", [False, True])
def test_saving_the_layer_among_look_alike_columns(name, system, suffix, in_dutch, tmp_path):
    spelling = {item.name: item.aliases[0] for item in METHODS[name].inputs if item.aliases and in_dutch}
    records = [
        {"wkt": "POINT (155000 463000)", **LOOK_ALIKES, **{spelling.get(k, k): v for k, v in record.items()}}
        for record in failing(name, system, False)[:5]
    ]
    path = tmp_path / f"register{suffix}"
    saved(records, path)
    found = verdicts(name, path, LOADS[system])
    assert set(found) <= ({"fail", "undecided", "invalid"} if in_dutch and suffix == ".shp" else {"fail"})


@each_case
def test_with_its_facts_stated_an_object_gets_the_verdict_of_its_numbers(name, system):
    """But for the few that lie within the error of sampling, or whose storm outlasts the block."""
    records = [{"storm_hours": 6, "sediment_risk": "yes", **record} for record in drawn(name, system)]
    found = verdicts(name, layer(records), LOADS[system])
    assert found.count("undecided") <= COUNT / 10
    assert "pass" in found


AMPLE = {
    "closure": {"p_closing": 1e-8, "inflow_model": "culvert", "flow_area": 1, "q_crit": 3, "bed_width": 4},
    "height": {"crest_level": 22, "width": 5, "q_crit": 3, "bed_width": 6},
    "strength": {"resistance": 900, "stability": 900, "member_level": 3},
    "structure_piping": {"path_vertical": 70, "path_horizontal": 20, "soil": "moderately_fine_sand"},
}


@each_case
def test_a_wide_margin_passes_without_a_question(name, system):
    record = {"norm": 3000, "inner_level": 3, "basin_area": 5e6, "basin_rise": 1, **AMPLE[name]}
    assert verdicts(name, [record], [row for row in LOADS[system] if row["variable"] == "h"]) == ["pass"]
