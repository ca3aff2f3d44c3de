"""The soils of D-Stability and their stress history, as cells of the table SOILS."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...dikes.slopes.section import DRAINED, SHANSEP, UNDRAINED
from ...inputs.lines import height
from ...text import tr
from .archive import Document, items, naming, number, points, unknown_settings
from .stage import Stage, soil_name

Cells = dict[str, Any]

_CLASSIC, _SU = "MohrCoulombClassic", "Su"
_DRAINED_MODELS = (_CLASSIC, "MohrCoulombAdvanced", "CPhi")  # the last is the name in files that have no scenarios
_PARAMETERS = ("Cohesion", "FrictionAngle", "Dilatancy", "ShearStrengthRatio", "StrengthIncreaseExponent")
_KNOWN = {
    *("IsProbabilistic", "SuTable", "SigmaTauTable"),
    *("CohesionAndFrictionAngleCorrelated", "ShearStrengthRatioAndShearStrengthExponentCorrelated"),
    *(
        f"{name}{side}PhreaticLevel"
        for name in ("VolumetricWeight", "ShearStrengthModelType")
        for side in ("Above", "Below")
    ),
    *(f"{model}ShearStrengthModel" for model in (*_DRAINED_MODELS, _SU)),
    *(name + ending for name in _PARAMETERS for ending in ("", "StochasticParameter")),
}
_BESIDE = 0.01  # m above and below a state line, where its layers are looked for


class Materials:
    """With `means`, stochastic parameters replace the fixed values. What is not taken over is collected."""

    def __init__(self, means: bool) -> None:
        self._means, self.took_means = means, False
        self.unsupported: list[str] = []
        self.remarks: list[str] = []

    def strength(self, soil: Document) -> Cells:
        self.unsupported += (f"{text} ({soil_name(soil)})" for text in unknown_settings(soil, _KNOWN))
        with naming(tr("soil '{0}'").format(soil_name(soil))):
            return self._strength(soil, soil_name(soil))

    def _strength(self, soil: Document, name: str) -> Cells:
        above, below = (soil[f"ShearStrengthModelType{side}PhreaticLevel"] for side in ("Above", "Below"))
        drained = [model for model in (below, above) if model in _DRAINED_MODELS]
        if above == below == _SU:
            model = UNDRAINED
        elif below == _SU and drained:
            model = SHANSEP
        else:
            model = DRAINED
            if above != below or not drained:
                self.unsupported.append(tr("the strength model {0} of {1}").format(f"{above} / {below}", name))
        cells: Cells = {"soil_name": name, "soil_model": model, "drained_limit": 0}
        if model != UNDRAINED:
            drained_model = drained[0] if drained else _DRAINED_MODELS[1]
            values = soil.get(f"{drained_model}ShearStrengthModel") or soil
            cells.update(self._values(soil, values, cohesion="Cohesion", phi="FrictionAngle"))
            if drained_model != _CLASSIC:
                cells["dilatancy"] = self._values(soil, values, dilatancy="Dilatancy")["dilatancy"]
                if self._means and _is_stochastic(soil, values, "Dilatancy"):
                    self.unsupported.append(tr("the spread of the dilatancy of {0}").format(name))
        if model != DRAINED:
            values = soil.get("SuShearStrengthModel") or soil
            cells.update(
                self._values(soil, values, su_ratio="ShearStrengthRatio", su_exponent="StrengthIncreaseExponent")
            )
        return cells

    def states(self, stage: Stage, last: Stage) -> dict[str, Cells]:
        """pop or ocr by layer of `last`, from the states of `stage`. A state point goes before a state line."""
        from_points: dict[str | None, list[Cells]] = {}
        for state in items(stage.states, "StatePoints"):
            x, z = number(state["Point"], "X"), number(state["Point"], "Z")
            from_points.setdefault(last.at(x, z)[0], []).append(self._state(stage, state, state["Stress"], x, z))
        from_lines: dict[str | None, list[Cells]] = {}
        for layer, cells in self._along_lines(stage, last):
            from_lines.setdefault(layer, []).append(cells)
        states = {}
        for layer, found in {**from_lines, **from_points}.items():
            if layer is None:
                continue
            pops = [cells for cells in found if "pop" in cells]
            if 0 < len(pops) < len(found):
                self.unsupported.append(tr("both POP and OCR in one layer"))
            states[layer] = min(pops or found, key=lambda cells: tuple(cells.values()))
            if any(cells != states[layer] for cells in found):
                self.remarks.append(tr("Where the state varies within a layer, the lowest is taken."))
        return states

    def _along_lines(self, stage: Stage, last: Stage) -> Iterator[tuple[str | None, Cells]]:
        for state_line in items(stage.states, "StateLines"):
            line = points(state_line)
            line = line[np.argsort(line[:, 0], kind="stable")]
            for side, offset in (("Above", _BESIDE), ("Below", -_BESIDE)):
                layers = {last.at(x, z + offset)[0] for x, z in (line[1:] + line[:-1]) / 2}
                for state in items(state_line, "Values"):
                    x = number(state, "X")
                    cells = self._state(stage, state, state[side], x, float(height(line, x)))
                    yield from ((layer, cells) for layer in layers)

    def _state(self, stage: Stage, state: Document, stress: Document, x: float, z: float) -> Cells:
        if stress["StateType"] == "Ocr":
            return {"ocr": number(stress, "Ocr")}
        if stress["StateType"] == "YieldStress":
            return {"pop": round(max(number(stress, "YieldStress") - stage.at(x, z)[1], 0), 2)}
        return self._values(state, stress, pop="Pop")

    def _values(self, entry: Document, values: Document, **keys: str) -> Cells:
        cells: Cells = {}
        for field, key in keys.items():
            stochastic = _is_stochastic(entry, values, key)
            if stochastic and self._means:
                self.took_means = True
                parameter = values[f"{key}StochasticParameter"]
                cells[field], cells[f"sd_{field}"] = number(parameter, "Mean"), number(parameter, "StandardDeviation")
                if any(on for name, on in values.items() if name.endswith("Correlated") and key in name):
                    cells["correlated"] = 1
            else:
                cells[field] = number(values, key)
                if stochastic:
                    self.remarks.append(tr("The file also holds means and spreads; VALUES imports those."))
        return cells


def _is_stochastic(entry: Document, values: Document, key: str) -> bool:
    return bool(entry.get("IsProbabilistic") and (values.get(f"{key}StochasticParameter") or {}).get("IsProbabilistic"))
