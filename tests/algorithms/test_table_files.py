"""CSV files and spreadsheets that are given straight to an algorithm."""

import pytest
from qgis.core import QgsField, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from keringtoets.processing.reading.sources import Features
from support import CULVERT, assess, assess_one, opened, rows, run, saved, selection, without

RECORD = {**CULVERT, "norm": 30_000, "norm_signal": 100_000, "q_crit": 2.125, "inner_level": -0.5}
HEADER = (
    "ID;Norm_OG;NORM_SW;n_closure;h_ref;h_ref_period;decimation;Instroommodel;flow_area;binnenpeil;basin_area;"
    "basin_rise;q_crit;bed_width;p_closing;p_open"
)
ROW = "007;30.000;1/100.000 per jaar;4;3;1000; 0,5 ;VerdronkenKoker;1;-0,5;400.000;0,4;2,125;3;1,00E-08;n.v.t."
DUTCH = f"Kunstwerken van het waterschap, geëxporteerd\n\n{HEADER}\n\n{ROW}\n;;;\n"
PLACED = "id;x;y;norm;n_closure\na;100;200;30.000;1\n\nb;300;400;3.000;1\nc;500;600;10.000;1\n"


def results(row):
    return row["closure_verdict"], row["closure_pf"], row["closure_required"]


@pytest.fixture(scope="module")
def clean(plugin):
    return results(assess_one("closure", RECORD))


@pytest.mark.parametrize(
    ("encoding", "separator", "name"),
    [("utf-8-sig", ";", "a.csv"), ("cp1252", ";", "a.CSV"), ("utf-16", "\t", "a.txt"), ("utf-16", ";", "a.csv")],
)
def test_a_dutch_csv_gives_the_result_of_a_clean_layer(encoding, separator, name, tmp_path, clean):
    (tmp_path / name).write_bytes(DUTCH.replace(";", separator).replace("\n", "\r\n").encode(encoding))
    (row,) = assess("closure", tmp_path / name)
    assert results(row) == clean
    assert row["ID"] == "007"


def test_the_output_of_a_csv_gives_the_same_result_again(tmp_path, clean):
    (tmp_path / "a.csv").write_text(f"fid;{HEADER}\nx;{ROW}\n", encoding="utf-8")
    run("closure", INPUT=tmp_path / "a.csv", OUTPUT=tmp_path / "b.gpkg")
    assert results(*assess("closure", tmp_path / "b.gpkg")) == clean


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_spreadsheet_with_a_title_and_numbers_as_text(suffix, tmp_path, clean):
    columns = ["Overzicht", *(f"Field{n}" for n in range(2, 17))]
    saved([dict(zip(columns, line.split(";"))) for line in (HEADER, ROW)], tmp_path / f"a{suffix}")
    assert results(*assess("closure", tmp_path / f"a{suffix}")) == clean


def test_a_spreadsheet_keeps_its_numbers_and_its_selection(tmp_path, clean):
    sheet = saved([{**RECORD, "id": name} for name in "abc"], tmp_path / "a.xlsx")
    (row,) = assess("closure", selection(sheet, [1]))
    assert (row["id"], row["q_crit"], results(row)) == ("b", 2.125, clean)


def test_a_row_of_units_is_checked(tmp_path):
    (tmp_path / "a.csv").write_text("norm;segment_length\n-;[km]\n3000;100\n")
    (row,) = assess("requirements", tmp_path / "a.csv")
    assert "the unit 'km'" in " ".join(map(str, row.values()))


def test_loads_as_people_save_them(tmp_path):
    record = {**without(RECORD, "h_ref", "h_ref_period", "decimation"), "load_location": "Loënga"}
    points = [{"location": "Loënga", "value": v, "return_period": t} for v, t in ((2.5, 100), (3.125, 10_000))]
    text = "Waterstanden\nLocatie\tWaarde\tTerugkeertijd\nLOËNGA \t2,5\t100\n\nLoënga\t3,125\t10.000\n"
    (tmp_path / "loads.csv").write_bytes(text.encode("utf-16"))
    from_file = assess_one("closure", record, LOADS=tmp_path / "loads.csv")
    assert results(from_file) == results(assess_one("closure", record, LOADS=points))
    assert from_file["closure_pf"] > 0


def delimited(path, text, options="type=csv&delimiter=;"):
    path.write_text(text, encoding="utf-8")
    return QgsVectorLayer(f"{path.as_uri()}?{options}&xField=x&yField=y&crs=EPSG:28992", "a", "delimitedtext")


def periods(output):
    return {f["id"]: (round(0.04 / f["req_closure"]), f.geometry().asWkt()) for f in output.getFeatures()}


def required(source, **parameters):
    return periods(
        run("requirements", INPUT=source, OUTPUT="memory:", FIELD_SEGMENT_LENGTH="900", **parameters)["OUTPUT"]
    )


@pytest.mark.parametrize(("separator", "options"), [(";", "type=csv&delimiter=;"), (" ", "type=whitespace")])
def test_a_delimited_text_layer_keeps_geometry_and_selection_but_not_its_guesses(separator, options, tmp_path):
    layer = delimited(tmp_path / "a.csv", PLACED.replace(";", separator), options)
    assert rows(layer)[0]["norm"] == 30
    assert Features.of_layer(layer).table.column(3) == ["30.000", "3.000", "10.000"]
    assert required(selection(layer, [0, 1])) == {"a": (30_000, "Point (100 200)"), "b": (3000, "Point (300 400)")}


def test_a_filter_and_a_virtual_field_hold(tmp_path):
    layer = delimited(tmp_path / "a.csv", "Title\n" + PLACED, "type=csv&delimiter=;&skipLines=1")
    layer.addExpressionField("x / 250", QgsField("count", QVariant.Double))
    layer.setSubsetString("id = 'c'")
    assert required(layer, FIELD_N_CLOSURE="count") == {"c": (20_000, "Point (500 600)")}


def test_a_selection_below_a_title_and_a_geometry_column(tmp_path):
    text = "Title;;;\n\nid;norm;n_closure;WKT\na;300;1;POINT (1 2)\n\nb;30.000;1;POINT (3 4)\n"
    (tmp_path / "a.csv").write_text(text)
    assert required(selection(opened(tmp_path / "a.csv"), [2])) == {"b": (30_000, "Point (3 4)")}


def test_expressions_calculate_with_numbers_and_not_with_text(tmp_path):
    (tmp_path / "a.csv").write_text("id;norm;p;q\na;100;1;2\nb;100;1,5;0,5\nc;100;2.000;1\nd;100;-9999;10002\n")
    found = assess("requirements", tmp_path / "a.csv", FIELD_N_CLOSURE='"p" + "q"', FIELD_SEGMENT_LENGTH="900")
    assert [row["req_closure"] for row in found] == pytest.approx([0.0004 / 3, 0.0004 / 2, None, 0.0004 / 10])


def test_a_broken_file_stops_with_its_line_and_is_never_overwritten(tmp_path):
    (path := tmp_path / "a.csv").write_text("id,norm,width\na,300,1.5\nb,300,1,5\n")
    with pytest.raises(QgsProcessingException, match="a.csv, line 3"):
        run("closure", INPUT=path, OUTPUT=tmp_path / "b.gpkg")
    assert not (tmp_path / "b.gpkg").exists()
    for source in (path, delimited(path, PLACED)):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run("requirements", INPUT=source, OUTPUT=path)


@pytest.mark.parametrize(("name", "value"), [("basin_area", 40), ("q_crit", 500), ("inner_level", 30)])
def test_a_likely_slip_of_unit_is_flagged(name, value):
    note = assess_one("closure", {**CULVERT, name: value})["closure_note"]
    assert f"({name}) is {value}" in note
    assert "check its unit" in note


def test_a_damo_layer_needs_no_mapping():
    pump = {"code": "KGM-1", "naam": "De Vier", "soort": "Gemaal", "keermiddelen": 2, "pompgekoppeld": "Ja"}
    assert assess_one("closure", {**pump, "NORM_OG": "1:3000"})["closure_verdict"] == "pass"
    english = {**without(CULVERT, "flow_area"), "inflow_model": "sill", "width": 2, "sill_level": 1, "openings": 2}
    damo = {"instroommodel": "LageDrempel", "breedteopening": 2, "drempelpeil": 1, "aantaldoorstroomopeningen": 2}
    damo.update(without(CULVERT, "flow_area", "inflow_model"))
    assert results(assess_one("closure", damo)) == results(assess_one("closure", english))


@pytest.mark.parametrize("kind", ["ogr", "text"])
def test_a_filtered_file_that_was_sorted_meanwhile_is_not_misread(kind, tmp_path):
    path, lines = tmp_path / "a.csv", ["a;300;1;2023;nan", "a;30000;1;2050;1.5"]
    others = [f"b;1000;1;{year};1" for year in range(3000, 3200)]

    def write(lines):
        path.write_text("\n".join(["id;norm;n_closure;year;other", *lines, *others, ""]))

    write(lines)
    address = f"{path.as_uri()}?type=csv&delimiter=;&geomType=none"
    source = opened(path) if kind == "ogr" else QgsVectorLayer(address, "a", "delimitedtext")
    source.setSubsetString("year <> '2050'")
    assert [row["norm"] for row in assess("requirements", source) if row["id"] == "a"] == ["300"]
    rows(source)  # as its attribute table does
    write(lines[::-1])
    with pytest.raises(QgsProcessingException, match="does not match its file"):
        assess("requirements", source)
