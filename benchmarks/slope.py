"""Slip circles a second, beside pyslope: the same slope, the same circles and the same slices, in CPU time."""

from __future__ import annotations

import contextlib
import io
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import pyslope

from headless import import_checkout

import_checkout()

from keringtoets.core.arrays import Array  # noqa: E402
from keringtoets.core.dikes.slopes.fragility import fragility_under  # noqa: E402
from keringtoets.core.dikes.slopes.search import (  # noqa: E402
    Slope,
    find_slip,
)
from keringtoets.core.dikes.slopes.section import (  # noqa: E402
    Circle,
    Section,
    Soil,
)
from keringtoets.core.inputs.lines import (  # noqa: E402
    level_line,
    parse_line,
)
from keringtoets.core.loads.curve import Curve  # noqa: E402

HEIGHT, LENGTH = 6.0, 18.0
CLAY, SAND = (17.0, 9.0, 22.0), (19.0, 0.0, 30.0)  # unit weight, cohesion, phi
CLAY_DEPTH, WATER_DEPTH = 8.0, 6.0  # below the crest
CIRCLES, REPEATS = 2500, 5


def cpu_seconds(work: Callable[[], object]) -> float:
    """The fastest of a few runs."""
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def peer_slope(slices: int) -> pyslope.Slope:
    slope = pyslope.Slope(height=HEIGHT, angle=None, length=LENGTH)
    slope.set_materials(
        *(pyslope.Material(w, phi, c, depth) for (w, c, phi), depth in ((CLAY, CLAY_DEPTH), (SAND, 5 * CLAY_DEPTH)))
    )
    slope.set_water_table(WATER_DEPTH)
    slope.update_water_analysis_options(auto=False, H=1)
    slope.update_analysis_options(slices=slices, iterations=CIRCLES)
    return slope


def same_section(peer: pyslope.Slope) -> Section:
    crest, toe = peer.get_top_coordinates(), peer.get_bottom_coordinates()
    clay = Soil(CLAY[0], *CLAY)
    sand = Soil(SAND[0], *SAND, top=level_line(crest[1] - CLAY_DEPTH))
    return Section(np.array([(0, crest[1]), crest, toe]), (clay, sand), level_line(crest[1] - WATER_DEPTH))


def own_factors(section: Section, places: Array, slices: int) -> Array:
    """With the tables of stresses, which a search makes once."""
    slope = Slope(section)
    return slope.scores(places, slices, slope.factors)


def compare(slices: int) -> None:
    peer = peer_slope(slices)
    with contextlib.redirect_stderr(io.StringIO()):  # its progress bar
        peer.analyse_slope()
    section = same_section(peer)
    outline = Slope(section).outline
    # pyslope has no public list of its circles, nor a call for one circle.
    pairs = [(found, outline.trials_of(Circle(found["c_x"], found["c_y"], found["radius"]))) for found in peer._search]
    circles = [found for found, places in pairs if len(places) == 1]
    places = np.vstack([places for _, places in pairs if len(places) == 1])

    def peer_factors() -> list[float]:
        return [peer._analyse_circular_failure_bishop(c["c_x"], c["c_y"], c["radius"]) for c in circles]

    theirs, ours = np.array(peer_factors()), own_factors(section, places, slices)
    peer_rate = len(circles) / cpu_seconds(peer_factors)
    own_rate = len(circles) / cpu_seconds(partial(own_factors, section, places, slices))
    print(
        f"{slices} slices, {len(circles)} circles: pyslope {peer_rate:,.0f} a second, Keringtoets {own_rate:,.0f}, "
        f"{own_rate / peer_rate:.0f} times as many. Lowest factor {theirs.min():.3f} and {ours.min():.3f}; "
        f"median difference {np.median(np.abs(ours / theirs - 1)):.2%}."
    )


def main() -> None:
    for slices in (25, 50):
        compare(slices)
    soils = (
        Soil(17, 17, 9, 22, sd={"cohesion": 1.8, "phi": 2.2}),
        Soil(18, 20, 0, 30, level_line(-2), sd={"phi": 3}),
    )
    dike = Section(parse_line("0 0; 18 6; 28 6; 46 0"), soils, parse_line("15 5; 43 1; 46 0"))
    fragility = partial(fragility_under, dike, Curve.gumbel(5, 3000, 0.6))
    print(f"The search on the thesis's base dike: {cpu_seconds(partial(find_slip, dike)):.3f} s.")
    print(f"Its fragility curve at {len(fragility().levels)} levels: {cpu_seconds(fragility):.2f} s.")


if __name__ == "__main__":
    main()
