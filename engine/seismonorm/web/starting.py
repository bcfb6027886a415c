"""How an audit starts: the first facts and the norms of an uploaded file, and a new building with no file."""

import io
from pathlib import Path
from typing import Any

from flask import Blueprint, flash, g, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.facts.base import Element
from seismonorm.inference.places import place_lists
from seismonorm.knowledge.registers import Register
from seismonorm.knowledge.typed_text import fold
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.messages import localise
from seismonorm.reports.starters.outline import Part, first_facts, leading_norm, outline
from seismonorm.reports.starters.starter import starter
from seismonorm.review.answers import with_norms
from seismonorm.web.answering import answer
from seismonorm.web.fields import ONE, Field, attribute_field, field_name, read_value, stated_field
from seismonorm.web.pages import page
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("starting", __name__)
_MOST_BUILDINGS, _MOST_PLACES, _MOST_STOREYS = 10, 12, 150


def _is_proposed(opened: Opened, building: Element, key: str) -> bool:
    attribute = building.kind.attributes.get(key)
    is_drawn = bool(opened.source and opened.source.remeasure) and not opened.states(building, key)
    return is_drawn and attribute is not None and attribute.type.base in ("choice", "boolean")


def _fields(opened: Opened, element: Element, keys: list[str]) -> list[Field]:
    assert opened.facts
    proposed = [key for key in element.values if element.parent and _is_proposed(opened, element, key)]
    fields = {key: stated_field(opened.facts, element, key) for key in (*keys, *proposed)}
    return [field._replace(is_proposed=key in proposed) for key, field in fields.items() if field]


def _buildings(opened: Opened) -> list[Element]:
    return opened.facts.by_kind.get("building", [])[:_MOST_BUILDINGS] if opened.facts else []


def proposals(opened: Opened) -> list[tuple[Element, list[Field]]]:
    """What a drawing suggests of each building's structure, and nobody has confirmed."""
    return [(building, fields) for building in _buildings(opened) if (fields := _fields(opened, building, []))]


def _norm_choice(own: list[str]) -> dict[str, Any]:
    library, leading = workspace().library, leading_norm()
    norms = [library.program(norm).norm for norm in sorted(library.folders, key=lambda norm: norm != leading)]
    return {"norms": norms, "chosen": request.form.getlist("norm") if request.form else own or [leading]}


def start_page(opened: Opened, **values: Any) -> str:
    sections = []
    if facts := opened.facts:
        sections = [(e, _fields(opened, e, first_facts(e.kind.name))) for e in (facts.site, *_buildings(opened))]
    choice = _norm_choice(list(opened.audit.packs) if opened.audit else [])
    return page("start.html", opened, sections=sections, **choice, **values)


@blueprint.route("/norms/<path:name>", methods=["GET", "POST"])
def start(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return start_page(opened)

    def edit(text: str) -> str:
        if not (chosen := request.form.getlist("norm")):
            raise InputError(t("one_norm"))
        return with_norms(text, opened.target, chosen)

    then = "interview.facts" if "interview" in request.form else "pages.audit"
    return answer(opened, start_page, url_for(then, name=name), edit=edit)


def _registers() -> list[Register]:
    return [table.register for table in place_lists(workspace().library.program(leading_norm()).norm)]


@blueprint.get("/places")
def places() -> ResponseReturnValue:
    """The settlements whose names begin with what has been typed. One that recurs is offered with its region."""
    typed, found = fold(request.args.get("q", "")), {}
    for register in _registers() if len(typed) > 1 else ():
        entries = dict.fromkeys(entry for entry in register.entries() if fold(entry.name).startswith(typed))
        for entry in sorted(entries, key=lambda entry: len(entry.name))[:_MOST_PLACES]:
            value = entry.name if len(register.named(entry.name)) == 1 else f"{entry.name}, {entry.qualifier}"
            found[value] = f"{entry.qualifier}: {' / '.join(entry.cells)}"
    return jsonify([{"value": value, "label": label} for value, label in found.items()])


def _new_fields(parts: list[Part]) -> list[tuple[Part, dict[str, Field]]]:
    return [
        (part, {key: attribute_field(field_name(ONE, part.key, key), part.kind.attributes[key]) for key in part.ask})
        for part in parts
        if part.ask
    ]


def _read_new(sections: list[tuple[Part, dict[str, Field]]]) -> tuple[dict[tuple[str, str], str], dict[str, str]]:
    values, errors = {}, {}
    for part, fields in sections:
        for key, field in fields.items():
            try:
                if text := request.form.get(field.name, "").strip():
                    values[part.key, key] = read_value(text, part.kind.attributes[key].type)
            except ValueError as error:
                errors[field.name] = str(error)
    return values, errors


def _create(values: dict[tuple[str, str], str], norms: list[str], storeys: int) -> Path:
    space, name = workspace(), " ".join(request.form.get("name", "").split())
    text = starter(space.library, norms, values, g.lang, name, storeys)
    path = space.upload_name(f"{name.replace('/', '-').strip('. ') or 'building'}.yaml".replace(".review.", "-review."))
    space.try_text(path, text)
    space.upload(path, io.BytesIO(text.encode()))
    return path


@blueprint.route("/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    """The first step's answers travel in the second's form, and nothing is written before its end."""
    library, form, choice = workspace().library, request.form, _norm_choice([])
    norms = [library.norm_id(norm) for norm in choice["chosen"]]
    structure = field_name(ONE, "building1", "structure")
    sections = _new_fields(list(outline(library, norms, form.get(structure, "")).walk()))
    values, errors = _read_new(sections)
    first = {field_name(ONE, f"{kind}1", key) for kind in (ROOT, "building") for key in first_facts(kind)}
    problems = [t("one_norm")] if form and not norms else []
    if form and not form.get(structure):
        errors[structure] = t("choose_structure")
    is_second = bool(form) and "back" not in form and not (problems or first & errors.keys())
    if is_second and "create" in form:
        count, storeys = field_name(ONE, "compartment1", "storey_count"), values.get(("compartment1", "storey_count"))
        if not (storeys and storeys.isdecimal() and 0 < int(storeys) <= _MOST_STOREYS):
            errors[count] = t("give_storeys", _MOST_STOREYS)
        try:
            if storeys and not errors:
                path = _create(values, norms, int(storeys))
                flash(t("saved", path.name))
                return redirect(url_for("interview.facts", name=path.name), 303)
        except InputError as error:
            # Only a rule can refuse these, and mostly for the place, which the first step asks.
            problems, is_second = [localise(fault.message, g.lang, by_label=True) for fault in error.faults], False
    shown = [(part, [f for f in fields.values() if (f.name in first) != is_second]) for part, fields in sections]
    names = {field.name for _, fields in shown for field in fields}
    carried = [(name, text) for name, text in form.items() if name.startswith("[") and name not in names]
    view = {"sections": [section for section in shown if section[1]], "carried": carried, "is_second": is_second}
    status = 422 if problems or errors else 200
    return render_template("new.html", draft=form, errors=errors, problems=problems, **view, **choice), status
