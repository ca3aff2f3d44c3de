"""A QGIS that lacks a library, or the insides of Processing."""

import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException
from qgis.gui import QgsMessageBar

from keringtoets.core import libraries
from sources.results import locks
from support import ROOT, run

WITHOUT = """
import sys
sys.modules.update(dict.fromkeys(sys.argv[1].split(",")))
sys.path.insert(0, sys.argv[2])
from headless import qgis_with_plugin
with qgis_with_plugin():
    from qgis.core import QgsApplication
    print(*(found.name() for found in QgsApplication.processingRegistry().providerById("keringtoets").algorithms()))
"""


def started_without(names):
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT, names, ROOT / "scripts"], capture_output=True, text=True, cwd="/"
    )
    assert done.returncode == 0 and "Traceback" not in done.stderr, done.stderr
    return done.stdout.split(), done.stderr


@pytest.mark.parametrize("names", ["scipy", "shapely", "scipy,shapely"])
def test_the_plugin_loads_and_says_what_to_install(names):
    algorithms, told = started_without(names)
    assert algorithms == ["missing_libraries"]
    assert f"sudo apt install python3-{names.replace(',', ' python3-')}." in told


def test_assessing_needs_neither_pyproj_nor_matplotlib():
    assert "closure" in started_without("pyproj,matplotlib")[0]


def test_a_plot_without_matplotlib_says_what_to_install(monkeypatch, tmp_path):
    assessed = run("structure_piping", INPUT=locks(1), OUTPUT="memory:")["OUTPUT"]
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    with pytest.raises(QgsProcessingException, match="python3-matplotlib"):
        run("report", LAYERS=[assessed], OUTPUT=tmp_path / "report.html")


def test_the_desktop_shows_the_advice(monkeypatch, qgis_iface):
    import keringtoets

    plugin, bar = keringtoets.classFactory(qgis_iface), QgsMessageBar()
    monkeypatch.setattr(qgis_iface, "messageBar", lambda: bar)
    plugin.provider, plugin.advice = object(), libraries.advice(["scipy"])
    plugin.initGui()
    assert "python3-scipy" in bar.currentItem().text() and plugin.menu is None


@pytest.mark.parametrize(
    "platform, flatpak, told",
    [
        ("win32", "", "OSGeo4W Setup"),
        ("darwin", "", "pip install --user scipy"),
        ("linux", "org.qgis.qgis", "flatpak run"),
    ],
)
def test_the_advice_fits_the_system(monkeypatch, platform, flatpak, told):
    monkeypatch.setattr(libraries.sys, "platform", platform)
    monkeypatch.setenv("FLATPAK_ID", flatpak)
    assert told in libraries.advice(["scipy"])


def test_the_menu_does_without_the_insides_of_processing(monkeypatch):
    from keringtoets.ui.menu import _model_actions

    monkeypatch.delitem(sys.modules, "keringtoets.ui.models", raising=False)
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    assert _model_actions() is None
