"""The fields that a user's own layer still needs."""

import pytest

from keringtoets.core.assessment.topics import TOPICS, USUALLY_ASKED
from keringtoets.processing.base.assessing import known_fields
from keringtoets.processing.mechanisms import assessing_classes
from keringtoets.processing.writing.forms import add_input_fields
from support import CULVERT, assess, layer, rows, run, saved, without

KINDS = ("gemaal", "schutsluis", "duiker", "coupure", "inlaat")
BARE = [{"naam": kind.title(), "soort": kind} for kind in KINDS]


def prepared(source, *mechanisms, **parameters):
    return run("prepare_layer", INPUT=source, MECHANISMS=list(mechanisms), **{"OUTPUT": "memory:", **parameters})[
        "OUTPUT"
    ]


def added(source, *mechanisms):
    return set(prepared(source, *mechanisms).fields().names()) - set(source[0])


def test_the_features_stay_and_get_every_field_that_some_route_needs():
    result = prepared(BARE, "closure")
    assert [{name: row[name] for name in BARE[0]} for row in rows(result)] == BARE
    names = set(result.fields().names())
    assert names >= {"gates", "pump_linked", "p_closing", "inflow_model", "flow_area", "sill_level", "open_crest"}
    assert not names & {"type", "norm", "h_ref", "m_storage", "sd_width", "crest_level"}
    tabs = {tab.name(): [field.name() for field in tab.children()] for tab in result.editFormConfig().tabs()}
    assert tabs["Own fields"] == ["naam", "soort"]
    assert sorted(name for tab in tabs.values() for name in tab) == sorted(names)


def test_what_the_features_state_narrows_it_down():
    assert not added([{"soort": "coupure", "instroommodel": "drempel"}], "closure") & {"gates", "flow_area"}
    assert "p_closing" in added([without(CULVERT, "p_closing")], "closure")
    assert not added([{"soort": "gemaal", "keermiddelen": 2, "pompgekoppeld": "ja"}], "closure") & {"basin_area"}


def test_it_adds_what_an_earlier_result_asks_for():
    assert "tidal_range" not in added(BARE, "closure")
    assert "tidal_range" in added([{**BARE[0], "closure_ask": "tidal_range,LOADS"}], "closure")


def test_every_mechanism_can_be_prepared():
    assert added(BARE, *assessing_classes()) >= {"resistance", "seepage_length", "surface", "delta_load"}


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_the_own_layer_takes_the_fields_once_and_is_assessed_with_them(suffix, tmp_path):
    own = saved([{**BARE[0], "norm": 1000, "wkt": "POINT (1e5 4e5)"}], tmp_path / f"own{suffix}")
    counts = [prepared(own, "closure", "height", WRITE_BACK=True, OUTPUT=None) and own.fields().count() for _ in "12"]
    assert counts[0] == counts[1] > 10
    own.startEditing()
    inputs = {item.name: item for item in known_fields() if item.name in ("gates", "pump_linked", "material")}
    at = add_input_fields(own, list(inputs.values()))
    assert own.fields().count() == counts[0] + 1
    own.changeAttributeValues(next(own.getFeatures()).id(), {at[inputs["gates"]]: 2, at[inputs["pump_linked"]]: "yes"})
    assert assess("closure", own)[0]["closure_driver"] == "rule_a"


def test_an_empty_layer_is_prepared_too():
    empty = layer(BARE)
    empty.dataProvider().truncate()
    assert "resistance" in prepared(empty, "strength").fields().names()


def test_every_name_under_a_topic_is_an_input():
    assert set(TOPICS) - {item.name for item in known_fields()} == {"SEGMENTS", "LOADS"}
    inputs = {cls.METHOD.prefix: {item.name for item in cls.METHOD.inputs} for cls in assessing_classes().values()}
    assert all(inputs[prefix] >= set(names) for prefix, names in USUALLY_ASKED.items())
