"""A reviewer's whole round in headless Chromium, against the real server."""

import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import docx
import pytest
import yaml

MODEL = Path(__file__).parents[2] / "examples" / "house.ifc"
REASON = "Checked against sheet 7 <of 12>"


@pytest.fixture
def page(browser):
    page = browser.new_page()
    page.set_default_timeout(90_000)
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert not errors


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "seismonorm", "serve", str(folder), "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def control(page, target, key):
    return page.locator(f"""[name='["fact", "{target}", "{key}"]']""")


def choose(page, target, key, value):
    """A choice is a row of buttons while its labels are short, and otherwise a list."""
    found = control(page, target, key)
    if found.first.get_attribute("type") == "radio":
        found.and_(page.locator(f'[value="{value}"]')).check()
    else:
        found.select_option(value)


def test_a_model_goes_from_upload_to_remarks(page, tmp_path):
    with serving(tmp_path) as address:
        page.goto(address)
        page.set_input_files("input[type=file]", MODEL)
        press(page, "Upload")
        page.locator("[data-suggest]").fill("Соч")
        page.locator("[data-suggest]").fill(page.locator("#places option").first.get_attribute("value"))
        choose(page, "site", "soil_category", "II")
        control(page, "B1", "use").select_option("residential")
        assert control(page, "B1", "structure").input_value() == "masonry"
        press(page, "Start the audit")
        assert not page.locator(".proposal").count()

        control(page, "C1", "height").fill("7.2")
        press(page, "Save the answers")
        # Appendix А gives Сочи 8 points on map A, and soil of category II changes nothing.
        assert "design seismicity 8 ✎" in page.inner_text(".heading")
        press(page, "in all subjects")
        page.get_by_role("link", name="Next: decisions").click()
        page.locator('[data-rule="foundation-codes"]').get_by_label("Not met").check()
        page.locator('[data-rule="regular-layout"]').get_by_label("Met", exact=True).check()
        page.get_by_label("Name and position").fill("Reviewer")
        page.locator("[name=reason]").fill(REASON)
        press(page, "Record the decisions")

        page.get_by_role("link", name="Next: remarks").click()
        page.get_by_label("Project code").fill("24-117-KR")
        page.get_by_text("Names of the axes").click()
        page.get_by_label("1", exact=True).fill("1a")
        with page.expect_download() as download:
            press(page, "Save and download DOCX")
        download.value.save_as(tmp_path / "remarks.docx")

        page.get_by_role("link", name="Plan and findings").click()
        page.locator('.plan [data-kind="pier"] .mark').first.click()
        assert "axis" in page.inner_text("#panel h2")

    text = "".join(docx.Document(str(tmp_path / "remarks.docx")).element.xpath("//w:t/text()"))
    assert all(words in text for words in (REASON, "24-117-KR", "Reviewer", "Requests for data", "1a"))
    assert (tmp_path / "house.ifc").read_bytes() == MODEL.read_bytes()
    assert yaml.safe_load((tmp_path / "house.ifc.yaml").read_text("utf-8"))["elements"]["B1"]["structure"] == "masonry"


def test_a_nine_storey_block_starts_with_no_file(page, tmp_path):
    with serving(tmp_path) as address:
        page.goto(address)
        page.get_by_role("link", name="New building").click()
        page.get_by_label("Name of the project").fill("Block")
        page.locator("[data-suggest]").fill("Сочи")
        choose(page, "site1", "soil_category", "II")
        control(page, "building1", "use").select_option("residential")
        control(page, "building1", "structure").select_option("monolithic_wall")
        press(page, "Next →")
        sizes = {"length": "36", "width": "15", "height": "28,5", "storey_count": "9"}
        for key, text in sizes.items():
            control(page, "compartment1", key).fill(text)
        control(page, "storey1", "height").fill("3")
        control(page, "bay1", "spacing").fill("7.8")
        control(page, "wall2", "thickness").fill("200")
        press(page, "Create and audit")
        assert page.locator(".need").count()
        page.get_by_role("link", name="Plan and findings").click()
        # Section 6.11 allows 7.2 m between bearing walls.
        assert "7.2" in page.locator(".group", has_text="7.8").first.inner_text()

    (block,) = yaml.safe_load((tmp_path / "Block.yaml").read_text("utf-8"))["buildings"][0]["compartments"]
    assert [storey["number"] for storey in block["storeys"]] == list(range(1, 10))
    assert {wall["thickness"] for storey in block["storeys"] for wall in storey["walls"]} == {"200 mm"}
