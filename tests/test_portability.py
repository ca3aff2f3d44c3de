"""A static check for what cannot be run here: QGIS 4 with Qt 6, and Python 3.9."""

import ast
import enum
import importlib

import pytest

import package

# Gone in Qt 6 or PyQt 6, or else missing in QGIS 3.22.
BANNED_MODULES = ("PyQt5", "PyQt6", "sip", "resources_rc", "QtWebKit", "QtWebKitWidgets", "backend_qt5agg")
BANNED_NAMES = {
    *("exec_", "print_", "qApp", "QDesktopWidget", "QRegExp", "QRegExpValidator", "QTextCodec", "QSvgWidget"),
    *("QMetaType", "MidButton", "toTime_t", "fromTime_t", "setTabStopWidth", "setCodec", "pairwise"),
}
NEWER_KEYWORDS = {"zip": {"strict"}, "dataclass": {"slots", "kw_only"}, "field": {"kw_only"}}  # Python 3.10


def dotted(node):
    """The names in `a.b.c`, or nothing if it starts with something else than a name."""
    if isinstance(node, ast.Attribute):
        return [*start, node.attr] if (start := dotted(node.value)) else []
    return [node.id] if isinstance(node, ast.Name) else []


def imported_from_qgis(tree):
    return {
        name.asname or name.name: getattr(importlib.import_module(node.module), name.name, None)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and not node.level and node.module.startswith("qgis.")
        for name in node.names
    }


def is_unscoped_member(names, qgis):
    """Whether `names` reach an enum's member without naming the enum, which PyQt 6 does not allow."""
    owner = value = qgis.get(names[0])
    for name in names[1:]:
        owner, value = value, getattr(value, name, None)
    is_member = isinstance(value, enum.Enum) or (isinstance(value, int) and type(value) not in (int, bool))
    is_enum = isinstance(owner, type) and issubclass(owner, (int, enum.Enum))
    return is_member and not is_enum and names[0] != "QVariant"


def evaluated(node):
    """All nodes but annotations, which `from __future__ import annotations` leaves unevaluated."""
    yield node
    annotations = (getattr(node, "annotation", None), getattr(node, "returns", None))
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from evaluated(child)


def findings(source):
    tree = ast.parse(source, feature_version=(3, 9))
    qgis = imported_from_qgis(tree)
    for node in evaluated(tree) if "from __future__ import annotations" in source else ast.walk(tree):
        if isinstance(node, ast.Import):
            wrong = any(part in BANNED_MODULES for name in node.names for part in name.name.split("."))
        elif isinstance(node, ast.ImportFrom):
            wrong = any(part in BANNED_MODULES for part in (node.module or "").split("."))
            wrong |= any(name.name in BANNED_NAMES for name in node.names)
        elif isinstance(node, ast.Attribute):
            names = dotted(node)
            wrong = node.attr in BANNED_NAMES or names == ["QVariant", "Type"]
            wrong |= bool(names) and is_unscoped_member(names, qgis)
        elif isinstance(node, ast.Call):
            called = ".".join(dotted(node.func))
            wrong = any(keyword.arg in NEWER_KEYWORDS.get(called, ()) for keyword in node.keywords)
            wrong |= called == "QVariant" and not node.args  # no longer NULL
        elif isinstance(node, ast.BinOp):
            wrong = isinstance(node.op, ast.BitOr) and ast.unparse(node.right) in ("None", "int", "float", "str")
        else:
            wrong = False
        if wrong:
            yield f"{node.lineno}: {ast.unparse(node)}"


def test_the_plugin_uses_nothing_that_is_known_to_break():
    sources = [path for path in package.contents() if path.suffix == ".py"]
    assert len(sources) > 50
    found = [f"{path}:{at}" for path in sources for at in findings((package.ROOT / path).read_text(encoding="utf-8"))]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("from PyQt5.QtCore import Qt", "from qgis.PyQt.QtCore import Qt"),
        ("import sip", "from qgis.PyQt import sip"),
        ("Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("QgsProcessing.TypeVectorLine", "QgsProcessing.SourceType.TypeVectorLine"),
        ("QVariant.Type.Double", "QVariant.Double"),
        ("QVariant()", "None"),
        ("dialog.exec_()", "dialog.exec()"),
        ("zip(a, b, strict=True)", "zip(a, b)"),
        ("Maybe = int | None", "maybe: int | None"),
    ],
)
def test_the_check_tells_wrong_from_right(wrong, right):
    start = "from __future__ import annotations\n"
    start += "from qgis.core import QgsProcessing\nfrom qgis.PyQt.QtCore import Qt, QVariant\n"
    assert list(findings(start + wrong))
    assert not list(findings(start + right))
