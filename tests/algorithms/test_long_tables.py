"""A long load table is read column by column. It must give what the reader of features gives, faults included."""

import math
import re

import pytest
from qgis.core import QgsProcessingException

from keringtoets.core.inputs.declarations import Number
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.loads.table import read_sites
from keringtoets.core.tables.delimited import split_text
from keringtoets.core.tables.long_text import long_table
from keringtoets.core.tables.table import Table
from keringtoets.processing.reading import long_tables
from support import assess, saved

# Location n has a level of n + 2 m once in 1,000 years.
POINTS = [(f"p{n}", n + 2 + 0.02 * step, 10 ** (-3 - step / 25)) for n in range(3) for step in range(-50, 50)]
LINES = ["location;value;frequency", *(f"{name};{value:.4f};{f:.6e}".replace(".", ",") for name, value, f in POINTS)]
STRUCTURE = {
    "norm": 1000,
    "exit_level": 0,
    "inner_level": 0,
    "creep_factor": 6,
    "path_horizontal": 9,
    "path_vertical": 2,
}


@pytest.fixture
def long_reads(monkeypatch):
    """Lets 300 rows in blocks of 64 count as long, and tells for each read whether it went column by column."""
    read, found = long_tables.LongTable.read, []
    monkeypatch.setattr(long_tables, "LEAST_ROWS", 250)
    for module in ("core.tables.table", "core.tables.long_text", "processing.reading.long_tables"):
        monkeypatch.setattr(f"keringtoets.{module}.BLOCK_ROWS", 64)
    monkeypatch.setattr(long_tables.LongTable, "read", lambda *given: found.append(read(*given)) or found[-1])
    return found


def piping(loads, each):
    return assess("structure_piping", [{**STRUCTURE, **one} for one in each], LOADS=loads)


def test_a_geopackage_is_joined_by_distance_and_a_bad_cell_spoils_one_location(tmp_path, long_reads):
    records = [
        {"wkt": f"POINT ({100_000 + 5000 * int(name[1])} 450000)", "location": name, "value": value, "frequency": f}
        for name, value, f in POINTS
    ]
    path = tmp_path / "loads.gpkg"
    records[270]["frequency"] = -1
    loads = saved(records, path)
    each = [{"wkt": f"POINT ({100_010 + 5000 * n} 450000)"} for n in range(3)]
    first, second, third = piping(loads, each)
    assert long_reads[0]
    assert [first["piping_head"], second["piping_head"]] == pytest.approx([2, 3], abs=1e-6)
    assert third["piping_verdict"] == "invalid"
    assert re.search("row 271, .* is -1", third["piping_note"])

    loads.startEditing()
    loads.changeAttributeValue(271, loads.fields().indexOf("frequency"), POINTS[270][2])
    assert piping(loads, each)[2]["piping_head"] == pytest.approx(4, abs=1e-6)
    loads.rollBack()
    loads.setSubsetString("location <> 'p0'")
    assert piping(loads, each)[0]["piping_verdict"] == "invalid"


def test_a_long_csv_file_names_the_line_of_a_fault(tmp_path, long_reads):
    path, each = tmp_path / "loads.csv", [{"load_location": f"P{n}"} for n in range(3)]
    path.write_text("\n".join([*LINES[:280], "p2;4,5 m;1e-4", *LINES[281:], "", ""]))
    first, second, third = piping(path, each)
    assert long_reads[0]
    assert [first["piping_head"], second["piping_head"]] == pytest.approx([2, 3], abs=1e-4)
    assert re.search("line 281, .* is '4,5 m'", third["piping_note"])

    for line, error in (("p2;4;5;1e-4", "line 281: the row has 4 cells"), ('"p2;4;1e-4', "line 281: a quote")):
        path.write_text("\n".join([*LINES[:280], line, *LINES[281:], ""]))
        with pytest.raises(QgsProcessingException, match=error):
            piping(path, each)


@pytest.mark.parametrize("typed", ["'t\u00a0Zand-1", "\u2019t Zand\u20131", "'T  zand-1\u200b"])
def test_a_name_that_only_looks_the_same_keeps_its_point_in_the_curve(typed):
    rows = [["'t Zand-1", 2, 1e-2], ["'t Zand-1", 3, 1e-3], [typed, 5, 1e-4], ["'t Zand1", 9, 1e-4]]
    sites, keys = read_sites(Table(["location", "value", "frequency"], rows))
    assert len(sites) == 2
    assert sites[keys[0]].curves["h"].value(1e-4) == pytest.approx(5)


@pytest.mark.parametrize(
    "at, line, regular",
    [
        (0, "Loads of 2050", True),
        (1, ";m+NAP;1/jaar", True),
        (250, ' "a;b"; 1 ;', True),
        (250, "'=a;;1", True),
        *((at, line, False) for at in (199, 250) for line in ("", ";;", '"a\nb";1;1')),
        (250, "a;1", False),
        (250, "a\nb;1;1;;", False),
        (250, "a;1;1;", False),
    ],
)
def test_the_quick_way_through_a_text_finds_the_same_table_or_none(at, line, regular):
    text = "\n".join([*LINES[:at], line, *LINES[at:]])
    quick = long_table(text, "a.csv", ["location"], pytest.fail, lambda: None)
    slow = split_text(text, "a.csv", ["location"]).table(["location"])
    assert (quick is not None) == regular
    if regular:
        assert (quick.fields, quick.lines, quick.decimal) == (slow.fields, slow.lines, slow.decimal)
        assert list(map(list, quick.rows)) == [[c and c.replace("'=", "=") for c in row] for row in slow.rows]


@pytest.mark.parametrize(
    "cell, number",
    [("2,5", 2.5), ("1e3", 1000), ("0.500", 0.5), ("1 000", 1000), (7, 7), (None, None), ("-999", None), (-999.0, None)]
    + [
        (cell, "fault")
        for cell in ("2.500", "1_0", "inf", "1e999", "1-", "5001", "0", "0." + 100 * "1", math.inf, True)
    ],
)
def test_a_number_is_read_alike_whatever_stands_in_its_column(cell, number):
    item = Number("x", "x", above=True, high=5000)
    for others in ([], ["1"], [1.0], ["a"], [1]):
        objects = read_objects(Table(["x"], [[one] for one in (*others, cell)]), [item])
        found = "fault" if objects.faults[-1] else objects[item][-1] if objects.given(item)[-1] else None
        assert found == number
