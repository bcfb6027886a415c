"""A material fault is reported where the material is stated, and not again on every wall below."""

import json
import subprocess
import sys

BUILDING = """
format: 1
norms: [sp-14]
site: {seismicity: 8}
buildings:
  - id: house
    structure: masonry
    masonry_unit: solid_brick
    unit_grade: %s
    compartments:
      - id: A
        storeys:
          - id: ground
            walls:
              - {id: inherits, load_bearing: true}
              - {id: restates, load_bearing: true, unit_grade: %s}
"""


def brick_verdicts(tmp_path, building_grade, wall_grade):
    file = tmp_path / "house.yaml"
    file.write_text(BUILDING % (building_grade, wall_grade), encoding="utf-8")
    command = [sys.executable, "-m", "seismonorm", "check", str(file), "--format", "json"]
    report = json.loads(subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout)
    return {f["element"]: f["verdict"] for f in report["findings"] if f["rule"] == "brick-grade"}


def test_a_weak_wall_is_found_in_a_sound_building(tmp_path):
    assert brick_verdicts(tmp_path, 100, 75) == {"house": "pass", "restates": "violation"}


def test_walls_that_inherit_a_fault_do_not_repeat_it(tmp_path):
    assert brick_verdicts(tmp_path, 75, 100) == {"house": "violation", "restates": "pass"}
