"""The open questions of the chosen layers, to a file and back."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ...core.assessment.site_visit import AskedObject, GivenAnswer, check_of
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.inputs.reading import quoted
from ...core.text import tr
from .answers import Answer, check_answer
from .asking import needs_of
from .columns import LayerColumns
from .kinds import declared
from .listing import Listed, listed_objects
from .session import Session


def asked_objects(session: Session) -> list[AskedObject]:
    """Of the objects that have been assessed."""
    asked = []
    for layer in session.choices.subjects():
        titles = {name: declared(name).displayName() for name in session.choices.mechanisms(layer)}
        columns = LayerColumns(session.choices, layer)
        filled = {item.name for items in columns.meanings().values() for item in items}
        for one in listed_objects(session.choices, layer):
            needs = {title: needs_of(session, layer.id(), name, one.fid) for name, title in titles.items()}
            items = {item for own in needs.values() for need in own for item in (need.item, *need.instead)}
            checks = {item.name: check_of(item, _held(one, columns, item)) for item in items if item.name in filled}
            asked.append(AskedObject(one.key, one.title, needs, checks))
    return asked


def take_answers(session: Session, path: Path, given: Sequence[GivenAnswer]) -> tuple[int, list[str]]:
    """Write the answers as one edit in each layer. Returns how many were taken, and why each other one was not."""
    session.choices.refuse_filters()
    columns = {layer: LayerColumns(session.choices, layer) for layer in session.choices.subjects()}
    by_key = defaultdict(list)
    for one in (one for layer in columns for one in listed_objects(session.choices, layer)):
        for key in (one.key, one.other_key):
            by_key[key].append(one)
    answers, refused = defaultdict(list), []
    for line in given:
        try:
            one = _only(by_key[line.key], line)
            _refuse_if_changed(_held(one, columns[one.layer], line.item), line)
            check_answer(one.layer, columns[one.layer], answer := Answer(one.fid, line.item, line.value))
        except InputError as error:
            refused.append(f"{line.place}: {error}")
        else:
            answers[one.layer].append(answer)
    for layer, own in answers.items():
        session.answer(layer, own, tr("Answers from {0}").format(path.name))
    return sum(map(len, answers.values())), refused


def _only(found: Sequence[Listed], line: GivenAnswer) -> Listed:
    if found[1:]:
        raise InputError(tr("more than one object is '{0}' ({1}).").format(line.title, line.key))
    if not (found and found[0].is_called(line.title)):
        text = tr("no object is '{0}' ({1}). It was changed, moved or deleted, or the list is of another layer.")
        raise InputError(text.format(line.title, line.key))
    return found[0]


def _held(one: Listed, columns: LayerColumns, item: Input) -> list[object]:
    return [one.cells[name] for name in columns.of(item) if name in one.cells and not item.is_blank(one.cells[name])]


def _refuse_if_changed(held: Sequence[object], line: GivenAnswer) -> None:
    if check_of(line.item, held) not in (line.check, check_of(line.item, [line.value])):
        text = tr("{0} of '{1}' has changed since the list was exported. The layer has {2}, and the list {3}.")
        now = quoted(held[0]) if held else tr("no value")
        raise InputError(text.format(line.item.title(), line.title, now, quoted(line.value)))
