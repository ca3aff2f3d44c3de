"""Calculations from the assessment of segment 38-1, and D-Stability's own examples, against its stored results."""

from statistics import NormalDist

import numpy as np
import pytest

from keringtoets.core.dikes.slopes import stability
from keringtoets.core.dikes.slopes.reading import model_factors, need_sections
from keringtoets.core.dikes.slopes.reliability import slope_reliability
from keringtoets.core.dikes.slopes.soils import attach_soils
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.tables.table import Table
from support import assess, csv_rows, data, rows, run


def imported(path, **parameters):
    key = "FOLDER" if path.is_dir() else "INPUT"
    result = run("import_stix", **{key: str(path)}, OUTPUT="memory:", SOILS="memory:", **parameters)
    return rows(result["OUTPUT"]), rows(result["SOILS"])


def with_results(path, **fields):
    sections, soils = imported(path)
    sections = [{**section, **fields} for section in sections if section["stix_fos"]]
    used = {section["id"] for section in sections}
    return sections, [soil for soil in soils if soil["section"] in used]


@pytest.fixture(scope="module")
def segment():
    sections, soils = with_results(data("dstability/38-1"))
    return assess("slope_stability", sections, SOILS=soils)


def test_every_file_is_computed_in_full(segment):
    published = {row["file"]: float(row["d_stability_fos"]) for row in csv_rows("dstability/38-1/results.csv")}
    assert {row["stix_file"]: row["stix_fos"] for row in segment} == pytest.approx(published, abs=1e-4)
    assert not any(row["unsupported"] for row in segment)
    assert {row["slip_method"] for row in segment} == {"uplift_van"}


def test_the_stored_planes_give_the_stored_factors(segment):
    errors = np.abs([row["slope_check"] / row["stix_fos"] - 1 for row in segment])
    assert np.count_nonzero(errors < 0.01) >= 45
    assert errors.max() < 0.03


def test_the_search_finds_what_the_swarm_found(segment):
    errors = np.array([row["slope_fos"] / row["stix_fos"] - 1 for row in segment])
    assert np.count_nonzero((errors > -0.07) & (errors < 0.02)) >= 45
    assert errors.max() < 0.03


def test_a_file_does_not_say_what_kind_its_strengths_are(segment):
    assert {row["slope_verdict"] for row in segment} == {"undecided"}
    assert all("strength_values" in row["slope_ask"] for row in segment)


@pytest.mark.parametrize("name", ["bishop", "bbf", "uplift", "uvps", "spencer", "sga"])
def test_one_dike_by_six_methods(name):
    sections, soils = with_results(data(f"dstability/methods/{name}.stix"))
    (row,) = assess("slope_stability", sections, SOILS=soils)
    assert row["slope_check"] == pytest.approx(row["stix_fos"], rel=0.006)


def test_characteristic_strengths_give_the_calibrated_beta():
    norm = {"norm": 10_000, "segment_length": 29_500, "strength_values": "characteristic"}
    sections, soils = with_results(data("dstability/38-1/RW220+074_1D10.stix"), **norm)
    (row,) = assess("slope_stability", sections, SOILS=soils)
    assert row["slope_beta"] == pytest.approx(5.37, abs=0.1)
    assert row["slope_beta"] == pytest.approx((row["slope_fos"] / 1.06 - 0.41) / 0.15, abs=0.01)
    assert row["slope_pf"] == pytest.approx(NormalDist().cdf(-row["slope_beta"]))
    # The file's search area leaves out a shallow slide that enters in its zone.
    assert (row["slope_verdict"], row["slope_ask"]) == ("undecided", "slip_method")


def test_the_probability_of_the_tutorial_in_a_flood():
    """D-Stability's sampling with a search gives beta 1.07, with a model factor of 1 ± 0.05."""
    sections, soils = imported(data("dstability/methods/Tutorial_v2024_1.stix"), VALUES=1)
    flood = sections[1] | {"m_slope": 1, "sd_m_slope": 0.05}
    objects = read_objects(table_of([flood]), stability.METHOD.inputs)
    # What the file holds certain would otherwise get a default spread.
    soils = [{name: value or 0 if name.startswith("sd_") else value for name, value in row.items()} for row in soils]
    attach_soils(objects, table_of([soil for soil in soils if soil["section"] == flood["id"]]))
    (section,), (factor,) = need_sections(objects), model_factors(objects)
    assert slope_reliability(section, factor).beta == pytest.approx(1.07, abs=0.15)


def table_of(records):
    return Table(tuple(records[0]), [tuple(record.values()) for record in records])
