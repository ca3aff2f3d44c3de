import re
from html.parser import HTMLParser

import pytest
from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProject

from keringtoets.processing.language import speak
from keringtoets.processing.provider import version
from keringtoets.processing.review import judgements
from support import CULVERT, Feedback, algorithm, in_the_background, layer, rows, run, selection, without

UNPLACED = {**CULVERT, "segment": "9-2"}
PLACED = {**UNPLACED, "wkt": "POINT (200000 500000)"}
FAILING = {**PLACED, "name": "Weak", "p_closing": 0.1}
SEGMENT = {"segment": "9-2", "norm": 1000, "norm_signal": 3000}
ONLY_CLOSURE = {"EXPECTED": "closure", "MOST_PAGES": 0}


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text, self.tables, self._cells = [], "", {}, None
        self.feed(path.read_text(encoding="utf-8").partition("</head>")[2])

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "table":
            self._rows = self.tables.setdefault(dict(attributes)["class"], [])
        elif tag == "tr":
            self._cells = []
        elif tag == "td":
            self._cells.append("")

    def handle_endtag(self, tag):
        if tag == "tr" and self._cells:
            self._rows.append([re.sub("[▲✚◆●■] ", "", cell).strip() for cell in self._cells])
            self._cells = None

    def handle_data(self, data):
        self.text += data
        if self._cells:
            self._cells[-1] += data

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]

    @property
    def verdict(self):
        ((_, verdict, *_),) = self.tables["segments"]
        return verdict


def closure(*records, **parameters):
    return run("closure", INPUT=list(records), OUTPUT="memory:", **parameters)["OUTPUT"]


def results(*probabilities, mechanism="closure"):
    """As another program gives them."""
    return layer([{"segment": "9-2", "mechanism": mechanism, "pf": pf} for pf in probabilities])


def assembled(*layers, **parameters):
    return run("assemble", LAYERS=list(layers), SEGMENTS=[SEGMENT], OUTPUT="memory:", **parameters)["OUTPUT"]


def edit(source, name, value):
    source.dataProvider().changeAttributeValues({1: {source.fields().indexOf(name): value}})


@pytest.fixture
def report(tmp_path):
    def make(*layers, **parameters):
        run("report", LAYERS=list(layers), OUTPUT=tmp_path / "report.html", **parameters)
        return Page(tmp_path / "report.html")

    return make


def test_the_first_page_sets_the_sum_beside_the_norm(report):
    """4e-5 + 7.17e-6 is one in 21,200."""
    layers = results(4e-5), results(7.17e-6, mechanism="STBI")
    page = report(*layers, SEGMENTS=[SEGMENT], EXPECTED="closure, slope")
    assert page.tables["segments"] == [["9-2", "Passes", "1/21,200 (4.72e-5)", "1/1,000 (0.001) lower limit", "A"]]
    assert [row[:3] for row in page.tables["mechanisms"]] == [
        ["Closure", "1/25,000", "1/25,000"],
        ["Slope stability", "1/139,000", "1/25,000"],
    ]
    speak("nl")
    try:
        assert "ten minste 1/21.200" in report(*layers, SEGMENTS=[SEGMENT]).tables["segments"][0][2]
    finally:
        speak("en")


def test_structures_alone_can_fail_a_segment_but_never_pass_it(report):
    page = report(closure(UNPLACED), MOST_PAGES=0)
    assert page.verdict == "Undecided" and page.tables["segments"][0][2].startswith("at least")
    assert [row[-1] for row in page.tables["mechanisms"]] == ["Passes: 1", *["No results"] * 6]
    assert report(results(2e-3), SEGMENTS=[SEGMENT]).verdict == "Fails"


def test_the_norm_that_was_joined_serves_without_the_segments(report):
    segments = QgsProject.instance().addMapLayer(layer([{**SEGMENT, "norm": 300}]))
    page = report(closure(without(UNPLACED, "norm", "norm_signal"), SEGMENTS=segments), **ONLY_CLOSURE)
    assert page.verdict == "Passes" and page.tables["segments"][0][3].startswith("1/300 ")


def test_a_pass_that_is_out_of_date_is_flagged_and_not_counted(report):
    result = closure(UNPLACED)
    segments = assembled(result, EXPECTED="closure")
    assert report(result, SEGMENTS=segments, MOST_PAGES=0).verdict == "Passes"
    edit(result, "p_closing", 0.1)
    for page in (report(result, **ONLY_CLOSURE), report(result, SEGMENTS=segments, MOST_PAGES=0)):
        assert "by other inputs or by an earlier release: 1." in page.text
        assert page.verdict == "Undecided"
        assert [page.tables["mechanisms"][0][-1], page.tables["glance"][0][-1]] == ["Out of date: 1", "Out of date"]


def test_no_segment_passes_on_a_filtered_layer_or_on_results_that_cannot_be_checked(report):
    filtered = results(1e-6, 2e-3)
    filtered.setSubsetString("pf < 0.001")
    assert report(filtered, SEGMENTS=[SEGMENT], **ONLY_CLOSURE).verdict == "Undecided"
    joined = closure(UNPLACED, SEGMENTS=[SEGMENT])  # that layer is gone
    page = report(joined, **ONLY_CLOSURE)
    assert page.verdict == "Undecided" and "until all its results have been checked" in page.text


@pytest.mark.parametrize(
    ("then", "now", "expected", "verdict"),
    [
        ([1e-5], [1e-5], "closure", "Passes"),
        ([1e-5], [2e-3], "closure", "Fails"),  # assessed again, and not assembled again
        ([9e-4, 1e-5], [5e-4], "closure", "Undecided"),  # the same, behind a result that the report does not get
        ([1e-5], [1e-5], "closure, revetment", "Undecided"),
        ([2e-3, 1e-5], [1e-5], "closure", "Fails"),
    ],
)
def test_an_assembled_pass_stands_only_if_the_report_finds_the_same(report, then, now, expected, verdict):
    assert report(results(*now), SEGMENTS=assembled(results(*then), EXPECTED=expected)).verdict == verdict


def test_an_assembly_keeps_its_signal_value(report):
    page = report(results(5e-4), SEGMENTS=assembled(results(5e-4), EXPECTED="closure", NORM=1))
    assert page.verdict == "Fails" and page.tables["segments"][0][3].endswith("signal value")


@pytest.mark.parametrize("pages", [0, 100])
def test_each_question_stands_once_and_the_most_decisive_comes_first(report, pages):
    gate = {**SEGMENT, "outer_level": 3.0, "exit_level": 1.0, "path_vertical": 0, "path_horizontal": 60}
    gate |= {"soil": "moderately_fine_sand", "path_straight": "no"}
    records = [{**without(gate, "soil"), "name": "C"}, {**gate, "name": "A"}, {**gate, "name": "B"}]
    assessed = run("structure_piping", INPUT=records, OUTPUT="memory:")["OUTPUT"]
    first, *others = report(assessed, MOST_PAGES=pages, APPENDIX=False).tables["questions"]
    assert first[1:] == ["Does it stand on piles?", "A, B", "Piping at structures"]
    assert [row[2] for row in others] == ["C"] and others[0][1].startswith("To be filled in: ")


def test_a_page_holds_the_outcome_and_the_appendix_the_calculation(report):
    result = closure({**PLACED, "name": "Sound"}, FAILING)
    page = report(result)
    body, _, appendix = page.text.partition("Appendix: calculations")
    for part in (
        "400000 m²",
        "Possible measures",
        "Toetsspoorrapport",
        f"Keringtoets {version()}",
        "not the statutory",
    ):
        assert part in body
    assert "0.001 × 0.04 / 4" in appendix and "400000 m²" not in appendix
    assert not re.findall(r"\w+_\w+", body)
    assert page.text.index("Weak") < page.text.index("Sound")
    assert page.values("alt").count("Loads") == page.values("alt").count("Fragility curve") == 1
    assert all(source.startswith("data:") for source in page.values("src"))
    assert [link[1:] for link in page.values("href")] == page.values("id")


def test_an_object_in_two_layers_is_listed_once_and_so_is_what_its_mechanisms_share(report):
    record = {**UNPLACED, "name": "Inlet", "crest_level": 6.0, "width": 2.0, "hs": 0}
    first = closure(record)
    both = run("height", INPUT=first, OUTPUT="memory:")["OUTPUT"]
    page = report(first, both, APPENDIX=False)
    assert page.tables["glance"] == [["Inlet", "Passes", "Passes"]]
    assert [page.text.count(part) for part in ("Storage area", "It is assumed", "no harbour dams")] == [1, 1, 1]
    assert "Appendix" not in page.text and "steps" not in page.tables


def test_a_copy_with_another_result_hides_nothing(report):
    sound, weak = (closure({**UNPLACED, "name": "Inlet", "p_closing": chance}) for chance in (1e-8, 0.1))
    assert report(sound, weak, MOST_PAGES=0).tables["glance"] == [["Inlet", "FailsPasses"]]


def test_it_runs_in_the_background_and_a_cancelled_run_writes_nothing(tmp_path):
    assert not algorithm("report").flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading
    result, path = QgsProject.instance().addMapLayer(closure(UNPLACED)), tmp_path / "report.html"
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("report", feedback, LAYERS=[result], OUTPUT=path)
    assert not path.exists()
    assert in_the_background("report", LAYERS=[result.id()], APPENDIX=False, OUTPUT=str(path))[0]
    assert Page(path).tables["glance"] == [["#1", "Passes"]]


def test_users_text_stays_text(report):
    hostile = '<script>alert(1)</script><img src="x"> $\\frac$'
    result = closure({**FAILING, "name": hostile, "segment": hostile}, {**PLACED, "p_closing": "<script>"})
    result.setName(hostile)
    judgements.record(result, 1, "closure", "pass", hostile, "")
    page = report(result, TITLE=hostile, CHANGES=False, APPENDIX=False)
    assert "script" not in [tag for tag, _ in page.tags]
    assert "x" not in page.values("src")
    assert page.text.count(hostile) >= 6


def test_the_output_of_a_selection_passes_only_a_segment_that_it_holds_whole(report):
    national = layer([{**UNPLACED, "id": "A"}, {**UNPLACED, "id": "B"}, {**UNPLACED, "id": "C", "segment": "31-7"}])

    def of(*chosen):
        return run("closure", INPUT=selection(national, chosen), OUTPUT="memory:")["OUTPUT"]

    def verdict(*layers):
        return rows(assembled(*layers, EXPECTED="closure"))[0]["segment_verdict"]

    page = report(of(0), **ONLY_CLOSURE)
    assert page.verdict == "Undecided" and "1 of the 2 objects, which a selection left out" in page.text
    again = run("closure", INPUT=of(0), OUTPUT="memory:")["OUTPUT"]
    assert [verdict(of(0)), verdict(again), verdict(of(0), of(0))] == ["undecided"] * 3
    assert [verdict(of(0, 1)), verdict(of(0), of(1)), verdict(of(0), of(0, 1, 2))] == ["pass"] * 3
    run("closure", INPUT=national, WRITE_BACK=True)
    copy = run("closure", INPUT=selection(national, [0]), WRITE_BACK=True, OUTPUT="memory:")["OUTPUT"]
    assert (verdict(national), verdict(copy)) == ("pass", "undecided")


@pytest.mark.parametrize(("north", "verdict", "listed"), [(500000, "Undecided", 2), (509000, "Passes", 1)])
def test_a_structure_without_results_is_not_assessed_in_its_own_segment(report, project, north, verdict, listed):
    lines = {"9-2": "LINESTRING (199000 500010, 201000 500010)", "9-3": "LINESTRING (199000 509010, 201000 509010)"}
    segments = project.addMapLayer(layer([{**SEGMENT, "segment": name, "wkt": wkt} for name, wkt in lines.items()]))
    bare = without(PLACED, "segment", "norm", "norm_signal")
    structures = layer([bare, {**bare, "id": "", "name": "New", "wkt": f"POINT (200100 {north})"}])
    run("closure", INPUT=selection(structures, [0]), SEGMENTS=segments, WRITE_BACK=True)
    page = report(structures, **ONLY_CLOSURE)
    assert page.verdict == verdict and "Invalid" not in page.text
    assert [row[-1] for row in page.tables["glance"]] == ["Passes", "Not assessed"][:listed]


def test_what_is_left_out_is_said(report):
    partly = closure(FAILING, PLACED, PLACED)
    partly.dataProvider().changeAttributeValues({3: {partly.fields().indexOf("closure_verdict"): None}})
    page = report(partly, layer([PLACED], name="bare"), MOST_PAGES=1, CHANGES=False, APPENDIX=False)
    for part in ("Only the worst 1 of the 2 objects", "1 features have no result", "Layer bare holds no results"):
        assert part in page.text


def test_results_of_another_program_are_shown_as_not_checked(report):
    page = report(layer([{"name": "Theirs", "closure_verdict": "pass", "closure_pf": 1e-7}]))
    assert "could not be checked against their inputs: 1." in page.text
    assert "1/10,000,000 (1e-7)" in page.text


def test_a_layer_without_results_is_refused(report):
    with pytest.raises(QgsProcessingException, match="no results"):
        report(layer([PLACED]))
