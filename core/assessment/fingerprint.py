"""A short checksum of what an object's result rests on, to tell later whether that has changed.

Checksums are stored with results, so the same inputs must give the same checksum in every release.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterable

import numpy as np

from ..arrays import Rows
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
    first: list[list[str]] = [sorted(objects.faults[row].keys() - later) for row in rows]
    second: list[list[str]] = [sorted(objects.faults[row].keys() & later) for row in rows]
    for name in sorted(objects.values.keys() - {result.name for result in method.results}):
        lines, parts = np.flatnonzero(objects.origins[name][rows] != ""), second if name in later else first
        for line, value in zip(lines.tolist(), objects.values[name][rows[lines]].tolist()):
            parts[line].append(f"{name}={value if isinstance(value, str) else format(value, '.9g')}")
    if SITE in objects.attached:
        sites = objects.attached[SITE][rows]
        known = {site: _of_loads(site) for site in set(sites)}
        for part, site in zip(first, sites):
            part.append(known[site])
    return [_checksum(one) + _checksum(other) for one, other in zip(first, second)]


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
    arrays += [site.directions, *([site.states.direction] if site.states else [])]
    return _checksum(format(value, ".6g") for array in arrays for value in array.tolist())


def _checksum(parts: Iterable[str]) -> str:
    return f"{zlib.crc32(';'.join(parts).encode(errors='replace')):08x}"
