"""Chooses the layers that hold walls, openings and columns."""

import difflib
import re
from dataclasses import dataclass

from seismonorm.errors import InputError, Place, suggest
from seismonorm.readers.plan import words
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options, matches

_ANNOTATION = re.compile(
    r"text|dims?\b|dimension|anno|tag|iden|label|note|axis|axes|grid|текст|разм|розм|марк|\bоси\b|\bосі\b|вынос|винос"
    r"|demo|демонт|снос|знес|furn|мебел|мебл|light|свет|світ",
    re.IGNORECASE,
)
# Walls that the plan does not cut, or that are no part of the building.
_ELSEWHERE = re.compile(
    r"\blow\b|stem|foot|found|fndn|parapet|retain|fence|below|above|ovhd|overhead|hidden|elev|sect|fini?sh|tile|низк|низьк|фунд|парапет"
    r"|подпор|підпір|забор|паркан|фасад|разрез|розріз|отдел|оздобл|штукат|утепл",
    re.IGNORECASE,
)
_COLUMN = re.compile(r"colum|(?<![a-z])cols?\b|колонн|колон[аи]\b|столб|стовп|пилон|пілон", re.IGNORECASE)
_BEARING = re.compile(r"(?<!non.)(?<!non)bearing|(?<!не)(?<!не )(?<!само)несу[щч]", re.IGNORECASE)
_MATERIALS = (
    *("кирпич", "кладка", "газобетон", "пеноблок", "газоблок", "ракушечник", "керамзитобетон", "бетон", "монолит"),
    *("цегла", "піноблок", "черепашник", "моноліт", "brick", "masonry", "blockwork", "concrete", "kirpich"),
)
_MISSPELT = ("стены", "стіни", "перегородки", "walls", "partition")
_LOOKALIKES = str.maketrans("acepoxytkmhb", "асерохуткмнв")


@dataclass(frozen=True)
class Layers:
    walls: frozenset[str]
    openings: frozenset[str]
    columns: frozenset[str]


def short(layer: str) -> str:
    """Without the prefix of a bound or attached external reference."""
    return re.split(r"\$\d+\$|\|", layer)[-1]


def _spelt(layer: str) -> str:
    """Its words apart, with Latin letters that were typed into Cyrillic words put right."""
    tokens = re.findall(r"[^\W\d_]+", short(layer).casefold())
    return " ".join(token if token.isascii() else token.translate(_LOOKALIKES) for token in tokens)


def _like(name: str, known: tuple[str, ...]) -> bool:
    return any(len(token) > 3 and difflib.get_close_matches(token, known, 1, 0.82) for token in name.split())


def is_partition(layer: str) -> bool:
    return bool(words.PARTITION.search(_spelt(layer)))


def is_bearing(layer: str) -> bool:
    return bool(_BEARING.search(_spelt(layer)))


def choose_layers(names: list[str], hidden: set[str], options: Options, notes: Notes) -> Layers:
    """`names` are the layers that hold any line work."""
    drawn = {name: spelt for name in names if not _ANNOTATION.search(spelt := _spelt(name))}
    walls, openings = _given("wall_layers", names, options), _given("opening_layers", names, options)
    if not openings:
        openings = [name for name in drawn if words.DOOR_OR_WINDOW.search(drawn[name]) and name not in walls]
        if openings:
            notes.add("opening_layers", *map(short, openings))
    if not walls:
        rest = {name: spelt for name, spelt in drawn.items() if name not in openings}
        named = [name for name in rest if words.WALL.search(rest[name]) or _like(rest[name], _MISSPELT)]
        named += [name for name in rest if is_partition(name) and name not in named]
        by_material = [name for name in rest if _like(rest[name], _MATERIALS) and name not in named]
        walls = [name for name in named if not _ELSEWHERE.search(rest[name])]
        if all(map(is_partition, walls)):
            walls += [name for name in by_material if not _ELSEWHERE.search(rest[name])]
        # A hidden layer holds another storey or an earlier scheme, unless no other has walls.
        walls = [name for name in walls if name not in hidden] or walls
        if not walls:
            listed = ", ".join(map(short, names[:40])) + (" ..." if len(names) > 40 else "")
            message = f"no layer is named like walls; give them with --wall-layer (`wall_layers`). The layers: {listed}"
            raise InputError(message, Place(str(options.path)))
        notes.add("wall_layers", *map(short, walls))
        if skipped := [name for name in [*named, *by_material] if name not in walls]:
            notes.add("skipped_layers", *map(short, skipped))
    columns = _given("column_layers", names, options) or [name for name in drawn if _COLUMN.search(drawn[name])]
    return Layers(frozenset(walls), frozenset(openings) - set(walls), frozenset(columns) - {*walls, *openings})


def _given(option: str, names: list[str], options: Options) -> list[str]:
    chosen = []
    for pattern in options.texts(option):
        found = [name for name in names if matches(pattern, name, short(name))]
        if not found:
            hint = suggest(pattern, map(short, names)) or f"; the layers are {', '.join(map(short, names[:40]))}"
            raise options.error(option, f"nothing is drawn on a layer named {pattern!r}{hint}")
        chosen += found
    return chosen
