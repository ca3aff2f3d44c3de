"""An answer from the list reaches its own object, or none."""

from dataclasses import replace

import pytest

from keringtoets.core.tables.opening import read_table
from keringtoets.core.tables.saving import save_table
from keringtoets.processing.guide.handing_over import HandOver
from support import layer, saved

PUMP = {"soort": "gemaal", "norm": 1000}


def pumps(**own):
    return [{"wkt": f"POINT ({100000 + 100 * at} 450000)", **PUMP, **own} for at in range(3)]


@pytest.fixture
def visit(guided, tmp_path):
    """Exports the list, and gives the first object 2 gates, the second 3, and so on. Returns what reads it back."""
    hand_over = HandOver(guided.session, guided.errands, guided.told.append, guided.warned.append)

    def exported(source, respell=str):
        guided.choose(structures=source, only=["closure"])
        hand_over.export_questions(path := tmp_path / "list.csv")
        guided.settle()
        table = read_table(path, ())
        asked = ([cell or "" for cell in row] for row in table.rows if row[8] == "gates")
        rows = [[respell(row[0]), *row[1:3], str(gates), *row[4:]] for gates, row in enumerate(asked, 2)]
        save_table(path, replace(table, rows=rows))

        def read():
            hand_over.read_answers(path)
            return guided.settle().column("gates")

        return read

    return exported


@pytest.mark.parametrize("own", [{"naam": "Duiker"}, {}])
def test_answers_stay_with_their_objects_when_a_shapefile_numbers_them_again(guided, visit, tmp_path, own):
    read = visit(source := saved(pumps(**own), tmp_path / "pumps.shp"))
    assert source.deleteFeature(0) and source.commitChanges()
    assert read() == [3, 4]
    assert "Refused: 1" in guided.warned[0] and "no object is" in guided.warned[0]


def test_a_list_of_another_layer_is_refused(guided, visit):
    read = visit(layer(pumps(owner="north")))
    guided.layer = layer(pumps(owner="south"))
    guided.choose(structures=guided.layer)
    assert read() == [None] * 3


def test_objects_with_one_id_name_and_position_each_get_their_answer_whatever_the_spelling(visit):
    alike = {**pumps()[0], "id": "7", "naam": "Gemaal Noord"}
    read = visit(layer([{**alike, "width": width} for width in (1, 2, 2)]), lambda t: t.upper().replace(" ", "  "))
    assert read() == [2, 3, 4]


def test_a_value_that_changed_after_the_export_stays(guided, visit):
    read = visit(layer([{**pump, "naam": name, "gates": "many"} for pump, name in zip(pumps(), "ABC")]))
    guided.answer(0, gates=1).answer(1, gates=3)
    assert read() == ["1", "3", "4"]
    summary, conflict = guided.warned[0].split("\n")
    assert summary == "Answers taken: 2. Refused: 1."
    assert conflict.endswith("of 'A' has changed since the list was exported. The layer has '1', and the list 2.")
