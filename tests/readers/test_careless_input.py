"""Files that could be misread in silence, and files past a limit."""

import pytest

from seismonorm.api import load_facts, read_source
from seismonorm.errors import InputError, RuleError
from seismonorm.readers.workbook.headings import heading_text
from tests.support.packs import audit_with, house, write_pack


@pytest.fixture
def load(tmp_path, library):
    def facts(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load_facts(read_source(tmp_path / name, library), library)[0].by_id

    return facts


@pytest.fixture
def series(tmp_path, load):
    def values(text, column=", column: 2"):
        (tmp_path / "r.csv").write_bytes(text.encode())
        record = f"{{id: R, accelerations: {{file: r.csv, unit: m/s2{column}}}}}"
        case = f"{{id: C, seismic_cases: [{{id: X, accelerograms: [{record}]}}]}}"
        return load("b.yaml", f"buildings: [{{id: B, compartments: [{case}]}}]")["R"].values["accelerations"]

    return values


@pytest.mark.parametrize(
    "text",
    [
        '"t","a"\n"0,00","0,5"\n"0,02","-1,25"\n',
        "t\ta\tb\n0,00\t0,5\t\n0,02\t-1,25\t\n",
        "Record of 1988\n# 2 columns\n0;0,5\r\n\r\n1;-1,25\r\n;\r\n",
        "  0.00   .5E+00\r  0.02  -.125E+01\r",
    ],
)
def test_a_list_in_a_file(series, text):
    assert series(text) == (0.5, -1.25)


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("0,00,0,5\n0,02,1,25\n", ", column: 2", "decimal signs"),
        ("0,5\n1,25\n\n", "", "decimal signs"),
        ("1 200\n1 300\n", ", column: 1", "group digits"),
        ("0.00,0.5\n0.02,1.25\n", "", "say which"),
        ("t,a\n0.00,O.5\n0.02,1.25\n", ", column: 2", "r.csv:2: expected a number"),
        ("1.5\n#DIV/0!\n2.5\n", "", "r.csv:2: expected"),
    ],
)
def test_a_doubtful_list_is_refused(series, text, column, cause):
    with pytest.raises(InputError, match=cause):
        series(text, column)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("piers.csv", "id;width, m\nP1;1\nP2;2\nИтого;3\n", "A4: a row of totals"),
        ("piers.csv", "id;name\nP1;a\nwalls;list\nid;note\nW1;b\n", "A4: these are new headings"),
        ("all.csv", "kind;id;width, m\npile;P1;1\n", "'pile' is no kind"),
        ("b.yaml", "name: Сельская школа\nsite: {}\n#".encode() + b"\xeb", "b.yaml:3: the file is in UTF-8 but"),
        ("b.yaml", "format:\xa01\nname: x\n", "no-break space"),
        ("piers.csv", "id;wall\n" + "P;W\n" * 300 + "walls\nid\nV\n", "stopped after 200"),
        ("b.yaml", "name: x\n" * 300, "stopped after 200"),
    ],
)
def test_the_cause_is_named(load, name, content, cause):
    with pytest.raises(InputError, match=cause):
        load(name, content)


def test_a_plural_of_half_a_label_names_the_kind(load):
    assert load("Колонны.csv", "id;Remarks\nK1;x\n")["K1"].kind.name == "column"


def test_ukrainian_cp1251_is_not_taken_for_damaged_utf8(load):
    text = "id;name;corner\nP0;я;Ні\n" + "".join(f"P{n};;Ні\n" for n in range(1, 20))
    assert load("piers.csv", text.encode("cp1251"))["P0"].values == {"name": "я", "corner": False}


@pytest.mark.parametrize(
    ("limit", "name", "content"),
    [
        ("readers.text.MAX_ELEMENTS", "b.yaml", "buildings:\n" + "- id: x\n" * 4 + "]"),
        ("readers.text.MAX_ELEMENTS", "b.json", '{"buildings": [' + '{"id": 1},' * 4),
        ("readers.workbook.csv_file.MAX_WORKBOOK_ROWS", "piers.csv", "id\nP\n\n\n"),
        ("knowledge.typed_text.MAX_LIST_ITEMS", "piers.csv", "id;beside\nP;a,b,c,d\n"),
        (
            "facts.overrides.MAX_VALUES",
            "b.yaml",
            "buildings: [{id: A}, {id: B}]\nelements: {building: {name: a, note: b}}",
        ),
    ],
)
def test_a_file_past_a_limit_is_refused(load, monkeypatch, limit, name, content):
    monkeypatch.setattr(f"seismonorm.{limit}", 3)
    with pytest.raises(InputError, match="the limit of"):
        load(name, content)


def test_aliases_cannot_blow_up_a_rule_file(tmp_path):
    rules = f"- &r {{id: r, for: wall, require: 'true', examples: [{'{expect: pass}, ' * 200}]}}\n" + "- *r\n" * 200
    with pytest.raises(RuleError, match="the limit of 50,000"):
        audit_with(write_pack(tmp_path, rules), house())


@pytest.mark.parametrize(
    ("name", "kind"), [("школа-Антисейсмический пояс.csv", "belt"), ("a - Шаг поперечных стен.csv", "bay")]
)
def test_one_sheet_saved_as_csv_keeps_its_kind(load, name, kind):
    assert load(name, "id\nX\n")["X"].kind.name == kind


def test_a_heading_survives_cp1251(load, library):
    heading = heading_text(library.vocabulary, library.vocabulary.kinds["building"], "junction_tie_area", "ru")
    text = f"обозначение [id];B\n{heading};1,5\n".encode("cp1251", "replace")
    assert load("school-Здание.csv", text)["B"].values == {"junction_tie_area": 1.5e-4}
