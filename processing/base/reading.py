"""The base of the algorithms that read their sources and write something new."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..reading.parameters import INPUT
from ..reading.sources import Features, Source
from ..run import Run
from .model_run import once_per_model
from .prepared import PreparedAlgorithm


class ReadingAlgorithm(PreparedAlgorithm):
    """Opens every source that is filled in. INPUT is read whole, with its selection marked."""

    def open_inputs(self, run: Run) -> Any:
        sources = [p for p in self.parameterDefinitions() if p.type() == "source"]
        names = [p.name() for p in sources if run.has(p.name()) or not p.flags() & p.Flag.FlagOptional]
        return {name: Source(self, run, name, whole=name == INPUT) for name in names}

    def read_sources(self, run: Run) -> dict[str, Features]:
        opened, self.opened = self.opened, None  # an open source would keep its file locked
        # The steps of a model see one state of each layer, whatever the user edits or selects meanwhile.
        return {
            name: once_per_model(source.key, partial(source.read, run.check_cancelled))
            for name, source in opened.items()
        }
