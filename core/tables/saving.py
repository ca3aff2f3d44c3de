"""A table of text, saved so that a spreadsheet opens it as text."""

from __future__ import annotations

import csv
import tempfile
from pathlib import Path

from ..errors import InputError
from ..text import tr
from .formulas import kept_as_text
from .gdal_errors import gdal_errors
from .table import Table


def save_table(path: Path, table: Table) -> None:
    """As an Excel sheet or a CSV file. An earlier file is replaced only once the new one is whole."""
    save = {".xlsx": _save_sheet, ".csv": _save_csv}.get(path.suffix.lower())
    if save is None:
        raise InputError(tr("{0}: expected a name that ends in .xlsx or .csv.").format(path))
    try:
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            save(Path(folder) / path.name, table)
            (Path(folder) / path.name).replace(path)
    except (OSError, RuntimeError) as error:
        raise InputError(tr("{0} cannot be written: {1}").format(path, getattr(error, "strerror", error))) from None


def _save_csv(path: Path, table: Table) -> None:
    """With the mark and the separator that a Dutch Excel expects."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=";").writerows(map(kept_as_text, row) for row in (table.fields, *table.rows))


def _save_sheet(path: Path, table: Table) -> None:
    from osgeo import ogr  # comes with QGIS; the rest of the core works without it

    with gdal_errors() as errors:
        book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
        sheet = book.CreateLayer("Keringtoets")
        for name in table.fields:
            sheet.CreateField(ogr.FieldDefn(name, ogr.OFTString))
        for row in table.rows:
            line = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                if cell:
                    line.SetField(index, str(kept_as_text(cell)))
            sheet.CreateFeature(line)
        del sheet, book  # writes the file
    if errors:
        raise RuntimeError(errors[0])
