<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_NL" sourcelanguage="en">
  <context>
    <name>Keringtoets</name>
    <message>
      <source> and {0} more</source>
      <translation> en nog {0}</translation>
    </message>
    <message>
      <source>"Undrained" is SHANSEP above the phreatic line as well as below it. By default SHANSEP holds below the phreatic line if su_ratio is given, and otherwise the soil is drained.</source>
      <translation>"Ongedraineerd" is SHANSEP zowel boven als onder de freatische lijn. Standaard geldt SHANSEP onder de freatische lijn als su_ratio is opgegeven, en anders is de grond gedraineerd.</translation>
    </message>
    <message>
      <source>'At least' marks a sum of the decided results alone. The open results may add to it.</source>
      <translation>'Ten minste' staat bij een som van alleen de resultaten met een oordeel. De openstaande resultaten kunnen die verhogen.</translation>
    </message>
    <message>
      <source>'level area; level area; ...' in m+NAP and m², with rising levels and areas that never fall</source>
      <translation>'waterstand oppervlak; waterstand oppervlak; ...' in m+NAP en m², met oplopende waterstanden en oppervlakken die nooit afnemen</translation>
    </message>
    <message>
      <source>'{0}' is no coordinate.</source>
      <translation>'{0}' is geen coördinaat.</translation>
    </message>
    <message>
      <source>0 for a building on the ground. If it is unknown, a basement 3 m below the lowest ground is assumed.</source>
      <translation>0 voor een gebouw op het maaiveld. Is de diepte onbekend, dan geldt een kelder tot 3 m onder het laagste maaiveld.</translation>
    </message>
    <message>
      <source>0 is no cover. On a cross-section it holds for the hinterland, and a ditch cuts into it.</source>
      <translation>0 is geen deklaag. In een dwarsprofiel geldt de dikte voor het achterland, en snijdt een sloot erin.</translation>
    </message>
    <message>
      <source>0 is up the slope, 90 along it and 180 down it.</source>
      <translation>0 is tegen de helling op, 90 erlangs en 180 naar beneden.</translation>
    </message>
    <message>
      <source>0 stands for a sixth of the height of the slope, and at most 1 m.</source>
      <translation>0 staat voor een zesde van de taludhoogte, en hoogstens 1 m.</translation>
    </message>
    <message>
      <source>0 stands for half the height of the slope.</source>
      <translation>0 staat voor de halve taludhoogte.</translation>
    </message>
    <message>
      <source>0, a vertical side, is the safe end.</source>
      <translation>0, een verticale wand, is de veilige kant.</translation>
    </message>
    <message>
      <source>1 is normal, 1.5 increased, 2 high and 3 very high. By default from `fluctuation`, or else 3.</source>
      <translation>1 is normaal, 1,5 verhoogd, 2 hoog en 3 zeer hoog. Standaard uit `fluctuation`, en anders 3.</translation>
    </message>
    <message>
      <source>1 m of clay or more lies under its foundation (clay_below)</source>
      <translation>onder de fundering ligt ten minste 1 m klei (clay_below)</translation>
    </message>
    <message>
      <source>1 suits a subsoil that was chosen on the safe side.</source>
      <translation>1 past bij een veilig geschematiseerde ondergrond.</translation>
    </message>
    <message>
      <source>1,000</source>
      <translation>1.000</translation>
    </message>
    <message>
      <source>1/year</source>
      <translation>1/jaar</translation>
    </message>
    <message>
      <source>15 where the sand can flow; 6 to 8 for a shear slide.</source>
      <translation>15 bij zettingsvloeiing; 6 tot 8 bij afschuiving.</translation>
    </message>
    <message>
      <source>A blank counts as yes.</source>
      <translation>Leeg telt als ja.</translation>
    </message>
    <message>
      <source>A circle to compute besides the search, or the two of Uplift-Van</source>
      <translation>Een cirkel om naast de zoekopdracht door te rekenen, of de twee van Uplift-Van</translation>
    </message>
    <message>
      <source>A collapse by collision is taken to flood the hinterland, for want of a sill or culvert with its basin.</source>
      <translation>Aangenomen is dat bezwijken door aanvaring tot overstroming leidt, omdat een drempel of koker met komberging ontbreekt.</translation>
    </message>
    <message>
      <source>A crash or a full disk while layer '{0}' is saved can damage it. Keep a copy.</source>
      <translation>Een crash of een volle schijf tijdens het opslaan kan laag '{0}' beschadigen. Bewaar een kopie.</translation>
    </message>
    <message>
      <source>A curve of minima cannot be joined to the model curves (LOADS), which hold high water.</source>
      <translation>Een lijn van minima kan niet worden gekoppeld aan de modellijnen (LOADS), die hoogwater bevatten.</translation>
    </message>
    <message>
      <source>A deterministic result uses 0.13 unless this is given.</source>
      <translation>Een deterministisch resultaat gebruikt 0.13, tenzij deze is gegeven.</translation>
    </message>
    <message>
      <source>A factor of safety approves nothing: the yearly probability needs loads and a norm, or characteristic strengths and a norm.</source>
      <translation>Een stabiliteitsfactor keurt niets goed: de kans per jaar vraagt belastingen en een norm, of karakteristieke sterkten en een norm.</translation>
    </message>
    <message>
      <source>A factor of safety in one subsoil scenario rejects nothing.</source>
      <translation>Een stabiliteitsfactor in één ondergrondscenario keurt niets af.</translation>
    </message>
    <message>
      <source>A field, an expression or a constant, in place of the field {0}.</source>
      <translation>Een veld, een expressie of een constante, in plaats van het veld {0}.</translation>
    </message>
    <message>
      <source>A filter over every exit point rules piping out, for as long as it works.</source>
      <translation>Een filter over elk uittredepunt sluit piping uit, zolang het werkt.</translation>
    </message>
    <message>
      <source>A flood finds it open</source>
      <translation>Een hoogwater treft het kunstwerk open aan</translation>
    </message>
    <message>
      <source>A flood finds it open (at most 1)</source>
      <translation>Het staat open tijdens hoogwater (ten hoogste 1)</translation>
    </message>
    <message>
      <source>A gap may open under a pile foundation. Answer no to pile_foundation, or give a screen_depth of at least 2 m.</source>
      <translation>Onder een paalfundering kan een spleet ontstaan. Antwoord nee bij pile_foundation, of geef een screen_depth van ten minste 2 m op.</translation>
    </message>
    <message>
      <source>A gate closes automatically</source>
      <translation>Een keermiddel sluit automatisch</translation>
    </message>
    <message>
      <source>A given outer_level or `head` follows neither target_year nor the signal value; it may lie {0:g} m higher.</source>
      <translation>Een opgegeven outer_level of `head` volgt target_year en de signaleringswaarde niet; hij kan {0:g} m hoger liggen.</translation>
    </message>
    <message>
      <source>A judgement needs a reason.</source>
      <translation>Een eigen oordeel vraagt een onderbouwing.</translation>
    </message>
    <message>
      <source>A level for each year</source>
      <translation>Een waterstand per jaar</translation>
    </message>
    <message>
      <source>A member collapses first</source>
      <translation>Een onderdeel bezwijkt als eerste</translation>
    </message>
    <message>
      <source>A pass must hold after Uplift-Van and Spencer, whichever is chosen.</source>
      <translation>Een goedkeuring moet ook gelden volgens Uplift-Van en Spencer, welke methode ook is gekozen.</translation>
    </message>
    <message>
      <source>A plane to compute after Spencer, besides the search</source>
      <translation>Een glijvlak om volgens Spencer door te rekenen, naast de zoekopdracht</translation>
    </message>
    <message>
      <source>A row or a 3D line per path, named in the field 'path'. Joined by the field 'structure' (an id or a name), or else to the nearest structure. Levels and soil that a path does not give come from its structure.</source>
      <translation>Een rij of 3D-lijn per kwelweg, met de naam in het veld 'path'. Gekoppeld via het veld 'structure' (een id of naam), en anders aan het dichtstbijzijnde kunstwerk. Peilen en grond die een kwelweg niet opgeeft, komen van het kunstwerk.</translation>
    </message>
    <message>
      <source>A row per layer, in any order. Its field 'section' holds the id of the cross-section.</source>
      <translation>Een rij per laag, in willekeurige volgorde. Het veld 'section' bevat de id van het dwarsprofiel.</translation>
    </message>
    <message>
      <source>A row per point of a curve, with the fields 'location', 'variable', 'value', and 'frequency', 'probability' or 'return_period'. Joined by the field 'load_location', or else to the nearest point.</source>
      <translation>Een rij per punt van een frequentielijn, met de velden 'location', 'variable', 'value', en 'frequency', 'probability' of 'return_period'. Gekoppeld via het veld 'load_location', of anders aan het dichtstbijzijnde punt.</translation>
    </message>
    <message>
      <source>A sand layer under the dike carries the pressure of the outside water</source>
      <translation>Een zandlaag onder de dijk geeft de druk van het buitenwater door</translation>
    </message>
    <message>
      <source>A shapefile would cut `surface` off after 254 characters. Choose a GeoPackage.</source>
      <translation>Een shapefile zou `surface` na 254 tekens afkappen. Kies een GeoPackage.</translation>
    </message>
    <message>
      <source>A shapefile would cut assessment_profile off after 254 characters. Choose a GeoPackage.</source>
      <translation>Een shapefile zou assessment_profile na 254 tekens afkappen. Kies een GeoPackage.</translation>
    </message>
    <message>
      <source>A shapefile would cut lines off after 254 characters. Choose a GeoPackage.</source>
      <translation>Een shapefile zou lijnen na 254 tekens afkappen. Kies een GeoPackage.</translation>
    </message>
    <message>
      <source>A ship hits the second gate</source>
      <translation>Een schip vaart het tweede keermiddel aan</translation>
    </message>
    <message>
      <source>A structure on its basin has a p_open of 0, although it is opened.</source>
      <translation>Een kunstwerk aan dezelfde kom heeft een p_open van 0, terwijl het wel wordt geopend.</translation>
    </message>
    <message>
      <source>A structure on its basin lies behind harbour dams, and needs loads for that place.</source>
      <translation>Een kunstwerk aan dezelfde kom ligt achter havendammen, en heeft belastingen voor die plek nodig.</translation>
    </message>
    <message>
      <source>A structure that shares basin '{0}' cannot be routed: {1}</source>
      <translation>Een kunstwerk op kom '{0}' kan niet worden doorgerekend: {1}</translation>
    </message>
    <message>
      <source>A structure that shares the basin has no usable loads: {0}</source>
      <translation>Een kunstwerk op dezelfde kom heeft geen bruikbare belastingen: {0}</translation>
    </message>
    <message>
      <source>A system of demountable barriers needs a tailored assessment (step 1a).</source>
      <translation>Een systeem van demontabele keringen vraagt een toets op maat (stap 1a).</translation>
    </message>
    <message>
      <source>A value of 1 with a standard deviation of 0 switches it off.</source>
      <translation>De waarde 1 met een standaardafwijking van 0 schakelt deze uit.</translation>
    </message>
    <message>
      <source>A+: far within the signal value</source>
      <translation>A+: ruim binnen de signaleringswaarde</translation>
    </message>
    <message>
      <source>A: within the signal value</source>
      <translation>A: binnen de signaleringswaarde</translation>
    </message>
    <message>
      <source>AND</source>
      <translation>EN</translation>
    </message>
    <message>
      <source>About 30 MB from PyPI, and pandas if QGIS lacks that. No library is replaced.</source>
      <translation>Ongeveer 30 MB van PyPI, en pandas als QGIS dat mist. Er wordt geen bibliotheek vervangen.</translation>
    </message>
    <message>
      <source>Above the present statistics, which hold for 2023.</source>
      <translation>Boven de huidige statistiek, die voor 2023 geldt.</translation>
    </message>
    <message>
      <source>Accidental</source>
      <translation>Bijzonder</translation>
    </message>
    <message>
      <source>Active circle</source>
      <translation>Actieve cirkel</translation>
    </message>
    <message>
      <source>Add the calculations as an appendix</source>
      <translation>Berekeningen als bijlage toevoegen</translation>
    </message>
    <message>
      <source>Add the fields to the layer itself</source>
      <translation>De velden aan de laag zelf toevoegen</translation>
    </message>
    <message>
      <source>Add the results of other programs too, so that they count for their segments.</source>
      <translation>Voeg ook de resultaten van andere programma's toe, zodat ze meetellen voor hun dijktraject.</translation>
    </message>
    <message>
      <source>Added at that level</source>
      <translation>Extra faalkans bij die waterstand</translation>
    </message>
    <message>
      <source>Added by overtopping</source>
      <translation>Toegevoegd door golfoverslag</translation>
    </message>
    <message>
      <source>Added by piping</source>
      <translation>Toegevoegd door piping</translation>
    </message>
    <message>
      <source>Added by sliding</source>
      <translation>Toegevoegd door afschuiven</translation>
    </message>
    <message>
      <source>Added by the building</source>
      <translation>Toegevoegd door het gebouw</translation>
    </message>
    <message>
      <source>Added probability</source>
      <translation>Extra faalkans</translation>
    </message>
    <message>
      <source>Added probability as a share of the norm</source>
      <translation>Extra faalkans als deel van de norm</translation>
    </message>
    <message>
      <source>Address of the national segments (WFS)</source>
      <translation>Adres van de landelijke trajecten (WFS)</translation>
    </message>
    <message>
      <source>Adds the fields that your own features still need for the chosen mechanisms, with a form that has drop-downs and units.

Run it again after an assessment, and it adds the fields that the results ask for.</source>
      <translation>Voegt de velden toe die uw eigen objecten nog nodig hebben voor de gekozen mechanismen, met een formulier met keuzelijsten en eenheden.

Voer het na een beoordeling opnieuw uit, dan voegt het de velden toe waar de resultaten om vragen.</translation>
    </message>
    <message>
      <source>Adds up the results of structures, sections and buildings to one probability and grade per segment.

A layer has fields such as closure_pf and closure_verdict, or a row per result with segment, mechanism and pf, as from another program. A feature that names no segment counts for the nearest.

A result that is missing, invalid or undecided is counted and named. It blocks the grade, and the segment cannot pass. So does an expected mechanism without any result, and a part of the dike without sections.</source>
      <translation>Telt de resultaten van kunstwerken, dijkvakken en gebouwen op tot één faalkans en categorie per traject.

Een laag heeft velden zoals closure_pf en closure_verdict, of een rij per resultaat met segment, mechanism en pf, zoals uit een ander programma. Een object dat geen traject noemt, telt mee voor het dichtstbijzijnde.

Een resultaat dat ontbreekt, ongeldig of onbeslist is, wordt geteld en genoemd. Er komt dan geen categorie, en het traject kan niet voldoen. Dat geldt ook voor een verwacht mechanisme zonder resultaat, en voor een deel van de dijk zonder vakken.</translation>
    </message>
    <message>
      <source>Affected after a collapse</source>
      <translation>Beïnvloed na instorten</translation>
    </message>
    <message>
      <source>Affected while it stands</source>
      <translation>Beïnvloed zolang het staat</translation>
    </message>
    <message>
      <source>After a collapse the crest holds water up to {0:+.2f} m.</source>
      <translation>Na instorten keert de kruin water tot {0:+.2f} m.</translation>
    </message>
    <message>
      <source>After its collapse</source>
      <translation>Na instorten</translation>
    </message>
    <message>
      <source>Against which norms and loads?</source>
      <translation>Tegen welke normen en belastingen?</translation>
    </message>
    <message>
      <source>Algorithm</source>
      <translation>Algoritme</translation>
    </message>
    <message>
      <source>Algorithms</source>
      <translation>Algoritmen</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>All load combinations</source>
      <translation>Alle belastingcombinaties</translation>
    </message>
    <message>
      <source>All locations</source>
      <translation>Alle locaties</translation>
    </message>
    <message>
      <source>All lock gates are sometimes open together</source>
      <translation>Alle sluisdeuren staan soms tegelijk open</translation>
    </message>
    <message>
      <source>All mechanisms</source>
      <translation>Alle mechanismen</translation>
    </message>
    <message>
      <source>All parts beside the gates whose overtopping also ends up behind the structure.</source>
      <translation>Alle delen naast de keermiddelen waarvan de overslag ook achter het kunstwerk terechtkomt.</translation>
    </message>
    <message>
      <source>All three</source>
      <translation>Alle drie</translation>
    </message>
    <message>
      <source>All {0:g} openings stand open together</source>
      <translation>Alle {0:g} openingen staan tegelijk open</translation>
    </message>
    <message>
      <source>Allowance on the outside level</source>
      <translation>Toeslag op de buitenwaterstand</translation>
    </message>
    <message>
      <source>Allowed inside</source>
      <translation>Toelaatbaar binnen</translation>
    </message>
    <message>
      <source>Allowed rise of the inside level</source>
      <translation>Toegestane peilverhoging van de komberging</translation>
    </message>
    <message>
      <source>Also called</source>
      <translation>Ook genoemd</translation>
    </message>
    <message>
      <source>Also called {0}.</source>
      <translation>Heet ook {0}.</translation>
    </message>
    <message>
      <source>An assessment needs loads with model uncertainty. Can you compute them with it?</source>
      <translation>Een beoordeling vraagt belastingen met modelonzekerheid. Kunt u ze daarmee berekenen?</translation>
    </message>
    <message>
      <source>An exit at {0:+.2f} m without a cover layer needs a seepage length of {1:.0f} m.</source>
      <translation>Een uittredepunt op {0:+.2f} m zonder deklaag vraagt een kwelweglengte van {1:.0f} m.</translation>
    </message>
    <message>
      <source>An obstacle can block the gate</source>
      <translation>Een obstakel kan het keermiddel blokkeren</translation>
    </message>
    <message>
      <source>An outer slope gets a factor of safety, but no probability.</source>
      <translation>Een buitentalud krijgt een stabiliteitsfactor, maar geen faalkans.</translation>
    </message>
    <message>
      <source>An uncertain input 'x' is given by its mean. A field 'sd_x' or 'cv_x' replaces its spread.</source>
      <translation>Een onzekere invoer 'x' wordt gegeven door haar gemiddelde. Een veld 'sd_x' of 'cv_x' vervangt haar spreiding.</translation>
    </message>
    <message>
      <source>An up-to-date risk analysis of closing exists</source>
      <translation>Er is een actuele risicoanalyse van het sluitproces</translation>
    </message>
    <message>
      <source>Angle between a leaf and the normal to the lock's axis</source>
      <translation>Hoek tussen een deur en de normaal op de sluisas</translation>
    </message>
    <message>
      <source>Angle of repose of the stone</source>
      <translation>Hoek van inwendige wrijving van de steen</translation>
    </message>
    <message>
      <source>Another slip plane is weaker. To see it, give the section that slip_method, and no limits on its search.</source>
      <translation>Een ander glijvlak is zwakker. Geef het profiel die slip_method, zonder grenzen aan het zoeken, om het te zien.</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Antwoord</translation>
    </message>
    <message>
      <source>Answer for all {0} selected objects</source>
      <translation>Antwoord voor alle {0} geselecteerde objecten</translation>
    </message>
    <message>
      <source>Answer: {0}</source>
      <translation>Antwoord: {0}</translation>
    </message>
    <message>
      <source>Answers from {0}</source>
      <translation>Antwoorden uit {0}</translation>
    </message>
    <message>
      <source>Answers taken: {0}. Refused: {1}.</source>
      <translation>Antwoorden overgenomen: {0}. Geweigerd: {1}.</translation>
    </message>
    <message>
      <source>Any other text counts as other, to which no simple rule applies.</source>
      <translation>Elke andere tekst telt als other, waarvoor geen eenvoudige toets geldt.</translation>
    </message>
    <message>
      <source>Appendix: calculations</source>
      <translation>Bijlage: berekeningen</translation>
    </message>
    <message>
      <source>Approved elsewhere for: {0}.</source>
      <translation>Elders goedgekeurd voor: {0}.</translation>
    </message>
    <message>
      <source>Approved measures</source>
      <translation>Goedgekeurde maatregelen</translation>
    </message>
    <message>
      <source>Approved without a probability, {0} may take more of the norm than is left.</source>
      <translation>Voor {0} is goedgekeurd zonder berekende faalkans, en daarvoor kan meer faalkansruimte nodig zijn dan er over is.</translation>
    </message>
    <message>
      <source>Approved without a probability: {0}.</source>
      <translation>Voldoet, zonder berekende faalkans: {0}.</translation>
    </message>
    <message>
      <source>Approves dike sections whose seepage length is ample for their head.

It is a screening: a section that it cannot approve is undecided, and never fails. It needs the norm and length of the segment, seepage_length, and either head or exit_level with outer_level or loads.</source>
      <translation>Keurt dijkvakken goed waarvan de kwelweglengte ruim is voor het verval.

Het is een screening: een dijkvak dat niet kan worden goedgekeurd krijgt nog geen oordeel, en wordt nooit afgekeurd. Nodig zijn de norm en lengte van het dijktraject, seepage_length, en head of exit_level met outer_level of belastingen.</translation>
    </message>
    <message>
      <source>Approves the buildings that cannot harm the dike, and tells for the others which mechanisms to assess.

It takes footprints of the national building register (BAG) as they come, with cross-sections or a map of the dike's zones. An unknown foundation or depth gets the safe assumption.

A section needs surface. With assessment_profile, which the algorithm of that name constructs, it approves far more: without it, all its ground counts as needed. The toes and the edges of the crest follow from the surface unless the section gives them.

It is a screening: a building that it cannot approve is undecided, and never fails. Its note says which facts would settle it.</source>
      <translation>Keurt de gebouwen goed die de dijk niet kunnen schaden, en geeft voor de andere aan welke mechanismen beoordeeld moeten worden.

Panden uit de BAG zijn zonder bewerking bruikbaar, met dwarsprofielen of een kaart van de zones van de dijk. Voor een onbekende fundering of diepte geldt de veilige aanname.

Een dwarsprofiel heeft surface nodig. Met assessment_profile, dat het algoritme Beoordelingsprofiel construeert, wordt veel meer goedgekeurd: zonder geldt alle grond als nodig. De tenen en de kruinlijnen volgen uit de maaiveldlijn, tenzij het dwarsprofiel ze geeft.

Het is een eenvoudige toets: een gebouw dat niet kan worden goedgekeurd blijft onbeslist en wordt nooit afgekeurd. De toelichting noemt de gegevens die uitsluitsel geven.</translation>
    </message>
    <message>
      <source>Are open water, which stores at every level</source>
      <translation>Zijn open water, dat op elk peil bergt</translation>
    </message>
    <message>
      <source>Are the strengths in the file means, or characteristic values?</source>
      <translation>Zijn de sterkten in het bestand gemiddelden of karakteristieke waarden?</translation>
    </message>
    <message>
      <source>Are {0} one basin? Then give them one name, and otherwise names that differ more.</source>
      <translation>Zijn {0} één kom? Geef ze dan één naam, en anders namen die meer verschillen.</translation>
    </message>
    <message>
      <source>Area of the floor that the walls carry</source>
      <translation>Oppervlak van de vloer die de wanden dragen</translation>
    </message>
    <message>
      <source>As for slope stability. They give a cross-section its cover layer and its aquifer.</source>
      <translation>Zoals bij macrostabiliteit. Ze geven een dwarsprofiel zijn deklaag en zijn watervoerend pakket.</translation>
    </message>
    <message>
      <source>As given, the wall would collapse in an ordinary year; if it stands, check its inputs.</source>
      <translation>Zoals opgegeven zou de wand in een gewoon jaar bezwijken; controleer de invoer als hij er nog staat.</translation>
    </message>
    <message>
      <source>As the files tell</source>
      <translation>Zoals de bestanden aangeven</translation>
    </message>
    <message>
      <source>As the import of a hydraulic database packs it, on one row of a location.</source>
      <translation>Zoals de import van een hydraulische database het inpakt, in één rij van een locatie.</translation>
    </message>
    <message>
      <source>As the model sets it</source>
      <translation>Zoals het model het instelt</translation>
    </message>
    <message>
      <source>As the water polygons show</source>
      <translation>Zoals de watervlakken aangeven</translation>
    </message>
    <message>
      <source>Ask the skipped questions again</source>
      <translation>Overgeslagen vragen opnieuw stellen</translation>
    </message>
    <message>
      <source>Asks</source>
      <translation>Vraagt</translation>
    </message>
    <message>
      <source>Assemble segments</source>
      <translation>Dijktrajecten assembleren</translation>
    </message>
    <message>
      <source>Assembled segments</source>
      <translation>Geassembleerde dijktrajecten</translation>
    </message>
    <message>
      <source>Assess everything</source>
      <translation>Alles toetsen</translation>
    </message>
    <message>
      <source>Assessed buildings</source>
      <translation>Beoordeelde bebouwing</translation>
    </message>
    <message>
      <source>Assessed slopes</source>
      <translation>Beoordeelde taluds</translation>
    </message>
    <message>
      <source>Assessed structures</source>
      <translation>Beoordeelde kunstwerken</translation>
    </message>
    <message>
      <source>Assesses closure, height, piping and strength, and draws each structure by its worst verdict.

A mechanism whose fields the layer lacks comes out invalid, and the others go on. Length effects are counted over the whole layer, also for a selection.</source>
      <translation>Beoordeelt betrouwbaarheid sluiting, hoogte, piping en sterkte, en toont elk kunstwerk naar zijn slechtste oordeel.

Een mechanisme waarvoor de laag geen velden heeft wordt ongeldig; de andere gaan door. Lengte-effecten worden over de hele laag geteld, ook bij een selectie.</translation>
    </message>
    <message>
      <source>Assesses structures, dike sections, slopes and buildings, assembles each segment, and writes the report.

Only the segments are required. What is left out or cannot be computed is named, and keeps a segment from passing. Keringtoets does not compute the height of a dike or its revetment: give those as results of other programs. Take a mechanism off the expected ones only if it does not apply.</source>
      <translation>Beoordeelt kunstwerken, dijkvakken, taluds en bebouwing, assembleert elk dijktraject en schrijft het rapport.

Alleen de dijktrajecten zijn verplicht. Wat ontbreekt of niet te berekenen is wordt genoemd, en verhindert dat een dijktraject voldoet. Keringtoets berekent de hoogte van de dijk en de bekleding niet: geef die op als resultaten van andere programma's. Haal een mechanisme alleen van de verwachte af als het niet van toepassing is.</translation>
    </message>
    <message>
      <source>Assessing</source>
      <translation>Bezig met toetsen</translation>
    </message>
    <message>
      <source>Assessment</source>
      <translation>Beoordeling</translation>
    </message>
    <message>
      <source>Assessment profile</source>
      <translation>Beoordelingsprofiel</translation>
    </message>
    <message>
      <source>Assessment profile in plan</source>
      <translation>Beoordelingsprofiel in bovenaanzicht</translation>
    </message>
    <message>
      <source>Assumed, unless you say otherwise</source>
      <translation>Aangenomen, tenzij u iets anders opgeeft</translation>
    </message>
    <message>
      <source>Assumes</source>
      <translation>Neemt aan</translation>
    </message>
    <message>
      <source>At the norm, for the factors of safety. By default the loads give it.</source>
      <translation>Bij de norm, voor de veiligheidsfactoren. Standaard volgt hij uit de belastingen.</translation>
    </message>
    <message>
      <source>At the outside level of `phreatic`. Or give polder_level and leakage_length.</source>
      <translation>Bij de buitenwaterstand van `phreatic`. Of geef polder_level en leakage_length.</translation>
    </message>
    <message>
      <source>At what load does it lose its stability?</source>
      <translation>Bij welke belasting verliest het zijn stabiliteit?</translation>
    </message>
    <message>
      <source>B: within the lower limit</source>
      <translation>B: binnen de ondergrens</translation>
    </message>
    <message>
      <source>Backward erosion</source>
      <translation>Terugschrijdende erosie</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Band</translation>
    </message>
    <message>
      <source>Basement wall</source>
      <translation>Kelderwand</translation>
    </message>
    <message>
      <source>Basin from the map</source>
      <translation>Komberging uit de kaart</translation>
    </message>
    <message>
      <source>Basin routing</source>
      <translation>Komberging doorrekenen</translation>
    </message>
    <message>
      <source>Basins (made up)</source>
      <translation>Kommen (verzonnen)</translation>
    </message>
    <message>
      <source>Basis of this report</source>
      <translation>Uitgangspunten van dit rapport</translation>
    </message>
    <message>
      <source>Beam of a mitre gate</source>
      <translation>Regel van een puntdeur</translation>
    </message>
    <message>
      <source>Beams or structures</source>
      <translation>Regels of kunstwerken</translation>
    </message>
    <message>
      <source>Bed level in front of the structure</source>
      <translation>Bodemhoogte voor het kunstwerk</translation>
    </message>
    <message>
      <source>Bed protection</source>
      <translation>Bodembescherming</translation>
    </message>
    <message>
      <source>Behind harbour dams it needs loads for that place, with seiches and with the dams giving way.</source>
      <translation>Achter havendammen zijn belastingen voor die plek nodig, met seiches en met het bezwijken van de dammen.</translation>
    </message>
    <message>
      <source>Bending stress from self-weight</source>
      <translation>Buigspanning door eigen gewicht</translation>
    </message>
    <message>
      <source>Bending stress from the water</source>
      <translation>Buigspanning door het water</translation>
    </message>
    <message>
      <source>Between managed levels</source>
      <translation>Tussen beheerste peilen</translation>
    </message>
    <message>
      <source>Bishop</source>
      <translation>Bishop</translation>
    </message>
    <message>
      <source>Bligh</source>
      <translation>Bligh</translation>
    </message>
    <message>
      <source>Bligh holds only for a path that changes direction.</source>
      <translation>Bligh geldt alleen voor een kwelweg die van richting verandert.</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Blok</translation>
    </message>
    <message>
      <source>Block mat</source>
      <translation>Blokkenmat</translation>
    </message>
    <message>
      <source>Boolean is {0}; expected 1 for a standard deviation or 0 for a coefficient of variation.</source>
      <translation>Boolean is {0}; verwacht 1 voor een standaardafwijking of 0 voor een variatiecoëfficiënt.</translation>
    </message>
    <message>
      <source>Both ends lie about as far from OUTSIDE, so its sides cannot be told.</source>
      <translation>Beide uiteinden liggen ongeveer even ver van OUTSIDE, dus binnen en buiten zijn niet te onderscheiden.</translation>
    </message>
    <message>
      <source>Both lock heads and the chamber retain the same flood level</source>
      <translation>Beide sluishoofden en de kolk keren dezelfde hoogwaterstand</translation>
    </message>
    <message>
      <source>Building Decree</source>
      <translation>Bouwbesluit</translation>
    </message>
    <message>
      <source>Building footprints</source>
      <translation>Panden</translation>
    </message>
    <message>
      <source>Building reliability</source>
      <translation>Faalkansanalyse bebouwing</translation>
    </message>
    <message>
      <source>Building screening</source>
      <translation>Eenvoudige toets bebouwing</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Bebouwing</translation>
    </message>
    <message>
      <source>Buildings and piping, from a dike line</source>
      <translation>Bebouwing en piping, vanaf een dijklijn</translation>
    </message>
    <message>
      <source>Buildings are measured from it. Without it, a building that a bend could bring too near is undecided.</source>
      <translation>Gebouwen worden vanaf deze lijn gemeten. Zonder deze lijn blijft een gebouw onbeslist als een bocht de dijk te dichtbij kan brengen.</translation>
    </message>
    <message>
      <source>Buildings to compute</source>
      <translation>Door te rekenen gebouwen</translation>
    </message>
    <message>
      <source>Butterfly valve</source>
      <translation>Vlinderklep</translation>
    </message>
    <message>
      <source>By cover layer</source>
      <translation>Naar deklaag</translation>
    </message>
    <message>
      <source>By default 1 for drained soil, and 0 otherwise.</source>
      <translation>Standaard 1 voor gedraineerde grond, en anders 0.</translation>
    </message>
    <message>
      <source>By default 9.81 in a probability, and 10 in a design load.</source>
      <translation>Standaard 9,81 in een faalkans en 10 in een ontwerpbelasting.</translation>
    </message>
    <message>
      <source>By default `kmod` times the characteristic value, over gamma_timber.</source>
      <translation>Standaard `kmod` maal de karakteristieke waarde, gedeeld door gamma_timber.</translation>
    </message>
    <message>
      <source>By default `pf`.</source>
      <translation>Standaard `pf`.</translation>
    </message>
    <message>
      <source>By default anywhere above the lowest third of the slope.</source>
      <translation>Standaard overal boven het onderste derde deel van het talud.</translation>
    </message>
    <message>
      <source>By default equal to `phi`, as in textbook Bishop.</source>
      <translation>Standaard gelijk aan `phi`, zoals in de klassieke methode van Bishop.</translation>
    </message>
    <message>
      <source>By default from `turbulence`. Escarameia and May take it at a tenth of the depth.</source>
      <translation>Standaard uit `turbulence`. Escarameia en May nemen die op een tiende van de diepte.</translation>
    </message>
    <message>
      <source>By default from bed_type and bed_edge: 0.75 for a continuous layer of loose stone.</source>
      <translation>Standaard uit bed_type en bed_edge: 0,75 voor een doorgaande laag breuksteen.</translation>
    </message>
    <message>
      <source>By default from the footprint. Give it with x_inner.</source>
      <translation>Standaard uit de pandcontour. Geef ook x_inner.</translation>
    </message>
    <message>
      <source>By default from the three points that the guide quotes.</source>
      <translation>Standaard uit de drie punten die de Werkwijzer noemt.</translation>
    </message>
    <message>
      <source>By default inner_level less bed_level.</source>
      <translation>Standaard inner_level min bed_level.</translation>
    </message>
    <message>
      <source>By default it follows from the dominant one, as in table 12.</source>
      <translation>Volgt standaard uit die van de dominante belasting, zoals in tabel 12.</translation>
    </message>
    <message>
      <source>By default it follows from the leakage length, and without that it is 1.</source>
      <translation>Standaard volgt het uit de leklengte, en zonder die is het 1.</translation>
    </message>
    <message>
      <source>By default its id. Subsoil scenarios share an id, and need this to have their own layers.</source>
      <translation>Standaard zijn id. Ondergrondscenario's delen een id, en hebben dit nodig voor hun eigen lagen.</translation>
    </message>
    <message>
      <source>By default its id. Without an id, it serves as one.</source>
      <translation>Standaard zijn id. Zonder id dient deze naam als id.</translation>
    </message>
    <message>
      <source>By default one that fits the seepage path.</source>
      <translation>Standaard een model dat bij de kwelweg past.</translation>
    </message>
    <message>
      <source>By default rows with the same soil_name are, and rows that are alike.</source>
      <translation>Standaard zijn dat rijen met dezelfde soil_name, en rijen die op elkaar lijken.</translation>
    </message>
    <message>
      <source>By default that of the section. Sets the slope after a collapse: 1:2 in clay and 1:4 in sand.</source>
      <translation>Standaard dat van het dwarsprofiel. Bepaalt de helling na instorten: 1:2 in klei en 1:4 in zand.</translation>
    </message>
    <message>
      <source>By default the critical velocity of the protection.</source>
      <translation>Standaard de kritieke stroomsnelheid van de bescherming.</translation>
    </message>
    <message>
      <source>By default the equilibrium depth.</source>
      <translation>Standaard de evenwichtsdiepte.</translation>
    </message>
    <message>
      <source>By default the file of the same name that ends in .krp.csv.</source>
      <translation>Standaard het gelijknamige bestand dat op .krp.csv eindigt.</translation>
    </message>
    <message>
      <source>By default the inner one. Giving it also states that `surface` runs from outside to inside.</source>
      <translation>Standaard het binnentalud. Wie dit invult, verklaart ook dat `surface` van buiten naar binnen loopt.</translation>
    </message>
    <message>
      <source>By default the joint statistics where the loads hold a joint table, and otherwise the waves are correlated with the level.</source>
      <translation>Standaard de gezamenlijke statistiek als de belastingen een gezamenlijke tabel bevatten, en anders zijn de golven gecorreleerd met de waterstand.</translation>
    </message>
    <message>
      <source>By default the least favourable depth for their width. It may be a field of the dike line or a soil column.</source>
      <translation>Standaard de ongunstigste diepte bij hun breedte. Het mag een veld van de dijklijn of van een grondkolom zijn.</translation>
    </message>
    <message>
      <source>By default the length of the segment's line.</source>
      <translation>Standaard de lengte van de lijn van het dijktraject.</translation>
    </message>
    <message>
      <source>By default the level that the loads give at the norm.</source>
      <translation>Standaard de waterstand die de belastingen bij de norm geven.</translation>
    </message>
    <message>
      <source>By default the one for the soil.</source>
      <translation>Standaard die van de grondsoort.</translation>
    </message>
    <message>
      <source>By default the top of a table, or else the highest that the basin can take.</source>
      <translation>Standaard de top van een tabel, en anders de hoogste die de kom aankan.</translation>
    </message>
    <message>
      <source>By default where the slope gets flatter than 1:10.</source>
      <translation>Standaard waar het talud flauwer wordt dan 1:10.</translation>
    </message>
    <message>
      <source>By default yes for a culvert or sewer without crest_level.</source>
      <translation>Standaard ja voor een duiker of riool zonder crest_level.</translation>
    </message>
    <message>
      <source>By the database, the lake itself stands above its opening too often, and then for weeks. Give a storm_hours of more than 96 for such a flood.</source>
      <translation>Volgens de database staat het meer zelf te vaak boven de opening, en dan wekenlang. Geef voor zo'n hoogwater een storm_hours van meer dan 96.</translation>
    </message>
    <message>
      <source>C: past the lower limit</source>
      <translation>C: voorbij de ondergrens</translation>
    </message>
    <message>
      <source>CC3 is the strictest, and usual in a primary flood defence.</source>
      <translation>CC3 is de strengste, en gebruikelijk in een primaire waterkering.</translation>
    </message>
    <message>
      <source>CORRELATED names {0}, but the results are for {1}.</source>
      <translation>CORRELATED noemt {0}, maar de resultaten zijn voor {1}.</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Berekening</translation>
    </message>
    <message>
      <source>Calculation '{0}' ({1}) is left out.</source>
      <translation>Berekening '{0}' ({1}) is weggelaten.</translation>
    </message>
    <message>
      <source>Can an obstacle block the gate?</source>
      <translation>Kan een obstakel het keermiddel blokkeren?</translation>
    </message>
    <message>
      <source>Can one cause, such as a crew that does not come, leave all its openings open?</source>
      <translation>Kan één oorzaak, zoals een ploeg die niet komt, alle openingen open laten staan?</translation>
    </message>
    <message>
      <source>Can sand or dirt block the gate?</source>
      <translation>Kan zand of vuil het keermiddel blokkeren?</translation>
    </message>
    <message>
      <source>Can waves come from another direction than the one beside their curve? A joint table in LOADS would settle that.</source>
      <translation>Kunnen er golven uit een andere richting komen dan die bij hun frequentielijn staat? Een gezamenlijke tabel in LOADS geeft uitsluitsel.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Afbreken</translation>
    </message>
    <message>
      <source>Cancelled. The input is unchanged.</source>
      <translation>Afgebroken. De invoer is ongewijzigd.</translation>
    </message>
    <message>
      <source>Cannot be assessed</source>
      <translation>Niet te beoordelen</translation>
    </message>
    <message>
      <source>Cells without a height</source>
      <translation>Cellen zonder hoogte</translation>
    </message>
    <message>
      <source>Centre distance of the beams</source>
      <translation>Hart-op-hartafstand van de regels</translation>
    </message>
    <message>
      <source>Certain for a wall alone. For the verdict on a building its coefficient of variation is 0.2 by default.</source>
      <translation>Zonder spreiding voor een losse wand. Voor het oordeel over een gebouw is de variatiecoëfficiënt standaard 0,2.</translation>
    </message>
    <message>
      <source>Chamber filled by overtopping</source>
      <translation>Kolk gevuld door overslag</translation>
    </message>
    <message>
      <source>Chance at that level</source>
      <translation>Kans bij die waterstand</translation>
    </message>
    <message>
      <source>Chance of failure</source>
      <translation>Voorwaardelijke faalkans</translation>
    </message>
    <message>
      <source>Chance per demand that closing one opening fails</source>
      <translation>Kans per sluitvraag dat het sluiten van één opening faalt</translation>
    </message>
    <message>
      <source>Chance per lockage that a ship hits the second gate</source>
      <translation>Kans per nivellering op aanvaring van het tweede keermiddel</translation>
    </message>
    <message>
      <source>Chance that a flood makes the building collapse</source>
      <translation>Kans dat het gebouw door een hoogwater instort</translation>
    </message>
    <message>
      <source>Chance that it lies collapsed at that level</source>
      <translation>Kans dat het bij die waterstand is ingestort</translation>
    </message>
    <message>
      <source>Chance that recovery from a failed closure fails</source>
      <translation>Faalkans van het herstel van een gefaalde sluiting</translation>
    </message>
    <message>
      <source>Chance that the structure collapses once the bed erodes</source>
      <translation>Faalkans van het kunstwerk gegeven erosie van de bodem</translation>
    </message>
    <message>
      <source>Chance that the structure stands open when a flood comes</source>
      <translation>Kans dat het kunstwerk openstaat bij een naderend hoogwater</translation>
    </message>
    <message>
      <source>Chance that the structure then collapses</source>
      <translation>Kans dat het kunstwerk daarna bezwijkt</translation>
    </message>
    <message>
      <source>Chance that the year's flood comes before such damage is repaired</source>
      <translation>Kans dat het hoogwater van het jaar komt voordat die schade is hersteld</translation>
    </message>
    <message>
      <source>Change in load by the design</source>
      <translation>Verandering van de belasting door het ontwerp</translation>
    </message>
    <message>
      <source>Change in strength by the design</source>
      <translation>Verandering van de sterkte door het ontwerp</translation>
    </message>
    <message>
      <source>Characteristic bending strength</source>
      <translation>Karakteristieke buigsterkte</translation>
    </message>
    <message>
      <source>Characteristic compressive strength along the grain</source>
      <translation>Karakteristieke druksterkte evenwijdig aan de vezel</translation>
    </message>
    <message>
      <source>Characteristic point</source>
      <translation>Karakteristiek punt</translation>
    </message>
    <message>
      <source>Characteristic points</source>
      <translation>Karakteristieke punten</translation>
    </message>
    <message>
      <source>Characteristic self-weight that adds to the load</source>
      <translation>Karakteristiek eigen gewicht dat bij de belasting komt</translation>
    </message>
    <message>
      <source>Characteristic values</source>
      <translation>Karakteristieke waarden</translation>
    </message>
    <message>
      <source>Check code</source>
      <translation>Controlecode</translation>
    </message>
    <message>
      <source>Check the data</source>
      <translation>Gegevens controleren</translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>Terugslagklep</translation>
    </message>
    <message>
      <source>Checked features</source>
      <translation>Gecontroleerde objecten</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Controleren…</translation>
    </message>
    <message>
      <source>Checks a timber beam of a mitre gate for bending and thrust under the design flood.

It needs beam_span, beam_spacing, beam_depth, beam_thickness, mitre_angle, and fc_k and fm_k or the three design strengths. The pressure follows from the same inputs as the design loads, or is given as member_pressure.</source>
      <translation>Toetst een houten regel van een puntdeur op buiging en spatkracht bij het ontwerphoogwater.

Nodig zijn beam_span, beam_spacing, beam_depth, beam_thickness, mitre_angle, en fc_k en fm_k of de drie rekenwaarden van de sterkte. De druk volgt uit dezelfde invoer als de ontwerpbelastingen, of wordt opgegeven als member_pressure.</translation>
    </message>
    <message>
      <source>Checksum of a constructed assessment profile</source>
      <translation>Controlegetal van een geconstrueerd beoordelingsprofiel</translation>
    </message>
    <message>
      <source>Choose a folder (FOLDER) or single files (FILES).</source>
      <translation>Kies een map (FOLDER) of losse bestanden (FILES).</translation>
    </message>
    <message>
      <source>Choose a layer with results.</source>
      <translation>Kies een laag met resultaten.</translation>
    </message>
    <message>
      <source>Choose the database of the segment, with a name such as 'WBI2017_Westerschelde_30-4_v03.sqlite'.</source>
      <translation>Kies de database van het dijktraject, met een naam als 'WBI2017_Westerschelde_30-4_v03.sqlite'.</translation>
    </message>
    <message>
      <source>Choose the layers</source>
      <translation>Lagen kiezen</translation>
    </message>
    <message>
      <source>Choose your objects first. Only the loads beside them are computed.</source>
      <translation>Kies eerst uw objecten. Alleen de belastingen daarbij worden berekend.</translation>
    </message>
    <message>
      <source>Choose...</source>
      <translation>Kiezen...</translation>
    </message>
    <message>
      <source>Chooses between calculations in the folder. A * stands for any text.</source>
      <translation>Kiest tussen berekeningen in de map. Een * staat voor willekeurige tekst.</translation>
    </message>
    <message>
      <source>Chooses the simple rules and the length effect, where they differ.</source>
      <translation>Kiest de eenvoudige toets en het lengte-effect, waar die verschillen.</translation>
    </message>
    <message>
      <source>Chosen by you</source>
      <translation>Zelf gekozen</translation>
    </message>
    <message>
      <source>Chézy coefficient</source>
      <translation>Coëfficiënt van Chézy</translation>
    </message>
    <message>
      <source>Class, from +III to -III</source>
      <translation>Duidingsklasse, van +III tot -III</translation>
    </message>
    <message>
      <source>Clay</source>
      <translation>Klei</translation>
    </message>
    <message>
      <source>Clay or peat encloses the structure, and neither is prone to piping.</source>
      <translation>Klei of veen omsluit het kunstwerk, en geen van beide is gevoelig voor piping.</translation>
    </message>
    <message>
      <source>Clay or peat encloses the structure, and seepage can reach no sand</source>
      <translation>Klei of veen omsluit het kunstwerk, en kwel kan geen zand bereiken</translation>
    </message>
    <message>
      <source>Clay under the sod</source>
      <translation>Klei onder de zode</translation>
    </message>
    <message>
      <source>Clear of the assessment profile</source>
      <translation>Buiten het beoordelingsprofiel</translation>
    </message>
    <message>
      <source>Click a verdict to see or change its answers.</source>
      <translation>Klik op een oordeel om de antwoorden te zien of te wijzigen.</translation>
    </message>
    <message>
      <source>Climate scenario of the discharges</source>
      <translation>Klimaatscenario van de afvoeren</translation>
    </message>
    <message>
      <source>Closing</source>
      <translation>Sluiting</translation>
    </message>
    <message>
      <source>Closing depends on a generator</source>
      <translation>Het sluiten hangt af van een aggregaat</translation>
    </message>
    <message>
      <source>Closing fails</source>
      <translation>Het sluiten faalt</translation>
    </message>
    <message>
      <source>Closing fails at any of the {0:g} openings</source>
      <translation>Het sluiten faalt bij een van de {0:g} openingen</translation>
    </message>
    <message>
      <source>Closure</source>
      <translation>Betrouwbaarheid sluiting</translation>
    </message>
    <message>
      <source>Closure fails and the hinterland floods</source>
      <translation>De sluiting faalt en het achterland overstroomt</translation>
    </message>
    <message>
      <source>Coast</source>
      <translation>Kust</translation>
    </message>
    <message>
      <source>Coefficient of active earth pressure</source>
      <translation>Actieve gronddrukcoëfficiënt</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>Cohesie</translation>
    </message>
    <message>
      <source>Cohesion varies with the friction angle, and S with m</source>
      <translation>De cohesie varieert met de wrijvingshoek, en S met m</translation>
    </message>
    <message>
      <source>Collapse by another cause</source>
      <translation>Instorten door een andere oorzaak</translation>
    </message>
    <message>
      <source>Collapse by the flood</source>
      <translation>Instorten door het hoogwater</translation>
    </message>
    <message>
      <source>Collapse of the building</source>
      <translation>Instorten van het gebouw</translation>
    </message>
    <message>
      <source>Collects the curves in Hydra-NL results, Hydra-Ring design tables and two-column files into a load table.

Location, coordinates, year and variable come from Hydra-NL's report, or else from the names of files and folders. Rows are sorted, and a curve that steps backwards is repaired on the safe side. Required crest levels are left out. One broken file stops the import.</source>
      <translation>Verzamelt de frequentielijnen uit resultaten van Hydra-NL, ontwerptabellen van Hydra-Ring en bestanden met twee kolommen in een belastingtabel.

Locatie, coördinaten, zichtjaar en grootheid komen uit het rapport van Hydra-NL, of anders uit de namen van bestanden en mappen. Rijen worden gesorteerd en een lijn die terugloopt wordt aan de veilige kant hersteld. Hydraulische belastingniveaus worden weggelaten. Eén kapot bestand stopt de import.</translation>
    </message>
    <message>
      <source>Collision energy at which the gate collapses</source>
      <translation>Aanvaarenergie waarbij het keermiddel bezwijkt</translation>
    </message>
    <message>
      <source>Colour by</source>
      <translation>Kleur naar</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Kolommen</translation>
    </message>
    <message>
      <source>Combine results in one layer</source>
      <translation>Resultaten samenvoegen in één laag</translation>
    </message>
    <message>
      <source>Combined results</source>
      <translation>Samengevoegde resultaten</translation>
    </message>
    <message>
      <source>Compression in the masonry</source>
      <translation>Drukspanning in het metselwerk</translation>
    </message>
    <message>
      <source>Compressive stress</source>
      <translation>Drukspanning</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Berekend</translation>
    </message>
    <message>
      <source>Computes loads from the official hydraulic database (HRD) of a segment, as Hydra-NL does.

Each location gets curves of level, wave height and period, and the joint statistics that closure, height and strength use. A location takes a few seconds, so give your structures as the layer to be near to.

The statistics come from the library pydra-core. Without it, the locations are only put on the map.</source>
      <translation>Berekent belastingen uit de officiële hydraulische database (HRD) van een dijktraject, zoals Hydra-NL dat doet.

Elke locatie krijgt frequentielijnen van waterstand, golfhoogte en golfperiode, en de gezamenlijke statistiek die sluiting, hoogte en sterkte gebruiken. Een locatie kost enkele seconden, dus geef uw kunstwerken op als de laag waar de locaties bij moeten liggen.

De statistiek komt uit de bibliotheek pydra-core. Zonder die bibliotheek komen de locaties alleen op de kaart.</translation>
    </message>
    <message>
      <source>Computes the chance that a masonry wall in a dike breaks under soil and groundwater.

It needs wall_height, wall_thickness, soil_weight, phi, ground_slope, floor_area and perimeter. With wall_head the probability holds for that groundwater. With wall_foot or head_curve, and loads, it is a yearly one. With undrained_strength, the higher pressure of undrained soil counts too.

It gives no verdict: what a collapse means for the dike follows from the building's reliability.</source>
      <translation>Berekent de kans dat een gemetselde wand in een dijk bezwijkt onder grond en grondwater.

Nodig zijn wall_height, wall_thickness, soil_weight, phi, ground_slope, floor_area en perimeter. Met wall_head geldt de kans bij dat grondwater. Met wall_foot of head_curve, en belastingen, is het een jaarkans. Met undrained_strength telt ook de hogere druk van ongedraineerde grond.

Er volgt geen oordeel: wat instorten voor de dijk betekent, volgt uit de faalkansanalyse van het gebouw.</translation>
    </message>
    <message>
      <source>Computes the loads beside each structure from the official hydraulic database, and assesses closure, height, piping and strength.

Keep the load table that it writes: the review panel needs it, and it spares a next run the import.</source>
      <translation>Berekent de belastingen bij elk kunstwerk uit de officiële hydraulische database, en beoordeelt sluiting, hoogte, piping en sterkte.

Bewaar de belastingtabel die het schrijft: het controlepaneel heeft die nodig, en een volgende keer hoeft u niet opnieuw te importeren.</translation>
    </message>
    <message>
      <source>Computes the velocity and the discharge q_crit that a bed protection can stand, for closure and height.

It needs stone_size or stone_grading, and water_depth or inner_level with bed_level. With subsoil_velocity it also gives the scour, and the length and width that the protection needs.

A q_crit of your own is kept in q_crit_own, and stays in use where no stone is given.</source>
      <translation>Berekent de stroomsnelheid en het debiet q_crit die een bodembescherming kan weerstaan, voor betrouwbaarheid sluiting en hoogte.

Nodig zijn stone_size of stone_grading, en water_depth of inner_level met bed_level. Met subsoil_velocity volgen ook de ontgronding en de benodigde lengte en breedte van de bescherming.

Een eigen q_crit blijft bewaard in q_crit_own, en blijft in gebruik waar geen steen is opgegeven.</translation>
    </message>
    <message>
      <source>Computing...</source>
      <translation>Bezig met rekenen...</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Beton</translation>
    </message>
    <message>
      <source>Connection to the dike</source>
      <translation>Aansluiting op de dijk</translation>
    </message>
    <message>
      <source>Connections to the dike (made up)</source>
      <translation>Aansluitingen op de dijk (verzonnen)</translation>
    </message>
    <message>
      <source>Consequence class</source>
      <translation>Gevolgklasse</translation>
    </message>
    <message>
      <source>Constructs the soil that each cross-section needs for its norm, for the screening of buildings.

The profile is the envelope of critical lines for height, stability and piping. It needs surface, a norm, the length of the segment, and loads. Whatever else is unknown makes it larger. A profile that was typed or changed by hand stays.

The lines are this project's own construction. They do not say whether the dike itself meets the norm.</source>
      <translation>Construeert de grond die elk dwarsprofiel voor zijn norm nodig heeft, voor de eenvoudige toets van gebouwen.

Het profiel is de omhullende van kritieke lijnen voor hoogte, stabiliteit en piping. Het heeft surface, een norm, de trajectlengte en belastingen nodig. Wat verder onbekend is, maakt het groter. Een profiel dat met de hand is ingevoerd of gewijzigd, blijft staan.

De lijnen zijn een eigen constructie van dit project. Ze zeggen niet of de dijk zelf aan de norm voldoet.</translation>
    </message>
    <message>
      <source>Copying the layer</source>
      <translation>De laag wordt gekopieerd</translation>
    </message>
    <message>
      <source>Correlated</source>
      <translation>Gecorreleerd</translation>
    </message>
    <message>
      <source>Correlated mechanisms</source>
      <translation>Gecorreleerde mechanismen</translation>
    </message>
    <message>
      <source>Count: {0}</source>
      <translation>Aantal: {0}</translation>
    </message>
    <message>
      <source>Course of the flood</source>
      <translation>Verloop van het hoogwater</translation>
    </message>
    <message>
      <source>Course of the flood (fields hour and level), for features without their own</source>
      <translation>Verloop van het hoogwater (velden hour en level), voor objecten zonder eigen verloop</translation>
    </message>
    <message>
      <source>Cover that is left at its exit</source>
      <translation>Resterende deklaag bij het uittredepunt</translation>
    </message>
    <message>
      <source>Create an empty layer</source>
      <translation>Lege laag maken</translation>
    </message>
    <message>
      <source>Creep factor of Lane or Bligh</source>
      <translation>Creepfactor van Lane of Bligh</translation>
    </message>
    <message>
      <source>Crest</source>
      <translation>Kruin</translation>
    </message>
    <message>
      <source>Crest after its collapse</source>
      <translation>Kruin na instorten</translation>
    </message>
    <message>
      <source>Crest level of the abutments</source>
      <translation>Kerende hoogte van de landhoofden</translation>
    </message>
    <message>
      <source>Crest level when closed</source>
      <translation>Kerende hoogte in gesloten toestand</translation>
    </message>
    <message>
      <source>Crest level when not closed</source>
      <translation>Kerende hoogte in open toestand</translation>
    </message>
    <message>
      <source>Crest of the inner gate</source>
      <translation>Kruin van de binnendeur</translation>
    </message>
    <message>
      <source>Crest that just meets the requirement</source>
      <translation>Kerende hoogte die net aan de faalkanseis voldoet</translation>
    </message>
    <message>
      <source>Crest {0:+.2f} m</source>
      <translation>Kruin {0:+.2f} m</translation>
    </message>
    <message>
      <source>Critical Shields parameter</source>
      <translation>Kritieke Shieldsparameter</translation>
    </message>
    <message>
      <source>Critical discharge</source>
      <translation>Kritiek debiet</translation>
    </message>
    <message>
      <source>Critical discharge as computed</source>
      <translation>Kritiek debiet zoals berekend</translation>
    </message>
    <message>
      <source>Critical discharge if the flow strikes an edge</source>
      <translation>Kritiek debiet bij een aangestroomde rand</translation>
    </message>
    <message>
      <source>Critical discharge per metre of bed protection</source>
      <translation>Kritiek debiet per meter bodembescherming</translation>
    </message>
    <message>
      <source>Critical gradient for heave</source>
      <translation>Kritiek verhang voor heave</translation>
    </message>
    <message>
      <source>Critical head by Bligh</source>
      <translation>Kritiek verval volgens Bligh</translation>
    </message>
    <message>
      <source>Critical head by Lane</source>
      <translation>Kritiek verval volgens Lane</translation>
    </message>
    <message>
      <source>Critical head by Sellmeijer</source>
      <translation>Kritiek verval volgens Sellmeijer</translation>
    </message>
    <message>
      <source>Critical head for heave</source>
      <translation>Kritiek verval voor heave</translation>
    </message>
    <message>
      <source>Critical head, before safety factors</source>
      <translation>Kritiek verval, vóór veiligheidsfactoren</translation>
    </message>
    <message>
      <source>Critical outside level, with every input at its mean</source>
      <translation>Kritieke buitenwaterstand, met alle invoer op het gemiddelde</translation>
    </message>
    <message>
      <source>Critical peak of the outside level, routed</source>
      <translation>Kritieke top van de buitenwaterstand, met het verloop doorgerekend</translation>
    </message>
    <message>
      <source>Critical velocity</source>
      <translation>Kritieke stroomsnelheid</translation>
    </message>
    <message>
      <source>Critical velocity by Escarameia and May</source>
      <translation>Kritieke stroomsnelheid volgens Escarameia en May</translation>
    </message>
    <message>
      <source>Critical velocity by Pilarczyk</source>
      <translation>Kritieke stroomsnelheid volgens Pilarczyk</translation>
    </message>
    <message>
      <source>Critical velocity by Shields</source>
      <translation>Kritieke stroomsnelheid volgens Shields</translation>
    </message>
    <message>
      <source>Critical velocity of the unprotected bed</source>
      <translation>Kritieke stroomsnelheid van de onbeschermde bodem</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Dwarsprofielen</translation>
    </message>
    <message>
      <source>Cross-sections of the street (made up)</source>
      <translation>Dwarsprofielen van de straat (verzonnen)</translation>
    </message>
    <message>
      <source>Culvert</source>
      <translation>Duiker</translation>
    </message>
    <message>
      <source>Curves: {0}</source>
      <translation>Frequentielijnen: {0}</translation>
    </message>
    <message>
      <source>Cut cross-sections from a raster</source>
      <translation>Dwarsprofielen uit een raster snijden</translation>
    </message>
    <message>
      <source>Cuts cross-sections from a terrain model, constructs their assessment profile, assesses piping and the buildings, and writes the report.

No cross-section has to be typed. What the soil columns and the dike line leave open is asked for where it decides a verdict. Keep the cross-sections that it writes: the review panel needs them.</source>
      <translation>Snijdt dwarsprofielen uit een terreinmodel, construeert hun beoordelingsprofiel, beoordeelt piping en de bebouwing, en schrijft het rapport.

U hoeft geen dwarsprofiel in te typen. Naar wat de grondkolommen en de dijklijn openlaten wordt gevraagd waar het een oordeel bepaalt. Bewaar de dwarsprofielen die het model schrijft: het controlepaneel heeft ze nodig.</translation>
    </message>
    <message>
      <source>Cuts cross-sections square to a dike line from a terrain model, at a spacing and through each building.

They run from outside to inside, and get their toes and crest edges. Ground under a building is restored from beside it. Other holes in the raster are ditches, of a stated or least favourable depth.

Each section takes the fields of its dike line and of the soil column at its place, so that the algorithms for slopes, piping and buildings can read it as it is.</source>
      <translation>Snijdt dwarsprofielen haaks op een dijklijn uit een hoogtemodel, op vaste afstand en door elk gebouw.

Ze lopen van buiten naar binnen en krijgen hun tenen en kruinranden. Het maaiveld onder een gebouw wordt afgeleid van het maaiveld ernaast. Andere gaten in het raster zijn sloten, met een opgegeven of de ongunstigste diepte.

Elk profiel neemt de velden over van zijn dijklijn en van de grondkolom ter plaatse, zodat de algoritmen voor taluds, piping en gebouwen het zo kunnen lezen.</translation>
    </message>
    <message>
      <source>D-Stability file</source>
      <translation>D-Stability-bestand</translation>
    </message>
    <message>
      <source>D: far past the lower limit</source>
      <translation>D: ruim voorbij de ondergrens</translation>
    </message>
    <message>
      <source>Damping</source>
      <translation>Dempingsfactor</translation>
    </message>
    <message>
      <source>Damping at its exit</source>
      <translation>Dempingsfactor bij het uittredepunt</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Gegevens</translation>
    </message>
    <message>
      <source>Date, computed verdict and checksum of the inputs when it was judged</source>
      <translation>Datum, berekend oordeel en controlegetal van de invoer op het moment van oordelen</translation>
    </message>
    <message>
      <source>Decimation height</source>
      <translation>Decimeringshoogte</translation>
    </message>
    <message>
      <source>Decimation height of the yearly highest level</source>
      <translation>Decimeringshoogte van het jaarmaximum</translation>
    </message>
    <message>
      <source>Decimation height of the yearly lowest level</source>
      <translation>Decimeringshoogte van het jaarminimum</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Standaard</translation>
    </message>
    <message>
      <source>Default spreads are used for {0}.</source>
      <translation>Voor {0} zijn standaardspreidingen gebruikt.</translation>
    </message>
    <message>
      <source>Default values, for inputs that were left blank</source>
      <translation>Standaardwaarden, voor invoer die leeg is gelaten</translation>
    </message>
    <message>
      <source>Default: {0}.</source>
      <translation>Standaard: {0}.</translation>
    </message>
    <message>
      <source>Degree of consolidation under traffic</source>
      <translation>Consolidatiegraad onder verkeer</translation>
    </message>
    <message>
      <source>Demountable barrier</source>
      <translation>Demontabele kering</translation>
    </message>
    <message>
      <source>Density of the masonry</source>
      <translation>Dichtheid van het metselwerk</translation>
    </message>
    <message>
      <source>Depth factor</source>
      <translation>Diepteparameter</translation>
    </message>
    <message>
      <source>Depth of ditches below the lowest edge that the raster shows</source>
      <translation>Diepte van sloten onder de laagste rand die het raster toont</translation>
    </message>
    <message>
      <source>Depth of the downstream seepage screen below the bed</source>
      <translation>Diepte van het benedenstroomse kwelscherm onder de bodem</translation>
    </message>
    <message>
      <source>Depth of the scour hole</source>
      <translation>Diepte van de ontgrondingskuil</translation>
    </message>
    <message>
      <source>Depth of the steep top of that slide</source>
      <translation>Diepte van de steile bovenrand van die afschuiving</translation>
    </message>
    <message>
      <source>Depth of the underside below the highest ground at the footprint</source>
      <translation>Diepte van de onderkant onder het hoogste maaiveld bij het pand</translation>
    </message>
    <message>
      <source>Derived values</source>
      <translation>Afgeleide waarden</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Ontwerp</translation>
    </message>
    <message>
      <source>Design bending strength under self-weight</source>
      <translation>Rekenwaarde van de buigsterkte bij eigen gewicht</translation>
    </message>
    <message>
      <source>Design bending strength under water pressure</source>
      <translation>Rekenwaarde van de buigsterkte bij waterdruk</translation>
    </message>
    <message>
      <source>Design compressive strength</source>
      <translation>Rekenwaarde van de druksterkte</translation>
    </message>
    <message>
      <source>Design inside level</source>
      <translation>Rekenwaarde van de binnenwaterstand</translation>
    </message>
    <message>
      <source>Design life</source>
      <translation>Ontwerplevensduur</translation>
    </message>
    <message>
      <source>Design load effect</source>
      <translation>Rekenwaarde van het belastingeffect</translation>
    </message>
    <message>
      <source>Design loads</source>
      <translation>Ontwerpbelastingen</translation>
    </message>
    <message>
      <source>Design outside level</source>
      <translation>Rekenwaarde van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Design pressure</source>
      <translation>Rekenwaarde van de druk</translation>
    </message>
    <message>
      <source>Design pressure on the beam</source>
      <translation>Rekenwaarde van de druk op de regel</translation>
    </message>
    <message>
      <source>Design rule for locks</source>
      <translation>Ontwerpregel voor schutsluizen</translation>
    </message>
    <message>
      <source>Design rule for outlets</source>
      <translation>Ontwerpregel voor uitwateringen</translation>
    </message>
    <message>
      <source>Design rule for pumping stations</source>
      <translation>Ontwerpregel voor gemalen</translation>
    </message>
    <message>
      <source>Design rule: a lock of one height throughout that never stands fully open.</source>
      <translation>Ontwerpregel: een schutsluis met overal dezelfde hoogte, die nooit geheel openstaat.</translation>
    </message>
    <message>
      <source>Design rule: a pumping station with two independent gates that are linked to the pump.</source>
      <translation>Ontwerpregel: een gemaal met twee onafhankelijke keermiddelen die aan de pomp zijn gekoppeld.</translation>
    </message>
    <message>
      <source>Design rule: an outlet of at most 1.0 m with an automatic gate, from a pit outside the dike's zone.</source>
      <translation>Ontwerpregel: een uitwatering van ten hoogste 1,0 m met een automatisch keermiddel, vanuit een put buiten de invloedszone van de dijk.</translation>
    </message>
    <message>
      <source>Design value</source>
      <translation>Ontwerpwaarde</translation>
    </message>
    <message>
      <source>Design value of the significant wave height</source>
      <translation>Rekenwaarde van de significante golfhoogte</translation>
    </message>
    <message>
      <source>Design value of the spectral wave period</source>
      <translation>Rekenwaarde van de spectrale golfperiode</translation>
    </message>
    <message>
      <source>Design values and influence factors</source>
      <translation>Ontwerpwaarden en invloedscoëfficiënten</translation>
    </message>
    <message>
      <source>Design wave height</source>
      <translation>Ontwerpgolfhoogte</translation>
    </message>
    <message>
      <source>Designed as part of the flood defence</source>
      <translation>Ontworpen als deel van de waterkering</translation>
    </message>
    <message>
      <source>Detailed assessment needed</source>
      <translation>Gedetailleerde toets nodig</translation>
    </message>
    <message>
      <source>Dike cut</source>
      <translation>Coupure</translation>
    </message>
    <message>
      <source>Dike line</source>
      <translation>Dijklijn</translation>
    </message>
    <message>
      <source>Dike lines</source>
      <translation>Dijklijnen</translation>
    </message>
    <message>
      <source>Dike sections</source>
      <translation>Dijkvakken</translation>
    </message>
    <message>
      <source>Dike sections (made up)</source>
      <translation>Dijkvakken (verzonnen)</translation>
    </message>
    <message>
      <source>Dike sections and buildings</source>
      <translation>Dijkvakken en bebouwing</translation>
    </message>
    <message>
      <source>Dike segment</source>
      <translation>Dijktraject</translation>
    </message>
    <message>
      <source>Dike segment (sketch)</source>
      <translation>Dijktraject (schets)</translation>
    </message>
    <message>
      <source>Dike segments</source>
      <translation>Dijktrajecten</translation>
    </message>
    <message>
      <source>Dikes and buildings</source>
      <translation>Dijken en bebouwing</translation>
    </message>
    <message>
      <source>Dilatancy angle</source>
      <translation>Dilatantiehoek</translation>
    </message>
    <message>
      <source>Direction of the flow on that slope</source>
      <translation>Richting van de stroming op die helling</translation>
    </message>
    <message>
      <source>Direction of the outward normal, clockwise from north</source>
      <translation>Richting van de normaal naar buiten, met de klok mee vanaf het noorden</translation>
    </message>
    <message>
      <source>Discharge coefficient</source>
      <translation>Afvoercoëfficiënt</translation>
    </message>
    <message>
      <source>Discharge of the pumps that drain the basin in a flood</source>
      <translation>Debiet van de gemalen die de kom bij hoogwater bemalen</translation>
    </message>
    <message>
      <source>Discharge over the gates</source>
      <translation>Debiet over de keermiddelen</translation>
    </message>
    <message>
      <source>Discharge that fills it</source>
      <translation>Debiet dat haar vult</translation>
    </message>
    <message>
      <source>Distance along the dike line</source>
      <translation>Afstand langs de dijklijn</translation>
    </message>
    <message>
      <source>Distance between samples (m)</source>
      <translation>Afstand tussen de meetpunten (m)</translation>
    </message>
    <message>
      <source>Distance between sections (m)</source>
      <translation>Afstand tussen de profielen (m)</translation>
    </message>
    <message>
      <source>Distance from the line's start</source>
      <translation>Afstand vanaf het begin van de lijn</translation>
    </message>
    <message>
      <source>Distance from the outer toe to where the water enters the aquifer</source>
      <translation>Afstand van de buitenteen tot het intredepunt</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Verdeling</translation>
    </message>
    <message>
      <source>Distribution of the model factors for piping</source>
      <translation>Verdeling van de modelfactoren voor piping</translation>
    </message>
    <message>
      <source>Disturbance zone</source>
      <translation>Verstoringszone</translation>
    </message>
    <message>
      <source>Dn50 of loose stone (Shields takes D50), or the thickness of a block. For a gabion Pilarczyk takes its thickness, and Escarameia and May the Dn50 of its stones.</source>
      <translation>Dn50 van breuksteen (Shields rekent met D50), of de dikte van een blok. Bij een schanskorf rekent Pilarczyk met de dikte, en Escarameia en May met de Dn50 van de stenen erin.</translation>
    </message>
    <message>
      <source>Do construction and upkeep add to the load?</source>
      <translation>Vergroten aanleg en onderhoud de belasting?</translation>
    </message>
    <message>
      <source>Do construction and upkeep, such as settlement, take from the strength?</source>
      <translation>Verminderen aanleg en onderhoud, zoals zetting, de sterkte?</translation>
    </message>
    <message>
      <source>Do the rows of LOADS hold storm states, or exceedance curves? For curves, rename the column 'h' to 'value'. For states, set wave_dependence to "Joint statistics".</source>
      <translation>Bevatten de rijen van LOADS stormsituaties of frequentielijnen? Hernoem voor frequentielijnen de kolom 'h' naar 'value'. Zet voor stormsituaties wave_dependence op "Gezamenlijke statistiek".</translation>
    </message>
    <message>
      <source>Do waves reach it? Give `hs` and `tm10`, or a wave height of 0 if there are none.</source>
      <translation>Bereiken golven het kunstwerk? Geef `hs` en `tm10` op, of een golfhoogte van 0 als er geen zijn.</translation>
    </message>
    <message>
      <source>Do waves reach it? Give them in LOADS, or give `hs` = 0 if there are none.</source>
      <translation>Komen er golven? Geef ze in LOADS, of geef `hs` = 0 als die er niet zijn.</translation>
    </message>
    <message>
      <source>Do waves reach the dike? Give them in LOADS, or give `hs` = 0 if there are none.</source>
      <translation>Bereiken golven de dijk? Geef ze op in LOADS, of geef `hs` = 0 als er geen zijn.</translation>
    </message>
    <message>
      <source>Does `surface` run from outside to inside? Then set slide_side to "Inner slope", and otherwise reverse its points.</source>
      <translation>Loopt `surface` van buiten naar binnen? Zet slide_side dan op "Binnentalud", en keer anders de punten om.</translation>
    </message>
    <message>
      <source>Does a ditch or the river reach the aquifer within foreland_length? Give aquifer_top, or seepage_length.</source>
      <translation>Snijdt een sloot of de rivier binnen foreland_length het watervoerend pakket aan? Geef aquifer_top of seepage_length.</translation>
    </message>
    <message>
      <source>Does a foreland keep the water from entering at the outer toe?</source>
      <translation>Voorkomt een voorland dat het water bij de buitenteen intreedt?</translation>
    </message>
    <message>
      <source>Does a simple rule settle it?</source>
      <translation>Volstaat een eenvoudige regel?</translation>
    </message>
    <message>
      <source>Does closing depend on a generator?</source>
      <translation>Hangt het sluiten af van een aggregaat?</translation>
    </message>
    <message>
      <source>Does it have a basement, and how deep is that?</source>
      <translation>Heeft het een kelder, en hoe diep is die?</translation>
    </message>
    <message>
      <source>Does it stand on piles?</source>
      <translation>Staat het op palen?</translation>
    </message>
    <message>
      <source>Does not exist</source>
      <translation>Bestaat niet</translation>
    </message>
    <message>
      <source>Does outer_level or `head` hold at the signal value? Give h_ref and h_ref_period in its place.</source>
      <translation>Geldt outer_level of `head` bij de signaleringswaarde? Geef in plaats daarvan h_ref en h_ref_period.</translation>
    </message>
    <message>
      <source>Does seepage_length allow for the leaking foreland? Give the length that counts and empty leakage_foreland, or give foreland_length.</source>
      <translation>Houdt seepage_length rekening met het lekkende voorland? Geef de effectieve lengte en maak leakage_foreland leeg, of geef foreland_length.</translation>
    </message>
    <message>
      <source>Does so small a slide harm the dike? Give min_slip_depth and entry_zone.</source>
      <translation>Schaadt zo'n kleine afschuiving de dijk? Geef min_slip_depth en entry_zone.</translation>
    </message>
    <message>
      <source>Does the aquifer start at the first layer in SOILS that may be sand?</source>
      <translation>Begint het watervoerend pakket bij de eerste laag in SOILS die zand kan zijn?</translation>
    </message>
    <message>
      <source>Does the dike beside it meet its requirements?</source>
      <translation>Voldoet de dijk ernaast aan zijn eisen?</translation>
    </message>
    <message>
      <source>Does the flow strike an edge of the bed protection (bed_edge)? Answer that, and compute the critical discharge (q_crit) again.</source>
      <translation>Wordt een rand van de bodembescherming direct aangestroomd (bed_edge)? Beantwoord dat, en bereken het kritieke debiet (q_crit) opnieuw.</translation>
    </message>
    <message>
      <source>Does the seepage path run in one direction? That chooses between Sellmeijer and Bligh.</source>
      <translation>Loopt de kwelweg in één richting? Dat bepaalt de keuze tussen Sellmeijer en Bligh.</translation>
    </message>
    <message>
      <source>Does wind blow spray over its crest?</source>
      <translation>Blaast de wind spatwater over de kruin?</translation>
    </message>
    <message>
      <source>Dominant load</source>
      <translation>Dominante belasting</translation>
    </message>
    <message>
      <source>Dominant: on the 50-year value. Combined: on the 1-year value.</source>
      <translation>Dominant: op de waarde van eens per 50 jaar. In combinatie: op die van eens per jaar.</translation>
    </message>
    <message>
      <source>Dominant: on the representative value. Combined: on the momentary one.</source>
      <translation>Dominant: op de representatieve waarde. In combinatie: op de momentane.</translation>
    </message>
    <message>
      <source>Double-click a value to try another. Nothing is saved.</source>
      <translation>Dubbelklik op een waarde om een andere te proberen. Er wordt niets opgeslagen.</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Twijfelachtig</translation>
    </message>
    <message>
      <source>Download the library pydra-core from PyPI into your profile (30 MB)?</source>
      <translation>De bibliotheek pydra-core van PyPI naar uw profiel downloaden (30 MB)?</translation>
    </message>
    <message>
      <source>Drained</source>
      <translation>Gedraineerd</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>Tekenen…</translation>
    </message>
    <message>
      <source>Drowned culvert</source>
      <translation>Verdronken koker</translation>
    </message>
    <message>
      <source>Dumped from a vessel</source>
      <translation>Gestort vanaf een schip</translation>
    </message>
    <message>
      <source>Duration of the flood</source>
      <translation>Duur van het hoogwater (stormduur)</translation>
    </message>
    <message>
      <source>Duration of the top of a trapezoid</source>
      <translation>Topduur van een trapezium</translation>
    </message>
    <message>
      <source>ELEVATION has no heights in the basin.</source>
      <translation>ELEVATION heeft geen hoogten in de kom.</translation>
    </message>
    <message>
      <source>ELEVATION must be a raster file. Save a web service as a GeoTIFF first.</source>
      <translation>ELEVATION moet een rasterbestand zijn. Sla een webservice eerst op als GeoTIFF.</translation>
    </message>
    <message>
      <source>ELEVATION runs from {0:g} to {1:g} here; expected m+NAP.</source>
      <translation>ELEVATION loopt hier van {0:g} tot {1:g}; verwacht m+NAP.</translation>
    </message>
    <message>
      <source>Each gets a section through its middle, and the ground under it is restored.</source>
      <translation>Elk krijgt een profiel door zijn midden, en het maaiveld eronder wordt aangevuld.</translation>
    </message>
    <message>
      <source>Each has the name of its head line, or above/below for two. They then give all pore pressures.</source>
      <translation>Elke lijn heeft de naam van haar stijghoogtelijn, of boven/onder voor twee. Ze geven dan alle waterspanningen.</translation>
    </message>
    <message>
      <source>Each layer counts whole, whatever is selected in it.</source>
      <translation>Elke laag telt geheel mee, wat er ook in geselecteerd is.</translation>
    </message>
    <message>
      <source>Earlier answers</source>
      <translation>Eerdere antwoorden</translation>
    </message>
    <message>
      <source>Earth pressure</source>
      <translation>Gronddruk</translation>
    </message>
    <message>
      <source>Earthquake</source>
      <translation>Aardbeving</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Oost</translation>
    </message>
    <message>
      <source>Either way the note gives the other value, if they differ.</source>
      <translation>De toelichting geeft in beide gevallen de andere waarde, als ze verschillen.</translation>
    </message>
    <message>
      <source>Either way, your value is kept in its own field (q_crit_own).</source>
      <translation>Uw waarde blijft hoe dan ook in een eigen veld (q_crit_own) bewaard.</translation>
    </message>
    <message>
      <source>Elevation raster</source>
      <translation>Hoogteraster</translation>
    </message>
    <message>
      <source>Empty for the surface. The layer reaches down to the next one.</source>
      <translation>Leeg voor het maaiveld. De laag reikt tot aan de volgende.</translation>
    </message>
    <message>
      <source>Empty layer</source>
      <translation>Lege laag</translation>
    </message>
    <message>
      <source>Enclosed by clay or peat</source>
      <translation>Omsloten door klei of veen</translation>
    </message>
    <message>
      <source>Entry line, or polygons of the water</source>
      <translation>Intredelijn, of vlakken van het water</translation>
    </message>
    <message>
      <source>Equally near dike lines face different ways. Move the point, or give `orientation`.</source>
      <translation>Even nabije dijklijnen hebben een verschillende richting. Verplaats het punt, of geef `orientation` op.</translation>
    </message>
    <message>
      <source>Equation of NEN-EN 1990: 6.10b, or 6.10a where self-weight dominates</source>
      <translation>Vergelijking van NEN-EN 1990: 6.10b, of 6.10a bij dominant eigen gewicht</translation>
    </message>
    <message>
      <source>Error in the earth pressure coefficient</source>
      <translation>Fout in de gronddrukcoëfficiënt</translation>
    </message>
    <message>
      <source>Error in the water pressure at the foot</source>
      <translation>Fout in de waterdruk aan de voet</translation>
    </message>
    <message>
      <source>Escarameia and May</source>
      <translation>Escarameia en May</translation>
    </message>
    <message>
      <source>EurOtop</source>
      <translation>EurOtop</translation>
    </message>
    <message>
      <source>EurOtop's formula takes no nose into account.</source>
      <translation>De formule van EurOtop houdt geen rekening met een neusconstructie.</translation>
    </message>
    <message>
      <source>Every collision is taken to destroy the gate; give collision_energy, ship_mass and ship_speed.</source>
      <translation>Aangenomen is dat het keermiddel bij elke aanvaring bezwijkt; geef collision_energy, ship_mass en ship_speed op.</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Voorbeeld</translation>
    </message>
    <message>
      <source>Exceedance frequency (per year)</source>
      <translation>Overschrijdingsfrequentie (per jaar)</translation>
    </message>
    <message>
      <source>Exceedance frequency of the design flood, the norm until 2017</source>
      <translation>Overschrijdingsfrequentie van het maatgevend hoogwater, de norm tot 2017</translation>
    </message>
    <message>
      <source>Exceedance probability of the dominant load</source>
      <translation>Overschrijdingskans van de dominante belasting</translation>
    </message>
    <message>
      <source>Exceedance probability of the level on the drained chamber, under the Building Decree</source>
      <translation>Overschrijdingskans van de waterstand bij drooggezette kolk, volgens het Bouwbesluit</translation>
    </message>
    <message>
      <source>Existing risk analysis</source>
      <translation>Bestaande risicoanalyse</translation>
    </message>
    <message>
      <source>Exists</source>
      <translation>Bestaat</translation>
    </message>
    <message>
      <source>Exit level of that path</source>
      <translation>Peil bij het uittredepunt van die kwelweg</translation>
    </message>
    <message>
      <source>Exit points</source>
      <translation>Uittredepunten</translation>
    </message>
    <message>
      <source>Exit points for piping (made up)</source>
      <translation>Uittredepunten voor piping (verzonnen)</translation>
    </message>
    <message>
      <source>Exit points or cross-sections</source>
      <translation>Uittredepunten of dwarsprofielen</translation>
    </message>
    <message>
      <source>Exit points that lie near no feature: {0}.</source>
      <translation>Uittredepunten die bij geen enkel object liggen: {0}.</translation>
    </message>
    <message>
      <source>Exit points, ditches or dike sections</source>
      <translation>Uittredepunten, sloten of dijkvakken</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Verwacht</translation>
    </message>
    <message>
      <source>Expected a name that no other line has.</source>
      <translation>Verwacht: een naam die geen ander profiel heeft.</translation>
    </message>
    <message>
      <source>Expected mechanisms</source>
      <translation>Verwachte mechanismen</translation>
    </message>
    <message>
      <source>Expected one line across the dike.</source>
      <translation>Verwacht: één lijn dwars op de dijk.</translation>
    </message>
    <message>
      <source>Expected: {0}.</source>
      <translation>Verwacht: {0}.</translation>
    </message>
    <message>
      <source>Explosion</source>
      <translation>Explosie</translation>
    </message>
    <message>
      <source>Export structures to Riskeer</source>
      <translation>Kunstwerken naar Riskeer exporteren</translation>
    </message>
    <message>
      <source>Export the list...</source>
      <translation>Lijst exporteren...</translation>
    </message>
    <message>
      <source>Extremely fine sand or silt</source>
      <translation>Uiterst fijn zand of silt</translation>
    </message>
    <message>
      <source>Factor as the dominant load</source>
      <translation>Factor als dominante belasting</translation>
    </message>
    <message>
      <source>Factor in combination with another load</source>
      <translation>Factor als combinatiebelasting</translation>
    </message>
    <message>
      <source>Factor of safety after Bishop</source>
      <translation>Stabiliteitsfactor volgens Bishop</translation>
    </message>
    <message>
      <source>Factor of safety after Fellenius</source>
      <translation>Stabiliteitsfactor volgens Fellenius</translation>
    </message>
    <message>
      <source>Factor of safety after Spencer</source>
      <translation>Stabiliteitsfactor volgens Spencer</translation>
    </message>
    <message>
      <source>Factor of safety after Uplift-Van</source>
      <translation>Stabiliteitsfactor volgens Uplift-Van</translation>
    </message>
    <message>
      <source>Factor of safety after the chosen method, without a model factor</source>
      <translation>Stabiliteitsfactor volgens de gekozen methode, zonder modelfactor</translation>
    </message>
    <message>
      <source>Factor of safety against backward erosion</source>
      <translation>Veiligheidsfactor voor terugschrijdende erosie</translation>
    </message>
    <message>
      <source>Factor of safety against heave</source>
      <translation>Veiligheidsfactor voor heave</translation>
    </message>
    <message>
      <source>Factor of safety against shearing along the base</source>
      <translation>Veiligheidsfactor tegen horizontaal afschuiven over de basis</translation>
    </message>
    <message>
      <source>Factor of safety against uplift of the cover layer</source>
      <translation>Veiligheidsfactor tegen opdrijven van de deklaag</translation>
    </message>
    <message>
      <source>Factor of safety at the level of the norm, without the building</source>
      <translation>Stabiliteitsfactor bij de waterstand bij de norm, zonder het gebouw</translation>
    </message>
    <message>
      <source>Factor of safety of Bishop's circle after Fellenius</source>
      <translation>Stabiliteitsfactor van de cirkel van Bishop volgens Fellenius</translation>
    </message>
    <message>
      <source>Factor of safety on the given circle or plane</source>
      <translation>Stabiliteitsfactor op de opgegeven cirkel of het opgegeven glijvlak</translation>
    </message>
    <message>
      <source>Factor of safety that D-Stability found on its circle or plane</source>
      <translation>Stabiliteitsfactor die D-Stability op zijn cirkel of glijvlak vond</translation>
    </message>
    <message>
      <source>Factor on the duration of the flood</source>
      <translation>Factor op de stormduur</translation>
    </message>
    <message>
      <source>Factor on unfavourable self-weight</source>
      <translation>Factor op ongunstig werkend eigen gewicht</translation>
    </message>
    <message>
      <source>Factor where the load is favourable</source>
      <translation>Factor bij gunstige werking</translation>
    </message>
    <message>
      <source>Factors on other loads (table 11)</source>
      <translation>Factoren op overige belastingen (tabel 11)</translation>
    </message>
    <message>
      <source>Failing their own requirement: {0}.</source>
      <translation>Voldoet niet aan de eigen faalkanseis: {0}.</translation>
    </message>
    <message>
      <source>Fails</source>
      <translation>Voldoet niet</translation>
    </message>
    <message>
      <source>Fails, without a computed probability: {0}.</source>
      <translation>Voldoet niet, zonder berekende faalkans: {0}.</translation>
    </message>
    <message>
      <source>Failure mechanism</source>
      <translation>Faalmechanisme</translation>
    </message>
    <message>
      <source>Failure probability</source>
      <translation>Faalkans</translation>
    </message>
    <message>
      <source>Failure probability of the cross-section, for P2</source>
      <translation>Faalkans van de doorsnede, voor P2</translation>
    </message>
    <message>
      <source>Failure probability of the known results</source>
      <translation>Faalkans van de bekende resultaten</translation>
    </message>
    <message>
      <source>Failure probability of the section or structure</source>
      <translation>Faalkans van het vak of kunstwerk</translation>
    </message>
    <message>
      <source>Failure probability per year</source>
      <translation>Faalkans per jaar</translation>
    </message>
    <message>
      <source>Failure probability that it adds</source>
      <translation>Faalkans die het toevoegt</translation>
    </message>
    <message>
      <source>Failure probability with the least favourable values for its empty fields</source>
      <translation>Faalkans met de ongunstigste waarden voor de lege velden</translation>
    </message>
    <message>
      <source>Failure probability; empty while results are open</source>
      <translation>Faalkans; leeg zolang er resultaten openstaan</translation>
    </message>
    <message>
      <source>Fault tree</source>
      <translation>Foutenboom</translation>
    </message>
    <message>
      <source>Features that the filter hides are assessed too, since their segment needs them: {0}.</source>
      <translation>Objecten die het filter verbergt worden ook beoordeeld, omdat hun dijktraject ze nodig heeft: {0}.</translation>
    </message>
    <message>
      <source>Features to check</source>
      <translation>Te controleren objecten</translation>
    </message>
    <message>
      <source>Fetch the national layer of segments, with their norms, from its web service.</source>
      <translation>Haal de landelijke laag met dijktrajecten en hun normen op van de webservice.</translation>
    </message>
    <message>
      <source>Fetch the national segments</source>
      <translation>Landelijke trajecten ophalen</translation>
    </message>
    <message>
      <source>Fetching the national segments</source>
      <translation>De landelijke trajecten worden opgehaald</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Veld</translation>
    </message>
    <message>
      <source>Field: {0}.</source>
      <translation>Veld: {0}.</translation>
    </message>
    <message>
      <source>Fields added: {0}</source>
      <translation>Toegevoegde velden: {0}</translation>
    </message>
    <message>
      <source>Fields that are read by another name: {0}.</source>
      <translation>Velden die onder een andere naam zijn gelezen: {0}.</translation>
    </message>
    <message>
      <source>Fields, parameters and sources</source>
      <translation>Velden, parameters en bronnen</translation>
    </message>
    <message>
      <source>Files that do not name their variable in a report or a heading are read as this, or else as water levels.</source>
      <translation>Bestanden die hun grootheid niet in een rapport of kolomkop noemen, worden hiernaar gelezen, of anders als waterstanden.</translation>
    </message>
    <message>
      <source>Filter over every exit point</source>
      <translation>Filter over elk uittredepunt</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Bevinding</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Bevindingen</translation>
    </message>
    <message>
      <source>Finds the weakest slip plane of each cross-section, after Bishop, Uplift-Van or Spencer, and judges the yearly probability that it slides.

A cross-section needs id, surface and phreatic. Lines are typed as x z; x z; ..., from outside to inside. The table SOILS has a row per layer, with section, top, gamma_dry, gamma_wet, cohesion and phi, or su_ratio for undrained soil. Strengths are means, unless strength_values is characteristic.

Without loads the result is the factor of safety. With loads and a norm a fragility curve, a yearly probability and a verdict follow. Characteristic strengths need only a norm. Uplift and shearing along the base are checked too.</source>
      <translation>Zoekt het zwakste glijvlak van elk dwarsprofiel, volgens Bishop, Uplift-Van of Spencer, en beoordeelt de kans per jaar dat het afschuift.

Een dwarsprofiel heeft id, surface en phreatic nodig. Lijnen typt u als x z; x z; ..., van buiten naar binnen. De tabel SOILS heeft een rij per laag, met section, top, gamma_dry, gamma_wet, cohesion en phi, of su_ratio voor ongedraineerde grond. Sterkten zijn gemiddelden, tenzij strength_values characteristic is.

Zonder belastingen is het resultaat de stabiliteitsfactor. Met belastingen en een norm volgen een fragiliteitscurve, een kans per jaar en een oordeel. Karakteristieke sterkten hebben alleen een norm nodig. Opdrijven en afschuiven langs de basis worden ook gecontroleerd.</translation>
    </message>
    <message>
      <source>Fine gravel</source>
      <translation>Fijn grind</translation>
    </message>
    <message>
      <source>First year in which it no longer passes, where the loads hold several years</source>
      <translation>Eerste jaar waarin het niet meer voldoet, waar de belastingen meer zichtjaren bevatten</translation>
    </message>
    <message>
      <source>Fit loads to measurements</source>
      <translation>Belastingen afleiden uit metingen</translation>
    </message>
    <message>
      <source>Fit to the yearly maxima</source>
      <translation>Fit op de jaarmaxima</translation>
    </message>
    <message>
      <source>Fit: {0}</source>
      <translation>Fit: {0}</translation>
    </message>
    <message>
      <source>Fits a distribution to yearly maxima or minima, and writes its exceedance curve as a load table.

With a model's load table, the measured curve holds for frequent levels and the model's for rare ones. The series must stand for the present water system: correct it for trends first. A curve of minima gets the variable h_min, which no assessment takes for a flood level.</source>
      <translation>Past een verdeling aan op jaarmaxima of jaarminima, en schrijft de frequentielijn als belastingtabel.

Met de belastingtabel van een model geldt de gemeten lijn voor frequente waterstanden en die van het model voor zeldzame. De meetreeks moet representatief zijn voor het huidige watersysteem: corrigeer haar eerst voor trends. Een lijn van minima krijgt de grootheid h_min, die geen beoordeling voor een hoogwaterstand aanziet.</translation>
    </message>
    <message>
      <source>Five structures</source>
      <translation>Vijf kunstwerken</translation>
    </message>
    <message>
      <source>Flexural strength of the masonry, across the bed joints</source>
      <translation>Buigtreksterkte van het metselwerk, loodrecht op de lintvoegen</translation>
    </message>
    <message>
      <source>Flood defence assessment</source>
      <translation>Beoordeling van de waterkering</translation>
    </message>
    <message>
      <source>Flooding after a ship collision</source>
      <translation>Overstroming na aanvaring</translation>
    </message>
    <message>
      <source>Floor of the chamber</source>
      <translation>Vloer van de kolk</translation>
    </message>
    <message>
      <source>Flow</source>
      <translation>Stroming</translation>
    </message>
    <message>
      <source>Flow area of one culvert</source>
      <translation>Doorstroomoppervlak van één koker</translation>
    </message>
    <message>
      <source>Flow from ships</source>
      <translation>Stroming door schepen</translation>
    </message>
    <message>
      <source>Flow speed up to which the first gate can still be closed</source>
      <translation>Stroomsnelheid waarbij het eerste keermiddel nog te sluiten is</translation>
    </message>
    <message>
      <source>Flow through an open structure</source>
      <translation>Stroming door een open kunstwerk</translation>
    </message>
    <message>
      <source>Folder, searched in depth</source>
      <translation>Map, met alle submappen</translation>
    </message>
    <message>
      <source>Followed for</source>
      <translation>Gevolgd voor</translation>
    </message>
    <message>
      <source>Follows</source>
      <translation>Volgt</translation>
    </message>
    <message>
      <source>Follows the inside level through a flood, and finds the highest flood that the basin can take.

Water enters by inflow_model, or else over the closed crest_level. The inside level rises, and falls again with the flood. All inputs count at their means.

It needs inner_level, basin_area or basin_table, the structure's dimensions, and peak_level or basin_rise. Structures with the same basin are routed together.</source>
      <translation>Volgt de binnenwaterstand tijdens een hoogwater en zoekt het hoogste hoogwater dat de kom aankan.

Het water komt binnen volgens inflow_model, en anders over het gesloten crest_level. De binnenwaterstand stijgt, en daalt weer met het hoogwater. Alle invoer telt met haar gemiddelde.

Nodig zijn inner_level, basin_area of basin_table, de afmetingen van het kunstwerk, en peak_level of basin_rise. Kunstwerken met dezelfde basin worden samen doorgerekend.</translation>
    </message>
    <message>
      <source>For</source>
      <translation>Voor</translation>
    </message>
    <message>
      <source>For 6.10a the Water Act asks for the loads of the first year; later ones are safe.</source>
      <translation>Voor 6.10a vraagt de Waterwet de belastingen van het eerste levensjaar; latere zijn veilig.</translation>
    </message>
    <message>
      <source>For Pilarczyk 0.035, or 0.07 for gabions. For Shields 0.045 in an assessment and 0.03 in a design.</source>
      <translation>Voor Pilarczyk 0,035, of 0,07 bij schanskorven. Voor Shields 0,045 bij een beoordeling en 0,03 bij een ontwerp.</translation>
    </message>
    <message>
      <source>For SHANSEP below the phreatic line. D-Stability has no such limit.</source>
      <translation>Voor SHANSEP onder de freatische lijn. D-Stability kent deze grens niet.</translation>
    </message>
    <message>
      <source>For a building that has no section.</source>
      <translation>Voor een gebouw zonder dwarsprofiel.</translation>
    </message>
    <message>
      <source>For a comparison with another program. Two circles must reach down to the same level.</source>
      <translation>Voor een vergelijking met een ander programma. Twee cirkels moeten tot hetzelfde niveau reiken.</translation>
    </message>
    <message>
      <source>For a high crest above shallow water, as at a dike cut.</source>
      <translation>Voor een hoge kruin boven ondiep water, zoals bij een coupure.</translation>
    </message>
    <message>
      <source>For a layer that holds the values of both load models.</source>
      <translation>Voor een laag met de waarden van beide belastingmodellen.</translation>
    </message>
    <message>
      <source>For a result without a probability. "Not relevant" counts as zero.</source>
      <translation>Voor een resultaat zonder faalkans. "Niet relevant" telt als nul.</translation>
    </message>
    <message>
      <source>For a section that was imported with its deterministic values, this is asked for.</source>
      <translation>Bij een profiel dat met zijn deterministische waarden is geïmporteerd, wordt hiernaar gevraagd.</translation>
    </message>
    <message>
      <source>For a yearly probability in which the groundwater is as high as the outside water, which is safe.</source>
      <translation>Voor een jaarkans waarbij het grondwater zo hoog staat als het buitenwater; dat is veilig.</translation>
    </message>
    <message>
      <source>For a yearly probability. Above its last point the groundwater rises as fast as the outside water.</source>
      <translation>Voor een jaarkans. Boven het laatste punt stijgt het grondwater even snel als het buitenwater.</translation>
    </message>
    <message>
      <source>For closure it raises the chance that one stays open, and a common cause leaves all of them open. For height the water comes over all of them.</source>
      <translation>Bij sluiting vergroot dit de kans dat er één open blijft, en door een gezamenlijke oorzaak blijven ze alle open. Bij hoogte komt het water over alle openingen.</translation>
    </message>
    <message>
      <source>For ditches and the ground under buildings. Empty it once `surface` has been checked.</source>
      <translation>Voor sloten en het maaiveld onder gebouwen. Maak het leeg zodra `surface` is gecontroleerd.</translation>
    </message>
    <message>
      <source>For loads that hold several years. A year on the feature itself takes precedence.</source>
      <translation>Voor belastingen met meer zichtjaren. Een zichtjaar op het object zelf gaat voor.</translation>
    </message>
    <message>
      <source>For loose stone and gabions 1.65 by default. Blocks need it.</source>
      <translation>Voor breuksteen en schanskorven standaard 1,65. Voor blokken verplicht.</translation>
    </message>
    <message>
      <source>For models: passes a layer on as it is, with its selection, or an empty one if it is left out.</source>
      <translation>Voor modellen: geeft een laag ongewijzigd door, met haar selectie, of een lege laag als ze is weggelaten.</translation>
    </message>
    <message>
      <source>For models: passes a load table on, or imports one from a folder as "Import loads" does.</source>
      <translation>Voor modellen: geeft een belastingtabel door, of importeert er een uit een map zoals "Belastingen importeren" doet.</translation>
    </message>
    <message>
      <source>For reference_lines. The names 'phreatic' and 'aquifer' stand for `phreatic` and aquifer_head.</source>
      <translation>Voor reference_lines. De namen 'phreatic' en 'aquifer' staan voor `phreatic` en aquifer_head.</translation>
    </message>
    <message>
      <source>For seiches, squalls or sea level rise that the loads leave out.</source>
      <translation>Voor seiches, buistoten of zeespiegelstijging die niet in de belastingen zitten.</translation>
    </message>
    <message>
      <source>For strength, Riskeer takes no "Vertical wall" as inflow_model: {0}.</source>
      <translation>Voor sterkte kent Riskeer geen "Verticale wand" als inflow_model: {0}.</translation>
    </message>
    <message>
      <source>For the coverage of the segment, and for the length effect of slope stability and of piping under a dike.</source>
      <translation>Voor de dekking van het dijktraject, en voor het lengte-effect van macrostabiliteit en van piping bij dijken.</translation>
    </message>
    <message>
      <source>For {0} on the {1}, give {2} too: the rise by that year, or 0 if there is none.</source>
      <translation>Geef voor {0} in het watersysteem {1} ook {2}: de stijging tot dat jaar, of 0 als die er niet is.</translation>
    </message>
    <message>
      <source>For {0}, an object fails without a computed probability.</source>
      <translation>Voor {0} voldoet een object niet, zonder berekende faalkans.</translation>
    </message>
    <message>
      <source>For {0}.</source>
      <translation>Voor {0}.</translation>
    </message>
    <message>
      <source>Force of undrained soil</source>
      <translation>Kracht van ongedraineerde grond</translation>
    </message>
    <message>
      <source>Foreland</source>
      <translation>Voorland</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>Formula for wave overtopping</source>
      <translation>Formule voor golfoverslag</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>Fundering</translation>
    </message>
    <message>
      <source>Fragility curve</source>
      <translation>Fragility curve</translation>
    </message>
    <message>
      <source>Fragility curve, as outside level and reliability index; ...</source>
      <translation>Fragility curve, als buitenwaterstand en betrouwbaarheidsindex; ...</translation>
    </message>
    <message>
      <source>Fragility curves</source>
      <translation>Fragiliteitscurven</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frequentie</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>Hoek van inwendige wrijving</translation>
    </message>
    <message>
      <source>Friction angle of the retained soil</source>
      <translation>Wrijvingshoek van de gekeerde grond</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Herkomst</translation>
    </message>
    <message>
      <source>From ({0:.0f}, {1:.0f}) to the exit at ({2:.0f}, {3:.0f}).</source>
      <translation>Van ({0:.0f}, {1:.0f}) naar het uittredepunt op ({2:.0f}, {3:.0f}).</translation>
    </message>
    <message>
      <source>From 0.1% to 1% of the norm is doubtful.</source>
      <translation>Van 0,1% tot 1% van de norm is twijfelachtig.</translation>
    </message>
    <message>
      <source>From a folder with Hydra results...</source>
      <translation>Uit een map met Hydra-resultaten...</translation>
    </message>
    <message>
      <source>From a groundwater calculation. By default the whole head.</source>
      <translation>Uit een grondwaterberekening. Standaard het hele verval.</translation>
    </message>
    <message>
      <source>From a hydraulic database (HRD)...</source>
      <translation>Uit een hydraulische database (HRD)...</translation>
    </message>
    <message>
      <source>From a table...</source>
      <translation>Uit een tabel...</translation>
    </message>
    <message>
      <source>From an earlier release, which gave another result for the same inputs.</source>
      <translation>Uit een eerdere versie, die bij dezelfde invoer een ander resultaat gaf.</translation>
    </message>
    <message>
      <source>From here the head runs linearly to that of the aquifer. By default it does so from the phreatic line.</source>
      <translation>Vanaf hier verloopt de stijghoogte lineair naar die van het watervoerend pakket. Standaard vanaf de freatische lijn.</translation>
    </message>
    <message>
      <source>From land in the dry, from land under water, or dumped from a vessel.</source>
      <translation>Vanaf land in den droge, vanaf land in den natte, of gestort vanaf een schip.</translation>
    </message>
    <message>
      <source>From land, in the dry</source>
      <translation>Vanaf land, in den droge</translation>
    </message>
    <message>
      <source>From land, under water</source>
      <translation>Vanaf land, onder water</translation>
    </message>
    <message>
      <source>From outside to inside; x may rise or fall. Every line runs on horizontally past its ends.</source>
      <translation>Van buiten naar binnen; x mag oplopen of aflopen. Elke lijn loopt voorbij haar uiteinden horizontaal door.</translation>
    </message>
    <message>
      <source>From the entry point to the exit point. Or give `surface`.</source>
      <translation>Van het intredepunt tot het uittredepunt. Of geef `surface`.</translation>
    </message>
    <message>
      <source>From the name of the layer, `type` is {0}.</source>
      <translation>Volgens de naam van de laag is `type` {0}.</translation>
    </message>
    <message>
      <source>Further change in load by construction and upkeep</source>
      <translation>Verdere verandering van de belasting door uitvoering en onderhoud</translation>
    </message>
    <message>
      <source>Further change in strength by construction and upkeep</source>
      <translation>Verdere verandering van de sterkte door uitvoering en onderhoud</translation>
    </message>
    <message>
      <source>Further head lines</source>
      <translation>Overige stijghoogtelijnen</translation>
    </message>
    <message>
      <source>Further head lines on an ordinary day</source>
      <translation>Overige stijghoogtelijnen op een gewone dag</translation>
    </message>
    <message>
      <source>G, the lower one</source>
      <translation>G, het lage</translation>
    </message>
    <message>
      <source>GEV</source>
      <translation>GEV</translation>
    </message>
    <message>
      <source>Gabions</source>
      <translation>Schanskorven</translation>
    </message>
    <message>
      <source>Gaps in the raster are bridged at x = {0} m; they may hide a ditch.</source>
      <translation>Gaten in het raster zijn overbrugd bij x = {0} m; er kan een sloot in liggen.</translation>
    </message>
    <message>
      <source>Gate beams</source>
      <translation>Regels van puntdeuren</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Algemeen</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometrie</translation>
    </message>
    <message>
      <source>Geotextile</source>
      <translation>Geotextiel</translation>
    </message>
    <message>
      <source>Give a load table or a folder with loads, not both.</source>
      <translation>Geef een belastingtabel of een map met belastingen op, niet beide.</translation>
    </message>
    <message>
      <source>Give a value near zero for a cracked wall.</source>
      <translation>Geef een waarde dicht bij nul voor een gescheurde wand.</translation>
    </message>
    <message>
      <source>Give another fact...</source>
      <translation>Een ander gegeven opgeven...</translation>
    </message>
    <message>
      <source>Give h_ref, h_ref_period and `decimation`, or choose a layer for LOADS.</source>
      <translation>Geef h_ref, h_ref_period en `decimation` op, of kies een laag bij LOADS.</translation>
    </message>
    <message>
      <source>Give it where overtopping of the outer gate can fill the chamber.</source>
      <translation>Geef deze op als overslag over de buitendeur de kolk kan vullen.</translation>
    </message>
    <message>
      <source>Give no where there is none. A slope passes only with that, or with aquifer_top.</source>
      <translation>Geef nee als die er niet is. Een talud kan alleen daarmee voldoen, of met aquifer_top.</translation>
    </message>
    <message>
      <source>Give something else in its place.</source>
      <translation>Geef in plaats hiervan iets anders op.</translation>
    </message>
    <message>
      <source>Given plane</source>
      <translation>Opgegeven glijvlak</translation>
    </message>
    <message>
      <source>Gives each feature the shortest distance from its exit to the entry line.

Without EXITS, the feature itself is the exit. With EXITS, each exit belongs to the nearest feature, which gets the shortest length of all its exits. Of a ditch, each feature takes the part beside it.</source>
      <translation>Geeft elk object de kortste afstand van zijn uittredepunt tot de intredelijn.

Zonder EXITS is het object zelf het uittredepunt. Met EXITS hoort elk uittredepunt bij het dichtstbijzijnde object, dat de kortste lengte van al zijn uittredepunten krijgt. Van een sloot krijgt elk object het deel dat ernaast ligt.</translation>
    </message>
    <message>
      <source>Gives each structure the area of its basin, and with an elevation raster also its area against level.

The polygon is the one that the field basin names, or else the one at or nearest to the structure. basin_area is the whole polygon, so draw only what may stand under water.</source>
      <translation>Geeft elk kunstwerk het kombergend oppervlak, en met een hoogteraster ook het oppervlak per peil.

Het vlak is dat wat het veld basin noemt, of anders dat bij of het dichtst bij het kunstwerk. basin_area is het hele vlak, dus teken alleen wat onder water mag staan.</translation>
    </message>
    <message>
      <source>Gives each structure the direction of the dike's outward normal.

The wet side comes from the field wet_side, else from the choice below, else from polygons of the outside water. With water on both sides or on neither, nothing is guessed.</source>
      <translation>Geeft elk kunstwerk de richting van de uitwendige dijknormaal.

De waterzijde komt uit het veld wet_side, anders uit de keuze hieronder, anders uit vlakken van het buitenwater. Met water aan beide kanten of aan geen van beide wordt niets geraden.</translation>
    </message>
    <message>
      <source>Gives the design head on a lock's outer and inner gates, in a row for each load case.

It needs max_mean and max_decimation or loads, min_mean, min_decimation, canal_low, canal_high, locking_high and floor_level. The 2018 guide also needs locking_low, and applies the Water Act where there is a norm. Waves are left out.

Writing back puts only the fields of the whole lock, which start with lock_, into the input layer.</source>
      <translation>Geeft de rekenwaarde van het verval over de buiten- en binnendeuren van een schutsluis, in een rij per belastinggeval.

Nodig zijn max_mean en max_decimation of belastingen, min_mean, min_decimation, canal_low, canal_high, locking_high en floor_level. De Werkwijzer uit 2018 vraagt ook locking_low, en past de Waterwet toe als er een norm is. Golven tellen niet mee.

Terugschrijven zet alleen de velden van de hele sluis, die met lock_ beginnen, in de invoerlaag.</translation>
    </message>
    <message>
      <source>Gives the design water levels, waves and pressure on a closed wall or gate, under the Building Decree and the Water Act, and tells which of the two governs.

It needs inner_level, member_level, and loads or a given outer_level with hs and tm10. Waves also need sill_level. The Water Act is applied where there is a norm.</source>
      <translation>Geeft de rekenwaarden van waterstanden, golven en druk op een gesloten wand of keermiddel, volgens het Bouwbesluit en de Waterwet, en zegt welke van de twee maatgevend is.

Nodig zijn inner_level, member_level, en belastingen of een opgegeven outer_level met hs en tm10. Golven vragen ook sill_level. De Waterwet wordt toegepast waar een norm is.</translation>
    </message>
    <message>
      <source>Go on when the layer lacks a needed field</source>
      <translation>Doorgaan als de laag een nodig veld mist</translation>
    </message>
    <message>
      <source>Governing</source>
      <translation>Maatgevend</translation>
    </message>
    <message>
      <source>Governing combination</source>
      <translation>Maatgevende combinatie</translation>
    </message>
    <message>
      <source>Governing law</source>
      <translation>Maatgevende regelgeving</translation>
    </message>
    <message>
      <source>Governing path</source>
      <translation>Maatgevende kwelweg</translation>
    </message>
    <message>
      <source>Governing path, where there is a table of paths</source>
      <translation>Maatgevende kwelweg, als er een tabel met kwelwegen is</translation>
    </message>
    <message>
      <source>Governing sub-mechanism or rule</source>
      <translation>Maatgevend deelmechanisme of regel</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Veiligheidscategorie</translation>
    </message>
    <message>
      <source>Grade the known results when some are open</source>
      <translation>Tussentijds assembleren als er resultaten openstaan</translation>
    </message>
    <message>
      <source>Grade, from A+ to D; empty while results are open</source>
      <translation>Categorie, van A+ tot D; leeg zolang er resultaten openstaan</translation>
    </message>
    <message>
      <source>Gradient along the screen</source>
      <translation>Verhang langs het kwelscherm</translation>
    </message>
    <message>
      <source>Grain size that 70% of the sand is finer than</source>
      <translation>Korreldiameter waar 70% van het zand onder blijft</translation>
    </message>
    <message>
      <source>Granular filter</source>
      <translation>Granulair filter</translation>
    </message>
    <message>
      <source>Greatest distance from a path to its structure (m)</source>
      <translation>Grootste afstand van een kwelweg tot het kunstwerk (m)</translation>
    </message>
    <message>
      <source>Greatest distance from an exit point to its feature (m)</source>
      <translation>Grootste afstand van een uittredepunt tot zijn object (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a basin (m)</source>
      <translation>Grootste afstand tot een kom (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a building (m)</source>
      <translation>Grootste afstand tot een gebouw (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a load location (m)</source>
      <translation>Grootste afstand tot een belastinglocatie (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a section (m)</source>
      <translation>Grootste afstand tot een dwarsprofiel (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a segment (m)</source>
      <translation>Grootste afstand tot een dijktraject (m)</translation>
    </message>
    <message>
      <source>Greatest distance to a soil column (m)</source>
      <translation>Grootste afstand tot een grondkolom (m)</translation>
    </message>
    <message>
      <source>Greatest distance to the dike line (m)</source>
      <translation>Grootste afstand tot de dijklijn (m)</translation>
    </message>
    <message>
      <source>Greatest distance to the water (m)</source>
      <translation>Grootste afstand tot het water (m)</translation>
    </message>
    <message>
      <source>Ground as x z; x z; ..., from outside to inside, x from the line's start</source>
      <translation>Maaiveld als x z; x z; ..., van buiten naar binnen, x vanaf het begin van de lijn</translation>
    </message>
    <message>
      <source>Ground heights (m+NAP)</source>
      <translation>Maaiveldhoogten (m+NAP)</translation>
    </message>
    <message>
      <source>Ground surface</source>
      <translation>Maaiveldlijn</translation>
    </message>
    <message>
      <source>Groundwater</source>
      <translation>Grondwater</translation>
    </message>
    <message>
      <source>Groundwater above the foot (m)</source>
      <translation>Grondwater boven de voet (m)</translation>
    </message>
    <message>
      <source>Groundwater above the foot of the wall</source>
      <translation>Grondwater boven de voet van de wand</translation>
    </message>
    <message>
      <source>Groundwater above the foot, for rising outside levels</source>
      <translation>Grondwater boven de voet, bij oplopende buitenwaterstanden</translation>
    </message>
    <message>
      <source>Groundwater in the unity checks: as given, or that of the design point</source>
      <translation>Grondwater in de unity checks: zoals opgegeven, of dat van het ontwerppunt</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Groep</translation>
    </message>
    <message>
      <source>Guard gate</source>
      <translation>Wachtdeur</translation>
    </message>
    <message>
      <source>Guard lock</source>
      <translation>Keersluis</translation>
    </message>
    <message>
      <source>Guided assessment</source>
      <translation>Begeleide toetsing</translation>
    </message>
    <message>
      <source>Gumbel</source>
      <translation>Gumbel</translation>
    </message>
    <message>
      <source>Has a more detailed assessment approved it for {0}? Then list those in cleared_for.</source>
      <translation>Is het in een nadere beoordeling goedgekeurd voor {0}? Noem die dan in cleared_for.</translation>
    </message>
    <message>
      <source>Has another assessment approved it for {0}? List those in cleared_for. It also passes with dike_design, or with `compensated` and measures_approved.</source>
      <translation>Is het in een andere beoordeling goedgekeurd voor {0}? Noem die in cleared_for. Het voldoet ook met dike_design, of met `compensated` en measures_approved.</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>Verval</translation>
    </message>
    <message>
      <source>Head and waves</source>
      <translation>Verval en golven</translation>
    </message>
    <message>
      <source>Head at the foot of the seepage screen, above the inside level</source>
      <translation>Stijghoogte aan de onderkant van het kwelscherm, boven de binnenwaterstand</translation>
    </message>
    <message>
      <source>Head difference</source>
      <translation>Verval</translation>
    </message>
    <message>
      <source>Head in the aquifer</source>
      <translation>Stijghoogte in het watervoerend pakket</translation>
    </message>
    <message>
      <source>Head in the aquifer at x = {0:.1f} m</source>
      <translation>Stijghoogte in het watervoerend pakket bij x = {0:.1f} m</translation>
    </message>
    <message>
      <source>Head in the aquifer on an ordinary day</source>
      <translation>Stijghoogte in het watervoerend pakket onder dagelijkse omstandigheden</translation>
    </message>
    <message>
      <source>Head less the cover layer</source>
      <translation>Verval min de deklaag</translation>
    </message>
    <message>
      <source>Head over the structure</source>
      <translation>Verval over het kunstwerk</translation>
    </message>
    <message>
      <source>Head times the model factor</source>
      <translation>Verval maal de modelfactor</translation>
    </message>
    <message>
      <source>Head under the Building Decree</source>
      <translation>Verval volgens het Bouwbesluit</translation>
    </message>
    <message>
      <source>Head under the Water Act</source>
      <translation>Verval volgens de Waterwet</translation>
    </message>
    <message>
      <source>Heave</source>
      <translation>Heave</translation>
    </message>
    <message>
      <source>Heave covers only the path under the screen, and none around it.</source>
      <translation>Heave dekt alleen de kwelweg onder het scherm door, en geen kwelweg eromheen.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Hoogte</translation>
    </message>
    <message>
      <source>Height above the inner toe of a berm to add</source>
      <translation>Hoogte boven de binnenteen van een toe te voegen berm</translation>
    </message>
    <message>
      <source>Height need not be computed where the dike runs on over the structure.</source>
      <translation>Hoogte hoeft niet berekend te worden waar de dijk over het kunstwerk doorloopt.</translation>
    </message>
    <message>
      <source>Height of one flow opening</source>
      <translation>Hoogte van één doorstroomopening</translation>
    </message>
    <message>
      <source>Height of the dike</source>
      <translation>Hoogte van de dijk</translation>
    </message>
    <message>
      <source>Height of the soil that the wall retains</source>
      <translation>Hoogte van de grond die de wand keert</translation>
    </message>
    <message>
      <source>Height of the wall's foot above the toe of the berm</source>
      <translation>Hoogte van de onderkant van de wand boven de teen van de berm</translation>
    </message>
    <message>
      <source>Height to which the ground rises above the top of the wall</source>
      <translation>Hoogte tot waar het maaiveld boven de bovenkant van de wand oploopt</translation>
    </message>
    <message>
      <source>Highest canal level</source>
      <translation>Hoogste kanaalpeil</translation>
    </message>
    <message>
      <source>Highest chance of not closing that meets the requirement, with the defaults for blanks</source>
      <translation>Hoogste kans op niet sluiten die aan de eis voldoet, met de standaardwaarden voor lege velden</translation>
    </message>
    <message>
      <source>Highest design level outside</source>
      <translation>Hoogste rekenwaarde van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Highest discharge per metre that the gates can bear</source>
      <translation>Hoogste debiet per meter dat de keermiddelen aankunnen</translation>
    </message>
    <message>
      <source>Highest inflow</source>
      <translation>Hoogste instroomdebiet</translation>
    </message>
    <message>
      <source>Highest level of the bar of Uplift-Van</source>
      <translation>Hoogste niveau van de drukstaaf van Uplift-Van</translation>
    </message>
    <message>
      <source>Highest or lowest level of the year</source>
      <translation>Hoogste of laagste waterstand van het jaar</translation>
    </message>
    <message>
      <source>Highest outside level at which ships are locked</source>
      <translation>Hoogste schutpeil</translation>
    </message>
    <message>
      <source>Highest outside peak that the storage allows</source>
      <translation>Hoogste top van de buitenwaterstand die de komberging toelaat</translation>
    </message>
    <message>
      <source>Hinterland</source>
      <translation>Achterland</translation>
    </message>
    <message>
      <source>Hook of Holland</source>
      <translation>Hoek van Holland</translation>
    </message>
    <message>
      <source>Horizontal force that a row of its piles can take, per metre of dike</source>
      <translation>Horizontale kracht die een palenrij kan opnemen, per meter dijk</translation>
    </message>
    <message>
      <source>Horizontal length of the seepage path</source>
      <translation>Horizontale lengte van de kwelweg</translation>
    </message>
    <message>
      <source>Hours from the top of the storm</source>
      <translation>Uren vanaf de top van de storm</translation>
    </message>
    <message>
      <source>Houses (made up)</source>
      <translation>Huizen (verzonnen)</translation>
    </message>
    <message>
      <source>How does the ground lie in ditches and under buildings? Cut the section again with a ditch_depth, or correct `surface` and empty guessed_ground.</source>
      <translation>Hoe ligt de bodem in sloten en onder gebouwen? Maak het profiel opnieuw met een ditch_depth, of verbeter `surface` en maak guessed_ground leeg.</translation>
    </message>
    <message>
      <source>How far the profile reaches behind the inner toe</source>
      <translation>Hoe ver het profiel achter de binnenteen reikt</translation>
    </message>
    <message>
      <source>How far the top of that berm reaches past the toe</source>
      <translation>Hoe ver de bovenkant van die berm voorbij de teen reikt</translation>
    </message>
    <message>
      <source>How far will the water have risen by {0}? Leave empty what does not apply to these waters.</source>
      <translation>Hoeveel is het water in {0} gestegen? Laat leeg wat voor dit watersysteem niet geldt.</translation>
    </message>
    <message>
      <source>How heavy is the building?</source>
      <translation>Hoe zwaar is het gebouw?</translation>
    </message>
    <message>
      <source>How heavy is the cover layer?</source>
      <translation>Hoe zwaar is de deklaag?</translation>
    </message>
    <message>
      <source>How high are its abutments?</source>
      <translation>Hoe hoog zijn de landhoofden?</translation>
    </message>
    <message>
      <source>How high are other floods than that of the norm? Give LOADS, or `decimation`.</source>
      <translation>Hoe hoog zijn andere hoogwaters dan dat bij de norm? Geef LOADS of `decimation`.</translation>
    </message>
    <message>
      <source>How high does the water stand in the dike in a flood? Give `phreatic` for a flood, and daily_phreatic.</source>
      <translation>Hoe hoog staat het water in de dijk bij hoogwater? Geef `phreatic` voor een hoogwater, en daily_phreatic.</translation>
    </message>
    <message>
      <source>How high does the water stand in the ditch?</source>
      <translation>Hoe hoog staat het water in de sloot?</translation>
    </message>
    <message>
      <source>How high does the water stand in the ditches? Give polder_level.</source>
      <translation>Hoe hoog staat het water in de sloten? Geef polder_level.</translation>
    </message>
    <message>
      <source>How it works</source>
      <translation>Hoe het werkt</translation>
    </message>
    <message>
      <source>How large is the tide?</source>
      <translation>Hoe groot is de getijslag?</translation>
    </message>
    <message>
      <source>How level, waves and direction go together</source>
      <translation>Hoe waterstand, golven en richting samenhangen</translation>
    </message>
    <message>
      <source>How long does a flood on this river last? Give storm_hours and flood_shape.</source>
      <translation>Hoe lang duurt een hoogwater op deze rivier? Geef storm_hours en flood_shape op.</translation>
    </message>
    <message>
      <source>How long does the water come in after a collision?</source>
      <translation>Hoe lang komt er na een aanvaring water binnen?</translation>
    </message>
    <message>
      <source>How much higher the ground may be, as x rise; ...</source>
      <translation>Hoeveel hoger het maaiveld kan liggen, als x verhoging; ...</translation>
    </message>
    <message>
      <source>How much of a flood reaches the aquifer behind the dike? Give leakage_length or cover_permeability.</source>
      <translation>Hoeveel van een hoogwater bereikt het watervoerend pakket achter de dijk? Geef leakage_length of cover_permeability.</translation>
    </message>
    <message>
      <source>How much of the head reaches the exit point? Give `damping` or leakage_length.</source>
      <translation>Welk deel van het verval bereikt het uittredepunt? Geef `damping` of leakage_length.</translation>
    </message>
    <message>
      <source>How much water can come over the gates before they give way?</source>
      <translation>Hoeveel water kan er over de keermiddelen komen voordat ze bezwijken?</translation>
    </message>
    <message>
      <source>How often the outside level is passed</source>
      <translation>Hoe vaak de buitenwaterstand wordt gepasseerd</translation>
    </message>
    <message>
      <source>How permeable is the aquifer?</source>
      <translation>Hoe doorlatend is het watervoerend pakket?</translation>
    </message>
    <message>
      <source>How strong are the walls of its basement?</source>
      <translation>Hoe sterk zijn de kelderwanden?</translation>
    </message>
    <message>
      <source>How the mechanism adds up</source>
      <translation>Assemblagemethode van het mechanisme</translation>
    </message>
    <message>
      <source>How the stone is placed</source>
      <translation>Hoe de steen wordt aangebracht</translation>
    </message>
    <message>
      <source>How thick is the aquifer?</source>
      <translation>Hoe dik is het watervoerend pakket?</translation>
    </message>
    <message>
      <source>How thick is the cover layer at the exit point?</source>
      <translation>Hoe dik is de deklaag bij het uittredepunt?</translation>
    </message>
    <message>
      <source>How water enters when the structure is open</source>
      <translation>Instroommodel van het geopende kunstwerk</translation>
    </message>
    <message>
      <source>How waves go with the water level</source>
      <translation>Hoe golven samenhangen met de waterstand</translation>
    </message>
    <message>
      <source>Hydra-NL results, Hydra-Ring design tables or two-column files, searched in depth.</source>
      <translation>Resultaten van Hydra-NL, ontwerptabellen van Hydra-Ring of bestanden met twee kolommen, ook in submappen.</translation>
    </message>
    <message>
      <source>Hydraulic database</source>
      <translation>Hydraulische database</translation>
    </message>
    <message>
      <source>I do not know</source>
      <translation>Weet ik niet</translation>
    </message>
    <message>
      <source>INPUT has no field 'value'. Accepted spellings: {0}.</source>
      <translation>INPUT heeft geen veld 'value'. Toegestane schrijfwijzen: {0}.</translation>
    </message>
    <message>
      <source>INPUT holds no levels.</source>
      <translation>INPUT bevat geen waterstanden.</translation>
    </message>
    <message>
      <source>Ice</source>
      <translation>IJs</translation>
    </message>
    <message>
      <source>Id or name of the path's structure</source>
      <translation>Id of naam van het kunstwerk van de kwelweg</translation>
    </message>
    <message>
      <source>Identifier</source>
      <translation>Identificatie</translation>
    </message>
    <message>
      <source>If QGIS stops while it writes and leaves a file {0}, rename that to {1}.</source>
      <translation>Stopt QGIS tijdens het schrijven en blijft het bestand {0} achter, hernoem dat dan naar {1}.</translation>
    </message>
    <message>
      <source>If it is unknown, both kinds are tried and the worse counts.</source>
      <translation>Is die onbekend, dan worden beide soorten doorgerekend en telt de ongunstigste.</translation>
    </message>
    <message>
      <source>If it stands on piles, are those watertight?</source>
      <translation>Als het op palen staat, zijn die dan waterdicht?</translation>
    </message>
    <message>
      <source>If no row has one, the layers hold for all sections.</source>
      <translation>Als geen enkele rij er een heeft, gelden de lagen voor alle dwarsprofielen.</translation>
    </message>
    <message>
      <source>If pydra-core is missing, download it into my QGIS profile</source>
      <translation>Download pydra-core naar mijn QGIS-profiel als het ontbreekt</translation>
    </message>
    <message>
      <source>If these mechanisms do not apply here, list those that do in EXPECTED.</source>
      <translation>Spelen deze mechanismen hier niet, noem dan in EXPECTED de mechanismen die wel spelen.</translation>
    </message>
    <message>
      <source>Import D-Stability files</source>
      <translation>D-Stability-bestanden importeren</translation>
    </message>
    <message>
      <source>Import Riskeer structures</source>
      <translation>Kunstwerken uit Riskeer importeren</translation>
    </message>
    <message>
      <source>Import a hydraulic database</source>
      <translation>Hydraulische database importeren</translation>
    </message>
    <message>
      <source>Import and prepare</source>
      <translation>Importeren en voorbereiden</translation>
    </message>
    <message>
      <source>Import loads</source>
      <translation>Belastingen importeren</translation>
    </message>
    <message>
      <source>Import surface lines</source>
      <translation>Profielschematisaties importeren</translation>
    </message>
    <message>
      <source>Importing the loads</source>
      <translation>De belastingen worden geïmporteerd</translation>
    </message>
    <message>
      <source>In LOADS, {0} has no location, while others have.</source>
      <translation>In LOADS heeft {0} geen locatie, terwijl andere die wel hebben.</translation>
    </message>
    <message>
      <source>In a design 1 m³/s/m, unless this is given.</source>
      <translation>In een ontwerp 1 m³/s/m, tenzij dit is opgegeven.</translation>
    </message>
    <message>
      <source>In closure and height, giving it turns routing on.</source>
      <translation>Bij betrouwbaarheid sluiting en hoogte zet dit het doorrekenen van de kom aan.</translation>
    </message>
    <message>
      <source>In kN/m under the quadratic load model.</source>
      <translation>In kN/m in het kwadratische belastingmodel.</translation>
    </message>
    <message>
      <source>In place of a load table.</source>
      <translation>In plaats van een belastingtabel.</translation>
    </message>
    <message>
      <source>In place of stone_size.</source>
      <translation>In plaats van stone_size.</translation>
    </message>
    <message>
      <source>In place of the masonry calculation, as for a concrete basement. It holds at every level.</source>
      <translation>In plaats van de metselwerkberekening, zoals bij een betonnen kelder. Geldt bij elke waterstand.</translation>
    </message>
    <message>
      <source>Independent</source>
      <translation>Onafhankelijk</translation>
    </message>
    <message>
      <source>Independent waves suit the upper rivers only, and are unsafe where storms raise the level.</source>
      <translation>Onafhankelijke golven passen alleen bij de bovenrivieren, en zijn onveilig waar storm de waterstand opzet.</translation>
    </message>
    <message>
      <source>Inflow</source>
      <translation>Instroom</translation>
    </message>
    <message>
      <source>Inflow from the hinterland</source>
      <translation>Aanvoer uit het achterland</translation>
    </message>
    <message>
      <source>Influence factors</source>
      <translation>Invloedsfactoren</translation>
    </message>
    <message>
      <source>Inlet sluice</source>
      <translation>Inwateringssluis</translation>
    </message>
    <message>
      <source>Inner gate, chamber drained</source>
      <translation>Binnendeur, kolk drooggezet</translation>
    </message>
    <message>
      <source>Inner gate, high water in the chamber</source>
      <translation>Binnendeur, hoog kolkpeil</translation>
    </message>
    <message>
      <source>Inner gate, low water in the chamber</source>
      <translation>Binnendeur, laag kolkpeil</translation>
    </message>
    <message>
      <source>Inner slope</source>
      <translation>Binnentalud</translation>
    </message>
    <message>
      <source>Inner slope stability</source>
      <translation>Macrostabiliteit binnenwaarts</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Invoerlaag</translation>
    </message>
    <message>
      <source>Input, or load for the outside level</source>
      <translation>Invoer, of load voor de buitenwaterstand</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>Inputs for segment {0}, where an object does not state its own</source>
      <translation>Invoer voor dijktraject {0}, waar een object geen eigen waarde opgeeft</translation>
    </message>
    <message>
      <source>Inputs from its segment, its loads and other layers</source>
      <translation>Invoer uit het dijktraject, de belastingen en andere lagen</translation>
    </message>
    <message>
      <source>Inputs of the object</source>
      <translation>Invoer van het object</translation>
    </message>
    <message>
      <source>Inputs with a default</source>
      <translation>Invoer met een standaardwaarde</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Binnen</translation>
    </message>
    <message>
      <source>Inside diameter of the largest pipe</source>
      <translation>Inwendige diameter van de grootste leiding</translation>
    </message>
    <message>
      <source>Inside water level</source>
      <translation>Binnenwaterstand</translation>
    </message>
    <message>
      <source>Inside water level for strength and stability</source>
      <translation>Binnenwaterstand bij constructief falen</translation>
    </message>
    <message>
      <source>Inside {0:+.2f} m</source>
      <translation>Binnen {0:+.2f} m</translation>
    </message>
    <message>
      <source>Inspection and maintenance</source>
      <translation>Inspectie en onderhoud</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Installeren</translation>
    </message>
    <message>
      <source>Install the missing libraries</source>
      <translation>Ontbrekende bibliotheken installeren</translation>
    </message>
    <message>
      <source>Install them with the pip of the Python {0} that QGIS uses, in {1}: {2}</source>
      <translation>Installeer ze met de pip van de Python {0} die QGIS gebruikt, in {1}: {2}</translation>
    </message>
    <message>
      <source>Installing pydra-core</source>
      <translation>pydra-core wordt geïnstalleerd</translation>
    </message>
    <message>
      <source>Instead of: {0}</source>
      <translation>In plaats van: {0}</translation>
    </message>
    <message>
      <source>Insufficient</source>
      <translation>Onvoldoende</translation>
    </message>
    <message>
      <source>Invalid input</source>
      <translation>Ongeldige invoer</translation>
    </message>
    <message>
      <source>Invalid: {0}.</source>
      <translation>Ongeldig: {0}.</translation>
    </message>
    <message>
      <source>Is basin_rise in centimetres? Give it in m, as at most 6.</source>
      <translation>Is basin_rise in centimeters opgegeven? Geef de waarde in m, als hoogstens 6.</translation>
    </message>
    <message>
      <source>Is it part of a flood defence with a norm?</source>
      <translation>Maakt het deel uit van een waterkering met een norm?</translation>
    </message>
    <message>
      <source>Is q_crit in litres? Give it in m³/s/m, as at most 80.</source>
      <translation>Is q_crit in liters opgegeven? Geef de waarde in m³/s/m, als hoogstens 80.</translation>
    </message>
    <message>
      <source>Is the cover thinner at the exit point than cover_thickness says? Give aquifer_top in its place.</source>
      <translation>Is de deklaag bij het uittredepunt dunner dan cover_thickness zegt? Geef in plaats daarvan aquifer_top.</translation>
    </message>
    <message>
      <source>Is the sod around it closed, with protected edges?</source>
      <translation>Is de zode eromheen gesloten, met beschermde overgangen?</translation>
    </message>
    <message>
      <source>Is the water outside a coast, a lake or a river?</source>
      <translation>Is het buitenwater een kust, een meer of een rivier?</translation>
    </message>
    <message>
      <source>Is the water outside salt?</source>
      <translation>Is het buitenwater zout?</translation>
    </message>
    <message>
      <source>Is there an aquifer under the dike? Give the section its aquifer_top and aquifer_head, or answer no to `aquifer`.</source>
      <translation>Ligt er een watervoerend pakket onder de dijk? Geef het profiel zijn aquifer_top en aquifer_head, of antwoord nee bij `aquifer`.</translation>
    </message>
    <message>
      <source>Is this the database of their segment?</source>
      <translation>Is dit de database van hun dijktraject?</translation>
    </message>
    <message>
      <source>Is this true: {0}? Then the screening approves it.</source>
      <translation>Klopt dit: {0}? Dan keurt de eenvoudige toets het goed.</translation>
    </message>
    <message>
      <source>Is {0} in centimetres? Give it in m+NAP.</source>
      <translation>Is {0} in centimeters opgegeven? Geef de waarde in m+NAP.</translation>
    </message>
    <message>
      <source>It adds too much, but that rests on assumptions or uncertain inputs. Better data may let it pass.</source>
      <translation>Het gebouw voegt te veel toe, maar dat berust op aannamen of onzekere invoer. Met betere gegevens kan het alsnog voldoen.</translation>
    </message>
    <message>
      <source>It adds {0:g}% of the norm.</source>
      <translation>Het voegt {0:g}% van de norm toe.</translation>
    </message>
    <message>
      <source>It cannot pass until all its results have been checked against their inputs.</source>
      <translation>Het traject kan pas voldoen als al zijn resultaten met hun invoer zijn vergeleken.</translation>
    </message>
    <message>
      <source>It cannot pass while a filter may hide some of its results.</source>
      <translation>Het traject kan niet voldoen zolang een filter resultaten kan verbergen.</translation>
    </message>
    <message>
      <source>It decides how long a flood may last. It may also be given on the segment or on the load location.</source>
      <translation>Dit bepaalt hoe lang een hoogwater kan duren. Het mag ook op het traject of op de belastinglocatie staan.</translation>
    </message>
    <message>
      <source>It does not pass in {0}, the first year of the loads.</source>
      <translation>Het voldoet niet in {0}, het eerste zichtjaar van de belastingen.</translation>
    </message>
    <message>
      <source>It fails in nearly all storm states, so lower floods that the table leaves out may count too.</source>
      <translation>Het faalt in bijna alle stormsituaties, dus lagere hoogwaters die de tabel weglaat kunnen ook meetellen.</translation>
    </message>
    <message>
      <source>It gives the chance of not closing from the standard table, which holds only for gates that close regularly in daily use.</source>
      <translation>Dit geeft de kans op niet sluiten uit de standaardtabel, die alleen geldt voor keermiddelen die in het dagelijks gebruik regelmatig sluiten.</translation>
    </message>
    <message>
      <source>It gives the spread of the resistance, unless that is given.</source>
      <translation>Dit geeft de spreiding van de sterkte, tenzij die is opgegeven.</translation>
    </message>
    <message>
      <source>It has a chance of not closing, but `gates` is 0. Does it have a gate?</source>
      <translation>Het heeft een kans op niet sluiten, maar `gates` is 0. Heeft het een keermiddel?</translation>
    </message>
    <message>
      <source>It has seiches, which pydra-core leaves out. Compute its curves with Hydra-NL or Riskeer.</source>
      <translation>Hier treden seiches op, die pydra-core weglaat. Bereken de frequentielijnen met Hydra-NL of Riskeer.</translation>
    </message>
    <message>
      <source>It has strengths for both load models. Which model describes it?</source>
      <translation>Het heeft sterkten voor beide belastingmodellen. Welk model is van toepassing?</translation>
    </message>
    <message>
      <source>It has two different rows of characteristic points.</source>
      <translation>Er zijn twee verschillende regels met karakteristieke punten voor.</translation>
    </message>
    <message>
      <source>It has {0} numbers; expected X, Y and Z for two or more points.</source>
      <translation>Het profiel heeft {0} getallen; verwacht X, Y en Z van twee of meer punten.</translation>
    </message>
    <message>
      <source>It is added only to a seepage length that is read from the field 'l_voor', which ends at that toe.</source>
      <translation>Deze wordt alleen opgeteld bij een kwelweglengte uit het veld 'l_voor', die bij die teen eindigt.</translation>
    </message>
    <message>
      <source>It is assumed that</source>
      <translation>Wordt aangenomen dat</translation>
    </message>
    <message>
      <source>It is assumed that {0}.</source>
      <translation>Aangenomen is dat {0}.</translation>
    </message>
    <message>
      <source>It is made of the highest layer, ends in a slope of 1:3, and has fully consolidated.</source>
      <translation>Zij bestaat uit de bovenste laag, eindigt in een talud van 1:3 en is volledig geconsolideerd.</translation>
    </message>
    <message>
      <source>It is no polygon.</source>
      <translation>Het is geen vlak.</translation>
    </message>
    <message>
      <source>It is not known which of these layers it was assessed with, and they may give different results: {0}. Assess it again, or remove the wrong ones from the project.</source>
      <translation>Het is niet bekend met welke van deze lagen het is beoordeeld, en ze kunnen verschillende resultaten geven: {0}. Beoordeel het opnieuw, of verwijder de verkeerde uit het project.</translation>
    </message>
    <message>
      <source>It is replaced: {0}</source>
      <translation>Deze is vervangen: {0}</translation>
    </message>
    <message>
      <source>It is searched in depth. A file that cannot be read gives a section that says so.</source>
      <translation>Ook de submappen worden doorzocht. Een bestand dat niet te lezen is, geeft een doorsnede die dat meldt.</translation>
    </message>
    <message>
      <source>It is turned around, to run from outside to inside.</source>
      <translation>De lijn is omgedraaid, zodat ze van buiten naar binnen loopt.</translation>
    </message>
    <message>
      <source>It is unclear whether these paths are its own: {0}. Give the field 'structure' in PATHS its id.</source>
      <translation>Het is onduidelijk of deze kwelwegen bij dit kunstwerk horen: {0}. Zet zijn id in het veld 'structure' van PATHS.</translation>
    </message>
    <message>
      <source>It is unknown whether it cuts the assessment profile, so that is assumed.</source>
      <translation>Het is onbekend of het gebouw het beoordelingsprofiel doorsnijdt, dus dat is aangenomen.</translation>
    </message>
    <message>
      <source>It lies more than {0:g} m behind the toe.</source>
      <translation>Het ligt meer dan {0:g} m achter de teen.</translation>
    </message>
    <message>
      <source>It lies outside the area for which the statistics of the tidal rivers hold.</source>
      <translation>De locatie ligt buiten het gebied waarvoor de statistiek van de benedenrivieren geldt.</translation>
    </message>
    <message>
      <source>It lies so low that water comes in for more than six hours. What is the course of the storm?</source>
      <translation>Het ligt zo laag dat er langer dan zes uur water binnenkomt. Hoe verloopt de storm?</translation>
    </message>
    <message>
      <source>It marks a section that was made along a dike line, in which a missing head in the aquifer is constructed.</source>
      <translation>Dit kenmerkt een profiel dat langs een dijklijn is gemaakt, waarin een ontbrekende stijghoogte in het watervoerend pakket wordt geconstrueerd.</translation>
    </message>
    <message>
      <source>It matters only on a slope steeper than 1:4 with less than 0.4 m of clay.</source>
      <translation>Dit telt alleen op een talud steiler dan 1:4 met minder dan 0,4 m klei.</translation>
    </message>
    <message>
      <source>It meets the requirement until {0} at least.</source>
      <translation>Het voldoet ten minste tot {0}.</translation>
    </message>
    <message>
      <source>It meets the requirement with any seepage length.</source>
      <translation>Het voldoet bij elke kwelweglengte aan de eis.</translation>
    </message>
    <message>
      <source>It must follow the filter rules. A geotextile counts as clogged, unless maintenance shows that it works.</source>
      <translation>Het moet aan de filterregels voldoen. Een geotextiel geldt als dichtgeslibd, tenzij het beheer aantoont dat het werkt.</translation>
    </message>
    <message>
      <source>It names no segment. {0}</source>
      <translation>Het noemt geen dijktraject. {0}</translation>
    </message>
    <message>
      <source>It names segment {0}, but lies on {1}.</source>
      <translation>Het noemt traject {0}, maar ligt op {1}.</translation>
    </message>
    <message>
      <source>It names segment {0}, but may belong to this one.</source>
      <translation>Het noemt traject {0}, maar kan bij dit traject horen.</translation>
    </message>
    <message>
      <source>It passes only when it is routed together with its neighbours. What is the course of the flood?</source>
      <translation>Het voldoet alleen als de kom met de andere kunstwerken samen wordt doorgerekend. Wat is het verloop van het hoogwater?</translation>
    </message>
    <message>
      <source>It seems to run from inside to outside; expected x to rise from outside to inside.</source>
      <translation>Het lijkt van binnen naar buiten te lopen; verwacht is dat x van buiten naar binnen oploopt.</translation>
    </message>
    <message>
      <source>It sets the discharges of rivers. On the coast and on lakes, give the rise as well.</source>
      <translation>Het bepaalt de rivierafvoeren. Geef aan de kust en op meren ook de stijging.</translation>
    </message>
    <message>
      <source>It shortens no seepage path.</source>
      <translation>Het verkort geen kwelweg.</translation>
    </message>
    <message>
      <source>It stands in the outside water, so its collapse is taken as certain; or give p_wall.</source>
      <translation>Het staat in het buitenwater, dus instorten geldt als zeker; of geef p_wall.</translation>
    </message>
    <message>
      <source>It stands on piles, but piled_length is 0. Does none of the path lie under the foundation?</source>
      <translation>Het staat op palen, maar piled_length is 0. Ligt geen enkel deel van de kwelweg onder de fundering?</translation>
    </message>
    <message>
      <source>It stands open</source>
      <translation>Het staat open</translation>
    </message>
    <message>
      <source>It strays {0:.1f} m from straight, and is projected.</source>
      <translation>Het profiel wijkt {0:.1f} m van een rechte lijn af en is geprojecteerd.</translation>
    </message>
    <message>
      <source>It tells a constructed profile from one that was typed or changed by hand.</source>
      <translation>Het onderscheidt een geconstrueerd profiel van een profiel dat met de hand is ingevoerd of gewijzigd.</translation>
    </message>
    <message>
      <source>It tells which ridge is the dike. By default where the section's line crosses its segment.</source>
      <translation>Dit zegt welke rug de dijk is. Standaard waar de lijn van het profiel haar traject kruist.</translation>
    </message>
    <message>
      <source>It turns back after x = {0:.2f} m.</source>
      <translation>Het profiel loopt terug na x = {0:.2f} m.</translation>
    </message>
    <message>
      <source>Its basin or its bed gives a lower level than critical_level. Which is right? Empty the other one.</source>
      <translation>De kom of de bodem geeft een lagere waterstand dan critical_level. Wat is juist? Maak het andere leeg.</translation>
    </message>
    <message>
      <source>Its basin_table holds less than its basin_area. Which is right?</source>
      <translation>De basin_table bergt minder dan basin_area. Wat is juist?</translation>
    </message>
    <message>
      <source>Its characteristic points are out of order, so its sides cannot be told.</source>
      <translation>De karakteristieke punten staan niet op volgorde, dus binnen en buiten zijn niet te onderscheiden.</translation>
    </message>
    <message>
      <source>Its coordinates are not in RD, so it has no place on the map.</source>
      <translation>De coördinaten zijn niet in RD, dus het profiel staat niet op de kaart.</translation>
    </message>
    <message>
      <source>Its distribution starts at 10.</source>
      <translation>De verdeling begint bij 10.</translation>
    </message>
    <message>
      <source>Its disturbance zone cuts the assessment profile.</source>
      <translation>De verstoringszone doorsnijdt het beoordelingsprofiel.</translation>
    </message>
    <message>
      <source>Its disturbance zone reaches ground that may rise, and ZONES does not show how far it climbs.</source>
      <translation>De verstoringszone bereikt terrein dat kan oplopen, en uit ZONES blijkt niet hoe ver zij dan reikt.</translation>
    </message>
    <message>
      <source>Its ends lie less than {0:g} m apart; expected coordinates in metres.</source>
      <translation>De uiteinden liggen minder dan {0:g} m uit elkaar; verwacht coördinaten in meters.</translation>
    </message>
    <message>
      <source>Its first point is taken as outside.</source>
      <translation>Het eerste punt geldt als buitenzijde.</translation>
    </message>
    <message>
      <source>Its joint statistics do not give its level curve, and are left out.</source>
      <translation>De gezamenlijke statistiek levert niet de frequentielijn van de waterstand op, en is weggelaten.</translation>
    </message>
    <message>
      <source>Its last point is taken as outside.</source>
      <translation>Het laatste punt geldt als buitenzijde.</translation>
    </message>
    <message>
      <source>Its levels and waves give a higher pressure than member_pressure. Which is right? Empty the other one.</source>
      <translation>De waterstanden en golven geven een hogere druk dan member_pressure. Wat is juist? Maak het andere leeg.</translation>
    </message>
    <message>
      <source>Its levels give no curve.</source>
      <translation>De waterstanden leveren geen frequentielijn op.</translation>
    </message>
    <message>
      <source>Its line ends at the load location, so the section is turned round.</source>
      <translation>Zijn lijn eindigt bij de belastinglocatie, dus het profiel is omgekeerd.</translation>
    </message>
    <message>
      <source>Its line has a z that is no level; expected m+NAP at every vertex.</source>
      <translation>De lijn heeft een z die geen peil is; verwacht m+NAP op elk hoekpunt.</translation>
    </message>
    <message>
      <source>Its line has several parts; expected one line for each path.</source>
      <translation>De lijn heeft meerdere delen; verwacht één lijn per kwelweg.</translation>
    </message>
    <message>
      <source>Its line is {0:.0f} m long, too long for a seepage path.</source>
      <translation>De lijn is {0:.0f} m lang, te lang voor een kwelweg.</translation>
    </message>
    <message>
      <source>Its load_location is not in LOADS, so its own level cannot be checked. Which location is meant?</source>
      <translation>De load_location staat niet in LOADS, dus de eigen waterstand is niet te controleren. Welke locatie is bedoeld?</translation>
    </message>
    <message>
      <source>Its load_location lies far from it. Is that the right one? If so, raise LOAD_DISTANCE.</source>
      <translation>De load_location ligt ver weg. Is dat de juiste? Zo ja, verhoog dan LOAD_DISTANCE.</translation>
    </message>
    <message>
      <source>Its norm is not known. Choose the segments, or fetch the national ones.</source>
      <translation>De norm is niet bekend. Kies de dijktrajecten, of haal de landelijke op.</translation>
    </message>
    <message>
      <source>Its openings fail so often that several may stay open. Is p_closing really that high?</source>
      <translation>De openingen falen zo vaak dat er meer dan één open kan blijven. Is p_closing werkelijk zo hoog?</translation>
    </message>
    <message>
      <source>Its other inputs give a head of {0:.2f} m.</source>
      <translation>De overige invoer geeft een verval van {0:.2f} m.</translation>
    </message>
    <message>
      <source>Its other inputs give a higher head than its own `head` or outer_level does. Which is right? Correct or empty the other one.</source>
      <translation>De overige invoer geeft een groter verval dan de eigen `head` of outer_level. Welke is juist? Verbeter de andere of maak die leeg.</translation>
    </message>
    <message>
      <source>Its outer end is the outside level. Where it lies above the surface, water stands on the ground.</source>
      <translation>Het uiteinde aan de buitenzijde is de buitenwaterstand. Waar de lijn boven het maaiveld ligt, staat er water op.</translation>
    </message>
    <message>
      <source>Its own `hs` is higher than the waves in LOADS at the norm. Which is right?</source>
      <translation>De eigen `hs` is hoger dan de golven in LOADS bij de norm. Welke is juist?</translation>
    </message>
    <message>
      <source>Its own h_ref takes the place of higher levels in LOADS. Which is right? Empty its own level, or correct the loads.</source>
      <translation>De eigen h_ref komt in de plaats van hogere waterstanden in LOADS. Wat is juist? Maak de eigen waterstand leeg, of verbeter de belastingen.</translation>
    </message>
    <message>
      <source>Its own norm or segment is milder than the segment that it lies on. Which is right?</source>
      <translation>De eigen norm of het genoemde traject is soepeler dan het traject waarop het ligt. Wat is juist?</translation>
    </message>
    <message>
      <source>Its own outer_level or `head` does not fit its loads. Which is right? Correct or empty the other one.</source>
      <translation>De eigen outer_level of `head` past niet bij de belastingen. Wat is juist? Verbeter het andere gegeven of maak het leeg.</translation>
    </message>
    <message>
      <source>Its own outside level differs by {0:+.2f} m from that of the loads, which give the probability.</source>
      <translation>De eigen buitenwaterstand wijkt {0:+.2f} m af van die uit de belastingen, waarop de faalkans berust.</translation>
    </message>
    <message>
      <source>Its scores or its gate_type give a higher chance than p_closing. Which is right? Empty the other one.</source>
      <translation>De scores of gate_type geven een hogere kans dan p_closing. Wat is juist? Maak het andere leeg.</translation>
    </message>
    <message>
      <source>Its section cannot be computed for piping: {0}</source>
      <translation>Het dwarsprofiel kan niet op piping worden berekend: {0}</translation>
    </message>
    <message>
      <source>Its soil column lies at the building.</source>
      <translation>De grondkolom ligt bij het gebouw.</translation>
    </message>
    <message>
      <source>Its soil column lies {0:.0f} m away.</source>
      <translation>De grondkolom ligt op {0:.0f} m.</translation>
    </message>
    <message>
      <source>Its soil column: the name of its rows in the soil layers</source>
      <translation>Zijn grondkolom: de naam van zijn rijen in de grondlagen</translation>
    </message>
    <message>
      <source>Its soil or its d70 gives a higher creep factor than the one that is used. Which is right?</source>
      <translation>De grondsoort of de d70 geeft een hogere kwelwegfactor dan de gebruikte. Wat is juist?</translation>
    </message>
    <message>
      <source>Its surface or its toes have changed; construct its assessment_profile again.</source>
      <translation>De maaiveldlijn of de tenen zijn gewijzigd; construeer assessment_profile opnieuw.</translation>
    </message>
    <message>
      <source>Its surface shows no inner slope.</source>
      <translation>De maaiveldlijn heeft geen binnentalud.</translation>
    </message>
    <message>
      <source>Its use and repair times give a higher chance than p_open. Which is right? Empty the other one.</source>
      <translation>Het gebruik en de reparatieduur geven een hogere kans dan p_open. Wat is juist? Maak het andere leeg.</translation>
    </message>
    <message>
      <source>Its weight may bear on the crest or a slope.</source>
      <translation>Het gewicht kan op de kruin of een talud rusten.</translation>
    </message>
    <message>
      <source>Joined</source>
      <translation>Samengesteld</translation>
    </message>
    <message>
      <source>Joint statistics</source>
      <translation>Gezamenlijke statistiek</translation>
    </message>
    <message>
      <source>Judges the yearly probability that a building adds by sliding of the inner slope, overtopping and piping.

The screening goes first. For the other buildings the slope is computed without the building, with it, and after its collapse, and combined with the chance of collapse at each water level. To that come an open sod, and a new entry or exit point for piping. It needs a norm, loads, and sections with soil layers as for slope stability and piping; subsoil scenarios count by their weights.

Below 0.1% of the norm is sufficient, and above 1% fails. Other mechanisms that a building affects must be listed in cleared_for before it passes.</source>
      <translation>Beoordeelt de jaarkans die een gebouw toevoegt door afschuiven van het binnentalud, golfoverslag en piping.

De screening gaat vooraf. Voor de overige gebouwen wordt het talud berekend zonder het gebouw, met het gebouw en na instorten, en per waterstand gecombineerd met de kans op instorten. Daarbij komen een open zode, en een nieuw intrede- of uittredepunt voor piping. Nodig zijn een norm, belastingen, en dwarsprofielen met grondlagen zoals voor macrostabiliteit en piping; ondergrondscenario's tellen naar hun kans.

Minder dan 0,1% van de norm is voldoende, en meer dan 1% voldoet niet. Andere faalmechanismen die een gebouw beïnvloedt, moeten in cleared_for staan voordat het voldoet.</translation>
    </message>
    <message>
      <source>Judges the yearly probability that a closed structure collapses or loses its stability under head and waves, or lets in a flood after a ship collision.

It needs a norm, loads, member_level, inner_level, and resistance or stability. Waves also need sill_level, and the quadratic load model crest_level. Ship collision counts where lockages and p_second_gate are given.</source>
      <translation>Beoordeelt de jaarlijkse kans dat een gesloten kunstwerk door verval en golven bezwijkt of instabiel wordt, of na een aanvaring tot overstroming leidt.

Nodig zijn een norm, belastingen, member_level, inner_level, en resistance of stability. Golven vragen ook sill_level, en het kwadratische belastingmodel crest_level. Aanvaring telt mee waar lockages en p_second_gate zijn opgegeven.</translation>
    </message>
    <message>
      <source>Judges the yearly probability that a structure stays open in a flood and lets in too much.

The simple rules go first. For the other structures a fault tree follows: closing fails, and the inflow exceeds the storage or destroys the bed protection.

The fault tree needs a norm, loads, p_closing, inflow_model, basin_area, basin_rise, q_crit and bed_width. A wall also needs width and open_crest; a sill width, sill_level and inner_level; a culvert flow_area and inner_level.

With flood_shape the basin is routed through the flood, as rivers need, in place of a block of six hours.</source>
      <translation>Beoordeelt de jaarlijkse kans dat een kunstwerk bij hoogwater open blijft en te veel water binnenlaat.

Eerst komen de eenvoudige regels. Voor de overige kunstwerken volgt een foutenboom: het sluiten faalt, en de instroom overschrijdt de komberging of vernielt de bodembescherming.

De foutenboom heeft een norm, belastingen, p_closing, inflow_model, basin_area, basin_rise, q_crit en bed_width nodig. Een wand heeft ook width en open_crest nodig; een drempel width, sill_level en inner_level; een koker flow_area en inner_level.

Met flood_shape wordt de kom over het hele hoogwater doorgerekend, zoals op rivieren nodig is, in plaats van met een blok van zes uur.</translation>
    </message>
    <message>
      <source>Judges the yearly probability that too much water comes over a closed structure, and finds the crest that just meets the requirement.

Overtopping and overflow fail a structure when they exceed the storage or destroy the bed protection. A design also limits the discharge over the gates, and allows for subsidence and settlement.

It needs a norm, loads, crest_level, width, basin_area, basin_rise, q_crit and bed_width. A design may leave crest_level out.

With flood_shape the basin is routed through the flood, as rivers need, in place of a block of six hours.</source>
      <translation>Beoordeelt de jaarlijkse kans dat er te veel water over een gesloten kunstwerk komt, en zoekt de kerende hoogte die net aan de faalkanseis voldoet.

Overslag en overloop laten een kunstwerk falen als ze de komberging overschrijden of de bodembescherming vernielen. Een ontwerp begrenst ook het debiet over de keermiddelen, en houdt rekening met bodemdaling en zetting.

Nodig zijn een norm, belastingen, crest_level, width, basin_area, basin_rise, q_crit en bed_width. Een ontwerp mag crest_level weglaten.

Met flood_shape wordt de kom over het hele hoogwater doorgerekend, zoals op rivieren nodig is, in plaats van met een blok van zes uur.</translation>
    </message>
    <message>
      <source>Judges the yearly probability that uplift, heave and backward erosion occur together, and finds the seepage length that would suffice.

It is the detailed step after an undecided L/H screening. It needs the norm and length of the segment, loads, and seepage_length with exit_level. A cross-section gives those two by its surface, and the cover layer by aquifer_top or SOILS. What is left blank about the subsoil is asked for only where it decides.

Rows with one id are subsoil scenarios, weighted by scenario_probability. The semi-probabilistic factors of safety stand beside the probability. With outer_level in place of loads, they give the verdict.</source>
      <translation>Toetst de jaarlijkse kans dat opbarsten, heave en terugschrijdende erosie samen optreden, en bepaalt de benodigde kwelweglengte.

Dit is de gedetailleerde stap na een onbesliste toets met de L/H-regel. Nodig zijn de norm en de lengte van het traject, belastingen, en seepage_length met exit_level. Een dwarsprofiel geeft die twee met surface, en de deklaag met aquifer_top of SOILS. Naar ontbrekende gegevens over de ondergrond wordt alleen gevraagd waar ze de doorslag geven.

Rijen met hetzelfde id zijn ondergrondscenario's, gewogen met scenario_probability. De semi-probabilistische veiligheidsfactoren staan naast de faalkans. Met outer_level in plaats van belastingen bepalen zij het oordeel.</translation>
    </message>
    <message>
      <source>Judges whether seepage under or around a structure can wash out sand, by Lane, Bligh, Sellmeijer or heave.

It needs head, or inner_level with outer_level or loads. Lane and Bligh need path_horizontal, path_vertical, and creep_factor or soil. Sellmeijer needs a norm, path_horizontal, aquifer_thickness, permeability and d70. Heave needs screen_depth.

Give further seepage paths as a table or as 3D lines. The worst path governs.</source>
      <translation>Beoordeelt of kwel onder of langs een kunstwerk zand kan uitspoelen, volgens Lane, Bligh, Sellmeijer of heave.

Nodig is head, of inner_level met outer_level of belastingen. Lane en Bligh vragen path_horizontal, path_vertical, en creep_factor of soil. Sellmeijer vraagt een norm, path_horizontal, aquifer_thickness, permeability en d70. Heave vraagt screen_depth.

Geef meer kwelwegen op als tabel of als 3D-lijnen. De ongunstigste kwelweg is maatgevend.</translation>
    </message>
    <message>
      <source>Judges whether the connection of a structure to the dike gains at least as much strength as load.

No model exists for erosion at a connection. This applies a relative rule to your own estimates, delta_load and delta_strength, and gives no probability.</source>
      <translation>Beoordeelt of bij de aansluiting van een kunstwerk op de dijk de sterkte ten minste evenveel toeneemt als de belasting.

Voor erosie bij een aansluitconstructie bestaat geen model. Dit past een relatieve regel toe op uw eigen schattingen, delta_load en delta_strength, en geeft geen kans.</translation>
    </message>
    <message>
      <source>Keep it</source>
      <translation>Behouden</translation>
    </message>
    <message>
      <source>Keringtoets example (made up)</source>
      <translation>Keringtoets-voorbeeld (verzonnen)</translation>
    </message>
    <message>
      <source>Keringtoets needs these Python libraries, which this QGIS lacks: {0}.</source>
      <translation>Keringtoets heeft deze Python-bibliotheken nodig, die in deze QGIS ontbreken: {0}.</translation>
    </message>
    <message>
      <source>Keringtoets review</source>
      <translation>Keringtoets-controle</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Sleutel</translation>
    </message>
    <message>
      <source>Kind of bed protection</source>
      <translation>Soort bodembescherming</translation>
    </message>
    <message>
      <source>Kind of gate</source>
      <translation>Soort keermiddel</translation>
    </message>
    <message>
      <source>Kind of load</source>
      <translation>Soort belasting</translation>
    </message>
    <message>
      <source>Kind of structure</source>
      <translation>Soort kunstwerk</translation>
    </message>
    <message>
      <source>Kind of values of the soil strengths</source>
      <translation>Soort waarden van de grondsterkten</translation>
    </message>
    <message>
      <source>Kind of water outside</source>
      <translation>Soort buitenwater</translation>
    </message>
    <message>
      <source>Known depth of the scour hole</source>
      <translation>Bekende diepte van de ontgrondingskuil</translation>
    </message>
    <message>
      <source>L/H screening</source>
      <translation>L/H-toets</translation>
    </message>
    <message>
      <source>LOADS has no field {0}. Accepted spellings: {1}.</source>
      <translation>LOADS heeft geen veld {0}. Toegestane schrijfwijzen: {1}.</translation>
    </message>
    <message>
      <source>LOADS has no location '{0}'</source>
      <translation>LOADS heeft geen locatie '{0}'</translation>
    </message>
    <message>
      <source>Lake</source>
      <translation>Meer</translation>
    </message>
    <message>
      <source>Lake level rise (m)</source>
      <translation>Meerpeilstijging (m)</translation>
    </message>
    <message>
      <source>Lane</source>
      <translation>Lane</translation>
    </message>
    <message>
      <source>Largest design head on the inner gate</source>
      <translation>Grootste rekenwaarde van het verval over de binnendeur</translation>
    </message>
    <message>
      <source>Largest design head on the outer gate</source>
      <translation>Grootste rekenwaarde van het verval over de buitendeur</translation>
    </message>
    <message>
      <source>Largest gap between fitted and observed chances</source>
      <translation>Grootste verschil tussen gefitte en waargenomen kansen</translation>
    </message>
    <message>
      <source>Largest moment</source>
      <translation>Grootste moment</translation>
    </message>
    <message>
      <source>Largest moment under undrained soil</source>
      <translation>Grootste moment bij ongedraineerde grond</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Laag</translation>
    </message>
    <message>
      <source>Layer '{0}' cannot be edited. Make a copy of it under Data.</source>
      <translation>Laag '{0}' kan niet worden bewerkt. Maak er onder Gegevens een kopie van.</translation>
    </message>
    <message>
      <source>Layer '{0}' could not be read whole: {1}. Check its file or its connection, and try again.</source>
      <translation>Laag '{0}' kon niet volledig worden gelezen: {1}. Controleer het bestand of de verbinding, en probeer het opnieuw.</translation>
    </message>
    <message>
      <source>Layer '{0}' could not be saved, and keeps its edits: {1}</source>
      <translation>Laag '{0}' kon niet worden opgeslagen en behoudt haar wijzigingen: {1}</translation>
    </message>
    <message>
      <source>Layer '{0}' has a filter, and what it hides may decide a verdict. Until it is removed the guide assesses and writes nothing, so the verdicts in the layer may be out of date. To work on a few objects, select them.</source>
      <translation>Laag '{0}' heeft een filter, en wat dat verbergt kan een oordeel bepalen. Tot het is verwijderd beoordeelt en schrijft de begeleide toetsing niets, dus de oordelen in de laag kunnen verouderd zijn. Selecteer objecten om aan enkele ervan te werken.</translation>
    </message>
    <message>
      <source>Layer '{0}' is added, from {1}.</source>
      <translation>Laag '{0}' is toegevoegd, uit {1}.</translation>
    </message>
    <message>
      <source>Layer '{0}' refused a field or a value. It is unchanged.</source>
      <translation>Laag '{0}' weigerde een veld of een waarde, en is ongewijzigd.</translation>
    </message>
    <message>
      <source>Layer '{0}' takes no field for: {1}.</source>
      <translation>Aan laag '{0}' kan geen veld worden toegevoegd voor: {1}.</translation>
    </message>
    <message>
      <source>Layer {0}</source>
      <translation>Laag {0}</translation>
    </message>
    <message>
      <source>Layer {0} holds no results.</source>
      <translation>Laag {0} bevat geen resultaten.</translation>
    </message>
    <message>
      <source>Layer {0}: {1} features have no result.</source>
      <translation>Laag {0}: {1} objecten hebben geen resultaat.</translation>
    </message>
    <message>
      <source>Layers and settings</source>
      <translation>Lagen en instellingen</translation>
    </message>
    <message>
      <source>Layers with results</source>
      <translation>Lagen met resultaten</translation>
    </message>
    <message>
      <source>Leakage length of the foreland</source>
      <translation>Leklengte van het voorland</translation>
    </message>
    <message>
      <source>Leakage length of the hinterland</source>
      <translation>Leklengte van het achterland</translation>
    </message>
    <message>
      <source>Leakage raises the phreatic line</source>
      <translation>Lekkage verhoogt de freatische lijn</translation>
    </message>
    <message>
      <source>Least length inside the dike line (m)</source>
      <translation>Kleinste lengte binnendijks van de dijklijn (m)</translation>
    </message>
    <message>
      <source>Least length outside the dike line (m)</source>
      <translation>Kleinste lengte buitendijks van de dijklijn (m)</translation>
    </message>
    <message>
      <source>Leave out segments without results</source>
      <translation>Dijktrajecten zonder resultaten weglaten</translation>
    </message>
    <message>
      <source>Leave out {0}</source>
      <translation>{0} weglaten</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>Links</translation>
    </message>
    <message>
      <source>Left by the steps and the simple rules</source>
      <translation>Over na de stappen en de vuistregels</translation>
    </message>
    <message>
      <source>Left of the line as it is drawn</source>
      <translation>Links in de tekenrichting van de lijn</translation>
    </message>
    <message>
      <source>Left or right as the line is drawn, or a point of the compass.</source>
      <translation>Links of rechts in de tekenrichting van de lijn, of een windstreek.</translation>
    </message>
    <message>
      <source>Left out, since they have no key {0}: {1}.</source>
      <translation>Weggelaten, omdat ze geen sleutel {0} hebben: {1}.</translation>
    </message>
    <message>
      <source>Left out, since they hold no single curve (a load table needs no import): {0}.</source>
      <translation>Weggelaten, omdat ze niet één frequentielijn bevatten (een belastingtabel hoeft niet geïmporteerd te worden): {0}.</translation>
    </message>
    <message>
      <source>Left out, since they hold no water level, wave height or spectral period: {0}.</source>
      <translation>Weggelaten, omdat ze geen waterstand, golfhoogte of spectrale golfperiode bevatten: {0}.</translation>
    </message>
    <message>
      <source>Left out, since they hold required crest levels and no water levels: {0}.</source>
      <translation>Weggelaten, omdat ze hydraulische belastingniveaus bevatten en geen waterstanden: {0}.</translation>
    </message>
    <message>
      <source>Length effect N of the mechanism, for P2</source>
      <translation>Lengte-effect N van het mechanisme, voor P2</translation>
    </message>
    <message>
      <source>Length effect for closure</source>
      <translation>Lengte-effect voor betrouwbaarheid sluiting</translation>
    </message>
    <message>
      <source>Length effect for dike piping</source>
      <translation>Lengte-effect voor piping bij dijken</translation>
    </message>
    <message>
      <source>Length effect for height</source>
      <translation>Lengte-effect voor hoogte</translation>
    </message>
    <message>
      <source>Length effect for piping at structures</source>
      <translation>Lengte-effect voor piping bij kunstwerken</translation>
    </message>
    <message>
      <source>Length effect for strength</source>
      <translation>Lengte-effect voor sterkte</translation>
    </message>
    <message>
      <source>Length effect for the inner slope</source>
      <translation>Lengte-effect voor macrostabiliteit binnenwaarts</translation>
    </message>
    <message>
      <source>Length needed</source>
      <translation>Benodigde lengte</translation>
    </message>
    <message>
      <source>Length needed: for Lane vertical plus a third of horizontal, for heave the screen</source>
      <translation>Benodigde lengte: bij Lane verticaal plus een derde van horizontaal, bij heave het kwelscherm</translation>
    </message>
    <message>
      <source>Length of dike that a section or a cross-section stands for</source>
      <translation>Dijklengte waarvoor een vak of dwarsprofiel staat</translation>
    </message>
    <message>
      <source>Length of the beam</source>
      <translation>Lengte van de regel</translation>
    </message>
    <message>
      <source>Length of the horizontal path under a pile foundation</source>
      <translation>Lengte van de horizontale kwelweg onder een paalfundering</translation>
    </message>
    <message>
      <source>Length of the slip plane</source>
      <translation>Lengte van het glijvlak</translation>
    </message>
    <message>
      <source>Length of the walls that carry the floor</source>
      <translation>Lengte van de wanden die de vloer dragen</translation>
    </message>
    <message>
      <source>Length of the whole segment</source>
      <translation>Lengte van het hele dijktraject</translation>
    </message>
    <message>
      <source>Length that counts, measured in the same way</source>
      <translation>Lengte die meetelt, op dezelfde manier gemeten</translation>
    </message>
    <message>
      <source>Length that the protection needs</source>
      <translation>Benodigde lengte van de bescherming</translation>
    </message>
    <message>
      <source>Less decisive questions that are not listed here: {0}.</source>
      <translation>Minder bepalende vragen die hier niet staan: {0}.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <source>Level (m+NAP)</source>
      <translation>Niveau (m+NAP)</translation>
    </message>
    <message>
      <source>Level (m+NAP), wave height (m) or period (s)</source>
      <translation>Waterstand (m+NAP), golfhoogte (m) of golfperiode (s)</translation>
    </message>
    <message>
      <source>Level at the norm</source>
      <translation>Waterstand bij de norm</translation>
    </message>
    <message>
      <source>Level at which the load on the wall is taken</source>
      <translation>Niveau waarop de belasting op de wand wordt bepaald</translation>
    </message>
    <message>
      <source>Level down to which the head is phreatic</source>
      <translation>Niveau tot waar de stijghoogte freatisch is</translation>
    </message>
    <message>
      <source>Level in the ditches, and head in the aquifer far inland</source>
      <translation>Peil in de sloten, en stijghoogte in de watervoerende laag ver binnendijks</translation>
    </message>
    <message>
      <source>Level of the centre of the weakest circle, or of its active arc</source>
      <translation>Hoogte van het middelpunt van de zwakste cirkel, of van de actieve boog</translation>
    </message>
    <message>
      <source>Level of the foot of the wall</source>
      <translation>Peil van de voet van de wand</translation>
    </message>
    <message>
      <source>Level of the line for height</source>
      <translation>Niveau van de kritieke lijn voor hoogte</translation>
    </message>
    <message>
      <source>Level of the pile tips</source>
      <translation>Paalpuntniveau</translation>
    </message>
    <message>
      <source>Level on the gate's high side</source>
      <translation>Peil aan de hoge zijde van de deur</translation>
    </message>
    <message>
      <source>Level on the gate's low side</source>
      <translation>Peil aan de lage zijde van de deur</translation>
    </message>
    <message>
      <source>Level that is passed once in 1,000 years</source>
      <translation>Waterstand die eens per 1000 jaar wordt overschreden</translation>
    </message>
    <message>
      <source>Level, waves and direction follow the joint statistics of the database.</source>
      <translation>Waterstand, golven en richting volgen de gezamenlijke statistiek van de database.</translation>
    </message>
    <message>
      <source>Levels in centimetres need UNIT.</source>
      <translation>Kies UNIT voor waterstanden in centimeters.</translation>
    </message>
    <message>
      <source>Levels of eight in ten failures</source>
      <translation>Waterstanden bij acht van de tien keer falen</translation>
    </message>
    <message>
      <source>Lifted by trusting the defaults</source>
      <translation>Vervalt bij vertrouwen op de standaardwaarden</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Lineair</translation>
    </message>
    <message>
      <source>Linear: the net pressure at member_level. Quadratic: that pressure summed over the wall above it.</source>
      <translation>Lineair: de netto druk op member_level. Kwadratisch: die druk gesommeerd over de wand erboven.</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Lijnen</translation>
    </message>
    <message>
      <source>Lines across the dike</source>
      <translation>Lijnen dwars op de dijk</translation>
    </message>
    <message>
      <source>Lines across the dike, from outside to inside, with id and 'surface'; x counts from the start of the line. A building takes the one that its field 'section' names, else those that were cut for it, else the nearest.</source>
      <translation>Lijnen dwars op de dijk, van buiten naar binnen, met id en 'surface'; x telt vanaf het begin van de lijn. Een gebouw krijgt het profiel dat zijn veld 'section' noemt, anders de profielen die ervoor zijn gemaakt, en anders het dichtstbijzijnde.</translation>
    </message>
    <message>
      <source>Lines on which the head is known</source>
      <translation>Lijnen waarop de stijghoogte bekend is</translation>
    </message>
    <message>
      <source>Lines on which the head is known on an ordinary day</source>
      <translation>Lijnen waarop de stijghoogte op een gewone dag bekend is</translation>
    </message>
    <message>
      <source>Lines with their norms, or a table of them.</source>
      <translation>Lijnen met hun normen, of een tabel daarvan.</translation>
    </message>
    <message>
      <source>Lines with their norms. Joined by the field 'segment', or else to the nearest line.</source>
      <translation>Lijnen met hun normen. Gekoppeld via het veld 'segment', en anders aan de dichtstbijzijnde lijn.</translation>
    </message>
    <message>
      <source>Lists for each feature what is missing, impossible or suspect for the chosen algorithm.

It gives no verdict. Give the same layers as for the assessment. Suspect are likely slips of unit, repeated ids, and fields whose name looks like that of an input.</source>
      <translation>Geeft per object aan wat voor het gekozen algoritme ontbreekt, onmogelijk of verdacht is.

Er volgt geen oordeel. Geef dezelfde lagen op als voor de beoordeling. Verdacht zijn vermoedelijke eenheidsfouten, herhaalde id's, en velden waarvan de naam op die van een invoer lijkt.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Belasting</translation>
    </message>
    <message>
      <source>Load at which stability is lost</source>
      <translation>Belasting waarbij de stabiliteit verloren gaat</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Belastinggeval</translation>
    </message>
    <message>
      <source>Load cases on lock gates</source>
      <translation>Belastinggevallen op sluisdeuren</translation>
    </message>
    <message>
      <source>Load effect in the unit of the load model, self-weight included</source>
      <translation>Belastingeffect in de eenheid van het belastingmodel, met eigen gewicht</translation>
    </message>
    <message>
      <source>Load effect under the Building Decree</source>
      <translation>Belastingeffect volgens het Bouwbesluit</translation>
    </message>
    <message>
      <source>Load effect under the Water Act</source>
      <translation>Belastingeffect volgens de Waterwet</translation>
    </message>
    <message>
      <source>Load model</source>
      <translation>Belastingmodel</translation>
    </message>
    <message>
      <source>Load on the beam</source>
      <translation>Belasting op de regel</translation>
    </message>
    <message>
      <source>Load on the ground behind the wall</source>
      <translation>Maaiveldbelasting achter de wand</translation>
    </message>
    <message>
      <source>Load over strength, relative to the dike: passes up to 1</source>
      <translation>Belasting gedeeld door sterkte, ten opzichte van de dijk: voldoet tot en met 1</translation>
    </message>
    <message>
      <source>Load table</source>
      <translation>Belastingtabel</translation>
    </message>
    <message>
      <source>Load table or folder</source>
      <translation>Belastingtabel of map</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Belastingen</translation>
    </message>
    <message>
      <source>Loads (made up)</source>
      <translation>Belastingen (verzonnen)</translation>
    </message>
    <message>
      <source>Loads at {0}</source>
      <translation>Belastingen bij {0}</translation>
    </message>
    <message>
      <source>Loads of {0}, {1}.</source>
      <translation>Belastingen van {0}, {1}.</translation>
    </message>
    <message>
      <source>Location in the load table</source>
      <translation>Locatie in de belastingtabel</translation>
    </message>
    <message>
      <source>Lock gate</source>
      <translation>Sluisdeur</translation>
    </message>
    <message>
      <source>Lock of the guide</source>
      <translation>Schutsluis uit de Werkwijzer</translation>
    </message>
    <message>
      <source>Lockages a year</source>
      <translation>Aantal nivelleringen per jaar</translation>
    </message>
    <message>
      <source>Locks</source>
      <translation>Schutsluizen</translation>
    </message>
    <message>
      <source>Lognormal</source>
      <translation>Lognormaal</translation>
    </message>
    <message>
      <source>Low sill</source>
      <translation>Lage drempel</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Ondergrens</translation>
    </message>
    <message>
      <source>Lower limit of the segment</source>
      <translation>Ondergrens van het dijktraject</translation>
    </message>
    <message>
      <source>Lowest canal level</source>
      <translation>Laagste kanaalpeil</translation>
    </message>
    <message>
      <source>Lowest crest level that meets the requirement, with the defaults for blanks</source>
      <translation>Laagste kerende hoogte die aan de eis voldoet, met de standaardwaarden voor lege velden</translation>
    </message>
    <message>
      <source>Lowest design level outside</source>
      <translation>Laagste rekenwaarde van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Lowest outside level at which ships are locked</source>
      <translation>Laagste schutpeil</translation>
    </message>
    <message>
      <source>Maintained geotextile</source>
      <translation>Onderhouden geotextiel</translation>
    </message>
    <message>
      <source>Make cross-sections along a dike</source>
      <translation>Dwarsprofielen langs een dijk maken</translation>
    </message>
    <message>
      <source>Makes an empty layer with the fields that an algorithm reads, and a form with drop-downs, units, ranges and help.

A field that is left empty takes its default. Choose loads for an empty load table. A GeoPackage keeps the form.</source>
      <translation>Maakt een lege laag met de velden die een algoritme leest, en een formulier met keuzelijsten, eenheden, bereiken en hulp.

Een veld dat leeg blijft krijgt zijn standaardwaarde. Kies loads voor een lege belastingtabel. Een GeoPackage bewaart het formulier.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handleiding</translation>
    </message>
    <message>
      <source>Map of the worst verdict of each object</source>
      <translation>Kaart van het slechtste oordeel per object</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Marge</translation>
    </message>
    <message>
      <source>Mark on top of all layers</source>
      <translation>Symbool boven alle lagen</translation>
    </message>
    <message>
      <source>Masonry</source>
      <translation>Metselwerk</translation>
    </message>
    <message>
      <source>Mass of a ship</source>
      <translation>Massa van een schip</translation>
    </message>
    <message>
      <source>Material factor of the timber</source>
      <translation>Materiaalfactor van het hout</translation>
    </message>
    <message>
      <source>Material of the dike's core</source>
      <translation>Kernmateriaal van de dijk</translation>
    </message>
    <message>
      <source>Material of the governing member</source>
      <translation>Materiaal van het maatgevende onderdeel</translation>
    </message>
    <message>
      <source>May exceed 1 where repairs take long.</source>
      <translation>Mag groter zijn dan 1 waar reparaties lang duren.</translation>
    </message>
    <message>
      <source>Mean of the yearly highest outside level</source>
      <translation>Gemiddelde van het jaarmaximum van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Mean of the yearly lowest outside level</source>
      <translation>Gemiddelde van het jaarminimum van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Mean range of the tide, for a coastal flood</source>
      <translation>Gemiddelde getijslag, voor een hoogwater aan de kust</translation>
    </message>
    <message>
      <source>Mean thickness that a layer of loose stone needs</source>
      <translation>Benodigde gemiddelde dikte van een laag breuksteen</translation>
    </message>
    <message>
      <source>Mean values</source>
      <translation>Gemiddelde waarden</translation>
    </message>
    <message>
      <source>Mean velocity at the end of the protection</source>
      <translation>Gemiddelde stroomsnelheid aan het einde van de bescherming</translation>
    </message>
    <message>
      <source>Mean yearly extreme</source>
      <translation>Gemiddeld jaarextreem</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Betekenis</translation>
    </message>
    <message>
      <source>Means and spreads, where the file has them</source>
      <translation>Gemiddelden en spreidingen, waar het bestand die heeft</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemeten</translation>
    </message>
    <message>
      <source>Mechanism</source>
      <translation>Mechanisme</translation>
    </message>
    <message>
      <source>Mechanism with the highest probability</source>
      <translation>Mechanisme met de grootste faalkans</translation>
    </message>
    <message>
      <source>Mechanisms</source>
      <translation>Mechanismen</translation>
    </message>
    <message>
      <source>Mechanisms for which another assessment has approved the building</source>
      <translation>Mechanismen waarvoor het gebouw in een andere beoordeling is goedgekeurd</translation>
    </message>
    <message>
      <source>Mechanisms in segment {0}</source>
      <translation>Mechanismen in dijktraject {0}</translation>
    </message>
    <message>
      <source>Mechanisms per segment</source>
      <translation>Mechanismen per dijktraject</translation>
    </message>
    <message>
      <source>Mechanisms that it affects after a collapse</source>
      <translation>Mechanismen die het na instorten beïnvloedt</translation>
    </message>
    <message>
      <source>Mechanisms that it affects while it stands, for better or worse</source>
      <translation>Mechanismen die het intact beïnvloedt, gunstig of ongunstig</translation>
    </message>
    <message>
      <source>Mechanisms that still need an assessment</source>
      <translation>Mechanismen die nog beoordeeld moeten worden</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Method for the slip plane</source>
      <translation>Glijvlakmodel</translation>
    </message>
    <message>
      <source>Micro-stability</source>
      <translation>Microstabiliteit</translation>
    </message>
    <message>
      <source>Micro-stability is no threat to a clay core.</source>
      <translation>Microstabiliteit speelt niet bij een kleikern.</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>Ontbreekt</translation>
    </message>
    <message>
      <source>Missing: {0}.</source>
      <translation>Ontbreekt: {0}.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Model curves for rare levels</source>
      <translation>Modellijnen voor zeldzame waterstanden</translation>
    </message>
    <message>
      <source>Model factor</source>
      <translation>Modelfactor</translation>
    </message>
    <message>
      <source>Model factor for backward erosion</source>
      <translation>Modelfactor voor terugschrijdende erosie</translation>
    </message>
    <message>
      <source>Model factor for uplift</source>
      <translation>Modelfactor voor opbarsten</translation>
    </message>
    <message>
      <source>Model factor on the moment in the wall</source>
      <translation>Modelfactor op het moment in de wand</translation>
    </message>
    <message>
      <source>Model factor, collision energy</source>
      <translation>Modelfactor, aanvaarenergie</translation>
    </message>
    <message>
      <source>Model factor, drowned flow</source>
      <translation>Modelfactor, onvolkomen overlaat</translation>
    </message>
    <message>
      <source>Model factor, free flow</source>
      <translation>Modelfactor, volkomen overlaat</translation>
    </message>
    <message>
      <source>Model factor, load</source>
      <translation>Modelfactor, belasting</translation>
    </message>
    <message>
      <source>Model factor, overtopping</source>
      <translation>Modelfactor, overslag</translation>
    </message>
    <message>
      <source>Model factor, storage</source>
      <translation>Modelfactor, komberging</translation>
    </message>
    <message>
      <source>Model factor: the factor of safety below which the slope slides</source>
      <translation>Modelfactor: de stabiliteitsfactor waaronder het talud afschuift</translation>
    </message>
    <message>
      <source>Model for piping</source>
      <translation>Model voor piping</translation>
    </message>
    <message>
      <source>Model uncertainty is left out; cv_m_wall adds it.</source>
      <translation>Modelonzekerheid is weggelaten; cv_m_wall voegt die toe.</translation>
    </message>
    <message>
      <source>Model uncertainty of the outside level</source>
      <translation>Modelonzekerheid van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Model uncertainty of the wave height</source>
      <translation>Modelonzekerheid van de golfhoogte</translation>
    </message>
    <message>
      <source>Model uncertainty of the wave period</source>
      <translation>Modelonzekerheid van de golfperiode</translation>
    </message>
    <message>
      <source>Model used, or why none is needed</source>
      <translation>Gebruikt model, of waarom er geen nodig is</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modellen</translation>
    </message>
    <message>
      <source>Moderately coarse gravel</source>
      <translation>Matig grof grind</translation>
    </message>
    <message>
      <source>Moderately coarse sand</source>
      <translation>Matig grof zand</translation>
    </message>
    <message>
      <source>Moderately fine sand</source>
      <translation>Matig fijn zand</translation>
    </message>
    <message>
      <source>Modification factor for self-weight</source>
      <translation>Modificatiefactor voor het eigen gewicht</translation>
    </message>
    <message>
      <source>Modification factor for the flood, a short load</source>
      <translation>Modificatiefactor voor hoogwater, een kortdurende belasting</translation>
    </message>
    <message>
      <source>Moment capacity</source>
      <translation>Momentcapaciteit</translation>
    </message>
    <message>
      <source>Moment from self-weight</source>
      <translation>Moment door eigen gewicht</translation>
    </message>
    <message>
      <source>Moment from the water</source>
      <translation>Moment door het water</translation>
    </message>
    <message>
      <source>Moment over capacity, with every input at its mean</source>
      <translation>Moment gedeeld door capaciteit, met alle invoer op het gemiddelde</translation>
    </message>
    <message>
      <source>Mooring forces</source>
      <translation>Troskrachten</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Meer instellingen</translation>
    </message>
    <message>
      <source>More than 1 m³/s/m may pass over the gates: show that they bear it, or give q_gates.</source>
      <translation>Er kan meer dan 1 m³/s/m over de keermiddelen gaan: toon aan dat ze dat aankunnen, of geef q_gates op.</translation>
    </message>
    <message>
      <source>Most objects with a page</source>
      <translation>Meeste objecten met een eigen pagina</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Naam</translation>
    </message>
    <message>
      <source>Name of its rows in the soil layers</source>
      <translation>Naam van zijn rijen in de grondlagen</translation>
    </message>
    <message>
      <source>Name of that layer in the service</source>
      <translation>Naam van die laag in de service</translation>
    </message>
    <message>
      <source>Name of the basin</source>
      <translation>Naam van de kom</translation>
    </message>
    <message>
      <source>Name of the location</source>
      <translation>Naam van de locatie</translation>
    </message>
    <message>
      <source>Name of the seepage path</source>
      <translation>Naam van de kwelweg</translation>
    </message>
    <message>
      <source>Name of the soil</source>
      <translation>Naam van de grondsoort</translation>
    </message>
    <message>
      <source>Names or national codes, by commas. A segment without any result for one of them gets no grade. If none are given, they are closure (BSKW), height (HTKW), piping at structures (PKW), strength (STKWp), piping under a dike (STPH), slope stability (STBI) and height of the dike (GEKB).</source>
      <translation>Namen of landelijke codes, gescheiden door komma's. Een dijktraject zonder resultaat voor een ervan krijgt geen categorie. Zonder opgave zijn het betrouwbaarheid sluiting (BSKW), hoogte (HTKW), piping bij kunstwerken (PKW), sterkte (STKWp), piping bij dijken (STPH), macrostabiliteit (STBI) en hoogte van de dijk (GEKB).</translation>
    </message>
    <message>
      <source>Names, by commas. Of these only the highest probability counts.</source>
      <translation>Namen, met komma's. Hiervan telt alleen de grootste faalkans.</translation>
    </message>
    <message>
      <source>National dike segments</source>
      <translation>Landelijke dijktrajecten</translation>
    </message>
    <message>
      <source>Navigation lock</source>
      <translation>Schutsluis</translation>
    </message>
    <message>
      <source>Needed where self-weight is 80% of the load or more.</source>
      <translation>Nodig waar het eigen gewicht 80% of meer van de belasting is.</translation>
    </message>
    <message>
      <source>Needed where the loads hold several years.</source>
      <translation>Nodig waar de belastingen meer zichtjaren bevatten.</translation>
    </message>
    <message>
      <source>Needed with undrained_strength, unless the ground is level.</source>
      <translation>Nodig bij undrained_strength, tenzij het maaiveld vlak is.</translation>
    </message>
    <message>
      <source>Needs a tailored analysis.</source>
      <translation>Vraagt maatwerk.</translation>
    </message>
    <message>
      <source>Needs answers</source>
      <translation>Nog vragen</translation>
    </message>
    <message>
      <source>Net load on the wall above the level of the member</source>
      <translation>Nettobelasting op de wand boven de analysehoogte</translation>
    </message>
    <message>
      <source>Net pressure (kN/m²)</source>
      <translation>Netto druk (kN/m²)</translation>
    </message>
    <message>
      <source>Net pressure at the level of the member</source>
      <translation>Nettodruk op de analysehoogte</translation>
    </message>
    <message>
      <source>New entry or exit point</source>
      <translation>Nieuw intrede- of uittredepunt</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Verder</translation>
    </message>
    <message>
      <source>Next object</source>
      <translation>Volgend object</translation>
    </message>
    <message>
      <source>Next object that needs attention</source>
      <translation>Volgend object dat aandacht vraagt</translation>
    </message>
    <message>
      <source>No characteristic points tell its sides apart.</source>
      <translation>Er zijn geen karakteristieke punten die binnen en buiten onderscheiden.</translation>
    </message>
    <message>
      <source>No class</source>
      <translation>Geen klasse</translation>
    </message>
    <message>
      <source>No crest of the gates alone meets the requirement; see to the abutments or to the other inflow.</source>
      <translation>Met hogere keermiddelen alleen wordt de faalkanseis niet gehaald; kijk naar de landhoofden of de overige instroom.</translation>
    </message>
    <message>
      <source>No exit point belongs to this feature.</source>
      <translation>Bij dit object hoort geen uittredepunt.</translation>
    </message>
    <message>
      <source>No filter</source>
      <translation>Geen filter</translation>
    </message>
    <message>
      <source>No flood fills the storage.</source>
      <translation>Geen enkel hoogwater vult de komberging.</translation>
    </message>
    <message>
      <source>No formula exists for asphalt or grouted stone.</source>
      <translation>Voor asfalt en gepenetreerde steen bestaat geen formule.</translation>
    </message>
    <message>
      <source>No layer in SOILS reaches the surface; leave `top` empty for the highest one.</source>
      <translation>Geen laag in SOILS reikt tot het maaiveld; laat `top` leeg voor de bovenste.</translation>
    </message>
    <message>
      <source>No layer in SOILS shows firm sand under the dike, so {0:g} m of soft soil is assumed.</source>
      <translation>Geen laag in SOILS toont vast zand onder de dijk, dus is {0:g} m slappe grond aangenomen.</translation>
    </message>
    <message>
      <source>No layer is chosen for: {0}.</source>
      <translation>Er is geen laag gekozen voor: {0}.</translation>
    </message>
    <message>
      <source>No line in {0} has the head '{1}', so it would not count.</source>
      <translation>Geen lijn in {0} heeft de stijghoogte '{1}', dus die zou niet meetellen.</translation>
    </message>
    <message>
      <source>No load curve was found.</source>
      <translation>Er is geen frequentielijn gevonden.</translation>
    </message>
    <message>
      <source>No loads are computed, because pydra-core cannot be loaded ({0}). Run this again with the box ticked that downloads it, or see the manual for a computer without internet.</source>
      <translation>Er zijn geen belastingen berekend, omdat pydra-core niet kan worden geladen ({0}). Voer dit opnieuw uit met het vinkje aan dat het downloadt, of zie de handleiding voor een computer zonder internet.</translation>
    </message>
    <message>
      <source>No location could be computed. {0}: {1}</source>
      <translation>Geen enkele locatie kon worden berekend. {0}: {1}</translation>
    </message>
    <message>
      <source>No mechanism is left that it could harm.</source>
      <translation>Er blijft geen mechanisme over dat het nadelig kan beïnvloeden.</translation>
    </message>
    <message>
      <source>No model is named; {0} fits the path.</source>
      <translation>Er is geen model genoemd; {0} past bij de kwelweg.</translation>
    </message>
    <message>
      <source>No object in this report waits for an answer.</source>
      <translation>Geen enkel object in dit rapport wacht op een antwoord.</translation>
    </message>
    <message>
      <source>No own judgement</source>
      <translation>Geen eigen oordeel</translation>
    </message>
    <message>
      <source>No plane can slide: the ground is flat, or walls, zones and minimum sizes rule all out.</source>
      <translation>Geen glijvlak kan afschuiven: het terrein is vlak, of wanden, zones en minimale afmetingen sluiten alle uit.</translation>
    </message>
    <message>
      <source>No result belongs to any of the segments.</source>
      <translation>Geen enkel resultaat hoort bij een van de dijktrajecten.</translation>
    </message>
    <message>
      <source>No result has a probability, so there is no grade.</source>
      <translation>Geen enkel resultaat heeft een kans, dus er is geen categorie.</translation>
    </message>
    <message>
      <source>No results</source>
      <translation>Geen resultaten</translation>
    </message>
    <message>
      <source>No schematisation factor is given, so the subsoil must be on the safe side.</source>
      <translation>Er is geen schematiseringsfactor opgegeven, dus de ondergrond moet veilig zijn geschematiseerd.</translation>
    </message>
    <message>
      <source>No seepage length meets the requirement for piping; check the loads and the aquifer.</source>
      <translation>Geen enkele kwelweglengte voldoet aan de eis voor piping; controleer de belastingen en het watervoerend pakket.</translation>
    </message>
    <message>
      <source>No segment gets a verdict, since no result is tied to one.</source>
      <translation>Geen enkel dijktraject krijgt een oordeel, omdat geen resultaat aan een traject is gekoppeld.</translation>
    </message>
    <message>
      <source>No single change of an input makes it pass.</source>
      <translation>Met geen enkele losse wijziging van een invoer voldoet het.</translation>
    </message>
    <message>
      <source>No stone is given, so q_crit keeps your own value.</source>
      <translation>Er is geen steen opgegeven, dus q_crit houdt uw eigen waarde.</translation>
    </message>
    <message>
      <source>No verdict is given</source>
      <translation>Er wordt geen oordeel gegeven</translation>
    </message>
    <message>
      <source>No waves are given, so the load is the head alone.</source>
      <translation>Er zijn geen golven opgegeven, dus de belasting is alleen het verval.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Geen</translation>
    </message>
    <message>
      <source>None applies.</source>
      <translation>Geen is van toepassing.</translation>
    </message>
    <message>
      <source>Norm</source>
      <translation>Norm</translation>
    </message>
    <message>
      <source>Norm and loads</source>
      <translation>Norm en belastingen</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>Normaal</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Noord</translation>
    </message>
    <message>
      <source>Northeast</source>
      <translation>Noordoost</translation>
    </message>
    <message>
      <source>Northwest</source>
      <translation>Noordwest</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>Niet beoordeeld</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Niet gecontroleerd</translation>
    </message>
    <message>
      <source>Not checked against the inputs. {0}</source>
      <translation>Niet met de invoer vergeleken. {0}</translation>
    </message>
    <message>
      <source>Not computed here: {0}. Assess those as well, and then list them in cleared_for.</source>
      <translation>Hier niet berekend: {0}. Beoordeel die ook, en noem ze dan in cleared_for.</translation>
    </message>
    <message>
      <source>Not computed.</source>
      <translation>Niet berekend.</translation>
    </message>
    <message>
      <source>Not computed: {0}.</source>
      <translation>Niet berekend: {0}.</translation>
    </message>
    <message>
      <source>Not fully assessed</source>
      <translation>Niet volledig beoordeeld</translation>
    </message>
    <message>
      <source>Not relevant</source>
      <translation>Niet relevant</translation>
    </message>
    <message>
      <source>Not saved yet</source>
      <translation>Nog niet opgeslagen</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Niet gebruikt</translation>
    </message>
    <message>
      <source>Not used when the outside water is given.</source>
      <translation>Niet gebruikt als het buitenwater is opgegeven.</translation>
    </message>
    <message>
      <source>Note of the assembled segment {0}</source>
      <translation>Toelichting bij het geassembleerde dijktraject {0}</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Niets</translation>
    </message>
    <message>
      <source>Nothing in OUTSIDE lies clearly on one side of this dike line. Give it a wet_side.</source>
      <translation>Niets in OUTSIDE ligt duidelijk aan één kant van deze dijklijn. Geef de lijn een wet_side.</translation>
    </message>
    <message>
      <source>Nothing in {0} holds at this place.</source>
      <translation>Niets in {0} geldt op deze plaats.</translation>
    </message>
    <message>
      <source>Nothing in {0} lies within {1:g} m.</source>
      <translation>Niets in {0} ligt binnen {1:g} m.</translation>
    </message>
    <message>
      <source>Nothing shows the wet side of its section; give that section "Inner slope" as slide_side.</source>
      <translation>Uit niets blijkt de waterzijde van het dwarsprofiel; geef dat profiel "Binnentalud" als slide_side.</translation>
    </message>
    <message>
      <source>Nothing was calculated.</source>
      <translation>Er is niets berekend.</translation>
    </message>
    <message>
      <source>Number of flood gates or valves in each opening</source>
      <translation>Aantal hoogwaterkerende keermiddelen per opening</translation>
    </message>
    <message>
      <source>Number of identical flow openings</source>
      <translation>Aantal identieke doorstroomopeningen</translation>
    </message>
    <message>
      <source>Number of invalid results</source>
      <translation>Aantal ongeldige resultaten</translation>
    </message>
    <message>
      <source>Number of results</source>
      <translation>Aantal resultaten</translation>
    </message>
    <message>
      <source>Number of results approved without a probability</source>
      <translation>Aantal resultaten dat zonder kans is goedgekeurd</translation>
    </message>
    <message>
      <source>Number of results that are missing</source>
      <translation>Aantal ontbrekende resultaten</translation>
    </message>
    <message>
      <source>Number of results that fail their own requirement</source>
      <translation>Aantal resultaten dat niet aan de eigen faalkanseis voldoet</translation>
    </message>
    <message>
      <source>Number of structures that share the storage equally, this one included</source>
      <translation>Aantal kunstwerken dat de komberging gelijk deelt, dit kunstwerk meegeteld</translation>
    </message>
    <message>
      <source>Number of times that the structure is opened</source>
      <translation>Aantal keren dat het kunstwerk wordt geopend</translation>
    </message>
    <message>
      <source>Number of undecided results</source>
      <translation>Aantal onbesliste resultaten</translation>
    </message>
    <message>
      <source>Number of years</source>
      <translation>Aantal jaren</translation>
    </message>
    <message>
      <source>OR</source>
      <translation>OF</translation>
    </message>
    <message>
      <source>OUTSIDE lies on both sides of this dike line. Give only the outside water, or give wet_side.</source>
      <translation>OUTSIDE ligt aan beide kanten van deze dijklijn. Geef alleen het buitenwater, of geef wet_side.</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Object</translation>
    </message>
    <message>
      <source>Object with the highest probability</source>
      <translation>Object met de grootste faalkans</translation>
    </message>
    <message>
      <source>Objects</source>
      <translation>Objecten</translation>
    </message>
    <message>
      <source>Objects that need attention: {0}</source>
      <translation>Objecten die aandacht vragen: {0}</translation>
    </message>
    <message>
      <source>Of calculation '{0}' only the model factor is taken.</source>
      <translation>Van berekening '{0}' is alleen de modelfactor overgenomen.</translation>
    </message>
    <message>
      <source>Of the wave directions in the loads, the most head-on is taken.</source>
      <translation>Van de golfrichtingen in de belastingen is de meest loodrechte genomen.</translation>
    </message>
    <message>
      <source>Of {0} paths, {1} governs.</source>
      <translation>Van {0} kwelwegen is {1} maatgevend.</translation>
    </message>
    <message>
      <source>On a coast or a lake one storm brings both the level and the waves. Is wave_dependence really independent?</source>
      <translation>Aan de kust of op een meer brengt één storm zowel de waterstand als de golven. Is wave_dependence echt independent?</translation>
    </message>
    <message>
      <source>On piles</source>
      <translation>Op palen</translation>
    </message>
    <message>
      <source>On the coast, the mean level of the tide. For a table, by default its lowest level.</source>
      <translation>Aan de kust de middenstand van het getij. Bij een tabel standaard haar laagste waterstand.</translation>
    </message>
    <message>
      <source>On the design value of 7.10.6.1.</source>
      <translation>Op de rekenwaarde uit 7.10.6.1.</translation>
    </message>
    <message>
      <source>On the design value of 7.10.6.2.</source>
      <translation>Op de rekenwaarde uit 7.10.6.2.</translation>
    </message>
    <message>
      <source>On the nominal value.</source>
      <translation>Op de nominale waarde.</translation>
    </message>
    <message>
      <source>On the representative value.</source>
      <translation>Op de representatieve waarde.</translation>
    </message>
    <message>
      <source>On the representative value; combine as in NEN-EN 1990 and its national annex.</source>
      <translation>Op de representatieve waarde; combineer volgens NEN-EN 1990 en de nationale bijlage.</translation>
    </message>
    <message>
      <source>On the representative value; combined with psi = 0.2.</source>
      <translation>Op de representatieve waarde; in combinatie met psi = 0,2.</translation>
    </message>
    <message>
      <source>One of the {0:g} openings stands open; for more, give their `width` or flow_area together.</source>
      <translation>Eén van de {0:g} openingen staat open; geef voor meer openingen hun gezamenlijke `width` of flow_area.</translation>
    </message>
    <message>
      <source>Only for lines whose characteristic points do not show which end is outside.</source>
      <translation>Alleen voor profielen waarvan de karakteristieke punten niet aangeven welk uiteinde buiten ligt.</translation>
    </message>
    <message>
      <source>Only paths that hold this text</source>
      <translation>Alleen paden die deze tekst bevatten</translation>
    </message>
    <message>
      <source>Only the first {0} features are plotted.</source>
      <translation>Alleen de eerste {0} objecten krijgen een grafiek.</translation>
    </message>
    <message>
      <source>Only the locations nearest to</source>
      <translation>Alleen de locaties die het dichtst liggen bij</translation>
    </message>
    <message>
      <source>Only the worst {0} of the {1} objects have a page.</source>
      <translation>Alleen de slechtste {0} van de {1} objecten hebben een eigen pagina.</translation>
    </message>
    <message>
      <source>Only these mechanisms are counted: {0}.</source>
      <translation>Alleen deze mechanismen tellen mee: {0}.</translation>
    </message>
    <message>
      <source>Only {0:.1f} m of the foreland counts, since it leaks, or a ditch or the river may cut its cover.</source>
      <translation>Slechts {0:.1f} m van het voorland telt mee, omdat het lekt of omdat een sloot of de rivier de deklaag kan doorsnijden.</translation>
    </message>
    <message>
      <source>Open a copy in the modeler</source>
      <translation>Een kopie openen in Modelontwerper</translation>
    </message>
    <message>
      <source>Open questions</source>
      <translation>Openstaande vragen</translation>
    </message>
    <message>
      <source>Open questions, for a site visit</source>
      <translation>Open vragen, voor een veldbezoek</translation>
    </message>
    <message>
      <source>Open results leave the verdict undecided.</source>
      <translation>Door openstaande resultaten is er nog geen oordeel.</translation>
    </message>
    <message>
      <source>Open the example</source>
      <translation>Voorbeeld openen</translation>
    </message>
    <message>
      <source>Open the example, assessed</source>
      <translation>Voorbeeld openen, beoordeeld</translation>
    </message>
    <message>
      <source>Open the tutorial's data</source>
      <translation>Oefengegevens openen</translation>
    </message>
    <message>
      <source>Optional layer</source>
      <translation>Optionele laag</translation>
    </message>
    <message>
      <source>Or a folder of them</source>
      <translation>Of een map met zulke bestanden</translation>
    </message>
    <message>
      <source>Or a folder with load files</source>
      <translation>Of een map met belastingbestanden</translation>
    </message>
    <message>
      <source>Or choose a layer for SEGMENTS.</source>
      <translation>Of kies een laag bij SEGMENTS.</translation>
    </message>
    <message>
      <source>Or choose other loads, or another year</source>
      <translation>Of kies andere belastingen, of een ander zichtjaar</translation>
    </message>
    <message>
      <source>Or give `permeability`, aquifer_thickness and cover_permeability.</source>
      <translation>Of geef `permeability`, aquifer_thickness en cover_permeability.</translation>
    </message>
    <message>
      <source>Or give inner_level and bed_level.</source>
      <translation>Of geef inner_level en bed_level.</translation>
    </message>
    <message>
      <source>Or give {0}.</source>
      <translation>Of geef {0}.</translation>
    </message>
    <message>
      <source>Orientation from the map</source>
      <translation>Oriëntatie uit de kaart</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Overig</translation>
    </message>
    <message>
      <source>Other facts</source>
      <translation>Overige gegevens</translation>
    </message>
    <message>
      <source>Other inflow already fills the storage.</source>
      <translation>Andere instroom vult de komberging al.</translation>
    </message>
    <message>
      <source>Other objects in the layer</source>
      <translation>Andere objecten in de laag</translation>
    </message>
    <message>
      <source>Other parameters of the algorithm</source>
      <translation>Overige parameters van het algoritme</translation>
    </message>
    <message>
      <source>Other path</source>
      <translation>Andere kwelweg</translation>
    </message>
    <message>
      <source>Other structures fill its basin, which critical_level may leave out. Give the inflow_model and the sizes of all.</source>
      <translation>Andere kunstwerken vullen dezelfde kom, en critical_level houdt daar misschien geen rekening mee. Geef van alle het inflow_model en de afmetingen op.</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Verouderd</translation>
    </message>
    <message>
      <source>Out of date, although its own inputs are the same. Changed may be: {0}.</source>
      <translation>Verouderd, al is de eigen invoer gelijk. Mogelijk gewijzigd: {0}.</translation>
    </message>
    <message>
      <source>Out of date. Changed: {0}.</source>
      <translation>Verouderd. Gewijzigd: {0}.</translation>
    </message>
    <message>
      <source>Out of date: it no longer follows from the inputs.</source>
      <translation>Verouderd: het volgt niet meer uit de invoer.</translation>
    </message>
    <message>
      <source>Outer gate, chamber drained</source>
      <translation>Buitendeur, kolk drooggezet</translation>
    </message>
    <message>
      <source>Outer gate, high water outside</source>
      <translation>Buitendeur, hoog buitenwater</translation>
    </message>
    <message>
      <source>Outer gate, low water outside</source>
      <translation>Buitendeur, laag buitenwater</translation>
    </message>
    <message>
      <source>Outer slope</source>
      <translation>Buitentalud</translation>
    </message>
    <message>
      <source>Outer slope stability</source>
      <translation>Macrostabiliteit buitenwaarts</translation>
    </message>
    <message>
      <source>Outlet sluice</source>
      <translation>Uitwateringssluis</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Buiten</translation>
    </message>
    <message>
      <source>Outside level</source>
      <translation>Buitenwaterstand</translation>
    </message>
    <message>
      <source>Outside level (m+NAP)</source>
      <translation>Buitenwaterstand (m+NAP)</translation>
    </message>
    <message>
      <source>Outside level at the norm</source>
      <translation>Buitenwaterstand bij de norm</translation>
    </message>
    <message>
      <source>Outside level at which the factors hold</source>
      <translation>Buitenwaterstand waarbij de factoren gelden</translation>
    </message>
    <message>
      <source>Outside level before and after the flood</source>
      <translation>Buitenwaterstand voor en na het hoogwater</translation>
    </message>
    <message>
      <source>Outside level in the most likely failure</source>
      <translation>Buitenwaterstand in het ontwerppunt</translation>
    </message>
    <message>
      <source>Outside level of known return period</source>
      <translation>Buitenwaterstand met bekende terugkeertijd</translation>
    </message>
    <message>
      <source>Outside level that adds most</source>
      <translation>Buitenwaterstand die het meest bijdraagt</translation>
    </message>
    <message>
      <source>Outside level that floods the hinterland when open</source>
      <translation>Buitenwaterstand waarbij het achterland overstroomt als het kunstwerk openstaat</translation>
    </message>
    <message>
      <source>Outside water</source>
      <translation>Buitenwater</translation>
    </message>
    <message>
      <source>Outside water (sketch)</source>
      <translation>Buitenwater (schets)</translation>
    </message>
    <message>
      <source>Outside water level</source>
      <translation>Buitenwaterstand</translation>
    </message>
    <message>
      <source>Outside {0:+.2f} m</source>
      <translation>Buiten {0:+.2f} m</translation>
    </message>
    <message>
      <source>Overconsolidation ratio</source>
      <translation>Overconsolidatieratio</translation>
    </message>
    <message>
      <source>Overload in a flood</source>
      <translation>Overbelasting bij hoogwater</translation>
    </message>
    <message>
      <source>Overtopping</source>
      <translation>Overslag</translation>
    </message>
    <message>
      <source>Overtopping limit after its collapse</source>
      <translation>Kritiek overslagdebiet na instorten</translation>
    </message>
    <message>
      <source>Overtopping limit while it stands</source>
      <translation>Kritiek overslagdebiet zolang het staat</translation>
    </message>
    <message>
      <source>Own fields</source>
      <translation>Eigen velden</translation>
    </message>
    <message>
      <source>Own judgement</source>
      <translation>Eigen oordeel</translation>
    </message>
    <message>
      <source>Own weight of the upper floors</source>
      <translation>Eigen gewicht van de verdiepingen</translation>
    </message>
    <message>
      <source>P1: independent sections</source>
      <translation>P1: onafhankelijke vakken</translation>
    </message>
    <message>
      <source>P1: independent sections. P2: length_effect times the worst cross-section.</source>
      <translation>P1: onafhankelijke vakken. P2: length_effect maal de slechtste doorsnede.</translation>
    </message>
    <message>
      <source>P2: worst cross-section</source>
      <translation>P2: slechtste doorsnede</translation>
    </message>
    <message>
      <source>PARAMETERS must be a file that ends in .csv.</source>
      <translation>PARAMETERS moet een bestand zijn dat eindigt op .csv.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Parameter file (CSV)</source>
      <translation>Parameterbestand (CSV)</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameters</translation>
    </message>
    <message>
      <source>Parameters of the fits</source>
      <translation>Parameters van de fits</translation>
    </message>
    <message>
      <source>Partial assembly: the grade may change with the open results.</source>
      <translation>Tussentijdse assemblage: de categorie kan door de openstaande resultaten veranderen.</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Voldoet</translation>
    </message>
    <message>
      <source>Passive circle</source>
      <translation>Passieve cirkel</translation>
    </message>
    <message>
      <source>Past the end of `phreatic`, low ground and ditches are taken to be dry; give polder_level.</source>
      <translation>Voorbij het eind van `phreatic` gelden laagten en sloten als droog; geef polder_level.</translation>
    </message>
    <message>
      <source>Path {0}: {1}</source>
      <translation>Kwelweg {0}: {1}</translation>
    </message>
    <message>
      <source>Peak of the inside level</source>
      <translation>Top van de binnenwaterstand</translation>
    </message>
    <message>
      <source>Peak of the outside level</source>
      <translation>Top van de buitenwaterstand</translation>
    </message>
    <message>
      <source>Permanent</source>
      <translation>Permanent</translation>
    </message>
    <message>
      <source>Permanent loads, in kN/m²</source>
      <translation>Permanente belastingen, in kN/m²</translation>
    </message>
    <message>
      <source>Permeability of the sand</source>
      <translation>Doorlatendheid van het zand</translation>
    </message>
    <message>
      <source>Phreatic line</source>
      <translation>Freatische lijn</translation>
    </message>
    <message>
      <source>Phreatic line on an ordinary day</source>
      <translation>Freatische lijn onder dagelijkse omstandigheden</translation>
    </message>
    <message>
      <source>Pilarczyk</source>
      <translation>Pilarczyk</translation>
    </message>
    <message>
      <source>Piles</source>
      <translation>Palen</translation>
    </message>
    <message>
      <source>Piles resist sliding</source>
      <translation>Palen werken afschuiven tegen</translation>
    </message>
    <message>
      <source>Piles that may not be watertight go through the assessment profile.</source>
      <translation>Palen die mogelijk niet waterdicht aansluiten doorsnijden het beoordelingsprofiel.</translation>
    </message>
    <message>
      <source>Piping</source>
      <translation>Piping</translation>
    </message>
    <message>
      <source>Piping at structures</source>
      <translation>Piping bij kunstwerken</translation>
    </message>
    <message>
      <source>Piping screening (L/H rule)</source>
      <translation>Pipingscreening (L/H-regel)</translation>
    </message>
    <message>
      <source>Piping under a dike</source>
      <translation>Piping onder een dijk</translation>
    </message>
    <message>
      <source>Pitched stone</source>
      <translation>Steenzetting</translation>
    </message>
    <message>
      <source>Place of the inner edge of the crest</source>
      <translation>Plaats van de binnenkruinlijn</translation>
    </message>
    <message>
      <source>Place of the inner toe</source>
      <translation>Plaats van de binnenteen</translation>
    </message>
    <message>
      <source>Place of the outer edge of the crest</source>
      <translation>Plaats van de buitenkruinlijn</translation>
    </message>
    <message>
      <source>Place of the outer toe</source>
      <translation>Plaats van de buitenteen</translation>
    </message>
    <message>
      <source>Place of the wall on the land side, along the section</source>
      <translation>Plaats van de wand aan de landzijde, langs het dwarsprofiel</translation>
    </message>
    <message>
      <source>Place of the wall on the water side, along the section</source>
      <translation>Plaats van de wand aan de waterzijde, langs het dwarsprofiel</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Grafieken</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punten</translation>
    </message>
    <message>
      <source>Points of the structures</source>
      <translation>Punten van de kunstwerken</translation>
    </message>
    <message>
      <source>Points, stretches of dike or areas, whose id is the 'section' of their layers in SOILS. Several at one place are subsoil scenarios. Their other fields are copied.</source>
      <translation>Punten, dijkvakken of vlakken, met als id de 'section' van hun lagen in SOILS. Meerdere op één plaats zijn ondergrondscenario's. Hun overige velden worden overgenomen.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Vlakken</translation>
    </message>
    <message>
      <source>Polygons of the basins</source>
      <translation>Vlakken van de kommen</translation>
    </message>
    <message>
      <source>Polygons of the outside water</source>
      <translation>Vlakken van het buitenwater</translation>
    </message>
    <message>
      <source>Polygons whose field 'zone' is Foreland, Outer slope, Crest, Inner slope, Hinterland or Assessment profile.</source>
      <translation>Vlakken waarvan het veld 'zone' Voorland, Buitentalud, Kruin, Binnentalud, Achterland of Beoordelingsprofiel is.</translation>
    </message>
    <message>
      <source>Polygons, lines or points on the wet side, such as the river or the load locations.</source>
      <translation>Vlakken, lijnen of punten aan de waterzijde, zoals de rivier of de belastinglocaties.</translation>
    </message>
    <message>
      <source>Position; for a lognormal the mean of the logarithm</source>
      <translation>Ligging; bij een lognormale verdeling het gemiddelde van de logaritme</translation>
    </message>
    <message>
      <source>Possible measures</source>
      <translation>Mogelijke maatregelen</translation>
    </message>
    <message>
      <source>Pre-overburden pressure</source>
      <translation>Voorbelasting (POP)</translation>
    </message>
    <message>
      <source>Prepare my own layer</source>
      <translation>Mijn eigen laag voorbereiden</translation>
    </message>
    <message>
      <source>Prepared layer</source>
      <translation>Voorbereide laag</translation>
    </message>
    <message>
      <source>Pressure at the foot</source>
      <translation>Druk aan de voet</translation>
    </message>
    <message>
      <source>Previous object</source>
      <translation>Vorig object</translation>
    </message>
    <message>
      <source>Previous object that needs attention</source>
      <translation>Vorig object dat aandacht vraagt</translation>
    </message>
    <message>
      <source>Probability in this subsoil scenario alone</source>
      <translation>Kans in alleen dit ondergrondscenario</translation>
    </message>
    <message>
      <source>Probability of a collapse that no flood causes</source>
      <translation>Kans op instorten door een andere oorzaak dan hoogwater</translation>
    </message>
    <message>
      <source>Probability of collapse</source>
      <translation>Kans op bezwijken</translation>
    </message>
    <message>
      <source>Probability of collapse or lost stability in a flood</source>
      <translation>Kans op bezwijken of instabiliteit bij hoogwater</translation>
    </message>
    <message>
      <source>Probability of collapse: at the given groundwater, or per year if that follows the floods</source>
      <translation>Kans op instorten: bij het opgegeven grondwater, of per jaar als dat het hoogwater volgt</translation>
    </message>
    <message>
      <source>Probability of flooding by a ship collision</source>
      <translation>Kans op overstroming door aanvaring</translation>
    </message>
    <message>
      <source>Probability that the inner slope slides, without the building</source>
      <translation>Kans dat het binnentalud afschuift, zonder het gebouw</translation>
    </message>
    <message>
      <source>Probability that the year's flood finds it collapsed</source>
      <translation>Kans dat het is ingestort bij het hoogwater van het jaar</translation>
    </message>
    <message>
      <source>Publication</source>
      <translation>Publicatie</translation>
    </message>
    <message>
      <source>Pumping station</source>
      <translation>Gemaal</translation>
    </message>
    <message>
      <source>Purpose</source>
      <translation>Doel</translation>
    </message>
    <message>
      <source>Puts the outputs of several mechanisms for the same features into one layer, drawn by its worst verdict.

Each layer must come from the same input and selection. In a model, mechanisms that run side by side each count their length effect over the whole input layer, which a chain would lose after its first step.</source>
      <translation>Zet de uitvoer van meerdere mechanismen voor dezelfde objecten in één laag, getoond naar het slechtste oordeel.

Elke laag moet van dezelfde invoer en selectie komen. In een model tellen mechanismen die naast elkaar lopen elk hun lengte-effect over de hele invoerlaag; in een keten gaat dat na de eerste stap verloren.</translation>
    </message>
    <message>
      <source>QGIS was too busy to add the fields. The layer is unchanged.</source>
      <translation>QGIS had het te druk om de velden toe te voegen. De laag is ongewijzigd.</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>Kwadratisch</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Vraag</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Vragen</translation>
    </message>
    <message>
      <source>Questions: {0}, the most decisive first. They are in {1}.</source>
      <translation>Vragen: {0}, de meest bepalende eerst. Ze staan in {1}.</translation>
    </message>
    <message>
      <source>RD x (km)</source>
      <translation>RD x (km)</translation>
    </message>
    <message>
      <source>RD y (km)</source>
      <translation>RD y (km)</translation>
    </message>
    <message>
      <source>Radius of the weakest circle</source>
      <translation>Straal van de maatgevende cirkel</translation>
    </message>
    <message>
      <source>Rating of that share alone</source>
      <translation>Waardering van alleen dat aandeel</translation>
    </message>
    <message>
      <source>Ratio that the rule requires</source>
      <translation>Verhouding die de regel vereist</translation>
    </message>
    <message>
      <source>Reach of the waves above still water</source>
      <translation>Bereik van de golven boven de stilwaterlijn</translation>
    </message>
    <message>
      <source>Read answers...</source>
      <translation>Antwoorden inlezen...</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Gelezen als</translation>
    </message>
    <message>
      <source>Read from figure 37 of the guide. By default it is interpolated.</source>
      <translation>Af te lezen uit figuur 37 van de Werkwijzer. Standaard geïnterpoleerd.</translation>
    </message>
    <message>
      <source>Reading the answers</source>
      <translation>De antwoorden worden ingelezen</translation>
    </message>
    <message>
      <source>Reads</source>
      <translation>Leest</translation>
    </message>
    <message>
      <source>Reads cross-sections and their soil layers from .stix files, as input for slope stability.

Each scenario gives one cross-section: the geometry, soils, states, water, uniform loads and forbidden lines of its last stage, with the method, the limits and the result of its calculation. What cannot be computed is named in the field unsupported and in the log, and such a section gets no verdict.</source>
      <translation>Leest dwarsprofielen en hun grondlagen uit .stix-bestanden, als invoer voor macrostabiliteit.

Elk scenario geeft één dwarsprofiel: de geometrie, grondsoorten, toestanden, het water, de gelijkmatige belastingen en verboden lijnen van de laatste fase, met de methode, de grenzen en het resultaat van de berekening. Wat niet kan worden berekend, staat in het veld unsupported en in het log, en zo'n profiel krijgt geen oordeel.</translation>
    </message>
    <message>
      <source>Reads cross-sections from a file of surface lines, as input for slope stability.

Below the header LOCATIONID;X1;Y1;Z1;... each row holds a name and points in RD. The characteristic points in the .krp.csv beside it give the toes and the crest, and tell which end is outside. A row that cannot be read comes out invalid, with the reason in its note.</source>
      <translation>Leest dwarsprofielen uit een bestand met profielschematisaties, als invoer voor macrostabiliteit.

Onder de kop LOCATIONID;X1;Y1;Z1;... bevat elke regel een naam en punten in RD. De karakteristieke punten in het .krp.csv ernaast geven de tenen en de kruin, en bepalen welk uiteinde buiten ligt. Een onleesbare regel wordt ongeldig, met de reden in de toelichting.</translation>
    </message>
    <message>
      <source>Reads the ground along lines across a dike from an elevation raster, as input for slope stability.

The raster holds ground levels in m+NAP. Draw each line from outside to inside, or give a layer that lies on the outside, and the lines are turned as needed. A line with a wide gap in the raster is invalid, since the gap may hide a ditch.</source>
      <translation>Leest het maaiveld langs lijnen dwars op een dijk uit een hoogteraster, als invoer voor macrostabiliteit.

Het raster bevat maaiveldhoogten in m+NAP. Teken elke lijn van buiten naar binnen, of geef een laag op die buitendijks ligt; de lijnen worden dan zo nodig omgedraaid. Een lijn met een breed gat in het raster is ongeldig, want in het gat kan een sloot liggen.</translation>
    </message>
    <message>
      <source>Ready</source>
      <translation>Gereed</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Onderbouwing</translation>
    </message>
    <message>
      <source>Reasons, assumptions and warnings</source>
      <translation>Redenen, aannames en waarschuwingen</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Vastleggen</translation>
    </message>
    <message>
      <source>Recovery fails</source>
      <translation>Het herstel faalt</translation>
    </message>
    <message>
      <source>Rectangular</source>
      <translation>Rechthoekig</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Naslag</translation>
    </message>
    <message>
      <source>Relative density of the stone under water</source>
      <translation>Relatieve dichtheid van de steen onder water</translation>
    </message>
    <message>
      <source>Relative to the dike beside it: 0.3 is 30% more, and -0.1 is 10% less.</source>
      <translation>Ten opzichte van de aangrenzende dijk: 0,3 is 30% meer, en -0,1 is 10% minder.</translation>
    </message>
    <message>
      <source>Reliability index</source>
      <translation>Betrouwbaarheidsindex</translation>
    </message>
    <message>
      <source>Reliability index at an outside level of {0:+.2f} m</source>
      <translation>Betrouwbaarheidsindex bij een buitenwaterstand van {0:+.2f} m</translation>
    </message>
    <message>
      <source>Reliability index by the factors of safety</source>
      <translation>Betrouwbaarheidsindex volgens de veiligheidsfactoren</translation>
    </message>
    <message>
      <source>Reliability index of the section or structure</source>
      <translation>Betrouwbaarheidsindex van het vak of kunstwerk</translation>
    </message>
    <message>
      <source>Remove the filter</source>
      <translation>Filter verwijderen</translation>
    </message>
    <message>
      <source>Replace it</source>
      <translation>Vervangen</translation>
    </message>
    <message>
      <source>Replaces inner_level in the load on the wall.</source>
      <translation>Vervangt inner_level in de belasting op de wand.</translation>
    </message>
    <message>
      <source>Replaces the inflow model, storage and bed protection, as for a basin that follows the outside level.</source>
      <translation>Vervangt het instroommodel, de komberging en de bodembescherming, zoals bij een kom die de buitenwaterstand volgt.</translation>
    </message>
    <message>
      <source>Replaces the levels, waves and loads.</source>
      <translation>Vervangt de waterstanden, golven en belastingen.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Required probability</source>
      <translation>Faalkanseis</translation>
    </message>
    <message>
      <source>Required probability for closure, per structure</source>
      <translation>Faalkanseis voor betrouwbaarheid sluiting, per kunstwerk</translation>
    </message>
    <message>
      <source>Required probability for dike piping, per cross-section</source>
      <translation>Faalkanseis voor piping bij dijken, per doorsnede</translation>
    </message>
    <message>
      <source>Required probability for height, per structure</source>
      <translation>Faalkanseis voor hoogte, per kunstwerk</translation>
    </message>
    <message>
      <source>Required probability for piping, per structure</source>
      <translation>Faalkanseis voor piping, per kunstwerk</translation>
    </message>
    <message>
      <source>Required probability for strength, per structure</source>
      <translation>Faalkanseis voor sterkte, per kunstwerk</translation>
    </message>
    <message>
      <source>Required probability for the inner slope, per cross-section</source>
      <translation>Faalkanseis voor het binnentalud, per doorsnede</translation>
    </message>
    <message>
      <source>Required reliability index of a cross-section</source>
      <translation>Vereiste betrouwbaarheidsindex van een doorsnede</translation>
    </message>
    <message>
      <source>Requirement</source>
      <translation>Faalkanseis</translation>
    </message>
    <message>
      <source>Requirements per mechanism</source>
      <translation>Faalkanseisen per mechanisme</translation>
    </message>
    <message>
      <source>Residual profile</source>
      <translation>Restprofiel</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultaat</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultaten</translation>
    </message>
    <message>
      <source>Results left out because their segment is not in the segment layer: {0} ({1}).</source>
      <translation>Resultaten die zijn weggelaten omdat hun dijktraject niet in de trajectenlaag staat: {0} ({1}).</translation>
    </message>
    <message>
      <source>Results of other programs</source>
      <translation>Resultaten van andere programma's</translation>
    </message>
    <message>
      <source>Results of other programs (made up)</source>
      <translation>Resultaten van andere programma's (verzonnen)</translation>
    </message>
    <message>
      <source>Results per path</source>
      <translation>Resultaten per kwelweg</translation>
    </message>
    <message>
      <source>Results that are out of date are not counted.</source>
      <translation>Verouderde resultaten tellen niet mee.</translation>
    </message>
    <message>
      <source>Results that are out of date, by other inputs or by an earlier release: {0}.</source>
      <translation>Resultaten die verouderd zijn, door andere invoer of door een eerdere versie: {0}.</translation>
    </message>
    <message>
      <source>Results that could not be checked against their inputs: {0}.</source>
      <translation>Resultaten die niet met hun invoer konden worden vergeleken: {0}.</translation>
    </message>
    <message>
      <source>Return period</source>
      <translation>Terugkeertijd</translation>
    </message>
    <message>
      <source>Return period (years)</source>
      <translation>Terugkeertijd (jaar)</translation>
    </message>
    <message>
      <source>Return period at which the model takes over (years)</source>
      <translation>Terugkeertijd waarbij het model het overneemt (jaar)</translation>
    </message>
    <message>
      <source>Return period of the known outside level</source>
      <translation>Terugkeertijd van de bekende buitenwaterstand</translation>
    </message>
    <message>
      <source>Revetment</source>
      <translation>Bekleding</translation>
    </message>
    <message>
      <source>Review panel</source>
      <translation>Controlepaneel</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>Rechts</translation>
    </message>
    <message>
      <source>Right of the line as it is drawn</source>
      <translation>Rechts in de tekenrichting van de lijn</translation>
    </message>
    <message>
      <source>Riprap</source>
      <translation>Breuksteen</translation>
    </message>
    <message>
      <source>Riskeer asks for these too, which some structures lack: {0}.</source>
      <translation>Riskeer vraagt ook deze gegevens, die bij sommige kunstwerken ontbreken: {0}.</translation>
    </message>
    <message>
      <source>Riskeer has no key for these, so only an import here reads them: {0}.</source>
      <translation>Riskeer heeft hiervoor geen sleutel, dus alleen een import hier leest ze: {0}.</translation>
    </message>
    <message>
      <source>Riskeer keeps separate values for each mechanism.</source>
      <translation>Riskeer houdt per faalmechanisme aparte waarden bij.</translation>
    </message>
    <message>
      <source>Riskeer needs a point for each structure, and these have none: {0}.</source>
      <translation>Riskeer heeft voor elk kunstwerk een punt nodig, en deze hebben er geen: {0}.</translation>
    </message>
    <message>
      <source>Riskeer takes no p_open above 1: {0}.</source>
      <translation>Riskeer accepteert geen p_open boven 1: {0}.</translation>
    </message>
    <message>
      <source>River</source>
      <translation>Rivier</translation>
    </message>
    <message>
      <source>Round</source>
      <translation>Rond</translation>
    </message>
    <message>
      <source>Routed as closed, over its crest.</source>
      <translation>Doorgerekend als gesloten, over de kruin.</translation>
    </message>
    <message>
      <source>Routing took too long to give a probability.</source>
      <translation>Het doorrekenen van de kom duurde te lang om een faalkans te geven.</translation>
    </message>
    <message>
      <source>Routing took too long to give the required crest.</source>
      <translation>Het doorrekenen van de kom duurde te lang om de benodigde kruinhoogte te geven.</translation>
    </message>
    <message>
      <source>Row {0} of the course of the flood: {1}</source>
      <translation>Rij {0} van het verloop van het hoogwater: {1}</translation>
    </message>
    <message>
      <source>Rows of piles</source>
      <translation>Palenrijen</translation>
    </message>
    <message>
      <source>Rows with one id are combined by their weights, which must add up to 1.</source>
      <translation>Rijen met hetzelfde id worden gecombineerd naar hun kansen, die samen 1 moeten zijn.</translation>
    </message>
    <message>
      <source>Rows with the same group are one soil, and their strengths vary together</source>
      <translation>Rijen met dezelfde groep zijn één grondsoort, en hun sterkten variëren samen</translation>
    </message>
    <message>
      <source>Rows without a level, which are left out: {0}.</source>
      <translation>Rijen zonder waterstand, die zijn weggelaten: {0}.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Run in a terminal: {0}</source>
      <translation>Voer in een terminal uit: {0}</translation>
    </message>
    <message>
      <source>S = outside - inside + waves</source>
      <translation>S = buiten - binnen + golven</translation>
    </message>
    <message>
      <source>SECTIONS is not given.</source>
      <translation>SECTIONS is niet opgegeven.</translation>
    </message>
    <message>
      <source>SETTINGS: {0} does not take {1} = '{2}'.</source>
      <translation>SETTINGS: {0} accepteert {1} = '{2}' niet.</translation>
    </message>
    <message>
      <source>SHANSEP below the phreatic line</source>
      <translation>SHANSEP onder de freatische lijn</translation>
    </message>
    <message>
      <source>Safety factor with the schematisation factor</source>
      <translation>Veiligheidsfactor met de schematiseringsfactor</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>Zand</translation>
    </message>
    <message>
      <source>Sand or dirt can block the gate</source>
      <translation>Zand of vuil kan het keermiddel blokkeren</translation>
    </message>
    <message>
      <source>Saturated unit weight of the cover layer</source>
      <translation>Verzadigd volumegewicht van de deklaag</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Opslaan</translation>
    </message>
    <message>
      <source>Scale; for a lognormal the standard deviation of the logarithm</source>
      <translation>Schaal; bij een lognormale verdeling de standaardafwijking van de logaritme</translation>
    </message>
    <message>
      <source>Scenario {0}</source>
      <translation>Scenario {0}</translation>
    </message>
    <message>
      <source>Scenarios with a weight of {0:.2g} are missing or have no probability.</source>
      <translation>Scenario's met een gewicht van {0:.2g} ontbreken of hebben geen kans.</translation>
    </message>
    <message>
      <source>Schematisation factor, for Sellmeijer</source>
      <translation>Schematiseringsfactor, voor Sellmeijer</translation>
    </message>
    <message>
      <source>Score of the closing procedure for mobilisation</source>
      <translation>Score van het sluitproces voor mobilisatie</translation>
    </message>
    <message>
      <source>Score of the closing procedure for operation</source>
      <translation>Score van het sluitproces voor bediening</translation>
    </message>
    <message>
      <source>Score of the closing procedure for technical failure</source>
      <translation>Score van het sluitproces voor technisch falen</translation>
    </message>
    <message>
      <source>Score of the closing procedure for the alarm</source>
      <translation>Score van het sluitproces voor alarmering</translation>
    </message>
    <message>
      <source>Screened dike sections</source>
      <translation>Getoetste dijkvakken</translation>
    </message>
    <message>
      <source>Screens dike sections for piping, judges the slopes of cross-sections, and assesses the buildings.

Any layer may be left out; its output is then empty. One layer may serve as both dike sections and cross-sections. A mechanism whose fields a layer lacks comes out invalid, and the others go on.</source>
      <translation>Toetst dijkvakken eenvoudig op piping, beoordeelt de macrostabiliteit van dwarsprofielen en beoordeelt de bebouwing.

Elke laag mag wegblijven; de uitvoer ervan is dan leeg. Eén laag kan zowel de dijkvakken als de dwarsprofielen leveren. Een mechanisme waarvoor een laag geen velden heeft wordt ongeldig; de andere gaan door.</translation>
    </message>
    <message>
      <source>Sea level rise (m)</source>
      <translation>Zeespiegelstijging (m)</translation>
    </message>
    <message>
      <source>Search for changes that make objects pass</source>
      <translation>Zoek wijzigingen waarmee objecten voldoen</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Zoeken…</translation>
    </message>
    <message>
      <source>Second column of a two-column file</source>
      <translation>Tweede kolom van een bestand met twee kolommen</translation>
    </message>
    <message>
      <source>Section {0} can govern it too, and the screening does not approve it there.</source>
      <translation>Dwarsprofiel {0} kan ook maatgevend zijn, en daar keurt de eenvoudige toets het gebouw niet goed.</translation>
    </message>
    <message>
      <source>Section {0} cannot be computed: {1}</source>
      <translation>Dwarsprofiel {0} kan niet worden doorgerekend: {1}</translation>
    </message>
    <message>
      <source>Section {0} cannot be used: {1}</source>
      <translation>Dwarsprofiel {0} is onbruikbaar: {1}</translation>
    </message>
    <message>
      <source>Section {0} has no line; expected one, or x_outer and x_inner.</source>
      <translation>Dwarsprofiel {0} heeft geen lijn; verwacht is een lijn, of x_outer en x_inner.</translation>
    </message>
    <message>
      <source>Section {0} lies too far away to compute the building in; draw one through it.</source>
      <translation>Dwarsprofiel {0} ligt te ver weg om het gebouw in door te rekenen; teken er een door het gebouw.</translation>
    </message>
    <message>
      <source>Section {0}, {1}.</source>
      <translation>Dwarsprofiel {0}, {1}.</translation>
    </message>
    <message>
      <source>See 7.10.4.3 of the guide.</source>
      <translation>Zie 7.10.4.3 van de Werkwijzer.</translation>
    </message>
    <message>
      <source>Seepage and subsoil</source>
      <translation>Kwel en ondergrond</translation>
    </message>
    <message>
      <source>Seepage length</source>
      <translation>Kwelweglengte</translation>
    </message>
    <message>
      <source>Seepage length behind the inner toe</source>
      <translation>Kwelweglengte achter de binnenteen</translation>
    </message>
    <message>
      <source>Seepage length by way of the building</source>
      <translation>Kwelweglengte via het gebouw</translation>
    </message>
    <message>
      <source>Seepage length from the map</source>
      <translation>Kwelweglengte uit de kaart</translation>
    </message>
    <message>
      <source>Seepage length over head</source>
      <translation>Kwelweglengte gedeeld door verval</translation>
    </message>
    <message>
      <source>Seepage length that the profile keeps free</source>
      <translation>Kwelweglengte die het profiel vrijhoudt</translation>
    </message>
    <message>
      <source>Seepage length that was used</source>
      <translation>Gebruikte kwelweglengte</translation>
    </message>
    <message>
      <source>Seepage length that would suffice</source>
      <translation>Benodigde kwelweglengte</translation>
    </message>
    <message>
      <source>Seepage paths</source>
      <translation>Kwelwegen</translation>
    </message>
    <message>
      <source>Seepage paths (sketch)</source>
      <translation>Kwelwegen (schets)</translation>
    </message>
    <message>
      <source>Segment '{0}' is not in SEGMENTS.</source>
      <translation>Dijktraject '{0}' staat niet in SEGMENTS.</translation>
    </message>
    <message>
      <source>Segment {0}</source>
      <translation>Dijktraject {0}</translation>
    </message>
    <message>
      <source>Segment {0} has none.</source>
      <translation>Dijktraject {0} heeft er geen.</translation>
    </message>
    <message>
      <source>Segment {0}, {1}.</source>
      <translation>Dijktraject {0}, {1}.</translation>
    </message>
    <message>
      <source>Segment {0}: {1}</source>
      <translation>Dijktraject {0}: {1}</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Dijktrajecten</translation>
    </message>
    <message>
      <source>Segments or structures</source>
      <translation>Dijktrajecten of kunstwerken</translation>
    </message>
    <message>
      <source>Segments {0} fit equally well; the stricter, {1}, is taken.</source>
      <translation>De dijktrajecten {0} passen even goed; het strengste, {1}, is genomen.</translation>
    </message>
    <message>
      <source>Select a feature.</source>
      <translation>Selecteer een object.</translation>
    </message>
    <message>
      <source>Self-weight</source>
      <translation>Eigen gewicht</translation>
    </message>
    <message>
      <source>Self-weight dominates, so equation 6.10a applies: read it from figure 106 or 107 of the guide.</source>
      <translation>Het eigen gewicht is dominant, dus vergelijking 6.10a geldt: lees de waarde af uit figuur 106 of 107 van de Werkwijzer.</translation>
    </message>
    <message>
      <source>Sellmeijer</source>
      <translation>Sellmeijer</translation>
    </message>
    <message>
      <source>Sellmeijer holds only for a path in one direction.</source>
      <translation>Sellmeijer geldt alleen voor een kwelweg in één richting.</translation>
    </message>
    <message>
      <source>Sellmeijer's safety factor needs a norm: give `norm`, or choose a layer for SEGMENTS.</source>
      <translation>De veiligheidsfactor van Sellmeijer vraagt een norm: geef `norm` op, of kies een laag bij SEGMENTS.</translation>
    </message>
    <message>
      <source>Sensitivity: positive for a strength, negative for a load</source>
      <translation>Invloedscoëfficiënt: positief voor een sterkte, negatief voor een belasting</translation>
    </message>
    <message>
      <source>Separate load curves, a simpler flood_shape or fewer structures on the basin are quicker.</source>
      <translation>Met losse belastingcurven, een eenvoudiger flood_shape of minder kunstwerken op de kom gaat het sneller.</translation>
    </message>
    <message>
      <source>Settled by</source>
      <translation>Beslist door</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>Zetting</translation>
    </message>
    <message>
      <source>Settlement of the structure after completion</source>
      <translation>Zetting van het kunstwerk na oplevering</translation>
    </message>
    <message>
      <source>Several lines have the id {0}.</source>
      <translation>Meerdere lijnen hebben de id {0}.</translation>
    </message>
    <message>
      <source>Several structures have the id {0}; expected one.</source>
      <translation>Meerdere kunstwerken hebben id {0}; verwacht één.</translation>
    </message>
    <message>
      <source>Sewer</source>
      <translation>Riool</translation>
    </message>
    <message>
      <source>Shallow</source>
      <translation>Op staal</translation>
    </message>
    <message>
      <source>Shallowest slip plane that counts</source>
      <translation>Ondiepste glijvlak dat meetelt</translation>
    </message>
    <message>
      <source>Shape of a GEV; a negative one has a bound</source>
      <translation>Vorm van een GEV; een negatieve is begrensd</translation>
    </message>
    <message>
      <source>Shape of a culvert</source>
      <translation>Vorm van een koker</translation>
    </message>
    <message>
      <source>Share in the uncertainty: alpha squared</source>
      <translation>Aandeel in de onzekerheid: alfa in het kwadraat</translation>
    </message>
    <message>
      <source>Share of failures with wind from {0:g}°</source>
      <translation>Aandeel in de faalkans van wind uit {0:g}°</translation>
    </message>
    <message>
      <source>Share of the failed closures that leaves all openings open at once</source>
      <translation>Deel van de gefaalde sluitingen waarbij alle openingen tegelijk open blijven</translation>
    </message>
    <message>
      <source>Share of the head that reaches the aquifer at the exit point</source>
      <translation>Deel van het verval dat het watervoerend pakket bij het uittredepunt bereikt</translation>
    </message>
    <message>
      <source>Share of the norm</source>
      <translation>Faalkansruimte</translation>
    </message>
    <message>
      <source>Share of the norm for closure</source>
      <translation>Faalkansruimte voor betrouwbaarheid sluiting</translation>
    </message>
    <message>
      <source>Share of the norm for dike piping</source>
      <translation>Faalkansruimte voor piping bij dijken</translation>
    </message>
    <message>
      <source>Share of the norm for height</source>
      <translation>Faalkansruimte voor hoogte</translation>
    </message>
    <message>
      <source>Share of the norm for piping at structures</source>
      <translation>Faalkansruimte voor piping bij kunstwerken</translation>
    </message>
    <message>
      <source>Share of the norm for strength</source>
      <translation>Faalkansruimte voor sterkte</translation>
    </message>
    <message>
      <source>Share of the norm for the inner slope</source>
      <translation>Faalkansruimte voor macrostabiliteit binnenwaarts</translation>
    </message>
    <message>
      <source>Share of the wall's bending in all the ways in which a flood makes it collapse</source>
      <translation>Aandeel van buiging van de wand in alle manieren waarop een hoogwater het laat instorten</translation>
    </message>
    <message>
      <source>Share, α² (%)</source>
      <translation>Aandeel, α² (%)</translation>
    </message>
    <message>
      <source>Shear, buckling and the joints are not checked.</source>
      <translation>Afschuiving, knik en de verbindingen zijn niet getoetst.</translation>
    </message>
    <message>
      <source>Shields</source>
      <translation>Shields</translation>
    </message>
    <message>
      <source>Shields for jets</source>
      <translation>Shields voor stralen</translation>
    </message>
    <message>
      <source>Ship collision</source>
      <translation>Aanvaring</translation>
    </message>
    <message>
      <source>Ship collision is not assessed: give `lockages` and p_second_gate.</source>
      <translation>Aanvaring is niet beoordeeld: geef `lockages` en p_second_gate op.</translation>
    </message>
    <message>
      <source>Ship waves</source>
      <translation>Scheepsgolven</translation>
    </message>
    <message>
      <source>Shipping</source>
      <translation>Scheepvaart</translation>
    </message>
    <message>
      <source>Shortest slip plane that counts</source>
      <translation>Kortste glijvlak dat meetelt</translation>
    </message>
    <message>
      <source>Show the calculation</source>
      <translation>Berekening tonen</translation>
    </message>
    <message>
      <source>Show unused inputs too</source>
      <translation>Ook ongebruikte invoer tonen</translation>
    </message>
    <message>
      <source>Side of the dike where the outside water is</source>
      <translation>Kant van de dijk waar het buitenwater ligt</translation>
    </message>
    <message>
      <source>Signal value</source>
      <translation>Signaleringswaarde</translation>
    </message>
    <message>
      <source>Signal value of the segment</source>
      <translation>Signaleringswaarde van het dijktraject</translation>
    </message>
    <message>
      <source>Significant wave height</source>
      <translation>Significante golfhoogte</translation>
    </message>
    <message>
      <source>Sill level</source>
      <translation>Drempelhoogte</translation>
    </message>
    <message>
      <source>Simple rule A</source>
      <translation>Eenvoudige regel A</translation>
    </message>
    <message>
      <source>Simple rule A: a pumping station with two gates that are linked to the pump.</source>
      <translation>Eenvoudige regel A: een gemaal met twee keermiddelen die aan de pomp zijn gekoppeld.</translation>
    </message>
    <message>
      <source>Simple rule B</source>
      <translation>Eenvoudige regel B</translation>
    </message>
    <message>
      <source>Simple rule B: one pipe of at most 0.5 m, with a gate.</source>
      <translation>Eenvoudige regel B: één leiding van ten hoogste 0,5 m, met een keermiddel.</translation>
    </message>
    <message>
      <source>Simple rule C</source>
      <translation>Eenvoudige regel C</translation>
    </message>
    <message>
      <source>Simple rule C: pump pipes of at most 1.0 m, with a gate, that start outside the dike's zone.</source>
      <translation>Eenvoudige regel C: persleidingen van ten hoogste 1,0 m, met een keermiddel, die buiten de invloedszone van de dijk beginnen.</translation>
    </message>
    <message>
      <source>Simple rule D</source>
      <translation>Eenvoudige regel D</translation>
    </message>
    <message>
      <source>Simple rule D: a lock of one height throughout that never stands fully open.</source>
      <translation>Eenvoudige regel D: een schutsluis met overal dezelfde hoogte, die nooit geheel openstaat.</translation>
    </message>
    <message>
      <source>Simple rule E</source>
      <translation>Eenvoudige regel E</translation>
    </message>
    <message>
      <source>Simple rule E: an outlet with a gate, from an inspection pit outside the dike's zone.</source>
      <translation>Eenvoudige regel E: een uitwatering met een keermiddel, vanuit een inspectieput buiten de invloedszone van de dijk.</translation>
    </message>
    <message>
      <source>Simple rule: a shallow foundation on 1 m of clay or more is approved for piping.</source>
      <translation>Vuistregel: een fundering op staal op minstens 1 m klei is goedgekeurd voor piping.</translation>
    </message>
    <message>
      <source>Simple rule: on the outer slope of a clay dike it is approved for erosion.</source>
      <translation>Vuistregel: op het buitentalud van een kleidijk is het goedgekeurd voor erosie.</translation>
    </message>
    <message>
      <source>Simple rule: piles carry its weight, which therefore does not load the slope.</source>
      <translation>Vuistregel: palen dragen het gewicht, dat het talud dus niet belast.</translation>
    </message>
    <message>
      <source>Simple rules</source>
      <translation>Eenvoudige regels</translation>
    </message>
    <message>
      <source>Single files</source>
      <translation>Losse bestanden</translation>
    </message>
    <message>
      <source>Six hours suits coasts and lakes. A river flood lasts far longer.</source>
      <translation>Zes uur past bij kust en meren. Een rivierhoogwater duurt veel langer.</translation>
    </message>
    <message>
      <source>Size of an element</source>
      <translation>Afmeting van een element</translation>
    </message>
    <message>
      <source>Size of the head difference</source>
      <translation>Grootte van het verval</translation>
    </message>
    <message>
      <source>Size of the section in the direction of the water pressure</source>
      <translation>Maat van de doorsnede in de richting van de waterdruk</translation>
    </message>
    <message>
      <source>Skip these questions. They stay on the list for a site visit.</source>
      <translation>Sla deze vragen over. Ze blijven op de lijst voor een veldbezoek.</translation>
    </message>
    <message>
      <source>Slide gate</source>
      <translation>Schuif</translation>
    </message>
    <message>
      <source>Slope after a slide, horizontal over vertical</source>
      <translation>Helling na een afschuiving, horizontaal gedeeld door verticaal</translation>
    </message>
    <message>
      <source>Slope factor</source>
      <translation>Taludfactor</translation>
    </message>
    <message>
      <source>Slope of that top, horizontal over vertical</source>
      <translation>Helling van die bovenrand, horizontaal gedeeld door verticaal</translation>
    </message>
    <message>
      <source>Slope of the bed protection</source>
      <translation>Helling van de bodembescherming</translation>
    </message>
    <message>
      <source>Slope of the ground, rising away from the wall</source>
      <translation>Helling van het maaiveld, oplopend vanaf de wand</translation>
    </message>
    <message>
      <source>Slope of the scour hole, horizontal over vertical</source>
      <translation>Helling van de ontgrondingskuil, horizontaal gedeeld door verticaal</translation>
    </message>
    <message>
      <source>Slope stability</source>
      <translation>Macrostabiliteit</translation>
    </message>
    <message>
      <source>Soil columns</source>
      <translation>Grondkolommen</translation>
    </message>
    <message>
      <source>Soil layers</source>
      <translation>Grondlagen</translation>
    </message>
    <message>
      <source>Soil layers of the dike sections (made up)</source>
      <translation>Grondlagen van de dijkvakken (verzonnen)</translation>
    </message>
    <message>
      <source>Soil strengths</source>
      <translation>Sterkte van de grond</translation>
    </message>
    <message>
      <source>Soil that the seepage would carry off</source>
      <translation>Grondsoort die de kwel zou meevoeren</translation>
    </message>
    <message>
      <source>Soil under the street (made up)</source>
      <translation>Grond onder de straat (verzonnen)</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Bron</translation>
    </message>
    <message>
      <source>South</source>
      <translation>Zuid</translation>
    </message>
    <message>
      <source>Southeast</source>
      <translation>Zuidoost</translation>
    </message>
    <message>
      <source>Southwest</source>
      <translation>Zuidwest</translation>
    </message>
    <message>
      <source>Spectral wave period</source>
      <translation>Spectrale golfperiode</translation>
    </message>
    <message>
      <source>Speed at collision</source>
      <translation>Aanvaarsnelheid</translation>
    </message>
    <message>
      <source>Spencer</source>
      <translation>Spencer</translation>
    </message>
    <message>
      <source>Spencer's method finds no equilibrium for some planes along a weak layer, and those may be too weak; that needs a tailored assessment.</source>
      <translation>De methode van Spencer vindt geen evenwicht voor sommige glijvlakken langs een slappe laag, en die kunnen te zwak zijn; dat vraagt om een toets op maat.</translation>
    </message>
    <message>
      <source>Spreads</source>
      <translation>Spreidingen</translation>
    </message>
    <message>
      <source>Stability</source>
      <translation>Stabiliteit</translation>
    </message>
    <message>
      <source>Stability factor of Pilarczyk</source>
      <translation>Stabiliteitsparameter van Pilarczyk</translation>
    </message>
    <message>
      <source>Stability formula</source>
      <translation>Stabiliteitsformule</translation>
    </message>
    <message>
      <source>Stability is not assessed, since `stability` is not given.</source>
      <translation>De stabiliteit is niet beoordeeld, omdat `stability` ontbreekt.</translation>
    </message>
    <message>
      <source>Stability under the quadratic load model</source>
      <translation>Stabiliteit in het kwadratische belastingmodel</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standaardafwijking</translation>
    </message>
    <message>
      <source>Standard grading of the stone</source>
      <translation>Standaardsortering van de steen</translation>
    </message>
    <message>
      <source>Start OSGeo4W Setup, choose Advanced Install, and add {0}. Or run in the OSGeo4W Shell: {1}</source>
      <translation>Start OSGeo4W Setup, kies Advanced Install en voeg {0} toe. Of voer in de OSGeo4W Shell uit: {1}</translation>
    </message>
    <message>
      <source>Stated critical level</source>
      <translation>Opgegeven kritieke waterstand</translation>
    </message>
    <message>
      <source>Stated profile</source>
      <translation>Opgegeven profiel</translation>
    </message>
    <message>
      <source>Statistics of Hydra-NL ({0}), not of Hydra-Ring, by pydra-core {1}</source>
      <translation>Statistiek van Hydra-NL ({0}), niet van Hydra-Ring, met pydra-core {1}</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Status, which is empty for a location that was not asked for</source>
      <translation>Status, die leeg is voor een locatie waar niet om is gevraagd</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Staal</translation>
    </message>
    <message>
      <source>Steeper slopes</source>
      <translation>Steilere taluds</translation>
    </message>
    <message>
      <source>Steepest slope on the land side</source>
      <translation>Steilste helling aan de landzijde</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Stap</translation>
    </message>
    <message>
      <source>Step 1: the building and its disturbance zone stay clear of the assessment profile.</source>
      <translation>Stap 1: het gebouw en zijn verstoringszone blijven buiten het beoordelingsprofiel.</translation>
    </message>
    <message>
      <source>Step 1: what cuts the assessment profile</source>
      <translation>Stap 1: wat het beoordelingsprofiel doorsnijdt</translation>
    </message>
    <message>
      <source>Step 2: designed to the guidelines for flood defences</source>
      <translation>Stap 2: ontworpen volgens de leidraden voor waterkeringen</translation>
    </message>
    <message>
      <source>Step 2: it is designed to the guidelines for flood defences.</source>
      <translation>Stap 2: het is ontworpen volgens de leidraden voor waterkeringen.</translation>
    </message>
    <message>
      <source>Step 3: a structure, such as a sheet pile wall, makes up for it</source>
      <translation>Stap 3: een constructie, zoals een damwand, compenseert het gebouw</translation>
    </message>
    <message>
      <source>Step 4: that structure is approved</source>
      <translation>Stap 4: die constructie is goedgekeurd</translation>
    </message>
    <message>
      <source>Step 4: the structure that makes up for it is not yet approved.</source>
      <translation>Stap 4: de compenserende constructie is nog niet goedgekeurd.</translation>
    </message>
    <message>
      <source>Step 5 must decide on: {0}.</source>
      <translation>Stap 5 moet beslissen over: {0}.</translation>
    </message>
    <message>
      <source>Step 6: the dike can be inspected and maintained</source>
      <translation>Stap 6: de dijk kan worden geïnspecteerd en onderhouden</translation>
    </message>
    <message>
      <source>Step 6: the dike cannot be inspected and maintained here.</source>
      <translation>Stap 6: de dijk kan hier niet worden geïnspecteerd en onderhouden.</translation>
    </message>
    <message>
      <source>Step from 100 to 1000 years</source>
      <translation>Stap van 100 naar 1000 jaar</translation>
    </message>
    <message>
      <source>Steps 3 and 4: an approved structure makes up for it.</source>
      <translation>Stap 3 en 4: een goedgekeurde constructie compenseert het gebouw.</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Komberging</translation>
    </message>
    <message>
      <source>Storage area</source>
      <translation>Kombergend oppervlak</translation>
    </message>
    <message>
      <source>Storage area against level</source>
      <translation>Kombergend oppervlak per waterstand</translation>
    </message>
    <message>
      <source>Storage taken by other structures</source>
      <translation>Komberging die andere kunstwerken innemen</translation>
    </message>
    <message>
      <source>Store nothing</source>
      <translation>Bergen niets</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Sterkte</translation>
    </message>
    <message>
      <source>Strength and stability</source>
      <translation>Sterkte en stabiliteit</translation>
    </message>
    <message>
      <source>Strength increase exponent m</source>
      <translation>Sterktetoename-exponent m</translation>
    </message>
    <message>
      <source>Strength model</source>
      <translation>Sterktemodel</translation>
    </message>
    <message>
      <source>Strength of the governing member</source>
      <translation>Sterkte van het maatgevende constructieonderdeel</translation>
    </message>
    <message>
      <source>Strength under the quadratic load model</source>
      <translation>Sterkte in het kwadratische belastingmodel</translation>
    </message>
    <message>
      <source>Structural failure</source>
      <translation>Constructief falen</translation>
    </message>
    <message>
      <source>Structural member</source>
      <translation>Constructieonderdeel</translation>
    </message>
    <message>
      <source>Structures</source>
      <translation>Kunstwerken</translation>
    </message>
    <message>
      <source>Structures (made up)</source>
      <translation>Kunstwerken (verzonnen)</translation>
    </message>
    <message>
      <source>Structures or connections</source>
      <translation>Kunstwerken of aansluitconstructies</translation>
    </message>
    <message>
      <source>Structures with the same name are routed together. The basin's own inputs need be given only once.</source>
      <translation>Kunstwerken met dezelfde naam worden samen doorgerekend. De invoer van de kom zelf hoeft maar één keer te worden opgegeven.</translation>
    </message>
    <message>
      <source>Structures, from a hydraulic database</source>
      <translation>Kunstwerken, uit een hydraulische database</translation>
    </message>
    <message>
      <source>Structures: all mechanisms</source>
      <translation>Kunstwerken: alle mechanismen</translation>
    </message>
    <message>
      <source>Subsidence of the ground over the design life</source>
      <translation>Bodemdaling over de planperiode</translation>
    </message>
    <message>
      <source>Subsoil scenarios with a weight of {0:g} are missing from its section.</source>
      <translation>In het dwarsprofiel ontbreken ondergrondscenario's met een kans van {0:g}.</translation>
    </message>
    <message>
      <source>Such a segment can fail, but never passes.</source>
      <translation>Zo'n dijktraject kan afgekeurd worden, maar voldoet nooit.</translation>
    </message>
    <message>
      <source>Such a structure gets no pass. Give no where the loads were computed for its place in the harbour.</source>
      <translation>Zo’n kunstwerk wordt niet goedgekeurd. Geef nee als de belastingen voor zijn plek in de haven zijn berekend.</translation>
    </message>
    <message>
      <source>Such as 'FIELD_WIDTH' with a field, or 'RULE' with the number of a choice.</source>
      <translation>Zoals 'FIELD_WIDTH' met een veld, of 'RULE' met het nummer van een keuze.</translation>
    </message>
    <message>
      <source>Such as a crew that does not come. It follows from the scores or the standard gate, where those are given.</source>
      <translation>Zoals een ploeg die niet komt. Het volgt uit de scores of het standaardkeermiddel, als die zijn opgegeven.</translation>
    </message>
    <message>
      <source>Such as the river or the load locations. The end of a line that is nearer to it is outside.</source>
      <translation>Zoals de rivier of de belastinglocaties. Het uiteinde van een lijn dat er het dichtst bij ligt, is de buitenzijde.</translation>
    </message>
    <message>
      <source>Sufficient</source>
      <translation>Voldoende</translation>
    </message>
    <message>
      <source>Surcharge</source>
      <translation>Bovenbelasting</translation>
    </message>
    <message>
      <source>Surface lines</source>
      <translation>Profielschematisaties</translation>
    </message>
    <message>
      <source>Suspect</source>
      <translation>Verdacht</translation>
    </message>
    <message>
      <source>Symbols in the formulas</source>
      <translation>Symbolen in de formules</translation>
    </message>
    <message>
      <source>TRUST_DEFAULTS is on, so no questions are asked about {0}.</source>
      <translation>TRUST_DEFAULTS staat aan, dus er wordt niet gevraagd naar {0}.</translation>
    </message>
    <message>
      <source>TRUST_DEFAULTS is on.</source>
      <translation>TRUST_DEFAULTS staat aan.</translation>
    </message>
    <message>
      <source>Table 7 has no factor for {0}; that of the finer {1} is taken.</source>
      <translation>Tabel 7 heeft geen factor voor {0}; die van het fijnere {1} is aangehouden.</translation>
    </message>
    <message>
      <source>Table 7 has no factor of Bligh for {0}; expected a creep_factor.</source>
      <translation>Tabel 7 heeft voor {0} geen factor van Bligh; verwacht een creep_factor.</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Take measures against it; there is no factor.</source>
      <translation>Neem er maatregelen tegen; er is geen factor.</translation>
    </message>
    <message>
      <source>Take the design values of CUR report 166.</source>
      <translation>Neem de rekenwaarden uit CUR-rapport 166.</translation>
    </message>
    <message>
      <source>Takes the default of every blank input as a stated fact, so that no questions are asked about them. The note of each feature records this.</source>
      <translation>Neemt de standaardwaarde van elk leeg veld als opgegeven feit, zodat daar niet naar wordt gevraagd. De toelichting van elk object vermeldt dit.</translation>
    </message>
    <message>
      <source>Takes the place of basin_area, whose spread it keeps. Needs inner_level.</source>
      <translation>Vervangt basin_area en houdt de spreiding daarvan. Heeft inner_level nodig.</translation>
    </message>
    <message>
      <source>Takes the results as complete: no mechanism is expected by default, and no coverage is checked.</source>
      <translation>Beschouwt de resultaten als volledig: er wordt standaard geen mechanisme verwacht, en de dekking wordt niet gecontroleerd.</translation>
    </message>
    <message>
      <source>Takes the statuses of the national building register (BAG). Any other text means that it exists.</source>
      <translation>Neemt de pandstatussen van de BAG over. Elke andere tekst betekent dat het bestaat.</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatuur</translation>
    </message>
    <message>
      <source>That of the loads</source>
      <translation>Dat van de belastingen</translation>
    </message>
    <message>
      <source>That rests on least favourable guesses; give {0}.</source>
      <translation>Dat berust op de ongunstigste aannamen; geef {0}.</translation>
    </message>
    <message>
      <source>The 2012 report</source>
      <translation>Het rapport uit 2012</translation>
    </message>
    <message>
      <source>The 2018 guide</source>
      <translation>De Werkwijzer uit 2018</translation>
    </message>
    <message>
      <source>The CRS of {0} cannot be used: {1}</source>
      <translation>Het CRS van {0} is niet bruikbaar: {1}</translation>
    </message>
    <message>
      <source>The Dutch tracks, such as STPH and GEKB, are understood too.</source>
      <translation>De toetssporen, zoals STPH en GEKB, worden ook herkend.</translation>
    </message>
    <message>
      <source>The Water Act values are extrapolated from three quoted points of figures 37 and 38, to beta {0:.2f}.</source>
      <translation>De waarden voor de Waterwet zijn uit drie genoemde punten van de figuren 37 en 38 geëxtrapoleerd naar bèta {0:.2f}.</translation>
    </message>
    <message>
      <source>The Water Act values are interpolated between three quoted points of figures 37 and 38.</source>
      <translation>De waarden voor de Waterwet zijn geïnterpoleerd tussen drie genoemde punten van de figuren 37 en 38.</translation>
    </message>
    <message>
      <source>The allowed level lies above basin_table, whose last area is continued.</source>
      <translation>Het toelaatbare peil ligt boven basin_table; het laatste oppervlak wordt doorgetrokken.</translation>
    </message>
    <message>
      <source>The answer to `aquifer` is no, but other fields describe an aquifer. Correct or empty one of the two.</source>
      <translation>Het antwoord bij `aquifer` is nee, maar andere velden beschrijven een watervoerend pakket. Verbeter of leeg een van beide.</translation>
    </message>
    <message>
      <source>The assembled layer misses results. Its note stands under 'Basis of this report'.</source>
      <translation>In de geassembleerde laag ontbreken resultaten. De toelichting staat onder 'Uitgangspunten van dit rapport'.</translation>
    </message>
    <message>
      <source>The assembled layer says '{0}', but it counted other results than this report does. Give the report the same layers, and assemble again if they have changed.</source>
      <translation>De geassembleerde laag geeft '{0}', maar telde andere resultaten mee dan dit rapport. Geef het rapport dezelfde lagen, en assembleer opnieuw als die zijn gewijzigd.</translation>
    </message>
    <message>
      <source>The bed protection</source>
      <translation>De bodembescherming</translation>
    </message>
    <message>
      <source>The bed protection fails first</source>
      <translation>De bodembescherming bezwijkt als eerste</translation>
    </message>
    <message>
      <source>The block of six hours holds for waves up to 2 m. What is the course of the storm?</source>
      <translation>Het blok van zes uur geldt voor golven tot 2 m. Wat is het verloop van de storm?</translation>
    </message>
    <message>
      <source>The building</source>
      <translation>Het gebouw</translation>
    </message>
    <message>
      <source>The building cuts the assessment profile.</source>
      <translation>Het gebouw doorsnijdt het beoordelingsprofiel.</translation>
    </message>
    <message>
      <source>The building has no footprint; expected a polygon, or x_outer and x_inner.</source>
      <translation>Het gebouw heeft geen contour; verwacht is een vlak, of x_outer en x_inner.</translation>
    </message>
    <message>
      <source>The building in section {0}</source>
      <translation>Het gebouw in dwarsprofiel {0}</translation>
    </message>
    <message>
      <source>The calculation broke off. The log messages of Keringtoets tell why.</source>
      <translation>De berekening is afgebroken. De logboekberichten van Keringtoets vermelden waarom.</translation>
    </message>
    <message>
      <source>The characteristic point {0} does not lie on it.</source>
      <translation>Het karakteristieke punt {0} ligt niet op het profiel.</translation>
    </message>
    <message>
      <source>The class needs both `norm` and norm_signal.</source>
      <translation>Voor de klasse zijn zowel `norm` als norm_signal nodig.</translation>
    </message>
    <message>
      <source>The computed discharge replaces your own {0:g}, which is kept in its own field (q_crit_own).</source>
      <translation>Het berekende debiet vervangt uw eigen {0:g}, die in een eigen veld (q_crit_own) bewaard blijft.</translation>
    </message>
    <message>
      <source>The core lies open to erosion</source>
      <translation>De kern ligt bloot aan erosie</translation>
    </message>
    <message>
      <source>The course of the flood needs a peak, and two or more different hours, at most {0} apart.</source>
      <translation>Het verloop van het hoogwater heeft een top nodig, en twee of meer verschillende uren, ten hoogste {0} uiteen.</translation>
    </message>
    <message>
      <source>The cover erodes sooner at transitions</source>
      <translation>De bekleding erodeert eerder bij overgangen</translation>
    </message>
    <message>
      <source>The cover is lighter in SOILS than cover_weight. Which is right?</source>
      <translation>De deklaag is in SOILS lichter dan cover_weight. Wat is juist?</translation>
    </message>
    <message>
      <source>The cover layer lifts at x = {0:.1f} m (factor {1:.2f}, outside level {2:+.2f} m), and is so thin that it may burst and lose its strength.</source>
      <translation>De deklaag drijft op bij x = {0:.1f} m (factor {1:.2f}, buitenwaterstand {2:+.2f} m), en is zo dun dat ze kan opbarsten en haar sterkte verliest.</translation>
    </message>
    <message>
      <source>The cover layer lifts at x = {0:.1f} m.</source>
      <translation>De deklaag drijft op bij x = {0:.1f} m.</translation>
    </message>
    <message>
      <source>The crack through the cover layer takes the whole head.</source>
      <translation>Het opbarstkanaal door de deklaag neemt het hele verval op.</translation>
    </message>
    <message>
      <source>The crest has a nose that throws waves back</source>
      <translation>De kruin heeft een neusconstructie die golven terugwerpt</translation>
    </message>
    <message>
      <source>The crest is taken to sink {0:.2f} m, which the required crest includes.</source>
      <translation>De kruin zakt naar aanname {0:.2f} m; dat zit in de benodigde kerende hoogte.</translation>
    </message>
    <message>
      <source>The crest lies at {0:+.2f} m, under the {1:+.2f} m of the line for height, so all of it is needed.</source>
      <translation>De kruin ligt op {0:+.2f} m, onder de {1:+.2f} m van de kritieke lijn voor hoogte, en is dus geheel nodig.</translation>
    </message>
    <message>
      <source>The critical discharge is now higher than your own value on {0} features. Yours is kept in its own field (q_crit_own).</source>
      <translation>Het kritieke debiet is nu bij {0} objecten hoger dan uw eigen waarde. Die blijft in een eigen veld (q_crit_own) bewaard.</translation>
    </message>
    <message>
      <source>The curves were changed after the import, so their joint statistics are not used.</source>
      <translation>De frequentielijnen zijn na het importeren gewijzigd, dus hun gezamenlijke statistiek wordt niet gebruikt.</translation>
    </message>
    <message>
      <source>The database has gaps in its results for this location.</source>
      <translation>In de database ontbreekt een deel van de resultaten voor deze locatie.</translation>
    </message>
    <message>
      <source>The database holds next to no waves here.</source>
      <translation>De database bevat hier vrijwel geen golven.</translation>
    </message>
    <message>
      <source>The database holds no results for it.</source>
      <translation>De database bevat geen resultaten voor deze locatie.</translation>
    </message>
    <message>
      <source>The default is a house of three floors.</source>
      <translation>Standaard een huis met drie bouwlagen.</translation>
    </message>
    <message>
      <source>The depth at the sill limits the waves. Does the bed in front of it lie deeper?</source>
      <translation>De diepte op de drempel beperkt de golven. Ligt de bodem ervoor dieper?</translation>
    </message>
    <message>
      <source>The depth is unknown: a basement of {0:g} m is assumed.</source>
      <translation>De diepte is onbekend: een kelder van {0:g} m is aangenomen.</translation>
    </message>
    <message>
      <source>The depth limits the waves; give toe_height if the bed before it lies below the sill.</source>
      <translation>De diepte beperkt de golven; geef toe_height op als de bodem ervoor lager ligt dan de drempel.</translation>
    </message>
    <message>
      <source>The deterministic values</source>
      <translation>De deterministische waarden</translation>
    </message>
    <message>
      <source>The deterministic values give the file's factor of safety. A verdict on them needs strength_values.</source>
      <translation>De deterministische waarden geven de stabiliteitsfactor van het bestand. Een oordeel daarover vraagt strength_values.</translation>
    </message>
    <message>
      <source>The dike alone exceeds the whole norm here, so what a building adds says little.</source>
      <translation>De dijk alleen overschrijdt hier al de hele norm, dus wat een gebouw toevoegt zegt weinig.</translation>
    </message>
    <message>
      <source>The dike bends sharply here; check the direction.</source>
      <translation>De dijk maakt hier een scherpe bocht; controleer de richting.</translation>
    </message>
    <message>
      <source>The dike beside it does not meet its requirements, so it is no yardstick.</source>
      <translation>De aangrenzende dijk voldoet niet aan zijn eisen en is dus geen maatstaf.</translation>
    </message>
    <message>
      <source>The dike beside it meets its requirements</source>
      <translation>De aangrenzende dijk voldoet aan zijn eisen</translation>
    </message>
    <message>
      <source>The dike body provides the height.</source>
      <translation>Het dijklichaam verzorgt de kerende hoogte.</translation>
    </message>
    <message>
      <source>The dike line has no length.</source>
      <translation>De dijklijn heeft geen lengte.</translation>
    </message>
    <message>
      <source>The dike line lies on a low ridge, {0:.0f} m beside a higher one. Draw it on the crest of the dike.</source>
      <translation>De dijklijn ligt op een lage rug, {0:.0f} m naast een hogere. Teken de lijn op de kruin van de dijk.</translation>
    </message>
    <message>
      <source>The dike line lies {0:.0f} m beside the crest.</source>
      <translation>De dijklijn ligt {0:.0f} m naast de kruin.</translation>
    </message>
    <message>
      <source>The dike may bend towards it beside its section. Where does the dike run? Give DIKE_LINE.</source>
      <translation>De dijk kan naast het dwarsprofiel naar het gebouw toe buigen. Waar loopt de dijk? Geef DIKE_LINE op.</translation>
    </message>
    <message>
      <source>The dike over the structure provides the crest level</source>
      <translation>Het dijklichaam boven het kunstwerk verzorgt de kerende hoogte</translation>
    </message>
    <message>
      <source>The dike shears along its base (factor {0:.2f}, outside level {1:+.2f} m).</source>
      <translation>De dijk schuift horizontaal af over zijn basis (factor {0:.2f}, buitenwaterstand {1:+.2f} m).</translation>
    </message>
    <message>
      <source>The distribution fits the data poorly; look at the plot.</source>
      <translation>De verdeling past slecht bij de gegevens; bekijk de grafiek.</translation>
    </message>
    <message>
      <source>The example cannot be written to {0}: {1}</source>
      <translation>Het voorbeeld kan niet naar {0} worden geschreven: {1}</translation>
    </message>
    <message>
      <source>The example is being assessed in the background.</source>
      <translation>Het voorbeeld wordt op de achtergrond getoetst.</translation>
    </message>
    <message>
      <source>The existing risk analysis must be judged in a tailored assessment (step 1b).</source>
      <translation>De bestaande risicoanalyse moet in een toets op maat worden beoordeeld (stap 1b).</translation>
    </message>
    <message>
      <source>The exit level is the lowest behind the dike, {0:+.2f} m.</source>
      <translation>Het uittredepeil is het laagste achter de dijk, {0:+.2f} m.</translation>
    </message>
    <message>
      <source>The fail is withheld</source>
      <translation>Het oordeel 'voldoet niet' wordt niet gegeven</translation>
    </message>
    <message>
      <source>The feature has no usable geometry to find the nearest of {0} by.</source>
      <translation>Het object heeft geen bruikbare geometrie om het dichtstbijzijnde uit {0} mee te vinden.</translation>
    </message>
    <message>
      <source>The feature's id, name or number</source>
      <translation>Id, naam of nummer van het object</translation>
    </message>
    <message>
      <source>The feature's own `hs` is not used: a probability needs the waves in LOADS.</source>
      <translation>De eigen `hs` van het object wordt niet gebruikt: voor een faalkans zijn de golven in LOADS nodig.</translation>
    </message>
    <message>
      <source>The feature's own norm is used, which is milder than its segment's.</source>
      <translation>De eigen norm van het object is gebruikt, die soepeler is dan die van zijn dijktraject.</translation>
    </message>
    <message>
      <source>The features come from no layer, so fields cannot be added to it.</source>
      <translation>De objecten komen niet uit een laag, dus er kunnen geen velden aan worden toegevoegd.</translation>
    </message>
    <message>
      <source>The features come from no layer, so the results cannot be written into it.</source>
      <translation>De objecten komen niet uit een laag, dus de resultaten kunnen er niet in worden geschreven.</translation>
    </message>
    <message>
      <source>The features that the filter of '{0}' hides cannot be read. Remove it, or export the layer.</source>
      <translation>De objecten die het filter van '{0}' verbergt zijn niet te lezen. Verwijder het filter of exporteer de laag.</translation>
    </message>
    <message>
      <source>The features that the layer's filter hides cannot be read, and they could turn a pass. Remove the filter, or export the features to a layer of their own.</source>
      <translation>De objecten die het filter van de laag verbergt zijn niet te lezen, en ze kunnen het oordeel 'voldoet' doen omslaan. Verwijder het filter of exporteer de objecten naar een eigen laag.</translation>
    </message>
    <message>
      <source>The features then come out invalid, and a model does not stop.</source>
      <translation>De objecten worden dan ongeldig, en een model stopt niet.</translation>
    </message>
    <message>
      <source>The field {0} is not read, since that cut name can stand for several things. Is {1} meant?</source>
      <translation>Het veld {0} wordt niet gelezen, want die afgekapte naam kan meer dingen betekenen. Is {1} bedoeld?</translation>
    </message>
    <message>
      <source>The field {0} is not read. Is {1} meant?</source>
      <translation>Het veld {0} wordt niet gelezen. Is {1} bedoeld?</translation>
    </message>
    <message>
      <source>The fields 'outer_toe', 'outer_crest', 'inner_crest' and 'inner_toe' put the toes and the crest out of order.</source>
      <translation>De velden 'outer_toe', 'outer_crest', 'inner_crest' en 'inner_toe' zetten de tenen en de kruin in de verkeerde volgorde.</translation>
    </message>
    <message>
      <source>The fields to look at</source>
      <translation>De velden om na te kijken</translation>
    </message>
    <message>
      <source>The fields {0} and {1} differ. Which is right? Correct or empty the other one.</source>
      <translation>De velden {0} en {1} verschillen. Welk is juist? Verbeter het andere of maak het leeg.</translation>
    </message>
    <message>
      <source>The file also holds means and spreads; VALUES imports those.</source>
      <translation>Het bestand bevat ook gemiddelden en spreidingen; VALUES importeert die.</translation>
    </message>
    <message>
      <source>The file from which the section was imported</source>
      <translation>Het bestand waaruit het profiel is geïmporteerd</translation>
    </message>
    <message>
      <source>The filter of layer '{0}' cannot be removed. Save or discard its edits first.</source>
      <translation>Het filter van laag '{0}' kan niet worden verwijderd. Sla de bewerkingen eerst op, of verwerp ze.</translation>
    </message>
    <message>
      <source>The flood is taken to last 6 hours.</source>
      <translation>Er is gerekend met een hoogwater van 6 uur.</translation>
    </message>
    <message>
      <source>The flood lets in too much</source>
      <translation>Het hoogwater laat te veel water binnen</translation>
    </message>
    <message>
      <source>The flow moves the rubble</source>
      <translation>De stroming verplaatst het puin</translation>
    </message>
    <message>
      <source>The flow strikes an edge of the protection</source>
      <translation>Een rand van de bescherming wordt direct aangestroomd</translation>
    </message>
    <message>
      <source>The formula gives {0:.2f} m/s, more than at normal turbulence; the velocity there is taken.</source>
      <translation>De formule geeft {0:.2f} m/s, meer dan bij normale turbulentie; de snelheid daarbij is aangehouden.</translation>
    </message>
    <message>
      <source>The formulas for the critical discharge do not hold for such a jet, so height and closure then need your own q_crit.</source>
      <translation>De formules voor het kritieke debiet gelden niet voor zo'n straal, dus voor hoogte en sluiting is dan uw eigen q_crit nodig.</translation>
    </message>
    <message>
      <source>The foundation is unknown: the worse of shallow and piles is assumed.</source>
      <translation>De fundering is onbekend: de ongunstigste van op staal en op palen is aangenomen.</translation>
    </message>
    <message>
      <source>The gate collapses</source>
      <translation>Het keermiddel bezwijkt</translation>
    </message>
    <message>
      <source>The gates and their use</source>
      <translation>De keermiddelen en hun gebruik</translation>
    </message>
    <message>
      <source>The gates give way first</source>
      <translation>De keermiddelen bezwijken als eerste</translation>
    </message>
    <message>
      <source>The geotextile counts as clogged, so not as a filter.</source>
      <translation>Het geotextiel geldt als dichtgeslibd, dus niet als filter.</translation>
    </message>
    <message>
      <source>The given plane is weaker than any that the search found.</source>
      <translation>Het opgegeven glijvlak is zwakker dan alle die de zoekopdracht vond.</translation>
    </message>
    <message>
      <source>The grade allows for blanks, and for the share of the norm that rules approve.</source>
      <translation>De categorie houdt rekening met lege velden, en met het deel van de norm dat met regels is goedgekeurd.</translation>
    </message>
    <message>
      <source>The grading's Dn50 stands in for its D50, which is safe.</source>
      <translation>De Dn50 van de sortering vervangt de D50, wat veilig is.</translation>
    </message>
    <message>
      <source>The ground at x = {0} m is restored from beside it.</source>
      <translation>Het maaiveld bij x = {0} m is afgeleid van het maaiveld ernaast.</translation>
    </message>
    <message>
      <source>The ground shows no inner slope at the dike line.</source>
      <translation>Het maaiveld toont bij de dijklijn geen binnentalud.</translation>
    </message>
    <message>
      <source>The head is zero or less, so there is no seepage towards the land.</source>
      <translation>Het verval is nul of kleiner, dus er is geen kwel naar de landzijde.</translation>
    </message>
    <message>
      <source>The heads leave out the waves in the loads; the algorithm "Design loads" adds them.</source>
      <translation>De vervallen laten de golven in de belastingen weg; het algoritme "Ontwerpbelastingen" voegt ze toe.</translation>
    </message>
    <message>
      <source>The hinterland drains into the basin for as long as the storm lasts. What is the course of the storm?</source>
      <translation>Het achterland watert af op de kom zolang de storm duurt. Wat is het verloop van de storm?</translation>
    </message>
    <message>
      <source>The hole at x = {0} m is taken for a ditch of the stated depth.</source>
      <translation>Het gat bij x = {0} m geldt als een sloot met de opgegeven diepte.</translation>
    </message>
    <message>
      <source>The hole at x = {0} m is taken for water of the least favourable depth.</source>
      <translation>Het gat bij x = {0} m geldt als water met de ongunstigste diepte.</translation>
    </message>
    <message>
      <source>The horizontal path runs in one direction</source>
      <translation>De horizontale kwelweg loopt in één richting</translation>
    </message>
    <message>
      <source>The horizontal path then does not count, unless piled_length says which part lies under the foundation.</source>
      <translation>De horizontale kwelweg telt dan niet mee, tenzij piled_length aangeeft welk deel onder de fundering ligt.</translation>
    </message>
    <message>
      <source>The input</source>
      <translation>De invoer</translation>
    </message>
    <message>
      <source>The inputs have changed, and it has not been assessed again yet.</source>
      <translation>De invoer is gewijzigd, en het is nog niet opnieuw getoetst.</translation>
    </message>
    <message>
      <source>The inputs that could shorten a constructed profile, separated by commas</source>
      <translation>De invoer die een geconstrueerd profiel korter kan maken, gescheiden door komma's</translation>
    </message>
    <message>
      <source>The inputs that would settle an undecided, separated by commas</source>
      <translation>De invoer die een onbeslist oordeel zou beslissen, gescheiden door komma's</translation>
    </message>
    <message>
      <source>The inside water barely covers its sill. Do waves come over it as over a wall?</source>
      <translation>Het binnenwater staat maar net boven de drempel. Slaan golven eroverheen als over een wand?</translation>
    </message>
    <message>
      <source>The joint statistics end before floods as rare as the requirement. Can you give curves that reach those?</source>
      <translation>De gezamenlijke statistiek eindigt vóór hoogwaters zo zeldzaam als de eis. Kunt u frequentielijnen geven die zo ver reiken?</translation>
    </message>
    <message>
      <source>The joint statistics in LOADS are damaged, so only the curves are used.</source>
      <translation>De gezamenlijke statistiek in LOADS is beschadigd, dus alleen de frequentielijnen worden gebruikt.</translation>
    </message>
    <message>
      <source>The joint table does not reach floods as rare as the requirement.</source>
      <translation>De gezamenlijke tabel reikt niet tot hoogwaters die zo zeldzaam zijn als de eis.</translation>
    </message>
    <message>
      <source>The known results alone exceed the norm.</source>
      <translation>De bekende resultaten overschrijden de norm al.</translation>
    </message>
    <message>
      <source>The lake itself may stand above its opening for weeks. How long does a flood last? Give storm_hours.</source>
      <translation>Het meer zelf kan weken boven de opening staan. Hoe lang duurt een hoogwater? Geef storm_hours.</translation>
    </message>
    <message>
      <source>The landward end of the pipe is an inspection pit, entered at ground level or above</source>
      <translation>Het binnendijkse uiteinde van de leiding is een inspectieput, met de toegang op of boven maaiveld</translation>
    </message>
    <message>
      <source>The landward end of the pipe lies outside the dike's zone of influence</source>
      <translation>Het binnendijkse uiteinde van de leiding ligt buiten de invloedszone van de dijk</translation>
    </message>
    <message>
      <source>The larger unity check</source>
      <translation>De grootste unity check</translation>
    </message>
    <message>
      <source>The layer SECTIONS has {0} sections with id '{1}'; expected one.</source>
      <translation>De laag SECTIONS heeft {0} profielen met id '{1}'; verwacht wordt er één.</translation>
    </message>
    <message>
      <source>The layer SEGMENTS has no field {0}. Accepted spellings: {1}.</source>
      <translation>De laag SEGMENTS heeft geen veld {0}. Toegestane schrijfwijzen: {1}.</translation>
    </message>
    <message>
      <source>The layer for '{0}' is not found. Add it to the project.</source>
      <translation>De laag voor '{0}' is niet gevonden. Voeg die toe aan het project.</translation>
    </message>
    <message>
      <source>The layer has no field {0}. Accepted spellings: {1}.</source>
      <translation>De laag heeft geen veld {0}. Toegestane schrijfwijzen: {1}.</translation>
    </message>
    <message>
      <source>The layer was removed during the run, so the results are not written.</source>
      <translation>De laag is tijdens de berekening verwijderd, dus de resultaten zijn niet weggeschreven.</translation>
    </message>
    <message>
      <source>The layer {0} at {1} holds no segments with norms.</source>
      <translation>De laag {0} op {1} bevat geen trajecten met normen.</translation>
    </message>
    <message>
      <source>The layer's filter hides features of its segment ({0}). They count for the length effect.</source>
      <translation>Het filter van de laag verbergt objecten van zijn dijktraject ({0}). Die tellen mee voor het lengte-effect.</translation>
    </message>
    <message>
      <source>The layer's filter hides features on its basin ({0}). Their inflow counts.</source>
      <translation>Het filter van de laag verbergt objecten op zijn komberging ({0}). Hun instroom telt mee.</translation>
    </message>
    <message>
      <source>The layer's filter hides subsoil scenarios with its id ({0}). They count.</source>
      <translation>Het filter van de laag verbergt ondergrondscenario's met zijn id ({0}). Die tellen mee.</translation>
    </message>
    <message>
      <source>The layers hold no results. Run an assessment first.</source>
      <translation>De lagen bevatten geen resultaten. Voer eerst een beoordeling uit.</translation>
    </message>
    <message>
      <source>The layers of soil column {0} differ in {1}, so that field is not copied.</source>
      <translation>De lagen van grondkolom {0} verschillen in {1}, dus dat veld wordt niet overgenomen.</translation>
    </message>
    <message>
      <source>The least width of the protection needs `width`.</source>
      <translation>Voor de minimale breedte van de bescherming is `width` nodig.</translation>
    </message>
    <message>
      <source>The length effect needs no count if you give {0}.</source>
      <translation>Voor het lengte-effect is geen telling nodig als u {0} opgeeft.</translation>
    </message>
    <message>
      <source>The length effect of {0} is {1:.3g}.</source>
      <translation>Het lengte-effect van {0} is {1:.3g}.</translation>
    </message>
    <message>
      <source>The levels run from {0:g} to {1:g} m.</source>
      <translation>De waterstanden lopen van {0:g} tot {1:g} m.</translation>
    </message>
    <message>
      <source>The limits on the angles and the thrust line of Spencer's planes are left out.</source>
      <translation>De grenzen aan de hoeken en de druklijn van de glijvlakken van Spencer zijn weggelaten.</translation>
    </message>
    <message>
      <source>The line bends. Where it is not square to the dike, the slope comes out too gentle.</source>
      <translation>De lijn heeft een knik. Waar ze niet haaks op de dijk staat, wordt het talud te flauw.</translation>
    </message>
    <message>
      <source>The line is {0:.1f} m long; expected {1:g} to {2:g} m, across the dike.</source>
      <translation>De lijn is {0:.1f} m lang; verwacht {1:g} tot {2:g} m, dwars op de dijk.</translation>
    </message>
    <message>
      <source>The line of section {0} is {1:.0f} m long, but its surface runs from x = {2:g} to {3:g}; expected it to cross the dike, with x counted from its start.</source>
      <translation>De lijn van dwarsprofiel {0} is {1:.0f} m lang, maar het maaiveld loopt van x = {2:g} tot {3:g}; verwacht een lijn dwars over de dijk, met x gerekend vanaf het begin.</translation>
    </message>
    <message>
      <source>The lines run from inside to outside</source>
      <translation>De lijnen lopen van binnen naar buiten</translation>
    </message>
    <message>
      <source>The load curve ends too soon, so it is continued as steeply as curves can rise.</source>
      <translation>De belastinglijn eindigt te vroeg en is daarom zo steil doorgetrokken als zulke lijnen kunnen stijgen.</translation>
    </message>
    <message>
      <source>The load curve lacks the frequent levels at which it fails, so the probability is only a guess. Add rows for those levels to LOADS, from gauge readings or tide tables.</source>
      <translation>In de frequentielijn ontbreken de vaak voorkomende waterstanden waarbij het faalt, dus de kans is slechts een schatting. Voeg daarvoor rijen toe aan LOADS, uit peilmetingen of getijtafels.</translation>
    </message>
    <message>
      <source>The load curve lacks the frequent levels that the verdict rests on. Can you add rows for them to LOADS, from gauge readings or tide tables?</source>
      <translation>In de frequentielijn ontbreken de vaak voorkomende waterstanden waarop het oordeel rust. Kunt u daarvoor rijen toevoegen aan LOADS, uit peilmetingen of getijtafels?</translation>
    </message>
    <message>
      <source>The load table</source>
      <translation>De belastingtabel</translation>
    </message>
    <message>
      <source>The loads are those of {0}, the first year in the table.</source>
      <translation>De belastingen zijn die van {0}, het eerste zichtjaar in de tabel.</translation>
    </message>
    <message>
      <source>The loads are those of {0}.</source>
      <translation>De belastingen zijn die van {0}.</translation>
    </message>
    <message>
      <source>The loads give `hs` but no `tm10`; expected both.</source>
      <translation>De belastingen geven `hs` maar geen `tm10`; verwacht worden beide.</translation>
    </message>
    <message>
      <source>The loads give a higher design level than outer_level.</source>
      <translation>De belastingen geven een hogere ontwerpwaterstand dan outer_level.</translation>
    </message>
    <message>
      <source>The loads give higher design waves than `hs`.</source>
      <translation>De belastingen geven hogere ontwerpgolven dan `hs`.</translation>
    </message>
    <message>
      <source>The loads hold no waves: computed for the water level (overflow) alone.</source>
      <translation>De belastingen bevatten geen golven: alleen met de waterstand (overloop) gerekend.</translation>
    </message>
    <message>
      <source>The loads lack model uncertainty, so the most that it can add is added.</source>
      <translation>In de belastingen ontbreekt de modelonzekerheid, dus is de grootst mogelijke toeslag daarvoor meegenomen.</translation>
    </message>
    <message>
      <source>The loads lack model uncertainty.</source>
      <translation>In de belastingen ontbreekt de modelonzekerheid.</translation>
    </message>
    <message>
      <source>The loads look rounded to 0.1. Can you give them with more digits?</source>
      <translation>De belastingen lijken afgerond op 0,1. Kunt u ze met meer decimalen geven?</translation>
    </message>
    <message>
      <source>The loads of {0} are extrapolated from {1} and {2}, which may underestimate them.</source>
      <translation>De belastingen van {0} zijn geëxtrapoleerd uit {1} en {2}, wat ze kan onderschatten.</translation>
    </message>
    <message>
      <source>The loads of {0} are interpolated between {1} and {2}.</source>
      <translation>De belastingen van {0} zijn geïnterpoleerd tussen {1} en {2}.</translation>
    </message>
    <message>
      <source>The map gives {0} as {1}; {2}.</source>
      <translation>De kaart geeft {0} als {1}; {2}.</translation>
    </message>
    <message>
      <source>The mechanism's share of the norm</source>
      <translation>Faalkansruimte van het mechanisme</translation>
    </message>
    <message>
      <source>The members are not assessed, since `resistance` is not given.</source>
      <translation>De constructieonderdelen zijn niet beoordeeld, omdat `resistance` ontbreekt.</translation>
    </message>
    <message>
      <source>The method</source>
      <translation>De methode</translation>
    </message>
    <message>
      <source>The n of the slope 1:n that is safe in the weakest layer</source>
      <translation>De n van het talud 1:n dat in de zwakste laag veilig is</translation>
    </message>
    <message>
      <source>The national elevation model has gaps at both buildings and water.</source>
      <translation>Het AHN heeft gaten bij zowel gebouwen als water.</translation>
    </message>
    <message>
      <source>The national segments cannot be fetched from {0}. Check your connection, or the address under More settings. You can also add a file with the segments to the project, and choose that.</source>
      <translation>De landelijke trajecten kunnen niet worden opgehaald van {0}. Controleer uw verbinding, of het adres onder Meer instellingen. U kunt ook een bestand met de trajecten aan het project toevoegen en dat kiezen.</translation>
    </message>
    <message>
      <source>The nearest basin is taken, {0}.</source>
      <translation>De dichtstbijzijnde kom is genomen, {0}.</translation>
    </message>
    <message>
      <source>The net load points outwards: the inside level is the higher.</source>
      <translation>De netto belasting werkt naar buiten: de binnenwaterstand is de hoogste.</translation>
    </message>
    <message>
      <source>The net pressure points outwards, and a mitre gate does not hold that.</source>
      <translation>De netto druk werkt naar buiten, en die keert een puntdeur niet.</translation>
    </message>
    <message>
      <source>The norm is milder than any in the law (1/100).</source>
      <translation>De norm is soepeler dan elke norm in de wet (1/100).</translation>
    </message>
    <message>
      <source>The object's id, name or feature id</source>
      <translation>De id, naam of het objectnummer van het object</translation>
    </message>
    <message>
      <source>The opening is too large for `diameter`, which is not used.</source>
      <translation>De opening is te groot voor `diameter`, die daarom niet is gebruikt.</translation>
    </message>
    <message>
      <source>The opening of a structure on its basin is larger than its flow_area.</source>
      <translation>De opening van een kunstwerk op dezelfde kom is groter dan de flow_area daarvan.</translation>
    </message>
    <message>
      <source>The outer gate is taken to be surely closed below locking_low.</source>
      <translation>Aangenomen is dat de buitendeur onder locking_low zeker gesloten is.</translation>
    </message>
    <message>
      <source>The outside level at the norm is {0:+.2f} m.</source>
      <translation>De buitenwaterstand bij de norm is {0:+.2f} m.</translation>
    </message>
    <message>
      <source>The outside level exceeds the critical level</source>
      <translation>De buitenwaterstand overschrijdt het kritieke peil</translation>
    </message>
    <message>
      <source>The outside level includes an allowance of {0:.2f} m.</source>
      <translation>De buitenwaterstand bevat een toeslag van {0:.2f} m.</translation>
    </message>
    <message>
      <source>The outside level is extrapolated past the end of the load curve.</source>
      <translation>De buitenwaterstand is voorbij het einde van de frequentielijn geëxtrapoleerd.</translation>
    </message>
    <message>
      <source>The part that it adds by overtopping</source>
      <translation>Het deel dat het toevoegt door golfoverslag</translation>
    </message>
    <message>
      <source>The part that it adds by piping</source>
      <translation>Het deel dat het toevoegt door piping</translation>
    </message>
    <message>
      <source>The part that it adds by sliding of the inner slope</source>
      <translation>Het deel dat het toevoegt door afschuiven van het binnentalud</translation>
    </message>
    <message>
      <source>The pass is withheld</source>
      <translation>Het oordeel 'voldoet' wordt niet gegeven</translation>
    </message>
    <message>
      <source>The piles are watertight, as displacement piles are</source>
      <translation>De palen sluiten waterdicht aan, zoals grondverdringende palen</translation>
    </message>
    <message>
      <source>The points (POINTS) have no field 'KWKIDENT'.</source>
      <translation>De punten (POINTS) hebben geen veld 'KWKIDENT'.</translation>
    </message>
    <message>
      <source>The points would overwrite {0}, which holds other data. Choose another name.</source>
      <translation>De punten zouden {0} overschrijven, dat andere gegevens bevat. Kies een andere naam.</translation>
    </message>
    <message>
      <source>The probability could not be computed accurately enough.</source>
      <translation>De faalkans kon niet nauwkeurig genoeg worden berekend.</translation>
    </message>
    <message>
      <source>The probability holds for the given wall_head, and is no yearly one.</source>
      <translation>De kans geldt voor de opgegeven wall_head, en is geen kans per jaar.</translation>
    </message>
    <message>
      <source>The probability is that of {0} subsoil scenarios together.</source>
      <translation>De kans is die van {0} ondergrondscenario's samen.</translation>
    </message>
    <message>
      <source>The probability is too close to the requirement to tell them apart.</source>
      <translation>De faalkans ligt te dicht bij de eis om ze te onderscheiden.</translation>
    </message>
    <message>
      <source>The probability is too high only because the water in the dike is kept at `phreatic` in lower floods too; give daily_phreatic.</source>
      <translation>De faalkans is alleen te groot doordat het water in de dijk ook bij lagere hoogwaters op `phreatic` blijft staan; geef daily_phreatic.</translation>
    </message>
    <message>
      <source>The probability is too high only in floods below that of `phreatic`, in which head_lines do not fall.</source>
      <translation>De kans is alleen te hoog bij hoogwaters onder dat van `phreatic`, waarbij head_lines niet dalen.</translation>
    </message>
    <message>
      <source>The probability of failure is {0} a year, and {1} is allowed.</source>
      <translation>De faalkans is {0} per jaar, en de eis is {1}.</translation>
    </message>
    <message>
      <source>The profile may be shorter if the section gives {0}; then construct it again.</source>
      <translation>Het profiel kan korter worden als het dwarsprofiel {0} geeft; construeer het dan opnieuw.</translation>
    </message>
    <message>
      <source>The protection is taken to be continuous, with no edge that the flow strikes.</source>
      <translation>De bescherming is als doorgaand beschouwd, zonder direct aangestroomde rand.</translation>
    </message>
    <message>
      <source>The questions that may settle the most verdicts come first.</source>
      <translation>De vragen waarvan de meeste oordelen afhangen staan bovenaan.</translation>
    </message>
    <message>
      <source>The raster ends {0:.0f} m behind the inner toe.</source>
      <translation>Het raster houdt {0:.0f} m achter de binnenteen op.</translation>
    </message>
    <message>
      <source>The raster ends, or another dike begins, within {0:g} m of the inner slope.</source>
      <translation>Binnen {0:g} m van het binnentalud houdt het raster op, of begint een andere dijk.</translation>
    </message>
    <message>
      <source>The raster has data only from x = {0:.1f} to {1:.1f} m, of {2:.1f} m.</source>
      <translation>Het raster heeft alleen gegevens van x = {0:.1f} tot {1:.1f} m, van de {2:.1f} m.</translation>
    </message>
    <message>
      <source>The raster has no data along the line.</source>
      <translation>Het raster heeft geen gegevens langs de lijn.</translation>
    </message>
    <message>
      <source>The raster has no data at the dike line.</source>
      <translation>Het raster heeft geen gegevens bij de dijklijn.</translation>
    </message>
    <message>
      <source>The raster has no data from x = {0:.1f} to {1:.1f} m, which is more than {2:g} m.</source>
      <translation>Het raster heeft geen gegevens van x = {0:.1f} tot {1:.1f} m; dat is meer dan {2:g} m.</translation>
    </message>
    <message>
      <source>The reason is too long: this layer holds {0} characters.</source>
      <translation>De onderbouwing is te lang: in deze laag passen {0} tekens.</translation>
    </message>
    <message>
      <source>The register says that it does not exist. What is left in the ground is not assessed.</source>
      <translation>Volgens de BAG bestaat het niet. Wat in de grond is achtergebleven is niet beoordeeld.</translation>
    </message>
    <message>
      <source>The report is in {0}.</source>
      <translation>Het rapport staat in {0}.</translation>
    </message>
    <message>
      <source>The required crest rests on levels past the end of the load curve.</source>
      <translation>De benodigde kerende hoogte berust op waterstanden voorbij het einde van de overschrijdingslijn.</translation>
    </message>
    <message>
      <source>The required ratio is zero or less: outside the rule's calibration.</source>
      <translation>De vereiste verhouding is nul of kleiner: buiten de kalibratie van de regel.</translation>
    </message>
    <message>
      <source>The requirement is not met if floods above the crest soak the dike; that needs a tailored assessment.</source>
      <translation>Aan de eis wordt niet voldaan als hoogwaters boven de kruin de dijk verzadigen; daarvoor is een toets op maat nodig.</translation>
    </message>
    <message>
      <source>The result is out of date. What does a new assessment give?</source>
      <translation>Het resultaat is verouderd. Wat geeft een nieuwe beoordeling?</translation>
    </message>
    <message>
      <source>The results cannot be written into layer '{0}': {1}. It is unchanged; use an output layer instead.</source>
      <translation>De resultaten kunnen niet in laag '{0}' worden geschreven: {1}. De laag is ongewijzigd; gebruik een uitvoerlaag.</translation>
    </message>
    <message>
      <source>The results for {0} do not say how much dike they stand for. It is assumed that they include the weakest place.</source>
      <translation>De resultaten voor {0} vermelden niet voor hoeveel dijk ze staan. Aangenomen is dat de zwakste plek erbij is.</translation>
    </message>
    <message>
      <source>The results that the filter of {0} hides cannot be read. Remove it, or export the layer.</source>
      <translation>De resultaten die het filter van {0} verbergt, kunnen niet worden gelezen. Verwijder het filter, of exporteer de laag.</translation>
    </message>
    <message>
      <source>The rise in level that makes a flood ten times as rare.</source>
      <translation>De stijging van de waterstand die een hoogwater tien keer zo zeldzaam maakt.</translation>
    </message>
    <message>
      <source>The rows stand about 3.3 m apart. Give it with pile_tip.</source>
      <translation>De rijen staan ongeveer 3,3 m uit elkaar. Geef ook pile_tip.</translation>
    </message>
    <message>
      <source>The rule asks for a seepage length of {0:.1f} m; a detailed assessment must decide.</source>
      <translation>De regel vraagt een kwelweglengte van {0:.1f} m; een gedetailleerde toets moet beslissen.</translation>
    </message>
    <message>
      <source>The same after its collapse</source>
      <translation>Idem na instorten</translation>
    </message>
    <message>
      <source>The same at normal turbulence</source>
      <translation>Dezelfde bij normale turbulentie</translation>
    </message>
    <message>
      <source>The same with the building standing</source>
      <translation>Idem met het intacte gebouw</translation>
    </message>
    <message>
      <source>The same with the building, standing or collapsed</source>
      <translation>Idem met het gebouw, intact of ingestort</translation>
    </message>
    <message>
      <source>The same, with the flexural strength that 5% falls short of</source>
      <translation>Idem, met de 5%-ondergrens van de buigtreksterkte</translation>
    </message>
    <message>
      <source>The sand is thicker in SOILS than aquifer_thickness. Which is right?</source>
      <translation>Het zand is in SOILS dikker dan aquifer_thickness. Wat is juist?</translation>
    </message>
    <message>
      <source>The scenarios of section {0} leave out {1:.0%} of the probability. Which soil is that?</source>
      <translation>In de scenario's van dwarsprofiel {0} ontbreekt {1:.0%} van de kans. Welke ondergrond is dat?</translation>
    </message>
    <message>
      <source>The scored flood gate and the standard gate stand in series, and fail independently</source>
      <translation>Het gescoorde hoogwaterkeermiddel en het standaardkeermiddel staan in serie en falen onafhankelijk</translation>
    </message>
    <message>
      <source>The scour is limited to twice the water depth.</source>
      <translation>De ontgronding is begrensd op tweemaal de waterdiepte.</translation>
    </message>
    <message>
      <source>The scour is that at the protection's own critical velocity.</source>
      <translation>De ontgronding is die bij de kritieke stroomsnelheid van de bescherming zelf.</translation>
    </message>
    <message>
      <source>The screen would not pass the simple check on heave, which in rare cases governs.</source>
      <translation>Het kwelscherm zou niet voldoen aan de eenvoudige toets op heave, die in zeldzame gevallen maatgevend is.</translation>
    </message>
    <message>
      <source>The screening approves it, but this calculation does not.</source>
      <translation>De eenvoudige toets keurt het goed, maar deze berekening niet.</translation>
    </message>
    <message>
      <source>The section has no aquifer.</source>
      <translation>Het dwarsprofiel heeft geen watervoerend pakket.</translation>
    </message>
    <message>
      <source>The section has no assessment_profile, so all its ground counts as needed.</source>
      <translation>Het dwarsprofiel heeft geen assessment_profile, dus alle grond geldt als nodig.</translation>
    </message>
    <message>
      <source>The section is computed dry.</source>
      <translation>Het dwarsprofiel is droog berekend.</translation>
    </message>
    <message>
      <source>The section seems to be drawn from inside to outside, and is turned round; reverse its points, or give slide_side.</source>
      <translation>Het dwarsprofiel lijkt van binnen naar buiten getekend en is omgedraaid; keer de punten om, of geef slide_side.</translation>
    </message>
    <message>
      <source>The seepage length is the sum of the fields 'l_voor' and 'l_achter'.</source>
      <translation>De kwelweglengte is de som van de velden 'l_voor' en 'l_achter'.</translation>
    </message>
    <message>
      <source>The seepage length runs from toe to toe, plus foreland_length.</source>
      <translation>De kwelweglengte loopt van teen tot teen, plus foreland_length.</translation>
    </message>
    <message>
      <source>The segment needs a length, or a length effect for {0}.</source>
      <translation>Het dijktraject heeft een lengte nodig, of een lengte-effect voor {0}.</translation>
    </message>
    <message>
      <source>The settings of its run are missing or cut off. Run the algorithm again.</source>
      <translation>De instellingen van de berekening ontbreken of zijn afgekapt. Voer het algoritme opnieuw uit.</translation>
    </message>
    <message>
      <source>The settings of the run, for the review panel and the report</source>
      <translation>De instellingen van de berekening, voor het controlepaneel en het rapport</translation>
    </message>
    <message>
      <source>The settings of this run do not fit in the {0} characters that the layer holds, so its results cannot be reviewed. Use a GeoPackage, or rename fields instead of mapping them.</source>
      <translation>De instellingen van deze berekening passen niet in de {0} tekens die de laag bewaart, dus de resultaten zijn later niet na te gaan. Gebruik een GeoPackage, of hernoem de velden in plaats van ze te koppelen.</translation>
    </message>
    <message>
      <source>The shortest of {0} exits.</source>
      <translation>De kortste van {0} uittredepunten.</translation>
    </message>
    <message>
      <source>The sill lies dry, and waves come over it as over a wall.</source>
      <translation>De drempel ligt droog, en golven slaan eroverheen als over een wand.</translation>
    </message>
    <message>
      <source>The sizes of its opening give a larger area than flow_area. Which is right? Empty the other one.</source>
      <translation>De afmetingen van de opening geven een groter oppervlak dan flow_area. Wat is juist? Maak het andere leeg.</translation>
    </message>
    <message>
      <source>The slip plane passes the end of `surface`, where the ground is taken to be level.</source>
      <translation>Het glijvlak loopt voorbij het eind van `surface`, waar het terrein als vlak geldt.</translation>
    </message>
    <message>
      <source>The slope slides at this water level, even with mean strengths.</source>
      <translation>Het talud schuift bij deze waterstand af, zelfs met gemiddelde sterkten.</translation>
    </message>
    <message>
      <source>The slope that slides</source>
      <translation>Het talud dat afschuift</translation>
    </message>
    <message>
      <source>The sod around the building is closed, and its edges are protected</source>
      <translation>De zode rond het gebouw is gesloten, en de overgangen zijn beschermd</translation>
    </message>
    <message>
      <source>The sod erodes sooner</source>
      <translation>De graszode erodeert eerder</translation>
    </message>
    <message>
      <source>The sod lies open</source>
      <translation>De graszode ligt open</translation>
    </message>
    <message>
      <source>The soil at the wall has no `phi`, so its collapse is taken as certain; or give p_wall.</source>
      <translation>De grond bij de wand heeft geen `phi`, dus instorten geldt als zeker; of geef p_wall.</translation>
    </message>
    <message>
      <source>The standing building</source>
      <translation>Het intacte gebouw</translation>
    </message>
    <message>
      <source>The state in which `pop` and `ocr` hold, and towards which the water falls in lower floods.</source>
      <translation>De toestand waarin `pop` en `ocr` gelden, en waarnaar het water bij lagere hoogwaters zakt.</translation>
    </message>
    <message>
      <source>The stated profile is kept. Empty assessment_profile to have one constructed.</source>
      <translation>Het opgegeven profiel blijft behouden. Maak assessment_profile leeg om er een te laten construeren.</translation>
    </message>
    <message>
      <source>The statistics of discharges end in {0}.</source>
      <translation>De afvoerstatistiek loopt tot {0}.</translation>
    </message>
    <message>
      <source>The storage is exceeded first</source>
      <translation>Het kombergend vermogen schiet als eerste tekort</translation>
    </message>
    <message>
      <source>The stored result</source>
      <translation>Het opgeslagen resultaat</translation>
    </message>
    <message>
      <source>The structure</source>
      <translation>Het kunstwerk</translation>
    </message>
    <message>
      <source>The structure is a system of demountable barriers</source>
      <translation>Het kunstwerk is een systeem van demontabele keringen</translation>
    </message>
    <message>
      <source>The structure is too low and the hinterland floods</source>
      <translation>Het kunstwerk is te laag en het achterland overstroomt</translation>
    </message>
    <message>
      <source>The structure lies behind harbour dams that the loads leave out</source>
      <translation>Het kunstwerk ligt achter havendammen die niet in de belastingen zijn verwerkt</translation>
    </message>
    <message>
      <source>The structure loses its stability first</source>
      <translation>Het kunstwerk wordt als eerste instabiel</translation>
    </message>
    <message>
      <source>The structure never stands open: the chance of that is 0.</source>
      <translation>Het kunstwerk staat nooit open: de kans daarop is 0.</translation>
    </message>
    <message>
      <source>The structure stands on piles or sheet piles</source>
      <translation>Het kunstwerk staat op palen of damwanden</translation>
    </message>
    <message>
      <source>The structures of basin '{0}' do not agree on {1}; expected one valid value.</source>
      <translation>De kunstwerken van kom '{0}' verschillen in {1}; verwacht is één geldige waarde.</translation>
    </message>
    <message>
      <source>The structures of this basin face different ways, so waves strike all head-on.</source>
      <translation>De kunstwerken van deze kom hebben verschillende oriëntaties, dus de golven vallen overal loodrecht in.</translation>
    </message>
    <message>
      <source>The structures of this basin have different loads; expected one joint table for all.</source>
      <translation>De kunstwerken van deze kom hebben verschillende belastingen; verwacht is één gezamenlijke tabel voor alle.</translation>
    </message>
    <message>
      <source>The structures of this basin have different loads; the highest are taken.</source>
      <translation>De kunstwerken van deze kom hebben verschillende belastingen; de hoogste zijn genomen.</translation>
    </message>
    <message>
      <source>The surface has two ridges, so it is unclear which is the dike; give dike_x or inner_toe.</source>
      <translation>Het maaiveld heeft twee ruggen, dus het is onduidelijk welke de dijk is; geef dike_x of inner_toe.</translation>
    </message>
    <message>
      <source>The surface may end halfway down the inner slope; draw it past the toe, or give inner_toe.</source>
      <translation>Het maaiveld eindigt mogelijk halverwege het binnentalud; teken het door tot voorbij de teen, of geef inner_toe.</translation>
    </message>
    <message>
      <source>The surface of section {0} does not reach as far as the building.</source>
      <translation>De maaiveldlijn van dwarsprofiel {0} reikt niet tot het gebouw.</translation>
    </message>
    <message>
      <source>The table SOILS has no rows for this section.</source>
      <translation>De tabel SOILS heeft geen rijen voor dit dwarsprofiel.</translation>
    </message>
    <message>
      <source>The table SOILS has no rows whose 'section' is '{0}'; expected a row for each layer.</source>
      <translation>De tabel SOILS heeft geen rijen met 'section' '{0}'; verwacht: een rij per laag.</translation>
    </message>
    <message>
      <source>The table SOILS has rows for '{0}', which may belong to this section; put their name right.</source>
      <translation>De tabel SOILS heeft rijen voor '{0}', die bij dit profiel kunnen horen; verbeter hun naam.</translation>
    </message>
    <message>
      <source>The table SOILS has rows for sections that are not in the layer: {0}.</source>
      <translation>De tabel SOILS heeft rijen voor dwarsprofielen die niet in de laag staan: {0}.</translation>
    </message>
    <message>
      <source>The table SOILS has rows without a section, which may belong to this one.</source>
      <translation>De tabel SOILS heeft rijen zonder section, die bij dit dwarsprofiel kunnen horen.</translation>
    </message>
    <message>
      <source>The table SOILS has two layers with the same top; expected one.</source>
      <translation>De tabel SOILS heeft twee lagen met dezelfde top; verwacht: één.</translation>
    </message>
    <message>
      <source>The table SOILS is not given.</source>
      <translation>De tabel SOILS is niet opgegeven.</translation>
    </message>
    <message>
      <source>The table in flood_shape is shorter than such a flood, or than storm_hours. Are its times in hours? If so, give its duration as storm_hours.</source>
      <translation>De tabel in flood_shape is korter dan zo'n hoogwater, of dan storm_hours. Staan de tijden in uren? Geef dan de duur op als storm_hours.</translation>
    </message>
    <message>
      <source>The table in flood_shape stays below the floods in the loads, so its levels may not be in m+NAP. From which base_level does the flood rise?</source>
      <translation>De tabel in flood_shape blijft onder de hoogwaters in de belastingen, dus de waterstanden zijn misschien niet in m+NAP. Vanaf welke base_level stijgt het water?</translation>
    </message>
    <message>
      <source>The two gates share no drive or power, and one obstacle cannot block both</source>
      <translation>De twee keermiddelen delen geen aandrijving of voeding, en één obstakel kan ze niet beide blokkeren</translation>
    </message>
    <message>
      <source>The undrained strength is no higher than the drained one</source>
      <translation>De ongedraineerde sterkte is niet hoger dan de gedraineerde</translation>
    </message>
    <message>
      <source>The upper edge of the soil that the dike needs.</source>
      <translation>De bovenkant van de grond die de dijk nodig heeft.</translation>
    </message>
    <message>
      <source>The usual line of a clay dike is taken.</source>
      <translation>De gebruikelijke lijn van een kleidijk is aangehouden.</translation>
    </message>
    <message>
      <source>The values are</source>
      <translation>De waarden zijn</translation>
    </message>
    <message>
      <source>The values of scenario_probability of its rows do not add up to 1.</source>
      <translation>De waarden van scenario_probability van de rijen zijn samen niet 1.</translation>
    </message>
    <message>
      <source>The velocity is the jet's, just above the bed; q_crit takes it over the whole depth.</source>
      <translation>De snelheid is die van de straal, vlak boven de bodem; q_crit neemt die over de hele diepte.</translation>
    </message>
    <message>
      <source>The velocity profile is fully developed</source>
      <translation>Het snelheidsprofiel is volledig ontwikkeld</translation>
    </message>
    <message>
      <source>The verdict is now: {0}. Assess it again.</source>
      <translation>Het oordeel is nu: {0}. Beoordeel het opnieuw.</translation>
    </message>
    <message>
      <source>The verdict rests on floods above the end of the load curve. Can you give a curve that reaches rarer floods?</source>
      <translation>Het oordeel rust op hoogwaters voorbij het einde van de frequentielijn. Kunt u een lijn geven die zeldzamere hoogwaters bevat?</translation>
    </message>
    <message>
      <source>The verdict rests on frequent levels, for which h_ref and `decimation` may not hold. Can you give a load table?</source>
      <translation>Het oordeel berust op veelvoorkomende waterstanden, waarvoor h_ref en `decimation` misschien niet gelden. Kunt u een belastingtabel geven?</translation>
    </message>
    <message>
      <source>The water comes over all {0:g} openings.</source>
      <translation>Het water komt over alle {0:g} openingen.</translation>
    </message>
    <message>
      <source>The water inside</source>
      <translation>Het binnenwater</translation>
    </message>
    <message>
      <source>The water levels outside are not known. Choose or import the loads.</source>
      <translation>De buitenwaterstanden zijn niet bekend. Kies of importeer de belastingen.</translation>
    </message>
    <message>
      <source>The water outside</source>
      <translation>Het buitenwater</translation>
    </message>
    <message>
      <source>The water passes the crest more often than the norm; soaking by overflow is not computed.</source>
      <translation>Het water komt vaker boven de kruin dan de norm; verzadiging door overloop wordt niet berekend.</translation>
    </message>
    <message>
      <source>The water stays below the sill, so no waves reach the wall.</source>
      <translation>Het water blijft onder de drempel, dus er komen geen golven tegen de wand.</translation>
    </message>
    <message>
      <source>The weakest plane enters at the outer end of the search, so a longer one may be weaker.</source>
      <translation>Het zwakste glijvlak treedt in aan de buitenrand van het zoekgebied, dus een langer kan zwakker zijn.</translation>
    </message>
    <message>
      <source>The weakest plane enters low on the slope or in a ditch; entry_zone leaves such slides out.</source>
      <translation>Het zwakste glijvlak treedt laag op het talud of in een sloot in; entry_zone laat zulke afschuivingen weg.</translation>
    </message>
    <message>
      <source>The weakest plane is as small as min_slip_length, min_slip_depth or their defaults allow.</source>
      <translation>Het zwakste glijvlak is zo klein als min_slip_length, min_slip_depth of hun standaardwaarden toelaten.</translation>
    </message>
    <message>
      <source>The weakest plane is too small or shallow to harm the dike; min_slip_length and min_slip_depth leave such slides out.</source>
      <translation>Het zwakste glijvlak is te klein of te ondiep om de dijk te schaden; min_slip_length en min_slip_depth laten zulke afschuivingen weg.</translation>
    </message>
    <message>
      <source>The weakest plane leaves at the inner end of the search, so a longer one may be weaker.</source>
      <translation>Het zwakste glijvlak treedt uit aan de binnenrand van het zoekgebied, dus een langer kan zwakker zijn.</translation>
    </message>
    <message>
      <source>The weakest plane, as x z; ...</source>
      <translation>Het zwakste glijvlak, als x z; ...</translation>
    </message>
    <message>
      <source>The whole head is put on the screen; a groundwater calculation may give less.</source>
      <translation>Het hele verval is op het kwelscherm gezet; een grondwaterberekening kan minder geven.</translation>
    </message>
    <message>
      <source>The worst go first. The summary lists every object.</source>
      <translation>De slechtste gaan voor. De samenvatting noemt elk object.</translation>
    </message>
    <message>
      <source>The years of load location '{0}' do not hold the same kinds of load; expected the same in each.</source>
      <translation>De zichtjaren van belastinglocatie '{0}' bevatten niet dezelfde soorten belasting; verwacht worden in elk jaar dezelfde.</translation>
    </message>
    <message>
      <source>The {0} curve steps backwards and is repaired on the safe side.</source>
      <translation>De frequentielijn van {0} springt terug en is aan de veilige kant hersteld.</translation>
    </message>
    <message>
      <source>The {0} structures of basin '{1}' are routed together.</source>
      <translation>De {0} kunstwerken van kom '{1}' zijn samen doorgerekend.</translation>
    </message>
    <message>
      <source>Their chances are then multiplied. Otherwise the higher one counts.</source>
      <translation>Hun kansen worden dan vermenigvuldigd. Anders telt de hoogste.</translation>
    </message>
    <message>
      <source>Then start QGIS again.</source>
      <translation>Start QGIS daarna opnieuw.</translation>
    </message>
    <message>
      <source>There are no features to assess.</source>
      <translation>Er zijn geen objecten om te beoordelen.</translation>
    </message>
    <message>
      <source>There are no objects to assess in this layer.</source>
      <translation>Deze laag bevat geen objecten om te toetsen.</translation>
    </message>
    <message>
      <source>There are no results in this segment.</source>
      <translation>Er zijn geen resultaten in dit dijktraject.</translation>
    </message>
    <message>
      <source>There is no .stix file; choose a file (INPUT), or a folder that holds some (FOLDER).</source>
      <translation>Er is geen .stix-bestand; kies een bestand (INPUT), of een map die ze bevat (FOLDER).</translation>
    </message>
    <message>
      <source>There is no cover layer, and the rule for that case asks more.</source>
      <translation>Er is geen deklaag, en de regel voor dat geval vraagt meer.</translation>
    </message>
    <message>
      <source>There is no grade without the lower limit of the segment.</source>
      <translation>Zonder de ondergrens van het dijktraject is er geen categorie.</translation>
    </message>
    <message>
      <source>There is no norm, so only the Building Decree is applied.</source>
      <translation>Er is geen norm, dus alleen het Bouwbesluit is toegepast.</translation>
    </message>
    <message>
      <source>There is no verdict yet. What does a closer assessment give?</source>
      <translation>Er is nog geen oordeel. Wat geeft een nadere beoordeling?</translation>
    </message>
    <message>
      <source>There is no water within {0:g} m on either side. Give wet_side.</source>
      <translation>Aan geen van beide kanten ligt water binnen {0:g} m. Geef wet_side op.</translation>
    </message>
    <message>
      <source>There is water on both sides. Give wet_side, or only the outside water as WATER.</source>
      <translation>Aan beide kanten ligt water. Geef wet_side op, of alleen het buitenwater als WATER.</translation>
    </message>
    <message>
      <source>These have no point, and get no geometry: {0}.</source>
      <translation>Deze hebben geen punt en krijgen geen geometrie: {0}.</translation>
    </message>
    <message>
      <source>These lines are not in RD, and get no geometry: {0}.</source>
      <translation>Deze profielen zijn niet in RD en krijgen geen geometrie: {0}.</translation>
    </message>
    <message>
      <source>These locations have no coordinates, so a feature must name them in load_location: {0}.</source>
      <translation>Deze locaties hebben geen coördinaten, dus een object moet ze noemen in load_location: {0}.</translation>
    </message>
    <message>
      <source>These points have no parameters, and are left out: {0}.</source>
      <translation>Deze punten hebben geen parameters en zijn weggelaten: {0}.</translation>
    </message>
    <message>
      <source>They count only where they drive the slide, and give no strength to undrained soil.</source>
      <translation>Ze tellen alleen mee waar ze aandrijven, en geven ongedraineerde grond geen sterkte.</translation>
    </message>
    <message>
      <source>Thickness of the clay cover under the foundation</source>
      <translation>Dikte van de kleilaag onder de fundering</translation>
    </message>
    <message>
      <source>Thickness of the cover layer</source>
      <translation>Dikte van de deklaag</translation>
    </message>
    <message>
      <source>Thickness of the masonry wall</source>
      <translation>Dikte van de gemetselde wand</translation>
    </message>
    <message>
      <source>Thickness of the sand layer</source>
      <translation>Dikte van de zandlaag</translation>
    </message>
    <message>
      <source>Thickness with its tolerance</source>
      <translation>Dikte met tolerantie</translation>
    </message>
    <message>
      <source>This feature does not use it.</source>
      <translation>Dit object gebruikt het niet.</translation>
    </message>
    <message>
      <source>This feature is not assessed.</source>
      <translation>Dit object is niet beoordeeld.</translation>
    </message>
    <message>
      <source>This fit never passes {0:+.2f} m, which the data cannot prove.</source>
      <translation>Deze fit komt nooit voorbij {0:+.2f} m, wat de gegevens niet kunnen aantonen.</translation>
    </message>
    <message>
      <source>This flood exceeds the storage.</source>
      <translation>Dit hoogwater overschrijdt de komberging.</translation>
    </message>
    <message>
      <source>This flood_shape adds no tide, so {0} is not used.</source>
      <translation>Deze flood_shape voegt geen getij toe, dus {0} wordt niet gebruikt.</translation>
    </message>
    <message>
      <source>This flood_shape adds no tide. Choose the shape of a coast, or give a tidal_range of 0 if the course is complete.</source>
      <translation>Deze flood_shape voegt geen getij toe. Kies het verloop van een kust, of geef 0 op als tidal_range wanneer het verloop al volledig is.</translation>
    </message>
    <message>
      <source>This flood_shape has a duration of its own, which {0} does not change.</source>
      <translation>Deze flood_shape heeft een eigen duur, die {0} niet verandert.</translation>
    </message>
    <message>
      <source>This format cannot hold the joint statistics. Choose a GeoPackage.</source>
      <translation>In dit bestandsformaat past de gezamenlijke statistiek niet. Kies een GeoPackage.</translation>
    </message>
    <message>
      <source>This holds only if none of the paths that match no structure is its own: {0}.</source>
      <translation>Dit geldt alleen als geen van de kwelwegen zonder kunstwerk bij dit kunstwerk hoort: {0}.</translation>
    </message>
    <message>
      <source>This is how your columns are read. Correct what is wrong. What is missing is asked next.</source>
      <translation>Zo worden uw kolommen gelezen. Verbeter wat niet klopt. Wat ontbreekt, wordt hierna gevraagd.</translation>
    </message>
    <message>
      <source>This is not the statutory instrument, and it has not been compared with Riskeer's numbers.</source>
      <translation>Dit is niet het wettelijk instrumentarium, en het is niet vergeleken met de uitkomsten van Riskeer.</translation>
    </message>
    <message>
      <source>This is not the statutory instrument.</source>
      <translation>Dit is niet het wettelijk instrumentarium.</translation>
    </message>
    <message>
      <source>This is pydra-core {0}; the plugin is tested with {1}.</source>
      <translation>Dit is pydra-core {0}; de plugin is getest met {1}.</translation>
    </message>
    <message>
      <source>This is slow for slopes and buildings.</source>
      <translation>Dit duurt lang bij taluds en gebouwen.</translation>
    </message>
    <message>
      <source>This is the last of {0} stages; the others give only the daily state.</source>
      <translation>Dit is de laatste van {0} fasen; de andere geven alleen de dagelijkse toestand.</translation>
    </message>
    <message>
      <source>This layer cannot store answers and verdicts.</source>
      <translation>Deze laag kan geen antwoorden en oordelen bewaren.</translation>
    </message>
    <message>
      <source>This rests on the engineer's estimates: no model exists for a connection.</source>
      <translation>Dit berust op schattingen van de ingenieur: voor een aansluitconstructie bestaat geen model.</translation>
    </message>
    <message>
      <source>This result has no plots.</source>
      <translation>Dit resultaat heeft geen grafieken.</translation>
    </message>
    <message>
      <source>This scenario</source>
      <translation>Dit scenario</translation>
    </message>
    <message>
      <source>This stored result is still being checked against the inputs.</source>
      <translation>Dit opgeslagen resultaat wordt nog met de invoer vergeleken.</translation>
    </message>
    <message>
      <source>This version of Keringtoets does not know the settings of its run.</source>
      <translation>Deze versie van Keringtoets kent de instellingen van de berekening niet.</translation>
    </message>
    <message>
      <source>Those that the screening does not approve</source>
      <translation>Alleen wat de eenvoudige toets niet goedkeurt</translation>
    </message>
    <message>
      <source>Thrust of the other leaf</source>
      <translation>Spatkracht van de andere deur</translation>
    </message>
    <message>
      <source>Timber</source>
      <translation>Hout</translation>
    </message>
    <message>
      <source>Time between two drainings</source>
      <translation>Tijd tussen twee droogzettingen</translation>
    </message>
    <message>
      <source>Time that the chamber is drained, in a year with maintenance</source>
      <translation>Tijd dat de kolk droogstaat, in een jaar met onderhoud</translation>
    </message>
    <message>
      <source>Time that the structure stays open each time</source>
      <translation>Tijd dat het kunstwerk per keer openstaat</translation>
    </message>
    <message>
      <source>Time to repair a failed closure</source>
      <translation>Reparatietijd van een gefaalde sluiting</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>To be corrected: {0}.</source>
      <translation>Te verbeteren: {0}.</translation>
    </message>
    <message>
      <source>To be filled in: {0}.</source>
      <translation>Nog in te vullen: {0}.</translation>
    </message>
    <message>
      <source>To leave hidden features out, export the others to a layer of their own.</source>
      <translation>Exporteer de overige objecten naar een eigen laag om de verborgen objecten weg te laten.</translation>
    </message>
    <message>
      <source>Tolerance for dropping points (m)</source>
      <translation>Tolerantie voor het weglaten van punten (m)</translation>
    </message>
    <message>
      <source>Too much water flows in</source>
      <translation>Er stroomt te veel water in</translation>
    </message>
    <message>
      <source>Top of the aquifer</source>
      <translation>Bovenkant van het watervoerend pakket</translation>
    </message>
    <message>
      <source>Top of the bed protection</source>
      <translation>Bovenkant van de bodembescherming</translation>
    </message>
    <message>
      <source>Top of the layer</source>
      <translation>Bovenkant van de laag</translation>
    </message>
    <message>
      <source>Topic</source>
      <translation>Onderwerp</translation>
    </message>
    <message>
      <source>Total change in load</source>
      <translation>Totale verandering van de belasting</translation>
    </message>
    <message>
      <source>Total change in strength</source>
      <translation>Totale verandering van de sterkte</translation>
    </message>
    <message>
      <source>Traffic</source>
      <translation>Verkeer</translation>
    </message>
    <message>
      <source>Traffic loads, in kN/m²</source>
      <translation>Verkeersbelastingen, in kN/m²</translation>
    </message>
    <message>
      <source>Trapezoid</source>
      <translation>Trapezium</translation>
    </message>
    <message>
      <source>Tried</source>
      <translation>Geprobeerd</translation>
    </message>
    <message>
      <source>Trust the defaults</source>
      <translation>Vertrouw op de standaardwaarden</translation>
    </message>
    <message>
      <source>Try</source>
      <translation>Probeer</translation>
    </message>
    <message>
      <source>Turbulence coefficient</source>
      <translation>Turbulentiecoëfficiënt</translation>
    </message>
    <message>
      <source>Turbulence factor, kt squared</source>
      <translation>Turbulentiefactor, kt in het kwadraat</translation>
    </message>
    <message>
      <source>Turbulence intensity</source>
      <translation>Turbulentie-intensiteit</translation>
    </message>
    <message>
      <source>Turns Riskeer's structure files into a layer for closure, height or strength, with all spreads.

The points are joined by KWKIDENT, and keep their other fields. Without POINTS, the shapefile with the name of the CSV file is taken, if there is one. Riskeer's files hold no norms and no loads.</source>
      <translation>Maakt van de kunstwerkbestanden van Riskeer een laag voor betrouwbaarheid sluiting, hoogte of sterkte, met alle spreidingen.

De punten worden gekoppeld op KWKIDENT en houden hun overige velden. Zonder POINTS wordt de shapefile met de naam van het CSV-bestand gebruikt, als die er is. De bestanden van Riskeer bevatten geen normen en geen belastingen.</translation>
    </message>
    <message>
      <source>Turns a segment's norm into the probability that one structure or cross-section may have.

Each requirement is the norm times the mechanism's share, divided by its length effect. Points are counted as structures. For other features, give n_closure and n_piping, or 10 is taken.</source>
      <translation>Vertaalt de norm van een dijktraject naar de faalkans die één kunstwerk of doorsnede mag hebben.

Elke eis is de norm maal de faalkansruimte van het mechanisme, gedeeld door het lengte-effect. Punten worden als kunstwerken geteld. Geef voor andere objecten n_closure en n_piping, anders wordt 10 genomen.</translation>
    </message>
    <message>
      <source>Two gates close whenever the pump stops</source>
      <translation>Twee keermiddelen sluiten zodra de pomp stopt</translation>
    </message>
    <message>
      <source>Type the surface, or make cross-sections from a terrain model with '{0}' in the toolbox.</source>
      <translation>Typ het maaiveld, of maak dwarsprofielen uit een hoogtemodel met '{0}' in de toolbox.</translation>
    </message>
    <message>
      <source>Undecided</source>
      <translation>Nog geen oordeel</translation>
    </message>
    <message>
      <source>Undecided: {0}.</source>
      <translation>Onbeslist: {0}.</translation>
    </message>
    <message>
      <source>Under the quadratic load model, `resistance` and `stability` are in kN/m.</source>
      <translation>In het kwadratische belastingmodel zijn `resistance` en `stability` in kN/m.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Herstel</translation>
    </message>
    <message>
      <source>Undo edit</source>
      <translation>Ongedaan maken</translation>
    </message>
    <message>
      <source>Undrained</source>
      <translation>Ongedraineerd</translation>
    </message>
    <message>
      <source>Undrained shear strength of the retained soil</source>
      <translation>Ongedraineerde schuifsterkte van de gekeerde grond</translation>
    </message>
    <message>
      <source>Undrained shear strength ratio S</source>
      <translation>Ongedraineerde schuifsterkteratio S</translation>
    </message>
    <message>
      <source>Unit of the values</source>
      <translation>Eenheid van de waarden</translation>
    </message>
    <message>
      <source>Unit weight above the phreatic line</source>
      <translation>Volumegewicht boven de freatische lijn</translation>
    </message>
    <message>
      <source>Unit weight below the phreatic line</source>
      <translation>Volumegewicht onder de freatische lijn</translation>
    </message>
    <message>
      <source>Unit weight of the retained soil</source>
      <translation>Volumegewicht van de gekeerde grond</translation>
    </message>
    <message>
      <source>Unit weight of the sand grains</source>
      <translation>Volumegewicht van de zandkorrels</translation>
    </message>
    <message>
      <source>Unit weight of the timber</source>
      <translation>Volumiek gewicht van het hout</translation>
    </message>
    <message>
      <source>Unit weight of water</source>
      <translation>Volumiek gewicht van water</translation>
    </message>
    <message>
      <source>Unity check</source>
      <translation>Unity check</translation>
    </message>
    <message>
      <source>Unity check 6.19, led by self-weight</source>
      <translation>Unity check 6.19, met het eigen gewicht voorop</translation>
    </message>
    <message>
      <source>Unity check 6.20, led by the water</source>
      <translation>Unity check 6.20, met het water voorop</translation>
    </message>
    <message>
      <source>Unity check: passes below 1</source>
      <translation>Unity check: voldoet onder 1</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Onbekend</translation>
    </message>
    <message>
      <source>Up to date</source>
      <translation>Actueel</translation>
    </message>
    <message>
      <source>Uplift</source>
      <translation>Opbarsten</translation>
    </message>
    <message>
      <source>Uplift-Van</source>
      <translation>Uplift-Van</translation>
    </message>
    <message>
      <source>Use the computed one</source>
      <translation>De berekende gebruiken</translation>
    </message>
    <message>
      <source>Use the lower of the two</source>
      <translation>De laagste van de twee gebruiken</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Waarde</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Waarden</translation>
    </message>
    <message>
      <source>Values differ</source>
      <translation>Verschillend</translation>
    </message>
    <message>
      <source>Vandalism</source>
      <translation>Vandalisme</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Veranderlijk</translation>
    </message>
    <message>
      <source>Variable load on the upper floors</source>
      <translation>Veranderlijke belasting op de verdiepingen</translation>
    </message>
    <message>
      <source>Velocity near the bed over the mean velocity</source>
      <translation>Snelheid bij de bodem gedeeld door de gemiddelde snelheid</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Oordeel</translation>
    </message>
    <message>
      <source>Verdicts brought up to date</source>
      <translation>Oordelen bijgewerkt</translation>
    </message>
    <message>
      <source>Vertical length of the seepage path</source>
      <translation>Verticale lengte van de kwelweg</translation>
    </message>
    <message>
      <source>Vertical permeability of the cover layer</source>
      <translation>Verticale doorlatendheid van de deklaag</translation>
    </message>
    <message>
      <source>Vertical size of the section</source>
      <translation>Verticale maat van de doorsnede</translation>
    </message>
    <message>
      <source>Vertical wall</source>
      <translation>Verticale wand</translation>
    </message>
    <message>
      <source>Very coarse gravel</source>
      <translation>Zeer grof grind</translation>
    </message>
    <message>
      <source>Very coarse sand</source>
      <translation>Zeer grof zand</translation>
    </message>
    <message>
      <source>Very fine sand</source>
      <translation>Zeer fijn zand</translation>
    </message>
    <message>
      <source>Very fine sand (mica)</source>
      <translation>Zeer fijn zand (mica)</translation>
    </message>
    <message>
      <source>Volume stored at the peak</source>
      <translation>Geborgen volume op de top</translation>
    </message>
    <message>
      <source>W+, the higher one</source>
      <translation>W+, het hoge</translation>
    </message>
    <message>
      <source>Wadden Sea</source>
      <translation>Waddenzee</translation>
    </message>
    <message>
      <source>Wall or floor</source>
      <translation>Wand of vloer</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Wanden</translation>
    </message>
    <message>
      <source>Walls and floors that a slip plane may not cross</source>
      <translation>Wanden en vloeren die een glijvlak niet mag kruisen</translation>
    </message>
    <message>
      <source>Walls resist sliding</source>
      <translation>Wanden werken afschuiven tegen</translation>
    </message>
    <message>
      <source>Was the subsoil chosen on the safe side?</source>
      <translation>Is de ondergrond aan de veilige kant gekozen?</translation>
    </message>
    <message>
      <source>Water Act</source>
      <translation>Waterwet</translation>
    </message>
    <message>
      <source>Water Act, 6.10a: exceedance of the dominant load (figure 106)</source>
      <translation>Waterwet, 6.10a: overschrijdingskans van de dominante belasting (figuur 106)</translation>
    </message>
    <message>
      <source>Water Act, 6.10a: exceedance of the other load (figure 106)</source>
      <translation>Waterwet, 6.10a: overschrijdingskans van de niet-dominante belasting (figuur 106)</translation>
    </message>
    <message>
      <source>Water Act, 6.10a: factor on self-weight (figure 107)</source>
      <translation>Waterwet, 6.10a: factor op het eigen gewicht (figuur 107)</translation>
    </message>
    <message>
      <source>Water Act, 6.10b: exceedance of the dominant load (figure 37)</source>
      <translation>Waterwet, 6.10b: overschrijdingskans van de dominante belasting (figuur 37)</translation>
    </message>
    <message>
      <source>Water Act, 6.10b: exceedance of the other load (figure 37)</source>
      <translation>Waterwet, 6.10b: overschrijdingskans van de niet-dominante belasting (figuur 37)</translation>
    </message>
    <message>
      <source>Water Act, 6.10b: factor on self-weight (figure 38)</source>
      <translation>Waterwet, 6.10b: factor op het eigen gewicht (figuur 38)</translation>
    </message>
    <message>
      <source>Water also comes over a structure on its basin, whose `width` is not given.</source>
      <translation>Er komt ook water over een kunstwerk aan dezelfde kom, waarvan `width` niet is opgegeven.</translation>
    </message>
    <message>
      <source>Water also comes over the abutments of a structure on its basin, which closure does not compute. Give that volume as other_volume.</source>
      <translation>Er komt ook water over de landhoofden van een kunstwerk aan dezelfde kom, en dat berekent dit spoor niet. Geef dat volume als other_volume.</translation>
    </message>
    <message>
      <source>Water also comes over the abutments of a structure on its basin, whose level is not given.</source>
      <translation>Er komt ook water over de landhoofden van een kunstwerk op dezelfde kom, waarvan de hoogte niet is gegeven.</translation>
    </message>
    <message>
      <source>Water can come out before inner_toe, at x = {0:g}.</source>
      <translation>Het water kan al vóór inner_toe uittreden, bij x = {0:g}.</translation>
    </message>
    <message>
      <source>Water depth over the bed protection</source>
      <translation>Waterdiepte boven de bodembescherming</translation>
    </message>
    <message>
      <source>Water level</source>
      <translation>Waterstand</translation>
    </message>
    <message>
      <source>Water level of a storm state</source>
      <translation>Waterstand van een stormsituatie</translation>
    </message>
    <message>
      <source>Water levels</source>
      <translation>Waterstanden</translation>
    </message>
    <message>
      <source>Water or ground level at the exit point</source>
      <translation>Waterpeil of maaiveld bij het uittredepunt</translation>
    </message>
    <message>
      <source>Water over the abutments misses the bed protection</source>
      <translation>Water over de landhoofden komt niet op de bodembescherming</translation>
    </message>
    <message>
      <source>Water that comes over the crest falls straight onto the bed protection</source>
      <translation>Water dat over de kruin komt, stort direct op de bodembescherming</translation>
    </message>
    <message>
      <source>Wave height</source>
      <translation>Golfhoogte</translation>
    </message>
    <message>
      <source>Wave height that is passed once in 1,000 years</source>
      <translation>Golfhoogte die eens per 1000 jaar wordt overschreden</translation>
    </message>
    <message>
      <source>Wave period</source>
      <translation>Golfperiode</translation>
    </message>
    <message>
      <source>Wave pressure at still water</source>
      <translation>Golfdruk op de stilwaterlijn</translation>
    </message>
    <message>
      <source>Wave pressure at the sill</source>
      <translation>Golfdruk op de drempel</translation>
    </message>
    <message>
      <source>Wavelength</source>
      <translation>Golflengte</translation>
    </message>
    <message>
      <source>Waves</source>
      <translation>Golven</translation>
    </message>
    <message>
      <source>Waves exceed 3 m: single waves may harm a bed that bears the mean discharge.</source>
      <translation>De golven zijn hoger dan 3 m: afzonderlijke golven kunnen een bodem beschadigen die het gemiddelde debiet aankan.</translation>
    </message>
    <message>
      <source>Waves exceed a third of the water depth and may break: the overtopping formula may give too little.</source>
      <translation>De golven zijn hoger dan een derde van de waterdiepte en kunnen breken: de overslagformule kan te weinig geven.</translation>
    </message>
    <message>
      <source>Waves strike head-on, since their direction or the orientation is not given.</source>
      <translation>De golven vallen loodrecht in, omdat hun richting of de oriëntatie ontbreekt.</translation>
    </message>
    <message>
      <source>Waves that break on it leave the structure without a pass. By default sill_level.</source>
      <translation>Als golven hierop breken, wordt het kunstwerk niet goedgekeurd. Standaard sill_level.</translation>
    </message>
    <message>
      <source>Waves that break on the berm govern, and Goda's model does not hold for those.</source>
      <translation>Golven die op de berm breken zijn maatgevend, en daarvoor geldt het model van Goda niet.</translation>
    </message>
    <message>
      <source>Weakest circle</source>
      <translation>Maatgevende cirkel</translation>
    </message>
    <message>
      <source>Weakest plane</source>
      <translation>Zwakste glijvlak</translation>
    </message>
    <message>
      <source>Weakest plane: factor of safety {0:.2f}</source>
      <translation>Zwakste glijvlak: stabiliteitsfactor {0:.2f}</translation>
    </message>
    <message>
      <source>Weight of a subsoil scenario</source>
      <translation>Kans van een ondergrondscenario</translation>
    </message>
    <message>
      <source>Weight of the building</source>
      <translation>Gewicht van het gebouw</translation>
    </message>
    <message>
      <source>Weight of the building on a shallow foundation</source>
      <translation>Gewicht van het gebouw bij een fundering op staal</translation>
    </message>
    <message>
      <source>Weight resists uplift</source>
      <translation>Gewicht werkt opbarsten tegen</translation>
    </message>
    <message>
      <source>West</source>
      <translation>West</translation>
    </message>
    <message>
      <source>Wet side, where a feature does not state it</source>
      <translation>Waterzijde, als een object die niet vermeldt</translation>
    </message>
    <message>
      <source>What an imported section holds that is not computed</source>
      <translation>Wat een geïmporteerd dwarsprofiel bevat dat niet wordt berekend</translation>
    </message>
    <message>
      <source>What cuts the assessment profile</source>
      <translation>Wat het beoordelingsprofiel doorsnijdt</translation>
    </message>
    <message>
      <source>What do you want to assess?</source>
      <translation>Wat wilt u toetsen?</translation>
    </message>
    <message>
      <source>What governs</source>
      <translation>Wat maatgevend is</translation>
    </message>
    <message>
      <source>What is its consequence class?</source>
      <translation>Wat is de gevolgklasse?</translation>
    </message>
    <message>
      <source>What is its governing member made of?</source>
      <translation>Van welk materiaal is het maatgevende onderdeel?</translation>
    </message>
    <message>
      <source>What is the d70 of the sand?</source>
      <translation>Wat is de d70 van het zand?</translation>
    </message>
    <message>
      <source>What is the ground like between it and the dike? Give it a usable section.</source>
      <translation>Hoe verloopt het maaiveld tussen het gebouw en de dijk? Geef het een bruikbaar dwarsprofiel.</translation>
    </message>
    <message>
      <source>What is the length effect for height of its segment?</source>
      <translation>Wat is het lengte-effect voor hoogte van het traject?</translation>
    </message>
    <message>
      <source>What is the subsoil like for piping? Give its section {0}.</source>
      <translation>Hoe is de ondergrond voor piping? Geef bij het dwarsprofiel {0} op.</translation>
    </message>
    <message>
      <source>What is wrong, and what is expected</source>
      <translation>Wat er mis is, en wat wordt verwacht</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Wat het doet</translation>
    </message>
    <message>
      <source>What the curve is of</source>
      <translation>Grootheid van de frequentielijn</translation>
    </message>
    <message>
      <source>What the curves are of</source>
      <translation>Grootheid van de frequentielijnen</translation>
    </message>
    <message>
      <source>What the factor applies to</source>
      <translation>Waarop de factor werkt</translation>
    </message>
    <message>
      <source>What the ground is needed for</source>
      <translation>Waarvoor de grond nodig is</translation>
    </message>
    <message>
      <source>What was changed or left out in an import, and does not stand in the way of a verdict</source>
      <translation>Wat bij het importeren is gewijzigd of weggelaten, en een oordeel niet in de weg staat</translation>
    </message>
    <message>
      <source>Where a feature has its own critical discharge</source>
      <translation>Als een object een eigen kritiek debiet heeft</translation>
    </message>
    <message>
      <source>Where a slip plane must enter the ground</source>
      <translation>Waar een glijvlak moet intreden</translation>
    </message>
    <message>
      <source>Where a slip plane must leave the ground</source>
      <translation>Waar een glijvlak moet uittreden</translation>
    </message>
    <message>
      <source>Where the field already has a value</source>
      <translation>Als het veld al een waarde heeft</translation>
    </message>
    <message>
      <source>Where the point comes from</source>
      <translation>Herkomst van het punt</translation>
    </message>
    <message>
      <source>Where the state varies within a layer, the lowest is taken.</source>
      <translation>Waar de grensspanning binnen een laag varieert, is de laagste genomen.</translation>
    </message>
    <message>
      <source>Where the waves come from, clockwise from north</source>
      <translation>Waar de golven vandaan komen, met de klok mee vanaf het noorden</translation>
    </message>
    <message>
      <source>Where this is blank</source>
      <translation>Als dit leeg is</translation>
    </message>
    <message>
      <source>Whether the building exists</source>
      <translation>Of het gebouw bestaat</translation>
    </message>
    <message>
      <source>Whether the loads include model uncertainty</source>
      <translation>Of de belastingen modelonzekerheid bevatten</translation>
    </message>
    <message>
      <source>Which soil does the dike need? Construct or give the section's assessment_profile.</source>
      <translation>Welke grond heeft de dijk nodig? Construeer het assessment_profile van het dwarsprofiel, of geef het op.</translation>
    </message>
    <message>
      <source>Which way does it face?</source>
      <translation>Wat is de oriëntatie?</translation>
    </message>
    <message>
      <source>While it is filled in, the section gets neither pass nor fail.</source>
      <translation>Zolang dit is ingevuld, krijgt het dwarsprofiel pass noch fail.</translation>
    </message>
    <message>
      <source>White's drag coefficient</source>
      <translation>Sleepkrachtfactor van White</translation>
    </message>
    <message>
      <source>Whole segment, from files to report</source>
      <translation>Heel dijktraject, van bestanden tot rapport</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Waarom</translation>
    </message>
    <message>
      <source>Why a location is not computed, or not in full</source>
      <translation>Waarom een locatie niet of niet volledig is berekend</translation>
    </message>
    <message>
      <source>Widest gap in the raster to bridge (m)</source>
      <translation>Breedste te overbruggen gat in het raster (m)</translation>
    </message>
    <message>
      <source>Width of one flow opening</source>
      <translation>Breedte van één doorstroomopening</translation>
    </message>
    <message>
      <source>Width of the abutments together</source>
      <translation>Gezamenlijke breedte van de landhoofden</translation>
    </message>
    <message>
      <source>Width of the bed protection</source>
      <translation>Stroomvoerende breedte van de bodembescherming</translation>
    </message>
    <message>
      <source>Width of the berm before the wall</source>
      <translation>Breedte van de berm voor de wand</translation>
    </message>
    <message>
      <source>Width that it needs at its end</source>
      <translation>Benodigde breedte aan het einde</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Wind</translation>
    </message>
    <message>
      <source>Wind blows spray over the crest</source>
      <translation>De wind blaast opspattend water over de kruin</translation>
    </message>
    <message>
      <source>With Bligh, so low a creep factor suits only gravel.</source>
      <translation>Bij Bligh past zo'n lage creepfactor alleen bij grind.</translation>
    </message>
    <message>
      <source>With `width` or opening_height it gives flow_area. Any shape but a round one counts as its rectangle.</source>
      <translation>Met `width` of opening_height geeft dit flow_area. Elke andere vorm dan een ronde telt als zijn rechthoek.</translation>
    </message>
    <message>
      <source>With a berm on soil that has fully consolidated; its construction is not checked.</source>
      <translation>Met een berm op volledig geconsolideerde grond; de uitvoeringsfase is niet getoetst.</translation>
    </message>
    <message>
      <source>With characteristic strengths, a verdict needs a norm and the outside level that belongs to it.</source>
      <translation>Met karakteristieke sterkten vraagt een oordeel een norm en de buitenwaterstand die daarbij hoort.</translation>
    </message>
    <message>
      <source>With it, the 2012 report also checks the drained chamber as a flood defence.</source>
      <translation>Hiermee toetst het rapport uit 2012 de drooggezette kolk ook als waterkering.</translation>
    </message>
    <message>
      <source>With it, the scour and the length and width of the protection are computed.</source>
      <translation>Hiermee worden de ontgronding en de lengte en breedte van de bescherming berekend.</translation>
    </message>
    <message>
      <source>With it, the wall must also hold the soil along any slip circle. Without it the soil is taken as drained.</source>
      <translation>Hiermee moet de wand de grond ook langs elke glijcirkel keren. Zonder deze waarde geldt de grond als gedraineerd.</translation>
    </message>
    <message>
      <source>With max_decimation, in place of a load table. Take the last year of the design life.</source>
      <translation>Met max_decimation, in plaats van een belastingtabel. Neem het laatste jaar van de levensduur.</translation>
    </message>
    <message>
      <source>With model uncertainty</source>
      <translation>Met modelonzekerheid</translation>
    </message>
    <message>
      <source>With the building</source>
      <translation>Met het gebouw</translation>
    </message>
    <message>
      <source>With the joint statistics</source>
      <translation>Met de gezamenlijke statistiek</translation>
    </message>
    <message>
      <source>With the least favourable values for its empty fields, it may add too much by: {0}.</source>
      <translation>Met de ongunstigste waarden voor de lege velden kan het te veel toevoegen door: {0}.</translation>
    </message>
    <message>
      <source>With the least favourable values for their empty fields, these objects take the segment past the norm: {0}.</source>
      <translation>Met de ongunstigste waarden voor hun lege velden brengen deze objecten het traject boven de norm: {0}.</translation>
    </message>
    <message>
      <source>With their norms, assembled or not.</source>
      <translation>Met hun normen, al dan niet geassembleerd.</translation>
    </message>
    <message>
      <source>With these values it needs {0:.0f} m more seepage length.</source>
      <translation>Met deze waarden is {0:.0f} m meer kwelweglengte nodig.</translation>
    </message>
    <message>
      <source>With wall_foot or head_curve, it is the least that there is in any year.</source>
      <translation>Met wall_foot of head_curve is dit het minimum in elk jaar.</translation>
    </message>
    <message>
      <source>With your changes, not saved: {0}</source>
      <translation>Met uw wijzigingen, niet opgeslagen: {0}</translation>
    </message>
    <message>
      <source>Without `phreatic`, it is not known to which outside level aquifer_head belongs.</source>
      <translation>Zonder `phreatic` is niet bekend bij welke buitenwaterstand aquifer_head hoort.</translation>
    </message>
    <message>
      <source>Without a leakage length, the head in the aquifer is taken to be the outside level.</source>
      <translation>Zonder leklengte is de stijghoogte in het watervoerend pakket gelijkgesteld aan de buitenwaterstand.</translation>
    </message>
    <message>
      <source>Without a signal value, B is the best grade.</source>
      <translation>Zonder signaleringswaarde is B de beste categorie.</translation>
    </message>
    <message>
      <source>Without an aquifer there is no piping.</source>
      <translation>Zonder watervoerend pakket is er geen piping.</translation>
    </message>
    <message>
      <source>Without aquifer_top, all pore pressures follow `phreatic` and uplift is not checked.</source>
      <translation>Zonder aquifer_top volgen alle waterspanningen `phreatic` en wordt opdrijven niet gecontroleerd.</translation>
    </message>
    <message>
      <source>Without it they are as high as the gates.</source>
      <translation>Zonder deze waarde zijn ze even hoog als de keermiddelen.</translation>
    </message>
    <message>
      <source>Without it, all of foreland_length counts.</source>
      <translation>Zonder deze waarde telt foreland_length geheel mee.</translation>
    </message>
    <message>
      <source>Without it, the first gate is not counted on.</source>
      <translation>Zonder deze waarde wordt niet op het eerste keermiddel gerekend.</translation>
    </message>
    <message>
      <source>Without it, the polygon at or nearest to the structure is taken.</source>
      <translation>Zonder dit veld wordt het vlak bij of het dichtst bij het kunstwerk genomen.</translation>
    </message>
    <message>
      <source>Without it, waves strike head-on.</source>
      <translation>Zonder deze vallen golven loodrecht in.</translation>
    </message>
    <message>
      <source>Without loads, the probability follows from the factors of safety by their calibration.</source>
      <translation>Zonder belastingen volgt de faalkans uit de veiligheidsfactoren en hun kalibratie.</translation>
    </message>
    <message>
      <source>Without old_norm the drained chamber is not checked as a flood defence, which may ask more.</source>
      <translation>Zonder old_norm is de drooggezette kolk niet als waterkering getoetst, wat meer kan vragen.</translation>
    </message>
    <message>
      <source>Without the building</source>
      <translation>Zonder het gebouw</translation>
    </message>
    <message>
      <source>Work on a copy</source>
      <translation>Met een kopie werken</translation>
    </message>
    <message>
      <source>Worst verdict</source>
      <translation>Slechtste oordeel</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>Rapport maken</translation>
    </message>
    <message>
      <source>Write the results into the input layer</source>
      <translation>Resultaten in de invoerlaag schrijven</translation>
    </message>
    <message>
      <source>Writes</source>
      <translation>Schrijft</translation>
    </message>
    <message>
      <source>Writes results as one HTML file that needs no QGIS and prints on A4.

The first page gives each segment's probability beside its norm, the mechanisms and the open questions. Each object then gets a page, and its calculations stand in an appendix. A result that no longer follows from its inputs is marked as out of date, and is not counted.</source>
      <translation>Schrijft resultaten als één HTML-bestand, dat geen QGIS nodig heeft en op A4 kan worden afgedrukt.

De eerste pagina geeft per dijktraject de faalkans naast de norm, de mechanismen en de openstaande vragen. Daarna krijgt elk object een pagina; de berekeningen staan in een bijlage. Een resultaat dat niet meer uit de invoer volgt, wordt als verouderd gemarkeerd en telt niet mee.</translation>
    </message>
    <message>
      <source>Writes structures as Riskeer's CSV file, with a point shapefile of the same name beside it.

Default values and spreads are written out. Inputs for which Riskeer has no key go in rows of their own, which an import here reads back. A value that cannot be used stops the export.</source>
      <translation>Schrijft kunstwerken als CSV-bestand voor Riskeer, met daarnaast een puntenshapefile van dezelfde naam.

Standaardwaarden en spreidingen worden uitgeschreven. Invoer waarvoor Riskeer geen sleutel heeft komt in eigen rijen, die een import hier terugleest. Een onbruikbare waarde stopt de export.</translation>
    </message>
    <message>
      <source>Writes the result fields into the assessed features themselves, all or nothing. The output may be skipped.</source>
      <translation>Schrijft de resultaatvelden in de beoordeelde objecten zelf, alles of niets. De uitvoer mag worden overgeslagen.</translation>
    </message>
    <message>
      <source>Writing the list</source>
      <translation>De lijst wordt geschreven</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>Het rapport wordt gemaakt</translation>
    </message>
    <message>
      <source>Writing to layer '{0}' failed ({1}) and could not be undone. Do not rely on its result fields.</source>
      <translation>Schrijven naar laag '{0}' is mislukt ({1}) en kon niet ongedaan worden gemaakt. Vertrouw niet op de resultaatvelden.</translation>
    </message>
    <message>
      <source>Written by an earlier run.</source>
      <translation>Geschreven door een eerdere berekening.</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Jaar</translation>
    </message>
    <message>
      <source>Year that the loads hold for</source>
      <translation>Zichtjaar van de belastingen</translation>
    </message>
    <message>
      <source>Year to assess for</source>
      <translation>Zichtjaar</translation>
    </message>
    <message>
      <source>Yearly maxima</source>
      <translation>Jaarmaxima</translation>
    </message>
    <message>
      <source>Yearly maxima (made up)</source>
      <translation>Jaarmaxima (verzonnen)</translation>
    </message>
    <message>
      <source>Yearly minima</source>
      <translation>Jaarminima</translation>
    </message>
    <message>
      <source>Yearly probability</source>
      <translation>Kans per jaar</translation>
    </message>
    <message>
      <source>Yes asks for Sellmeijer; no, as around a screen, for Bligh.</source>
      <translation>Ja vraagt om Sellmeijer; nee, zoals om een scherm heen, om Bligh.</translation>
    </message>
    <message>
      <source>You can record your own judgement beside the calculation.</source>
      <translation>U kunt bij de berekening een eigen oordeel vastleggen.</translation>
    </message>
    <message>
      <source>Your column</source>
      <translation>Uw kolom</translation>
    </message>
    <message>
      <source>Your column '{0}' cannot hold this answer. Under Columns, set it to 'Not used', and answer again.</source>
      <translation>Uw kolom '{0}' kan dit antwoord niet bevatten. Zet haar onder Kolommen op 'Niet gebruikt' en antwoord opnieuw.</translation>
    </message>
    <message>
      <source>Your judgement is stored beside the computed verdict, and does not change it.</source>
      <translation>Uw oordeel wordt naast het berekende oordeel opgeslagen en verandert dat niet.</translation>
    </message>
    <message>
      <source>Your own critical discharge</source>
      <translation>Uw eigen kritieke debiet</translation>
    </message>
    <message>
      <source>Your own layer</source>
      <translation>Uw eigen laag</translation>
    </message>
    <message>
      <source>Zone of the dike</source>
      <translation>Zone van de dijk</translation>
    </message>
    <message>
      <source>Zone with most of the footprint</source>
      <translation>Zone met het grootste deel van het pand</translation>
    </message>
    <message>
      <source>Zones of the dike</source>
      <translation>Zones van de dijk</translation>
    </message>
    <message>
      <source>`basin` '{0}' is not in BASINS.</source>
      <translation>`basin` '{0}' staat niet in BASINS.</translation>
    </message>
    <message>
      <source>`beta` gives a higher probability than `pf`; expected the same.</source>
      <translation>`beta` geeft een hogere kans dan `pf`; verwacht is dezelfde kans.</translation>
    </message>
    <message>
      <source>`fluctuation` comes from `turbulence`; near the bed it may be higher.</source>
      <translation>`fluctuation` volgt uit `turbulence`; bij de bodem kan die hoger zijn.</translation>
    </message>
    <message>
      <source>`fluctuation` gives a higher turbulence than the one that is stated, and is taken instead.</source>
      <translation>`fluctuation` geeft een hogere turbulentie dan de opgegeven waarde, en wordt daarom gebruikt.</translation>
    </message>
    <message>
      <source>`fluctuation` is {0:.3g}; Escarameia and May need at least {1:g} here.</source>
      <translation>`fluctuation` is {0:.3g}; Escarameia en May vragen hier ten minste {1:g}.</translation>
    </message>
    <message>
      <source>`frequency`, `probability` and return_period disagree; expected one of them.</source>
      <translation>`frequency`, `probability` en return_period spreken elkaar tegen; verwacht wordt één ervan.</translation>
    </message>
    <message>
      <source>`hs` exceeds half the depth at the wall: on a slope steeper than 1:50, Goda's model does not hold.</source>
      <translation>`hs` is groter dan de halve diepte bij de wand: bij een helling steiler dan 1:50 geldt het model van Goda niet.</translation>
    </message>
    <message>
      <source>`hs` is missing in some of the storm states.</source>
      <translation>`hs` ontbreekt in een deel van de stormsituaties.</translation>
    </message>
    <message>
      <source>`hs` is not given: computed for overflow alone.</source>
      <translation>`hs` is niet opgegeven: alleen overloop is berekend.</translation>
    </message>
    <message>
      <source>`hs` or `harbour` says that it is sheltered, but LOADS holds waves. Do those reach it?</source>
      <translation>Volgens `hs` of `harbour` ligt het beschut, maar LOADS bevat golven. Bereiken die het kunstwerk?</translation>
    </message>
    <message>
      <source>`phi` is {0:g}; expected an angle in degrees.</source>
      <translation>`phi` is {0:g}; verwacht: een hoek in graden.</translation>
    </message>
    <message>
      <source>`phreatic` ends above the hinterland, so water props up the slope; draw it past the inner toe.</source>
      <translation>`phreatic` eindigt boven het achterland, zodat water het talud steunt; teken de lijn tot voorbij de binnenteen.</translation>
    </message>
    <message>
      <source>`phreatic` falls before it reaches the dike; expected level outside water, with the same x as `surface`.</source>
      <translation>`phreatic` daalt voordat zij de dijk bereikt; verwacht wordt horizontaal buitenwater, met dezelfde x als `surface`.</translation>
    </message>
    <message>
      <source>`phreatic` is drawn for the level of the norm</source>
      <translation>`phreatic` is getekend voor de waterstand bij de norm</translation>
    </message>
    <message>
      <source>`phreatic` is missing, so the water in the dike is not known.</source>
      <translation>`phreatic` ontbreekt, dus het water in de dijk is niet bekend.</translation>
    </message>
    <message>
      <source>`phreatic` seems to belong to an ordinary day; give the level of the norm as outer_level, or loads.</source>
      <translation>`phreatic` lijkt bij een gewone dag te horen; geef de waterstand bij de norm als outer_level, of belastingen.</translation>
    </message>
    <message>
      <source>`phreatic` starts inside the dike, so its outside level is not known; start it at the outside water.</source>
      <translation>`phreatic` begint in de dijk, dus de buitenwaterstand ervan is niet bekend; begin de lijn bij het buitenwater.</translation>
    </message>
    <message>
      <source>`pop` and `ocr` are both given; expected one of them.</source>
      <translation>`pop` en `ocr` zijn beide gegeven; verwacht: één van de twee.</translation>
    </message>
    <message>
      <source>`subsidence` and `settlement` count only in a design.</source>
      <translation>`subsidence` en `settlement` tellen alleen in een ontwerp.</translation>
    </message>
    <message>
      <source>`surcharge` or `traffic` has a load without width; expected x1 x2 q.</source>
      <translation>`surcharge` of `traffic` heeft een belasting zonder breedte; verwacht: x1 x2 q.</translation>
    </message>
    <message>
      <source>`surface` shows no inner slope; expected a dike, drawn from outside to inside.</source>
      <translation>`surface` toont geen binnentalud; verwacht werd een dijk, getekend van buiten naar binnen.</translation>
    </message>
    <message>
      <source>`tm10` is 0; expected the period of the waves.</source>
      <translation>`tm10` is 0; verwacht wordt de periode van de golven.</translation>
    </message>
    <message>
      <source>`tm10` is too short for `hs`, which makes the pressure under water too low.</source>
      <translation>`tm10` is te kort voor `hs`, waardoor de druk onder water te laag uitvalt.</translation>
    </message>
    <message>
      <source>`turbulence` is not given: 3 is taken, which is very high.</source>
      <translation>`turbulence` is niet opgegeven: 3 is aangehouden, wat zeer hoog is.</translation>
    </message>
    <message>
      <source>`year` is missing in some of the rows.</source>
      <translation>`year` ontbreekt in een deel van de rijen.</translation>
    </message>
    <message>
      <source>a GEV does not settle on these data; choose another distribution</source>
      <translation>een GEV convergeert niet op deze gegevens; kies een andere verdeling</translation>
    </message>
    <message>
      <source>a curve needs at least two different values</source>
      <translation>een frequentielijn vraagt minstens twee verschillende waarden</translation>
    </message>
    <message>
      <source>a joint table needs `hs`; for an exceedance curve, call the level column 'value'.</source>
      <translation>een gezamenlijke tabel vraagt `hs`; noem voor een frequentielijn de kolom met waterstanden 'value'.</translation>
    </message>
    <message>
      <source>a level, or points as 'x z; x z; ...'</source>
      <translation>een niveau, of punten als 'x z; x z; ...'</translation>
    </message>
    <message>
      <source>a lognormal needs levels above 0, and one is {0:g}</source>
      <translation>een lognormale verdeling vraagt waterstanden boven 0, en één is {0:g}</translation>
    </message>
    <message>
      <source>a number above {low:g}, up to {high:g}</source>
      <translation>een getal boven {low:g}, tot en met {high:g}</translation>
    </message>
    <message>
      <source>a number from {low:g} to {high:g}</source>
      <translation>een getal van {low:g} tot en met {high:g}</translation>
    </message>
    <message>
      <source>a return period or a yearly probability, such as 3000, 1:3000 or 3.33e-4</source>
      <translation>een terugkeertijd of een kans per jaar, zoals 3000, 1:3000 of 3.33e-4</translation>
    </message>
    <message>
      <source>a shapefile holds at most {0} fields</source>
      <translation>een shapefile bevat hoogstens {0} velden</translation>
    </message>
    <message>
      <source>a whole number from {low:g} to {high:g}</source>
      <translation>een geheel getal van {low:g} tot en met {high:g}</translation>
    </message>
    <message>
      <source>abutment_width is missing; expected it with abutment_level.</source>
      <translation>abutment_width ontbreekt; die wordt verwacht bij abutment_level.</translation>
    </message>
    <message>
      <source>after Spencer</source>
      <translation>volgens Spencer</translation>
    </message>
    <message>
      <source>after Uplift-Van</source>
      <translation>volgens Uplift-Van</translation>
    </message>
    <message>
      <source>an earlier run was interrupted; close the layer and rename {0} to {1}</source>
      <translation>een eerdere berekening is onderbroken; sluit de laag en hernoem {0} naar {1}</translation>
    </message>
    <message>
      <source>an earthquake</source>
      <translation>een aardbeving</translation>
    </message>
    <message>
      <source>another program has changed it</source>
      <translation>een ander programma heeft de laag gewijzigd</translation>
    </message>
    <message>
      <source>another program has locked it</source>
      <translation>een ander programma heeft de laag vergrendeld</translation>
    </message>
    <message>
      <source>another run is writing into it</source>
      <translation>een andere berekening schrijft erin</translation>
    </message>
    <message>
      <source>aquifer_top leaves no cover layer at the inner toe; give aquifer_head.</source>
      <translation>aquifer_top laat bij de binnenteen geen deklaag over; geef aquifer_head.</translation>
    </message>
    <message>
      <source>as a storm with a tide</source>
      <translation>als storm met getij</translation>
    </message>
    <message>
      <source>assessment_profile does not pass the crest; expected the same x as `surface`.</source>
      <translation>assessment_profile loopt niet langs de kruin; verwacht is dezelfde x als bij `surface`.</translation>
    </message>
    <message>
      <source>assessment_profile lies wholly under the dike; expected levels in m+NAP.</source>
      <translation>assessment_profile ligt geheel onder de dijk; verwacht zijn hoogten in m+NAP.</translation>
    </message>
    <message>
      <source>at least</source>
      <translation>ten minste</translation>
    </message>
    <message>
      <source>base_level is not given, so the flood starts from inner_level.</source>
      <translation>base_level is niet opgegeven, dus het hoogwater begint op inner_level.</translation>
    </message>
    <message>
      <source>beam_thickness is more than beam_spacing; expected beams that do not overlap.</source>
      <translation>beam_thickness is groter dan beam_spacing; verwacht worden regels die elkaar niet overlappen.</translation>
    </message>
    <message>
      <source>bed_formula is Shields, which holds only for loose stone; expected Pilarczyk, or Escarameia and May.</source>
      <translation>bed_formula is Shields, die alleen voor losse steen geldt; verwacht wordt Pilarczyk, of Escarameia en May.</translation>
    </message>
    <message>
      <source>bed_slope is too steep for Escarameia and May; expected at most {0:.1f} degrees.</source>
      <translation>bed_slope is te steil voor Escarameia en May; verwacht ten hoogste {0:.1f} graden.</translation>
    </message>
    <message>
      <source>bed_slope is too steep; expected less than repose_angle.</source>
      <translation>bed_slope is te steil; verwacht minder dan repose_angle.</translation>
    </message>
    <message>
      <source>both</source>
      <translation>beide</translation>
    </message>
    <message>
      <source>both POP and OCR in one layer</source>
      <translation>zowel POP als OCR in één laag</translation>
    </message>
    <message>
      <source>by its own method</source>
      <translation>volgens zijn eigen methode</translation>
    </message>
    <message>
      <source>by itself</source>
      <translation>op zichzelf</translation>
    </message>
    <message>
      <source>by the factors of safety</source>
      <translation>volgens de veiligheidsfactoren</translation>
    </message>
    <message>
      <source>by the layers</source>
      <translation>volgens de grondlagen</translation>
    </message>
    <message>
      <source>by the model that was taken</source>
      <translation>met het gekozen model</translation>
    </message>
    <message>
      <source>by the other inputs</source>
      <translation>volgens de andere invoer</translation>
    </message>
    <message>
      <source>by the other model</source>
      <translation>met het andere model</translation>
    </message>
    <message>
      <source>by {0}</source>
      <translation>volgens {0}</translation>
    </message>
    <message>
      <source>check_circle and check_plane are both given; expected one of them.</source>
      <translation>check_circle en check_plane zijn beide gegeven; verwacht is één van beide.</translation>
    </message>
    <message>
      <source>check_circle holds {0} circles; expected one, or two that reach down to the same level.</source>
      <translation>check_circle bevat {0} cirkels; verwacht is er één, of twee die tot hetzelfde niveau reiken.</translation>
    </message>
    <message>
      <source>cm+NAP</source>
      <translation>cm+NAP</translation>
    </message>
    <message>
      <source>collision</source>
      <translation>aanvaring</translation>
    </message>
    <message>
      <source>cover_thickness, aquifer_top and SOILS disagree on where the sand starts. Which is right?</source>
      <translation>cover_thickness, aquifer_top en SOILS spreken elkaar tegen over de bovenkant van het zand. Wat is juist?</translation>
    </message>
    <message>
      <source>creep_factor is lower than the one that table 7 gives for the soil.</source>
      <translation>creep_factor is lager dan de factor die tabel 7 voor de grondsoort geeft.</translation>
    </message>
    <message>
      <source>creep_factor is {0:g}, like one of Lane; expected one of Bligh, or Bligh as piping_model beside it.</source>
      <translation>creep_factor is {0:g}, als een factor van Lane; verwacht er een van Bligh, of Bligh als piping_model erbij.</translation>
    </message>
    <message>
      <source>crest_level is not given, so only the required crest is computed.</source>
      <translation>crest_level is niet opgegeven, dus alleen de benodigde kerende hoogte is berekend.</translation>
    </message>
    <message>
      <source>critical_level is given, so storage and bed protection are not computed.</source>
      <translation>critical_level is opgegeven, dus komberging en bodembescherming zijn niet berekend.</translation>
    </message>
    <message>
      <source>cut for this building</source>
      <translation>gemaakt voor dit gebouw</translation>
    </message>
    <message>
      <source>d70 is more than twice that of the sand on which Sellmeijer's rule was fitted.</source>
      <translation>d70 is meer dan tweemaal die van het zand waarop de regel van Sellmeijer is gefit.</translation>
    </message>
    <message>
      <source>default</source>
      <translation>standaard</translation>
    </message>
    <message>
      <source>derived</source>
      <translation>afgeleid</translation>
    </message>
    <message>
      <source>design point</source>
      <translation>ontwerppunt</translation>
    </message>
    <message>
      <source>dike_core is unknown: the wider disturbance zone of sand is assumed.</source>
      <translation>dike_core is onbekend: de bredere verstoringszone van zand is aangenomen.</translation>
    </message>
    <message>
      <source>dike_core is unknown; from the soil at the wall it is taken as {0}.</source>
      <translation>dike_core is onbekend; op basis van de grond bij de wand is {0} aangehouden.</translation>
    </message>
    <message>
      <source>discharges of {0} after OI2014, scenario {1}</source>
      <translation>afvoeren van {0} volgens OI2014, scenario {1}</translation>
    </message>
    <message>
      <source>en</source>
      <translation>nl</translation>
    </message>
    <message>
      <source>excavations</source>
      <translation>ontgravingen</translation>
    </message>
    <message>
      <source>expected {0}</source>
      <translation>verwacht wordt {0}</translation>
    </message>
    <message>
      <source>expected {0} numbers between semicolons, but found '{1}'</source>
      <translation>verwacht: {0} getallen tussen puntkomma's, maar er staat '{1}'</translation>
    </message>
    <message>
      <source>extrapolated</source>
      <translation>geëxtrapoleerd</translation>
    </message>
    <message>
      <source>features were deleted during the run</source>
      <translation>er zijn objecten verwijderd tijdens de berekening</translation>
    </message>
    <message>
      <source>field</source>
      <translation>veld</translation>
    </message>
    <message>
      <source>flood_shape is a storm, but water_system or storm_hours points to a longer flood. Which is right?</source>
      <translation>flood_shape is een storm, maar water_system of storm_hours wijst op een langer hoogwater. Wat is juist?</translation>
    </message>
    <message>
      <source>flow_area is {0:.3g} m², from the shape and the sizes of the opening.</source>
      <translation>flow_area is {0:.3g} m², uit de vorm en de afmetingen van de opening.</translation>
    </message>
    <message>
      <source>gamma_dry is above gamma_wet; expected wet soil to be no lighter.</source>
      <translation>gamma_dry is groter dan gamma_wet; verwacht: natte grond die niet lichter is.</translation>
    </message>
    <message>
      <source>gaps between layers, or layers that cross</source>
      <translation>gaten tussen lagen, of lagen die elkaar kruisen</translation>
    </message>
    <message>
      <source>gates</source>
      <translation>keermiddelen</translation>
    </message>
    <message>
      <source>geotextiles</source>
      <translation>geotextielen</translation>
    </message>
    <message>
      <source>ground_slope is steeper than `phi`, where the formula for the earth pressure ends.</source>
      <translation>ground_slope is steiler dan `phi`; daar houdt de formule voor de gronddruk op.</translation>
    </message>
    <message>
      <source>head</source>
      <translation>verval</translation>
    </message>
    <message>
      <source>head_curve is out of order; expected both level and head to rise.</source>
      <translation>head_curve staat niet op volgorde; verwacht is dat waterstand en grondwater beide oplopen.</translation>
    </message>
    <message>
      <source>hydrostatic_base stands beside reference_lines; make it one of them.</source>
      <translation>hydrostatic_base staat naast reference_lines; maak er een van die lijnen van.</translation>
    </message>
    <message>
      <source>id is {0}; expected no semicolon, quote or line end in it, and no =, +, - or @ before it.</source>
      <translation>id is {0}; verwacht geen puntkomma, aanhalingsteken of regeleinde erin, en geen =, +, - of @ ervoor.</translation>
    </message>
    <message>
      <source>id of the building for which it was cut</source>
      <translation>id van het gebouw waarvoor het is gemaakt</translation>
    </message>
    <message>
      <source>id of the building for which the section was cut</source>
      <translation>id van het gebouw waarvoor het dwarsprofiel is gemaakt</translation>
    </message>
    <message>
      <source>id of the cross-section</source>
      <translation>id van het dwarsprofiel</translation>
    </message>
    <message>
      <source>if all of it does</source>
      <translation>als alles doordringt</translation>
    </message>
    <message>
      <source>if all waves strike head-on</source>
      <translation>bij loodrecht invallende golven</translation>
    </message>
    <message>
      <source>if hardly any does</source>
      <translation>als bijna niets doordringt</translation>
    </message>
    <message>
      <source>if it faces away from them</source>
      <translation>van de golven afgekeerd</translation>
    </message>
    <message>
      <source>if it falls straight to the toe</source>
      <translation>als het recht naar de teen daalt</translation>
    </message>
    <message>
      <source>if it gets steeper</source>
      <translation>bij een steilere lijn</translation>
    </message>
    <message>
      <source>if it holds at the lower limit</source>
      <translation>als die bij de ondergrens geldt</translation>
    </message>
    <message>
      <source>if it is 1</source>
      <translation>bij 1</translation>
    </message>
    <message>
      <source>if it is 3</source>
      <translation>bij 3</translation>
    </message>
    <message>
      <source>if it is clay</source>
      <translation>als het klei is</translation>
    </message>
    <message>
      <source>if it is dry</source>
      <translation>als de sloot droog staat</translation>
    </message>
    <message>
      <source>if it is full</source>
      <translation>als de sloot vol staat</translation>
    </message>
    <message>
      <source>if it is heavy clay</source>
      <translation>als het zware klei is</translation>
    </message>
    <message>
      <source>if it is peat</source>
      <translation>als het veen is</translation>
    </message>
    <message>
      <source>if it lasts a month, as a river flood can</source>
      <translation>bij een hoogwater van een maand, zoals op een rivier</translation>
    </message>
    <message>
      <source>if it lasts six hours</source>
      <translation>bij zes uur</translation>
    </message>
    <message>
      <source>if it lasts twelve</source>
      <translation>bij twaalf uur</translation>
    </message>
    <message>
      <source>if it lies 3 m deeper</source>
      <translation>bij een 3 m diepere bodem</translation>
    </message>
    <message>
      <source>if it lies deep</source>
      <translation>als het diep ligt</translation>
    </message>
    <message>
      <source>if it reaches the inner crest</source>
      <translation>als het tot de binnenkruin reikt</translation>
    </message>
    <message>
      <source>if it rises as fast as curves can</source>
      <translation>bij de snelst mogelijke stijging</translation>
    </message>
    <message>
      <source>if it stays at its peak</source>
      <translation>als het op de topwaterstand blijft staan</translation>
    </message>
    <message>
      <source>if it weighs 13 kN/m²</source>
      <translation>bij 13 kN/m²</translation>
    </message>
    <message>
      <source>if it weighs 40 kN/m²</source>
      <translation>bij 40 kN/m²</translation>
    </message>
    <message>
      <source>if its members give way first</source>
      <translation>als de onderdelen eerder bezwijken</translation>
    </message>
    <message>
      <source>if its own value is right</source>
      <translation>met de eigen waarde</translation>
    </message>
    <message>
      <source>if no flood is higher</source>
      <translation>zonder hogere hoogwaters</translation>
    </message>
    <message>
      <source>if not</source>
      <translation>zo nee</translation>
    </message>
    <message>
      <source>if of masonry</source>
      <translation>bij metselwerk</translation>
    </message>
    <message>
      <source>if of steel</source>
      <translation>bij staal</translation>
    </message>
    <message>
      <source>if so</source>
      <translation>zo ja</translation>
    </message>
    <message>
      <source>if the curve runs straight on</source>
      <translation>bij een recht doorgetrokken lijn</translation>
    </message>
    <message>
      <source>if the flood is one storm</source>
      <translation>als het hoogwater één storm is</translation>
    </message>
    <message>
      <source>if the flood lasts six hours, as on a coast or a lake</source>
      <translation>bij een hoogwater van zes uur, zoals aan een kust of meer</translation>
    </message>
    <message>
      <source>if the lake stays high</source>
      <translation>als het meer hoog blijft staan</translation>
    </message>
    <message>
      <source>if they add a fifth</source>
      <translation>bij een vijfde meer</translation>
    </message>
    <message>
      <source>if they are as high as the gates</source>
      <translation>als ze even hoog zijn als de keermiddelen</translation>
    </message>
    <message>
      <source>if they are characteristic</source>
      <translation>als ze karakteristiek zijn</translation>
    </message>
    <message>
      <source>if they are curves</source>
      <translation>als frequentielijnen</translation>
    </message>
    <message>
      <source>if they are dry</source>
      <translation>als ze droog staan</translation>
    </message>
    <message>
      <source>if they are exact</source>
      <translation>bij exacte waarden</translation>
    </message>
    <message>
      <source>if they are full</source>
      <translation>als ze vol staan</translation>
    </message>
    <message>
      <source>if they are half a metre lower</source>
      <translation>als ze een halve meter lager zijn</translation>
    </message>
    <message>
      <source>if they are means</source>
      <translation>als het gemiddelden zijn</translation>
    </message>
    <message>
      <source>if they are states</source>
      <translation>als toestanden</translation>
    </message>
    <message>
      <source>if they bear 1 m³/s/m</source>
      <translation>bij ten hoogste 1 m³/s/m</translation>
    </message>
    <message>
      <source>if they bear any discharge</source>
      <translation>bij een onbeperkt debiet</translation>
    </message>
    <message>
      <source>if they come no more often than its lowest</source>
      <translation>als ze niet vaker voorkomen dan de laagste</translation>
    </message>
    <message>
      <source>if they rise as fast as curves can</source>
      <translation>als ze zo snel stijgen als mogelijk is</translation>
    </message>
    <message>
      <source>if they rise as slowly as on a lake</source>
      <translation>als ze zo langzaam stijgen als op een meer</translation>
    </message>
    <message>
      <source>if they rise as usual</source>
      <translation>als ze stijgen zoals gebruikelijk</translation>
    </message>
    <message>
      <source>if they strike head-on</source>
      <translation>bij loodrechte inval</translation>
    </message>
    <message>
      <source>if they take a fifth</source>
      <translation>bij een vijfde minder</translation>
    </message>
    <message>
      <source>if they were rounded down</source>
      <translation>naar beneden afgerond</translation>
    </message>
    <message>
      <source>if they were rounded up</source>
      <translation>naar boven afgerond</translation>
    </message>
    <message>
      <source>if water comes in throughout the storm</source>
      <translation>als er de hele storm water binnenkomt</translation>
    </message>
    <message>
      <source>in CC1</source>
      <translation>in CC1</translation>
    </message>
    <message>
      <source>in CC3</source>
      <translation>in CC3</translation>
    </message>
    <message>
      <source>in coarse sand</source>
      <translation>in grof zand</translation>
    </message>
    <message>
      <source>in fine sand</source>
      <translation>in fijn zand</translation>
    </message>
    <message>
      <source>in silty sand</source>
      <translation>in siltig zand</translation>
    </message>
    <message>
      <source>in usual sand</source>
      <translation>in gewoon zand</translation>
    </message>
    <message>
      <source>in very permeable sand</source>
      <translation>in zeer doorlatend zand</translation>
    </message>
    <message>
      <source>in {0}, a value is missing or of the wrong kind ({1})</source>
      <translation>in {0} ontbreekt een waarde, of is er een van de verkeerde soort ({1})</translation>
    </message>
    <message>
      <source>in {0}, {1}</source>
      <translation>in {0}: {1}</translation>
    </message>
    <message>
      <source>inner_level less bed_level is less than water_depth, and is taken instead.</source>
      <translation>inner_level min bed_level is kleiner dan water_depth, en wordt daarom gebruikt.</translation>
    </message>
    <message>
      <source>inner_level less bed_level is {0:.2f} m; expected a depth above 0, or water_depth.</source>
      <translation>inner_level min bed_level is {0:.2f} m; verwacht een diepte boven 0, of water_depth.</translation>
    </message>
    <message>
      <source>inner_level lies below basin_table, where nothing is stored.</source>
      <translation>inner_level ligt onder basin_table, waar niets wordt geborgen.</translation>
    </message>
    <message>
      <source>inner_toe is {0:g}; expected a place on the surface, inside and below the crest.</source>
      <translation>inner_toe is {0:g}; verwacht: een plaats op het maaiveld, binnenwaarts van en lager dan de kruin.</translation>
    </message>
    <message>
      <source>it can mean {0:g} or {1:g}; write it without a thousands separator</source>
      <translation>het kan {0:g} of {1:g} betekenen; schrijf het zonder scheidingsteken voor duizendtallen</translation>
    </message>
    <message>
      <source>it can no longer be opened</source>
      <translation>de laag is niet meer te openen</translation>
    </message>
    <message>
      <source>it cannot be edited</source>
      <translation>de laag kan niet worden bewerkt</translation>
    </message>
    <message>
      <source>it cannot be opened</source>
      <translation>de laag is niet te openen</translation>
    </message>
    <message>
      <source>it has 254 characters, so a shapefile may have cut it off; if it is whole, end it with ;</source>
      <translation>de tekst heeft 254 tekens, dus een shapefile kan hem hebben afgekapt; sluit hem af met ; als hij volledig is</translation>
    </message>
    <message>
      <source>it has no .dbf file of its own</source>
      <translation>de laag heeft geen eigen .dbf-bestand</translation>
    </message>
    <message>
      <source>it has no crest of its own</source>
      <translation>het geen eigen kruin heeft</translation>
    </message>
    <message>
      <source>it has no primary key</source>
      <translation>de laag heeft geen primaire sleutel</translation>
    </message>
    <message>
      <source>it has one opening</source>
      <translation>het één opening heeft</translation>
    </message>
    <message>
      <source>it has {0} = {1:g}; expected a number from {2:g} to {3:g}</source>
      <translation>er staat {0} = {1:g}; verwacht: een getal van {2:g} tot {3:g}</translation>
    </message>
    <message>
      <source>it holds bytes that are no text</source>
      <translation>er staan bytes in die geen tekst zijn</translation>
    </message>
    <message>
      <source>it holds no points</source>
      <translation>er staan geen punten in</translation>
    </message>
    <message>
      <source>it is not dug into the ground (depth 0)</source>
      <translation>het is niet ingegraven (depth 0)</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>de laag is alleen-lezen</translation>
    </message>
    <message>
      <source>it is {0:g} m long; expected distances in metres</source>
      <translation>de lijn is {0:g} m lang; verwacht: afstanden in meters</translation>
    </message>
    <message>
      <source>it lies behind no harbour dams</source>
      <translation>het niet achter havendammen ligt</translation>
    </message>
    <message>
      <source>it needs no tailored assessment</source>
      <translation>er geen toets op maat nodig is</translation>
    </message>
    <message>
      <source>it or its folder is read-only, or another program has locked it</source>
      <translation>de laag of haar map is alleen-lezen, of een ander programma heeft haar vergrendeld</translation>
    </message>
    <message>
      <source>it refused a field or a value</source>
      <translation>de laag weigerde een veld of een waarde</translation>
    </message>
    <message>
      <source>it stands on no berm</source>
      <translation>het niet op een berm staat</translation>
    </message>
    <message>
      <source>it stands on piles</source>
      <translation>het staat op palen</translation>
    </message>
    <message>
      <source>it takes no new fields</source>
      <translation>de laag accepteert geen nieuwe velden</translation>
    </message>
    <message>
      <source>it turns back after x = {0:g}; expected points in order, from outside to inside</source>
      <translation>de lijn keert terug na x = {0:g}; verwacht: punten op volgorde, van buiten naar binnen</translation>
    </message>
    <message>
      <source>its .dbf file has {0} records for {1} shapes</source>
      <translation>het .dbf-bestand heeft {0} records voor {1} vormen</translation>
    </message>
    <message>
      <source>its .dbf file is cut off in record {0} of {1}</source>
      <translation>het .dbf-bestand is afgebroken in record {0} van {1}</translation>
    </message>
    <message>
      <source>its .dbf file is damaged at record {0}</source>
      <translation>het .dbf-bestand is beschadigd bij record {0}</translation>
    </message>
    <message>
      <source>its crest does not sink</source>
      <translation>de kruin niet zakt</translation>
    </message>
    <message>
      <source>its field {0} cannot hold the result</source>
      <translation>het veld {0} kan het resultaat niet bevatten</translation>
    </message>
    <message>
      <source>its foundation is shallow</source>
      <translation>het is op staal gefundeerd</translation>
    </message>
    <message>
      <source>its gate closes in daily use, as the standard table requires</source>
      <translation>het keermiddel in dagelijks gebruik sluit, zoals de standaardtabel vereist</translation>
    </message>
    <message>
      <source>its part {0} is damaged</source>
      <translation>het onderdeel {0} is beschadigd</translation>
    </message>
    <message>
      <source>its piles are watertight (sealed_piles)</source>
      <translation>de palen zijn waterdicht (sealed_piles)</translation>
    </message>
    <message>
      <source>its seepage path changes direction</source>
      <translation>de kwelweg van richting verandert</translation>
    </message>
    <message>
      <source>its share of the failures × the total</source>
      <translation>aandeel in het falen × totaal</translation>
    </message>
    <message>
      <source>its strengths are in kN/m²</source>
      <translation>de sterkten in kN/m² zijn</translation>
    </message>
    <message>
      <source>join</source>
      <translation>koppeling</translation>
    </message>
    <message>
      <source>judged: {0}</source>
      <translation>eigen oordeel: {0}</translation>
    </message>
    <message>
      <source>lake level {0:+.2f} m</source>
      <translation>meerpeil {0:+.2f} m</translation>
    </message>
    <message>
      <source>layer '{0}'</source>
      <translation>laag '{0}'</translation>
    </message>
    <message>
      <source>layers that have not consolidated under a fill</source>
      <translation>lagen die onder een ophoging niet zijn geconsolideerd</translation>
    </message>
    <message>
      <source>level {0:+.2f} m, waves {1:.2f} m</source>
      <translation>waterstand {0:+.2f} m, golven {1:.2f} m</translation>
    </message>
    <message>
      <source>level_allowance is added to loads only, so a given outer_level or `head` must include it.</source>
      <translation>level_allowance wordt alleen bij de belastingen opgeteld, dus in een opgegeven outer_level of `head` moet die toeslag al zitten.</translation>
    </message>
    <message>
      <source>line loads</source>
      <translation>lijnlasten</translation>
    </message>
    <message>
      <source>lines as 'name: x z; x z | name: ...'</source>
      <translation>lijnen als 'naam: x z; x z | naam: ...'</translation>
    </message>
    <message>
      <source>load</source>
      <translation>belasting</translation>
    </message>
    <message>
      <source>load_location '{0}' has loads that cannot be used: {1}</source>
      <translation>load_location '{0}' heeft belastingen die niet bruikbaar zijn: {1}</translation>
    </message>
    <message>
      <source>load_location '{0}' has no states at a frequency of {1:.2g} a year.</source>
      <translation>load_location '{0}' heeft geen stormsituaties bij een frequentie van {1:.2g} per jaar.</translation>
    </message>
    <message>
      <source>load_location '{0}' has no water levels.</source>
      <translation>load_location '{0}' heeft geen waterstanden.</translation>
    </message>
    <message>
      <source>load_location '{0}' is not in LOADS.</source>
      <translation>load_location '{0}' staat niet in LOADS.</translation>
    </message>
    <message>
      <source>load_location is missing.</source>
      <translation>load_location ontbreekt.</translation>
    </message>
    <message>
      <source>lognormal</source>
      <translation>lognormaal</translation>
    </message>
    <message>
      <source>m+NAP</source>
      <translation>m+NAP</translation>
    </message>
    <message>
      <source>max_mean and max_decimation are used in place of h_ref.</source>
      <translation>max_mean en max_decimation worden gebruikt in plaats van h_ref.</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>gemeten</translation>
    </message>
    <message>
      <source>member</source>
      <translation>constructieonderdeel</translation>
    </message>
    <message>
      <source>member_level is not given, so the load is taken at the sill.</source>
      <translation>member_level ontbreekt, dus de belasting is op de drempel bepaald.</translation>
    </message>
    <message>
      <source>member_level lies below the sill, and takes the wave pressure there.</source>
      <translation>member_level ligt onder de drempel en krijgt de golfdruk op de drempel.</translation>
    </message>
    <message>
      <source>member_pressure is 0, which no gate has in a flood. Give the pressure, or leave it empty.</source>
      <translation>member_pressure is 0, wat bij hoogwater voor geen enkele deur geldt. Geef de druk, of laat het veld leeg.</translation>
    </message>
    <message>
      <source>model</source>
      <translation>model</translation>
    </message>
    <message>
      <source>months</source>
      <translation>maanden</translation>
    </message>
    <message>
      <source>more than one object is '{0}' ({1}).</source>
      <translation>meer dan één object heet '{0}' ({1}).</translation>
    </message>
    <message>
      <source>n_closure is {0:g}, from the structures in this layer.</source>
      <translation>n_closure is {0:g}, uit de kunstwerken in deze laag.</translation>
    </message>
    <message>
      <source>n_piping is {0:g}, from the structures of this segment in the layer.</source>
      <translation>n_piping is {0:g}, uit de kunstwerken van dit dijktraject in de laag.</translation>
    </message>
    <message>
      <source>nails</source>
      <translation>nagels</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nee</translation>
    </message>
    <message>
      <source>no location in LOADS applies to it</source>
      <translation>geen locatie in LOADS erop van toepassing is</translation>
    </message>
    <message>
      <source>no lower ground or deeper ditch lies past the end of `surface`</source>
      <translation>voorbij het einde van `surface` geen lager maaiveld of diepere sloot ligt</translation>
    </message>
    <message>
      <source>no object is '{0}' ({1}). It was changed, moved or deleted, or the list is of another layer.</source>
      <translation>geen object is '{0}' ({1}). Het is gewijzigd, verplaatst of verwijderd, of de lijst hoort bij een andere laag.</translation>
    </message>
    <message>
      <source>no results</source>
      <translation>geen resultaten</translation>
    </message>
    <message>
      <source>no ship can hit it</source>
      <translation>er geen schip tegenaan kan varen</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>geen waarde</translation>
    </message>
    <message>
      <source>no water comes over its abutments</source>
      <translation>er geen water over de landhoofden komt</translation>
    </message>
    <message>
      <source>no waves break in front of it</source>
      <translation>er geen golven voor breken</translation>
    </message>
    <message>
      <source>none</source>
      <translation>geen</translation>
    </message>
    <message>
      <source>norm_signal is milder than `norm`; expected the same or stricter.</source>
      <translation>norm_signal is minder streng dan `norm`; verwacht wordt dezelfde of een strengere waarde.</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normaal</translation>
    </message>
    <message>
      <source>not computed</source>
      <translation>niet berekend</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>onbekend</translation>
    </message>
    <message>
      <source>nothing else fills its basin</source>
      <translation>niets anders de kom vult</translation>
    </message>
    <message>
      <source>nothing stands or drives on the dike</source>
      <translation>er niets op de dijk staat of rijdt</translation>
    </message>
    <message>
      <source>numbers as '{0}; ...'</source>
      <translation>getallen als '{0}; ...'</translation>
    </message>
    <message>
      <source>on a coast</source>
      <translation>aan een kust</translation>
    </message>
    <message>
      <source>one of {0}</source>
      <translation>een van {0}</translation>
    </message>
    <message>
      <source>one of {0}, or 'hour level; hour level; ...' over at most {1} rising hours, with a peak in m+NAP</source>
      <translation>een van {0}, of 'uur waterstand; uur waterstand; ...' over ten hoogste {1} oplopende uren, met een top in m+NAP</translation>
    </message>
    <message>
      <source>only {0:.0f} of the segment's {1:.0f} m lie within {2:.0f} m of a result; add results, or give the length of dike that each stands for</source>
      <translation>slechts {0:.0f} van de {1:.0f} m van het traject ligt binnen {2:.0f} m van een resultaat; voeg resultaten toe, of geef bij elk de vaklengte</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>optioneel</translation>
    </message>
    <message>
      <source>or</source>
      <translation>of</translation>
    </message>
    <message>
      <source>outer_level is given, so level_allowance is not added. Include it there, and empty level_allowance.</source>
      <translation>outer_level is opgegeven, dus level_allowance wordt niet opgeteld. Neem de toeslag daarin op en maak level_allowance leeg.</translation>
    </message>
    <message>
      <source>outer_level is taken as the design level.</source>
      <translation>outer_level is als ontwerpwaterstand genomen.</translation>
    </message>
    <message>
      <source>outer_level lies below the level of the norm, {0:+.2f} m.</source>
      <translation>outer_level ligt onder de waterstand bij de norm, {0:+.2f} m.</translation>
    </message>
    <message>
      <source>outer_toe and inner_toe must lie on `surface`, in that order.</source>
      <translation>outer_toe en inner_toe moeten op `surface` liggen, in die volgorde.</translation>
    </message>
    <message>
      <source>outer_toe is {0:g}; expected a place on the surface, outside the crest.</source>
      <translation>outer_toe is {0:g}; verwacht: een plaats op het maaiveld, buitenwaarts van de kruin.</translation>
    </message>
    <message>
      <source>p_closing is not given, so the outer gate is taken to stay open.</source>
      <translation>p_closing is niet opgegeven, dus is aangenomen dat de buitendeur open blijft.</translation>
    </message>
    <message>
      <source>p_closing is {0}, from the scores.</source>
      <translation>p_closing is {0}, uit de scores.</translation>
    </message>
    <message>
      <source>p_closing is {0}, from the standard gate table.</source>
      <translation>p_closing is {0}, uit de standaardtabel voor keermiddelen.</translation>
    </message>
    <message>
      <source>p_closing is {0}, the higher of the scores and the standard gate table.</source>
      <translation>p_closing is {0}, de hoogste van de scores en de standaardtabel voor keermiddelen.</translation>
    </message>
    <message>
      <source>p_closing is {0}, the product of the scores and the standard gate table.</source>
      <translation>p_closing is {0}, het product van de scores en de standaardtabel.</translation>
    </message>
    <message>
      <source>p_open is {0}, from use and repair times.</source>
      <translation>p_open is {0}, uit gebruik en reparatietijd.</translation>
    </message>
    <message>
      <source>parameter</source>
      <translation>parameter</translation>
    </message>
    <message>
      <source>peak_hours is longer than {0}; expected at most the base of the trapezoid.</source>
      <translation>peak_hours is langer dan {0}; verwacht is ten hoogste de basisduur van het trapezium.</translation>
    </message>
    <message>
      <source>peak_level is not given, so the highest allowed flood is routed.</source>
      <translation>peak_level is niet opgegeven, dus het hoogste toelaatbare hoogwater is doorgerekend.</translation>
    </message>
    <message>
      <source>peak_level lies below base_level; expected the same or higher.</source>
      <translation>peak_level ligt onder base_level; verwacht is gelijk of hoger.</translation>
    </message>
    <message>
      <source>per year</source>
      <translation>per jaar</translation>
    </message>
    <message>
      <source>permanent</source>
      <translation>permanent</translation>
    </message>
    <message>
      <source>pile_rows has a tip that is not below its top; expected x top tip shear.</source>
      <translation>pile_rows heeft een paalpunt die niet onder de paalkop ligt; verwacht: x top tip shear.</translation>
    </message>
    <message>
      <source>piled_length is {0:g}; expected no more than path_horizontal.</source>
      <translation>piled_length is {0:g}; verwacht ten hoogste path_horizontal.</translation>
    </message>
    <message>
      <source>piping_model is {0}, but the path changes direction; expected Bligh, or the path without its detour.</source>
      <translation>piping_model is {0}, maar de kwelweg verandert van richting; verwacht Bligh, of de kwelweg zonder de omweg.</translation>
    </message>
    <message>
      <source>piping_model is {0}, but the path has no vertical part; expected Bligh or Sellmeijer.</source>
      <translation>piping_model is {0}, maar de kwelweg heeft geen verticaal deel; verwacht Bligh of Sellmeijer.</translation>
    </message>
    <message>
      <source>piping_model is {0}, but the path has vertical parts; expected Lane or heave.</source>
      <translation>piping_model is {0}, maar de kwelweg heeft verticale delen; verwacht Lane of heave.</translation>
    </message>
    <message>
      <source>piping_model is {0}, but the path runs in one direction; expected Sellmeijer.</source>
      <translation>piping_model is {0}, maar de kwelweg loopt in één richting; verwacht Sellmeijer.</translation>
    </message>
    <message>
      <source>points as 'x z; x z; ...'</source>
      <translation>punten als 'x z; x z; ...'</translation>
    </message>
    <message>
      <source>pore pressures from a mesh</source>
      <translation>waterspanningen uit een elementennet</translation>
    </message>
    <message>
      <source>pydra-core could not be installed: {0}. The manual gives the steps by hand.</source>
      <translation>pydra-core kon niet worden geïnstalleerd: {0}. In de handleiding staat hoe het met de hand gaat.</translation>
    </message>
    <message>
      <source>pydra-core has no statistics for {0}. Compute the curves with Hydra-NL or Riskeer, and read them with the import of loads.</source>
      <translation>pydra-core heeft geen statistiek voor {0}. Bereken de frequentielijnen met Hydra-NL of Riskeer, en lees ze in met de import van belastingen.</translation>
    </message>
    <message>
      <source>pydra-core is installed. Run the import again.</source>
      <translation>pydra-core is geïnstalleerd. Voer de import opnieuw uit.</translation>
    </message>
    <message>
      <source>pydra-core {0} cannot compute it ({1}).</source>
      <translation>pydra-core {0} kan deze locatie niet berekenen ({1}).</translation>
    </message>
    <message>
      <source>q_crit is emptied; your own {0:g} is kept in its own field (q_crit_own).</source>
      <translation>q_crit is leeggemaakt; uw eigen {0:g} blijft in een eigen veld (q_crit_own) bewaard.</translation>
    </message>
    <message>
      <source>q_crit keeps your own value, which is lower than the computed one.</source>
      <translation>q_crit houdt uw eigen waarde, die lager is dan de berekende.</translation>
    </message>
    <message>
      <source>q_crit was computed for flow along the bed, and does not hold under a plunging jet.</source>
      <translation>q_crit is berekend voor stroming langs de bodem, en geldt niet onder een stortstraal.</translation>
    </message>
    <message>
      <source>q_crit was computed for flow along the bed. Does the water that comes over fall straight onto the bed?</source>
      <translation>q_crit is berekend voor stroming langs de bodem. Stort het overkomende water direct op de bodem?</translation>
    </message>
    <message>
      <source>results cover only {0:.0f} of the segment's {1:.0f} m</source>
      <translation>de resultaten dekken slechts {0:.0f} van de {1:.0f} m van het traject</translation>
    </message>
    <message>
      <source>results cover {0:.0f} m, and the length of the segment is not known</source>
      <translation>de resultaten dekken {0:.0f} m, en de lengte van het traject is niet bekend</translation>
    </message>
    <message>
      <source>row {0}</source>
      <translation>rij {0}</translation>
    </message>
    <message>
      <source>rows are missing. Is the disk full?</source>
      <translation>er ontbreken rijen. Is de schijf vol?</translation>
    </message>
    <message>
      <source>saving it would rewrite the whole file</source>
      <translation>opslaan zou het hele bestand herschrijven</translation>
    </message>
    <message>
      <source>scarp_depth exceeds the scour; expected no more than that.</source>
      <translation>scarp_depth is groter dan de ontgronding; verwacht ten hoogste die diepte.</translation>
    </message>
    <message>
      <source>screen_head does not rise with the loads. For which head was it computed? Give that as `head`.</source>
      <translation>screen_head stijgt niet mee met de belastingen. Voor welk verval is die berekend? Geef dat als `head`.</translation>
    </message>
    <message>
      <source>sd_q_crit now applies to the computed value; check that it still suits.</source>
      <translation>sd_q_crit geldt nu voor de berekende waarde; ga na of die nog past.</translation>
    </message>
    <message>
      <source>sea level {0:+.2f} m</source>
      <translation>zeespiegel {0:+.2f} m</translation>
    </message>
    <message>
      <source>shear is the horizontal force that a row can take, in kN per metre of dike.</source>
      <translation>shear is de horizontale kracht die een rij kan opnemen, in kN per meter dijk.</translation>
    </message>
    <message>
      <source>soil '{0}'</source>
      <translation>grondsoort '{0}'</translation>
    </message>
    <message>
      <source>some of {0}, by commas</source>
      <translation>een of meer van {0}, met komma's ertussen</translation>
    </message>
    <message>
      <source>special</source>
      <translation>bijzonder</translation>
    </message>
    <message>
      <source>stability</source>
      <translation>stabiliteit</translation>
    </message>
    <message>
      <source>states in more than one stage</source>
      <translation>grensspanningen in meer dan één fase</translation>
    </message>
    <message>
      <source>stone_size is taken as the size of the stones in the gabion, not as its thickness.</source>
      <translation>stone_size is opgevat als de afmeting van de stenen in de schanskorf, niet als de dikte ervan.</translation>
    </message>
    <message>
      <source>stone_size is {0:g}, but stone_grading gives {1:g}; expected one of them.</source>
      <translation>stone_size is {0:g}, maar stone_grading geeft {1:g}; verwacht een van beide.</translation>
    </message>
    <message>
      <source>storage</source>
      <translation>komberging</translation>
    </message>
    <message>
      <source>storm_factor holds for a block only, and is not used.</source>
      <translation>storm_factor geldt alleen voor een blok en wordt niet gebruikt.</translation>
    </message>
    <message>
      <source>strength</source>
      <translation>sterkte</translation>
    </message>
    <message>
      <source>supposed</source>
      <translation>verondersteld</translation>
    </message>
    <message>
      <source>table</source>
      <translation>tabel</translation>
    </message>
    <message>
      <source>target_year is missing; the loads of '{0}' hold several years ({1}).</source>
      <translation>target_year ontbreekt; de belastingen van '{0}' bevatten meer zichtjaren ({1}).</translation>
    </message>
    <message>
      <source>target_year is {0:g}, but the water levels name no year. Leave it empty, and use level_allowance.</source>
      <translation>target_year is {0:g}, maar de waterstanden noemen geen jaar. Laat het leeg en gebruik level_allowance.</translation>
    </message>
    <message>
      <source>target_year is {0}, but the loads of '{1}' hold only {2}; expected a second year.</source>
      <translation>target_year is {0}, maar de belastingen van '{1}' bevatten alleen {2}; verwacht wordt een tweede zichtjaar.</translation>
    </message>
    <message>
      <source>text</source>
      <translation>tekst</translation>
    </message>
    <message>
      <source>the connection to the server failed</source>
      <translation>de verbinding met de server is mislukt</translation>
    </message>
    <message>
      <source>the core of the dike is clay (dike_core)</source>
      <translation>de kern van de dijk is van klei (dike_core)</translation>
    </message>
    <message>
      <source>the dike can be inspected and maintained here</source>
      <translation>de dijk hier geïnspecteerd en onderhouden kan worden</translation>
    </message>
    <message>
      <source>the field {0} may as well be meant, since both names were cut; choose the right one as {1}.</source>
      <translation>het veld {0} kan evengoed bedoeld zijn, want beide namen zijn afgekapt; kies het juiste als {1}.</translation>
    </message>
    <message>
      <source>the frequency does not fall as the value rises</source>
      <translation>de frequentie daalt niet als de waarde stijgt</translation>
    </message>
    <message>
      <source>the geometry has more than {0} points, which is the limit</source>
      <translation>de geometrie heeft meer dan {0} punten, en dat is de grens</translation>
    </message>
    <message>
      <source>the geometry has no layers</source>
      <translation>de geometrie heeft geen lagen</translation>
    </message>
    <message>
      <source>the geometry has no soil at x = {0:g}</source>
      <translation>de geometrie heeft geen grond bij x = {0:g}</translation>
    </message>
    <message>
      <source>the header of its .dbf file is damaged or of an unknown kind</source>
      <translation>de kop van het .dbf-bestand is beschadigd of van een onbekende soort</translation>
    </message>
    <message>
      <source>the heading gives the unit '{0}'; expected {1}.</source>
      <translation>de kolomkop geeft de eenheid '{0}'; verwacht {1}.</translation>
    </message>
    <message>
      <source>the layer has no field {0}</source>
      <translation>de laag heeft geen veld {0}</translation>
    </message>
    <message>
      <source>the layer holds all structures of its segment</source>
      <translation>de laag alle kunstwerken van het traject bevat</translation>
    </message>
    <message>
      <source>the levels hardly differ</source>
      <translation>de waterstanden verschillen nauwelijks</translation>
    </message>
    <message>
      <source>the loads need no allowance for seiches or squalls</source>
      <translation>de belastingen geen toeslag voor seiches of buistoten nodig hebben</translation>
    </message>
    <message>
      <source>the model curve ends below {0:+.2f} m, where it should take over</source>
      <translation>de modellijn eindigt onder {0:+.2f} m, waar zij het zou moeten overnemen</translation>
    </message>
    <message>
      <source>the model needs an exceedance curve of water levels, and no joint table</source>
      <translation>het model moet een frequentielijn van waterstanden zijn, en geen gezamenlijke tabel</translation>
    </message>
    <message>
      <source>the same data are being edited as layer '{0}'</source>
      <translation>dezelfde gegevens worden bewerkt als laag '{0}'</translation>
    </message>
    <message>
      <source>the setting {0}</source>
      <translation>de instelling {0}</translation>
    </message>
    <message>
      <source>the spread of the dilatancy of {0}</source>
      <translation>de spreiding van de dilatantie van {0}</translation>
    </message>
    <message>
      <source>the spreading of a uniform load</source>
      <translation>de spreiding van een gelijkmatige belasting</translation>
    </message>
    <message>
      <source>the strength model {0} of {1}</source>
      <translation>het sterktemodel {0} van {1}</translation>
    </message>
    <message>
      <source>the stress history of a surface that changes between stages</source>
      <translation>de spanningsgeschiedenis van een maaiveld dat tussen fasen verandert</translation>
    </message>
    <message>
      <source>the values were not stored</source>
      <translation>de waarden zijn niet opgeslagen</translation>
    </message>
    <message>
      <source>the water inside is no lower in a flood</source>
      <translation>het binnenwater bij hoogwater niet lager staat</translation>
    </message>
    <message>
      <source>there are {0} years; expected at least {1}</source>
      <translation>er zijn {0} jaren; verwacht ten minste {1}</translation>
    </message>
    <message>
      <source>tidal_range is not given, so the flood has no tide.</source>
      <translation>tidal_range is niet opgegeven, dus het hoogwater heeft geen getij.</translation>
    </message>
    <message>
      <source>trees</source>
      <translation>bomen</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>proef</translation>
    </message>
    <message>
      <source>under that of the segment</source>
      <translation>met die van het traject</translation>
    </message>
    <message>
      <source>under the linear one</source>
      <translation>met het lineaire model</translation>
    </message>
    <message>
      <source>under the quadratic one</source>
      <translation>met het kwadratische model</translation>
    </message>
    <message>
      <source>under the strictest norm</source>
      <translation>bij de strengste norm</translation>
    </message>
    <message>
      <source>variable</source>
      <translation>veranderlijk</translation>
    </message>
    <message>
      <source>wall_head is above wall_height; expected groundwater below the ground.</source>
      <translation>wall_head is groter dan wall_height; verwacht is grondwater onder het maaiveld.</translation>
    </message>
    <message>
      <source>wall_thickness is unknown, so its collapse is taken as certain; or give p_wall.</source>
      <translation>wall_thickness is onbekend, dus instorten geldt als zeker; of geef p_wall.</translation>
    </message>
    <message>
      <source>water system {0}</source>
      <translation>watersysteem {0}</translation>
    </message>
    <message>
      <source>water_system differs between the rows; expected one value.</source>
      <translation>water_system verschilt tussen de rijen; verwacht is één waarde.</translation>
    </message>
    <message>
      <source>water_system is {0}, but the load location says {1}, so it counts as not given.</source>
      <translation>water_system is {0}, maar de belastinglocatie zegt {1}, dus het telt als niet opgegeven.</translation>
    </message>
    <message>
      <source>water_system is {0}, but the segment says {1}, so it counts as not given.</source>
      <translation>water_system is {0}, maar het traject zegt {1}; het telt daarom als niet gegeven.</translation>
    </message>
    <message>
      <source>wave_dependence is "Joint statistics", but the loads hold no joint table.</source>
      <translation>wave_dependence is "Gezamenlijke statistiek", maar de belastingen bevatten geen gezamenlijke tabel.</translation>
    </message>
    <message>
      <source>waves</source>
      <translation>golven</translation>
    </message>
    <message>
      <source>wet_side is missing. Give it, choose WET_SIDE, or give the outside water as WATER.</source>
      <translation>wet_side ontbreekt. Geef het op, kies WET_SIDE, of geef het buitenwater op als WATER.</translation>
    </message>
    <message>
      <source>wet_side is {0}, which runs along the dike; expected a side.</source>
      <translation>wet_side is {0}, en dat loopt langs de dijk; verwacht een kant.</translation>
    </message>
    <message>
      <source>with a large one</source>
      <translation>bij een grote getijslag</translation>
    </message>
    <message>
      <source>with a small one</source>
      <translation>bij een kleine getijslag</translation>
    </message>
    <message>
      <source>with a small part</source>
      <translation>met een klein deel</translation>
    </message>
    <message>
      <source>with a thick one</source>
      <translation>met een dikke laag</translation>
    </message>
    <message>
      <source>with a thin one</source>
      <translation>met een dunne laag</translation>
    </message>
    <message>
      <source>with a usual thickness</source>
      <translation>met een gewone dikte</translation>
    </message>
    <message>
      <source>with a wide one</source>
      <translation>met een breed voorland</translation>
    </message>
    <message>
      <source>with all of it</source>
      <translation>met het hele verval</translation>
    </message>
    <message>
      <source>with model uncertainty</source>
      <translation>met modelonzekerheid</translation>
    </message>
    <message>
      <source>with one of them open</source>
      <translation>met één opening open</translation>
    </message>
    <message>
      <source>with only the part of the foreland that counts</source>
      <translation>met alleen de effectieve voorlandlengte</translation>
    </message>
    <message>
      <source>with several</source>
      <translation>met meer openingen open</translation>
    </message>
    <message>
      <source>with the course as given</source>
      <translation>met het opgegeven verloop</translation>
    </message>
    <message>
      <source>with the finer soil</source>
      <translation>met de fijnere grondsoort</translation>
    </message>
    <message>
      <source>with the higher head</source>
      <translation>met het grotere verval</translation>
    </message>
    <message>
      <source>with the highest waves that such a water can have</source>
      <translation>met de hoogste golven die zulk water kan hebben</translation>
    </message>
    <message>
      <source>with the least favourable ground</source>
      <translation>met het ongunstigste maaiveld</translation>
    </message>
    <message>
      <source>with the loads</source>
      <translation>met de belastingen</translation>
    </message>
    <message>
      <source>with the loads moved to its own level</source>
      <translation>met de belastingen verschoven naar de eigen waterstand</translation>
    </message>
    <message>
      <source>with the longer flood</source>
      <translation>met het langere hoogwater</translation>
    </message>
    <message>
      <source>with the most favourable ground</source>
      <translation>met het gunstigste maaiveld</translation>
    </message>
    <message>
      <source>with the most that it adds</source>
      <translation>met het meeste dat die toevoegt</translation>
    </message>
    <message>
      <source>with the usual line of a clay dike</source>
      <translation>met de gebruikelijke lijn van een kleidijk</translation>
    </message>
    <message>
      <source>with them</source>
      <translation>samen</translation>
    </message>
    <message>
      <source>with those of LOADS</source>
      <translation>met die van LOADS</translation>
    </message>
    <message>
      <source>with waves as high as its own</source>
      <translation>met golven zo hoog als de eigen hs</translation>
    </message>
    <message>
      <source>without a gate</source>
      <translation>zonder keermiddel</translation>
    </message>
    <message>
      <source>without a tide</source>
      <translation>zonder getij</translation>
    </message>
    <message>
      <source>without it</source>
      <translation>zonder</translation>
    </message>
    <message>
      <source>without model uncertainty</source>
      <translation>zonder modelonzekerheid</translation>
    </message>
    <message>
      <source>without one</source>
      <translation>zonder deklaag</translation>
    </message>
    <message>
      <source>without that load</source>
      <translation>zonder die belasting</translation>
    </message>
    <message>
      <source>without those loads</source>
      <translation>zonder die belastingen</translation>
    </message>
    <message>
      <source>x at which the dike line crosses the section</source>
      <translation>x waar de dijklijn het profiel kruist</translation>
    </message>
    <message>
      <source>x of the centre of the weakest circle, or of its active arc</source>
      <translation>x van het middelpunt van de zwakste cirkel, of van de actieve boog</translation>
    </message>
    <message>
      <source>x of the dike line</source>
      <translation>x van de dijklijn</translation>
    </message>
    <message>
      <source>x of the governing exit point</source>
      <translation>x van het maatgevende uittredepunt</translation>
    </message>
    <message>
      <source>x of the inner edge of the crest</source>
      <translation>x van de binnenkruinlijn</translation>
    </message>
    <message>
      <source>x of the outer edge of the crest</source>
      <translation>x van de buitenkruinlijn</translation>
    </message>
    <message>
      <source>x where the weakest plane enters the ground</source>
      <translation>x waar het zwakste glijvlak intreedt</translation>
    </message>
    <message>
      <source>x where the weakest plane leaves the ground</source>
      <translation>x waar het zwakste glijvlak uittreedt</translation>
    </message>
    <message>
      <source>x_inner is not above x_outer; expected x to rise towards the land.</source>
      <translation>x_inner is niet groter dan x_outer; verwacht is dat x landwaarts oploopt.</translation>
    </message>
    <message>
      <source>years</source>
      <translation>jaar</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>yes or no</source>
      <translation>ja of nee</translation>
    </message>
    <message>
      <source>{0:+.2f} m is an outlier, far from the other years. If it marks an error, take it out.</source>
      <translation>{0:+.2f} m is een uitschieter, ver van de andere jaren. Haal hem weg als het een foutcode is.</translation>
    </message>
    <message>
      <source>{0:+.2f} to {1:+.2f} m</source>
      <translation>{0:+.2f} tot {1:+.2f} m</translation>
    </message>
    <message>
      <source>{0:.0%} of the basin has no height, and counts as open water.</source>
      <translation>{0:.0%} van de kom heeft geen hoogte en telt als open water.</translation>
    </message>
    <message>
      <source>{0:.0%} of the basin has no height, and stores nothing.</source>
      <translation>{0:.0%} van de kom heeft geen hoogte en bergt niets.</translation>
    </message>
    <message>
      <source>{0:.0%} of the probability comes from past the ends of the load curve, by extrapolation.</source>
      <translation>{0:.0%} van de faalkans komt door extrapolatie van buiten de uiteinden van de frequentielijn.</translation>
    </message>
    <message>
      <source>{0:.0f} m away</source>
      <translation>op {0:.0f} m afstand</translation>
    </message>
    <message>
      <source>{0:.1f} kN/m² at {1:+.2f} m</source>
      <translation>{0:.1f} kN/m² op {1:+.2f} m</translation>
    </message>
    <message>
      <source>{0:.1f} m counts where {1:.1f} m is needed.</source>
      <translation>{0:.1f} m telt mee, terwijl {1:.1f} m nodig is.</translation>
    </message>
    <message>
      <source>{0:.4g} m of the horizontal path lies under a pile foundation and does not count.</source>
      <translation>{0:.4g} m van de horizontale kwelweg ligt onder een paalfundering en telt niet mee.</translation>
    </message>
    <message>
      <source>{0} also needs {1}.</source>
      <translation>{0} heeft ook {1} nodig.</translation>
    </message>
    <message>
      <source>{0} and {1} are both given; expected one of them.</source>
      <translation>{0} en {1} zijn beide gegeven; verwacht wordt één ervan.</translation>
    </message>
    <message>
      <source>{0} and {1} are the same file, so one would replace the other.</source>
      <translation>{0} en {1} zijn hetzelfde bestand, dus het ene zou het andere vervangen.</translation>
    </message>
    <message>
      <source>{0} and {1} do not hold the same features in the same order.</source>
      <translation>{0} en {1} bevatten niet dezelfde objecten in dezelfde volgorde.</translation>
    </message>
    <message>
      <source>{0} and {1} give different curves of {2} at {3}. Choose one with PATTERN, or as single files.</source>
      <translation>{0} en {1} geven verschillende frequentielijnen van {2} bij {3}. Kies er één met PATTERN, of als los bestand.</translation>
    </message>
    <message>
      <source>{0} and {1} more</source>
      <translation>{0} en nog {1}</translation>
    </message>
    <message>
      <source>{0} basins are equally near; the smallest is taken.</source>
      <translation>{0} kommen liggen even dichtbij; de kleinste is genomen.</translation>
    </message>
    <message>
      <source>{0} buildings get no section, since they do not stand beside a dike line within {1:g} m: {2}</source>
      <translation>{0} gebouwen krijgen geen profiel, omdat ze niet binnen {1:g} m naast een dijklijn staan: {2}</translation>
    </message>
    <message>
      <source>{0} cannot be opened as a layer.</source>
      <translation>{0} kan niet als laag worden geopend.</translation>
    </message>
    <message>
      <source>{0} cannot be read here.</source>
      <translation>{0} is hier niet te lezen.</translation>
    </message>
    <message>
      <source>{0} cannot be read: {1}</source>
      <translation>{0} kan niet worden gelezen: {1}</translation>
    </message>
    <message>
      <source>{0} cannot be read: {1}.</source>
      <translation>{0} kan niet worden gelezen: {1}.</translation>
    </message>
    <message>
      <source>{0} cannot be written: {1}</source>
      <translation>{0} kan niet worden geschreven: {1}</translation>
    </message>
    <message>
      <source>{0} cuts off no soil that can slide down this slope.</source>
      <translation>{0} snijdt geen grond af die langs dit talud kan afschuiven.</translation>
    </message>
    <message>
      <source>{0} does not exist.</source>
      <translation>{0} bestaat niet.</translation>
    </message>
    <message>
      <source>{0} does not say what its second column is. Give it as SECOND_COLUMN.</source>
      <translation>{0} vermeldt niet wat de tweede kolom is. Geef dat op als SECOND_COLUMN.</translation>
    </message>
    <message>
      <source>{0} features have the id {1}.</source>
      <translation>{0} objecten hebben id {1}.</translation>
    </message>
    <message>
      <source>{0} follows from {1}, as in table 12.</source>
      <translation>{0} volgt uit {1}, zoals in tabel 12.</translation>
    </message>
    <message>
      <source>{0} gives {1} other coordinates than another report.</source>
      <translation>{0} geeft {1} andere coördinaten dan een ander rapport.</translation>
    </message>
    <message>
      <source>{0} has more than one curve; expected one frequency for each value.</source>
      <translation>{0} heeft meer dan één frequentielijn; verwacht wordt één frequentie per waarde.</translation>
    </message>
    <message>
      <source>{0} has more than {1} columns, which is the limit.</source>
      <translation>{0} heeft meer dan {1} kolommen, en dat is de grens.</translation>
    </message>
    <message>
      <source>{0} has more than {1} rows, which is the limit.</source>
      <translation>{0} heeft meer dan {1} rijen, en dat is de grens.</translation>
    </message>
    <message>
      <source>{0} has no CRS. Coordinates that fit the Dutch grid are taken as EPSG:28992.</source>
      <translation>{0} heeft geen CRS. Coördinaten die in het RD-stelsel passen, gelden als EPSG:28992.</translation>
    </message>
    <message>
      <source>{0} has no band {1} with elevations in cells.</source>
      <translation>{0} heeft geen band {1} met hoogten in cellen.</translation>
    </message>
    <message>
      <source>{0} has no effect on the {1}. The sea level counts on the coast and on tidal rivers, the lake level on lakes and deltas, and TARGET_YEAR sets the discharge of rivers.</source>
      <translation>{0} heeft geen effect in het watersysteem {1}. De zeespiegel telt aan de kust en op de benedenrivieren, het meerpeil op meren en in de delta's, en TARGET_YEAR bepaalt de rivierafvoer.</translation>
    </message>
    <message>
      <source>{0} has no points for {1}.</source>
      <translation>{0} heeft geen punten voor {1}.</translation>
    </message>
    <message>
      <source>{0} has no rows with a key {1}. Choose another mechanism.</source>
      <translation>{0} heeft geen rijen met een sleutel {1}. Kies een ander faalmechanisme.</translation>
    </message>
    <message>
      <source>{0} has no sheet with a table, or lacks the one that is named.</source>
      <translation>{0} heeft geen werkblad met een tabel, of mist het genoemde werkblad.</translation>
    </message>
    <message>
      <source>{0} has no soil</source>
      <translation>{0} heeft geen grondsoort</translation>
    </message>
    <message>
      <source>{0} has no usable geometry to find the nearest by.</source>
      <translation>{0} heeft geen bruikbare geometrie om de dichtstbijzijnde mee te vinden.</translation>
    </message>
    <message>
      <source>{0} has points for lines that {1} lacks: {2}.</source>
      <translation>{0} heeft punten voor profielen die in {1} ontbreken: {2}.</translation>
    </message>
    <message>
      <source>{0} has several sheets; only '{1}' is read.</source>
      <translation>{0} heeft meerdere werkbladen; alleen '{1}' wordt gelezen.</translation>
    </message>
    <message>
      <source>{0} has the wrong kind of geometry; expected {1}.</source>
      <translation>{0} heeft het verkeerde type geometrie; verwacht {1}.</translation>
    </message>
    <message>
      <source>{0} has {1} columns called {2}; a Riskeer file has one.</source>
      <translation>{0} heeft {1} kolommen met de naam {2}; een Riskeer-bestand heeft er één.</translation>
    </message>
    <message>
      <source>{0} holds more than {1} files, which is the limit.</source>
      <translation>{0} bevat meer dan {1} bestanden, en dat is de grens.</translation>
    </message>
    <message>
      <source>{0} holds no characteristic points. Expected the columns LOCATIONID, 'X_&lt;point&gt;', 'Y_&lt;point&gt;', 'Z_&lt;point&gt;'.</source>
      <translation>{0} bevat geen karakteristieke punten. Verwacht worden de kolommen LOCATIONID, 'X_&lt;punt&gt;', 'Y_&lt;punt&gt;', 'Z_&lt;punt&gt;'.</translation>
    </message>
    <message>
      <source>{0} holds no locations.</source>
      <translation>{0} bevat geen locaties.</translation>
    </message>
    <message>
      <source>{0} holds no numbers.</source>
      <translation>{0} bevat geen getallen.</translation>
    </message>
    <message>
      <source>{0} holds no results. Expected fields such as 'closure_pf', or the fields 'mechanism' and 'pf'.</source>
      <translation>{0} bevat geen resultaten. Verwacht: velden zoals 'closure_pf', of de velden 'mechanism' en 'pf'.</translation>
    </message>
    <message>
      <source>{0} holds no scenarios or no soils; expected a file of D-Stability.</source>
      <translation>{0} bevat geen scenario's of geen grondsoorten; verwacht: een bestand van D-Stability.</translation>
    </message>
    <message>
      <source>{0} holds no surface lines. Expected the header LOCATIONID;X1;Y1;Z1;... and a line on each row below.</source>
      <translation>{0} bevat geen profielschematisaties. Verwacht: de kop LOCATIONID;X1;Y1;Z1;... en daaronder op elke regel een profiel.</translation>
    </message>
    <message>
      <source>{0} holds no waves, so the whole height of the crest is needed.</source>
      <translation>{0} bevat geen golven, dus is de hele kruinhoogte nodig.</translation>
    </message>
    <message>
      <source>{0} holds the settings of Hydra-Ring for a database, and no loads.</source>
      <translation>{0} bevat de rekeninstellingen van Hydra-Ring bij een database, en geen belastingen.</translation>
    </message>
    <message>
      <source>{0} holds the statistics of Hydra-Ring (HLCD), and no loads.</source>
      <translation>{0} bevat de statistiek van Hydra-Ring (HLCD), en geen belastingen.</translation>
    </message>
    <message>
      <source>{0} holds {1:.0f} MB; the limit is {2:.0f} MB.</source>
      <translation>{0} bevat {1:.0f} MB; de grens is {2:.0f} MB.</translation>
    </message>
    <message>
      <source>{0} holds {1} ranges; expected one.</source>
      <translation>{0} bevat {1} bereiken; verwacht is er één.</translation>
    </message>
    <message>
      <source>{0} in the field {1}</source>
      <translation>{0} in het veld {1}</translation>
    </message>
    <message>
      <source>{0} is '{1}', which is no field, no expression ({2}) and not {3}.</source>
      <translation>{0} is '{1}', en dat is geen veld, geen expressie ({2}) en niet {3}.</translation>
    </message>
    <message>
      <source>{0} is 1/{1:g}, which no law sets, while its segment has 1/{2:.0f}; is it a level?</source>
      <translation>{0} is 1/{1:g}, wat geen wettelijke norm is, terwijl het traject 1/{2:.0f} heeft; is het een peil?</translation>
    </message>
    <message>
      <source>{0} is damaged or cut off: it is no valid {1}.</source>
      <translation>{0} is beschadigd of afgebroken: het is geen geldige {1}.</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short ({1}). Copy or download it again.</source>
      <translation>{0} is beschadigd of afgebroken ({1}). Kopieer of download het bestand opnieuw.</translation>
    </message>
    <message>
      <source>{0} is damaged, or no .stix file: expected a zip archive.</source>
      <translation>{0} is beschadigd of geen .stix-bestand; verwacht: een zip-archief.</translation>
    </message>
    <message>
      <source>{0} is damaged: {1} cannot be read.</source>
      <translation>{0} is beschadigd: {1} kan niet worden gelezen.</translation>
    </message>
    <message>
      <source>{0} is damaged: {1} has nothing with Id {2}.</source>
      <translation>{0} is beschadigd: {1} heeft niets met Id {2}.</translation>
    </message>
    <message>
      <source>{0} is empty.</source>
      <translation>{0} is leeg.</translation>
    </message>
    <message>
      <source>{0} is empty; expected at least one layer with results.</source>
      <translation>{0} is leeg; verwacht minstens één laag met resultaten.</translation>
    </message>
    <message>
      <source>{0} is extrapolated past the end of its curve.</source>
      <translation>{0} is voorbij het einde van de frequentielijn geëxtrapoleerd.</translation>
    </message>
    <message>
      <source>{0} is filtered. The results that it hides count too; export the others to leave them out.</source>
      <translation>{0} is gefilterd. De verborgen resultaten tellen ook mee; exporteer de andere om ze weg te laten.</translation>
    </message>
    <message>
      <source>{0} is filtered. What the filter hides does not count.</source>
      <translation>{0} is gefilterd. Wat het filter verbergt, telt niet mee.</translation>
    </message>
    <message>
      <source>{0} is flatter than slide_slope; expected a smaller number.</source>
      <translation>{0} is flauwer dan slide_slope; verwacht een kleiner getal.</translation>
    </message>
    <message>
      <source>{0} is kept; the map gives {1}.</source>
      <translation>{0} is behouden; de kaart geeft {1}.</translation>
    </message>
    <message>
      <source>{0} is missing; expected the duration of the base of the trapezoid.</source>
      <translation>{0} ontbreekt; verwacht is de basisduur van het trapezium.</translation>
    </message>
    <message>
      <source>{0} is missing; expected {1}.</source>
      <translation>{0} ontbreekt; verwacht wordt {1}.</translation>
    </message>
    <message>
      <source>{0} is no SQLite file.</source>
      <translation>{0} is geen SQLite-bestand.</translation>
    </message>
    <message>
      <source>{0} is no file.</source>
      <translation>{0} is geen bestand.</translation>
    </message>
    <message>
      <source>{0} is no hydraulic database: it lacks the tables with locations and loads.</source>
      <translation>{0} is geen hydraulische database: de tabellen met locaties en belastingen ontbreken.</translation>
    </message>
    <message>
      <source>{0} is no list of open questions: expected one column '{1}'.</source>
      <translation>{0} is geen lijst met open vragen: verwacht wordt één kolom '{1}'.</translation>
    </message>
    <message>
      <source>{0} is no spreadsheet.</source>
      <translation>{0} is geen spreadsheet.</translation>
    </message>
    <message>
      <source>{0} is no text file.</source>
      <translation>{0} is geen tekstbestand.</translation>
    </message>
    <message>
      <source>{0} is not UTF-8; its letters are read as Windows-1252.</source>
      <translation>{0} is geen UTF-8; de letters worden gelezen als Windows-1252.</translation>
    </message>
    <message>
      <source>{0} is not given and there are no structures to count: {1} is taken.</source>
      <translation>{0} is niet opgegeven en er zijn geen kunstwerken te tellen: {1} is aangehouden.</translation>
    </message>
    <message>
      <source>{0} is not used, since the flood is no trapezoid; see flood_shape.</source>
      <translation>{0} wordt niet gebruikt, want het hoogwater is geen trapezium; zie flood_shape.</translation>
    </message>
    <message>
      <source>{0} is not valid.</source>
      <translation>{0} is ongeldig.</translation>
    </message>
    <message>
      <source>{0} is too long for a review.</source>
      <translation>{0} is te lang om na te rekenen.</translation>
    </message>
    <message>
      <source>{0} is {1:g} m+NAP, while a rare flood reaches {2:.1f}; check its unit.</source>
      <translation>{0} is {1:g} m+NAP, terwijl een zeldzaam hoogwater {2:.1f} bereikt; controleer de eenheid.</translation>
    </message>
    <message>
      <source>{0} is {1:g}; expected a level below crest_level ({2:g}).</source>
      <translation>{0} is {1:g}; verwacht wordt een niveau onder crest_level ({2:g}).</translation>
    </message>
    <message>
      <source>{0} is {1:g}; expected {2}</source>
      <translation>{0} is {1:g}; verwacht {2}</translation>
    </message>
    <message>
      <source>{0} is {1:g}; expected {2}.</source>
      <translation>{0} is {1:g}; verwacht wordt {2}.</translation>
    </message>
    <message>
      <source>{0} is {1}, but another field gives {2}; expected one value.</source>
      <translation>{0} is {1}, maar een ander veld geeft {2}; verwacht wordt één waarde.</translation>
    </message>
    <message>
      <source>{0} is {1}, extrapolated from three points of figure 37.</source>
      <translation>{0} is {1}, geëxtrapoleerd uit drie punten van figuur 37.</translation>
    </message>
    <message>
      <source>{0} is {1}, interpolated between three points of figure 37.</source>
      <translation>{0} is {1}, geïnterpoleerd tussen drie punten van figuur 37.</translation>
    </message>
    <message>
      <source>{0} is {1}, which is unusual; check its unit.</source>
      <translation>{0} is {1}, en dat is ongebruikelijk; controleer de eenheid.</translation>
    </message>
    <message>
      <source>{0} is {1}; {2}.</source>
      <translation>{0} is {1}; {2}.</translation>
    </message>
    <message>
      <source>{0} lies below {1}; expected the same level or a higher one.</source>
      <translation>{0} ligt onder {1}; verwacht hetzelfde of een hoger peil.</translation>
    </message>
    <message>
      <source>{0} lies beside the surface; expected the same x for both.</source>
      <translation>{0} ligt naast de maaiveldlijn; verwacht: dezelfde x voor beide.</translation>
    </message>
    <message>
      <source>{0} lies up to {1:.1f} m above the inner slope, so water props it up; if water does stand there, give its level as polder_level.</source>
      <translation>{0} ligt tot {1:.1f} m boven het binnentalud, dus water steunt het; staat daar echt water, geef het peil dan als polder_level.</translation>
    </message>
    <message>
      <source>{0} names the head line '{1}', which is not given.</source>
      <translation>{0} noemt de stijghoogtelijn '{1}', die niet is gegeven.</translation>
    </message>
    <message>
      <source>{0} needs segment_length.</source>
      <translation>Voor {0} is segment_length nodig.</translation>
    </message>
    <message>
      <source>{0} of '{1}' has changed since the list was exported. The layer has {2}, and the list {3}.</source>
      <translation>{0} van '{1}' is gewijzigd sinds de lijst is geëxporteerd. De laag heeft {2}, en de lijst {3}.</translation>
    </message>
    <message>
      <source>{0} of a structure on its basin may be in centimetres. Give it in m+NAP.</source>
      <translation>{0} van een kunstwerk aan dezelfde kom is misschien in centimeters opgegeven. Geef de waarde in m+NAP.</translation>
    </message>
    <message>
      <source>{0} of its {1} features came in</source>
      <translation>{0} van de {1} objecten zijn binnengekomen</translation>
    </message>
    <message>
      <source>{0} of the {1} features have no location of {2} within {3:g} m.</source>
      <translation>Bij {0} van de {1} objecten ligt geen locatie van {2} binnen {3:g} m.</translation>
    </message>
    <message>
      <source>{0} of the {1} objects, which a selection left out of the run</source>
      <translation>{0} van de {1} objecten, die door een selectie buiten de berekening bleven</translation>
    </message>
    <message>
      <source>{0} of {1} bytes</source>
      <translation>{0} van de {1} bytes</translation>
    </message>
    <message>
      <source>{0} of {1} differs from {2}.</source>
      <translation>{0} van {1} wijkt af van {2}.</translation>
    </message>
    <message>
      <source>{0} of {1} that need attention</source>
      <translation>{0} van {1} die aandacht vragen</translation>
    </message>
    <message>
      <source>{0} or {1} is empty.</source>
      <translation>{0} of {1} is leeg.</translation>
    </message>
    <message>
      <source>{0} paths belong to no structure and are not checked: {1}. A verdict may be too favourable.</source>
      <translation>{0} kwelwegen horen bij geen enkel kunstwerk en zijn niet getoetst: {1}. Een oordeel kan te gunstig zijn.</translation>
    </message>
    <message>
      <source>{0} structures share this basin; consider basin_structures.</source>
      <translation>{0} kunstwerken delen deze kom; overweeg basin_structures.</translation>
    </message>
    <message>
      <source>{0} uses a name twice, or the name 'phreatic' or 'aquifer'.</source>
      <translation>{0} gebruikt een naam twee keer, of de naam 'phreatic' of 'aquifer'.</translation>
    </message>
    <message>
      <source>{0} uses the function {1}, which a review does not run.</source>
      <translation>{0} gebruikt de functie {1}, die bij een controle niet wordt uitgevoerd.</translation>
    </message>
    <message>
      <source>{0} was {1}.</source>
      <translation>{0} was {1}.</translation>
    </message>
    <message>
      <source>{0} would overwrite the data of {1}. Choose another file or table.</source>
      <translation>{0} zou de gegevens van {1} overschrijven. Kies een ander bestand of een andere tabel.</translation>
    </message>
    <message>
      <source>{0} yearly maxima</source>
      <translation>{0} jaarmaxima</translation>
    </message>
    <message>
      <source>{0} yearly minima</source>
      <translation>{0} jaarminima</translation>
    </message>
    <message>
      <source>{0} years say little about rare levels.</source>
      <translation>{0} jaren zeggen weinig over zeldzame waterstanden.</translation>
    </message>
    <message>
      <source>{0} × the limit</source>
      <translation>{0} × de eis</translation>
    </message>
    <message>
      <source>{0}% of the limit</source>
      <translation>{0}% van de eis</translation>
    </message>
    <message>
      <source>{0}, and with other blanks against it</source>
      <translation>{0}, en met ongunstige waarden voor de andere lege velden</translation>
    </message>
    <message>
      <source>{0}, and with other blanks in its favour</source>
      <translation>{0}, en met gunstige waarden voor de andere lege velden</translation>
    </message>
    <message>
      <source>{0}, coefficient of variation</source>
      <translation>{0}, variatiecoëfficiënt</translation>
    </message>
    <message>
      <source>{0}, if given</source>
      <translation>{0}, indien opgegeven</translation>
    </message>
    <message>
      <source>{0}, it fails</source>
      <translation>{0}: voldoet niet</translation>
    </message>
    <message>
      <source>{0}, it gets no verdict</source>
      <translation>{0}: geen oordeel</translation>
    </message>
    <message>
      <source>{0}, it passes</source>
      <translation>{0}: voldoet</translation>
    </message>
    <message>
      <source>{0}, line {1}</source>
      <translation>{0}, regel {1}</translation>
    </message>
    <message>
      <source>{0}, made before the inputs or the verdict changed</source>
      <translation>{0}, gegeven voordat de invoer of het oordeel veranderde</translation>
    </message>
    <message>
      <source>{0}, standard deviation</source>
      <translation>{0}, standaardafwijking</translation>
    </message>
    <message>
      <source>{0}, {1}: a value is missing or of the wrong kind ({2}). Save it again with D-Stability.</source>
      <translation>{0}, {1}: een waarde ontbreekt of is van de verkeerde soort ({2}). Sla het opnieuw op met D-Stability.</translation>
    </message>
    <message>
      <source>{0}, {1}: the geometry cannot be placed.</source>
      <translation>{0}, {1}: de geometrie is niet te plaatsen.</translation>
    </message>
    <message>
      <source>{0}, {1}: the geometry cannot be read; expected a shapely shape, WKT or a GeoJSON geometry.</source>
      <translation>{0}, {1}: de geometrie is niet te lezen; verwacht is een shapely-vorm, WKT of een GeoJSON-geometrie.</translation>
    </message>
    <message>
      <source>{0}, {1}: the polygon is invalid, and is repaired.</source>
      <translation>{0}, {1}: het vlak is ongeldig en is hersteld.</translation>
    </message>
    <message>
      <source>{0}: '{1}' cannot be opened as a vector layer.</source>
      <translation>{0}: '{1}' is niet als vectorlaag te openen.</translation>
    </message>
    <message>
      <source>{0}: `location` is missing, while other rows have one.</source>
      <translation>{0}: `location` ontbreekt, terwijl andere rijen er een hebben.</translation>
    </message>
    <message>
      <source>{0}: a cell is too long, or a quote is not closed.</source>
      <translation>{0}: een cel is te lang, of een aanhalingsteken is niet gesloten.</translation>
    </message>
    <message>
      <source>{0}: a quote is not closed.</source>
      <translation>{0}: een aanhalingsteken is niet gesloten.</translation>
    </message>
    <message>
      <source>{0}: a value is missing, so the row is left out.</source>
      <translation>{0}: er ontbreekt een waarde, dus de rij is weggelaten.</translation>
    </message>
    <message>
      <source>{0}: at the join the measurements lie {1:+.2f} m from the model.</source>
      <translation>{0}: bij de aansluiting liggen de metingen {1:+.2f} m van het model.</translation>
    </message>
    <message>
      <source>{0}: chance of failure at that level</source>
      <translation>{0}: faalkans bij die waterstand</translation>
    </message>
    <message>
      <source>{0}: class</source>
      <translation>{0}: klasse</translation>
    </message>
    <message>
      <source>{0}: expected a name that ends in .xlsx or .csv.</source>
      <translation>{0}: verwacht wordt een naam die eindigt op .xlsx of .csv.</translation>
    </message>
    <message>
      <source>{0}: expected one X, one Y and one Z column for {1}.</source>
      <translation>{0}: verwacht één X-, één Y- en één Z-kolom voor {1}.</translation>
    </message>
    <message>
      <source>{0}: expected the count of the rows.</source>
      <translation>{0}: verwacht het aantal rijen.</translation>
    </message>
    <message>
      <source>{0}: expected {1} numbers, but found {2}.</source>
      <translation>{0}: verwacht {1} getallen, maar er staat {2}.</translation>
    </message>
    <message>
      <source>{0}: factor of safety {1:.2f} at {2:+.2f} m</source>
      <translation>{0}: stabiliteitsfactor {1:.2f} bij {2:+.2f} m</translation>
    </message>
    <message>
      <source>{0}: factor of safety, with 5% and 95% values</source>
      <translation>{0}: veiligheidsfactor, met 5%- en 95%-waarden</translation>
    </message>
    <message>
      <source>{0}: grade</source>
      <translation>{0}: categorie</translation>
    </message>
    <message>
      <source>{0}: its report is for {1} and its folder is called {2}. The report is followed.</source>
      <translation>{0}: het rapport geldt voor {1} en de map heet {2}. Het rapport wordt gevolgd.</translation>
    </message>
    <message>
      <source>{0}: lower from {1} to {2}</source>
      <translation>{0}: verlaag van {1} naar {2}</translation>
    </message>
    <message>
      <source>{0}: raise from {1} to {2}</source>
      <translation>{0}: verhoog van {1} naar {2}</translation>
    </message>
    <message>
      <source>{0}: the curve steps backwards at {1}. The frequency there is raised, which is the safe side.</source>
      <translation>{0}: de frequentielijn loopt terug bij {1}. De frequentie is daar verhoogd, aan de veilige kant.</translation>
    </message>
    <message>
      <source>{0}: the field {1} is not asked for.</source>
      <translation>{0}: naar het veld {1} wordt niet gevraagd.</translation>
    </message>
    <message>
      <source>{0}: the file announces {1} rows, but holds {2}.</source>
      <translation>{0}: het bestand kondigt {1} rijen aan, maar bevat er {2}.</translation>
    </message>
    <message>
      <source>{0}: the file ends in the middle of a row.</source>
      <translation>{0}: het bestand eindigt midden in een rij.</translation>
    </message>
    <message>
      <source>{0}: the file is damaged here; it holds bytes that are no text.</source>
      <translation>{0}: het bestand is hier beschadigd; er staan bytes in die geen tekst zijn.</translation>
    </message>
    <message>
      <source>{0}: the file seems cut off. If it is whole, end it with a new line.</source>
      <translation>{0}: het bestand lijkt afgebroken. Is het volledig, sluit het dan af met een nieuwe regel.</translation>
    </message>
    <message>
      <source>{0}: the key {1} is not known, and is not read.</source>
      <translation>{0}: de sleutel {1} is onbekend en wordt niet gelezen.</translation>
    </message>
    <message>
      <source>{0}: the layer does not match its file. If the file has changed, add it to the project again. Otherwise save the layer as a GeoPackage.</source>
      <translation>{0}: de laag komt niet overeen met het bestand. Is het bestand gewijzigd, voeg het dan opnieuw aan het project toe. Sla de laag anders op als GeoPackage.</translation>
    </message>
    <message>
      <source>{0}: the model curve is extrapolated to reach the join.</source>
      <translation>{0}: de modellijn is geëxtrapoleerd om de aansluiting te bereiken.</translation>
    </message>
    <message>
      <source>{0}: the row has {1} cells and the header {2}. Put a value that holds '{3}' in quotes.</source>
      <translation>{0}: de rij heeft {1} cellen en de kopregel {2}. Zet een waarde met '{3}' tussen aanhalingstekens.</translation>
    </message>
    <message>
      <source>{0}: the year is also in {1}; expected one value for each year.</source>
      <translation>{0}: het jaar staat ook in {1}; verwacht één waarde per jaar.</translation>
    </message>
    <message>
      <source>{0}: this answer differs from that in {1}.</source>
      <translation>{0}: dit antwoord wijkt af van dat in {1}.</translation>
    </message>
    <message>
      <source>{0}: this last line has no line end. Check that it is whole.</source>
      <translation>{0}: deze laatste regel heeft geen regeleinde. Controleer of hij volledig is.</translation>
    </message>
    <message>
      <source>{0}: this row stands above the header, and is not read.</source>
      <translation>{0}: deze rij staat boven de kopregel en wordt niet gelezen.</translation>
    </message>
    <message>
      <source>{0}: verdict</source>
      <translation>{0}: oordeel</translation>
    </message>
    <message>
      <source>{0}: {1} exceeds 1, so it is read as a frequency.</source>
      <translation>{0}: {1} is groter dan 1 en wordt daarom als frequentie gelezen.</translation>
    </message>
    <message>
      <source>{0}; and {1} more</source>
      <translation>{0}; en nog {1}</translation>
    </message>
    <message>
      <source>{0}; the whole table is kept in {1}</source>
      <translation>{0}; de volledige tabel is bewaard in {1}</translation>
    </message>
  </context>
</TS>
