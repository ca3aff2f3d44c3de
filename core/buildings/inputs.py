"""What a building, and the cross-section at which it stands, can tell."""

from __future__ import annotations

from dataclasses import dataclass

from .. import codes
from ..errors import InputError
from ..inputs.declarations import PER_YEAR, Choice, Flag, Input, Number, level
from ..inputs.lines import LineInput
from ..tables.names import name_key
from ..text import N_, tr
from . import effects
from .ground import CLAY, SAND

UNKNOWN = "unknown"
PRESENT, ABSENT = "present", "absent"
ASSUMED_DEPTH = 3.0  # m below the lowest ground: a full storey; THESIS 6.2.2 finds walls of 1 to 2.5 m


@dataclass(frozen=True, eq=False)
class Mechanisms(Input):
    """Names of mechanisms, by commas."""

    def parse(self, cell: object) -> str:
        known = {name_key(text): name for name, others in effects.MECHANISMS.items() for text in (name, *others)}
        named = [name_key(part) for part in str(cell).replace(";", ",").split(",") if part.strip()]
        if not named or not known.keys() >= set(named):
            raise InputError(tr("expected {0}").format(self.expected()))
        return effects.listed(known[key] for key in named)

    def expected(self) -> str:
        return tr("some of {0}, by commas").format(effects.in_words(effects.MECHANISMS))


def _distance(name: str, label: str, aliases: tuple[str, ...] = (), help: str = "") -> Number:
    return Number(name, label, aliases, help, unit="m", low=-5000, high=5000)


REGISTER_STATUS = Choice(
    "register_status",
    N_("Whether the building exists"),
    ("status", "pandstatus"),
    N_("Takes the statuses of the national building register (BAG). Any other text means that it exists."),
    choices={
        PRESENT: ("bestaat",),
        ABSENT: ("Pand gesloopt", "Niet gerealiseerd pand", "Pand ten onrechte opgevoerd", "bestaat niet"),
    },
    labels={PRESENT: N_("Exists"), ABSENT: N_("Does not exist")},
    otherwise=PRESENT,
)
FOUNDATION = Choice(
    "foundation",
    N_("Foundation"),
    ("fundering",),
    N_("If it is unknown, both kinds are tried and the worse counts."),
    choices={
        effects.SHALLOW: ("staal", "op staal", "ondiep", "spread"),
        effects.PILES: ("palen", "op palen", "paal", "pile", "houten palen", "betonpalen"),
        UNKNOWN: ("onbekend",),
    },
    labels={effects.SHALLOW: N_("Shallow"), effects.PILES: N_("On piles"), UNKNOWN: N_("Unknown")},
)
DEPTH = Number(
    "depth",
    N_("Depth of the underside below the highest ground at the footprint"),
    ("kelderdiepte",),
    N_("0 for a building on the ground. If it is unknown, a basement 3 m below the lowest ground is assumed."),
    unit="m",
    high=30,
)
X_OUTER = _distance(
    "x_outer",
    N_("Place of the wall on the water side, along the section"),
    help=N_("By default from the footprint. Give it with x_inner."),
)
X_INNER = _distance("x_inner", N_("Place of the wall on the land side, along the section"))

_ZONES = {
    effects.FORELAND: ("voorland", "uiterwaard"),
    effects.OUTER_SLOPE: ("buitentalud", "buitenberm"),
    effects.CREST: ("kruin",),
    effects.INNER_SLOPE: ("binnentalud", "binnenberm"),
    effects.HINTERLAND: ("achterland",),
}
ZONE = Choice(
    "zone",
    N_("Zone of the dike"),
    ("dijkzone",),
    N_("For a building that has no section."),
    choices=_ZONES,
    labels=codes.ZONES,
)
PROFILE = "assessment_profile"
ZONE_OR_PROFILE = Choice(
    ZONE.name,
    ZONE.label,
    ZONE.aliases,
    choices={**_ZONES, PROFILE: ("beoordelingsprofiel",)},
    labels={**codes.ZONES, PROFILE: N_("Assessment profile")},
)

DIKE_CORE = Choice(
    "dike_core",
    N_("Material of the dike's core"),
    ("dijkkern", "kernmateriaal"),
    N_("By default that of the section. Sets the slope after a collapse: 1:2 in clay and 1:4 in sand."),
    choices={CLAY: ("klei",), SAND: ("zand",), UNKNOWN: ("onbekend",)},
    labels={CLAY: N_("Clay"), SAND: N_("Sand"), UNKNOWN: N_("Unknown")},
)
SEALED_PILES = Flag(
    "sealed_piles", N_("The piles are watertight, as displacement piles are"), ("waterdichte_palen",), default=False
)
DESIGNED_FOR_DIKE = Flag(
    "dike_design", N_("Step 2: designed to the guidelines for flood defences"), ("volgens_leidraad",), default=False
)
COMPENSATED = Flag(
    "compensated",
    N_("Step 3: a structure, such as a sheet pile wall, makes up for it"),
    ("gecompenseerd",),
    default=False,
)
MEASURES_APPROVED = Flag(
    "measures_approved", N_("Step 4: that structure is approved"), ("maatregel_goedgekeurd",), default=False
)
MAINTAINABLE = Flag("maintainable", N_("Step 6: the dike can be inspected and maintained"), ("beheerbaar",))
CLAY_BELOW = Number(
    "clay_below", N_("Thickness of the clay cover under the foundation"), ("kleidikte",), unit="m", high=40
)
CLEARED_FOR = Mechanisms(
    "cleared_for",
    N_("Mechanisms for which another assessment has approved the building"),
    ("goedgekeurd_voor",),
    N_("The Dutch tracks, such as STPH and GEKB, are understood too."),
)

BUILDING_WEIGHT = Number(
    "building_weight",
    N_("Weight of the building on a shallow foundation"),
    ("gebouwgewicht",),
    N_("The default is a house of three floors."),
    default=13,  # equation B.26
    unit="kN/m²",
    high=300,
)
PILE_SHEAR = Number(
    "pile_shear",
    N_("Horizontal force that a row of its piles can take, per metre of dike"),
    ("paalweerstand",),
    N_("The rows stand about 3.3 m apart. Give it with pile_tip."),
    default=0,
    unit="kN/m",
    high=500,
)
PILE_TIP = level("pile_tip", N_("Level of the pile tips"), ("paalpuntniveau",))
P_WALL = Number(
    "p_wall",
    N_("Chance that a flood makes the building collapse"),
    help=N_("In place of the masonry calculation, as for a concrete basement. It holds at every level."),
    high=1,
)
BENDING_SHARE = Number(
    "bending_share",
    N_("Share of the wall's bending in all the ways in which a flood makes it collapse"),
    default=0.2,  # equation 7.31
    low=0.01,
    high=1,
)
# The defaults are those of equations 4.2 and 4.3.
P_COLLAPSE = Number(
    "p_collapse", N_("Probability of a collapse that no flood causes"), default=1e-3, unit=PER_YEAR, high=1
)
P_OVERLAP = Number(
    "p_overlap", N_("Chance that the year's flood comes before such damage is repaired"), default=0.1, high=1
)

# On a section. Each that is missing is found from the surface.
DIKE_POINTS = (
    _distance("outer_toe", N_("Place of the outer toe"), ("x_buitenteen",)),
    _distance("outer_crest", N_("Place of the outer edge of the crest"), ("x_buitenkruin",)),
    _distance("inner_crest", N_("Place of the inner edge of the crest"), ("x_binnenkruin",)),
)
ASSESSMENT_PROFILE = LineInput(
    PROFILE,
    N_("Assessment profile"),
    ("beoordelingsprofiel",),
    N_("The upper edge of the soil that the dike needs."),
    sloping=True,
)
PROFILE_MARK = Input(
    "profile_mark",
    N_("Checksum of a constructed assessment profile"),
    help=N_("It tells a constructed profile from one that was typed or changed by hand."),
)
PROFILE_ASK = Input("profile_ask", N_("The inputs that could shorten a constructed profile, separated by commas"))
CUT_FOR = Input("building", N_("id of the building for which the section was cut"))
