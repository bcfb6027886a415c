"""A level as a PNG picture for documents: its walls, its axes, and the numbers of remarks on their elements."""

import importlib.util
import io
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise, product
from pathlib import Path

from PIL import Image, ImageColor, ImageDraw, ImageFont

from seismonorm.facts.base import Element
from seismonorm.knowledge.types import translate
from seismonorm.reports.axes.marks import Mark, axes_of_plan, axis_marks
from seismonorm.reports.axes.shapes import Point, heading, longest_side, middle, normal, outline_of, parts_of, span
from seismonorm.reports.plans.levels import Level, stairs_on
from seismonorm.reports.plans.sheet import short
from seismonorm.reports.wording.places import Places

_DPI = 310
# In pixels: the room on an A4 page, under a heading.
_LANDSCAPE, _PORTRAIT = (3200, 1760), (2150, 2750)
# A page is turned upright only for a plan that comes out this much larger on it.
_WORTH_TURNING = 1.3
# Between the building and its axes' labels there is room for the numbers of remarks.
_CLEAR, _RADIUS = 130, 36
_LARGEST_SCALE = 220
_CELL = 12
_INK, _RED, _TINT = "#1c2430", "#c0231c", "#f7bdb8"
_BEARING, _LIGHT = "#8d96a3", "#dfe2e6"
# From the bottom up.
_DRAWN = ("balcony", "wall", "opening", "column")
_SOLID = ("pier", "column")


@cache
def _font(size: int, face: str = "DejaVuSans") -> ImageFont.FreeTypeFont:
    """Matplotlib carries a font with Cyrillic letters. Importing it would take longer than the drawing."""
    spec = importlib.util.find_spec("matplotlib")
    assert spec and spec.origin
    return ImageFont.truetype(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face}.ttf", size)


@cache
def _palette() -> Image.Image:
    """Each colour in steps to white, which keeps the file small and the edges of letters smooth."""
    colours = map(ImageColor.getrgb, (_INK, _RED, _BEARING))
    image = Image.new("P", (1, 1))
    image.putpalette([part + (255 - part) * n // 8 for colour in colours for n in range(9) for part in colour[:3]])
    return image


def _cells(x: float, y: float, width: float, height: float) -> set[tuple[int, int]]:
    columns = range(int((x - width / 2) // _CELL), int((x + width / 2) // _CELL) + 1)
    return set(product(columns, range(int((y - height / 2) // _CELL), int((y + height / 2) // _CELL) + 1)))


def _fill(element: Element) -> str:
    if element.kind.name == "wall":
        return _LIGHT if element.values.get("load_bearing") is False else _BEARING
    return _INK if element.kind.name == "column" else "white"


class Picture:
    def __init__(self, level: Level, marks: Mapping[Element, Sequence[int]], places: Places) -> None:
        self.level, self.marks, self.places = level, marks, places
        points = [*level.points, *(point for shape in marks for point in outline_of(shape))]
        self.lines, feet = axes_of_plan(places.grid(level.storeys[0]), points)
        (self.left, right), (bottom, self.top) = (span([*points, *feet], d) for d in ((1, 0), (0, 1)))
        self.margin = _CLEAR + round(4.3 * _RADIUS)
        across, down = max(right - self.left, 1), max(self.top - bottom, 1)
        lying, upright = (
            min((width - self.margin - 2 * _CLEAR) / across, (height - self.margin - _CLEAR) / down, _LARGEST_SCALE)
            for width, height in (_LANDSCAPE, _PORTRAIT)
        )
        self.is_upright = upright > _WORTH_TURNING * lying
        self.scale = upright if self.is_upright else lying
        x, y = self.at((right, bottom))
        self.box = (self.margin - _CLEAR, _CLEAR / 2), (x + _CLEAR / 2, y + _CLEAR)
        self.image = Image.new("RGB", (round(x + 2 * _CLEAR), round(y + self.margin)), "white")
        self.pen = ImageDraw.Draw(self.image)
        self._labels: set[tuple[int, int]] = set()
        self._walls = Image.new("1", (self.image.width // _CELL + 1, self.image.height // _CELL + 1))

    def at(self, point: Point) -> Point:
        return self.margin + (point[0] - self.left) * self.scale, _CLEAR + (self.top - point[1]) * self.scale

    def _shape(self, element: Element) -> list[Point]:
        return [self.at(point) for point in outline_of(element)]

    def _dashes(self, start: Point, end: Point, colour: str, width: int, pattern: Sequence[int]) -> None:
        """`pattern` holds the lengths of a dash, a gap, a dash and so on."""
        length, done, step = math.dist(start, end), 0, 0
        while done < length:
            reach = min(done + pattern[step % len(pattern)], length)
            if step % 2 == 0:
                ends = [tuple(a + (b - a) * d / length for a, b in zip(start, end, strict=True)) for d in (done, reach)]
                self.pen.line(ends, colour, width)
            done, step = done + pattern[step % len(pattern)], step + 1

    def _underlay(self) -> None:
        (x0, y0), (x1, y1) = ((round(x), round(y)) for x, y in self.box)
        left, right = (self.left + (x - self.margin) / self.scale for x in (x0, x1))
        top, bottom = (self.top - (y - _CLEAR) / self.scale for y in (y0, y1))
        underlay = self.places.underlays.get(self.level.storeys[0].id)
        if underlay and (png := underlay.png((left, bottom, right, top), x1 - x0)):
            self.image.paste(Image.open(io.BytesIO(png)), (x0, y0))

    def _structure(self) -> None:
        parts = [part for storey in self.level.storeys for part in parts_of(storey) if part.kind.name in _DRAWN]
        walls = ImageDraw.Draw(self._walls)
        for part in sorted(parts, key=lambda part: _DRAWN.index(part.kind.name)):
            if shape := self._shape(part):
                is_marked = part in self.marks and part.kind.name != "column"
                self.pen.polygon(shape, _TINT if is_marked else _fill(part), _INK)
                if part.kind.name != "balcony":
                    walls.polygon([(x / _CELL, y / _CELL) for x, y in shape], 1)
        for storey in self.level.storeys if len(self.level.storeys) > 1 else ():
            x, y = self.at(middle([point for part in parts_of(storey) for point in outline_of(part)]))
            name = short(self.places.name(storey.ancestor("compartment")), 30)
            self._note((x, y), name, 40)
            self._labels |= _cells(x, y, _font(40).getlength(name), 44)

    def _axes(self) -> None:
        marks = list(axis_marks(self.lines, self.at, self.box, _RADIUS))
        for mark in marks:
            self._dashes(mark.centre, mark.end, "#6b7685", 2, (44, 10, 4, 10))
        for label, (x, y), _ in marks:
            self.pen.ellipse((x - _RADIUS, y - _RADIUS, x + _RADIUS, y + _RADIUS), "white", _INK, 3)
            self.pen.text((x, y), short(label, 12), _INK, _font(42 if len(label) < 3 else 26), "mm")
            self._labels |= _cells(x, y, 2 * _RADIUS, 2 * _RADIUS)
        self._spacings(marks)

    def _spacings(self, marks: Sequence[Mark]) -> None:
        """By these a designer matches generated axes to the drawing's. One that has no room is left out."""
        for (one, a), (other, b) in pairwise(zip(self.lines, marks, strict=False)):
            text, (x, y) = f"{round(abs(other.offset - one.offset) * 1000)}", middle([a.centre, b.centre])
            if one.angle == other.angle and self._labels.isdisjoint(
                cells := _cells(x, y, _font(28).getlength(text), 24)
            ):
                self._note((x, y), text, 28)
                self._labels |= cells

    def _note(self, at: Point, text: str, size: int) -> None:
        self.pen.text(at, text, _INK, _font(size), "mm", stroke_width=6, stroke_fill="white")

    def _stairs(self) -> None:
        for stair in stairs_on(self.level):
            self.pen.polygon(shape := self._shape(stair), None, _INK, 2)
            self._note(middle(shape), translate(stair.kind.label, self.places.lang), 28)

    def _highlight(self, element: Element) -> None:
        shape = self._shape(element)
        if element.kind.name in _SOLID:
            self.pen.polygon(shape, _RED, _RED)
        elif element.kind.name in _DRAWN:
            self.pen.line([*shape, *shape[:2]], _RED, 6, "curve")
        else:
            for side in zip(shape, [*shape[1:], shape[0]], strict=True):
                self._dashes(*side, _RED, 5, (22, 14))

    def _spots(self, element: Element, width: float, height: float) -> Iterator[tuple[Point, Point]]:
        """A point on the element and a place for its numbers, the best first."""
        shape = self._shape(element)
        x, y = middle(shape)
        host = element.parent if element.parent and element.parent.kind.name == "wall" else element
        start, end = longest_side(self._shape(host) or shape)
        dx, dy = normal(heading(start, end))
        (low, high), centre = span(shape, (dx, dy)), middle(self.box)
        if dx * (x - centre[0]) + dy * (y - centre[1]) < 0:
            dx, dy = -dx, -dy
        is_area = high - low > 1.3 * self.scale
        first = 0 if is_area else (high - low) / 2 + 26 + (abs(dx) * width + abs(dy) * height) / 2
        for far, slide, side in product((0, 64, 128, 192), (0, 50, -50, 100, -100), (1, -1)):
            out = side * (first + far)
            spot = x + dx * out - dy * slide, y + dy * out + dx * slide
            yield spot if is_area else (x, y), spot

    def _is_free(self, cells: set[tuple[int, int]], *, of_walls: bool) -> bool:
        columns, rows = self._walls.size
        if not (self._labels.isdisjoint(cells) and all(0 <= x < columns - 1 and 0 <= y < rows - 1 for x, y in cells)):
            return False
        return not (of_walls and any(self._walls.getpixel(cell) for cell in cells))

    def _numbers(self) -> None:
        font, placed = _font(36 if len(self.marks) < 120 else 24, "DejaVuSans-Bold"), []
        for element, numbers in self.marks.items():
            text = ", ".join(map(str, numbers))
            size = font.getlength(text) + 18, font.size + 10
            spots = list(self._spots(element, *size))
            free = (
                s for of_walls in (True, False) for s in spots if self._is_free(_cells(*s[1], *size), of_walls=of_walls)
            )
            # On a crowded plan numbers overlap: none is left out.
            anchor, (x, y) = next(free, spots[0])
            self._labels |= _cells(x, y, *size)
            self.pen.line([anchor, (x, y)], _RED, 3)
            self.pen.circle(anchor, 6, "white", _RED, 3)
            placed.append((text, x, y, size[0] / 2, size[1] / 2))
        for text, x, y, dx, dy in placed:
            self.pen.rounded_rectangle((x - dx, y - dy, x + dx, y + dy), 10, "white", _RED, 3)
            self.pen.text((x, y), text, _RED, font, "mm")

    def png(self, reduce: int = 1) -> bytes:
        self._underlay()
        self._structure()
        self._axes()
        self._stairs()
        for element in sorted(self.marks, key=lambda element: element.kind.name in _SOLID):
            self._highlight(element)
        self._numbers()
        stream = io.BytesIO()
        self.image.reduce(reduce).quantize(palette=_palette(), dither=Image.Dither.NONE).save(
            stream, "PNG", compress_level=3, dpi=(_DPI, _DPI)
        )
        return stream.getvalue()
