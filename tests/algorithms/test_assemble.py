import json
from fractions import Fraction
from math import prod

import pytest
from qgis.core import QgsProcessingException, QgsRenderContext

from keringtoets.core.assembly.mechanisms import result_prefixes
from keringtoets.processing.provider import algorithm_classes
from support import CULVERT, Feedback, data, layer, opened, rows, run, saved, selection

pytestmark = pytest.mark.trusting

SEGMENT = {"segment": "9-2", "norm": 1000, "norm_signal": 3000, "wkt": "LINESTRING (200000 500000, 205000 500000)"}
NEIGHBOUR = {**SEGMENT, "segment": "9-3", "wkt": "LINESTRING (205000 500000, 209000 500000)"}


def exactly_any(*chances):
    return float(1 - prod(1 - Fraction(p) for p in chances))


def near(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def assembled(*tables, segments=(SEGMENT,), **parameters):
    layers = [layer(table) if isinstance(table, list) else table for table in tables]
    segments = list(segments) if isinstance(segments, tuple) else segments
    return run("assemble", LAYERS=layers, SEGMENTS=segments, **{"OUTPUT": "memory:", **parameters})


def one(*tables, **parameters):
    (row,) = rows(assembled(*tables, **parameters)["OUTPUT"])
    return row


def results(*records):
    return [{"segment": "9-2", **record} for record in records]


def benchmark_rows(case):
    for mechanism in case["mechanisms"]:
        for section in mechanism["sections"]:
            row = {"segment": case["traject"], "mechanism": mechanism["code"], "name": section["name"]}
            if section["category"] in ("NR", "ND"):
                row["verdict"] = section["category"]
            elif section["category"] != "D":
                row.update(pf=section["p_section"], pf_profile=section["p_profile"])
            yield {**row, "assembly": mechanism["method"], "length_effect": mechanism["N"]}


@pytest.mark.parametrize("partial", [False, True])
@pytest.mark.parametrize("number", range(5))
def test_the_national_benchmarks(number, partial):
    case = json.loads(data("assembly/benchmarks.json").read_text())[number]
    end = "_partial" if partial else ""
    found = assembled(
        list(benchmark_rows(case)),
        segments=[{"segment": case["traject"], "norm": case["lower_limit"], "norm_signal": case["signal"]}],
        CORRELATED=", ".join(m["code"] for m in case["mechanisms"] if m["correlated"] == "Ja"),
        PARTIAL=partial,
        MECHANISMS="memory:",
    )

    def published(value):  # the workbooks multiply 1 - p in double precision
        return None if value == "GR" else pytest.approx(value, rel=1e-9, abs=1e-15)

    (row,) = rows(found["OUTPUT"])
    assert row["segment_pf"] == published(case[f"p{end}"])
    assert row["segment_partial"] == published(case["p_partial"])
    assert (row["segment_grade"] or "-") == case[f"grade{end}"]
    names = {"GEKB": "dike_height", "STPH": "dike_piping", "STBI": "slope", "DA": "da"}
    names.update(STKWp="strength", HTKW="height", BSKW="closure")
    assert {r["mechanism"]: r["pf"] for r in rows(found["MECHANISMS"])} == {
        names[m["code"]]: published(m[f"p{end}"]) for m in case["mechanisms"]
    }


@pytest.mark.parametrize(
    ("pf", "grade", "verdict"),
    [
        (0, "A+", "pass"),
        (1 / 90_000, "A+", "pass"),
        (1.0001 / 90_000, "A", "pass"),
        (1 / 3000, "A", "pass"),
        (1e-3, "B", "pass"),
        (1.0001e-3, "C", "fail"),
        (0.03, "C", "fail"),
        (0.0301, "D", "fail"),
        (1, "D", "fail"),
    ],
)
def test_upper_bounds_are_inclusive(pf, grade, verdict):
    row = one(results({"closure_pf": pf}))
    assert (row["segment_grade"], row["segment_verdict"]) == (grade, verdict)


def test_the_signal_value_changes_the_verdict_and_not_the_grade():
    row = one(results({"closure_pf": 5e-4}), NORM=1)
    assert (row["segment_grade"], row["segment_verdict"]) == ("B", "fail")


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_tiny_probabilities_survive(tmp_path, suffix):
    table = results({"closure_pf": 1e-30, "height_pf": 2e-30}, {"closure_pf": 3e-30, "height_pf": 0})
    (row,) = rows(opened(assembled(table, OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]))
    assert row["segment_pf"] == near(6e-30)


def test_correlated_mechanisms_enter_as_their_maximum():
    table = results({"closure_pf": 0.1, "height_pf": 0.2, "x_pf": 0.3}, {"closure_pf": 0.15, "height_pf": 0, "x_pf": 0})
    assert one(table)["segment_pf"] == near(exactly_any(0.1, 0.15, 0.2, 0.3))
    feedback = Feedback()
    row = one(table, CORRELATED="BSKW; Height, hieght", feedback=feedback)
    assert (row["segment_pf"], row["segment_driver"]) == (near(exactly_any(0.1, 0.15, 0.3)), "x")
    assert "hieght" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("record", "count"),
    [
        ({}, "missing"),
        ({"closure_verdict": "invalid", "closure_pf": 1e-9}, "invalid"),
        ({"closure_pf": -1e-3}, "invalid"),
        ({"closure_pf": 4.2}, "invalid"),
        ({"closure_verdict": "fine"}, "invalid"),
        ({"closure_verdict": "undecided"}, "undecided"),
        ({"closure_verdict": "undecided", "closure_pf": 1e-9}, "undecided"),
        ({"closure_verdict": "fail"}, "failing"),
        ({"judged_closure": "pass", "reason_closure": "Seen it"}, "missing"),
    ],
)
def test_an_open_result_is_named_and_never_safe(record, count):
    table = results({"name": "Good", "closure_pf": 1e-6}, {"name": "Old lock", **record})
    row = one(table)
    assert (row["segment_verdict"], row["segment_grade"], row["segment_pf"]) == ("undecided", None, None)
    assert row[f"segment_{count}"] == 1
    assert "Old lock" in row["segment_note"]
    row = one(table, PARTIAL=True)
    assert (row["segment_verdict"], row["segment_grade"]) == ("undecided", "A+")
    assert "Old lock" in row["segment_note"]


def test_known_results_can_fail_an_incomplete_segment_whatever_the_engineer_judges():
    row = one(results({"closure_pf": 0.01, "judged_closure": "pass"}, {"name": "Unknown"}))
    assert (row["segment_verdict"], row["segment_grade"], row["segment_partial"]) == ("fail", None, near(0.01))


def test_a_doubtful_probability_fails_no_segment():
    row = one(results({"closure_pf": 0.01, "closure_verdict": "undecided"}))
    assert (row["segment_verdict"], row["segment_partial"]) == ("undecided", near(0.01))


def test_a_verdict_whose_name_a_shapefile_has_cut_to_its_prefix():
    row = one(results({"closure_pf": 1e-6, "connection": "undecided", "conn_note": "Tailored"}))
    assert (row["segment_undecided"], row["segment_invalid"]) == (1, 0)


def test_approvals_without_a_probability_are_listed_and_keep_their_share():
    approved = {"name": "Inlet", "closure_verdict": "pass", "lh_verdict": "pass"}
    row = one(results(approved, {"closure_pf": 7e-4, "lh_verdict": "not_relevant"}))
    assert (row["segment_verdict"], row["segment_pf"], row["segment_approved"]) == ("pass", near(7e-4), 2)
    assert "closure (Inlet); piping under a dike (Inlet)" in row["segment_note"]
    # The screening allows piping 24% of the norm, and 20% is left.
    assert one(results(approved, {"closure_pf": 8e-4, "lh_verdict": "pass"}))["segment_verdict"] == "undecided"
    assert one(results(approved))["segment_grade"] is None


def test_an_expected_mechanism_without_results_is_missing():
    row = one(results({"closure_pf": 1e-6}), EXPECTED="closure, STBI")
    assert (row["segment_verdict"], row["segment_missing"]) == ("undecided", 1)
    assert "slope stability (no results)" in row["segment_note"]


def test_rows_from_another_program():
    table = [
        {"Traject": "09_2", "Faalmechanisme": "GEKB", "Faalkans": "1/12.500"},
        {"Traject": "9-2", "Faalmechanisme": "gekb", "Faalkans": "2,5E-05"},
        {},
    ]
    assert one(table)["segment_pf"] == near(exactly_any(8e-5, 2.5e-5))
    assert "length_effect" in one(results({"mechanism": "a", "pf": 1e-9, "assembly": "P2"}))["segment_note"]
    assert one(results({"mechanism": "a", "pf": 1e-9}, {"pf": 1e-9}))["segment_invalid"] == 1


def test_a_dutch_csv_file_counts_once(tmp_path):
    path = tmp_path / "riskeer.csv"
    path.write_text("Resultaten 2026\n\nTraject;Mechanisme;Faalkans\n9-2;GEKB;0,0002\n", encoding="utf-8-sig")
    assert one(str(path), str(path))["segment_pf"] == near(2e-4)


def test_a_probability_overtakes_the_screening_of_the_same_section():
    screened = results({"id": "a", "lh_verdict": "undecided"}, {"id": "b", "lh_verdict": "undecided"})
    detailed = results({"id": "a", "mechanism": "STPH", "pf": 1e-5}, {"id": "b", "mechanism": "STPH", "pf": 1e-5})
    assert one(screened, detailed[:1])["segment_undecided"] == 1
    assert one(screened, detailed)["segment_pf"] == near(exactly_any(1e-5, 1e-5))


def test_what_two_layers_repeat_counts_once():
    lock = {"id": "1", "closure_pf": 1e-4, "wkt": "POINT (201000 500000)"}
    assert one([lock], [{**lock, "height_pf": 2e-4}])["segment_pf"] == near(exactly_any(1e-4, 2e-4))
    assert one([lock], [{**lock, "wkt": "POINT (202000 500000)"}])["segment_pf"] == near(exactly_any(1e-4, 1e-4))
    assert one([lock, lock])["segment_pf"] == near(exactly_any(1e-4, 1e-4))


def test_cross_sections_get_their_length_effect():
    sections = results({"slope_pf": 1e-6, "slope_fos": 1.4}, {"slope_pf": 2e-6, "slope_fos": 1.3})
    assert one(sections)["segment_pf"] == near(2e-6 * (1 + 0.033 * 5000 / 50))
    measured = [{**section, "section_length": 2500} for section in sections]
    assert one(measured)["segment_pf"] == near(exactly_any(2.65e-6, 5.3e-6))
    assert one(sections, segments=[{"segment": "9-2", "norm": 1000}])["segment_invalid"] == 2


def test_sections_that_cover_part_of_the_segment_give_no_pass():
    half = {"lh_verdict": "pass", "wkt": "LINESTRING (200000 500000, 202500 500000)"}
    other = {**half, "wkt": "LINESTRING (202500 500000, 205000 500000)"}
    part, twice, whole = (
        one(rows, EXPECTED="STPH", TRUST_DEFAULTS=False) for rows in ([half], [half, half], [half, other])
    )
    assert [row["segment_verdict"] for row in (part, twice, whole)] == ["undecided", "undecided", "pass"]
    assert "only 2500 of the segment's 5000 m" in part["segment_note"]


def test_no_part_of_a_result_is_taken_for_a_mechanism():
    fields = [result.name for cls in algorithm_classes() for result in cls().writes()]
    judged = {name.removesuffix("_verdict") for name in fields if name.endswith("_verdict")}
    assert set(result_prefixes(fields)) == judged - {"segment"}


def test_a_basement_wall_is_no_mechanism():
    assert one(results({"building_pf": 1e-7, "wall_pf": 0.1}))["segment_pf"] == near(1e-7)


def test_features_without_a_name_count_for_the_nearest_of_all_segments(project):
    points = [{"closure_pf": pf, "wkt": f"POINT ({x} 500020)"} for pf, x in ((1e-4, 201000), (2e-4, 205100))]
    assert [r["segment_pf"] for r in rows(assembled(points, segments=(SEGMENT, NEIGHBOUR))["OUTPUT"])] == [
        near(1e-4),
        near(2e-4),
    ]
    assert one(points, segments=selection(layer([SEGMENT, NEIGHBOUR]), [0]))["segment_pf"] == near(1e-4)


def test_a_result_that_cannot_be_placed_is_never_dropped():
    good = results({"closure_pf": 1e-6}, {"segment": "9-3", "closure_pf": 1e-6})

    def verdicts(stray):
        return [r["segment_verdict"] for r in rows(assembled(good, [stray], segments=(SEGMENT, NEIGHBOUR))["OUTPUT"])]

    assert verdicts({"closure_pf": 0.1, "wkt": "POINT (201000 500400)"}) == ["undecided", "pass"]
    assert verdicts({"closure_pf": 0.1}) == ["undecided", "undecided"]
    feedback = Feedback()
    assert "9-3" in one(good, feedback=feedback)["segment_note"]
    assert "9-3" in feedback.warnings[0]


def test_the_national_segments():
    table = [{"segment": name, "closure_pf": 1e-5} for name in ("38-1", "63-2", "16-5")]
    national = opened(data("segments/dijktrajecten.shp"))
    found = {r["TRAJECT_ID"]: r for r in rows(assembled(table, segments=national)["OUTPUT"])}
    assert [found[name]["segment_verdict"] for name in ("38-1", "63-2", "9-2")] == ["pass", "invalid", "undecided"]
    assert (found["38-1"]["segment_grade"], found["16-5"]["segment_grade"]) == ("A", "B")
    assert assembled(table, segments=national, SKIP_EMPTY=True)["OUTPUT"].featureCount() == 3


def test_own_results_through_a_shapefile(tmp_path):
    structures = [{**CULVERT, "p_closing": p, "wkt": "POINT (201000 500000)"} for p in (1e-5, 3e-5)]
    closure = opened(run("closure", INPUT=structures, OUTPUT=tmp_path / "closure.shp")["OUTPUT"])
    other = saved(
        [{"strength_pf": 1e-5, "strength_verdict": "undecided", "wkt": "POINT (202000 500000)"}], tmp_path / "other.shp"
    )
    row = one(closure, other)
    assert row["segment_partial"] == near(exactly_any(1e-5, *(r["closure_pf"] for r in rows(closure))))
    assert row["segment_undecided"] == 1


def test_a_second_run_replaces_its_own_fields():
    first = assembled(results({"closure_pf": 0.5}))["OUTPUT"]
    row = one(results({"closure_pf": 1e-6}), segments=first)
    assert (row["segment_grade"], list(row)) == ("A+", first.fields().names())


def test_bad_input_is_refused(tmp_path):
    table = results({"closure_pf": 1e-6})
    with pytest.raises(QgsProcessingException, match="holds no results"):
        assembled(results({"width": 3}))
    with pytest.raises(QgsProcessingException, match="NORM_OG"):
        assembled(table, segments=[{"segment": "9-2"}])
    with pytest.raises(QgsProcessingException, match="gone.gpkg|LAYERS"):
        assembled(table, str(tmp_path / "gone.gpkg"))
    with pytest.raises(QgsProcessingException, match="overwrite"):
        assembled(saved(table, tmp_path / "results.gpkg"), OUTPUT=tmp_path / "results.gpkg")


def test_a_partial_grade_does_not_look_safe():
    def legend(*records):
        output = assembled(results(*records), PARTIAL=True)["OUTPUT"]
        renderer, context, feature = output.renderer(), QgsRenderContext(), next(output.getFeatures())
        context.expressionContext().setFeature(feature)
        renderer.startRender(context, output.fields())
        colour = renderer.symbolForFeature(feature, context).symbolLayers()[-1].color()
        renderer.stopRender(context)
        return [c.value() for c in renderer.categories() if c.symbol().symbolLayers()[-1].color() == colour]

    assert legend({"closure_pf": 1e-4}) == ["A"]
    assert legend({"closure_pf": 1e-4}, {}) == ["undecided"]
    assert legend({"closure_pf": 0.5}, {}) == ["D"]
