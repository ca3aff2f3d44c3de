"""Closure beside OpenTURNS and Pystra: the same structures, in one run, against the slow reference of the tests.

The peers do FORM and then importance sampling to a coefficient of variation of 5%. They get the limit state in its
easiest form: the critical level less the highest flood of the year in which closing fails, a Gumbel variable.
"""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice
from typing import Any

import numpy as np
import openturns as ot
import pystra
from scipy.special import ndtri

from headless import ROOT, import_checkout

import_checkout()
sys.path.append(str(ROOT / "tests"))

from accuracy import cases, formulas, slow  # noqa: E402
from keringtoets.core.loads.curve import MOST_FLOODS  # noqa: E402
from keringtoets.core.structures.closure import METHOD  # noqa: E402
from keringtoets.core.structures.flooding import inflow  # noqa: E402

STRUCTURES, NATIONAL_COUNT = 200, 1_777
VARIATION, BLOCK, MOST_DRAWS = 0.05, 100, 100_000
REFERENCE_ERROR = 0.0005  # standard error in beta

ALLOWED = "min(m_storage * basin_area * basin_rise / (3600 * storm_hours), q_crit * bed_width)"
WEIR = f"({ALLOWED} / (width * m_overflow * 0.55 * sqrt(9.81)))^(2/3)"
DROWNED = f"inner_level + ({ALLOWED} / (width * m_drowned * max(inner_level - sill_level, 1e-9)))^2 / 19.62"
FREE_FROM = "1.5 * inner_level - 0.5 * sill_level"
CRITICAL_LEVELS = {
    "culvert": f"inner_level + ({ALLOWED} / max(m_culvert * flow_area, 1e-9))^2 / 19.62",
    "sill": f"({DROWNED} < {FREE_FROM} ? {DROWNED} : max(sill_level + {WEIR}, {FREE_FROM}))",
    "wall": f"open_crest + {WEIR}",
}

Structure = dict[str, Any]
Program = Callable[[Sequence[Structure]], list[float]]


def structures() -> Iterator[tuple[Structure, float]]:
    """Culverts, sills and walls on Gumbel distributions, with the reference beta where that is from 0 to 7."""
    for number in count():
        random = np.random.default_rng(number)
        decimation = random.uniform(0.2, 0.8)
        made = cases.closure(random, 3 + decimation * random.uniform(-3, 2), 0, 0, 0)
        made |= {
            "p_erosion": 1,
            "norm": 1000,
            "n_closure": 4,
            "h_ref": 3,
            "h_ref_period": 1e3,
            "decimation": decimation,
        }
        if "inflow_model" in made:
            curves = {"h": (np.log([1e-3, 1e-4]), np.array([3, 3 + decimation]))}
            case = cases.Case("closure", "none", made, curves)
            beta, _ = slow.reliability(case, REFERENCE_ERROR)
            if 0 <= beta <= 7:
                yield made, beta


def variables(structure: Structure) -> Iterator[tuple[str, bool, float, float]]:
    """The name of each, whether it is lognormal, its mean and its standard deviation."""
    for name, (lognormal, kind, spread) in formulas.SPREADS.items():
        if name in structure and name != "m_overtop":  # there are no waves
            yield name, lognormal, float(structure[name]), spread * (structure[name] if kind == "cv" else 1)


def flood(structure: Structure) -> tuple[float, float, float]:
    """The Gumbel variable's mode and scale, and the level that every tide reaches."""
    scale, period = structure["decimation"] / math.log(10), structure["h_ref_period"]
    demand = min(1, structure["openings"] * structure["p_closing"] * structure["p_open"])
    mode, lowest = (structure["h_ref"] + scale * math.log(share / period) for share in (demand, 1 / MOST_FLOODS))
    return mode, scale, lowest


def margin(structure: Structure, x: dict[str, Any]) -> Any:
    storage = x["m_storage"] * x["basin_area"] * x["basin_rise"] / (3600 * x["storm_hours"])
    allowed, calm = np.minimum(storage, x["q_crit"] * x["bed_width"]), np.zeros(1)
    if structure["inflow_model"] == "culvert":
        level = inflow.culvert_level(allowed, x["inner_level"], x["flow_area"], x["m_culvert"])
    elif structure["inflow_model"] == "sill":
        level = inflow.sill_level(
            allowed / x["width"], x["sill_level"], x["inner_level"], x["m_overflow"], x["m_drowned"]
        )
    else:
        level = inflow.wall_level(allowed / x["width"], x["open_crest"], calm, calm, x["m_overflow"], calm)
    return np.maximum(level, flood(structure)[2]) - x["h"]


def by_openturns(structure: Structure, symbolic: bool) -> float:
    mode, scale, lowest = flood(structure)
    names = [*(name for name, *_ in variables(structure)), "h"]
    marginals = [
        ot.LogNormalMuSigma(mean, sd).getDistribution() if lognormal else ot.Normal(mean, sd)
        for _, lognormal, mean, sd in variables(structure)
    ]
    joint = ot.JointDistribution([*marginals, ot.Gumbel(scale, mode)])
    if symbolic:
        function = ot.SymbolicFunction(names, [f"max({CRITICAL_LEVELS[structure['inflow_model']]}, {lowest}) - h"])
    else:
        function = ot.PythonFunction(
            len(names), 1, func_sample=lambda x: margin(structure, dict(zip(names, np.array(x).T)))[:, None]
        )
    event = ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(joint)), ot.Less(), 0)
    for solver in (ot.AbdoRackwitz(), ot.Cobyla()):
        solver.setStartingPoint(joint.getMean())
        solver.setMaximumCallsNumber(10_000)
        form = ot.FORM(solver, event)
        try:
            form.run()
        except (RuntimeError, TypeError):
            continue
        sampling = ot.PostAnalyticalImportanceSampling(form.getResult())
        sampling.setBlockSize(BLOCK)
        sampling.setMaximumOuterSampling(MOST_DRAWS // BLOCK)
        sampling.setMaximumCoefficientOfVariation(VARIATION)
        sampling.run()
        return float(-ndtri(sampling.getResult().getProbabilityEstimate()))
    return math.nan


def by_pystra(structure: Structure) -> float:
    mode, scale, _ = flood(structure)
    model = pystra.StochasticModel()
    for name, lognormal, mean, sd in variables(structure):
        model.addVariable((pystra.Lognormal if lognormal else pystra.Normal)(name, mean, sd))
    model.addVariable(pystra.Gumbel("h", mode + np.euler_gamma * scale, scale * math.pi / math.sqrt(6)))
    options = pystra.AnalysisOptions()
    options.setPrintOutput(False)
    options.setSamples(MOST_DRAWS)
    options.setBlockSize(BLOCK)
    options.target_cov = VARIATION
    limit = pystra.LimitState(lambda **x: margin(structure, x))
    try:
        with np.errstate(all="ignore"):
            sampling = pystra.ImportanceSampling(analysis_options=options, limit_state=limit, stochastic_model=model)
            sampling.run()
    except (ValueError, ArithmeticError):
        return math.nan
    return float(-ndtri(sampling.getFailure()))


def by_keringtoets(made: Sequence[Structure], trust: bool = True) -> list[float]:
    """With `trust` it takes the inputs as they are, like the peers."""
    return [result["closure_beta"] for result in METHOD(made, TRUST_DEFAULTS=trust)]


def accuracy(betas: Sequence[float], exact: Sequence[float]) -> str:
    errors = np.abs(np.subtract(betas, exact))
    errors = errors[np.isfinite(errors)]
    return f"{np.median(errors):.4f} | {errors.max():.3f} | {np.sum(errors > 0.02)} | {len(exact) - len(errors)}"


def timed(program: Program, made: Sequence[Structure]) -> tuple[float, list[float]]:
    """The milliseconds for each structure, and their betas."""
    program(made[:10])  # imports and caches
    began = time.process_time()
    betas = program(made)
    return 1000 * (time.process_time() - began) / len(made), betas


def main(size: int) -> None:
    made, exact = zip(*islice(structures(), size))
    ot.Log.Show(ot.Log.NONE)
    ot.TBB.SetThreadsNumber(1)
    ot.RandomGenerator.SetSeed(1)
    np.random.seed(1)
    peers: dict[str, Program] = {
        f"OpenTURNS {ot.__version__}, Python function": lambda some: [by_openturns(s, False) for s in some],
        f"OpenTURNS {ot.__version__}, symbolic function": lambda some: [by_openturns(s, True) for s in some],
        f"Pystra {pystra.__version__}": lambda some: [by_pystra(s) for s in some],
    }
    copies = math.ceil(NATIONAL_COUNT / size)
    few, betas = timed(by_keringtoets, made)
    many, _ = timed(by_keringtoets, made * copies)
    asking, _ = timed(lambda some: by_keringtoets(some, trust=False), made * copies)
    print(f"{size} structures with beta from {min(exact):.1f} to {max(exact):.1f}, in processor time.")
    print(f"Keringtoets takes {many:.2f} ms each for {copies} copies of them in one call,")
    print(f"and {asking:.2f} ms if it also tries the answers to open questions, which the peers do not.\n")
    print("| Program | ms each | Ratio | Ratio, with copies | Median error | Largest | Over 0.02 | No answer |")
    print("|---|---|---|---|---|---|---|---|")
    print(f"| Keringtoets | {few:.2f} | | | {accuracy(betas, exact)} |")
    for name, program in peers.items():
        each, betas = timed(program, made)
        print(f"| {name} | {each:.2f} | {each / few:.0f} | {each / many:.0f} | {accuracy(betas, exact)} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else STRUCTURES)
