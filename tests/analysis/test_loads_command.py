"""`seismonorm loads` from file to figures. Expected values follow each norm's text, apart from the rules.

The building has two equal storeys, whose modes are known in closed form.
"""

import json
import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from click.testing import CliRunner

import seismonorm
from seismonorm.cli import cli

EXAMPLE = Path(__file__).parents[2] / "examples" / "frame-loads.yaml"
G, MASS, STIFFNESS, HEIGHT = 9.80665, 1e5, 2.5e7, 3.0
WEIGHT = MASS * G
GOLDEN = (1 + math.sqrt(5)) / 2
PERIODS = 2 * math.pi / math.sqrt(STIFFNESS / MASS) * np.array([GOLDEN, 1 / GOLDEN])  # 0.643 s and 0.246 s
ETA = np.array([[0.723607, 1.170820], [0.276393, -0.170820]])


def frame(site=(), building=(), compartment=(), storey=(), case=()):
    springs = {"stiffness_longitudinal": "100000 kN/m", "stiffness_transverse": "25000 kN/m"}
    storeys = [
        {"id": f"F{n}", "elevation": f"{3 * n - 3} m", "height": "3 m", "weight": "100 tf", **springs, **dict(storey)}
        for n in (2, 1)
    ]
    cases = [{"id": "X", "direction": "longitudinal"}, {"id": "Y", "direction": "transverse", **dict(case)}]
    sizes = {"length": "40 m", "width": "12 m", "height": "6 m", "storey_count": 2, "column_height_ratio": 10}
    block = {"id": "A", **sizes, "complete": ["storeys"], "storeys": storeys, "seismic_cases": cases}
    kind = {"use": "school", "importance_category": "II", "structure": "rc_frame", "frame_system": "moment"}
    house = {"id": "B", **kind, "roof_span": "6 m", "compartments": [block | dict(compartment)], **dict(building)}
    return {"format": 1, "site": {"seismicity": 8, "soil_category": "II", **dict(site)}, "buildings": [house]}


@pytest.fixture
def run(tmp_path):
    def invoke(document, *arguments):
        path = tmp_path / "building.json"
        path.write_text(json.dumps(document))
        return CliRunner().invoke(cli, ["loads", str(path), *arguments])

    return invoke


@pytest.fixture
def loads(run):
    def values(document, norm):
        result = run(document, "--norm", norm, "--format", "json")
        assert result.exit_code == 0, result.output
        (sheet,) = json.loads(result.stdout)["norms"]
        found = {id: {name: fact["value"] for name, fact in facts.items()} for id, facts in sheet["elements"].items()}
        return found | {"missing": sheet["missing"]}

    return values


def near(expected):
    return pytest.approx(np.array(expected), rel=1e-4)


def shears(forces):
    return np.array([np.hypot(*forces.sum(axis=1)), np.hypot(*forces[:, 1])])


def test_sn_8_57_takes_the_first_mode(loads):
    case = loads(frame(), "sn-8-57")["Y"]
    low, top = WEIGHT / 20 * (0.9 / PERIODS[0]) * ETA[0]
    assert case["modal_periods"] == near(PERIODS[:1])
    assert case["floor_forces"] == near([low, top])
    assert case["storey_moments"] == near([3 * low + 6 * top, 3 * top])


def test_sn_8_57_table_needs_no_stiffness(loads):
    document = frame(storey={"stiffness_transverse": None}, case={"load_method": "tabulated"})
    assert loads(document, "sn-8-57")["Y"]["storey_shears"] == near([WEIGHT / 20 * 6.5, WEIGHT / 20 * 3.8])


SNIP_SITE = {"soil_category": "III", "snip_beta_periods": ["0 s", "0.5 s", "1 s"], "snip_beta_values": [2.5, 2.5, 1.5]}
SNIP_FACTORS = {"snip_k1": 0.25, "snip_k_psi": 1.3}


def test_sp_31_114_uses_the_stated_factors(loads):
    found = loads(frame(SNIP_SITE, SNIP_FACTORS), "sp-31-114")
    beta = np.array([[2.5 - 2 * (PERIODS[0] - 0.5)], [2.5]])
    elastic = WEIGHT * 0.2 * beta * 1.3 * ETA * 0.7
    assert found["Y"]["storey_shears"] == near(shears(0.25 * elastic))
    top = np.hypot(*(elastic[:, 0] + 2 * elastic[:, 1])) / STIFFNESS
    assert found["A"]["seismic_displacement"] == near(top)


def test_sp_31_114_guesses_nothing_that_it_takes_from_elsewhere(loads):
    found = loads(frame(), "sp-31-114")
    assert "modal_forces" not in found["Y"]
    assert {"B.snip_k1", "B.snip_k_psi", "site.snip_beta_values"} <= set(found["missing"])


def test_sp_31_114_spatial_mode(loads):
    # One mode that sways across the plan and twists; the plan's least size is 40 m.
    shapes = [[0, 1, 0, 0, 0, 0.05], [0, 2, 0, 0, 0, 0.1]]
    spatial = {"width": "40 m", "spatial_periods": ["0.4 s"], "spatial_shapes": shapes}
    floors = {"mass_inertia": ["0 kg*m2", "0 kg*m2", "2e7 kg*m2"], "mass_centre": ["0 m", "0 m"]}
    case = loads(frame(SNIP_SITE, SNIP_FACTORS, spatial, floors), "sp-31-114")["Y"]
    chi_1, chi_2 = math.exp(-1.2 * 15e-2), math.exp(-1.6 * 15e-2)
    rocking, twisting = MASS * (1 * 3 + 2 * 6), 2e7 * (0.05 + 0.1)
    eta = (3 * MASS + 0.09 * chi_2 * math.hypot(rocking, twisting)) / (5 * MASS + 2e7 * (0.05**2 + 0.1**2))
    common = 0.25 * 0.2 * chi_1 * 2.5 * 1.3 * 0.7 * eta
    assert case["floor_forces"] == near([common * WEIGHT, common * WEIGHT * 2])
    assert case["floor_torques"] == near([common * 9.8 * 2e7 * 0.05, common * 9.8 * 2e7 * 0.1])


UA_FORCES = 0.35 * 1.3 * 1 * WEIGHT * 0.2 * 1.0 * np.array([[1.8 / PERIODS[0] ** (2 / 3)], [2.5]]) * ETA


def test_ua_seismic_spectral_method(loads):
    document = frame(compartment={"least_eccentricity_share": "10 %"}, case={"eccentricities": ["0 m", "0 m"]})
    case = loads(document, "ua-seismic")["Y"]
    assert case["modal_forces"] == near(UA_FORCES)
    assert case["storey_drifts"] == near(shears(UA_FORCES) / STIFFNESS / HEIGHT)
    assert case["storey_torques"] == near(shears(UA_FORCES) * (0.1 + 0.05) * 40)


@pytest.mark.parametrize(("system", "verdict"), [("moment", "pass"), ("moment_with_infill", "violation")])
def test_ua_seismic_drift_gets_a_verdict(system, verdict):
    # The ground storey drifts by 1/184: within 1/150, beyond 1/400.
    audit = seismonorm.check(frame(building={"frame_system": system}), norms=["ua-seismic"])
    (finding,) = (f for f in audit.findings if (f.rule, f.element) == ("drift-transverse-limit", "F1"))
    assert finding.verdict == verdict
    assert finding.actual.value == near(shears(UA_FORCES)[0] / STIFFNESS / HEIGHT)


def test_ua_seismic_time_history_scales_the_record(loads):
    # A slow half wave acts statically: the base shear is the mass times A0, which is 2 ^ (8 - 7) m/s².
    wave = {"unit": "g", "values": [round(0.01 * math.sin(math.pi * n / 200) ** 2, 9) for n in range(201)]}
    record = {"id": "R", "time_step": "0.1 s", "accelerations": wave}
    found = loads(frame({"zone_position": 0}, case={"accelerograms": [record]}), "ua-seismic")["R"]
    assert found["history_shears"] == pytest.approx([2 * MASS * 2, MASS * 2], rel=2e-3)
    assert np.shape(found["floor_response_spectra"]) == (2, 75)


def test_sp_14_spectral_method(loads):
    found = loads(frame(case={"eccentricities": ["0 m", "0 m"]}), "sp-14")
    elastic = 1.1 * MASS * 2.0 * np.array([[2.5 * math.sqrt(0.4 / PERIODS[0])], [2.5]]) * 1.3 * ETA
    assert found["Y"]["storey_shears"] == near(shears(0.35 * elastic))
    assert found["Y"]["storey_torques"] == near(shears(0.35 * elastic) * 0.1 * 40)
    assert found["A"]["seismic_displacement"] == near(np.hypot(*(elastic[:, 0] + 2 * elastic[:, 1])) / STIFFNESS)


@pytest.mark.parametrize(
    "source",
    [
        {"flexibility": {"unit": "mm/kN", "values": [[0.04, 0.04], [0.04, 0.08]]}},
        {"periods": [f"{t} s" for t in PERIODS], "mode_shapes": [[-1, -GOLDEN], [10 * GOLDEN, -10]]},
    ],
)
def test_every_source_of_modes_gives_the_same_forces(loads, source):
    document = frame(storey={"stiffness_transverse": None}, case=source)
    assert loads(document, "ua-seismic")["Y"]["modal_forces"] == near(UA_FORCES)


@pytest.mark.parametrize("norm", ["ua-seismic", "sp-14"])
def test_plane_modes_stated_as_a_spatial_model_give_the_same_shears(loads, norm):
    spatial = {
        "spatial_periods": [f"{t} s" for t in PERIODS],
        "spatial_shapes": [[0, y, 0, 0, 0, 0] for y in (1, GOLDEN, GOLDEN, -1)],
    }
    document = frame(compartment=spatial, storey={"mass_inertia": {"unit": "t*m2", "values": [0, 0, 2e4]}})
    assert loads(document, norm)["Y"]["storey_shears"] == near(loads(frame(), norm)["Y"]["storey_shears"])


@pytest.mark.parametrize(
    ("norm", "coefficient"), [("ua-seismic", 0.5 * 1.3 * 0.7 * 0.2), ("sp-14", 0.75 * 1.1 * 0.35 * 2.0 / G)]
)
def test_vertical_load(loads, norm, coefficient):
    # The first vertical period is 0.2 s, where β is level.
    document = frame(storey={"stiffness_vertical": "250000 kN/m"}, case={"direction": "vertical"})
    assert loads(document, norm)["Y"]["modal_forces"][0] == near(coefficient * WEIGHT * 2.5 * ETA[0])


def test_sp_14_straight_line_needs_only_the_first_period(loads):
    short = {"load_method": "straight_line", "periods": ["0.3 s"]}
    case = loads(frame(storey={"stiffness_transverse": None}, case=short), "sp-14")["Y"]
    assert case["floor_forces"] == near(1.1 * 0.35 * MASS * 2.0 * 2.5 * 1.3 * np.array([3, 6]) * 9 / 45)


def test_an_open_list_of_storeys_gives_no_load(loads):
    found = loads(frame(compartment={"complete": []}), "sp-14")
    assert "modal_forces" not in found["Y"]
    assert "A.storeys" in found["missing"]


def test_one_direction_gives_no_displacement_for_the_seam(loads):
    found = loads(frame(compartment={"seismic_cases": [{"id": "X", "direction": "longitudinal"}]}), "sp-14")
    assert "floor_displacements" in found["X"]
    assert "seismic_displacement" not in found["A"]


UNEVEN = {"id": "R", "times": ["0 s", "1 s", "2 s", "4 s"], "accelerations": {"unit": "g", "values": [0, 1, 0, 1]}}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"storey": {"weight": "0 kN"}}, "weight"),
        ({"storey": {"elevation": "0 m"}}, "elevation of its own"),
        (
            {"case": {"flexibility": {"unit": "mm/kN", "values": [[1, 1], [2, 3]]}}},
            "Y: the flexibility matrix is not sym",
        ),
        ({"case": {"flexibility": {"unit": "mm/kN", "values": [[1, 2], [2, 1]]}}}, "not positive definite"),
        ({"case": {"periods": ["1 s"], "mode_shapes": [[1, 2, 3]]}}, "has 3 values, but needs 2"),
        ({"case": {"periods": ["1 s", "0.3 s"], "mode_shapes": [[1, 2]]}}, "unequal length"),
        ({"case": {"accelerograms": [UNEVEN]}}, "R: the record is sampled unevenly"),
    ],
)
def test_bad_input_exits_2_with_its_cause(run, changes, words):
    result = run(frame(**changes), "--norm", "ua-seismic")
    assert result.exit_code == 2
    assert words in result.stderr


def test_text_is_in_the_language_asked_for(run):
    text = run(frame(), "--norm", "sn-8-57", "--lang", "ru").stdout
    assert "период T, с" in text
    assert "0,643" in text


def test_the_plot_has_a_row_for_each_case_and_record(tmp_path):
    plot = tmp_path / "loads.svg"
    result = CliRunner().invoke(cli, ["loads", str(EXAMPLE), "--norm", "ua-seismic", "--plot", str(plot)])
    assert result.exit_code == 0, result.output
    panels = [node for node in ElementTree.parse(plot).iter() if node.get("id", "").startswith("axes_")]
    assert len(panels) == 4 * 5 + 3


def test_no_plot_is_written_without_loads(run, tmp_path):
    result = run(frame(compartment={"seismic_cases": []}), "--norm", "sp-14", "--plot", str(tmp_path / "p.svg"))
    assert result.exit_code == 2
    assert "nothing to plot" in result.stderr
    assert not (tmp_path / "p.svg").exists()
