"""One building file in the editor: what the page holds of it, its audit as it stands there, and its saving."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from flask import abort, current_app

from seismonorm.api import Source, audit_source, load_facts, own_norms
from seismonorm.errors import Fault, InputError, Place
from seismonorm.facts.base import FactBase
from seismonorm.facts.overrides import as_record
from seismonorm.inference.audit import Audit
from seismonorm.readers import DRAWINGS, Reading, with_plan
from seismonorm.readers.series import load_series
from seismonorm.readers.traced import CORRECTIONS, TRACED
from seismonorm.readers.traced.drawn import Drawn
from seismonorm.readers.traced.fields import Entry
from seismonorm.readers.traced.format import DRAWN, FORMAT, section_of
from seismonorm.readers.traced.found import Found
from seismonorm.reports.starters.outline import leading_norm
from seismonorm.review.file import read_review, review_path
from seismonorm.storage.document import Document
from seismonorm.storage.yamledit import edit_text
from seismonorm.storage.yamltext import parse_yaml
from seismonorm.web.editor.words import t
from seismonorm.web.workspace import Opened, StaleError, workspace
from seismonorm.writers.traced import as_text, with_section

# The page also holds these keys of the file, for the facts that are typed beside the plan.
_FACTS = ("norms", "site", "elements")
_KEPT = 2
NO_LEVEL = "-"  # Measuring it measures nothing.


class Result(NamedTuple):
    drawn: Drawn
    facts: FactBase
    audit: Audit | None  # None while no norm is chosen.


@lru_cache(maxsize=_KEPT)
def _parsed(text: str, file: str) -> Document:
    faults: list[Fault] = []
    document = parse_yaml(text, file, faults, decimal_commas=not file.lower().endswith(".json"))
    if faults or not isinstance(document, dict):
        raise InputError(faults or t("no_plan"), Place(file))
    return document


def _changes(old: Any, new: Any) -> Any:
    """What `edit_text` needs to make one mapping say what another does."""
    if not isinstance(new, dict) and not isinstance(old, dict):
        return new
    old, new = (value if isinstance(value, dict) else {} for value in (old, new))
    changes = {key: _changes(old.get(key), new.get(key)) for key in {**old, **new} if old.get(key) != new.get(key)}
    return {key: change for key, change in changes.items() if change != {}}


@dataclass
class Session:
    opened: Opened
    text: str
    document: Document
    key: str  # The section that is edited.

    @staticmethod
    def of(name: str) -> "Session":
        opened = workspace().locate(name)
        if opened.path != opened.target and opened.path.suffix.lower() not in DRAWINGS:
            raise InputError(t("no_plan"), Place(name))
        text = opened.text()
        document = _parsed(text, str(opened.target))
        if not (drawing := document.get("drawing")) and not document.get(TRACED):
            raise InputError(t("no_plan"), Place(name))
        if not document.get(TRACED):
            file = str(drawing.get("file") if isinstance(drawing, dict) else drawing)
            workspace().watch(opened, opened.target.parent / file.replace("\\", "/"))
        return Session(opened, text, document, TRACED if document.get(TRACED) else CORRECTIONS)

    @property
    def file(self) -> str:
        return str(self.opened.target)

    def state(self) -> Entry:
        """What the page edits, and sends back whole."""
        plan = section_of(self.document, self.key, self.file) if self.document.get(self.key) else {"format": FORMAT}
        norms = own_norms(Source(self.document, self.file), workspace().library, [])
        facts = {key: value if isinstance(value := self.document.get(key), dict) else {} for key in _FACTS}
        return {"plan": plan, **facts, "norms": norms or [leading_norm()]}

    def _with(self, state: Any, level: str = "") -> Document:
        if not isinstance(state, dict) or not isinstance(plan := state.get("plan"), dict) or not plan:
            abort(400)
        if level and self.key == TRACED and isinstance(storeys := plan.get("storeys"), list):
            others = [{k: v for k, v in s.items() if k not in DRAWN} if isinstance(s, dict) else s for s in storeys]
            own = [storeys[n] if str(n + 1) == level else other for n, other in enumerate(others)]
            plan = plan | {"storeys": own}
        document = as_record(self.document, self.file)
        document.update({key: as_text(state.get(key)) or None for key in _FACTS} | {self.key: plan})
        return document

    def result(self, state: Any, level: str = "") -> Result:
        """The audit of what the page holds. With a level, only that one is measured."""
        space, path, document = workspace(), self.opened.target, self._with(state, level)

        def read(options: Mapping[str, Any]) -> tuple[Document, Reading]:
            reading = Reading(space.library.vocabulary, options, space.root, drawings=space.drawings, level=level)
            load_series(document, reading.vocabulary, lambda name, at: reading.admit(path.parent / name, at))
            return with_plan(document, path, reading), reading

        measured, reading = read({})
        source = Source(measured, self.file, root=space.root)
        if "load_bearing" in str(document["elements"]):
            source = source._replace(remeasure=lambda roles: read({"load_bearing": roles})[0])
        if os.path.lexists(review := review_path(path)):
            source = source._replace(decisions=read_review(review).decisions)
        if own_norms(source, space.library, []):
            audit = audit_source(source, space.library)
            result = Result(reading.drawn, audit.facts, audit)
        else:
            result = Result(reading.drawn, load_facts(source, space.library)[0], None)
        kept = results()
        kept.pop(self.opened.name, None)
        kept[self.opened.name] = result
        for name in list(kept)[:-_KEPT]:
            del kept[name]
        return result

    def found(self) -> Found:
        """What the drawing's reader found."""
        space = workspace()
        document = as_record(self.document, self.file)
        document.update({CORRECTIONS: {"format": FORMAT}, "elements": None})
        reading = Reading(space.library.vocabulary, {}, space.root, drawings=space.drawings, level=NO_LEVEL)
        with_plan(document, self.opened.target, reading)
        found: Found = reading.drawn.found
        return found

    def saved_version(self) -> str:
        return Session.of(self.opened.name).opened.version

    def text_with(self, state: Any) -> str:
        document, style = self._with(state), "json" if self.file.lower().endswith(".json") else "plain"
        changes = _changes(*({key: own.get(key) for key in _FACTS} for own in (self.document, document)))
        text = edit_text(self.text, changes, self.file, style) if changes else self.text
        return with_section(text, self.key, section_of(document, self.key, self.file), self.file)

    def save(self, state: Any, version: str) -> Result:
        """Only a plan that can be audited is written, and only over the files that the page was made from."""
        if version != self.opened.version:
            raise StaleError
        result = self.result(state)
        if (text := self.text_with(state)) != self.text:
            workspace().write(self.opened, self.opened.target, text)
        return result


def results() -> dict[str, Result]:
    """The last result of each file that is being edited, for the questions that its page asks next."""
    found: dict[str, Result] = current_app.extensions.setdefault("editor.results", {})
    return found


def new_plan(path: Path, underlay: Entry | None, storey: str) -> str:
    head = "# A plan drawn in the editor of `seismonorm serve`. Sizes are in millimetres; those with ~ were traced.\nformat: 1\n"
    text = edit_text(head, {"norms": [leading_norm()]}, str(path))
    first = {"name": storey, **({"underlay": underlay} if underlay else {})}
    return with_section(text, TRACED, {"format": FORMAT, "storeys": [first]}, str(path))
