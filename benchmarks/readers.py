"""Times an IFC import against what ifcopenshell takes to open the file and tessellate the same elements.

Run `python -m benchmarks.readers [MODEL.ifc ...]`. With no files, it generates a block of flats and a frame with
bars, and also shows how memory grows with the bars. Exits 1 if an import takes over 1.5 times as long, or if memory
grows faster than the bars.
"""

import contextlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom

from examples.ifc_builder import Model, box
from examples.make_frame import frame
from seismonorm.readers.ifc import read_ifc

TARGET = 1.5
REPEATS = 3
CLASSES = ("Wall", "OpeningElement", "Column", "Beam", "Slab", "Footing", "Pile", "Roof", "Stair", "StairFlight")
CLASSES += ("ReinforcingBar", "ReinforcingMesh")
# In a process of its own, so that the libraries' memory counts too. A child's getrusage would include its parent's.
PEAK = """
import re, sys, pathlib
from seismonorm.readers.ifc import read_ifc
read_ifc(pathlib.Path(sys.argv[1]), {})
print(re.search(r"VmHWM:\\s+(\\d+)", open("/proc/self/status").read())[1])
"""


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


def elements(model):
    return [element for name in CLASSES for element in model.by_type(f"Ifc{name}")]


def tessellate(path):
    model, settings = ifcopenshell.open(path), ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    for element in elements(model):
        element.Name = element.Description = element.Tag = None  # Some exporters write what the library refuses.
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


def memory_is_linear(folder):
    """The memory for each further bar must not grow with their number."""
    print(f"\n{'bars':>8}{'peak memory':>14}{'for each further bar':>23}")
    last, slopes = None, []
    for bays in (2, 8, 24):
        model = frame([6.0 * step for step in range(bays + 1)], (0.0, 6.0, 12.0), storeys=3)
        bars, path = len(model.file.by_type("IfcSweptDiskSolid")), model.write(Path(folder, "bars.ifc"))
        peak = int(subprocess.run([sys.executable, "-c", PEAK, path], capture_output=True, check=True).stdout)
        slopes += [(peak - last[1]) / (bars - last[0])] if last else []
        print(f"{bars:>8}{peak / 1024:>11.0f} MB" + (f"{slopes[-1]:>20.1f} kB" if last else ""))
        last = bars, peak
    return slopes[-1] <= 1.3 * slopes[0]


def main():
    with tempfile.TemporaryDirectory() as folder:
        given = [Path(name) for name in sys.argv[1:]]
        paths = given or [block_of_flats(Path(folder, "block_of_flats.ifc")), frame().write(Path(folder, "frame.ifc"))]
        print(f"{'model':<32}{'elements':>9}{'ifcopenshell':>14}{'import':>9}{'ratio':>7}")
        worst = 0.0
        for path in paths:
            count = len(elements(ifcopenshell.open(path)))
            base, ours = fastest(path)
            worst = max(worst, ours / base)
            print(f"{path.name:<32}{count:>9}{base:>12.2f} s{ours:>7.2f} s{ours / base:>7.2f}", flush=True)
        linear = given or sys.platform != "linux" or memory_is_linear(folder)
    return int(worst > TARGET or not linear)


if __name__ == "__main__":
    sys.exit(main())
