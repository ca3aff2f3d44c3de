"""The objects of a layer under keys that find them again, after the layer has been edited and saved."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsFeature, QgsVectorLayer

from ...core.tables.cells import is_missing
from ...core.tables.names import code_key, name_key
from ..reading.sources import Features
from .choices import Choices
from .keys import digest
from .kinds import KINDS, result_names
from .sheet import identities

_DIGITS = 12  # of a digest in a key


class Listed(NamedTuple):
    """It is listed under `key`, and is found by that and by its `other_key`. `cells` are those that are filled in."""

    key: str
    other_key: str
    title: str
    is_named: bool
    layer: QgsVectorLayer
    fid: int
    cells: dict[str, object]

    def is_called(self, title: str) -> bool:
        """Without a name its title is its number, which may change. A spreadsheet may drop leading zeros."""
        return not self.is_named or any(spelled(title) == spelled(self.title) for spelled in (name_key, code_key))


def listed_objects(choices: Choices, layer: QgsVectorLayer) -> Iterator[Listed]:
    """A key rests on the id, the name and the position, and never on a feature's number.

    Where those do not tell an object from the others, it also rests on all its cells.
    """
    kind = next(kind.name for kind in KINDS if choices.layers.get(kind.name) == layer.id())
    features = Features.of_layer(layer)
    codes, names, titles = identities(features, choices.corrections(layer))
    own = [(at, name) for at, name in enumerate(features.table.fields) if name.lower() not in result_names()]
    cells = [{name: row[at] for at, name in own if not is_missing(row[at])} for row in features.table.rows]
    short = [_key(kind, layer, *found) for found in zip(features.features, zip(codes, names))]
    long = [f"{key} {digest(sorted(map(_as_saved, row.items())))[:_DIGITS]}" for key, row in zip(short, cells)]
    alike, seen = Counter((*short, *long)), Counter[str]()
    for row, feature in enumerate(features.features):
        seen[long[row]] += 1
        keys = [short[row], f"{long[row]} {seen[long[row]]}/{alike[long[row]]}"]
        is_named = bool(codes[row] or names[row])
        if alike[short[row]] > 1 or not (is_named or feature.hasGeometry()):
            keys.reverse()
        yield Listed(keys[0], keys[1], titles[row], is_named, layer, feature.id(), cells[row])


def _key(kind: str, layer: QgsVectorLayer, feature: QgsFeature, words: Sequence[str]) -> str:
    """It shows the position, to find the object on site. Without that or a name, it holds for this layer only."""
    box = feature.geometry().boundingBox()
    position = f"{box.center().x():.8g} {box.center().y():.8g}" if feature.hasGeometry() else ""
    within = "" if position and any(words) else layer.id()
    mark = digest(([name_key(word) for word in words], position, within))[:_DIGITS]
    return " ".join(filter(None, (kind, position, mark)))


def _as_saved(cell: tuple[str, object]) -> tuple[str, str]:
    name, value = cell
    return name.lower(), f"{value:.12g}" if isinstance(value, (int, float)) else str(value).strip()
