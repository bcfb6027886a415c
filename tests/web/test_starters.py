"""The starter file and the workbook fit the structure, and a new building is refused until it can be audited."""

import json

import openpyxl
import pytest
import yaml

from seismonorm.api import Source, load_facts
from seismonorm.knowledge.library import Library
from seismonorm.reports.starters.starter import starter


def test_every_structure_has_a_starter_that_loads():
    library, kinds = Library(), {}
    for structure in library.vocabulary.kinds["building"].attributes["structure"].type.choice_names:
        text = starter(library, ["sp-14-2024"], {("building1", "structure"): structure}, "ru")
        kinds[structure] = set(load_facts(Source(yaml.load(text, yaml.BaseLoader)), library)[0].by_kind)
        assert ("masonry_unit" in text) == ("masonry" in structure or structure == "large_block")
    assert {"pier", "belt"} <= kinds["masonry"] - kinds["monolithic_wall"]
    assert {"column", "beam"} <= kinds["rc_frame"] - kinds["masonry"]


def test_a_workbook_for_concrete_walls(run, tmp_path):
    path = tmp_path / "t.xlsx"
    assert run("init", path, "--structure", "monolithic_wall").exit_code == 0
    book = openpyxl.load_workbook(path)
    headings = " ".join(cell.value for cell in book["Wall"][1])
    assert book.sheetnames[0] == "Instructions"
    assert len(book.sheetnames) < 15
    assert all(f"[{key}]" in headings for key in ("thickness", "vertical_bar_diameter", "horizontal_bar_spacing"))
    report = json.loads(run("check", path, "--format", "json").stdout)
    assert "sp-14-2024" in str(report["norms"])
    assert "Instructions" not in str(report)


@pytest.mark.parametrize(
    ("structure", "storeys", "status"),
    [("", "2", 422), ("timber", "0", 422), ("timber", ">= 2", 422), ("timber", "2", 303)],
)
def test_a_new_building_needs_a_structure_and_storeys_and_replaces_nothing(client, house, structure, storeys, status):
    before = house.read_text()
    form = {"name": "../house", "norm": "toy", "create": ""}
    form |= {'["fact", "building1", "structure"]': structure, '["fact", "compartment1", "storey_count"]': storeys}
    assert client.post("/new", data=form).status_code == status
    assert client.post("/new", data=form | {"name": "house"}).status_code == status
    assert (house.read_text(), len(list(house.parent.iterdir()))) == (before, 3 if status == 303 else 1)
    assert [path.name for path in house.parent.parent.glob("*.yaml")] == []
