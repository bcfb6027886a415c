"""The HTML, DOCX, XLSX and BCF reports, read back with the libraries that others would use."""

import hashlib
import io
import shutil
from contextlib import ExitStack
from pathlib import Path

import openpyxl
import pytest

from seismonorm import InputError, check, render
from seismonorm.reports.docx import locations
from seismonorm.reports.xlsx import sheets
from tests.reports.reading import tables, text_of

DOCUMENTS = ["html", "docx", "xlsx", "bcf"]
ODD = "=1+1</script><b>&\"'\x01\x1b\u202e\ufffe"
SPELT = "=1+1</script><b>&\"'\\x01\\x1b\\u202e\\ufffe"


def workbook(audit):
    return openpyxl.load_workbook(io.BytesIO(render(audit, "xlsx")))


def rows(sheet):
    names, *values = sheet.values
    return [dict(zip(names, row, strict=True)) for row in values]


@pytest.fixture
def topics(tmp_path):
    """bcf-client reads a topic only when asked, so each archive stays open until the test ends."""
    from bcf.bcfxml import load

    def read(audit, **options):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.bcf"
        path.write_bytes(render(audit, "bcf", **options))
        return sorted(archives.enter_context(load(path)).topics.values(), key=lambda topic: topic.topic.title)

    with ExitStack() as archives:
        yield read


def selected(topic):
    viewpoint = topic.viewpoints["viewpoint.bcfv"]
    return {component.ifc_guid for component in viewpoint.visualization_info.components.selection.component}


@pytest.mark.parametrize("format", DOCUMENTS)
@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", ["FAILS", "120 cm", "Not checked", "reinforced — no", "seismicity — 9"]),
        ("ru", ["НЕ СООТВЕТСТВУЕТ", "120 см", "Не проверено", "Простенок: ширина меньше требуемого значения"]),
        ("uk", ["НЕ ВІДПОВІДАЄ", "120 см", "Не перевірено", "Не вказано, тому прийнято"]),
    ],
)
def test_every_document_records_what_it_rests_on(audit, tmp_path, format, lang, words):
    text = text_of(audit(settings={"site.seismicity": 9}), format, lang=lang)
    digest = hashlib.sha256((tmp_path / "house.json").read_bytes()).hexdigest()
    for expected in [*words, digest, "third printing", "Never in force."]:
        assert expected in text
    assert str(tmp_path) not in text


@pytest.mark.parametrize("format", DOCUMENTS)
def test_users_text_stays_text(audit, house, storeys, format):
    house["name"] = "name" + ODD
    storeys[0]["walls"][0]["piers"][0] |= {"id": ODD, "name": "\x00"}
    text = text_of(audit(), format)
    assert "name" + SPELT in text
    assert text.count(SPELT) > text.count("name" + SPELT)


@pytest.mark.parametrize("format", DOCUMENTS)
def test_decisions_show_and_lapse(audit, storeys, format):
    text = text_of(audit({"P1": "accepted", "B": "met"}, reason="<i>Seen</i>"), format)
    assert "Deviation accepted (Reviewer, 2024-05-01): <i>Seen</i>" in text
    assert "Found to be met (Reviewer" in text
    assert "FAILS" in text and "Lapsed" not in text
    storeys[0]["walls"][0]["piers"][0]["width"] = "0.9 m"
    assert "Lapsed decisions" in text_of(audit(), format)


def test_docx_numbers_the_remarks_and_leaves_room_to_reply(audit):
    violations, advisories, needs, questions = tables(audit())
    assert [row[0] for table in (violations, advisories, needs, questions) for row in table[1:]] == [
        "1", "2", "3", "4", "5",
    ]  # fmt: skip
    assert violations[1][1:] == [
        "Pier: width is below the required value (STRICT 1, clause 7). Increase it to at least 120 cm to meet the "
        "requirement “Wide piers”.\nPermitted if: it is reinforced.",
        "Storey S1\npier P1 on axis A between axes 1–2 — 100 cm < 120 cm\nStorey S2\npier P3, wall W2 — 50 cm < 120 cm",
        "",
    ]
    assert needs[1][1:3] == ["Wall: thickness.", "Storey S2\nwall W2"]
    assert questions[1][1] == "Is it well tied?"


def test_a_question_found_not_met_is_a_remark_and_an_accepted_violation_stays_one(audit, topics):
    decided = audit({"B": "not_met", "P3": "accepted"})
    piers, ties, _ = tables(decided)[0][1:]
    assert ties[1].startswith("The design does not ensure that ties")
    assert ties[2].startswith("Building as a whole\nFound not to be met")
    assert "wall W2 — 50 cm < 120 cm\nDeviation accepted" in piers[2]
    assert len(topics(decided)) == 3
    verdicts = {(row["Element"], row["Verdict"]) for row in rows(workbook(decided)["Findings"]) if row["Decision"]}
    assert verdicts == {("B", "violation"), ("P3", "violation")}


def test_docx_counts_what_it_cuts(audit, storeys, monkeypatch):
    monkeypatch.setattr(locations, "MOST_LINES", 3)
    storeys[0]["walls"][0]["piers"] = [{"id": f"N{n}", "width": f"{70 + n} cm"} for n in range(9)]
    assert "More elements: 7." in tables(audit())[0][1][2]
    assert tables(audit(), full=True)[0][1][2].count(" < 120 cm") == 10


def test_xlsx_has_every_finding_with_numbers_as_numbers(audit):
    sheet = workbook(audit())["Findings"]
    # Four piers under two norms, three openings, two walls and the building.
    assert len(rows(sheet)) == 14 and sheet.auto_filter.ref == "A1:U15"
    first = rows(sheet)[0]
    assert [first[key] for key in ("Element", "Storey", "Actual", "Limit", "Unit")] == ["P1", "S1", 100, 120, "cm"]
    assert [row["Missing"] for row in rows(sheet) if row["Verdict"] == "unknown"] == ["thickness"]


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "+A1", "@A1", "007"])
def test_xlsx_makes_no_formula_of_a_name(audit, house, storeys, text):
    house["name"] = storeys[1]["walls"][0]["id"] = text
    cells = [cell for sheet in workbook(audit()) for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert sum(cell.value == text for cell in cells) == 3


def test_xlsx_runs_on_to_another_sheet(audit, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 10)
    book = workbook(audit())
    assert [len(rows(book[name])) for name in ("Findings", "Findings 2")] == [10, 4]


def test_bcf_selects_the_walls_of_narrow_piers(audit, topics):
    strict, mild = topics(audit())
    assert strict.topic.title == "1. Pier: width is below the required value (STRICT 1, clause 7)"
    assert (selected(strict), selected(mild)) == ({"0" + "W" * 21, "0" + "X" * 21}, {"0" + "X" * 21})
    assert b"Never in force." in strict.document_references["../audit.txt"]
    again, _, advisory = topics(audit(), lang="ru", full=True)
    assert again.guid == strict.guid
    assert selected(advisory) == {"0" + "O" * 21, "0" + "W" * 21}


def test_bcf_without_violations_does_not_read_as_a_pass(audit, topics):
    (only,) = topics(audit(norms="strict", settings={"pier.width": "2 m"}))
    assert only.topic.title == "Result: INCOMPLETE"


def test_bcf_refuses_an_input_that_is_no_model(audit, storeys):
    lower, upper = (storey["walls"][0] for storey in storeys)
    del lower["global_id"], lower["openings"]
    upper["global_id"] = "2F"
    with pytest.raises(InputError, match="no IFC GlobalIds"):
        render(audit(), "bcf")


def test_bcf_of_a_real_model_names_its_objects(packs, topics):
    ifcopenshell = pytest.importorskip("ifcopenshell")
    path = Path(__file__).parents[2] / "examples" / "house.ifc"
    (topic,) = topics(check(path, rules=packs, norms="mild", settings={"pier.width": "0.5 m"}))
    model = ifcopenshell.open(path)
    assert selected(topic) and all(model.by_guid(guid).is_a("IfcWall") for guid in selected(topic))
    assert topic.header.file[0].filename == "house.ifc"


@pytest.mark.parametrize("format", ["html", "docx", "xlsx"])
def test_an_audit_of_nothing_says_so(packs, format):
    text = text_of(check({"norms": ["mild"]}, rules=packs), format)
    assert "INCOMPLETE" in text and "nothing was checked" in text


def test_a_ratio_names_the_sizes_it_comes_from(house, packs, tmp_path):
    pack = shutil.copytree(packs / "mild", tmp_path / "mild")
    rules = pack / "1.yaml"
    rules.write_text(rules.read_text().replace("width >= 0.6 m", "width / wall.thickness >= 3"))
    (violations, _) = tables(check(house | {"norms": ["mild"]}, rules=pack))
    assert violations[1][1].startswith(
        "Pier: width / thickness (wall) 2.5 is below the required value of 3 (width: 1 m, thickness: 400 mm)"
    )


def test_long_lines_of_the_summary_have_room(audit, house):
    house["name"] = "A long name " * 30
    summary = openpyxl.load_workbook(io.BytesIO(render(audit(), "xlsx"))).worksheets[0]
    assert summary.row_dimensions[1].height >= 3 * 15
