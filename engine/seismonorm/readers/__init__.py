"""Turns a file of any supported format into a document. Readers know no rule."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, InputError, Place
from seismonorm.facts.overrides import as_record
from seismonorm.knowledge.vocabulary import Vocabulary
from seismonorm.readers.series import load_series
from seismonorm.readers.text import read_json, read_yaml
from seismonorm.readers.traced import CORRECTIONS, TRACED, UNDERLAYS
from seismonorm.storage.cache import paused_collector
from seismonorm.storage.document import Document, place_of

DRAWINGS = (".ifc", ".ifczip", ".dxf", ".dwg")
WORKBOOKS = (".xlsx", ".csv")
SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOKS, *DRAWINGS)
_FILE_OPTIONS = ("mapping", "materials")
_TRACE = (
    "a PDF or a scan has no walls to measure, so trace it: run `seismonorm serve` on its folder, open it under "
    "Plan editor, and then check the .traced.yaml file that is saved beside it; or export DXF or IFC"
)
_EXPORT = {
    **dict.fromkeys(UNDERLAYS, _TRACE),
    ".rvt": "a Revit project cannot be read; use File > Export > IFC",
    ".pln": "an Archicad project cannot be read; use File > Save As > IFC",
    ".xls": "the old Excel format cannot be read; save the workbook as .xlsx",
    ".ods": "save the workbook as .xlsx",
}


@dataclass
class Reading:
    """What one reading needs, and what it gathers besides the document."""

    vocabulary: Vocabulary
    # For a drawing: layers, units and the like. They win over those in a building file.
    options: Mapping[str, Any] = field(default_factory=dict)
    # If given, no file outside this folder is opened.
    root: Path | None = None
    faults: list[Fault] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    # If given, drawings that were read before, so that one is measured again only when it or its options change.
    drawings: dict[Any, Any] | None = None
    # For the plan editor: the one level to measure, and the traced or corrected plan that was measured.
    level: str = ""
    drawn: Any = None

    def admit(self, path: Path, place: Place) -> Path:
        if "\0" in str(path) or (self.root and not path.resolve().is_relative_to(self.root.resolve())):
            raise InputError(f"{path.name!r} is outside the folder that may be read", place)
        if not path.exists():
            raise InputError("no such file" if place.file == str(path) else f"no such file: {path}", place)
        if not path.is_file():
            raise InputError(f"{path} is not a regular file", place)
        self.files.append(path)
        return path


def _read_drawing(path: Path, options: Mapping[str, Any]) -> Document:
    try:
        if path.suffix.lower() == ".dxf":
            from seismonorm.readers.dxf import read_dxf

            return read_dxf(path, options)
        if path.suffix.lower() == ".dwg":
            from seismonorm.readers.dwg import read_dwg

            return read_dwg(path, options)
        from seismonorm.readers.ifc import read_ifc

        return read_ifc(path, options)
    except ModuleNotFoundError as error:
        message = f"reading drawings needs {error.name}; install seismonorm with the extra [drawings]"
        raise InputError(message, Place(str(path))) from None


def _found(path: Path, options: Mapping[str, Any]) -> Any:
    from seismonorm.readers.traced.found import Found

    return Found(path, options, _read_drawing)


def _measured(
    path: Path, options: Mapping[str, Any], reading: Reading, read: Callable[..., Any] = _read_drawing
) -> Any:
    if reading.drawings is None:
        return read(path, options)
    files = [path, *(Path(options[name]) for name in _FILE_OPTIONS if isinstance(options.get(name), str))]
    key = read, repr(options), *((file, (s := file.stat()).st_size, s.st_mtime_ns, s.st_ctime_ns) for file in files)
    if key not in reading.drawings:
        reading.drawings[key] = read(path, options)
    return reading.drawings[key]


def require_known(path: Path, known: tuple[str, ...], place: Place) -> None:
    suffix = path.suffix.lower()
    if suffix not in known:
        raise InputError(_EXPORT.get(suffix, f"{path.name!r} is of no supported type; use {', '.join(known)}"), place)


def _with_drawing(document: Document, path: Path, reading: Reading) -> Document:
    """The drawing that a building file names, under that file's own keys."""
    place, named = place_of(document, "drawing", str(path)), document["drawing"]
    options = dict(named) if isinstance(named, dict) else {"file": named}
    if not isinstance(file := options.pop("file", None), str):
        raise InputError("`drawing` must be a file name, or a mapping with `file` and options", place)
    target = path.parent / file.replace("\\", "/")
    require_known(target, DRAWINGS, place)
    # Building files come from other people, and must never choose a program to run.
    if "dwg_converter" in options:
        raise InputError("a building file cannot name a program; use --dwg-converter", place)
    for name in _FILE_OPTIONS:
        if isinstance(options.get(name), str):
            options[name] = str(reading.admit(path.parent / options[name], place))
    target, options = reading.admit(target, place), {**options, **reading.options}
    if not document.get(CORRECTIONS):
        return _over_drawn(document, _measured(target, options, reading), path)
    from seismonorm.readers.traced.corrections import read_corrected
    from seismonorm.readers.traced.format import section_of

    section = section_of(document, CORRECTIONS, str(path))
    found = _measured(target, {key: value for key, value in options.items() if key != "load_bearing"}, reading, _found)
    reading.drawn = read_corrected(section, found, options, reading.level)
    return _over_drawn(document, reading.drawn, path)


def _with_traced(document: Document, path: Path, reading: Reading) -> Document:
    from seismonorm.readers.traced.format import section_of
    from seismonorm.readers.traced.plan import read_traced

    def admit(name: str, place: Place) -> Path:
        return reading.admit(path.parent / name, place)

    reading.drawn = read_traced(section_of(document, TRACED, str(path)), path, reading.options, admit, reading.level)
    return _over_drawn(document, reading.drawn, path)


def with_plan(document: Document, path: Path, reading: Reading) -> Document:
    """The building file with the drawing that it names, or the plan that it traces, measured."""
    for key, other, clash in ((CORRECTIONS, "drawing", False), (TRACED, "drawing", True)):
        if document.get(key) and bool(document.get(other)) == clash:
            need = "cannot stand beside" if clash else "needs"
            raise InputError(f"`{key}` {need} `{other}`", place_of(document, key, str(path)))
    try:
        if document.get(TRACED):
            return _with_traced(document, path, reading)
        return _with_drawing(document, path, reading) if document.get("drawing") else document
    except ModuleNotFoundError as error:
        message = f"reading drawings needs {error.name}; install seismonorm with the extra [drawings]"
        raise InputError(message, Place(str(path))) from None


def _over_drawn(document: Document, drawn: Document, path: Path) -> Document:
    merged = as_record(document, str(path))
    for key in ("drawing", CORRECTIONS, TRACED):
        merged.pop(key, None)
    for key, value in drawn.items():
        own = merged.get(key)
        if isinstance(value, list) and isinstance(own, list):
            merged[key] = value + own
        elif isinstance(value, dict) and isinstance(own, dict):
            merged[key] = as_record(own, str(path))
            merged[key].update({name: fact for name, fact in value.items() if name not in own})
        elif own is None:
            merged[key] = value
    if hasattr(drawn, "without_former"):
        drawn.without_former(merged)
    return merged


def _laid_over(base: Mapping[str, Any], own: Mapping[str, Any], file: str) -> Document:
    merged = as_record(base, file)
    for key, value in own.items():
        under = merged.get(key)
        if isinstance(value, dict) and isinstance(under, dict) and key != "drawing":
            value = _laid_over(under, value, file)
        elif isinstance(value, list) and isinstance(under, list) and all(isinstance(item, dict) for item in value):
            value = under + value
        merged.put(key, value, place_of(own, key, file))
    return merged


def _with_workbook(document: Document, path: Path, reading: Reading) -> Document:
    """The workbook that a building file extends, under that file's own keys."""
    place, own = place_of(document, "extends", str(path)), as_record(document, str(path))
    if not isinstance(file := own.pop("extends"), str):
        raise InputError("`extends` must be the name of a workbook or a CSV file", place)
    target = path.parent / file.replace("\\", "/")
    require_known(target, WORKBOOKS, place)
    return _laid_over(read_document(reading.admit(target, place), reading), own, str(path))


def read_document(path: Path, reading: Reading) -> Document:
    place, suffix = Place(str(path)), path.suffix.lower()
    require_known(path, SUFFIXES, place)
    reading.admit(path, place)
    if suffix in DRAWINGS:
        drawn: Document = _measured(path, reading.options, reading)
        return drawn
    if suffix in WORKBOOKS:
        from seismonorm.readers.workbook import read_workbook

        with paused_collector():
            document = read_workbook(path, reading.vocabulary, reading.faults)
    else:
        document = (read_json if suffix == ".json" else read_yaml)(path, reading.faults)
    load_series(document, reading.vocabulary, lambda name, at: reading.admit(path.parent / name, at))
    if document.get("extends") and suffix not in WORKBOOKS:
        document = _with_workbook(document, path, reading)
    return with_plan(document, path, reading)
