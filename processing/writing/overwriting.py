"""No output may replace an input or another output, however either is spelled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProcessingUtils

from ...core.errors import InputError
from ...core.tables.opening import TABLE_SUFFIXES
from ...core.text import tr
from ..reading.parameters import titled
from ..reading.sources import flattened, source_value
from ..run import Run
from .addresses import Address, FileAddress, addresses_of, output_address
from .output import destination

_INPUT_TYPES = ("source", "vector", "raster", "layer", "multilayer", "file")


def refuse_overwriting(algorithm: QgsProcessingAlgorithm, run: Run) -> None:
    """Compare all outputs with all inputs, before anything is written."""
    outputs = _outputs(algorithm, run)
    for (one, first), (other, second) in combinations(outputs.items(), 2):
        if first.replaces(second) or second.replaces(first):
            raise InputError(tr("{0} and {1} are the same file, so one would replace the other.").format(one, other))
    for parameter in algorithm.parameterDefinitions() if outputs else ():
        if parameter.type() in _INPUT_TYPES and run.has(parameter.name()):
            for read in _inputs(run, parameter):
                for name, written in outputs.items():
                    _refuse(written, name, read, titled(parameter))


def refuse_replacing(algorithm: QgsProcessingAlgorithm, run: Run, paths: Iterable[Path]) -> None:
    """For files that no parameter names, such as those that were found in a folder."""
    outputs = _outputs(algorithm, run)
    for path in paths:
        for name, written in outputs.items():
            _refuse(written, name, FileAddress(path), path.name)


def refuse_writing_beside(algorithm: QgsProcessingAlgorithm, run: Run, name: str, path: Path, source: str) -> None:
    """For a file that is written without a parameter of its own. `name` stands for it in the message."""
    for read in _inputs(run, algorithm.parameterDefinition(source)):
        _refuse(FileAddress(path), name, read, titled(algorithm.parameterDefinition(source)))


def _refuse(written: Address, output: str, read: Address, name: str) -> None:
    if written.replaces(read):
        text = tr("{0} would overwrite the data of {1}. Choose another file or table.")
        raise InputError(text.format(output, name))


def _outputs(algorithm: QgsProcessingAlgorithm, run: Run) -> dict[str, Address]:
    found = {
        titled(p): output_address(destination(run, p.name()), p) for p in algorithm.destinationParameterDefinitions()
    }
    return {name: address for name, address in found.items() if address is not None}


def _inputs(run: Run, parameter: Any) -> Iterator[Address]:
    for entry in flattened(run.parameters.get(parameter.name())):
        value = source_value(run, entry)
        if isinstance(value, str) and (parameter.type() == "file" or value.lower().endswith(TABLE_SUFFIXES)):
            yield FileAddress(Path(value))
            value = QgsProcessingUtils.mapLayerFromString(value, run.context, False)  # a layer may be called so
        elif isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, run.context, True)
        if isinstance(value, QgsMapLayer):
            yield from addresses_of(value)
