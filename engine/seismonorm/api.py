"""From a file to an audit. The command line and the web application both go through here."""

import hashlib
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import Fault, InputError, Place
from seismonorm.facts.base import FactBase
from seismonorm.facts.builder import build_facts
from seismonorm.facts.claims import Claims
from seismonorm.facts.drawn import drop_auxiliary_walls, withdraw_stale_bays, withdraw_stale_counts
from seismonorm.facts.overrides import Overlay
from seismonorm.inference.audit import Audit, InputFile
from seismonorm.inference.places import infer_among
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import BOOLEAN, TEXT
from seismonorm.readers import DRAWINGS, Reading, read_document
from seismonorm.records.annotations import Annotations
from seismonorm.records.decisions import Decision
from seismonorm.records.norm_texts import NormTexts
from seismonorm.review.file import Review, apply_decisions, is_review_file, read_review, review_path, unread_answers
from seismonorm.storage.document import Document, place_of


class Source(NamedTuple):
    """A file that has been read. It can be audited many times, under other norms or settings."""

    document: Document
    file: str = ""
    inputs: Sequence[InputFile] = ()
    # What the reader found wrong; reported together with the faults in the facts.
    faults: Sequence[Fault] = ()
    decisions: Sequence[Decision] = ()
    # For a drawing: reads it again, given which walls bear load, by id.
    remeasure: Callable[[Mapping[str, bool]], Document] | None = None
    annotations: Annotations = Annotations()
    # The folder that no copy of a norm is looked for above.
    root: Path | None = None
    # Of a traced plan: what lies under each storey, by its id.
    underlays: Mapping[str, Any] = {}


def _fingerprint(path: Path) -> InputFile:
    with path.open("rb") as stream:
        return InputFile(str(path), hashlib.file_digest(stream, "sha256").hexdigest())


def read_source(
    path: Path,
    library: Library,
    drawing: Mapping[str, Any] | None = None,
    root: Path | None = None,
    drawings: dict[Any, Document] | None = None,
) -> Source:
    """`drawing` holds options for a drawing. With `root`, no file outside that folder is opened."""
    if is_review_file(path):
        raise InputError("this file holds review decisions; name the building file beside it", Place(str(path)))
    reading = Reading(library.vocabulary, drawing or {}, root, drawings=drawings)
    document = None
    with suppress(MemoryError):
        document = read_document(path, reading)
    if document is None:
        raise InputError("there is not enough memory to read this file", Place(str(path)))
    review = review_path(path)
    decisions, annotations = (
        read_review(reading.admit(review, Place(str(review)))) if os.path.lexists(review) else Review()
    )
    inputs = [_fingerprint(file) for file in dict.fromkeys(reading.files)]
    measured = {} if drawings is None else drawings

    def remeasure(roles: Mapping[str, bool]) -> Document:
        options = {**reading.options, "load_bearing": roles}
        return read_document(path, Reading(library.vocabulary, options, root, drawings=measured))

    drawn = reading.drawn is not None or any(file.suffix.lower() in DRAWINGS for file in reading.files)
    source = Source(document, str(path), inputs, reading.faults, decisions, remeasure if drawn else None)
    return source._replace(
        annotations=annotations, root=root, underlays=reading.drawn.underlays if reading.drawn else {}
    )


def own_norms(source: Source, library: Library, faults: list[Fault]) -> list[str]:
    """The known norms that the file names."""
    place = place_of(source.document, "norms", source.file)
    try:
        named = parse_value(source.document.get("norms") or (), TEXT._replace(rank=1))
    except ValueError as error:
        faults.append(Fault(place, f"norms: {error}"))
        return []
    known = []
    for norm in named:
        try:
            known.append(library.norm_id(norm, place))
        except InputError as error:
            faults += error.faults
    return known


def with_settings(source: Source, library: Library, settings: Mapping[str, Any], faults: list[Fault]) -> Document:
    """The document with its `elements` section and the settings applied."""
    document = source.document
    if not settings and not document.get("elements"):
        return document

    def laid_over(document: Document) -> Overlay:
        overlay = Overlay(document, library.vocabulary, source.file, [])
        if section := overlay.document.pop("elements", None):
            overlay.apply_elements(section, place_of(document, "elements", source.file))
        for name, value in settings.items():
            overlay.apply_setting(name, value)
        return overlay

    overlay = laid_over(document)
    # Bays and piers depend on which walls bear.
    if source.remeasure:
        before, after = _roles(Overlay(document, library.vocabulary, source.file, [])), _roles(overlay)
        # A wall whose role is left open was measured as bearing.
        if changed := {wall: bears for wall, bears in after.items() if before.get(wall, True) != bears}:
            overlay = laid_over(source.remeasure(changed))
    faults += overlay.faults
    return overlay.document


def _roles(overlay: Overlay) -> dict[str, bool]:
    roles = {}
    for _, wall in overlay.find("wall"):
        with suppress(KeyError, ValueError):  # A bad value is reported when the facts are built.
            roles[str(wall["id"])] = parse_value(wall["load_bearing"], BOOLEAN)
    return roles


def load_facts(
    source: Source,
    library: Library,
    norms: Sequence[str] = (),
    settings: Mapping[str, Any] | None = None,
    *,
    keep_auxiliary: bool = False,
) -> tuple[FactBase, list[str]]:
    """The file's facts, and the norms to audit them under: `norms` if given, else the file's own."""
    faults = list(source.faults)
    chosen = [library.norm_id(norm, Place("--norm")) for norm in norms]
    named = own_norms(source, library, faults)
    # A bare derived fact belongs to the file's own norm, whatever it is audited under.
    claims = Claims(library.vocabulary, named or chosen, lambda n: library.program(n) if n in library.folders else None)
    facts = build_facts(with_settings(source, library, settings or {}, faults), claims, source.file, faults)
    withdraw_stale_bays(facts)
    withdraw_stale_counts(facts)
    if not keep_auxiliary:
        drop_auxiliary_walls(facts)
    return facts, list(dict.fromkeys(chosen or named))


def audit_source(
    source: Source,
    library: Library,
    norms: Sequence[str] = (),
    settings: Mapping[str, Any] | None = None,
    engine: str = "native",
) -> Audit:
    facts, chosen = load_facts(source, library, norms, settings)
    if not chosen:
        message = (
            f"no norm is chosen; add `norms: [...]` to the file or pass --norm, from: {', '.join(library.folders)}"
        )
        raise InputError(message, Place(source.file))
    facts.warnings = [*unread_answers(Path(source.file)), *facts.warnings]
    programs = [library.program(norm) for norm in chosen]
    common: dict[Any, Any] = {}
    runs = [infer_among(program, programs, facts, engine, common) for program in programs]
    audit = Audit(facts, runs, list(source.inputs), {norm: library.pack_digest(norm).hex() for norm in chosen})
    audit.settings = {name: str(value) for name, value in (settings or {}).items()}
    audit.annotations, audit.underlays = source.annotations, source.underlays
    audit.norm_texts = NormTexts(Path(source.file) if source.file else None, source.root)
    apply_decisions(audit, source.decisions, library.first_edition)
    return audit


def check(
    building: str | Path | Mapping[str, Any],
    *,
    norms: Iterable[str] = (),
    settings: Mapping[str, Any] | None = None,
    engine: str = "native",
    rules: Iterable[str | Path] = (),
    drawing: Mapping[str, Any] | None = None,
) -> Audit:
    """Audit a file of any supported format, or a mapping shaped like a building file.

    `norms` replaces the file's own list. `settings` states facts, as in `{"site.seismicity": 8}`.
    `rules` names folders with more rule packs. `drawing` holds options for an IFC or DXF file.
    Decisions are read from NAME.review.yaml, if it stands beside the file. Raises InputError or RuleError.
    """
    library = Library([rules] if isinstance(rules, str | Path) else rules)
    if not isinstance(building, Mapping):
        source = read_source(Path(building), library, drawing)
    elif building.get("drawing") or building.get("traced"):
        raise InputError(
            "only a building file can name a drawing or hold a traced plan; pass the file, with `settings`"
        )
    else:
        source = Source(dict(building))
    return audit_source(source, library, [norms] if isinstance(norms, str) else list(norms), settings, engine)
