"""The head lines and reference lines of one stage."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...constants import FRESH_WATER
from ...dikes.slopes.ground import Ground
from ...dikes.slopes.section import AQUIFER_HEAD, PHREATIC_HEAD, Reference, Section
from ...inputs.lines import Z_RANGE, format_named_lines, format_rows, height, in_order, level_line
from .archive import Document, items, number, points

_PROBES, _DEEPEST, _SAME_PRESSURE = 250, 40.0, 0.05  # points each way, m under the crest, and kN/m2


def water_of(waternet: Document) -> dict[str, Any]:
    """The fields of a `Section` that describe its water.

    The head under the lowest reference line is the aquifer's, and the highest line that has it is the aquifer's top.
    """
    heads = {str(line["Id"]): in_order(points(line)) for line in items(waternet, "HeadLines")}
    water: dict[str, Any] = {"water_weight": number(waternet, "UnitWeightWater", FRESH_WATER)}
    if waternet.get("PhreaticLineId") is None:
        return water
    phreatic = str(waternet["PhreaticLineId"])
    water["phreatic"] = heads[phreatic]
    references = _references(waternet)
    used = [head for _, *sides in references for head in sides if head != phreatic]
    if not used:
        return water

    others = [head for head in dict.fromkeys(used) if head != used[-1]]
    names = {phreatic: PHREATIC_HEAD, used[-1]: AQUIFER_HEAD, **{head: str(n) for n, head in enumerate(others, 1)}}
    water["aquifer_head"] = heads[used[-1]]
    water["aquifer_top"] = next(line for line, *sides in references if used[-1] in sides)
    water["other_heads"] = {names[head]: heads[head] for head in others}
    water["references"] = tuple(Reference(line, names[above], names[below]) for line, above, below in references)
    return water


def _references(waternet: Document) -> list[Reference]:
    """From the top down. A line that names a head for one side has it on both; one that names none does nothing."""
    found = []
    for line in items(waternet, "ReferenceLines"):
        sides = [str(line[key]) for key in ("TopHeadLineId", "BottomHeadLineId") if line.get(key) is not None]
        if sides:
            found.append(Reference(in_order(points(line)), sides[0], sides[-1]))
    x = np.concatenate([[0.0], *(reference.line[:, 0] for reference in found)])
    return sorted(found, key=lambda reference: -height(reference.line, x).mean())


def water_cells(section: Section, daily: Section | None) -> dict[str, Any]:
    """The fields for the water of a stage, and of the daily one. Reference lines are written only where needed."""
    has_daily = daily is not None and daily.phreatic is not None and section.phreatic is not None
    states = [section, daily] if daily and has_daily else [section]
    base = next((line for line, *sides in section.references[::-1] if set(sides) == {PHREATIC_HEAD}), None)
    lines = {"phreatic": section.phreatic, "aquifer_top": section.aquifer_top, "aquifer_head": section.aquifer_head}
    if daily and has_daily:
        lines["daily_phreatic"] = daily.phreatic
        if section.aquifer_head is not None:
            lines["daily_head"] = daily.heads.get(AQUIFER_HEAD, daily.phreatic)
    plain = [
        replace(
            state, references=(), aquifer_top=section.aquifer_top, aquifer_head=lines.get(head), hydrostatic_base=base
        )
        for state, head in zip(states, ("aquifer_head", "daily_head"))
    ]
    cells: dict[str, Any] = {"water_weight": section.water_weight}
    if section.phreatic is not None:
        ends = section.surface[[0, -1]]
        x, ground = ends[np.argmin(height(section.phreatic, ends[:, 0]))]
        if (level := float(height(section.phreatic, x))) > ground:  # open water on the land side
            cells["polder_level"] = level
    if all(map(_has_same_pressures, states, plain)):
        lines["hydrostatic_base"] = base
    else:
        for state, prefix in zip(states, ("", "day_")):
            cells.update(_named_lines(state, prefix, AQUIFER_HEAD if section.aquifer_head is not None else "0"))
    return {**cells, **{name: "" if line is None else format_rows(line) for name, line in lines.items()}}


def _named_lines(state: Section, prefix: str, aquifer: str) -> dict[str, str]:
    """`aquifer` is the name to give to the head in the aquifer."""
    names = {**{name: name for name in state.heads}, AQUIFER_HEAD: aquifer}
    heads = [
        (names[name], line) for name, line in state.heads.items() if names[name] not in (PHREATIC_HEAD, AQUIFER_HEAD)
    ]
    references = [
        ("/".join(dict.fromkeys((names[above], names[below]))), line) for line, above, below in state.references
    ]
    return {
        f"{prefix}head_lines": format_named_lines(heads),
        f"{prefix}reference_lines": format_named_lines(references or [(PHREATIC_HEAD, level_line(Z_RANGE[0]))]),
    }


def _has_same_pressures(state: Section, other: Section) -> bool:
    (start, end), top = state.surface[[0, -1], 0], state.surface[:, 1].max()
    x, z = np.meshgrid(np.linspace(start, end, _PROBES), np.linspace(top - _DEEPEST, top, _PROBES))
    first, second = (Ground(one, start, end).stress(x, z) for one in (state, other))
    return bool(np.all((np.abs(first.pore - second.pore) < _SAME_PRESSURE) | (first.depth < 0)))
