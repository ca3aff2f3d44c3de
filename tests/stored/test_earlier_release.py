"""Results as release 0.1 stored them."""

import pytest
from qgis.core import QgsProcessingContext

from keringtoets.processing.review import wording
from keringtoets.processing.review.case import CURRENT, OUT_OF_DATE
from keringtoets.processing.review.layer import LayerReview
from support import layer, rows, run

LOCK = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "soil": "moderately_fine_sand"}
LOCK |= {"piping_verdict": "pass", "piping_uc": 0.922779, "piping_driver": "lane"}
LOCK |= {"run_piping": 'v1 structure_piping 37430220 {"counted":{"n_piping":1.0}}'}
# Release 0.1 read neither crest_level nor water_system for closure.
GATE = {"norm": 1000, "n_closure": 4, "critical_level": 3, "p_closing": 0.1, "crest_level": 5, "water_system": "lake"}
GATE |= {"h_ref": 3, "h_ref_period": 1000, "decimation": 0.5, "closure_verdict": "fail", "closure_pf": 9.9995e-5}
GATE |= {"run_closure": "v1 closure 700dc2d8 {}", "judged_closure": "pass", "reason_closure": "A second gate"}
GATE |= {"basis_closure": "2026-11-02 fail 700dc2d8"}


def case_of(source):
    (case,) = LayerReview(source, QgsProcessingContext()).cases([0])
    return case


def test_a_result_that_still_holds_is_up_to_date_and_keeps_its_judgement():
    stored = layer([GATE])
    rerun = run("closure", INPUT=stored, OUTPUT="memory:")["OUTPUT"]
    for case in map(case_of, (stored, rerun)):
        assert (case.state, wording.judgement(case)) == (CURRENT, "Passes (2026-11-02)")


@pytest.mark.parametrize(("head", "words"), [(2.72, "From an earlier release"), (2.6, "no longer follows")])
def test_a_corrected_verdict_is_told_from_changed_inputs(head, words):
    case = case_of(layer([{**LOCK, "head": head}]))
    assert (case.state, words in wording.state(case)) == (OUT_OF_DATE, True)


def test_writing_back_adds_the_new_fields_to_an_old_layer():
    stored = layer([LOCK])
    run("structure_piping", INPUT=stored, WRITE_BACK=True)
    (row,) = rows(stored)
    assert (row["piping_verdict"], row["piping_ask"]) == ("undecided", "pile_foundation")


def test_a_later_input_counts_in_a_new_result():
    rerun = run("closure", INPUT=[GATE], OUTPUT="memory:")["OUTPUT"]
    fid = next(rerun.getFeatures()).id()
    rerun.dataProvider().changeAttributeValues({fid: {rerun.fields().indexOf("water_system"): "river"}})
    assert case_of(rerun).state == OUT_OF_DATE
