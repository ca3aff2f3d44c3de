"""The engine against closed forms and plain Monte Carlo."""

import numpy as np
import pytest
from scipy import integrate, optimize
from scipy.special import log_ndtr, ndtr, ndtri

from keringtoets.core.reliability.engine import estimate, probability_near, rough_centres
from keringtoets.core.reliability.form import load_index
from keringtoets.core.reliability.problem import ROUGHLY, Failure, Problem
from keringtoets.core.reliability.variables import Variable
from keringtoets.core.structures.closure import METHOD as closure

BETAS = np.linspace(0, 7, 15)


def problem(log_frequencies, **variables):
    """A series system: a flood counts once, however many of the modes it sets off."""

    def failure(rows, x, mode):
        each = np.array([log_frequency(x) for log_frequency in log_frequencies])
        chosen = each.max(axis=0) if mode in (None, ROUGHLY) else each[mode]
        return Failure(chosen, chosen, np.zeros(chosen.shape), each.argmax(axis=0))

    return Problem(variables, tuple(map(str, range(len(log_frequencies)))), failure)


def normal_load(strength, sd):
    """The log frequency at which a yearly maximum, normal around zero, passes `strength`."""
    z = strength / sd
    return np.where(z > 8, log_ndtr(-z), np.log(-log_ndtr(np.minimum(z, 8))))


@pytest.mark.parametrize("alpha", [0.1, 0.7, 0.95, 0.999])
def test_a_normal_strength_against_a_normal_load(alpha):
    sd_load = np.sqrt(1 - alpha**2)
    found = estimate(problem([lambda x: normal_load(x["r"], sd_load)], r=Variable(BETAS, np.full(15, alpha))))
    assert -ndtri(found.pf) == pytest.approx(BETAS, abs=0.02)
    assert found.accurate.all()
    for beta, point in list(zip(BETAS, found.design_points))[1:]:
        assert point.beta == pytest.approx(beta, abs=0.01)
        assert point.alphas == pytest.approx({"r": alpha, "load": -sd_load}, abs=0.02)
        assert point.values["r"] == pytest.approx(beta * sd_load**2, abs=0.02)


def test_a_product_of_lognormal_strengths_against_a_lognormal_load():
    cv, sd_load = 0.25, 0.1
    variance = np.log1p(cv**2)
    means = np.exp((BETAS * np.sqrt(6 * variance + sd_load**2) + 3 * variance) / 6)
    factors = dict.fromkeys("abcdef", Variable(means, cv * means, lognormal=True))
    found = estimate(problem([lambda x: normal_load(sum(np.log(x[name]) for name in "abcdef"), sd_load)], **factors))
    assert -ndtri(found.pf) == pytest.approx(BETAS, abs=0.02)


def test_a_lognormal_variable_has_the_mean_and_deviation_that_it_is_given():
    u, weights = np.polynomial.hermite_e.hermegauss(40)
    values = Variable(np.array([3.0]), np.array([1.2]), lognormal=True).at(np.array([0]), u[None])[0]
    assert np.average(values, weights=weights) == pytest.approx(3)
    assert np.average((values - 3) ** 2, weights=weights) == pytest.approx(1.2**2)


@pytest.mark.parametrize("log_frequency", [-30, -590, -610, -700, -5000])
def test_the_index_of_a_load_holds_where_its_probability_underflows(log_frequency):
    exact = optimize.brentq(lambda beta: log_ndtr(-beta) - log_frequency, 0, 200)
    assert load_index(np.array(float(log_frequency))) == pytest.approx(exact, abs=4e-4)


def test_two_competing_modes():
    betas, alpha, sd_load = BETAS[2:], 0.95, np.sqrt(1 - 0.95**2)
    strength = Variable(betas, np.full(len(betas), alpha))
    modes = [lambda x: normal_load(x["a"], sd_load), lambda x: normal_load(x["b"], sd_load)]

    def either(load, beta):
        one = ndtr((sd_load * load - beta) / alpha)
        return one * (2 - one) * np.exp(-(load**2) / 2) / np.sqrt(2 * np.pi)

    exact = [integrate.quad(either, -9, 12, args=(beta,), epsabs=0)[0] for beta in betas]
    assert ndtri(estimate(problem(modes, a=strength, b=strength)).pf) == pytest.approx(ndtri(exact), abs=0.02)


def test_one_mode_with_two_design_points():
    """The search finds only the nearer edge of a strength that must stay between two limits."""
    betas, alpha, sd_load = BETAS[6:], 0.95, np.sqrt(1 - 0.95**2)
    room = Variable(betas, np.zeros(len(betas)))
    shift = Variable(np.full(len(betas), 0.02), np.full(len(betas), alpha))
    found = estimate(problem([lambda x: normal_load(x["room"] - np.abs(x["shift"]), sd_load)], room=room, shift=shift))
    assert ndtri(found.pf) == pytest.approx(ndtri(ndtr(0.02 - betas) + ndtr(-0.02 - betas)), abs=0.02)


def test_a_search_gets_full_accuracy_only_near_its_aim():
    draws = []

    def counted(x):
        draws.append(x["r"].size)
        return normal_load(x["r"], 0.05)

    case = problem([counted], r=Variable(np.array([2.0]), np.ones(1)))
    exact, centres = ndtr(-2 / np.hypot(1, 0.05)), rough_centres(case)
    draws.clear()
    assert probability_near(case, centres, np.array([exact / 10])) == pytest.approx(exact, rel=0.2)
    rough = sum(draws)
    assert probability_near(case, centres, np.array([exact])) == pytest.approx(exact, rel=0.02)
    assert sum(draws) - rough > 4 * rough


def test_a_failure_that_sets_in_all_at_once():
    """Past the jump it fails in most years, which must not be taken for a structure that does so on average."""
    betas = BETAS[4:]
    case = problem([lambda x: np.where(x["r"] < 0, 0.0, -200 - 10 * x["r"])], r=Variable(betas, np.ones(len(betas))))
    found = estimate(case)
    assert ndtri(found.pf) == pytest.approx(ndtri(-np.expm1(-1) * ndtr(-betas)), abs=0.02)
    assert all(point.beta > 0 for point in found.design_points)


def test_a_probability_on_the_requirement_is_sampled_more_finely():
    case = problem([lambda x: normal_load(x["r"], 0.3)], r=Variable(np.array([4.0]), np.array([1.0])))
    coarse = estimate(case)
    assert estimate(case, required=coarse.pf).error < coarse.error / 4


@pytest.mark.parametrize("model", ["culvert", "sill", "wall"])
def test_closure_against_plain_monte_carlo(model):
    """Years are drawn one by one: a structure, its floods with a failed closure, and the inflow of the highest."""
    years, g = 2_000_000, 9.81
    random = np.random.default_rng(7)

    def normal(mean, sd):
        return random.normal(mean, sd, years)

    def lognormal(mean, sd):
        variance = np.log1p((sd / mean) ** 2)
        return random.lognormal(np.log(mean) - variance / 2, np.sqrt(variance), years)

    # Levels pass 3 m ten times a year, with 0.6 m decimation, and closing fails once in twenty.
    frequency = random.exponential(size=years) / 0.05
    h = 3 - 0.6 * np.log10(frequency / 10)
    hs = np.maximum(0.8 - 0.3 * np.log10(frequency / 10), 0)
    inner, sill, crest = normal(1, 0.1), normal(-1, 0.1), normal(4, 0.05)
    head, weir = np.sqrt(2 * g * np.maximum(h - inner, 0)), normal(1.1, 0.03) * 0.55 * np.sqrt(g)
    if model == "culvert":
        inflow = normal(1, 0.2) * lognormal(1.2, 0.01) * head
    elif model == "sill":
        drowned, free = normal(1, 0.1) * (inner - sill) * head, weir * np.maximum(h - sill, 0) ** 1.5
        inflow = normal(0.5, 0.05) * np.where(h < 1.5 * inner - 0.5 * sill, drowned, free)
    else:
        waves = lognormal(0.09, 0.06) * np.sqrt(g * hs**3) * np.exp(-3 * np.maximum(crest - h, 0) / (hs + 1e-9))
        inflow = normal(20, 0.05) * (waves + weir * np.maximum(h - crest, 0) ** 1.5)
    storage = lognormal(1, 0.2) * lognormal(6e5, 6e4) * lognormal(0.5, 0.1) / lognormal(6, 1.5) / 3600
    fails = (inflow > np.minimum(storage, lognormal(3, 0.45) * lognormal(4, 0.05))) & (frequency < 705)

    structure = {"norm": 1000, "p_closing": 0.05, "inflow_model": model, "flow_area": 1.2, "inner_level": 1}
    structure |= {"sill_level": -1, "open_crest": 4, "width": 20 if model == "wall" else 0.5}
    structure |= {"basin_area": 6e5, "basin_rise": 0.5, "q_crit": 3, "bed_width": 4}
    points = (("h", 3, 10), ("h", 3.6, 1), ("hs", 0.8, 10), ("hs", 1.1, 1))
    (found,) = closure([structure], [dict(zip(("variable", "value", "frequency"), point)) for point in points])
    assert fails.sum() > 10_000
    assert found["closure_beta"] == pytest.approx(-ndtri(fails.mean()), abs=0.02)
