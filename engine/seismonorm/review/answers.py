"""Writes answers into the text of a building file, and decisions into that of a review file."""

import json
from collections.abc import Container, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import InputError
from seismonorm.facts.base import Element
from seismonorm.knowledge.vocabulary import ROOT, Vocabulary
from seismonorm.readers import DRAWINGS
from seismonorm.records.decisions import Decision
from seismonorm.review.file import parse_decisions
from seismonorm.storage.yamledit import edit_text
from seismonorm.storage.yamltext import parse_yaml

# By element and key: a text, a list of texts, a NewMember, or None to take a statement back.
Answers = Mapping[tuple[Element, str], Any]
_SECTION = "elements"
NEW_REVIEW = (
    "# Decisions on findings. The last entry on a finding counts; the earlier ones are its history.\nformat: 1\n"
)


class NewMember(NamedTuple):
    """An element to add to a list. Its facts are asked for afterwards."""

    id: str


def new_answers_file(original: Path) -> str:
    key = "drawing" if original.suffix.lower() in DRAWINGS else "extends"
    head = "# Facts added to the file named below, which stays as it is. Audit this file to use both.\nformat: 1\n"
    return edit_text(head, {key: original.name}, original.name)


def _style(path: Path) -> str:
    return "json" if path.suffix.lower() == ".json" else "plain"


def _routes(record: Any, lists: Container[str], route: tuple[Any, ...]) -> Iterator[tuple[str, tuple[Any, ...]]]:
    """The id of each element that is written below a record, with the keys that lead to it."""
    for key in (key for key in record or () if key in lists and isinstance(record[key], list)):
        for position, item in enumerate(record[key]):
            yield str(item.get("id")).strip(), (*route, key, position)
            yield from _routes(item, lists, (*route, key, position))


def _route(element: Element, key: str, routes: Mapping[str, Any], section: Mapping[str, Any]) -> tuple[Any, ...]:
    own: tuple[Any, ...] = routes.get(element.id, ())
    if own[:1] == (_SECTION,):
        return own
    if not element.parent and key in element.kind.lists:
        return ()
    # What the section says wins over the element's own entry, so an answer must go there too.
    global_id = element.values.get("global_id", "")
    names = element.id, global_id, element.kind.name, element.kind.list_name
    if own and not any(key in (section.get(name) or ()) for name in names):
        return own
    return _SECTION, global_id if global_id in section else element.id


def _changes(answers: Answers, routes: Mapping[str, Any], document: Any) -> dict[Any, Any]:
    changes: dict[Any, Any] = {}
    for (element, key), value in answers.items():
        target, written = changes, document
        for step in _route(element, key, routes, document.get(_SECTION) or {}):
            target = target.setdefault(step, {})
            written = written[step] if isinstance(step, int) else written.get(step) or {}
        if isinstance(value, NewMember):
            members = written.get(key)
            target.setdefault(key, {})[len(members) if isinstance(members, list) else 0] = {"id": value.id}
        else:
            target[key] = value
    return changes


def with_answers(text: str, path: Path, answers: Answers, vocabulary: Vocabulary) -> str:
    """Each answer goes into its element's own entry, or else into the `elements` section."""
    style, file, lists = _style(path), str(path), vocabulary.lists_under(ROOT)
    document = json.loads(text) if style == "json" else parse_yaml(text, file, [])
    added: dict[str, Any] = {}
    for name, facts in (document.get(_SECTION) or {}).items():
        added.update(_routes(facts, lists, (_SECTION, name)))
    routes = {ROOT: (ROOT,), **dict(_routes(document, lists, ())), **added}
    try:
        return edit_text(text, _changes(answers, routes, document), file, style)
    except InputError:
        # Other elements copy this one through an anchor, and must not get its answer.
        return edit_text(text, _changes(answers, added, document), file, style)


def with_norms(text: str, path: Path, norms: list[str]) -> str:
    return edit_text(text, {"norms": norms}, str(path), _style(path))


def with_decisions(text: str, path: Path, decisions: Sequence[Decision]) -> str:
    known = len(parse_decisions(text.encode(), str(path)))
    added = {position: decision._asdict() for position, decision in enumerate(decisions, known)}
    edited = edit_text(text, {"decisions": added}, str(path), "typed")
    parse_decisions(edited.encode(), str(path))
    return edited
