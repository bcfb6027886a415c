"""Tracing and correcting in headless Chromium, against the real application."""

import shutil
from pathlib import Path

import ezdxf
import pytest
import yaml

from tests.web.editor.driver import Driver, serving
from tests.web.editor.sheets import MARGIN, POINTS, SIZE, house_pdf

EXAMPLES = Path(__file__).parents[3] / "examples"
UNSCALED = 35  # Millimetres to a point until the scale is set.
SITE = {"seismicity": "8", "soil_category": "II"}
HOUSE = {"use": "residential", "structure": "masonry", "floors": "monolithic", "masonry_unit": "solid_brick"}
WALLS = [(500, 100), (500, 9100), (100, 600), (12100, 600), (6100, 600), (600, 4600), (9210, 5500)]


@pytest.fixture
def editor(browser):
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.set_default_timeout(90_000)
    yield Driver(page)
    page.close()


def violations(audit):
    """Each with its storey and the middle of its element, as ids differ between the two sources."""
    found = set()
    for finding in audit.select("violation"):
        xs, ys = zip(*finding.subject.values["outline"], strict=True)
        found.add((finding.rule, finding.subject.ancestor("storey").id, round(sum(xs) / 4, 1), round(sum(ys) / 4, 1)))
    return found


def trace_storey(editor):
    """Two dimensions between axes, and the crossing of the first two."""
    editor.lines_loaded()
    editor.page.wait_for_selector('[name="tool-scale"][aria-pressed="true"]')
    editor.click(
        *(((x + MARGIN) * POINTS * UNSCALED, (0.19 + MARGIN - SIZE[1]) * POINTS * UNSCALED) for x in (0.19, 12.21))
    )
    editor.type("12020")
    editor.click((0, 0), (0, 9020))
    editor.type("9020")
    editor.click((0, 0))


def test_a_traced_pdf_has_the_violations_of_its_model(editor, library, tmp_path, tmp_path_factory, audit_of):
    with serving(tmp_path, library) as address:
        editor.page.goto(address)
        editor.page.set_input_files("#editor [type=file]", house_pdf(tmp_path_factory.mktemp("sent") / "house.pdf"))
        editor.page.get_by_role("button", name="Add and trace").click()
        trace_storey(editor)
        editor.type("2*6010", "Tab")
        editor.fill("y_axes", "4510 4510")
        editor.click(*WALLS)
        editor.push("storey-complete")
        editor.fill("storey-height", "3000")
        editor.push("add-storey")
        editor.choose("page", "2")
        editor.page.wait_for_selector("text=The scale is not set")
        trace_storey(editor)
        editor.click(*WALLS)
        editor.push("storey-complete")
        editor.push("complete")
        for name, text in (("seismicity", "8"), ("bond_strength", "180")):
            editor.fill(name, text)
        for name, choice in {"soil_category": "II", **HOUSE}.items():
            editor.choose(name, choice)
        assert editor.settled() == "saved"
        assert "pier" in editor.page.inner_text("#failures")

    model = {
        "format": 1,
        "norms": ["sp-14-2024"],
        "drawing": shutil.copy(EXAMPLES / "house.ifc", tmp_path),
        "site": SITE,
    }
    model["elements"] = {"building": HOUSE | {"bond_strength": "180 kPa"}}
    (tmp_path / "model.yaml").write_text(yaml.safe_dump(model))
    traced, modelled = audit_of(tmp_path / "house.traced.yaml"), audit_of(tmp_path / "model.yaml")
    assert violations(traced) == violations(modelled) == {("pier-width", "S1", 3.5, 0.2)}
    for kind in ("storey", "opening", "pier", "bay"):
        assert len(traced.facts.by_kind[kind]) == len(modelled.facts.by_kind[kind])


def test_a_correction_outlives_a_revision_of_the_drawing(editor, library, tmp_path, audit_of):
    path = Path(shutil.copy(EXAMPLES / "house.dxf", tmp_path))
    with serving(tmp_path, library) as address:
        editor.page.goto(f"{address}editor/plan/house.dxf")
        editor.lines_loaded()
        editor.press("b")
        editor.click((6200, 1000))
        editor.press("x")
        editor.click((9400, 5500))
        assert editor.settled() == "saved"

        # The revision has no partition.
        drawing = ezdxf.readfile(path)
        for entity in drawing.modelspace().query('*[layer=="Перегородки"]'):
            entity.destroy()
        drawing.saveas(path)
        editor.page.reload()
        assert editor.settled() == "unchanged"
        kept, unfit = editor.page.locator("#corrections li").all_inner_texts()
        assert "not bearing" in kept
        assert "no longer fits" not in kept
        assert "no longer fits" in unfit

    facts = audit_of(tmp_path / "house.dxf.yaml").facts
    spacings = {
        storey.id: [bay.number("spacing") for bay in storey.children["bay"]] for storey in facts.by_kind["storey"]
    }
    assert spacings == {"S1": [pytest.approx(12.02)], "S2": [pytest.approx(6.01)] * 2}
    assert any("no longer fit" in warning["en"] for warning in facts.warnings)
