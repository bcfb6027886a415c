"""Puts the plans of a sheet in order by their titles."""

import math
import re
from typing import Any

import shapely
from ezdxf.document import Drawing

from seismonorm.readers.dxf.sheets import Window
from seismonorm.readers.dxf.source import readable
from seismonorm.readers.plan import words
from seismonorm.readers.plan.notes import Notes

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


def storey_order(drawing: Drawing, windows: list[Window], notes: Notes) -> list[tuple[Window, str, bool]]:
    """Each plan with its title and whether it is a basement. Unless all have titles, their order stays."""
    titles: dict[int, tuple[float, float, str]] = {}
    boxes = [shapely.box(*window.low, *window.high) for window in windows]
    entity: Any
    for entity in drawing.modelspace().query("TEXT MTEXT") if len(windows) > 1 else ():
        title = " ".join(readable(entity.plain_text()).split())
        if len(title) > 60 or (rank := _rank(title)) is None:
            continue
        distances = shapely.distance(shapely.points(entity.dxf.insert.x, entity.dxf.insert.y), boxes)
        nearest = int(distances.argmin())
        # A title stands outside its plan; a text inside one is a note, such as "stairs to floor 2".
        if 0 < distances[nearest] < titles.get(nearest, (boxes[nearest].length / 4,))[0]:
            titles[nearest] = (distances[nearest], rank, title)
    plans = [(window, *titles.get(index, (0.0, 0.0, ""))[1:]) for index, window in enumerate(windows)]
    storeys = [plan for plan in plans if plan[1] != math.inf] or plans
    if len(storeys) < len(plans):
        notes.add("other_plans", *(title for _, rank, title in plans if rank == math.inf))
    if len({rank for _, rank, title in storeys if title}) == len(storeys):
        storeys.sort(key=lambda plan: plan[1])
    else:
        storeys.sort(key=lambda plan: plan[1] >= -1)
    return [(window, title, rank < -1) for window, rank, title in storeys]


def _rank(title: str) -> float | None:
    """Infinite for the title of something other than a storey."""
    if _OTHER_PLAN.search(title):
        return math.inf
    if not (_STOREY.search(title) or re.search(_ORDINALS[-1], title, re.IGNORECASE)) or _NOT_A_STOREY.search(title):
        return None
    if words.BASEMENT.search(title):
        return -100.0
    for number, pattern in enumerate(_ORDINALS):
        if re.search(pattern, title, re.IGNORECASE):
            return 100.0 if pattern == _ORDINALS[-1] else number
    if re.search("типов|typical", title, re.IGNORECASE):
        return 50.0
    found = re.search(r"[-−]?\d+[.,]\d+|\d+", title)
    return float(found[0].replace(",", ".").replace("−", "-")) if found else None
