"""What a building, and the cross-section at which it stands, can tell."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..formats.names import name_key
from ..inputs import Choice, Flag, Input, Number
from ..text import N_, tr
from . import effects
from .ground import CLAY, SAND

UNKNOWN = "unknown"
PRESENT, ABSENT = "present", "absent"
ASSUMED_DEPTH = 3.0  # m below the lowest ground: a full storey; Thesis 6.2.2 finds walls of 1 to 2.5 m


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
        return tr("some of {0}, by commas").format(", ".join(effects.MECHANISMS))


def _distance(name: str, label: str, aliases: tuple[str, ...] = (), help: str = "") -> Number:
    return Number(name, label, aliases, help, unit="m", low=-5000, high=5000)


REGISTER_STATUS = Choice(
    "register_status",
    N_("Whether the building exists"),
    ("status", "pandstatus"),
    N_("Takes the statuses of the national building register (BAG). Any other text means that it exists."),
    choices={PRESENT: (), ABSENT: ("Pand gesloopt", "Niet gerealiseerd pand", "Pand ten onrechte opgevoerd")},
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
ZONE = Choice("zone", N_("Zone of the dike"), ("dijkzone",), N_("For a building that has no section."), choices=_ZONES)
PROFILE = "assessment_profile"
ZONE_OR_PROFILE = Choice(ZONE.name, ZONE.label, ZONE.aliases, choices={**_ZONES, PROFILE: ("beoordelingsprofiel",)})

DIKE_CORE = Choice(
    "dike_core",
    N_("Material of the dike's core"),
    ("dijkkern", "kernmateriaal"),
    N_("By default that of the section. Sets the slope after a collapse: 1:2 in clay and 1:4 in sand."),
    choices={CLAY: ("klei",), SAND: ("zand",), UNKNOWN: ("onbekend",)},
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

# On a section. Each that is missing is found from the surface.
DIKE_POINTS = (
    _distance("outer_toe", N_("Place of the outer toe"), ("buitenteen",)),
    _distance("outer_crest", N_("Place of the outer edge of the crest"), ("buitenkruin",)),
    _distance("inner_crest", N_("Place of the inner edge of the crest"), ("binnenkruin",)),
    _distance("inner_toe", N_("Place of the inner toe"), ("binnenteen",)),
)
