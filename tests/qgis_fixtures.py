"""The plugin's provider in a real QGIS, and an empty project for every test."""

import gc

import pytest
from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt import sip

from keringtoets.processing.language import speak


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


@pytest.fixture(autouse=True)
def _trust_defaults(request, monkeypatch):
    monkeypatch.setattr("support.TRUSTING", list(request.node.iter_markers("trusting")))


@pytest.fixture
def dutch():
    speak("nl_NL")
    yield
    speak("en")
