"""What the panel shows, worked out on any thread, so that showing it takes no calculation."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...core.explanation import Step
from ...core.stopping import stop_if_asked
from ...core.text import tr
from ..base.assessing import AssessingAlgorithm
from ..plots.narrow import narrow_image
from . import wording
from .case import Explained, ReviewCase
from .layer import LayerReview
from .rerun import Trials
from .stored import Stored


class Listing(NamedTuple):
    """The feature under review, with its results as they are stored. Without one, `fid` and `row` are None."""

    queue: list[int]  # the ids of the features that need attention, the worst first
    title: str
    fid: int | None = None
    row: int | None = None
    stored: Sequence[Stored] = ()

    @classmethod
    def of(cls, review: LayerReview, selected: Collection[int]) -> Listing:
        """Of the `selected` features, the worst."""
        features, rows = review.features.features, {review.row_of[fid] for fid in selected if fid in review.row_of}
        queue = [features[row].id() for row in review.worst_first]
        if not rows:
            return cls(queue, tr("Select a feature."))
        row = next((row for row in review.worst_first if row in rows), min(rows))
        stored = review.stored(row)
        title = review.titles[row] if stored else tr("This feature is not assessed.")
        return cls(queue, title, features[row].id(), row, stored)


class CaseView(NamedTuple):
    """One checked result in words. By default there is nothing to show."""

    warning: str = ""
    trial: str = ""  # the outcome with the values that are tried
    figures: Sequence[tuple[str, str]] = ()
    note: str = ""
    settings: str = ""
    inputs: Sequence[wording.InputLine] = ()
    explained: Explained | None = None

    @classmethod
    def of(cls, case: ReviewCase, trials: Trials) -> CaseView:
        stored, method = case.stored, case.stored.algorithm.METHOD
        trials = {item: text for item, text in trials.items() if case.objects and item in case.objects.inputs}
        explained = case.tried(trials)
        results = explained.results if explained else stored.results
        outcome = wording.verdict_label(results[method.results[0].name]), wording.margin(stored.prefix, results)
        return cls(
            wording.state(case),
            tr("With your changes, not saved: {0}").format(", ".join(filter(None, outcome))) if trials else "",
            list(wording.result_lines(method, results)),
            wording.note(method, results),
            wording.settings(case),
            wording.input_lines(explained) if explained else (),
            explained,
        )

    def images(self, algorithm: AssessingAlgorithm, width: int, density: float) -> list[bytes]:
        """Its plots, as `narrow_image` draws them."""
        drawn = []
        for figure in self.explained.figures(algorithm) if self.explained else ():
            stop_if_asked()
            drawn.append(narrow_image(figure, width, density))
        return drawn

    @property
    def steps(self) -> Sequence[Step]:
        return self.explained.trace.steps if self.explained else ()

    @property
    def can_be_cured(self) -> bool:
        return self.explained is not None and self.explained.can_be_cured
