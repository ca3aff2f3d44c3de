"""A model from a short declaration of its inputs and steps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Link
from qgis.PyQt.QtCore import QPointF, QSizeF

from ...core.errors import Cancelled, InputError
from ...core.passwords import without_passwords
from ...core.text import N_, tr
from ..base.model_run import model_run
from ..help import MODELS_PAGE, model_help
from ..manual import page_url
from ..run import Run, user_errors
from ..writing.overwriting import refuse_overwriting

PROVIDER = "keringtoets"
MODELS_GROUP = N_("Models")
_MARGIN, _COLUMN, _ROW = 150, 270, 130  # the modeler's pixels
_BOX = QSizeF(250, 36)


class Given(NamedTuple):
    """An input of the model."""

    name: str


class Made(NamedTuple):
    """An output of an earlier step."""

    child: str
    output: str = "OUTPUT"


Place = tuple[float, float]  # column and row in the modeler


@dataclass(frozen=True)
class ChildAlgorithm:
    """`values` holds a `Given`, a `Made`, a list of those or a constant for each parameter of the algorithm.

    Those that it lacks are passed over. `outputs` gives the title of each output that the user gets.
    """

    key: str
    algorithm: str
    place: Place
    values: Mapping[str, Any]
    outputs: Mapping[str, str] = field(default_factory=dict)
    title: str = ""


class ReadyModel(QgsProcessingModelAlgorithm):
    """QGIS names a model and its outputs by their titles. Here the names stay the same in every language."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    DESCRIPTION: ClassVar[str]  # paragraphs, parted by an empty line
    ASSEMBLES: ClassVar[bool] = False

    def __init__(self) -> None:
        super().__init__()
        # The oldest format names an output step:OUTPUT in every QGIS; later ones would use its translated title.
        self.loadVariant({})
        self._build(self, self.ID, by_title=False)

    def inputs(self) -> Sequence[tuple[QgsProcessingParameterDefinition, Place]]:
        raise NotImplementedError

    def children(self) -> Sequence[ChildAlgorithm]:
        raise NotImplementedError

    def editable(self) -> QgsProcessingModelAlgorithm:
        """A plain copy for the modeler, whose dialogs crash on a model without a provider."""
        model = QgsProcessingModelAlgorithm()
        self._build(model, self.displayName(), by_title=True)
        model.setProvider(QgsApplication.processingRegistry().providerById(PROVIDER))
        return model

    def createInstance(self) -> ReadyModel:
        return type(self)()

    def displayName(self) -> str:
        return tr(self.TITLE)

    def flags(self) -> Any:
        """QGIS 3.22 keeps every model on the main thread, since it prepares a step on the thread that runs it.

        Our steps go to the main thread for that by themselves.
        """
        flags = super().flags()
        return flags ^ (flags & self.Flag.FlagNoThreading)

    def groupId(self) -> str:
        return "models"

    def shortHelpString(self) -> str:
        return model_help(self.DESCRIPTION)

    def helpUrl(self) -> str:
        return page_url(MODELS_PAGE)

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        return accepted, without_passwords(message)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        self._refusal = ""
        try:
            # A step guards only its own inputs, and those are often the outputs of other steps.
            refuse_overwriting(self, Run(parameters, context, feedback))
        except InputError as error:
            self._refusal = str(error)  # QGIS drops the message of an error that is raised here
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        # QGIS hands a step nothing for an input that a script leaves out, whatever its default.
        inputs = (p for p in self.parameterDefinitions() if not p.isDestination() and p.defaultValue() is not None)
        parameters = {**parameters, **{p.name(): p.defaultValue() for p in inputs if parameters.get(p.name()) is None}}
        with user_errors(), model_run(self.ASSEMBLES):
            if self._refusal:
                raise InputError(self._refusal)
            results: dict[str, Any] = super().processAlgorithm(parameters, context, feedback)
            if feedback and feedback.isCanceled():  # between two steps QGIS stops without an error
                raise Cancelled
        for output in self.destinationParameterDefinitions():  # each layer would be called OUTPUT
            identifier = results.get(output.name())
            if isinstance(identifier, str) and context.willLoadLayerOnCompletion(identifier):
                context.layerToLoadOnCompletionDetails(identifier).name = output.description()
        return results

    def _build(self, model: QgsProcessingModelAlgorithm, name: str, by_title: bool) -> None:
        model.setName(name)
        model.setGroup(tr(MODELS_GROUP))
        text = tr(self.DESCRIPTION)
        model.setHelpContent({"ALG_DESC": text, "SHORT_DESCRIPTION": text.split("\n\n")[0]})
        inputs = self.inputs()
        for definition, place in inputs:
            model.addModelParameter(definition, _placed(QgsProcessingModelParameter(definition.name()), place))
        model.setParameterOrder([definition.name() for definition, _ in inputs])
        for child in self.children():
            model.addChildAlgorithm(_child(child, by_title))
        model.updateDestinationParameters()


def _child(declared: ChildAlgorithm, by_title: bool) -> QgsProcessingModelChildAlgorithm:
    child = _placed(QgsProcessingModelChildAlgorithm(f"{PROVIDER}:{declared.algorithm}"), declared.place)
    child.setChildId(declared.key)
    child.setDescription(declared.title or child.algorithm().displayName())
    for parameter in child.algorithm().parameterDefinitions():
        # The modeler calls a model invalid unless its defaults are spelled out.
        value = declared.values.get(parameter.name(), parameter.defaultValue())
        if value is not None and not parameter.isDestination():
            child.addParameterSources(parameter.name(), list(map(_link, value if isinstance(value, list) else [value])))
    outputs = {}
    for number, (name, title) in enumerate(declared.outputs.items()):
        place = declared.place[0] + 0.7 + 0.3 * number, declared.place[1] + 0.55 + 0.45 * number
        output = _placed(QgsProcessingModelOutput(title if by_title else name, title), place)
        output.setChildId(declared.key)
        output.setChildOutputName(name)
        outputs[output.name()] = output
    child.setModelOutputs(outputs)
    return child


def _link(value: Any) -> Link:
    if isinstance(value, Given):
        return Link.fromModelParameter(value.name)
    return Link.fromChildOutput(*value) if isinstance(value, Made) else Link.fromStaticValue(value)


def _placed(component: Any, place: Place) -> Any:
    component.setPosition(QPointF(_MARGIN + _COLUMN * place[0], _MARGIN / 3 + _ROW * place[1]))
    component.setSize(_BOX)
    return component
