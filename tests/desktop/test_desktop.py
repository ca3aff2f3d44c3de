"""The zip in a clean profile of the real desktop, on a laptop's screen.

`--basetemp=build/shots` keeps the screenshots, and KERINGTOETS_SHOTS=1 takes one of every step of the tutorial. Beside
them, stalls.json gives the longest time that each step kept the desktop waiting: by the clock, and in processor time.
"""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

import package
from support import REFERENCE_DATA, data

DATABASE = "hrd/several_locations/WBI2017_Westerschelde_30-4_v03.sqlite"
SETTINGS = """
[locale]
overrideFlag=true
userLocale={locale}
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
NewsFeed\\httpfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""


def visit(folder, locale):
    package.build(folder)
    (folder / "tmp").mkdir()
    settings = folder / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS.format(locale=locale))
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("QT_", "QGIS_", "VIRTUAL_"))}
    environment.update(KERINGTOETS_VISIT=str(folder), XDG_RUNTIME_DIR=str(folder), PATH="/usr/bin:/bin")
    environment.update(KERINGTOETS_TESTS=str(Path(__file__).parent), HOME=str(folder), TMPDIR=str(folder / "tmp"))
    if (REFERENCE_DATA / DATABASE).exists():
        environment["KERINGTOETS_DATABASE"] = str(REFERENCE_DATA / DATABASE)
    desktop = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        Path(__file__).with_name("visit.py"),
    ]
    done = subprocess.run(
        ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", *desktop],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert (folder / "seen.json").exists(), done.stdout + done.stderr
    seen = json.loads((folder / "seen.json").read_text())
    assert not seen["errors"], "\n".join(seen["errors"])
    return seen


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    return visit(tmp_path_factory.mktemp("en", numbered=False), "en_US")


@pytest.fixture(scope="module")
def dutch(tmp_path_factory):
    return visit(tmp_path_factory.mktemp("nl", numbered=False), "nl_NL")


@pytest.mark.parametrize("language", ["dutch", "seen"], ids=["nl", "en"])
def test_the_tutorial_leads_from_five_bare_structures_to_saved_verdicts_and_a_report(language, request):
    seen = request.getfixturevalue(language)
    assert seen["done"] > 80
    assert seen["saved"] == {
        "Gemaal Noord": ["pass", "not_relevant"],
        "Inlaat Oost": ["pass", "not_relevant"],
        "Coupure Dorpsstraat": ["fail", "pass"],
        "Jachtsluis": ["pass", "undecided"],
        "Uitlaat West": ["pass", "not_relevant"],
    }
    assert all(name in seen["report"] for name in (*seen["saved"], "9-2"))
    assert not re.search("out of date|could not be checked|verouderd|niet gecontroleerd", seen["report"], re.I)
    assert seen["toolbox"] == [False, 4], "no toolbox, and no copy of a layer"
    assert seen["clipped"] == []
    assert seen["map_width"] > 600


def test_a_project_that_is_opened_again_has_its_choices_and_needs_no_edit(seen):
    assert seen["without_project"] == [0, False]
    assert seen["reopened"] == ["Five structures", "Dike segment (sketch)", "Loads (made up)"]
    verdicts, is_edited = seen["reopened_verdicts"]
    assert [verdict.partition(",")[0] for _, verdict in verdicts] == ["Fails", "Passes"]
    assert not is_edited


def test_the_guide_leads_to_the_panel_and_a_cure_that_works(seen):
    assert seen["tabbed"] == [True, True]
    assert [row[:2] for row in seen["mechanisms"]] == [["Closure", "Fails"], ["Height", "Passes"]]
    assert any("closing one opening fails" in text for text in seen["changes"])
    assert seen["cured"].startswith("With your changes, not saved: Passes")
    assert seen["undone"] == ""


def test_an_input_can_be_tried_without_saving(seen):
    outcome, stored, modified = seen["tried"]
    assert ("Passes" in outcome, stored, modified) == (True, 0.005, False)


def test_a_judgement_needs_a_reason_and_stands_beside_the_verdict(seen):
    assert seen["without_reason"] == "A judgement needs a reason."
    assert seen["judged"] == ["fail", "pass", "A second set of beams <b>is</b> in place."]


def test_an_edit_makes_the_result_and_the_judgement_out_of_date(seen):
    warning, judgement, title, plain = seen["edited"]
    assert warning.startswith("Out of date") and "Passes" in warning
    assert "before the inputs" in judgement
    assert (title, plain) == ("<h1>Cut</h1>", True)
    assert seen["rolled_back"] == ""


def test_the_arrow_steps_through_what_needs_attention_worst_first(seen):
    assert seen["steps"] == [["Jachtsluis", "2 of 2"], ["Coupure Dorpsstraat", "1 of 2"]]


def test_a_dialog_writes_back_into_the_selection_and_makes_no_copy(seen):
    assert seen["written"] == [{"Jachtsluis": "invalid"}, 0]


def test_the_whole_segment_model_runs_from_its_dialog(seen):
    assert seen["segment"] == "undecided"
    assert seen["modeler_steps"] == 5


def test_the_example_is_assessed_in_the_background(seen):
    assert seen["under_way"] == [True, 4]


def test_the_plugin_unloads_and_reloads_cleanly(seen):
    assert seen["unloaded"] == [[False, False], 0, False, 4]
    assert seen["reloaded"] == seen["loaded"] == [[True, True], 6, True]
    assert seen["after_reload"] == "Inlaat Oost"


def test_the_library_installs_from_its_offer_and_the_panel_shows_the_winds_that_govern(dutch):
    """The highest surges on the Western Scheldt come with wind from west to north-west."""
    data(DATABASE)
    assert "pydra-core" in dutch["without_library"]
    winds = [float(re.search(r"([\d.]+)°", label)[1]) for label, _ in dutch["storms"]]
    shares = [float(share.strip("% ")) for _, share in dutch["storms"]]
    assert 240 <= winds[0] <= 330 and shares == sorted(shares, reverse=True)
    assert 90 < sum(shares) <= 100.1
