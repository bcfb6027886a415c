"""Writes house.ifc and house.dxf: one two-storey brick house, as a model and as two plans on a sheet.

Run `python -m examples.make_house [FOLDER]` from the top of the project.
"""

import sys
from pathlib import Path

import ezdxf
import shapely

from examples.ifc_builder import Model, box

LENGTH, WIDTH, STOREY, SLAB = 12.4, 9.4, 3.0, 0.22
# Name: axis from, axis to, thickness.
WALLS = {
    "South": ((0.0, 0.19), (12.4, 0.19), 0.38),
    "North": ((0.0, 9.21), (12.4, 9.21), 0.38),
    "West": ((0.19, 0.38), (0.19, 9.02), 0.38),
    "East": ((12.21, 0.38), (12.21, 9.02), 0.38),
    "Cross": ((6.2, 0.38), (6.2, 9.02), 0.38),
    "Spine west": ((0.38, 4.7), (6.01, 4.7), 0.38),
    "Spine east": ((6.39, 4.7), (12.02, 4.7), 0.38),
    "Partition": ((9.4, 4.89), (9.4, 9.02), 0.12),
}
# Wall, distance from its start, width, and whether it is a door.
COMMON = [
    ("North", 2.2, 1.5, False),
    ("North", 7.4, 1.2, False),
    ("West", 1.5, 1.2, False),
    ("West", 5.9, 1.2, False),
    ("East", 5.9, 1.2, False),
    ("Cross", 1.7, 0.9, True),
    ("Spine west", 2.4, 0.9, True),
    ("Spine east", 1.3, 0.9, True),
    ("Partition", 1.5, 0.8, True),
]
OPENINGS = {
    # The 0.8 m pier between the first two windows is the planted fault.
    "Ground floor": [("South", 1.6, 1.5, False), ("South", 3.9, 1.5, False), ("South", 8.6, 1.2, True), *COMMON],
    "First floor": [("South", 2.2, 1.5, False), ("South", 8.6, 1.5, False), *COMMON],
}


def make_ifc(path):
    model = Model("Brick house")
    model.properties(model.building, "Seismonorm", structure="masonry", floors="monolithic")
    for number, (name, openings) in enumerate(OPENINGS.items()):
        level, walls = model.level(name, number * STOREY), {}
        for label, (start, end, thickness) in WALLS.items():
            walls[label] = model.wall(level, f"{label}, {name.lower()}", start, end, thickness, STOREY - SLAB)
        for label, start, width, door in openings:
            kind, sill = ("Door", 0.0) if door else ("Window", 0.9)
            model.opening(walls[label], f"{kind} {width:g} m", start, width, sill, 2.3 - sill, f"Ifc{kind}")
        model.prism("IfcSlab", level, f"Slab over the {name.lower()}", box(0, 0, LENGTH, WIDTH), SLAB, STOREY - SLAB)
    model.level("Roof", 2 * STOREY)
    return model.write(path)


def make_dxf(path):
    drawing = ezdxf.new("R2010", units=4)
    sheet = drawing.modelspace()
    for layer in ("Стены", "Перегородки", "Окна", "Двери", "Текст"):
        drawing.layers.add(layer)
    door = drawing.blocks.new("Дверь")
    door.add_line((0, 0), (0, 1))
    door.add_arc((0, 0), 1, 0, 90)
    for number, openings in enumerate(OPENINGS.values()):

        def at(x, y, left=number * 18.0):
            return round((x + left) * 1000, 3), round(y * 1000, 3)

        axes = {label: shapely.LineString([start, end]) for label, (start, end, _) in WALLS.items()}
        shapes = {label: axis.buffer(WALLS[label][2] / 2, cap_style="flat") for label, axis in axes.items()}
        for label, start, width, is_door in openings:
            gap = shapely.LineString([axes[label].interpolate(start), axes[label].interpolate(start + width)])
            shapes[label] -= gap.buffer(0.3, cap_style="flat")
            if is_door:
                turn = 0 if gap.coords[0][1] == gap.coords[1][1] else 90
                placing = {"layer": "Двери", "xscale": width * 1000, "yscale": width * 1000, "rotation": turn}
                sheet.add_blockref("Дверь", at(*gap.coords[0]), dxfattribs=placing)
            for offset in () if is_door else (-0.19, -0.03, 0.03, 0.19):
                sheet.add_line(*(at(*end) for end in gap.offset_curve(offset).coords), dxfattribs={"layer": "Окна"})
        partition = shapes.pop("Partition")
        for layer, shape in (
            ("Стены", shapely.union_all([*shapes.values()], grid_size=0.001)),
            ("Перегородки", partition),
        ):
            for ring in shapely.get_rings(shapely.get_parts(shape)):
                sheet.add_lwpolyline(
                    [at(*point) for point in ring.coords[:-1]], close=True, dxfattribs={"layer": layer}
                )
        sheet.add_text(f"План {number + 1} этажа", height=400, dxfattribs={"layer": "Текст", "insert": at(4, 10.4)})
    drawing.saveas(path)
    return Path(path)


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
    ezdxf.options.write_fixed_meta_data_for_testing = True  # No dates or random ids, so no needless changes.
    print(make_ifc(folder / "house.ifc"), make_dxf(folder / "house.dxf"), sep="\n")
