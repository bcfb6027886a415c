"""What the editor's page asks of the server, and the guarantees of its saves."""

import html
import io
import json
import re
import shutil
import zipfile
from pathlib import Path

import pytest
import yaml

from seismonorm.web.app import create_app
from seismonorm.web.editor.words import PHRASES
from tests.web.editor.sheets import house_pdf
from tests.web.editor.test_traced_plans import HOUSE

ROOT = Path(__file__).parents[3]
NAME = "house.traced.yaml"


@pytest.fixture
def folder(tmp_path):
    (own := tmp_path / "work").mkdir()
    (own / NAME).write_text(HOUSE.replace("none.pdf", house_pdf(own / "house.pdf").name) + "# Sheet 4.\n")
    return own


@pytest.fixture
def client(folder, library):
    return create_app(folder, library, "en").test_client()


def opened(client, name=NAME):
    page = client.get(f"/editor/plan/{name}").text
    setting = json.loads(re.search(r'id="setting">(.*?)</script>', page)[1])
    return setting["state"], setting["version"]


def first_storey(state):
    return state["plan"]["storeys"][0]


def test_a_save_changes_the_plan_and_the_typed_facts_and_no_more(client, folder):
    state, version = opened(client)
    first_storey(state)["openings"][1]["at"][0] = "~3905"
    answer = client.post(f"/editor/save/{NAME}?version={version}", json=state).json
    (asked,) = answer["doubtful"]
    state["elements"][asked["element"]] = {asked["size"]: "850 mm"}
    answer = client.post(f"/editor/save/{NAME}?version={answer['version']}", json=state).json
    assert asked["element"] in [failure["element"] for failure in answer["failures"]]
    assert not answer["doubtful"]
    text = (folder / NAME).read_text()
    assert text.startswith(HOUSE[: HOUSE.index("traced:")])
    assert text.endswith("at: [~3905, 0], width: 1000}\n# Sheet 4.\n")
    assert sorted(path.name for path in folder.iterdir()) == ["house.pdf", NAME]


def test_a_save_over_a_changed_file_or_of_a_faulty_plan_is_refused(client, folder):
    state, version = opened(client)
    before = (folder / NAME).read_text()
    first_storey(state)["walls"][0]["thickness"] = 3
    refused = client.post(f"/editor/save/{NAME}?version={version}", json=state)
    assert (refused.status_code, (folder / NAME).read_text()) == (422, before)
    assert "wall W1: thickness" in refused.json["problems"][0]

    first_storey(state)["walls"][0]["thickness"] = 510
    (folder / NAME).write_text(before + "name: Mine\n")
    assert client.post(f"/editor/save/{NAME}?version={version}", json=state).status_code == 409
    assert (folder / NAME).read_text() == before + "name: Mine\n"
    assert "thickness: 510" in client.post(f"/editor/text/{NAME}", json=state).text


def test_corrections_go_beside_the_drawing_unless_it_has_changed(client, folder):
    drawing = Path(shutil.copy(ROOT / "examples" / "house.dxf", folder))
    state, version = opened(client, "house.dxf")
    state["plan"]["seams"] = [{"id": "SEAM1", "from": [6500, 0], "to": [6500, 9400]}]
    version = client.post(f"/editor/save/house.dxf?version={version}", json=state).json["version"]
    assert yaml.safe_load((folder / "house.dxf.yaml").read_text())["corrections"] == state["plan"]
    assert drawing.read_bytes() == (ROOT / "examples" / "house.dxf").read_bytes()
    drawing.write_bytes(drawing.read_bytes() + b"\n")
    assert client.post(f"/editor/save/house.dxf?version={version}", json=state).status_code == 409


def test_one_storey_is_answered_as_it_is_in_the_whole(client):
    state, _ = opened(client)
    state["plan"]["storeys"].append(json.loads(re.sub(r'"([WO])(\d)"', r'"\g<1>1\2"', json.dumps(first_storey(state)))))
    state["plan"]["storeys"][1]["openings"][1]["at"][0] = 3800
    quick, whole = (client.post(f"/editor/check/{NAME}?level={level}", json=state).json for level in ("2", ""))

    def seen(answer):
        return {
            s["id"]: (s["outline"], s["sizes"], s["verdict"] == "violation")
            for s in answer["shapes"]
            if s.get("level") == "2"
        }

    assert seen(quick) == seen(whole)
    assert sum(failed for _, _, failed in seen(quick).values()) == 1
    assert len(quick["shapes"]) == len(seen(quick))


def test_no_file_outside_the_folder_is_opened(client, folder):
    house_pdf(folder.parent / "other.pdf")
    (folder / "link.pdf").symlink_to(folder.parent / "other.pdf")
    for file in ("../other.pdf", "link.pdf"):
        assert "outside the folder" in client.get(f"/editor/underlay/{NAME}?file={file}").json["problems"][0]
        assert client.post("/editor/new", data={"underlay": file}).status_code == 422
    assert client.get(f"/editor/underlay/{NAME}").json == {"files": ["house.pdf"]}
    (folder / NAME).write_text(HOUSE.replace("none.pdf", "../other.pdf"))
    assert "<image" not in client.get(f"/report/html/{NAME}").text


def test_a_new_plan_replaces_nothing_and_a_bad_upload_is_not_kept(client, folder):
    assert client.post("/editor/new", data={"underlay": "house.pdf"}).location.endswith("house%20(2).traced.yaml")
    refused = client.post("/editor/new", data={"file": (io.BytesIO(b"%PDF-1.4 half"), "half.pdf")})
    assert "half.pdf: the PDF is cut short" in html.unescape(refused.text)
    assert not (folder / "half.pdf").exists()


def test_reports_draw_the_plan_over_its_underlay(client, folder):
    text = (folder / NAME).read_text().replace("3905", "3800").replace("resolution:", "origin: [90, 346], resolution:")
    pictures = []
    for file in ("house.pdf", "gone.pdf"):
        (folder / NAME).write_text(text.replace("house.pdf", file))
        assert ('href="data:image/png' in client.get(f"/report/html/{NAME}").text) == (file == "house.pdf")
        with zipfile.ZipFile(io.BytesIO(client.get(f"/report/docx/{NAME}").data)) as report:
            pictures += [report.read(name) for name in report.namelist() if name.endswith(".png")]
    assert len(pictures) == 2
    assert len(pictures[0]) > len(pictures[1])


def test_every_word_that_the_page_uses_is_there_with_its_placeholders():
    scripts = "".join(path.read_text("utf-8") for path in (ROOT / "engine/seismonorm/web/editor/static").rglob("*.js"))
    assert set(re.findall(r'\bt\("([\w]+)"', scripts)) - {"norm"} <= PHRASES.keys()
    assert all(len({tuple(re.findall(r"\{\d\}", text)) for text in texts}) == 1 for texts in PHRASES.values())
