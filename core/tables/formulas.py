"""Text that a spreadsheet would take for a formula. An apostrophe in front keeps it text."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*\s*[=@+-]")
# Numbers, lists of them, a dash for nothing, and the classes from +III to -III.
_HARMLESS = re.compile(r"\s*[+-](I{1,3})?|\s*[+-]?[\d.,]+([eE][+-]?\d+)?([\s;]+[+-]?[\d.,]+([eE][+-]?\d+)?)*[\s;]*")


def kept_as_text(cell: object) -> object:
    return f"'{cell}" if isinstance(cell, str) and _is_formula(cell) else cell


def as_typed(cell: object) -> object:
    """The reverse of `kept_as_text`."""
    return cell[1:] if isinstance(cell, str) and cell.startswith("'") and _is_formula(cell[1:]) else cell


def _is_formula(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _HARMLESS.fullmatch(text)
