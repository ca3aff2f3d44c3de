"""What a user does in the QGIS desktop, and sees there. Widgets are found by the words on them."""

import os
import sys
import time
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDockWidget,
    QFileDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QTabBar,
    QToolBar,
    QWidget,
)

FOLDER = Path(os.environ["KERINGTOETS_VISIT"])
SCREEN = (1366, 768 - 70)  # less a title bar and a task bar
iface, project = utils.iface, QgsProject.instance()
window = iface.mainWindow()


class Surroundings(QObject):
    """The browser, the person at a file dialog, and a clock on the longest time that the desktop did not respond."""

    def __init__(self):
        super().__init__()
        self.opened, self.files, self.next_file, self.doing, self.stalls = [], [], None, "", {}
        QDesktopServices.setUrlHandler("file", self.open)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._beat)
        self._timer.start(10)
        self.start("")

    def start(self, doing):
        self.doing, self._last = doing, (time.monotonic(), time.thread_time())

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened.append(url.toLocalFile())

    def _beat(self):
        now, before = (time.monotonic(), time.thread_time()), self._last
        self._last, longest = now, self.stalls.get(self.doing, (0, 0))
        self.stalls[self.doing] = [round(max(most, b - a), 3) for most, a, b in zip(longest, before, now)]
        if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
            name = dialog.findChild(QLineEdit, "fileNameEdit")
            if dialog.acceptMode() == QFileDialog.AcceptMode.AcceptOpen:
                name.setText(self.next_file or self.files[-1])
            self.files.append(dialog.selectedFiles()[0])
            QTest.keyClick(name, Qt.Key.Key_Return)


around = Surroundings()


def dock(name="keringtoetsGuide"):
    return window.findChild(QDockWidget, name)


def is_idle():
    menu = getattr(utils.plugins.get("keringtoets"), "menu", None)
    return menu is None or (menu.guide.is_idle and menu.panel.is_idle and not menu.is_opening)


def wait(condition=is_idle):
    """An event loop of its own lets go of the interpreter, which `QTest.qWait` does not."""
    deadline, quiet = time.monotonic() + 300, 0
    while quiet < 2:
        if time.monotonic() > deadline:
            raise TimeoutError
        loop = QEventLoop()
        QTimer.singleShot(15, loop.quit)
        loop.exec()
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        quiet = quiet + 1 if condition() else 0


def shoot(name, widget=window):
    iface.messageBar().clearWidgets()
    wait(lambda: is_idle() and not iface.mapCanvas().isDrawing())
    widget.grab().save(str(FOLDER / f"{name}.png"))
    around.start("")


def visible(kind, within=None):
    return [widget for widget in (within or dock()).findChildren(kind) if widget.isVisible()]


def only(found, name):
    found = list(found)
    if len(found) != 1:
        raise LookupError(f"{len(found)} things are called '{name}'. The guide shows: {words()}")
    return found[0]


def plain(text):
    return text.replace("&", "")


def click(button):
    assert button.isEnabled(), button.text()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))
    wait()


def press(name):
    """A path through the menus, or else a button, a box to tick or a tab."""
    around.start(name)
    tabs = [(bar, at) for bar in visible(QTabBar) for at in range(bar.count()) if bar.tabText(at).endswith(f" {name}")]
    if ">" in name:
        menu = window.menuBar()
        for part in name.split(" > "):
            action = only((action for action in menu.actions() if plain(action.text()) == part), part)
            menu = action.menu()
        action.trigger()
    elif tabs:
        bar, at = only(tabs, name)
        QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(at).center())
    else:
        places = (dock(), *visible(QToolBar, window))
        buttons = ([one for one in visible(QAbstractButton, place) if plain(one.text()) == name] for place in places)
        click(only(next(filter(None, buttons), ()), name))
    wait()


def fill_in(name, value):
    around.start(name)
    editor = only((widget for widget in visible(QWidget) if widget.accessibleName() == name), name)
    editor.setFocus()
    if isinstance(editor, QComboBox):
        at = only((at for at in range(editor.count()) if editor.itemText(at) == value), value)
        editor.showPopup()
        editor.view().setCurrentIndex(editor.model().index(at, 0))
        QTest.keyClick(editor.view(), Qt.Key.Key_Return)
    else:
        editor.selectAll()
        QTest.keyClicks(editor, value)
        QTest.keyClick(editor, Qt.Key.Key_Return)
    wait()


def select(layer, *names):
    around.start("select")
    layer.selectByIds([only((f.id() for f in layer.getFeatures() if name in f.attributes()), name) for name in names])
    wait()


def table_rows(view):
    model = view.model()
    rows = range(model.rowCount())
    return [[model.index(row, column).data() or "" for column in range(model.columnCount())] for row in rows]


def tables(within=None):
    return [table_rows(view) for view in visible(QAbstractItemView, within) if not isinstance(view, QHeaderView)]


def words(within=None):
    """Every text that the guide shows."""
    found = [widget.text() for kind in (QLabel, QAbstractButton) for widget in visible(kind, within)]
    found += [box.currentText() for box in visible(QComboBox, within)]
    found += [box.toPlainText() for box in visible(QPlainTextEdit, within)]
    return [*filter(None, found), *(cell for table in tables(within) for row in table for cell in row)]


def clipped():
    """What does not fit in the room that it got."""
    for _ in range(8):  # a change of size climbs one layout at a time
        QgsApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    cut = [b.text() for b in visible(QAbstractButton) if b.text() and b.width() < b.sizeHint().width() - 2]
    cut += [one.text() for one in visible(QLabel) if one.wordWrap() and one.height() < one.heightForWidth(one.width())]
    cut += ["the tabs" for bar in visible(QTabBar) if bar.width() < bar.sizeHint().width()]
    cut += ["a page" for area in visible(QScrollArea) if area.widget().width() > area.viewport().width()]
    return cut + ["the window"] * ((window.width(), window.height()) != SCREEN)


def module(name):
    return sys.modules[f"keringtoets.{name}"]
