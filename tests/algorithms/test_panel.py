"""The review panel in a window: what it shows while it works, and that all of it can be read."""

import re
import threading

import pytest
from plain_window import PlainWindow, spin
from qgis.core import QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QDockWidget, QLabel, QLineEdit, QToolButton

from keringtoets.core.errors import InputError
from keringtoets.core.stopping import stop_if_asked
from keringtoets.processing.review.case import Explained
from keringtoets.ui.panel.dock import ReviewPanel
from keringtoets.ui.panel.docking import add_tabbed
from keringtoets.ui.panel.worker import Worker
from support import layer, rows, run

# pf = p_closing x 1e-3, against 1e-5.
GATE = {"norm": 1000, "n_closure": 4, "critical_level": 3.0, "h_ref": 3.0, "h_ref_period": 1000, "decimation": 0.5}
GATES = [{**GATE, "name": "Weak", "p_closing": 0.1}, {**GATE, "name": "Sound", "p_closing": 1e-3}]


@pytest.fixture
def window():
    QgsSettings().remove("keringtoets/tabbed")
    made = PlainWindow()
    made.setStyleSheet("* { font-size: 9pt }")  # as QGIS does
    made.show()
    yield made
    sip.delete(made)


@pytest.fixture
def gates(project):
    found = project.addMapLayer(layer(GATES))
    run("closure", INPUT=found, WRITE_BACK=True, TRUST_DEFAULTS=True)
    return found


@pytest.fixture
def panel(window, gates):
    made = ReviewPanel(window)
    add_tabbed(window, made)
    made.setUserVisible(True)
    window.setActiveLayer(gates)
    yield made
    made.shut_down()


def settle(panel):
    spin(lambda: panel.is_idle)


def select(panel, source, fid):
    source.selectByIds([fid])
    settle(panel)


def listed(panel):
    return [[entry.text(at) for at in (1, 2)] for entry in panel.mechanisms.entries()]


def test_a_failure_shows_its_probability_and_a_measure_that_works(panel, gates):
    settle(panel)
    panel.forward.click()
    settle(panel)
    assert (panel.title.text(), listed(panel)) == ("Weak", [["Fails", "10 × the limit"]])
    assert "1e-4 per year (1/10,000)" in panel.result.figures.text()
    assert not panel.busy.isVisible()
    panel.result.changes.findChild(QToolButton).click()
    spin(panel.trial.isVisible)
    assert "Passes" in panel.trial.text()
    assert not gates.isModified()


def test_one_result_never_stands_under_the_name_of_another(panel, gates):
    select(panel, gates, 1)
    gates.selectByIds([2])
    assert (panel.title.text(), listed(panel), panel.result.figures.text()) == ("", [], "")
    assert panel.busy.isVisible()
    seen = set()

    def watch():
        seen.add((panel.title.text(), "".join(re.findall(r"\(1/[\d,]+\)", panel.result.figures.text())[:1])))
        return panel.is_idle

    for fid in (1, 2, 1, 2):
        gates.selectByIds([fid])
        spin(lambda: watch() or panel.title.text())
    spin(watch)
    assert seen - {("", ""), ("Weak", ""), ("Sound", ""), ("Weak", "(1/10,000)")} == {("Sound", "(1/1,000,000)")}


def test_an_edit_takes_the_check_away_at_once_and_is_named(panel, gates):
    select(panel, gates, 2)
    gates.startEditing()
    gates.changeAttributeValue(2, gates.fields().indexOf("critical_level"), 2.0)
    assert (listed(panel), panel.result.figures.text()) == ([["Passes", "Checking…"]], "")
    spin(lambda: panel.result.figures.text())
    assert panel.result.waiting.isVisible() != panel.warning.isVisible()
    settle(panel)
    assert listed(panel) == [["Passes", "Out of date"]]
    assert (
        "Changed: Outside level that floods the hinterland when open. The verdict is now: Fails" in panel.warning.text()
    )
    gates.rollBack()


def test_nothing_is_computed_on_the_main_thread_and_a_fault_leaves_it_unchecked(panel, gates, monkeypatch):
    threads = []

    def broken(*_):
        threads.append(threading.current_thread())
        raise ZeroDivisionError

    monkeypatch.setattr(Explained, "of", broken)
    select(panel, gates, 2)
    assert threads and threading.main_thread() not in threads
    assert listed(panel) == [["Passes", "Not checked"]]
    assert "broke off" in panel.warning.text()


def test_a_choice_is_tried_from_a_drop_down_and_a_number_without_its_unit(panel, gates):
    select(panel, gates, 2)
    panel.tabs.setCurrentWidget(panel.inputs)
    panel.inputs.unused.setChecked(True)
    table = panel.inputs.table
    table.editItem(panel.inputs.entry("type"), 1)
    box = table.findChild(QComboBox)
    box.setCurrentIndex(box.findData("pumping_station"))
    box.activated.emit(box.currentIndex())
    spin(panel.trial.isVisible)
    assert panel.inputs.entry("type").text(1) == "Pumping station"

    table.editItem(panel.inputs.entry("critical_level"), 1)
    editor = table.findChild(QLineEdit)
    assert editor.text() == "3"
    editor.setText("2,0")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    spin(lambda: "Fails" in panel.trial.text())
    assert panel.inputs.entry("critical_level").text(1).startswith("2 m+NAP")


def test_a_draft_of_a_judgement_stays_with_its_feature(panel, gates):
    tab = panel.judgement
    select(panel, gates, 2)
    tab.verdict.setCurrentIndex(tab.verdict.findData("fail"))
    tab.reason.setPlainText("It leaks")
    select(panel, gates, 1)
    assert tab.reason.toPlainText() == ""
    select(panel, gates, 2)
    tab.button.click()
    settle(panel)
    assert [(row["judged_closure"], row["reason_closure"]) for row in rows(gates)] == [
        (None, None),
        ("fail", "It leaks"),
    ]
    assert tab.status.text().startswith("Fails")


def test_it_outlives_a_layer_that_is_removed_while_it_reads(panel, gates, window, project):
    gates.selectByIds([1])
    spin(lambda: panel.follower.is_settled)
    window.setActiveLayer(None)
    project.removeMapLayer(gates)
    settle(panel)
    assert (panel.title.text(), listed(panel)) == ("Choose a layer with results.", [])


def test_in_dutch_it_fits_a_laptop_as_a_tab_beside_the_toolbox(dutch, panel, gates, window):
    toolbox = QDockWidget("Toolbox", window, objectName="ProcessingToolbox")
    window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, toolbox)  # QGIS loads it after the plugin
    select(panel, gates, 1)
    assert window.tabifiedDockWidgets(toolbox) == [panel]
    assert panel.result.heading.text() == "Mogelijke maatregelen"
    for tab in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(tab)
        settle(panel)
        assert (panel.width() < 1366 / 3, window.height()) == (True, 600)
        for label in (label for label in panel.findChildren(QLabel) if label.isVisible()):
            picture = label.pixmap()
            assert (
                picture.width() <= label.width() if picture else label.heightForWidth(label.width()) <= label.height()
            )
        for tree in (t for t in (panel.mechanisms, panel.inputs.table, panel.calculation.steps) if t.isVisible()):
            assert tree.header().length() <= tree.viewport().width()
            for entry, at in ((entry, at) for entry in tree.entries() for at in range(tree.columnCount())):
                width = tree.viewport().width() if entry.isFirstColumnSpanned() else tree.columnWidth(at)
                box = tree.fontMetrics().boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, entry.text(at))
                assert box.width() <= width and box.height() <= tree.visualItemRect(entry).height()
                assert "_" not in entry.text(at)
    assert len([label for label in panel.plots.findChildren(QLabel) if label.pixmap()]) >= 4


def test_a_worker_stops_the_job_before_and_answers_only_the_latest():
    worker, heard, began = Worker(), [], threading.Event()

    def endless():
        began.set()
        while True:
            stop_if_asked()

    def refused():
        raise InputError("No such layer")

    worker.start(endless, heard.append, heard.append)
    began.wait()
    worker.start(lambda: 2, heard.append, heard.append)
    spin(lambda: worker.is_idle)
    worker.start(refused, heard.append, heard.append)
    spin(lambda: worker.is_idle)
    worker.shut_down()
    assert heard == [2, "No such layer"]
