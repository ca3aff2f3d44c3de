"""What a form asks for, and under which headings."""

from __future__ import annotations

from ..inputs.declarations import Input
from ..text import N_

SETTING, OTHER = N_("Norm and loads"), N_("Other facts")
_NAMES = {
    N_("The structure"): """
        type demountable risk_analysis dike_height inflow_model openings width flow_area diameter opening_height
        culvert_shape sill_level crest_level open_crest abutment_width abutment_level equal_heights fully_opens
        outside_zone inspection_pit subsidence settlement nose""",
    N_("The gates and their use"): """
        gates pump_linked independent_gates automatic_gate p_closing gate_type score_alarm score_mobilisation
        score_operation score_technical sediment_risk obstacle_risk needs_generator in_series common_cause p_open
        open_count open_hours repair_hours p_repair q_gates""",
    N_("The water outside"): """
        water_system orientation hs wave_dependence harbour storm_hours flood_shape peak_hours base_level tidal_range
        front_level toe_height berm_width wind_factor water_weight outer_level critical_level""",
    N_("The water inside"): """
        inner_level failure_inner_level exit_level basin_area basin_table basin_rise basin basin_structures other_volume
        hinterland_inflow pump_capacity""",
    N_("The bed protection"): "q_crit bed_width p_erosion plunging beside_bed",
    N_("Seepage and subsoil"): """
        exit_filter enclosed piping_model path_horizontal path_vertical path_straight pile_foundation piled_length
        screen_depth screen_head head soil creep_factor aquifer_thickness permeability d70 cover_thickness
        schematisation_factor seepage_length""",
    N_("Strength"): "material load_model resistance stability quad_resistance quad_stability member_level",
    N_("Shipping"): "lockages p_second_gate collision_energy ship_mass ship_speed closable_velocity",
    OTHER: "",
    SETTING: """
        SEGMENTS LOADS segment norm norm_signal segment_length n_closure n_height n_piping n_strength load_location
        h_ref h_ref_period decimation target_year level_allowance""",
}
TOPICS = {name: topic for topic, names in _NAMES.items() for name in names.split()}
# By the prefix of a method: inputs that may stay blank, but that most of its verdicts ask for or assume.
USUALLY_ASKED = {
    "closure": ("openings", "water_system", "orientation"),
    "height": ("openings", "abutment_width", "water_system", "orientation"),
    "piping": ("pile_foundation", "path_straight"),
    "strength": ("material", "stability", "sill_level", "lockages", "water_system", "orientation"),
    "stph": ("aquifer_thickness", "permeability", "d70", "cover_thickness"),
    "building": ("foundation", "depth"),
}
_PLACES = {name: place for place, name in enumerate(TOPICS)}


def topic(item: Input) -> str:
    """Not yet translated."""
    return TOPICS.get(item.name, OTHER)


def place_in_form(item: Input) -> tuple[int, int]:
    """A key that sorts inputs by topic, and within a topic as above."""
    return list(_NAMES).index(topic(item)), _PLACES.get(item.name, 0)
