"""How a result came about, for the review panel and the report."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Step(NamedTuple):
    """One line of a calculation. Its text is in the user's language."""

    label: str
    formula: str  # in symbols, such as "L / H"; may be empty
    numbers: str  # the same with the object's numbers, such as "102 / 2"; may be empty
    value: float | str
    unit: str = ""
    source: str = ""  # as `Publication.cite` gives it
    depth: int = 0  # for a fault tree: how far below the top event


@dataclass
class Trace:
    """What a method tells about one object when it is asked to explain itself."""

    steps: list[Step] = field(default_factory=list)
    read: set[str] = field(default_factory=set)  # the inputs that the calculation looked at
    site: Any = None  # the Site of its loads
    fragility: Any = None  # outside levels, and the chance of failure at each
