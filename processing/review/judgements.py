"""An engineer's own judgement, recorded beside the computed verdict and never in place of it."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer

from ...core.assessment import verdicts
from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.text import N_, tr
from ..writing.fields import cell
from ..writing.write_back import field_for, write_back

CHOICES = (verdicts.PASS, verdicts.FAIL, verdicts.UNDECIDED, verdicts.NOT_RELEVANT)


def judgement_results(prefix: str) -> tuple[Result, ...]:
    return (
        Result(f"judged_{prefix}", N_("Own judgement"), text=True),
        Result(f"reason_{prefix}", N_("Reason"), text=True),
        Result(
            f"basis_{prefix}", N_("Date, computed verdict and checksum of the inputs when it was judged"), text=True
        ),
    )


class Judgement(NamedTuple):
    verdict: str
    reason: str
    date: str
    basis: str  # the computed verdict and the fingerprint that the engineer saw

    @classmethod
    def read(cls, prefix: str, cells: Mapping[str, Any]) -> Judgement | None:
        verdict, reason, basis = (str(cells.get(result.name) or "") for result in judgement_results(prefix))
        return cls(verdict, reason, *basis.partition(" ")[::2]) if verdict else None


def record(layer: QgsVectorLayer, fid: int, prefix: str, verdict: str, reason: str, basis: str) -> None:
    """Write a judgement into one feature, as results are written back. An empty `verdict` withdraws it."""
    reason, results = reason.strip(), judgement_results(prefix)
    if verdict and not reason:
        raise InputError(tr("A judgement needs a reason."))
    field = field_for(layer, results[1])
    if verdict and cell(reason, field) != reason:
        raise InputError(tr("The reason is too long: this layer holds {0} characters.").format(field.length()))
    texts = (verdict, reason, f"{datetime.date.today()} {basis}") if verdict else ("", "", "")
    columns = {result.name: np.array([text], dtype=object) for result, text in zip(results, texts)}
    write_back(layer, [fid], results, columns, tr("Own judgement"))
