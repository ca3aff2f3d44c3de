"""The labels of the codes that results hold. A code is stored, in every language, and people read its label."""

from __future__ import annotations

from collections.abc import Mapping

from .text import N_, tr

VERDICTS = {
    "pass": N_("Passes"),
    "fail": N_("Fails"),
    "undecided": N_("Undecided"),
    "not_relevant": N_("Not relevant"),
    "invalid": N_("Invalid input"),
}
STATUSES = {"computed": N_("Computed"), "invalid": N_("Invalid input")}
_OWN_MECHANISMS = {
    "closure": N_("Closure"),
    "height": N_("Height"),
    "piping": N_("Piping at structures"),
    "strength": N_("Strength and stability"),
    "dike_piping": N_("Piping under a dike"),
    "slope": N_("Slope stability"),
    "dike_height": N_("Height of the dike"),
    "building": N_("Buildings"),
    "connection": N_("Connection to the dike"),
    "beam": N_("Beam of a mitre gate"),
}
BUILDING_MECHANISMS = {
    "revetment": N_("Revetment"),
    "outer_stability": N_("Outer slope stability"),
    "piping": N_("Piping"),
    "overtopping": N_("Overtopping"),
    "inner_stability": N_("Inner slope stability"),
    "micro_stability": N_("Micro-stability"),
}
ZONES = {
    "foreland": N_("Foreland"),
    "outer_slope": N_("Outer slope"),
    "crest": N_("Crest"),
    "inner_slope": N_("Inner slope"),
    "hinterland": N_("Hinterland"),
}
LAWS = {"building_decree": N_("Building Decree"), "water_act": N_("Water Act")}
_STRUCTURE_DRIVERS = {
    "storage": N_("Storage"),
    "bed_protection": N_("Bed protection"),
    "gates": N_("Discharge over the gates"),
    "critical_level": N_("Stated critical level"),
    "member": N_("Structural member"),
    "stability": N_("Stability"),
    "collision": N_("Ship collision"),
    "demountable": N_("Demountable barrier"),
    "risk_analysis": N_("Existing risk analysis"),
    "rule_a": N_("Simple rule A"),
    "rule_b": N_("Simple rule B"),
    "rule_c": N_("Simple rule C"),
    "rule_d": N_("Simple rule D"),
    "rule_e": N_("Simple rule E"),
    "design_lock": N_("Design rule for locks"),
    "design_pump": N_("Design rule for pumping stations"),
    "design_outlet": N_("Design rule for outlets"),
    "lane": N_("Lane"),
    "bligh": N_("Bligh"),
    "sellmeijer": N_("Sellmeijer"),
    "heave": N_("Heave"),
    "filter": N_("Filter over every exit point"),
    "enclosed": N_("Enclosed by clay or peat"),
}
_DIKE_DRIVERS = {
    "uplift": N_("Uplift"),
    "backward_erosion": N_("Backward erosion"),
    "clear_of_profile": N_("Clear of the assessment profile"),
    "designed_for_dike": N_("Designed as part of the flood defence"),
    "measures": N_("Approved measures"),
    "simple_rules": N_("Simple rules"),
    "advanced": N_("Detailed assessment needed"),
    "maintenance": N_("Inspection and maintenance"),
    "intact": N_("The standing building"),
    "other_collapse": N_("Collapse by another cause"),
    "flood_collapse": N_("Collapse by the flood"),
}
DRIVERS = {**_STRUCTURE_DRIVERS, **_DIKE_DRIVERS, **ZONES, **BUILDING_MECHANISMS}
PROFILE_CUTS = {
    "building": N_("The building"),
    "disturbance_zone": N_("Disturbance zone"),
    "piles": N_("Piles"),
    "no": N_("Nothing"),
    "unknown": N_("Unknown"),
}
PROFILE_NEEDS = {
    "height": N_("Height"),
    "stability": N_("Stability"),
    "piping": N_("Piping"),
    "stated": N_("Stated profile"),
}
RATINGS = {"sufficient": N_("Sufficient"), "doubtful": N_("Doubtful"), "insufficient": N_("Insufficient")}
DOMINANT_LOADS = {"head": N_("Head"), "waves": N_("Waves"), "both": N_("Head and waves")}
LOCK_DRIVERS = {**LAWS, "bounded": N_("Between managed levels"), "overtopping": N_("Overtopping")}
LOAD_KINDS = {"permanent": N_("Permanent"), "variable": N_("Variable"), "special": N_("Accidental")}
OTHER_LOADS = {
    "self_weight": N_("Self-weight"),
    "earth_pressure": N_("Earth pressure"),
    "groundwater": N_("Groundwater"),
    "settlement": N_("Settlement"),
    "flow": N_("Flow"),
    "ship_waves": N_("Ship waves"),
    "ship_flow": N_("Flow from ships"),
    "mooring": N_("Mooring forces"),
    "wind": N_("Wind"),
    "temperature": N_("Temperature"),
    "traffic": N_("Traffic"),
    "collision": N_("Ship collision"),
    "earthquake": N_("Earthquake"),
    "explosion": N_("Explosion"),
    "ice": N_("Ice"),
    "flow_when_open": N_("Flow through an open structure"),
    "vandalism": N_("Vandalism"),
}
FINDINGS = {"missing": N_("Missing"), "invalid": N_("Invalid input"), "suspect": N_("Suspect")}
_SCREENING = {"lh": N_("Piping screening (L/H rule)")}
MECHANISMS = {**BUILDING_MECHANISMS, **_OWN_MECHANISMS, **_SCREENING, "stph": _OWN_MECHANISMS["dike_piping"]}


def label_of(stored: str, labels: Mapping[str, str]) -> str:
    """The label of a code, or of each in a list of codes. Any other text is the user's, and stays as it is."""
    listed = [code.strip() for code in stored.split(",")]
    return ", ".join(tr(labels[code]) for code in listed) if all(code in labels for code in listed) else stored


def mechanism_name(key: str) -> str:
    """The name of a mechanism, from its key or the prefix of its fields. One of the user's own keeps its key."""
    return label_of(key, MECHANISMS)
