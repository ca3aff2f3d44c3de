"""The manual leads nowhere that does not exist."""

import re

import pytest

from keringtoets.processing.provider import algorithm_classes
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


def test_the_manual_lists_all_that_is_assumed():
    text = (ROOT / "docs" / "verdicts.md").read_text(encoding="utf-8").partition("## What is assumed")[2]
    listed = {name for line in text.splitlines() if line.startswith("|") for name in re.findall(r"`(\w+)`", line)}
    methods = [cls.METHOD for cls in algorithm_classes() if hasattr(cls, "METHOD")]
    assumed = {item.name for method in methods for assumption in method.assumptions for item in assumption.inputs}
    assert assumed
    assert assumed <= listed
