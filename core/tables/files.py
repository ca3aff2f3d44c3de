"""Text from files in the encodings that people save, within limits."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path

from ..errors import InputError
from ..text import tr
from .table import line_of

MEGABYTE = 1_000_000
# All 1,777 structures in the primary defences, each with three curves for two years, take about 500,000 rows.
MOST_BYTES = 200 * MEGABYTE
MOST_ROWS = 2_000_000
MOST_COLUMNS = 2000

Warn = Callable[[str], None]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # starts like the mark of UTF-16, so it goes first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 2000  # bytes that tell UTF-16 without a mark, and binary files
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19]")
_DAMAGE = [chr(code) for code in (*range(0x09), *range(0x0E, 0x1A))]  # a block that was never written reads as zeros
_LAST_NUMBER = re.compile(r"\d(\.\d*(?:[eE][+-]?\d*)?)?$")
_ALIKE_LINES = 5
# Bytes that are no UTF-8, as "surrogateescape" keeps them.
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}


def silent(message: str) -> None:
    """A `Warn` that tells nobody."""


def check_size(name: str, size: int, most: int = MOST_BYTES) -> None:
    if size > most:
        text = tr("{0} holds {1:.0f} MB; the limit is {2:.0f} MB.")
        raise InputError(text.format(name, size / MEGABYTE, most / MEGABYTE))


def check_shape(name: str, rows: int = 0, columns: int = 0) -> None:
    if rows > MOST_ROWS:
        raise InputError(tr("{0} has more than {1} rows, which is the limit.").format(name, MOST_ROWS))
    if columns > MOST_COLUMNS:
        raise InputError(tr("{0} has more than {1} columns, which is the limit.").format(name, MOST_COLUMNS))


def check_file(path: Path, most: int = MOST_BYTES) -> None:
    if not path.is_file():
        raise InputError(tr("{0} is no file.").format(path))
    check_size(str(path), path.stat().st_size, most)


def read_text(path: Path, warn: Warn = silent, most: int = MOST_BYTES, encoding: str = "") -> str:
    """The text of a file, with plain line ends. `encoding` is for a file that has no mark and is no UTF-8."""
    try:
        check_file(path, most)
        content = path.read_bytes()
    except OSError as error:
        raise InputError(tr("{0} cannot be read: {1}").format(path, error.strerror)) from None
    check_shape(str(path), max(content.count(b"\n"), content.count(b"\r")) - 1)
    text = _decoded(content, str(path), warn, encoding)
    if len(_CONTROL.findall(text[:_SAMPLE])) > 2:
        raise InputError(tr("{0} is no text file.").format(path))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if damage := [at for at in map(text.rstrip("\x1a").removesuffix("\0").find, _DAMAGE) if at >= 0]:
        place = line_of(str(path), text.count("\n", 0, min(damage)) + 1)
        raise InputError(tr("{0}: the file is damaged here; it holds bytes that are no text.").format(place))
    _check_last_number(text, str(path))
    return unicodedata.normalize("NFC", text.replace("\0", "").replace("\ufeff", "").rstrip("\x1a"))


def _check_last_number(text: str, name: str) -> None:
    """A program writes all its numbers alike, so a shorter one at the very end of a file was cut off."""
    lines = text[-_SAMPLE * _ALIKE_LINES :].split("\n")[-_ALIKE_LINES - 1 :]
    ends = [_LAST_NUMBER.search(line[-100:].rstrip()) for line in lines]
    if len(lines) > _ALIKE_LINES and text[-1:].strip() and all(ends):
        *earlier, last = (len(end[1] or "") for end in ends if end)
        if len(set(earlier)) == 1 and last < earlier[0]:
            place = line_of(name, text.count("\n") + 1)
            raise InputError(tr("{0}: the file seems cut off. If it is whole, end it with a new line.").format(place))


def _decoded(content: bytes, name: str, warn: Warn, encoding: str) -> str:
    if wide := _wide_encoding(content[:_SAMPLE]):
        try:
            return content.decode(wide)
        except UnicodeDecodeError:
            raise InputError(tr("{0} is damaged or cut off: it is no valid {1}.").format(name, wide.upper())) from None
    for candidate in filter(None, ("utf-8", encoding)):
        try:
            return content.decode(candidate)
        except (UnicodeDecodeError, LookupError):
            continue
    warn(tr("{0} is not UTF-8; its letters are read as Windows-1252.").format(name))
    return content.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252)


def _wide_encoding(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > 0.4 * len(start):
            return encoding
    return ""
