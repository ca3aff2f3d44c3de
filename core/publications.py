"""The publications that the methods follow."""

from __future__ import annotations

from typing import NamedTuple


class Publication(NamedTuple):
    title: str  # in full, for the help
    short: str  # for a line of a calculation

    def cite(self, place: str) -> str:
        """`place` is the number of an equation, a section or a table."""
        return f"{self.short}, {place}"


GUIDE = Publication("Rijkswaterstaat, Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018)", "Werkwijzer 2018")
CLOSURE_REPORT = Publication(
    "Deltares, WTI 2017 Kunstwerken, Toetsspoorrapport Betrouwbaarheid Sluiting (2015)", "Toetsspoorrapport 2015"
)
TIMBER_CODE = Publication("NEN-EN 1995-1-1, Design of timber structures", "NEN-EN 1995-1-1")
THESIS = Publication("Jongerius, Reliability of a dike influenced by a building (TU Delft, 2016)", "Jongerius 2016")
EUROCODE_REPORT = Publication(
    "Deltares, Afstemming Leidraad Kunstwerken en Eurocode, activiteit 2 (2012, draft)",
    "Afstemming LK en Eurocode 2012",
)
LH_MEMO = Publication("Deltares, Use of the L/H ratio rule (2015)", "L/H ratio rule 2015")
PIPING_CALIBRATION = Publication("The calibration of piping for WBI2017, as Riskeer applies it", "WBI2017")
