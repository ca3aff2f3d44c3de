"""Which layers of a scenario share their uncertain strengths."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import connected_components

from .archive import Archive, Document, items
from .stage import Stage


def soil_groups(archive: Archive, scenario: Document, stage: Stage) -> list[str]:
    """A name for each layer. Those of one soil share it, and so do soils and states that the file correlates."""
    soil_ids = [str(soil["Id"]) for soil in stage.soils]
    sets = [
        set(map(str, pair["CorrelatedSoilIds"]))
        for document in archive.documents("soilcorrelations")
        for pair in items(document, "SoilCorrelations")
    ]
    for links in items(scenario, "Stages"):
        states = archive.find("states", links.get("StateId"))
        places = {str(state["Id"]): state["Point"] for state in items(states, "StatePoints")}
        for pair in items(archive.find("statecorrelations", links.get("StateCorrelationsId")), "StateCorrelations"):
            if pair.get("IsFullyCorrelated"):
                points = [places.get(str(identifier)) for identifier in pair["CorrelatedStateIds"]]
                layers = {stage.at(float(point["X"]), float(point["Z"]))[0] for point in points if point}
                # A state on a line may lie in any layer.
                sets.append(
                    {soil for soil, layer in zip(soil_ids, stage.layer_ids) if layer in layers or None in points}
                )
    joined = [[a == b or any({a, b} <= together for together in sets) for a in soil_ids] for b in soil_ids]
    return [str(group + 1) for group in connected_components(np.array(joined), directed=False)[1]]
