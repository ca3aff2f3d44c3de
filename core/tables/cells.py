"""Single cells: missing values, numbers, norms and yes/no, as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from numbers import Real
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text import tr

NO_DATA_NUMBERS = (-999.0, -9999.0, -99999.0)
_NO_DATA_TEXT = re.compile(r"|-|\u2014|nan|<?null>?|n\. ?v\. ?t\.?|nvt\.?|#?n/?[ab]|n\.[ab]\.|-9{3,5}([.,]0*)?")
_UNKNOWN = frozenset(("onbekend", "niet bekend", "nog onbekend", "n.t.b.", "ntb", "unknown", "none", "?"))
_LONGEST_NUMBER = 100  # characters
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII)
_WITHOUT_NUMBERS = dict.fromkeys(map(ord, "0123456789+-.eEna"))  # with the letters of nan
_THREE_DECIMALS = re.compile(r"\....\n")
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,2}(?P<mark>[., '])\d{3}((?P=mark)\d{3})*)((?!(?P=mark))[.,](?P<decimals>\d+))?",
    re.ASCII,
)
_ONE_IN = re.compile(r"1 ?(?::|/|op|in) ?(.+)")
_PER_YEAR = re.compile(r" ?((per|/) ?)?(jaar|jr|years?|yr)$")
_FLAGS = {
    **dict.fromkeys(("true", "t", "yes", "y", "ja", "j", "waar"), True),
    **dict.fromkeys(("false", "f", "no", "n", "nee", "onwaar"), False),
}
_PLAIN_SIGNS = {
    **dict.fromkeys(map(ord, "\u2212\u2013\u2010\u2011"), "-"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff\0"), ""),
    ord("\u2019"): "'",
}


class AmbiguousNumber(InputError):
    """A number such as "2.500", whose mark may be a decimal sign or a thousands separator."""

    def __init__(self, text: str, decimal: float, grouped: float) -> None:
        message = tr("it can mean {0:g} or {1:g}; write it without a thousands separator")
        super().__init__(message.format(decimal, grouped))
        self.text, self.decimal, self.grouped = text, decimal, grouped

    def settled(self, neighbours: Iterable[tuple[str, float]], implied: str = "") -> float:
        """The reading on which the number's own form and the rest of its row agree. Raises itself if they do not.

        `neighbours` are the texts and values of the row's other numbers; `implied` is the decimal mark of its format.
        A last zero suggests thousands, as in 400.000, and any other last digit decimals, as in 9.485.
        """
        mark, round_figure = self.text[-4], self.text.endswith("0")
        decimals, groups, fractions = set(), set(), []
        for written, value in neighbours:
            text = tidy(written)
            grouped = _GROUPED.fullmatch(text)
            if grouped and value == _readings(text)[-1]:
                groups.add(grouped["mark"])
                text = text.replace(grouped["mark"], "")
            if found := re.search(r"([.,])(\d*)(e?)", text):
                decimals.add(found[1])
                fractions += [] if found[3] else [found[2]]
        decimals = decimals or set(implied) - groups
        padded = all(len(digits) == 3 for digits in fractions) and any(digits.endswith("0") for digits in fractions)
        if decimals == {mark} and mark not in groups and (padded or not round_figure):
            return self.decimal
        if mark not in decimals and (mark in groups or (decimals and round_figure)):
            return self.grouped
        raise self


def tidy(cell: object) -> str:
    """A cell as lower-case text, with plain signs and digits, and single spaces."""
    text = str(cell)
    if not text.isascii() or "\0" in text:
        # Only full-width forms are folded: the 2 of "10²" is no digit of the number.
        text = re.sub(r"[\uff01-\uff5e]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)
        text = text.translate(_PLAIN_SIGNS)
    return " ".join(text.lower().split())


def says_unknown(cell: object) -> bool:
    """Whether a cell says in words that its value is not known."""
    return isinstance(cell, str) and tidy(cell) in _UNKNOWN


def is_missing(cell: object) -> bool:
    """Whether a cell is empty or holds a no-data marker."""
    if cell is None:
        return True
    if isinstance(cell, (float, int)):
        return cell != cell or cell in NO_DATA_NUMBERS
    return _NO_DATA_TEXT.fullmatch(tidy(cell)) is not None


def _readings(text: str) -> list[float]:
    """What `text` can mean: first with its mark as a decimal sign, then as a thousands separator."""
    readings: list[float] = []
    if len(text) > _LONGEST_NUMBER:
        return readings
    if _PLAIN.fullmatch(text):
        readings.append(float(text.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(text):
        readings.append(float(f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped['decimals'] or 0}"))
    return readings


def is_number(cell: object) -> bool:
    """Whether a cell is written as a number, ambiguous or not."""
    return bool(_readings(tidy(cell)))


def parse_number(cell: object, possible: Callable[[float], bool] = math.isfinite) -> float:
    """The number in a cell, or NaN if it holds none that is `possible`.

    "2.500" is two and a half or 2500. It is read only if just one of the two is possible.
    """
    readings = [float(cell)] if isinstance(cell, Real) and not isinstance(cell, bool) else _readings(tidy(cell))
    readings = [number for number in readings if math.isfinite(number) and possible(number)]
    if len(readings) > 1:
        raise AmbiguousNumber(tidy(cell), *readings)
    return readings[0] if readings else math.nan


def plain_numbers(cells: Sequence[Any]) -> tuple[Array, Array]:
    """For a whole column: the numbers that are stored or written plainly, and what each would be if its mark
    separated thousands. Both are NaN where that does not apply, and for every cell that takes a closer look.
    """
    numbers, grouped = np.full((2, len(cells)), np.nan)
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {float, int}:
        with suppress(OverflowError):
            numbers = np.array(cells, dtype=float)
    elif kinds == {str}:
        texts = ["nan" if cell is None else cell.replace(",", ".") for cell in cells]
        numbers = _floats(texts)
        if _THREE_DECIMALS.search("\n".join([*texts, ""])):
            grouped = np.where([text[-4:-3] == "." and text[0] != "0" for text in texts], 1000 * numbers, np.nan)
    return np.where(np.isin(numbers, NO_DATA_NUMBERS) | np.isinf(numbers), np.nan, numbers), grouped


def _floats(texts: Sequence[str]) -> Array:
    """NaN for a text that is no plain number. Python reads more than those, such as 1_000."""
    if max(map(len, texts)) <= _LONGEST_NUMBER and not "".join(texts).translate(_WITHOUT_NUMBERS):
        with suppress(ValueError):
            return np.array(list(map(float, texts)))
    return np.array([float(t) if len(t) <= _LONGEST_NUMBER and _PLAIN.fullmatch(t.lower()) else np.nan for t in texts])


def parse_norm(cell: object) -> float:
    """A norm as a yearly probability, from 3000, 1:3000, 1/3.000 per jaar or 3,33E-04. NaN if it is none."""
    if isinstance(cell, str):
        text = _PER_YEAR.sub("", tidy(cell))
        one_in = _ONE_IN.fullmatch(text)
        readings = _readings(one_in[1] if one_in else text)
        # Return periods are whole numbers, so the mark in "30.000" separates thousands.
        number = readings[-1] if readings else math.nan
        # No norm is 2125 years, but a spreadsheet that takes 1:3000 for a time stores 2.125.
        if (one_in and number <= 1) or (not one_in and len(readings) > 1 and number % 10):
            return math.nan
    else:
        number = parse_number(cell)
    if number < 0 or number == 1 or math.isinf(number):
        return math.nan
    return 1 / number if number > 1 else number


def parse_flag(cell: object) -> bool | None:
    """Yes or no, in English, Dutch or digits. None if it is neither."""
    text = tidy(cell)
    return bool(_readings(text)[0]) if _readings(text) in ([0], [1]) else _FLAGS.get(text)
