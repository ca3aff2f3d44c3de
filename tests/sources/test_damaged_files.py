"""Files that were cut off, or in which a block was lost or a byte has changed. The damage is seeded."""

import random
import re
import shutil

import pytest
from qgis.core import QgsProcessingException

from sources.results import locks
from support import Feedback, data, rows, run, saved

TRIES = 25
HFREQ = "   12\n" + "".join(f"  {2 + n / 4:.3f}   {10 ** (-n / 2 - 0.3):.6E}\n" for n in range(12))
DESIGN_TABLE = "Value  Failure probability  Return period  Beta\n" + "".join(
    f"{2 + n / 4:.3f} {10 ** (-n / 2 - 1):.6f} {10 ** (n / 2 + 1):.1f} {1.28 + n / 2:.4f}\n" for n in range(8)
)
LINES = "LOCATIONID;X1;Y1;Z1;...\n" + "".join(
    f"p{n}" + "".join(f";{100_000 + 10 * x:.2f};{450_000 + n:.2f};{z:.2f}" for x, z in enumerate((0, 5, 5, 0))) + "\n"
    for n in range(9)
)
TABLE = "name;path_vertical;path_horizontal;creep_factor;head\n" + "".join(
    f"k{n};4;50;7;{n / 4:.2f}\n" for n in range(12)
)


def text(name, content):
    def make(folder):
        (folder / name).write_text(content)
        return folder / name

    return make


def copy(pattern):
    return lambda folder: shutil.copy(source := min(data(".").glob(pattern)), folder) and folder / source.name


def layer_part(name, suffix):
    def make(folder):
        saved(locks(12), folder / name)
        return (folder / name).with_suffix(suffix)

    return make


def as_input(path):
    return {"INPUT": path.with_suffix(".shp") if path.suffix == ".dbf" else path}


# How the sample is made, its algorithm and parameters, and whether the format tells how long it should be.
READERS = {
    "csv": (text("sample.csv", TABLE), "structure_piping", as_input, False),
    "dbase": (layer_part("sample.shp", ".dbf"), "structure_piping", as_input, True),
    "xlsx": (layer_part("sample.xlsx", ".xlsx"), "structure_piping", as_input, True),
    "hydra_nl": (text("hfreq.txt", HFREQ), "import_loads", lambda path: {"FILES": [str(path)]}, True),
    "hydra_ring": (text("DESIGNTABLE_a.txt", DESIGN_TABLE), "import_loads", lambda path: {"FILES": [str(path)]}, False),
    "riskeer": (copy("riskeer/*BSKW*.csv"), "import_riskeer", lambda path: {"PARAMETERS": path}, False),
    "surface_lines": (text("sample.csv", LINES), "import_surface_lines", as_input, False),
    "stix": (
        copy("dstability/**/*utorial*.stix"),
        "import_stix",
        lambda path: {"INPUT": path, "SOILS": "memory:"},
        True,
    ),
}


def cut_off(content, draw):
    return content[: draw.randrange(len(content) - 2)]


def lose_a_block(content, draw):
    start = draw.randrange(len(content) - 40)
    return content[:start] + bytes(32) + content[start + 32 :]


def change_bytes(content, draw):
    changed = bytearray(content)
    for _ in range(3):
        changed[draw.randrange(len(content))] = draw.randrange(256)
    return bytes(changed)


def outcomes(tmp_path, reader, damage):
    """The rows of the whole sample, and for each damaged one that is not refused its content, rows and warnings."""
    make, name, parameters, _ = READERS[reader]
    (tmp_path / "whole").mkdir()
    sample = make(tmp_path / "whole")

    def read(folder, content):
        shutil.copytree(sample.parent, tmp_path / folder / "a")
        (path := tmp_path / folder / "a" / sample.name).write_bytes(content)
        feedback = Feedback()
        return rows(run(name, feedback, **parameters(path), OUTPUT="memory:")["OUTPUT"]), feedback.warnings

    whole, accepted = read("first", sample.read_bytes())[0], []
    for seed in range(TRIES):
        content = damage(sample.read_bytes(), random.Random(seed))
        try:
            accepted.append((content, *read(str(seed), content)))
        except QgsProcessingException as error:
            assert "Traceback" not in str(error) and re.search(f"{sample.stem}|The layer has no field", str(error))
    return whole, accepted


def is_flagged(row):
    return "invalid" in row.values()


@pytest.mark.parametrize("reader", READERS)
def test_a_file_that_is_cut_off(tmp_path, reader):
    """Only where a format does not tell its length can whole rows be missing. No part of a row comes in unsaid."""
    whole, accepted = outcomes(tmp_path, reader, cut_off)
    assert len(accepted) < TRIES
    for content, found, warnings in accepted:
        if READERS[reader][3]:
            assert found == whole
        for row in found if content.count(b"\n") > 5 else found[:-1]:  # a few lines show no habit to break with
            filled = {name: value for name, value in row.items() if value is not None and not name.startswith("run_")}
            assert any(filled.items() <= one.items() for one in whole) or is_flagged(row) or warnings, content[-80:]


@pytest.mark.parametrize("reader", READERS)
def test_a_file_with_a_block_of_zeros(tmp_path, reader):
    whole, accepted = outcomes(tmp_path, reader, lose_a_block)
    assert len(accepted) < TRIES
    assert all(found == whole for _, found, _ in accepted)


@pytest.mark.parametrize("reader", READERS)
def test_a_file_with_changed_bytes(tmp_path, reader):
    """A digit that became another cannot be noticed, but a row may not vanish unsaid."""
    whole, accepted = outcomes(tmp_path, reader, change_bytes)
    for content, found, warnings in accepted:
        assert len(found) == len(whole) or warnings or any(map(is_flagged, found)), content
