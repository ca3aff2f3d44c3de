"""Fields that hold an input under a second name, and that are not read because another field has its own name."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..inputs.declarations import Input, Number
from ..inputs.objects import FIELD, Objects
from ..inputs.questions import Answer, Question, contradiction, where_marked
from ..inputs.reading import read_objects
from ..tables.names import find_fields, split_unit
from ..tables.table import Table
from ..text import Finished, tr


def doubt_second_names(objects: Objects, table: Table, added: Callable[[Objects, str], Array]) -> None:
    """A pass must hold with their values too. `added` gives what belongs to the value in a field of some name."""
    bare = [split_unit(field)[0] for field in table.fields]
    read = {field for fields in objects.fields.values() for field in fields}
    for item in (item for item in objects.inputs if isinstance(item, Number) and item.name in objects.fields):
        for at in (at for at in find_fields(bare, "", item.aliases) if table.fields[at] not in read):
            second = read_objects(Table((), [()] * objects.size), [item], replaced={item.name: table.column(at)})
            values, key = second.values[item.name] + added(objects, bare[at]), f"{bare[at]} for {item.name}"
            differs = second.given(item) & ~np.isclose(values, objects.values[item.name], rtol=1e-6, atol=0)
            objects.attached[key] = values
            objects.mark(differs & (objects.origins[item.name] == FIELD), f"{key}?")
            objects.questions += (_which_is_right(item, bare[at], key),)


def _which_is_right(item: Input, field: str, key: str) -> Question:
    text = tr("The fields {0} and {1} differ. Which is right? Correct or empty the other one.")
    other = Answer(
        Finished(tr("by {0}").format(field)), {item: lambda objects: objects.attached[key]}, if_complete=True
    )
    return contradiction(Finished(text.format(item.named(), field)), (item,), other, where_marked(f"{key}?"))
