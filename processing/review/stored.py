"""The results that a feature holds."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsApplication, QgsFeature, QgsFields

from ...core.assessment import verdicts
from ...core.errors import InputError
from ..base.assessing import AssessingAlgorithm
from ..reading.sources import plain
from ..writing.fields import result_index
from ..writing.recipe import Recipe, recipe_result, unknown_recipe
from .judgements import Judgement, judgement_results

# Sampling differs a little between versions of scipy. By the end of a field's name: relative and absolute tolerance.
_TOLERANCES = {
    "_pf": (0.1, 2e-15),
    "_high": (0.1, 2e-15),
    "_p_closing": (0.1, 2e-15),
    "_beta": (0.0, 0.02),
    "": (2e-3, 2e-15),
}
_ROUNDING = (1e-8, 2e-15)  # a shapefile keeps fifteen decimals


@dataclass(frozen=True)
class Stored:
    """One mechanism's result on one feature. Without a `recipe`, `problem` says why it cannot be traced."""

    algorithm: AssessingAlgorithm
    results: Mapping[str, Any]
    recipe: Recipe | None
    problem: str
    judgement: Judgement | None

    @property
    def prefix(self) -> str:
        return self.algorithm.METHOD.prefix

    @property
    def verdict(self) -> str:
        return str(self.results[self.algorithm.METHOD.results[0].name])

    @property
    def usage(self) -> float:
        return verdicts.usage(self.prefix, self.results)

    def rank(self) -> tuple[int, float]:
        """Sorts the worst first. A verdict that is not known counts as invalid."""
        verdict = self.verdict if self.verdict in verdicts.LABELS else verdicts.INVALID
        return list(verdicts.LABELS).index(verdict), 0 if math.isnan(self.usage) else -self.usage

    def agrees_with(self, computed: Mapping[str, Any]) -> bool:
        """Notes are not compared, since they depend on the language."""
        note = self.algorithm.METHOD.results[-1].name
        return all(_same(v, computed[name], *_tolerance(name)) for name, v in self.results.items() if name != note)

    def equals(self, computed: Mapping[str, Any]) -> bool:
        """To the digit, and with the same note."""
        return all(_same(value, computed[name], *_ROUNDING) for name, value in self.results.items())


def assessing_algorithms() -> list[AssessingAlgorithm]:
    """The provider's own, by name."""
    provider = QgsApplication.processingRegistry().providerById("keringtoets")
    return sorted((one for one in provider.algorithms() if isinstance(one, AssessingAlgorithm)), key=lambda a: a.ID)


def reviewed_in(fields: QgsFields) -> list[AssessingAlgorithm]:
    """The algorithms whose results these fields can hold."""
    found = (one for one in assessing_algorithms() if one.is_reviewed())
    return [one for one in found if result_index(fields, one.METHOD.results[0].name) >= 0]


class ResultFields:
    """Where a layer keeps the results of which algorithm."""

    def __init__(self, fields: QgsFields) -> None:
        self._algorithms: dict[str, dict[str, AssessingAlgorithm]] = {}
        self._index: dict[str, int] = {}
        for found in reviewed_in(fields):
            self._algorithms.setdefault(found.METHOD.prefix, {})[found.name()] = found.create()
            for result in (*found.writes(), *judgement_results(found.METHOD.prefix)):
                self._index[result.name] = result_index(fields, result.name)

    @property
    def has_results(self) -> bool:
        return bool(self._algorithms)

    @property
    def algorithms(self) -> list[AssessingAlgorithm]:
        return [algorithm for by_name in self._algorithms.values() for algorithm in by_name.values()]

    def of(self, feature: QgsFeature) -> list[Stored]:
        """The worst first. Mechanisms for which the feature was not assessed are left out."""
        attributes = feature.attributes()
        cells = {name: plain(attributes[index]) for name, index in self._index.items() if index >= 0}
        found = []
        for prefix, algorithms in self._algorithms.items():
            algorithm, recipe, problem = next(iter(algorithms.values())), None, ""
            if not cells[algorithm.METHOD.results[0].name]:
                continue
            try:
                parsed = Recipe.parse(cells.get(recipe_result(prefix).name))
                if parsed.algorithm not in algorithms:
                    raise unknown_recipe()
                algorithm, recipe = algorithms[parsed.algorithm], parsed
            except InputError as error:
                problem = str(error)
            results = {r.name: cells[r.name] for r in algorithm.METHOD.results if r.name in cells}
            found.append(Stored(algorithm, results, recipe, problem, Judgement.read(prefix, cells)))
        return sorted(found, key=Stored.rank)


def _tolerance(name: str) -> tuple[float, float]:
    return next(tolerance for end, tolerance in _TOLERANCES.items() if name.endswith(end))


def _same(stored: Any, computed: Any, relative: float, absolute: float) -> bool:
    if isinstance(computed, str):
        text = str(stored or "")
        return text == computed or (text.endswith("...") and computed.startswith(text[:-3]))
    if stored is None or not math.isfinite(computed):
        return stored is None and not math.isfinite(computed)
    try:
        return math.isclose(float(stored), computed, rel_tol=relative, abs_tol=absolute)
    except (TypeError, ValueError):
        return False
