"""The fields of a cross-section."""

from __future__ import annotations

from ...inputs.declarations import LOGNORMAL, Choice, Flag, Input, Number, Random, level
from ...inputs.identity import ID
from ...inputs.lines import X_RANGE, Z_RANGE, LineInput, NamedLinesInput, RowsInput
from ...inputs.subsoil import AQUIFER_THICKNESS, PERMEABILITY
from ...inputs.water import WATER_WEIGHT
from ...text import N_
from .section import BISHOP, SPENCER, UPLIFT_VAN
from .uncertainty import MODEL, MODEL_FACTOR

SURFACE = LineInput(
    "surface",
    N_("Ground surface"),
    ("maaiveldlijn", "dwarsprofiel"),
    N_("From outside to inside; x may rise or fall. Every line runs on horizontally past its ends."),
    sloping=True,
)
PHREATIC = LineInput(
    "phreatic",
    N_("Phreatic line"),
    ("freatische_lijn", "freatisch"),
    N_("Its outer end is the outside level. Where it lies above the surface, water stands on the ground."),
)
DAILY_PHREATIC = LineInput(
    "daily_phreatic",
    N_("Phreatic line on an ordinary day"),
    ("dagelijks_freatisch",),
    N_("The state in which `pop` and `ocr` hold, and towards which the water falls in lower floods."),
)
AQUIFER_TOP = LineInput("aquifer_top", N_("Top of the aquifer"), ("top_zandlaag",))
AQUIFER_HEAD = LineInput(
    "aquifer_head",
    N_("Head in the aquifer"),
    ("stijghoogte",),
    N_("At the outside level of `phreatic`. Or give polder_level and leakage_length."),
)
DAILY_HEAD = LineInput("daily_head", N_("Head in the aquifer on an ordinary day"), ("dag_stijghoogte",))
HYDROSTATIC_BASE = LineInput(
    "hydrostatic_base",
    N_("Level down to which the head is phreatic"),
    ("indringingslijn",),
    N_("From here the head runs linearly to that of the aquifer. By default it does so from the phreatic line."),
)
HEAD_LINES = NamedLinesInput(
    "head_lines",
    N_("Further head lines"),
    ("overige_stijghoogten",),
    N_("For reference_lines. The names 'phreatic' and 'aquifer' stand for `phreatic` and aquifer_head."),
)
REFERENCE_LINES = NamedLinesInput(
    "reference_lines",
    N_("Lines on which the head is known"),
    ("referentielijnen",),
    N_("Each has the name of its head line, or above/below for two. They then give all pore pressures."),
)
DAILY_HEAD_LINES = NamedLinesInput("day_head_lines", N_("Further head lines on an ordinary day"))
DAILY_REFERENCE_LINES = NamedLinesInput(
    "day_reference_lines", N_("Lines on which the head is known on an ordinary day")
)
POLDER_LEVEL = level("polder_level", N_("Level in the ditches, and head in the aquifer far inland"), ("polderpeil",))
LEAKAGE_LENGTH = Number(
    "leakage_length",
    N_("Leakage length of the hinterland"),
    ("leklengte", "spreidingslengte"),
    N_("Or give `permeability`, aquifer_thickness and cover_permeability."),
    unit="m",
    low=1,
    high=10_000,
)
COVER_PERMEABILITY = Number(
    "cover_permeability", N_("Vertical permeability of the cover layer"), ("k_deklaag",), "", None, "m/s", 1e-11, 1e-4
)
FORELAND_LENGTH = Number(
    "foreland_length",
    N_("Distance from the outer toe to where the water enters the aquifer"),
    ("voorlandlengte",),
    default=0.0,
    unit="m",
    high=5000,
)

_STRIP = (("x1", *X_RANGE), ("x2", *X_RANGE), ("q", 0, 1000))
SURCHARGE = RowsInput("surcharge", N_("Permanent loads, in kN/m²"), ("bovenbelasting",), columns=_STRIP)
TRAFFIC = RowsInput(
    "traffic",
    N_("Traffic loads, in kN/m²"),
    ("verkeersbelasting",),
    N_("They count only where they drive the slide, and give no strength to undrained soil."),
    columns=_STRIP,
)
WALLS = RowsInput(
    "walls",
    N_("Walls and floors that a slip plane may not cross"),
    ("verboden_lijnen",),
    columns=(("x1", *X_RANGE), ("z1", *Z_RANGE), ("x2", *X_RANGE), ("z2", *Z_RANGE)),
)
PILE_ROWS = RowsInput(
    "pile_rows",
    N_("Rows of piles"),
    ("palenrijen",),
    N_("shear is the horizontal force that a row can take, in kN per metre of dike."),
    columns=(("x", *X_RANGE), ("top", *Z_RANGE), ("tip", *Z_RANGE), ("shear", 0, 2000)),
)
MIN_SLIP_LENGTH = Number(
    "min_slip_length",
    N_("Shortest slip plane that counts"),
    ("min_glijvlaklengte",),
    N_("0 stands for half the height of the slope."),
    default=0.0,
    unit="m",
    high=99,
)
MIN_SLIP_DEPTH = Number(
    "min_slip_depth",
    N_("Shallowest slip plane that counts"),
    ("min_diepte_glijvlak",),
    N_("0 stands for a sixth of the height of the slope, and at most 1 m."),
    default=0.0,
    unit="m",
    high=30,
)
_RANGE = (("x1", *X_RANGE), ("x2", *X_RANGE))
ENTRY_ZONE = RowsInput(
    "entry_zone",
    N_("Where a slip plane must enter the ground"),
    ("intredezone",),
    N_("By default anywhere above the lowest third of the slope."),
    columns=_RANGE,
)
EXIT_ZONE = RowsInput("exit_zone", N_("Where a slip plane must leave the ground"), ("uittredezone",), columns=_RANGE)
TANGENT_TOP = level("tangent_top", N_("Highest level of the bar of Uplift-Van"), ("hoogste_tangentlijn",))
SLIP_METHOD = Choice(
    "slip_method",
    N_("Method for the slip plane"),
    ("glijvlakmodel",),
    N_("A pass must hold after Uplift-Van and Spencer, whichever is chosen."),
    BISHOP,
    choices={BISHOP: (), UPLIFT_VAN: ("liftvan", "lift van"), SPENCER: ("spencer-van der meij",)},
    labels={BISHOP: N_("Bishop"), UPLIFT_VAN: N_("Uplift-Van"), SPENCER: N_("Spencer")},
)
DIKE_X = Number(
    "dike_x",
    N_("x of the dike line"),
    ("x_dijklijn",),
    N_("It tells which ridge is the dike. By default where the section's line crosses its segment."),
    None,
    "m",
    *X_RANGE,
)
DIKE_LINE_X = Number(
    "dike_line_x",
    N_("x at which the dike line crosses the section"),
    (),
    N_("It marks a section that was made along a dike line, in which a missing head in the aquifer is constructed."),
    None,
    "m",
    *X_RANGE,
)
GUESSED_GROUND = LineInput(
    "guessed_ground",
    N_("How much higher the ground may be, as x rise; ..."),
    (),
    N_("For ditches and the ground under buildings. Empty it once `surface` has been checked."),
)
INNER_TOE = Number(
    "inner_toe",
    N_("Place of the inner toe"),
    ("x_binnenteen",),
    N_("By default where the slope gets flatter than 1:10."),
    None,
    "m",
    *X_RANGE,
)
OUTER_TOE = Number("outer_toe", N_("Place of the outer toe"), ("x_buitenteen",), "", None, "m", *X_RANGE)
INNER, OUTER = "inner", "outer"
SLIDE_SIDE = Choice(
    "slide_side",
    N_("The slope that slides"),
    ("taludzijde",),
    N_("By default the inner one. Giving it also states that `surface` runs from outside to inside."),
    choices={
        INNER: ("binnen", "binnenwaarts", "stbi", "binnentalud"),
        OUTER: ("buiten", "buitenwaarts", "stbu", "buitentalud"),
    },
    labels={INNER: N_("Inner slope"), OUTER: N_("Outer slope")},
)
UNSUPPORTED = Input(
    "unsupported",
    N_("What an imported section holds that is not computed"),
    ("niet_ondersteund",),
    N_("While it is filled in, the section gets neither pass nor fail."),
)
M_SLOPE = Random(
    MODEL,
    N_("Model factor: the factor of safety below which the slope slides"),
    ("modelfactor_stabiliteit",),
    N_("A value of 1 with a standard deviation of 0 switches it off."),
    MODEL_FACTOR.mean,
    low=0.8,
    high=2,
    distribution=LOGNORMAL,
    sd=MODEL_FACTOR.sd,
)

MEAN, CHARACTERISTIC = "mean", "characteristic"
STRENGTH_VALUES = Choice(
    "strength_values",
    N_("Kind of values of the soil strengths"),
    ("sterktewaarden",),
    N_("For a section that was imported with its deterministic values, this is asked for."),
    MEAN,
    choices={
        MEAN: ("gemiddeld", "verwachtingswaarde", "gemiddelde waarden"),
        CHARACTERISTIC: ("karakteristiek", "rekenwaarde", "karakteristieke waarden"),
    },
    labels={MEAN: N_("Mean values"), CHARACTERISTIC: N_("Characteristic values")},
)
STIX_FILE = Input("stix_file", N_("The file from which the section was imported"))
STIX_NOTE = Input(
    "stix_note", N_("What was changed or left out in an import, and does not stand in the way of a verdict")
)
CHECK_CIRCLE = RowsInput(
    "check_circle",
    N_("A circle to compute besides the search, or the two of Uplift-Van"),
    ("controlecirkel",),
    N_("For a comparison with another program. Two circles must reach down to the same level."),
    columns=(("x", *X_RANGE), ("z", -100, 10_000), ("radius", 0.1, 10_000)),
)
CHECK_PLANE = LineInput(
    "check_plane", N_("A plane to compute after Spencer, besides the search"), ("controleglijvlak",), sloping=True
)
OWN_SOILS = Input(
    "section",
    N_("Name of its rows in the soil layers"),
    (),
    N_("By default its id. Subsoil scenarios share an id, and need this to have their own layers."),
)

SEEPAGE_INPUTS = (POLDER_LEVEL, LEAKAGE_LENGTH, PERMEABILITY, AQUIFER_THICKNESS, COVER_PERMEABILITY, FORELAND_LENGTH)
HAS_AQUIFER = Flag(
    "aquifer",
    N_("A sand layer under the dike carries the pressure of the outside water"),
    ("watervoerend",),
    N_("Give no where there is none. A slope passes only with that, or with aquifer_top."),
)
SECTION_INPUTS: tuple[Input, ...] = (
    ID,
    HAS_AQUIFER,
    SURFACE,
    PHREATIC,
    DAILY_PHREATIC,
    AQUIFER_TOP,
    AQUIFER_HEAD,
    DAILY_HEAD,
    HYDROSTATIC_BASE,
    HEAD_LINES,
    REFERENCE_LINES,
    DAILY_HEAD_LINES,
    DAILY_REFERENCE_LINES,
    *SEEPAGE_INPUTS,
    WATER_WEIGHT,
    SURCHARGE,
    TRAFFIC,
    WALLS,
    PILE_ROWS,
    MIN_SLIP_LENGTH,
    MIN_SLIP_DEPTH,
    ENTRY_ZONE,
    EXIT_ZONE,
    TANGENT_TOP,
    SLIP_METHOD,
    DIKE_X,
    DIKE_LINE_X,
    GUESSED_GROUND,
    INNER_TOE,
    OUTER_TOE,
    SLIDE_SIDE,
    UNSUPPORTED,
)
