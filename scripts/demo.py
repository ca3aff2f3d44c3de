"""Assess the example without a display: python3 scripts/demo.py FOLDER."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin

PAGE = (260, 105)  # mm
LEGEND_WIDTH = 62


def print_verdicts(layer: Any) -> None:
    """A line for each verdict of each feature, with its figures."""
    from keringtoets.processing.reading.sources import plain

    fields = layer.fields().names()
    for mechanism in (name.removesuffix("_verdict") for name in fields if name.endswith("_verdict")):
        figures = [f"{mechanism}_{end}" for end in ("grade", "pf", "ratio", "uc", "required", "driver")]
        title = next(name for name in ("name", "id") if name in fields)
        shown = [title, f"{mechanism}_verdict", *(name for name in figures if name in fields)]
        rows = [shown] + [[_text(plain(feature[name])) for name in shown] for feature in layer.getFeatures()]
        widths = [max(map(len, column)) for column in zip(*rows)]
        print(f"\n{layer.name()}")
        for row in rows:
            print("  " + "  ".join(text.ljust(width) for text, width in zip(row, widths)).rstrip())


def _text(value: object) -> str:
    return f"{value:.3g}" if isinstance(value, float) else str(value or "-")


def draw_map(project: Any, layers: dict[str, Any], picture: Path) -> None:
    from qgis.core import QgsLayout, QgsLayoutExporter, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutSize
    from qgis.core import QgsLegendStyle as Style
    from qgis.PyQt.QtCore import QRectF
    from qgis.PyQt.QtGui import QFont

    layout = QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*PAGE))
    view = QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(QRectF(0, 0, PAGE[0] - LEGEND_WIDTH, PAGE[1]))
    view.setLayers([layers[name] for name in ("structures", "sections", "segments", "water")])
    view.zoomToExtent(layers["segments"].extent().buffered(250))
    layout.addLayoutItem(view)

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for name, title in (("structures", "Structures"), ("sections", "Dike sections")):
        legend.model().rootGroup().addLayer(layers[name]).setCustomProperty("legend/title-label", title)
    legend.setTitle("Worst verdict (made up)")
    for part, size in ((Style.Style.Title, 11), (Style.Style.Subgroup, 10), (Style.Style.SymbolLabel, 9)):
        legend.setStyleFont(part, QFont("DejaVu Sans", size))
    legend.attemptSetSceneRect(QRectF(PAGE[0] - LEGEND_WIDTH + 4, 2, LEGEND_WIDTH - 4, PAGE[1] - 4))
    layout.addLayoutItem(legend)

    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(picture)):
        raise SystemExit(f"Cannot write {picture}")


def demo(folder: Path) -> None:
    from qgis.core import QgsProject, QgsReferencedRectangle

    from keringtoets.processing.example.project import add_example

    folder.mkdir(parents=True, exist_ok=True)
    geopackage, project_file, picture = files = [folder / f"example.{end}" for end in ("gpkg", "qgz", "png")]
    for earlier in (*files, *folder.glob("example.gpkg-*")):
        earlier.unlink(missing_ok=True)
    project = QgsProject.instance()
    layers = add_example(project, geopackage, assessed=True)
    for layer in reversed(layers.values()):
        print_verdicts(layer)
    extent = layers["segments"].extent().buffered(400)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    if not project.write(str(project_file)):
        raise SystemExit(f"Cannot write {project_file}")
    draw_map(project, layers, picture)
    print("\nWritten:", *files, sep="\n  ")


if __name__ == "__main__":
    with qgis_with_plugin():
        demo(Path(sys.argv[1]).absolute())
