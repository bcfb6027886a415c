"""Facts laid over a document: a file's `elements` section, and `--set`."""

from collections.abc import Iterator, Mapping
from typing import Any

from seismonorm.errors import Fault, InputError, Place, add_fault, suggest
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.limits import MAX_VALUES
from seismonorm.storage.document import Document, Record, place_of

SETTING = Place("--set")


class UnknownElement(Fault):
    """Facts are given for an element that the file does not have."""


def as_record(mapping: Mapping[str, Any], file: str) -> Record:
    """A shallow copy that keeps every key's place."""
    start = place_of(mapping, file=file)
    record = Record(start.file, start.at)
    record.update(mapping)
    record.marks.update(getattr(mapping, "marks", {}))
    return record


class Overlay:
    """A copy of a document whose elements can be found and changed. The original is left as it was."""

    def __init__(self, document: Document, vocabulary: Vocabulary, file: str, faults: list[Fault]) -> None:
        self.vocabulary = vocabulary
        self.file = file
        self.faults = faults
        self.added = 0
        self.document = as_record(document, file)
        site = self.document.get(ROOT) or {}
        self.elements: list[tuple[Kind, Record]] = []
        if isinstance(site, dict):
            self.document[ROOT] = as_record(site, file)
            self.elements.append((vocabulary.kinds[ROOT], self.document[ROOT]))
        self.elements += self._copy_below(self.document, vocabulary.kinds[ROOT])
        self.by_id: dict[str, list[tuple[Kind, Record]]] = {}
        for kind, record in self.elements:
            for name in {str(record[key]).strip() for key in ("id", "global_id") if record.get(key)}:
                self.by_id.setdefault(name, []).append((kind, record))

    def _copy_below(self, record: Record, kind: Kind) -> Iterator[tuple[Kind, Record]]:
        for key in [key for key in record if key in kind.lists and isinstance(record[key], list)]:
            child = self.vocabulary.kinds[kind.lists[key]]
            record[key] = [as_record(item, self.file) if isinstance(item, dict) else item for item in record[key]]
            for item in (item for item in record[key] if isinstance(item, Record)):
                yield child, item
                yield from self._copy_below(item, child)

    def find(self, target: str) -> list[tuple[Kind, Record]]:
        """The element with this id or GlobalId, or else all elements of this kind."""
        return self.by_id.get(target) or [(k, r) for k, r in self.elements if target in (k.name, k.list_name)]

    def _put(self, kind: Kind, record: Record, key: str, value: Any, place: Place) -> None:
        if key in kind.lists and isinstance(value, list) and isinstance(record.get(key), list):
            value = record[key] + value
        self.added += len(value) + 1 if isinstance(value, list) else 1
        if self.added > MAX_VALUES:
            raise InputError(f"this states more than the limit of {MAX_VALUES:,} values", place)
        # The site's lists stand at the top of the file.
        (self.document if kind.name == ROOT and key in kind.lists else record).put(key, value, place)

    def _not_found(self, target: str, place: Place) -> None:
        known = [*list(self.by_id)[:5000], *{kind.name for kind, _ in self.elements}]
        add_fault(
            self.faults, UnknownElement(place, f"no element has the id or kind {target!r}{suggest(target, known)}")
        )

    def apply_elements(self, section: Any, place: Place) -> None:
        if not isinstance(section, dict) or not all(isinstance(facts, dict | None) for facts in section.values()):
            self.faults.append(Fault(place, "`elements` must map each id or kind to its facts: W1: {load_bearing: no}"))
            return
        # What is said of one element wins over what is said of its whole kind.
        for target in sorted(section, key=lambda target: target in self.by_id):
            if not (found := self.find(target)):
                self._not_found(target, place_of(section, target, self.file))
            for kind, record in found:
                for key, value in (section[target] or {}).items():
                    self._put(kind, record, key, value, place_of(section[target], key, self.file))

    def apply_setting(self, name: str, value: Any) -> None:
        """`ID.attribute`, `kind.attribute`, or an attribute that only one kind in the file has."""
        place = SETTING._replace(at=name)
        # Ids and norms may hold dots, so the longest prefix that names an element is the target.
        for cut in (cut for cut in range(len(name) - 1, 0, -1) if name[cut] == "."):
            if found := self.find(name[:cut]):
                for kind, record in found:
                    self._put(kind, record, name[cut + 1 :], value, place)
                return
        if "." in name:
            self._not_found(name.rpartition(".")[0], place)
            return
        present = {kind.name: kind for kind, _ in self.elements}
        owners = sorted({kind.attributes[name].kind for kind in present.values() if name in kind.attributes})
        if len(owners) == 1:
            self.apply_setting(f"{owners[0]}.{name}", value)
        elif owners:
            self.faults.append(Fault(place, f"say whose it is: {' or '.join(f'{owner}.{name}' for owner in owners)}"))
        else:
            known = {attribute for kind in present.values() for attribute in kind.attributes}
            self.faults.append(Fault(place, f"no element in the file has such an attribute{suggest(name, known)}"))
