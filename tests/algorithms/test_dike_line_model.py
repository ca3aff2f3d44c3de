"""From a dike line, a terrain model and register footprints to verdicts and a report, with no section typed."""

from pathlib import Path

import dike_scene as scene

from support import Feedback, opened, rows, run, saved

OUTPUTS = ("profiles:OUTPUT", "profiles:PLAN", "piping:OUTPUT", "buildings:OUTPUT")


def test_far_houses_pass_and_one_on_the_slope_gets_its_questions(tmp_path):
    chosen = [at for at, house in enumerate(scene.HOUSES) if house.inland > 200 or house.along == 95]
    layers = {
        "INPUT": scene.dike_line(),
        "OUTSIDE": scene.river(),
        "BUILDINGS": [scene.buildings()[at] for at in chosen],
        "SOIL_COLUMNS": scene.soil_columns(),
        "SOILS": scene.soils(),
        "LOADS": scene.loads(),
    }
    given = {name: saved(records, tmp_path / f"{name}.gpkg") for name, records in layers.items()}
    given |= {name: tmp_path / f"{number}.gpkg" for number, name in enumerate(OUTPUTS)}
    scene.terrain(tmp_path / "dtm.tif")
    given |= {"RASTER": str(tmp_path / "dtm.tif"), "report:OUTPUT": tmp_path / "report.html"}
    found = run("assess_dike_line", feedback := Feedback(), SPACING=300, MOST_PAGES=1, **given)

    on_the_slope, *far = rows(opened(found["buildings:OUTPUT"]))
    assert [row["building_verdict"] for row in far] == ["pass"] * 4
    assert on_the_slope["building_verdict"] == "undecided"
    assert {"depth", "foundation"} <= set(on_the_slope["building_ask"].split(","))
    piping = rows(opened(found["piping:OUTPUT"]))
    assert all(row["stph_pf"] > 0 and (row["stph_verdict"] != "undecided" or row["stph_ask"]) for row in piping)
    assert rows(opened(found["profiles:PLAN"]))
    report = Path(found["report:OUTPUT"]).read_text(encoding="utf-8")
    assert on_the_slope["identificatie"] in report and "no longer follow" not in report
    assert not [warning for warning in feedback.warnings if "SOILS" in warning]
