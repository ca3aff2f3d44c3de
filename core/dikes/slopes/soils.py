"""From the table SOILS to the layers of each section."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...inputs.identity import ID
from ...inputs.lines import parse_line
from ...inputs.objects import Objects
from ...inputs.reading import read_objects
from ...reliability.variables import variables_of
from ...tables.cells import is_missing
from ...tables.files import Warn, silent
from ...tables.names import code_key, location_key
from ...tables.table import Table
from ...text import tr
from . import soil_inputs as inputs
from .inputs import OWN_SOILS
from .section import DRAINED, SHANSEP, UNDRAINED, Soil

LAYERS = "layers"  # attached to sections: their `Layers`, or None
_MOST_NAMED = 20
_LEAST_PHI = 1.6  # degrees; a smaller angle above zero is in radians, or is a tangent


class Layers(NamedTuple):
    """The soils of one section in table order, and what makes them invalid, unfit for a verdict or worth a note."""

    soils: list[Soil]
    faults: list[str]
    data_problems: list[str]
    default_spreads: list[str]


def attach_soils(objects: Objects, table: Table, warn: Warn = silent) -> None:
    """Give each section the rows of `table` whose `section` is its own `section`, or else its id."""
    by_section = read_soils(table)
    found = objects.attached[LAYERS] = np.full(objects.size, None)
    names = [soils_name(by_section, own, id_) for own, id_ in zip(objects[OWN_SOILS], objects[ID])]
    for row, name in enumerate(names):
        found[row] = layers_of(by_section, name)
    warn_of_unknown_sections(by_section, names, warn)


def soils_name(by_section: dict[str, Layers], own: str, id_: str) -> str:
    """The name under which a section finds its layers: its field `section`, or else its id."""
    return own if own and location_key(own) in by_section else id_


def layers_of(by_section: dict[str, Layers], name: str) -> Layers | None:
    """Rows that name no section hold for all."""
    return by_section.get("") or by_section.get(location_key(name))


def warn_of_unknown_sections(by_section: dict[str, Layers], ids: Iterable[str], warn: Warn) -> None:
    """A typing error in one row would leave its section a layer short."""
    if unknown := sorted(by_section.keys() - {"", *map(location_key, ids)}):
        text = tr("The table SOILS has rows for sections that are not in the layer: {0}.")
        warn(text.format(", ".join(unknown[:_MOST_NAMED])))


def read_soils(table: Table) -> dict[str, Layers]:
    """By section key; under "" if no row names a section."""
    rows = read_objects(table, inputs.SOIL_INPUTS)
    _check(rows)
    variables = variables_of(rows, inputs.SOIL_STRENGTHS, rows.rows())
    columns = {item: rows[item] for item in inputs.SOIL_INPUTS}
    defaulted = {item: ~rows.given(*item.spreads) & (columns[item] > 0) for item in inputs.SOIL_STRENGTHS}
    found: dict[str, Layers] = {}
    keys = []
    for row in rows.rows():
        if all(map(is_missing, table.rows[row])):
            continue
        keys.append(location_key(columns[inputs.SECTION][row]))
        layers = found.setdefault(keys[-1], Layers([], [], [], []))
        name = columns[inputs.SOIL_NAME][row]
        place = f"SOILS, {table.place(row)}" + (f" ({name})" if name else "")
        layers.faults.extend(f"{place}: {text}" for text in rows.faults[row].values())
        if rows.faults[row]:
            continue
        value = {item.name: column[row] for item, column in columns.items()}
        used = {DRAINED: inputs.SOIL_STRENGTHS[:2], UNDRAINED: inputs.SOIL_STRENGTHS[2:]}.get(
            value["soil_model"], inputs.SOIL_STRENGTHS
        )
        layers.default_spreads.extend(item.name for item in used if defaulted[item][row])
        layers.soils.append(
            Soil(
                value["gamma_dry"],
                value["gamma_wet"],
                top=parse_line(value["top"]) if value["top"] else None,
                name=value["soil_name"],
                model=value["soil_model"],
                dilatancy=None if np.isnan(value["dilatancy"]) else value["dilatancy"],
                ocr=value["ocr"],
                consolidation=None if np.isnan(value["consolidation"]) else value["consolidation"],
                drained_limit=value["drained_limit"] == 1,
                group=value["soil_group"].casefold(),
                correlated=value["correlated"] == 1,
                sd={item.name: float(variables[item.name].sd[row]) for item in used},
                **{item.name: value[item.name] for item in used},
            )
        )
    if "" in found and len(found) > 1:
        del found[""]
        for layers in found.values():
            layers.data_problems.append(tr("The table SOILS has rows without a section, which may belong to this one."))
    _doubt_strays(found, keys)
    return found


def _doubt_strays(found: dict[str, Layers], keys: list[str]) -> None:
    """Layers without one at the surface may be those of another section, under a mistyped name.

    That section has nearly the same name, or stands right beside a single such layer. `keys` are those of the rows.
    """
    strays = {key for key, layers in found.items() if all(soil.top is not None for soil in layers.soils)}
    alike = defaultdict(list)
    for key in found:
        alike[code_key(key)].append(key)
    pairs = {(key, other) for other in strays for key in alike[code_key(other)] if key != other}
    for key, other in (*zip(keys, keys[1:]), *zip(keys[1:], keys)):
        if key in found and key not in strays and other in strays and len(found[other].soils) == 1:
            pairs.add((key, other))
    for key, other in sorted(pairs):
        text = tr("The table SOILS has rows for '{0}', which may belong to this section; put their name right.")
        found[key].data_problems.append(text.format(other))


def _check(rows: Objects) -> None:
    rows.fill(inputs.SOIL_MODEL, np.where(rows.given(inputs.SU_RATIO), SHANSEP, DRAINED))
    model, phi = rows[inputs.SOIL_MODEL], rows[inputs.PHI]
    rows.need(inputs.GAMMA_DRY, inputs.GAMMA_WET)
    rows.need(inputs.COHESION, inputs.PHI, where=model != UNDRAINED)
    rows.need(inputs.SU_RATIO, where=model != DRAINED)
    rows.ignore(model == UNDRAINED, (inputs.COHESION, inputs.PHI, inputs.DILATANCY))
    swapped = rows[inputs.GAMMA_DRY] > rows[inputs.GAMMA_WET]
    rows.reject(swapped, inputs.GAMMA_DRY, tr("gamma_dry is above gamma_wet; expected wet soil to be no lighter."))
    radians = (model != UNDRAINED) & (phi > 0) & (phi < _LEAST_PHI)
    rows.reject(radians, inputs.PHI, lambda row: tr("`phi` is {0:g}; expected an angle in degrees.").format(phi[row]))
    both = (rows[inputs.POP] > 0) & (rows[inputs.OCR] > 1)
    rows.reject(both, inputs.OCR, tr("`pop` and `ocr` are both given; expected one of them."))
