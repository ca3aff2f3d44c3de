"""Add what is new in the public interface to tests/interface.txt: python3 scripts/interface.py.

No line is ever removed, since scripts and models that users wrote depend on each.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from headless import ROOT, qgis_with_plugin

PINNED = ROOT / "tests" / "interface.txt"


def pinned() -> set[str]:
    return set(PINNED.read_text(encoding="utf-8").splitlines()) if PINNED.exists() else set()


def facts() -> set[str]:
    """A line for each name and value that a user can depend on."""
    from qgis.core import QgsApplication

    from keringtoets.core.assessment import verdicts

    provider = QgsApplication.processingRegistry().providerById("keringtoets")
    found = {fact for algorithm in provider.algorithms() for fact in _of_algorithm(algorithm)}
    return found | {f"verdict {value}" for value in verdicts.LABELS} | {f"class {value}" for value in verdicts.CLASSES}


def _of_algorithm(algorithm: Any) -> Iterator[str]:
    name, method = algorithm.name(), getattr(algorithm, "METHOD", None)
    options = {option.name: list(option.choices) for option in (method.options if method else ())}
    for parameter in algorithm.parameterDefinitions():
        start, default = f"{name} parameter {parameter.name()}", parameter.defaultValue()
        if parameter.name().startswith("FIELD_"):
            yield f"{name} maps {parameter.name()}"
            continue
        yield f"{start} {parameter.type()}" + ("" if default is None else f" = {default}")
        if parameter.type() == "enum":
            numbered = enumerate(options.get(parameter.name(), parameter.options()))
            by_name = parameter.usesStaticStrings()
            yield from (f"{start} takes {v}" if by_name else f"{start} {i} is {v}" for i, v in numbered)
    yield from (f"{name} output {output.name()}" for output in algorithm.outputDefinitions())
    if hasattr(algorithm, "reads"):
        for result in (*algorithm.writes(), *algorithm.shown_results()):
            yield f"{name} writes {result.name} {'text' if result.text else 'number'}"
        names = [item.name for item in algorithm.reads()]
        for item in algorithm.reads():
            in_two_layers = names.count(item.name) > 1
            if in_two_layers or algorithm.parameterDefinition(f"FIELD_{item.name.upper()}") is None:
                yield f"{name} reads {item.name}"
            yield from (f"field {item.name} is also {alias}" for alias in item.aliases)
            yield from (f"field {item.name} takes {value}" for value in getattr(item, "choices", ()))


if __name__ == "__main__":
    with qgis_with_plugin():
        PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | facts())), encoding="utf-8")
