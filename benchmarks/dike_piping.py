"""Piping under a dike beside HKV's probabilistic_piping: the same dikes, in one run, against the slow reference.

The peer gives the chance of all three steps at a fixed level. It gets a fragility curve of a few levels, placed where
the probability comes from, and the sum over the floods is done for it. The ratios are to the same job: the yearly
probability. Keringtoets is timed again with all that it writes, such as the seepage length that would suffice.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import count, islice
from typing import Any

import numpy as np
import openturns as ot
import probabilistic_piping as hkv
from scipy.interpolate import CubicSpline
from scipy.special import ndtr, ndtri

from headless import ROOT, import_checkout

import_checkout()
sys.path.append(str(ROOT / "tests"))

from accuracy import slow, slow_piping  # noqa: E402
from accuracy.slow_piping import Dike  # noqa: E402
from keringtoets.core.assessment.open_questions import VERDICT_ONLY  # noqa: E402
from keringtoets.core.dikes.piping import METHOD  # noqa: E402

DIKES = 100
BETAS = (3, 6)  # where verdicts are decided
REFERENCE_ERROR = 0.001  # standard error in beta
PEER_NAMES = dict(
    zip(slow_piping.SPREADS, ("L", "h_exit", "D_cover", "gamma_sat", "r_exit", "D", "k", "d_70", "i_ch", "m_u", "m_p"))
)
CONSTANTS = {"eta": 0.25, "theta": 37, "d_70m": 2.08e-4, "g": 9.81, "gamma_water": 9.81, "r_c": 0.3, "v": 1.33e-6}
CONSTANTS |= {"gamma_sp": 26 - 9.81}
FORM = {"Rekentechniek": "FORM AbdoRackwitz", "FORM start": "mean", "MaximumIterationNumber": 100}
SAMPLING = {"Rekentechniek": "Monte Carlo", "MaximumCoefficientOfVariation": 0.05}
SAMPLING |= {"MaximumOuterSampling": 20, "BlockSize": 10_000}
# The peer's ways to compute: its options, the levels of its fragility curve, and on how many dikes it is tried.
WAYS = {"FORM, 7 levels": (FORM, 7, 50), "FORM, 20 levels": (FORM, 20, 20), "Monte Carlo, 7 levels": (SAMPLING, 7, 8)}

Program = Callable[[Sequence[Dike]], list[float]]


def dikes() -> Iterator[tuple[Dike, float]]:
    """With a cover, which the peer needs, and with the reference beta."""
    for number in count():
        dike = slow_piping.random_dike(number, bent=False)
        if dike.fields["cover_thickness"] and BETAS[0] <= slow_piping.reliability(dike, 0.05)[0] <= BETAS[1]:
            yield dike, slow_piping.reliability(dike, REFERENCE_ERROR)[0]


def by_keringtoets(all_results: bool, made: Sequence[Dike]) -> list[float]:
    records = [
        {**dike.fields, "norm": 1000, "n_dike_piping": 50, "h_ref_period": np.exp(-logs[0])}
        | {"h_ref": levels[0], "decimation": levels[1] - levels[0]}
        for dike in made
        for logs, levels in [dike.curve]
    ]
    options: dict[str, Any] = {"TRUST_DEFAULTS": True, VERDICT_ONLY: not all_results}
    return [result["stph_beta"] for result in METHOD(records, **options)]


def peer_input(dike: Dike, options: dict[str, Any]) -> Any:
    stochasts = {}
    for name, theirs in PEER_NAMES.items():
        mean, sd = slow_piping.moments(dike.fields, name)
        if name == "exit_level":
            stochasts[theirs] = ot.Normal(mean, sd)
        else:
            stochasts[theirs] = ot.LogNormalMuSigma(mean, sd, slow_piping.SHIFTS.get(name, 0)).getDistribution()
    return hkv.ProbInput(params=CONSTANTS, stochasts=stochasts, charvals={}, calc_options=options)


def peer_span(dike: Dike) -> tuple[float, float]:
    """The levels between which the chance of failure rises. The peer is given these for nothing."""
    u = np.random.default_rng(0).standard_normal((20_000, len(PEER_NAMES)))
    fails = slow_piping.failure_test(slow_piping.drawn(dike.fields, u))
    levels = dike.fields["exit_level"] + np.linspace(0, 60, 300)
    low, high = np.interp([1e-4, 0.9], [fails(level).mean() for level in levels], levels)
    return max(low - (high - low) / 10, (low + dike.fields["exit_level"]) / 2), high


def by_peer(options: dict[str, Any], size: int, spans: dict[int, Any], made: Sequence[Dike]) -> list[float]:
    """A level at which it raises an error, or at which FORM does not converge, is left out."""
    betas, program = [], hkv.ProbPipingFixedWaterlevel()
    for dike in made:
        low, high = spans[id(dike)]
        levels, chances, given = np.linspace(low, high, size), np.zeros(size), peer_input(dike, options)
        for at, level in enumerate(levels.tolist()):
            with suppress(RuntimeError, TypeError, ValueError):
                found = program.fixed_waterlevel_failureprobability(given, h=level, z_type="combi")[1]
                chances[at] = found.prob_cond if found.converged or options is SAMPLING else 0
        betas.append(over_all_floods(dike, levels, chances) if np.count_nonzero(chances) > 2 else np.nan)
    return betas


def over_all_floods(dike: Dike, levels: Any, chances: Any) -> float:
    """Beta against the log of the head is nearly straight, so a spline through a few levels loses next to nothing."""
    known, exit_level = (chances > 0) & (chances < 1), dike.fields["exit_level"]
    spline = CubicSpline(np.log(levels[known] - exit_level), -ndtri(chances[known]), bc_type="natural")
    logs = np.linspace(slow.MOST_FLOODS, -40, 4000)
    log_heads = np.log(np.maximum(slow.on_curve(dike.curve, (logs[1:] + logs[:-1]) / 2) - exit_level, 1e-9))
    inside = log_heads.clip(spline.x[0], spline.x[-1])
    betas = spline(inside) + spline(inside, 1) * (log_heads - inside)
    return float(-ndtri(ndtr(-betas) @ np.diff(np.exp(-np.exp(logs)))))


def timed(program: Program, made: Sequence[Dike], exact: Sequence[float]) -> tuple[float, str]:
    """The milliseconds for each dike, and the cells of its accuracy."""
    began = time.process_time()
    errors = np.abs(np.subtract(program(made), exact))
    each, known = 1000 * (time.process_time() - began) / len(made), errors[np.isfinite(errors)]
    spread = f"{np.median(known):.4f} | {known.max():.3f}" if known.size else " | "
    return each, f"{spread} | {np.sum(known > 0.02)} | {len(errors) - len(known)}"


def main(size: int) -> None:
    made, exact = zip(*islice(dikes(), size))
    spans = {id(dike): peer_span(dike) for dike in made}
    ot.Log.Show(ot.Log.NONE)
    ot.TBB.SetThreadsNumber(1)
    ot.RandomGenerator.SetSeed(1)
    by_keringtoets(True, made[:20])  # imports and caches
    by_peer(FORM, 3, spans, made[:1])
    ours, accuracy = timed(partial(by_keringtoets, False), made, exact)
    print(f"{size} dikes with beta from {min(exact):.1f} to {max(exact):.1f}, in processor time.\n")
    print("| Program | Dikes | ms each | Ratio | Median error | Largest | Over 0.02 | No answer |")
    print("|---|---|---|---|---|---|---|---|")
    print(f"| Keringtoets | {size} | {ours:.1f} | | {accuracy} |")
    whole, accuracy = timed(partial(by_keringtoets, True), made, exact)
    print(f"| Keringtoets, with all results | {size} | {whole:.1f} | | {accuracy} |")
    for name, (options, levels, most) in WAYS.items():
        some = min(size, most)
        each, accuracy = timed(partial(by_peer, options, levels, spans), made[:some], exact[:some])
        program = f"probabilistic_piping {hkv.__version__}, {name}"
        print(f"| {program} | {some} | {each:.0f} | {each / ours:.0f} | {accuracy} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else DIKES)
