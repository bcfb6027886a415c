"""Warnings of what a workbook holds that its author may not expect to be read as it is."""

from seismonorm.knowledge.types import Text

_MOST_NAMED = 12
_WORDING = {
    "skipped": {
        "en": "Sheets with no column `id` were not read: {}",
        "ru": "Листы без столбца `id` не прочитаны: {}",
        "uk": "Аркуші без стовпця `id` не прочитано: {}",
    },
    "hidden": {
        "en": "Hidden rows and sheets are audited too; delete those that no longer hold: {}",
        "ru": "Скрытые строки и листы тоже проверяются; удалите те, что устарели: {}",
        "uk": "Приховані рядки й аркуші теж перевіряються; видаліть застарілі: {}",
    },
    "struck": {
        "en": "Cells that are struck through are read as any other; delete those that no longer hold: {}",
        "ru": "Зачёркнутые ячейки прочитаны как обычные; удалите те, что устарели: {}",
        "uk": "Закреслені клітинки прочитано як звичайні; видаліть застарілі: {}",
    },
    "outside_fence": {
        "en": "Lines after a closing Markdown fence were not read: {}",
        "ru": "Строки после закрывающей отметки Markdown не прочитаны: {}",
        "uk": "Рядки після кінцевої позначки Markdown не прочитано: {}",
    },
    "split_number": {
        "en": "A row is longer than the one above, so a decimal comma may have split a number in two; quote it: {}",
        "ru": "Строка длиннее предыдущей: десятичная запятая могла разделить число надвое; возьмите его в кавычки: {}",
        "uk": "Рядок довший за попередній: десяткова кома могла розділити число надвоє; візьміть його в лапки: {}",
    },
    "prose": {
        "en": "These rows hold only a phrase, and are read as elements with that id; delete any that is a remark: {}",
        "ru": "В этих строках только фраза, и они прочитаны как элементы с таким обозначением; примечания удалите: {}",
        "uk": "У цих рядках лише фраза, і їх прочитано як елементи з таким позначенням; примітки видаліть: {}",
    },
}


def worded(places: dict[str, list[str]]) -> list[Text]:
    texts = []
    for code, names in places.items():
        listed = ", ".join(names[:_MOST_NAMED]) + (" …" if len(names) > _MOST_NAMED else "")
        texts += [{language: text.format(listed) for language, text in _WORDING[code].items()}] if names else []
    return texts
