"""A picture in pixels that grows to hold what is drawn on it."""

import math
from collections.abc import Sequence
from typing import Any

from seismonorm.reports.wording.markup import escape

Point = tuple[float, float]

INK, FAINT, BLUE = "#1d2733", "#5b6675", "#1a5fb4"
TONES = {"pass": "#1b7a3d", "violation": "#c0231c", "advisory": "#a35f00"}
_FONT_SIZE = 13
# The width of a letter, near enough to leave room for a label.
_LETTER = 8.4
_MARGIN = 6


def text_width(text: str) -> float:
    return len(text) * _LETTER


def _attributes(style: dict[str, Any]) -> str:
    return "".join(f' {name.replace("_", "-")}="{escape(str(value))}"' for name, value in style.items())


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []
        self._points: list[Point] = []

    def raw(self, markup: str) -> None:
        self._parts.append(markup)

    def path(self, points: Sequence[Point], closed: bool = False, **style: Any) -> None:
        self._points += points
        course = " ".join(f"{x:.1f} {y:.1f}" for x, y in points)
        self.raw(f'<path d="M{course}{"Z" * closed}"{_attributes(style)}/>')

    def box(self, x: float, y: float, width: float, height: float, **style: Any) -> None:
        self.path([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], True, **style)

    def circle(self, x: float, y: float, radius: float, **style: Any) -> None:
        self._points += [(x - radius, y - radius), (x + radius, y + radius)]
        self.raw(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"{_attributes(style)}/>')

    def text(self, x: float, y: float, text: str, side: float = 0, upright: bool = False, **style: Any) -> None:
        """Centred on the point; with a `side` of 1 it lies right of it, and with -1 left."""
        half = text_width(text) / 2
        dx, dy = (_FONT_SIZE / 2, half) if upright else (half, _FONT_SIZE / 2)
        self._points += [(x + side * half - dx, y - dy), (x + side * half + dx, y + dy)]
        style = {"fill": INK, "text_anchor": {1: "start", -1: "end"}.get(int(side), "middle"), **style}
        style |= {"transform": f"rotate(-90 {x:.1f} {y:.1f})"} if upright else {}
        self.raw(f'<text x="{x:.1f}" y="{y + 4.5:.1f}"{_attributes(style)}>{escape(text)}</text>')

    def dimension(
        self, start: Point, end: Point, offset: float, upright: bool, text: str, colour: str = FAINT, **style: Any
    ) -> None:
        """`offset` moves the line off what it measures: up for a level one, left for an upright one."""
        (x1, y1), (x2, y2), away = start, end, math.copysign(1, offset)
        if upright:
            at = (min if offset > 0 else max)(x1, x2) - offset
            ends, past = [(at, y1), (at, y2)], (-4 * away, 0.0)
        else:
            at = (min if offset > 0 else max)(y1, y2) - offset
            ends, past = [(x1, at), (x2, at)], (0.0, -4 * away)
        for origin, (x, y) in zip((start, end), ends, strict=True):
            self.path([origin, (x + past[0], y + past[1])], stroke=colour, stroke_width=0.6)
            self.path([(x - 3.5, y + 3.5), (x + 3.5, y - 3.5)], stroke=colour, stroke_width=1.6)
        self.path(ends, stroke=colour)
        if not upright:
            self.text((x1 + x2) / 2, at - 12 * away, text, fill=colour, **style)
        elif abs(y2 - y1) > text_width(text):
            self.text(at - 11 * away, (y1 + y2) / 2, text, upright=True, fill=colour, **style)
        else:
            self.text(at - 8 * away, (y1 + y2) / 2, text, -away, fill=colour, **style)

    def svg(self, title: str) -> str:
        xs, ys = zip(*self._points, strict=True)
        width, height = max(xs) - min(xs) + 2 * _MARGIN, max(ys) - min(ys) + 2 * _MARGIN
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}"'
            f' viewBox="{min(xs) - _MARGIN:.0f} {min(ys) - _MARGIN:.0f} {width:.0f} {height:.0f}" role="img"'
            f' aria-label="{escape(title)}" style="max-width:100%;height:auto" fill="none" stroke-linejoin="round"'
            f' font-family="Arial, Liberation Sans, sans-serif" font-size="{_FONT_SIZE}">{"".join(self._parts)}</svg>'
        )
