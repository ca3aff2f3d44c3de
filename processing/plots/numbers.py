"""Numbers as they are shown, in figures and in text."""

from __future__ import annotations

import math

from ...core.inputs.declarations import PER_YEAR
from ...core.text import one_in, tr


def number(value: object, unit: str = "", digits: int = 3) -> str:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return ""
    if isinstance(value, float):
        if 10 ** (digits - 1) <= abs(value) < 1e10:
            value = f"{value:.0f}"
        elif 0 < abs(value) < 1e-3:
            mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
            value = f"{float(mantissa):g}e{int(exponent)}"
        else:
            value = f"{value:.{digits}g}"
    return f"{value} {tr('per year') if is_yearly(unit) else tr(unit)}".strip() if value != "" else ""


def is_yearly(unit: str) -> bool:
    return unit in (PER_YEAR, tr(PER_YEAR))


def probability(value: object, unit: str = "") -> str:
    """Such as 4.72e-5 per year (1/21,200). Below one in a billion the second form no longer helps."""
    odds = odds_of(value)
    return f"{number(value, unit)} ({odds})" if odds else number(value, unit)


def odds_of(value: object) -> str:
    return one_in(value) if isinstance(value, float) and value >= 1e-9 else ""
