"""The geometry of one feature, in RD."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon, Point
from shapely.validation import make_valid

from ..arrays import Array

POINT, LINE, POLYGON = "Point", "LineString", "Polygon"
Bounds = tuple[float, float, float, float]  # west, south, east, north


@dataclass(frozen=True, eq=False)
class Place:
    """A shapely `shape` that is not empty. `length` and `bounds` may be those of the curve that it was made from."""

    shape: Any
    length: float
    bounds: Bounds

    @classmethod
    def of(cls, shape: Any) -> Place | None:
        """None if `shape` is empty, or has a vertex that is no number."""
        if shape.is_empty or not all(np.isfinite(part[:, :2]).all() for part in _coordinates(shape)):
            return None
        return cls(shape, shape.length, shape.bounds)

    @cached_property
    def kind(self) -> str:
        """`POINT`, `LINE` or `POLYGON`, whether it has one part or more. A mixed collection is none of them."""
        return str(self.shape.geom_type).removeprefix("Multi")

    @cached_property
    def parts(self) -> list[Array]:
        """The vertices of each point, line and ring."""
        return list(_coordinates(self.shape))

    @cached_property
    def mended(self) -> Any:
        """The loops of an outline that crosses itself cancel out: its area is too small, and its centroid anywhere."""
        if self.kind != POLYGON or self.shape.is_valid:
            return self.shape
        return MultiPolygon([part for part in _single_parts(make_valid(self.shape)) if part.geom_type == POLYGON])

    @cached_property
    def anchor(self) -> Any:
        """What stands for a feature: the middle of a section, since its ends touch the next segment."""
        if self.kind == POINT:
            return self.shape
        point = self.shape.interpolate(self.shape.length / 2) if self.kind == LINE else self.mended.centroid
        return Point(self.parts[0][0, :2]) if point.is_empty or not math.isfinite(point.x) else point

    @cached_property
    def middle(self) -> tuple[float, float]:
        x, y, *_ = (self.anchor.centroid if self.kind == POINT else self.anchor).coords[0]
        return x, y

    def along(self, shares: Iterable[float]) -> list[Place]:
        """The points at these shares of a line's length."""
        points = (self.shape.interpolate(share, normalized=True) for share in shares)
        return [point_at(*point.coords[0][:2]) for point in points]

    @cached_property
    def spot(self) -> str:
        """Its middle as text, the same for features that lie in the same place."""
        return "{:.1f} {:.1f}".format(*self.middle)


def point_at(x: float, y: float) -> Place:
    return Place(Point(x, y), 0.0, (x, y, x, y))


def footprint_of(place: Place | None) -> Place | None:
    """A valid polygon that covers some ground."""
    if place is None or place.kind != POLYGON or not place.mended.area > 0:
        return None
    return place if place.mended is place.shape else Place.of(place.mended)


def is_a(kind: str, place: Place | None) -> bool:
    return place is not None and place.kind == kind


def _single_parts(shape: Any) -> Iterator[Any]:
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from _single_parts(part)
    elif not shape.is_empty:
        yield shape


def _coordinates(shape: Any) -> Iterator[Array]:
    for part in _single_parts(shape):
        for line in (part.exterior, *part.interiors) if part.geom_type == POLYGON else (part,):
            yield np.array(line.coords)
