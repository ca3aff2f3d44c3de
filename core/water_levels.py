"""The water on both sides of a flood defence, and the cover layer that seepage has to get through."""

from __future__ import annotations

from collections.abc import Sequence

from .arrays import Array, Mask
from .inputs import Input, Number, level
from .loads.sites import level_at, need_sites
from .objects import JOIN, Objects
from .text import N_, tr

HEAD = Number("head", N_("Head difference"), ("verval",), unit="m", low=-30, high=30)
OUTER_LEVEL = level(
    "outer_level",
    N_("Outside water level"),
    ("buitenwaterstand", "wbn"),
    N_("By default the level that the loads give at the norm."),
)
EXIT_LEVEL = level("exit_level", N_("Water or ground level at the exit point"), ("uittredepeil", "h_exit"))
COVER_THICKNESS = Number(
    "cover_thickness", N_("Thickness of the cover layer"), ("deklaagdikte", "d_cover"), unit="m", high=40
)


def outer_level_at_norm(objects: Objects, where: Mask, norm: Array, instead: Sequence[Input] = ()) -> Array:
    """`outer_level`. The objects in `where` that have none take the level that is passed `norm` times a year."""
    from_loads = where & ~objects.given(OUTER_LEVEL)
    sites = need_sites(objects, from_loads, instead=[*instead, OUTER_LEVEL])
    objects.fill(OUTER_LEVEL, level_at(objects, sites, norm), JOIN)
    text = tr("The outside level at the norm is {0:+.2f} m.")
    objects.note(from_loads, lambda row: text.format(objects[OUTER_LEVEL][row]))
    return objects[OUTER_LEVEL]
