"""Where the dike lies in a cross-section, and which of its sides is the wet one."""

from __future__ import annotations

from dataclasses import replace

from ...errors import InputError
from ...places.cross_sections import CROSSING, WET_END
from ...text import tr
from . import inputs
from .fields import BESIDE, Fields
from .section import Section
from .shape import has_second_ridge, on_ridge_at, seems_reversed, shows_the_wet_side

_SAME_LENGTH = 0.05  # as a share


def placed_dike(fields: Fields, section: Section) -> Section:
    """Turned so that x rises towards the inside, and with the toes that are given or that the dike line implies."""
    if fields.drawn[-1, 0] < fields.drawn[0, 0]:
        section = section.mirrored()
    if not fields.has(inputs.SLIDE_SIDE, inputs.INNER_TOE):
        section = _facing_inwards(fields, section)
    if (toe := fields.number(inputs.INNER_TOE)) is not None:
        section = replace(section, given_inner_toe=section.sign * toe)
        if not section.crest[0] < section.inner_toe <= section.surface[-1, 0] or section.slope_height <= 0:
            text = tr("inner_toe is {0:g}; expected a place on the surface, inside and below the crest.")
            raise InputError(text.format(toe))
    if (toe := fields.number(inputs.OUTER_TOE)) is not None:
        if not section.surface[0, 0] <= section.sign * toe <= section.crest[0]:
            text = tr("outer_toe is {0:g}; expected a place on the surface, outside the crest.")
            raise InputError(text.format(toe))
        section = replace(section, given_outer_toe=section.sign * toe)
    stated, x = fields.number(inputs.DIKE_X), _crossing(fields)
    if stated is not None and not fields.surface[0, 0] <= stated <= fields.surface[-1, 0]:
        raise InputError(tr(BESIDE).format(inputs.DIKE_X.named()))
    zone = fields.zone(inputs.ENTRY_ZONE)
    x = stated if stated is not None else sum(zone) / 2 if zone else x
    if x is None:
        return section
    placed = on_ridge_at(section, section.sign * x)
    return placed if placed.crest != section.crest or has_second_ridge(section) else section


def _facing_inwards(fields: Fields, section: Section) -> Section:
    if seems_reversed(section):
        problem = tr(
            "The section seems to be drawn from inside to outside, and is turned round; "
            "reverse its points, or give slide_side."
        )
        return replace(section.mirrored(), data_problems=(*section.data_problems, problem))
    if shows_the_wet_side(section) or fields.has(inputs.OUTER_TOE):
        return section
    wet_end = fields.objects.attached[WET_END][fields.row] if WET_END in fields.objects.attached else 0
    if wet_end < 0:
        fields.objects.note(fields.row, tr("Its line ends at the load location, so the section is turned round."))
        return section.mirrored()
    return replace(section, side_unknown=not wet_end)


def _crossing(fields: Fields) -> float | None:
    """x where its line crosses its segment, if the line is as long as the surface."""
    if CROSSING not in fields.objects.attached:
        return None
    (along, length), (first, last) = fields.objects.attached[CROSSING][fields.row], fields.drawn[[0, -1], 0]
    fits = abs(abs(last - first) - length) < _SAME_LENGTH * length
    return float(first + (last - first) * along / length) if fits else None
