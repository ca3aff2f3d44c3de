"""The locations of a database that some features would take their loads from."""

from __future__ import annotations

from collections.abc import Sequence

from ...errors import InputError
from ...places.neighbours import Neighbours
from ...places.place import Place, point_at
from ...tables.files import Warn
from ...tables.names import location_key
from ...text import tr
from .database import Database, Location


def nearest_locations(
    database: Database, places: Sequence[Place | None], names: Sequence[str], reach: float, warn: Warn
) -> list[Location]:
    """By the rule that joins features to a load table: the one that a feature names, or else the nearest."""
    named = {location_key(location.name): [row] for row, location in enumerate(database.locations)}
    points = [point_at(*location.place) if location.place else None for location in database.locations]
    neighbours = Neighbours(points, reach, database.path.name)
    found = [named.get(location_key(name)) or neighbours.beside(place)[0] for place, name in zip(places, names)]
    text = tr("{0} of the {1} features have no location of {2} within {3:g} m.")
    text = text.format(found.count([]), len(found), database.path.name, reach)
    if not any(found):
        raise InputError(f"{text} {tr('Is this the database of their segment?')}")
    if not all(found):
        warn(text)
    return [database.locations[row] for row in sorted({row for rows in found for row in rows})]
