"""What all algorithms share: their declaration, their help, and errors that reach the user plainly."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QVariant

from ..core.errors import Cancelled, InputError
from ..core.inputs import Input
from ..core.method import Result
from ..core.text import N_, tr
from .help import help_html

SEGMENTS_GROUP = ("segments", N_("Segments"))
STRUCTURES_GROUP = ("structures", N_("Structures"))
DIKES_GROUP = ("dikes", N_("Dikes and buildings"))
DATA_GROUP = ("data", N_("Import and prepare"))


@dataclass(frozen=True)
class Run:
    """One run of an algorithm."""

    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    def has(self, name: str) -> bool:
        """Whether an optional parameter is filled in."""
        value = self.parameters.get(name)
        if isinstance(value, QVariant):  # how a model passes on an input that was left empty
            return not value.isNull()
        return value is not None and not (isinstance(value, str) and not value.strip())

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, share: float, start: float = 0, end: float = 100) -> None:
        """Show that `share` of the work between two percentages is done, and stop if the user asked for that."""
        self.feedback.setProgress(start + share * (end - start))
        self.check_cancelled()


@contextmanager
def user_errors() -> Iterator[None]:
    """Show the core's errors without a traceback. A cancelled run is an error too, so that no model goes on."""
    try:
        yield
    except InputError as error:
        raise QgsProcessingException(str(error)) from None
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled. The input is unchanged.")) from None


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares the attributes below, its parameters in `initAlgorithm`, and its work in `execute`."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[tuple[str, str]]
    SUMMARY: ClassVar[str]  # paragraphs, parted by an empty line
    PUBLICATIONS: ClassVar[tuple[tuple[str, str], ...]] = ()  # each a publication and its sections
    TAGS: ClassVar[str] = ""  # search words in English and Dutch, by commas

    def reads(self) -> tuple[Input, ...]:
        return ()

    def writes(self) -> tuple[Result, ...]:
        return ()

    def shown_results(self) -> tuple[Result, ...]:
        """The fields that the help lists, where an output has more than `writes`."""
        return self.writes()

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        with user_errors():
            return self.execute(Run(parameters, context, feedback or QgsProcessingFeedback()))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP[0]

    def group(self) -> str:
        return tr(self.GROUP[1])

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.TAGS.split(",") if tag.strip()]

    def icon(self) -> Any:
        provider = self.provider()
        return provider.icon() if provider else super().icon()

    def shortDescription(self) -> str:
        return tr(self.SUMMARY).split("\n\n")[0]

    def shortHelpString(self) -> str:
        return help_html(self.SUMMARY, self.PUBLICATIONS, self.reads(), self.shown_results())
