"""How long the guide takes on a layer of the national count, and the longest that it keeps the desktop waiting.

The pause is the processor time that the main thread takes between two turns of its event loop. A number as argument
gives another count of structures.
"""

from __future__ import annotations

import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import national

from headless import qgis_with_plugin

COUNT = 1_777


def step(dock: Any, title: str, action: Callable[[], object]) -> None:
    from plain_window import spin

    began, ticks = time.process_time(), [time.thread_time()]

    def is_done() -> bool:
        ticks.append(time.thread_time())
        return len(ticks) > 3 and dock.is_idle

    by_the_clock = spin(is_done, action)
    pause = max(later - earlier for earlier, later in zip(ticks, ticks[1:]))
    print(f"{title}: {time.process_time() - began:.2f} s; {pause:.2f} s ({by_the_clock:.2f} s)", flush=True)


def measure(folder: Path, count: int) -> None:
    from plain_window import PlainWindow
    from qgis.core import QgsProject, QgsVectorLayer
    from qgis.PyQt import sip

    from keringtoets.core.structures.inputs import BASIN_RISE
    from keringtoets.ui.guide.dock import GuideDock
    from keringtoets.ui.guide.parts import QUESTIONS
    from keringtoets.ui.panel.docking import add_tabbed

    files = {
        "SEGMENTS": national.save(folder / "segments.gpkg", "LineString", national.segments()),
        "LOADS": national.save(folder / "loads.gpkg", "Point", national.loads()),
        "structures": national.save(folder / "structures.gpkg", "Point", national.structures(count)),
    }
    window = PlainWindow()
    dock = GuideDock(window)
    add_tabbed(window, dock)
    window.show()
    dock.open()
    session, page = dock.guide.session, dock.questions
    for role, path in files.items():
        session.choices.choose(role, layer := QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), role)))
    session.apply_choices()

    def answer_for_all() -> None:
        layer.selectAll()
        page.for_all.setChecked(True)
        page.form.answered.emit(BASIN_RISE, "0.55")

    print(f"{count} structures, four mechanisms. Processor time until all is done; longest pause (by the clock)")
    step(dock, "The first questions", lambda: dock.pages.setCurrentIndex(QUESTIONS))
    step(dock, "Another object", lambda: session.look_at(layer, 2))
    step(dock, "The first answer", lambda: page.form.answered.emit(BASIN_RISE, "0.45"))
    step(dock, "Assess everything", session.assess_all)
    step(dock, "An answer after that", lambda: page.form.answered.emit(BASIN_RISE, "0.5"))
    step(dock, "Undoing it", layer.undoStack().undo)
    step(dock, "One answer for all objects", answer_for_all)
    step(dock, "Undoing that", layer.undoStack().undo)
    step(dock, "Saving", layer.commitChanges)
    dock.shut_down()
    sip.delete(window)  # its map must go before QGIS does
    QgsProject.instance().clear()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, qgis_with_plugin():
        measure(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else COUNT)
