"""What identifies a feature to its user."""

from __future__ import annotations

from ..text import N_
from .declarations import Input

ID = Input("id", N_("Identifier"), ("code", "KWKIDENT", "identificatie"))
NAME = Input("name", N_("Name"), ("naam", "KWKNAAM"))
