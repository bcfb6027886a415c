"""A storey's picture: scale, order, verdicts and caps."""

import re
from xml.etree import ElementTree

import pytest

from seismonorm.reports.plans import plan

SVG = "{http://www.w3.org/2000/svg}"


def draw(audit, storey):
    return ElementTree.fromstring(plan.storey_svg(audit.facts.by_id[storey], plan.worst_verdicts(audit.findings)))


def spans(svg):
    """From left to right, for each element with a shape."""
    found = {}
    for group in svg.findall(f"{SVG}g"):
        for path in group.findall(f"{SVG}path[@class='shape']"):
            xs = [float(x) for x in re.findall(r"-?[\d.]+", path.get("d"))[::2]]
            found[group.get("data-element")] = min(xs), max(xs)
    return found


def test_elements_are_coloured_and_marked_by_their_worst_verdict(audit):
    groups = draw(audit(), "S1").findall(f"{SVG}g")
    verdicts = {group.get("data-element"): group.get("data-verdict") for group in groups}
    assert verdicts == {"S1": "none", "W1": "pass", "O1": "advisory", "P1": "violation", "P2": "pass"}
    marks = {
        group.get("data-element"): ElementTree.tostring(mark)
        for group in groups
        for mark in group.findall(".//*[@class='mark']")
    }
    assert marks.keys() == {"W1", "O1", "P1", "P2"} and len(set(marks.values())) == 3


@pytest.mark.parametrize(
    ("storey", "widths"), [("S1", {"P1": 1, "O1": 3, "P2": 2}), ("S2", {"P3": 0.5, "O3": 1, "P4": 2, "O2": 1.5})]
)
def test_plans_and_strips_are_in_order_and_to_scale(audit, storey, widths):
    drawn = spans(draw(audit(), storey))
    x, end = drawn[next(iter(widths))][0], drawn[list(widths)[-1]][1]
    scale = (end - x) / sum(widths.values())
    assert scale > 20
    for name, width in widths.items():
        assert drawn[name] == pytest.approx((x, x + width * scale), abs=0.2)
        x += width * scale


def test_a_cut_keeps_the_worst_wall_and_says_so(audit, storeys, monkeypatch):
    monkeypatch.setattr(plan, "MOST_IN_STRIPS", 5)
    storeys[1]["walls"].insert(0, {"id": "W3", "thickness": "0.5 m", "piers": [{"id": "P5", "width": "3 m"}]})
    svg = draw(audit(), "S2")
    assert spans(svg).keys() == {"P3", "P4", "O2", "O3"}
    assert "Elements not drawn: 2." in "".join(svg.itertext())
    monkeypatch.setattr(plan, "MOST_IN_STRIPS", 2)
    assert spans(draw(audit(), "S2")).keys() == {"P3"}


@pytest.mark.parametrize("outline", [[], [[1, 1]], [[1, 1]] * 4, [[-1.7e308, 0], [1.7e308, 0], [0, 1.7e308]]])
def test_an_odd_outline_still_draws(audit, storeys, outline):
    storeys[1]["walls"][0]["piers"][1]["outline"] = outline
    svg = draw(audit(), "S2")
    assert "P3" in spans(svg)
    assert not re.search(r"\b(nan|inf)\b", ElementTree.tostring(svg, "unicode"))
