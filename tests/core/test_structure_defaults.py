"""What closure, height and strength assume where a layer says nothing."""

import numpy as np
import pytest

from keringtoets.core.inputs.reading import read_objects
from keringtoets.core.reliability.variables import variables_of
from keringtoets.core.structures import closure, height, strength
from keringtoets.core.tables.table import Table

INPUTS = {item.name: item for module in (closure, height, strength) for item in module.METHOD.inputs}
NORMAL, LOGNORMAL = False, True

# Toetsspoorrapport Betrouwbaarheid Sluiting (2015), the tables of chapter 3. The six hours are from Werkwijzer
# Ontwerpen Waterkerende Kunstwerken (2018), 3.2.2. Each row: name, given value, distribution, mean, deviation.
CLOSURE_REPORT = [
    ("width", 4, NORMAL, 4, 0.05),
    ("flow_area", 4, LOGNORMAL, 4, 0.01),
    ("open_crest", 4, NORMAL, 4, 0.05),
    ("inner_level", 4, NORMAL, 4, 0.10),
    ("sill_level", 4, NORMAL, 4, 0.10),
    ("basin_area", 4000, LOGNORMAL, 4000, 400),
    ("basin_rise", 4, LOGNORMAL, 4, 0.10),
    ("storm_hours", None, LOGNORMAL, 6, 1.5),
    ("q_crit", 4, LOGNORMAL, 4, 0.6),
    ("bed_width", 4, LOGNORMAL, 4, 0.05),
    ("m_storage", None, LOGNORMAL, 1, 0.20),
    ("m_overflow", None, NORMAL, 1.1, 0.03),
    ("m_drowned", None, NORMAL, 1, 0.10),
    ("m_overtop", None, LOGNORMAL, 0.09, 0.06),
    ("m_culvert", None, NORMAL, 1, 0.20),
]
# The report has no closed crests; they are as uncertain as its open one.
CRESTS = [("crest_level", 4, NORMAL, 4, 0.05), ("abutment_level", 4, NORMAL, 4, 0.05)]
# The defaults of Riskeer for the strength and stability of point structures.
RISKEER = [
    ("resistance", 40, LOGNORMAL, 40, 4),
    ("stability", 40, LOGNORMAL, 40, 4),
    ("m_load", None, NORMAL, 1, 0.05),
    ("collision_energy", 100, LOGNORMAL, 100, 30),
    ("ship_mass", 2000, NORMAL, 2000, 400),
    ("ship_speed", 2, NORMAL, 2, 1.1),
    ("m_collision", None, NORMAL, 1, 0.2),
    ("closable_velocity", 2, NORMAL, 2, 0.4),
]


def read(name, given=None):
    item = INPUTS[name]
    return read_objects(Table.of([{name: given}]), (item, *getattr(item, "spreads", ())))


@pytest.mark.parametrize(("name", "given", "lognormal", "mean", "sd"), CLOSURE_REPORT + CRESTS + RISKEER)
def test_the_published_distributions(name, given, lognormal, mean, sd):
    variable = variables_of(read(name, given), [INPUTS[name]], np.array([0]))[name]
    assert (variable.lognormal, variable.mean[0], variable.sd[0]) == pytest.approx((lognormal, mean, sd))


@pytest.mark.parametrize(
    "name",
    [
        "openings",
        "storm_factor",
        "basin_structures",
        "p_erosion",
        "p_open",
        "p_repair",
        "sediment_risk",
        "obstacle_risk",
    ],
)
def test_a_count_factor_or_chance_that_is_left_out_changes_nothing(name):
    assert read(name)[INPUTS[name]][0] == 1
