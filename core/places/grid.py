"""The Dutch grid (RD), in which all distances are measured."""

from __future__ import annotations

import math
import re

from .place import Bounds

RD = "EPSG:28992"
RD_EXTENT = (-7000, 289_000, 300_000, 629_000)
_RD_PROJECTION = {"lat_0": 52.15616, "lon_0": 5.38764, "x_0": 155_000, "y_0": 463_000}


def is_rd_projection(proj: str) -> bool:
    """Whether a PROJ string holds RD's projection, under any name.

    The national segment layer is RD with a faulty datum shift, which would move a point by 75 m.
    """
    terms = dict(re.findall(r"\+(\w+)=(\S+)", proj))
    return terms.get("proj") in ("sterea", "stere") and all(
        math.isclose(float(terms.get(name, "nan")), value, abs_tol=1e-4) for name, value in _RD_PROJECTION.items()
    )


def fits_the_grid(bounds: Bounds) -> bool:
    west, south, east, north = RD_EXTENT
    return west <= bounds[0] and south <= bounds[1] and bounds[2] <= east and bounds[3] <= north
