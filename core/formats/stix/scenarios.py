"""A cross-section with its soil layers for each scenario of a .stix file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...assessment.method import Result
from ...dikes.slopes import inputs
from ...dikes.slopes.section import DRAINED, Section
from ...dikes.slopes.shape import shows_the_wet_side
from ...dikes.slopes.soil_inputs import SOIL_INPUTS
from ...errors import InputError
from ...inputs.declarations import Flag, Input, Number, Option, with_spreads
from ...inputs.identity import ID
from ...inputs.lines import format_rows, height
from ...inputs.water import WATER_WEIGHT
from ...text import N_, tr
from .archive import Archive, Document, items
from .calculations import Calculations
from .correlations import soil_groups
from .materials import Cells, Materials
from .stage import Stage
from .waternets import water_cells

VALUES = Option(
    "VALUES",
    N_("Soil strengths"),
    {"fixed": N_("The deterministic values"), "means": N_("Means and spreads, where the file has them")},
    N_("The deterministic values give the file's factor of safety. A verdict on them needs strength_values."),
)
_SECTION_FIELDS = (
    ID,
    inputs.OWN_SOILS,
    inputs.SURFACE,
    inputs.PHREATIC,
    inputs.DAILY_PHREATIC,
    inputs.AQUIFER_TOP,
    inputs.AQUIFER_HEAD,
    inputs.DAILY_HEAD,
    inputs.HYDROSTATIC_BASE,
    inputs.HEAD_LINES,
    inputs.REFERENCE_LINES,
    inputs.DAILY_HEAD_LINES,
    inputs.DAILY_REFERENCE_LINES,
    inputs.POLDER_LEVEL,
    WATER_WEIGHT,
    inputs.SURCHARGE,
    inputs.TRAFFIC,
    inputs.WALLS,
    inputs.MIN_SLIP_LENGTH,
    inputs.MIN_SLIP_DEPTH,
    inputs.ENTRY_ZONE,
    inputs.EXIT_ZONE,
    inputs.TANGENT_TOP,
    inputs.SLIP_METHOD,
    inputs.SLIDE_SIDE,
    inputs.STRENGTH_VALUES,
    inputs.M_SLOPE,
    inputs.CHECK_CIRCLE,
    inputs.CHECK_PLANE,
    inputs.UNSUPPORTED,
    inputs.STIX_FILE,
)


def _results(declared: tuple[Input, ...]) -> tuple[Result, ...]:
    """The inputs and their standard deviations, as fields to write."""
    fields = [item for item in with_spreads(declared) if not item.name.startswith("cv_")]
    return tuple(
        Result(
            item.name,
            N_("Standard deviation") if item.name.startswith("sd_") else item.label,
            getattr(item, "unit", ""),
        )
        if isinstance(item, (Number, Flag))
        else Result(item.name, item.label, text=True)
        for item in fields
    )


SECTION_RESULTS = (
    *_results(_SECTION_FIELDS),
    Result("stix_fos", N_("Factor of safety that D-Stability found on its circle or plane")),
    *_results((inputs.STIX_NOTE,)),
)
SOIL_RESULTS = _results(SOIL_INPUTS)


class Scenario(NamedTuple):
    """Cells by field name."""

    section: Cells
    soils: list[Cells]


def read_stix(path: Path, means: bool = False) -> list[Scenario]:
    """The last stage of each scenario. Its `id` is the name of the file and that of the scenario."""
    found = []
    with Archive(path) as archive:
        scenarios = archive.documents("scenarios") or _from_stages(archive.documents("stages"))
        if not scenarios or not archive.documents("soils"):
            raise InputError(tr("{0} holds no scenarios or no soils; expected a file of D-Stability.").format(path))
        for position, scenario in enumerate(scenarios, 1):
            label = str(scenario.get("Label") or position).strip()
            try:
                found.append(_scenario(archive, scenario, f"{path.stem}: {label}", means))
                found[-1].section["stix_file"] = path.name
            except InputError as error:
                raise InputError(str(error) if str(path) in str(error) else f"{path}, {label}: {error}.") from None
            except (LookupError, TypeError, ValueError, AttributeError) as error:
                text = tr("{0}, {1}: a value is missing or of the wrong kind ({2}). Save it again with D-Stability.")
                raise InputError(text.format(path, label, error)) from None
    return found


def unreadable(path: Path, error: InputError) -> Scenario:
    """What stands for a damaged file among others, so that its section is not forgotten."""
    return Scenario({"id": path.stem, "unsupported": str(error).rstrip("."), "stix_note": ""}, [])


def _from_stages(stages: list[Document]) -> list[Document]:
    """Older files have no scenarios: each stage follows on the earlier ones, and has its own calculation."""
    return [
        {"Label": stage.get("Label"), "Stages": stages[: index + 1], "Calculations": [stage]}
        for index, stage in enumerate(stages)
    ]


def _scenario(archive: Archive, scenario: Document, name: str, means: bool) -> Scenario:
    stages = [Stage(archive, links) for links in items(scenario, "Stages")]
    last, materials = stages[-1], Materials(means)
    stated = [stage for stage in stages if items(stage.states, "StatePoints") or items(stage.states, "StateLines")]
    daily, section = stated[-1] if stated else stages[0], last.section
    states = materials.states(daily, last)
    soils = []
    for index, (layer, soil, identifier) in enumerate(zip(section.soils, last.soils, last.layer_ids)):
        cells = {
            "section": name,
            "top": format_rows(layer.top) if index and layer.top is not None else "",
            **materials.strength(soil),
        }
        cells.update(gamma_dry=layer.gamma_dry, gamma_wet=layer.gamma_wet, consolidation=last.consolidation(identifier))
        soils.append(cells if cells["soil_model"] == DRAINED else {**cells, **states.get(identifier, {})})

    if means:
        for cells, group in zip(soils, soil_groups(archive, scenario, last)):
            cells["soil_group"] = group

    calculations = Calculations(archive, items(scenario, "Calculations"), means)
    cells = {
        "id": name,
        "section": name,
        "surface": format_rows(section.surface),
        **water_cells(section, None if daily is last else daily.section),
        "surcharge": format_rows(last.loads(traffic=False)),
        "traffic": format_rows(last.loads(traffic=True)),
        "walls": format_rows(last.walls()),
        "strength_values": inputs.MEAN if materials.took_means else "",
        **calculations.cells,
    }
    if calculations.slides_left:
        cells.update(_turned(section))
    unsupported = [*last.unsupported, *materials.unsupported, *calculations.unsupported]
    remarks = [*materials.remarks, *calculations.remarks]
    if any(soil["soil_model"] != DRAINED for soil in soils) and daily is not last:
        unsupported += _history_left_out(daily, last, len(stated))
    if len(stages) > 1:
        remarks.append(tr("This is the last of {0} stages; the others give only the daily state.").format(len(stages)))
    cells["unsupported"], cells["stix_note"] = "; ".join(dict.fromkeys(unsupported)), " ".join(dict.fromkeys(remarks))
    return Scenario(cells, soils)


def _turned(section: Section) -> Cells:
    """For a slide towards lower x: down the outer slope, or the inner one of a dike that is drawn the other way."""
    if shows_the_wet_side(section.mirrored()):
        return {"surface": format_rows(section.surface[::-1]), "slide_side": inputs.INNER}
    return {"slide_side": inputs.OUTER}


def _history_left_out(daily: Stage, last: Stage, stated: int) -> Iterator[str]:
    before, after = daily.section.surface, last.section.surface
    x = np.union1d(before[:, 0], after[:, 0])
    if not np.allclose(height(before, x), height(after, x), atol=0.01):
        yield tr("the stress history of a surface that changes between stages")
    if stated > 1:
        yield tr("states in more than one stage")
    yield from daily.unsupported
