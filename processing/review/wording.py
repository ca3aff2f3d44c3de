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
from ...core.inputs.declarations import Flag, Input, Norm, Random, Spread, with_spreads
from ...core.inputs.objects import DEFAULT
from ...core.loads.sites import SITE
from ...core.text import one_in, title_of, tr
from ..base.assessing import AssessingAlgorithm
from ..plots.numbers import is_yearly
from ..plots.numbers import number as number
from ..plots.numbers import probability as probability
from ..reading.parameters import LOADS, SEGMENTS, mapping_name
from .case import CURRENT, OUT_OF_DATE, Explained, ReviewCase

_MOST_NAMED = 5  # changed inputs


class InputLine(NamedTuple):
    item: Input
    value: str  # as people read it, and as one may type it; empty if there is none
    unit: str  # followed by the spread of an uncertain input
    origin: str
    fault: str
    used: bool


def verdict_label(verdict: str) -> str:
    return tr(verdicts.LABELS.get(verdict, "")) or verdict


def margin(prefix: str, results: Mapping[str, Any]) -> str:
    """The share of what is allowed that a result takes."""
    usage = verdicts.usage(prefix, results)
    if math.isnan(usage):
        return ""
    if usage >= 2:
        return tr("{0} × the limit").format(number(usage, digits=2))
    percent = round(100 * round(usage, 2))  # as a unity check is shown
    shown = "< 1" if percent < 1 else "> 100" if usage > 1 and percent == 100 else percent
    return tr("{0}% of the limit").format(shown)


def state(case: ReviewCase) -> str:
    """Why a result cannot be relied on as it stands, or nothing."""
    if case.state == OUT_OF_DATE:
        today = verdict_label(case.explained.verdict if case.explained else "")
        return f"{_why_out_of_date(case)} {tr('The verdict is now: {0}. Assess it again.').format(today)}"
    return "" if case.state == CURRENT else tr("Not checked against the inputs. {0}").format(case.problem)


def _why_out_of_date(case: ReviewCase) -> str:
    recipe, algorithm = case.stored.recipe, case.stored.algorithm
    if causes := case.causes():
        titles = {SITE: tr("Loads"), **{item.name: item.title() for item in with_spreads(algorithm.METHOD.inputs)}}
        named = "; ".join(titles.get(name, name) for name in causes[:_MOST_NAMED])
        if len(causes) > _MOST_NAMED:
            named = tr("{0}; and {1} more").format(named, len(causes) - _MOST_NAMED)
        return tr("Out of date. Changed: {0}.").format(named)
    if not (recipe and case.has_same_inputs):
        return tr("Out of date: it no longer follows from the inputs.")
    if is_of_first_release(recipe.fingerprint):
        return tr("From an earlier release, which gave another result for the same inputs.")
    tables = [_parameter_title(algorithm, name) for name in recipe.layers if name not in (SEGMENTS, LOADS)]
    suspects = [*tables, *([tr("Other objects in the layer")] if algorithm.METHOD.across_layer else [])]
    text = tr("Out of date, although its own inputs are the same. Changed may be: {0}.")
    return text.format("; ".join([*suspects, tr("The stored result"), tr("The method")]))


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
        if result.name == f"{method.prefix}_ask":
            titles = {item.name: item.title() for item in with_spreads(method.inputs)}
            text = "; ".join(titles.get(name) or title_of(name) for name in str(value or "").split(","))
        elif isinstance(value, str):
            text = result.shown(value)
        else:
            text = quantity(value, result.unit)
        if text:
            yield tr(result.label), text


def quantity(value: object, unit: str) -> str:
    """A number with its unit. A yearly probability also reads as one in so many."""
    return probability(value, unit) if is_yearly(unit) else number(value, unit)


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
            spread = f"σ={item.sd:g}" if item.cv is None else f"σ={100 * item.cv:g}%"
            unit = f"{unit} ({spread})".strip()
        lines.append(InputLine(item, _typed(item, value) if origin else "", unit, tr(origin), fault, used))
    return sorted(lines, key=lambda line: (not line.fault, isinstance(line.item, Spread) and not line.used))


def _typed(item: Input, value: Any) -> str:
    if isinstance(item, Norm):
        return one_in(value) or f"1/{1 / value:.0f}"
    if isinstance(item, Flag):
        return tr("yes") if value else tr("no")
    return item.shown(value) if isinstance(value, str) else number(float(value), digits=6)


def settings(case: ReviewCase) -> str:
    """The layers and the choices of the run."""
    recipe, algorithm = case.stored.recipe, case.stored.algorithm
    layers = case.rerun.layer_names if case.rerun else {}
    parts = [f"{_parameter_title(algorithm, name)}: {layer}" for name, layer in layers.items()]
    chosen = {**{option.name: 0 for option in algorithm.METHOD.options}, **(recipe.settings if recipe else {})}
    mapped = {mapping_name(item): item for item in with_spreads(algorithm.METHOD.inputs)}
    for name, value in chosen.items():
        parameter = algorithm.parameterDefinition(name)
        if name in mapped:
            parts.append(f"{mapped[name].title()}: {mapped[name].answers().get(str(value), value)}")
        elif parameter is not None:
            parts.append(f"{parameter.description()}: {_setting(parameter, value)}")
    return " · ".join(parts)


def _setting(parameter: Any, value: Any) -> str:
    if parameter.type() == "enum" and isinstance(value, int) and value in range(len(parameter.options())):
        return str(parameter.options()[value])
    return (tr("yes") if value else tr("no")) if isinstance(value, bool) else number(value, digits=6)


def _parameter_title(algorithm: AssessingAlgorithm, name: str) -> str:
    return str(algorithm.parameterDefinition(name).description())


def step_value(step: Step) -> str:
    return quantity(step.value, step.unit)


def step_formula(step: Step) -> str:
    return " = ".join(filter(None, (step.formula, step.numbers)))


def change(found: Change) -> str:
    text = tr("{0}: raise from {1} to {2}") if found.needed > found.current else tr("{0}: lower from {1} to {2}")
    values = number(found.current), number(found.needed, found.item.unit, digits=4)
    return text.format(found.item.title(), *values)


def no_change() -> str:
    return tr("No single change of an input makes it pass.")
