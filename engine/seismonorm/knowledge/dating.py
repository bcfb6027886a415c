"""Says how old a norm's text is, so that no report passes for a check against later amendments."""

from seismonorm.knowledge.types import Text, translate

_NOTE = {
    "en": "Text as of {}; later amendments may exist.",
    "ru": "Текст по состоянию на {}; возможны более поздние изменения.",
    "uk": "Текст станом на {}; можливі пізніші зміни.",
}


def date_text(date: str, lang: str) -> str:
    """`date` is YYYY-MM-DD, or a year."""
    return date if lang == "en" else ".".join(reversed(date.split("-")))


def with_date(standing: Text, date: str) -> Text:
    if not date:
        return standing
    return {
        lang: f"{translate(standing, lang)} {note.format(date_text(date, lang))}".strip()
        for lang, note in _NOTE.items()
    }
