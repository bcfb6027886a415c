"""A wall's role decides its bays, wherever the role is stated."""

import json

import pytest
import yaml

from examples.ifc_builder import Model
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import named
from tests.readers.drawings.test_drawing_commands import FACTS, run


@pytest.fixture
def house(tmp_path):
    """The axes of its end walls are 29.6 m apart. Two cross walls make bays of 9.8, 10 and 9.8 m."""
    model = Model()
    level = model.level("1", 0)
    model.ring_of_walls(level, 30, 8, 0.4)
    for x in (10, 20):
        model.wall(level, f"Cross {x}", (x, 0.4), (x, 7.6))
    model.wall(level, "Footing", (0, 0.2), (30, 0.2), 0.4, 1, -1)
    path = model.write(tmp_path / "house.ifc")
    return path, {name: named(read_ifc(path, {}), "walls", name)["id"] for name in ("Cross 10", "Footing", "South")}


def audit(file, *facts):
    settings = [word for fact in (*FACTS, "building.importance_category=III", *facts) for word in ("--set", fact)]
    return json.loads(run("check", file, "--norm", "sn-8-57", "--format", "json", *settings).stdout)


def spacings(report):
    found = [item for item in report["findings"] if item["rule"] == "wall-spacing"]
    return sorted(round(item["actual"]["value"], 3) if item["verdict"] != "unknown" else 0 for item in found)


def test_a_role_stated_beside_a_drawing_measures_the_bays_again(house, tmp_path):
    path, ids = house
    assert spacings(audit(path)) == [9.8, 9.8, 10]
    assert spacings(audit(path, f"{ids['Cross 10']}.load_bearing=no")) == [9.8, 19.8]
    beside = {"drawing": path.name, "elements": {ids["Cross 10"]: {"load_bearing": False}}}
    (tmp_path / "beside.yaml").write_text(yaml.safe_dump(beside))
    assert spacings(audit(tmp_path / "beside.yaml")) == [9.8, 19.8]


def test_a_role_edited_in_an_imported_file_withdraws_its_bays(house, tmp_path):
    imported = tmp_path / "house.json"
    assert run("import", house[0], "-o", imported).exit_code == 0
    document = json.loads(imported.read_text("utf-8"))
    named(document, "walls", "Cross 10")["load_bearing"] = False
    imported.write_text(json.dumps(document))
    report = audit(imported)
    assert spacings(report) == [0, 0, 9.8]
    assert any("is now a partition" in warning for warning in report["warnings"])
    assert any("C1.inner_transverse_walls" in warning for warning in report["warnings"])


def test_an_auxiliary_wall_is_not_audited_unless_it_is_said_to_bear(house):
    path, ids = house

    def audited(*facts):
        return {item["element"] for item in audit(path, *facts)["findings"]} & {ids["Footing"], ids["South"]}

    assert audited() == {ids["South"]}
    assert audited(f"{ids['Footing']}.load_bearing=yes") == {ids["Footing"], ids["South"]}
