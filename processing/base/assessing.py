"""The base of every algorithm that runs a core method over features."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any, ClassVar

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from ...core.assessment import verdicts
from ...core.assessment.field_names import flag_unread_fields, matches_by_other_names, unread_fields
from ...core.assessment.method import Columns, Method, Result
from ...core.assessment.open_questions import TRUST_DEFAULTS
from ...core.assessment.probability import DESIGN_POINT, DESIGN_POINT_RESULTS, design_point_rows
from ...core.dikes.slopes.inputs import DIKE_LINE_X
from ...core.errors import InputError
from ...core.hidden_features import doubt_hidden, hidden_in_shown_segments, note_hidden
from ...core.inputs.declarations import Input, with_spreads
from ...core.inputs.identity import ID, NAME
from ...core.inputs.lines import SHAPEFILE_TEXT
from ...core.inputs.objects import PARAMETER, Objects
from ...core.inputs.reading import read_objects
from ...core.loads.sites import LOAD_LOCATION, TARGET_YEAR
from ...core.norms.segments import NORM
from ...core.passwords import without_passwords
from ...core.places.cross_sections import at_the_dike
from ...core.places.joins import Joins, PlacedTable
from ...core.places.place import Place
from ...core.structures.inputs import TYPE, TYPE_OF_LAYER
from ...core.tables.names import find_fields, name_key
from ...core.text import tr
from ..plots.figures import MOST_PLOTTED, Figure, write_plots
from ..reading import parameters, side_layers
from ..reading.hidden import hidden_unreadable
from ..reading.mapping import mapped_inputs
from ..reading.parameters import CARRY_ON, DESIGN_POINTS, INPUT, LOADS, OUTPUT, PLOT, SEGMENTS, WRITE_BACK
from ..reading.reuse import placed_table
from ..reading.sources import Features
from ..review.judgements import judgement_results
from ..run import Run, user_errors
from ..writing.output import is_shapefile, public_identifier, write_features, write_table
from ..writing.recipe import Recipe, parts_among, recipe_result
from ..writing.styling.styles import add_result_style, style_output, style_results
from ..writing.write_back import caution, check_writable, field_for, write_back
from .algorithm import DATA_GROUP
from .main_thread import MainThreadBusy
from .model_run import model_assembles, once_per_model
from .reading import ReadingAlgorithm

COUNTS = {
    "PASS_COUNT": verdicts.PASS,
    "FAIL_COUNT": verdicts.FAIL,
    "UNDECIDED_COUNT": verdicts.UNDECIDED,
    "INVALID_COUNT": verdicts.INVALID,
}
_READ, _COMPUTED = 5, 95  # progress, in percent


class AssessingAlgorithm(ReadingAlgorithm):
    """Reads, joins, computes, writes and styles. A subclass names its `METHOD`.

    One that needs more than fields overrides `own_parameters`, `own_outputs`, `complete` and `write_own_outputs`.
    """

    METHOD: ClassVar[Method]
    INPUT_TITLE: ClassVar[str]
    HAS_DESIGN_POINTS: ClassVar[bool] = False
    HAS_PLOT: ClassVar[bool] = False
    OUTPUT_IS_COPY: ClassVar[bool] = True  # whether it holds just what a write-back adds to the layer

    def figures(self, result: Mapping[str, Any]) -> list[Figure]:
        """Plots of one valid object, from its row of the result columns: for PLOT, the panel and the report."""
        return []

    def own_parameters(self) -> list[QgsProcessingParameterDefinition]:
        """Further inputs. Feature sources among them are read, and handed to `complete`."""
        return []

    def own_outputs(self) -> list[QgsProcessingParameterDefinition]:
        return []

    def anchors(
        self, run: Run, objects: Objects, layers: dict[str, Features], places: Sequence[Place | None]
    ) -> Sequence[Place | None]:
        """The places from which objects at `places` take the nearest segment and loads.

        The middle of a long cross-section may lie nearer to another water than to its own.
        """
        crossings = read_objects(layers[INPUT].table, (DIKE_LINE_X,))[DIKE_LINE_X]
        return list(map(at_the_dike, places, crossings))

    def complete(self, run: Run, objects: Objects, layers: dict[str, Features]) -> None:
        """Add to `objects` what the own parameters tell."""

    def write_own_outputs(self, run: Run, features: Features, objects: Objects, columns: Columns) -> dict[str, Any]:
        """Write the own outputs. Row i of `columns` belongs to feature and object `features.chosen[i]`."""
        return {}

    def reads(self) -> tuple[Input, ...]:
        return tuple(dict.fromkeys(self.METHOD.inputs))

    def writes(self) -> tuple[Result, ...]:
        return (*self.METHOD.results, *([recipe_result(self.METHOD.prefix)] if self.is_reviewed() else ()))

    def is_reviewed(self) -> bool:
        """An algorithm that only prepares inputs has no place in the panel and the report."""
        return self.GROUP != DATA_GROUP

    def initAlgorithm(self, configuration: Any = None) -> None:
        inputs = with_spreads(self.METHOD.inputs)
        declared = [
            parameters.table(INPUT, tr(self.INPUT_TITLE)),
            *(parameters.segments() if NORM in inputs else ()),
            *(parameters.loads() if LOAD_LOCATION in inputs else ()),
            *self.own_parameters(),
            *map(parameters.choice, self.METHOD.options),
            parameters.write_back(),
            parameters.carry_on(),
            *([parameters.trust_defaults()] if self.METHOD.gives_verdict else ()),
            *map(parameters.mapping, inputs),
            parameters.sink(OUTPUT, tr(self.TITLE), optional=True),
            *self.own_outputs(),
        ]
        if self.HAS_DESIGN_POINTS:
            title = tr("Design values and influence factors")
            declared.append(parameters.sink(DESIGN_POINTS, title, optional=True, by_default=False))
        if self.HAS_PLOT:
            declared.append(parameters.page(PLOT, tr("Plots")))
        for parameter in declared:
            self.addParameter(parameter)
        for name, verdict in COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr("Count: {0}").format(tr(verdicts.LABELS[verdict]))))

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """The dialog asks for a temporary output by default. Beside a write-back, that would only cover the layer.

        A script or a model does not come through here, and gets the output that it asks for.
        """
        output = parameters.get(OUTPUT)
        is_default = isinstance(output, QgsProcessingOutputLayerDefinition) and (
            output.sink.staticValue() == QgsProcessing.TEMPORARY_OUTPUT
        )
        if is_default and self.OUTPUT_IS_COPY and parameters.get(WRITE_BACK) is True:
            return {name: value for name, value in parameters.items() if name != OUTPUT}
        return parameters

    def open_inputs(self, run: Run) -> Any:
        self._postponed: Callable[[], None] | None = None
        self._target: QgsVectorLayer | None = None
        self._in_place: Columns = {}  # the columns that differ in a write-back
        self._recipe_widths = [SHAPEFILE_TEXT] if is_shapefile(run, OUTPUT) else []
        sources = super().open_inputs(run)
        self._used: dict[str, str] = {}
        for name, source in sources.items():
            if name != INPUT and source.layer is not None:
                side_layers.remember(name, source.layer, run.context.project())
                self._used[name] = side_layers.mark_of(source.layer)
        layer = sources[INPUT].layer
        self._layer_name = "" if layer is None else layer.name()
        if self.parameterAsBoolean(run.parameters, WRITE_BACK, run.context):
            if layer is None:
                raise InputError(tr("The features come from no layer, so the results cannot be written into it."))
            check_writable(layer, self.writes())
            if text := caution(layer):
                run.feedback.pushWarning(text)
            self._target, self._target_name = layer, public_identifier(run, layer)
            self._recipe_widths.append(field_for(layer, recipe_result(self.METHOD.prefix)).length())
        return sources

    def execute(self, run: Run) -> dict[str, Any]:
        layers = self.read_sources(run)
        features = layers[INPUT] = self.counted(layers[INPUT])
        run = self._with_type_from_name(run, features)
        objects = self.joined(run, layers)
        if model_assembles():
            features = layers[INPUT] = self._with_whole_segments(run, features, objects)
        self.complete(run, objects, layers)
        run.progress(1, end=_READ)
        chosen = np.array(features.chosen, dtype=int)
        carry_on = self.parameterAsBoolean(run.parameters, CARRY_ON, run.context)
        columns = self.METHOD.run(objects, chosen, partial(run.progress, start=_READ, end=_COMPUTED), carry_on)
        if self.is_reviewed():
            name, recipe = recipe_result(self.METHOD.prefix).name, Recipe.of_run(self, run, self._used)
            recipes = partial(recipe.column, self.METHOD, objects, chosen, widths=self._recipe_widths)
            parts = parts_among(features, objects, features.chosen)
            columns[name] = recipes(parts)
            if self._target is not None and any(parts):  # the layer itself still has what was not selected
                self._in_place[name] = recipes(parts_among(features, objects))
            self._warn_if_cut(run, columns[name])

        outputs = {**self._report(run, objects, columns), **self.write_own_outputs(run, features, objects, columns)}
        if self.HAS_DESIGN_POINTS and run.has(DESIGN_POINTS):
            rows = design_point_rows(features.labels(), columns.get(DESIGN_POINT, ()))
            outputs[DESIGN_POINTS] = write_table(
                self, run, DESIGN_POINTS, DESIGN_POINT_RESULTS, ((r, None) for r in rows)
            )
        if self.HAS_PLOT and run.has(PLOT):
            outputs[PLOT] = self._plot(run, features, columns)
        outputs[OUTPUT] = self._write(run, features, columns)
        run.feedback.setProgress(100)
        return outputs

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        if self._postponed and not (feedback and feedback.isCanceled()):
            with user_errors():
                self._postponed()
        return {}

    def counted(self, features: Features) -> Features:
        """What to hand to `joined` as INPUT. Where objects bear on each other, those that a filter hides count too."""
        if self.METHOD.across_layer or model_assembles():
            return features.with_hidden
        return replace(features, read_hidden=None) if features.read_hidden else features  # it would lock the file

    def joined(self, run: Run, layers: dict[str, Features]) -> Objects:
        """An object for each feature of INPUT, with its mapped inputs, its segment and its loads."""
        values, context = run.parameters, run.context
        options: dict[str, Any] = {
            option.name: list(option.choices)[self.parameterAsEnum(values, option.name, context)]
            for option in self.METHOD.options
        }
        options[TRUST_DEFAULTS] = self.parameterAsBoolean(values, TRUST_DEFAULTS, context)
        table = layers[INPUT].table
        replaced = mapped_inputs(self, run, with_spreads(self.METHOD.inputs), layers[INPUT])
        objects = read_objects(table, self.METHOD.inputs, options, replaced)
        placed = {name: _placed(layers[name], run, name) for name in (INPUT, SEGMENTS, LOADS) if name in layers}
        anchors = self.anchors(run, objects, layers, placed[INPUT].places)
        Joins(
            placed.get(SEGMENTS),
            placed.get(LOADS),
            self.parameterAsDouble(values, parameters.SEGMENT_DISTANCE, context),
            self.parameterAsDouble(values, parameters.LOAD_DISTANCE, context),
        ).apply(objects, placed[INPUT].places, self.METHOD.segment_facts, self.METHOD.cross_sections, anchors)
        unread = list(unread_fields(table.fields, objects, known_fields()))
        flag_unread_fields(objects, table, unread)
        for message in dict.fromkeys(one.message for one in unread):
            run.feedback.pushWarning(message)
        if matches := matches_by_other_names(objects):
            run.feedback.pushInfo(matches)
        if TARGET_YEAR in objects.inputs and run.has(parameters.TARGET_YEAR):
            objects.fill(TARGET_YEAR, self.parameterAsInt(values, parameters.TARGET_YEAR, context), PARAMETER)
        if (hidden := layers[INPUT].hidden) is None:
            doubt_hidden(objects)
        elif hidden:
            note_hidden(objects, objects.size - hidden)
        return objects

    def _with_whole_segments(self, run: Run, features: Features, objects: Objects) -> Features:
        """The features that a filter hides are chosen too, if their segment gets a result."""
        if features.hidden is None:
            raise hidden_unreadable(without_passwords(self._layer_name))
        if not (rows := hidden_in_shown_segments(objects, objects.size - features.hidden)):
            return features
        text = tr("Features that the filter hides are assessed too, since their segment needs them: {0}.")
        run.feedback.pushInfo(text.format(len(rows)))
        return replace(features, chosen=[*features.chosen, *rows])

    def _with_type_from_name(self, run: Run, features: Features) -> Run:
        """A DAMO layer may tell its kind of structure only by its name. As a parameter, that stays with the result."""
        name, parameter = TYPE_OF_LAYER.get(name_key(self._layer_name)), parameters.mapping_name(TYPE)
        has_field = find_fields(features.table.fields, TYPE.name, TYPE.aliases)
        if not name or TYPE not in self.METHOD.inputs or run.has(parameter) or has_field:
            return run
        run.feedback.pushInfo(tr("From the name of the layer, `type` is {0}.").format(TYPE.shown(name)))
        return replace(run, parameters={**run.parameters, parameter: name})

    def _warn_if_cut(self, run: Run, recipes: Iterable[str]) -> None:
        longest = max((len(recipe.encode()) for recipe in recipes), default=0)
        for width in {width for width in self._recipe_widths if 0 < width < longest}:
            text = tr(
                "The settings of this run do not fit in the {0} characters that the layer holds, so its results "
                "cannot be reviewed. Use a GeoPackage, or rename fields instead of mapping them."
            )
            run.feedback.pushWarning(text.format(width))

    def _report(self, run: Run, objects: Objects, columns: Columns) -> dict[str, Any]:
        counts = Counter(columns[self.METHOD.results[0].name])
        for message in objects.lacking.values():
            run.feedback.pushWarning(message)
        if not counts:
            run.feedback.pushWarning(tr("There are no features to assess."))
        for verdict, label in verdicts.LABELS.items():
            if counts[verdict]:
                run.feedback.pushInfo(f"{tr(label)}: {counts[verdict]}")
        return {name: counts[verdict] for name, verdict in COUNTS.items()}

    def _plot(self, run: Run, features: Features, columns: Columns) -> str:
        rows = np.flatnonzero(columns[self.METHOD.results[0].name] != verdicts.INVALID)
        if len(rows) > MOST_PLOTTED:
            run.feedback.pushWarning(tr("Only the first {0} features are plotted.").format(MOST_PLOTTED))
        labels = features.labels()

        def sections() -> Iterator[tuple[str, list[Figure]]]:
            for row in rows[:MOST_PLOTTED]:
                run.check_cancelled()
                yield labels[row], self.figures({name: column[row] for name, column in columns.items()})

        path = self.parameterAsFileOutput(run.parameters, PLOT, run.context)
        write_plots(path, self.displayName(), sections())
        return path

    def _write(self, run: Run, features: Features, columns: Columns) -> str:
        results, target = self.writes(), self._target
        if target is None and not run.has(OUTPUT):
            run = replace(run, parameters={**run.parameters, OUTPUT: QgsProcessing.TEMPORARY_OUTPUT})
        if run.has(OUTPUT):
            identifier = write_features(self, run, OUTPUT, features, results, columns)
            style_output(run.context, identifier, partial(style_results, results=results))
        else:
            identifier = self._target_name
        if target is not None and features.chosen:
            ids = [features.features[row].id() for row in features.chosen]
            show, columns = partial(add_result_style, results=results), {**columns, **self._in_place}
            write = partial(write_back, target, ids, results, columns, self.displayName(), run.check_cancelled, show)
            try:
                write()
            except MainThreadBusy:
                self._postponed = write  # only if it must wait, since an error in post-processing does not fail the run
        return identifier


def _placed(features: Features, run: Run, name: str) -> PlacedTable:
    # The features are kept with it, or others could get their id.
    return once_per_model((name, id(features)), lambda: (features, placed_table(features, run, name)))[1]


@cache
def known_fields() -> tuple[Input, ...]:
    """Every field that some algorithm reads or writes."""
    algorithms = QgsApplication.processingRegistry().providerById("keringtoets").algorithms()
    methods = [algorithm.METHOD for algorithm in algorithms if isinstance(algorithm, AssessingAlgorithm)]
    results = (r for m in methods for r in (*m.results, recipe_result(m.prefix), *judgement_results(m.prefix)))
    written = (Input(result.name, result.label) for result in results)
    return (*with_spreads(item for method in methods for item in method.inputs), *written, ID, NAME)
