"""Writes frame.ifc: two storeys of a concrete frame with its bars. Run `python -m examples.make_frame`.

The hoops of the middle columns are not closed up at the joints.
"""

import itertools
from pathlib import Path

from examples.ifc_builder import Model, box
from examples.ifc_steel import cage, grid

CONCRETE = "Бетон монолитный B25"
STOREY, COLUMN, BEAM, SLAB = 3.3, 0.4, (0.3, 0.5), 0.16


def spaced(start, end, close, wide, zone=0.8):
    """Places of hoops between two faces: `close` apart for `zone` at each end, and at most `wide` between."""
    ends = [0.05 + close * step for step in range(round(zone / close) + 1)]
    inner = end - start - 2 * ends[-1]
    count = int(-(-inner // wide))
    middle = [ends[-1] + inner * step / count for step in range(1, count)]
    return [start + at for at in [*ends, *middle]] + [end - at for at in reversed(ends)]


def frame(xs=(0.0, 6.0, 12.0), ys=(0.0, 5.4), storeys=2, bars=True, **settings):
    model = Model("Frame", **settings)
    levels = [model.level(f"Level {number + 1}", number * STOREY) for number in range(storeys)]
    model.level("Ground level", -0.15)
    grid(model, levels[0], xs, ys)
    half, high = COLUMN / 2, storeys * STOREY
    for x, y in itertools.product(xs, ys):
        pad = model.prism("IfcFooting", levels[0], "Pad", box(x - 0.9, y - 0.9, x + 0.9, y + 0.9), 0.6, -1.65)
        column = model.prism(
            "IfcColumn", levels[0], "Column", box(x - half, y - half, x + half, y + half), high + 1.05, -1.05
        )
        model.material([pad, column], CONCRETE)
        if bars:
            close = 0.1 if x in (xs[0], xs[-1]) else 0.2
            floors = [-1.05, *(number * STOREY for number in range(1, storeys))]
            soffits = [number * STOREY - BEAM[1] for number in range(1, storeys + 1)]
            hoops = [at + 1.05 for span in zip(floors, soffits, strict=True) for at in spaced(*span, close, 0.2)]
            cage(model, levels[0], (x, y, -1.05), (x, y, high), (COLUMN, COLUMN), 0.025, 0.008, hoops)
    lines = [((a + half, y), (b - half, y)) for y in ys for a, b in itertools.pairwise(xs)]
    lines += [((x, a + half), (x, b - half)) for x in xs for a, b in itertools.pairwise(ys)]
    for level in levels:
        for start, end in lines:
            model.material(model.wall(level, "Beam", start, end, *BEAM, STOREY - BEAM[1], "IfcBeam"), CONCRETE)
            if bars:
                length, z = end[0] - start[0] + end[1] - start[1], STOREY - BEAM[1] / 2
                cage(model, level, (*start, z), (*end, z), BEAM, 0.02, 0.008, spaced(0.0, length, 0.1, 0.2))
        outline = box(xs[0] - half, ys[0] - half, xs[-1] + half, ys[-1] + half)
        model.material(model.prism("IfcSlab", level, "Floor", outline, SLAB, STOREY - SLAB), CONCRETE)
    return model


if __name__ == "__main__":
    frame().write(Path(__file__).with_name("frame.ifc"))
