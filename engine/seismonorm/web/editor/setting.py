"""What the editor's page starts with: the file's state, its addresses, its words and the facts that it offers."""

from flask import g, url_for

from seismonorm.knowledge.types import translate
from seismonorm.readers.traced import TRACED
from seismonorm.readers.traced.fields import Entry
from seismonorm.reports.starters.outline import leading_norm
from seismonorm.web.editor.answer import SIZES
from seismonorm.web.editor.session import Session
from seismonorm.web.workspace import workspace

# Those that most checks of a plan wait for. The page of missing facts asks for the rest.
_FIRST_FACTS = {
    "site": ("seismicity", "soil_category"),
    "building": ("use", "structure", "floors", "masonry_unit", "bond_strength"),
}
_CALLS = ("check", "save", "text", "checks", "underlay", "picture", "lines")


def _fields() -> list[Entry]:
    fields = []
    for kind, names in _FIRST_FACTS.items():
        for attribute in (workspace().library.vocabulary.kinds[kind].attributes[name] for name in names):
            choices = [
                [choice.name, translate(choice.label, g.lang) or choice.name] for choice in attribute.type.choices
            ]
            label = translate(attribute.label, g.lang)
            fields.append(
                {"kind": kind, "name": attribute.name, "label": label, "choices": choices, "unit": attribute.type.unit}
            )
    return fields


def _levels(session: Session) -> list[Entry]:
    return [{"key": key, "name": storey.name} for key, storey in session.found().levels.items()]


def setting(session: Session, words: dict[str, str]) -> Entry:
    library, name = workspace().library, session.opened.name
    kinds = library.vocabulary.kinds
    labels = {kind: translate(kinds[kind].label, g.lang) for kind in SIZES}
    labels |= {f"{k}.{n}": translate(kinds[k].attributes[n].label, g.lang) for k, names in SIZES.items() for n in names}
    return {
        "tracing": session.key == TRACED,
        "state": session.state(),
        "version": session.opened.version,
        "file": session.opened.target.name,
        "levels": [] if session.key == TRACED else _levels(session),
        "urls": {call: url_for(f".{call}", name=name) for call in _CALLS},
        "lang": g.lang,
        "words": words | labels,
        "norms": sorted(library.folders, key=lambda norm: norm != leading_norm()),
        "fields": _fields(),
    }
