"""Values that are possible, but likely wrong."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..inputs.declarations import LEVEL_UNIT, Input, Number
from ..inputs.identity import ID
from ..inputs.objects import Objects
from ..inputs.questions import IF_SO, Answer, Question, contradiction, where_marked
from ..inputs.reading import quoted, read_objects
from ..inputs.water import INNER_LEVEL
from ..loads.course import BASE_LEVEL
from ..loads.site import Site, Timeline
from ..loads.sites import DECIMATION, H_REF, H_REF_PERIOD, SITE
from ..norms.segments import MILDEST_LEGAL_NORM, NORM, NORM_SIGNAL
from ..tables.names import location_key
from ..tables.table import Table
from ..text import Finished, tr

# How far a level may lie from the flood level. The deepest sills lie some 23 m below it.
HIGHEST_ABOVE_FLOOD, DEEPEST_BELOW_FLOOD = 8.0, 25.0  # m
_ABSURD, _ABSURD_INNER = 12.0, 3.0  # m above it: no crest is so high, and no inside level
_NEARER = 4.0  # times: a crest of a few centimetres would be as absurd on the coast as one of 20 m
_CENTIMETRE = 0.01  # m
_FLOOD_FREQUENCY = 1e-5  # per year
_OUTER_LEVEL = "outer_level"  # stands in for the loads in several methods

Implausible = tuple[int, Input, str]  # an object's position, the input, and the warning


class _FarLevel(NamedTuple):
    row: int
    item: Input
    level: float
    flood: float

    @property
    def warning(self) -> str:
        text = tr("{0} is {1:g} m+NAP, while a rare flood reaches {2:.1f}; check its unit.")
        return text.format(self.item.named(), self.level, self.flood)

    @property
    def may_be_centimetres(self) -> bool:
        """Whether no structure has such a level, and it fits better as centimetres."""
        above, as_centimetres = self.level - self.flood, abs(self.level * _CENTIMETRE - self.flood)
        if self.item is INNER_LEVEL:
            return above > max(_ABSURD_INNER, as_centimetres)
        # Only a base level is kinder when it is too low.
        return (above > _ABSURD or self.item is BASE_LEVEL) and abs(above) > _NEARER * as_centimetres


def far_levels(objects: Objects) -> Iterator[Implausible]:
    """Levels that lie far from the flood level, as one of a few centimetres does when it is read as metres."""
    return ((far.row, far.item, far.warning) for far in _far_levels(objects))


def levels_in_centimetres(objects: Objects) -> Iterator[tuple[int, Input]]:
    return ((far.row, far.item) for far in _far_levels(objects) if far.may_be_centimetres)


def doubt_far_levels(objects: Objects) -> None:
    """Note each. Where one may be in centimetres, a pass must hold for that reading too."""
    slips = []
    for far in _far_levels(objects):
        objects.note(far.row, far.warning)
        if far.may_be_centimetres:
            objects.mark(far.row, f"{far.item.name} in cm?")
            slips.append(far.item)
    objects.questions += tuple(map(_is_it_in_centimetres, dict.fromkeys(slips)))


def _far_levels(objects: Objects) -> Iterator[_FarLevel]:
    floods = _flood_levels(objects)
    from_loads = ~np.isnan(floods)
    floods = np.where(from_loads, floods, objects.values.get(_OUTER_LEVEL, np.nan))
    for item in objects.inputs:
        if isinstance(item, Number) and item.unit == LEVEL_UNIT:
            above = objects.values[item.name] - floods
            # An inside level above every flood lets nothing in, so a slip there would pass any structure.
            highest = np.where(from_loads, 0, HIGHEST_ABOVE_FLOOD) if item is INNER_LEVEL else HIGHEST_ABOVE_FLOOD
            for row in objects.rows((above > highest) | (above < -DEEPEST_BELOW_FLOOD)):
                yield _FarLevel(row, item, objects.values[item.name][row], floods[row])


def _is_it_in_centimetres(item: Input) -> Question:
    text = Finished(tr("Is {0} in centimetres? Give it in m+NAP.").format(item.named()))
    if_so = Answer(IF_SO, {item: lambda objects: objects[item] * _CENTIMETRE})
    return contradiction(text, (item,), if_so, where_marked(f"{item.name} in cm?"))


def mild_norms(objects: Objects) -> Iterator[Implausible]:
    for item in (NORM, NORM_SIGNAL):
        if item in objects.inputs:
            for row in objects.rows(objects[item] > MILDEST_LEGAL_NORM):
                yield row, item, tr("The norm is milder than any in the law (1/100).")


def repeated_ids(table: Table) -> Iterator[Implausible]:
    names = read_objects(table, [ID])[ID]
    counts = Counter(map(location_key, names))
    for row, name in enumerate(names):
        if name and (count := counts[location_key(name)]) > 1:
            yield row, ID, tr("{0} features have the id {1}.").format(count, quoted(name))


def _flood_levels(objects: Objects) -> Array:
    levels = np.full(objects.size, np.nan)
    for row, site in enumerate(objects.attached.get(SITE, ())):
        site = list(site.sites.values())[-1] if isinstance(site, Timeline) else site
        if isinstance(site, Site) and "h" in site.curves:
            levels[row] = site.curves["h"].value(_FLOOD_FREQUENCY)
    if H_REF.name in objects.values:
        decades = np.log10(_FLOOD_FREQUENCY * objects[H_REF_PERIOD])
        levels = np.where(objects.given(H_REF), objects[H_REF] - decades * objects[DECIMATION], levels)
    return levels
