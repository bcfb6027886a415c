"""The 1957 list of settlements, and sites at the edges of each norm's range."""

import csv
import json
import re
from collections import Counter
from pathlib import Path

import pytest

from seismonorm import Audit, InputError, render
from seismonorm.api import Source, audit_source
from seismonorm.knowledge.library import Library

LIST = Path(__file__).parents[2] / "rules" / "sn-8-57" / "settlements.csv"
ROWS = list(csv.DictReader(LIST.read_text(encoding="utf-8").splitlines()))
LIBRARY = Library([])


def audit(norm: str, **site: object) -> Audit:
    building = {"id": "house", "importance_category": "II"}
    return audit_source(Source({"format": 1, "norms": [norm], "site": site, "buildings": [building]}), LIBRARY)


def findings(result: Audit) -> dict[str, dict]:
    return {finding["rule"]: finding for finding in json.loads(render(result, "json"))["findings"]}


def seismicity(**site: object) -> float:
    """The site's figure, read from a check that reports it: its distance from a district of 12."""
    result = audit("sn-8-57", district_seismicity=12, seismicity_source="soil_survey", **site)
    return 12 - findings(result)["adjustment-one-point"]["actual"]["value"]


def test_list_has_every_printed_entry():
    assert Counter(row["seismicity"] for row in ROWS) == {"5": 1, "6": 825, "7": 490, "8": 188, "9": 130}
    assert len({row["region"].split(",")[0] for row in ROWS}) == 42


def test_name_and_region_identify_an_entry():
    assert len({(row["name"], row["region"]) for row in ROWS}) == len(ROWS)


def test_names_have_only_russian_letters():
    assert [row["name"] for row in ROWS if not re.fullmatch(r"[А-яЁё0-9 .()№-]+", row["name"])] == []


@pytest.mark.parametrize(
    ("locality", "expected"),
    [
        ("Адлер", 7),  # the first entry
        ("Яны-Курган", 6),  # the last
        ("Фирюза", 9),  # printed beside a name that takes two lines
        ("Сартас", 6),  # that name
        ("ТАШКЕНТ", 8),
        ("Кишинёв", 7),
        ("Coчи", 7),  # Latin C and o
        ("алма ата", 9),
        ("г. Ташкент", 8),
        ("м.Чернівці", 7),
        ("Оха", 6),  # scanned with a Latin O
        ("Сталинабад", 9),
        ("Чернівці", 7),
    ],
)
def test_locality_gives_seismicity(locality, expected):
    assert seismicity(locality=locality) == expected


@pytest.mark.parametrize(
    ("locality", "region", "expected"),
    [
        ("Аршан", "Иркутская область", 6),
        ("Аршан", "бурят", 8),
        ("Фрунзе", "Киргизская ССР", 9),
        ("Фрунзе", "Ошская", 8),
        ("Восточный", "станция", 7),
    ],
)
def test_region_settles_a_repeated_name(locality, region, expected):
    assert seismicity(locality=locality, region=region) == expected


@pytest.mark.parametrize(
    ("site", "words"),
    [
        ({"locality": "Аршан"}, ["Иркутская область", "Бурят-Монгольская АССР"]),
        ({"locality": "Сочи", "region": "Иркутская область"}, ["Краснодарский край"]),
        ({"locality": "Ташкнет"}, ["Ташкент"]),
        ({"locality": "Душанбе"}, ["Душанбе"]),  # a later name is not in the source
    ],
)
def test_doubtful_name_is_refused_with_candidates(site, words):
    with pytest.raises(InputError) as refusal:
        audit("sn-8-57", **site)
    assert all(word in str(refusal.value) for word in words)


def test_stated_seismicity_serves_a_place_off_the_list():
    assert seismicity(locality="Нигде", seismicity=8) == 8


def test_list_serves_only_its_own_norm():
    scope = findings(audit("sp-14", locality="Ташкент"))["above-range"]
    assert (scope["verdict"], scope["missing"]) == ("unknown", ["site.seismicity"])


@pytest.mark.parametrize("norm", ["sn-8-57", "sp-31-114", "sp-14", "ua-seismic"])
@pytest.mark.parametrize("figure", [5, 6, 10])
def test_site_outside_the_range_is_never_a_clean_audit(norm, figure):
    found = findings(audit(norm, seismicity=figure))
    scope = {"site-within-scope", "above-range", "above-nine-justified"} if figure == 10 else {"below-range"}
    assert {found[rule]["verdict"] for rule in scope & found.keys()} in ({"violation"}, {"review"})


@pytest.mark.parametrize("figure", [6, 8])
def test_site_with_nothing_on_it_does_not_comply(figure):
    source = Source({"format": 1, "norms": ["sn-8-57"], "site": {"seismicity": figure}})
    assert audit_source(source, LIBRARY).status == "incomplete"
