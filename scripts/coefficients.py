"""Finds the numbers in core/ that may be physical coefficients.

Every numeric literal is one, unless a rule in `_rule` or an entry in tests/core/not_physics.txt says why it is not.
"""

from __future__ import annotations

import ast
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from headless import ROOT

NOT_PHYSICS = ROOT / "tests" / "core" / "not_physics.txt"

RANGE_KEYWORDS = {"low", "high", "usual"}
TECHNICAL_KEYWORDS = {"axis", "decimals", "digits", "maxsize", "maxiter", "atol", "rtol", "xtol", "abs_tol", "rel_tol"}
# By function, the position from which its arguments are a count, a shape or a number of digits.
COUNTS_FROM = {"range": 0, "reshape": 0, "round": 1, "linspace": 2, "geomspace": 2}
SHAPED = {"zeros", "ones", "empty", "full"}  # their first argument is a shape
LARGEST_GUARD = 1e-6


@dataclass(eq=False)
class Literal:
    """A number in the source. `owner` is the constant or the function that holds it, or `function.variable`."""

    file: str
    node: ast.Constant
    owner: str
    in_function: bool
    left_out: str  # why it is no coefficient

    @property
    def value(self) -> float:
        return cast(float, self.node.value)

    @property
    def changed(self) -> float:
        """A tenth more. From ten up, a whole number stays whole, so that it does not fail merely for its type."""
        more = 1.1 * self.value
        return round(more) if isinstance(self.value, int) and self.value >= 10 else more

    def __str__(self) -> str:
        return f"{self.file}:{self.node.lineno}:{self.node.col_offset + 1} {self.owner} {self.value:g}"


def literals(file: str, tree: ast.Module) -> list[Literal]:
    """All numbers in a module but zero, which a tenth more does not change."""
    found = []
    for node, parents in _numbers(tree, ()):
        functions = [parent.name for parent in parents if isinstance(parent, ast.FunctionDef)]
        owner = ".".join(functions[:1] + _assigned_names(parents)[:1]) or "module"
        found.append(Literal(file, node, owner, bool(functions), _rule(node, parents, bool(functions))))
    return found


def apply_list(found: list[Literal], path: Path = NOT_PHYSICS) -> list[str]:
    """Leaves out the numbers that the list names, and returns its entries that name nothing."""
    stale = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if not line.strip() or line.startswith("#"):
            continue
        place, _, reason = line.partition(":")
        if len(place.split()) < 2 or not reason.strip():
            raise SystemExit(f"{path.name}: expected 'FILE NAME [NUMBERS]: REASON', not '{line}'")
        file, owner, *numbers = place.split()
        values = {float(number) for number in numbers}
        owned = [item for item in found if item.file == file and owner in (item.owner, item.owner.partition(".")[0])]
        named = [item for item in owned if (item.value in values if values else not item.in_function)]
        if not named or values - {item.value for item in named}:
            stale.append(line)
        for item in named:
            item.left_out = reason.strip()
    return stale


def _numbers(node: ast.AST, parents: tuple[ast.AST, ...]) -> Iterator[tuple[ast.Constant, tuple[ast.AST, ...]]]:
    if isinstance(node, ast.Constant) and type(node.value) in (int, float) and node.value:
        yield node, parents
    for child in ast.iter_child_nodes(node):
        yield from _numbers(child, (*parents, node))


def _assigned_names(parents: tuple[ast.AST, ...]) -> list[str]:
    targets = [
        parent.targets[0] if isinstance(parent, ast.Assign) else parent.target
        for parent in parents
        if isinstance(parent, (ast.Assign, ast.AnnAssign, ast.AugAssign))
    ]
    return [name.id for target in targets for name in ast.walk(target) if isinstance(name, ast.Name)]


def _rule(node: ast.Constant, parents: tuple[ast.AST, ...], in_function: bool) -> str:
    """Why the number is no coefficient, as far as its place in the code tells."""
    for parent, child in zip(parents, (*parents[1:], node)):
        if isinstance(parent, ast.Subscript) and child is parent.slice and isinstance(node.value, int):
            return "an index"
        if isinstance(parent, ast.Call) and _called(parent) in SHAPED and child in parent.args[:1]:
            return "a count, a shape or a number of digits"
        if isinstance(parent, ast.keyword) and parent.arg in RANGE_KEYWORDS:
            return "a limit of an input's range"
        if isinstance(parent, ast.keyword) and parent.arg in TECHNICAL_KEYWORDS:
            return "a setting of a library function"
    parent = parents[-1]
    if isinstance(parent, ast.keyword) and parent.arg == "depth" and _called(parents[-2]) == "Step":
        return "the indentation of a step in an explanation"
    if isinstance(parent, ast.Call) and node in parent.args[COUNTS_FROM.get(_called(parent), len(parent.args)) :]:
        return "a count, a shape or a number of digits"
    if isinstance(parent, ast.Compare) and _called(parent.left) == "len":
        return "a count, a shape or a number of digits"
    is_default = any(isinstance(parent, ast.keyword) and parent.arg == "default" for parent in parents)
    is_default &= not any(_called(parent) in ("min", "max") for parent in parents)
    if in_function and not is_default:
        if node.value == 1 and isinstance(node.value, int):
            return "the whole number one, as in 1 - p"
        value = cast(float, node.value)
        if value <= LARGEST_GUARD and math.isclose(value, 10.0 ** round(math.log10(value))):
            return "a tiny power of ten, which guards against rounding"
    return ""


def _called(node: ast.AST) -> str:
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""
