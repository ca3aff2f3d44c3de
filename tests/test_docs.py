"""The manual leads nowhere that does not exist, and its worked examples give what they say."""

import re
from decimal import Decimal

import pytest
from scipy.special import ndtri

from keringtoets.processing.provider import algorithm_classes
from support import ROOT, assess, assess_one, layer, rows, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
METHODS = ROOT / "docs" / "methods"
ON_ONE_OBJECT = sorted({page.stem for page in METHODS.glob("*.md")} - {"assembly", "slip-planes"})


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_and_named_files_exist(page):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text)
    targets = [(page.parent / path if path else page, anchor) for path, anchor in links]
    targets += [(ROOT / path, "") for path in re.findall(r"`((?:core|processing|ui|tests|scripts)/[\w/.]*)`", text)]
    assert [(path, a) for path, a in targets if not path.exists() or (a and a not in anchors(path))] == []


def test_the_manual_lists_all_that_is_assumed():
    text = (ROOT / "docs" / "verdicts.md").read_text(encoding="utf-8").partition("## What is assumed")[2]
    listed = {name for line in text.splitlines() if line.startswith("|") for name in re.findall(r"`(\w+)`", line)}
    methods = [cls.METHOD for cls in algorithm_classes() if hasattr(cls, "METHOD")]
    assumed = {item.name for method in methods for assumption in method.assumptions for item in assumption.inputs}
    assert assumed
    assert assumed <= listed


def test_the_contents_list_every_page():
    docs = ROOT / "docs"
    linked = set(re.findall(r"\]\(([^)#]*)", (docs / "index.md").read_text(encoding="utf-8")))
    pages = {page.relative_to(docs).as_posix() for page in (*docs.glob("*.md"), *METHODS.glob("*.md"))}
    assert pages - linked == {"index.md"}


def example(name):
    """The algorithm that a page opens with, and the tables of its example.

    A table is named after the parameter that ends the sentence before it, or else after its first column.
    """
    text = (METHODS / f"{name}.md").read_text(encoding="utf-8")
    blocks = text.partition("## An example")[2].partition("\n## ")[0].strip().split("\n\n")
    tables = {}
    for before, block in zip(["", *blocks], blocks):
        if block.startswith("|"):
            header, _, *lines = ([cell.strip(" `") for cell in line.split("|")[1:-1]] for line in block.splitlines())
            parameter = re.search(r"`([A-Z]+)`:$", before)
            tables[parameter[1] if parameter else header[0]] = [dict(zip(header, line)) for line in lines]
    return re.search(r"`(\w+)`", text)[1], tables


def pairs(table):
    return dict(list(row.values())[:2] for row in table)


def assert_as_printed(found, printed):
    """A number holds to its last digit, and a probability to the 0.02 in beta that the manual promises."""
    assert printed
    for name, value in printed.items():
        if not isinstance(found[name], float):
            assert found[name] == value, name
        elif "pf" in name.split("_"):
            assert ndtri(found[name]) == pytest.approx(ndtri(float(value)), abs=0.02), name
        else:
            assert found[name] == pytest.approx(float(value), abs=10.0 ** Decimal(value).as_tuple().exponent), name


@pytest.mark.parametrize("page", ON_ONE_OBJECT)
def test_a_worked_example_gives_what_it_says(page):
    name, tables = example(page)
    given, printed = pairs(tables.pop("Input")), pairs(tables.pop("Result"))
    assert_as_printed(assess(name, [given], **tables)[0], printed)


def test_the_slip_methods_give_what_their_page_says():
    name, tables = example("slope-stability")
    section = {field: pairs(tables["Input"])[field] for field in ("surface", "phreatic", "traffic")}
    printed = pairs(example("slip-planes")[1]["slip_method"])
    found = {m: assess_one(name, {**section, "slip_method": m}, SOILS=tables["SOILS"])["slope_fos"] for m in printed}
    assert_as_printed(found, printed)


def test_the_assembly_gives_what_its_page_says():
    name, tables = example("assembly")
    segments = [{"segment": "1-1", "norm": 1000, "norm_signal": 3000}]
    out = run(name, LAYERS=[layer(tables["LAYERS"])], SEGMENTS=segments, EXPECTED="closure, height", OUTPUT="memory:")
    assert_as_printed(rows(out["OUTPUT"])[0], pairs(tables["Result"]))
