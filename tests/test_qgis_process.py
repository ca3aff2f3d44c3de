"""The zip, installed in a clean profile, on real input from the command line."""

import json
import math
import os
import shutil
import subprocess
from zipfile import ZipFile

import pytest
from scipy.special import ndtri

import package
from support import csv_rows, data, opened, rows, saved

# Debian 12's launcher passes an option that the program does not know.
PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


@pytest.fixture(scope="module")
def qgis_process(tmp_path_factory):
    home = tmp_path_factory.mktemp("profile")
    ZipFile(package.build(home)).extractall(home / "profiles/default/python/plugins")
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(home), "QT_QPA_PLATFORM": "offscreen"}

    def call(*arguments):
        return subprocess.run(
            [PROGRAM, *arguments], env=environment, cwd=home, capture_output=True, text=True, timeout=300
        )

    assert call("plugins", "enable", "keringtoets").returncode == 0

    def run(name, **parameters):
        done = call("--json", "run", f"keringtoets:{name}", "--", *(f"{k}={v}" for k, v in parameters.items()))
        return json.loads(done.stdout[done.stdout.index("{") :])["results"] if done.returncode == 0 else done.stderr

    return run


def test_requirements_on_the_national_segments(qgis_process, tmp_path):
    results = qgis_process("requirements", INPUT=data("segments/dijktrajecten.shp"), OUTPUT=tmp_path / "out.gpkg")
    found = rows(opened(results["OUTPUT"]))
    assert (len(found), results["INVALID_COUNT"]) == (238, 1)
    assert [row["TRAJECT_ID"] for row in found if row["req_status"] == "invalid"] == ["63-2"]


def test_piping_on_segment_38_1_with_its_own_column_names(qgis_process, tmp_path):
    segments = data("segments/dijktrajecten.shp")
    results = qgis_process(
        "piping_screening",
        INPUT=data("piping/38-1_Piping_data.csv"),
        SEGMENTS=segments,
        FIELD_SEGMENT="38-1",
        OUTPUT=tmp_path / "out.gpkg",
    )
    segment = next(feature for feature in opened(segments).getFeatures() if feature["TRAJECT_ID"] == "38-1")
    ratio = -17 * ndtri(0.24 / segment["NORM_OG"] / (1 + 0.0025 * segment.geometry().length())) - 29
    expected = [
        "pass" if float(row["l_voor"]) >= ratio * (float(row["wbn"]) - float(row["h_exit"])) else "undecided"
        for row in csv_rows("piping/38-1_Piping_data.csv")
    ]
    assert len(expected) == 120 and set(expected) == {"pass", "undecided"}
    assert [row["lh_verdict"] for row in rows(opened(results["OUTPUT"]))] == expected


@pytest.mark.parametrize(("table", "location"), [("waal_38-1", "RW000"), ("westerschelde_30-4", "WS_2_30-4_dk_00005")])
def test_closure_on_the_load_curves(qgis_process, tmp_path, table, location):
    loads = data(f"loads/{table}.csv")
    results = qgis_process("closure", INPUT=data("cases/closure.csv"), LOADS=loads, OUTPUT=tmp_path / "out.gpkg")
    for row in rows(opened(results["OUTPUT"])):
        expected = pytest.approx(float(row["expected_beta"]), abs=0.02) if row["load_location"] == location else None
        assert row["closure_beta"] == expected


def test_write_back_is_saved_without_a_desktop(qgis_process, tmp_path):
    path = tmp_path / "lock.gpkg"
    saved([{"norm": 1000, "p_closing": 1e-4, "critical_level": 4.0, "load_location": "WS_2_30-4_dk_00005"}], path)
    joint = "loads/westerschelde_30-4_joint.csv"
    qgis_process("closure", INPUT=path, LOADS=data(joint), WRITE_BACK="true")
    frequency = sum(float(state["frequency"]) for state in csv_rows(joint) if float(state["h"]) > 4)
    assert rows(opened(path))[0]["closure_pf"] == pytest.approx(-math.expm1(-1e-4 * frequency))


def test_an_error_fails_the_command_and_says_why(qgis_process, tmp_path):
    error = qgis_process("closure", INPUT=data("loads/waal_38-1.csv"), OUTPUT=tmp_path / "out.gpkg")
    assert "(norm)" in error
