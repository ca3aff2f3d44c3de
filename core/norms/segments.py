"""Dike segments and their norms, and how an object takes those over."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, Mask
from ..errors import InputError
from ..inputs.declarations import Input, Norm, Number, Option
from ..inputs.objects import FIELD, JOIN, Objects
from ..inputs.water import WATER_SYSTEM, take_water_system
from ..tables.names import segment_key
from ..text import N_, tr

SEGMENT = Input("segment", N_("Dike segment"), ("TRAJECT_ID", "traject", "dijktraject", "normtraject"))
NORM = Norm("norm", N_("Lower limit of the segment"), ("NORM_OG", "ondergrens"))
NORM_SIGNAL = Norm("norm_signal", N_("Signal value of the segment"), ("NORM_SW", "signaleringswaarde"))
SEGMENT_LENGTH = Number(
    "segment_length",
    N_("Length of the whole segment"),
    ("trajectlengte",),
    N_("By default the length of the segment's line."),
    unit="m",
    low=70,  # just below the shortest national segment; a smaller number is in kilometres
    high=500_000,
)
NORM_INPUTS = (SEGMENT, NORM, NORM_SIGNAL)

WHICH_NORM = Option("NORM", N_("Norm"), {"lower_limit": N_("Lower limit"), "signal": N_("Signal value")})

MILDEST_LEGAL_NORM = 1 / 100
LINE_LENGTH = "line_length"  # attached to objects that are lines: their length on the ground
STRICTER_NORM = "stricter_norm"  # attached to objects: that of the segment that they lie on, if theirs is milder
IS_POINT = "is_point"  # attached to objects: points are structures, and never segments

# For the object at a position: the nearest segment rows, and a sentence on the distance or on why there are none.
Nearest = Callable[[int], tuple[Sequence[int], str]]


def norm_in_force(objects: Objects) -> Array:
    """The lower limit or the signal value, as the run asks. Objects without it become invalid."""
    item = chosen_norm(objects)
    objects.need(item, hint=tr("Or choose a layer for SEGMENTS."))
    swapped = objects[NORM_SIGNAL] > objects[NORM] * 1.01  # 3.33e-4 and 1/3000 are the same norm
    objects.reject(swapped, NORM_SIGNAL, tr("norm_signal is milder than `norm`; expected the same or stricter."))
    objects.note(objects[item] > MILDEST_LEGAL_NORM, tr("The norm is milder than any in the law (1/100)."))
    return objects[item]


def total_per_segment(objects: Objects, amount: Array | Mask) -> Array:
    """For each object, the sum of `amount` over its segment. Objects that name no segment count as one segment."""
    keys = np.array([segment_key(name) for name in objects[SEGMENT]], dtype=str)
    group = np.unique(keys, return_inverse=True)[1]
    return np.bincount(group, weights=amount.astype(float))[group]


def take_length_from_lines(segments: Objects) -> None:
    """Where no length is given, a segment is as long as all lines that bear its name."""
    if LINE_LENGTH in segments.attached:
        own = segments.attached[LINE_LENGTH]
        length = np.where(segments.given(SEGMENT), total_per_segment(segments, own), own)
        segments.fill(SEGMENT_LENGTH, length, where=length > 0)
        segments.supplied.add(SEGMENT_LENGTH.name)


def join_segments(
    objects: Objects, segments: Objects, nearest: Nearest, around: Callable[[int], Sequence[int]]
) -> None:
    """Give each object the values of its segment that it does not have itself: by name, or else by distance.

    `around` gives the segment rows that an object lies on or near.
    """
    norm = chosen_norm(objects)
    if norm.name not in segments.supplied:
        spellings = ", ".join((norm.name, *norm.aliases))
        raise InputError(
            tr("The layer SEGMENTS has no field {0}. Accepted spellings: {1}.").format(norm.named(), spellings)
        )
    take_length_from_lines(segments)
    by_name = defaultdict(list)
    for row, name in enumerate(segments[SEGMENT]):
        by_name[segment_key(name)].append(row)
    shared = [item for item in segments.inputs if item.name in objects.values]
    # A segment without a norm could be the strictest, so it goes first and leaves the object without a verdict.
    strictness = list(zip(np.nan_to_num(segments[norm]), -np.nan_to_num(segments[SEGMENT_LENGTH])))

    joined = np.full(objects.size, -1)
    for row, name in enumerate(objects[SEGMENT]):
        candidates, remark = (by_name.get(segment_key(name), []), "") if name else nearest(row)
        if not candidates:
            reason = remark or tr("Segment '{0}' is not in SEGMENTS.").format(name)
            objects.hints[row].update({item.name: reason for item in shared})
            objects.note(row, reason)
            continue
        best = joined[row] = min(candidates, key=strictness.__getitem__)
        label = segments[SEGMENT][best] or f"#{best + 1}"
        if remark:
            objects.note(row, tr("Segment {0}, {1}.").format(label, remark))
        if len({(segments[SEGMENT][other], strictness[other][0]) for other in candidates}) > 1:
            tied = ", ".join(sorted(segments[SEGMENT][other] for other in candidates))
            objects.note(row, tr("Segments {0} fit equally well; the stricter, {1}, is taken.").format(tied, label))
        for item in shared:
            if item.name in segments.faults[best] and not objects.origins[item.name][row]:
                objects.reject(row, item, tr("Segment {0}: {1}").format(label, segments.faults[best][item.name]))
        objects.hints[row][norm.name] = tr("Segment {0} has none.").format(label)
        if name and (near := around(row)) and set(near).isdisjoint(candidates):
            other = min(near, key=strictness.__getitem__)
            objects.note(row, tr("It names segment {0}, but lies on {1}.").format(name, segments[SEGMENT][other]))
            if segments[norm][other] < segments[norm][best]:
                objects.attached.setdefault(STRICTER_NORM, np.zeros(objects.size))[row] = segments[norm][other]
        if not math.isnan(objects[norm][row]) and objects[norm][row] > segments[norm][best] * 1.01:
            objects.note(row, tr("The feature's own norm is used, which is milder than its segment's."))
            if objects[norm][row] > MILDEST_LEGAL_NORM:
                text = tr("{0} is 1/{1:g}, which no law sets, while its segment has 1/{2:.0f}; is it a level?")
                objects.reject(row, norm, text.format(norm.named(), 1 / objects[norm][row], 1 / segments[norm][best]))
            elif objects.origins[norm.name][row] == FIELD:
                objects.attached.setdefault(STRICTER_NORM, np.zeros(objects.size))[row] = segments[norm][best]

    objects.supplied |= segments.supplied
    for item in shared if segments.size else ():
        values = segments.values[item.name][joined]
        if item is WATER_SYSTEM:
            text = tr("water_system is {0}, but the segment says {1}, so it counts as not given.")
            take_water_system(objects, np.where(joined >= 0, values, ""), text)
        else:
            objects.fill(item, values, JOIN, where=joined >= 0)


def chosen_norm(objects: Objects) -> Norm:
    return NORM_SIGNAL if objects.option(WHICH_NORM) == "signal" else NORM


def knows_norms(objects: Objects) -> bool:
    """Whether the layer has a field or a join for them. If so, an object without a norm misses an input."""
    return not objects.supplied.isdisjoint(item.name for item in NORM_INPUTS)
