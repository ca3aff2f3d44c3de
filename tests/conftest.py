"""Loads the checkout as the package `keringtoets`, with its provider in a real QGIS."""

import gc
import sys
from pathlib import Path

import pytest
from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt import sip

TESTS = Path(__file__).resolve().parent
sys.path += [str(TESTS), str(TESTS.parent / "scripts")]

from headless import import_checkout  # noqa: E402

import_checkout()


def pytest_collect_directory(path, parent):
    """The root has an `__init__.py`, but is not to be imported again under the name of its folder."""
    return pytest.Dir.from_parent(parent, path=path)


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    import keringtoets

    loaded = keringtoets.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS keeps the traceback of a failed run, with its layers, and a layer that outlives QGIS crashes Python.
    for leaked in [found for found in gc.get_objects() if isinstance(found, QgsMapLayer)]:
        if not sip.isdeleted(leaked) and sip.ispyowned(leaked):
            sip.delete(leaked)


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
