"""The example house as a drawing office would print it: two pages of a PDF, or a scan."""

import shapely

from examples.make_house import OPENINGS, WALLS

MARGIN = 3.0  # Metres of paper around the house.
SIZE = (18.4, 15.4)
POINTS = 72 / 2.54  # To the metre, at 1:100.
AXES = ([0.19, 6.2, 12.21], [0.19, 4.7, 9.21])


def house_lines(storey):
    """The faces of the walls, glazing, and dash-dotted axes, as runs of points in metres."""
    axes = {name: shapely.LineString([start, end]) for name, (start, end, _) in WALLS.items()}
    shapes = {name: axis.buffer(WALLS[name][2] / 2, cap_style="flat") for name, axis in axes.items()}
    runs = []
    for name, start, width, is_door in list(OPENINGS.values())[storey]:
        gap = shapely.LineString([axes[name].interpolate(start), axes[name].interpolate(start + width)])
        shapes[name] -= gap.buffer(0.3, cap_style="flat")
        runs += [] if is_door else [gap.offset_curve(offset).coords for offset in (-0.19, -0.03, 0.03, 0.19)]
    runs += [
        ring.coords
        for ring in shapely.get_rings(shapely.get_parts(shapely.union_all([*shapes.values()], grid_size=0.001)))
    ]
    for way, places in enumerate(AXES):
        dashes = [(-2 + 1.1 * n, -1.2 + 1.1 * n) for n in range(12 if way == 0 else 15)]
        runs += [[(far, at) if way else (at, far) for far in dash] for at in places for dash in dashes]
    return [list(run) for run in runs]


def pdf(path, contents, size, page_keys="", trailer=""):
    """A PDF with a page for each content stream."""
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(contents)))
    objects = ["<< /Type /Catalog /Pages 2 0 R >>", f"<< /Type /Pages /Kids [{kids}] /Count {len(contents)} >>"]
    for n, content in enumerate(contents):
        box = f"/MediaBox [0 0 {size[0]} {size[1]}] {page_keys}"
        objects += [f"<< /Type /Page /Parent 2 0 R {box} /Contents {4 + 2 * n} 0 R >>"]
        objects += [f"<< /Length {len(content)} >>\nstream\n{content}\nendstream"]
    text, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for n, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{n} 0 obj\n{body}\nendobj\n"
    count = len(objects) + 1
    path.write_bytes(
        f"{text}xref\n0 {count}\n{table}trailer\n<< /Size {count} /Root 1 0 R {trailer} >>\nstartxref\n{len(text)}\n%%EOF\n".encode()
    )
    return path


def house_pdf(path, step=0.001):
    """`step` is the grid that its points are rounded to, in points."""

    def stroke(run):
        points = [" ".join(f"{round((value + MARGIN) * POINTS / step) * step:.3f}" for value in point) for point in run]
        return f"{points[0]} m " + " l ".join(points[1:]) + " l S"

    pages = ["0.4 w\n" + "\n".join(map(stroke, house_lines(storey))) for storey in (0, 1)]
    return pdf(path, pages, [round(side * POINTS, 2) for side in SIZE])


def house_scan(path, skew=0.0, pixels=80):
    """The ground floor at so many pixels to the metre, turned anticlockwise about the middle of the sheet."""
    from PIL import Image, ImageDraw

    fine = 3 * pixels
    image = Image.new("L", [round(side * fine) for side in SIZE], 235)
    for run in house_lines(0):
        points = [((x + MARGIN) * fine - 0.5, (SIZE[1] - y - MARGIN) * fine - 0.5) for x, y in run]
        ImageDraw.Draw(image).line(points, 30, 5)
    image.reduce(3).rotate(skew, Image.Resampling.BICUBIC, fillcolor=235).save(path)
    return path
