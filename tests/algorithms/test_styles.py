import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsRenderContext
from qgis.PyQt.QtGui import QColor

from keringtoets.processing.writing.styling.styles import CLASS_LOOKS, LOOKS, style_by_class
from support import CULVERT, opened, run

POINT = {**CULVERT, "wkt": "POINT (200000 500000)"}


def colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = [renderer.symbolForFeature(feature, context).color().name() for feature in layer.getFeatures()]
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
    assert "closure: <b>Passes</b> +" in tip(layer)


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
