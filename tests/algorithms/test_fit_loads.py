import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from keringtoets.core.loads.curve import Curve
from support import CULVERT, Feedback, assess_one, rows, run, without

# Jongerius, Reliability of a dike influenced by a building (2016), table C.1: 1971 to 2015, in cm.
MAXIMA = [211, 211, 251, 240, 198, 257, 244, 208, 241, 218, 226, 219, 252, 229, 203, 231, 207, 219, 211, 251, 213, 204]
MAXIMA += [239, 271, 249, 208, 182, 228, 224, 206, 191, 224, 223, 236, 213, 211, 209, 235, 179, 196, 207, 242, 260]
MAXIMA += [238, 218]
METRES = [{"jaar": 1971 + i, "value": level / 100} for i, level in enumerate(MAXIMA)]


def fit(source, feedback=None, **parameters):
    outputs = run("fit_loads", feedback, INPUT=source, OUTPUT="memory:", FITS="memory:", **parameters)
    return rows(outputs["OUTPUT"]), rows(outputs["FITS"])[0]


def curve(found, year=None):
    levels = [row for row in found if row["variable"] == "h" and row["year"] == year]
    made, repaired = Curve.through([row["value"] for row in levels], [row["frequency"] for row in levels])
    assert not repaired
    return made


def model(level, **more):
    """Ten times as rare with each 0.3 m, from `level` once in ten years."""
    return [{"location": "m", "value": level + 0.3 * n, "frequency": 0.1 / 10**n, **more} for n in range(5)]


def test_the_lognormal_of_the_thesis():
    found, law = fit([{"value": level} for level in MAXIMA], DISTRIBUTION=1, UNIT=1)
    assert law["position"] + math.log(100) == pytest.approx(5.403, abs=5e-4)
    assert law["scale"] == pytest.approx(0.0942, abs=5e-5)
    # One year in a hundred lies 2.3263 deviations up.
    assert curve(found).value(-math.log(0.99)) == pytest.approx(math.exp(5.403 + 2.3263 * 0.0942) / 100, abs=0.003)


def test_the_gev_of_the_thesis_and_its_bound():
    feedback = Feedback()
    _, law = fit(METRES, feedback, DISTRIBUTION=2)
    assert (law["position"], law["scale"]) == pytest.approx((2.154, 0.2015), abs=5e-4)
    assert law["shape"] == pytest.approx(-0.25, abs=0.005)
    assert "never passes" in feedback.warnings[0]


def test_a_gumbel_solves_its_likelihood_equations_and_serves_as_loads():
    found, law = fit(METRES)
    reduced = (np.array(MAXIMA) / 100 - law["position"]) / law["scale"]
    assert (np.exp(-reduced).mean(), (reduced * (1 - np.exp(-reduced))).mean()) == pytest.approx((1, 1))
    gumbel = {"h_ref": law["position"], "h_ref_period": 1, "decimation": law["scale"] * math.log(10)}
    by_table = assess_one("closure", {**without(CULVERT, *gumbel), "load_location": "measured"}, LOADS=found)
    assert by_table["closure_pf"] == pytest.approx(assess_one("closure", {**CULVERT, **gumbel})["closure_pf"], rel=1e-3)


def test_minima_mirror_maxima_and_are_no_flood_levels():
    (high, _), (low, _) = fit(METRES), fit(METRES, EXTREMES=1, FIELD_VALUE='-"value"')
    assert [-row["value"] for row in low] == pytest.approx([row["value"] for row in high])
    record = {**without(CULVERT, "h_ref", "h_ref_period", "decimation"), "load_location": "measured"}
    assert assess_one("closure", record, LOADS=low)["closure_verdict"] == "invalid"


@pytest.mark.parametrize("start", [2.3, 2.9])
def test_measurements_hold_for_frequent_levels_and_the_model_for_rare_ones(start):
    feedback = Feedback()
    measured, joined = curve(fit(METRES)[0]), curve(fit(METRES, feedback, LOADS=model(start))[0])
    assert joined.value([1, 0.2]) == pytest.approx(measured.value([1, 0.2]))
    rare = np.geomspace(0.1, 1e-6, 50)
    assert joined.value(rare) == pytest.approx(np.maximum(start + 0.3 * np.log10(0.1 / rare), measured.value(0.1)))
    assert any("at the join" in warning for warning in feedback.warnings)


def test_a_join_keeps_waves_and_years(tmp_path):
    waves = [{"location": "m", "variable": "hs", "value": v, "frequency": f} for v, f in ((0.5, 0.1), (1, 1e-3))]
    loads = [*model(2.6, year=2023, direction=270), *model(3.1, year=2100), *waves]
    found, _ = fit(METRES, LOADS=loads, PLOT=tmp_path / "fit.html")
    assert curve(found, 2100).value([1, 1e-3]) - curve(found, 2023).value([1, 1e-3]) == pytest.approx([0.5, 0.5])
    kept = [(row["value"], row["frequency"], row["direction"]) for row in found if row["variable"] == "hs"]
    assert kept == [(0.5, 0.1, 270), (1, 1e-3, 270)]
    assert (tmp_path / "fit.html").read_text().count("<img") == 1


def test_each_location_gets_its_own_fit():
    series = [
        {**row, "location": name, "value": row["value"] + up} for name, up in (("a", 0), ("b", 1)) for row in METRES
    ]
    a, b = rows(run("fit_loads", INPUT=series, OUTPUT="memory:", FITS="memory:")["FITS"])
    assert (b["position"] - a["position"], b["scale"]) == pytest.approx((1, a["scale"]))


@pytest.mark.parametrize(
    ("source", "parameters", "message"),
    [
        (METRES[:9], {}, "9 years"),
        ([{"value": level} for level in MAXIMA], {}, "row 1.*centimetres"),
        ([{"value": level - 215} for level in MAXIMA], {}, "centimetres"),
        ([*METRES, METRES[0]], {}, "row 46: the year is also in row 1"),
        ([{"value": 2}] * 12, {}, "hardly differ"),
        (METRES, {"DISTRIBUTION": 1, "FIELD_VALUE": '"value" - 2'}, "above 0"),
        (METRES, {"EXTREMES": 1, "LOADS": model(2.5)}, "minima"),
    ],
)
def test_what_cannot_be_fitted(source, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        fit(source, **parameters)
