"""Progressive collapse. Expected figures are worked out here from the norm's formulas and tables."""

from pathlib import Path

import pytest

import seismonorm

EXAMPLE = Path(__file__).parents[2] / "examples" / "collapse-panel-tower.yaml"
NORM = "kz-collapse"
KN, MPA = 1e3, 1e6


@pytest.fixture(scope="module")
def tower():
    return seismonorm.check(EXAMPLE)


def audit_of(building, site=None):
    return seismonorm.check({"format": 1, "site": site or {}, "buildings": [{"id": "B", **building}]}, norms=[NORM])


def finding(audit, rule, element):
    (found,) = (f for f in audit.findings if (f.rule, f.element) == (rule, element))
    return found


def figures(found, unit=1.0):
    return pytest.approx(found.actual.value / unit), pytest.approx(found.limit.value / unit), found.verdict


def scenarios(audit, verdict):
    rules = (f.rule for f in audit.findings if f.verdict == verdict)
    return {rule.removeprefix("scenario-") for rule in rules if rule.startswith("scenario-")} - {"verified"}


def test_the_example_leaves_no_fact_missing(tower):
    assert [(f.rule, f.element) for f in tower.findings if f.verdict == "unknown"] == []


def test_work_balance_leaves_out_a_brittle_tie(tower):
    facade = min((30 + 30 + 20 + 20) * 0.3, 10 * 1 + 20 * 0.8)
    internal = 96 * 0.5 + 60 * 0.4 + facade
    external = 72 * 0.5 + 130 * 0.4 + 36 * 0.5
    assert figures(finding(tower, "work-balance", "end-rotation"), KN) == (internal, external, "violation")


def test_a_stronger_anchor_brings_the_tie_into_the_balance():
    audit = seismonorm.check(EXAMPLE, settings={"corner-tie.anchorage_capacity": "144 kN"})
    assert figures(finding(audit, "work-balance", "end-rotation"), KN) == (98 + 90 * 0.5, 106, "pass")
    assert finding(audit, "panel-anchorage-overstrength", "corner-tie").verdict == "pass"


def test_overstrength_is_advice(tower):
    tie = 4e-4 * 240e3
    assert figures(finding(tower, "panel-fastening-overstrength", "slab-tie"), KN) == (120, 1.5 * tie, "advisory")


def test_material_strengths(tower):
    assert figures(finding(tower, "strength-used", "panel-concrete"), MPA) == (27.5, 22 / 1.15 * 1.25 * 1.15, "pass")
    assert figures(finding(tower, "strength-used", "panel-bars"), MPA) == (429, 390 / 1.05 * 1.1, "violation")


def test_one_criterion_settles_the_highest_class():
    audit = audit_of({"design_consequence_class": "СС2", "compartments": [{"id": "A", "height": "101 m"}]})
    assert finding(audit, "class-for-significant-consequences", "B").verdict == "violation"


def test_a_low_class_needs_every_criterion():
    audit = audit_of({"design_consequence_class": "CC1", "permanent_occupants": 4})
    assert finding(audit, "class-for-medium-consequences", "B").verdict == "unknown"


EVERY_BUILDING = {"storey-circle", "floor-damage", "settlement"}
WALLS = {"crossing-walls", "weak-inner-wall", "balcony-wall", "push-on-wall"}


@pytest.mark.parametrize(
    ("structure", "karst", "own"),
    [
        ("monolithic_wall", False, WALLS),
        ("large_panel", True, WALLS | {"end-panel", "loggia-panel", "sinkhole"}),
        ("rc_frame", False, {"lone-column", "push-on-column"}),
    ],
)
@pytest.mark.parametrize(("listed", "verdict"), [({}, "unknown"), ({"damage_scenarios": []}, "violation")])
def test_unchecked_scenarios_are_named(structure, karst, own, listed, verdict):
    compartment = {"id": "A", "storey_count": 9, "has_balconies": True, **listed}
    building = {"structure": structure, "frame_system": "moment", "compartments": [compartment]}
    assert scenarios(audit_of(building, {"karst": karst}), verdict) == EVERY_BUILDING | own


def test_a_mechanism_with_no_links_entered_is_undecided():
    mechanism = {"id": "M", "motion": "rotation", "loads": ["50 kN"], "load_displacements": ["1 m"]}
    compartment = {"id": "A", "damage_scenarios": [{"id": "S", "mechanisms": [mechanism]}]}
    assert finding(audit_of({"compartments": [compartment]}), "work-balance", "M").verdict == "unknown"


def test_loads_and_displacements_must_pair_up():
    with pytest.raises(seismonorm.InputError, match="unequal length"):
        seismonorm.check(EXAMPLE, settings={"end-rotation.load_displacements": ["0.5 m"]})


def test_long_span():
    ring = {"id": "ring", "role": "support_ring", "utilisation": 0.88}
    steel = {"id": "steel", "characteristic_strength": "345 MPa", "strength_used": "390 MPa"}
    arena = {"roof_span": "84 m", "design_service_life": "100 year"}
    audit = audit_of({**arena, "key_elements": [ring], "collapse_materials": [steel]})
    assert figures(finding(audit, "key-element-reserve", "ring")) == (0.88, 0.85, "violation")
    assert figures(finding(audit, "long-span-strength-used", "steel"), MPA) == (390, 1.15 * 345, "pass")


def test_an_unstated_span_is_asked_for_once():
    audit = audit_of({"use": "office", "compartments": [{"id": "A"}]})
    assert [(f.rule, f.verdict) for f in audit.findings if f.clause == "9"] == [("key-elements-identified", "unknown")]


def test_other_norms_do_not_miss_collapse_elements():
    audit = seismonorm.check(EXAMPLE.with_name("panel-block.yaml"))
    ours = {"damage_scenario", "collapse_joint", "collapse_material", "key_element"}
    assert audit.unchecked
    assert not ours & {entry.kind.name for entry in audit.unchecked}
