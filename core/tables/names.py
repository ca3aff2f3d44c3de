"""Names of fields, segments and locations, whatever their spelling."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache

from .cells import tidy

SHAPEFILE_NAME_LENGTH = 10
# Ten letters that other names start with too, such as doorstroombreedte, kwelweglengtetekort and signaleringspeil.
AMBIGUOUS_CUTS = frozenset(
    (
        *("bezwijkwaa", "bodemhoogt", "doorlatend", "doorstroom", "kombergend", "kwelweglen", "modelfacto"),
        *("signalerin", "stabilitei", "stroomvoer", "toelaatbar", "turbulenti", "waterhoogt"),
        *("cv_aanvaar", "sd_aanvaar"),
    )
)
WHOLE_WORDS = frozenset(("grondwater", "keermiddel", "kwelscherm", "max_debiet", "waterdicht", "waterstand"))
_NUMBERED = re.compile(r"(.{8})(?:_\d|\d\d)")  # what a shapefile makes of a second name that starts alike
_WITH_UNIT = re.compile(r"([^(\[]+)[(\[]([^)\]]*)[)\]]_*")


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return "".join(char for char in unicodedata.normalize("NFKD", name).lower() if char.isalnum())


@lru_cache(maxsize=4096)
def field_key(field: str) -> str:
    """As `name_key`, but a name that a shapefile cut after an underscore keeps it: stability_ is not stability."""
    is_cut = len(field) == SHAPEFILE_NAME_LENGTH and field[-1] == "_" != field[-2]
    return name_key(field) + "_" * is_cut


def is_spelling_of(field: str, name: str) -> bool:
    """Whether `field` is `name`, in full or as a shapefile cuts it. A cut that may be another name does not count."""
    if name and field_key(field) == name_key(name):
        return True
    return is_cut_of(field, name) and field.lower() not in AMBIGUOUS_CUTS and field.lower() not in WHOLE_WORDS


def is_cut_of(field: str, name: str) -> bool:
    return len(name) > SHAPEFILE_NAME_LENGTH and field.lower() == name[:SHAPEFILE_NAME_LENGTH].lower()


def numbered_twin(field: str, fields: Sequence[str]) -> str:
    """A field such as drempelh_1 beside drempelhoo: either may have been the name that is sought."""
    twins = ((other, _NUMBERED.fullmatch(other)) for other in fields if other != field)
    return next((other for other, found in twins if found and field.lower().startswith(found[1].lower())), "")


def find_fields(fields: Sequence[str], name: str, aliases: Sequence[str] = ()) -> list[int]:
    """Positions of the fields called `name` or, if there are none, called by one of its aliases."""
    spellings = _spellings_among(tuple(fields))
    for names in ((name,), aliases):
        if found := {position for one in names for position in spellings(one)}:
            return sorted(found)
    return []


@lru_cache(maxsize=64)
def _spellings_among(fields: tuple[str, ...]) -> Callable[[str], list[int]]:
    """For a name, the positions of its spellings. Only fields that share its key or its cut are looked at."""
    alike: dict[str, list[int]] = {}
    for position, field in enumerate(fields):
        for key in (field_key(field), field.lower()):
            alike.setdefault(key, []).append(position)

    def positions(name: str) -> list[int]:
        keys = name_key(name), name[:SHAPEFILE_NAME_LENGTH].lower()
        return [at for key in keys for at in alike.get(key, ()) if is_spelling_of(fields[at], name)]

    return positions


@lru_cache(maxsize=4096)
def split_unit(field: str) -> tuple[str, str]:
    """The name and the unit in a heading such as "sill level [m+NAP]"."""
    found = _WITH_UNIT.fullmatch(field)
    return (found[1].strip(), found[2].strip()) if found else (field, "")


def segment_key(name: str) -> str:
    """One spelling for a segment: 14-01, 014-1 and 14_1 are all 14-1."""
    dashed = re.sub(r"\s*[-_\u2013]\s*", "-", name.strip().lower())
    return re.sub(r"(?<!\d)0+(?=\d)", "", dashed)


def location_key(name: str) -> str:
    """One spelling for a load location. The names are codes, so only case and what looks alike are ignored.

    A no-break space or a curly apostrophe in one row would otherwise take that point out of its curve.
    """
    return unicodedata.normalize("NFC", tidy(name).casefold())


def code_key(name: str) -> tuple[str, ...]:
    """The words and numbers of a code, to tell a slip of the pen: DP 12, dp-12 and DP012 are alike, and DP1-2 not."""
    parts = re.findall(r"\d+|\D+", name.casefold())
    return tuple(key.lstrip("0") for key in map(name_key, parts) if key)
