"""A project, its layers with results and own judgements, and two saved models, all written by release 0.1."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis import processing
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProject, QgsRenderContext

import interface
from keringtoets.processing.review.case import UNCHECKED
from keringtoets.processing.review.layer import LayerReview
from support import algorithm, rows, run

STORED = Path(__file__).parent / "v1"
REASON = "Inspected: één schuif, 'as built'"


def in_the_file(table):
    with closing(sqlite3.connect(f"{(STORED / 'example.gpkg').as_uri()}?immutable=1", uri=True)) as database:
        database.row_factory = sqlite3.Row
        found = database.execute(f'SELECT * FROM "{table}" ORDER BY fid')
        return [{name: value for name, value in dict(row).items() if name != "geom"} for row in found]


@pytest.fixture
def layers(tmp_path):
    """By the name of their table."""
    project = QgsProject.instance()
    assert project.read(str(shutil.copytree(STORED, tmp_path / "moved") / "example.qgz"))
    yield {layer.source().partition("layername=")[2]: layer for layer in project.mapLayers().values()}
    project.clear()


def review_of(layer):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return LayerReview(layer, context)


def test_the_project_opens_with_every_value_and_draws_every_feature(layers):
    assert len(layers) > 10
    for table, layer in layers.items():
        assert layer.isValid()
        assert rows(layer) == in_the_file(table)
        if layer.isSpatial():
            context, renderer = QgsRenderContext(), layer.renderer().clone()
            renderer.startRender(context, layer.fields())
            for feature in layer.getFeatures():
                context.expressionContext().setFeature(feature)
                assert renderer.willRenderFeature(feature, context)
            renderer.stopRender(context)


def test_every_result_of_a_structure_is_reviewed_with_its_verdict_and_its_judgement(layers):
    stored, cases = in_the_file("structures")[0], review_of(layers["structures"]).cases([0])
    judged = {name.removeprefix("judged_") for name, value in stored.items() if name.startswith("judged_") and value}
    assert {case.stored.prefix for case in cases} == judged != set()
    for case in cases:
        assert case.state != UNCHECKED, case.problem
        assert case.stored.verdict == stored[case.stored.algorithm.METHOD.results[0].name]
        assert (case.stored.judgement.verdict, case.stored.judgement.reason) == ("pass", REASON)


def test_a_new_run_changes_nothing_but_its_own_results(layers):
    structures = layers["structures"]
    run("closure", INPUT=structures, SEGMENTS=layers["segments"], LOADS=layers["loads"], WRITE_BACK=True)
    for before, after in zip(in_the_file("structures"), rows(structures)):
        kept = {name: value for name, value in before.items() if not name.startswith(("closure_", "run_closure"))}
        assert after.items() >= kept.items()


def test_its_interface_stands_and_what_was_added_is_optional():
    """The modeler refuses a saved step that lacks a mandatory parameter, even one with a default."""
    released = set((STORED / "interface.txt").read_text(encoding="utf-8").splitlines())
    assert released <= interface.pinned()
    known = {tuple(line.split()[:3:2]) for line in released if line.split()[1] in ("parameter", "maps")}
    algorithms = {name: algorithm(name) for name in {name for name, _ in known}}
    added = [
        (name, parameter.name())
        for name, today in algorithms.items()
        for parameter in today.parameterDefinitions()
        if (name, parameter.name()) not in known and not parameter.flags() & parameter.Flag.FlagOptional
    ]
    assert added == []


def saved_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(STORED / f"{name}.model3"))
    return model


@pytest.mark.parametrize("name", ["assess_structures", "assess_segment"])
def test_every_step_of_a_saved_model_finds_its_algorithm_and_its_parameters(name):
    model = saved_model(name)
    assert model.validate() == (True, [])
    for step in model.childAlgorithms().values():
        assert [name for name in step.parameterSources() if step.algorithm().parameterDefinition(name) is None] == []


def test_a_saved_model_runs_and_gives_the_earlier_probabilities(layers):
    model = saved_model("assess_structures")
    given = {"INPUT": layers["structures"], "SEGMENTS": layers["segments"], "LOADS": layers["loads"]}
    outputs = {parameter.name(): "memory:" for parameter in model.destinationParameterDefinitions()}
    (assessed,) = (processing.run(model, {**given, **outputs})[name] for name in outputs)
    (before,), (after,) = (
        [r for r in found if r["id"] == "whaa"] for found in (in_the_file("structures"), rows(assessed))
    )
    assert (after["closure_verdict"], after["judged_closure"]) == ("fail", "pass")
    assert after["closure_pf"] == pytest.approx(before["closure_pf"], rel=0.01)
