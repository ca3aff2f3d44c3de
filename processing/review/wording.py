"""Results, inputs and changes in words: plain text, which the panel and the report both show."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...core.assessment import verdicts
from ...core.assessment.fingerprint import is_of_first_release, is_same
from ...core.assessment.method import Method
from ...core.assessment.remedies import Change
from ...core.explanation import Step
from ...core.inputs.declarations import PER_YEAR, Flag, Input, Norm, Random, Spread
from ...core.inputs.objects import DEFAULT
from ...core.text import tr
from .case import CURRENT, OUT_OF_DATE, Explained, ReviewCase


class InputLine(NamedTuple):
    item: Input
    value: str  # as one would type it; empty if there is none
    unit: str  # followed by the spread of an uncertain input
    origin: str
    fault: str
    used: bool


def number(value: object, unit: str = "", digits: int = 3) -> str:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return ""
    if isinstance(value, float):
        if 10 ** (digits - 1) <= abs(value) < 1e10:
            value = f"{value:.0f}"
        elif 0 < abs(value) < 1e-3:
            mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
            value = f"{float(mantissa):g}e{int(exponent)}"
        else:
            value = f"{value:.{digits}g}"
    return f"{value} {tr('per year') if unit == PER_YEAR else tr(unit)}".strip() if value != "" else ""


def verdict_label(verdict: str) -> str:
    return tr(verdicts.LABELS.get(verdict, "")) or verdict


def margin(prefix: str, results: Mapping[str, Any]) -> str:
    """The share of what is allowed that a result takes."""
    usage = verdicts.usage(prefix, results)
    if math.isnan(usage):
        return ""
    if usage >= 2:
        return tr("{0} × the limit").format(number(usage, digits=2))
    # Rounded away from the limit, so that no failing result reads as 100%.
    percent = math.ceil(100 * usage) if usage > 1 else math.floor(100 * usage)
    return tr("{0}% of the limit").format(percent if percent > 0 else "< 1")


def state(case: ReviewCase) -> str:
    """Why a result cannot be relied on as it stands, or nothing."""
    if case.state == OUT_OF_DATE:
        text = tr("Out of date: it no longer follows from the inputs. Today they give: {0}. Run the algorithm again.")
        recipe = case.stored.recipe
        if recipe and is_of_first_release(recipe.fingerprint) and is_same(recipe.fingerprint, case.fingerprint):
            text = tr("From an earlier release. The same inputs now give: {0}. Run the algorithm again.")
        return text.format(verdict_label(case.explained.verdict if case.explained else ""))
    return "" if case.state == CURRENT else tr("Not checked against the inputs. {0}").format(case.problem)


def judgement(case: ReviewCase) -> str:
    """The engineer's own judgement, without its reason."""
    own = case.stored.judgement
    if own is None:
        return ""
    text = f"{verdict_label(own.verdict)} ({own.date})" if own.date else verdict_label(own.verdict)
    (verdict, _, seen), (now, _, found) = own.basis.partition(" "), case.basis.partition(" ")
    return (
        text
        if verdict == now and is_same(seen, found)
        else tr("{0}, made before the inputs or the verdict changed").format(text)
    )


def result_lines(method: Method, results: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """The label and value of each figure, without the verdict and the note."""
    for result in method.results[1:-1]:
        value = results.get(result.name)
        if text := number(tr(value) if isinstance(value, str) else value, result.unit):
            yield tr(result.label), text


def note(method: Method, results: Mapping[str, Any]) -> str:
    return str(results.get(method.results[-1].name) or "")


def input_lines(explained: Explained) -> list[InputLine]:
    """Every input, those at fault first. One is `used` if it was given, or if its default was needed."""
    objects, lines = explained.assessed, []
    for item in objects.inputs:
        origin, fault = objects.origin(item, 0), objects.faults[0].get(item.name, "")
        value = objects.values[item.name][0] if objects.given(item)[0] else item.default
        used = bool(fault or (origin and (origin != DEFAULT or item.name in explained.trace.read)))
        unit = tr(getattr(item, "unit", ""))
        if isinstance(item, Random) and origin and not objects.given(*item.spreads)[0]:
            spread = f"sd {item.sd:g}" if item.cv is None else f"cv {item.cv:g}"
            unit = f"{unit} ({spread})".strip()
        lines.append(InputLine(item, _typed(item, value) if origin else "", unit, tr(origin), fault, used))
    return sorted(lines, key=lambda line: (not line.fault, isinstance(line.item, Spread) and not line.used))


def _typed(item: Input, value: Any) -> str:
    if isinstance(item, Norm):
        return f"1/{1 / value:.0f}"
    if isinstance(item, Flag):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else number(float(value), digits=6)


def settings(case: ReviewCase) -> str:
    """The layers and the choices of the run."""
    recipe, algorithm = case.stored.recipe, case.stored.algorithm
    parts = [f"{name}: {layer}" for name, layer in (case.rerun.layer_names if case.rerun else {}).items()]
    changed = dict(recipe.settings if recipe else {})
    for option in algorithm.METHOD.options:
        label = list(option.choices.values())[int(changed.pop(option.name, 0))]
        parts.append(f"{tr(option.label)}: {tr(label)}")
    return " · ".join([*parts, *(f"{name}: {number(value, digits=6)}" for name, value in changed.items())])


def step_formula(step: Step) -> str:
    return " = ".join(filter(None, (step.formula, step.numbers)))


def change(found: Change) -> str:
    text = tr("Raise {0} from {1} to {2}") if found.needed > found.current else tr("Lower {0} from {1} to {2}")
    values = number(found.current), number(found.needed, found.item.unit, digits=4)
    return f"{text.format(found.item.name, *values)} ({found.item.title()})"


def no_change() -> str:
    return tr("No single change of an input makes it pass.")
