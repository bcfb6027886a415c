"""Opens an IFC file, and says what is wrong with one that cannot be used."""

import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ifcopenshell

from seismonorm.errors import InputError, Place
from seismonorm.readers.ifc.encoding import recode
from seismonorm.readers.plan.files import MEGABYTE, as_exported, head_and_tail
from seismonorm.readers.plan.notes import Notes

Entity = Any  # An instance's attributes depend on the file's schema, so they cannot be typed.

LARGEST = 500 * MEGABYTE  # Also for what an archive expands to.
_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_ATTRIBUTES: dict[str, frozenset[str]] = {}
_DEEPEST = 20  # A faulty model may nest its parts in a circle.
_EXPORT = "export the model as IFC2X3, IFC4 or IFC4X3"


def open_model(path: Path, notes: Notes) -> tuple[ifcopenshell.file, int]:
    """The model, and how many errors the parser passed over."""
    head, _ = head_and_tail(path, LARGEST)
    place = Place(str(path))
    if not head.startswith(b"PK"):
        with as_exported(path, LARGEST) as plain:
            return _open_text(plain, place, notes)
    with tempfile.TemporaryDirectory() as folder:
        inner = Path(folder, "model.ifc")
        _unpack(path, inner, place)
        return _open_text(inner, place, notes)


def _unpack(path: Path, target: Path, place: Place) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            members = [
                member
                for member in archive.infolist()
                if member.filename.lower().endswith(".ifc") and not member.filename.startswith("__MACOSX")
            ]
            if len(members) != 1:
                raise InputError(f"the archive must hold one .ifc file, and holds {len(members)}", place)
            # zipfile never yields more than the size that the archive declares.
            if (size := members[0].file_size) > LARGEST:
                message = f"the archive expands to {size // MEGABYTE} MB; the limit is {LARGEST // MEGABYTE} MB"
                raise InputError(message, place)
            with archive.open(members[0]) as source, target.open("wb") as sink:
                shutil.copyfileobj(source, sink)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
        raise InputError(f"the archive is damaged, cut short or encrypted: {error}", place) from error
    if not target.stat().st_size:
        raise InputError("the model in the archive is empty", place)


def _open_text(path: Path, place: Place, notes: Notes) -> tuple[ifcopenshell.file, int]:
    head, tail = head_and_tail(path, LARGEST, place)
    if head.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<"):
        raise InputError(f"this is XML or a web page, not an IFC text file; {_EXPORT}", place)
    if b"ISO-10303-21" not in head:
        raise InputError("not an IFC file: it does not start with ISO-10303-21", place)
    # The parser accepts half a file without a word, and half a building must not be audited as a whole one.
    if b"END-ISO-10303-21" not in tail:
        raise InputError("the file is cut short: its last line, END-ISO-10303-21, is missing", place)
    found = _SCHEMA.search(head)
    schema = found[1].decode(errors="replace") if found else "none"
    if not schema.upper().startswith(("IFC2X3", "IFC4")):
        raise InputError(f"the schema {schema} is not supported; {_EXPORT}", place)
    read_log: Callable[[], str] = ifcopenshell.get_log
    read_log()  # Reading the log empties it.
    try:
        with tempfile.TemporaryDirectory() as folder:
            encoding = recode(path, copy := Path(folder, "model.ifc"))
            model = ifcopenshell.open(copy if encoding else path, format=".ifc")
    except (ifcopenshell.Error, OSError, RuntimeError) as error:
        raise InputError(f"the model cannot be parsed: {error}", place) from error
    assert isinstance(model, ifcopenshell.file)
    if encoding not in (None, "utf-8"):
        notes.add("code_page", encoding=encoding)
    return model, read_log().lower().count("[error]")


def parts_of(element: Entity) -> list[Entity]:
    """What an element is aggregated from. IFC2X3 lists what is merely nested in it there too."""
    relations = [relation for relation in element.IsDecomposedBy or () if relation.is_a("IfcRelAggregates")]
    return [part for relation in relations for part in relation.RelatedObjects or ()]


def wholes(element: Entity) -> list[Entity]:
    """The elements that it is a part of, from the nearest."""
    found: list[Entity] = []
    while len(found) < _DEEPEST:
        element = next((relation.RelatingObject for relation in element.Decomposes or ()), None)
        if element is None or not element.is_a("IfcElement"):
            break
        found.append(element)
    return found


def ancestor(element: Entity, kind: str) -> Entity:
    for _ in range(_DEEPEST):
        homes = [relation.RelatingStructure for relation in getattr(element, "ContainedInStructure", None) or ()]
        element = next(iter(homes or [relation.RelatingObject for relation in element.Decomposes or ()]), None)
        if element is None or element.is_a(kind):
            return element
    return None


def _attributes(entity: Entity) -> frozenset[str]:
    """The library is slow to find that an attribute is not in the schema."""
    if (kind := entity.is_a(True)) not in _ATTRIBUTES:
        _ATTRIBUTES[kind] = frozenset(entity.attribute_name(index) for index in range(len(entity)))
    return _ATTRIBUTES[kind]


def text(entity: Entity, attribute: str = "Name") -> str:
    """A text attribute, whatever the exporter wrote in its place."""
    if entity is None or attribute not in _attributes(entity):
        return ""
    try:
        value = getattr(entity, attribute, None)
    except RuntimeError:
        return ""
    return " ".join(value.split()) if isinstance(value, str) else ""


def label(entity: Entity) -> str:
    """How a note names an element that got no id."""
    return f"{text(entity) or entity.is_a()} ({text(entity, 'GlobalId')})"
