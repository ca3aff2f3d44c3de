"""Write a reference page per algorithm from its declaration: python3 scripts/reference.py FOLDER."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin

NOTICE = "<!-- Made by `make docs` from the declarations in the code. -->"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows]
    return (
        [f"## {title}", "", "| " + " | ".join(header) + " |", "|---" * len(header) + "|", *lines, ""] if lines else []
    )


def sentences(*parts: str) -> str:
    return ". ".join(filter(None, parts)) if parts[-1] else parts[0]


def parameter_row(parameter: Any) -> list[str]:
    default = parameter.defaultValue()
    title = parameter.description()
    if parameter.type() == "enum":
        title += ": " + ", ".join(f"{index} {label}" for index, label in enumerate(parameter.options()))
    shown = "" if default is None else f"{default:g}" if isinstance(default, float) else str(default)
    optional = "optional" if parameter.flags() & parameter.Flag.FlagOptional else ""
    return [f"`{parameter.name()}`", sentences(title, parameter.help()), shown or optional]


def question_rows(algorithm: Any) -> Iterable[list[str]]:
    for question in algorithm.METHOD.questions if hasattr(algorithm, "METHOD") else ():
        tried = dict.fromkeys(map(_tried, (*question.worst, *question.best)))
        names = ", ".join(f"`{name}`" for name in question.names)
        yield [question.text, names, "; ".join(tried), "yes" if question.has_default else "no"]


def _tried(answer: Any) -> str:
    values = ", ".join(f"`{item.name}` = {value}" for item, value in answer.values.items() if not callable(value))
    return f"{answer.condition}: no verdict" if answer.beyond_method else values or answer.condition


def assumption_rows(algorithm: Any) -> Iterable[list[str]]:
    for assumption in algorithm.METHOD.assumptions if hasattr(algorithm, "METHOD") else ():
        yield [", ".join(f"`{item.name}`" for item in assumption.inputs), assumption.text]


def page(algorithm: Any) -> str:
    from keringtoets.processing.help import describe_result

    sources = [f"- {source.title}: {where}".rstrip(": ") for source, where in algorithm.PUBLICATIONS]
    parameters = [p for p in algorithm.parameterDefinitions() if not p.name().startswith("FIELD_")]
    inputs = (
        [f"`{i.name}`", sentences(i.title(), i.help), i.expected(), i.shown_default(), ", ".join(i.aliases)]
        for i in algorithm.reads()
    )
    lines = [NOTICE, f"# {algorithm.displayName()}", "", f"`keringtoets:{algorithm.name()}`", "", algorithm.SUMMARY, ""]
    lines += ["## Follows", "", *sources, ""] if sources else []
    lines += table("Parameters", ("Name", "Meaning", "Default"), map(parameter_row, parameters))
    lines += table(
        "Writes", ("Field", "Meaning"), ([f"`{r.name}`", describe_result(r)] for r in algorithm.shown_results())
    )
    lines += table("Asks", ("Question", "Settled by", "Tried", "Lifted by `TRUST_DEFAULTS`"), question_rows(algorithm))
    lines += table("Assumes", ("Where this is blank", "It is assumed that"), assumption_rows(algorithm))
    lines += table("Reads", ("Field", "Meaning", "Values", "Default", "Also called"), inputs)
    return "\n".join(lines)


def pages() -> dict[str, str]:
    """The text of each page, by file name."""
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("keringtoets")
    own = sorted((a for a in provider.algorithms() if hasattr(a, "SUMMARY")), key=lambda a: (a.group(), a.name()))
    rows = ([a.group(), f"[`{a.name()}`]({a.name()}.md)", a.shortDescription()] for a in own)
    index = [NOTICE, "# Reference", "", *table("Algorithms", ("Group", "Id", "What it does"), rows)]
    return {"README.md": "\n".join(index), **{f"{algorithm.name()}.md": page(algorithm) for algorithm in own}}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    with qgis_with_plugin():
        for name, text in pages().items():
            (folder / name).write_text(text, encoding="utf-8")
