"""Numbers that have a meaning in other programs' files."""

import json
import zipfile

import pytest

from keringtoets.core.formats.characteristic_points import read_points
from keringtoets.core.formats.stix.archive import Archive
from keringtoets.core.formats.stix.stage import Stage


def test_a_characteristic_point_at_minus_one_is_absent(tmp_path):
    path = tmp_path / "lines.krp.csv"
    path.write_text("LOCATIONID;X_a;Y_a;Z_a;X_b;Y_b;Z_b\nline;-1;-1;-1;10;20;-1\n")
    assert list(read_points(path, pytest.fail).values()) == [{"b": (10, 20, -1)}]


@pytest.mark.parametrize(("degree", "traffic", "consolidation"), [(20, [[1, 3, 13]], 0.2), (100, [], None)])
def test_d_stability_gives_consolidation_in_percent(tmp_path, degree, traffic, consolidation):
    corners = [{"X": x, "Z": z} for x, z in ((0, 0), (10, 0), (10, 5), (0, 5))]
    load = {"Start": 1, "End": 3, "Magnitude": 13, "Consolidations": [{"LayerId": "7", "Degree": degree}]}
    documents = {
        "geometries": {"Layers": [{"Id": "7", "Points": corners}]},
        "soils": {
            "Soils": [{"Id": "8", **{f"VolumetricWeight{side}PhreaticLevel": 17 for side in ("Above", "Below")}}]
        },
        "soillayers": {"SoilLayers": [{"LayerId": "7", "SoilId": "8"}]},
        "loads": {"UniformLoads": [load]},
    }
    with zipfile.ZipFile(tmp_path / "dike.stix", "w") as file:
        for name, document in documents.items():
            file.writestr(f"{name}.json", json.dumps({"Id": "1", **document}))
    with Archive(tmp_path / "dike.stix") as archive:
        stage = Stage(archive, dict.fromkeys(("GeometryId", "SoilLayersId", "LoadsId"), "1"))
    assert (stage.loads(traffic=True), stage.consolidation("7")) == (traffic, consolidation)
