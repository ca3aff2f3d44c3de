"""Working with the guide's session as its pages do."""

import time

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer

from keringtoets.core.assessment.needs import next_needs
from keringtoets.processing.guide import asking
from keringtoets.processing.guide.answers import Answer, typed_value
from keringtoets.processing.guide.errands import Errands
from keringtoets.processing.guide.kinds import MECHANISMS, inputs_of
from keringtoets.processing.guide.session import Session
from support import rows


def pause():
    """Unlike `QTest.qWait`, this lets go of the interpreter."""
    loop = QEventLoop()
    QTimer.singleShot(5, loop.quit)
    loop.exec()


def item(name):
    return next(found for found in inputs_of(MECHANISMS) if found.name == name)


class Guided:
    def __init__(self):
        self.session, self.errands, self.told, self.warned = Session(), Errands(), [], []
        self.session.failed.connect(self.warned.append)
        self.errands.failed.connect(self.warned.append)
        self.session.set_open(True)

    def choose(self, only=None, **layers):
        """The layer that is named first is the one to work on. `only` are its mechanisms."""
        QgsProject.instance().addMapLayers([layer for layer in layers.values() if layer is not None])
        choices = self.session.choices
        if not choices.started:
            self.layer = next(iter(layers.values()))
        for role, layer in layers.items():
            choices.choose(role, layer)
        if only:
            choices.left_out = [name for name in MECHANISMS if name not in only]
        choices.started = True
        return self.apply()

    def apply(self):
        self.session.apply_choices()
        return self.settle()

    def settle(self):
        deadline = time.monotonic() + 120
        pause()
        while not self.session.is_idle or self.errands.title:
            assert time.monotonic() < deadline
            pause()
        return self

    def fid(self, row):
        return [feature.id() for feature in self.layer.getFeatures()][row]

    def answer(self, *positions, settle=True, **typed):
        """Each answer is an edit of its own."""
        for name, text in typed.items():
            value = typed_value(item(name), str(text))
            self.session.answer(self.layer, [Answer(self.fid(row), item(name), value) for row in positions], name)
        return self.settle() if settle else self

    def asked(self, row, mechanism="closure", skipped=()):
        self.session.look_at(self.layer, self.fid(row))
        self.settle()
        return next_needs(asking.needs_of(self.session, self.layer.id(), mechanism, self.fid(row)), skipped)

    def assess_all(self):
        self.session.assess_all()
        return self.settle()

    def undo(self):
        self.layer.undoStack().undo()
        return self.settle()

    def column(self, name="closure_verdict"):
        return [row.get(name) for row in rows(self.layer)]


@pytest.fixture
def guided():
    made = Guided()
    yield made
    made.errands.cancel()
    made.session.shut_down()
    for layer in QgsProject.instance().mapLayers().values():
        layer.rollBack()
    QgsProject.instance().clear()
    pause()
