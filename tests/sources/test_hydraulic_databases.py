"""Which locations of a hydraulic database are computed, and what a wrong file or a missing library is told."""

import os
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from qgis.core import QgsProcessingException

from keringtoets.core.formats.hrd import installing
from support import CULVERT, ROOT, Feedback, assess_one, data, opened, rows, run, without

SEVERAL = "hrd/several_locations/WBI2017_Westerschelde_30-4_v03.sqlite"


@pytest.fixture
def changed(tmp_path):
    def change(*statements, name="segment.sqlite"):
        path = shutil.copyfile(data(SEVERAL), tmp_path / name)
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(";".join(statements))
        return path

    return change


def locations(path):
    with closing(sqlite3.connect(f"file:{path}?immutable=1", uri=True)) as connection:
        return connection.execute("SELECT HRDLocationId, Name, XCoordinate, YCoordinate FROM HRDLocations").fetchall()


def imported(path, feedback=None, **parameters):
    given = {"DATABASE": str(path), "OUTPUT": "memory:", "LOCATIONS": "memory:", **parameters}
    found = run("import_hrd", feedback, **given)
    curves = found["OUTPUT"]
    return rows(opened(curves) if isinstance(curves, str) else curves), rows(found["LOCATIONS"])


def test_only_the_nearest_locations_are_computed_and_all_are_shown(tmp_path):
    every, feedback = locations(data(SEVERAL)), Feedback()
    _, name, x, y = every[2]
    near = [{"wkt": f"POINT ({x + 5} {y})"}, {"wkt": "POINT (200000 500000)"}]
    curves, shown = imported(data(SEVERAL), feedback, NEAR=near, OUTPUT=tmp_path / "loads.gpkg")
    assert {(row["location"], row["water_system"]) for row in curves} == {(name, "coast")}
    assert "Hydra-NL (2017), not of Hydra-Ring" in curves[0]["source"]
    assert [(row["location"], row["h_1000"] is not None) for row in shown] == [(n, n == name) for _, n, _, _ in every]
    assert "1 of the 2 features" in " ".join(feedback.warnings)
    assert (tmp_path / "loads.gpkg").stat().st_size < 400_000


def test_a_location_that_a_feature_names_is_computed_in_place_of_the_nearest():
    (_, named, *_), _, (_, _, x, y), *_ = locations(data(SEVERAL))
    curves, _ = imported(data(SEVERAL), NEAR=[{"wkt": f"POINT ({x} {y})", "load_location": named.lower()}], JOINT=False)
    assert {row["location"] for row in curves} == {named}


def test_a_location_with_seiches_gets_no_loads_that_lack_them(changed):
    (first, *_), *_ = locations(data(SEVERAL))
    _, (harbour, *others) = imported(changed(f"INSERT INTO Seiches VALUES ({first}, 1, 0.3)"), JOINT=False)
    assert harbour["load_status"] == "invalid" and "seiches" in harbour["load_note"]
    assert {row["load_status"] for row in others} == {"computed"}


def test_a_location_that_fails_stops_no_other_and_gives_no_loads(changed):
    (first, *_), (second, *_), *_ = locations(data(SEVERAL))
    path = changed(
        f"DELETE FROM HydroDynamicData WHERE HRDLocationId = {first}",
        f"UPDATE HRDLocations SET Name = '''s-Gravenpolder; --' WHERE HRDLocationId = {second}",
        f"DELETE FROM HRDLocations WHERE HRDLocationId NOT IN ({first}, {second})",
        name="dijk #1 (100%?).sqlite",
    )
    before = path.read_bytes()
    curves, (broken, sound) = imported(path, feedback := Feedback())
    assert "no results" in broken["load_note"] and broken["location"] in feedback.warnings[0]
    assert sound["location"] == "'s-Gravenpolder; --" and sound["h_1000"] > 4
    culvert = {**without(CULVERT, "h_ref", "h_ref_period", "decimation"), "load_location": broken["location"]}
    assert assess_one("closure", culvert, LOADS=curves)["closure_verdict"] == "invalid"
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    "name, statement, words",
    [
        ("hlcd.sqlite", "DROP TABLE HRDLocations", "statistics of Hydra-Ring"),
        ("a.config.sqlite", "DROP TABLE HRDLocations", "settings of Hydra-Ring"),
        ("a.sqlite", "DROP TABLE HydroDynamicData", "no hydraulic database"),
        ("a.sqlite", "UPDATE General SET GeneralId = 17", "no statistics for Europoort. Compute the curves with"),
        ("a.sqlite", "UPDATE General SET GeneralId = 99", "no statistics for water system 99"),
        ("a.sqlite", "DELETE FROM HRDLocations", "no locations"),
        ("a.sqlite", "UPDATE General SET GeneralId = 7", "No location could be computed"),
    ],
)
def test_another_database_is_named_for_what_it_is(changed, name, statement, words):
    with pytest.raises(QgsProcessingException, match=words):
        imported(changed(statement, name=name))


@pytest.mark.parametrize("size, words", [(0, "no SQLite file"), (50, "cut short"), (200_000, "cut short")])
def test_a_file_that_is_cut_short(tmp_path, size, words):
    (tmp_path / "a.sqlite").write_bytes(data(SEVERAL).read_bytes()[:size])
    with pytest.raises(QgsProcessingException, match=words):
        imported(tmp_path / "a.sqlite")


@pytest.mark.parametrize(
    "parameters, words",
    [
        ({"TARGET_YEAR": 2075}, "SEA_LEVEL_RISE. too"),
        ({"LAKE_LEVEL_RISE": 0.3}, "no effect on the Westerschelde"),
        ({"OUTPUT": "loads.shp"}, "Choose a GeoPackage"),
        ({"NEAR": [{"wkt": "POINT (200000 500000)"}]}, "the database of their segment"),
    ],
)
def test_settings_that_would_mislead_are_refused(parameters, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=words):
        imported(data(SEVERAL), **parameters)


def test_it_can_be_cancelled_between_locations():
    feedback = Feedback()
    feedback.progressChanged.connect(lambda share: share > 0 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        imported(data(SEVERAL), feedback)
    assert 0 < feedback.progress() < 30


WITHOUT_THE_LIBRARY = """
import os, sys
from headless import qgis_with_plugin
with qgis_with_plugin():
    sys.path.append("/usr/share/qgis/python/plugins")
    import processing
    from qgis.core import QgsProcessingFeedback
    def values(**more):
        given = {"DATABASE": sys.argv[1], "OUTPUT": "memory:", **more}
        found = processing.run("keringtoets:import_hrd", given, feedback=QgsProcessingFeedback())["OUTPUT"]
        return [(feature.hasGeometry(), bool(feature["value"])) for feature in found.getFeatures()]
    def note():
        given = {"INPUT": sys.argv[2], "LOADS": sys.argv[3], "OUTPUT": "memory:"}
        found = processing.run("keringtoets:height", given)["OUTPUT"]
        return next(found.getFeatures())["height_note"]
    assert values() == [(True, False)]
    assert "joint statistics of the database" in note()
    assert (True, True) in values(INSTALL=True)
    folder = os.path.dirname(sys.modules["pydra_core"].__path__[0])
    assert folder.startswith(os.environ["QGIS_CUSTOM_CONFIG_PATH"])
    print(*sorted(os.listdir(folder)))
"""


def test_without_the_library_locations_show_and_loads_serve_and_it_installs_into_the_profile(tmp_path):
    """The system's Python lacks the library, which only the test environment holds."""
    database = data("hrd/WBI2017_Westerschelde_30-4_v03.sqlite")
    imported(database, OUTPUT=tmp_path / "loads.gpkg")
    (tmp_path / "wall.csv").write_text(
        "norm,crest_level,width,bed_width,basin_area,basin_rise,q_crit,orientation,inner_level,load_location\n"
        "3000,9,12,12,2000000,0.5,0.5,225,0,WS_1_30-4_dk_00002\n"
    )
    command = ["/usr/bin/python3", "-c", WITHOUT_THE_LIBRARY, database, tmp_path / "wall.csv", tmp_path / "loads.gpkg"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert done.stdout.split() == ["pydra_core", f"pydra_core-{installing.VERSION}.dist-info"]
