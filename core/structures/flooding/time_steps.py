"""The time steps that take a basin through a flood, while its level holds the inflow back.

The state is the volume, so none is lost. A step follows the trapezoidal rule, and turns implicit as far as the basin
could catch up within it. Near equal levels flow goes with the root of the head, which makes that step a quadratic
equation; so a tiny basin follows the outside level without overshoot. While all flow is free it does not depend on the
basin, and its volume is exact.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask, clamp
from .basin import Basin
from .inflow import drowning_level
from .inlets import Culvert, Sill

JUST = 1e-4  # m: so far from the drowning level the kind of flow is certain, also in single precision
_NEARLY = 0.95  # of the way to the outside level: as far as the first guess of a step may go
_TINY = 1e-30


class Filling(NamedTuple):
    """A basin in a flood, with the moments on the first axis. It never falls below its level `inner`."""

    seconds: Array
    outer: Array
    fed: Array  # m3/s: what the waves bring in, and the `supply`
    supply: Array  # m3/s: the hinterland's inflow less the pumps
    openings: Sequence[Sill | Culvert]
    basin: Basin
    inner: Array

    @property
    def lowest_crest(self) -> Array:
        return reduce(np.minimum, (np.asarray(opening.crest) for opening in self.openings))

    def flows(self, outside: Array, inside: Array) -> list[Array]:
        """Through each opening, whichever way the water runs."""
        upper, lower = np.maximum(outside, inside), np.minimum(outside, inside)
        return [opening.flow(upper, lower) for opening in self.openings]


class Filled(NamedTuple):
    """Per moment: the volume stored (m3), the inside level, and the flow (m3/s) into each opening."""

    stored: Array
    levels: Array
    flows: Array


def fill(filling: Filling, start: Array | None = None, until_peak: bool = False) -> Filled:
    """From the inside level `start`, by default `inner`. `until_peak` leaves out the moments after the basin's peak."""
    basin, fed, flows = filling.basin, filling.fed, filling.flows
    # Outside water below the lowest crest neither comes in nor draws more out.
    outer, is_fed = np.maximum(filling.outer, filling.lowest_crest), fed.any()
    below = outer < filling.inner
    passes = below[:-1] & ~below[1:]
    any_passes = _at_any(passes)
    sills = [opening for opening in filling.openings if isinstance(opening, Sill)]
    if can_be_free := len(sills) == len(filling.openings):
        drowns_at = drowning_level(outer, filling.lowest_crest)
        free_flow = reduce(np.add, (sill.mean_free_flow(filling.outer) for sill in sills))
    rises = np.flatnonzero(_at_any(outer[1:] > outer[:-1]))
    last_rise = rises.max(initial=-1) if until_peak and not is_fed else len(outer)

    level, empty = filling.inner if start is None else start, basin.volume(filling.inner)
    gap, through = outer[0] - level, flows(outer[0], level)
    shape = np.broadcast(empty, fed[0], filling.seconds[0], *through).shape
    stored, levels = np.empty((2, len(outer), *shape), outer.dtype)
    discharges = np.empty((len(through), *stored.shape), outer.dtype)
    stored[0], nothing = basin.volume(level) - empty, np.zeros(shape, outer.dtype)
    for moment in range(len(outer)):
        levels[moment] = level
        now = reduce(np.add, (np.copysign(q, gap, out=out) for q, out in zip(through, discharges[:, moment])))
        if moment == len(filling.seconds) or (moment > last_rise and now.max() <= 0):
            break
        seconds, area, outside = filling.seconds[moment], basin.area(level), outer[moment + 1]
        # The discharge of `now` lasts for the `explicit` part of the step, and that of its end for the rest.
        explicit = np.minimum(seconds / 2, area * np.abs(gap) / (np.abs(now) + _TINY))
        if any_passes[moment]:  # an empty basin has nothing to lose while it waits for the outside level
            waits = passes[moment] & (stored[moment] == 0)
            waiting = waits * gap / np.minimum(outer[moment] - outside, -_TINY)
            explicit, now = np.where(waits, waiting * seconds, explicit), now * ~waits
        before, gain = stored[moment], seconds * now
        if is_fed:
            source = seconds * ((fed[moment] + fed[moment + 1]) / 2)
            if any_passes[moment]:  # nor can the pumps take anything
                source = np.maximum(source, (1 - waiting) * source)
            before, gain = before + source, gain + source
        known = before + explicit * now
        nearly = _NEARLY * np.abs(outside - level)
        guess = level + clamp(gain / area, -nearly, nearly)
        if is_fed:  # at equal levels the openings would seem shut, and the pumps would drain the basin
            guess = np.where((nearly < JUST) & (source != 0), outside + np.copysign(JUST, source), guess)

        any_drown = False
        if any_free := can_be_free and (free := level <= drowns_at[moment]).any():
            poured, last = before + seconds * free_flow[moment], basin.volume(drowns_at[moment + 1]) - empty
            if any_drown := (drowns := free & (poured > last)).any():
                guess = np.where(drowns, drowns_at[moment + 1] + JUST, guess)
        guessed = reduce(np.add, flows(outside, guess))
        if any_drown:  # the rest of the step starts from where the flow drowns
            spare = np.abs(basin.volume(drowns_at[moment]) - empty - stored[moment])
            share = spare / (spare + np.abs(poured - last) + _TINY)
            then = np.minimum((1 - share) * seconds / 2, area * (outer[moment] - drowns_at[moment]) / (guessed + _TINY))
            explicit = np.where(drowns, share * seconds + then, explicit)
            known = np.where(drowns, share * last + (1 - share) * (before + spare) + then * guessed, known)

        conductance = guessed / np.sqrt(np.abs(outside - guess) + _TINY)
        after = known + _implicit_gain(basin, empty + known, outside, guess, (seconds - explicit) * conductance)
        if any_free:
            after = np.where(free, np.minimum(poured, np.maximum(after, last + JUST * area)), after)
        level = basin.level(empty + np.maximum(after, nothing, out=stored[moment + 1]))
        gap, through = outside - level, flows(outside, level)
    return Filled(stored[: moment + 1], levels[: moment + 1], discharges[:, : moment + 1])


def _implicit_gain(basin: Basin, held: Array, outside: Array, guess: Array, swept: Array) -> Array:
    """The volume that comes on top of `held`, if that is `swept` times the root of the head that then remains."""
    head = outside - basin.level(held)
    reach, size = swept / (2 * basin.area(guess)), np.abs(head)
    root = size / (reach + np.sqrt(reach**2 + size) + _TINY)
    return np.asarray(np.copysign(np.minimum(swept * root, np.abs(basin.volume(outside) - held)), head))


def _at_any(happens: Mask) -> Mask:
    """Per step, whether it happens in any of the floods."""
    return np.asarray(happens.reshape(len(happens), -1).any(axis=1))
