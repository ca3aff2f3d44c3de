"""The names of mechanisms, and which of them a layer has results for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..codes import mechanism_name
from ..norms import budget
from ..tables.names import SHAPEFILE_NAME_LENGTH, find_fields, name_key

# Each with its code in the national assessment.
KNOWN = {
    "closure": ("BSKW",),
    "height": ("HTKW",),
    "piping": ("PKW",),
    "strength": ("STKWp",),
    "dike_piping": ("STPH", "lh"),
    "slope": ("STBI",),
    "dike_height": ("GEKB",),
    "building": (),
    "connection": (),
}
BUDGETS = {
    "closure": budget.CLOSURE,
    "height": budget.HEIGHT,
    "piping": budget.PIPING,
    "strength": budget.STRENGTH,
    "dike_piping": budget.DIKE_PIPING,
    "slope": budget.SLOPE,
}
ALONG_THE_DIKE = ("dike_piping", "slope", "dike_height")  # their sections must cover the segment
AT_STRUCTURES = ("closure", "height", "piping", "strength")
USUAL = (*AT_STRUCTURES, *ALONG_THE_DIKE)  # expected, unless the user says which are
SCREENING = "lh"
# By prefix, fields that only our own algorithms write. Beside one, a probability is that of one cross-section.
OF_A_CROSS_SECTION = {"slope": ("slope_fos",), "stph": ("stph_heave", "stph_semi", "run_stph")}
# The assembly's own result, and the collapse of a basement wall, which is no flood: `building` accounts for it.
NO_MECHANISMS = ("segment", "wall")
PARTS = ("strength_flood", "strength_impact")  # `strength` holds them both

_BY_SPELLING = {name_key(text): name for name, codes in KNOWN.items() for text in (name, *codes)}
_RESULT_FIELD = re.compile(r"(.+)_(?:pf|verdict)")


def mechanism_key(name: str) -> str:
    """One spelling for a mechanism: BSKW and Closure are both closure."""
    return _BY_SPELLING.get(name_key(name), "_".join(name.lower().split()))


def mechanism_title(key: str) -> str:
    """The name of a mechanism within a sentence."""
    name = mechanism_name(key)
    return name[:1].lower() + name[1:]


def mechanism_titles(keys: Iterable[str]) -> str:
    return ", ".join(map(mechanism_title, keys))


def listed_mechanisms(text: str) -> tuple[str, ...]:
    """The mechanisms in a list that is parted by commas or semicolons."""
    return tuple(dict.fromkeys(mechanism_key(name) for name in re.split("[,;]", text) if name.strip()))


def result_prefixes(fields: Sequence[str]) -> list[str]:
    """Each m for which there is a field m_pf, m_beta or m_verdict, also where a shapefile has cut its name."""
    names = [field.lower() for field in fields]
    found = [match[1] for match in map(_RESULT_FIELD.fullmatch, names) if match]
    for prefix in (*KNOWN, "beam"):
        # A longer name loses its whole ending, and could be any of that mechanism's fields.
        fits = len(prefix) + 1 < SHAPEFILE_NAME_LENGTH
        if fits and any(find_fields(fields, f"{prefix}_{end}") for end in ("pf", "verdict", "beta")):
            found.append(prefix)
    found += [name[:-5] for name in names if name.endswith("_beta") and name_key(name[:-5]) in _BY_SPELLING]
    if {"connection", "conn_note"} <= set(names):
        found.append("connection")
    return [prefix for prefix in dict.fromkeys(found) if prefix not in (*NO_MECHANISMS, *PARTS)]
