"""GDAL tells of a damaged file or a full disk only to its error handler, and goes on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..text import tr


@contextmanager
def gdal_errors() -> Iterator[list[str]]:
    """Collect the errors of this thread, whether or not another plugin has switched GDAL's exceptions on.

    The block may end early, so look at the errors before using what it made.
    """
    from osgeo import gdal  # comes with QGIS; the rest of the core works without it

    def collect(level: int = gdal.CE_Failure, number: int = 0, text: str = "") -> None:
        if level >= gdal.CE_Failure or "parsed incompletely" in text:  # such as 2,5, which it reads as 2
            errors.append(text or tr("it holds bytes that are no text"))

    errors: list[str] = []
    gdal.PushErrorHandler(collect)
    try:
        yield errors
    except SystemError:  # GDAL's bindings stumble over a message that quotes such bytes
        collect()
    finally:
        gdal.PopErrorHandler()
