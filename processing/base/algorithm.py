"""What all algorithms share: their declaration and their help."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingFeedback

from ...core.assessment.method import Result
from ...core.errors import InputError
from ...core.inputs.declarations import Input
from ...core.passwords import without_passwords
from ...core.publications import Publication
from ...core.text import N_, tr
from ..help import algorithm_help, help_url
from ..run import Run, user_errors
from ..writing.overwriting import refuse_overwriting

SEGMENTS_GROUP = ("segments", N_("Segments"))
STRUCTURES_GROUP = ("structures", N_("Structures"))
DIKES_GROUP = ("dikes", N_("Dikes and buildings"))
DATA_GROUP = ("data", N_("Import and prepare"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares the attributes below, its parameters in `initAlgorithm`, and its work in `execute`."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[tuple[str, str]]
    SUMMARY: ClassVar[str]  # paragraphs, parted by an empty line; the help shows the first, and the reference all
    PUBLICATIONS: ClassVar[tuple[tuple[Publication, str], ...]] = ()  # each a publication and its sections
    TAGS: ClassVar[str] = ""  # search words in English and Dutch, by commas

    def reads(self) -> tuple[Input, ...]:
        return ()

    def writes(self) -> tuple[Result, ...]:
        return ()

    def shown_results(self) -> tuple[Result, ...]:
        """The fields that the reference lists, where an output has more than `writes`."""
        return self.writes()

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def prepare_run(self, run: Run) -> None:
        """Runs before `execute`, on the main thread."""

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        return accepted, without_passwords(message)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        run, self._refusal = Run(parameters, context, feedback or QgsProcessingFeedback()), ""
        try:
            refuse_overwriting(self, run)
            self.prepare_run(run)
        except (InputError, QgsProcessingException) as error:
            self._refusal = str(error)  # QGIS drops the message of an error that is raised here
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        with user_errors():
            if self._refusal:
                raise InputError(self._refusal)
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
        return algorithm_help(self.ID, self.SUMMARY, bool(self.PUBLICATIONS))

    def helpUrl(self) -> str:
        return help_url(self.ID)
