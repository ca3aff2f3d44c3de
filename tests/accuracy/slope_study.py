"""Slope stability against slower calculations, on seeded random sections: make accuracy-slopes [ARGS=SECTIONS]."""

import sys
from pathlib import Path

import numpy as np
from scipy.stats import norm

SECTIONS = 12
YEARLY_LEVELS = 24


def at_one_level(number):
    """The reference's beta, and how much higher the plugin's is."""
    from accuracy import slope_cases, slow_slope
    from keringtoets.core.dikes.slopes.reliability import slope_reliability

    section = slope_cases.section(number)
    beta, _ = slow_slope.reliability(section)
    return beta, slope_reliability(section).beta - beta


def per_year(number):
    """Beta from a fragility curve at many levels, and how much higher that from the plugin's few levels is."""
    from accuracy import slope_cases
    from keringtoets.core.dikes.slopes.fragility import fragility_curve, fragility_under
    from keringtoets.core.loads.yearly import yearly_probability

    section, floods = slope_cases.section(number), slope_cases.floods(number)
    found = yearly_probability(fragility_under(section, floods).chance, floods).pf
    levels = np.linspace(floods.value(10), floods.value(found / 1000), YEARLY_LEVELS)
    beta = norm.isf(yearly_probability(fragility_curve(section, levels).chance, floods).pf)
    return beta, norm.isf(found) - beta


def by_the_search(number):
    """The lowest factor of safety of a much finer search, and by what share the plugin's is higher."""
    from accuracy import slope_cases
    from keringtoets.core.dikes.slopes.search import SearchSettings, find_slip

    section = slope_cases.section(number)
    finest = find_slip(section, SearchSettings(exits=144, lengths=72, starts=24, rounds=24, samples=192)).fos
    return finest, find_slip(section).fos / finest - 1


def main(sections=SECTIONS):
    print("| Result | Sections | Range | Difference | Median |\n|---|---|---|---|---|")
    for title, compare, form in (
        ("Lowest factor of safety", by_the_search, "+.2%"),
        ("Beta at one level", at_one_level, "+.3f"),
        ("Beta per year", per_year, "+.3f"),
    ):
        values, differences = np.array([compare(number) for number in range(int(sections))]).T
        span = f"{values.min():.1f} to {values.max():.1f}"
        extremes = f"{differences.min():{form}} to {differences.max():{form}}"
        print(f"| {title} | {sections} | {span} | {extremes} | {np.median(differences):{form}} |", flush=True)


if __name__ == "__main__":
    from headless import import_checkout

    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    import_checkout()
    main(*sys.argv[1:])
