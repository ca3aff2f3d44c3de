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


def fingerprints(method: Method, objects: Objects, rows: Rows) -> list[str]:
    """Of each object at `rows`: its given, joined and counted inputs, and its loads. Defaults are left out."""
    parts: list[list[str]] = [sorted(objects.faults[row]) for row in rows]
    for name in sorted(objects.values.keys() - {result.name for result in method.results}):
        lines = np.flatnonzero(objects.origins[name][rows] != "")
        for line, value in zip(lines.tolist(), objects.values[name][rows[lines]].tolist()):
            parts[line].append(f"{name}={value if isinstance(value, str) else format(value, '.9g')}")
    if SITE in objects.attached:
        sites = objects.attached[SITE][rows]
        known = {site: _of_loads(site) for site in set(sites)}
        for part, site in zip(parts, sites):
            part.append(known[site])
    return [_checksum(part) for part in parts]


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
