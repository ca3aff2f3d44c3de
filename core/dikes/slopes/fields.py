"""The fields of one cross-section as numbers and lines, checked against its surface."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...inputs.declarations import Input
from ...inputs.lines import Line, LineInput, RowsInput, parse_line
from ...inputs.objects import Objects
from ...text import N_, tr
from . import inputs
from .planes.family import LEAST_REACH

BESIDE = N_("{0} lies beside the surface; expected the same x for both.")


class Fields:
    """`drawn` is the surface as it was given, and `surface` the same with a rising x."""

    def __init__(self, objects: Objects, row: int) -> None:
        self.objects, self.row = objects, row
        self.drawn = parse_line(objects[inputs.SURFACE][row])
        self.surface = _rising(self.drawn)

    def __getitem__(self, item: Input) -> Any:
        return self.objects[item][self.row]

    def zone(self, item: RowsInput) -> tuple[float, float] | None:
        rows = self.rows(item)
        if len(rows) > 1:
            raise InputError(tr("{0} holds {1} ranges; expected one.").format(item.named(), len(rows)))
        return (min(rows[0]), max(rows[0])) if rows else None

    def has(self, *items: Input) -> bool:
        return bool(self.objects.given(*items)[self.row])

    def number(self, item: Input) -> float | None:
        value = float(self[item])
        return None if np.isnan(value) else value

    def rows(self, item: RowsInput) -> list[list[float]]:
        rows = item.rows(self[item])
        x = rows[:, [name.startswith("x") for name, _, _ in item.columns]]
        start, end = self.surface[0, 0] - LEAST_REACH, self.surface[-1, 0] + LEAST_REACH
        if np.any((x.max(axis=1) < start) | (x.min(axis=1) > end)):
            raise InputError(tr(BESIDE).format(item.named()))
        return list(rows.tolist())

    def line(self, item: LineInput) -> Line | None:
        text = self[item]
        return self.placed(parse_line(text), item) if text else None

    def placed(self, line: Line, item: Input) -> Line:
        line = _rising(line)
        if len(line) > 1 and (line[0, 0] > self.surface[-1, 0] or line[-1, 0] < self.surface[0, 0]):
            raise InputError(tr(BESIDE).format(item.named()))
        return line


def _rising(line: Line) -> Line:
    return line[::-1] if line[-1, 0] < line[0, 0] else line
