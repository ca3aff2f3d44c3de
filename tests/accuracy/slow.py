"""The yearly failure probability by brute force. Shares no code with the plugin, and uses no design point.

For each drawn structure the floods are tried one by one. The draws come from a wide cloud that is slowly drawn in
around whatever fails, and go on until their scatter is small enough.
"""

from functools import partial

import numpy as np
from scipy.special import log_ndtr, logsumexp, ndtr, ndtri
from scipy.stats import qmc

from accuracy import formulas, slow_routing, storm_models
from accuracy.formulas import SPREADS

MOST_FLOODS, RAREST = np.log(705), -90  # log frequencies
MODEL_ERRORS = 4
CLOUDS, WIDEST, BATCH = 8, 2.5, 2048


def on_curve(curve, log_frequency):
    """`curve` holds log frequencies, from common to rare, and their values. It runs straight on past its ends."""
    logs, values = curve
    piece = np.clip(np.searchsorted(-logs, -log_frequency) - 1, 0, len(logs) - 2)
    return values[piece] + (log_frequency - logs[piece]) * (np.diff(values) / np.diff(logs))[piece]


def waves_at(case, log_frequency):
    if "hs" not in case.curves:
        return 0, 0
    return tuple(np.maximum(on_curve(case.curves[name], log_frequency), 0) for name in ("hs", "tm10"))


def angle_of(case, direction):
    if direction is None or "orientation" not in case.structure:
        return 0.0
    turn = np.abs(direction - case.structure["orientation"])
    return np.where(turn <= 180, turn, 360 - turn)


def drawn(case, u):
    x = dict(case.structure)
    for name, normal in zip(random_names(case), u.T):
        lognormal, kind, default = SPREADS[name]
        mean = x[name]
        sd = x.get(f"{kind}_{name}", default) * (abs(mean) if kind == "cv" else 1)
        sigma = np.sqrt(np.log(1 + (sd / mean) ** 2)) if lognormal else 0
        x[name] = np.exp(np.log(mean) - sigma**2 / 2 + sigma * normal) if lognormal else mean + sd * normal
    return x


def random_names(case):
    return [name for name in case.structure if name in SPREADS]


def frequency(case, u, eroding):
    """How often a year a flood makes each drawn structure fail. The last column of `u` picks independent waves."""
    if case.statistics:
        return np.concatenate([in_flood_waves(case, part, eroding) for part in np.array_split(u, len(u) // 32)])
    x = drawn(case, u)
    fails = partial(slow_routing.fails, case.structure) if "flood_shape" in x else formulas.fails
    if case.states is not None:
        return sum(f * fails(x, h, hs, tm10, angle_of(case, to), eroding) for h, hs, tm10, to, f in case.states)
    own_waves = waves_at(case, np.log(-log_ndtr(u[:, -1]))) if case.waves == "independent" else None

    def fails_at(log_frequency):
        h, waves = on_curve(case.curves["h"], log_frequency), own_waves or waves_at(case, log_frequency)
        return fails(x, h, *waves, angle_of(case, case.direction), eroding)

    # Only on a berm can a low flood strike harder than a higher one.
    steps = np.r_[np.linspace(MOST_FLOODS, -30, 150 if "toe_height" in x else 2), RAREST]
    first = np.array([fails_at(step) for step in steps[:-1]] + [np.ones(len(u), dtype=bool)]).argmax(axis=0)
    stands, falls = steps[np.maximum(first - 1, 0)], steps[first]
    while np.max(stands - falls) > 4e-3:
        middle = (stands + falls) / 2
        failing = fails_at(middle)
        stands, falls = np.where(failing, stands, middle), np.where(failing, middle, falls)
    return np.exp((stands + falls) / 2)


def in_flood_waves(case, u, eroding):
    """On joint statistics, whose model errors take the last columns of `u`."""
    states = case.statistics.states
    x = {name: value[:, None] if np.ndim(value) else value for name, value in drawn(case, u).items()}
    floods = storm_models.floods(states, u[:, -MODEL_ERRORS:])
    return storm_models.flood_frequency(
        states.model, formulas.fails(x, *floods, angle_of(case, states.direction), eroding)
    )


def yearly_chance(case, u):
    given = case.structure
    follows = given.get("p_erosion", 1)
    yearly = follows * frequency(case, u, True) + ((1 - follows) * frequency(case, u, False) if follows < 1 else 0)
    demand = min(1, given["openings"] * given["p_closing"] * given["p_open"]) if "p_closing" in given else 1
    return -np.expm1(-demand * yearly)


def log_densities(u, shares, means, sds):
    """Per draw and cloud, without the constant that cancels."""
    squares = np.sum(u**2, axis=1)[:, None] - 2 * u @ means.T + np.sum(means**2, axis=1)
    return np.log(shares) - u.shape[1] * np.log(sds) - squares / (2 * sds**2)


def sample(chance, clouds, random, batch):
    """Draws from the clouds, and the log of what each adds to the probability."""
    shares, means, sds = clouds
    points = np.clip(qmc.Sobol(means.shape[1] + 1, seed=random).random(batch), 1e-12, 1 - 1e-12)
    cloud = np.searchsorted(np.cumsum(shares), points[:, 0])
    u = means[cloud] + sds[cloud, None] * ndtri(points[:, 1:])
    weight = -np.sum(u**2, axis=1) / 2 - logsumexp(log_densities(u, *clouds), axis=1)
    return u, np.log(chance(u) + 1e-300) + weight


def refit(u, log_terms, clouds):
    """Move the clouds towards the draws that add most, as far as a sixth of them can carry. Also says how far."""
    for power in 0.8 ** np.arange(60):
        weights = np.exp(power * (log_terms - log_terms.max())) * (log_terms > -600)
        if not weights.any():
            return clouds, 0
        if weights.sum() ** 2 / np.sum(weights**2) > np.count_nonzero(weights) / 6:
            break
    for _ in range(3):
        densities = log_densities(u, *clouds)
        parts = weights[:, None] * np.exp(densities - logsumexp(densities, axis=1, keepdims=True)) + 1e-300
        totals = parts.sum(axis=0)
        means = parts.T @ u / totals[:, None]
        variances = (parts.T @ np.sum(u**2, axis=1) / totals - np.sum(means**2, axis=1)) / u.shape[1]
        clouds = 0.7 * totals / totals.sum() + 0.3 / CLOUDS, means, np.sqrt(np.clip(variances, 1, WIDEST**2))
    return clouds, power


def reliability(case, error=0.0015, seed=1, batch=BATCH):
    size = len(random_names(case)) + (case.waves == "independent") + MODEL_ERRORS * bool(case.statistics)
    return sampled_reliability(lambda u: yearly_chance(case, u), size, error, seed, batch)


def sampled_reliability(chance, size, error, seed=1, batch=BATCH):
    """Beta of the mean `chance` over `size` normal variables, and its standard error.

    That is at most `error`, unless 400 batches do not reach it.
    """
    random = np.random.default_rng(seed)
    clouds = np.full(CLOUDS, 1 / CLOUDS), random.normal(size=(CLOUDS, size)), np.full(CLOUDS, WIDEST)
    settled = 0
    for _ in range(16):
        clouds, power = refit(*sample(chance, clouds, random, batch), clouds)
        if (settled := settled + (power > 0.5)) == 3:
            break
    # Wider copies, and the plain distribution, catch what the clouds have missed.
    shares, means, sds = clouds
    clouds = (
        np.r_[0.8 * shares, 0.15 * shares, 0.05],
        np.vstack([means, means, np.zeros(size)]),
        np.r_[sds, 1.6 * sds, 1],
    )
    batches = []
    while True:
        batches += [np.exp(sample(chance, clouds, random, batch)[1]).mean() for _ in range(4)]
        pf, scatter = np.mean(batches), np.std(batches, ddof=1) / np.sqrt(len(batches))
        beta = -ndtri(min(pf, ndtr(8)))
        reached = beta + ndtri(min(pf + scatter, ndtr(8)))
        if len(batches) >= 8 and (reached <= error or len(batches) >= 400 or not -0.1 < beta < 7.1):
            return beta, reached
