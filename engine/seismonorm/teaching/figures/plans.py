"""The plan of a storey under review, with numbered elements and their sizes in millimetres."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from seismonorm.teaching.exercises.layouts import OPENING, Layout, Piece
from seismonorm.teaching.figures.canvas import FAINT, INK, TONES, Canvas
from seismonorm.teaching.figures.shapes import STYLES

_WIDTH = 860
_FAULTY = {"fill": TONES["violation"], "stroke": INK}


def _badge(canvas: Canvas, x: float, y: float, number: int, is_faulty: bool) -> None:
    canvas.raw(f'<g data-item="{number}">')
    canvas.circle(x, y, 10, stroke=INK, fill=TONES["violation"] if is_faulty else "#fff", stroke_width=1 + is_faulty)
    canvas.text(x, y, str(number), fill="#fff" if is_faulty else INK, font_weight="bold", font_size=12)
    canvas.raw("</g>")


def _long_wall(
    canvas: Canvas, wall: Sequence[Piece], y: float, out: int, thick: float, scale: float, faults: Mapping[int, str]
) -> None:
    """`y` is its outer face, and `out` points away from the building."""
    top, chain = min(y, y - out * thick), y + out * 16
    edges = [edge * scale for edge in accumulate((piece.size for piece in wall), initial=0)]
    canvas.path([(0, chain), (edges[-1], chain)], stroke=FAINT)
    for x in edges:
        canvas.path([(x, y + out * 3), (x, chain + out * 4)], stroke=FAINT, stroke_width=0.6)
        canvas.path([(x - 3, chain + 3), (x + 3, chain - 3)], stroke=FAINT, stroke_width=1.5)
    for piece, left, right in zip(wall, edges, edges[1:], strict=False):
        is_opening, is_faulty, middle = piece.role == OPENING, piece.number in faults, (left + right) / 2
        style = _FAULTY if is_faulty else STYLES["void" if is_opening else "masonry"]
        inset = thick / 3 if is_opening else 0
        canvas.box(left, top + inset, right - left, thick - 2 * inset, **style)
        # Piers and openings take a row each, so that narrow ones have room.
        canvas.text(middle, chain + out * (12 if is_opening else 26), str(piece.size), font_size=12)
        _badge(canvas, middle, y - out * (thick + 14) if is_opening else chain + out * 46, piece.number, is_faulty)


def plan_svg(layout: Layout, width: int, reach: int, faults: Mapping[int, str], title: str) -> str:
    """`width` is between the axes of the long walls, and `reach` from an axis to the face of its wall."""
    canvas, scale = Canvas(), _WIDTH / (sum(bay.size for bay in layout.bays) + 2 * reach)
    thick, depth = 2 * reach * scale, (width + 2 * reach) * scale
    axes = [x * scale for x in accumulate((bay.size for bay in layout.bays), initial=reach)]
    canvas.box(thick, depth / 2 - thick / 2, _WIDTH - 2 * thick, thick, **STYLES["masonry"])
    for x in axes:
        canvas.box(x - thick / 2, thick, thick, depth - 2 * thick, **STYLES["masonry"])
    for wall, y, out in zip(layout.walls, (0, depth), (-1, 1), strict=True):
        _long_wall(canvas, wall, y, out, thick, scale, faults)
    for x in axes:
        canvas.path([(x, 0), (x, depth)], False, **STYLES["axis"])
    for bay, left, right in zip(layout.bays, axes, axes[1:], strict=False):
        y = depth / 2 - thick / 2 - 14
        canvas.dimension((left, y), (right, y), 0.1, False, str(bay.size), INK)
        _badge(canvas, (left + right) / 2 + 36, y - 13, bay.number, bay.number in faults)
    return canvas.svg(title)
