"""Times an IFC import against what ifcopenshell takes to open the file and tessellate its walls and openings.

Run `python -m benchmarks.ifc_import [MODEL.ifc ...]`. With no files, it generates a block of flats.
Exits 1 if an import takes over 1.5 times as long.
"""

import contextlib
import sys
import tempfile
import time
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom

from examples.ifc_builder import Model, box
from seismonorm.readers.ifc import read_ifc

TARGET = 1.5
REPEATS = 7


def block_of_flats(path, storeys=9, bays=20):
    model, length = Model("Block of flats"), bays * 3.6 + 0.38
    for number in range(storeys):
        level = model.level(f"Level {number + 1}", number * 3.0)
        for x in (0.19 + bay * 3.6 for bay in range(bays + 1)):
            wall = model.wall(level, "Cross wall", (x, 0.38), (x, 11.62), height=2.8)
            model.opening(wall, "Door", 4.0, 0.9, 0.0, 2.1, "IfcDoor")
        for x, y in ((0.19 + bay * 3.6, y) for bay in range(bays) for y in (0.19, 11.81)):
            model.opening(model.wall(level, "Facade", (x, y), (x + 3.6, y), height=2.8), "Window", 1.05, 1.5)
        model.prism("IfcSlab", level, "Floor", box(0, 0, length, 12), 0.2, 2.8)
    return model.write(path)


def tessellate(path):
    model, settings = ifcopenshell.open(path), ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    for element in [*model.by_type("IfcWall"), *model.by_type("IfcOpeningElement")]:
        with contextlib.suppress(RuntimeError):
            ifcopenshell.geom.create_shape(settings, element)


def seconds(work, *arguments):
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def fastest(path):
    """The best processor time of each, taken in turns so that a slow spell of the machine hits both."""
    rounds = [(seconds(tessellate, path), seconds(read_ifc, path, {})) for _ in range(REPEATS)]
    return map(min, zip(*rounds, strict=True))


def main():
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(name) for name in sys.argv[1:]] or [block_of_flats(Path(folder, "block_of_flats.ifc"))]
        print(f"{'model':<32}{'walls':>6}{'ifcopenshell':>14}{'import':>9}{'ratio':>7}")
        worst = 0.0
        for path in paths:
            walls = len(ifcopenshell.open(path).by_type("IfcWall"))
            base, ours = fastest(path)
            worst = max(worst, ours / base)
            print(f"{path.name:<32}{walls:>6}{base:>12.2f} s{ours:>7.2f} s{ours / base:>7.2f}")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())
