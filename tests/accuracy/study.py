"""The plugin against the slow reference, on seeded random structures and dikes: make accuracy [ARGS=PER_KIND]."""

import sys
from itertools import count, islice
from pathlib import Path

import numpy as np

TOLERANCE = 0.02  # in beta, from 0 to 7
PER_KIND = 50
# With a slow reference: so many times fewer cases, its standard error in beta, and the draws in a batch.
FEWER, SLOW_ERROR, SLOW_BATCH = 5, 0.003, 512


def compared(kind):
    """Cases of a mechanism and a kind of load whose beta is in range: number, result, reference and its error."""
    from accuracy import cases, slow

    is_slow = kind in cases.SLOW_KINDS
    for number in count() if is_slow else count(cases.KINDS.index(kind), len(cases.KINDS)):
        case = cases.case(number, kind)
        if case.statistics and case.structure.get("inflow_model") in ("culvert", "sill"):
            continue  # these feel no waves, so they are computed on the level curve and not on the statistics
        result = cases.assess([case])[0]
        if is_slow and (result["beta"] < -1 or result["beta"] > 8 or "critical_level" in case.structure):
            continue
        beta, error = slow.reliability(case, SLOW_ERROR, batch=SLOW_BATCH) if is_slow else slow.reliability(case)
        if 0 <= beta <= 7:
            yield number, result, beta, error


def compared_dikes():
    """As `compared`, for piping under a dike."""
    from accuracy import slow_piping
    from keringtoets.core.dikes.piping import METHOD

    for number in count():
        dike = slow_piping.random_dike(number)
        beta, error = slow_piping.reliability(dike)
        if 0 <= beta <= 7:
            record = {**dike.fields, "load_location": "here", "norm": 1000, "n_dike_piping": 50}
            (result,) = METHOD([record], dike.loads("here"), TRUST_DEFAULTS=True)
            yield number, {name.removeprefix("stph_"): value for name, value in result.items()}, beta, error


def main(per_kind=PER_KIND):
    from accuracy.cases import KINDS, SLOW_KINDS

    print("| Mechanism | Loads | Objects | Beta | Largest error | Root mean square |\n|---|---|---|---|---|---|")
    everything = []
    studies = {**{kind: compared(kind) for kind in (*KINDS, *SLOW_KINDS)}, ("dike piping", "none"): compared_dikes()}
    for kind, study in studies.items():
        found = list(islice(study, -(-int(per_kind) // (FEWER if kind in SLOW_KINDS else 1))))
        betas, errors = np.array([(beta, result["beta"] - beta) for _, result, beta, _ in found]).T
        largest, mean = errors[np.abs(errors).argmax()], np.sqrt(np.mean(errors**2))
        span = f"{betas.min():.1f} to {betas.max():.1f}"
        print(f"| {' | '.join(kind)} | {len(found)} | {span} | {largest:+.4f} | {mean:.4f} |", flush=True)
        everything += found
    print(f"\nLargest standard error of the reference: {max(error for *_, error in everything):.4f}")
    misses = [row for row in everything if not abs(row[1]["beta"] - row[2]) <= TOLERANCE]
    for number, result, beta, _ in misses:
        print(f"Case {number}: {result['beta']:.3f} for {beta:.3f}, {result['verdict']}. {result['note']}")
    print(f"{len(everything) - len(misses)} of {len(everything)} within {TOLERANCE}")
    return 1 if misses else 0


if __name__ == "__main__":
    from headless import import_checkout

    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    import_checkout()
    sys.exit(main(*sys.argv[1:]))
