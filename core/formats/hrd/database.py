"""What a hydraulic database says by itself: its water system and its locations. It is only ever opened to read."""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ...errors import InputError
from ...inputs.water import COAST, LAKE, RIVER
from ...tables.names import location_key
from ...text import N_, tr

SEA_LEVEL, LAKE_LEVEL, DISCHARGE = "sea_level", "lake_level", "discharge"
PLAIN_NAME = "location"  # of the one location in an extract


class WaterSystem(NamedTuple):
    """`kind` is its `water_system`. Without `drivers`, which change with the climate, there are no statistics."""

    name: str
    kind: str
    drivers: tuple[str, ...] = ()


_SEA, _LAKE, _RIVER = (COAST, (SEA_LEVEL,)), (LAKE, (LAKE_LEVEL,)), (RIVER, (DISCHARGE,))
_TIDAL, _DELTA = (RIVER, (SEA_LEVEL, DISCHARGE)), (RIVER, (LAKE_LEVEL, DISCHARGE))
SYSTEMS = {
    1: WaterSystem("Bovenrijn", *_RIVER),
    2: WaterSystem("Bovenmaas", *_RIVER),
    3: WaterSystem("Benedenrijn", *_TIDAL),
    4: WaterSystem("Benedenmaas", *_TIDAL),
    5: WaterSystem("IJsseldelta", *_DELTA),
    6: WaterSystem("Vechtdelta", *_DELTA),
    7: WaterSystem("IJsselmeer", *_LAKE),
    8: WaterSystem("Markermeer", *_LAKE),
    9: WaterSystem("Waddenzee Oost", *_SEA),
    10: WaterSystem("Waddenzee West", *_SEA),
    11: WaterSystem("Hollandse Kust Noord", *_SEA),
    12: WaterSystem("Hollandse Kust Midden", *_SEA),
    13: WaterSystem("Hollandse Kust Zuid", *_SEA),
    14: WaterSystem("Oosterschelde", *_SEA),
    15: WaterSystem("Westerschelde", *_SEA),
    16: WaterSystem("Duinen", COAST),
    17: WaterSystem("Europoort", RIVER),
    18: WaterSystem("Bovenmaas, hoge keringen", *_RIVER),
    19: WaterSystem("Grevelingen", *_LAKE),
    20: WaterSystem("Veluwerandmeren", *_LAKE),
    21: WaterSystem("Volkerak-Zoommeer", LAKE),
    22: WaterSystem("Hollandsche IJssel", RIVER),
    23: WaterSystem("Diefdijk", RIVER),
}
_HEADER = b"SQLite format 3\0"
_NEEDED = {"general", "hrdlocations", "hydrodynamicdata", "hydrodynamicinputdata", "hydrodynamicresultdata"}
_CHOOSE = N_("Choose the database of the segment, with a name such as 'WBI2017_Westerschelde_30-4_v03.sqlite'.")
_DAMAGED = N_("{0} is damaged or cut short ({1}). Copy or download it again.")


class Location(NamedTuple):
    """`place` is in RD. `correction` is what the database adds to its levels, in m."""

    number: int
    name: str
    place: tuple[float, float] | None
    correction: float


class Database:
    def __init__(self, path: Path) -> None:
        self.path = path
        _check_file(path)
        with self._reading() as source:
            self._tables = [name for (name,) in source.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
            self._check_kind({name.lower() for name in self._tables})
            (number,) = source.execute("SELECT GeneralId FROM General").fetchone() or (0,)
            corrected = "waterlevelcorrection" in _columns(source, "HRDLocations")
            fields = "HRDLocationId, Name, XCoordinate, YCoordinate, " + ("WaterLevelCorrection" if corrected else "0")
            self.locations = _locations(source.execute(f"SELECT {fields} FROM HRDLocations").fetchall())
            seiches = (
                source.execute("SELECT LocationId FROM Seiches WHERE Value > 0") if "Seiches" in self._tables else ()
            )
            self.with_seiches = {number for (number,) in seiches}
        self.system = SYSTEMS.get(number) or WaterSystem(tr("water system {0}").format(number), "")
        if not self.locations:
            raise InputError(tr("{0} holds no locations.").format(path.name))

    def extract(self, location: Location, target: Path) -> None:
        """Write a database with this location alone, as `PLAIN_NAME`.

        The library opens a file to write and puts names into its queries as they are, so it only gets to see this.
        """
        with self._reading() as source, closing(sqlite3.connect(target)) as copy:
            own = f"HRDLocationId = {int(location.number)}"
            by_location = "hrdlocationid" in _columns(source, "HydroDynamicData")
            for table in (name for name in self._tables if not name.startswith("sqlite_")):
                columns, where = _columns(source, table), "1"
                if "hrdlocationid" in columns:
                    where = own
                elif "hydrodynamicdataid" in columns and by_location:
                    where = f"HydroDynamicDataId IN (SELECT HydroDynamicDataId FROM HydroDynamicData WHERE {own})"
                rows = source.execute(f"SELECT * FROM {_quoted(table)} WHERE {where}")
                names = [_quoted(column[0]) for column in rows.description]
                copy.execute(f"CREATE TABLE {_quoted(table)} ({', '.join(names)})")
                copy.executemany(f"INSERT INTO {_quoted(table)} VALUES ({', '.join('?' * len(names))})", rows)
            copy.execute("UPDATE HRDLocations SET Name = ?", [PLAIN_NAME])
            copy.commit()
            if not copy.execute("SELECT 1 FROM HydroDynamicResultData").fetchone():
                raise InputError(tr("The database holds no results for it."))

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        # With an empty authority, so that a network share stays part of the path. Immutable: no file is made beside it.
        path = self.path.absolute().as_posix()
        address = f"file://{'' if path.startswith('/') else '/'}{quote(path, safe='/:')}?mode=ro&immutable=1"
        try:
            with closing(sqlite3.connect(address, uri=True)) as connection:
                connection.text_factory = _text
                yield connection
        except sqlite3.Error as error:
            raise InputError(tr(_DAMAGED).format(self.path.name, error)) from None

    def _check_kind(self, tables: set[str]) -> None:
        if tables >= _NEEDED:
            return
        name = self.path.name.lower()
        if "hlcd" in name or {"locations", "tracks"} <= tables:
            text = tr("{0} holds the statistics of Hydra-Ring (HLCD), and no loads.")
        elif ".config" in name or {"numericssettings", "designtablessettings"} & tables:
            text = tr("{0} holds the settings of Hydra-Ring for a database, and no loads.")
        else:
            text = tr("{0} is no hydraulic database: it lacks the tables with locations and loads.")
        raise InputError(f"{text.format(self.path.name)} {tr(_CHOOSE)}")


def _check_file(path: Path) -> None:
    try:
        with path.open("rb") as file:
            header = file.read(100)
    except OSError as error:
        raise InputError(tr("{0} cannot be read: {1}.").format(path, error.strerror)) from None
    if not header.startswith(_HEADER):
        raise InputError(f"{tr('{0} is no SQLite file.').format(path.name)} {tr(_CHOOSE)}")
    page, pages = int.from_bytes(header[16:18], "big"), int.from_bytes(header[28:32], "big")
    whole, size = (65_536 if page == 1 else page) * pages, path.stat().st_size
    if size < whole and header[24:28] == header[92:96]:  # only then is the number of pages kept up
        raise InputError(tr(_DAMAGED).format(path.name, tr("{0} of {1} bytes").format(size, whole)))


def _locations(rows: list[tuple[object, ...]]) -> list[Location]:
    """A name that is missing or repeated gets the location's number."""
    found, seen = [], set()
    for number, name, x, y, correction in (row for row in rows if isinstance(row[0], int)):
        name = str(name or "").strip()
        if not name or location_key(name) in seen:
            name = f"{name} #{number}".strip()
        seen.add(location_key(name))
        east, north, added = (float(v) if isinstance(v, (int, float)) else math.nan for v in (x, y, correction))
        place = (east, north) if math.isfinite(east + north) else None
        found.append(Location(int(str(number)), name, place, added if math.isfinite(added) else 0.0))
    return found


def _text(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _columns(connection: sqlite3.Connection, table: str) -> set[str]:
    return {row[1].lower() for row in connection.execute(f"PRAGMA table_info({_quoted(table)})")}
