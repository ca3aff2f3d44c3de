"""A cross-section with its soil layers for each scenario of a .stix file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...assessment.method import Result
from ...dikes.slopes import inputs
from ...dikes.slopes.section import DRAINED
from ...dikes.slopes.stability import CHECK_CIRCLE
from ...errors import InputError
from ...inputs.declarations import Input, Number, Option, with_spreads
from ...inputs.identity import ID
from ...inputs.lines import Line, format_rows, height
from ...inputs.water import WATER_WEIGHT
from ...text import N_, tr
from .archive import Archive, Document, items, number
from .materials import Cells, Materials
from .stage import Stage

VALUES = Option(
    "VALUES",
    N_("Soil strengths"),
    {"fixed": N_("The deterministic values"), "means": N_("Means and spreads, where the file has them")},
    N_("The deterministic values give the file's factor of safety. A yearly probability needs the means."),
)
_SECTION_FIELDS = (
    ID,
    inputs.SURFACE,
    inputs.PHREATIC,
    inputs.DAILY_PHREATIC,
    inputs.AQUIFER_TOP,
    inputs.AQUIFER_HEAD,
    inputs.DAILY_HEAD,
    inputs.HYDROSTATIC_BASE,
    WATER_WEIGHT,
    inputs.SURCHARGE,
    inputs.TRAFFIC,
    inputs.WALLS,
    inputs.MIN_SLIP_LENGTH,
    inputs.MIN_SLIP_DEPTH,
    inputs.M_SLOPE,
    CHECK_CIRCLE,
    inputs.UNSUPPORTED,
)
_CIRCULAR = ("Bishop", "BishopBruteForce")


def _results(declared: tuple[Input, ...]) -> tuple[Result, ...]:
    """The inputs and their standard deviations, as fields to write."""
    fields = [item for item in with_spreads(declared) if not item.name.startswith("cv_")]
    return tuple(
        Result(item.name, N_("Standard deviation") if item.name.startswith("sd_") else item.label, item.unit)
        if isinstance(item, Number)
        else Result(item.name, item.label, text=True)
        for item in fields
    )


SECTION_RESULTS = (
    *_results(_SECTION_FIELDS),
    Result("stix_fos", N_("Factor of safety that D-Stability found on check_circle")),
    Result("stix_note", N_("What was changed or left out, and does not stand in the way of a verdict"), text=True),
)
SOIL_RESULTS = _results(inputs.SOIL_INPUTS)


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
        cells = {"section": name, "top": _text(layer.top) if index else "", **materials.strength(soil)}
        cells.update(gamma_dry=layer.gamma_dry, gamma_wet=layer.gamma_wet, consolidation=last.consolidation(identifier))
        soils.append(cells if cells["soil_model"] == DRAINED else {**cells, **states.get(identifier, {})})

    cells = {
        "id": name,
        **{key: _text(getattr(section, key)) for key in ("surface", "phreatic", "aquifer_top", "aquifer_head")},
        "hydrostatic_base": _text(section.hydrostatic_base),
        "water_weight": section.water_weight,
        "surcharge": format_rows(last.loads(traffic=False)),
        "traffic": format_rows(last.loads(traffic=True)),
        "walls": format_rows(last.walls()),
    }
    unsupported, remarks = [*last.unsupported, *materials.unsupported], materials.remarks
    if daily is not last and daily.section.phreatic is not None and section.phreatic is not None:
        cells["daily_phreatic"] = _text(daily.section.phreatic)
        if section.aquifer_head is not None:
            cells["daily_head"] = _text(daily.section.aquifer_head) or cells["daily_phreatic"]
    if any(soil["soil_model"] != DRAINED for soil in soils) and daily is not last:
        unsupported += _history_left_out(daily, last, len(stated))
    if len(stages) > 1:
        remarks.append(tr("This is the last of {0} stages; the others give only the daily state.").format(len(stages)))
    if means and _correlates(archive, scenario):
        unsupported.append(tr("correlations between parameters"))
    for calculation in items(scenario, "Calculations"):
        remarks += _take_calculation(archive, calculation, cells, means)
    cells["unsupported"], cells["stix_note"] = "; ".join(dict.fromkeys(unsupported)), " ".join(dict.fromkeys(remarks))
    return Scenario(cells, soils)


def _history_left_out(daily: Stage, last: Stage, stated: int) -> Iterator[str]:
    before, after = daily.section.surface, last.section.surface
    x = np.union1d(before[:, 0], after[:, 0])
    if not np.allclose(height(before, x), height(after, x), atol=0.01):
        yield tr("the stress history of a surface that changes between stages")
    if stated > 1:
        yield tr("states in more than one stage")
    yield from daily.unsupported


def _correlates(archive: Archive, scenario: Document) -> bool:
    states = [archive.find("statecorrelations", links.get("StateCorrelationsId")) for links in scenario["Stages"]]
    return any(items(document, "SoilCorrelations") for document in archive.documents("soilcorrelations")) or any(
        pair.get("IsFullyCorrelated") for document in states for pair in items(document, "StateCorrelations")
    )


def _take_calculation(archive: Archive, calculation: Document, cells: Cells, means: bool) -> Iterator[str]:
    """Add what one calculation tells to `cells`, and yield what is left out of it."""
    settings = archive.find("calculationsettings", calculation.get("CalculationSettingsId"))
    if not settings:
        return
    method, calculation_type = settings.get("AnalysisType"), settings.get("CalculationType") or "Deterministic"
    label = calculation.get("Label") or method
    if method not in _CIRCULAR:
        yield tr("Calculation '{0}' ({1}) is left out: only circles are computed.").format(label, method)
    elif calculation_type == "Probabilistic" and means:
        cells["m_slope"] = number(settings, "ModelFactorMean")
        cells["sd_m_slope"] = number(settings, "ModelFactorStandardDeviation")
        yield tr("Of calculation '{0}' only the model factor is taken.").format(label)
    elif calculation_type != "Deterministic" or "check_circle" in cells:
        yield tr("Calculation '{0}' ({1}) is left out.").format(label, calculation_type)
    else:
        limits = (settings.get(method) or {}).get("SlipPlaneConstraints") or {}
        if limits.get("IsSizeConstraintsEnabled"):
            cells["min_slip_length"] = number(limits, "MinimumSlipPlaneLength", 0)
            cells["min_slip_depth"] = number(limits, "MinimumSlipPlaneDepth", 0)
        if limits.get("IsZoneAConstraintsEnabled") or limits.get("IsZoneBConstraintsEnabled"):
            yield tr("The zones for entry and exit of calculation '{0}' are left out.").format(label)
        results = archive.documents(f"results/{method.lower()}")
        result = next((found for found in results if str(found.get("Id")) == str(calculation.get("ResultId"))), {})
        circle = result.get("Circle") or (settings.get(method) or {}).get("Circle") or {}
        numbers = [number(circle.get("Center") or {}, key, np.nan) for key in "XZ"] + [number(circle, "Radius", np.nan)]
        if np.isfinite(numbers).all():
            cells["check_circle"], cells["stix_fos"] = format_rows([numbers]), number(result, "FactorOfSafety", np.nan)


def _text(line: Line | None) -> str:
    return "" if line is None else format_rows(line)
