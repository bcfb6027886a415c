"""Files written for format 1 must open in every later release. Never edit those in format-1/."""

from pathlib import Path

import pytest

import seismonorm
from seismonorm.knowledge.editions import NAMES_FILE, parse_names, with_names
from seismonorm.knowledge.library import Library
from seismonorm.proof.verify import verify
from seismonorm.reference.names import public_names
from seismonorm.resources import RULES
from seismonorm.storage.files import read_text

FROZEN = Path(__file__).parent / "format-1"
PACK = FROZEN / "town-rules"
BUILDINGS = [FROZEN / f"building.{suffix}" for suffix in ("yaml", "json", "xlsx", "csv")]
# A chase may be 0.2 × 510 = 102 mm deep. At 8 points a flat sign may weigh 100 kg, and none may project.
VERDICTS = {
    ("chase", "P1"): "pass",
    ("chase", "P2"): "violation",
    ("chase", "P3"): "pass",
    ("chase", "P4"): "violation",
    ("chase", "P5"): "unknown",
    ("sign-mass", "S1"): "pass",
    ("sign-mass", "S2"): "violation",
    ("sign-anchors", "S1"): "pass",
    ("sign-anchors", "S2"): "advisory",
    ("sign-total", "W1"): "pass",
    ("sign-look", "S1"): "review",
}
FACTS = {
    "site": {"seismicity": 8, "soil_category": "II"},
    "shop": {
        "structure": "masonry",
        "floors": "precast_monolithised",
        "mortar_grade": 50,
        "bond_strength": 147_099.75,
        "listed_facade": True,
    },
    "A": {"length": 18},
    "1.10": {"height": 3.3},
    "W1": {"thickness": 0.51, "load_bearing": True},
    "O1": {"width": 1.8},
    "P1": {"width": 1.2, "beside": ("O1",), "chase_depth": 0.102},
    "P2": {"width": 0.64, "chase_depth": 0.103},
    "P3": {"width": 1.5, "chase_depth": 0.12, "reinforced": True},
    "P4": {"width": 1.5, "chase_depth": 0.12, "town-rules.deepest_chase": 0.102},
    "P5": {"width": 1.5},
    "B1": {"bars": ((4, 0.012),), "concrete_class": 15},
    "S1": {"mass": 100, "mounting": "flat", "anchors": ((5, 0.01),), "fixed_to": "P1"},
    "S2": {"mass": 30, "mounting": "projecting", "anchors": ((2, 0.012),), "fixed_to": "P2"},
}


@pytest.mark.parametrize("path", BUILDINGS, ids=lambda path: path.suffix)
def test_a_building_opens_whole_and_keeps_its_verdicts_and_decisions(path):
    audit = seismonorm.check(path, rules=PACK)
    assert audit.facts.name == "Аптека"
    assert {name: element.values for name, element in audit.facts.by_id.items()} == FACTS
    assert {(finding.rule, finding.element): finding.verdict for finding in audit.findings} == VERDICTS
    decisions = {finding.element: finding.decision.outcome for finding in audit.findings if finding.decision}
    assert (decisions, audit.lapsed) == ({"S1": "met", "P2": "accepted"}, [])


def test_the_examples_of_a_pack_still_hold():
    proof = verify(Library([PACK]), "town-rules")
    assert (proof.examples, proof.failures) == (5, [])


def test_no_published_name_is_gone(library):
    published = parse_names(read_text(RULES / NAMES_FILE))
    assert published["attribute pier.width"] == 1
    assert sorted(published.keys() - set(public_names(library))) == []


def test_freezing_only_adds_names():
    text = with_names("# Names\n\nedition 1\nkind a\nkind b\n", ["kind c", "kind a"], 2)
    assert text == "# Names\n\nedition 1\nkind a\nkind b\n\nedition 2\nkind c\n"
