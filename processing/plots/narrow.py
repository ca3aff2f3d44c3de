"""Figures for a side panel. Shrinking one would make its text too small, so it is laid out again."""

from __future__ import annotations

import textwrap

from .figures import Axes, Figure, image

_DOTS = 84  # per inch, at which the smallest text still reads well
_MARGIN, _TITLE_LETTER, _LEGEND_LETTER, _LEGEND_KEY = 0.7, 0.082, 0.062, 0.55  # inches
_LOWEST = 2.4


def narrow_image(figure: Figure, width: int, density: float = 1.0) -> bytes:
    """A PNG about `width` points wide, with `density` dots to a point. It changes `figure`, and cuts nothing off."""
    if figure.get_constrained_layout():
        inches = min(width / _DOTS, figure.get_figwidth())
        figure.set_size_inches(inches, max(figure.get_figheight() * (inches / figure.get_figwidth()) ** 0.7, _LOWEST))
        for axes in figure.axes:
            title = textwrap.fill(axes.get_title("left"), int((inches - _MARGIN) / _TITLE_LETTER))
            axes.set_title(title, fontsize=10, loc="left")
            for label in (axes.xaxis.label, axes.yaxis.label):
                label.set_fontsize(9)
            axes.tick_params(labelsize=8)
            _legend_below(figure, axes)
    return image(figure, "png", dpi=density * width / figure.get_figwidth(), bbox_inches="tight", pad_inches=0.04)


def _legend_below(figure: Figure, axes: Axes) -> None:
    """Under the figure, in as many columns as fit."""
    if (legend := axes.get_legend()) is None:
        return
    labels = [text.get_text() for text in legend.get_texts()]
    handles = legend.legend_handles if hasattr(legend, "legend_handles") else legend.legendHandles  # before 3.7
    columns = max(1, int(figure.get_figwidth() / (max(map(len, labels), default=0) * _LEGEND_LETTER + _LEGEND_KEY)))
    legend.remove()
    figure.legend(handles, labels, loc="upper center", bbox_to_anchor=(0.5, 0), ncol=columns, fontsize=8, frameon=False)
