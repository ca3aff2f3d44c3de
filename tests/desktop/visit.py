"""A new user's first visit, run inside the QGIS desktop. It notes what it sees, and takes screenshots."""

import gc
import json
import os
import sys
import traceback
from pathlib import Path

from qgis import processing, utils
from qgis.core import Qgis, QgsApplication, QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox, QLabel, QLineEdit, QPushButton, QToolButton

HERE = Path(os.environ["KERINGTOETS_TESTS"])
sys.path.append(str(HERE))

import tutorial  # noqa: E402
import user  # noqa: E402
from user import FOLDER, around, click, dock, iface, project, select, shoot, wait, window  # noqa: E402

seen = {"errors": []}


def layer(name):
    return next(found for found in project.mapLayers().values() if found.source().endswith(f"layername={name}"))


def feature(name):
    return next(found for found in layer("structures").getFeatures() if name in found.attributes())


def shown(label):
    return label.text() if label.isVisible() else ""


def trigger(name):
    around.start(name)
    window.findChild(QAction, name).trigger()
    wait()


def install():
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "keringtoets.zip"))
    window.resize(*user.SCREEN)
    dock("Browser").hide()
    window.resizeDocks([dock("Layers")], [280], Qt.Orientation.Horizontal)
    wait()


def follow_the_tutorial(page):
    seen["done"], seen["clipped"] = tutorial.follow(HERE.parent.parent / "docs" / page)
    saved = QgsVectorLayer(layer("structures").source())
    seen["saved"] = {f["naam"]: [f["closure_verdict"], f["height_verdict"]] for f in saved.getFeatures()}
    seen["report"] = Path(user.only(around.opened, "the report")).read_text(encoding="utf-8")
    seen["toolbox"] = [dock("ProcessingToolbox").isVisible(), len(project.mapLayers())]
    seen["map_width"] = iface.mapCanvas().width()


def reopen_the_project():
    path = str(FOLDER / "project.qgz")
    project.write(path)
    project.clear()
    wait()
    seen["without_project"] = dock().pages.currentIndex(), dock().pages.isTabEnabled(2)
    project.read(path)
    wait()
    seen["reopened"] = [text for text in user.words() if text in (one.name() for one in project.mapLayers().values())]
    user.press("Questions")
    user.fill_in("Object", "Coupure Dorpsstraat")
    seen["reopened_verdicts"] = [user.tables()[0], layer("structures").isEditable()]


def review():
    """From the guide to the panel, on the cut that fails."""
    user.press("Show the calculation")
    panel, structures = dock("keringtoetsReview"), layer("structures")
    seen["tabbed"] = [dock() in window.tabifiedDockWidgets(panel), window.height() == user.SCREEN[1]]
    seen["mechanisms"] = user.table_rows(panel.mechanisms)
    seen["changes"] = [label.text() for label in panel.result.changes.findChildren(QLabel)]
    shoot("review")
    click(panel.result.changes.findChild(QToolButton))
    seen["cured"] = shown(panel.trial)
    click(panel.undo)
    seen["undone"] = shown(panel.trial)

    panel.tabs.setCurrentWidget(panel.inputs)
    panel.inputs.table.editItem(panel.inputs.entry("p_closing"), 1)
    editor = panel.inputs.table.findChild(QLineEdit)
    editor.selectAll()
    QTest.keyClicks(editor, "0.00001")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    wait()
    seen["tried"] = [shown(panel.trial), feature("Coupure Dorpsstraat")["p_closing"], structures.isModified()]
    click(panel.undo)

    panel.tabs.setCurrentWidget(tab := panel.judgement)
    tab.verdict.setCurrentIndex(tab.verdict.findData("pass"))
    click(tab.button)
    seen["without_reason"] = shown(tab.status)
    QTest.keyClicks(tab.reason, "A second set of beams <b>is</b> in place.")
    click(tab.button)
    cut = feature("Coupure Dorpsstraat")
    seen["judged"] = [cut["closure_verdict"], cut["judged_closure"], cut["reason_closure"]]

    dock().close()  # or it would assess the edit at once
    structures.startEditing()
    structures.changeAttributeValue(cut.id(), structures.fields().indexOf("p_closing"), 1e-5)
    structures.changeAttributeValue(cut.id(), structures.fields().indexOf("naam"), "<h1>Cut</h1>")
    wait()
    is_plain = panel.title.textFormat() == Qt.TextFormat.PlainText
    seen["edited"] = [shown(panel.warning), shown(tab.status), panel.title.text(), is_plain]
    structures.rollBack()
    wait()
    seen["rolled_back"] = shown(panel.warning)
    seen["steps"] = []
    for _ in range(2):
        click(panel.forward)
        seen["steps"].append([panel.title.text(), panel.place.text()[:6]])


def run_dialog(name, parameters):
    around.start("the dialog of an algorithm")
    dialog, finished = processing.createAlgorithmDialog(f"keringtoets:{name}", parameters), []
    dialog.algorithmFinished.connect(lambda ok, results: finished.append(ok))
    dialog.show()
    wait()
    around.start(name)
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))
    wait(lambda: finished)
    dialog.close()
    return finished[0]


def toolbox():
    """An algorithm and a model from their dialogs. The model then opens in the modeler."""
    structures, before = layer("structures"), set(project.mapLayers())
    select(structures, "Jachtsluis")
    joins = {"SEGMENTS": layer("segments").id(), "LOADS": layer("loads").id()}
    chosen = QgsProcessingFeatureSourceDefinition(structures.id(), selectedFeaturesOnly=True)
    values = {"INPUT": chosen, **joins, "WRITE_BACK": True, "CARRY_ON": True, "OUTPUT": "TEMPORARY_OUTPUT"}
    run_dialog("strength", values)
    written = {f["naam"]: f["strength_verdict"] for f in structures.getFeatures() if f["strength_verdict"]}
    seen["written"] = [written, len(set(project.mapLayers()) - before)]

    values = {"STRUCTURES": structures.id(), **joins, "MOST_PAGES": 0, "report:OUTPUT": str(FOLDER / "model.html")}
    run_dialog("assess_segment", values)
    added = [project.mapLayer(key) for key in set(project.mapLayers()) - before]
    (segments,) = (found for found in added if found.fields().indexOf("segment_verdict") >= 0)
    seen["segment"] = next(segments.getFeatures())["segment_verdict"]
    project.removeMapLayers([one.id() for one in added])
    around.start("")
    model = QgsApplication.processingRegistry().algorithmById("keringtoets:assess_structures")
    modeler = user.module("ui.models").open_in_modeler(model)
    seen["modeler_steps"] = len(modeler.model().childAlgorithms())
    modeler.close()


def assessed_example():
    """It takes long, so this only sees it get under way. Unloading the plugin must then stop it."""
    around.start("the assessed example")
    window.findChild(QAction, "keringtoetsAssessed").trigger()
    (task,) = QgsApplication.taskManager().activeTasks()
    wait(lambda: task.progress() > 0)
    seen["under_way"] = [task.isActive(), len(project.mapLayers())]


def reload_plugin():
    def present():
        gc.collect()
        wait(lambda: True)
        actions = [action for action in window.findChildren(QAction) if action.objectName().startswith("keringtoets")]
        docks = [dock(name) is not None for name in ("keringtoetsGuide", "keringtoetsReview")]
        return [docks, len(actions), QgsApplication.processingRegistry().providerById("keringtoets") is not None]

    around.start("")
    seen["loaded"] = present()
    utils.unloadPlugin("keringtoets")
    wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    seen["unloaded"] = [*present(), len(project.mapLayers())]
    iface.setActiveLayer(layer("structures"))
    select(layer("structures"), "Inlaat Oost")
    around.start("")
    utils.loadPlugin("keringtoets")
    utils.startPlugin("keringtoets")
    seen["reloaded"] = present()
    trigger("keringtoetsShowReview")
    seen["after_reload"] = dock("keringtoetsReview").title.text()


def hydraulic_database():
    """This Python lacks the library, so the first import offers it."""
    project.clear()
    wall = FOLDER / "wall.csv"
    wall.write_text(
        "id,norm,crest_level,width,bed_width,basin_area,basin_rise,q_crit,orientation,load_location\n"
        "wall,3000,7.1,12,12,2000000,0.5,0.5,225,WS_1_30-4_dk_00002\n"
    )
    iface.addVectorLayer(str(wall), "wall", "ogr")
    wait()
    user.fill_in("Kunstwerken", "wall")
    for name in ("Met een kopie werken", "Sluiting", "Piping", "Sterkte"):
        user.press(name)
    around.next_file = os.environ["KERINGTOETS_DATABASE"]
    (importing,) = (action for action in dock().data.findChildren(QAction) if "HRD" in action.text())
    importing.trigger()
    wait()
    seen["without_library"] = dock().status.message.toPlainText()
    click(iface.messageBar().findChild(QPushButton, "keringtoetsInstall"))
    wait(lambda: any(item.level() == Qgis.MessageLevel.Success for item in iface.messageBar().items()))
    around.start("import_hrd")
    importing.trigger()
    wait()
    shoot("database")
    user.press("Vragen")
    shoot("wall")
    user.press("Berekening tonen")
    panel = dock("keringtoetsReview")
    panel.tabs.setCurrentWidget(panel.calculation)
    wait()
    steps = ([entry.text(0), entry.text(1)] for entry in panel.calculation.steps.entries())
    seen["storms"] = [row for row in steps if "°" in row[0]]


def visit():
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        install()
        if QgsApplication.locale().startswith("en"):
            follow_the_tutorial("tutorial.md")
            for part in (reopen_the_project, review, toolbox, assessed_example, reload_plugin):
                part()
        else:
            follow_the_tutorial("tutorial.nl.md")
            if "KERINGTOETS_DATABASE" in os.environ:
                hydraulic_database()
    except Exception:
        seen["errors"].append(traceback.format_exc())
        window.grab().save(str(FOLDER / "error.png"))
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
    (FOLDER / "stalls.json").write_text(json.dumps(around.stalls, indent=1))
    os._exit(0)


QTimer.singleShot(500, visit)
