from html.parser import HTMLParser

import pytest
from qgis.core import QgsProcessingException

from keringtoets.processing.provider import version
from keringtoets.processing.review import judgements
from support import CULVERT, layer, run

PLACED = {**CULVERT, "segment": "9-2", "wkt": "POINT (200000 500000)"}
FAILING = {**PLACED, "name": "Weak", "p_closing": 0.1}


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]


def closure(*records):
    return run("closure", INPUT=list(records), OUTPUT="memory:")["OUTPUT"]


@pytest.fixture
def report(tmp_path):
    def make(*layers, **parameters):
        run("report", LAYERS=list(layers), OUTPUT=tmp_path / "report.html", **parameters)
        return Page(tmp_path / "report.html")

    return make


def test_a_page_holds_inputs_formulas_cure_plots_sources_and_version(report):
    page = report(closure({**PLACED, "name": "Sound"}, FAILING))
    for part in ("Segment 9-2", "400000 m²", "0.001 × 0.04 / 4", "Lower p_closing from 0.1", "Toetsspoorrapport"):
        assert part in page.text
    assert f"Keringtoets {version()}" in page.text
    assert "not the statutory instrument" in page.text
    assert page.text.index("Weak") < page.text.index("Sound")
    assert len(page.values("src")) == 1 + 2 * 3  # the map, and loads, fragility and influences twice
    assert all(source.startswith("data:") for source in page.values("src"))
    assert [link[1:] for link in page.values("href")] == page.values("id")


def test_users_text_stays_text(report):
    hostile = '<script>alert(1)</script><img src="x"> $\\frac$'
    result = closure({**FAILING, "name": hostile, "segment": hostile}, {**PLACED, "p_closing": "<script>"})
    result.setName(hostile)
    judgements.record(result, 1, "closure", "pass", hostile, "")
    page = report(result, TITLE=hostile)
    assert "script" not in [tag for tag, _ in page.tags]
    assert "x" not in page.values("src")
    assert page.text.count(hostile) >= 6


def test_a_pass_that_is_out_of_date_is_flagged_and_not_counted(report):
    result = closure(PLACED)
    result.dataProvider().changeAttributeValues({1: {result.fields().indexOf("p_closing"): 0.1}})
    page = report(result, MOST_PAGES=0)
    assert "by other inputs or by an earlier release: 1." in page.text
    assert "MechanismOut of dateClosure1" in page.text
    assert "Passes" not in page.text


def test_what_is_left_out_is_said(report):
    partly = closure(FAILING, PLACED, PLACED)
    partly.dataProvider().changeAttributeValues({3: {partly.fields().indexOf("closure_verdict"): None}})
    page = report(partly, layer([PLACED], name="bare"), MOST_PAGES=1)
    for part in ("Only the worst 1 of the 2 objects", "1 features have no result", "Layer bare holds no results"):
        assert part in page.text


def test_results_of_another_program_are_shown_as_not_checked(report):
    page = report(layer([{"name": "Theirs", "closure_verdict": "pass", "closure_pf": 1e-7}]))
    assert "could not be checked against their inputs: 1." in page.text
    assert "1e-7 per year" in page.text


def test_a_layer_without_results_is_refused(report):
    with pytest.raises(QgsProcessingException, match="no results"):
        report(layer([PLACED]))
