"""Keringtoets: does a flood defence meet the Dutch legal flood norm?"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that `core` works without it."""
    from .plugin import KeringtoetsPlugin

    return KeringtoetsPlugin(iface)
