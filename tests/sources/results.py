"""A layer of results of which only the last fails, so that a read that breaks off would pass the segment."""

from support import rows, run

SEGMENT = {"segment": "1-1", "norm": 1000, "norm_signal": 3000}
LOCK = {"head": 2.72, "path_vertical": 4, "path_horizontal": 49.9, "creep_factor": 7, "pile_foundation": "no"}


def results(count):
    kinds = ({"segment": "1-1", "mechanism": "closure", "pf": 0.1 if n == count else 1e-9} for n in range(1, count + 1))
    return [{**row, "wkt": f"POINT ({n} 450000)"} for n, row in enumerate(kinds)]


def locks(count):
    return [{"name": f"lock {n}", **LOCK, "wkt": f"POINT ({n} 450000)"} for n in range(count)]


def grade(source):
    found = run("assemble", LAYERS=[source], SEGMENTS=[SEGMENT], EXPECTED="closure", OUTPUT="memory:")
    return rows(found["OUTPUT"])[0]["segment_grade"]
