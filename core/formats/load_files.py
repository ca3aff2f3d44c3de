"""Finding load curves in files and folders, and what each is of."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..inputs.declarations import Number
from ..tables.files import MEGABYTE, Warn, check_file, check_shape, read_text, silent
from ..tables.names import location_key
from ..tables.opening import TABLE_SUFFIXES, read_grid
from ..text import named, tr
from . import curves
from .curves import CREST, OTHER, Points, variable_named
from .hydra_report import REPORT, HydraReport, read_report

MOST_FILES = 500_000  # looked at in one folder and all below it
MOST_CURVE_BYTES = 5 * MEGABYTE
_HYDRA_NL = re.compile(r"(?:(.+?)[ _-]+)?(hfreq|ffq)(?![a-z]).*", re.IGNORECASE)
_HYDRA_RING = re.compile(r"designtable[ _-]*", re.IGNORECASE)
_YEAR = re.compile(r"19\d\d|2[0-4]\d\d")
_YEAR_IN_NAME = re.compile(r"(?<=.[ _])(?:20[1-9]\d|21\d\d|2200)(?=$|[ _-][a-z]+\d*$)", re.IGNORECASE)
_SUFFIXES = re.compile(r"(?<=.)(?:[ _-]hfreq|[ _](?:20[1-9]\d|21\d\d|2200))+$", re.IGNORECASE)
_CALCULATIONS = "berekeningen"  # <year>/<location>/Berekeningen/<name>/hfreq.txt


class LoadCurve(NamedTuple):
    location: str
    year: int | None
    points: Points
    path: Path


def files_below(folder: Path, check_cancelled: Callable[[], None]) -> list[Path]:
    """The files that may hold a curve or tell of one, in a fixed order."""

    def refuse(error: OSError) -> None:
        raise InputError(tr("{0} cannot be read: {1}").format(error.filename, error.strerror))

    found, count = [], 0
    for parent, folders, names in os.walk(folder, onerror=refuse):
        check_cancelled()
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        if (count := count + len(names) + len(folders)) > MOST_FILES:
            raise InputError(tr("{0} holds more than {1} files, which is the limit.").format(folder, MOST_FILES))
        visible = (name for name in names if not name.startswith((".", "~$")))
        found += [Path(parent, name) for name in visible if name.lower().endswith(TABLE_SUFFIXES)]
    return sorted(found)


@dataclass
class LoadImport:
    """Collects curves. `variable` and `chance` are what the user says of files that do not tell."""

    warn: Warn
    variable: str = ""
    chance: Number | None = None
    root: Path | None = None  # the names of the folders from here down say something about a file
    found: dict[tuple[str, int | None, str], LoadCurve] = field(default_factory=dict)
    places: dict[str, tuple[float, float]] = field(default_factory=dict)
    left_out: dict[str, list[Path]] = field(default_factory=dict)
    rows: int = 0

    def add(self, path: Path) -> None:
        """Take the curve in a file, if it holds one. A broken file raises `InputError`."""
        nl = _HYDRA_NL.fullmatch(path.stem) if path.suffix.lower() == ".txt" else None
        report = self._report(path) if nl else HydraReport()
        location, hint = self._named(path, nl)
        if nl and nl[2].lower() == "ffq":
            variable = CREST
        elif report.variable or hint == CREST:
            variable = report.variable or hint
        else:
            variable = self.variable or hint
        points = None if variable in (CREST, OTHER) else self._points(path, nl is not None)
        if points:
            variable = points.variable or variable or "h"
        if points is None or variable in (CREST, OTHER):
            self.left_out.setdefault(variable if variable in (CREST, OTHER) else "", []).append(path)
            return
        points = curves.in_order(points._replace(variable=variable), str(path), self.warn)
        self._keep(LoadCurve(report.location or location, self._year(path, report), points, path))

    def curves(self) -> list[LoadCurve]:
        """All curves in order, after telling what was left out. Raises `InputError` if there are none."""
        texts = {
            CREST: tr("Left out, since they hold required crest levels and no water levels: {0}."),
            OTHER: tr("Left out, since they hold no water level, wave height or spectral period: {0}."),
            "": tr("Left out, since they hold no single curve (a load table needs no import): {0}."),
        }
        remarks = [
            texts[reason].format(_some([str(path) for path in paths])) for reason, paths in self.left_out.items()
        ]
        if not self.found:
            raise InputError(" ".join([tr("No load curve was found."), *remarks]))
        unplaced = {curve.location for (key, _, _), curve in self.found.items() if key not in self.places}
        if unplaced:
            text = tr("These locations have no coordinates, so a feature must name them in load_location: {0}.")
            remarks.append(text.format(_some(sorted(unplaced))))
        for remark in remarks:
            self.warn(remark)
        return [self.found[key] for key in sorted(self.found, key=lambda key: (key[0], key[1] or 0, key[2]))]

    def _points(self, path: Path, hydra_nl: bool) -> Points | None:
        named_ring = _HYDRA_RING.match(path.stem) is not None
        if not (hydra_nl or named_ring) and path.is_file() and path.stat().st_size > MOST_CURVE_BYTES and self.root:
            return None  # a folder may hold large files of any kind
        check_file(path, MOST_CURVE_BYTES)
        if path.suffix.lower() in (".txt", ".csv"):
            text = read_text(path)
            if hydra_nl:
                return curves.hydra_nl_points(text, str(path), self.warn)
            if named_ring or curves.is_design_table(text):
                return curves.hydra_ring_points(text, str(path), self.warn)
            if self.root and path.suffix.lower() == ".txt" and not self.chance:
                return self._headed_text(path)
        return curves.two_column_points(read_grid(path, curves.HEADINGS, silent), self.chance, self.warn)

    def _headed_text(self, path: Path) -> Points | None:
        """Result folders hold many text files that are no tables. Only one that names its columns is a curve."""
        words = re.findall(r"\w+", read_text(path)[:200].lower())
        if not any(name in words for item in curves.CHANCES for name in (item.name, *item.aliases)):
            return None
        return curves.two_column_points(read_grid(path, curves.HEADINGS), None, self.warn)

    def _report(self, path: Path) -> HydraReport:
        beside = [other for other in path.parent.glob("*") if other.name.lower() == REPORT]
        report = read_report(beside[0]) if beside else HydraReport()
        if report.place and self.places.setdefault(location_key(report.location), report.place) != report.place:
            raise InputError(
                tr("{0} gives {1} other coordinates than another report.").format(beside[0], report.location)
            )
        return report

    def _named(self, path: Path, hydra_nl: re.Match[str] | None) -> tuple[str, str]:
        """The location and the variable, as far as the names of the file and its folders tell."""
        parents = path.absolute().parents
        name = (hydra_nl[1] or "") if hydra_nl else _HYDRA_RING.sub("", path.stem, 1)
        name = _SUFFIXES.sub("", name)
        start, last = re.fullmatch(r"(?:(.*)[ _-])?(.*)", name, re.DOTALL).groups("")  # type: ignore[union-attr]
        near = list(parents)[: 1 if hydra_nl else 2]
        hints = [variable_named(last), *(_hint(folder.name) for folder in (*near, *self._folders(path)))]
        # Wherever the search starts, crest levels may not come in as water levels.
        hints += [CREST for folder in parents if not hydra_nl and variable_named(folder.name) == CREST]
        if CREST in map(variable_named, _words(name)):
            hints.insert(0, CREST)
        name = _SUFFIXES.sub("", start) if start and variable_named(last) else name
        if not name:
            name = parents[2].name if _in_layout(path) else parents[0].name
        return name, next(filter(None, hints), "")

    def _year(self, path: Path, report: HydraReport) -> int | None:
        folders = [*_YEAR_IN_NAME.findall(path.stem)[-1:], *(folder.name for folder in self._folders(path))]
        if _in_layout(path):
            folders.insert(0, path.absolute().parents[3].name)
        by_folder = next((int(name) for name in folders if _YEAR.fullmatch(name)), None)
        if report.year and by_folder and report.year != by_folder:
            warn = tr("{0}: its report is for {1} and its folder is called {2}. The report is followed.")
            self.warn(warn.format(path, report.year, by_folder))
        return report.year or by_folder

    def _folders(self, path: Path) -> Iterator[Path]:
        return (folder for folder in path.parents if self.root and folder.is_relative_to(self.root))

    def _keep(self, curve: LoadCurve) -> None:
        key = location_key(curve.location), curve.year, curve.points.variable
        earlier = self.found.setdefault(key, curve)
        if not all(np.array_equal(a, b) for a, b in zip(earlier.points[:2], curve.points[:2])):
            text = tr("{0} and {1} give different curves of {2} at {3}. Choose one with PATTERN, or as single files.")
            raise InputError(text.format(earlier.path, curve.path, named(curve.points.variable), curve.location))
        self.rows += len(curve.points.values)
        check_shape(tr("The load table"), self.rows)


def _in_layout(path: Path) -> bool:
    parents = path.absolute().parents
    return len(parents) > 3 and parents[1].name.lower() == _CALCULATIONS


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name)


def _hint(folder: str) -> str:
    """A folder tells by its first or last word, as in hbn_1 and 2023_ws. Crest levels go first."""
    words = _words(folder) or [""]
    hints = [variable_named(words[-1]), variable_named(words[0])]
    return CREST if CREST in hints else hints[0] or hints[1]


def _some(names: Sequence[str], most: int = 10) -> str:
    more = tr(" and {0} more").format(len(names) - most) if len(names) > most else ""
    return ", ".join(names[:most]) + more
