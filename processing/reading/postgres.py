"""Asking a PostgreSQL server directly."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsException, QgsProviderConnectionException, QgsProviderRegistry

from ...core.errors import InputError
from ...core.text import tr

POSTGRES = "postgres"


def execute_sql(address: str, request: str) -> list[list[Any]]:
    """The rows of the last statement. Raises an `InputError` with the server's reason."""
    try:
        connection = QgsProviderRegistry.instance().providerMetadata(POSTGRES).createConnection(address, {})
        return list(connection.executeSql(request))
    except (QgsException, QgsProviderConnectionException) as error:
        # QGIS repeats the request first. After the server's first line may come a row of the table.
        found = re.search(r"\b(?:ERROR|FATAL|FOUT):\s+(.+)", str(error).replace(request, ""))
        raise InputError(found[1].strip() if found else tr("the connection to the server failed")) from None
