import pytest

from support import assess, assess_one

pytestmark = pytest.mark.trusting


@pytest.mark.parametrize(
    ("record", "verdict", "unity"),
    [
        ({"delta_load": 0.2, "delta_strength": 0.5}, "pass", 0.8),
        ({"delta_load": 0.5, "delta_strength": 0.2}, "fail", 1.25),
        ({"delta_load": 0.1, "later_load": 0.1, "delta_strength": 0.21}, "pass", 1),
        ({"delta_load": 0.25, "delta_strength": 0.5, "later_strength": -0.2}, "fail", 1.25 / 1.2),
        ({"delta_load": -0.4, "delta_strength": -0.2, "dike_passes": "ja"}, "pass", 0.75),
        ({"delta_load": 0.2, "delta_strength": 0.5, "dike_passes": "nee"}, "undecided", 0.8),
        ({"delta_load": 0.2, "delta_strength": 10}, "invalid", None),
        ({"delta_load": None, "delta_strength": 0.5}, "invalid", None),
    ],
)
def test_verdicts(record, verdict, unity):
    row = assess_one("connection", record)
    assert (row["connection_verdict"], row["conn_uc"]) == (verdict, pytest.approx(unity))


def test_a_pass_rests_on_the_dike_beside_it_and_on_later_effects():
    equal, known = {"delta_load": 0, "delta_strength": 0}, {"dike_passes": "yes", "later_load": 0, "later_strength": 0}
    blank, stated, ample = assess(
        "connection",
        [equal, {**equal, **known}, {**equal, "delta_strength": 0.6, "dike_passes": "yes"}],
        TRUST_DEFAULTS=False,
    )
    assert (blank["connection_verdict"], blank["conn_ask"]) == ("undecided", "dike_passes,later_load,later_strength")
    assert stated["connection_verdict"] == ample["connection_verdict"] == "pass"
    assert "no model exists" in stated["conn_note"]
