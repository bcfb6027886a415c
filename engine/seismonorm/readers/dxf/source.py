"""Opens a DXF file, and says what is wrong with one that cannot be used."""

import codecs
import logging
from pathlib import Path

import ezdxf.recover
from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError

from seismonorm.errors import InputError, Place
from seismonorm.readers.plan.files import MEGABYTE, as_exported, head_and_tail
from seismonorm.readers.plan.notes import Notes

LARGEST = 200 * MEGABYTE
# ezdxf meets damage with whichever of these the broken value happens to raise.
DAMAGE = (DXFError, OSError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, StopIteration)

logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def open_drawing(path: Path, notes: Notes, place: Place | None = None) -> Drawing:
    """`place` names the file in errors, where `path` is only a conversion of it."""
    with as_exported(path, LARGEST) as plain:
        return _open(plain, notes, place or Place(str(path)))


def _open(path: Path, notes: Notes, place: Place) -> Drawing:
    head, tail = head_and_tail(path, LARGEST, place)
    if head.startswith(b"AC10"):
        raise InputError("this is a DWG file under another name; rename it to .dwg", place)
    if b"SECTION" not in head:
        raise InputError("not a DXF file: it has no SECTION", place)
    # The recovery reader would accept half a file, and half a plan must not be audited as a whole one.
    if b"EOF" not in tail[-4096:]:
        raise InputError("the file is cut short: its last line, EOF, is missing", place)
    try:
        return readfile(path, encoding="utf-8" if _is_utf8(path) else None)
    except DAMAGE:
        try:
            drawing, auditor = ezdxf.recover.readfile(path)
        except DAMAGE as error:
            raise InputError(f"the drawing cannot be parsed: {error}", place) from error
    # Recovery drops or guesses what it cannot parse.
    notes.add("damaged", count=max(1, len(auditor.errors) + len(auditor.fixes)))
    return drawing


def _is_utf8(path: Path) -> bool:
    """Whatever the header says: text in a one-byte code page is almost never valid UTF-8."""
    decoder, plain = codecs.getincrementaldecoder("utf-8")(), True
    with path.open("rb") as stream:
        while chunk := stream.read(MEGABYTE):
            plain &= chunk.isascii()
            try:
                decoder.decode(chunk)
            except UnicodeDecodeError:
                return False
    return not plain


def readable(name: str) -> str:
    """Decodes \\U+ escapes, and Cyrillic that a wrong header has turned into accented Latin."""
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    name = decode_dxf_unicode(name)
    if any("\udc80" <= letter <= "\udcff" for letter in name):  # Bytes that were not the UTF-8 that was promised.
        name = "".join(
            bytes([ord(c) - 0xDC00]).decode("cp1251", "replace") if "\udc80" <= c <= "\udcff" else c for c in name
        )
    if sum("À" <= letter <= "ÿ" for letter in name) >= max(3, 0.5 * sum(map(str.isalpha, name))):
        name = name.encode("cp1252", "replace").decode("cp1251", "replace")
    return name.encode(errors="replace").decode()
