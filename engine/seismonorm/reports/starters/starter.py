"""A commented building file to start from, in the user's language."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from seismonorm.knowledge.library import Library
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import ROOT, Attribute
from seismonorm.reports.starters.outline import Part, outline
from seismonorm.reports.wording.words import Phrases, say
from seismonorm.storage.yamledit import flow_text

_PHRASES: Phrases = {
    "intro": (
        "Fill in what you know and leave the rest empty: `seismonorm check` lists what else it needs.",
        "Заполните известное, остальное оставьте пустым: `seismonorm check` перечислит, чего не хватает.",
        "Заповніть відоме, решту залиште порожньою: `seismonorm check` перелічить, чого бракує.",
    ),
    "units": (
        "Every size needs its unit: 1.2 m, 38 cm, 220 mm. Copy an element to add another; ids must differ.",
        "У каждого размера должна быть единица: 1,2 м, 38 см, 220 мм. Элементы можно копировать, меняя id.",
        "Кожен розмір потребує одиниці: 1,2 м, 38 см, 220 мм. Елементи можна копіювати, змінюючи id.",
    ),
}
_SAMPLES = {"grade": "M50", "concrete_class": "B15", "slope": "1:2", "bars": "4d12", "boolean": "yes | no"}
_IDS = {"building": "main", "compartment": "A", "storey": "A1", "bay": "bay", "belt": "R", "beam": "G"}
_MOST_CHOICES = 9
# By the key of a part and the name of its attribute.
Values = Mapping[tuple[str, str], str]


def _commented(line: str, comment: str) -> str:
    return f"{line:<43} # {comment}"


def _line(attribute: Attribute, value: str, margin: str, lang: str) -> str:
    kind = attribute.type
    names = kind.choice_names or [*kind.explained(lang).values()]
    hint = " | ".join(names[:_MOST_CHOICES]) + (" | ..." if len(names) > _MOST_CHOICES else "")
    hint = "" if value else hint or _SAMPLES.get(kind.notation or kind.base) or ("[id, id]" if kind.to else kind.unit)
    stated = f"{margin}{attribute.name}: {value and flow_text(value)}"
    return _commented(stated, translate(attribute.label, lang) + (f": {hint}" if hint else ""))


class _Writer(NamedTuple):
    values: Values
    lang: str
    # With a number of storeys, only what is known is written: a part of which nothing is known is not made up.
    storeys: int

    def _is_known(self, part: Part) -> bool:
        is_whole = "storey" not in part.kind.lineage[1:]
        return not self.storeys or is_whole or any((part.key, name) in self.values for name in part.ask)

    def facts(self, part: Part, margin: str, own: Mapping[str, str]) -> Iterator[str]:
        typed = {name: self.values.get((part.key, name), "") for name in (*part.ask, *part.more)}
        for name, value in {**own, **part.facts, **typed}.items():
            if value or not self.storeys:
                yield _line(part.kind.attributes[name], value, margin, self.lang)

    def element(self, part: Part, id: str, margin: str, own: Mapping[str, str]) -> Iterator[str]:
        yield _commented(f"{margin}- id: {id}", translate(part.kind.label, self.lang))
        margin += "  "
        if part.name:
            yield f"{margin}name: {translate(part.name, self.lang)}"
        yield from self.facts(part, margin, own)
        if self.storeys and self.values.get((part.key, "basement_extent")) == "none":
            yield f"{margin}complete: [storeys]"
        yield from self.lists(part, id, margin)

    def lists(self, owner: Part, id: str, margin: str) -> Iterator[str]:
        known = [part for part in owner.parts if self._is_known(part)]
        for kind in dict.fromkeys(part.kind for part in known):
            yield f"{margin}{kind.list_name}:"
            for number, part in enumerate((part for part in known if part.kind is kind), 1):
                if kind.name == "storey":
                    for n in range(1, (self.storeys or 1) + 1):
                        yield from self.element(part, f"{id}{n}", f"{margin}  ", {"number": str(n)})
                    continue
                name = _IDS.get(kind.name, kind.name[0].upper())
                if "storey" in kind.lineage:
                    name = f"{id}-{kind.name}-{number}" if self.storeys else name + part.key.removeprefix(kind.name)
                yield from self.element(part, name, f"{margin}  ", {})


def starter(library: Library, norms: Sequence[str], values: Values, lang: str, name: str = "", storeys: int = 0) -> str:
    """One storey with empty facts to fill in, or with `storeys` that many copies of what `values` say of it."""
    site, writer = outline(library, norms, values.get(("building1", "structure"), "")), _Writer(values, lang, storeys)
    lines = [f"# {say(key, lang, phrases=_PHRASES)}" for key in _PHRASES]
    lines += ["format: 1", f"name: {name and flow_text(name)}".rstrip()]
    lines += [_commented(f"norms: [{', '.join(norms)}]", " | ".join(library.folders)), f"{ROOT}:"]
    lines += [*writer.facts(site, "  ", {}), *writer.lists(site, ROOT, "")]
    return "\n".join(lines) + "\n"
