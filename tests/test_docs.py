"""The manual leads nowhere that does not exist."""

import re

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_and_named_files_exist(page):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text)
    targets = [(page.parent / path if path else page, anchor) for path, anchor in links]
    targets += [(ROOT / path, "") for path in re.findall(r"`((?:core|processing|ui|tests|scripts)/[\w/.]*)`", text)]
    assert [(path, a) for path, a in targets if not path.exists() or (a and a not in anchors(path))] == []
