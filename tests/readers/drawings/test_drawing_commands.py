"""`check` and `import` on the example drawings."""

import json
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from examples.make_house import make_dxf, make_ifc
from seismonorm.cli import cli
from seismonorm.readers.dxf import read_dxf
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, piers

EXAMPLES = Path(__file__).parents[3] / "examples"
FACTS = ("site.seismicity=8", "building.structure=masonry", "building.masonry_category=1")


def run(*arguments):
    return CliRunner().invoke(cli, [str(argument) for argument in arguments])


def narrow_piers(file, *options):
    settings = [word for fact in FACTS for word in ("--set", fact)]
    report = json.loads(run("check", file, "--norm", "sp-31-114", "--format", "json", *settings, *options).stdout)
    found = [item for item in report["findings"] if (item["rule"], item["verdict"]) == ("pier-width", "violation")]
    return [round(item["actual"]["value"], 3) for item in found]


@pytest.mark.parametrize(
    ("name", "make", "read"), [("house.ifc", make_ifc, read_ifc), ("house.dxf", make_dxf, read_dxf)]
)
def test_the_example_drawings_are_what_their_script_makes(tmp_path, name, make, read):
    assert read(EXAMPLES / name, {}) == read(make(tmp_path / name), {})


@pytest.mark.parametrize("name", ["house.ifc", "house.dxf"])
def test_a_drawing_and_its_import_give_the_same_violation(tmp_path, name):
    assert run("import", EXAMPLES / name, "-o", tmp_path / "house.yaml").exit_code == 0
    assert narrow_piers(EXAMPLES / name) == narrow_piers(tmp_path / "house.yaml") == [0.8]


def test_options_choose_one_plan_and_its_layers(tmp_path):
    options = ("--window", "17000,-1000,31000,10000", "--wall-layer", "стены", "--units", "mm")
    assert run("import", EXAMPLES / "house.dxf", "-o", tmp_path / "upper.json", *options).exit_code == 0
    document = json.loads((tmp_path / "upper.json").read_text("utf-8"))
    assert len(every(document, "storeys")) == 1
    assert {wall["thickness"] for wall in every(document, "walls")} == {"380 mm"}
    assert (800, False) not in piers(document)


def test_a_mapping_file_names_where_facts_are(tmp_path):
    (tmp_path / "mapping.yaml").write_text("wall.mortar_grade: Masonry.Mortar\n")
    result = run("import", EXAMPLES / "house.ifc", "-o", tmp_path / "h.yaml", "--mapping", tmp_path / "mapping.yaml")
    assert result.exit_code == 0
    assert "wall.mortar_grade" in yaml.safe_load((tmp_path / "h.yaml").read_text("utf-8"))["warnings"][-1]["en"]


def test_a_drawing_that_is_cut_short_exits_2(tmp_path):
    (tmp_path / "half.ifc").write_bytes((EXAMPLES / "house.ifc").read_bytes()[:30_000])
    result = run("check", tmp_path / "half.ifc", "--norm", "sp-31-114")
    assert result.exit_code == 2
    assert "cut short" in result.stderr


@pytest.mark.parametrize(("name", "read"), [("house.ifc", read_ifc), ("house.dxf", read_dxf)])
@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("cp1251", "  \n")])
def test_a_drawing_that_a_text_editor_saved_again_reads_the_same(tmp_path, name, read, encoding, end):
    (tmp_path / name).write_bytes((EXAMPLES / name).read_text("utf-8").replace("\n", end).encode(encoding))
    assert read(tmp_path / name, {}) == read(EXAMPLES / name, {})
