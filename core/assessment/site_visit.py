"""The open questions of a layer as a list to take along, and the answers that come back in it."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..inputs.declarations import Choice, Flag, Input, Number
from ..inputs.reading import quoted
from ..tables.cells import AmbiguousNumber
from ..tables.formulas import as_typed
from ..tables.names import find_fields
from ..tables.opening import read_table
from ..tables.saving import save_table
from ..tables.table import Table
from ..text import N_, tr
from .needs import ASSUMED, OPEN, SIMPLE_RULE, Need, each_once
from .topics import place_in_form

# A list is read back in either language.
_TITLE, _KEY = Input("object", N_("Object")), Input("key", N_("Key"), ("sleutel",))
_ANSWER, _FIELD = Input("answer", N_("Answer"), ("antwoord",)), Input("field", N_("Field"), ("veld",))
_CHECK = Input("check", N_("Check code"), ("check_code", "controlecode"))
_READ = (_KEY, _TITLE, _FIELD, _ANSWER, _CHECK)


class AskedObject(NamedTuple):
    """`key` finds the object again, and `title` is what people call it. `needs` go by the title of a mechanism.

    `checks` has the `check_of` each input that holds a value, by its name.
    """

    key: str
    title: str
    needs: Mapping[str, Sequence[Need]]
    checks: Mapping[str, str] = {}


class OpenQuestion(NamedTuple):
    """`weight` is the number of verdicts that its answer may settle: a half where two answers must do so together."""

    key: str
    title: str
    need: Need
    mechanisms: tuple[str, ...]
    weight: float
    checks: Mapping[str, str]


class GivenAnswer(NamedTuple):
    """`value` is as a field stores it. `place` is where the answer stands in its file.

    `check` is the `check_of` what its field held when the list was written.
    """

    key: str
    title: str
    item: Input
    value: float | str
    place: str
    check: str


def check_of(item: Input, cells: Iterable[object]) -> str:
    """A code for the value in these cells, however it is spelled. Unlike a value, no spreadsheet reformats it."""
    values = set()
    for cell in cells:
        try:
            value = item.parse(cell)
        except InputError:
            value = cell
        values.add(f"{value:.12g}" if isinstance(value, (int, float)) else str(value).strip())
    return "v" + hashlib.blake2b(repr(sorted(values)).encode(), digest_size=4).hexdigest() if values else ""


def open_questions(objects: Iterable[AskedObject]) -> list[OpenQuestion]:
    """Each input of each object once, the most decisive first. What is only assumed comes last."""
    questions = []
    for key, title, by_mechanism, checks in objects:
        weights = {mechanism: _weights(needs) for mechanism, needs in by_mechanism.items()}
        needs = sorted((need for needs in by_mechanism.values() for need in needs), key=lambda need: need.stage)
        for need in sorted(each_once(filter(lambda need: need.is_field, needs)), key=lambda n: place_in_form(n.item)):
            own = {mechanism: found[need.item.name] for mechanism, found in weights.items() if need.item.name in found}
            questions.append(OpenQuestion(key, title, need, tuple(own), sum(own.values()), checks))
    return sorted(questions, key=lambda question: -round(question.weight, 9))


def _weights(needs: Sequence[Need]) -> dict[str, float]:
    """The facts of one simple rule settle a verdict together, and so do all that are missing, or all that are open."""

    def together(need: Need) -> object:
        return need.reason if need.stage == SIMPLE_RULE else need.stage == OPEN

    asked = {(need.item.name, together(need)) for need in needs if need.stage != ASSUMED}
    sizes = Counter(group for _, group in asked)
    weights = dict.fromkeys((need.item.name for need in needs), 0.0)
    for name, group in asked:
        weights[name] = max(weights[name], 1 / sizes[group])
    return weights


def write_questions(path: Path, questions: Iterable[OpenQuestion]) -> None:
    """An Excel sheet or a CSV file, with an empty column for the answers. A choice that would do instead follows."""
    heads = (_TITLE.label, N_("Topic"), N_("Question"), _ANSWER.label, N_("Expected"), N_("For"), N_("Why"))
    rows: dict[tuple[str, str], list[str]] = {}
    for key, title, need, mechanisms, _, checks in questions:
        for item in (need.item, *(other for other in need.instead if isinstance(other, Choice))):
            expected = " / ".join(item.answers().values()) or item.expected()
            why = need.reason if item is need.item else tr("Instead of: {0}").format(need.item.title())
            row = [title, need.group, item.title(), "", expected, ", ".join(mechanisms), why, key, item.name]
            rows.setdefault((key, item.name), [*row, checks.get(item.name, "")])
    fields = [tr(head) for head in (*heads, _KEY.label, _FIELD.label, _CHECK.label)]
    save_table(path, Table(fields, list(rows.values())))


def read_answers(path: Path, inputs: Iterable[Input]) -> tuple[list[GivenAnswer], list[str]]:
    """The answers that are filled in, and a sentence on each that is refused."""
    table = read_table(path, [name for column in _READ for name in (column.name, *column.aliases)])
    columns = [_column(table, column) for column in _READ]
    by_name = {item.name: item for item in inputs}
    answers: dict[tuple[str, str], list[GivenAnswer]] = {}
    refused = []
    for row, (key, title, name, cell, check) in enumerate(zip(*columns)):
        item, place = by_name.get(name.strip().lower()), table.place(row)
        key = " ".join(key.lower().split())
        if (item or _ANSWER).is_blank(cell):
            continue
        if item is None:
            refused.append(tr("{0}: the field {1} is not asked for.").format(place, quoted(name)))
            continue
        try:
            value = stored_value(item, cell, table.decimal)
        except InputError as error:
            refused.append(f"{place}: " + tr("{0} is {1}; {2}.").format(item.title(), quoted(cell), error))
        else:
            answer = GivenAnswer(key, title, item, value, place, check.strip().lower())
            answers.setdefault((key, item.name), []).append(answer)
    agreed = []
    for first, *others in answers.values():
        if other := next((other for other in others if other.value != first.value), None):
            refused.append(tr("{0}: this answer differs from that in {1}.").format(other.place, first.place))
        else:
            agreed.append(first)
    return agreed, refused


def stored_value(item: Input, text: str, decimal: str = "") -> float | str:
    """An answer as its field stores it. Raises `InputError` with what was expected."""
    try:
        value = item.parse(text)
    except AmbiguousNumber as ambiguous:
        value = item.parse(ambiguous.settled((), decimal))
    if isinstance(item, Flag):
        return "yes" if value else "no"
    return value if isinstance(item, (Number, Choice)) else text.strip()


def _column(table: Table, column: Input) -> list[str]:
    found = find_fields(table.fields, column.name, column.aliases)
    if column is _CHECK and not found:  # then only blanks are filled in
        return [""] * len(table.rows)
    if len(found) != 1:
        text = tr("{0} is no list of open questions: expected one column '{1}'.")
        raise InputError(text.format(table.name, column.title()))
    return [str(as_typed(cell or "")) for cell in table.column(found[0])]
