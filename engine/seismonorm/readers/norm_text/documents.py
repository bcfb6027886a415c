"""The plain text of a text file, a Word document or a PDF."""

import io
import logging
import zipfile
from collections.abc import Iterator
from pathlib import Path

from seismonorm.errors import InputError, Place
from seismonorm.limits import MAX_WORKBOOK_BYTES
from seismonorm.storage.files import read_bytes, read_text

SUFFIXES = (".txt", ".md", ".docx", ".pdf")
PAGE_BREAK = "\f"


def _docx(content: bytes) -> Iterator[str]:
    import docx
    from docx.table import Table

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise ValueError("it is too large once unpacked")
    for block in docx.Document(io.BytesIO(content)).iter_inner_content():
        if isinstance(block, Table):
            # The bar keeps a row's number from being taken for a clause's.
            yield from ("| " + " | ".join(" ".join(cell.text.split()) for cell in row.cells) for row in block.rows)
        else:
            yield block.text


def _pdf(content: bytes) -> Iterator[str]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    for page in PdfReader(io.BytesIO(content)).pages:
        yield from (page.extract_text(), PAGE_BREAK)


def text_of(file: Path) -> str:
    suffix, place = file.suffix.lower(), Place(str(file))
    if suffix not in SUFFIXES:
        raise InputError(f"a copy of a norm must be one of {', '.join(SUFFIXES)}", place)
    if suffix in (".txt", ".md"):
        return read_text(file)
    content = read_bytes(file)
    try:
        text = "\n".join(_pdf(content) if suffix == ".pdf" else _docx(content))
    except Exception as error:  # Both libraries raise errors of many classes on a damaged file.
        raise InputError(f"cannot read this as {suffix[1:].upper()}: {error}", place) from None
    if not text.strip():
        raise InputError("the file holds no text; if it is a scan, have its text recognised first", place)
    return text.encode(errors="replace").decode()
