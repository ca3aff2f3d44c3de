"""The numbers in a fault tree follow from each other, and its top is the probability that is reported."""

import math

import pytest
from scipy import integrate, stats

from keringtoets.core.explanation import AND, OR, Trace
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures import closure, height, strength
from keringtoets.core.tables.table import Table

LOADS = {"norm": 1000, "h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5, "hs": 0, "inner_level": 0.0}
BASIN = {**LOADS, "basin_area": 400_000, "basin_rise": 0.4, "q_crit": 2.0, "bed_width": 3.0}
CULVERT = {**BASIN, "inflow_model": "culvert", "flow_area": 1.0, "p_closing": 1e-3}
GATE = {**LOADS, "member_level": 0, "resistance": 40, "stability": 42}


def events(method, record):
    objects = read_objects(Table.of([record]), method.inputs, {"TRUST_DEFAULTS": True})
    objects.traces = [Trace()]
    pf = method.run(objects)[f"{method.prefix}_pf"][0]
    return pf, [step for step in objects.traces[0].steps if step.gate]


@pytest.mark.parametrize(
    ("method", "record"),
    [
        (closure.METHOD, {**CULVERT, "p_erosion": 0.3, "p_open": 0.2, "p_repair": 0.5}),
        (closure.METHOD, {**CULVERT, "openings": 3, "common_cause": 0.4}),
        (closure.METHOD, {**LOADS, "critical_level": 2, "sd_critical_level": 0.3, "p_closing": 0.5}),
        (height.METHOD, {**BASIN, "crest_level": 3, "width": 5, "q_gates": 1.2}),
        (strength.METHOD, GATE),
    ],
)
def test_every_gate_adds_up(method, record):
    pf, steps = events(method, record)
    assert steps[0].value == pf > 0
    for at, step in enumerate(steps):
        end = next((later for later in range(at + 1, len(steps)) if steps[later].depth <= step.depth), len(steps))
        causes = [cause.value for cause in steps[at + 1 : end] if cause.depth == step.depth + 1]
        combined = {AND: math.prod(causes), OR: sum(causes)}.get(step.gate, step.value)
        assert step.value == pytest.approx(combined, rel=1e-9, abs=0)


def test_a_branch_holds_the_floods_in_which_it_is_the_first_to_fail():
    """A member of uncertain strength R against a stability of exactly 40 kN/m2, under the load 9.81 h."""
    certain = {"sd_stability": 0, "sd_m_load": 0, "sd_inner_level": 0, "water_weight": 9.81, "m_load": 1}
    _, steps = events(strength.METHOD, {**GATE, **certain, "stability": 40, "cv_resistance": 0.05})
    sigma = math.sqrt(math.log(1 + 0.05**2))
    member = stats.lognorm(sigma, scale=40 * math.exp(-(sigma**2) / 2))

    def exceeded(pressure):
        return 1e-3 * 10 ** (-(pressure / 9.81 - 3) / 0.5)

    first = integrate.quad(lambda r: member.pdf(r) * exceeded(r), 20, 40)[0]
    assert [step.value for step in steps[2:]] == pytest.approx([first, member.sf(40) * exceeded(40)], rel=0.05)
