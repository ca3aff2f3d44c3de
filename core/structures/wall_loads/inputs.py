"""The inputs that shape the load on a wall."""

from __future__ import annotations

from ...inputs.declarations import Choice, Number, Random, level, random_level
from ...text import N_

LINEAR, QUADRATIC = "linear", "quadratic"
LOAD_MODEL = Choice(
    "load_model",
    N_("Load model"),
    ("belastingschematisering", "belastingmodel"),
    N_("Linear: the net pressure at member_level. Quadratic: that pressure summed over the wall above it."),
    default=LINEAR,
    choices={LINEAR: ("lineair",), QUADRATIC: ("kwadratisch",)},
    labels={LINEAR: N_("Linear"), QUADRATIC: N_("Quadratic")},
)


MEMBER_LEVEL = level("member_level", N_("Level at which the load on the wall is taken"), ("analysehoogte",))
FAILURE_INNER_LEVEL = random_level(
    "failure_inner_level",
    N_("Inside water level for strength and stability"),
    ("faal_binnenwaterstand",),
    sd=0.10,
    help=N_("Replaces inner_level in the load on the wall."),
)
BERM_WIDTH = Random(
    "berm_width", N_("Width of the berm before the wall"), ("bermbreedte",), default=0, unit="m", high=1e4, sd=0
)
TOE_HEIGHT = Number(
    "toe_height",
    N_("Height of the wall's foot above the toe of the berm"),
    ("teenhoogte",),
    default=0,
    unit="m",
    high=50,
)
