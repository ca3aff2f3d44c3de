"""The tutorial's starting point: five structures with only a name and a kind, on the example's segment and loads."""

from __future__ import annotations

from typing import Any

from ...core.text import N_
from .content import topics

_BESIDE = ("water", "segments", "loads")
# By the example's structure whose place each takes.
_STRUCTURES = {
    "s1": ("Gemaal Noord", "gemaal"),
    "s2": ("Inlaat Oost", "inlaat"),
    "s3": ("Coupure Dorpsstraat", "coupure"),
    "s4": ("Jachtsluis", "schutsluis"),
    "s5": ("Uitlaat West", "uitlaat"),
}


def practice_topics() -> list[dict[str, Any]]:
    layers = topics()[0]["layers"]
    places = layers["structures"]["features"]
    bare = {key: {"wkt": places[key]["wkt"], "naam": name, "soort": kind} for key, (name, kind) in _STRUCTURES.items()}
    structures = {"title": N_("Five structures"), "features": bare, "has_ids": False}
    return [{"layers": {**{name: layers[name] for name in _BESIDE}, "structures": structures}}]
