"""A building with several sections passes only if it does so at each. It is computed at one that may stop it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Union

import numpy as np

from ..assessment.withholding import withhold_pass
from ..dikes.slopes.soil_inputs import SECTION
from ..inputs.objects import Objects
from ..inputs.subsoil import SCENARIO_PROBABILITY
from ..places.place import Place, footprint_of
from ..text import tr
from . import inputs, procedure
from .findings import Building, Findings, screen_building
from .placement import PLACEMENT, SECTIONS, Placement, SectionMap
from .settling import what_would_settle

ELSEWHERE = "placements_elsewhere"  # attached to buildings: a list of their other placements, or None
_PLACED_BY = "placed_by"  # attached to buildings: the inputs by which they were placed
_REMARK = "placement_remark"  # attached to buildings: how their section was found, or None


def place_buildings(
    objects: Objects,
    sections: SectionMap,
    labels: Mapping[int, str],
    places: Sequence[Place | None],
    check_cancelled: Callable[[], None],
) -> list[Place | None]:
    """Give the buildings their sections. `labels` holds the id of each that is to be assessed, by its position.

    Returns the places from which they take their segment and their loads: on the crest of the governing section.
    """
    found, elsewhere, placed_by, remarks = (
        objects.attached.setdefault(name, np.full(objects.size, None))
        for name in (PLACEMENT, ELSEWHERE, _PLACED_BY, _REMARK)
    )
    names, starts, ends = objects[SECTION], objects[inputs.X_OUTER], objects[inputs.X_INNER]
    anchors, given = list(places), given_of(objects, labels)
    for row, label in labels.items():
        check_cancelled()
        placed_by[row], remarks[row] = _placing(objects, row), None
        own, remark = sections.find(names[row], label, places[row])
        typed, footprint, options = starts[row] < ends[row], footprint_of(places[row]), list[Union[Placement, str]]()
        for rows in own[: 1 if typed else None]:
            if isinstance(dike := sections.dikes.together(rows), str):
                options.append(dike)
            elif typed:
                options.append(Placement(dike, starts[row], ends[row]))
            else:
                options.append(sections.placed(footprint, rows[0], dike, is_nearest=not options))
        at = _governing(given[row], options) if len(options) > 1 else 0
        found[row], elsewhere[row] = options.pop(at) if options else remark, options
        if isinstance(found[row], Placement):
            sections.dikes.share_model_factor(own[at][0], objects, row)
            sections.dikes.share_loads(own[at][0], objects, row)
            anchors[row] = sections.on_the_crest(own[at][0]) or places[row]
            if remark:
                remarks[row] = tr("Section {0}, {1}.").format(found[row].dike.name, remark)
    return anchors


def moved(objects: Objects, labels: Mapping[int, str]) -> dict[int, str]:
    """Those whose section or distances were changed after they were placed, as in a trial."""
    return {row: label for row, label in labels.items() if objects.attached[_PLACED_BY][row] != _placing(objects, row)}


def note_sections(objects: Objects) -> None:
    for row, remark in enumerate(objects.attached[_REMARK]):
        if remark:
            objects.note(row, remark)


def _placing(objects: Objects, row: int) -> str:
    return repr([objects.values[item.name][row] for item in (SECTION, inputs.X_OUTER, inputs.X_INNER)])


def given_of(objects: Objects, rows: Iterable[int]) -> dict[int, Building]:
    columns = {item.name: objects[item] for item in objects.inputs if item.name in Building._fields}
    columns[inputs.SEALED_PILES.name] = objects.values[
        inputs.SEALED_PILES.name
    ]  # a blank is asked for, and a no is not
    return {row: Building(*(columns[name][row] for name in Building._fields)) for row in rows}


def _governing(given: Building, places: list[Placement | str]) -> int:
    """The position of the first usable section that does not approve it, or else 0."""
    usable = ((at, place) for at, place in enumerate(places) if isinstance(place, Placement))
    return next((at for at, place in usable if not screen_building(given, place, None).approved), 0)


def hold_to_all_sections(objects: Objects, row: int, building: Findings) -> None:
    """Withhold a pass that another section, or a subsoil scenario that is left out, may not give."""
    places = (ELSEWHERE in objects.attached and objects.attached[ELSEWHERE][row]) or ()
    others = [screen_building(building.given, place, building.on_map) for place in places]
    for other in (other for other in others if not other.approved):
        if isinstance(other.place, str):
            withhold_pass(objects, row, other.place, [SECTIONS, SECTION])
            continue
        text = tr("Section {0} can govern it too, and the screening does not approve it there.")
        withhold_pass(objects, row, text.format(other.place.dike.name), [SECTION])
        for question, names in what_would_settle(other):
            withhold_pass(objects, row, question, names)
    for one in (building, *others):
        if one.outcome.decided_by == procedure.CLEAR and isinstance(one.place, Placement) and one.place.dike.left_out:
            text = tr("The scenarios of section {0} leave out {1:.0%} of the probability. Which soil is that?")
            dike = one.place.dike
            withhold_pass(objects, row, text.format(dike.name, dike.left_out), [SCENARIO_PROBABILITY])
