"""Builds the fact base from a document, typing each value from the vocabulary and reporting all faults at once."""

import math
from collections.abc import Mapping
from typing import Any

from seismonorm.errors import Fault, InputError, Place, add_fault, suggest
from seismonorm.facts.base import ALL_LISTS, Axis, Element, FactBase, Origin
from seismonorm.facts.claims import Claims
from seismonorm.knowledge.typed_text import parse_stated, parse_value
from seismonorm.knowledge.types import FORBIDDEN, LANGUAGES, TEXT, Text, ValueType
from seismonorm.knowledge.vocabulary import COMMON_KEYS, ROOT, Kind, Vocabulary
from seismonorm.limits import MAX_ELEMENTS
from seismonorm.messages import warning
from seismonorm.storage.cache import paused_collector
from seismonorm.storage.document import Document, place_of

FORMAT = "1"
# The keys of a building file besides its lists of elements.
FILE_KEYS = (
    "format",
    "name",
    "norms",
    ROOT,
    "complete",
    "drawing",
    "elements",
    "axes",
    "origins",
    "assumptions",
    "warnings",
)
NOT_PROVIDED, NOT_PROVIDED_KEY = "not provided", "not_provided"
_NOT_PROVIDED = {NOT_PROVIDED, "не предоставлено", "не представлено", "не надано", "нет данных", "немає даних"}
_DISPLACED = "Your rules use names that this release has too. Yours stand; the shipped ones are written {text}"
_NAMES = TEXT._replace(rank=1)


def is_empty(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def is_not_provided(raw: Any) -> bool:
    return isinstance(raw, str) and raw.strip().casefold() in _NOT_PROVIDED


def _outline(raw: Any) -> tuple[tuple[float, float], ...]:
    try:
        points = tuple((float(x), float(y)) for x, y in raw)
        if all(math.isfinite(x) and math.isfinite(y) for x, y in points):
            return points
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError("expected a list of [x, y] points in metres")


class Builder:
    def __init__(self, vocabulary: Vocabulary, claims: Claims, file: str, faults: list[Fault]) -> None:
        self.facts = FactBase(vocabulary, file)
        self.kinds = vocabulary.kinds
        self.claims = claims
        self.faults = faults
        self.links: list[tuple[Element, str, ValueType]] = []
        # For each kind and key: where the value is kept, its type, and the texts already parsed.
        self.fields: dict[tuple[str, str], tuple[str, ValueType, dict[str, Any]]] = {}

    def fault(self, record: object, key: str, message: str) -> None:
        place = place_of(record, key)
        add_fault(self.faults, Fault(place if any(place) else Place(self.facts.file), message))

    def _field(self, kind: Kind, key: str) -> tuple[str, ValueType, dict[str, Any]]:
        if key in kind.attributes:
            return key, kind.attributes[key].type, {}
        if key in ("name", "note", "global_id"):
            return key, TEXT, {}
        if fact := self.claims.find(kind, key):
            return fact.key, fact.type, {"forbidden": FORBIDDEN}
        owners = [
            k.name
            for k in self.kinds.values()
            if key in k.lists or (key in k.attributes and k.attributes[key].kind == k.name)
        ]
        hint = (
            f"; it belongs to: {', '.join(owners[:6])}"
            if owners
            else suggest(key, [*kind.attributes, *kind.lists, *COMMON_KEYS])
        )
        raise ValueError(f"a {kind.name} has no such key{hint}")

    def _complete(self, element: Element, raw: Any) -> None:
        known = [*self.facts.vocabulary.lists_under(element.kind.name), ALL_LISTS]
        names = parse_value(raw, _NAMES)
        for name in (name for name in names if name not in known):
            raise ValueError(f"a {element.kind.name} has no list {name!r}{suggest(name, known)}")
        element.complete = element.complete.union(names)

    def _not_provided(self, element: Element, raw: Any) -> None:
        """Closes questions by name, and so leaves a range or the members entered so far in place."""
        for key in parse_value(raw, _NAMES):
            name = key if key in element.kind.lists else self._field(element.kind, key)[0]
            self.facts.not_provided.append((element, name))

    def _state(self, element: Element, key: str, raw: Any) -> None:
        if key == "outline":
            if raw is not None:
                element.values[key] = _outline(raw)
            return
        field = self.fields.get((element.kind.name, key))
        if field is None:
            field = self.fields[element.kind.name, key] = self._field(element.kind, key)
        name, kind, parsed = field
        if is_empty(raw):
            return
        if raw.__class__ is not str:
            value = parse_value(raw, kind)
        elif (value := parsed.get(raw)) is None:
            if is_not_provided(raw):
                self.facts.not_provided.append((element, name))
                return
            value = parsed[raw] = parse_stated(raw, kind)
        if name in element.values:
            raise ValueError(f"it is also stated as {name}")
        element.values[name] = value
        if kind.to:
            self.links.append((element, name, kind))

    def _identify(self, element: Element, record: Mapping[str, Any]) -> None:
        if element.id in self.facts.by_id:
            other = self.facts.by_id[element.id]
            where = f" at {other.place('id')}" if any(other.place()) else ""
            self.fault(record, "id", f"the id {element.id!r} is already used by a {other.kind.name}{where}")
        elif element.id:
            self.facts.by_id[element.id] = element
        else:
            self.fault(record, "id", f"this {element.kind.name} needs an `id`, a text that is unique in the file")
        if len(self.facts.by_id) > MAX_ELEMENTS:
            raise InputError(f"the file has more than the limit of {MAX_ELEMENTS:,} elements", Place(self.facts.file))

    def element(self, record: Mapping[str, Any], kind: Kind, parent: Element | None, lists: Mapping[str, Any]) -> None:
        """Add an element and all below it. Its lists stand in `lists`: the record itself, except for the site."""
        raw_id = record.get("id") if parent else ROOT
        peers = self.facts.by_kind.setdefault(kind.name, [])
        name = "" if raw_id is None or isinstance(raw_id, dict | list) else str(raw_id).strip()
        element = Element(name, kind, parent, len(peers), record)
        peers.append(element)
        if parent:
            parent.adopt(element)
        self._identify(element, record)
        for source in (record,) if parent else (record, {"complete": lists.get("complete")}):
            for key, raw in source.items():
                try:
                    if key == "complete":
                        self._complete(element, raw or ())
                    elif key == NOT_PROVIDED_KEY:
                        self._not_provided(element, raw or ())
                    elif not parent or (key != "id" and key not in kind.lists):
                        self._state(element, key, raw)
                except ValueError as error:
                    self.fault(record if source is record else lists, key, f"{kind.name} {name}: {key}: {error}")
        self.facts.stated.setdefault(kind.name, set()).update(element.values)
        if kind.lists:
            self._children(element, lists)

    def _children(self, element: Element, record: Mapping[str, Any]) -> None:
        lists = element.kind.lists
        for key in [key for key in record if key in lists and not is_empty(record[key])]:
            items = record[key]
            if is_not_provided(items):
                self.facts.not_provided.append((element, key))
                continue
            if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
                self.fault(record, key, f"{key} must be a list of elements, each written as `- id: ...`")
                continue
            if not items:
                element.complete |= {key}
            for item in items:
                self.element(item, self.kinds[lists[key]], element, item)

    def _check_links(self) -> None:
        for element, name, kind in self.links:
            for target in element.values[name] if kind.rank else (element.values[name],):
                found = self.facts.by_id.get(target)
                if found is None or found.kind.name != kind.to:
                    near = [peer.id for peer in self.facts.by_kind.get(kind.to, [])[:2000]]
                    cause = f"is a {found.kind.name}, not a {kind.to}" if found else f"is not the id of any {kind.to}"
                    message = f"{element.kind.name} {element.id}: {name}: {target!r} {cause}{suggest(target, near)}"
                    self.fault(element.record, name, message)

    def _texts(self, document: Document, key: str) -> list[Text]:
        items = document.get(key) or []
        texts = [{"en": item} if isinstance(item, str) else item for item in items] if isinstance(items, list) else [0]
        if all(isinstance(t, dict) and all(k in LANGUAGES and isinstance(v, str) for k, v in t.items()) for t in texts):
            return [dict(text) for text in texts]  # type: ignore[arg-type]
        self.fault(document, key, f"{key} must be a list of texts")
        return []

    def _axes(self, document: Document) -> None:
        items = document.get("axes") or []
        for item in items if isinstance(items, list) else [items]:
            try:
                start, end = _outline([item["start"], item["end"]])
                if start == end or is_empty(item["label"]) or not item.keys() <= set(Axis._fields):
                    raise ValueError
            except (KeyError, TypeError, ValueError):
                message = "an axis needs a label and two points in metres: {label: A, start: [0, 0], end: [18, 0]}"
                record, key = (item, "label") if isinstance(item, dict) else (document, "axes")
                self.fault(record, key, message)
                continue
            self.facts.axes.append(Axis(str(item["label"]).strip(), start, end, str(item.get("building") or "")))

    def _origins(self, document: Document) -> None:
        try:
            for item in document.get("origins") or ():
                x, y, z = item["at"]
                (x, y), (z, turn) = _outline([(x, y), (z, item["turn"])])
                self.facts.origins[str(item["building"])] = Origin((x, y, z), turn)
        except (KeyError, TypeError, ValueError):
            self.fault(document, "origins", "write origins as [{building: B1, at: [0, 0, 0], turn: 0}]")

    def build(self, document: Document) -> FactBase:
        root = self.kinds[ROOT]
        for key in (key for key in document if key not in FILE_KEYS and key not in root.lists):
            hint = f"; it belongs under `{ROOT}`" if key in root.attributes else suggest(key, [*FILE_KEYS, *root.lists])
            self.fault(document, key, f"unknown key {key!r}{hint}")
        if str(document.get("format") or FORMAT).strip().removesuffix(".0") != FORMAT:
            self.fault(
                document, "format", f"format {document['format']} is not known; this release reads format {FORMAT}"
            )
        site = document.get(ROOT) or {}
        if not isinstance(site, dict):
            self.fault(document, ROOT, f"{ROOT} must be a mapping, such as {{seismicity: 8}}")
            site = {}
        self.facts.name = str(document.get("name") or "")
        self.facts.assumptions = self._texts(document, "assumptions")
        self.facts.warnings = self._texts(document, "warnings")
        if displaced := self.facts.vocabulary.displaced:
            self.facts.warnings.insert(0, warning(_DISPLACED, ", ".join(displaced)))
        self.element(site, root, None, document)
        self._check_links()
        self._axes(document)
        self._origins(document)
        if self.faults:
            raise InputError(
                sorted(self.faults, key=lambda f: (f.place.file, f.place.at if isinstance(f.place.at, int) else 0))
            )
        return self.facts


def build_facts(document: Document, claims: Claims, file: str = "", faults: list[Fault] | None = None) -> FactBase:
    """`faults` holds what the reader already found; they are raised together with those found here."""
    with paused_collector():
        return Builder(claims.vocabulary, claims, file, faults if faults is not None else []).build(document)
