"""The national count of structures through four mechanisms in `qgis_process`, beside release 0.1.

All data are made up. No simple rule approves a structure, so every one is computed in full.
"""

from __future__ import annotations

import json
import math
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal

import package

COUNTS = (1, 1_777)
WRITTEN_BACK = 17_770
MECHANISMS = {"closure": "closure", "height": "height", "structure_piping": "piping", "strength": "strength"}
MODEL = "assess_structures"  # all four in one call
ROW = "| {:,} | {} | {:.1f} | {:.1f} | {:.0f} | {} |"
HEADING = "| Structures | Algorithm | Seconds | Processor seconds | Peak MB | Verdicts |\n|---|---|---|---|---|---|"
SEGMENTS, LOCATIONS = 238, 2  # and load locations along each
LENGTH = 15_000  # m, of a segment
PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's launcher is broken

Record = tuple[list[Any], dict[str, Any]]  # coordinates and fields


def place(segment: int, share: float) -> list[float]:
    return [20_000 + 16_000 * (segment % 16) + LENGTH * share, 320_000 + 19_000 * (segment // 16)]


def climate(segment: int) -> tuple[float, float, float]:
    """The level of once a year, its decimation, and the waves of once a year: none on the rivers, which are a third."""
    draw = random.Random(segment)  # noqa: S311
    return draw.uniform(1, 6), draw.uniform(0.2, 0.7), draw.uniform(0.2, 0.9) if segment % 3 else 0


def segments() -> Iterator[Record]:
    for segment in range(SEGMENTS):
        norm = (300, 1000, 3000, 10_000)[segment % 4]
        yield [place(segment, 0), place(segment, 1)], {"segment": f"{segment}-1", "norm": norm, "norm_signal": 3 * norm}


def loads() -> Iterator[Record]:
    for segment in range(SEGMENTS):
        level, decimation, hs = climate(segment)
        for spot in range(LOCATIONS):
            for decades in range(-1, 8):
                waves = hs * (1 + 0.22 * decades)
                values = {"h": level + 0.05 * spot + decimation * decades * (1 - 0.02 * decades)}
                values |= {"hs": waves, "tm10": 4 * waves**0.5} if hs else {}
                for variable, value in values.items():
                    fields = {"location": f"{segment}/{spot}", "variable": variable, "value": value, "direction": 280}
                    yield place(segment, (spot + 0.5) / LOCATIONS), {**fields, "frequency": 10.0**-decades}


def structures(count: int, climate: Callable[[int], tuple[float, float, float]] = climate) -> Iterator[Record]:
    draw = random.Random(count)  # noqa: S311
    for number in range(count):
        segment, spot = draw.randrange(SEGMENTS), draw.randrange(LOCATIONS)
        level, decimation, hs = climate(segment)
        flood, inner, width = level + 3.5 * decimation, level - draw.uniform(0, 2), draw.uniform(1.5, 14)
        model = draw.choices(("culvert", "sill", "wall"), (5, 3, 2))[0]
        sill = inner - draw.uniform(0.5, 3)
        fields = {"id": f"s{number}", "inflow_model": model, "orientation": draw.uniform(180, 360), "width": width}
        fields |= {"flow_area": draw.uniform(0.3, 6), "sill_level": sill, "inner_level": inner, "member_level": inner}
        fields |= {"open_crest": flood - draw.uniform(0, 1), "crest_level": flood + hs + draw.uniform(-0.3, 1)}
        fields |= {"basin_area": 10 ** draw.uniform(5, 7), "basin_rise": draw.uniform(0.3, 1.5)}
        fields |= {"q_crit": draw.uniform(0.5, 10), "bed_width": width + 2, "p_closing": 10 ** draw.uniform(-6, -2)}
        fields |= {"resistance": (10 * (flood - inner) + 25 * hs) * draw.uniform(1.1, 2), "exit_level": inner}
        fields |= {"path_horizontal": draw.uniform(10, 60), "path_vertical": draw.uniform(2, 16), "creep_factor": 6}
        fields |= {"at": f"{segment}/{spot}"}
        yield place(segment, (spot + draw.uniform(0.49, 0.51)) / LOCATIONS), fields


def save(path: Path, kind: str, records: Iterable[Record]) -> Path:
    features = [{"type": "Feature", "geometry": {"type": kind, "coordinates": c}, "properties": f} for c, f in records]
    text = path.with_suffix(".geojson")
    text.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    gdal.VectorTranslate(str(path), str(text), options="-a_srs EPSG:28992")
    return path


def qgis_process(profile: Path, *arguments: str) -> tuple[float, float, float]:
    """The seconds on the clock and on the processor, and the peak memory in MB."""
    variables = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(profile), "QT_QPA_PLATFORM": "offscreen"}
    variables.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed plugin is compiled once
    log, began = profile / "log.txt", time.perf_counter()
    with log.open("w") as output:
        # A process starts with the peak memory of its parent, so this one stays small.
        process = subprocess.Popen([PROGRAM, *arguments], env=variables, cwd=profile, stdout=output, stderr=output)
        _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        raise SystemExit(log.read_text())
    return time.perf_counter() - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def verdicts(path: Path, prefixes: Collection[str]) -> str:
    dataset = gdal.OpenEx(str(path))
    names = [f"{prefix}_verdict"[: 10 if path.suffix == ".shp" else None] for prefix in prefixes]
    counts = Counter(feature[name] for feature in dataset.GetLayer(0) for name in names)
    return ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())


@contextmanager
def installed(build: Callable[[Path], Path] = package.build) -> Iterator[Path]:
    """A folder with a profile that has the plugin, and the segments."""
    gdal.UseExceptions()
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # it warns of each name that a shapefile cuts
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        shutil.unpack_archive(build(folder), folder / "profiles/default/python/plugins")
        qgis_process(folder, "plugins", "enable", "keringtoets")
        save(folder / "segments.gpkg", "LineString", segments())
        yield folder


def first_release(count: int) -> None:
    """The baseline. It takes every default on trust, and tries nothing beyond the ends of a curve."""
    with installed(package.build_first_release) as folder:
        source, output = save(folder / "source.gpkg", "Point", structures(count)), folder / "output.gpkg"
        given = f"INPUT={source}", f"SEGMENTS={folder / 'segments.gpkg'}", f"structures:OUTPUT={output}"
        table = save(folder / "loads.gpkg", "Point", loads())
        used = qgis_process(folder, "run", f"keringtoets:{MODEL}", "--", *given, f"LOADS={table}")
        print(ROW.format(count, f"{MODEL}, release 0.1", *used, verdicts(output, MECHANISMS.values())), flush=True)


def main(counts: Iterable[int]) -> None:
    with installed() as folder:
        joined, start_up = [f"SEGMENTS={folder / 'segments.gpkg'}"], math.nan
        joined += [f"LOADS={save(folder / 'loads.gpkg', 'Point', loads())}"]
        print(HEADING)
        for count, trust in ((count, trust) for count in counts for trust in (True, False) if trust or count > 1):
            source = save(folder / f"{count}{trust}.gpkg", "Point", structures(count))
            given = "--", f"INPUT={source}", *joined, f"TRUST_DEFAULTS={str(trust).lower()}"
            mode = ", TRUST_DEFAULTS" if trust else ""
            for name, prefix in MECHANISMS.items():
                output = folder / f"{name}{count}.gpkg"
                used = qgis_process(folder, "run", f"keringtoets:{name}", *given, f"OUTPUT={output}")
                print(ROW.format(count, name + mode, *used, verdicts(output, [prefix])), flush=True)
            output = folder / f"model{count}.gpkg"
            used = qgis_process(folder, "run", f"keringtoets:{MODEL}", *given, f"structures:OUTPUT={output}")
            print(ROW.format(count, MODEL + mode, *used, verdicts(output, MECHANISMS.values())), flush=True)
            if count == 1:
                start_up = used[0]
            else:
                print(f"| | The same, in start-ups of QGIS with one structure | {used[0] / start_up:.1f} | | | |")
        for target in (save(folder / name, "Point", structures(WRITTEN_BACK)) for name in ("last.gpkg", "last.shp")):
            given = "--", f"INPUT={target}", *joined, "WRITE_BACK=true", "TRUST_DEFAULTS=true"
            used = qgis_process(folder, "run", "keringtoets:structure_piping", *given)
            name = f"structure_piping, written back to {target.suffix}"
            print(ROW.format(WRITTEN_BACK, name, *used, verdicts(target, ["piping"])), flush=True)


if __name__ == "__main__":
    chosen = [int(count) for count in sys.argv[1:]] or list(COUNTS)
    main(chosen)
    first_release(chosen[-1])
