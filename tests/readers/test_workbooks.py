"""Workbooks and CSV files as people save them."""

import datetime
import zipfile
from pathlib import Path

import openpyxl
import pytest

from seismonorm import InputError
from seismonorm.api import load_facts, read_source
from seismonorm.writers.workbook import write_workbook
from tests.support.packs import house

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))


@pytest.fixture
def load(library):
    return lambda path: load_facts(read_source(Path(path), library), library)[0]


def content(facts):
    kinds = facts.vocabulary.kinds
    elements = {
        e.id: (e.parent and e.parent.id, e.values, [k for k in e.kind.lists.values() if not facts.is_open(e, k)])
        for kind in kinds
        for e in facts.by_kind.get(kind, ())
    }
    return facts.name, facts.assumptions, facts.warnings, list(elements.items())


def save(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize(
    ("example", "lang"),
    [(path, ("en", "ru", "uk")[n % 3]) for n, path in enumerate(EXAMPLES)],
    ids=lambda v: getattr(v, "stem", v),
)
def test_to_a_workbook_and_back_loses_nothing(run, load, example, lang):
    assert run("import", example, "-o", "a.xlsx", "--lang", lang).exit_code == 0
    assert run("import", "a.xlsx", "-o", "b.yaml").exit_code == 0
    assert run("import", "b.yaml", "-o", "c.json").exit_code == 0
    assert content(load("a.xlsx")) == content(load("b.yaml")) == content(load("c.json")) == content(load(example))


def test_awkward_values_survive(tmp_path, library, load):
    record = {"id": "R", "accelerations": {"unit": "m/s2", "values": [f"{n}.125" for n in range(9000)]}}
    piers = [{"id": "=1+1", "beside": ["a, b"]}, {"id": "1.10", "beside": []}]
    document = house(
        compartment={"seismic_cases": [{"id": "X", "accelerograms": [record]}]},
        openings=[{"id": "a, b"}],
        piers=piers,
        belts=[],
    )
    (tmp_path / "a.xlsx").write_bytes(write_workbook(document, library.vocabulary, "en"))
    facts = load(tmp_path / "a.xlsx")
    assert facts.by_id["R"].values["accelerations"] == tuple(n + 0.125 for n in range(9000))
    assert [pier.values["beside"] for pier in facts.by_kind["pier"]] == [("a, b",), ()]
    assert not facts.is_open(facts.by_id["W"], "belt")
    assert openpyxl.load_workbook(tmp_path / "a.xlsx")["Pier"]["A2"].data_type == "s"


def test_a_template_has_what_the_structure_needs_and_can_be_filled_in(run, load):
    assert run("init", "t.xlsx", "--norm", "sp-31-114", "--structure", "masonry", "--lang", "ru").exit_code == 0
    book = openpyxl.load_workbook("t.xlsx")
    assert "Мост" not in book.sheetnames
    piers = book["Простенок"]
    assert [cell.value for cell in piers[1]][:3] == ["обозначение [id]", "стена [parent]", "ширина, м [width]"]
    assert piers.data_validations.count > 0
    piers.append(["P1", "W1", 1.2, "да"])
    book.save("t.xlsx")
    assert load("t.xlsx").by_id["P1"].values == {"width": 1.2, "corner": True}
    assert run("init", "f.xlsx", "--norm", "sp-31-114", "--structure", "steel_frame").exit_code == 0
    assert "Seismic belt" not in openpyxl.load_workbook("f.xlsx").sheetnames


def test_a_workbook_made_by_hand(tmp_path, load):
    piers = [
        ["Ведомость"],
        [],
        ["№", "Марка", "СТЕНА", "Ширина (мм)"],
        [1, "P1", "W1", 900],
        [],
        [2, "P2", None, "1,2 м"],
    ]
    book = save(
        tmp_path / "a.xlsx", Простенки=piers, Стіни=[["ID", "Товщина, см"], ["W1", 38], ["W2", 25]], Notes=[["hello"]]
    )
    book["Простенки"].merge_cells("C4:C6")
    book.save(tmp_path / "a.xlsx")
    facts = load(tmp_path / "a.xlsx")
    assert [(p.parent.id, p.values["width"]) for p in facts.by_kind["pier"]] == [("W1", 0.9), ("W1", 1.2)]
    assert facts.by_id["W1"].values == {"thickness": 0.38}
    assert str(facts.by_id["P2"].place("width")).endswith("a.xlsx:Простенки!D6")
    assert "Notes" in facts.warnings[0]["en"]


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("простенки.csv", "Школа;;\n;;\nid;стена;Ширина, м\nP1;W1;0,9\n", "cp1251"),
        ("piers.csv", 'id,wall,"width, m"\r\nP1,W1,"0,9"\r\n', "utf-8-sig"),
        ("a.csv", "kind\tid\tparent\twidth (cm)\nwall\tW1\t\t\npier\tP1\tW1\t90\n", "utf-16"),
        ("a.csv", "sep=;\nwalls\nid;length\nW1;5 m\n\npiers\nid;wall;width\nP1;W1;900 mm\n", "utf-8"),
    ],
)
def test_csv(tmp_path, load, name, text, encoding):
    (tmp_path / name).write_bytes(text.encode(encoding))
    pier = load(tmp_path / name).by_id["P1"]
    assert (pier.kind.name, pier.parent.id, pier.values) == ("pier", "W1", {"width": 0.9})


def test_errors_name_sheet_and_cell(tmp_path, load):
    rows = [
        ["id", "wall", "width", "widht, m"],
        ["P1", "W1", 12],
        ["P2", "W9", "1 m", 1],
        ["P3", "W1", "=A1"],
        ["P4", "W1", datetime.date(2020, 2, 1)],
        ["P5", "W1", None, None, 3],
    ]
    save(tmp_path / "a.xlsx", piers=rows, walls=[["id"], ["W1"]])
    with pytest.raises(InputError) as caught:
        load(tmp_path / "a.xlsx")
    found = {fault.place.at: fault.message for fault in caught.value.faults}
    causes = {
        "C2": "no unit",
        "D1": "did you mean 'width'",
        "B3": "no wall has the id",
        "C4": "formula",
        "C5": "date",
        "E6": "no heading",
    }
    assert {cell: cause in found[f"piers!{cell}"] for cell, cause in causes.items()} == dict.fromkeys(causes, True)


def test_a_damaged_empty_or_inflated_workbook(tmp_path, load, monkeypatch):
    path = tmp_path / "a.xlsx"
    save(path, Sheet=[["nothing here"]])
    whole = path.read_bytes()
    for data, cause in ((whole, "no elements"), (whole[:500], "damaged"), (b"", "empty")):
        path.write_bytes(data)
        with pytest.raises(InputError, match=cause):
            load(path)
    monkeypatch.setattr("seismonorm.readers.workbook.xlsx.MAX_WORKBOOK_BYTES", 2**20)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("big", bytes(2**21))
    with pytest.raises(InputError, match="unpacks to more"):
        load(path)
