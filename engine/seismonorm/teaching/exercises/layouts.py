"""A storey for a review, drawn by lot: two long walls of piers and openings, and cross walls between them.

All sizes are whole millimetres, so the piers and openings of a wall add up exactly to its length.
"""

from collections.abc import Mapping, Sequence
from random import Random
from typing import NamedTuple

PIER, CORNER, OPENING, BAY = "pier", "corner", "opening", "bay"
# How often a size is taken from those that the norm refuses.
_PLANTED = {PIER: 0.07, CORNER: 0.15, OPENING: 0.08, BAY: 0.2}
_TRIES_TO_FILL = 7


class Piece(NamedTuple):
    role: str
    size: int
    number: int = 0


class Layout(NamedTuple):
    bays: list[Piece]
    # From left to right, the upper wall first.
    walls: list[list[Piece]]

    def numbered(self) -> "Layout":
        numbers = iter(range(1, len(self.bays) + sum(map(len, self.walls)) + 1))
        walls = [[piece._replace(number=next(numbers)) for piece in wall] for wall in self.walls]
        return Layout([bay._replace(number=next(numbers)) for bay in self.bays], walls)


class Planner:
    """`sizes` holds, for each role, the sizes that the norm accepts and those that it refuses."""

    def __init__(self, random: Random, sizes: Mapping[str, tuple[Sequence[int], Sequence[int]]], reach: int) -> None:
        # `reach` is from the axis of a wall to its face.
        self.random, self.sizes, self.reach = random, sizes, reach

    def _size(self, role: str) -> int:
        sound, faulty = self.sizes[role]
        # Sizes close to the limit, which make the student look at the table.
        near = sorted(faulty, key=lambda size: min((abs(size - other) for other in sound), default=0))[:3]
        return self.random.choice(near if near and (not sound or self.random.random() < _PLANTED[role]) else sound)

    def _stretch(self, room: int) -> list[int]:
        """Openings with piers between them, as many as fit."""
        sizes = [self._size(OPENING)]
        for _ in range(_TRIES_TO_FILL):
            more = [self._size(PIER), self._size(OPENING)]
            sizes += more if sum(sizes) + sum(more) <= room else []
        return sizes

    def _wall(self, bays: Sequence[int]) -> list[Piece] | None:
        # A pier at a cross wall takes what its two bays leave over.
        half = max(min(self.sizes[PIER][0], default=0) // 20 * 10 + 10, 2 * self.reach)
        pieces, carried = [], 0
        for position, spacing in enumerate(bays):
            is_first, is_last = position == 0, position == len(bays) - 1
            left, right = (self._size(CORNER) if is_end else half for is_end in (is_first, is_last))
            room = spacing + self.reach * (is_first + is_last) - left - right
            sizes = self._stretch(room)
            if (spare := room - sum(sizes)) < 0:
                return None
            to_left = 0 if is_first else spare if is_last else spare // 20 * 10
            pieces.append(Piece(CORNER if is_first else PIER, carried + left + to_left))
            pieces += [Piece(PIER if turn % 2 else OPENING, size) for turn, size in enumerate(sizes)]
            carried = right + spare - to_left
        return [*pieces, Piece(CORNER, carried)]

    def layout(self, shortest: int, longest: int) -> Layout | None:
        bays = [self._size(BAY), self._size(BAY)]
        while sum(bays) < shortest:
            bays.append(self._size(BAY))
        walls = [wall for wall in (self._wall(bays), self._wall(bays)) if wall]
        if sum(bays) > longest or len(walls) < 2:
            return None
        return Layout([Piece(BAY, spacing) for spacing in bays], walls).numbered()
