"""The names of sheets and columns, in any of the three languages."""

import difflib
import re
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

from seismonorm.errors import suggest
from seismonorm.knowledge.typed_text import fold
from seismonorm.knowledge.types import Text, translate
from seismonorm.knowledge.vocabulary import FIRST_EDITION, ROOT, Kind, Vocabulary
from seismonorm.quantities.units import parse_unit, spell_unit

# Columns that are no attributes. On the site's sheet, those after FILE are keys of the file itself.
PARENT, KIND, IGNORED, FILE = "parent", "kind", "#", "file."
# A text too long for one cell goes on under the same key with this after it.
CONTINUED = "+"
_LABELS: dict[str, Text] = {
    "id": {"en": "id", "ru": "обозначение", "uk": "позначення"},
    "name": {"en": "name", "ru": "наименование", "uk": "найменування"},
    "note": {"en": "note", "ru": "примечание", "uk": "примітка"},
    "complete": {"en": "lists that are whole", "ru": "полные перечни", "uk": "повні переліки"},
    "global_id": {"en": "GlobalId"},
    "outline": {"en": "outline", "ru": "контур", "uk": "контур"},
    PARENT: {"en": "parent", "ru": "входит в", "uk": "входить до"},
    KIND: {"en": "kind", "ru": "вид элемента", "uk": "вид елемента"},
    f"{FILE}name": {"en": "project", "ru": "объект", "uk": "об'єкт"},
    f"{FILE}norms": {"en": "norms", "ru": "нормы", "uk": "норми"},
    f"{FILE}format": {"en": "format", "ru": "формат", "uk": "формат"},
}
_ALSO = {
    "id": ("ид", "ід", "марка", "mark", "код"),
    "name": ("название", "назва", "имя"),
    "note": ("notes", "comment", "comments", "remark", "remarks", "примечания", "комментарий", "примітки"),
    IGNORED: ("#", "№", "№ п/п", "№ з/п", "no."),
}
_KEY = re.compile(r"\[([A-Za-z][\w.-]*\+*)\]\s*$")
_UNIT = re.compile(r"(.*\S)\s*(?:,\s*([^,]+)|\(([^()]+)\)|\[([^\[\]]+)\])$")
_LONGEST_TITLE = 31


class Heading(NamedTuple):
    key: str
    unit: str = ""


def sheet_title(kind: Kind, lang: str) -> str:
    label = re.sub(r"[\\/*?:\[\]]", " ", translate(kind.label, lang))[:_LONGEST_TITLE].strip(" '")
    return label[:1].upper() + label[1:]


def heading_text(vocabulary: Vocabulary, kind: Kind, key: str, lang: str) -> str:
    """A label to read, and in brackets the key, which stays the same when labels change."""
    if attribute := kind.attributes.get(key):
        # A CSV file in cp1251 would have a question mark for a raised digit.
        unit = spell_unit(attribute.type.unit, lang).translate(str.maketrans("²³⁴", "234"))
        return f"{translate(attribute.label, lang)}{f', {unit}' if unit else ''} [{key}]"
    label = vocabulary.kinds[kind.parent].label if key == PARENT else _LABELS.get(key, {})
    return f"{translate(label, lang)} [{key}]".lstrip()


def _split_unit(text: str) -> tuple[str, str]:
    if match := _UNIT.match(text):
        unit = next(group for group in match.groups()[1:] if group).strip()
        try:
            parse_unit(unit)
            return match[1], unit
        except ValueError:
            pass
    return text, ""


def _same_stem(first: str, second: str) -> bool:
    """Whether each word differs only in its ending: a pile is no pier, however alike they look."""
    for a, b in zip_longest(first.split(), second.split(), fillvalue=""):
        stem = max(min(3, len(a), len(b)), max(len(a), len(b)) - 3)
        if not (a and b) or a[:stem] != b[:stem]:
            return False
    return True


class Headings:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.kinds = vocabulary.kinds
        self._keys: dict[str, dict[str, str]] = {}

    @cached_property
    def _kind_names(self) -> dict[str, Kind]:
        names: dict[str, Kind] = {}
        # A label that a later edition brings never takes a sheet or a column from an older name.
        for kind in sorted(self.kinds.values(), key=lambda kind: -kind.edition):
            titles = [*kind.label.values(), *(sheet_title(kind, lang) for lang in kind.label)]
            names |= {fold(title): kind for title in (*titles, kind.name, kind.list_name) if title}
        return names

    @cached_property
    def _near_names(self) -> dict[str, Kind]:
        """With each half of a label such as "column or pillar"."""
        labels = ((label, kind) for kind in reversed(self.kinds.values()) for label in kind.label.values())
        halves = ((re.fullmatch(r"(\w+) (?:or|или|або|чи) (\w+)", label), kind) for label, kind in labels)
        return {fold(word): kind for found, kind in halves if found for word in found.groups()} | self._kind_names

    def kind(self, title: str) -> Kind | None:
        return self._kind_names.get(fold(title.rstrip(":")))

    def sheet_kind(self, name: str) -> Kind | None:
        """Spreadsheets save one sheet of a workbook as `book-Sheet.csv`."""
        tails = (name[dash.end() :] for dash in re.finditer(r"^|-", name))
        return next(filter(None, map(self.kind, tails)), None)

    def near_kinds(self, title: str) -> list[Kind]:
        """The kinds that a plural, or a word of a longer title, may mean."""
        words = [fold(title), *re.findall(r"[^\W\d_]{3,}", fold(title))]
        near = (
            difflib.get_close_matches(word, [name for name in self._near_names if _same_stem(word, name)], 1, 0.75)
            for word in words[:12]
        )
        return list(dict.fromkeys(self._near_names[name] for names in near for name in names))

    def _spellings(self, kind: Kind) -> dict[str, str]:
        if kind.name not in self._keys:
            common = {key: label for key, label in _LABELS.items() if kind.name == ROOT or not key.startswith(FILE)}
            keys = {word: key for key, words in _ALSO.items() for word in words}
            keys |= {word: key for key, label in common.items() for word in (*label.values(), key)}
            for parent in [self.kinds[kind.parent]] if kind.parent else []:
                keys |= dict.fromkeys((*parent.label.values(), parent.name, f"{parent.name} id"), PARENT)
            found: dict[str, str] = {}
            for edition in sorted({FIRST_EDITION, *(a.edition for a in kind.attributes.values())}, reverse=True):
                peers = [a for a in reversed(kind.attributes.values()) if a.edition == edition]
                found |= {fold(word): key for word, key in keys.items()} if edition == FIRST_EDITION else {}
                found |= {fold(word): attribute.name for attribute in peers for word in attribute.label.values()}
                found |= {fold(attribute.name): attribute.name for attribute in peers}
            self._keys[kind.name] = found
        return self._keys[kind.name]

    def is_id(self, text: str) -> bool:
        heading = self.read(self.kinds[ROOT], text)
        return heading is not None and heading.key == "id"

    def read(self, kind: Kind, text: str) -> Heading | None:
        text, spellings = " ".join(text.split()), self._spellings(kind)
        marked = _KEY.search(text)
        if marked and marked[1] in kind.attributes:
            return Heading(marked[1], _split_unit(text[: marked.start()].strip())[1])
        if marked and (fold(marked[1]) in spellings or not _split_unit(text)[1]):
            return Heading(
                spellings.get(fold(marked[1]), marked[1].lower()), _split_unit(text[: marked.start()].strip())[1]
            )
        if fold(text) in spellings:
            return Heading(spellings[fold(text)])
        label, unit = _split_unit(text)
        if fold(label) in spellings:
            return Heading(spellings[fold(label)], unit)
        # A derived fact is written `norm.name`. Readers know no rule, so it is judged later.
        return Heading(label, unit) if re.fullmatch(r"[a-z][\w.-]*\.[a-z_]+", label) else None

    def hint(self, kind: Kind, text: str) -> str:
        known = [word for name, a in kind.attributes.items() for word in (*a.label.values(), name)]
        return suggest(_split_unit(text)[0], known)
