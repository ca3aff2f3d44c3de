"""A source is read whole, or the run fails and names the layer."""

import struct
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from keringtoets.processing.reading.selection import Selection
from sources.results import SEGMENT, grade, locks, results
from support import assess, layer, opened, run, saved, selection

NOT_WHOLE = "Layer 'register' could not be read whole"


def cut(path, share=0.6):
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])


@pytest.mark.parametrize("part", [".dbf", ".shp"])
@pytest.mark.parametrize("subset", ["", "pf > 0"])
def test_a_shapefile_that_is_cut_short(tmp_path, part, subset):
    assert grade(saved(results(50), tmp_path / "register.shp")) == "D"
    cut(tmp_path / f"register{part}")
    source = opened(tmp_path / "register.shp")
    source.setSubsetString(subset)
    with pytest.raises(QgsProcessingException, match=NOT_WHOLE):
        grade(source)


def test_a_table_with_fewer_records_than_shapes(tmp_path):
    saved(results(50), tmp_path / "register.shp")
    saved(results(50)[:40], tmp_path / "other.shp")
    (tmp_path / "other.dbf").replace(tmp_path / "register.dbf")
    with pytest.raises(QgsProcessingException, match="40 records for 50 shapes"):
        grade(opened(tmp_path / "register.shp"))


def test_a_record_that_is_marked_as_deleted_is_no_damage(tmp_path):
    saved(locks(5), tmp_path / "register.shp")
    table = bytearray((tmp_path / "register.dbf").read_bytes())
    table[struct.unpack_from("<H", table, 8)[0]] = ord("*")
    (tmp_path / "register.dbf").write_bytes(table)
    assert len(assess("structure_piping", opened(tmp_path / "register.shp"))) == 4


def test_a_geopackage_with_a_lost_page(tmp_path):
    path = tmp_path / "register.gpkg"
    saved(results(2000), path)
    content = bytearray(path.read_bytes())
    page = content.rindex(b"1-1closure") // 4096 * 4096
    content[page : page + 4096] = bytes(4096)
    (tmp_path / "copy").mkdir()
    (tmp_path / "copy" / path.name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=NOT_WHOLE):
        grade(opened(tmp_path / "copy" / path.name))


@pytest.mark.parametrize("name", ["INPUT", "SEGMENTS", "LOADS", "PATHS"])
@pytest.mark.parametrize("selected", [False, True])
def test_every_source_of_an_algorithm(tmp_path, name, selected):
    saved([{**row, **SEGMENT} for row in locks(50)], tmp_path / "register.shp")
    cut(tmp_path / "register.dbf")
    source = opened(tmp_path / "register.shp")
    parameters = {"INPUT": locks(1), name: selection(source, [0]) if selected else source}
    with pytest.raises(QgsProcessingException, match=NOT_WHOLE):
        run("structure_piping", **parameters, OUTPUT="memory:")


def test_a_report_on_a_broken_layer(tmp_path):
    run("structure_piping", INPUT=locks(50), OUTPUT=tmp_path / "register.shp")
    cut(tmp_path / "register.dbf")
    with pytest.raises(QgsProcessingException, match=NOT_WHOLE):
        run("report", LAYERS=[opened(tmp_path / "register.shp")], OUTPUT=tmp_path / "report.html")


def test_unsaved_edits_a_limit_and_a_stale_selection_are_no_damage(tmp_path, project):
    source = saved(locks(5), tmp_path / "register.gpkg")
    chosen = selection(source, [0, 1])
    source.startEditing()
    source.deleteFeature(5)
    source.addFeatures([QgsFeature(source.fields()) for _ in range(2)])
    source.selectByIds([1, 2, 99])
    assert len(assess("structure_piping", source)) == 6
    assert len(assess("structure_piping", chosen)) == 2
    assert len(assess("structure_piping", QgsProcessingFeatureSourceDefinition(source.id(), featureLimit=3))) == 3
    source.rollBack()


def test_a_filter_expression_on_the_parameter():
    source = layer(locks(5))
    chosen = QgsProcessingFeatureSourceDefinition(source.id())
    chosen.filterExpression = "name > 'lock 2'"  # QGIS itself has this from 3.32
    assert Selection.of(chosen, source).rows(list(source.getFeatures())) == [3, 4]


def test_a_raster_that_is_cut_short(tmp_path):
    path = tmp_path / "ground.tif"
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 400, 400, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((100_000, 0.5, 0, 450_200, 0, -0.5))
    (grid := osr.SpatialReference()).ImportFromEPSG(28992)
    raster.SetSpatialRef(grid)
    raster.GetRasterBand(1).WriteRaster(0, 0, 400, 400, np.ones((400, 400), np.float32).tobytes())
    del raster
    cut(path)
    line = {"id": "a", "wkt": "LINESTRING (100050 450190, 100050 450010)"}
    (row,) = assess("cut_sections", [line], RASTER=path)
    assert row["section_status"] == "invalid" and "ground cannot be read" in row["section_note"]


@pytest.fixture(scope="module")
def service():
    script = Path(__file__).with_name("web_service.py")
    with subprocess.Popen([sys.executable, script], stdout=subprocess.PIPE, text=True) as server:
        yield f"http://127.0.0.1:{server.stdout.readline().strip()}"
        server.kill()


def served(service, kind, failing):
    address, provider = {
        "arcgis": (f"url='{service}/arcgis/{failing}/0'", "arcgisfeatureserver"),
        "wfs": (f"url='{service}/wfs/{failing}' typename='t:t' version='2.0.0'", "WFS"),
    }[kind]
    source = QgsVectorLayer(address, "register", provider)
    assert source.isValid()
    return source


@pytest.mark.parametrize("kind", ["arcgis", "wfs"])
def test_a_web_service_that_fails_on_one_page(service, kind):
    assert grade(served(service, kind, 0)) == "D"
    source = served(service, kind, 250)
    for _ in range(2):  # the second time, a part of it is in the cache
        with pytest.raises(QgsProcessingException, match=NOT_WHOLE):
            grade(source)
