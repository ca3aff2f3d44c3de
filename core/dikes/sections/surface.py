"""What every source of cross-sections gives."""

from __future__ import annotations

from ...assessment.method import Result, note_result, status_result
from ...errors import InputError
from ...inputs.lines import Line, format_line, parse_line
from ...text import N_, named

SHORTEST = 2.0  # m: a shorter line is no dike, or is not in metres
CROOKED = 1.0  # m: a line that strays further from straight gets a note

STATUS, NOTE = status_result("section"), note_result("section")
ID = Result("id", N_("Identifier"), text=True)
SURFACE = Result("surface", N_("Ground as x z; x z; ..., from outside to inside, x from the line's start"), text=True)
DIKE_POINTS = (
    Result("outer_toe", N_("Place of the outer toe"), "m"),
    Result("outer_crest", N_("x of the outer edge of the crest"), "m"),
    Result("inner_crest", N_("x of the inner edge of the crest"), "m"),
    Result("inner_toe", N_("Place of the inner toe"), "m"),
)


def surface_text(line: Line) -> str:
    """To the millimetre. Raises `InputError` for what `slope_stability` would refuse."""
    try:
        return format_line(parse_line(format_line(line.round(3))))
    except InputError as error:
        raise InputError(f"{named(SURFACE.name)}: {error}.") from None
