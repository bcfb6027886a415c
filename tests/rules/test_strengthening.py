"""Appendix 1 of series 0.00-2.96s. The expected figures are those that it prints."""

from pathlib import Path

import pytest

import seismonorm

EXAMPLE = Path(__file__).parents[2] / "examples" / "strengthened-frame.yaml"
TONNE_FORCE = 9806.65
BEFORE, AFTER = "one-of-two", "one-of-five"


@pytest.fixture(scope="module")
def audit():
    return seismonorm.check(EXAMPLE)


def finding(audit, rule, element):
    (found,) = (f for f in audit.findings if (f.rule, f.element) == (rule, element))
    return found


def traced(found, fact):
    return next(node.value for root in found.trace() for node in root.walk() if node.name == fact)


def tonnes(value):
    """A force or a moment that the appendix rounds to three figures or more."""
    return pytest.approx(value * TONNE_FORCE, rel=1e-3)


@pytest.mark.parametrize(
    ("diaphragm", "shear", "force", "verdict"), [(BEFORE, 64.68, 57.63, "violation"), (AFTER, 42.5, 37.9, "pass")]
)
def test_vertical_joint(audit, diaphragm, shear, force, verdict):
    joint = finding(audit, "diaphragm-joint", diaphragm)
    assert traced(joint, "diaphragm_shear") == tonnes(shear)
    assert (joint.actual.value, joint.limit.value, joint.verdict) == (tonnes(force), tonnes(42), verdict)


def test_section_after_strengthening(audit):
    section = finding(audit, "diaphragm-section", AFTER)
    assert traced(section, "diaphragm_moment") == tonnes(339.3)
    assert traced(section, "greatest_axial_force") == tonnes(218.2)
    assert (section.actual.value, section.limit.value, section.verdict) == (tonnes(89.73), tonnes(180), "pass")


def test_eccentricity_takes_the_shear_after_strengthening(audit):
    uplift = finding(audit, "foundation-uplift", AFTER)
    assert uplift.actual.value == pytest.approx((339.3 + 42.5 * 2.0) / (158.5 + 2.0 * 13.05), abs=0.005)
    assert (uplift.limit.value, uplift.verdict) == (pytest.approx(2.9), "pass")


def test_printed_eccentricity_follows_from_the_shear_before_strengthening():
    audit = seismonorm.check(EXAMPLE, settings={f"{AFTER}.diaphragm_shear": "64.7 tf"})
    assert finding(audit, "foundation-uplift", AFTER).actual.value == pytest.approx(2.54, abs=0.005)


def test_failing_joints_lead_to_more_diaphragms(audit):
    advice = finding(audit, "longitudinal-diaphragms-preferred", "before")
    assert advice.verdict == "advisory"
    assert traced(advice, "longitudinal_measure") == "diaphragms"
    assert finding(audit, "longitudinal-diaphragms-preferred", "after").verdict == "pass"


def test_levels_must_match_the_modal_forces():
    with pytest.raises(seismonorm.InputError, match="unequal length"):
        seismonorm.check(EXAMPLE, settings={f"{AFTER}.floor_levels": ["4.05 m", "7.35 m"]})


def test_a_new_frame_is_asked_nothing():
    site = {"seismicity": 8, "covers_construction": True}
    new = {"format": 1, "site": site, "buildings": [{"id": "new", "structure": "rc_frame"}]}
    assert seismonorm.check(new, norms=["series-2.96s"]).findings == []


@pytest.mark.parametrize("existing", [False, True])
def test_repairs_are_missed_only_in_an_existing_building(existing):
    house = {"id": "house", "structure": "masonry", "existing": existing}
    audit = seismonorm.check({"format": 1, "site": {"seismicity": 8}, "buildings": [house]}, norms=["sp-31-114"])
    assert any(entry.kind.name == "mesh_coat" for entry in audit.unchecked) is existing
