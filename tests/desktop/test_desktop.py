"""The zip in a clean profile of the real desktop. `--basetemp=build/shots` keeps the screenshots."""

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
    settings = folder / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS.format(locale=locale))
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("QT_", "QGIS_", "VIRTUAL_"))}
    environment.update(KERINGTOETS_VISIT=str(folder), XDG_RUNTIME_DIR=str(folder), PATH="/usr/bin:/bin")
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
        ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", *desktop],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert (folder / "seen.json").exists(), done.stdout + done.stderr
    seen = json.loads((folder / "seen.json").read_text())
    assert seen["errors"] == []
    return seen


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    return visit(tmp_path_factory.mktemp("en", numbered=False), "en_US")


@pytest.fixture(scope="module")
def dutch(tmp_path_factory):
    return visit(tmp_path_factory.mktemp("nl", numbered=False), "nl_NL")


def test_the_dialog_writes_back_three_selected_structures_and_styles_its_output(seen):
    assert seen["written"] == {"whaa": "fail", "s2": "pass", "s7": "invalid"}
    assert seen["output_style"] == "closure_verdict"


def test_the_arrow_steps_through_what_needs_attention_worst_first(seen):
    assert [(place[:6], verdict) for _, place, verdict in seen["steps"]] == [
        ("1 of 2", "Fails"),
        ("2 of 2", "Invalid input"),
        ("1 of 2", "Fails"),
    ]


def test_a_failing_lock_shows_its_margin_and_a_cure_that_works(seen):
    # The Guide's scores give p_closing 3.36e-4, where 7.14e-5 is allowed.
    assert seen["mechanisms"] == [["Closure", "Fails", "4.7 × the limit"]]
    assert any("p_closing" in text and "to 7.1" in text for text in seen["changes"])
    assert seen["cured"].startswith("With your changes, not saved: Passes")
    assert seen["undone"] == ""


def test_inputs_tell_their_origin_and_can_be_tried_without_saving(seen):
    origins = [seen["origins"][name] for name in ("basin_area", "norm", "m_storage", "p_closing")]
    assert origins == ["field", "join", "default", "derived"]
    assert "m_overtop" not in seen["origins"]
    outcome, stored, modified = seen["tried"]
    assert ("Fails" in outcome, stored, modified) == (True, 2_500_000, False)
    assert seen["calculation"] > 0
    assert seen["plots"] == 3


def test_a_judgement_needs_a_reason_and_stands_beside_the_verdict(seen):
    assert seen["without_reason"] == "A judgement needs a reason."
    assert seen["judged"] == ["fail", "pass", "A second set of gates <b>is</b> in place."]


def test_an_edit_makes_the_result_and_the_judgement_out_of_date(seen):
    warning, judgement, title, plain = seen["edited"]
    assert warning.startswith("Out of date") and "Passes" in warning
    assert "before the inputs" in judgement
    assert (title, plain) == ("<h1>Whaa</h1> (whaa)", 1)
    assert seen["rolled_back"] == ""


def test_the_panel_recolours_the_map_and_outlives_its_layers(seen):
    assert seen["colours"] == "closure_class"
    assert seen["empty"] == "Choose a layer with results."
    assert len(seen["warnings"]) >= 4 and not any(seen["warnings"])


def test_every_result_of_the_example_is_up_to_date(seen):
    assert "Whaa lock" in seen["report"]
    for words in ("Possible measures", "Out of date", "could not be checked"):
        assert words not in seen["report"]


def test_the_whole_segment_model_runs_from_its_dialog_and_can_be_reviewed(seen):
    assert seen["segment"] == ["fail", "CASE"]
    assert seen["from_model"] == [4, ""]
    assert seen["modeler_steps"] == 5
    assert seen["batch_columns"] > 5


def test_the_plugin_unloads_and_reloads_cleanly(seen):
    assert seen["unloaded"] == [0, 0, False]
    assert seen["reloaded"] == seen["loaded"] == [1, 3, True]
    assert seen["after_reload"].endswith("(s2)")


def test_a_dutch_desktop_speaks_dutch_and_stores_the_same_values(dutch, seen):
    assert dutch["mechanisms"] == [["Betrouwbaarheid sluiting", "Voldoet niet", "4.7 × de eis"]]
    assert (dutch["written"], dutch["judged"]) == (seen["written"], seen["judged"])


def test_the_library_installs_from_its_offer_and_the_panel_shows_the_winds_that_govern(dutch):
    """The highest surges on the Western Scheldt come with wind from west to north-west."""
    data(DATABASE)
    winds = [float(re.search(r"([\d.]+)°", label)[1]) for label, _ in dutch["storms"]]
    shares = [float(share.strip("% ")) for _, share in dutch["storms"]]
    assert 240 <= winds[0] <= 330 and shares == sorted(shares, reverse=True)
    assert 90 < sum(shares) <= 100.1
