"""Objects that a filter hides. They count as in the whole layer, and the objects that they bear on say so."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np

from .arrays import Mask
from .assessment.withholding import withhold_pass
from .inputs.declarations import Input
from .inputs.identity import ID
from .inputs.objects import Objects
from .inputs.subsoil import SCENARIO_PROBABILITY
from .norms.budget import CLOSURE, PIPING
from .norms.segments import SEGMENT
from .structures.flooding.shared_basin import BASIN
from .tables.names import location_key, segment_key
from .text import N_, tr

_IN_SEGMENT = N_("The layer's filter hides features of its segment ({0}). They count for the length effect.")
_ON_BASIN = N_("The layer's filter hides features on its basin ({0}). Their inflow counts.")
_SCENARIOS = N_("The layer's filter hides subsoil scenarios with its id ({0}). They count.")


class _Tie(NamedTuple):
    """The objects at `where` depend on the others with their key, unless they state `settled_by`."""

    where: Mask
    keys: list[Hashable]
    text: str
    settled_by: tuple[Input, ...] = ()


def note_hidden(objects: Objects, first: int) -> None:
    """The objects from `first` on are hidden. Call this after the joins, and before `across_layer`."""
    noted = np.zeros(objects.size, dtype=bool)
    for tie in _ties(objects):
        counts = Counter(tie.keys[first:])
        for row in objects.rows(tie.where):
            if row < first and (count := counts[tie.keys[row]]):
                objects.note(row, tr(tie.text).format(count))
                noted[row] = True
    objects.note(noted, tr("To leave hidden features out, export the others to a layer of their own."))


def doubt_hidden(objects: Objects) -> None:
    """As `note_hidden`, where it is not known what the filter hides."""
    text = tr(
        "The features that the layer's filter hides cannot be read, and they could turn a pass. Remove the filter, "
        "or export the features to a layer of their own."
    )
    for tie in _ties(objects):
        withhold_pass(objects, tie.where, text, tie.settled_by)
        for item in tie.settled_by:
            objects.note(tie.where, tr("The length effect needs no count if you give {0}.").format(item.named()))


def hidden_in_shown_segments(objects: Objects, first: int) -> list[int]:
    """The rows from `first` on whose segment also has an object before `first`."""
    keys = list(map(segment_key, objects[SEGMENT]))
    shown = {*keys[:first]}
    return [row for row in range(first, objects.size) if keys[row] in shown]


def _ties(objects: Objects) -> Iterator[_Tie]:
    def keys(*items: Input) -> list[Hashable]:
        return list(zip(*(map(location_key, objects[item]) for item in items)))

    for effect in (CLOSURE.length_effect, PIPING.length_effect):
        if effect in objects.inputs:
            yield _Tie(~objects.given(effect), list(map(segment_key, objects[SEGMENT])), _IN_SEGMENT, (effect,))
    if BASIN in objects.inputs:
        yield _Tie(objects.given(BASIN), keys(BASIN), _ON_BASIN)
    if SCENARIO_PROBABILITY in objects.inputs:
        yield _Tie(objects.given(SCENARIO_PROBABILITY), keys(SEGMENT, ID), _SCENARIOS)
