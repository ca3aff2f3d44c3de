"""The inputs of piping at structures."""

from __future__ import annotations

from ...inputs.declarations import Choice, Flag, Number
from ...inputs.subsoil import AQUIFER_THICKNESS, D70, PERMEABILITY
from ...text import N_
from .models import SOILS

LANE, BLIGH, SELLMEIJER, HEAVE = "lane", "bligh", "sellmeijer", "heave"
LONGEST_PATH = 2000  # m

PIPING_MODEL = Choice(
    "piping_model",
    N_("Model for piping"),
    ("pipingmodel",),
    N_("By default one that fits the seepage path."),
    choices={LANE: (), BLIGH: (), SELLMEIJER: (), HEAVE: ()},
    labels={LANE: N_("Lane"), BLIGH: N_("Bligh"), SELLMEIJER: N_("Sellmeijer"), HEAVE: N_("Heave")},
)
PATH_HORIZONTAL = Number(
    "path_horizontal",
    N_("Horizontal length of the seepage path"),
    ("kwelweg_horizontaal",),
    unit="m",
    high=LONGEST_PATH,
)
PATH_VERTICAL = Number(
    "path_vertical", N_("Vertical length of the seepage path"), ("kwelweg_verticaal",), unit="m", high=190
)
PATH_STRAIGHT = Flag(
    "path_straight",
    N_("The horizontal path runs in one direction"),
    ("kwelweg_recht",),
    N_("Yes asks for Sellmeijer; no, as around a screen, for Bligh."),
)
PILE_FOUNDATION = Flag(
    "pile_foundation",
    N_("The structure stands on piles or sheet piles"),
    ("paalfundering",),
    N_("The horizontal path then does not count, unless piled_length says which part lies under the foundation."),
)
PILED_LENGTH = Number(
    "piled_length",
    N_("Length of the horizontal path under a pile foundation"),
    ("kwelweg_onder_palen",),
    unit="m",
    high=LONGEST_PATH,
)
SCREEN_DEPTH = Number(
    "screen_depth",
    N_("Depth of the downstream seepage screen below the bed"),
    ("kwelschermlengte", "schermlengte"),
    unit="m",
    above=True,
    high=60,
)
SCREEN_HEAD = Number(
    "screen_head",
    N_("Head at the foot of the seepage screen, above the inside level"),
    ("schermverval",),
    N_("From a groundwater calculation. By default the whole head."),
    unit="m",
    above=True,
    high=30,
)

SOIL = Choice(
    "soil",
    N_("Soil that the seepage would carry off"),
    ("grondsoort",),
    choices={name: soil.spellings for name, soil in SOILS.items()},
    labels={
        "silt": N_("Extremely fine sand or silt"),
        "very_fine_sand": N_("Very fine sand"),
        "very_fine_mica_sand": N_("Very fine sand (mica)"),
        "moderately_fine_sand": N_("Moderately fine sand"),
        "moderately_coarse_sand": N_("Moderately coarse sand"),
        "very_coarse_sand": N_("Very coarse sand"),
        "fine_gravel": N_("Fine gravel"),
        "moderately_coarse_gravel": N_("Moderately coarse gravel"),
        "very_coarse_gravel": N_("Very coarse gravel"),
    },
)
CREEP_FACTOR = Number(
    "creep_factor",
    N_("Creep factor of Lane or Bligh"),
    ("kwelwegfactor",),
    N_("By default the one for the soil."),
    low=3,
    high=30,
)
SCHEMATISATION = Number(
    "schematisation_factor",
    N_("Schematisation factor, for Sellmeijer"),
    ("schematiseringsfactor",),
    N_("1 suits a subsoil that was chosen on the safe side."),
    default=1,
    low=1,
    high=2,
)

WORKING_FILTERS = ("granular", "maintained_geotextile")
EXIT_FILTER = Choice(
    "exit_filter",
    N_("Filter over every exit point"),
    ("filter", "filterconstructie"),
    N_("It must follow the filter rules. A geotextile counts as clogged, unless maintenance shows that it works."),
    choices={
        "none": ("geen", "no", "nee", "0", "false", "geen filter"),
        "granular": ("granulair", "granulair filter"),
        "geotextile": ("geotextiel",),
        "maintained_geotextile": ("onderhouden geotextiel",),
    },
    labels={
        "none": N_("No filter"),
        "granular": N_("Granular filter"),
        "geotextile": N_("Geotextile"),
        "maintained_geotextile": N_("Maintained geotextile"),
    },
)
ENCLOSED = Flag("enclosed", N_("Clay or peat encloses the structure, and seepage can reach no sand"), ("ingesloten",))

# These describe one path. A path in a table of paths takes none of them over from its structure.
SHAPE = (PIPING_MODEL, PATH_HORIZONTAL, PATH_VERTICAL, PATH_STRAIGHT, PILED_LENGTH, SCREEN_DEPTH, SCREEN_HEAD)
CREEP = (SOIL, CREEP_FACTOR)
AQUIFER = (AQUIFER_THICKNESS, PERMEABILITY, D70)
