"""An object whose own norm contradicts that of its segment."""

from __future__ import annotations

from ..arrays import Rows
from ..inputs.objects import Objects
from ..inputs.questions import Answer, Question
from ..text import N_
from .segments import NORM, NORM_SIGNAL, SEGMENT, STRICTER_NORM, chosen_norm


def _take_the_segments(objects: Objects, rows: Rows) -> None:
    norm, signal = objects.values[NORM.name], objects.values[NORM_SIGNAL.name]
    objects.values[chosen_norm(objects).name][rows] = objects.attached[STRICTER_NORM][rows]
    signal[rows] = signal[rows].clip(max=norm[rows]) if chosen_norm(objects) is NORM else signal[rows]


OWN_NORM = Question(
    (),
    N_("Its own norm or segment is milder than the segment that it lies on. Which is right?"),
    N_("if its own value is right"),
    worst=(Answer(N_("under that of the segment"), change=_take_the_segments),),
    matters=lambda objects: objects.attached.get(STRICTER_NORM, objects.marked(STRICTER_NORM)) > 0,
    asks=(NORM.name, SEGMENT.name),
    has_default=False,
)
