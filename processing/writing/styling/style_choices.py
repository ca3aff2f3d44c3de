"""The styles that a layer's result fields allow."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsVectorLayer

from ....core.text import N_, tr
from ..fields import result_index
from .grade_style import style_grades
from .map_tips import prefix_title, verdict_prefixes
from .styles import WORST_VERDICT, style_by_class, style_by_verdict, style_worst_verdict

Style = Callable[[QgsVectorLayer, str], None]  # draws a layer by the field that it names

_BY_ENDING: dict[str, Style] = {
    "verdict": style_by_verdict,
    "class": style_by_class,
    "grade": lambda layer, name: style_grades(layer),
}
_TITLES = {"verdict": N_("{0}: verdict"), "class": N_("{0}: class"), "grade": N_("{0}: grade")}


def style_title(name: str) -> str:
    """What people read for one of the `styles_on_offer`."""
    prefix, _, ending = name.rpartition("_")
    return tr(_TITLES[ending]).format(prefix_title(prefix)) if ending in _TITLES else tr(name)


def styles_on_offer(layer: QgsVectorLayer) -> dict[str, Style]:
    """By the name of the field that each shows."""
    prefixes = verdict_prefixes(layer.fields()) if layer.isSpatial() else []
    offer: dict[str, Style] = {WORST_VERDICT: lambda layer, name: style_worst_verdict(layer)} if prefixes else {}
    names = {f"{prefix}_{ending}": style for prefix in prefixes for ending, style in _BY_ENDING.items()}
    return {**offer, **{name: style for name, style in names.items() if result_index(layer.fields(), name) >= 0}}
