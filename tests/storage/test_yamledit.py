"""An edit changes the characters of its own value and no others."""

import json

import pytest

from seismonorm import InputError
from seismonorm.storage.files import decode, encode_like
from seismonorm.storage.yamledit import edit_text


@pytest.mark.parametrize(
    ("before", "changes", "after"),
    [
        ("a: 1.10  # так\nb: 007", {"c": "1,5 m"}, 'a: 1.10  # так\nb: 007\nc: "1,5 m"'),
        ("a: 1.10  # so\n", {"a": "2 m"}, "a: 2 m  # so\n"),
        ("a:  # so\nb: 1\n", {"a": "2"}, "a: 2  # so\nb: 1\n"),
        ("a: 1\n", {"a": None}, "a: null\n"),
        ("a: 1\n", {"a": "null"}, 'a: "null"\n'),
        ("a: 1\n", {"a": "x\n# y: [z]"}, 'a: "x\\n# y: [z]"\n'),
        ("p: {width: 0,9 m}\n", {"p": {"corner": "true"}}, "p: {width: 0,9 m, corner: true}\n"),
        ("p: {width: 0,9 m, id: P}\n", {"p": {"width": "1 m"}}, "p: {width: 1 m, id: P}\n"),
        ("p: {}\n", {"p": {"q": {"r": ["s", "t"]}}}, "p: {q: {r: [s, t]}}\n"),
        ("a: 1\r\nb: 2\r\n", {"c": "3"}, "a: 1\r\nb: 2\r\nc: 3\r\n"),
        ("n: 😀 Ж\nt: |\n  x\nb: 1\n", {"t": "y", "c": "2"}, "n: 😀 Ж\nc: 2\nt: y\nb: 1\n"),
        ("t: |\n  x\n", {"c": "2"}, "t: |\n  x\nc: 2\n"),
        ("n:\n  - a\n  - b\nm: 1\n", {"n": ["c"]}, "n: [c]\nm: 1\n"),
        ("s:  # none\nb: 1\n", {"s": {"k": "8"}}, "s:  # none\n  k: 8\nb: 1\n"),
        ("s:\n  a: 1\n", {"s": {"b": "2"}, "e": {"W": {"c": "3"}}}, "s:\n  a: 1\n  b: 2\ne:\n  W:\n    c: 3\n"),
        (
            "w:\n- id: W # north\n  piers:\n  - id: P\n",
            {"w": {0: {"length": "3 m", "piers": {0: {"width": "1 m"}}}}},
            "w:\n- id: W # north\n  length: 3 m\n  piers:\n  - id: P\n    width: 1 m\n",
        ),
        ("d:\n- a: 1\n# end\n", {"d": {1: {"a": "2", "b": "3"}}}, "d:\n- a: 1\n- a: 2\n  b: 3\n# end\n"),
        ("d: []\n", {"d": {0: {"a": "2"}}}, "d: [{a: 2}]\n"),
    ],
)
def test_an_edit_keeps_the_rest(before, changes, after):
    assert edit_text(before, changes, "f.yaml") == after


def test_json_stays_json():
    before = json.dumps({"name": "😀", "site": {"seismicity": 8}, "x": 1.5}, indent="\t")
    after = edit_text(before, {"site": {"karst": "true"}, "elements": {"Ж": {"width": "1 m"}}}, "f.json", "json")
    assert json.loads(after) == {
        "name": "😀",
        "site": {"seismicity": 8, "karst": True},
        "x": 1.5,
        "elements": {"Ж": {"width": "1 m"}},
    }


def test_an_edit_that_an_alias_would_spread_is_refused():
    with pytest.raises(InputError, match="without changing others"):
        edit_text("a: &wall {id: A}\nb: {<<: *wall, id: B}\n", {"a": {"thickness": "1 m"}}, "f.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_file_keeps_its_encoding(encoding):
    original = "name: Школа\n".encode(encoding)
    assert encode_like("name: Дом\n", original) == "name: Дом\n".encode(encoding)
    assert decode(encode_like("bars: 4Ø12 Дом", original), "f") == "bars: 4Ø12 Дом"
