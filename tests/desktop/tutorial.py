"""Following a tutorial to the letter. Only its numbered steps count, with their tables.

**Bold** is pressed. An *italic* question gets the `value` after it. Other `names` are selected on the map, and what is
in “quotation marks” must be on the screen. A table row of three cells is a row of the results, or else an answer to
fill in on the exported list.
"""

import os
import re
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import user

MARKS = re.compile(r"\*\*(?P<press>.+?)\*\*|\*(?P<question>.+?)\*[^`]*`(?P<answer>.+?)`|`(?P<name>.+?)`|“(?P<see>.+?)”")


def steps(page):
    """Each step, each table row and each picture, as one line."""
    for block in re.findall(r"^(?:\d+\. |!\[).*(?:\n+   .*)*", page.read_text(encoding="utf-8"), re.MULTILINE):
        text, *rows = re.split(r"\n+   (?=\|)", block)
        yield from (" ".join(text.split()), *rows)


def follow(page):
    """Returns how many things it did or checked, and what was clipped on the way."""
    done, clipped = 0, set()
    for number, step in enumerate(steps(page)):
        marks = list(MARKS.finditer(step))
        if picture := re.fullmatch(r"!\[.*\]\(images/(.*)\.png\)", step):
            user.shoot(picture[1])
        elif marks and step.count("|") == 4:
            table_row([cell.strip(" `*“”") for cell in step.split("|")[1:-1]], is_answer="`" in step)
        else:
            for kind, same in groupby(marks, lambda mark: mark.lastgroup):
                act(kind, list(same))
        if marks:
            done += len(marks)
            clipped.update(user.clipped())
            if os.environ.get("KERINGTOETS_SHOTS") and not step.startswith("|"):
                user.shoot(f"step-{number:02}")
    return done, sorted(clipped)


def act(kind, marks):
    if kind == "name":
        user.select(user.iface.activeLayer(), *(mark["name"] for mark in marks))
    for mark in marks:
        if kind == "press":
            user.press(mark["press"])
        elif kind == "answer":
            user.fill_in(mark["question"], mark["answer"])
        elif kind == "see":
            assert any(mark["see"] in text for text in user.words()), f"'{mark['see']}' is not in {user.words()}"


def table_row(cells, is_answer):
    if not is_answer:
        assert any(cells in table for table in user.tables()), f"{cells} is not in {user.tables()}"
        return
    path, (name, question, answer) = Path(user.around.files[-1]), cells
    table = user.module("core.tables.opening").read_table(path, ())
    rows = [[cell or "" for cell in row] for row in table.rows]
    row = user.only((row for row in rows if row[0] == name and question in row), question)
    row[row.index(question) + 1] = answer
    user.module("core.tables.saving").save_table(path, replace(table, rows=rows))
