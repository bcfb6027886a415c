import inspect
import re
import subprocess
import sys
from urllib.parse import unquote

import pytest

from seismonorm.teaching.pages.book import Book
from seismonorm.teaching.pages.site import write_site
from seismonorm.teaching.topics import given_names
from seismonorm.teaching.wording import words
from seismonorm.teaching.wording.formulas import plain
from seismonorm.teaching.wording.statements import statement
from seismonorm.teaching.wording.words import PHRASES


def text_of(html):
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


@pytest.fixture(scope="module")
def site(toy_library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    write_site(toy_library, ["toy", "series-2.96s"], "ru", folder)
    return folder


@pytest.fixture(scope="module")
def client(library, tmp_path_factory):
    app = pytest.importorskip("seismonorm.web.app")
    return app.create_app(tmp_path_factory.mktemp("buildings"), library).test_client()


def test_every_link_leads_to_a_file_of_the_site(site):
    pages = list(site.rglob("*.html"))
    assert len(pages) > 25
    for page in pages:
        for link in re.findall(r'(?:href|src|action)="([^"#]+)', page.read_text(encoding="utf-8")):
            assert link == "data:," or (page.parent / unquote(link)).is_file(), (page, link)


def test_a_rule_packs_text_stays_text(site):
    page = (site / "toy" / "2_2Fa.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;alert(1)" in page and "Toy &lt;b&gt;code" in page
    assert "<script" not in page and "<i>" not in page


def test_the_site_needs_no_flask(toy, tmp_path):
    code = "import sys; sys.modules['flask'] = None; from seismonorm.cli import main; main()"
    subprocess.run(
        [sys.executable, "-c", code, "rules", "--rules", toy, "--norm", "toy", "--site", tmp_path], check=True
    )
    assert (tmp_path / "toy" / "1.html").is_file()


def test_only_an_earlier_site_is_overwritten(run, toy, tmp_path):
    arguments = "rules", "--rules", toy, "--norm", "toy", "--site"
    assert [run(*arguments, "site").exit_code for _ in range(2)] == [0, 0]
    (tmp_path / "index.html").write_text("mine")
    assert run(*arguments, ".").exit_code == 2
    assert (tmp_path / "index.html").read_text() == "mine"


def test_search_works_from_a_disk(site, browser):
    page = browser.new_page()
    page.goto((site / "toy" / "1.html").as_uri())
    page.fill("#q", "диафрагмами")
    page.press("#q", "Enter")
    page.locator("#results li", has_text="п. II.1").first.wait_for()
    page.fill("#q", "alert")
    page.click("#results a")
    assert "<script>alert(1)" in page.inner_text("h1")


def test_every_rule_can_be_worded(library):
    for norm in library.folders:
        program = library.program(norm)
        for rule in program.norm.rules:
            shown = statement(program, library.vocabulary, rule, "uk")
            assert "".join(plain(line, "uk") for line in shown.body) or shown.question
            spans = [span for line in (*shown.scope, *shown.body) for span in line]
            unlabelled = [
                s.text for s in spans if s.role in ("symbol", "choice") and re.fullmatch("[a-z]+_[a-z_]+", s.text)
            ]
            assert not unlabelled, rule.id


def test_brackets_and_choices_survive_the_wording(library):
    program = library.program("sn-8-57")
    rule = next(rule for rule in program.norm.rules if rule.id == "design-seismicity")
    last = plain(statement(program, library.vocabulary, rule, "ru").body[1], "ru")
    assert "= III и " in last
    assert last.endswith("то (если «сейсмичность площадки» = 9, то 7, иначе 6)")


def test_topics_are_named_in_the_readers_language(library):
    topics = Book(library).topics
    assert [topic.id for topic in topics.values() if len(topic.norms) > 1 and "ru" not in topic.names] == []
    assert all(set(names) <= {"en", "ru", "uk"} for names in given_names().values())
    assert topics["pier-width"].name("uk") == "Ширина простінка"


def test_translations_take_the_same_values():
    for key, texts in PHRASES.items():
        assert len({tuple(sorted(re.findall(r"{\d}", text))) for text in texts}) == 1, key


def test_a_clause_shows_its_table_examples_and_sources(client):
    page = client.get("/learn/sn-8-57/68?lang=ru").text
    assert "7 8 9 1 0,65 0,90 1,2 2 0,75 1,2 1,5 3 0,90 1,5 — 4 0,90 — —" in text_of(page)
    assert "Ширина: 1,19 м; требуется: не менее 1,2 м" in page
    assert "Исторический документ" in page
    assert 'href="/learn/sn-8-57/9"' in page.partition("Берёт величины из")[2]
    assert 'href="/learn/sn-8-57/68"' in client.get("/learn/sn-8-57/9?lang=en").text.partition("Gives values to")[2]


def test_a_topic_sets_the_norms_side_by_side_with_the_one_in_force_first(client):
    text = text_of(client.get("/learn/topics/pier-width?lang=en").text)
    assert re.search(
        r"same in: СП 14\.13330.*0\.77 1\.16 1\.55.*СН 8-57.*0\.75 1\.2 1\.5.*СП 31-114-2004.*0\.77 1\.16 1\.55", text
    )


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({}, "pass"),
        ({"pier.width": "119 см"}, "violation"),
        ({"pier.width": "119 см", "building.design_seismicity": "7"}, "pass"),
        ({"pier.width": ""}, "unknown"),
        ({"pier.width": "<= 1 m"}, "violation"),
        ({"building.design_seismicity": "", "site.seismicity": "8", "building.importance_category": "I"}, "violation"),
        ({"storey.basement": "true", "nothing.here": "1", "wall.piers": "x"}, "not_applicable"),
    ],
)
def test_changed_inputs_change_the_verdict(client, inputs, verdict):
    page = client.get("/learn/sn-8-57/68", query_string={"rule": "pier-width", **inputs}).text
    assert re.findall(r'data-verdict="(\w+)"', page) == [verdict]


def test_a_bad_input_is_shown_as_text_and_gets_no_verdict(client):
    page = client.get("/learn/sn-8-57/68", query_string={"rule": "pier-width", "pier.width": '"><script>'}).text
    assert "aria-invalid" in page
    assert "<script>" not in page and "data-verdict" not in page


@pytest.mark.parametrize(
    ("address", "status"),
    [
        *((address, 200) for address in ("", "topics/", "sp-14/", "sp-14/6.14.10", "search-index.js", "quiz/print")),
        *((address, 200) for address in ("course/", "course/loads", "quiz/quiz.js", "quiz/?seed=1&count=1&lesson=1")),
        *((address, 422) for address in ("quiz/?seed=1&kind=none", "quiz/?seed=1&lesson=none")),
        *((address, 404) for address in ("none/", "sp-14/999", "topics/none", "course/none", "sn-8-57/68?rule=none")),
        *((address, 422) for address in ("quiz/?seed=x", "quiz/?seed=1&count=0", "quiz/?seed=1&norm=none")),
    ],
)
def test_addresses(client, address, status):
    assert client.get(f"/learn/{address}").status_code == status


def test_the_application_marks_the_exercises_that_it_showed(client):
    address = client.get("/learn/quiz/?norm=sn-8-57&topic=pier-width&count=1&lang=en").location
    assert 'class="steps"' not in client.get(address).text
    marked = client.post(address, data={"answer-1": "<u>"}).text
    assert "Right answers: 0 of 1" in marked and "<u>" not in marked
    answer = re.search(r"Answer: <b>(.*?)</b>", marked)[1]
    assert "Right answers: 1 of 1" in client.post(address, data={"answer-1": answer}).text


def test_no_phrase_is_displaced_by_one_of_another_page():
    written = re.findall(r'^    "(\w+)": \("(.*?)",', inspect.getsource(words), re.MULTILINE)
    assert [key for key, english in written if PHRASES[key][0] != english] == []


def test_a_clause_explains_itself_and_says_that_this_is_no_requirement(client):
    page = client.get("/learn/sp-14-2024/6.14.10?lang=en").text
    why = page.partition('<section class="why">')[2].partition("</section>")[0]
    assert "cracks in a cross" in why and "An explanation, not a requirement" in why
    assert 'href="/learn/sp-14-2024/6.14.10"' in why and 'href="/learn/sp-31-114/9.2.4"' in why


def test_the_sketch_follows_the_inputs(client):
    page = client.get("/learn/sp-14/6.14.10?lang=en&rule=pier-width&pier.width=77+cm").text
    assert ">b = 0.77 m</text>" in page


def test_the_application_marks_a_review(client):
    address = "/learn/quiz/?seed=1&count=1&kind=review&norm=sp-14&lang=en"
    assert "Not met" not in client.get(address).text
    faults = re.findall(r"<b>(\d+)\. [^<]*, clause ([\d.]+)\.</b>", client.post(address).text)
    answers = {f"answer-1-{number}": clause for number, clause in faults}
    assert f"Right answers: {len(faults)} of {len(faults)}" in client.post(address, data=answers).text
    sound = next(number for number in range(1, 9) if f"answer-1-{number}" not in answers)
    marked = client.post(address, data=dict([*answers.items()][1:]) | {f"answer-1-{sound}": "<u>"}).text
    assert "Missed: 1. False alarms: 1." in marked and "<u>" not in marked
