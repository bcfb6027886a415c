"""Errors and warnings in the user's language. They are raised in English, and translated where they are shown."""

from contextvars import ContextVar

from seismonorm.errors import Fault

# The language of the running command, for what is printed far from its options.
LANGUAGE = ContextVar("language", default="en")


def localise(message: str, lang: str | None = None, *, by_label: bool = False) -> str:
    """A message that the catalogue lacks stays English. `by_label` also names attributes and choices by label."""
    lang = lang or LANGUAGE.get()
    if lang == "en":
        return message
    from seismonorm.messages.matching import Translator

    return Translator(lang, by_label).whole(message)


def shows_labels(file: str) -> bool:
    """In YAML, JSON and options the user writes the names of attributes and choices. Elsewhere they see labels."""
    return not (file.lower().endswith((".yaml", ".yml", ".json")) or file.startswith("--"))


def fault_text(fault: Fault, lang: str | None = None, *, by_label: bool = False) -> str:
    """As `str(fault)`, in that language."""
    by_label = by_label or shows_labels(fault.place.file)
    return str(Fault(fault.place, localise(fault.message, lang, by_label=by_label)))


def warning(template: str, *values: object) -> dict[str, str]:
    """A warning in every language, as a result keeps it. `template` is a key of catalogue/warnings.yaml."""
    from seismonorm.messages.entries import fill, read_subject

    entry, texts = read_subject("warnings")[template], [str(value) for value in values]
    english = "".join(literal + text for literal, text in zip(entry.literals, [*texts, ""], strict=True))
    return {"en": english} | {lang: fill(text, texts) for lang, text in entry.translations.items()}
