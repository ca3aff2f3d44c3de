"""Which structure a seepage path belongs to. A path that gets lost might have been the worst."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

import numpy as np

from ...arrays import Array, Mask
from ...assessment.withholding import withhold_pass
from ...inputs.identity import ID, NAME
from ...inputs.objects import Objects
from ...norms.segments import Nearest
from ...tables.names import location_key
from ...text import tr
from .paths import PATH, PATHS, STRUCTURE, Path

# Attached to structures: the paths that may or may not be theirs, and all paths that match no structure.
UNCLEAR_PATHS, UNMATCHED_PATHS = "unclear_paths", "unmatched_paths"
_ALIKE = 0.75  # from 0 to 1: one wrong letter in four
_MOST_NAMED = 5  # paths in one note

Candidates = Callable[[int], Sequence[int]]  # for the path at a position, positions of structures


def attach_paths(objects: Objects, table: Objects, nearest: Nearest, candidates: Candidates) -> list[str]:
    """Give each path to its structure, by id or name or else by distance. Returns the paths that match none.

    `candidates` tells whose a path could be that names no structure and has none near it.
    """
    indexes = [(key, _index(objects[item], key)) for key in (location_key, _loose_key) for item in (ID, NAME)]
    by_own_id = STRUCTURE.name not in table.supplied  # then `id` may just as well number the paths
    joined, unclear, unmatched_in_layer = (np.full(objects.size, None) for _ in range(3))
    unmatched: list[str] = []
    for row in objects.rows():
        joined[row], unclear[row], unmatched_in_layer[row] = [], [], unmatched
    objects.attached.update({PATHS: joined, UNCLEAR_PATHS: unclear, UNMATCHED_PATHS: unmatched_in_layer})
    objects.supplied |= table.supplied

    by_serial = defaultdict(list)
    for row in objects.rows():
        for name in {str(objects[ID][row]), str(objects[NAME][row])} - {""}:
            by_serial[_serial(name)].append((row, name))
    for row, name in enumerate(table[STRUCTURE]):
        named = next((index[key(name)] for key, index in indexes if key(name) in index), [])
        near = list(nearest(row)[0]) if by_own_id or not named else []
        matched = named or (near if by_own_id or not name else [])
        label = f"{name} {table[PATH][row]}".strip()
        for structure in matched:
            joined[structure].append(Path(table, row))
        if not matched:
            unmatched.append(label)
            alike = [structure for structure, other in by_serial.get(_serial(name), ()) if _is_alike(name, other)]
            possible: Sequence[int] = [*near, *alike] if name else candidates(row)
        else:
            possible = [*matched, *near] if near and set(near).isdisjoint(matched) else []
        for structure in set(possible):
            unclear[structure].append(label)
    return unmatched


def withhold_for_unclear_paths(structures: Objects, approved: Mask) -> None:
    """A structure is not approved while an unchecked path may be its own. Other unmatched paths are only named."""
    if UNCLEAR_PATHS not in structures.attached:
        return
    for row in structures.rows(approved):
        if unclear := structures.attached[UNCLEAR_PATHS][row]:
            text = tr("It is unclear whether these paths are its own: {0}. Give the field 'structure' in PATHS its id.")
            withhold_pass(structures, row, text.format(_listed(unclear)), ["PATHS"])
        elif unmatched := structures.attached[UNMATCHED_PATHS][row]:
            text = tr("This holds only if none of the paths that match no structure is its own: {0}.")
            structures.note(row, text.format(_listed(unmatched)))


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


def _serial(name: str) -> tuple[str, ...]:
    """What tells the structures of a series apart: lock 1 is no slip for lock 2, nor gate A for gate B."""
    return tuple(word for word in _words(name) if word.isdigit() or len(word) == 1)


def _is_alike(one: str, other: str) -> bool:
    short, long = sorted(("".join(_words(name)) for name in (one, other)), key=len)
    if short in long:
        return True
    matcher = SequenceMatcher(None, short, long)
    return matcher.quick_ratio() >= _ALIKE and matcher.ratio() >= _ALIKE
