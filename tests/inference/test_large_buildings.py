"""The ways in which each engine saves work on a large building change nothing in its report."""

import random

import pytest

from seismonorm import SeismonormError, render
from seismonorm.inference import durable as rete
from seismonorm.inference import native
from tests.support.packs import audit_with, house, write_pack

RULES = """
- {id: least, for: pier, derive: least, value: "if corner then 1.2 m else if mortar_grade >= M50 then 0.9 m else forbidden"}
- {id: wide, for: pier, require: width >= least, unless: [{if: reinforced and width > 0.8 m}]}
- {id: share, for: pier, when: width < 1.9 m, require: width >= max(o.width for o in beside) / 2}
- {id: spare, for: pier, require: "width - 0.3 m - 0.7 m >= 0 m and min(width, 1.5 m) * 2 != 3 m"}
- {id: whole, for: pier, require: ceil(width / 1 m) <= 1 or width > 1.7 m}
- {id: own-size, for: opening, require: width / height <= 1.5}
"""


def wall(count, **building):
    rng = random.Random(count)

    def size():
        return rng.choice(
            [None, "<= 1 m", "0.9 m", "1 m", "120 cm", *(f"{rng.randint(500, 2500)} mm" for _ in range(40))]
        )

    openings = [{"id": f"O{n}", "width": size(), "height": size()} for n in range(count)]
    piers = [
        {
            "id": f"P{n}",
            "width": size(),
            "corner": rng.choice([True, False, False, False, False, False, None]),
            "reinforced": rng.random() < 0.2,
            "beside": rng.choice([None, [], [f"O{n}"], *[[f"O{n}", f"O{(n + 1) % count}"]] * 9]),
        }
        for n in range(count)
    ]
    return house(building=building, openings=openings, piers=piers)


@pytest.mark.parametrize("mortar", ["M50", "M25", None])
def test_sorting_by_sides_gives_the_report_of_evaluating_each_element(tmp_path, monkeypatch, mortar):
    pack, document = write_pack(tmp_path, RULES), wall(300, mortar_grade=mortar)
    plain = audit_with(pack, document)
    monkeypatch.setattr(native, "_MANY_ELEMENTS", 100)
    quick = audit_with(pack, document)
    assert {check.rule.id for check in quick.runs[0].sorted} >= {"share", "spare", "own-size"}
    assert render(quick, "json", full=True) == render(plain, "json", full=True)


def test_an_error_in_a_sorted_check_names_its_element(tmp_path, monkeypatch):
    monkeypatch.setattr(native, "_MANY_ELEMENTS", 100)
    pack = write_pack(tmp_path, "- {id: r, for: pier, require: 1 m / (width - 1.15 m) < 5}")
    with pytest.raises(SeismonormError, match="pier P150: division by zero"):
        audit_with(pack, house(piers=[{"id": f"P{n}", "width": f"{1000 + n} mm"} for n in range(200)]))


def test_the_rete_network_gives_the_same_report_in_small_parts(tmp_path, monkeypatch, durable):
    pack, document = write_pack(tmp_path, RULES), wall(30, mortar_grade="M50")
    monkeypatch.setattr(rete, "_PART", 17)
    assert render(audit_with(pack, document, durable), "json") == render(audit_with(pack, document), "json")
