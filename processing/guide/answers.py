"""Writing answers into the user's own columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple, Union

from qgis.core import QgsFeatureRequest, QgsField, QgsFields, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ...core.assessment.method import Result
from ...core.assessment.site_visit import check_of, stored_value
from ...core.errors import InputError
from ...core.inputs.declarations import Flag, Input, with_spreads
from ...core.tables.names import SHAPEFILE_NAME_LENGTH
from ...core.text import tr
from ..reading.sources import plain
from ..writing.fields import result_index
from ..writing.forms import add_input_fields, input_index, typed_field
from ..writing.saving.editing import change
from ..writing.write_back import field_for
from .choices import Choices
from .columns import LayerColumns
from .edits import MOST_AT_ONCE, awaited, command, put_results, refusal
from .kinds import declared

Value = Union[float, str, None]  # None takes an answer back
_WHOLE = (QVariant.Int, QVariant.UInt, QVariant.LongLong, QVariant.ULongLong)


class Answer(NamedTuple):
    fid: int
    item: Input
    value: Value


def decimal_mark() -> str:
    return "," if tr("1,000")[1] == "." else "."


def typed_value(item: Input, text: str) -> Value:
    """Raises `InputError` with what was expected."""
    return stored_value(item, text, decimal_mark()) if text.strip() else None


def given_cells(choices: Choices, layer: QgsVectorLayer, fid: int, inputs: Sequence[Input]) -> dict[Input, object]:
    """The cell of each of `inputs` that this feature has filled in."""
    columns, feature = LayerColumns(choices, layer), layer.getFeature(fid)
    cells = ((item, plain(feature[name])) for item in inputs for name in columns.of(item) if feature.isValid())
    return {item: cell for item, cell in cells if not item.is_blank(cell)}


def differing(choices: Choices, layer: QgsVectorLayer, ids: Sequence[int], inputs: Sequence[Input]) -> set[str]:
    """The names of the `inputs` for which these features do not all hold the same."""
    columns = LayerColumns(choices, layer)
    places = [(item, layer.fields().indexOf(name)) for item in inputs for name in columns.of(item)]
    request = QgsFeatureRequest().setFilterFids(list(ids)).setSubsetOfAttributes([index for _, index in places])
    rows = [feature.attributes() for feature in layer.getFeatures(request)]
    found = set()
    for item, index in places:
        cells = {str(cell): cell for cell in (plain(row[index]) for row in rows)}.values()
        checks = (check_of(item, [] if item.is_blank(cell) else [cell]) for cell in cells)
        first = next(checks, "")
        if any(check != first for check in checks):
            found.add(item.name)
    return found


def changes(choices: Choices, layer: QgsVectorLayer, answers: Sequence[Answer]) -> bool:
    """False for one answer that its feature holds already, which is not worth a step to undo."""
    (fid, item, value), *others = answers
    return bool(others) or given_cells(choices, layer, fid, [item]).get(item) != value


def check_answer(layer: QgsVectorLayer, columns: LayerColumns, answer: Answer) -> None:
    """Raise an `InputError` if a column that the layer has would lose a part of this answer."""
    fields, origins = layer.fields(), QgsFields.FieldOrigin
    for index in map(fields.indexOf, columns.of(answer.item)):
        if fields.fieldOrigin(index) not in (origins.OriginProvider, origins.OriginEdit):
            raise _misfit(fields.at(index))
        _fitted(answer, fields.at(index))


def write_answers(choices: Choices, layer: QgsVectorLayer, answers: Sequence[Answer], title: str) -> None:
    """One edit, which also withdraws the verdicts that rested on the earlier values. It is all or nothing."""
    columns = LayerColumns(choices, layer)
    for answer in answers:
        check_answer(layer, columns, answer)
    items = list(dict.fromkeys(answer.item for answer in answers))
    with command(layer, title):
        places = {item: _places(layer, columns, item) for item in items}
        fields = layer.fields()
        values: dict[int, dict[int, Any]] = {}
        for answer in answers:
            for index in places[answer.item]:
                values.setdefault(answer.fid, {})[index] = _fitted(answer, fields.at(index))
        if not change(layer, values, with_defaults=True):
            raise refusal(layer)
        _withdraw(layer, choices.mechanisms(layer), answers)
    choices.save()


def _places(layer: QgsVectorLayer, columns: LayerColumns, item: Input) -> list[int]:
    """Where the answers to `item` go. It gets a new column if it has none, or if the user refused the one it had."""
    if names := columns.of(item):
        return [layer.fields().indexOf(name) for name in names]
    if input_index(layer.fields(), item) < 0:
        index = add_input_fields(layer, [item])[item]
        if item.name not in columns.corrections:
            return [index]
    else:
        names = [f"{item.name[: SHAPEFILE_NAME_LENGTH - 3]}_a{n}" for n in range(1, 10)]
        name = next((name for name in names if layer.fields().lookupField(name) < 0), "")
        if not (name and layer.addAttribute(field_for(layer, Result(name, "", text=typed_field(item).text)))):
            raise refusal(layer)
        index = layer.fields().indexOf(name)
    columns.assign(item, [layer.fields().at(index).name()])
    return [index]


def _withdraw(layer: QgsVectorLayer, mechanisms: Sequence[str], answers: Sequence[Answer]) -> None:
    """Of very many features only the first are marked here. The session does the others in the background."""
    asked = {answer.item.name for answer in answers}
    ids = list(dict.fromkeys(answer.fid for answer in answers))[:MOST_AT_ONCE]
    for algorithm in map(declared, mechanisms):
        index = result_index(layer.fields(), algorithm.METHOD.results[0].name)
        is_read = any(item.name in asked for item in with_spreads(algorithm.METHOD.inputs))
        features = layer.getFeatures(QgsFeatureRequest().setFilterFids(ids))
        marked = [feature.id() for feature in features if is_read or index < 0 or not plain(feature[index])]
        put_results(layer, algorithm.writes(), dict.fromkeys(marked, awaited(algorithm)))


def _fitted(answer: Answer, field: QgsField) -> Any:
    value = answer.value
    if value is None:
        return None
    if field.type() == QVariant.String:
        # With an exponent where three decimals could be read as thousands.
        text = value if isinstance(value, str) else f"{value:.15g}"
        text += "e0" if text is not value and len(text.partition(".")[2]) == 3 and "e" not in text else ""
        if isinstance(answer.item, Flag) and 0 < field.length() < len(text):
            return "1" if value == "yes" else "0"
        if not 0 < field.length() < len(text.encode()):
            return text
        raise _misfit(field)
    number = answer.item.parse(value)
    if isinstance(number, float):
        if field.type() == QVariant.Double and (field.precision() <= 0 or round(number, field.precision()) == number):
            return number
        if field.type() in _WHOLE and number.is_integer() and abs(number) < 2**31:
            return int(number)
        if field.type() == QVariant.Bool and isinstance(answer.item, Flag):
            return bool(number)
    raise _misfit(field)


def _misfit(field: QgsField) -> InputError:
    text = tr("Your column '{0}' cannot hold this answer. Under Columns, set it to 'Not used', and answer again.")
    return InputError(text.format(field.name()))
