import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
from qgis.core import QgsProcessingModelChildParameterSource as Source

from support import CULVERT, Feedback, layer, rows


def test_algorithms_chain_in_a_saved_model(project, tmp_path):
    structures = project.addMapLayer(layer([{**CULVERT, "wkt": "POINT (0 0)"}]))
    model = QgsProcessingModelAlgorithm("chain", "tests")
    for name, source in (
        ("requirements", Source.fromStaticValue(structures.id())),
        ("closure", Source.fromChildOutput("requirements", "OUTPUT")),
    ):
        child = QgsProcessingModelChildAlgorithm(f"keringtoets:{name}")
        child.setChildId(name)
        child.addParameterSources("INPUT", [source])
        model.addChildAlgorithm(child)
    assert model.toFile(str(tmp_path / "chain.model3"))
    reopened = QgsProcessingModelAlgorithm()
    assert reopened.fromFile(str(tmp_path / "chain.model3"))

    context = QgsProcessingContext()
    context.setProject(project)
    results, ok = reopened.run({}, context, Feedback(), {}, False)
    (row,) = rows(context.getMapLayer(results["CHILD_RESULTS"]["closure"]["OUTPUT"]))
    assert row["closure_verdict"] == "pass"
    assert row["req_closure"] == row["closure_required"] == pytest.approx(1e-5)
