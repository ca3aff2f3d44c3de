"""The algorithm `create_template`."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer, QgsWkbTypes

from ...core.inputs.declarations import Option, with_spreads
from ...core.inputs.identity import ID, NAME
from ...core.loads.table import TABLE_INPUTS
from ...core.places.grid import RD
from ...core.text import N_, tr
from ..base.algorithm import DATA_GROUP, Algorithm
from ..mechanisms import assessing_classes, chosen_mechanism, mechanism_parameter
from ..reading import parameters
from ..reading.parameters import OUTPUT
from ..run import Run
from ..writing.forms import input_fields, set_up_form
from ..writing.output import is_shapefile, write_table
from ..writing.styling.style_store import store_style
from ..writing.styling.styles import style_output

LOAD_TABLE = "loads"
GEOMETRY = Option(
    "GEOMETRY",
    N_("Geometry"),
    {"Point": N_("Points"), "LineString": N_("Lines"), "Polygon": N_("Polygons"), "NoGeometry": N_("None")},
)


class CreateTemplate(Algorithm):
    ID = "create_template"
    TITLE = N_("Create an empty layer")
    GROUP = DATA_GROUP
    SUMMARY = N_(
        "Makes an empty layer with the fields that an algorithm reads, and a form with drop-downs, units, ranges and "
        "help.\n\nA field that is left empty takes its default. Choose loads for an empty load table. "
        "A GeoPackage keeps the form."
    )
    TAGS = "template, sjabloon, formulier, lege laag, invoer"

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(mechanism_parameter({LOAD_TABLE: tr("Load table")}))
        self.addParameter(parameters.choice(GEOMETRY))
        self.addParameter(parameters.sink(OUTPUT, tr("Empty layer")))

    def execute(self, run: Run) -> dict[str, Any]:
        name = chosen_mechanism(self, run)
        inputs = (
            TABLE_INPUTS if name == LOAD_TABLE else with_spreads((ID, NAME, *assessing_classes()[name].METHOD.inputs))
        )
        inputs = tuple({item.name: item for item in inputs}.values())
        wkb_type = getattr(
            QgsWkbTypes.Type, list(GEOMETRY.choices)[self.parameterAsEnum(run.parameters, GEOMETRY.name, run.context)]
        )
        fields = input_fields(inputs, is_shapefile(run, OUTPUT))
        identifier = write_table(self, run, OUTPUT, (), (), wkb_type, QgsCoordinateReferenceSystem(RD), fields)
        style_output(run.context, identifier, partial(set_up_form, inputs=inputs))
        if wkb_type == QgsWkbTypes.Type.NoGeometry and identifier.split("|")[0].lower().endswith(".gpkg"):
            table = QgsVectorLayer(identifier, "", "ogr")  # a plain table has no map style, but does have a form
            set_up_form(table, inputs)
            store_style(table)
        return {OUTPUT: identifier}
