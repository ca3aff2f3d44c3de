"""Finds what people should not have to read."""

import re

from keringtoets.core.text import PARAMETER_TITLES

_ALLOWED = re.compile(r"\([\w, ]+\)|(?<!\w)'[^']*'|\{[^}]*\}")  # a name in brackets, a quotation, or a placeholder
_OTHER_PARAMETERS = ("OUTPUT", "LAYERS", "MECHANISM", "NORM", "PURPOSE", "RULE", "FOLDER", "POINTS", "RASTER", "VALUES")
_IDENTIFIER = re.compile(rf"\w*_\w*|`|\b(?:{'|'.join((*PARAMETER_TITLES, *_OTHER_PARAMETERS))})\b")


def identifiers(text):
    return _IDENTIFIER.findall(_ALLOWED.sub("", text))
