"""What stands in the toolbox while a library is missing."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingProvider

from ..core.text import tr


class _Advice(QgsProcessingAlgorithm):
    def __init__(self, advice: str) -> None:
        super().__init__()
        self._advice = advice

    def createInstance(self) -> _Advice:
        return _Advice(self._advice)

    def name(self) -> str:
        return "missing_libraries"

    def displayName(self) -> str:
        return tr("Install the missing libraries")

    def shortHelpString(self) -> str:
        return self._advice

    def initAlgorithm(self, configuration: Any = None) -> None:
        """It takes nothing."""

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        raise QgsProcessingException(self._advice)


class IdleProvider(QgsProcessingProvider):
    def __init__(self, advice: str) -> None:
        super().__init__()
        self._advice = advice

    def id(self) -> str:
        return "keringtoets"

    def name(self) -> str:
        return "Keringtoets"

    def warningMessage(self) -> str:
        return self._advice

    def loadAlgorithms(self) -> None:
        self.addAlgorithm(_Advice(self._advice))
