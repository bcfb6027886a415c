"""The list of settlements of sp-14-2024, and the seismicity that each building takes from it."""

import csv
import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from seismonorm import InputError, render
from seismonorm.api import Source, audit_source
from seismonorm.cli import cli
from seismonorm.knowledge.registers import Register

NORM = "sp-14-2024"
LIST = Path(__file__).parents[2] / "rules" / NORM / "settlements.csv"
ROWS = [row for row in csv.DictReader(LIST.read_text(encoding="utf-8").splitlines()) if row["name"]]


@pytest.fixture(scope="module")
def register(library):
    return library.program(NORM).norm.tables["settlement_seismicity"].register


@pytest.fixture
def audit(library):
    def run(norms=(NORM,), engine="native", **site):
        brick = {"structure": "masonry", "masonry_unit": "solid_brick", "existing": True, "assessment_seismicity": 1}
        buildings = [{"id": "house", "use": "residential", **brick}, {"id": "school", "use": "school", **brick}]
        source = Source({"norms": list(norms), "site": {"soil_category": "II", **site}, "buildings": buildings})
        return json.loads(render(audit_source(source, library, engine=engine), "json"))

    return run


def found(report, rule, key="verdict"):
    return {f["element"]: f[key] for f in report["findings"] if f["rule"] == rule and f["norm"] == NORM}


def figures(report):
    """Each building's seismicity, read from a check that has it for its limit."""
    return {name: limit and limit["value"] for name, limit in found(report, "assessment-seismicity", "limit").items()}


def asked(report):
    return {question["attribute"] for question in report["questions"]}


def test_list_is_whole_and_its_maps_rise():
    assert (len(ROWS), len({row["region"] for row in ROWS})) == (3370, 74)
    rows = [[int(row[name].replace("-", "5")) for name in "ABC" if row[name]] for row in ROWS]
    assert [row for row in rows if row != sorted(row) or not 5 <= row[0] <= row[-1] <= 10] == []


def test_every_row_is_found_by_its_name_and_region(register):
    lost = [
        row["name"]
        for row in ROWS
        if [e.cells for e in register.search(row["name"], row["region"])] != [(row["A"], row["B"], row["C"])]
    ]
    assert lost == []


@pytest.mark.parametrize(
    ("name", "region", "expected"),
    [
        *((name, None, "8 9 9") for name in ("г. Иркутск", "г Иркутск", "Иркутск г.", "город ИРКУТСК")),
        ("Киселёвск", None, "7 7 8"),
        ("улан удэ", "Бурятия", "8 8 9"),
        *((name, None, "6 6 7") for name in ("Большой Камень", "Бол.Камень", "Б. Камень", "Нижний Тагил")),
        ("Ниж. Новгород", None, "- - 6"),
        ("П.-Камчатский", None, "9 10 10"),
        ("ст-ца Динская", "Краснодарский кр.", "7 7 8"),
        ("Станица Луганская", None, "- - 6"),
        ("пос. им. Тельмана", "ЕАО", "6 6 7"),
        ("Большой Луг", "Иркутская обл.", "8 9 10"),
        ("Большой Луг", "Респ. Бурятия", "7 8 9"),
        ("Майский (КБР)", None, "8 8 9"),
        ("Майский", "Кабардино-Балкария", "8 8 9"),
        ("Амурская обл., г. Белогорск", None, "6 6 7"),
        ("Белогорск", "Кузбасс", "6 6 8"),
        ("Нелькан", "Якутия", "8 9 9"),
        ("Восток", "Сахалин", "8 9 9"),
        ("Кизляр", "Северная Осетия", "8 8 9"),
        ("Ленск", None, "- 6 7"),
    ],
)
def test_names_match_as_people_type_them(register, name, region, expected):
    assert [" ".join(entry.cells) for entry in register.search(name, region)] == [expected]


@pytest.mark.parametrize(
    ("name", "region"),
    [
        ("с. Муя", None),  # not Сред. Муя
        ("Восток", "Саха"),  # not Сахалин
        ("Дмитриевка", "Алтайский край"),  # not the republic
        ("Канск", "Краснодарский край"),
        ("Тара", "Томская область"),
        ("Троицк, Москва", None),
        ("Бийск", "область"),
        ("г.", None),
    ],
)
def test_a_near_miss_is_no_match(register, name, region):
    assert register.search(name, region) == []


def test_house_and_school_differ_on_both_engines(audit, durable):
    for engine in ("native", durable):
        assert figures(audit(engine=engine, locality="Бийск")) == {"house": 7, "school": 8}


def test_soil_and_a_stated_map_change_the_figures(audit):
    assert figures(audit(locality="Бийск", soil_category="III")) == {"house": 8, "school": 9}
    report = audit(locality="Бийск", zoning_map="A")
    assert figures(report) == {"house": 7, "school": 7}
    assert found(report, "zoning-map-for-purpose") == {"house": "pass", "school": "violation"}


def test_low_stated_figure_needs_microzoning(audit):
    rule, site = "stated-seismicity-fits-list", {"locality": "Бийск", "seismicity": 7}
    assert found(audit(**site), rule) == {"house": "pass", "school": "violation"}
    assert found(audit(**site, seismicity_source="microzoning"), rule) == {"house": "pass", "school": "pass"}


@pytest.mark.parametrize(
    ("site", "fact"),
    [
        ({"locality": "Иркуцк"}, "district_seismicity"),
        ({"locality": "Сочи", "region": "Иркутская область"}, "district_seismicity"),
        ({"locality": "Большой Луг"}, "region"),
    ],
)
def test_doubtful_place_is_asked_about(audit, site, fact):
    report = audit(**site)
    assert fact in asked(report)
    assert set(found(report, "assessment-seismicity").values()) == {"unknown"}


def test_each_building_may_be_outside_the_range(audit):
    assert found(audit(locality="Барнаул"), "building-below-range") == {"house": "review"}
    assert found(audit(locality="Елизово"), "building-above-range") == {"school": "review"}
    assert found(audit(locality="Томск"), "below-range") == {"site": "review"}


def test_place_that_the_older_list_lacks_is_audited_under_both(audit):
    with pytest.raises(InputError, match="Нерюнгри"):
        audit(norms=["sn-8-57"], locality="Нерюнгри")
    report = audit(norms=["sn-8-57", NORM], locality="Нерюнгри")
    assert figures(report) == {"house": 8, "school": 8}
    assert any("site.seismicity" in f["missing"] for f in report["findings"] if f["norm"] == "sn-8-57")
    assert any("Нерюнгри" in str(warning) for warning in report["warnings"])


def test_site_command_shows_each_list():
    result = CliRunner().invoke(cli, ["site", "г.", "Сочи", "--format", "json"])
    assert {place["norm"]: place["figures"] for place in json.loads(result.stdout)["places"]} == {
        "sn-8-57": {"seismicity": 7},
        NORM: {"A": 8, "B": 9, "C": 9},
    }
    assert "A -   B 6   C 8" in CliRunner().invoke(cli, ["site", "Екатеринбург"]).stdout
    missed = CliRunner().invoke(cli, ["site", "Иркуцк"])
    assert (missed.exit_code, "Иркутск" in missed.stderr) == (2, True)


@pytest.mark.parametrize("text", ["n,r,A,C\nx,y,1,2", "n,r,A,B\nx,y,1", "n,r,A,B\nx,y,1,-", "n,r,A,B\nx,y,1,"])
def test_faulty_list_is_refused(tmp_path, text):
    (path := tmp_path / "list.csv").write_text(text)
    with pytest.raises(ValueError, match=r"list\.csv.*A, B"):
        Register.read(path, ["A", "B"])
