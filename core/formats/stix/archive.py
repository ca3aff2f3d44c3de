"""A .stix file: a zip of JSON documents that refer to each other by `Id`. Nothing is unpacked to disk."""

from __future__ import annotations

import json
import math
import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...tables.files import MEGABYTE, check_file, check_size
from ...text import tr

Document = dict[str, Any]

MOST_BYTES = 200 * MEGABYTE  # of the file, and of all that is unpacked from it
MOST_DOCUMENT_BYTES = 20 * MEGABYTE
MOST_DOCUMENTS = 10_000
_DESCRIPTIONS = ("Id", "Label", "Notes", "Name", "Code", "ContentVersion")


class Archive:
    """Use it in a `with` block. Documents are unpacked only when they are asked for."""

    def __init__(self, path: Path) -> None:
        try:
            check_file(path, MOST_BYTES)
            self._zip = zipfile.ZipFile(path)
        except OSError as error:
            raise InputError(tr("{0} cannot be read: {1}").format(path, error.strerror)) from None
        except (zipfile.BadZipFile, NotImplementedError, UnicodeDecodeError):
            raise InputError(tr("{0} is damaged, or no .stix file: expected a zip archive.").format(path)) from None
        self._path, self._unpacked = path, 0
        self._members = {info.filename.replace("\\", "/").lower(): info for info in self._zip.infolist()}
        self._folders: dict[str, list[Document]] = {}

    def __enter__(self) -> Archive:
        return self

    def __exit__(self, *details: object) -> None:
        self._zip.close()

    def documents(self, place: str) -> list[Document]:
        """Those in a folder, in the order of their numbers, or the one of that name."""
        if len(self._members) > MOST_DOCUMENTS:
            raise InputError(
                tr("{0} holds more than {1} files, which is the limit.").format(self._path, MOST_DOCUMENTS)
            )
        if place not in self._folders:
            names = [name for name in self._members if re.fullmatch(rf"{place}(/[^/]+)?\.json", name)]
            self._folders[place] = [self._read(name) for name in sorted(names, key=lambda name: (len(name), name))]
        return self._folders[place]

    def find(self, folder: str, identifier: object) -> Document:
        """The document that an `Id` refers to; an empty one if there is no reference."""
        if identifier is None:
            return {}
        for document in self.documents(folder):
            if str(document.get("Id")) == str(identifier):
                return document
        raise InputError(tr("{0} is damaged: {1} has nothing with Id {2}.").format(self._path, folder, identifier))

    def _read(self, name: str) -> Document:
        member = self._members[name]
        self._unpacked += member.file_size
        check_size(f"{self._path}, {name}", member.file_size, MOST_DOCUMENT_BYTES)
        check_size(str(self._path), self._unpacked, MOST_BYTES)
        # The other methods of compression unpack without bound, whatever size the archive states.
        known = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        document = None
        try:
            if known:
                with self._zip.open(member) as stream:
                    document = json.loads(stream.read(MOST_DOCUMENT_BYTES))
        except (ValueError, RuntimeError, OSError, EOFError, zipfile.BadZipFile, zlib.error):
            document = None
        if not isinstance(document, dict):
            raise InputError(tr("{0} is damaged: {1} cannot be read.").format(self._path, name))
        return document


def items(document: Document, key: str) -> list[Document]:
    """A list, which files also write as null or leave out."""
    return [item for item in document.get(key) or () if item is not None]


def number(document: Document, key: str, default: float | None = None) -> float:
    """Files write "NaN" for an unused value. Without a `default` that is an error, like a missing key."""
    value = float("nan" if document.get(key) is None else document[key])
    if math.isfinite(value):
        return value
    if default is None:
        raise KeyError(key)
    return default


@contextmanager
def naming(part: str) -> Iterator[None]:
    """Tell in which `part` of a file a value is missing or of the wrong kind."""
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise InputError(tr("in {0}, a value is missing or of the wrong kind ({1})").format(part, error)) from None


def unknown_settings(document: Document, known: Collection[str]) -> list[str]:
    """A name for each key that is set to something, and that is neither `known` nor a mere description."""
    keys = (key for key, value in document.items() if value and value != "NaN" and key not in {*known, *_DESCRIPTIONS})
    return [tr("the setting {0}").format(key) for key in keys]


def points(document: Document) -> Array:
    found = np.array([(number(point, "X"), number(point, "Z")) for point in items(document, "Points")])
    if not len(found):
        raise KeyError("Points")
    return found
