"""Loads on bridges, walls and dams under СН 8-57, against figures worked out from clauses 174 and 222 to 225."""

import pytest

from seismonorm import InputError, check
from seismonorm.knowledge.program import Derivation

TONNE_FORCE = 9806.65


def audit(seismicity, **lists):
    return check({"format": 1, "norms": ["sn-8-57"], "site": {"seismicity": seismicity}, **lists})


def derived(result, element_id, name):
    element, (run,) = result.facts.by_id[element_id], result.runs
    (step,) = (
        s for s in run.outcomes if isinstance(s, Derivation) and s.fact.name == name and s.kind == element.kind.name
    )
    return run.outcome(step, element).value


def tonnes(*figures):
    """Figures in tf, tf·m, tf/m or tf/m² as the SI values that the engine holds."""
    values = [figure * TONNE_FORCE for figure in figures]
    return pytest.approx(values if len(values) > 1 else values[0], rel=1e-4)


def verdict(result, rule):
    (finding,) = (f for f in result.findings if f.rule == rule)
    return finding.verdict


def bridge_with_pier(**changes):
    pier = {
        "id": "pier",
        "role": "pier",
        "height": "16 m",
        "width": "2 m",
        "weights": ["100 tf", "80 tf", "300 tf"],
        "weight_levels": ["4 m", "12 m", "16 m"],
    }
    return audit(8, bridges=[{"id": "bridge", "structure_class": "II", "supports": [pier | changes]}])


def test_tall_pier_has_alpha_from_one_at_the_foundation_to_two_at_the_top():
    # kc = 1/20 and α = 1.25, 1.75, 2. The moment is 6.25·4 + 7·12 + 30·16.
    result = bridge_with_pier()
    assert list(derived(result, "pier", "inertia_forces")) == tonnes(6.25, 7, 30)
    assert derived(result, "pier", "total_inertia_force") == tonnes(43.25)
    assert derived(result, "pier", "inertia_moment") == tonnes(589)


def test_pier_exactly_five_times_as_high_as_wide_is_not_tall():
    assert list(derived(bridge_with_pier(width="320 cm"), "pier", "inertia_forces")) == tonnes(5, 4, 15)


@pytest.mark.parametrize(("force", "expected"), [("43.25 tf", "pass"), ("424 kN", "violation"), ("425 kN", "pass")])
def test_design_force_is_checked_against_the_calculated_one(force, expected):
    # 43.25 tf is 424.14 kN.
    assert verdict(bridge_with_pier(design_inertia_force=force), "road-structure-design-force") == expected


def test_tall_pier_without_levels_is_undecided():
    result = bridge_with_pier(weight_levels=None, design_inertia_force="30 tf")
    assert verdict(result, "road-structure-design-force") == "unknown"


@pytest.mark.parametrize("levels", [["4 m"], ["4 m", "12 m"]])
def test_weights_and_levels_must_pair_up(levels):
    with pytest.raises(InputError, match="pier"):
        bridge_with_pier(weight_levels=levels)


@pytest.mark.parametrize(
    ("structure_class", "material", "span_force", "anchor_force"),
    [("I", "steel", 24, 80), ("II", "steel", 12, 40), ("III", "steel", 6, 20), ("II", "timber", 12, 8)],
)
def test_span_and_its_fixings(structure_class, material, span_force, anchor_force):
    # On a site of 8 the classes take 9, 8 and 7. Fixings carry no live load, and α = 5 unless they are for timber.
    bridge = {"id": "bridge", "span_weight": "160 tf", "span_live_load": "80 tf"}
    result = audit(8, bridges=[bridge | {"structure_class": structure_class, "material": material}])
    assert derived(result, "bridge", "span_inertia_force") == tonnes(span_force)
    assert derived(result, "bridge", "bearing_anchor_force") == tonnes(anchor_force)


def test_soil_pressure_on_a_retaining_wall():
    # 2 kc tan ρ = 2 · 0.1 · 0.70021 = 0.14004.
    wall = {"backfill_friction_angle": "35 deg", "active_pressure": "3 tf/m2", "passive_pressure": "20 tf/m2"}
    result = audit(9, retaining_walls=[{"id": "wall", "structure_class": "II", **wall}])
    assert derived(result, "wall", "seismic_active_pressure") == tonnes(3.4201)
    assert derived(result, "wall", "seismic_passive_pressure") == tonnes(17.199)


def test_gravity_dam():
    # Class I on a site of 8 takes kc = 1/10. h0 = (600·5 + 300·15 + 100·25) / 1000 = 10 m, so α = 1.25, 1.75, 2.25.
    dam = {
        "id": "dam",
        "structure_class": "I",
        "form": "gravity_dam",
        "height": "30 m",
        "weights": ["600 tf", "300 tf", "100 tf"],
        "weight_levels": ["5 m", "15 m", "25 m"],
        "water_depth": "28 m",
        "water_unit_weight": "1 tf/m3",
        "parts": [{"id": "gate-anchors", "form": "anchor", "weight": "12 tf"}],
    }
    result = audit(8, hydraulic_structures=[dam])
    assert derived(result, "dam", "centre_of_gravity") == pytest.approx(10)
    assert list(derived(result, "dam", "inertia_forces")) == tonnes(75, 52.5, 22.5)
    assert derived(result, "dam", "seismic_water_pressure") == tonnes(2.8)
    assert derived(result, "dam", "seismic_water_thrust") == tonnes(39.2)
    assert derived(result, "gate-anchors", "part_inertia_force") == tonnes(6)


@pytest.mark.parametrize(("spacing", "pressure"), [("6 m", 0.24), ("18 m", 0.48), ("21 m", 0.51), ("40 m", 0.6)])
def test_water_between_the_walls_of_a_lock(spacing, pressure):
    # Open water gives 1/20 · 1 · 12 = 0.6 tf/m². Table 19 gives ε = 0.4, 0.8, 0.85 (between its rows) and 1.
    lock = {"id": "lock", "structure_class": "III", "form": "lock", "water_depth": "12 m"}
    result = audit(8, hydraulic_structures=[lock | {"water_unit_weight": "1 tf/m3", "wall_spacing": spacing}])
    assert derived(result, "lock", "seismic_water_pressure") == tonnes(pressure)


def test_class_five_structure_is_asked_nothing():
    result = audit(9, hydraulic_structures=[{"id": "weir", "structure_class": "V", "form": "tank"}])
    assert [f.rule for f in result.findings if f.element == "weir"] == []
