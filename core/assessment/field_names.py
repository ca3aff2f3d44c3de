"""What the user should know of how the fields of a layer were matched with inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ..inputs.declarations import Input
from ..inputs.objects import Objects
from ..inputs.questions import IF_NOT, IF_SO, Answer, Question, where_marked
from ..inputs.reading import read_objects
from ..tables.names import (
    AMBIGUOUS_CUTS,
    SHAPEFILE_NAME_LENGTH,
    WHOLE_WORDS,
    find_fields,
    is_cut_of,
    is_spelling_of,
    name_key,
    split_unit,
)
from ..tables.table import Table
from ..text import Finished, named, tr

_ALIKE = 0.85  # of two names, from 0 to 1


class UnreadField(NamedTuple):
    """A field that is not read, although it may have been meant for `item`."""

    position: int
    field: str
    item: Input
    message: str


def matches_by_other_names(objects: Objects) -> str:
    """A sentence that names each field that was read under another name than its input's, or ""."""
    pairs = [
        f"{field} → {named(name)}"
        for name, fields in objects.fields.items()
        for field in fields
        if not is_spelling_of(split_unit(field)[0], name)
    ]
    return tr("Fields that are read by another name: {0}.").format(", ".join(pairs)) if pairs else ""


def unread_fields(fields: Sequence[str], objects: Objects, known: Sequence[Input]) -> Iterator[UnreadField]:
    """Fields that mean nothing among the `known` ones, and that look like an input which the layer lacks."""
    bare = [split_unit(field)[0] for field in fields]
    used = {index for item in known for index in find_fields(bare, "", (item.name, *item.aliases))}
    absent = (item for item in objects.inputs if item.name not in objects.supplied)
    wanted = {name: item for item in absent for name in (item.name, *item.aliases)}
    by_key = {name_key(name): item for name, item in wanted.items()}
    all_short = max(map(len, fields), default=0) <= SHAPEFILE_NAME_LENGTH
    for position, field in ((at, field) for at, field in enumerate(bare) if at not in used):
        if field.lower() in AMBIGUOUS_CUTS or (field.lower() in WHOLE_WORDS and all_short):
            text = tr("The field {0} is not read, since that cut name can stand for several things. Is {1} meant?")
            items = [item for name, item in wanted.items() if is_cut_of(field, name)]
        else:
            text = tr("The field {0} is not read. Is {1} meant?")
            items = [by_key[match] for match in get_close_matches(name_key(field), by_key, 1, _ALIKE)]
        yield from (UnreadField(position, field, item, text.format(field, item.named())) for item in items)


def flag_unread_fields(objects: Objects, table: Table, unread: Sequence[UnreadField]) -> None:
    """Tell the objects that have a value there. A pass must hold too if that value was meant for the input."""
    for position, field, item, message in unread:
        key, cells = f"{field} as {item.name}", table.column(position)
        for row, cell in enumerate(cells):
            if not item.is_blank(cell) and not objects.origins[item.name][row]:
                objects.hints[row].setdefault(item.name, message)
                objects.note(row, message)
        meant = read_objects(Table((), [()] * objects.size), [item], replaced={item.name: cells})
        objects.attached[key] = meant.values[item.name]
        objects.mark(meant.given(item), f"{key}?")
        objects.questions += (_is_it_meant(item, key, message),)


def _is_it_meant(item: Input, key: str, text: str) -> Question:
    if_so = Answer(IF_SO, {item: lambda objects: objects.attached[key]}, if_complete=True)
    return Question(
        (item,), Finished(text), IF_NOT, (if_so, Answer(IF_NOT)), matters=where_marked(f"{key}?"), has_default=False
    )
