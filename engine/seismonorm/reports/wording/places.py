"""Where an element stands, as a designer would look for it: by storey and by axes."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.audit import Audit
from seismonorm.knowledge.types import translate
from seismonorm.reports.axes.grid import Family, Grid, GridLine, Reach, building_grid
from seismonorm.reports.axes.shapes import PARALLEL, Point, between_lines, heading, longest_side, outline_of, parts_of
from seismonorm.reports.wording.ids import has_generated_id, siblings_of
from seismonorm.reports.wording.show import element_text, named_text, number
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "storey": ("storey {0}", "{0}-й этаж", "{0}-й поверх"),
    "basement": ("basement", "подвальный этаж", "підвальний поверх"),
    "level": ("level {0}", "отм. {0}", "позн. {0}"),
    "storey_at": ("storey at level {0}", "этаж на отм. {0}", "поверх на позн. {0}"),
    "on": ("on axis {0}", "по оси {0}", "по осі {0}"),
    "at": ("at axis {0}", "у оси {0}", "біля осі {0}"),
    "crossing": ("at the crossing of axes {0} and {1}", "на пересечении осей {0} и {1}", "на перетині осей {0} і {1}"),
    "within": ("between axes {0}", "в осях {0}", "в осях {0}"),
    "beyond": ("beyond axis {0}", "за осью {0}", "за віссю {0}"),
    "off": ("{0} m from axis {1} towards {2},", "в {0} м от оси {1} к оси {2},", "за {0} м від осі {1} до осі {2},"),
    "outside": ("{0} m beyond axis {1},", "в {0} м за осью {1},", "за {0} м поза віссю {1},"),
    "centred": ("centred {0} m from axis {1}", "середина в {0} м от оси {1}", "середина за {0} м від осі {1}"),
    "whole": ("{0} as a whole", "{0} в целом", "{0} загалом"),
    "nth": ("{0} no. {1}", "{0} № {1}", "{0} № {1}"),
    "generated": ("The drawing gives no axes, so they are generated on the bearing walls and columns, as the plans show. They may differ from the designer's.", "В исходном файле нет координационных осей, поэтому оси назначены условно по несущим стенам и колоннам и показаны на планах. Они могут отличаться от проектных.", "У вихідному файлі немає координаційних осей, тому осі призначено умовно за несучими стінами й колонами та показано на планах. Вони можуть відрізнятися від проєктних."),
}  # fmt: skip

_LINEAR = ("wall", "beam", "parapet", "basement_wall")
# In metres.
_AT_AXIS = 0.25
_WHOLES = ("building", "compartment")
_KNOWN: WeakKeyDictionary[Audit, dict[str, "Places"]] = WeakKeyDictionary()


def storey_of(element: Element) -> Element | None:
    return element.ancestor("storey") if "storey" in element.kind.lineage else None


class Places:
    def __init__(self, facts: FactBase, lang: str, axis_names: Mapping[str, str] | None = None) -> None:
        self.facts, self.lang, self._names = facts, lang, axis_names or {}
        self.underlays: Mapping[str, Any] = {}  # Of a traced plan, by the id of the storey.
        self._grids: dict[Element, Grid] = {}
        self._located: dict[Element, tuple[str, Reach | None]] = {}
        self._runs: dict[Element, tuple[str, Family] | None] = {}
        self._places: dict[Element, str] = {}
        self._wholes: dict[Element, str] = {}
        self._alike: dict[tuple[Element | None, str], Counter[str]] = {}
        self._words = {key: say(key, lang, "{0}", "{1}", "{2}", phrases=PHRASES).format for key in PHRASES}

    @staticmethod
    def of(audit: Audit, lang: str) -> "Places":
        """Worked out once for an audit."""
        known = _KNOWN.setdefault(audit, {})
        if lang not in known:
            known[lang] = Places(audit.facts, lang, audit.annotations.axes)
            known[lang].underlays = audit.underlays
        return known[lang]

    def grid(self, element: Element) -> Grid | None:
        if "building" not in element.kind.lineage:
            return None
        if (building := element.ancestor("building")) not in self._grids:
            self._grids[building] = building_grid(building, self.facts.axes, self._names, self.lang)
        return self._grids[building]

    @cached_property
    def axes(self) -> list[GridLine]:
        grids = (self.grid(building) for building in self.facts.by_kind.get("building", ()))
        return [line for grid in grids if grid for line in grid.lines]

    @property
    def note(self) -> str:
        """Says that the axes are generated, unless the reviewer has named them all."""
        are_own = any(line.is_generated and line.key not in self._names for line in self.axes)
        return self._words["generated"]() if are_own else ""

    def _level(self, storey: Element) -> str:
        """Such as "+2.850", or nothing."""
        if (elevation := storey.number("elevation")) is None:
            return ""
        text = f"{elevation:+.3f}".replace("-", "−") if round(elevation, 3) else "0.000"
        return text if self.lang == "en" else text.replace(".", ",")

    def level_text(self, storey: Element) -> str:
        return self._words["level"](level) if (level := self._level(storey)) else ""

    def storey_text(self, storey: Element) -> str:
        def called(storey: Element) -> str:
            if storey.values.get("basement") is True:
                return self._words["basement"]()
            return self._words["storey"](number(n, self.lang)) if (n := storey.number("number")) else ""

        name, level = called(storey), self._level(storey)
        if name and sum(called(other) == name for other in siblings_of(storey)) == 1:
            return name
        if level:
            return f"{name}, {self._words['level'](level)}" if name else self._words["storey_at"](level)
        return self.name(storey)

    def name(self, element: Element) -> str:
        """What to call it: by the user's id, and never by a generated one."""
        kind, name = translate(element.kind.label, self.lang), element.values.get("name")
        is_drawn_whole = element.kind.name in ("building", "storey") and "global_id" in element.values
        if not (has_generated_id(element) or (is_drawn_whole and name)):
            return named_text(element, self.lang)
        if self.is_on_axes(element):
            return kind
        siblings = siblings_of(element)
        if name and sum(other.values.get("name") == name for other in siblings) == 1:
            return f"{kind} {say('quoted', self.lang, name)}"
        return self._words["nth"](kind, element.index - siblings[0].index + 1) if len(siblings) > 1 else kind

    def is_on_axes(self, element: Element) -> bool:
        return bool(self._axes(element)[0])

    def _metres(self, distance: float) -> str:
        return f"{abs(distance):.1f}".replace(".", "." if self.lang == "en" else ",")

    def _range(self, reach: Reach) -> str:
        return "–".join(line.label for line in reach.lines)

    def _across(self, reach: Reach) -> str:
        if near := [line for line in reach.lines if reach.is_on or abs(reach.at - line.offset) < _AT_AXIS]:
            return self._words["at"](near[0].label)
        return self._words["within" if reach.low and reach.high else "beyond"](self._range(reach))

    def _along(self, reach: Reach) -> str:
        near, *far = sorted(reach.lines, key=lambda line: abs(line.offset - reach.at))
        if reach.is_on:
            return self._words["on"](near.label)
        distance = self._metres(near.offset - reach.at)
        return self._words["off" if far else "outside"](distance, near.label, *(line.label for line in far))

    def _run(self, host: Element) -> tuple[str, Family] | None:
        """For a wall or a beam that follows the axes: the axis that it is on, and those that cross it."""
        if host not in self._runs:
            self._runs[host] = None
            if host.kind.name in _LINEAR and (line := outline_of(host)) and (grid := self.grid(host)):
                angle = heading(*longest_side(line))
                if (pair := grid.pair(angle)) and between_lines(pair[0].angle, angle) < PARALLEL:
                    self._runs[host] = self._along(pair[0].reach(line, is_thin=True)), pair[1]
        return self._runs[host]

    def _among_axes(self, element: Element, points: Sequence[Point]) -> tuple[str, Reach | None]:
        """The words, and where along its axis the element stands."""
        host = element.parent if element.parent and element.parent.kind.name == "wall" else element
        if run := self._run(host):
            across = run[1].reach(points, is_thin=False)
            return f"{run[0]} {self._across(across)}", across
        if not (grid := self.grid(element)) or not (pair := grid.pair(None)):
            return "", None
        # An area or a slanting wall runs along no axis, even where it crosses one.
        is_thin = host.kind.name not in ("bay", "slab", "balcony", *_LINEAR)
        first, second = (family.reach(points, is_thin=is_thin) for family in pair)
        if second.is_on > first.is_on or (second.is_on == first.is_on and second.lines[0].label[:1].isdigit()):
            first, second = second, first
        if second.is_on:
            return self._words["crossing"](self._range(first), self._range(second)), None
        if first.is_on:
            return f"{self._along(first)} {self._across(second)}", second
        if len(first.lines) == len(second.lines) == 2:
            return self._words["within"](f"{self._range(first)}/{self._range(second)}"), first
        return f"{self._across(first)}, {self._across(second)}", first

    def _axes(self, element: Element) -> tuple[str, Reach | None]:
        if element not in self._located:
            points = outline_of(element)
            if not points and element.kind.name == "compartment":
                points = [
                    p for part in parts_of(element) if part.kind.name in ("wall", "column") for p in outline_of(part)
                ]
            self._located[element] = self._among_axes(element, points) if points else ("", None)
        return self._located[element]

    def _whole(self, element: Element) -> str:
        """A storey, compartment or building with what it stands in. The only one of its kind goes unsaid."""
        if element not in self._wholes:
            above = self._whole(element.parent) if element.parent and element.parent.parent else ""
            if element.kind.name == "storey":
                own = self.storey_text(element)
            else:
                own = self.name(element) if len(siblings_of(element)) > 1 else ""
            self._wholes[element] = ", ".join(filter(None, (above, own)))
        return self._wholes[element]

    def rough(self, element: Element) -> tuple[str, str]:
        """Its storey, with the compartment if there are several, and its place there. Neighbours may share both."""
        kind, parent = element.kind.name, element.parent
        if not parent:
            return "", ""
        if kind == "storey" or kind in _WHOLES:
            return self._whole(element), self._axes(element)[0] if len(siblings_of(element)) > 1 else ""
        whole: Element | None = parent
        while whole and whole.kind.name != "storey" and whole.kind.name not in _WHOLES:
            whole = whole.parent
        within = self._axes(element)[0]
        if not within and parent is not whole and parent.parent:
            above = self.rough(parent)[1]
            within = (
                f"{self.name(parent)} {above}"
                if self._axes(parent)[0]
                else ", ".join(filter(None, (above, self.name(parent))))
            )
        if not within and (ends := [self.facts.by_id[name] for name in element.values.get("between", ())]):
            within = " / ".join(f"{self.name(end)} {self._axes(end)[0]}".rstrip() for end in ends)
        return self._whole(whole) if whole else "", within

    def told_apart(self, element: Element) -> str:
        """Its distance from an axis, if others of its kind have the same rough place."""
        text, reach = self._axes(element)
        if not reach:
            return ""
        storey = storey_of(element)
        if (key := (storey or element.parent, element.kind.name)) not in self._alike:
            others = storey.descendants(element.kind) if storey else siblings_of(element)
            self._alike[key] = Counter(self._axes(other)[0] for other in others)
        if self._alike[key][text] < 2:
            return ""
        line = reach.lines[0]
        return self._words["centred"](self._metres(reach.at - line.offset), line.label)

    def place(self, element: Element) -> str:
        """Such as "storey 1, on axis A between axes 2–3". Never empty."""
        if element not in self._places:
            text = ", ".join(filter(None, (*self.rough(element), self.told_apart(element))))
            if not text:
                top = next((e for e in element.lineage() if e.parent and not e.parent.parent), element)
                label = translate(top.kind.label, self.lang)
                text = self._words["whole"](label) if top.kind.name in _WHOLES else self.name(top)
            self._places[element] = text
        return self._places[element]

    def is_its_own_place(self, element: Element) -> bool:
        """Whether `place` already names it."""
        return element.kind.name in (*_WHOLES, "storey") or not element.parent or not element.parent.parent

    def full(self, element: Element, *, with_id: bool = False) -> str:
        """The element and its place. `with_id` is for those who will go back to the file."""
        place = self.place(element)
        if self.is_its_own_place(element):
            return place if not with_id or not element.parent or element.id in place else f"{place} ({element.id})"
        name = element_text(element, self.lang) if with_id and has_generated_id(element) else self.name(element)
        return f"{name}, {place}"
