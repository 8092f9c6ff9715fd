"""Expected results, by the textbook's method of composite parts."""

from math import atan2, degrees, hypot, pi
from typing import NamedTuple


class Part(NamedTuple):
    """Symmetric about its own horizontal axis; `ixx` and `iyy` are about its own centroid."""
    area: float
    x: float
    y: float
    ixx: float
    iyy: float


def rectangle(x: float, y: float, width: float, height: float) -> Part:
    return Part(width * height, x + width / 2, y + height / 2,
                width * height**3 / 12, height * width**3 / 12)


def round_hole(x: float, y: float, radius: float) -> Part:
    inertia = -pi * radius**4 / 4
    return Part(-pi * radius**2, x, y, inertia, inertia)


def section(*parts: Part) -> dict[str, float]:
    """The results that are always in sight, by their dotted names."""
    area = sum(part.area for part in parts)
    x = sum(part.area * part.x for part in parts) / area
    y = sum(part.area * part.y for part in parts) / area
    ixx = sum(part.ixx + part.area * (part.y - y)**2 for part in parts)
    iyy = sum(part.iyy + part.area * (part.x - x)**2 for part in parts)
    ixy = sum(part.area * (part.x - x) * (part.y - y) for part in parts)
    centre, radius = (ixx + iyy) / 2, hypot((ixx - iyy) / 2, ixy)
    angle = degrees(atan2(-2 * ixy, ixx - iyy)) / 2
    return {
        "area": area,
        "centroid.x": x,
        "centroid.y": y,
        "centroidal.ixx": ixx,
        "centroidal.iyy": iyy,
        "centroidal.ixy": ixy,
        "principal.i1": centre + radius,
        "principal.i2": centre - radius,
        "principal.angle": 90 if angle == -90 else angle,
    }
