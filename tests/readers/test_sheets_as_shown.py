"""A workbook is read as its author sees it, or the reader says where the two may differ."""

import re
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font

from seismonorm.errors import InputError
from seismonorm.readers.workbook import read_workbook, xlsx
from tests.readers.drawings.reading import every, notes


@pytest.fixture
def read(tmp_path, library):
    def run(content, edit=None):
        path, faults = tmp_path / ("piers.csv" if isinstance(content, str) else "book.xlsx"), []
        path.write_text(content, "utf-8") if isinstance(content, str) else content.parent.save(path)
        if edit:
            with zipfile.ZipFile(path) as archive:
                parts = {name: edit(archive.read(name)) for name in archive.namelist()}
            with zipfile.ZipFile(path, "w") as archive:
                for name, part in parts.items():
                    archive.writestr(name, part)
        document = read_workbook(path, library.vocabulary, faults)
        if faults:
            raise InputError(faults)
        return document

    return run


def sheet(*rows, title="piers"):
    made = openpyxl.Workbook().active
    made.title = title
    for row in rows or (["id", "width, m"], ["P1", 50], ["P2", 1.5]):
        made.append(row)
    return made


def column(document, name, kind="piers"):
    return [item.get(name) for item in every(document, kind)]


@pytest.mark.parametrize(
    ("number_format", "width"),
    [
        ('0" cm"', "50 cm"),
        (r"#,##0.0\ \с\м;[Red]\-0.0\ \с\м", "50 см"),
        ("0 [$mm-419]", "50 mm"),
        ('General" mm"_)', "50 mm"),
        ('0" штук"', "50 m"),
        ("0.00E+00", "50 m"),
        ("#,##0.00_);(#,##0.00)", "50 m"),
    ],
)
def test_a_unit_in_the_format_of_a_cell_wins_over_the_heading(read, number_format, width):
    made = sheet()
    made["B2"].number_format = number_format
    assert column(read(made), "width") == [width, "1.5 m"]


@pytest.mark.parametrize("number_format", ['0.00," m"', '[<10]0.0" m";0" mm"'])
def test_a_format_that_shows_another_number_is_refused(read, number_format):
    made = sheet()
    made["B2"].number_format = number_format
    with pytest.raises(InputError, match=r"B2.*format"):
        read(made)


def test_a_value_merged_across_elements_or_like_columns(read):
    made = sheet(["id", "P1", "P2", "P3"], ["width, m", 1, 2, 3], ["corner", "yes"])
    made.merge_cells("B3:C3")
    assert column(read(made), "corner") == ["yes", "yes", None]
    made = sheet(["Columns"], ["id", "width, mm", "depth, mm", "note"], ["K1", 400], title="columns")
    made.merge_cells("A1:D1")
    made.merge_cells("B3:D3")
    assert every(read(made), "columns") == [{"id": "K1", "width": "400 mm", "depth": "400 mm"}]


def test_strict_open_xml(read):
    def strict(part):
        usual = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
        return re.sub(usual, rb"http://purl.oclc.org/ooxml/\1/", part)

    assert column(read(sheet(), strict), "width") == ["50 m", "1.5 m"]


def test_a_formula_that_was_never_calculated_is_not_zero(read):
    with pytest.raises(InputError, match="no stored result"):
        read(sheet(["id", "width, m"], ["P1", "=1+1"]), lambda part: re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", part))


def test_hidden_and_struck_rows_and_remarks_are_pointed_out(read):
    made = sheet(["id", "width, m"], ["P1", 1], ["P2", 2], ["Sizes were taken on site"])
    made.row_dimensions[2].hidden = True
    made["A3"].font = Font(strike=True)
    said = notes(read(made))
    assert re.findall(r"^(\w+).*: (piers!A\d)$", said, re.MULTILINE) == [
        ("Hidden", "piers!A2"),
        ("Cells", "piers!A3"),
        ("These", "piers!A4"),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "```csv\nid,width\nP1,1 m\n```\n",
        "id,width\nP1,1 m\n```",
        "Here it is, as you asked:\n\n```\nid,width\nP1,1 m\n```\nTell me, if more is needed.\n",
        "| id | width |\n|---|:---:|\n| P1 | 1 m |\n",
        'id;width\n# measured in May\n="P1";1 m\n\x1a',
    ],
)
def test_what_comes_with_a_copied_table_is_no_element(read, text):
    document = read(text)
    assert every(document, "piers") == [{"id": "P1", "width": "1 m"}]
    assert ("closing Markdown fence" in notes(document)) == ("Tell me" in text)


def test_a_decimal_comma_that_split_a_number(read):
    assert "piers!B3" in notes(read('id,"width, m",note\nP1,2,\nP2,1,5,\n'))
    assert not notes(read('id,"width, m",note\nP1,2,\nP2,1,5\n'))


def test_too_many_rows_are_refused_before_any_is_parsed(read, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_ELEMENTS", 2000)
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    with pytest.raises(InputError, match="elements"):
        read(sheet(["id"], *([number] for number in range(2100))))
