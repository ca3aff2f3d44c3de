"""The marks of the map. They differ in shape or line as well as in colour, and show on any background."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.assessment import verdicts


class Look(NamedTuple):
    colour: str
    marker: str
    size: float  # mm
    line: str


# The colours of Okabe and Ito, which stay apart for colour-blind readers, without the yellow of QGIS's selection.
# The worse the larger, so that it shows from under a better one in another layer.
LOOKS = {
    verdicts.FAIL: Look("#d55e00", "triangle", 5.4, "solid"),
    verdicts.INVALID: Look("#222222", "cross_fill", 5.0, "dot"),
    verdicts.UNDECIDED: Look("#cc79a7", "diamond", 5.0, "dash"),
    verdicts.PASS: Look("#0072b2", "circle", 2.8, "solid"),
    verdicts.NOT_RELEVANT: Look("#bbbbbb", "square", 2.4, "dash"),
    verdicts.COMPUTED: Look("#56b4e9", "circle", 2.8, "solid"),
}
NOT_ASSESSED = Look("#ffffff", "circle", 2.2, "solid")
# From blue to red in even steps of lightness; the shape tells the side of the norm, and the size the distance to it.
CLASS_LOOKS = {
    "-III": Look("#7f2704", "triangle", 5.6, "solid"),
    "-II": Look("#d55e00", "triangle", 4.6, "solid"),
    "-I": Look("#fdb863", "triangle", 3.8, "solid"),
    "0": Look("#f7f7f7", "diamond", 3.8, "solid"),
    "+I": Look("#b3dcf2", "circle", 3.4, "solid"),
    "+II": Look("#56a0d3", "circle", 3.0, "solid"),
    "+III": Look("#08457e", "circle", 2.6, "solid"),
}
NO_CLASS = Look("#bbbbbb", "square", 2.2, "dash")

# Each mark has a dark edge for a light background, and around that a light rim for a dark one.
_DARK, _LIGHT = "#222222", "#ffffff"
_EDGE, _RIM = 0.25, 0.8  # mm, the widths of their strokes
_FILL_OPACITY = 150  # of 255: what lies under a polygon stays visible


def marker(look: Look) -> QgsMarkerSymbol:
    shape = {"name": look.marker, "size": str(look.size), "joinstyle": "round"}
    made = QgsMarkerSymbol.createSimple(
        {**shape, "color": look.colour, "outline_color": _DARK, "outline_width": str(_EDGE)}
    )
    rim = {**shape, "color": _LIGHT, "outline_color": _LIGHT, "outline_width": str(_RIM)}
    _put_under(made, QgsSimpleMarkerSymbolLayer.create(rim))
    return made


def symbol(layer: QgsVectorLayer, look: Look, is_covered: bool = False) -> QgsSymbol:
    """If its mark `is_covered` by a copy on top of the map, a clear disc around it takes the colour of a selection."""
    geometry_type = layer.geometryType()
    if geometry_type == QgsWkbTypes.GeometryType.LineGeometry:
        return _line(look)
    mark = marker(look_of_mark(layer, look))
    if is_covered:
        disc = {"name": "circle", "size": str(1.6 * mark.size()), "color": "0,0,0,0", "outline_style": "no"}
        _put_under(mark, QgsSimpleMarkerSymbolLayer.create(disc))
    if geometry_type == QgsWkbTypes.GeometryType.PointGeometry:
        return mark
    # A footprint is a speck at most scales, so it carries the mark of a point too.
    fill = QgsFillSymbol.createSimple({"outline_color": _DARK, "outline_width": str(_EDGE)})
    colour, middle = QColor(look.colour), QgsCentroidFillSymbolLayer()
    colour.setAlpha(_FILL_OPACITY)
    fill.setColor(colour)
    middle.setSubSymbol(mark)
    middle.setPointOnSurface(True)
    fill.appendSymbolLayer(middle)
    _put_under(fill, _stroke(_LIGHT, _RIM))
    return fill


def look_of_mark(layer: QgsVectorLayer, look: Look) -> Look:
    """The mark on a line or a polygon is smaller than that of a point."""
    is_point = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return look if is_point else look._replace(size=0.7 * look.size)


def _line(look: Look) -> QgsLineSymbol:
    """The gaps in a broken line show the light rim."""
    width = look.size / 3
    line = QgsLineSymbol.createSimple({})
    line.changeSymbolLayer(0, _stroke(look.colour, width, look.line))
    if look.line != "solid":
        _put_under(line, _stroke(_LIGHT, width))
    _put_under(line, _stroke(_DARK, width + 2 * _EDGE))
    _put_under(line, _stroke(_LIGHT, width + _EDGE + _RIM))
    return line


def _stroke(colour: str, width: float, style: str = "solid") -> QgsSymbolLayer:
    return QgsSimpleLineSymbolLayer.create(
        {"line_color": colour, "line_width": str(width), "line_style": style, "capstyle": "flat"}
    )


def _put_under(whole: QgsSymbol, part: QgsSymbolLayer) -> None:
    part.setLocked(True)  # it keeps its colour when the user picks another for the symbol
    whole.insertSymbolLayer(0, part)
