"""A reference page per algorithm, as Markdown, from its declarations and in the user's language."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsApplication

from ...core import codes
from ...core.assessment.method import Result
from ...core.inputs.declarations import Choice, Input, Random
from ...core.text import tr, verbatim

NOTICE = "<!-- Made by `make docs` from the declarations in the code. -->"
# The page that explains each algorithm, from the folder docs.
EXPLAINED_IN = {
    "assemble": "methods/assembly.md",
    "assessment_profile": "methods/assessment-profile.md",
    "basement_wall": "methods/basement-wall.md",
    "basin_routing": "methods/basin-routing.md",
    "bed_protection": "methods/bed-protection.md",
    "building_reliability": "methods/building-reliability.md",
    "building_screening": "methods/buildings.md",
    "closure": "methods/closure.md",
    "connection": "methods/connection.md",
    "design_loads": "methods/design-loads.md",
    "dike_piping": "methods/dike-piping.md",
    "gate_beam": "methods/gate-beam.md",
    "height": "methods/height.md",
    "lock_loads": "methods/lock-loads.md",
    "piping_screening": "methods/piping-screening.md",
    "requirements": "methods/requirements.md",
    "slope_stability": "methods/slope-stability.md",
    "strength": "methods/strength.md",
    "structure_piping": "methods/structure-piping.md",
    "import_hrd": "hydraulic-databases.md",
    "import_stix": "methods/slope-stability.md#d-stability-files",
    "report": "report.md",
    "sections_along_dike": "sections-along-a-dike.md",
    **dict.fromkeys(("basin_from_map", "orientation_from_map", "seepage_from_map"), "preparing.md"),
    **dict.fromkeys(("check_data", "create_template", "prepare_layer"), "preparing.md"),
    **dict.fromkeys(("combine", "loads_or_folder", "optional_layer"), "models.md"),
    **dict.fromkeys(("cut_sections", "import_surface_lines"), "cross-sections.md"),
    **dict.fromkeys(("export_riskeer", "fit_loads", "import_loads", "import_riskeer"), "importing.md"),
}


def pages() -> dict[str, str]:
    """The text of each page, by file name."""
    provider = QgsApplication.processingRegistry().providerById("keringtoets")
    algorithms = provider.algorithms() if provider else ()
    own = sorted((a for a in algorithms if hasattr(a, "SUMMARY")), key=lambda a: (a.group(), a.name()))
    rows = ([a.group(), f"[{a.displayName()}]({a.name()}.md)", f"`{a.name()}`", a.shortDescription()] for a in own)
    header = tr("Group"), tr("Algorithm"), tr("Identifier"), tr("What it does")
    index = [NOTICE, f"# {tr('Reference')}", "", *_table(tr("Algorithms"), header, rows)]
    return {"README.md": "\n".join(index), **{f"{algorithm.name()}.md": _page(algorithm) for algorithm in own}}


def _page(algorithm: Any) -> str:
    name, field, meaning, default = algorithm.name(), tr("Field"), tr("Meaning"), tr("Default")
    lines = [NOTICE, f"# {algorithm.displayName()}", "", f"`keringtoets:{name}`", "", verbatim(algorithm.SUMMARY), ""]
    if name in EXPLAINED_IN:
        lines += [f"[{tr('How it works')}](../{EXPLAINED_IN[name]})", ""]
    if sources := [f"- {source.title}: {where}".rstrip(": ") for source, where in algorithm.PUBLICATIONS]:
        lines += [f"## {tr('Follows')}", "", *sources, ""]
    parameters = [p for p in algorithm.parameterDefinitions() if not p.name().startswith("FIELD_")]
    lines += _table(tr("Parameters"), (tr("Name"), meaning, default), map(_parameter_row, parameters))
    lines += _table(tr("Writes"), (field, meaning), map(_result_row, algorithm.shown_results()))
    if method := getattr(algorithm, "METHOD", None):
        header = tr("Question"), tr("Settled by"), tr("Tried"), tr("Lifted by trusting the defaults")
        lines += _table(tr("Asks"), header, map(_question_row, method.questions))
        assumed = ([_names(item.name for item in one.inputs), verbatim(one.text)] for one in method.assumptions)
        lines += _table(tr("Assumes"), (tr("Where this is blank"), tr("It is assumed that")), assumed)
    columns = field, meaning, tr("Values"), default, tr("Also called")
    lines += _table(tr("Reads"), columns, map(_input_row, algorithm.reads()))
    if any(isinstance(item, Random) for item in algorithm.reads()):
        lines += [tr("An uncertain input 'x' is given by its mean. A field 'sd_x' or 'cv_x' replaces its spread."), ""]
    return "\n".join(lines)


def _table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in rows]
    top = [f"## {title}", "", "| " + " | ".join(header) + " |", "|---" * len(header) + "|"]
    return [*top, *lines, ""] if lines else []


def _sentences(*parts: str) -> str:
    return ". ".join(filter(None, parts))


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _coded(labels: Mapping[Any, str]) -> str:
    return ", ".join(f"`{code}`" if code == label else f"{label} (`{code}`)" for code, label in labels.items())


def _parameter_row(parameter: Any) -> list[str]:
    default, title = parameter.defaultValue(), parameter.description()
    if parameter.type() == "enum":
        values = parameter.options() if parameter.usesStaticStrings() else range(len(parameter.options()))
        labels = parameter.metadata().get("widget_wrapper", {}).get("labels", parameter.options())
        title += ": " + _coded(dict(zip(values, labels)))
    shown = "" if default is None else f"{default:g}" if isinstance(default, float) else str(default)
    optional = tr("optional") if parameter.flags() & parameter.Flag.FlagOptional else ""
    return [f"`{parameter.name()}`", _sentences(title, parameter.help()), shown or optional]


def _result_row(result: Result) -> list[str]:
    meaning = f"{tr(result.label)} ({tr(result.unit)})" if result.unit else tr(result.label)
    if result.labels and result.labels not in (codes.DRIVERS, codes.MECHANISMS):  # those serve all mechanisms
        meaning += ": " + _coded({code: result.shown(code) for code in result.labels})
    return [f"`{result.name}`", meaning]


def _input_row(item: Input) -> list[str]:
    values = _coded(item.answers()) if isinstance(item, Choice) else item.expected()
    meaning = _sentences(item.title(), verbatim(item.help))
    return [f"`{item.name}`", meaning, values, item.shown_default(), ", ".join(item.aliases)]


def _question_row(question: Any) -> list[str]:
    tried = dict.fromkeys(map(_tried, (*question.worst, *question.best)))
    lifted = tr("yes") if question.has_default else tr("no")
    return [verbatim(question.text), _names(question.names), "; ".join(tried), lifted]


def _tried(answer: Any) -> str:
    if answer.beyond_method:
        return tr("{0}, it gets no verdict").format(verbatim(answer.condition))
    values = ", ".join(f"`{item.name}` = {value}" for item, value in answer.values.items() if not callable(value))
    return values or verbatim(answer.condition)
