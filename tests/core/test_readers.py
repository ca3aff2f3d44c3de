"""Seeded properties of the number, norm and file readers: what is written in any form is read back, or refused."""

import csv
import io
import math
import random
import zipfile

import pytest

from keringtoets.core.errors import InputError
from keringtoets.core.formats.load_files import LoadImport
from keringtoets.core.formats.riskeer import COLUMNS, MECHANISMS
from keringtoets.core.formats.riskeer_reading import read_structures
from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.structures.inputs import BASIN_AREA, FLOW_AREA, Q_CRIT, STORM_HOURS
from keringtoets.core.tables import files
from keringtoets.core.tables.cells import AmbiguousNumber, is_missing, parse_flag, parse_norm, parse_number
from keringtoets.core.tables.names import find_fields
from keringtoets.core.tables.opening import read_table
from keringtoets.core.tables.table import Table

SEEDS = range(5)
ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")


@pytest.mark.parametrize("seed", SEEDS)
def test_a_number_is_read_back_or_called_ambiguous(seed):
    draw, doubts = random.Random(seed), 0
    for _ in range(2000):
        number = draw.choice((-1, 1)) * 10 ** draw.uniform(-3, 9)
        form = draw.choice((".0f", ".2f", ".3f", ".5f", ".2E", ".6e", ",.0f", ",.1f", ",.3f"))
        text, decimal = format(number, form), draw.choice(".,")
        expected = float(text.replace(",", ""))
        group = draw.choice((" ", "\xa0", "\u202f", "'", "." if decimal == "," else ","))
        text = text.translate({ord("."): decimal, ord(","): group, ord("-"): draw.choice("-\u2212")})
        try:
            assert parse_number(draw.choice(("", " ", "\t")) + text + draw.choice(("", "  "))) == expected, text
        except AmbiguousNumber as doubt:
            assert expected in (doubt.decimal, doubt.grouped), text
            doubts += 1
    assert 0 < doubts < 300


@pytest.mark.parametrize("seed", SEEDS)
def test_every_spelling_of_a_norm_is_the_same_norm(seed):
    draw = random.Random(seed)
    for _ in range(500):
        period = draw.choice((100, 300, 1000, 1250, 3000, 10_000, 30_000, 100_000, 1_000_000))
        digits = f"{period:,}".replace(",", draw.choice(("", ".", ",", " ")))
        text = draw.choice(("", "1:", "1/", "1 : ", "1 op ")) + digits
        if draw.random() < 0.3:
            text = f"{1 / period:.4E}".replace(".", draw.choice(".,"))
        text += draw.choice(("", " per jaar", " Jaar", "/jr", " "))
        assert parse_norm(text) == pytest.approx(1 / period, rel=1e-4), text


@pytest.mark.parametrize("seed", SEEDS)
def test_noise_gives_a_proper_value_or_none(seed):
    draw = random.Random(seed)
    for _ in range(3000):
        text = "".join(draw.choices("0011239..,,eE+-:/ '²n", k=draw.randint(0, 8)))
        norm = parse_norm(text)
        assert math.isnan(norm) or 0 <= norm < 1, text
        try:
            number = parse_number(text)
        except AmbiguousNumber:
            continue
        assert not math.isinf(number), text
        assert math.isnan(number) or not set(text) & set(":/²n"), text


def test_markers_flags_and_a_norm_that_a_spreadsheet_took_for_a_time():
    assert all(map(is_missing, (-9999, "-9999,0", "NaN", " n.v.t. ", "N. v. t.", "#N/B", "<Null>", "\u2013")))
    assert [parse_flag(cell) for cell in ("Ja", "NEE", "1,00", "0E+00", 1.0, "2")] == [1, 0, 1, 0, 1, None]
    assert math.isnan(parse_norm("2.125"))


@pytest.mark.parametrize(
    ("cell", "beside", "implied", "expected"),
    [
        ("9.485", "0.68", "", 9.485),
        ("9.485", "1", ".", 9.485),
        ("9,485", "0,68", "", 9.485),
        ("400.000", "0,68", "", 400_000),
        ("400,000", "0.68", "", 400_000),
        ("400.000", "0.680", "", 400),
        ("400.000", "0.68", ".", None),
        ("9.485", "0,68", "", None),
        ("9.485", "1", "", None),
    ],
)
def test_only_its_own_row_settles_a_doubtful_mark(cell, beside, implied, expected):
    table = Table(("basin_area", "flow_area"), [(cell, beside), ("1.000.000", "0,5"), ("1,5", "2.5")], decimal=implied)
    objects = read_objects(table, (BASIN_AREA, FLOW_AREA))
    if expected is None:
        assert "thousands separator" in objects.faults[0]["basin_area"]
    else:
        assert objects[BASIN_AREA][0] == expected


def test_a_unit_in_a_heading_is_checked():
    table = Table(("Stormduur [uur]", "basin_area (ha)", "q_crit (m3/s/m)"), [("24", "40", "2")])
    objects = read_objects(table, (STORM_HOURS, BASIN_AREA, Q_CRIT))
    assert (objects[STORM_HOURS][0], objects[Q_CRIT][0]) == (24, 2)
    assert "'ha'" in objects.faults[0]["basin_area"]


def as_people_save_it(draw, header, rows):
    separator, stream = draw.choice(",;\t"), io.StringIO()
    quoting = draw.choice((csv.QUOTE_MINIMAL, csv.QUOTE_ALL))
    writer = csv.writer(stream, delimiter=separator, lineterminator=draw.choice(("\n", "\r\n", "\r")), quoting=quoting)
    writer.writerows(draw.choice(([], [["Overzicht, versie 2"], []], [["Datum", "1-2-2024"]])))
    for row in (header, *rows):
        writer.writerow([" " * draw.randint(0, 1) + cell + " " * draw.randint(0, 2) for cell in row])
        writer.writerows(draw.choice(([], [], [[]], [[""] * len(row)])))
    return stream.getvalue().encode(draw.choice(ENCODINGS))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_table_is_read_back_however_it_is_saved(seed, tmp_path):
    draw, header = random.Random(seed), ["id", "name", "width", "norm"]
    names = ("Gemaal 't Zijl", "Coupure, zuid", 'Sluis "De Pol"; west', "Oriëntatie €")
    for _ in range(60):
        rows = [
            [f"00{row}", draw.choice(names), f"{draw.uniform(1, 9):.2f}".replace(".", ","), "30.000"]
            for row in range(draw.randint(1, 6))
        ]
        (tmp_path / "a.csv").write_bytes(as_people_save_it(draw, header, rows))
        table = read_table(tmp_path / "a.csv", header)
        assert (table.fields, table.rows) == (header, rows)


CURVES = {
    "hfreq.txt": "   3\n  2.30  0.35\n  2.50  1.0E-02\n  2.90  1.0E-04\n",
    "DESIGNTABLE_a.txt": "Value  Failure probability  Return period  Beta\n 1.0 0.1 9.5 1.3\n 2.0 0.1E-02 999. 3.1\n",
    "a.csv": "waarde,kans\n1.0,0.1\n2.0,0.001\n",
}
RISKEER = ";".join(COLUMNS) + "\na;KW_HOOGTE1;;180;0;0\na;KW_HOOGTE2;;3.25;0.05;1\n"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_damaged_file_gives_a_sound_result_or_an_error_with_its_name(seed, tmp_path):
    draw, refused = random.Random(seed), 0
    for _ in range(150):
        name, text = draw.choice([*CURVES.items(), ("riskeer.csv", RISKEER)])
        content = bytearray(text.encode())
        for _ in range(draw.randint(1, 4)):
            at = draw.randrange(len(content) + 1)
            content[at : at + draw.randint(0, 6)] = draw.choices(b'0123456789.,;"\n -eE\0\xff', k=draw.randint(0, 3))
        (path := tmp_path / name).write_bytes(content)
        try:
            if name == "riskeer.csv":
                found = read_structures(read_table(path, COLUMNS), MECHANISMS["height"], (), files.silent)
                assert all(math.isfinite(v) for one in found.values() for v in one.values() if not isinstance(v, str))
            else:
                (loads := LoadImport(files.silent)).add(path)
                values, frequencies, _ = loads.curves()[0].points
                assert list(values) == sorted(values)
                assert list(frequencies) == sorted(frequencies, reverse=True)
                assert frequencies[-1] > 0
        except InputError as error:
            assert name in str(error)
            refused += 1
    assert 30 < refused < 150


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"id,width,norm\na,1,5,300\n", "line 2: the row has 4 cells"),
        (b"id,width,name\na,1.5,\nb,1,5,\n", "line 3: the row has 4 cells"),
        (b'id;name;norm\na;"open;300\nb;x;300\n', "line 2: a quote is not closed"),
        (b'id;name;norm\na;"open;300\nb;x;300\nc;y";300\n', "line 2: a quote is not closed"),
        (b"id;width;norm\na;1;300\nb;1", "line 3: the file ends in the middle"),
        ("id;norm\n".encode("utf-16")[:-1], "cut off"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x01", "no text file"),
        (b"\n;;\n", "is empty"),
    ],
)
def test_a_broken_table_is_refused(content, message, tmp_path):
    (tmp_path / "a.csv").write_bytes(content)
    with pytest.raises(InputError, match=f"a.csv.*{message}"):
        read_table(tmp_path / "a.csv", ("id", "norm"))


def test_limits(tmp_path):
    with open(tmp_path / "large.csv", "wb") as large:
        large.truncate(files.MOST_BYTES + 1)
    (tmp_path / "long.csv").write_bytes(b"a\n" * (files.MOST_ROWS + 2))
    (tmp_path / "wide.csv").write_text(";".join(f"f{i}" for i in range(files.MOST_COLUMNS + 1)))
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w") as archive:
        archive.writestr("sheet.xml", "")
        archive.filelist[0].file_size = files.MOST_BYTES + 1
    for name in ("large.csv", "long.csv", "wide.csv", "packed.xlsx"):
        with pytest.raises(InputError, match=f"{name}.*limit"):
            read_table(tmp_path / name)


def test_a_name_cut_after_an_underscore_is_not_the_shorter_name():
    fields = ("Stability", "stability_")
    assert (find_fields(fields, "stability"), find_fields(fields, "stability_factor")) == ([0], [1])


def test_two_columns_of_one_name_must_agree(tmp_path):
    (tmp_path / "a.csv").write_text("flow_area;Flow_Area\n1;1,0\n1;2\n")
    assert read_objects(read_table(tmp_path / "a.csv"), [FLOW_AREA]).valid.tolist() == [True, False]
