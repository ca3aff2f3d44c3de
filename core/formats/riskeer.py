"""Riskeer's parameter file for structures: a row for each structure and quantity."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Union

from ..inputs.declarations import Input
from ..inputs.water import INNER_LEVEL
from ..loads.floods import ORIENTATION
from ..structures import inputs as kw
from ..structures.closure import left_open
from ..structures.strength import inputs as strength
from ..structures.wall_loads import inputs as wall

COLUMNS = (
    "Identificatie",
    "Kunstwerken.identificatie",
    "AlfanumeriekeWaarde",
    "NumeriekeWaarde",
    "Standaardafwijking.variatie",
    "Boolean",
)
OWN_PREFIX = "KERINGTOETS_"  # of the rows that carry the inputs for which Riskeer has no key

Value = Union[str, float]
Structure = dict[str, Value]  # by field name


@dataclass(frozen=True)
class Mechanism:
    """`inputs` are in the order of Riskeer's keys, which are `prefix` and a number from 1."""

    prefix: str
    inputs: tuple[Input, ...]

    @property
    def keys(self) -> dict[str, Input]:
        return {f"{self.prefix}{number}": item for number, item in enumerate(self.inputs, 1)}


# fmt: off
MECHANISMS = {
    "closure": Mechanism("KW_BETSLUIT", (
        kw.BASIN_AREA, kw.BASIN_RISE, ORIENTATION, kw.WIDTH, kw.OPEN_CREST,
        INNER_LEVEL, kw.SILL_LEVEL, kw.FLOW_AREA, kw.Q_CRIT, kw.BED_WIDTH,
        left_open.P_OPEN, left_open.P_CLOSING, kw.OPENINGS, left_open.P_REPAIR, kw.INFLOW_MODEL,
    )),
    "height": Mechanism("KW_HOOGTE", (
        ORIENTATION, kw.CREST_LEVEL, kw.BED_WIDTH, kw.Q_CRIT, kw.WIDTH,
        kw.P_EROSION, kw.BASIN_AREA, kw.BASIN_RISE,
    )),
    "strength": Mechanism("KW_STERSTAB", (
        ORIENTATION, kw.BASIN_AREA, kw.BASIN_RISE, kw.WIDTH, INNER_LEVEL,
        kw.SILL_LEVEL, kw.Q_CRIT, kw.BED_WIDTH, strength.RESISTANCE, strength.QUAD_RESISTANCE,
        wall.BERM_WIDTH, wall.FAILURE_INNER_LEVEL, wall.MEMBER_LEVEL, kw.CREST_LEVEL, wall.TOE_HEIGHT,
        left_open.P_REPAIR, strength.COLLISION_ENERGY, strength.SHIP_MASS, strength.SHIP_SPEED, strength.LOCKAGES,
        strength.P_SECOND_GATE, strength.CLOSABLE_VELOCITY, strength.STABILITY, strength.QUAD_STABILITY, kw.FLOW_AREA,
        kw.INFLOW_MODEL,
    )),
}
# fmt: on


def escaped(text: str) -> str:
    """Riskeer splits a line at every semicolon, and a spreadsheet takes text after an apostrophe as it is."""
    return "'" + re.sub(r'[%;"\n\r]', lambda sign: f"%{ord(sign[0]):02X}", text)


def unescaped(cell: object) -> object:
    if not str(cell).startswith("'"):
        return cell
    return re.sub(r"%([0-9A-F]{2})", lambda code: chr(int(code[1], 16)), str(cell)[1:])
