"""Assumptions, warnings and the account of what was read, grouped so that each kind is said once."""

from collections import Counter
from functools import cache
from importlib import resources
from typing import Any

from seismonorm.readers.plan.model import Element

LANGUAGES = ("en", "ru", "uk")
MOST_NAMED = 12
MOST_SOURCES = 40
# An element or a name, or one of them with the size in metres that is remarked on.
About = Element | str | tuple[Element | str, float]
_UNITS = {"en": ("mm", "m"), "ru": ("мм", "м"), "uk": ("мм", "м")}
_MORE = {"en": " and {} more", "ru": " и ещё {}", "uk": " і ще {}"}


@cache
def _wording() -> dict[str, dict[str, Any]]:
    """Each reader may word its own notes, in a notes.yaml beside it."""
    import yaml

    wording: dict[str, dict[str, Any]] = {}
    for folder in ("plan", "ifc", "dxf", "traced"):
        file = resources.files("seismonorm.readers").joinpath(folder).joinpath("notes.yaml")
        if file.is_file():
            groups = yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
            for group, texts in groups.items():
                wording.setdefault(group, {}).update(texts)
    return wording


class Notes:
    """Collects notes by their code in notes.yaml. Elements are named last, when they have ids."""

    def __init__(self) -> None:
        self._notes: dict[tuple[str, tuple[tuple[str, str], ...]], list[About]] = {}
        self._account: dict[tuple[str, str], Counter[str]] = {}

    def add(self, code: str, *about: About, **values: object) -> None:
        key = (code, tuple((name, str(value)) for name, value in values.items()))
        self._notes.setdefault(key, []).extend(about)

    def read(self, source: str, role: str, count: int = 1) -> None:
        """Count things of an IFC class or a DXF layer as read. The role is a code under `read`."""
        self._account.setdefault(("read", role), Counter())[source] += count

    def passed(self, source: str, reason: str = "not_structure", count: int = 1) -> None:
        """Count them as passed over. The reason is a code under `passed`."""
        self._account.setdefault(("passed", reason), Counter())[source] += count

    def has(self, code: str) -> bool:
        return any(key[0] == code for key in self._notes)

    def take(self, other: "Notes") -> None:
        for key, about in other._notes.items():
            self._notes.setdefault(key, []).extend(about)
        for entry, counts in other._account.items():
            self._account.setdefault(entry, Counter()).update(counts)

    def texts(self) -> dict[str, list[dict[str, str]]]:
        """The document's `assumptions`, which open with the account, and its `warnings`."""
        wording = _wording()
        texts: dict[str, list[dict[str, str]]] = {}
        for group in ("read", "passed"):
            if any(entry[0] == group and +counts for entry, counts in self._account.items()):
                texts.setdefault("assumptions", []).append({lang: self._told(group, lang) for lang in LANGUAGES})
        for (code, values), about in self._notes.items():
            group = "assumptions" if code in wording["assumptions"] else "warnings"
            names = {lang: list(dict.fromkeys(_name(item, lang) for item in about)) for lang in LANGUAGES}
            texts.setdefault(group, []).append(
                {
                    language: wording[group][code][language].format(
                        names=_listed(names[language], language), **dict(values)
                    )
                    for language in LANGUAGES
                }
            )
        return texts

    def _told(self, group: str, language: str) -> str:
        wording, parts = _wording(), []
        for (own, code), counts in self._account.items():
            sources = [f"{source} ({count})" for source, count in (+counts).most_common()]
            if own == group and sources:
                parts.append(f"{wording[group][code][language]}: {_listed(sources, language, MOST_SOURCES)}")
        return str(wording["account"][group][language].format(names="; ".join(parts)))


def _name(item: About, language: str) -> str:
    if isinstance(item, tuple):
        small, large = _UNITS[language]
        size = f"{item[1] * 1000:.0f} {small}" if item[1] < 1 else f"{round(item[1], 2):g} {large}"
        return f"{_name(item[0], language)} ({size if language == 'en' else size.replace('.', ',')})"
    return item if isinstance(item, str) else item.id or item.key


def _listed(names: list[str], language: str, most: int = MOST_NAMED) -> str:
    rest = len(names) - most
    return ", ".join(names[:most]) + (_MORE[language].format(rest) if rest > 0 else "")
