"""Finds the entry that an English message was made from, and translates its parts in turn."""

import re
from collections.abc import Iterator

from seismonorm.messages import slots
from seismonorm.messages.entries import Entry, all_entries, fill

# A user's value may look like the joints of a message many times over. Such a message stays English.
_MOST_STEPS = 20_000
_DEEPEST = 12
# How a tail may begin.
_TAIL = re.compile(r"[;.]| \(| at | Did ")


def _ends(entry: Entry, index: int, rest: str) -> list[int]:
    """Where the value of this slot may end."""
    after = entry.literals[index + 1]
    if index == len(entry.slots) - 1:
        return [len(rest) - len(after)] if rest.endswith(after) else []
    if not after and entry.slots[index + 1] == "tail":
        return [*(match.start() for match in _TAIL.finditer(rest)), len(rest)]
    return [match.start() for match in re.finditer(f"(?={re.escape(after)})", rest)]


class Translator:
    """Serves one message."""

    def __init__(self, lang: str, by_label: bool) -> None:
        self.lang = lang
        self.by_label = by_label
        self._known: dict[str, str | None] = {}
        self._entries: list[Entry] = []
        self._steps = 0
        self._depth = 0

    def whole(self, message: str) -> str:
        # Only these can match the message or a part of it.
        self._entries = [entry for entry in all_entries() if all(words in message for words in entry.literals)]
        return self._message(message) or message

    def _message(self, text: str) -> str | None:
        if text not in self._known and self._depth < _DEEPEST:
            self._known[text] = None  # A part that is the whole must not be tried without end.
            self._depth += 1
            self._known[text] = next(self._readings(text), None)
            self._depth -= 1
        return self._known.get(text)

    def _readings(self, text: str) -> Iterator[str]:
        for entry in self._entries:
            if text.startswith(entry.literals[0]) and text.endswith(entry.literals[-1]):
                for values in self._values(entry, 0, text[len(entry.literals[0]) :], ""):
                    yield fill(entry.translations[self.lang], values)

    def _values(self, entry: Entry, index: int, rest: str, kind: str) -> Iterator[list[str]]:
        """Each way in which `rest` fills the slots from `index` on. `kind` is the last one named."""
        if index == len(entry.slots):
            if not rest:
                yield []
            return
        slot, after = entry.slots[index], entry.literals[index + 1]
        for end in _ends(entry, index, rest):
            self._steps += 1
            if self._steps > _MOST_STEPS:
                return
            if (value := self._value(slot, rest[:end], kind)) is not None:
                named = rest[:end] if slot == "kind" else kind
                for others in self._values(entry, index + 1, rest[end + len(after) :], named):
                    yield [value, *others]

    def _value(self, slot: str, part: str, kind: str) -> str | None:
        """None if the slot cannot hold this part."""
        if slot == "message":
            return self._message(part)
        if slot == "tail":
            return part and (self._message(part) if _TAIL.match(part) else None)
        if slot == "foreign":
            return self._message(part) or part
        if slot == "attribute":
            return slots.attribute(kind, part, self.lang) if self.by_label else part
        if slot == "choices":
            return slots.choices(part, self.lang) if self.by_label else part
        return slots.PLAIN[slot](part, self.lang)
