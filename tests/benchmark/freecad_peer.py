"""Usage: freecad_peer.py FILE

Prints the seconds that FreeCAD's kernel takes to fuse a drawing's rectangles and circles, cut its
holes and measure what is left. Fails where FreeCAD is not installed."""

import importlib
import sys
import time
from typing import Any
from xml.etree import ElementTree

sys.path.append("/usr/lib/freecad-python3/lib")
Vector = importlib.import_module("FreeCAD").Vector
part = importlib.import_module("Part")


def face(shape: ElementTree.Element) -> Any:
    size = {name: float(text) for name, text in shape.items() if name != "hole"}
    place = Vector(size["x"], size["y"], 0)
    if shape.tag == "circle":
        return part.Face(part.Wire(part.makeCircle(size["radius"], place)))
    return part.makePlane(size["width"], size["height"], place)


def main(path: str) -> None:
    shapes = list(ElementTree.parse(path).getroot())
    first, *solids = [face(shape) for shape in shapes if not shape.get("hole")]
    holes = [face(shape) for shape in shapes if shape.get("hole")]
    times: list[float] = []
    while sum(times) < 1:
        start = time.perf_counter()
        region = (first.multiFuse(solids) if solids else first).cut(holes)
        assert region.Area > 0 and [piece.MatrixOfInertia for piece in region.Faces]
        times.append(time.perf_counter() - start)
    print(min(times))


if __name__ == "__main__":
    main(sys.argv[1])
