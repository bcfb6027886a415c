"""The page, styles and tables of a Word document. All text enters as plain runs."""

import io
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from seismonorm.reports.wording.markup import clean

_LOCALES = {"en": "en-GB", "ru": "ru-RU", "uk": "uk-UA"}
_PAGE, _MARGIN = (297, 210), 15
# Size, bold, and the space before and after, in points.
_STYLES = {
    "Normal": (10.5, False, 0, 4),
    "Title": (16, True, 0, 6),
    "Heading 1": (12.5, True, 14, 5),
    "Heading 2": (10.5, True, 8, 3),
    "Footer": (8.5, False, 0, 0),
    "Cell": (10, False, 1.5, 1.5),
    "Cell strong": (10, True, 1.5, 1.5),
    "Cell list": (10, False, 0, 1),
    "Cell aside": (9, False, 1.5, 4),
    "Small": (9, False, 1.5, 2.5),
    "Fine": (8, False, 0, 1.5),
    "Note": (9.5, False, 6, 0),
    "Signature": (10.5, False, 22, 0),
}
# A longer row may run on to the next page. Kept whole, it would leave most of a page empty.
_MOST_UNBROKEN = 16


class Line(NamedTuple):
    text: str
    style: str = "Cell"


def strong(text: str) -> Line:
    return Line(text, "Cell strong")


def listed(text: str) -> Line:
    return Line(text, "Cell list")


def small(text: str) -> Line:
    return Line(text, "Small")


Cell = str | Sequence[str | Line]


def _node(tag: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})


class Paper:
    """A4, landscape, with a footer that numbers the pages."""

    def __init__(self, title: str, footer: str, lang: str) -> None:
        self.document = document = docx.Document()
        section = document.sections[0]
        section.orientation = WD_ORIENT.LANDSCAPE
        section.page_width, section.page_height = (Mm(side) for side in _PAGE)
        section.left_margin = section.right_margin = Mm(_MARGIN)
        section.top_margin = section.bottom_margin = Mm(18)
        section.footer_distance = Mm(9)
        self._styles = {name: self._style(name, *look) for name, look in _STYLES.items()}
        for node in document.styles.element.iter(qn("w:lang")):
            node.set(qn("w:val"), _LOCALES[lang])
        properties = document.core_properties
        # A core property holds at most 255 characters.
        properties.title, properties.language = clean(title)[:255], _LOCALES[lang]
        properties.author = properties.last_modified_by = "seismonorm"
        properties.comments = ""
        properties.created = properties.modified = datetime.now(UTC)
        self._footer(section.footer.paragraphs[0], footer)

    def _style(self, name: str, size: float, bold: bool, before: float, after: float) -> str:
        styles = self.document.styles
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The template's theme fonts, rules and tab stops would win over what is set here.
        for node in style.element.xpath(".//w:rFonts | .//w:pBdr | .//w:tabs | w:rPr/w:spacing"):
            node.getparent().remove(node)
        font, spacing = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.color.rgb = "Times New Roman", Pt(size), bold, RGBColor(0, 0, 0)
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
        if name == "Cell list":
            spacing.left_indent, spacing.first_line_indent = Mm(6), Mm(-3)
        font.italic = name == "Cell aside"
        return str(style.style_id)

    def _footer(self, paragraph: Paragraph, text: str) -> None:
        paragraph.add_run(f"{clean(text)} · ")
        for before, field in (("", "PAGE"), (" / ", "NUMPAGES")):
            paragraph.add_run(before)
            paragraph._p.append(node := _node("fldSimple", instr=field))
            node.append(paragraph.add_run("1")._r)

    def _fill(self, paragraph: Paragraph, text: str, style: str) -> None:
        # By id: looking a style up by name for every cell takes most of the time in a long table.
        paragraph._p.style = self._styles[style]
        paragraph.add_run(clean(text))

    def text(self, text: str, style: str = "Normal", lead: str = "") -> Paragraph:
        """`lead` opens the paragraph in bold."""
        paragraph = self.document.add_paragraph()
        if lead:
            paragraph.add_run(f"{clean(lead)} ").bold = True
        self._fill(paragraph, text, style)
        return paragraph

    def new_page(self, heading: str, *, upright: bool = False) -> None:
        section = self.document.sections[-1]
        is_turned = upright != (section.orientation == WD_ORIENT.PORTRAIT)
        if is_turned:
            section = self.document.add_section()
            section.orientation = WD_ORIENT.PORTRAIT if upright else WD_ORIENT.LANDSCAPE
            section.page_width, section.page_height = section.page_height, section.page_width
            # The paragraph that ends a section could spill onto a page of its own, so the one above takes its place.
            *_, above, last = (paragraph._p for paragraph in self.document.paragraphs)
            above.get_or_add_pPr().append(last.xpath("w:pPr/w:sectPr")[0])
            last.getparent().remove(last)
        self.text(heading, "Heading 1").paragraph_format.page_break_before = not is_turned

    def picture(self, png: bytes, description: str) -> None:
        paragraph = self.text("", "Fine")
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        paragraph.add_run().add_picture(io.BytesIO(png))._inline.docPr.set("descr", clean(description))

    def _cell(self, cell: _Cell, content: Cell) -> None:
        lines = [
            Line(line) if isinstance(line, str) else line
            for line in ([content] if isinstance(content, str) else content)
        ]
        for position, line in enumerate([line for line in lines if line.text] or [Line("")]):
            self._fill(cell.add_paragraph() if position else cell.paragraphs[0], *line)

    def _grid(self, shares: Sequence[float]) -> Any:
        table = self.document.add_table(0, len(shares), "Table Grid")
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Mm((_PAGE[0] - 2 * _MARGIN) * share / sum(shares))
        return table

    def block(self, rows: Sequence[tuple[str, Cell]]) -> None:
        """A title block: a heading and a value in each row."""
        table = self._grid((14, 86))
        for name, content in rows:
            head, body = table.add_row().cells
            self._cell(head, [strong(name)])
            self._cell(body, content)

    def table(self, columns: Sequence[tuple[str, float]], rows: Sequence[Sequence[Cell]]) -> None:
        """Each column is a heading and a share of the page's width. The headings repeat on every page."""
        table = self._grid([share for _, share in columns])
        for position, contents in enumerate([[[strong(name)] for name, _ in columns], *rows]):
            row = table.add_row()
            properties = row._tr.get_or_add_trPr()
            if all(isinstance(content, str) or len(content) <= _MOST_UNBROKEN for content in contents):
                properties.append(_node("cantSplit"))
            if not position:
                properties.append(_node("tblHeader"))
            for cell, content in zip(row.cells, contents, strict=True):
                self._cell(cell, content)
                if not position:
                    cell._tc.get_or_add_tcPr().append(_node("shd", val="clear", color="auto", fill="E8EAED"))
                    cell.paragraphs[0].paragraph_format.keep_with_next = True

    def save(self) -> bytes:
        stream = io.BytesIO()
        self.document.save(stream)
        return stream.getvalue()
