"""A table from a CSV file or a spreadsheet."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from .delimited import split_text
from .files import Warn, read_text, silent
from .grid import Grid
from .sheets import SHEET_SUFFIXES, read_sheet
from .table import Table

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
TABLE_SUFFIXES = (*TEXT_SUFFIXES, *SHEET_SUFFIXES)


def read_grid(path: Path, known: Collection[str] = (), warn: Warn = silent) -> Grid:
    if path.suffix.lower() in SHEET_SUFFIXES:
        return read_sheet(path, None, known, warn)
    return split_text(read_text(path, warn), str(path), known)


def read_table(path: Path, known: Collection[str] = (), warn: Warn = silent) -> Table:
    """Every cell as text. Field names that are `known` help to find the separator and the header."""
    return read_grid(path, known, warn).table(known, warn)
