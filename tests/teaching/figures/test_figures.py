import re
from xml.etree import ElementTree

import pytest

from seismonorm.teaching.figures.plots import curve, topic_plots
from seismonorm.teaching.figures.sketches import case_sketch, measuring_sketch
from seismonorm.teaching.material import material
from seismonorm.teaching.wording.cases import Case


def rule_of(library, norm, id):
    return next(rule for rule in library.program(norm).norm.rules if rule.id == id)


def labels(figure):
    return [text.text for text in ElementTree.fromstring(figure.svg).findall("{*}text")]


def test_every_sketch_shows_how_to_measure_its_sizes(library):
    assert len(material("sketches")) >= 25
    for name, sketch in material("sketches").items():
        for fact in (fact for size in sketch["sizes"].values() if not size.get("aside") for fact in size["of"].split()):
            figure = measuring_sketch(library.vocabulary, *fact.split("."), "uk")
            assert set(labels(figure)) == {letter for letter, _ in figure.legend}, (name, fact)
    assert measuring_sketch(library.vocabulary, "site", "seismicity", "en") is None


def test_a_pier_is_drawn_to_the_scale_of_its_openings(library):
    example = {"width": "0.5 m", "beside": [{"width": "1 m"}, {"width": "2 m"}]}
    figure = case_sketch(Case(library, rule_of(library, "sp-14", "pier-to-opening"), example), "ru")
    assert labels(figure) == ["b = 0,5 м", "a₁ = 1 м", "a₂ = 2 м"]
    windows = re.findall(r'd="M(\S+) \S+ (\S+) [^"]*" fill="#fff"', figure.svg)
    (a, b), (c, d) = ((float(left), float(right)) for left, right in windows)
    assert [(c - b) / (b - a), (d - c) / (b - a)] == pytest.approx([0.5, 2], rel=0.01)


@pytest.mark.parametrize("size", ["0.001 mm", "100000 m", ">= 1 m"])
def test_an_extreme_size_keeps_the_sketch_small(library, size):
    case = Case(library, rule_of(library, "sp-14", "end-hoop-spacing"), {"end_hoop_spacing": size})
    assert len(case_sketch(case, "en").svg) < 10_000


def test_a_question_hides_the_verdict_and_the_answer(library):
    rule = rule_of(library, "sp-14", "pier-width")
    passing, failing = (Case(library, rule, {"width": width}) for width in ("0.9 m", "0.8 m"))

    def colours(case, **options):
        return set(re.findall(r"#\w+", case_sketch(case, "en", **options).svg))

    assert colours(passing) != colours(failing)
    assert colours(passing, is_question=True) == colours(failing, is_question=True)
    assert labels(case_sketch(passing, "en", is_question=True, sought="pier.width")) == ["b = ?"]


def test_the_curve_of_the_dynamic_factor_is_that_of_formula_5_4(library):
    points = curve(library, rule_of(library, "sp-14", "dynamic-factors"), "dynamic-factor", 2)
    assert len(points) > 20 and min(abs(period - 0.8) for period, _ in points) < 0.02
    for period, factor in points:
        assert factor == pytest.approx(min(1 + 15 * period, 2.5, 2.5 * (0.8 / period) ** 0.5), rel=1e-5)


def test_the_width_of_a_seam_rises_in_steps(library):
    points = curve(library, rule_of(library, "sp-14", "seam-width"), "seam-width", 0)
    last = {round(width): height for height, width in points}
    assert last == pytest.approx({30: 5, 50: 10, 70: 15, 90: 20, 110: 25, 130: 30}, abs=0.1)


def test_a_topic_plots_the_norms_together(library):
    rules = [rule_of(library, norm, "pier-width") for norm in ("sn-8-57", "sp-31-114", "sp-14")]
    [figure] = topic_plots(library, rules, "en")
    assert labels(figure)[-2:] == ["СН 8-57", "СП 31-114-2004; СП 14.13330.2018"]
