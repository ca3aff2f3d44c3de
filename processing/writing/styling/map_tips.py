"""The map tip of a result layer: the feature's name, and each verdict with its note."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsFields

from ....core.assembly.mechanisms import result_prefixes
from ....core.assessment import verdicts
from ....core.codes import mechanism_name
from ....core.inputs.identity import ID, NAME
from ....core.norms.segments import SEGMENT
from ....core.tables.names import SHAPEFILE_NAME_LENGTH, find_fields
from ....core.text import tr
from ..fields import result_index

_VERDICT = "_verdict"
OTHER_PREFIXES = ("lh", "stph", "beam")  # of our verdicts that are not named after a mechanism of the assembly


def verdict_prefixes(fields: QgsFields) -> list[str]:
    """The m of each field m_verdict, also where a shapefile has cut it."""
    prefixes = dict.fromkeys(("segment", *result_prefixes(fields.names()), *OTHER_PREFIXES))
    return [m for m in prefixes if m.isidentifier() and result_index(fields, m + _VERDICT) >= 0]


def prefix_title(prefix: str) -> str:
    return tr("Dike segment") if prefix == "segment" else mechanism_name(prefix)


def map_tip(fields: QgsFields) -> str:
    names = fields.names()
    titles = [index for item in (NAME, ID, SEGMENT) for index in find_fields(names, item.name, item.aliases)]
    lines = [f"<b>{_text(_column(fields, titles[0]))}</b>"] if titles else []
    for prefix in verdict_prefixes(fields):
        verdict = _column(fields, result_index(fields, prefix + _VERDICT))
        line = f"{prefix_title(prefix)}: <b>{_text(_label(verdict))}</b>"
        for end, form in (("grade", " {0}"), ("class", " {0}"), ("note", "<br><small>{0}</small>")):
            index = result_index(fields, f"{prefix}_{end}")
            if index >= 0 and _column(fields, index) != verdict:
                line += form.format(_text(_column(fields, index)))
        judged = f"coalesce(attribute('judged_{prefix}'), attribute('{f'judged_{prefix}'[:SHAPEFILE_NAME_LENGTH]}'))"
        heading = QgsExpression.quotedString(f"<br>{tr('Own judgement')}: ")
        lines.append(f"{line}[% if({judged} <> '', {heading} || {_label(judged)}, '') %]")
    return '<div style="max-width:420px">' + "<br>".join(lines) + "</div>"


def _label(verdict: str) -> str:
    labels = " ".join(
        f"WHEN {verdict} = '{value}' THEN {QgsExpression.quotedString(tr(label))}"
        for value, label in verdicts.LABELS.items()
    )
    return f"CASE {labels} ELSE {QgsExpression.quotedString(tr('Not assessed'))} END"


def _column(fields: QgsFields, index: int) -> str:
    return str(QgsExpression.quotedColumnRef(fields.at(index).name()))


def _text(expression: str) -> str:
    """The value of `expression`, which cannot turn into HTML."""
    return f"[% replace(replace(replace(to_string({expression}), '&', '&amp;'), '<', '&lt;'), '>', '&gt;') %]"
