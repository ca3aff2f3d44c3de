"""The map in the report. It is drawn in RD, with the looks of the layers in QGIS."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Array
from ...core.text import tr
from ..reading.places import is_line
from ..writing.styling.styles import Look
from .figures import Figure, literal, new_figure

_MARKERS = {"triangle": "^", "cross_fill": "P", "diamond": "D", "circle": "o", "square": "s"}
_LINES = {"solid": "-", "dot": ":", "dash": "--"}
_MOST_LABELS = 25
_LEAST_MARGIN = 0.2  # km
_DENSE = 300  # objects: with more, the marks shrink
_KM = 1000


def overview_map(objects: Sequence[tuple[QgsGeometry, Look, str, str]], segments: Iterable[QgsGeometry]) -> Figure:
    """`objects` holds each one's geometry, look, legend entry and label, the most important first."""
    figure, axes = new_figure("", tr("RD x (km)"), tr("RD y (km)"), (7.4, 4.8))
    from matplotlib.collections import LineCollection
    from matplotlib.patheffects import withStroke

    backdrop = [part for segment in segments for part in _parts(segment)]
    axes.add_collection(LineCollection(backdrop, colors="#d9d4c3", linewidths=6, zorder=1), autolim=False)
    groups = defaultdict(list)
    for geometry, look, entry, _ in objects:
        groups[look, entry].append(geometry)
    scale = 2.0 if len(objects) < _DENSE else 0.9
    for rank, ((look, entry), geometries) in enumerate(groups.items()):
        lines = [part for geometry in geometries if is_line(geometry) for part in _parts(geometry)]
        style = {"colors": look.colour, "linestyles": _LINES[look.line], "linewidths": 2.5, "zorder": 9 - rank}
        axes.add_collection(LineCollection(lines, **style))
        x, y = np.array([_middle(geometry) for geometry in geometries]).T
        marks = {"markersize": scale * look.size, "markeredgecolor": "#222222", "markeredgewidth": 0.5}
        axes.plot(x, y, _MARKERS[look.marker], color=look.colour, label=entry, zorder=20 - rank, **marks)
    (left, bottom), (right, top) = axes.dataLim.get_points()
    margin = max(_LEAST_MARGIN, 0.08 * max(right - left, top - bottom))
    axes.update_datalim([(left - margin, bottom - margin), (right + margin, top + margin)])
    axes.autoscale()
    axes.set_aspect("equal", adjustable="datalim")
    axes.ticklabel_format(useOffset=False)
    axes.legend(
        frameon=False, ncol=5, handletextpad=0.2, columnspacing=1, loc="lower left", bbox_to_anchor=(0, 1), fontsize=9
    )
    axes.apply_aspect()
    taken: list[Array] = []
    for geometry, _, _, label in [found for found in objects if found[3]][:_MOST_LABELS]:
        at = axes.transData.transform(_middle(geometry)) * 72 / figure.dpi
        if all(abs(at[0] - other[0]) > 90 or abs(at[1] - other[1]) > 10 for other in taken):
            taken.append(at)
            text = axes.annotate(
                literal(label[:22]),
                _middle(geometry),
                (0, 9),
                textcoords="offset points",
                ha="center",
                fontsize=7,
                zorder=30,
            )
            text.set_in_layout(False)
            text.set_path_effects([withStroke(linewidth=2, foreground="white")])
    return figure


def _parts(geometry: QgsGeometry) -> list[Array]:
    return [np.array([(v.x(), v.y()) for v in part.vertices()]) / _KM for part in geometry.constParts()]


def _middle(geometry: QgsGeometry) -> tuple[float, float]:
    point = (geometry.interpolate(geometry.length() / 2) if is_line(geometry) else geometry.centroid()).vertexAt(0)
    return point.x() / _KM, point.y() / _KM
