"""Keeps users' text plain text in HTML, SVG and the XML inside office files."""

import html
from importlib.resources import files

from seismonorm.reports.wording.terminal import printable


def clean(text: str) -> str:
    """One line that XML can hold: control characters and non-characters are spelt out."""
    return text if text.isprintable() else printable(text).replace("\ufffe", r"\ufffe").replace("\uffff", r"\uffff")


def escape(text: str) -> str:
    return html.escape(clean(text))


def asset(name: str) -> str:
    """A file of reports/assets, such as style.css."""
    return (files("seismonorm.reports") / "assets" / name).read_text(encoding="utf-8")
