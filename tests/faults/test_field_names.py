"""Fields whose names look like those of inputs, and the layers of water boards."""

import math

import pytest
from qgis.core import QgsProcessingException

from faults.cases import INLET, RIVER, outcome
from support import Feedback, assess, assess_one, layer, saved, without

COASTAL = {**INLET, "water_system": "coast", "storm_hours": 6}
SECTION = {"norm": 3000, "segment_length": 23_000, "head": 2}


def closure(source, feedback=None, **parameters):
    (row,) = assess("closure", source, feedback=feedback, LOADS=RIVER, **parameters)
    return row


def test_a_cut_name_that_can_stand_for_several_things_is_not_guessed(tmp_path):
    record = {"wkt": "POINT (0 0)", **without(COASTAL, "flow_area"), "doorstroombreedte": 2, "doorstroomoppervlak": 5}
    shapefile = saved([record], tmp_path / "a.shp")
    with pytest.raises(QgsProcessingException, match="doorstroom is not read"):
        closure(shapefile)
    assert closure(shapefile, FIELD_FLOW_AREA="doorstro_1")["closure_pf"] == closure([record])["closure_pf"]


def test_of_two_names_that_were_cut_alike_neither_is_guessed(tmp_path):
    record = {"wkt": "POINT (0 0)", **without(COASTAL, "inner_level"), "binnenwaterstand_max": 9, "binnenwaterstand": 7}
    row = closure(saved([record], tmp_path / "a.shp"))
    assert (row["closure_verdict"], "binnenwa_1" in row["closure_note"]) == ("invalid", True)


def test_a_deficit_is_no_seepage_length(tmp_path):
    source = saved([{"wkt": "POINT (0 0)", **SECTION, "kwelweglengtetekort": 300}], tmp_path / "a.shp")
    with pytest.raises(QgsProcessingException, match='no field "Seepage length"'):
        assess("piping_screening", source)


def test_water_levels_are_no_norm_and_no_allowance(tmp_path):
    record = {"wkt": "POINT (0 0)", **COASTAL, "signaleringspeil": 4000, "waterstand": 0.1}
    row, plain = closure(saved([record], tmp_path / "a.shp")), closure([COASTAL])
    assert [row[f"closure_{end}"] for end in ("verdict", "pf", "class")] == [
        "pass",
        plain["closure_pf"],
        plain["closure_class"],
    ]


def test_each_match_by_another_name_is_shown():
    feedback = Feedback()
    closure([{**without(COASTAL, "inner_level"), "binnenpeil": 7}], feedback)
    assert 'binnenpeil → "Inside water level" (inner_level)' in feedback.textLog()


def test_the_number_of_openings_as_damo_calls_it_and_as_a_slip_does():
    one = {**COASTAL, "common_cause": 0}
    assert closure([{**one, "aantalopeningen": 3}])["closure_pf"] == pytest.approx(
        3 * closure([one])["closure_pf"], rel=0.01
    )
    feedback = Feedback()
    assert outcome(closure([{**one, "aantal_opening": 2}]), "closure") == ("pass", set())  # also with two
    assert outcome(closure([{**one, "aantal_opening": 3}], feedback), "closure") == ("undecided", {"openings"})
    assert "aantal_opening is not read" in " ".join(feedback.warnings)


@pytest.mark.parametrize("level", [4.35, 0.35, 5, 10, 12.5])
def test_a_level_is_no_norm(level):
    record = {**without(COASTAL, "norm"), "segment": "1-1", "ondergrens": level}
    assert closure([record], SEGMENTS=[{"segment": "1-1", "norm": 3000}])["closure_verdict"] == "invalid"


def test_the_lengths_before_and_behind_the_toe_add_up():
    split, whole = ({**SECTION, name: 80, "l_achter": 30} for name in ("l_voor", "seepage_length"))
    assert [assess_one("piping_screening", record)["lh_ratio"] for record in (split, whole)] == [55, 40]


@pytest.mark.parametrize(
    ("sizes", "area"),
    [
        ({"vormkoker": "Rond", "breedteopening": 1.6, "hoogteopening": "None"}, math.pi * 0.64),
        ({"vormkoker": 1, "hoogteopening": 1.6}, math.pi * 0.64),
        ({"vormkoker": "Rechthoekig", "breedteopening": 1.6, "hoogteopening": 1.25}, 2),
        ({"vormkoker": "Onbekend", "breedteopening": 1.6, "hoogteopening": 1.25}, 2),
    ],
)
def test_a_damo_culvert_works_unmapped(sizes, area):
    shared = without(COASTAL, "p_closing", "flow_area", "inflow_model")
    damo = closure(
        [
            {
                **shared,
                **sizes,
                "typenaamnen": "Duiker",
                "afsluitwijze_bov": "terugslagklep",
                "afsluitwijze_ben": "schuif",
            }
        ]
    )
    own = closure([{**shared, "inflow_model": "culvert", "flow_area": area, "gate_type": "slide_gate"}])
    assert (damo["closure_verdict"], damo["closure_pf"]) == (own["closure_verdict"], pytest.approx(own["closure_pf"]))


@pytest.mark.parametrize("text", ["onbekend", "None", "overig", "schotbalk sponning"])
def test_a_gate_that_is_unknown_or_not_in_the_table_is_a_blank(text):
    scores = {f"score_{name}": 5 for name in ("alarm", "mobilisation", "operation", "technical")}
    assert closure([{**without(COASTAL, "p_closing"), **scores, "afsluitwijze": text}])["closure_verdict"] == "pass"


def test_the_name_of_a_damo_layer_tells_its_kind_of_structure():
    row = closure(layer([{"norm": 1000, "gates": 2, "pump_linked": "ja"}], name="Gemaal"))
    assert (row["closure_verdict"], row["closure_driver"]) == ("pass", "rule_a")


@pytest.mark.parametrize(
    "ditch",
    [
        "LINESTRING (155000 463085, 155099 463085, 155101 463085, 155200 463085)",
        "MULTIPOINT (155020 463085, 155180 463085)",
    ],
)
def test_each_section_takes_the_part_of_a_ditch_beside_it(ditch):
    sections = [{"wkt": f"LINESTRING ({x} 463050, {x + 100} 463050)"} for x in (155_000, 155_100)]
    exits = layer([{"wkt": ditch}])
    entry = [{"wkt": "LINESTRING (154000 463000, 156000 463000)"}]
    found = assess("seepage_from_map", sections, ENTRY=entry, EXITS=exits)
    assert [row["seepage_length"] for row in found] == [85, 85]
