import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsProcessingOutputLayerDefinition,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from keringtoets.core.codes import mechanism_name
from keringtoets.processing.review.judgements import record
from keringtoets.processing.writing.styling.looks import CLASS_LOOKS, LOOKS, NOT_ASSESSED
from keringtoets.processing.writing.styling.styles import style_by_class, style_worst_verdict
from support import CULVERT, algorithm, layer, opened, run, saved

POINT = {**CULVERT, "wkt": "POINT (200000 500000)"}
HIGH = {**POINT, "crest_level": 9.0, "width": 2.0, "hs": 0, "n_height": 1}  # it passes on height
SHAPES = ("POINT (0 0)", "LINESTRING (-5 0, 5 0)", "POLYGON ((-5 -5, 5 -5, 5 5, -5 5, -5 -5))")


def colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append(renderer.symbolForFeature(feature, context).color().name())
    renderer.stopRender(context)
    return found


def tip(layer):
    context = QgsExpressionContext()
    context.setFeature(next(layer.getFeatures()))
    return QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_reopened_file_has_its_style_and_map_tip(tmp_path, suffix):
    path = tmp_path / f"out.{suffix}"
    run("closure", INPUT=[POINT, {**POINT, "p_closing": 0.1}, {**POINT, "p_closing": 7}], OUTPUT=path)
    layer = opened(path)
    assert colours(layer) == [LOOKS[verdict].colour for verdict in ("pass", "fail", "invalid")]
    assert f"{mechanism_name('closure')}: <b>Passes</b> +" in tip(layer)


def test_classes_are_drawn_and_an_invalid_feature_has_none():
    layer = run("closure", INPUT=[{**POINT, "p_closing": 1}, {**POINT, "p_closing": 7}], OUTPUT="memory:")["OUTPUT"]
    style_by_class(layer, "closure_class")
    assert colours(layer) == [CLASS_LOOKS["-III"].colour, "#bbbbbb"]


def test_users_text_stays_text_in_a_map_tip():
    hostile = {**POINT, "name": "<img src=x> & [% 1+1 %]", "p_closing": "<script>"}
    shown = tip(run("closure", INPUT=[hostile], OUTPUT="memory:")["OUTPUT"])
    assert "&lt;img src=x&gt; &amp; [% 1+1 %]" in shown
    assert "'&lt;script&gt;'" in shown
    assert "<img" not in shown and "<script" not in shown


def test_no_two_looks_differ_by_hue_alone():
    for looks in (CLASS_LOOKS, {name: look for name, look in LOOKS.items() if name != "computed"}):
        seen = [(look.marker, round(QColor(look.colour).lightnessF() * 5)) for look in looks.values()]
        assert len(set(seen)) == len(seen)


def shown(source):
    by_colour = {look.colour: verdict for verdict, look in {**LOOKS, "": NOT_ASSESSED}.items()}
    return [by_colour[colour] for colour in colours(source)]


def judged(verdict, wkt="POINT (0 0)"):
    made = layer([{"wkt": wkt, "closure_verdict": verdict}])
    style_worst_verdict(made)
    return made


def picture(layers, background="white"):
    """The top layer comes first. The origin is at pixel 30, 30."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(60, 60))
    settings.setOutputDpi(200)
    settings.setExtent(QgsRectangle(-10, -10, 10, 10))
    settings.setBackgroundColor(QColor(background))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


@pytest.mark.trusting
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_second_mechanism_hides_no_failure_of_the_first(tmp_path, suffix):
    path = tmp_path / f"structures.{suffix}"
    target = saved([HIGH, {**HIGH, "p_closing": 0.1}], path)
    run("closure", INPUT=target, WRITE_BACK=True)
    outputs = run("height", INPUT=target, WRITE_BACK=True, OUTPUT="memory:")
    assert outputs["PASS_COUNT"] == 2
    assert shown(target) == shown(outputs["OUTPUT"]) == ["pass", "fail"]


@pytest.mark.trusting
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_stored_style_shows_a_failure_that_reached_the_file_later(tmp_path, suffix):
    path = tmp_path / f"out.{suffix}"
    run("height", INPUT=[HIGH, {**HIGH, "p_closing": 0.1}], OUTPUT=path)
    run("closure", INPUT=path, WRITE_BACK=True)
    assert shown(opened(path)) == ["pass", "fail"]


@pytest.mark.trusting
def test_the_layer_is_still_drawn_after_a_run_is_undone():
    target = layer([HIGH, {**HIGH, "p_closing": 0.1}])
    run("height", INPUT=target, WRITE_BACK=True)
    target.startEditing()
    run("closure", INPUT=target, WRITE_BACK=True)
    target.undoStack().undo()
    assert shown(target) == ["pass", "pass"]
    target.rollBack()


def test_the_worst_verdict_of_each_pair():
    pairs = {
        ("pass", "fail"): "fail",
        ("invalid", "fail"): "fail",
        ("undecided", "invalid"): "invalid",
        ("undecided", None): "undecided",
        ("pass", None): "",
        ("not_relevant", "pass"): "pass",
        ("not_relevant", "not_relevant"): "not_relevant",
        ("pass", "afgekeurd"): "invalid",
    }
    source = layer([{"wkt": SHAPES[0], "Closure_Verdict": one, "dunes_verdict": other} for one, other in pairs])
    style_worst_verdict(source)
    assert shown(source) == list(pairs.values())


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_an_own_judgement_shows_only_if_it_is_worse(tmp_path, suffix):
    target = saved([POINT, {**POINT, "p_closing": 0.1}], tmp_path / f"structures.{suffix}")
    run("closure", INPUT=target, WRITE_BACK=True)
    for fid, verdict in zip(sorted(target.allFeatureIds()), ("fail", "pass")):
        record(target, fid, "closure", verdict, "Seen on site", "")
    assert shown(target) == ["fail", "fail"]
    assert "Own judgement: Fails" in tip(target)


@pytest.mark.parametrize("verdict", ["fail", "invalid", "undecided"])
@pytest.mark.parametrize("wkt", SHAPES)
def test_no_pass_in_another_layer_covers_what_does_not_pass(verdict, wkt):
    layers = [*(judged("pass", shape) for shape in SHAPES), judged(verdict, wkt)]
    assert picture(layers).pixelColor(30, 32).name() == LOOKS[verdict].colour


def test_a_failure_lies_on_top_of_what_is_undecided_in_another_layer():
    layers = [judged("undecided"), judged("fail"), judged("invalid")]
    assert picture(layers).pixelColor(30, 32).name() == LOOKS["fail"].colour


@pytest.mark.parametrize("wkt", SHAPES)
def test_every_mark_stands_out_from_black_and_from_white(wkt):
    for verdict in ("fail", "invalid", "undecided", "pass", "not_relevant", ""):
        for background in (QColor("black"), QColor("white")):
            image = picture([judged(verdict, wkt)], background)
            column = [image.pixelColor(30, y).lightnessF() for y in range(60)]
            assert max(abs(lightness - background.lightnessF()) for lightness in column) > 0.6, verdict


def test_no_verdict_has_the_hue_of_a_selection():
    assert not [look for look in LOOKS.values() if 40 < QColor(look.colour).hue() < 80]


@pytest.mark.trusting
def test_the_users_labels_and_colours_outlast_further_runs():
    target, names = layer([HIGH]), QgsPalLayerSettings()
    names.fieldName = "norm"
    target.setLabeling(QgsVectorLayerSimpleLabeling(names))
    target.setLabelsEnabled(True)
    own = target.styleManager().currentStyle()
    run("closure", INPUT=target, WRITE_BACK=True)
    green = target.renderer().categories()[3]
    green.symbol().setColor(QColor("#00aa00"))
    target.renderer().updateCategorySymbol(3, green.symbol().clone())
    count = len(target.labeling().rootRule().children())
    run("height", INPUT=target, WRITE_BACK=True)
    assert colours(target) == ["#00aa00"]
    rules = target.labeling().rootRule().children()
    assert (len(rules), rules[0].settings().fieldName, rules[0].active()) == (count, "norm", True)
    target.styleManager().setCurrentStyle(own)
    assert target.labeling().type() == "simple"


@pytest.mark.parametrize(
    "name, sink, write_back, is_kept",
    [
        ("closure", "TEMPORARY_OUTPUT", True, False),
        ("closure", "TEMPORARY_OUTPUT", False, True),
        ("closure", "copy.gpkg", True, True),
        ("lock_loads", "TEMPORARY_OUTPUT", True, True),  # its rows are load cases, which the layer does not get
    ],
)
def test_the_dialog_makes_no_copy_beside_a_write_back(project, name, sink, write_back, is_kept):
    values = {"WRITE_BACK": write_back, "OUTPUT": QgsProcessingOutputLayerDefinition(sink, project)}
    assert ("OUTPUT" in algorithm(name).preprocessParameters(values)) == is_kept
