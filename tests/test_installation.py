"""The zip, the wheel and an install from a git URL, each used away from the checkout."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

import package
from support import ROOT

# Imports every module and assesses the example's closure. The whole example is run once, by test_example.
USE = """
import importlib, json, pathlib, pkgutil, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")  # as the desktop does, for its `processing`
import keringtoets
for module in pkgutil.walk_packages(keringtoets.__path__, "keringtoets."):
    importlib.import_module(module.name)
plugin = keringtoets.classFactory(None)
plugin.initProcessing()
from keringtoets.processing.example.content import create_layers
layers = create_layers(pathlib.Path("example.gpkg").absolute())
values = {"INPUT": layers["structures"], "SEGMENTS": layers["segments"], "LOADS": layers["loads"], "WRITE_BACK": True}
plugin.provider.algorithm("closure").create().run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
(whaa,) = layers["structures"].getFeatures("id = 'whaa'")
names = sorted(algorithm.name() for algorithm in plugin.provider.algorithms())
print(json.dumps([keringtoets.__file__, names, whaa["closure_verdict"], whaa["closure_max_p_closing"]]))
del layers, values, whaa
plugin.unload()
application.exitQgis()
"""
WITHOUT_QGIS = """
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "PyQt6", "osgeo"]))
import keringtoets.core
for module in pkgutil.walk_packages(keringtoets.core.__path__, "keringtoets.core."):
    importlib.import_module(module.name)
"""


def call(*command, cwd, **variables):
    done = subprocess.run(command, cwd=cwd, env={**os.environ, **variables}, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def use(script, site, folder):
    return call(sys.executable, "-Bc", script, cwd=folder, PYTHONPATH=str(site), QGIS_CUSTOM_CONFIG_PATH=str(folder))


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """The checkout as it is now, committed to a repository of another name."""
    folder = tmp_path_factory.mktemp("source") / "any-name"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "build", "dist"))
    call("git", "init", "--quiet", cwd=folder)
    call("git", "add", "--all", cwd=folder)
    call("git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Test", cwd=folder)
    return folder


def install(kind, clone, site):
    pip = sys.executable, "-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation", "--no-compile"
    if kind == "zip":
        call(sys.executable, "scripts/package.py", "dist", cwd=clone)
        shutil.unpack_archive(clone / "dist/keringtoets.zip", site)
    elif kind == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", "--skip-dependency-check", cwd=clone)
        call(*pip, "--target", site, *clone.glob("dist/*.whl"), cwd=clone.parent)
    else:
        call(*pip, "--target", site, f"git+{clone.as_uri()}", cwd=clone.parent)


def files(folder):
    """What lies in the plugin's own folders, and so everything that it may open at run time."""
    found = (path for name in package.FOLDERS for path in (folder / name).rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in found if "__pycache__" not in path.parts}


@pytest.mark.parametrize("kind", ["zip", "wheel", "git"])
def test_an_install_is_complete_and_assesses_the_example(kind, clone, tmp_path, plugin):
    site = tmp_path / "site"
    install(kind, clone, site)
    installed = site / "keringtoets"
    assert files(installed) == files(clone)
    assert {"metadata.txt", "icon.svg", "README.md", "LICENSE", "docs"} <= set(os.listdir(installed))
    assert not {"tests", "scripts", "benchmarks"} & set(os.listdir(installed))
    assert not list(installed.rglob("*.pyc"))

    location, algorithms, verdict, highest = json.loads(use(USE, site, tmp_path).splitlines()[-1])
    assert Path(location).parent == installed
    assert algorithms == sorted(algorithm.name() for algorithm in plugin.provider.algorithms())
    assert (verdict, highest) == ("fail", pytest.approx(7.14e-5, rel=1e-3))  # the Whaa lock of the Werkwijzer


def test_the_core_computes_without_qgis_as_the_manual_shows(clone, tmp_path):
    install("zip", clone, tmp_path)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?# (.*?)\n)```", page, re.DOTALL)
    assert len(examples) == 2
    for script, shown in examples:
        assert len(script.splitlines()) <= 10
        assert use(WITHOUT_QGIS + script, tmp_path, tmp_path).strip() == shown


def test_the_zip_meets_the_rules_of_the_plugin_repository(tmp_path):
    path = package.build(tmp_path)
    assert path.stat().st_size < 25_000_000
    with ZipFile(path) as archive:
        # Decoding shows that there are no binaries.
        texts = {Path(name): archive.read(name).decode() for name in archive.namelist() if not name.endswith(".qm")}
    assert {name.parts[0] for name in texts} == {"keringtoets"}
    assert not [name for name in texts if any(part.startswith((".", "__pycache__")) for part in name.parts)]
    assert "GNU GENERAL PUBLIC LICENSE" in texts[Path("keringtoets/LICENSE")]

    metadata = configparser.ConfigParser()
    metadata.read_string(texts[Path("keringtoets/metadata.txt")])
    general = metadata["general"]
    required = "name description about version qgisMinimumVersion author email homepage tracker repository"
    assert not [key for key in required.split() if not general.get(key)]
    assert Path("keringtoets", general["icon"]) in texts
    assert f'\nversion = "{general["version"]}"\n' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")
