"""Which structure a seepage path belongs to. A path that gets lost might have been the worst."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

import numpy as np

from ...arrays import Array
from ...inputs.identity import ID, NAME
from ...inputs.objects import Objects
from ...norms.segments import Nearest
from ...tables.names import location_key
from ...text import tr
from .paths import PATH, PATHS, STRUCTURE, Path

# Attached to objects: the paths that may be theirs without being checked there, and all that found no structure.
DOUBTED, ORPHANS = "doubted_paths", "orphan_paths"
_ALIKE = 0.75  # from 0 to 1: one wrong letter in four
_MOST_NAMED = 5  # paths in one note

Candidates = Callable[[int], Sequence[int]]  # for the path at a position, positions of structures


def attach_paths(objects: Objects, table: Objects, nearest: Nearest, may_own: Candidates) -> list[str]:
    """Give each path to its structure, by id or name or else by distance. Returns the paths that found none.

    `may_own` tells whose a path could be that names no structure and has none near it.
    """
    indexes = [(key, _index(objects[item], key)) for key in (location_key, _loose_key) for item in (ID, NAME)]
    by_own_id = STRUCTURE.name not in table.supplied  # then `id` may just as well number the paths
    found, doubted, orphans = (np.full(objects.size, None) for _ in range(3))
    lost: list[str] = []
    for row in objects.rows():
        found[row], doubted[row], orphans[row] = [], [], lost
    objects.attached.update({PATHS: found, DOUBTED: doubted, ORPHANS: orphans})
    objects.supplied |= table.supplied

    by_marks = defaultdict(list)
    for row in objects.rows():
        for name in {str(objects[ID][row]), str(objects[NAME][row])} - {""}:
            by_marks[_marks(name)].append((row, name))
    for row, name in enumerate(table[STRUCTURE]):
        named = next((index[key(name)] for key, index in indexes if key(name) in index), [])
        near = list(nearest(row)[0]) if by_own_id or not named else []
        owners = named or (near if by_own_id or not name else [])
        label = f"{name} {table[PATH][row]}".strip()
        for owner in owners:
            found[owner].append(Path(table, row))
        if not owners:
            lost.append(label)
            alike = [owner for owner, other in by_marks.get(_marks(name), ()) if _is_alike(name, other)]
            suspects: Sequence[int] = [*near, *alike] if name else may_own(row)
        else:
            suspects = [*owners, *near] if near and set(near).isdisjoint(owners) else []
        for owner in set(suspects):
            doubted[owner].append(label)
    return lost


def doubts_approval(structures: Objects, row: int) -> bool:
    """Whether a lost path may be this structure's. Other lost paths are only named in its note."""
    if DOUBTED not in structures.attached:
        return False
    if doubted := structures.attached[DOUBTED][row]:
        text = tr("It is unclear whether these paths are its own: {0}. Give the field structure in PATHS its id.")
        structures.note(row, text.format(_listed(doubted)))
    elif orphans := structures.attached[ORPHANS][row]:
        text = tr("This holds only if none of the paths that match no structure is its own: {0}.")
        structures.note(row, text.format(_listed(orphans)))
    return bool(doubted)


def _listed(labels: Sequence[str]) -> str:
    return ", ".join(labels[:_MOST_NAMED]) + ", …" * (len(labels) > _MOST_NAMED)


def _index(names: Sequence[str] | Array, key: Callable[[str], str]) -> dict[str, list[int]]:
    index = defaultdict(list)
    for row, name in enumerate(names):
        if key(name):
            index[key(name)].append(row)
    return dict(index)


@lru_cache(maxsize=8192)
def _words(name: str) -> tuple[str, ...]:
    """The words and the numbers in a name, without leading zeros. A spreadsheet may have made 12.0 of 12."""
    text = re.sub(r"^(\d+)\.0+$", r"\1", location_key(name))
    return tuple(word.lstrip("0") or "0" for word in re.findall(r"\d+|[^\W\d_]+", text))


def _loose_key(name: str) -> str:
    """KW-007 and kw 7 are one id, but 1-12 and 11-2 are not."""
    return " ".join(_words(name))


def _marks(name: str) -> tuple[str, ...]:
    """What tells the structures of a series apart: lock 1 is no slip for lock 2, nor gate A for gate B."""
    return tuple(word for word in _words(name) if word.isdigit() or len(word) == 1)


def _is_alike(one: str, other: str) -> bool:
    short, long = sorted(("".join(_words(name)) for name in (one, other)), key=len)
    if short in long:
        return True
    matcher = SequenceMatcher(None, short, long)
    return matcher.quick_ratio() >= _ALIKE and matcher.ratio() >= _ALIKE
