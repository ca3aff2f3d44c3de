"""Single cells: missing values, numbers, norms and yes/no, as people type them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from numbers import Real

from ..errors import InputError
from ..text import tr

NO_DATA_NUMBERS = (-999.0, -9999.0, -99999.0)
_NO_DATA_TEXT = re.compile(r"|-|nan|null|n\.?v\.?t\.?|#?n/?[ab]|n\.[ab]\.|-9{3,5}([.,]0*)?")
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,2}(?P<mark>[., '])\d{3}((?P=mark)\d{3})*)((?!(?P=mark))[.,](?P<decimals>\d+))?",
    re.ASCII,
)
_ONE_IN = re.compile(r"1 ?(?::|/|op|in) ?(.+)")
_PER_YEAR = re.compile(r" ?((per|/) ?)?(jaar|jr|years?|yr)$")
_FLAGS = {
    **dict.fromkeys(("1", "1.0", "1,0", "true", "t", "yes", "y", "ja", "j", "waar"), True),
    **dict.fromkeys(("0", "0.0", "0,0", "false", "f", "no", "n", "nee", "onwaar"), False),
}


def tidy(cell: object) -> str:
    """A cell as lower-case text, with plain minus signs and single spaces."""
    return " ".join(str(cell).replace("\u2212", "-").lower().split())


def is_missing(cell: object) -> bool:
    """Whether a cell is empty or holds a no-data marker."""
    if cell is None:
        return True
    if isinstance(cell, (float, int)):
        return cell != cell or cell in NO_DATA_NUMBERS
    return _NO_DATA_TEXT.fullmatch(tidy(cell)) is not None


def _readings(text: str) -> list[float]:
    """What `text` can mean: first with its mark as a decimal sign, then as a thousands separator."""
    readings = []
    if _PLAIN.fullmatch(text):
        readings.append(float(text.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(text):
        readings.append(float(f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped['decimals'] or 0}"))
    return readings


def parse_number(cell: object, possible: Callable[[float], bool] = math.isfinite) -> float:
    """The number in a cell, or NaN if it holds none that is `possible`.

    "2.500" is two and a half or 2500. It is read only if just one of the two is possible.
    """
    readings = [float(cell)] if isinstance(cell, Real) and not isinstance(cell, bool) else _readings(tidy(cell))
    readings = [number for number in readings if math.isfinite(number) and possible(number)]
    if len(readings) > 1:
        raise InputError(tr("it can mean {0:g} or {1:g}; write it without a thousands separator").format(*readings))
    return readings[0] if readings else math.nan


def parse_norm(cell: object) -> float:
    """A norm as a yearly probability, from 3000, 1:3000, 1/3.000 per jaar or 3,33E-04. NaN if it is none."""
    if isinstance(cell, str):
        text = _PER_YEAR.sub("", tidy(cell))
        one_in = _ONE_IN.fullmatch(text)
        readings = _readings(one_in[1] if one_in else text)
        # Return periods are whole numbers, so the mark in "30.000" separates thousands.
        number = readings[-1] if readings else math.nan
        if one_in and number <= 1:
            return math.nan
    else:
        number = parse_number(cell)
    if number < 0 or number == 1 or math.isinf(number):
        return math.nan
    return 1 / number if number > 1 else number


def parse_flag(cell: object) -> bool | None:
    """Yes or no, in English, Dutch or digits. None if it is neither."""
    return _FLAGS.get(tidy(cell))
