"""A reviewer's whole round in headless Chromium, against the real server."""

import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import docx
import pytest

MODEL = Path(__file__).parents[2] / "examples" / "house.ifc"
REASON = "Checked against sheet 7 <of 12>"


@pytest.fixture
def page(browser):
    page = browser.new_page()
    page.set_default_timeout(90_000)
    yield page
    page.close()


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "seismonorm", "serve", str(folder), "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


def test_answers_and_decisions_outlive_the_server(page, tmp_path):
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    with serving(tmp_path) as address:
        page.goto(address)
        page.set_input_files("input[type=file]", MODEL)
        page.get_by_role("button", name="Upload").click()
        page.check("input[value=sp-14]")
        page.get_by_role("button", name="Save").click()
        page.locator('.plan [data-kind="pier"] .mark').first.click()
        assert "pier" in page.inner_text("#panel h2").lower()

        page.get_by_role("link", name="Missing facts").click()
        page.locator('[data-need="site.seismicity"] input').fill("8")
        page.locator('[data-need="site.soil_category"] select').select_option("II")
        page.get_by_role("button", name="Save the answers").click()
        assert "Undecided checks" in page.inner_text(".notice")

        page.locator(".tabs").get_by_role("link", name="Decisions").click()
        question = page.locator(".decide").first
        question.locator("summary").click()
        question.locator("[name=element]").first.check()
        question.get_by_label("Not met", exact=True).check()
        question.get_by_label("Name and position").fill("Reviewer")
        question.get_by_label("Reason").fill(REASON)
        question.get_by_role("button", name="Record the decision").click()
        assert "house.review.yaml" in page.inner_text(".notice")

    with serving(tmp_path) as address:
        page.goto(address)
        page.get_by_role("link", name="house.ifc").click()
        page.locator(".tabs").get_by_role("link", name="Decisions").click()
        assert REASON in page.inner_text("#decided + .decide")
        page.goto(f"{address}element/house.ifc?id=site")
        assert page.input_value("""[name='["fact", "site", "seismicity"]']""") == "8"
        with page.expect_download() as download:
            page.get_by_role("link", name="DOCX").click()
        download.value.save_as(tmp_path / "remarks.docx")

    assert REASON in "".join(docx.Document(str(tmp_path / "remarks.docx")).element.xpath("//w:t/text()"))
    assert (tmp_path / "house.ifc").read_bytes() == MODEL.read_bytes()
    assert not errors
