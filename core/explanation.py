"""How a result came about, for the review panel and the report."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

AND, OR, BASIC = "and", "or", "basic"  # gates: the product of its causes, their sum, and an event without causes


class Step(NamedTuple):
    """One line of a calculation. Its text is in the user's language."""

    label: str
    formula: str  # in symbols, such as "L / H"; may be empty
    numbers: str  # the same with the object's numbers, such as "102 / 2"; may be empty
    value: float | str
    unit: str = ""
    source: str = ""  # as `Publication.cite` gives it
    depth: int = 0  # it belongs to the nearest step above it that is less deep
    gate: str = ""  # for an event of the fault tree: how its value follows from the events that belong to it


@dataclass
class Trace:
    """What a method tells about one object when it is asked to explain itself."""

    steps: list[Step] = field(default_factory=list)
    read: set[str] = field(default_factory=set)  # the inputs that the calculation looked at
    titles: dict[str, str] = field(default_factory=dict)  # of all inputs, by name
    site: Any = None  # the Site of its loads
    fragility: Any = None  # outside levels, and the chance of failure at each
