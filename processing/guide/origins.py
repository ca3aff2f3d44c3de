"""Where a layer's values come from: its own source, the tables joined to it, and its virtual fields."""

from __future__ import annotations

from qgis.core import QgsDataSourceUri, QgsFields, QgsVectorLayer

from ..reading.whole import source_parts


def joined_to(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Also through another table."""
    found = [layer]
    for one in found:
        tables = (join.joinLayer() for join in one.vectorJoins())
        found.extend(table for table in tables if table is not None and table not in found)
    return found[1:]


def expressions(layer: QgsVectorLayer) -> list[str]:
    """Those of its virtual fields, and of the ones in its joined tables."""
    fields = ((one, one.fields()) for one in (layer, *joined_to(layer)))
    return [
        one.expressionField(index)
        for one, own in fields
        for index in range(own.count())
        if own.fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression
    ]


def may_read(layer: QgsVectorLayer, other: QgsVectorLayer) -> bool:
    """Whether an unsaved edit of `other` may show in `layer`. An expression or a query can read any layer."""
    return other in joined_to(layer) or bool(expressions(layer)) or layer.providerType() == "virtual"


def shares_source(layer: QgsVectorLayer, other: QgsVectorLayer) -> bool:
    """Whether `other` may be a duplicate of `layer`, or of a table that is joined to it."""
    store, table = _source(other)
    sources = map(_source, (layer, *joined_to(layer)))
    return any(store == own and (table == name or not (table and name)) for own, name in sources)


def forget_joined_values(layer: QgsVectorLayer) -> None:
    """QGIS keeps a copy of a joined table until that table says that it was modified."""
    for table in joined_to(layer):
        table.layerModified.emit()


def reload(layer: QgsVectorLayer) -> None:
    """Have QGIS drop what it remembers of the layer's sources. The selection and unsaved edits stay."""
    for one in (*joined_to(layer), layer):
        if one.isValid():
            selected = one.selectedFeatureIds()
            one.reload()
            if selected and not one.selectedFeatureCount():  # QGIS clears it for a layer that is not being edited
                one.selectByIds(selected)
    forget_joined_values(layer)


def _source(layer: QgsVectorLayer) -> tuple[str, str]:
    parts = source_parts(layer)
    store = parts.get("path") or QgsDataSourceUri(layer.source()).table() or layer.source()
    return str(store), str(parts.get("layerName", "")).lower()
