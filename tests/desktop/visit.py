"""A new user's first visit, run inside the QGIS desktop. It notes what it sees, and takes screenshots."""

import gc
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import processing, utils
from qgis.core import Qgis, QgsApplication, QgsProcessingFeatureSourceDefinition, QgsProject
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox, QDockWidget, QLabel, QLineEdit, QPushButton, QToolButton

FOLDER = Path(os.environ["KERINGTOETS_VISIT"])
iface, project, seen = utils.iface, QgsProject.instance(), {"errors": []}
window = iface.mainWindow()


def wait(condition=lambda: True, least=0.25):
    start = time.monotonic()
    while time.monotonic() - start < least or not condition():
        if time.monotonic() - start > 120:
            raise TimeoutError
        QTest.qWait(20)
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def shoot(name, widget=window):
    iface.messageBar().clearWidgets()
    wait(lambda: not iface.mapCanvas().isDrawing())
    widget.grab().save(str(FOLDER / f"{name}.png"))


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    wait()


def layer(name):
    return next(found for found in project.mapLayers().values() if found.source().endswith(f"layername={name}"))


def by_id(found):
    return {feature["id"]: feature for feature in found.getFeatures()}


def select(found, *keys):
    found.selectByIds([by_id(found)[key].id() for key in keys])
    wait()


def cells(tree):
    entries = (tree.topLevelItem(index) for index in range(tree.topLevelItemCount()))
    return [[entry.text(c) for c in range(tree.columnCount())] for entry in entries if not entry.isHidden()]


def shown(label):
    return label.text() if label.isVisible() else ""


def install():
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "keringtoets.zip"))
    window.resize(1400, 860)
    window.findChild(QDockWidget, "Browser").hide()
    window.findChild(QAction, "keringtoetsExample").trigger()
    wait()


def run_dialog(name, parameters, picture=None):
    dialog = processing.createAlgorithmDialog(f"keringtoets:{name}", parameters)
    finished = []
    dialog.algorithmFinished.connect(lambda ok, results: finished.append(ok))
    dialog.resize(980, 700)
    dialog.show()
    if picture:
        shoot(picture, dialog)
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))
    wait(lambda: finished)
    dialog.close()
    return finished[0]


def write_back():
    structures = layer("structures")
    select(structures, "whaa", "s2", "s7")
    joins = {"SEGMENTS": layer("segments").id(), "LOADS": layer("loads").id()}
    chosen = QgsProcessingFeatureSourceDefinition(structures.id(), selectedFeaturesOnly=True)
    before = set(project.mapLayers())
    run_dialog("closure", {"INPUT": chosen, **joins, "WRITE_BACK": True, "OUTPUT": "TEMPORARY_OUTPUT"}, "dialog")
    seen["written"] = {key: f["closure_verdict"] for key, f in by_id(structures).items() if f["closure_verdict"]}
    (added,) = set(project.mapLayers()) - before
    seen["output_style"] = project.mapLayer(added).renderer().classAttribute()
    project.removeMapLayer(added)
    structures.removeSelection()
    iface.setActiveLayer(structures)
    shoot("written-back")


def step_through(panel):
    seen["steps"] = []
    for _ in range(3):
        click(panel.forward)
        seen["steps"].append([panel.title.text(), panel.place.text(), cells(panel.mechanisms)[0][1]])


def cure(panel):
    select(layer("structures"), "whaa")
    wait(lambda: not panel.result.progress.isVisible())
    seen["mechanisms"] = cells(panel.mechanisms)
    seen["changes"] = [label.text() for label in panel.result.changes.findChildren(QLabel)]
    shoot("review")
    click(panel.result.changes.findChild(QToolButton))
    seen["cured"] = shown(panel.trial)
    click(panel.undo)
    seen["undone"] = shown(panel.trial)


def try_a_value(panel):
    select(layer("structures"), "s2")
    panel.tabs.setCurrentWidget(panel.inputs)
    table = panel.inputs.table
    seen["origins"] = {name: origin for name, _, _, origin in cells(table)}
    table.editItem(table.findItems("basin_area", Qt.MatchFlag.MatchExactly)[0], 1)
    editor = table.findChild(QLineEdit)
    editor.selectAll()
    QTest.keyClicks(editor, "5000")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    wait()
    seen["tried"] = [
        shown(panel.trial),
        by_id(layer("structures"))["s2"]["basin_area"],
        layer("structures").isModified(),
    ]
    shoot("inputs", panel)
    click(panel.undo)
    panel.tabs.setCurrentWidget(panel.calculation)
    seen["calculation"] = panel.calculation.steps.topLevelItemCount()
    shoot("calculation", panel)
    panel.tabs.setCurrentWidget(panel.plots)
    shoot("plots", panel)
    seen["plots"] = sum(not label.pixmap().isNull() for label in panel.plots.findChildren(QLabel))


def judge_and_edit(panel):
    structures = layer("structures")
    select(structures, "whaa")
    tab = panel.judgement
    panel.tabs.setCurrentWidget(tab)
    tab.verdict.setCurrentIndex(tab.verdict.findData("pass"))
    click(tab.button)
    seen["without_reason"] = shown(tab.status)
    QTest.keyClicks(tab.reason, "A second set of gates <b>is</b> in place.")
    select(structures, "s2")
    select(structures, "whaa")
    click(tab.button)
    whaa = by_id(structures)["whaa"]
    seen["judged"] = [whaa["closure_verdict"], whaa["judged_closure"], whaa["reason_closure"]]

    structures.startEditing()
    structures.changeAttributeValue(whaa.id(), structures.fields().indexOf("critical_level"), 2.6)
    structures.changeAttributeValue(whaa.id(), structures.fields().indexOf("name"), "<h1>Whaa</h1>")
    wait(least=0.5)
    seen["edited"] = [
        shown(panel.warning),
        shown(tab.status),
        panel.title.text(),
        int(panel.title.textFormat() == Qt.TextFormat.PlainText),
    ]
    shoot("out-of-date", panel)
    structures.rollBack()
    wait(least=0.5)
    seen["rolled_back"] = shown(panel.warning)
    next(action for action in panel.colours.menu().actions() if action.text() == "closure_class").trigger()
    seen["colours"] = structures.renderer().classAttribute()


def whole_segment(panel):
    """The tutorial's last step. The model is then opened in the modeler, and an algorithm in batch mode."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    names = {"SEGMENTS": "segments", "STRUCTURES": "structures", "PATHS": "seepage_paths", "LOADS": "loads"}
    names |= {"SECTIONS": "sections"}
    parameters = {parameter: layer(name).id() for parameter, name in names.items()}
    before = set(project.mapLayers())
    run_dialog("assess_segment", {**parameters, "MOST_PAGES": 1, "report:OUTPUT": str(FOLDER / "report.html")}, "model")
    added = [project.mapLayer(key) for key in set(project.mapLayers()) - before]
    (segments,) = (found for found in added if found.fields().indexOf("segment_verdict") >= 0)
    (structures,) = (found for found in added if found.fields().indexOf("strength_verdict") >= 0)
    seen["segment"] = [next(segments.getFeatures())["segment_verdict"], structures.renderer().classAttribute()[:4]]
    iface.setActiveLayer(structures)
    select(structures, "s3")
    seen["from_model"] = [len(cells(panel.mechanisms)), shown(panel.warning)]
    shoot("segment")
    window.findChild(QDockWidget, "ResultsViewer").hide()

    registry = QgsApplication.processingRegistry()
    modeler = sys.modules["keringtoets.ui.models"].open_in_modeler(
        registry.algorithmById("keringtoets:assess_structures")
    )
    shoot("modeler", modeler)
    seen["modeler_steps"] = len(modeler.model().childAlgorithms())
    modeler.close()
    batch = BatchAlgorithmDialog(registry.createAlgorithmById("keringtoets:piping_screening"), window)
    batch.show()
    shoot("batch", batch)
    seen["batch_columns"] = batch.mainWidget().tblParameters.columnCount()
    batch.close()


def hydraulic_database(panel):
    """This Python lacks the library, so the first import offers it."""
    given = {"DATABASE": os.environ["KERINGTOETS_DATABASE"], "OUTPUT": str(FOLDER / "without.gpkg")}
    project.removeAllMapLayers()
    run_dialog("import_hrd", given, "database")
    offer = iface.messageBar().findChild(QPushButton, "keringtoetsInstall")
    window.grab().save(str(FOLDER / "offer.png"))
    click(offer)
    wait(lambda: any(item.level() == Qgis.MessageLevel.Success for item in iface.messageBar().items()))

    wall = FOLDER / "wall.csv"
    wall.write_text(
        "id,norm,crest_level,width,bed_width,basin_area,basin_rise,q_crit,orientation,load_location\n"
        "wall,3000,7.1,12,12,2000000,0.5,0.5,225,WS_1_30-4_dk_00002\n"
    )
    outputs = {"OUTPUT": str(FOLDER / "loads.gpkg"), "LOCATIONS": str(FOLDER / "locations.gpkg")}
    project.removeAllMapLayers()
    processing.runAndLoadResults("keringtoets:import_hrd", {**given, **outputs, "NEAR": str(wall)})
    iface.zoomFull()
    shoot("locations")
    assessed = {"INPUT": str(wall), "LOADS": outputs["OUTPUT"], "OUTPUT": "TEMPORARY_OUTPUT"}
    walls = project.mapLayer(processing.runAndLoadResults("keringtoets:height", assessed)["OUTPUT"])
    iface.setActiveLayer(walls)
    select(walls, "wall")
    panel.tabs.setCurrentWidget(panel.calculation)
    seen["storms"] = [row for row in cells(panel.calculation.steps) if "°" in row[0]]
    panel.calculation.steps.scrollToBottom()
    shoot("storms", panel)


def all_mechanisms(panel):
    project.removeAllMapLayers()
    project.layerTreeRoot().removeAllChildren()
    wait()
    seen["empty"] = panel.title.text()
    window.findChild(QAction, "keringtoetsAssessed").trigger()
    panel.tabs.setCurrentWidget(panel.result)
    select(layer("structures"), "whaa")
    wait(lambda: not panel.result.progress.isVisible())
    shoot("assessed")
    seen["warnings"] = []
    for index in range(panel.mechanisms.topLevelItemCount()):
        panel.mechanisms.setCurrentItem(panel.mechanisms.topLevelItem(index))
        seen["warnings"].append(shown(panel.warning))
    layers = [found for found in project.mapLayers().values() if found not in (layer("assembly"), layer("segments"))]
    given = {"LAYERS": layers, "SEGMENTS": layer("assembly"), "MOST_PAGES": 1, "CHANGES": False}
    path = processing.run("keringtoets:report", {**given, "OUTPUT": str(FOLDER / "example.html")})["OUTPUT"]
    seen["report"] = Path(path).read_text(encoding="utf-8")


def reload_plugin():
    def present():
        gc.collect()
        wait()
        docks = window.findChildren(QDockWidget, "keringtoetsReview")
        actions = [action for action in window.findChildren(QAction) if action.objectName().startswith("keringtoets")]
        return [len(docks), len(actions), QgsApplication.processingRegistry().providerById("keringtoets") is not None]

    seen["loaded"] = present()
    utils.unloadPlugin("keringtoets")
    seen["unloaded"] = present()
    select(layer("structures"), "s2")
    utils.loadPlugin("keringtoets")
    utils.startPlugin("keringtoets")
    seen["reloaded"] = present()
    seen["after_reload"] = open_panel().title.text()


def open_panel():
    window.findChild(QAction, "keringtoetsShowReview").trigger()
    panel = window.findChild(QDockWidget, "keringtoetsReview")
    window.resizeDocks([panel], [470], Qt.Orientation.Horizontal)
    wait()
    iface.zoomToActiveLayer()
    iface.mapCanvas().zoomByFactor(1.3)
    return panel


def visit():
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        install()
        write_back()
        panel = open_panel()
        for part in (step_through, cure, try_a_value, judge_and_edit):
            part(panel)
        if QgsApplication.locale().startswith("en"):  # these are slow, and the same in every language
            whole_segment(panel)
            all_mechanisms(panel)
            reload_plugin()
        elif "KERINGTOETS_DATABASE" in os.environ:
            hydraulic_database(panel)
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen, indent=1))
    os._exit(0)


QTimer.singleShot(500, visit)
