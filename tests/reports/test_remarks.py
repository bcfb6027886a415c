"""Defects and remedies, and what a reviewer adds to them in the review file."""

import io
import json
import zipfile
from pathlib import Path

import docx
import pytest
from PIL import Image

from seismonorm import InputError, RuleError, check, render
from seismonorm.records.annotations import OwnRemark, Rewording, TitleBlock
from seismonorm.reports.wording.numbered import numbered_remarks
from seismonorm.reports.wording.requests import data_requests
from seismonorm.review.annotating import with_axis_names, with_own_remark, with_rewording, with_title
from seismonorm.review.file import parse_review
from tests.reports.reading import tables, text_of

FORMATS = ["text", "json", "html", "docx", "xlsx", "bcf"]
RULE = """
- clause: "3"
  title: {en: Piers}
  tables:
    least: {cite: table 2, unit: m, by: [site.seismicity], rows: {8: 1.16, 9: forbidden}}
  rules:
    - id: width
      title: {en: A pier is wide, ru: Простенок широк}
      for: pier
      require: width >= least
      defect: {en: "Too narrow[: {actual} against {limit}]", ru: "Ширина {actual} меньше допустимой {limit}"}
      remedy: {en: "Widen it[ to {limit}]", ru: "Уширить[ до {limit}]"}
"""


@pytest.fixture
def worded(house, tmp_path):
    def run(rules=RULE, norm="own", head="", **options):
        (folder := tmp_path / "packs" / norm).mkdir(parents=True, exist_ok=True)
        (folder / "norm.yaml").write_text(f"id: {norm}\ntitle: {{en: Own}}\n{head}")
        (folder / "1.yaml").write_text(rules, "utf-8")
        return check(house | {"norms": [norm]}, rules=folder.parent, **options)

    return run


def test_one_failure_has_its_figures_in_the_text(worded):
    (remark,) = numbered_remarks(worded(settings={"P1.width": "2 m"}), "ru")
    assert remark.text == "Ширина 0,50 м меньше допустимой 1,16 м (п. 3, табл. 2). Уширить до 1,16 м."


def test_like_failures_make_one_remark_with_figures_by_place(worded):
    (remark,) = numbered_remarks(worded(), "ru")
    assert remark.defect == "Ширина меньше допустимой"
    assert [case.figures for case in remark.cases] == ["1,00 м < 1,16 м", "0,50 м < 1,16 м"]


def test_a_dash_leaves_no_figures(worded):
    (remark,) = numbered_remarks(worded(settings={"site.seismicity": 9}), "en")
    assert (remark.defect, remark.remedy) == ("Too narrow", "Widen it")
    assert "not permitted" in remark.cases[0].figures


def test_an_amending_pack_rewords_without_an_amendment(worded):
    worded()
    later = worded('- {clause: "3", replace: {width: {remedy: {en: Frame it}}}}', "later", "amends: own")
    assert numbered_remarks(later, "en")[0].text == "Too narrow (clause 3, table 2). Frame it."
    assert not later.norms[0].changes


@pytest.mark.parametrize(("wrong", "message"), [("{width}", "no figure {width}"), ("{limit", "stray bracket")])
def test_a_bad_placeholder_is_refused(worded, wrong, message):
    with pytest.raises(RuleError, match=message):
        worded(RULE.replace("{limit}", wrong))


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_heads_a_failure_with_its_defect_and_gives_its_place(worded, format):
    text = text_of(worded(settings={"P2.width": "1 m", "P4.width": "1 m"}), format, lang="ru")
    assert "Ширина меньше допустимой" in text and "по оси А в осях 1–2" in text
    assert format == "json" or "Простенок широк" not in text


@pytest.fixture
def annotate(tmp_path):
    path = tmp_path / "house.review.yaml"
    path.write_text("# Mine.\nformat: 1\n")

    def edit(function, *values):
        path.write_text(function(path.read_text("utf-8"), path, *values), "utf-8")
        return path.read_text("utf-8")

    return edit


@pytest.mark.parametrize("format", FORMATS)
def test_what_the_reviewer_adds_reaches_every_format(audit, annotate, format):
    annotate(with_title, TitleBlock("School 5", "12-KR", date="2024-05-01"))
    annotate(with_rewording, "strict/pier-width", Rewording("Slender piers", sheet="17a"))
    annotate(with_axis_names, {"B: y=0.2": "Q"})
    assert annotate(with_own_remark, OwnRemark("No section: see\nthe plan", element="O1")).startswith("# Mine.")
    text = text_of(audit(), format)
    assert all(words in text for words in ("Slender piers", "17a", "No section: see", "on axis Q"))
    assert format == "text" or ("School 5" in text and "12-KR" in text)


def test_a_rewording_with_figures_is_set_aside_when_they_change(audit, annotate, storeys):
    first = numbered_remarks(audit(), "en")[0]
    annotate(with_rewording, first.key, Rewording("Only 1 m wide", sheet="3", basis=first.basis))
    assert numbered_remarks(audit(), "en")[0].defect == "Only 1 m wide"
    storeys[0]["walls"][0]["piers"][0]["width"] = "1.1 m"
    stale = numbered_remarks(audit(), "en")[0]
    assert (stale.defect, stale.sheet, stale.is_stale) == (first.defect, "3", True)


def test_annotations_are_taken_back_and_bad_ones_refused(annotate):
    annotate(with_own_remark, OwnRemark("One"))
    annotate(with_own_remark, OwnRemark("Two"))
    text = annotate(with_own_remark, None, "r1")
    assert parse_review(text.encode(), "").annotations.remarks == {"r2": OwnRemark("Two")}
    for function, value in (
        (with_title, TitleBlock(date="2024-02-30")),
        (with_own_remark, OwnRemark(" ")),
        (with_axis_names, {"B: x=0": "1", "B: x=6": "1"}),
    ):
        with pytest.raises(InputError):
            annotate(function, value)


def test_a_fact_that_was_not_provided_is_a_numbered_request(audit, storeys):
    storeys[1]["walls"][0]["thickness"] = "not provided"
    requests = tables(audit())[2]
    assert requests[1] == ["4", "Supply data (wall): thickness.", "Storey S2\nwall W2", "STRICT 1, clause 7", ""]


@pytest.mark.parametrize("format", FORMATS)
def test_a_contradiction_shows_in_every_format(audit, house, format):
    house["buildings"][0]["compartments"][0] |= {"storey_count": 1}
    for storey in house["buildings"][0]["compartments"][0]["storeys"]:
        storey["basement"] = False
    assert "The data disagree on “number of storeys”" in text_of(audit(), format)


def red_share(png, left, right):
    image = Image.open(io.BytesIO(png)).convert("RGB")
    strip = image.crop((int(left * image.width), 0, int(right * image.width), image.height))
    return sum(count for count, (r, g, _) in strip.getcolors(10**6) if r > 150 and g < 80)


def test_the_docx_marks_the_failing_pier_on_the_plan(audit):
    content = render(audit(norms="strict", settings={"O1.width": "1 m"}), "docx")
    assert len(docx.Document(io.BytesIO(content)).inline_shapes) == 1
    png = zipfile.ZipFile(io.BytesIO(content)).read("word/media/image1.png")
    # P1 is the left sixth of the wall. P2, on the right, passes.
    assert red_share(png, 0, 0.4) > 1000 and red_share(png, 0.4, 1) == 0


def test_the_bcf_camera_stands_over_the_storey_in_the_models_coordinates(audit, house, storeys, tmp_path):
    from bcf.bcfxml import load

    house["origins"] = [{"building": "B", "at": [100, 200, 50], "turn": 90}]
    storeys[0]["elevation"] = "3 m"
    (tmp_path / "a.bcf").write_bytes(render(audit(norms="strict"), "bcf"))
    with load(tmp_path / "a.bcf") as archive:
        (topic,) = archive.topics.values()
        (view,) = topic.viewpoints.values()
        info = view.visualization_info
        at, cut = info.orthogonal_camera.camera_view_point, info.clipping_planes.clipping_plane[0].location
        # The middle of the plan, (3, 0.2), turned a quarter and moved.
        assert (at.x, at.y, cut.z) == pytest.approx((99.8, 203, 54.5))
        assert red_share(view.snapshot, 0, 1) > 100


def test_masonry_categories_are_roman_in_words_and_numbers_in_json():
    from seismonorm.reports.explanation import explain

    audit = check(
        Path(__file__).parents[2] / "examples" / "brick-school.yaml",
        norms="sp-14",
        settings={"bond_strength": "150 kPa"},
    )
    text = explain(audit, audit.facts.by_id["narrow-pier"], "en", "6.14.10")
    assert "= II " in text and "[II; 8] = 1.16 m" in text
    assert "masonry_category" not in text and "min_pier_width" not in text
    findings = json.loads(render(audit, "json", full=True))["findings"]
    trace = next(f["trace"] for f in findings if (f["rule"], f["element"]) == ("pier-width", "narrow-pier"))
    assert [node["value"] for node in trace if node["name"] == "masonry_category"] == [2]


def test_a_request_for_unlisted_parts_cites_the_clauses_on_them():
    block = {"id": "C", "storey_count": 2, "not_provided": ["foundations"]}
    building = {"id": "B", "structure": "masonry", "compartments": [block]}
    found = check({"site": {"seismicity": 8}, "buildings": [building]}, norms=["sp-14"])
    [request] = data_requests(found, "en")
    assert "foundation" in request.text and "6.2." in request.clauses
