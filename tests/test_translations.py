"""Dutch and English throughout."""

import ast
import re
from string import Formatter

import pytest

import package
import translations
from keringtoets.core.inputs.declarations import with_spreads
from keringtoets.core.text import tr, verbatim
from keringtoets.processing.language import speak
from keringtoets.processing.provider import algorithm_classes
from support import CULVERT, algorithm, assess_one, without

DUTCH = translations.read()


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name is not None)


def test_every_text_has_a_translation():
    assert [text for text in translations.source_texts() if text not in DUTCH] == [], "run scripts/translations.py"


def test_translations_keep_their_placeholders():
    assert [text for text, translated in DUTCH.items() if placeholders(text) != placeholders(translated)] == []


def test_the_compiled_file_is_current(dutch):
    assert [text for text, translated in DUTCH.items() if verbatim(text) != translated] == []


def test_no_text_is_put_together_before_it_is_translated():
    sources = [path for path in package.contents() if path.suffix == ".py"]
    calls = (
        (path.name, node)
        for path in sources
        for node in ast.walk(ast.parse((package.ROOT / path).read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "N_")
    )
    assert [(name, call.lineno) for name, call in calls if isinstance(call.args[0], (ast.JoinedStr, ast.BinOp))] == []


@pytest.mark.parametrize("name", [cls.ID for cls in algorithm_classes()])
def test_all_that_an_algorithm_declares_is_marked_for_translation(name):
    found = algorithm(name)
    texts = {found.TITLE, found.SUMMARY, found.GROUP[1], *(result.label for result in found.shown_results())}
    texts |= {text for item in with_spreads(found.reads()) for text in (item.label, item.help) if text}
    assert texts - set(DUTCH) == set()


def test_in_dutch_the_note_is_translated_and_the_stored_values_are_not(dutch):
    row = assess_one("closure", {**CULVERT, "basin_area": -1})
    assert row["closure_verdict"] == "invalid"
    assert re.match(r'"Kombergend oppervlak" \(basin_area\) is -1; verwacht wordt een getal', row["closure_note"])
    row = assess_one("closure", without(CULVERT, "norm_signal"))
    assert (row["closure_verdict"], row["closure_driver"]) == ("pass", assess_one("closure", CULVERT)["closure_driver"])
    assert row["closure_driver"] in ("storage", "bed_protection")


def test_another_language_gets_english():
    speak("de_DE")
    assert tr("Passes") == "Passes"
