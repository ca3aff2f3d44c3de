"""What leaves QGIS and comes back: the report, and the list of open questions."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from ...core.assessment import site_visit
from ...core.errors import InputError
from ...core.norms.segments import WHICH_NORM
from ...core.text import tr
from ..algorithms.report import LAYERS
from ..reading.parameters import LOADS, OUTPUT, SEGMENTS
from .errands import Errands
from .files import new_path
from .kinds import inputs_of
from .session import Session
from .site_visit import asked_objects, take_answers

Say = Callable[[str], None]


class HandOver:
    """The report and the list wait until every object has been assessed, so that they leave none out."""

    def __init__(self, session: Session, errands: Errands, tell: Say, warn: Say) -> None:
        self._session, self._errands, self._tell, self._warn = session, errands, tell, warn

    def report(self, show: Callable[[Path], object]) -> None:
        path = new_path(f"Keringtoets {date.today()}", ".html")

        def write() -> None:
            choices = self._session.choices
            values: dict[str, Any] = {LAYERS: choices.subjects(), OUTPUT: str(path)}
            values |= {name: choices.layer(name) for name in (SEGMENTS, LOADS)}
            values[WHICH_NORM.name] = choices.options.get(WHICH_NORM.name, 0)
            self._errands.run(tr("Writing the report"), "report", values, done)

        def done(_: object) -> None:
            self._tell("\n".join([tr("The report is in {0}.").format(path), *self._errands.warnings]))
            show(path)

        self._session.assess_all(write)

    def export_questions(self, path: Path) -> None:
        def write(objects: list[site_visit.AskedObject]) -> int:
            questions = site_visit.open_questions(objects)
            site_visit.write_questions(path, questions)
            return len(questions)

        def done(count: int) -> None:
            self._tell(tr("Questions: {0}, the most decisive first. They are in {1}.").format(count, path))

        title = tr("Writing the list")
        self._session.assess_all(lambda: self._errands.call(title, partial(write, asked_objects(self._session)), done))

    def read_answers(self, path: Path) -> None:
        def done(read: tuple[list[site_visit.GivenAnswer], list[str]]) -> None:
            try:
                taken, refused = take_answers(self._session, path, read[0])
            except InputError as error:
                self._warn(str(error))
                return
            refused = [*read[1], *refused]
            summary = tr("Answers taken: {0}. Refused: {1}.").format(taken, len(refused))
            (self._warn if refused else self._tell)("\n".join([summary, *refused]))

        inputs = inputs_of(self._session.choices.all_mechanisms())
        self._errands.call(tr("Reading the answers"), partial(site_visit.read_answers, path, inputs), done)
