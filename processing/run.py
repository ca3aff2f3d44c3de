"""One run of an algorithm, and errors that reach the user plainly."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QVariant

from ..core.errors import Cancelled, InputError
from ..core.passwords import without_passwords
from ..core.text import tr


@dataclass(frozen=True)
class Run:
    """One run of an algorithm. If it `is_stored`, its settings came with a layer, perhaps someone else's."""

    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    is_stored: bool = False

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
    except (InputError, QgsProcessingException) as error:
        raise QgsProcessingException(without_passwords(str(error))) from None
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled. The input is unchanged.")) from None
