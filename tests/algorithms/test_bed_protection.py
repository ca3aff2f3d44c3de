import math

import pytest

from support import CULVERT, Feedback, assess, assess_one, layer, opened, rows, run, saved, without

WHAA = {"stone_size": 0.24, "water_depth": 2.8, "turbulence": 1.5, "stability_factor": 0.75}
VELOCITY, Q_CRIT = 3.388, 9.485
WEIGHT = 1.65 * 0.24
CHEZY = 18 * math.log10(1 + 12 * 2.8 / 0.96)
POINT = {"wkt": "POINT (200000 500000)"}


def bed(record, **parameters):
    return assess_one("bed_protection", record, **parameters)


@pytest.mark.parametrize(
    "record", [WHAA, {"sortering": "10-60 kg", "inner_level": -0.2, "bed_level": -3, "turbulence": 1.5}]
)
def test_the_whaa_lock(record):
    row = bed(record)
    assert [row["bed_velocity"], row["q_crit"]] == pytest.approx([VELOCITY, Q_CRIT], abs=6e-4)


def escarameia(coefficient, share):
    return math.sqrt(2 * 9.81 * WEIGHT / coefficient) / share


@pytest.mark.parametrize(
    ("change", "velocity"),
    [
        ({"turbulence": None}, VELOCITY / 2**0.5),
        ({"turbulence": None, "fluctuation": 0.1}, VELOCITY * 1.5**0.5),
        ({"stability_factor": None, "bed_edge": "yes"}, VELOCITY / 2**0.5),
        ({"bed_slope": 20}, VELOCITY * (math.sin(math.radians(20)) / math.sin(math.radians(40))) ** 0.5),
        ({"bed_slope": 20, "flow_angle": 90}, VELOCITY * (0.93969 * (1 - (0.36397 / 0.83910) ** 2) ** 0.5) ** 0.5),
        ({"developed_flow": 1}, VELOCITY * (0.60181 * math.log10(71) ** 2 / 2) ** 0.5),
        ({"bed_type": "gabion"}, VELOCITY * (0.6 * 2) ** 0.5),
        ({"bed_formula": "shields"}, CHEZY * (WEIGHT * 0.045 / 1.5) ** 0.5),
        ({"bed_formula": "shields_jet"}, CHEZY * (WEIGHT * 0.045 / 1.5) ** 0.5 / 1.3),
        ({"bed_formula": "escarameia_may", "fluctuation": 0.2}, escarameia(2.26, 0.744)),
        ({"bed_formula": "escarameia_may", "fluctuation": 0.6}, escarameia(7.18, 0.472)),
        ({"bed_formula": "escarameia_may", "fluctuation": 0.2, "bed_type": "gabion"}, escarameia(0.81, 0.744)),
        # Here the formula gives 3.81 m/s, more than at normal turbulence.
        ({"bed_formula": "escarameia_may", "fluctuation": 0.5}, escarameia(1.276, 0.8624)),
    ],
)
def test_critical_velocities(change, velocity):
    assert bed({**WHAA, **change})["bed_velocity"] == pytest.approx(velocity, rel=3e-4)


def test_a_design_by_shields_allows_no_transport():
    row = bed({**WHAA, "bed_formula": "shields"}, PURPOSE=1)
    assert row["bed_velocity"] == pytest.approx(CHEZY * (WEIGHT * 0.03 / 1.5) ** 0.5)


@pytest.mark.parametrize(
    ("grading", "printed"),
    [
        ("40/100 mm", (0.23, 0.28, 0.33)),
        ("CP 90/250", (0.37, 0.42, 0.47)),
        ("5-40", (0.50, 0.56, 0.60)),
        ("10-60kg", (0.60, 0.68, 0.72)),
        ("60-300 kg", (1.04, 1.13, 1.21)),
    ],
)
def test_the_thicknesses_of_tables_19_and_20(grading, printed):
    records = [{"stone_grading": grading, "water_depth": 3, "placement": way} for way in ("dry", "wet", "dumped")]
    # The tables print Dn50 to the centimetre, and compute with more digits.
    assert [row["bed_thickness"] for row in assess("bed_protection", records)] == pytest.approx(printed, abs=0.015)


SCOUR = {"subsoil_velocity": 0.8, "flow_velocity": 1, "fluctuation": 0.2, "width": 4, "openings": 2}


@pytest.mark.parametrize(
    ("change", "scour", "length"),
    [
        ({}, 2.8, 21),
        ({"flow_velocity": 0.4}, 0, 0),
        ({"flow_velocity": None}, 5.6, 42),
        ({"scour_depth": 4, "slide_slope": 8, "scour_slope": 2}, 4, 12),
        ({"scour_depth": 4, "slide_slope": 8, "scour_slope": 2, "scarp_depth": 1, "scarp_slope": 1}, 4, 5.875),
    ],
)
def test_scour_length_and_width(change, scour, length):
    row = bed({**WHAA, **SCOUR, **change})
    found = [row["bed_scour"], row["bed_min_length"], row["bed_min_width"]]
    assert found == pytest.approx([scour, length, length / 3 + 8])


REFUSED = [
    ({"stone_size": 24}, "stone_size"),
    ({"stone_size": None}, "stone_size"),
    ({"stone_grading": "45/125"}, "stone_grading"),
    ({"stone_grading": "1-3 t"}, "stone_grading"),
    ({"relative_density": 2.65}, "relative_density"),
    ({"bed_type": "block_mat"}, "relative_density"),
    ({"bed_type": "asphalt"}, "bed_type"),
    ({"bed_type": "gabion", "bed_formula": "shields"}, "bed_formula"),
    ({"water_depth": None, "inner_level": 0, "bed_level": 1}, "water_depth"),
    ({"bed_slope": 40}, "bed_slope"),
    ({"bed_formula": "escarameia_may", "bed_slope": 30}, "bed_slope"),
    ({"bed_formula": "escarameia_may", "turbulence": None}, "fluctuation"),
    ({"bed_formula": "escarameia_may", "bed_type": "gabion", "fluctuation": 0.135}, "fluctuation"),
    ({"scour_depth": 2, "scarp_depth": 3, "scarp_slope": 1}, "scarp_depth"),
]


def test_what_does_not_fit_is_refused_and_harms_no_other():
    *found, whaa = assess("bed_protection", [*({**WHAA, **change} for change, _ in REFUSED), WHAA])
    for row, (_, field) in zip(found, REFUSED):
        assert (row["bed_status"], row["q_crit"]) == ("invalid", None), field
        assert field in row["bed_note"]
    assert whaa["q_crit"] == pytest.approx(Q_CRIT, abs=6e-4)


def test_closure_reads_the_result_unmapped():
    culvert = {**CULVERT, "basin_area": 1e9, "bed_width": 0.5}
    protected = run("bed_protection", INPUT=[{**without(culvert, "q_crit"), **WHAA}], OUTPUT="memory:")["OUTPUT"]
    (row,) = assess("closure", protected)
    assert row["closure_driver"] == "bed_protection"
    assert row["closure_pf"] == pytest.approx(assess_one("closure", {**culvert, "q_crit": Q_CRIT})["closure_pf"], 5e-3)


def test_height_reads_the_result_unmapped():
    wall = {**without(CULVERT, "q_crit"), "basin_area": 1e9, "bed_width": 0.5, "crest_level": 2.5, "width": 9}
    (row,) = assess("height", run("bed_protection", INPUT=[{**wall, **WHAA}], OUTPUT="memory:")["OUTPUT"])
    assert row["height_driver"] == "bed_protection"
    assert row["height_pf"] == pytest.approx(assess_one("height", {**wall, "q_crit": Q_CRIT})["height_pf"], 5e-3)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_users_own_value_outlives_every_run(tmp_path, suffix):
    source = saved([{**POINT, **CULVERT, **WHAA}], tmp_path / f"structures{suffix}")

    def after(field=None, value=None):
        if field:
            fid = next(source.getFeatures()).id()
            source.dataProvider().changeAttributeValues({fid: {source.fields().indexOf(field): value}})
        run("bed_protection", INPUT=source, WRITE_BACK=True)
        (row,) = rows(opened(source.source()))
        return row["bed_status"], row["q_crit"] and round(row["q_crit"], 2), row["q_crit_own"]

    assert after() == ("computed", 9.49, 3)
    assert after() == ("computed", 9.49, 3)
    assert after("stone_size", 24) == ("invalid", None, 3)
    assert assess("closure", source)[0]["closure_verdict"] == "invalid"
    assert after() == ("invalid", None, 3)
    assert after("stone_size", 0.24) == ("computed", 9.49, 3)
    assert after("q_crit", 2) == ("computed", 9.49, 2)
    assert after("stone_size", None) == ("not_relevant", 2, 2)


def test_an_earlier_result_is_not_taken_for_the_users_value():
    first = run("bed_protection", INPUT=[WHAA], OUTPUT="memory:")["OUTPUT"]
    (row,) = assess("bed_protection", first, FIELD_STONE_SIZE="NULL")
    assert (row["bed_status"], row["q_crit"], row["q_crit_own"]) == ("invalid", None, None)


def test_an_own_value_under_its_dutch_name_is_not_used_after_a_refusal():
    source = layer([{**without(CULVERT, "q_crit"), "kritiek_debiet": 50, **WHAA, "stone_size": 24}])
    refused = run("bed_protection", INPUT=source, OUTPUT="memory:")["OUTPUT"]
    assert assess("closure", refused)[0]["closure_verdict"] == "invalid"


def test_a_raised_value_is_announced_and_the_lower_one_can_be_asked_for():
    records, feedback = [{**WHAA, "q_crit": 3}, {**WHAA, "q_crit": 20}], Feedback()
    assert "your own 3" in assess("bed_protection", records, feedback=feedback)[0]["bed_note"]
    assert any("on 1 features" in warning for warning in feedback.warnings)
    lowest = assess("bed_protection", records, OWN_Q_CRIT=1)
    assert [row["q_crit"] for row in lowest] == pytest.approx([3, Q_CRIT], abs=6e-4)
