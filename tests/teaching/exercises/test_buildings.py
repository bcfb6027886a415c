"""Chains and reviews, solved here from the printed exercise and the figures of СП 14.13330.2018."""

import re

import pytest
from click.testing import CliRunner

from seismonorm.cli import cli
from seismonorm.teaching.exercises.marking import Item, mark, mark_review, read_review, review_points
from seismonorm.teaching.exercises.papers import Order, make_paper

# Table 4.1, by soil and the district's seismicity; table 6.3 by category, and tables 6.2 and 6.3 by seismicity.
SITE = {"I": {7: 7, 8: 7, 9: 8}, "II": {7: 7, 8: 8, 9: 9}, "III": {7: 8, 8: 9}}
PIER = {1: {7: 0.64, 8: 0.9, 9: 1.16}, 2: {7: 0.77, 8: 1.16, 9: 1.55}}
OPENING, RATIO, BAY = {7: 3.5, 8: 3, 9: 2.5}, {7: 0.33, 8: 0.5, 9: 0.75}, {7: 18, 8: 15, 9: 12}
STOREY = {7: 5, 8: 4, 9: 3.5}


def sheets(library, kind, seed=1, count=4, norm="sp-14", **choice):
    return make_paper(library, Order(count, "en", [norm], kinds=[kind], **choice), seed).sheets


def given(sheet, word):
    return [value for _, facts in sheet.given for label, value in facts if word in label]


def figure(text):
    return float(re.search(r"[\d.]+", text)[0])


def category(sheet):
    return 1 if figure(given(sheet, "bond")[0]) >= 180 else 2


def test_a_chain_leads_from_the_soil_to_the_verdict(library):
    for sheet in sheets(library, "chain", count=5, topic="pier-width"):
        seismicity = SITE[given(sheet, "soil")[0].split()[0]][int(given(sheet, "district")[0])]
        least = PIER[category(sheet)][seismicity]
        verdict = "pass" if figure(given(sheet, "width")[0]) >= least else "violation"
        answers = [seismicity, "I" * category(sheet), least, verdict]
        assert [mark(ask, str(answer)) for ask, answer in zip(sheet.asks, answers, strict=True)] == ["right"] * 4
        assert mark(sheet.asks[2], str(least + 0.01)) == "wrong"


def test_a_chain_leads_from_the_weights_to_the_forces(library):
    for sheet in sheets(library, "chain", count=5, lesson="modes"):
        soil, district = given(sheet, "soil")[0].split()[0], int(given(sheet, "district")[0])
        seismicity, period = SITE[soil][district], figure(given(sheet, "period")[0])
        weights, levels = [figure(text) for text in given(sheet, "weight")], [3, 6, 9]
        pairs = list(zip(weights, levels, strict=True))
        eta = [x * sum(q * z for q, z in pairs) / sum(q * z * z for q, z in pairs) for x in levels]
        damage, beta = 0.4 if "masonry" in given(sheet, "structur")[0] else 0.25, min(1 + 15 * period, 2.5)
        acceleration = 2 ** (seismicity - 7)
        factor = damage * acceleration / 9.81 * beta * (0.7 if soil == "III" else 1)
        forces = [factor * q * shape for q, shape in zip(weights, eta, strict=True)]
        answers = [seismicity, acceleration, damage, beta, eta[2], forces[2], forces[0], sum(forces)]
        assert [
            mark(ask, f"{answer:.3g}".replace("e+03", "e3")) for ask, answer in zip(sheet.asks, answers, strict=True)
        ] == ["right"] * 8
        assert mark(sheet.asks[-1], f"{sum(forces) * 1.02:.1f}") == "wrong"


def test_under_the_amended_norm_a_chain_starts_from_a_place(library):
    [sheet] = sheets(library, "chain", count=1, norm="sp-14-2024", topic="pier-width")
    [((place, _), maps)] = sheet.grids[0].rows
    assert [place] == given(sheet, "locality") or [place] == given(sheet, "settlement")
    assert sheet.asks[0].answer == maps[given(sheet, "purpose")[-1] == "2"][0].text


def faults_of(sheet):
    seismicity, items = int(given(sheet, "seismicity")[0]), sheet.items
    sizes = {item.number: figure(item.facts.partition(": ")[2] + " 0") for item in items}
    openings = {item.number: sizes[item.number] for item in items if item.name == "opening"}
    for item in items:
        size, name = sizes[item.number], item.name
        if name == "pier":
            widest = max(openings.get(item.number + step, 0) for step in (-1, 1))
            least = max(PIER[category(sheet)][seismicity] + 0.25 * ("corner" in item.facts), RATIO[seismicity] * widest)
            broken = size < least - 1e-9 and "6.14.10"
        elif "belt" in name:
            broken = (
                size < 150 or figure(item.facts.partition("Ø")[2]) < (12 if seismicity == 9 else 10)
            ) and "6.14.12"
        elif name == "lintel":
            broken = size < (250 if openings[int(item.facts.split()[-1])] <= 1.5 else 350) and "6.14.16"
        elif name == "storey":
            broken = size > STOREY[seismicity] and "6.14.7"
        elif name == "opening" or "cornice" in name:
            broken = size > (OPENING[seismicity] if name == "opening" else 0.2) and "6.14.10"
        else:
            broken = size > BAY[seismicity] and "6.14.9"
        if broken:
            yield item.number, broken


def test_the_key_of_a_review_lists_exactly_its_faults(library):
    reviews = sheets(library, "review", count=5)
    assert len(reviews) == 5
    for sheet in reviews:
        assert [(item.number, item.clause) for item in sheet.faults] == list(faults_of(sheet))
        assert 3 <= len(sheet.faults) <= 6
        assert "#c0231c" in sheet.key_figure.svg and "#c0231c" not in sheet.figure.svg


def test_both_walls_of_a_plan_are_as_long_as_its_bays(library):
    for sheet in sheets(library, "review", seed=2):
        pieces = sum(figure(item.facts) for item in sheet.items if item.name in ("pier", "opening"))
        bays = sum(figure(item.facts) for item in sheet.items if "axes" in item.facts)
        assert pieces == pytest.approx(2 * (bays + 0.52))


def test_hits_misses_and_false_alarms():
    items = [Item(number, "", "", clause) for number, clause in enumerate(["1.2", "1.2", "3", "3", "", ""], 1)]
    marks = mark_review(items, read_review(items, "1 п. 1.2; 2: 1,2; 3 1.2 3; 5 3"))
    assert marks == {1: "hit", 2: "hit", 3: "wrong_clause", 4: "miss", 5: "false_alarm"}
    assert review_points(marks) == 1.5
    assert [read_review(items, text) for text in ("", "7 3", "pier")] == [{}, None, None]


def test_the_terminal_marks_each_step_and_a_review(library):
    chain, review = make_paper(library, Order(2, "en", ["sp-14"], kinds=["chain", "review"]), 1).sheets
    lines = [ask.answer for ask in chain.asks[:-1]] + [
        "",
        "; ".join(f"{n} {clause}" for n, clause in faults_of(review)),
    ]
    arguments = ["quiz", "--seed", "1", "--count", "2", "--norm", "sp-14", "--kind", "chain", "--kind", "review"]
    output = CliRunner().invoke(cli, arguments, input="\n".join(lines) + "\n").stdout
    total = len(chain.asks) + len(review.faults)
    assert output.endswith(f"Right answers: {total - 1} of {total}\n")


def test_a_review_names_the_defect_and_the_opening_under_a_lintel(library):
    for sheet in sheets(library, "review", count=2):
        assert all(re.search(r": no\. \d+$", item.facts) for item in sheet.items if item.name == "lintel")
        assert all(item.clause in item.reason and "Not met" not in item.reason for item in sheet.faults)


def test_a_closed_book_says_how_doubtful_text_is_read(library):
    for closed in (True, False):
        [sheet] = sheets(library, "rule", count=1, topic="seam-width", closed_book=closed)
        assert ("Each started 5 m counts" in sheet.premises) == closed


def test_without_microzoning_a_chain_starts_from_the_district_on_map_a(library):
    chains = sheets(library, "chain", count=15)
    unzoned = [sheet for sheet in chains if "no microzoning" in sheet.premises]
    assert 0 < len(unzoned) < len(chains)
    assert all(given(sheet, "district") and given(sheet, "purpose")[-1] == "3" for sheet in unzoned)
