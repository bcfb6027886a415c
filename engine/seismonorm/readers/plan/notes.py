"""Assumptions and warnings, grouped so that each kind is said once."""

from importlib import resources

from seismonorm.readers.plan.model import Element

LANGUAGES = ("en", "ru", "uk")
MOST_NAMED = 12
_MORE = {"en": " and {} more", "ru": " и ещё {}", "uk": " і ще {}"}


class Notes:
    """Collects notes by their code in notes.yaml. Elements are named last, when they have ids."""

    def __init__(self) -> None:
        self._notes: dict[tuple[str, tuple[tuple[str, str], ...]], list[Element | str]] = {}

    def add(self, code: str, *about: Element | str, **values: object) -> None:
        key = (code, tuple((name, str(value)) for name, value in values.items()))
        self._notes.setdefault(key, []).extend(about)

    def take(self, other: "Notes") -> None:
        for key, about in other._notes.items():
            self._notes.setdefault(key, []).extend(about)

    def texts(self) -> dict[str, list[dict[str, str]]]:
        """The document's `assumptions` and `warnings`."""
        import yaml

        source = resources.files(__package__).joinpath("notes.yaml").read_text(encoding="utf-8")
        wording = yaml.load(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        texts: dict[str, list[dict[str, str]]] = {}
        for (code, values), about in self._notes.items():
            group = "assumptions" if code in wording["assumptions"] else "warnings"
            names = list(dict.fromkeys(item if isinstance(item, str) else item.id or item.key for item in about))
            texts.setdefault(group, []).append(
                {
                    language: wording[group][code][language].format(names=_listed(names, language), **dict(values))
                    for language in LANGUAGES
                }
            )
        return texts


def _listed(names: list[str], language: str) -> str:
    rest = len(names) - MOST_NAMED
    return ", ".join(names[:MOST_NAMED]) + (_MORE[language].format(rest) if rest > 0 else "")
