"""The report formats, each loaded only when it is asked for."""

import importlib
from typing import NamedTuple

from seismonorm.errors import InputError, suggest
from seismonorm.inference.audit import Audit
from seismonorm.knowledge.types import LANGUAGES
from seismonorm.storage.cache import paused_collector


class Format(NamedTuple):
    # The module with `write(audit, lang, full)`, which returns text or bytes.
    module: str
    suffix: str
    is_text: bool = True


FORMATS = {
    "text": Format("seismonorm.reports.text", ".txt"),
    "json": Format("seismonorm.reports.json_report", ".json"),
    "html": Format("seismonorm.reports.html.report", ".html"),
    "docx": Format("seismonorm.reports.docx.report", ".docx", is_text=False),
    "xlsx": Format("seismonorm.reports.xlsx.report", ".xlsx", is_text=False),
    "bcf": Format("seismonorm.reports.bcf.report", ".bcf", is_text=False),
}


def render(audit: Audit, format: str = "text", *, lang: str = "en", full: bool = False, quote: bool = False) -> bytes:
    """The report as the bytes of a file; text is in UTF-8. `full` adds what a report leaves out by default.

    `quote` adds to a DOCX the clauses that it cites, from the user's own copy of the norm.
    """
    if format not in FORMATS:
        raise InputError(f"unknown format {format!r}{suggest(format, FORMATS)}")
    if lang not in LANGUAGES:
        raise InputError(f"unknown language {lang!r}; use {', '.join(LANGUAGES)}")
    if quote and format != "docx":
        raise InputError("only a docx report quotes the clauses on request")
    if quote and not any(
        audit.norm_texts.clauses(name) for norm in audit.norms for name in (norm.id, norm.amends) if name
    ):
        raise InputError(f"no copy of the norm is attached; run `seismonorm attach COPY --norm {audit.norms[0].id}`")
    options = {"quote": True} if quote else {}
    with paused_collector():
        content: str | bytes = importlib.import_module(FORMATS[format].module).write(audit, lang, full, **options)
    return content.encode(errors="backslashreplace") if isinstance(content, str) else content
