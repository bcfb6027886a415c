"""Warnings of what a workbook holds that its author may not expect to be read as it is."""

from seismonorm.knowledge.types import Text
from seismonorm.messages import warning

_MOST_NAMED = 12
_WORDING = {
    "skipped": "Sheets with no column `id` were not read: {text}",
    "hidden": "Hidden rows and sheets are audited too; delete those that no longer hold: {text}",
    "struck": "Cells that are struck through are read as any other; delete those that no longer hold: {text}",
    "outside_fence": "Lines after a closing Markdown fence were not read: {text}",
    "split_number": "A row is longer than the one above, so a decimal comma may have split a number in two; quote it: {text}",
    "prose": "These rows hold only a phrase, and are read as elements with that id; delete any that is a remark: {text}",
}


def worded(places: dict[str, list[str]]) -> list[Text]:
    texts = []
    for code, names in places.items():
        listed = ", ".join(names[:_MOST_NAMED]) + (" …" if len(names) > _MOST_NAMED else "")
        texts += [warning(_WORDING[code], listed)] if names else []
    return texts
