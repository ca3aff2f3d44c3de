"""Start QGIS without a display, with this checkout as the package `keringtoets`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def import_checkout(plugin: Path = ROOT) -> None:
    # On the path, the checkout's folder `processing` would shadow the package of that name in QGIS.
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT]
    if "keringtoets" not in sys.modules:
        spec = importlib.util.spec_from_file_location("keringtoets", plugin / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(f"no plugin in {plugin}")
        sys.modules["keringtoets"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["keringtoets"])


@contextmanager
def qgis_with_plugin(folder: Path = ROOT) -> Iterator[None]:
    """QGIS on a throwaway profile, with the provider of the plugin in `folder` loaded."""
    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        from qgis.core import QgsApplication, QgsProject

        application = QgsApplication([], False)
        application.initQgis()
        import_checkout(folder)
        plugin = sys.modules["keringtoets"].classFactory(None)
        plugin.initProcessing()
        try:
            yield
        finally:
            QgsProject.instance().clear()
            plugin.unload()
            application.exitQgis()
