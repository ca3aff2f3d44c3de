"""What the pages do with typing, slips and missing layers."""

import pytest
from guiding import item
from plain_window import PlainWindow, spin
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QMenu, QPushButton

from keringtoets.ui.guide.dock import GuideDock
from keringtoets.ui.guide.parts import COLUMNS, DATA, QUESTIONS, RESULTS
from keringtoets.ui.panel.docking import add_tabbed
from support import layer, rows


@pytest.fixture
def cuts(project):
    return project.addMapLayer(layer([{"naam": name, "soort": "coupure", "dorpel": 1.5} for name in ("<b>A</b>", "B")]))


@pytest.fixture
def dock(cuts):
    window = PlainWindow()
    made = GuideDock(window)
    add_tabbed(window, made)
    window.show()
    made.open()
    made.guide.session.choices.choose("structures", cuts)
    made.guide.session.apply_choices()
    settle(made).pages.setCurrentIndex(QUESTIONS)
    yield settle(made)
    made.shut_down()
    cuts.rollBack()
    window.close()


def settle(dock):
    for _ in range(2):
        spin(lambda: dock.is_idle)
    return dock


def editor(dock, name):
    return dock.questions.form.question(item(name)).editor


def texts(dock):
    return [label.text() for label in dock.findChildren(QLabel) if label.isVisible()]


def type_in(dock, name, text, confirm=True):
    editor(dock, name).selectAll()
    QTest.keyClicks(editor(dock, name), text)
    if confirm:
        QTest.keyClick(editor(dock, name), Qt.Key.Key_Return)


def test_typing_goes_on_while_the_last_answer_is_assessed_and_reaches_its_own_object(dock, cuts):
    type_in(dock, "basin_area", "60000")
    type_in(dock, "basin_rise", "0,3", confirm=False)
    assert editor(settle(dock), "basin_rise").text() == "0,3"
    dock.guide.session.look_at(cuts, 2)
    assert editor(settle(dock), "basin_rise").text() == ""
    assert [(row["basin_area"], row["basin_rise"]) for row in rows(cuts)] == [(60000, 0.3), (None, None)]


def test_only_what_is_typed_is_written_and_only_for_the_objects_it_was_typed_for(dock, cuts):
    cuts.dataProvider().addFeatures([next(cuts.getFeatures())])
    dock.guide.session.assess_all()
    type_in(settle(dock), "basin_rise", "0.3")
    cuts.selectByIds([1, 2])
    settle(dock).questions.for_all.click()
    rise = editor(settle(dock), "basin_rise")
    assert (rise.text(), rise.placeholderText()) == ("", "Values differ")
    QTest.keyClick(rise, Qt.Key.Key_Return)
    assert [row["basin_rise"] for row in rows(cuts)] == [0.3, None, None]
    type_in(dock, "basin_rise", "0.4", confirm=False)
    cuts.selectByIds([1, 3])
    QTest.keyClick(editor(settle(dock), "basin_rise"), Qt.Key.Key_Return)
    assert [row["basin_rise"] for row in rows(cuts)] == [0.4, 0.4, None]


def test_a_filter_is_named_and_can_be_removed(dock, cuts):
    cuts.setSubsetString("naam = 'B'")
    assert any("has a filter" in text for text in texts(settle(dock))) and not dock.questions.isEnabled()
    next(button for button in dock.findChildren(QPushButton) if button.text() == "Remove the filter").click()
    assert not any("has a filter" in text for text in texts(settle(dock)))
    assert dock.questions.isEnabled() and not cuts.subsetString()


def test_a_slip_is_told_beside_its_question_and_not_stored(dock, cuts):
    type_in(dock, "basin_rise", "30")
    assert any(text.startswith("Expected a number above 0, up to 15 m") for text in texts(settle(dock)))
    assert editor(dock, "basin_rise").text() == "30" and not cuts.isModified()
    type_in(dock, "basin_rise", "0.3")
    assert not any(text.startswith("Expected") for text in texts(settle(dock)))


def test_an_answer_can_be_taken_back_by_emptying_it(dock, cuts):
    type_in(dock, "basin_rise", "0.3")
    editor(settle(dock), "basin_rise").selectAll()
    for key in (Qt.Key.Key_Delete, Qt.Key.Key_Return):
        QTest.keyClick(editor(dock, "basin_rise"), key)
    assert rows(cuts)[0]["basin_rise"] is None


def test_something_else_can_be_given_in_place_of_an_input(dock):
    dock.questions.form.question(item("inflow_model")).findChild(QMenu).actions()[0].trigger()
    type_in(dock, "critical_level", "2.5")
    assert settle(dock).questions.form.question(item("basin_area")) is None


def test_missing_segments_come_first_and_lead_to_the_layers(dock):
    shown = texts(dock)
    assert shown.index("Its norm is not known. Choose the segments, or fetch the national ones.") < shown.index(
        "The structure"
    )
    next(button for button in dock.questions.form.findChildren(QPushButton) if button.isVisible()).click()
    assert dock.pages.currentIndex() == DATA


def test_a_corrected_column_stands_among_the_answers(dock):
    dock.pages.setCurrentIndex(COLUMNS)
    box = next(box for box in dock.columns.findChildren(QComboBox) if box.accessibleName() == "dorpel")
    assert box.currentText() == "Not used"
    box.activated.emit(box.findText("Sill level (m+NAP)"))
    settle(dock).pages.setCurrentIndex(QUESTIONS)
    assert editor(settle(dock), "sill_level").text() == "1.5"


def test_four_mechanisms_fit_beside_the_names_as_marks_with_a_legend(dock):
    dock.pages.setCurrentIndex(RESULTS)
    dock.guide.session.assess_all()
    table = settle(dock).results.table
    assert table.horizontalHeader().length() == table.viewport().width() and table.columnWidth(0) > table.columnWidth(1)
    assert "Needs answers" in texts(dock)
    assert [table.model().index(0, at).data() for at in range(2)] == ["<b>A</b>", ""]


def test_the_guide_outlives_its_layer(dock, project, cuts):
    spare = project.addMapLayer(layer([{"naam": "other"}]))
    dock.guide.session.assess_all()
    dock.guide.session.choices.choose("structures", spare)
    dock.guide.session.apply_choices()
    project.removeMapLayer(spare)
    assert (settle(dock).pages.currentIndex(), dock.pages.isTabEnabled(QUESTIONS)) == (DATA, False)
    assert dock.data.findChild(QComboBox).currentText() == ""
