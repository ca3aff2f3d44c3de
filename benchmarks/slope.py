"""Slip circles a second, beside pyslope: the same slope, the same circles and the same slices, in CPU time."""

from __future__ import annotations

import contextlib
import io
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import pyslope

from headless import import_checkout

import_checkout()

from keringtoets.core.arrays import Array, keep_freed_memory  # noqa: E402
from keringtoets.core.dikes.slopes.fragility import fragility_under  # noqa: E402
from keringtoets.core.dikes.slopes.planes.arcs import trials_of  # noqa: E402
from keringtoets.core.dikes.slopes.planes.bishop import Circles  # noqa: E402
from keringtoets.core.dikes.slopes.search import (  # noqa: E402
    FAMILIES,
    find_slip,
    scores,
)
from keringtoets.core.dikes.slopes.section import (  # noqa: E402
    UNDRAINED,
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
    family = Circles(section)
    return scores(family, places, slices, family.factors)


def compare(slices: int) -> None:
    peer = peer_slope(slices)
    with contextlib.redirect_stderr(io.StringIO()):  # its progress bar
        peer.analyse_slope()
    section = same_section(peer)
    outline = Circles(section).outline
    # pyslope has no public list of its circles, nor a call for one circle.
    pairs = [(found, trials_of(outline, Circle(found["c_x"], found["c_y"], found["radius"]))) for found in peer._search]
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


def _soft_layers() -> list[Soil]:
    soft = [
        Soil(weight, weight, top=level_line(top), model=UNDRAINED, su_ratio=0.3, su_exponent=0.85, pop=20)
        for top, weight in ((0, 16), (-2, 11), (-4, 15), (-6, 11))
    ]
    return [Soil(18, 18, 3, 30), *soft, Soil(18, 20, 0, 33, level_line(-8))]


def main() -> None:
    keep_freed_memory()  # as every algorithm does
    for slices in (25, 50):
        compare(slices)
    soils = (
        Soil(17, 17, 9, 22, sd={"cohesion": 1.8, "phi": 2.2}),
        Soil(18, 20, 0, 30, level_line(-2), sd={"phi": 3}),
    )
    dike = Section(parse_line("0 0; 18 6; 28 6; 46 0"), soils, parse_line("15 5; 43 1; 46 0"))
    layered = replace(dike, soils=tuple(_soft_layers()), aquifer_top=level_line(-8), aquifer_head=level_line(2))
    circles = cpu_seconds(partial(find_slip, layered))
    for method in FAMILIES:
        search = cpu_seconds(partial(find_slip, replace(layered, method=method)))
        curve = cpu_seconds(partial(fragility_under, replace(dike, method=method), Curve.gumbel(5, 3000, 0.6)))
        print(
            f"{method}: a search in soft layers over an aquifer takes {search:.2f} s, {search / circles:.1f} times "
            f"that of circles. The fragility curve of the thesis's base dike takes {curve:.2f} s."
        )


if __name__ == "__main__":
    main()
