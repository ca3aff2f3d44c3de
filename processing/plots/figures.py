"""What all figures share. They do not use pyplot, so they can be drawn on any thread."""

from __future__ import annotations

import io
import threading
from base64 import b64encode
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.libraries import FOR_PLOTS, advice
from ...core.text import tr

# The colours of Okabe and Ito, as on the map.
BLUE, SKY, RED, ORANGE, GREEN, YELLOW, GREY = (
    "#0072b2",
    "#56b4e9",
    "#d55e00",
    "#e69f00",
    "#009e73",
    "#f0e442",
    "#777777",
)
MOST_PLOTTED = 200  # objects in one plot output
DRAWING = threading.RLock()  # all figures share matplotlib's parser of formulas

Figure = Any
Axes = Any


def blank_figure(size: tuple[float, float], laid_out: bool = True) -> Figure:
    try:
        from matplotlib.figure import Figure  # slow to import, and not needed to assess
    except ImportError:
        raise InputError(advice([FOR_PLOTS])) from None
    return Figure(figsize=size, constrained_layout=laid_out)


def new_figure(title: str, x_label: str, y_label: str, size: tuple[float, float] = (6.4, 3.6)) -> tuple[Figure, Axes]:
    """A figure with one pair of axes. Pass users' text through `literal` before it goes into a figure."""
    figure = blank_figure(size)
    axes = figure.subplots()
    axes.set_title(title, fontsize=11, loc="left")
    axes.set_xlabel(x_label)
    axes.set_ylabel(y_label)
    axes.grid(color="#e4e4e4")
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    return figure, axes


def literal(text: str) -> str:
    """Text that matplotlib shows as it is, and does not read as mathematics."""
    return text.replace("$", r"\$")


def image(figure: Figure, file_format: str = "svg", dpi: float = 100, **options: Any) -> bytes:
    stream, metadata = io.BytesIO(), {"Date": None} if file_format == "svg" else None
    with DRAWING:
        figure.savefig(stream, format=file_format, dpi=dpi, metadata=metadata, **options)
    return stream.getvalue()


def embedded(content: bytes, file_format: str = "svg", description: str = "") -> str:
    """An HTML image that holds its own content."""
    media = "svg+xml" if file_format == "svg" else file_format
    return f'<img alt="{escape(description)}" src="data:image/{media};base64,{b64encode(content).decode()}">'


def write_plots(path: str, title: str, sections: Iterable[tuple[str, Iterable[Figure]]]) -> None:
    """One self-contained HTML page, with a heading and figures for each section."""
    body = "".join(
        f"<h2>{escape(heading)}</h2>" + "".join(embedded(image(figure), description=heading) for figure in figures)
        for heading, figures in sections
    )
    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>body{{font-family:sans-serif}}</style>'
    write_text(path, f"<!DOCTYPE html><html><head>{head}</head><body><h1>{escape(title)}</h1>{body}</body></html>")


def write_text(path: str, text: str) -> None:
    try:
        Path(path).write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(tr("{0} cannot be written: {1}").format(path, error.strerror)) from None
