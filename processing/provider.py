"""The Processing provider."""

from __future__ import annotations

import pkgutil
from configparser import ConfigParser
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider, QgsProject
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .base.algorithm import Algorithm
from .models.base import PROVIDER
from .models.ready import MODELS
from .reading import reuse, side_layers

PLUGIN_FOLDER = Path(__file__).parent.parent
ICON = PLUGIN_FOLDER / "icon.svg"


def version() -> str:
    metadata = ConfigParser()
    metadata.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def algorithm_classes() -> list[type[Algorithm]]:
    """Every algorithm that a module of `algorithms` defines. A base class has no id."""
    found = []
    for info in pkgutil.iter_modules(algorithms.__path__):
        # QGIS unloads only what went through `__import__`; after importlib a reloaded plugin would keep old classes.
        module = __import__(f"{algorithms.__name__}.{info.name}", fromlist=["_"])
        own = [cls for cls in vars(module).values() if isinstance(cls, type) and cls.__module__ == module.__name__]
        found += [cls for cls in own if issubclass(cls, Algorithm) and hasattr(cls, "ID")]
    return found


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return PROVIDER

    def name(self) -> str:
        return "Keringtoets"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def load(self) -> bool:
        """A model finds its steps in the registry, which takes a provider in only after loading it."""
        QgsApplication.processingRegistry().providerAdded.connect(self._registered)
        QgsProject.instance().cleared.connect(self._project_cleared)
        return True

    def unload(self) -> None:
        reuse.forget()

    def _project_cleared(self) -> None:
        """As a method, it is disconnected with the provider. Asking for the project while QGIS exits would crash it."""
        side_layers.forget()

    def _registered(self, identifier: str) -> None:
        if identifier == PROVIDER:
            QgsApplication.processingRegistry().providerAdded.disconnect(self._registered)
            self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(PROVIDER) is self:
            for model in MODELS:
                self.addAlgorithm(model())
