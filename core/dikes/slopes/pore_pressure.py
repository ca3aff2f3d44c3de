"""The head on verticals through a section. It runs linearly from one level at which it is known to the next."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...inputs.lines import height
from .section import PHREATIC_HEAD, Section

_THINNEST = 1e-3  # m over which the head can change


class HeadProfiles(NamedTuple):
    """Per vertical, along the last axis. Under n of the `levels` the head is `constant`[n] + `gradient`[n] z."""

    levels: Array
    constant: Array
    gradient: Array


def heads_on(section: Section, x: Array, ground: Array, phreatic: Array) -> HeadProfiles | None:
    """None if the head is phreatic at every depth."""
    if section.references:
        return _between(*_on_references(section, x, ground, phreatic))
    if section.aquifer_top is None or section.aquifer_head is None:
        return None
    top, head = height(section.aquifer_top, x), height(section.aquifer_head, x)
    upper = np.maximum(phreatic, top)  # an aquifer above the phreatic line starts from no pressure
    base = np.minimum(upper, ground)
    if section.hydrostatic_base is not None:
        base = np.minimum(base, height(section.hydrostatic_base, x))
    levels = np.array([np.maximum(base, top + _THINNEST), top])
    return _between(levels, np.array([phreatic, head]), np.array([upper, head]))


def _on_references(section: Section, x: Array, ground: Array, phreatic: Array) -> tuple[Array, Array, Array]:
    """As in D-Stability: from the phreatic line, or the ground under it, down past each reference line below that."""
    heads = {**{name: height(line, x) for name, line in section.heads.items()}, PHREATIC_HEAD: phreatic}
    start = np.minimum(phreatic, ground)
    known = np.array([(height(line, x), heads[above], heads[below]) for line, above, below in section.references])
    known = np.take_along_axis(known, np.argsort(-known[:, :1], axis=0, kind="stable"), axis=0)
    first = np.array([[start, phreatic, phreatic]])
    levels, above, below = np.vstack([first, np.where(known[:, :1] > start, first, known)]).transpose(1, 0, 2)
    return levels, above, below


def _between(levels: Array, above: Array, below: Array) -> HeadProfiles:
    """`above` and `below` are the heads on the two sides of each of the falling `levels`."""
    gradient = (below[:-1] - above[1:]) / np.maximum(-np.diff(levels, axis=0), _THINNEST)
    flat = np.zeros_like(levels[:1])
    constant = np.vstack([above[:1], below[:-1] - gradient * levels[:-1], below[-1:]])
    return HeadProfiles(levels, constant, np.vstack([flat, gradient, flat]))
