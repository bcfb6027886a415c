"""Bad input, as a reader of Russian or Ukrainian is told of it."""

from pathlib import Path

import pytest

from seismonorm.errors import Fault, InputError, Place
from seismonorm.messages import fault_text, localise, warning

HOUSE = "norms: [sn-8-57]\nbuildings:\n- id: B\n  compartments:\n  - {id: A, length: 12}\n"
NO_UNIT = "у значения «12» нет единицы измерения; напишите «12 м»"


@pytest.mark.parametrize(
    ("args", "expected"),
    [
        ("check house.yaml --lang ru", f"ошибка: house.yaml:5: отсек A: length: {NO_UNIT}"),
        ("check . --jobs 1 --lang=ru", f"house.yaml:5: отсек A: length: {NO_UNIT}"),
        ("check house.yaml --set site.seismicity=13 --lang ru", "площадка: seismicity: «13» больше наибольшего"),
        ("check absent.yaml --lang uk", "помилка: absent.yaml: такого файла немає"),
        (
            "check house.yaml --format pdf --lang ru",
            "недопустимое значение «--format»: «pdf» нет среди значений «text»",
        ),
        ("explain --lang uk", "помилка: не вказано аргумент «FILE»"),
        ("check house.yaml --set 8 --lang ru", "«8» нужно записать как ИМЯ=ЗНАЧЕНИЕ"),
    ],
)
def test_the_command_line(run, args, expected):
    Path("house.yaml").write_text(HOUSE)
    result = run(*args.split())
    assert result.exit_code == 2
    assert expected in result.stderr


def test_the_variable_sets_the_language_and_the_option_wins(run, monkeypatch):
    monkeypatch.setenv("SEISMONORM_LANG", "ru")
    assert "Код 0 даже при нарушениях." in run("check", "--help").stdout
    assert run("check", "absent.yaml", "--lang", "en").stderr == "error: absent.yaml: no such file\n"


def test_the_web_application(tmp_path, library):
    pytest.importorskip("flask")
    from seismonorm.web.app import create_app

    (tmp_path / "house.yaml").write_text(HOUSE)
    client = create_app(tmp_path, library).test_client()
    assert NO_UNIT in client.get("/audit/house.yaml?lang=ru").text
    assert "has no unit" in client.get("/audit/house.yaml?lang=en").text


def test_programs_still_read_english(run):
    run("check", "absent.yaml", "--lang", "ru")
    assert str(InputError("no such file", Place("a.yaml"))) == "a.yaml: no such file"


def test_an_attribute_is_shown_by_label_where_the_user_sees_labels():
    message = "pier P1: width: '0 m' must not be negative"
    assert "простенок P1: width: " in fault_text(Fault(Place("a.yaml", 3), message), "ru")
    assert "простенок P1: ширина: " in fault_text(Fault(Place("a.xlsx", "Piers!B2"), message), "ru")


def test_what_the_user_wrote_is_never_translated():
    message = "wall no such file: thickness: 'it is empty' is not one of a, b; did you mean 'a or b' or 'a text'?"
    assert localise(message, "ru") == (
        "стена no such file: thickness: «it is empty» нет среди допустимых значений: a, b; "
        "может быть, «a or b» или «a text»?"
    )


@pytest.mark.parametrize("message", ["something that nobody has worded", "wall W: " * 300 + "it is odd"])
def test_a_message_with_no_entry_stays_whole(message):
    assert localise(message, "uk") == message


def test_a_warning_is_made_in_every_language():
    texts = warning("Sheets with no column `id` were not read: {text}", "{0}")
    assert texts["en"] == "Sheets with no column `id` were not read: {0}"
    assert texts["uk"] == "Аркуші без стовпця `id` не прочитано: {0}"
