"""YAML and JSON building files: spellings, encodings, faults and limits."""

import json

import pytest

from seismonorm import InputError
from seismonorm.api import load_facts, read_source

HEAD = """\
site: {seismicity: 8}
buildings:
  - id: Дом
    compartments:
"""


@pytest.fixture
def load(tmp_path, library):
    def load(content, name="house.yaml", **settings):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load_facts(read_source(path, library), library, settings=settings)[0].by_id

    return load


def faults(load, content, name="house.yaml", **settings):
    with pytest.raises(InputError) as caught:
        load(content, name, **settings)
    return [(fault.place.at, fault.message) for fault in caught.value.faults]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings(load, encoding):
    text = HEAD + "      - {id: Отсек, length: 12 м}\n"
    assert load(text.replace("\n", "\r\n").encode(encoding))["Отсек"].values == {"length": 12}


def test_scalars_keep_the_text_that_was_typed(load):
    elements = load(HEAD + "      - {id: 7.10, length: 0,9 m, width: , name: no}\n      - {id: 7.1, name: 1:2}\n")
    assert elements["7.10"].values == {"length": 0.9, "name": "no"}
    assert elements["7.1"].values == {"name": "1:2"}


def test_a_merged_value_keeps_its_own_line(load):
    elements = load(HEAD + "      - &a\n        id: A\n        length: 5 m\n      - <<: *a\n        id: B\n")
    assert (elements["B"].values, elements["B"].place("length").at) == ({"length": 5}, 7)


def test_all_faults_are_reported_at_once_in_order(load):
    body = """\
      - id: A
        hieght: 3 m
        length: 12
        width: 1 m
        width: 2 m
      - id: A
      - length: 3 m
    seams:
      - {id: S, between: [A, Z]}
    complete: [wals]
"""
    found = faults(load, HEAD + body)
    causes = [
        "did you mean 'height'",
        "no unit",
        "repeated",
        "already used",
        "needs an `id`",
        "'Z' is not the id",
        "'walls'",
    ]
    assert [line for line, _ in found] == [6, 7, 9, 10, 11, 13, 14]
    assert [cause in message for cause, (_, message) in zip(causes, found, strict=True)] == [True] * 7


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.yaml", "", "empty"),
        ("a.yaml", "- 1", "is a mapping"),
        ("a.yaml", "site:\n\tseismicity: 8", "not tabs"),
        ("a.yaml", "site: {}\n---\nsite: {}", "second YAML document"),
        ("a.yaml", "format: 2", "format 2 is not known"),
        ("a.yaml", "seismicity: 8", "belongs under `site`"),
        ("a.yaml", "buildings: {id: a}", "must be a list"),
        ("a.yaml", "site: &a {x: *a}", "no finished anchor"),
        ("a.yaml", "a: " + "[" * 5000, "nesting"),
        ("a.yaml", "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "aliases"),
        ("a.yaml", b"\x89PNG\0\0\x98", "not text"),
        ("a.json", '{"site": {"seismicity": 8,}}', "not valid JSON"),
        ("a.json", '{"name": "a", "name": "b"}', "repeated"),
        ("a.json", "[" * 100_000, "nesting"),
        ("a.dwg", "AC1032", "DXF"),
        ("a.pdf", "%PDF", "export"),
        ("a.doc", "x", "no supported type"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_that_cannot_be_used(load, name, content, cause):
    assert cause in faults(load, content, name)[0][1]


def test_json_keeps_lines_and_any_character(load):
    document = {"buildings": [{"id": "B", "name": "a/b 😀 \x85", "compartments": [{"id": 1.5, "length": "2 m"}]}]}
    elements = load(json.dumps(document, indent="\t").replace("/", "\\/"), "house.json")
    assert elements["B"].values["name"] == "a/b 😀"
    assert elements["1.5"].place("length").at == 9


def test_elements_and_settings_override_by_kind_and_by_id(load):
    text = HEAD + "      - {id: '1.1', length: 1 m}\n      - {id: B}\n      - {id: C}\n"
    text += "elements:\n  B: {length: 3 m}\n  compartment: {length: 2 m}\n"
    elements = load(text, **{"1.1.length": "4 m", "seismicity": "9"})
    assert [elements[name].values["length"] for name in ("1.1", "B", "C")] == [4, 3, 2]
    assert (elements["B"].place("length").at, elements["site"].values["seismicity"]) == (9, 9)
    assert "no element has the id or kind 'D'" in faults(load, text, **{"D.length": "1 m"})[0][1]


def test_a_list_of_numbers_may_stand_in_a_file_beside(load, tmp_path):
    (tmp_path / "record.csv").write_text("t;a\n0;0,1\n0,02;-0,2\n")
    body = "      - id: A\n        seismic_cases:\n          - id: X\n            accelerograms:\n"
    body += "              - {id: R, accelerations: {file: record.csv, column: 2, unit: m/s2}}\n"
    assert load(HEAD + body)["R"].values["accelerations"] == (0.1, -0.2)
    (tmp_path / "record.csv").write_text("0 0.1\n0.02\n")
    assert faults(load, HEAD + body)[0][0] == 2
