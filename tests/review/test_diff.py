"""`seismonorm diff`: only a fault that now passes is called fixed."""

import json

import pytest

from seismonorm.review.revisions import CHANGES


def revision(house, name, piers):
    head = house.read_text().partition("                  - {id: P1")[0]
    path = house.with_name(name)
    path.write_text(head + "".join(f"                  - {{{pier}}}\n" for pier in piers))
    return path


def changes(result):
    report = json.loads(result.output)
    return {name: [change["element"] for change in report[name]] for name in CHANGES if report[name]}


@pytest.mark.parametrize(
    ("old", "new", "expected", "status"),
    [
        ("id: P, width: 0.9 m", "id: P, width: 1 m", {"fixed": ["P"]}, 0),
        ("id: P, width: 1 m", "id: P, width: 0.9 m", {"broken": ["P"]}, 1),
        ("id: P, width: 0.8 m", "id: P, width: 0.9 m", {"left": ["P"]}, 1),
        ("id: P, width: 0.9 m", "id: P", {"undecided": ["P"]}, 0),
        ("id: P, width: 1 m", "id: P", {"undecided": ["P"]}, 0),
        ("id: P, width: 0.9 m", "id: Q, width: 2 m", {"removed": ["P"]}, 0),
        ("id: P, global_id: g, width: 0.9 m", "id: Q, global_id: g, width: 0.9 m", {"left": ["Q"]}, 1),
        ("id: P, width: 1 m", "id: P, width: 100 cm", {}, 0),
    ],
)
def test_each_kind_of_change(run, house, pack, old, new, expected, status):
    files = revision(house, "a.yaml", [old]), revision(house, "b.yaml", [new])
    result = run("diff", *files, "--rules", pack, "--format", "json")
    assert (changes(result), result.exit_code) == (expected, status)


def test_the_text_shows_both_values(run, house, pack):
    files = revision(house, "a.yaml", ["id: P, width: 0.8 m"]), revision(house, "b.yaml", ["id: P, width: 0.9 m"])
    text = run("diff", *files, "--rules", pack, "--lang", "ru").output
    assert "Не устранено (1)" in text
    assert text.index("было") < text.index("0,8 м") < text.index("стало") < text.index("0,9 м")
