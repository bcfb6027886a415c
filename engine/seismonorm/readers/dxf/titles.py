"""The titles of plans: their order, and the storeys that each stands for."""

import math
import re
from typing import NamedTuple

import shapely

from seismonorm.readers.dxf.linework import Mark
from seismonorm.readers.dxf.sheets import Window
from seismonorm.readers.plan import words
from seismonorm.readers.plan.notes import Notes

MOST_STOREYS = 100
_STOREY = re.compile(r"этаж|поверх|floor|storey|level|отм|відм|позн|подвал|підвал|basement", re.IGNORECASE)
_NOT_A_STOREY = re.compile(r"перекрыт|перекрит|\bпол[оа]|підлог|экспликац|експлікац|area|площ", re.IGNORECASE)
_OTHER_PLAN = re.compile(
    r"план\s+(?:кровл|крыш|покрівл|дах|фундамент|перекр[ыи]т|стропил|крокв)|(?:roof|foundation|ceiling)\s+plan",
    re.IGNORECASE,
)
_ORDINALS = (
    "ground",
    "first|перв|перш",
    "second|втор|друг",
    "third|трет",
    "fourth|четв",
    "fifth|пят|п.ят",
    "мансард|attic",
)
_NUMBER = r"\d{1,3}(?:\s?-?\s?(?:го|ого|й|х|st|nd|rd|th)\b)?"
_THROUGH = r"[-–—÷…]|\.{2,3}|по|до|to|through"
_NUMBERS = rf"{_NUMBER}(?:\s*(?:{_THROUGH}|,|и|і|та|and|&)\s*{_NUMBER})*"
_NUMBERED = re.compile(
    rf"(?<![\d.:+])({_NUMBERS})\s*(?:типов\w+\s+)?(?:этаж(?!н)|эт\.|поверх(?!ов)|floor|storey)"
    rf"|(?:этаж\w*|поверх\w*|floors?|storeys?|levels?)(?:\s+plan)?[\s(]+(?:со?\s|з\s)?({_NUMBERS})(?![\d:]|\.\d)",
    re.IGNORECASE,
)


class Titled(NamedTuple):
    window: Window
    title: str = ""
    rank: float = 0.0  # Infinite for the plan of something other than a storey.

    @property
    def basement(self) -> bool:
        return self.rank < -1

    def numbers(self) -> list[int]:
        """The storeys that the title names: "План 5-7 этажа" gives 5, 6 and 7."""
        if not (found := _NUMBERED.search(self.title)) or not re.search("план|plan", self.title, re.IGNORECASE):
            # In English, whether the first floor is on the ground depends on the country.
            ordinal = 0 < self.rank < len(_ORDINALS) and re.search(_ORDINALS[int(self.rank)], self.title, re.IGNORECASE)
            return [int(self.rank)] if ordinal and not self.title.isascii() else []
        numbers: list[int] = []
        for joint, number in re.findall(rf"({_THROUGH})?\s*(\d+)", found[1] or found[2]):
            numbers += range(numbers[-1] + 1 if joint and numbers else int(number), int(number) + 1)
        plain = numbers == sorted(set(numbers)) and 0 < numbers[0] <= numbers[-1] <= MOST_STOREYS
        return numbers if plain and (len(numbers) > 1 or not self.title.isascii()) else []


def with_titles(marks: list[Mark], windows: list[Window], others: list[Window]) -> list[Titled]:
    """`others` are the rest of the sheet's plans, whose titles must not be taken."""
    titles: dict[int, tuple[float, str, float]] = {}
    boxes = [shapely.box(*window.low, *window.high) for window in (*windows, *others)]
    for mark in marks:
        if mark.kind != "text" or len(mark.text) > 60 or (rank := _rank(mark.text)) is None:
            continue
        distances = shapely.distance(shapely.points(mark.points[0]), boxes)
        nearest = int(distances.argmin())
        # A title stands outside its plan; a text inside one is a note, such as "stairs to floor 2".
        if 0 < distances[nearest] < titles.get(nearest, (boxes[nearest].length / 4,))[0]:
            titles[nearest] = (distances[nearest], mark.text, rank)
    return [Titled(window, *titles.get(index, (0.0, "", 0.0))[1:]) for index, window in enumerate(windows)]


def all_titled(plans: list[Titled]) -> bool:
    return len({plan.rank for plan in plans if plan.title}) == len(plans)


def storey_order(plans: list[Titled], notes: Notes) -> list[Titled]:
    """Unless all have titles, their order stays."""
    storeys = [plan for plan in plans if plan.rank != math.inf] or plans
    if len(storeys) < len(plans):
        notes.add("other_plans", *(plan.title for plan in plans if plan.rank == math.inf))
    return sorted(storeys, key=(lambda plan: plan.rank) if all_titled(storeys) else (lambda plan: not plan.basement))


def _rank(title: str) -> float | None:
    if _OTHER_PLAN.search(title):
        return math.inf
    if not (_STOREY.search(title) or re.search(_ORDINALS[-1], title, re.IGNORECASE)) or _NOT_A_STOREY.search(title):
        return None
    if words.BASEMENT.search(title):
        return -100.0
    for number, pattern in enumerate(_ORDINALS):
        if re.search(pattern, title, re.IGNORECASE):
            return 100.0 if pattern == _ORDINALS[-1] else number
    if re.search("типов|typical", title, re.IGNORECASE) and not _NUMBERED.search(title):
        return 50.0
    found = re.search(r"[-−]?\d+[.,]\d{2,}|[-−]?\d+\.\d+|\d+", title)
    return float(found[0].replace(",", ".").replace("−", "-")) if found else None
