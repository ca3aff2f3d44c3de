"""The governing load combination, line by line."""

from __future__ import annotations

from collections.abc import Iterator

from ... import codes
from ...explanation import Step
from ...inputs.declarations import LEVEL_UNIT, PER_YEAR
from ...publications import GUIDE
from ...text import tr
from ..wall_loads.explanation import wall_load_steps
from ..wall_loads.wall_load import WallLoad
from .cases import Design, LoadCase
from .combinations import FLOOD_DOMINANT


def load_case_steps(design: Design, case: LoadCase, load: WallLoad, row: int) -> Iterator[Step]:
    source = GUIDE.cite("7.10.2" if case.equation[row] == FLOOD_DOMINANT else "C")
    yield Step(
        tr("Governing combination"),
        "",
        "",
        f"{codes.label_of(case.law[row], codes.LAWS)}, {case.equation[row]}",
        source=source,
    )
    if design.from_loads[row]:
        label = tr("Exceedance probability of the dominant load")
        yield Step(label, "P_db", "", case.exceedance[row], tr(PER_YEAR), source)
    yield Step(tr("Design outside level"), "h", "", case.level[row], LEVEL_UNIT, source)
    yield Step(tr("Design inside level"), "", "", case.inner[row], LEVEL_UNIT, GUIDE.cite("7.10.2.3"))
    yield from wall_load_steps(load, row)
