"""Results that are only a part of their segment's, since a selection left other objects out of the output.

Each of them bears a tag for the whole, such as 3:Qx3a: how many objects it has, and a mark of which those are.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence

from ..assessment.fingerprint import short_mark
from ..inputs.identity import ID, NAME
from ..inputs.objects import Objects
from ..inputs.reading import read_objects
from ..norms.segments import SEGMENT
from ..tables.names import segment_key
from ..tables.table import Table

PART_OF = "part_of"  # in the settings that are stored with a result
_STORED = re.compile(r'\{"' + PART_OF + r'":\[([^\]]*)')
_TAG = re.compile(r"\d{1,9}:[\w-]{4}")

Parts = tuple[str, ...]  # a selection out of a selection has two tags


def parts_in(settings: object) -> Parts:
    found = _STORED.search(settings) if isinstance(settings, str) else None
    return tuple(_TAG.findall(found[1])) if found else ()


def size_of(tag: str) -> int:
    return int(tag.partition(":")[0])


def stored_parts(table: Table) -> list[Parts]:
    """Of each row. What was left out for one mechanism is absent for all that the table holds."""
    runs = [index for index, name in enumerate(table.fields) if name.lower().startswith("run_")]
    return [tuple(dict.fromkeys(tag for index in runs for tag in parts_in(row[index]))) for row in table.rows]


def parts_of(
    table: Table, objects: Objects, where: Callable[[int], str], chosen: Collection[int] | None = None
) -> list[Parts]:
    """Of each row of `table`, in an output with the `chosen` rows or with all. `where` tells the place of a row.

    A row keeps the tags of an earlier selection, until its segment has just the objects of that time again.
    """
    parts, left_out = stored_parts(table), set() if chosen is None else {*range(objects.size)} - {*chosen}
    if not (left_out or any(parts)):
        return parts
    named, members = read_objects(table, (SEGMENT, ID, NAME)), defaultdict(list)
    for row, name in enumerate((objects if SEGMENT in objects.inputs else named)[SEGMENT]):
        members[segment_key(name)].append(row)

    def tag_of(rows: Sequence[int]) -> str:
        identities = sorted(f"{named[ID][row] or named[NAME][row]} {where(row)}" for row in rows)
        return f"{len(rows)}:{short_mark(';'.join(identities))}"

    for rows in (rows for rows in members.values() if not left_out.issuperset(rows)):
        whole, is_whole = tag_of(rows), left_out.isdisjoint(rows)
        for row in rows:
            parts[row] = (*(tag for tag in parts[row] if tag != whole), *(() if is_whole else (whole,)))
    return parts
