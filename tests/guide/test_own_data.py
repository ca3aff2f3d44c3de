"""The guide on the user's own columns, files and project."""

import socket
import subprocess
import sys
from dataclasses import replace

import pytest
from guiding import item
from qgis.core import QgsField, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QVariant

from keringtoets.core.errors import InputError
from keringtoets.core.tables.opening import read_table
from keringtoets.core.tables.saving import save_table
from keringtoets.processing.guide import national
from keringtoets.processing.guide.choices import Choices
from keringtoets.processing.guide.columns import LayerColumns
from keringtoets.processing.guide.fetching import Fetcher
from keringtoets.processing.guide.handing_over import HandOver
from support import ROOT, layer, opened, rows, saved

PUMP = {"wkt": "POINT (100500 450010)", "naam": "Noord", "soort": "gemaal", "norm": 1000}


@pytest.fixture(autouse=True)
def home(tmp_path, project):
    project.setPresetHomePath(str(tmp_path))


@pytest.fixture
def fetcher(guided):
    return Fetcher(guided.session, guided.errands, guided.told.append)


def correct(guided, column, name):
    LayerColumns(guided.session.choices, guided.layer).correct(column, name and item(name))
    return guided.apply()


def test_a_column_can_be_given_a_meaning_and_the_project_remembers_it(guided, tmp_path, project):
    guided.choose(
        structures=saved([{**PUMP, "kleppen": 2, "pump_linked": "ja"}], tmp_path / "own.gpkg"), only=["closure"]
    )
    meanings = LayerColumns(guided.session.choices, guided.layer).meanings()
    assert [[one.name for one in meanings[name]] for name in ("soort", "kleppen")] == [["type"], []]
    assert correct(guided, "kleppen", "gates").assess_all().column() == ["pass"]
    assert guided.answer(0, gates=1).column("kleppen") == [1]
    guided.layer.commitChanges()
    guided.session.choices.year, key = 2050, guided.layer.id()
    guided.apply()
    project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert guided.session.choices == Choices()
    project.read(str(tmp_path / "project.qgz"))
    choices = guided.session.choices
    assert (choices.year, [one.id() for one in choices.subjects()]) == (2050, [key])
    assert choices.parameters("closure", choices.subjects()[0])["FIELD_GATES"] == "kleppen"


@pytest.mark.parametrize("column", ["gates", "keermiddelen"])
def test_a_column_that_means_something_else_is_neither_read_nor_overwritten(guided, column):
    guided.choose(structures=layer([{**PUMP, column: 7, "pump_linked": "ja"}]), only=["closure"]).assess_all()
    assert guided.column() == ["pass"]
    assert correct(guided, column, None).column() == ["invalid"]
    assert (guided.answer(0, gates=2).column(), guided.column(column)) == (["pass"], [7])
    assert guided.undo().column() == ["invalid"]


def test_an_answer_that_its_column_would_round_is_refused_and_text_keeps_its_decimals(guided):
    source = layer([{**PUMP, "drempelhoogte": "?"}])
    source.dataProvider().addAttributes([QgsField("diameter", QVariant.Int)])
    source.updateFields()
    guided.choose(structures=source, only=["closure"])
    with pytest.raises(InputError, match="'diameter' cannot hold"):
        guided.answer(0, diameter=0.6)
    assert not source.isModified()
    assert item("sill_level").parse(guided.answer(0, sill_level="1.1250").column("drempelhoogte")[0]) == 1.125


def test_a_damaged_entry_in_the_project_is_passed_over(project):
    for text in ("{", "[1]", '{"layers": 3, "year": 2050, "later": true}'):
        project.writeEntry("keringtoets", "guide", text)
        assert replace(Choices.load(), year=0) == Choices()


def test_a_table_file_is_worked_on_in_a_copy(guided, fetcher, tmp_path):
    (tmp_path / "pumps.csv").write_text(text := "fid;naam;soort;norm\nx;Noord;gemaal;1:1000\n")
    guided.choose(structures=opened(tmp_path / "pumps.csv"), only=["closure"])
    with pytest.raises(InputError, match="cannot be edited"):
        guided.answer(0, gates=2)
    fetcher.editable_copy(guided.layer)
    (guided.layer,) = guided.settle().session.choices.subjects()
    assert guided.answer(0, gates=2, pump_linked="yes").column() == ["pass"]
    assert (tmp_path / "pumps.csv").read_text() == text
    assert guided.session.choices.layer("SEGMENTS") is None, "the original has norms, but holds no segments"


def test_a_site_visit_comes_back_as_one_edit_with_what_was_refused(guided, tmp_path):
    pumps = [{**PUMP, "naam": name, "critical_level": 3} for name in ("Noord", "Zuid")]
    guided.choose(structures=layer(pumps), only=["closure"])
    hand_over, path = (
        HandOver(guided.session, guided.errands, guided.told.append, guided.warned.append),
        tmp_path / "list.csv",
    )
    hand_over.export_questions(path)
    guided.settle()
    table = read_table(path, ())
    answer = table.fields.index("Answer")
    given = {
        ("Noord", "gates"): "2",
        ("Noord", "pump_linked"): "ja",
        ("Zuid", "gates"): "many",
        ("Zuid", "pump_linked"): "no",
    }
    lines = [[*row[:answer], given.get((row[0], row[-2]), ""), *row[answer + 1 :]] for row in table.rows]
    save_table(
        path, replace(table, rows=[[str(cell or "").replace("Zuid", "West") for cell in line] for line in lines])
    )
    hand_over.read_answers(path)
    assert guided.settle().column() == ["pass", "invalid"]
    summary, unreadable, unknown = guided.warned[0].split("\n")
    assert (summary, "'many'" in unreadable, "no object is 'West'" in unknown) == (
        "Answers taken: 2. Refused: 2.",
        True,
        True,
    )
    assert (guided.undo().column(), guided.column("gates")) == (["invalid", "invalid"], [None, None])


def test_a_folder_of_curves_becomes_the_loads(guided, fetcher, tmp_path):
    (folder := tmp_path / "curves").mkdir()
    guided.choose(structures=layer([PUMP]))
    fetcher.hydra_folder(folder)
    assert guided.settle().warned and guided.session.choices.layer("LOADS") is None
    (folder / "here.csv").write_text("waarde,kans\n2,0.01\n3,0.0001\n")
    fetcher.hydra_folder(folder)
    assert [row["value"] for row in rows(guided.settle().session.choices.layer("LOADS"))] == [2, 3]


@pytest.fixture(scope="module")
def service():
    script = ROOT / "tests" / "sources" / "web_service.py"
    with subprocess.Popen([sys.executable, script], stdout=subprocess.PIPE, text=True) as server:
        yield f"http://127.0.0.1:{server.stdout.readline().strip()}"
        server.kill()


@pytest.fixture
def fetch(guided, fetcher):
    def fetched(address):
        national.change_setting(national.ADDRESS, address)
        national.change_setting(national.TYPE_NAME, "t:t")
        assert national.setting(national.ADDRESS) == address
        fetcher.national_segments()
        return guided.settle().session.choices.layer("SEGMENTS")

    yield fetched
    for key in (national.ADDRESS, national.TYPE_NAME):
        QgsSettings().remove(key)


def test_the_national_segments_are_fetched_whole_and_give_their_norm(guided, fetch, service):
    pump = {**PUMP, "norm": None, "gates": 2, "pump_linked": "ja"}
    guided.choose(structures=layer([pump]), only=["closure"]).assess_all()
    segments = fetch(f"{service}/segments/0")
    assert (segments.featureCount(), segments.providerType(), segments.crs().authid()) == (250, "ogr", "EPSG:28992")
    assert guided.column("closure_required") == [pytest.approx(0.04 / 1000)]
    assert "100-1" in guided.column("closure_note")[0]


@pytest.mark.parametrize(
    ("path", "told"), [("segments/250", "could not be read whole"), ("wfs/0", "no segments with norms")]
)
def test_a_service_that_breaks_off_or_serves_something_else_adds_nothing(guided, fetch, service, path, told):
    assert fetch(f"{service}/{path}") is None
    assert told in guided.warned[0] and not QgsProject.instance().mapLayers()


def test_a_service_that_does_not_answer_is_named(guided, fetch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{deaf.getsockname()[1]}/wfs"
        assert fetch(address) is None
    assert f"cannot be fetched from {address}" in guided.warned[0]
