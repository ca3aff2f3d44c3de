"""Translatable text without Qt: the plugin supplies the translator.

A text in the code names an input or a parameter by its identifier, and `tr` shows its label in that place. This happens
before any value is filled in, so the user's own text is never touched.

| In the code | Reads as |
|---|---|
| basin_area or LOADS, in a text that asks for something | "Storage area" (basin_area) |
| the same in any other text, and from its second mention on | "Storage area" |
| `width`: a name that is also a plain word goes in backticks | "Width of one flow opening" (width) |
| 'return_period' or (return_period) | as it is written |
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import lru_cache, partial

_translator: Callable[[str], str] = str

_IDENTIFIER = re.compile(r"`(\w+)`|(?<![\w'{])(?!(?<=\()\w+\))([a-z]+(?:_[a-z0-9]+)+|[A-Z][A-Z_]{3,})(?!\w)")
# An English text with one of these sends its reader to a field or a parameter, who must then know its name.
_ASKS = re.compile(
    r"\?|\b(give|choose|empty|correct|add|raise|list|see|consider|leave|make|construct|draw|check|put|expected|needs?|"
    r"needed|must|cannot|missing|unknown|without|not (given|known|in)|(has|have|holds?|takes) no|is on)\b",
    re.IGNORECASE,
)


class Finished(str):
    """A text that is translated and filled in already, perhaps with the user's words. `tr` leaves it alone."""


def use_translator(translator: Callable[[str], str]) -> None:
    """Send all text through `translator`; `str` restores English."""
    global _translator
    _translator = translator
    tr.cache_clear()


def N_(text: str) -> str:
    """Mark `text` for translation where it is declared; `tr` translates it where it is shown."""
    return text


def verbatim(text: str) -> str:
    """`text` in the user's language, with its identifiers as they are written."""
    return _translator(text) if text else text


@lru_cache(maxsize=4096, typed=True)
def tr(text: str) -> str:
    """`text` in the user's language, with labels for its identifiers. It is never for stored values or user's text."""
    if isinstance(text, Finished):
        return text
    asks, seen = bool(_ASKS.search(text)), set()

    def in_words(found: re.Match[str]) -> str:
        name = found[1] or found[2]
        is_first = name not in seen
        seen.add(name)
        return named(name) if asks and is_first else labelled(name)

    return _IDENTIFIER.sub(in_words, verbatim(text))


# The parameters that messages mention, by their titles in the dialog. Inputs and options add themselves.
PARAMETER_TITLES = {
    "INPUT": N_("Input layer"),
    "SEGMENTS": N_("Dike segments"),
    "LOADS": N_("Load table"),
    "LOAD_DISTANCE": N_("Greatest distance to a load location (m)"),
    "TARGET_YEAR": N_("Year to assess for"),
    "TRUST_DEFAULTS": N_("Trust the defaults"),
    "EXPECTED": N_("Expected mechanisms"),
    "CORRELATED": N_("Correlated mechanisms"),
    "SECTIONS": N_("Cross-sections"),
    "SOILS": N_("Soil layers"),
    "SOIL_COLUMNS": N_("Soil columns"),
    "ZONES": N_("Zones of the dike"),
    "DIKE_LINE": N_("Dike line"),
    "OUTSIDE": N_("Outside water"),
    "BUILDINGS": N_("Building footprints"),
    "PATHS": N_("Seepage paths"),
    "DIKES": N_("Dike lines"),
    "WATER": N_("Polygons of the outside water"),
    "BASINS": N_("Polygons of the basins"),
    "ELEVATION": N_("Ground heights (m+NAP)"),
    "ENTRY": N_("Entry line, or polygons of the water"),
    "EXITS": N_("Exit points"),
    "NEAR": N_("Only the locations nearest to"),
    "SEA_LEVEL_RISE": N_("Sea level rise (m)"),
    "LAKE_LEVEL_RISE": N_("Lake level rise (m)"),
    "PATTERN": N_("Only paths that hold this text"),
    "FILES": N_("Single files"),
    "PARAMETERS": N_("Parameter file (CSV)"),
    "SETTINGS": N_("Other parameters of the algorithm"),
}
_titles: dict[str, tuple[str, Callable[[], str]]] = {
    name: (title, partial(tr, title)) for name, title in PARAMETER_TITLES.items()
}


def declare(name: str, label: str, title: Callable[[], str]) -> None:
    """Let texts mention `name`. Of several labels for one name the shortest counts, being the most general."""
    known = _titles[name][0] if name in _titles else ""
    if label and name not in PARAMETER_TITLES and (not known or (len(label), label) < (len(known), known)):
        _titles[name] = label, title
        tr.cache_clear()


def title_of(name: str) -> str:
    """The label of an input, or the title of a parameter. A name that is neither comes back as it is."""
    return _titles[name][1]() if name in _titles else name


def labelled(name: str) -> str:
    """An input or a parameter in a sentence: "Storage area"."""
    return f'"{title_of(name)}"' if name in _titles else name


def named(name: str, title: str = "") -> str:
    """The same for one who must find its field, or pass it in a script: "Storage area" (basin_area)."""
    return f'"{title or title_of(name)}" ({name})' if title or name in _titles else name


def all_named(names: Iterable[str]) -> str:
    return ", ".join(map(named, names))


def one_in(probability: float) -> str:
    """A probability as 1/21,200, or 1/21.200 in Dutch, to three digits. Empty where that form says nothing."""
    if not 1e-12 <= probability <= 0.1:
        return ""
    return "1/" + f"{float(f'{1 / probability:.3g}'):,.0f}".replace(",", tr("1,000")[1])


def both_ways(probability: float, style: str = ".3g") -> str:
    """A probability for in a sentence, as 4.72e-5 = 1/21,200."""
    return " = ".join(filter(None, (format(probability, style).replace("e-0", "e-"), one_in(probability))))
