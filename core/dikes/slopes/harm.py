"""Which slides can harm the dike. What a section states about that goes before these sizes."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .section import UPLIFT_VAN, Section


class Harmful(NamedTuple):
    """The least slide that counts, in slope heights: its length, its depth, and how far down the slope it enters."""

    length: float
    depth: float
    most_depth: float  # m: deep enough for any dike
    entry: float


ANY_SIZE = Harmful(0.5, 0.0, 0.0, 2 / 3)  # for the factor of safety, which still shows a skin that slides
MAY_HARM = Harmful(0.5, 1 / 6, 1.0, 2 / 3)  # a pass must hold for these
DOES_HARM = Harmful(2.0, 1 / 3, 2.0, 1 / 3)  # a fail must hold for these


def limited_to(section: Section, least: Harmful) -> Section:
    (crest_x, crest_z), height = section.crest, section.slope_height
    x, z = section.surface[section.surface[:, 0] >= crest_x].T
    level = crest_z - least.entry * height
    under = int(np.argmax(z < level))
    last = float(np.interp(level, z[[under, under - 1]], x[[under, under - 1]])) if under else None
    return replace(
        section,
        min_slip_length=section.min_slip_length or least.length * height,
        min_slip_depth=section.min_slip_depth or min(least.depth * height, least.most_depth),
        last_entry=last,
    )


def unconfined(section: Section) -> Section:
    """Without the limits that only narrow a search. A slide that enters further out, or leaves elsewhere, harms too."""
    zone = section.entry_zone and (min(section.entry_zone[0], section.outer_toe), section.entry_zone[1])
    return replace(section, entry_zone=zone, exit_zone=None, tangent_top=np.inf)


def is_confined(section: Section, method: str) -> bool:
    barred = method == UPLIFT_VAN and section.tangent_top < np.inf
    return barred or bool(section.exit_zone) or section.entry_zone != unconfined(section).entry_zone
