"""From the fields of structures to Riskeer's parameter file."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..errors import InputError
from ..inputs.declarations import Choice, Input, Number, Random, with_spreads
from ..inputs.identity import ID, NAME
from ..inputs.objects import Objects
from ..inputs.reading import quoted
from ..structures import inputs as kw
from ..structures.closure import left_open
from ..structures.strength import inputs as strength
from ..structures.wall_loads import inputs as wall
from ..tables.files import Warn
from ..tables.names import location_key
from ..text import tr
from .riskeer import COLUMNS, OWN_PREFIX, Mechanism, Value, escaped

_UNFIT_ID = re.compile(r'^[=+@-]|[;"\n\r]')  # would split the row, or start a formula in a spreadsheet


def parameter_text(objects: Objects, labels: Mapping[int, str], mechanism: Mechanism, warn: Warn) -> str:
    """The file for the objects at the positions in `labels`, which gives their identifiers.

    Defaults and derived chances are written out, since Riskeer has other defaults and derives nothing.
    """
    _check_identifiers(list(labels.values()))
    keyed = with_spreads(mechanism.inputs)
    own = [item for item in objects.inputs if item not in (*keyed, ID, NAME)]
    if left_open.P_CLOSING in keyed:
        everywhere = np.ones(objects.size, dtype=bool)
        left_open.derive_p_open(objects, everywhere)
        left_open.derive_p_closing(objects, objects.given(*left_open.SCORES, left_open.GATE_TYPE))
    if strength.QUAD_RESISTANCE in keyed:
        _move_quadratic_values(objects)
    _warn_of_refusals(objects, labels, keyed, warn)
    lines, lacking = [COLUMNS], {}
    given = {item: objects.given(item) for item in objects.inputs}
    columns = {item: objects[item] for item in objects.inputs}
    for row, label in labels.items():
        for fault in objects.faults[row].values():
            raise InputError(f"{label}: {fault}")
        for key, item in mechanism.keys.items():
            if given[item][row] or item.default is not None:
                lines.append((label, key, *_cells(item, columns[item][row]), *_spread(objects, item, row)))
            else:
                lacking[f"{key} {item.named()}"] = label
        extra = [item for item in own if given[item][row]]
        lines += [(label, OWN_PREFIX + item.name, *_cells(item, columns[item][row]), "", "") for item in extra]
    if lacking:
        warn(tr("Riskeer asks for these too, which some structures lack: {0}.").format(", ".join(lacking)))
    if unread := [item.named() for item in own if given[item][list(labels)].any()]:
        warn(tr("Riskeer has no key for these, so only an import here reads them: {0}.").format(", ".join(unread)))
    return "".join(";".join(line) + "\r\n" for line in lines)


def _move_quadratic_values(objects: Objects) -> None:
    """Here `resistance` follows the load model, but in Riskeer its key is that of the linear one."""
    pairs = ((strength.RESISTANCE, strength.QUAD_RESISTANCE), (strength.STABILITY, strength.QUAD_STABILITY))
    for either, quadratic in pairs:
        moved = (objects[wall.LOAD_MODEL] == wall.QUADRATIC) & ~objects.given(quadratic)
        for source, target in zip((either, *either.spreads), (quadratic, *quadratic.spreads)):
            for columns, blank in ((objects.values, math.nan), (objects.origins, "")):
                columns[target.name][moved] = columns[source.name][moved]
                columns[source.name][moved] = blank


def _warn_of_refusals(objects: Objects, labels: Mapping[int, str], keyed: Sequence[Input], warn: Warn) -> None:
    refused = {}
    if left_open.P_OPEN in keyed:
        refused[tr("Riskeer takes no p_open above 1: {0}.")] = objects[left_open.P_OPEN] > 1
    if strength.RESISTANCE in keyed:
        refused[tr('For strength, Riskeer takes no "Vertical wall" as inflow_model: {0}.')] = (
            objects[kw.INFLOW_MODEL] == kw.WALL
        )
    for text, where in refused.items():
        if names := [label for row, label in labels.items() if where[row]]:
            warn(text.format(", ".join(names)))


def _check_identifiers(identifiers: Sequence[str]) -> None:
    seen = set()
    for identifier in identifiers:
        if _UNFIT_ID.search(identifier):
            text = tr("id is {0}; expected no semicolon, quote or line end in it, and no =, +, - or @ before it.")
            raise InputError(text.format(quoted(identifier)))
        if location_key(identifier) in seen:
            raise InputError(tr("Several structures have the id {0}; expected one.").format(quoted(identifier)))
        seen.add(location_key(identifier))


def _cells(item: Input, value: Value) -> tuple[str, str]:
    """The text column and the number column."""
    if item is kw.INFLOW_MODEL:
        return kw.INFLOW_MODEL.choices[str(value)][0], ""
    if isinstance(value, str):
        return value if isinstance(item, Choice) else escaped(value), ""
    return "", _digits(value)


def _spread(objects: Objects, item: Input, row: int) -> tuple[str, str]:
    if not isinstance(item, Random):
        return ("0", "0") if isinstance(item, Number) else ("", "")
    sd, cv = (objects.values[spread.name][row] for spread in item.spreads)
    if math.isnan(sd) and math.isnan(cv):
        sd, cv = (math.nan if default is None else default for default in (item.sd, item.cv))
    return (_digits(sd), "1") if math.isnan(cv) else (_digits(cv), "0")


def _digits(number: float) -> str:
    """Every digit, in a form that nobody takes for thousands: 9.485 becomes 9.4850."""
    text = repr(float(number)).removesuffix(".0")
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text
