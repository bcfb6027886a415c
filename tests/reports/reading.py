"""Reads reports back as text."""

import html
import io
import re
import zipfile
from xml.etree import ElementTree

import docx

from seismonorm import render


def text_of(audit, format, **options):
    """All the text of a report. Every XML part must parse."""
    content = render(audit, format, **options)
    if format in ("text", "json"):
        return " ".join(content.decode().split())
    if format == "html":
        return html.unescape(re.sub(r"<(script|style).*?</\1>|<[^>]*>", " ", content.decode(), flags=re.S))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = [name for name in archive.namelist() if name.endswith((".xml", ".bcf", ".bcfv"))]
        texts = [text for name in parts for text in ElementTree.fromstring(archive.read(name)).itertext()]
        return " ".join(texts + ([archive.read("audit.txt").decode()] if format == "bcf" else []))


def tables(audit, **options):
    """All but the title block."""
    document = docx.Document(io.BytesIO(render(audit, "docx", **options)))
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in document.tables[1:]]
