import math

import pytest
from qgis.core import QgsProcessingException

from support import Feedback, assess_one, data, rows, run, stops_with

LOCATION = "14-01_00006_1_HY_km0000.43"
CURVE = "  3\n 2.0 1.0E-01\n 2.5 1.0E-03\n 3.0 1.0E-05\n"
DESIGN_TABLE = "   Value   Failure probability   Return period (year)   Beta\n"


def folder(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(text.encode("latin-1"))
    return root


def load(feedback=None, **parameters):
    return rows(run("import_loads", feedback, OUTPUT="memory:", **parameters)["OUTPUT"])


def points(found):
    return [number for row in found for number in (row["value"], row["frequency"])]


def report(kind):
    return f"<pre>Locatie = Dijk 1\n X-coördinaat = 100000 (m)\n Y-coördinaat = 400000 (m)\nBerekeningstype = {kind}\n"


@pytest.fixture
def hydra_nl():
    feedback = Feedback()
    return run("import_loads", feedback, FOLDER=data("hydra_nl"), OUTPUT="memory:")["OUTPUT"], feedback.warnings


def test_a_hydra_nl_folder_gives_water_levels_only(hydra_nl):
    output, warnings = hydra_nl
    found = {(f["location"], f["year"], f["variable"], f.geometry().asWkt()) for f in output.getFeatures()}
    places = ((LOCATION, "Point (109557 446807)"), ("14-01_00008_1_HY_km0000.72", ""))
    assert found == {(name, year, "h", place) for name, place in places for year in (2023, 2100)}
    assert {row["source"] for row in rows(output)} == {"waterstand/hfreq.txt"}
    assert ["crest" in warnings[0], "no coordinates" in warnings[1]] == [True, True]


def test_the_curve_gives_the_levels_of_hydra_nls_own_report(hydra_nl):
    printed = {10: 2.360, 30: 2.408, 100: 2.456, 300: 2.509, 1000: 2.590, 3000: 2.719, 10_000: 2.889}
    printed.update({30_000: 3.034, 100_000: 3.169})
    section = {"segment_length": 1000, "seepage_length": 100, "exit_level": 0, "wkt": "POINT (109600 446800)"}
    for period, level in printed.items():
        row = assess_one("piping_screening", {**section, "norm": period}, LOADS=hydra_nl[0], TARGET_YEAR=2023)
        assert 100 / row["lh_ratio"] == pytest.approx(level, abs=0.001)


def test_hydra_ring_probabilities_become_frequencies():
    found = load(FILES=[str(data("hydra_ring/DESIGNTABLE_42.txt"))])
    assert (len(found), found[0]["location"], found[0]["year"]) == (28, "42", None)
    assert [1 / row["frequency"] for row in found[:2]] == pytest.approx([2.7961, 7.2409], rel=1e-4)


def test_rows_are_sorted_and_a_backward_step_is_raised(tmp_path):
    table = " 3.0 0.1-100 Infinity 9\n 1.0 0.1D-02 999. 3\n 2.0 0.2E-05 5E5 4\n 1.5 0.1E-05 1E6 4\n 4.0 0.0 **** 9\n"
    feedback = Feedback()
    found = load(feedback, FOLDER=folder(tmp_path, {"DESIGNTABLE_a.txt": DESIGN_TABLE + table}))
    assert points(found) == pytest.approx([1, 1e-3, 1.5, 2e-6, 2, 2e-6, 3, 1e-101], rel=1e-3, abs=0)
    assert "DESIGNTABLE_a.txt: the curve steps backwards at 1.5" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("text", "parameters", "expected"),
    [
        ("waarde,kans\n1,70\n1.5,70\n2,0.01\n", {}, [1, 70, 1.5, 70, 2, 0.01]),
        ("waarde,kans\n1,0.5\n2,1e-9\n", {}, [1, math.log(2), 2, 1e-9]),
        ("waarde,kans\n1,0.5\n2,1e-9\n", {"SECOND_COLUMN": 1}, [1, 0.5, 2, 1e-9]),
        ("Meetpunt\n\nTerugkeertijd (jaar);Waterstand [m+NAP]\n10.000;2,5\n10;1,25\n", {}, [1.25, 0.1, 2.5, 1e-4]),
        ("1,25;10\n2,5;100\n", {"SECOND_COLUMN": 3}, [1.25, 0.1, 2.5, 0.01]),
    ],
)
def test_two_columns(text, parameters, expected, tmp_path):
    found = load(FOLDER=folder(tmp_path, {"Hoek 1.csv": text}) / "Hoek 1.csv", **parameters)
    assert points(found) == pytest.approx(expected)
    assert (found[0]["location"], found[0]["variable"]) == ("Hoek 1", "h")


@pytest.mark.parametrize(
    "files",
    [
        {"a/ffq.txt": CURVE},
        {"a/ffq.txt": CURVE, "a/uitvoer.html": report("Waterstand")},
        {"a/hfreq.txt": CURVE, "a/uitvoer.html": report("Hydraulisch belastingniveau, golfoverslag")},
        {"hbn_1/hfreq.txt": CURVE},
        {"overslag/1/DESIGNTABLE_a.txt": DESIGN_TABLE + "1.0 0.1 9 1\n2.0 0.01 99 2\n"},
        {"a.csv": "HBN,kans\n1,0.1\n2,0.01\n"},
        {"a_hbn_2050.csv": "waarde,kans\n1,0.1\n2,0.01\n"},
    ],
)
def test_a_crest_level_is_never_a_water_level(files, tmp_path):
    with pytest.raises(QgsProcessingException, match="crest levels"):
        load(FOLDER=folder(tmp_path, files), VARIABLE=1)


def test_reports_headings_and_names_tell_the_variable(tmp_path):
    files = {"a/hfreq.txt": CURVE, "a/uitvoer.html": report("Significante golfhoogte Hm0"), "notes.txt": "1 2\n"}
    files.update({"b/hfreq.txt": CURVE, "b/uitvoer.html": report("Piekperiode Tp"), "other.csv": "name;owner\na;b\n"})
    files.update({"Dijk 1_tm10.csv": "value,frequency\n3,1\n4,0.1\n", "Dijk 1.csv": "h,frequency\n1,1\n2,0.1\n"})
    output = run("import_loads", FOLDER=folder(tmp_path, files), OUTPUT="memory:")["OUTPUT"]
    found = {(f["location"], f["variable"], f.geometry().asWkt()) for f in output.getFeatures()}
    assert found == {("Dijk 1", variable, "Point (100000 400000)") for variable in ("h", "hs", "tm10")}


def test_two_calculations_of_one_location_are_not_mixed(tmp_path):
    files = {
        f"2050/x/Berekeningen/{n}/hfreq.txt": CURVE.replace("3.0", top)
        for n, top in (("met", "3.2"), ("zonder", "3.1"))
    }
    with pytest.raises(QgsProcessingException, match="different curves.*PATTERN"):
        load(FOLDER=folder(tmp_path, files))
    last = load(FOLDER=tmp_path, PATTERN="/MET/")[-1]
    assert (last["location"], last["year"], last["value"]) == ("x", 2050, 3.2)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("z/hfreq.txt", CURVE.replace("3\n", "4\n", 1), "line 1: the file announces 4 rows"),
        ("z/hfreq.txt", CURVE.replace("2.5", "x"), "line 3: value is 'x'"),
        ("z/hfreq.txt", CURVE.replace("2.5", "250"), "line 3: value is '250'"),
        ("DESIGNTABLE_z.txt", DESIGN_TABLE + "1.0 0.1 9 1\n2.0 0.1E-0", "line 3: expected 4 numbers"),
        ("DESIGNTABLE_z.txt", DESIGN_TABLE + "1.0 1.5 9 1\n2.0 0.1 9 1\n", "line 2: probability"),
        ("z.csv", "waarde (cm),kans\n20,0.1\n30,0.01\n", "line 2: .*'cm'"),
        ("z.csv", "waarde,kans\n1,0.01\n2,0.1\n", "does not fall"),
        ("z.csv", "1,0.1\n2,0.01\n", "SECOND_COLUMN"),
    ],
)
def test_one_broken_file_stops_the_import(name, text, message, tmp_path):
    folder(tmp_path, {"a/hfreq.txt": CURVE, name: text})
    with stops_with(f"{name.rpartition('/')[2]}.*{message}"):
        run("import_loads", FOLDER=tmp_path, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()
