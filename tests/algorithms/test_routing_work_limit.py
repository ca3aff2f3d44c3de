"""A routed probability is bounded in work and memory, and can be cancelled."""

import pytest
from qgis.core import QgsProcessingException

from keringtoets.core.structures.flooding import water_balance, work_limit
from support import CULVERT, Feedback, assess, assess_one, run

QUICK = {**CULVERT, "width": 9.5, "crest_level": 3.5, "flood_shape": "block"}
SLOW = {**QUICK, "base_level": 0, "flood_shape": "; ".join(f"{hour} {hour % 2 + hour / 50}" for hour in range(150))}


@pytest.mark.parametrize(("name", "cells"), [("closure", 1.5e5), ("height", 5e4)])
def test_a_structure_that_takes_too_long_gets_no_verdict_and_harms_no_other(name, cells, monkeypatch):
    alone = assess_one(name, QUICK)
    monkeypatch.setattr(work_limit, "MOST_CELLS", cells)
    slow, quick = assess(name, [SLOW, QUICK])
    assert slow[f"{name}_verdict"] == "undecided"
    assert "too long" in slow[f"{name}_note"]
    assert not any(slow.get(f"{name}_{field}") for field in ("pf", "beta", "class", "max_p_closing", "crest_required"))
    assert quick[f"{name}_pf"] == pytest.approx(alone[f"{name}_pf"])


def test_routing_in_parts_changes_nothing(monkeypatch):
    whole = assess_one("height", QUICK)
    monkeypatch.setattr(work_limit, "_CELLS_AT_ONCE", 3000)
    assert assess_one("height", QUICK) == whole


@pytest.mark.parametrize("name", ["closure", "height", "basin_routing"])
def test_cancelling_stops_within_one_structure(name, monkeypatch):
    feedback, floods, flood = Feedback(), [], water_balance.WaterBalance.flood

    def cancelling(*arguments):
        feedback.cancel()
        floods.append(arguments)
        return flood(*arguments)

    monkeypatch.setattr(water_balance.WaterBalance, "flood", cancelling)
    with pytest.raises(QgsProcessingException):
        run(name, feedback, INPUT=[QUICK], OUTPUT="memory:")
    assert len(floods) == 1
