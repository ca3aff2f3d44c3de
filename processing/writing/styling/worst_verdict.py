"""The worst verdict of a feature, as an expression. A field would go stale when one mechanism is run again."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.core import QgsExpression, QgsFields

from ....core.assembly.mechanisms import KNOWN
from ....core.assessment import verdicts
from ....core.tables.names import SHAPEFILE_NAME_LENGTH
from ..fields import result_index
from .map_tips import OTHER_PREFIXES, verdict_prefixes

START = "with_variable('cells', attributes(),"  # of every such expression
_NOT_ASSESSED = ""
_WORST_FIRST = (verdicts.FAIL, verdicts.INVALID, verdicts.UNDECIDED, _NOT_ASSESSED, *verdicts.SETTLED[:2])


def worst_verdict(fields: QgsFields, expected: Sequence[str] = ()) -> str:
    """A mechanism that a feature lacks keeps it from passing, and a verdict that is not known counts as invalid.

    An own judgement can only make it worse. So can a mechanism that reaches the file later, as by `qgis_process`.
    Fields are looked up by name, so that the layer is still drawn after an undo has removed one.
    A mechanism with its prefix in `expected` is lacking too while the layer has no field for it.
    """
    prefixes = list(dict.fromkeys((*verdict_prefixes(fields), *expected)))
    computed = [_spelled(fields, f"{prefix}_verdict") for prefix in prefixes]
    every = dict.fromkeys((*prefixes, *KNOWN, *OTHER_PREFIXES))
    names = [name for prefix in every for name in (f"{prefix}_verdict", f"judged_{prefix}")]
    spellings = [_spelled(fields, name) for name in names]
    if max(map(len, fields.names()), default=0) <= SHAPEFILE_NAME_LENGTH:
        spellings += [name[:SHAPEFILE_NAME_LENGTH] for name in names]
    others = [name for name in dict.fromkeys(spellings) if name not in computed]

    needed = _array(_spelled(fields, f"{prefix}_verdict") for prefix in expected)
    counts = "map_exist(@cells, @element)" + (f" OR array_contains({needed}, @element)" if expected else "")
    found = f"array_filter({_array(computed)}, {counts})"
    found = f"array_foreach({found}, coalesce(@cells[@element], ''))"
    cells = ", ".join(f"@cells[{QgsExpression.quotedString(name)}]" for name in others)
    worse = f"array_cat(@found, array({cells}))"
    cases = [f"WHEN array_contains(@worse, '{verdict}') THEN '{verdict}'" for verdict in _WORST_FIRST[:3]]
    cases.insert(1, f"WHEN NOT array_all({_array(_WORST_FIRST)}, @found) THEN '{verdicts.INVALID}'")
    cases += [f"WHEN array_contains(@found, '{verdict}') THEN '{verdict}'" for verdict in _WORST_FIRST[3:]]
    expression = "CASE\n" + "\n".join(cases) + "\nELSE '' END"
    for name, value in (("worse", worse), ("found", found), ("cells", "attributes()")):
        expression = f"with_variable('{name}', {value},\n{expression})"
    return expression


def _spelled(fields: QgsFields, name: str) -> str:
    index = result_index(fields, name)
    return str(fields.at(index).name()) if index >= 0 else name


def _array(texts: Iterable[str]) -> str:
    return "array(" + ", ".join(map(QgsExpression.quotedString, texts)) + ")"
