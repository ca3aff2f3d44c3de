"""The check that every coefficient is pinned must itself see coefficients, and tell caught from surviving changes."""

import ast
import subprocess
import sys

import pytest

from coefficients import apply_list, literals
from headless import ROOT

SOURCE = """
VISCOSITY = 1.33e-6
FACTOR = Random("m", default=1, low=0.5, high=7, sd=0.03)
STEPS = 40

def formula(x):
    grid = np.linspace(0.25, 8, 101) + np.full((5, 6), 0.7)
    half = x[3] / 2
    return 0.91 * (1 - x) ** 2 / max(half, 1e-12) + round(x, 4)
"""


def numbers(tmp_path, entries=""):
    (tmp_path / "list.txt").write_text(entries)
    found = literals("a.py", ast.parse(SOURCE))
    stale = apply_list(found, tmp_path / "list.txt")
    return [item.value for item in found if not item.left_out], stale


def test_the_rules_keep_constants_defaults_spreads_and_the_numbers_of_formulas(tmp_path):
    assert numbers(tmp_path) == ([1.33e-6, 1, 0.03, 40, 0.25, 8, 0.7, 2, 0.91, 2], [])


def test_the_list_leaves_out_only_what_it_names(tmp_path):
    entries = "a.py STEPS: a grid\na.py formula 0.25 8: a grid\na.py formula.half 2: a bisection"
    assert numbers(tmp_path, entries) == ([1.33e-6, 1, 0.03, 0.7, 0.91, 2], [])


@pytest.mark.parametrize("entry", ["a.py formula: all of it", "a.py formula 0.5: gone", "a.py OTHER: gone"])
def test_an_entry_for_a_whole_function_or_a_missing_number_is_reported(tmp_path, entry):
    assert numbers(tmp_path, entry) == (numbers(tmp_path)[0], [entry])


@pytest.mark.parametrize(
    ("source", "tests", "caught", "surviving"),
    [
        ("constants.py", "test_constants.py", "GRAVITY", ""),
        ("constants.py", "test_inflow.py", "GRAVITY", "SECONDS_PER_HOUR"),
        ("loads/curve.py", "test_flood_frequency.py", "gumbel", "MOST_FLOODS"),
    ],
)
def test_a_change_survives_unless_a_test_notices(source, tests, caught, surviving):
    command = [sys.executable, ROOT / "scripts" / "mutations.py", f"core/{source}", f"tests/core/{tests}"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == (1 if surviving else 0), done.stderr
    assert surviving in done.stdout
    assert caught not in done.stdout
