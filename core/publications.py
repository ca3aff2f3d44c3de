"""The publications that the methods follow."""

GUIDE = "Rijkswaterstaat, Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018)"
CLOSURE_REPORT = "Deltares, WTI 2017 Kunstwerken, Toetsspoorrapport Betrouwbaarheid Sluiting (2015)"
THESIS = "Jongerius, Reliability of a dike influenced by a building (TU Delft, 2016)"
EUROCODE_REPORT = "Deltares, Afstemming Leidraad Kunstwerken en Eurocode, activiteit 2 (2012, draft)"
LH_MEMO = "Deltares, Use of the L/H ratio rule (2015)"
