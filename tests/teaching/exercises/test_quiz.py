import pytest
from click.testing import CliRunner

from seismonorm.cli import cli
from seismonorm.knowledge.types import FORBIDDEN
from seismonorm.reports.wording.show import value_text
from seismonorm.teaching.exercises.marking import mark
from seismonorm.teaching.exercises.setting import choose_rules, make_exercises
from seismonorm.teaching.exercises.sheets import sheet
from seismonorm.teaching.exercises.variation import written
from seismonorm.teaching.wording.cases import Case

# Table 12, row 1 of СН 8-57, by masonry category and seismicity. None is a dash.
PIERS = {1: (0.65, 0.9, 1.2), 2: (0.75, 1.2, 1.5), 3: (0.9, 1.5, None), 4: (0.9, None, None)}


@pytest.fixture(scope="module")
def piers(library):
    return make_exercises(library, choose_rules(library, "en", ["sn-8-57"], topic="pier-width"), 1, 30)


@pytest.fixture(scope="module")
def mixed(library):
    return make_exercises(library, choose_rules(library, "en"), 7, 100)


def given(exercise):
    return {item.name: item.value for item in exercise.problem.given}


def test_answers_are_those_of_the_printed_table(piers):
    plain = [e for e in piers if e.answer != "not_applicable" and not given(e).get("reinforced")]
    for exercise in plain:
        facts = given(exercise)
        least = PIERS[int(facts["masonry_category"])][int(facts["design_seismicity"]) - 7]
        if exercise.ask == "least":
            assert "width" not in facts
            assert exercise.answer == pytest.approx(least)
        else:
            assert exercise.answer == ("pass" if least and facts["width"] >= least - 1e-9 else "violation")
    assert {e.answer if e.ask == "verdict" else e.ask for e in plain} == {"pass", "violation", "least"}


def test_the_figures_are_not_those_of_the_examples(piers):
    known = {example["width"] for example in piers[0].case.rule.examples}
    assert len({f"{given(e)['width']:g} m" for e in piers if e.ask == "verdict"} - known) >= 5


def test_what_is_shown_is_enough_to_reach_the_answer(library, mixed):
    assert len(mixed) == 100
    for exercise in mixed:
        case = exercise.case
        extract = exercise.problem.extracts[0]
        # Where the exercise says that the rule applies, the facts that only its scope reads may stay.
        shown = {name for part in exercise.problem.extracts for name in part.names}
        changes = {item.key: "" for item in case.stated() if extract.with_scope or item.name in shown}
        for item in exercise.problem.given:
            changes[item.key] = value_text(item.value, item.type._replace(is_roman=False), "en", 10).replace(" ", "")
            changes[item.key] = item.value if isinstance(item.value, str) else changes[item.key]
        if exercise.sought:
            changes[exercise.sought.key] = written(exercise.answer, exercise.sought.type)
        bare = Case(library, case.rule, case.example, changes)
        if exercise.answer in ("pass", "violation", "advisory") and not (extract.with_scope and extract.with_reliefs):
            # The exercise says that the rule applies and no exception does, which leaves the requirement itself.
            met = bare.finding.comparison.result
            assert bare.verdict == "pass" if exercise.answer == "pass" else met in (False, FORBIDDEN), case.rule.id
        elif exercise.ask == "verdict":
            assert bare.verdict == exercise.answer, case.rule.id
        else:
            found = bare.finding.comparison.limit if bare.finding else bare.outcome.computed
            assert found == pytest.approx(exercise.answer), case.rule.id


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_the_key_is_marked_right(mixed, lang):
    for exercise in mixed:
        [ask] = sheet(exercise, lang).asks
        assert mark(ask, ask.answer) == "right", exercise.case.rule.id


def test_a_figure_may_be_in_any_unit(piers):
    exercise = next(e for e in piers if e.ask == "least")
    metres, [ask] = exercise.answer, sheet(exercise, "ru").asks
    for text in (f"{metres:g}", f"{metres:.3f}".replace(".", ","), f"{metres * 100:g} см", f"{metres * 1000:g} mm"):
        assert mark(ask, text) == "right"
    for text, result in (
        (f"{metres - 0.01:g}", "wrong"),
        ("", "no_answer"),
        ("3 kg", "unreadable"),
        ("nan", "unreadable"),
    ):
        assert mark(ask, text) == result


def test_a_seed_fixes_the_exercises(run):
    first, again, other = (
        run("quiz", "--norm", "series-2.96s", "--seed", seed, "--count", 3, "--format", "text").stdout
        for seed in (5, 5, 6)
    )
    assert first == again
    assert first.partition("\n")[2] != other.partition("\n")[2]


def test_the_terminal_marks_and_asks_again(piers):
    first, second = (sheet(exercise, "en").asks[0] for exercise in piers[:2])
    wrong = next((option for option in second.options.values() if option != second.answer), "99")
    arguments = ["quiz", "--seed", "1", "--count", "3", "--norm", "sn-8-57", "--topic", "pier-width"]
    output = CliRunner().invoke(cli, arguments, input=f"what?\n{first.answer}\n{wrong}\n").stdout
    assert [output.count(word) for word in ("cannot be read", "RIGHT", "WRONG")] == [1, 1, 1]
    assert output.endswith("Right answers: 1 of 3\n")


def test_the_printed_key_can_be_left_out(run, tmp_path, toy):
    arguments = "quiz", "--seed", 1, "--count", 2, "--rules", toy, "--norm", "toy"
    run(*arguments, "-o", "teacher.html")
    run(*arguments, "-o", "class.html", "--no-key")
    teacher, students = ((tmp_path / name).read_text(encoding="utf-8") for name in ("teacher.html", "class.html"))
    assert 'class="steps"' in teacher and 'class="steps"' not in students
    assert "&lt;i&gt;wide" in teacher and "<i>" not in teacher
    assert "\x1b" not in run(*arguments, "--format", "text").stdout


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [
        ("--topic", "pier-widht", "did you mean 'pier-width'"),
        ("--clause", "999", "no clause"),
        ("--clause", "10", "no figures"),
    ],
)
def test_a_choice_with_no_exercises_is_refused(run, option, value, message):
    result = run("quiz", "--norm", "sn-8-57", option, value)
    assert result.exit_code == 2
    assert message in result.stderr


@pytest.mark.parametrize("format", ["text", "html"])
def test_exercises_say_how_their_norm_stands(run, toy, format):
    result = run("quiz", "--rules", toy, "--norm", "toy", "--seed", 1, "--count", 2, "--format", format)
    assert result.output.count("Made up for the tests.") == 1


def test_a_coefficient_is_one_that_the_norm_tabulates(library):
    """Tables 5.2 and 4.2 of СП 14.13330.2018, its least factor for an isolated building, and clause 5.5."""
    tabulated = {
        "damage_factor": {1, 0.15, 0.25, 0.22, 0.3, 0.35, 0.4, 0.12, 0.7},
        "importance_factor": {1.2, 1.1, 1.0, 0.8},
        "ground_acceleration": {1, 2, 4},
    }
    exercises = make_exercises(library, choose_rules(library, "en", ["sp-14"], "5"), 3, 20)
    seen = [(name, value) for e in exercises for name, value in given(e).items() if name in tabulated]
    assert len(set(seen)) >= 4
    assert [(name, value) for name, value in seen if value not in tabulated[name]] == []


def test_bars_come_in_sizes_that_are_rolled(library):
    exercises = make_exercises(library, choose_rules(library, "en", ["sp-14"], topic="belt-bars"), 1, 6)
    sizes = {round(size * 1000, 3) for exercise in exercises for _, size in given(exercise)["bars"]}
    assert len(sizes) > 2 and sizes <= {6, 8, 10, 12, 14, 16, 18}


def test_a_closed_book_hides_the_rule_and_keeps_the_question(run):
    arguments = "quiz", "--norm", "sn-8-57", "--topic", "pier-width", "--seed", 1, "--count", 2, "--no-key"
    for format in ("text", "html"):
        opened, closed = (run(*arguments, "--format", format, *flag).stdout for flag in ([], ["--closed-book"]))
        assert "0.65" in opened and "0.65" not in closed
        assert closed.count("Given") == 2 and "masonry category" in closed


def test_variants_are_those_of_their_seeds_and_share_one_key(run, tmp_path, toy):
    arguments = "quiz", "--rules", toy, "--norm", "toy", "--count", 2
    run(*arguments, "--seed", 4, "--variants", 3, "-o", "class.txt", "--key-file", "key.txt")
    questions, key = ((tmp_path / name).read_text(encoding="utf-8") for name in ("class.txt", "key.txt"))
    assert run(*arguments, "--seed", 5, "--format", "text", "--no-key").stdout in questions
    assert "Answer:" not in questions and "Given" not in key
    assert key.count("Answer:") == 6 and all(f"Key. Variant {seed}" in key for seed in (4, 5, 6))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--norm", "series-2.96s", "--kind", "review"], "no exercise of the kind 'review'"),
        (["--norm", "series-2.96s", "--lesson", "1"], "the course follows"),
        (["--norm", "sp-14", "--lesson", "99"], "numbered from 1"),
        (["--lesson", "1", "--clause", "5"], "its own clauses"),
        (["--format", "moodle", "--no-key"], "marks by the key"),
        (["-o", "a.txt", "--key-file", "a.txt"], "the same file"),
    ],
)
def test_options_that_do_not_go_together_are_refused(run, arguments, message):
    result = run("quiz", *arguments)
    assert result.exit_code == 2 and message in result.stderr
