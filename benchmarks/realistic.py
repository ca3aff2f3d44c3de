"""Structures on the loads of practice: rivers routed, and the coast and the lakes on joint statistics.

Each case stands beside the same structures on curves and with a block. All data are made up, and the joint statistics
have as many states as those of a database.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from functools import cache
from itertools import islice, product
from typing import Any

import national
import numpy as np

from headless import ROOT, import_checkout

import_checkout()
sys.path.append(str(ROOT / "tests"))

from accuracy import storm_models  # noqa: E402
from keringtoets.core.assessment.method import Method  # noqa: E402
from keringtoets.core.structures import closure, height, strength  # noqa: E402

SYSTEMS = ("river", "coast", "lake")  # of the segments, in turn
DISTINCT = 4  # joint statistics of each system; every location holds a copy of its own
NATIONAL_COUNT = 1_777
TIMED_SHARE = 1 / 9  # of the structures on the coast or the lakes, to time those alone
RIVER_WAVE = {"flood_shape": "trapezoid", "storm_hours": 600, "peak_hours": 24}
RIVER_BLOCK, LARGER_BASIN = {"storm_hours": 300}, 20
METHODS = {"closure": closure.METHOD, "height": height.METHOD, "strength": strength.METHOD}

Fields = dict[str, Any]


def system_of(segment: int) -> str:
    return SYSTEMS[segment % len(SYSTEMS)]


def segment_of(location: str) -> int:
    return int(location.partition("/")[0])


@cache
def _statistics(system: str, number: int) -> Any:
    return storm_models.made_up(system, np.random.default_rng(number))


def statistics(segment: int) -> Any:
    return _statistics(system_of(segment), segment % DISTINCT)


def climate(segment: int) -> tuple[float, float, float]:
    """As `national.climate`, from the joint statistics where there are any."""
    if system_of(segment) == "river":
        return national.climate(segment)
    levels, waves = (statistics(segment).curves[name][1].tolist() for name in ("h", "hs"))
    return levels[0], (levels[4] - levels[0]) / 4, waves[0]


def loads(joint: bool) -> Iterator[national.Record]:
    for place, fields in national.loads():
        if system_of(segment_of(fields["location"])) == "river":
            yield place, {**fields, "water_system": "river", "joint_statistics": ""}
    for segment in (one for one in range(national.SEGMENTS) if system_of(one) != "river"):
        for spot in range(national.LOCATIONS):
            packed = statistics(segment).packed if joint else ""
            for variable, curve in statistics(segment).curves.items():
                for log, value in zip(*curve):
                    fields = {"location": f"{segment}/{spot}", "variable": variable, "value": value, "direction": 280}
                    fields |= {"frequency": np.exp(log), "water_system": system_of(segment), "joint_statistics": packed}
                    yield national.place(segment, (spot + 0.5) / national.LOCATIONS), fields
                    packed = ""


def structures(count: int, routed: bool) -> Iterator[national.Record]:
    for place, fields in national.structures(count, climate):
        if system_of(segment := segment_of(fields["at"])) == "river":
            fields |= {**RIVER_WAVE, "base_level": climate(segment)[0] - 2} if routed else RIVER_BLOCK
            fields["basin_area"] *= LARGER_BASIN
        yield place, fields


def milliseconds(method: Method, system: str, count: int, realistic: bool, trust: bool) -> float:
    """Of processor time for each structure, with reading its loads. With `trust` no open questions are tried."""
    everywhere = (fields for _, fields in structures(NATIONAL_COUNT, realistic))
    own = (fields for fields in everywhere if system_of(segment_of(fields["at"])) == system)
    made = [{**fields, "load_location": fields["at"], "norm": 3000, "n_closure": 4} for fields in islice(own, count)]
    used = {fields["at"] for fields in made}
    table = [fields for _, fields in loads(realistic) if fields["location"] in used]
    method(made[:2], table, TRUST_DEFAULTS=True)  # imports and caches
    began = time.process_time()
    method(made, table, TRUST_DEFAULTS=trust)
    return 1000 * (time.process_time() - began) / len(made)


def one_by_one(count: int) -> None:
    print("| Mechanism | Loads | Structures | Open questions | ms each | With a block, on curves | Ratio |")
    print("|---|---|---|---|---|---|---|")
    for system in SYSTEMS:
        size = max(2, round(count / len(SYSTEMS) * (1 if system == "river" else TIMED_SHARE)))
        kind = "River, routed" if system == "river" else f"{system.title()}, joint statistics"
        for name, trust in product(islice(METHODS, 2 if system == "river" else None), (True, False)):
            slow, quick = (milliseconds(METHODS[name], system, size, realistic, trust) for realistic in (True, False))
            case = f"{name} | {kind} | {size} | {'no' if trust else 'yes'}"
            print(f"| {case} | {slow:.1f} | {quick:.1f} | {slow / quick:.0f} |", flush=True)


def whole_country(count: int) -> None:
    """Four mechanisms in `qgis_process`, with open questions."""
    print(national.HEADING)
    with national.installed() as folder:
        for realistic, name in ((False, "on curves, with blocks"), (True, "routed, and on joint statistics")):
            source = national.save(folder / f"{realistic}.gpkg", "Point", structures(count, realistic))
            table = national.save(folder / f"loads{realistic}.gpkg", "Point", loads(realistic))
            output = folder / f"output{realistic}.gpkg"
            given = f"INPUT={source}", f"SEGMENTS={folder / 'segments.gpkg'}", f"LOADS={table}"
            used = national.qgis_process(
                folder, "run", f"keringtoets:{national.MODEL}", "--", *given, f"structures:OUTPUT={output}"
            )
            verdicts = national.verdicts(output, national.MECHANISMS.values())
            print(national.ROW.format(count, f"{national.MODEL}, {name}", *used, verdicts), flush=True)


if __name__ == "__main__":
    structure_count = int(sys.argv[1]) if sys.argv[1:] else NATIONAL_COUNT
    whole_country(structure_count)  # first, since a process starts with the peak memory of its parent
    print()
    one_by_one(structure_count)
