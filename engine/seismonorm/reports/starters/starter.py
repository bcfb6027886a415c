"""A commented building file to start from, in the user's language."""

from collections.abc import Iterator, Sequence

from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import ROOT, Attribute, Kind, Vocabulary
from seismonorm.reports.wording.words import Phrases, say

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
_MASONRY = ("masonry_unit", "unit_grade", "mortar", "mortar_grade", "bond_strength")
# The elements of the starter, each with its id and the attributes that most checks need.
OUTLINE = {
    ROOT: ("", ("seismicity", "soil_category")),
    "building": ("main", ("use", "importance_category", "structure", "floors", *_MASONRY)),
    "compartment": ("A", ("length", "width", "height", "storey_count")),
    "storey": ("A1", ("height", "elevation")),
    "bay": ("bay1", ("spacing",)),
    "wall": ("W1", ("thickness", "length", "exterior", "load_bearing")),
    "opening": ("O1", ("width", "framed")),
    "pier": ("P1", ("width", "corner", "beside")),
    "belt": ("R1", ("material", "height", "width", "bars", "concrete_class")),
}
_MOST_CHOICES = 9


def _line(attribute: Attribute, margin: str, lang: str) -> str:
    kind = attribute.type
    names = kind.choice_names
    hint = " | ".join(names[:_MOST_CHOICES]) + (" | ..." if len(names) > _MOST_CHOICES else "")
    hint = hint or _SAMPLES.get(kind.notation or kind.base) or ("[id, id]" if kind.to else kind.unit)
    return (
        f"{margin}{attribute.name}:".ljust(36) + f"# {translate(attribute.label, lang)}" + (f": {hint}" if hint else "")
    )


def _element(vocabulary: Vocabulary, kind: Kind, margin: str, lang: str) -> Iterator[str]:
    name, attributes = OUTLINE[kind.name]
    if kind.name == ROOT:
        yield f"{ROOT}:"
    else:
        yield f"{margin}{kind.list_name}:"
        yield f"{margin}  - id: {name}".ljust(36) + f"# {translate(kind.label, lang)}"
        margin += "    "
    yield from (_line(kind.attributes[attribute], margin or "  ", lang) for attribute in attributes)
    for child in (child for child in kind.lists.values() if child in OUTLINE):
        yield from _element(vocabulary, vocabulary.kinds[child], margin, lang)


def starter(vocabulary: Vocabulary, norms: Sequence[str], known: Sequence[str], structure: str, lang: str) -> str:
    lines = [f"# {say(key, lang, phrases=_PHRASES)}" for key in _PHRASES]
    lines += ["format: 1", "name:", f"norms: [{', '.join(norms)}]".ljust(35) + f" # {' | '.join(known)}"]
    lines += _element(vocabulary, vocabulary.kinds[ROOT], "", lang)
    stated = f"structure: {structure}"
    return "\n".join(lines).replace("structure:".ljust(len(stated)), stated, 1) + "\n"
