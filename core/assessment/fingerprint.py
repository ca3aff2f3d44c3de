"""A short checksum of what an object's result rests on, to tell later whether that has changed.

Checksums are stored with results, so the same inputs must give the same checksum in every release.
"""

from __future__ import annotations

import zlib
from base64 import urlsafe_b64encode
from collections.abc import Iterable
from functools import cache
from hashlib import blake2s
from itertools import starmap

import numpy as np

from ..arrays import Array, Rows
from ..inputs.objects import Objects
from ..loads.site import Site, Timeline
from ..loads.sites import SITE
from .method import Method

_DIGITS = 8
_LATER_INPUTS = {
    *("aquifer", "bed_q_crit", "bed_q_low", "common_cause", "culvert_shape", "harbour", "in_series", "l_achter"),
    *("m_collision", "material", "opening_height", "plunging", "water_system"),
    *("day_head_lines", "day_reference_lines", "head_lines", "reference_lines", "check_plane", "dike_x", "stix_file"),
    *("entry_zone", "exit_zone", "tangent_top", "slip_method", "strength_values", "scenario_probability"),
}
_LATER_IN = {
    "closure": {"crest_level", "abutment_width"},
    "slope": {"section", "stix_note"},
    "strength": {"basin_table"},
    "req": {"inflow_model", "width"},
}  # 0.1 read these for others


def fingerprints(method: Method, objects: Objects, rows: Rows) -> list[str]:
    """Of each object at `rows`: its given, joined and counted inputs, and its loads. Defaults are left out.

    The first eight digits cover what release 0.1 read, and are all that it stored. The others cover the later inputs.
    """
    later = _LATER_INPUTS | _LATER_IN.get(method.prefix, set())
    later |= {f"{spread}_{name}" for name in later for spread in ("sd", "cv")}
    found = []
    for faults, values, loads in _inputs(method, objects, rows):
        first = [*(n for n in faults if n not in later), *(text for n, text in values.items() if n not in later)]
        second = [*(n for n in faults if n in later), *(text for n, text in values.items() if n in later)]
        found.append(_checksum([*first, *loads]) + _checksum(second))
    return found


def input_marks(method: Method, objects: Objects, rows: Rows) -> list[str]:
    """Of each object at `rows`, four letters for each input of its fingerprint: two for its name, two for its value.

    They only serve to name what changed. Whether anything did is told by the fingerprint.
    """
    mark = cache(_mark)
    return ["".join(starmap(mark, _texts(*one).items())) for one in _inputs(method, objects, rows)]


def changed_inputs(stored: str, method: Method, objects: Objects, row: int) -> dict[str, bool]:
    """By the `stored` marks: each input that changed, and whether it was filled in or emptied. `SITE` is the loads."""
    before = {stored[at : at + 4] for at in range(0, len(stored), 4)}
    now = {name: _mark(name, text) for name, text in _texts(*_inputs(method, objects, np.array([row]))[0]).items()}
    gone = {mark[:2] for mark in before - {*now.values()}}
    changed = {name: mark[:2] not in gone for name, mark in now.items() if mark not in before}
    gone -= {now[name][:2] for name in changed}
    return changed | {name: True for name in (*objects.values, SITE) if name not in now and _letters(name) in gone}


def _inputs(method: Method, objects: Objects, rows: Rows) -> list[tuple[list[str], dict[str, str], list[str]]]:
    """Of each object: the inputs at fault, the text of each given one, and the checksum of any loads."""
    values: list[dict[str, str]] = [{} for _ in rows]
    for name in sorted(objects.values.keys() - {result.name for result in method.results}):
        lines = np.flatnonzero(objects.origins[name][rows] != "")
        for line, value in zip(lines.tolist(), objects.values[name][rows[lines]].tolist()):
            values[line][name] = f"{name}={value if isinstance(value, str) else format(value, '.9g')}"
    sites = objects.attached[SITE][rows] if SITE in objects.attached else ()
    known = {site: _of_loads(site) for site in set(sites)}
    loads = [[known[site]] for site in sites] or [[] for _ in rows]
    return list(zip((sorted(objects.faults[row]) for row in rows), values, loads))


def _texts(faults: list[str], values: dict[str, str], loads: list[str]) -> dict[str, str]:
    return {**values, **dict.fromkeys(faults, "?"), **({SITE: loads[0]} if any(loads) else {})}


def _mark(name: str, text: str) -> str:
    return _letters(name) + _letters(text)


def short_mark(text: str) -> str:
    """Four letters by which to know a text again."""
    return urlsafe_b64encode(blake2s(text.encode(errors="replace"), digest_size=3).digest()).decode()


def _letters(text: str) -> str:
    return urlsafe_b64encode(blake2s(text.encode(errors="replace"), digest_size=2).digest())[:2].decode()


def is_same(stored: str, found: str) -> bool:
    """Whether a stored fingerprint, of any release, tells of the inputs that give `found` now."""
    return stored == found or (len(stored) == _DIGITS and found.startswith(stored))


def is_of_first_release(stored: str) -> bool:
    return len(stored) == _DIGITS


def _of_loads(site: object) -> str:
    if isinstance(site, Timeline):
        return _checksum(f"{year}:{_of_loads(dated)}" for year, dated in site.sites.items())
    if not isinstance(site, Site):
        return ""
    arrays = [array for _, curve in sorted(site.curves.items()) for array in (curve.values, curve.log_frequencies)]
    texts = [format(value, ".6g") for array in (*arrays, site.directions) for value in array.tolist()]
    return _checksum(texts + _repeating_texts(site.states.direction) if site.states else texts)


def _repeating_texts(values: Array) -> list[str]:
    """Thousands of states have only a few directions. They are told apart by their bits, since 0 equals -0."""
    bits, places = np.unique(values.astype(float).view(np.int64), return_inverse=True)
    return np.array([format(value, ".6g") for value in bits.view(float).tolist()], dtype=object)[places].tolist()


def _checksum(parts: Iterable[str]) -> str:
    return f"{zlib.crc32(';'.join(parts).encode(errors='replace')):08x}"
