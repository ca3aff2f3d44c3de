"""A fault tree, drawn from left to right so that it fits a side panel."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.explanation import AND, OR, Step
from ...core.text import tr
from .figures import BLUE, GREY, RED, Axes, Figure, blank_figure, literal
from .numbers import is_yearly, number, odds_of

# In inches.
_WIDTH, _GATE, _TITLE, _LINE, _PADDING, _GAP = 4.6, 0.34, 0.34, 0.145, 0.06, 0.09
_WIDEST_BOX, _LETTER = 1.9, 0.068
_FONT = 8


class Node(NamedTuple):
    step: Step
    causes: list[Node]

    @property
    def levels(self) -> int:
        return 1 + max((cause.levels for cause in self.causes), default=0)


def fault_tree(steps: Sequence[Step]) -> Node | None:
    """The top event among `steps`. The other steps are the details of its events."""
    path: list[Node] = []
    for step in (step for step in steps if step.gate):
        node = Node(step, [])
        while path and path[-1].step.depth >= step.depth:
            if len(path) == 1:
                return path[0]
            path.pop()
        if path:
            path[-1].causes.append(node)
        path.append(node)
    return path[0] if path else None


def fault_tree_figure(steps: Sequence[Step]) -> Figure | None:
    top = fault_tree(steps)
    if top is None or not top.causes:
        return None
    drawing = _Drawing(min((_WIDTH - 2 * _GAP - (top.levels - 1) * _GATE) / top.levels, _WIDEST_BOX))
    height = drawing.height(top) + _GAP
    figure = blank_figure((_WIDTH, height + _TITLE), laid_out=False)
    axes = figure.add_axes((0, 0, 1, height / (height + _TITLE)), xlim=(0, _WIDTH), ylim=(height, 0))
    axes.set_axis_off()
    axes.set_title(tr("Fault tree"), fontsize=11, loc="left", x=_GAP / _WIDTH)
    drawing.draw(axes, top, _GAP, 0, True)
    return figure


class _Drawing(NamedTuple):
    width: float  # of a box

    def lines(self, step: Step) -> Iterator[tuple[str, str]]:
        """The text in a box, and its weight."""
        for line in textwrap.wrap(step.label, int((self.width - _PADDING) / _LETTER)):
            yield line, "normal"
        yield number(step.value or "≈ 0", step.unit), "bold"
        if is_yearly(step.unit) and (text := odds_of(step.value)):
            yield text, "normal"

    def box_height(self, step: Step) -> float:
        return len(list(self.lines(step))) * _LINE + 2 * _PADDING

    def height(self, node: Node) -> float:
        return max(self.box_height(node.step) + _GAP, sum(map(self.height, node.causes)))

    def draw(self, axes: Axes, node: Node, left: float, top: float, governs: bool) -> float:
        """Draw a node in its band, with its causes to the right. Returns the height of its middle."""
        step, right, ends = node.step, left + self.width, []
        middle = top + self.height(node) / 2
        largest = max((float(cause.step.value) for cause in node.causes), default=0)
        at = middle - sum(map(self.height, node.causes)) / 2
        for cause in node.causes:
            leads = governs and (step.gate == AND or cause.step.value == largest)
            ends.append(self.draw(axes, cause, right + _GATE, at, leads))
            at += self.height(cause)
        if ends:
            stem = right + _GATE / 2
            axes.hlines([middle], right, stem, GREY, linewidth=1)
            axes.hlines(ends, stem, right + _GATE, GREY, linewidth=1)
            axes.vlines([stem], min(middle, *ends), max(middle, *ends), GREY, linewidth=1)
        if len(ends) > 1:
            name = {AND: tr("AND") + "\n×", OR: tr("OR") + "\n+"}[step.gate]
            pill = {"boxstyle": "round,pad=0.2", "facecolor": BLUE, "linewidth": 0}
            axes.text(stem, middle, name, color="white", size=6.5, weight="bold", ha="center", va="center", bbox=pill)
        low, high = middle - self.box_height(step) / 2, middle + self.box_height(step) / 2
        edge = {"edgecolor": RED, "linewidth": 1.3} if governs else {"edgecolor": GREY, "linewidth": 0.7}
        axes.fill([left, right, right, left], [low, low, high, high], facecolor="#f6f6f6", zorder=2.5, **edge)
        for index, (text, weight) in enumerate(self.lines(step)):
            y = low + _PADDING + (index + 0.75) * _LINE
            axes.text(left + self.width / 2, y, literal(text), size=_FONT, weight=weight, ha="center")
        return middle
