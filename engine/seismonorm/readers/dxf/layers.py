"""Chooses the layers that hold walls, openings and columns."""

import difflib
import re
from dataclasses import dataclass
from functools import lru_cache

from seismonorm.errors import InputError, Place, suggest
from seismonorm.readers.materials import Material, Materials
from seismonorm.readers.plan import words
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options, matches

_ANNOTATION = re.compile(
    r"text|dims?\b|dimension|anno|tag|iden|label|note|axis|axes|grid|текст|разм|розм|марк|\bоси\b|\bосі\b|вынос|винос"
    r"|demo|нумер|демонт|снос|знес|furn|мебел|мебл|light|свет|світ",
    re.IGNORECASE,
)
# Walls that the plan does not cut, or that are no part of the building.
_ELSEWHERE = re.compile(
    r"\blow\b|stem|foot|found|fndn|parapet|retain|fence|below|above|ovhd|overhead|hidden|elev|sect|fini?sh|tile|низк|низьк|фунд|парапет"
    r"|подпор|підпір|забор|паркан|фасад|разрез|розріз|отдел|оздобл|штукат|утепл",
    re.IGNORECASE,
)
_COLUMN = re.compile(r"colum|(?<![a-z])cols?\b|колонн|колон[аи]\b|столб|стовп|пилон|пілон", re.IGNORECASE)
_AXIS = re.compile(r"\bax[ie]s|grid|\bос(?:и|ь|і|ей)\b|\bвісь|осев|осьов|\bosi\b|achse|\bejes?\b", re.IGNORECASE)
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
    materials: frozenset[str]  # Named only after a material: what they draw shows whether they hold walls.
    named: frozenset[str]  # The layers of walls that their names alone settle.
    skipped: frozenset[str]  # Named like walls, and not read.
    forced: frozenset[str]  # Read though they are hidden or in broken lines.
    given: frozenset[str]  # The options that chose layers.
    word_list: Materials

    def material(self, layer: str) -> Material:
        said = self.word_list.of(short(layer))
        return said if said != Material() else self.word_list.of(_spelt(layer))

    def tell(self, notes: Notes) -> None:
        chosen = {"opening_layers": self.openings, "wall_layers": self.walls, "column_layers": self.columns}
        for option, names in chosen.items():
            if names and option not in self.given:
                notes.add(option, *sorted(map(short, names)))
        if skipped := self.skipped | self.materials:
            notes.add("skipped_layers", *sorted(map(short, skipped)))


def short(layer: str) -> str:
    """Without the prefix of a bound or attached external reference."""
    return re.split(r"\$\d+\$|\|", layer)[-1]


@lru_cache(maxsize=4096)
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


def is_axis(layer: str) -> bool:
    return bool(_AXIS.search(_spelt(layer)))


def choose_layers(names: list[str], hidden: set[str], dashed: set[str], options: Options) -> Layers:
    """`names` are the layers that hold any line work."""
    word_list = Materials(options)
    drawn = {name: spelt for name in names if not _ANNOTATION.search(spelt := _spelt(name))}
    given = {option: _given(option, names, options) for option in ("wall_layers", "opening_layers", "column_layers")}
    walls, openings, columns = (list(chosen) for chosen in given.values())
    # A wildcard that also fits solid layers does not ask for the dashed ones.
    forced = {*walls, *openings, *columns} - (dashed - _exactly(names, options) if set(walls) - dashed else set())
    columns = columns or [name for name in drawn if _COLUMN.search(drawn[name])]
    openings = openings or [name for name in drawn if words.DOOR_OR_WINDOW.search(drawn[name])]
    skipped: list[str] = []
    materials: list[str] = []
    if not walls:
        rest = {name: drawn[name] for name in drawn if name not in (*given["opening_layers"], *given["column_layers"])}
        named = _named_as_walls(rest, openings)
        materials = [
            name
            for name in rest
            if name not in (*named, *openings, *columns)
            and (
                _like(rest[name], _MATERIALS) or word_list.of(rest[name]).material in ("masonry", "reinforced_concrete")
            )
        ]
        skipped = [name for name in (*named, *materials) if _ELSEWHERE.search(rest[name])]
        walls, materials = ([name for name in some if name not in skipped] for some in (named, materials))
        if all(map(is_partition, walls)):
            walls, materials = walls + materials, []
        # A hidden or dashed layer holds another storey or an earlier scheme, unless no other has walls.
        if not set(walls) - hidden - dashed:
            forced |= set(walls) - hidden or {*walls, *openings, *columns}
        skipped += [name for name in (*walls, *materials) if name in hidden - forced]
        walls, materials = ([name for name in some if name not in skipped] for some in (walls, materials))
        if not walls and not columns:
            listed = ", ".join(map(short, names[:40])) + (" ..." if len(names) > 40 else "")
            message = f"no layer is named like walls; give them with --wall-layer (`wall_layers`). The layers: {listed}"
            raise InputError(message, Place(str(options.path)))
    unseen = hidden - forced
    return Layers(
        walls=frozenset(walls),
        openings=frozenset(openings) - {*walls, *unseen},
        columns=frozenset(columns) - {*walls, *openings, *unseen},
        materials=frozenset(materials),
        named=frozenset(walls),
        skipped=frozenset(skipped),
        forced=frozenset(forced),
        given=frozenset(option for option, chosen in given.items() if chosen),
        word_list=word_list,
    )


def _named_as_walls(spelt: dict[str, str], openings: list[str]) -> list[str]:
    """ "Walls doors windows" mixes them all. "Openings in walls" has none, if another layer has."""
    named = [
        name for name, text in spelt.items() if words.WALL.search(text) or _like(text, _MISSPELT) or is_partition(name)
    ]
    plain = [name for name in named if name not in openings]
    if all(is_partition(name) or _ELSEWHERE.search(spelt[name]) for name in plain):
        return [name for name in named if name in plain or not re.search("curtain", spelt[name])]
    listing = [
        name
        for name in named
        if len(words.DOOR_OR_WINDOW.findall(spelt[name])) > 1 and words.WALL.match(spelt[name]) and not name.isascii()
    ]
    return [name for name in named if name in plain or name in listing]


def _exactly(names: list[str], options: Options) -> set[str]:
    """The layers that an option names with no wildcard."""
    asked = {text.casefold() for option in ("wall_layers", "column_layers") for text in options.texts(option)}
    return {name for name in names if {name.casefold(), short(name).casefold()} & asked}


def _given(option: str, names: list[str], options: Options) -> list[str]:
    chosen = []
    for pattern in options.texts(option):
        found = [name for name in names if matches(pattern, name, short(name))]
        if not found:
            hint = suggest(pattern, map(short, names)) or f"; the layers are {', '.join(map(short, names[:40]))}"
            raise options.error(option, f"nothing is drawn on a layer named {pattern!r}{hint}")
        chosen += found
    return chosen
