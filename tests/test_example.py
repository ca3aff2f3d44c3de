import subprocess

import pytest
from qgis.PyQt.QtGui import QImage

from identifiers import identifiers
from support import ROOT, rows


def test_the_demo_leaves_a_styled_project_and_a_picture(tmp_path, project):
    demo = subprocess.run(["/usr/bin/python3", ROOT / "scripts/demo.py", tmp_path], capture_output=True, text=True)
    assert demo.returncode == 0, demo.stderr
    assert any(line.split()[:3] == ["Whaa", "lock", "fail"] for line in demo.stdout.splitlines())
    assert project.read(str(tmp_path / "example.qgz"))
    (structures,) = project.mapLayersByName("Structures (made up)")
    assert "closure_verdict" in structures.renderer().classAttribute()
    found = {row["id"]: row for row in rows(structures)}
    assert found.pop("whaa")["closure_max_p_closing"] == pytest.approx(7.14e-5, rel=1e-3)
    assert all(row["source"].startswith("made up") for row in found.values())
    assert {row["closure_verdict"] for row in found.values()} == {
        "pass",
        "fail",
        "undecided",
        "not_relevant",
        "invalid",
    }
    vectors = [one for one in project.mapLayers().values() if hasattr(one, "fields")]
    notes = {
        text for one in vectors for row in rows(one) for name, text in row.items() if name.endswith("note") and text
    }
    assert len(notes) > 30
    assert [(note, found) for note in notes if (found := identifiers(note))] == []
    picture = QImage(str(tmp_path / "example.png"))
    colours = {
        picture.pixelColor(x, y).name()
        for x in range(0, picture.width() * 3 // 4, 2)
        for y in range(0, picture.height(), 2)
    }
    assert {"#d55e00", "#0072b2", "#f0e442"} <= colours
