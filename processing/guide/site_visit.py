"""The open questions of the chosen layers, to a file and back."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsVectorLayer

from ...core.assessment.site_visit import AskedObject, GivenAnswer
from ...core.errors import InputError
from ...core.text import tr
from .answers import Answer, check_answer
from .asking import needs_of
from .columns import LayerColumns
from .kinds import KINDS, declared
from .session import Session


class Listed(NamedTuple):
    """An object under the key that it has in the list."""

    key: str
    title: str
    layer: QgsVectorLayer
    fid: int


def listed_objects(session: Session) -> Iterator[Listed]:
    for layer in session.choices.subjects():
        kind = next(kind.name for kind in KINDS if session.choices.layers.get(kind.name) == layer.id())
        if sheet := session.sheets.get(layer.id()):
            for fid, code, title in zip(sheet.ids, sheet.codes, sheet.titles):
                yield Listed(f"{kind} {code or f'#{fid}'}", title, layer, fid)


def asked_objects(session: Session) -> list[AskedObject]:
    """Of the objects that have been assessed."""
    titles = {name: declared(name).displayName() for name in session.choices.all_mechanisms()}
    mechanisms = {layer.id(): session.choices.mechanisms(layer) for layer in session.choices.subjects()}
    return [
        AskedObject(key, title, {titles[m]: needs_of(session, layer.id(), m, fid) for m in mechanisms[layer.id()]})
        for key, title, layer, fid in listed_objects(session)
    ]


def take_answers(session: Session, path: Path, given: Sequence[GivenAnswer]) -> tuple[int, list[str]]:
    """Write the answers as one edit in each layer. Returns how many were taken, and why each other one was not.

    A feature's number may change when its layer is saved, so the name must agree too, and is enough if it is unique.
    """
    by_key, by_title = defaultdict(list), defaultdict(list)
    for one in listed_objects(session):
        by_key[one.key, one.title].append(one)
        by_title[one.key.partition(" ")[0], one.title].append(one)
    columns = {layer: LayerColumns(session.choices, layer) for layer in session.choices.subjects()}
    answers, refused = defaultdict(list), []
    for key, title, item, value, place in given:
        found = by_key[key, title] or (by_title[key.partition(" ")[0], title] if "#" in key else [])
        try:
            if len(found) != 1:
                text = tr("more than one object is '{0}' ({1}).") if found else tr("no object is '{0}' ({1}).")
                raise InputError(text.format(title, key))
            answer, layer = Answer(found[0].fid, item, value), found[0].layer
            check_answer(layer, columns[layer], answer)
        except InputError as error:
            refused.append(f"{place}: {error}")
        else:
            answers[layer].append(answer)
    for layer, own in answers.items():
        session.answer(layer, own, tr("Answers from {0}").format(path.name))
    return sum(map(len, answers.values())), refused
