"""What the map's inputs share: they fill a field, and never lose the value that it held."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..assessment.method import Columns, Method, Result, note_result, status_result
from ..assessment.verdicts import COMPUTED
from ..errors import InputError
from ..inputs.declarations import Input, Option
from ..inputs.objects import Objects
from ..inputs.reading import quoted
from ..text import N_, tr

EXISTING = Option(
    "EXISTING",
    N_("Where the field already has a value"),
    {"keep": N_("Keep it"), "replace": N_("Replace it")},
    N_("Either way the note gives the other value, if they differ."),
)
READING = "map_reading"  # attached to objects: a MapReading, or an InputError that says why there is none


class MapReading(NamedTuple):
    """Values by input name, and how they were found."""

    values: Mapping[str, Any]
    remarks: Sequence[str] = ()


def filling_method(prefix: str, filled: Sequence[Input], others: Sequence[Input] = ()) -> Method:
    """A method that writes the inputs `filled` from each object's `READING`."""
    status = status_result(prefix)

    def assess(objects: Objects, out: Columns) -> None:
        out[status.name][:] = COMPUTED
        for row, reading in enumerate(objects.attached[READING]):
            if isinstance(reading, InputError):
                objects.faults[row][READING] = str(reading)
                reading = MapReading({})
            objects.notes[row] += reading.remarks
            written = [_fill(objects, out, row, item, reading.values.get(item.name)) for item in filled]
            if any(written):  # an invalid object would lose its values
                objects.notes[row] += objects.faults[row].values()
                objects.faults[row] = {}

    results = [Result(item.name, item.label, getattr(item, "unit", ""), item.empty == "") for item in filled]
    return Method((*filled, *others), (status, *results, note_result(prefix)), assess, (EXISTING,))


def _fill(objects: Objects, out: Columns, row: int, item: Input, found: Any) -> bool:
    own = objects.values[item.name][row] if objects.origins[item.name][row] else None
    try:
        found = None if found is None else item.parse(found)
    except InputError as error:
        objects.faults[row][READING] = tr("The map gives {0} as {1}; {2}.").format(quoted(found), item.named(), error)
        found = None
    keep = found is None or (own is not None and objects.option(EXISTING) == "keep")
    if own is not None and found is not None and own != found:
        text = tr("{0} is kept; the map gives {1}.") if keep else tr("{0} was {1}.")
        objects.note(row, text.format(item.quoted(), quoted(found if keep else own)))
    if (value := own if keep else found) is not None:
        out[item.name][row] = value
    return value is not None
