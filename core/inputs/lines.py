"""Lines in a cross-section, and other lists of numbers that are typed as `a b; a b; ...`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError
from ..tables.cells import tidy
from ..text import tr
from .declarations import Input

Line = Array  # of shape (points, 2): x and z. It runs on horizontally past its ends, so one point is a level.

X_RANGE = (-1e6, 1e6)  # m: any origin will do
Z_RANGE = (-100.0, 150.0)  # m+NAP: deep borings fit, most levels in centimetres do not
LONGEST_LINE = 5000.0  # m
SHAPEFILE_TEXT = 254  # characters, after which a shapefile cuts text off

_WRITTEN = r"-?[0-9]+(?:\.[0-9]+)?"
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?", re.ASCII)


def level_line(level: float) -> Line:
    return np.array([[0.0, level]])


def height(line: Line, x: ArrayLike) -> Array:
    """The level of a line whose x does not fall."""
    return np.asarray(np.interp(np.asarray(x), line[:, 0], line[:, 1]))


def mirror(line: Line) -> Line:
    """The line with x turned into -x, in rising order again."""
    return np.asarray(line[::-1] * [-1, 1])


def highest(line: Line, other: Line) -> Line:
    """The higher of two lines at every x. Only `line` may have sheer steps."""
    x = np.setdiff1d(other[:, 0], line[:, 0])
    points = np.vstack([line, np.column_stack([x, height(line, x)])])
    points = points[np.argsort(points[:, 0], kind="stable")]
    above = points[:, 1] - height(other, points[:, 0])
    at = np.flatnonzero(above[1:] * above[:-1] < 0)
    crossings = points[at] + (points[at + 1] - points[at]) * (above[at] / (above[at] - above[at + 1]))[:, None]
    points[:, 1] -= np.minimum(above, 0)
    return np.insert(points, at + 1, crossings, axis=0)


def _check_whole(text: str) -> None:
    if len(text) == SHAPEFILE_TEXT and not text.endswith(";"):
        raise InputError(tr("it has 254 characters, so a shapefile may have cut it off; if it is whole, end it with ;"))


def parse_rows(text: str, width: int) -> Array:
    """Groups of `width` numbers. A semicolon or a new line ends a group; a comma may be the decimal sign."""
    _check_whole(text)
    if re.fullmatch(rf"(?:(?:{_WRITTEN} ){{{width - 1}}}{_WRITTEN}(?:; |;?\Z))+", text):  # as `format_rows` writes it
        return np.array(list(map(float, text.replace(";", "").split()))).reshape(-1, width)
    rows = []
    for group in filter(None, (tidy(part).strip("(), ") for part in re.split(r"[;\r\n)]", text))):
        words = re.split(r" ?, | ", group)
        if len(words) == 1 and width > 1:
            words = group.split(",")
        if len(words) != width or not all(map(_NUMBER.fullmatch, words)):
            raise InputError(tr("expected {0} numbers between semicolons, but found '{1}'").format(width, group[:40]))
        rows.append([float(word.replace(",", ".")) for word in words])
    return np.array(rows).reshape(-1, width)


def format_rows(rows: Iterable[Iterable[float]]) -> str:
    """The text that `parse_rows` reads, to a tenth of a millimetre."""
    text = "; ".join(" ".join(f"{round(float(number), 4) + 0.0:.12g}" for number in row) for row in rows)
    return text + ";" if len(text) == SHAPEFILE_TEXT else text


format_line = format_rows


def parse_line(text: str) -> Line:
    """The points of `x z; x z; ...` in the order given, or of a single level. x may rise or fall, but not both."""
    is_level = ";" not in text and _NUMBER.fullmatch(tidy(text))
    line = level_line(float(tidy(text).replace(",", "."))) if is_level else parse_rows(text, 2)
    if not len(line):
        raise InputError(tr("it holds no points"))
    _check_range(line[:, 0], "x", *X_RANGE)
    _check_range(line[:, 1], "z", *Z_RANGE)
    advances = np.diff(line[:, 0])
    backwards = advances * (1 if line[-1, 0] >= line[0, 0] else -1) < 0
    if backwards.any():
        text = tr("it turns back after x = {0:g}; expected points in order, from outside to inside")
        raise InputError(text.format(line[backwards.argmax(), 0]))
    if np.ptp(line[:, 0]) > LONGEST_LINE:
        raise InputError(tr("it is {0:g} m long; expected distances in metres").format(np.ptp(line[:, 0])))
    return line


def _check_range(numbers: Array, name: str, low: float, high: float) -> None:
    outside = (numbers < low) | (numbers > high)
    if outside.any():
        text = tr("it has {0} = {1:g}; expected a number from {2:g} to {3:g}")
        raise InputError(text.format(name, numbers[outside][0], low, high))


@dataclass(frozen=True, eq=False)
class LineInput(Input):
    """A line, or a level unless it must be `sloping`. It is held as text, for `parse_line`."""

    sloping: bool = False

    def parse(self, cell: object) -> str:
        line = parse_line(str(cell))
        if self.sloping and np.ptp(line[:, 0]) == 0:
            raise self._refusal()
        return format_line(line if len(line) > 1 else line[:, 1:])

    def expected(self) -> str:
        return tr("points as 'x z; x z; ...'") if self.sloping else tr("a level, or points as 'x z; x z; ...'")


@dataclass(frozen=True, eq=False)
class RowsInput(Input):
    """Groups of numbers, each with the name and range that `columns` gives. It is held as text, for `rows`."""

    columns: tuple[tuple[str, float, float], ...] = ()

    def rows(self, text: str) -> Array:
        return parse_rows(text, len(self.columns))

    def parse(self, cell: object) -> str:
        rows = self.rows(str(cell))
        if not len(rows):
            raise self._refusal()
        for numbers, column in zip(rows.T, self.columns):
            _check_range(numbers, *column)
        return format_rows(rows)

    def expected(self) -> str:
        return tr("numbers as '{0}; ...'").format(" ".join(name for name, _, _ in self.columns))


def format_named_lines(lines: Iterable[tuple[str, Line]]) -> str:
    text = " | ".join(f"{name}: {format_rows(line)}" for name, line in lines)
    return text + ";" if len(text) == SHAPEFILE_TEXT else text


@dataclass(frozen=True, eq=False)
class NamedLinesInput(Input):
    """Lines as `name: x z; x z | name: ...`. It is held as text, for `lines`."""

    def lines(self, text: str) -> list[tuple[str, Line]]:
        _check_whole(text)
        parts = [part.partition(":") for part in text.split("|") if part.strip()]
        if not all(name.strip() and colon for name, colon, _ in parts):
            raise self._refusal()
        return [(name.strip().lower(), parse_line(line.ljust(SHAPEFILE_TEXT + 1))) for name, _, line in parts]

    def parse(self, cell: object) -> str:
        return format_named_lines(self.lines(str(cell)))

    def expected(self) -> str:
        return tr("lines as 'name: x z; x z | name: ...'")


def in_order(points: Array) -> Line:
    """By rising x. Points with the same x keep their order."""
    return np.asarray(points[np.argsort(points[:, 0], kind="stable")])
