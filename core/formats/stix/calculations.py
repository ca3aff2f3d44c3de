"""What the calculations of a scenario tell: the method, the limits of its search, and the plane that it found."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...dikes.slopes.section import BISHOP, SPENCER, UPLIFT_VAN
from ...inputs.lines import format_rows
from ...text import tr
from .archive import Archive, Document, items, number, unknown_settings
from .materials import Cells

_METHODS = {
    "Bishop": BISHOP,
    "BishopBruteForce": BISHOP,
    "UpliftVan": UPLIFT_VAN,
    "UpliftVanParticleSwarm": UPLIFT_VAN,
    "Spencer": SPENCER,
    "SpencerGenetic": SPENCER,
}
_SETTINGS = {*_METHODS, "AnalysisType", "CalculationType", "ModelFactorMean", "ModelFactorStandardDeviation"}
# The own search takes the place of these.
_SEARCH = {"SearchGrid", "TangentLines", "GridEnhancements", "SearchAreaA", "SearchAreaB", "SlipPlaneA", "SlipPlaneB"}
_OF_A_METHOD = {*_SEARCH, "OptionsType", "TangentArea", "Circle", "SlipPlane", "SlipPlaneConstraints"}
_LIMITS = {
    *("IsSizeConstraintsEnabled", "MinimumSlipPlaneDepth", "MinimumSlipPlaneLength"),
    *(name.format(zone) for name in ("IsZone{}ConstraintsEnabled", "XLeftZone{}", "WidthZone{}") for zone in "AB"),
    *("IsEnabled", "MinimumAngleBetweenSlices", "MinimumThrustLinePercentageInsideSlices"),
}


class Calculations:
    """One deterministic calculation is taken over: the first with circles, or else the first."""

    def __init__(self, archive: Archive, calculations: list[Document], means: bool) -> None:
        self.cells: Cells = {}
        self.remarks: list[str] = []
        self.unsupported: list[str] = []
        self.slides_left = False
        found = [(one, archive.find("calculationsettings", one.get("CalculationSettingsId"))) for one in calculations]
        found = [(one, settings) for one, settings in found if settings]
        usable = [pair for pair in found if _kind(pair[1]) == "Deterministic" and pair[1]["AnalysisType"] in _METHODS]
        taken = min(usable, key=lambda pair: _METHODS[pair[1]["AnalysisType"]] != BISHOP, default=(None,))[0]
        for calculation, settings in found:
            method, kind = settings["AnalysisType"], _kind(settings)
            label = calculation.get("Label") or method
            if calculation is taken:
                self._take(settings, _result(archive, calculation))
            elif kind == "Probabilistic" and means and "m_slope" not in self.cells:
                self.cells["m_slope"] = number(settings, "ModelFactorMean")
                self.cells["sd_m_slope"] = number(settings, "ModelFactorStandardDeviation")
                self.remarks.append(tr("Of calculation '{0}' only the model factor is taken.").format(label))
            else:
                kind = method if kind == "Deterministic" else kind
                self.remarks.append(tr("Calculation '{0}' ({1}) is left out.").format(label, kind))

    def _take(self, settings: Document, result: Document) -> None:
        own = settings.get(settings["AnalysisType"]) or {}
        limits, method = own.get("SlipPlaneConstraints") or {}, _METHODS[settings["AnalysisType"]]
        for document, known in ((settings, _SETTINGS), (own, _OF_A_METHOD), (limits, _LIMITS)):
            self.unsupported += unknown_settings(document, known)
        ends = [(number(point, "X"), number(point, "Z")) for point in items(result, "Points")]
        self.slides_left = bool(ends) and min(ends)[1] < max(ends)[1]

        self.cells["slip_method"] = method
        if limits.get("IsSizeConstraintsEnabled"):
            self.cells["min_slip_length"] = number(limits, "MinimumSlipPlaneLength", 0)
            self.cells["min_slip_depth"] = number(limits, "MinimumSlipPlaneDepth", 0)
        for zone, name in zip("AB", ("entry_zone", "exit_zone")):
            if limits.get(f"IsZone{zone}ConstraintsEnabled"):
                start = number(limits, f"XLeftZone{zone}")
                self.cells[name] = format_rows([(start, start + number(limits, f"WidthZone{zone}"))])
        if limits.get("IsEnabled"):
            self.remarks.append(tr("The limits on the angles and the thrust line of Spencer's planes are left out."))
        # The swarm of D-Stability may leave its area, as the plane that it found then shows.
        if np.isfinite(top := number(own.get("TangentArea") or {}, "TopZ", np.nan)):
            self.cells["tangent_top"] = max(top, number(result, "TangentLine", top))

        rows = np.array(list(_plane(method, result, own)))
        if rows.size and np.isfinite(rows).all():
            self.cells["check_plane" if method == SPENCER else "check_circle"] = format_rows(rows)
            self.cells["stix_fos"] = number(result, "FactorOfSafety", np.nan)


def _kind(settings: Document) -> str:
    return str(settings.get("CalculationType") or "Deterministic")


def _result(archive: Archive, calculation: Document) -> Document:
    results = archive.documents("results/[^/]+") if calculation.get("ResultId") is not None else []
    return next((found for found in results if str(found.get("Id")) == str(calculation["ResultId"])), {})


def _plane(method: str, result: Document, own: Document) -> Iterator[list[float]]:
    """The points or circles of the result, or else of the plane that the settings name."""

    def point(document: Document | None) -> list[float]:
        return [number(document or {}, key, np.nan) for key in "XZ"]

    if method == SPENCER:
        yield from map(point, items(result, "SlipPlane") or items(own, "SlipPlane"))
    elif method == BISHOP:
        circle = result.get("Circle") or own.get("Circle") or {}
        yield [*point(circle.get("Center")), number(circle, "Radius", np.nan)]
    else:
        plane = own.get("SlipPlane") or {}
        first = point(result.get("LeftCenter") or plane.get("FirstCircleCenter"))
        second = point(result.get("RightCenter") or plane.get("SecondCircleCenter"))
        level = number(result, "TangentLine", first[1] - number(plane, "FirstCircleRadius", np.nan))
        yield from ([x, z, z - level] for x, z in (first, second))
