"""Keeping passwords out of what is shown and stored."""

from __future__ import annotations

import re

_KEY = r"\b(?:password|passwd|pwd|token|api_?key|secret)"
_SECRETS = re.compile(
    rf"""{_KEY}\s*=\s*(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|[^\s&;']+)"""  # of a database, or in a query
    r"|(?<=://)[^\s/@:]+:[^\s@']+(?=@)"  # before the host of an address
    r"|\bauthorization\s*=\s*'[^']*'?",
    re.IGNORECASE,
)


def without_passwords(text: str) -> str:
    return _SECRETS.sub("***", text)
