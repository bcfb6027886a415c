"""The HTML report in a browser: clicks, filters and caps."""

import pytest

from seismonorm import render
from seismonorm.reports.html import data as html_data


@pytest.fixture
def show(browser, tmp_path):
    """Opens a report. It may log no error and ask for nothing but itself."""
    page, noise, path = browser.new_page(offline=True), [], tmp_path / "report.html"
    page.on("console", lambda message: noise.append(message.text))
    page.on("pageerror", noise.append)
    page.on("request", lambda request: request.url == path.as_uri() or noise.append(request.url))

    def open_report(audit, **options):
        path.write_bytes(render(audit, "html", **options))
        page.goto(path.as_uri())
        return page

    yield open_report
    page.close()
    assert not noise


def listed(page):
    return page.locator("#violation .group:visible button").all_inner_texts()


def test_a_click_on_the_plan_opens_the_finding_and_its_derivation(show, audit):
    page = show(audit())
    page.click('[data-element="P1"] .mark')
    text = page.inner_text("#panel")
    assert "Required — at least 120 cm" in text and "width >= 120 cm" not in text
    assert "width (P1) = 1 m ← stated house.json" in text
    assert "reinforced (P1) = no ← not stated, assumed" in text


def test_filters(show, audit):
    page = show(audit())
    assert listed(page) == ["pier P1", "pier P3", "pier P3"]
    page.select_option("[name=norm]", "mild")
    assert listed(page) == ["pier P3"]
    assert page.get_attribute('[data-element="P1"]', "data-verdict") == "pass"
    page.select_option("[name=norm]", "")
    page.select_option("[name=storey]", label="storey S1")
    assert listed(page) == ["pier P1"] and page.locator("figure:visible").count() == 1
    assert page.get_attribute('[data-element="P1"]', "data-verdict") == "violation"
    page.uncheck("[value=violation]")
    assert listed(page) == []
    page.emulate_media(media="print")
    assert page.is_visible("#filtered") and not page.is_visible("#filters")


def test_an_odd_id_is_text_and_still_opens(show, audit, storeys):
    storeys[0]["walls"][0]["piers"][0]["id"] = '</script><!--"><b id=x>\x01'
    page = show(audit())
    page.locator('[data-kind="pier"][data-verdict="violation"] .mark').first.click()
    assert page.inner_text("#panel-title").startswith('pier “</script><!--"><b id=x>\\x01')
    assert page.locator("b").count() == 0


def test_long_lists_are_capped_and_counted(show, audit, storeys, monkeypatch):
    for name, most in {"MOST_PLANS": 2, "MOST_REMARK_ROWS": 4, "MOST_DERIVATIONS": 2}.items():
        monkeypatch.setattr(html_data, name, most)
    piers = [{"id": f"N{n}", "width": "0.7 m"} for n in range(10)]
    storeys += [{"id": "S3"}, {"id": "S4", "walls": [{"id": "W4", "piers": piers}]}]
    page = show(audit({"N9": "accepted"}, norms="strict"))
    assert listed(page) == ["pier P1", "pier P3", "pier N0", "pier N1", "pier N9"]
    assert page.inner_text("#g1 .more") == "and 7 more"
    assert "Storeys drawn: 2 of 4" in page.inner_text("#plans")
    page.select_option("[name=storey]", label="storey S4")
    assert len(listed(page)) == 10
    page.click('[data-element="N5"] .mark')
    assert "at least 120 cm" in page.inner_text("#panel") and "derivation is left out" in page.inner_text("#panel")
    assert len(listed(show(audit(norms="strict"), full=True))) == 12
