"""What the user should know of how the fields of a layer were matched with inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ..inputs.declarations import Input
from ..inputs.objects import Objects
from ..tables.names import AMBIGUOUS_CUTS, find_fields, is_cut_of, is_spelling_of, name_key, split_unit
from ..tables.table import Table
from ..text import tr
from .method import Method
from .withholding import withhold_pass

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
        f"{field} → {name}"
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
    for position, field in ((at, field) for at, field in enumerate(bare) if at not in used):
        if field.lower() in AMBIGUOUS_CUTS:
            text = tr("The field {0} is not read, since that cut name can stand for several things. Is {1} meant?")
            items = [item for name, item in wanted.items() if is_cut_of(field, name)]
        else:
            text = tr("The field {0} is not read. Is {1} meant?")
            items = [by_key[match] for match in get_close_matches(name_key(field), by_key, 1, _ALIKE)]
        yield from (UnreadField(position, field, item, text.format(field, item.name)) for item in items)


def flag_unread_fields(method: Method, objects: Objects, table: Table, unread: Sequence[UnreadField]) -> None:
    """Tell the objects that have a value there. No pass rests on an assumption that such a value may overturn."""
    assumed = {item for assumption in method.assumptions for item in assumption.inputs}
    for position, _, item, message in unread:
        for row, cell in enumerate(table.column(position)):
            if not item.is_blank(cell) and not objects.origins[item.name][row]:
                objects.hints[row].setdefault(item.name, message)
                if item in assumed:
                    withhold_pass(objects, row, message, [item])
                else:
                    objects.note(row, message)
