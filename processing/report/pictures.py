"""The figures of a report. Drawing takes most of its time, so each is drawn once, and only where it tells something."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...core.assessment import verdicts
from ...core.assessment.probability import DESIGN_POINT
from ...core.explanation import Trace
from ...core.stopping import stop_if_asked
from ..plots.fault_tree import fault_tree_figure
from ..plots.figures import Figure, embedded, image
from ..plots.reliability import reliability_figures
from ..review.case import CURRENT, ReviewCase
from .html import Markup, tag
from .subjects import Subject

_PAGE_WIDTH = 10.0  # inches of figure that fit across a page, so that their text prints as large as that of a table
_FAR_WITHIN = 0.1  # of the limit: a pass below this gets no curves


class Pictures:
    def __init__(self) -> None:
        self._left: dict[int, list[Figure]] = {}  # by the `id` of a case: its own drawings, but for the one shown
        self._sites: dict[object, Trace] = {}

    def of_the_worst(self, subject: Subject) -> tuple[Markup, Markup]:
        """For its page, of the worst result that has one: a fault tree beside the text, or else a drawing below it."""
        for case in subject.cases:
            if case.stored.verdict in (verdicts.FAIL, verdicts.UNDECIDED) and case.state == CURRENT and case.explained:
                caption = tag("div", subject.mechanism(case), css_class="small")
                if own := case.stored.algorithm.figures(case.explained.results):
                    self._left[id(case)] = own[1:]
                    return Markup(), tag("div", _picture(own[0]), caption, css_class="plots whole")
                if tree := fault_tree_figure(case.explained.trace.steps):
                    return tag("div", _embedded(tree), caption, css_class="beside whole"), Markup()
        return Markup(), Markup()

    def of_the_calculation(self, case: ReviewCase) -> Markup:
        """For the appendix. The loads are kept for `of_the_loads`, since objects and mechanisms share them."""
        explained = case.explained
        if explained is None or explained.verdict == verdicts.INVALID:
            return Markup()
        own = self._left.pop(id(case), None)
        figures = case.stored.algorithm.figures(explained.results) if own is None else own
        trace, usage = explained.trace, verdicts.usage(case.stored.prefix, explained.results)
        if site := trace.site:
            curve = site.curves["h"]
            key = site.name, curve.values.tobytes(), curve.frequency(curve.values).tobytes()
            self._sites.setdefault(key, Trace(site=site))
        if not (explained.verdict == verdicts.PASS and usage < _FAR_WITHIN):
            figures += reliability_figures(replace(trace, site=None), explained.results.get(DESIGN_POINT))
        return _row(figures)

    def of_the_loads(self) -> Markup:
        return _row(figure for trace in self._sites.values() for figure in reliability_figures(trace, None))


def _row(figures: Iterable[Figure]) -> Markup:
    pictures = list(map(_picture, figures))
    return tag("div", *pictures, css_class="plots") if pictures else Markup()


def _picture(figure: Figure) -> Markup:
    return tag("span", _embedded(figure), style=f"width:{min(1, figure.get_figwidth() / _PAGE_WIDTH):.0%}")


def _embedded(figure: Figure) -> Markup:
    stop_if_asked()
    return Markup(embedded(image(figure), description=figure.axes[0].get_title("left")))
