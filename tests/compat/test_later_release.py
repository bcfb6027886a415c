"""A made-up later release that takes every name of the frozen user pack, and gives it another meaning."""

import shutil

import pytest

import seismonorm
from seismonorm.errors import RuleError
from seismonorm.knowledge.library import Library
from seismonorm.proof.verify import verify
from seismonorm.resources import RULES
from tests.compat.test_format_1 import BUILDINGS, FACTS, PACK, VERDICTS
from tests.support.packs import audit_with, house, verdicts, write_pack

LATER_NAMES = """
kinds:
  signboard: {in: building, list: signboards, en: signboard, ru: вывеска}
  lamp: {in: signboard, list: lamps, expected_if: lit, en: lamp}
attributes:
  signboard:
    lit: {type: boolean, default: false, en: lit}
    area: {unit: m2, en: area}
  building:
    main_sign: {type: reference, to: signboard, en: main sign}
    heaviest_sign: {unit: kg, inherited: true, en: heaviest sign}
  wall:
    listed_facade: {unit: m, en: length of listed facade}
  pier:
    chase_depth: {type: boolean, en: has a deep chase, ru: глубина штрабы}
    groove: {unit: m, en: groove, ru: глубина штрабы}
    deepest_chase: {unit: m, en: deepest chase}
  bridge:
    chase_depth: {unit: m, en: unrelated}
"""
LATER_RULES = """
- {id: chase, for: pier, require: not chase_depth, examples: [{chase_depth: true, expect: violation}]}
- {id: guess, for: pier, derive: deepest_chase, value: width / 10, examples: [{width: 1 m, expect: 0.1 m}]}
- {id: deep, for: pier, require: deepest_chase < 0.1 m, examples: [{width: 1 m, expect: violation}]}
- {id: sign, for: signboard, require: area < 2 m2, examples: [{area: 1 m2, expect: pass}]}
- {id: main, for: building, require: main_sign.area > count(signboards) * 1 m2, examples: [{expect: unknown}]}
"""


@pytest.fixture(scope="module")
def later_rules(tmp_path_factory):
    rules = tmp_path_factory.mktemp("later")
    shutil.copytree(RULES / "vocabulary", rules / "vocabulary")
    shutil.copy(RULES / "names.txt", rules)
    (rules / "vocabulary" / "zz-later.yaml").write_text(LATER_NAMES, "utf-8")
    for path in (rules / "vocabulary").glob("*.yaml"):
        rows = path.read_text("utf-8").split("\n")
        added = [
            f"{row.split('precast')[0]}hover: {{en: hover}}\n{row}" if "precast_monolithised:" in row else row
            for row in rows
        ]
        path.write_text("\n".join(added), "utf-8")
    write_pack(rules, LATER_RULES, norm="new-norm")
    return rules


@pytest.fixture
def later(later_rules, monkeypatch):
    monkeypatch.setattr("seismonorm.knowledge.library.RULES", later_rules)


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: path.suffix)
def test_a_users_files_keep_their_meaning(later, path):
    audit = seismonorm.check(path, rules=PACK)
    assert {name: element.values for name, element in audit.facts.by_id.items()} == FACTS
    assert (verdicts(audit), audit.lapsed) == (VERDICTS, [])
    assert "pier.shipped_chase_depth" in audit.facts.warnings[0]["en"]
    assert "bridge" not in audit.facts.warnings[0]["en"]


def test_shipped_rules_read_the_shipped_names(later):
    signs = [{"id": "big", "area": "3 m2"}]
    settings = {"P1.shipped_chase_depth": "yes", "shop.shipped_signboards": signs, "shop.main_sign": "big"}
    settings |= {"P3.shipped_deepest_chase": "5 cm", "shop.complete": "all"}
    audit = seismonorm.check(BUILDINGS[0], rules=PACK, norms="new-norm", settings=settings)
    found = verdicts(audit)
    assert [found["chase", "P1"], found["chase", "P2"]] == ["violation", "unknown"]
    assert [found["deep", name] for name in ("P1", "P2", "P3")] == ["violation", "pass", "pass"]
    assert [found["sign", "big"], found["main", "shop"]] == ["violation", "pass"]
    assert ("sign", "S1") not in found
    assert verify(Library([PACK]), "new-norm").failures == []


def test_a_table_states_nothing_for_a_later_choice(later):
    audit = seismonorm.check(BUILDINGS[0], rules=PACK, settings={"floors": "hover"})
    assert verdicts(audit)["chase", "P1"] == "unknown"


def test_a_table_wins_over_a_function(tmp_path):
    pack = write_pack(tmp_path, "- {id: r, for: wall, require: sqrt(4) == 7}", "sqrt: {by: ['4'], rows: {4: 7}}")
    assert verdicts(audit_with(pack, house())) == {("r", "W"): "pass"}


def own_vocabulary(folder, attribute):
    pack = write_pack(folder, "- {id: r, for: wall, require: 'true'}")
    (pack / "vocabulary").mkdir()
    (pack / "vocabulary" / "own.yaml").write_text(f"attributes: {{pier: {{{attribute}: {{unit: kg, en: own}}}}}}")
    return pack


def test_a_users_attribute_does_not_hide_a_shipped_fact(tmp_path):
    program = Library([own_vocabulary(tmp_path, "masonry_category")]).program("sn-8-57")
    assert "masonry_category" in next(rule for rule in program.norm.rules if rule.id == "pier-width").reads


def test_a_name_of_the_first_edition_cannot_be_declared_again(tmp_path):
    with pytest.raises(RuleError, match="already declared"):
        audit_with(own_vocabulary(tmp_path, "width"), house())
