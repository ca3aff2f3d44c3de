"""Changes each physical coefficient in core/ by a tenth, in turn, and lists the changes that no quick test notices.

No file is changed. The modules are compiled with a call in place of each coefficient, which also shows the tests that
read it. Each change is then tried in a forked process, on those tests only, until one fails.
"""

from __future__ import annotations

import argparse
import ast
import builtins
import gc
import importlib
import os
import pickle
import signal
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterable
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType
from typing import Any, NoReturn

import pytest

from coefficients import NOT_PHYSICS, Literal, apply_list, literals
from headless import ROOT

# Imported once, before the forks.
LIBRARIES = ("numpy", "scipy.integrate", "scipy.interpolate", "scipy.optimize", "scipy.stats", "shapely.ops", "pyproj")
PYTEST = ("-p", "no:pytest_qgis", "-p", "no:faulthandler", "--assert=plain", "--capture=no", "--tb=no", "-qq")
SPARE_SECONDS, SLOWDOWN = 5.0, 10.0  # of processor time, after which a changed test counts as never ending
NEVER_ENDS = "a test that crashes or never ends"


class Coefficients(ast.NodeTransformer):
    """Serves the coefficients to core/, and notes which ones are read."""

    def __init__(self, chosen: list[Literal]) -> None:
        self.values = [item.value for item in chosen]
        self.read: set[int] = set()
        self._index = {item.node: index for index, item in enumerate(chosen)}

    def value(self, index: int) -> float:
        self.read.add(index)
        return self.values[index]

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if node not in self._index:
            return node
        call = ast.Call(ast.Name("__coefficient__", ast.Load()), [ast.Constant(self._index[node])], [])
        return ast.fix_missing_locations(ast.copy_location(call, node))

    def install(self, trees: dict[Path, ast.Module]) -> None:
        """From now on, importing one of `trees` gives the module that asks for its coefficients here."""
        compiled = {path: compile(self.visit(tree), path, "exec", dont_inherit=True) for path, tree in trees.items()}
        from_file = SourceFileLoader.get_code

        def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
            return compiled.get(Path(loader.path)) or from_file(loader, name)

        SourceFileLoader.get_code = get_code  # type: ignore
        vars(builtins)["__coefficient__"] = self.value


class Trial:
    """A pytest plugin that takes over the session. Tests only ever run in a fork of it."""

    def __init__(self, chosen: list[Literal], coefficients: Coefficients, test_files: list[str]) -> None:
        self.chosen, self.coefficients, self.test_files = chosen, coefficients, test_files
        self.survivors: list[Literal] | None = None
        self.seconds: dict[str, float] = {}  # by test
        self.readers: dict[int, set[str]] = defaultdict(set)  # by coefficient, the tests that depend on it
        self.read_on_import: set[int] = set()
        self.last_catch: dict[str, float] = defaultdict(float)  # when, by test function and by test file

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        session.config.pluginmanager.unregister(name="terminalreporter")

    def pytest_collection(self, session: pytest.Session) -> bool:
        self.session = session
        gc.freeze()  # or every fork would copy the memory that the collector visits
        for file in self.test_files:
            self._learn(file)
        indices = range(len(self.chosen))
        survivors = [i for i in indices if i in self.read_on_import and self._survives(i, self._tests_imported_anew)]
        # The other coefficients are read when a test runs, so one import serves them all.
        self.items = self._collect(self.test_files)
        gc.freeze()
        survivors += [i for i in indices if i not in self.read_on_import and self._survives(i, self._tests_imported)]
        self.survivors = [self.chosen[index] for index in sorted(survivors)]
        return True

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        print(excinfo.value, file=sys.stderr)

    def pytest_internalerror(self, excrepr: object) -> None:
        print(excrepr, file=sys.stderr)

    def pytest_runtestloop(self) -> bool:
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> None:
        if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            self._answer(item.nodeid)

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self._answer(report.nodeid)

    def _learn(self, file: str) -> None:
        """Runs the tests of a file on the true coefficients, to see what they read and how long they take."""

        def run() -> tuple[set[int], dict[str, tuple[set[int], float]]]:
            items = self._collect([file])
            on_import, tests = self.coefficients.read, {}
            for item in items:
                self.coefficients.read, start = set(), time.process_time()
                self._run(item)
                tests[item.nodeid] = (self.coefficients.read, time.process_time() - start)
            return on_import, tests

        answer = self._in_fork(run)
        if isinstance(answer, str):
            pytest.exit(f"{file} fails without any change, at {answer}")
        self.read_on_import |= answer[0]
        for test, (read, self.seconds[test]) in answer[1].items():
            for index in read | answer[0]:
                self.readers[index].add(test)

    def _survives(self, index: int, tests: Callable[[set[str]], Iterable[pytest.Item]]) -> bool:
        def run() -> None:
            self.coefficients.values[index] = self.chosen[index].changed
            signal.setitimer(signal.ITIMER_PROF, SPARE_SECONDS)
            for item in tests(self.readers[index]):
                signal.setitimer(signal.ITIMER_PROF, SPARE_SECONDS + SLOWDOWN * self.seconds.get(item.nodeid, 0))
                self._run(item)

        caught_by = self._in_fork(run) if self.readers[index] else None
        if caught_by:
            self.last_catch[_function(caught_by)] = self.last_catch[_file(caught_by)] = time.monotonic()
        return not caught_by

    def _tests_imported(self, readers: set[str]) -> Iterable[pytest.Item]:
        return self._likeliest_first(item for item in self.items if item.nodeid in readers)

    def _tests_imported_anew(self, readers: set[str]) -> Iterable[pytest.Item]:
        seconds: dict[str, float] = defaultdict(float)
        for test in readers:
            seconds[_file(test)] += self.seconds[test]
        for file in sorted(seconds, key=lambda file: (-self.last_catch[file], seconds[file])):
            yield from self._likeliest_first(self._collect([file]))

    def _likeliest_first(self, items: Iterable[pytest.Item]) -> list[pytest.Item]:
        """A test that caught a change tends to catch the next one too. After those come the quickest."""
        return sorted(items, key=lambda i: (-self.last_catch[_function(i.nodeid)], self.seconds.get(i.nodeid, 0)))

    def _run(self, item: pytest.Item) -> None:
        """Runs a test and tears down all its fixtures, so that the order of the tests is free."""
        item.ihook.pytest_runtest_protocol(item=item, nextitem=None)

    def _collect(self, files: list[str]) -> list[pytest.Item]:
        return list(self.session.perform_collect([str(ROOT / file) for file in files]))

    def _in_fork(self, work: Callable[[], Any]) -> Any:
        """What `work` returns in a process of its own, or else the name of the first test that fails there."""
        reading, self._pipe = os.pipe()
        child = os.fork()
        if not child:
            try:
                self._answer(work())
            except BaseException as error:
                self._answer(error)
        os.close(self._pipe)
        with open(reading, "rb") as pipe:
            sent = pipe.read()
        os.waitpid(child, 0)
        answer = pickle.loads(sent) if sent else NEVER_ENDS  # noqa: S301
        if isinstance(answer, BaseException):
            raise answer
        return answer

    def _answer(self, answer: object) -> NoReturn:
        try:
            with open(self._pipe, "wb") as pipe:
                pickle.dump(answer, pipe)
        finally:
            os._exit(0)


def _file(test: str) -> str:
    return test.partition("::")[0]


def _function(test: str) -> str:
    return test.partition("[")[0]


def _files(paths: Iterable[str], pattern: str) -> list[str]:
    found = set()
    for path in (ROOT / path for path in paths):
        if not path.exists():
            raise SystemExit(f"{path} does not exist")
        found |= set(path.rglob(pattern)) if path.is_dir() else {path}
    return sorted(path.relative_to(ROOT).as_posix() for path in found)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "paths", nargs="*", help="files or folders in core to change, and in tests to run; by default all"
    )
    parser.add_argument("--left-out", action="store_true", help="only list the numbers that are left out, and why")
    arguments = parser.parse_args()
    tests = [path for path in arguments.paths if path.startswith("tests")]
    sources = [path for path in arguments.paths if path not in tests] or ["core"]
    files = _files(sources, "*.py")

    trees = {file: ast.parse((ROOT / file).read_text(encoding="utf-8")) for file in _files(["core"], "*.py")}
    found = [item for file, tree in trees.items() for item in literals(file, tree)]
    stale = [entry for entry in apply_list(found) if entry.startswith(tuple(sources))]
    found = [item for item in found if item.file in files]
    if arguments.left_out:
        print(*(f"{item}: {item.left_out}" for item in found if item.left_out), sep="\n")
        return 0

    chosen = [item for item in found if not item.left_out]
    coefficients = Coefficients(chosen)
    coefficients.install({ROOT / file: tree for file, tree in trees.items()})
    for library in LIBRARIES:
        importlib.import_module(library)
    trial = Trial(chosen, coefficients, _files(tests or ["tests/core"], "test_*.py"))
    pytest.main([*PYTEST, str(ROOT / "tests" / "core")], plugins=[trial])
    if trial.survivors is None:
        return 2

    for item in trial.survivors:
        unread = "" if trial.readers[chosen.index(item)] else " (no test reaches it)"
        print(f"{item} -> {item.changed:.4g}{unread}")
    for entry in stale:
        print(f"{NOT_PHYSICS.name} names a number that is not there: {entry}")
    print(f"{len(trial.survivors)} of {len(chosen)} changes survived; {len(found) - len(chosen)} numbers were left out")
    return 1 if trial.survivors or stale else 0


if __name__ == "__main__":
    sys.exit(main())
