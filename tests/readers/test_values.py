"""Values as people type them."""

import contextlib
import math
import random

import pytest

from seismonorm.knowledge.expressions.syntax import ExpressionError, parse_expression
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.vocabulary import declared_type

G = 9.80665


def read(text, kind):
    entry = (
        {"type": kind} if kind in ("grade", "concrete_class", "bars", "slope", "boolean", "integer") else {"unit": kind}
    )
    return parse_value(text, declared_type(entry))


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        *(
            (text, "m", 1.2)
            for text in ("1,2 m", "1.2м", "1 200 mm", "1\u00a0200 мм", "1\u202f200 MM", "120 см.", "1'200 mm")
        ),
        *((text, "m", 1.2) for text in ("1,200 m", "1,200.0 mm", "1.200,0 mm", "1.2e3 mm", "+1.2 m")),
        *((text, "cm2", 4.5e-4) for text in ("4,5 см2", "4.5 см²", "4.5 cm^2", "450 mm**2", "4,5 кв. см")),
        *(
            (text, "kPa", 1.8 * G * 1e4)
            for text in ("1,8 kgf/cm^2", "1,8 кгс/см2", "1,8 кг/см²", "1,8 ати", "18 тс/м2")
        ),
        ("0,18 МПа", "kPa", 180e3),
        ("42 т", "kN", 42e3 * G),
        ("339,3 тс·м", "kN*m", 339.3e3 * G),
        ("1800 кг/м³", "kg/m3", 1800),
        ("−15 °C", "degC", -15),
        ("30°", "deg", math.pi / 6),
        ("0,1 %", "%", 0.001),
        *((text, "concrete_class", 15) for text in ("В15", "B15", "b 15", "C12/15", "С12/15", "15")),
        ("В12,5", "concrete_class", 12.5),
        *((text, "grade", 50) for text in ("М50", "M50", "м-50", "50")),
        *((text, "slope", 0.5) for text in ("1:2", "1 : 2", "0,5", "50 %")),
        ("1:1,25", "slope", 0.8),
        ("8 баллов", "integer", 8),
    ],
)
def test_a_number_is_read_in_si_units(text, kind, value):
    assert read(text, kind) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize("text", ["4d12", "4Ø12", "4⌀12", "4 ø 12", "4ф12", "4x12", "4Ø12 А400", "4D12 mm"])
def test_bars(text):
    assert read(text, "bars") == ((4, 0.012),)


@pytest.mark.parametrize("text", ["none", "Нет", "немає", "0"])
def test_a_member_may_have_no_bars(text):
    assert read(text, "bars") == ()


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("12", "m", "no unit"),
        ("0.1", "%", "no unit"),
        ("12 kg", "m", "wrong dimension"),
        ("30 %", "deg", "wrong dimension"),
        ("0 m", "m", "greater than zero"),
        ("-1 m", "m", "greater than zero"),
        ("1,200 mm", "m", "ambiguous"),
        ("1.200 mm", "m", "ambiguous"),
        ("1 20 mm", "m", "not one number"),
        ("1.2.3 m", "m", "not one number"),
        ("1-2 m", "m", "not a unit"),
        ("2 m 30 cm", "m", "not a unit"),
        ("12 metr", "m", "did you mean"),
        ("nan m", "m", "does not start with a number"),
        ("7.5", "integer", "whole number"),
        ("M200", "concrete_class", "not a concrete class"),
        ("200", "concrete_class", "looks like a grade"),
        ("1:0", "slope", "not a ratio"),
        ("4d", "bars", "not a set of bars"),
        ("maybe", "boolean", "not yes or no"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(text, kind, cause):
    with pytest.raises(ValueError, match=cause):
        read(text, kind)


def test_choices_in_any_case_and_language(library):
    attributes = library.vocabulary.kinds["building"].attributes
    assert {parse_value(text, attributes["mortar"].type) for text in ("Cement-Lime", "ЦЕМЕНТНО-известковый")} == {
        "cement_lime"
    }
    assert {parse_value(text, attributes["importance_category"].type) for text in ("ii", "ІІ", "2")} == {"II"}


def test_no_label_of_a_choice_reads_as_another_choice(library):
    attributes = {a for kind in library.vocabulary.kinds.values() for a in kind.attributes.values()}
    for attribute in attributes:
        kind = attribute.type._replace(rank=0)
        for choice in kind.choices:
            assert {parse_value(text, kind) for text in (*choice.label.values(), *choice.also)} == {choice.name}, (
                attribute
            )


def test_any_length_reads_the_same_in_every_unit():
    rng = random.Random(1)
    for _ in range(2000):
        n = rng.randrange(1, 10**6)
        spellings = (f"{n // 1000},{n % 1000:03} м", f"{n // 10}.{n % 10}cm", f"{n:,} mm".replace(",", " "))
        assert {read(text, "m") for text in spellings} == {n / 1000}


def test_random_text_is_read_or_refused_and_never_crashes():
    rng = random.Random(2)
    pieces = [*"0123456789 .,:/*^+-eE%°²d", "m", "мм", "кгс", "B", "Ø", "\u00a0", "٣", "1e99"]
    accepted = 0
    for _ in range(20_000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        with contextlib.suppress(ValueError):
            value = read(text, rng.choice(["m", "kPa", "%", "grade", "concrete_class", "slope", "integer"]))
            assert math.isfinite(value) and value >= 0, text
            accepted += 1
    assert accepted > 100


def test_random_expressions_are_parsed_or_refused_and_never_crash():
    rng = random.Random(3)
    pieces = [
        "1",
        "2.5",
        "m",
        "cm2",
        "%",
        "x",
        "a.b",
        "(",
        ")",
        "[",
        "]",
        ",",
        "+",
        "-",
        "*",
        "/",
        "^",
        "<",
        ">=",
        "==",
        "and",
        "or",
        "not",
        "in",
        "if",
        "then",
        "else",
        "for",
        "where",
        "order",
        "by",
        "max",
        "'q'",
        "B15",
    ]
    parsed = 0
    for _ in range(20_000):
        with contextlib.suppress(ExpressionError):
            parsed += bool(parse_expression(" ".join(rng.choices(pieces, k=rng.randint(1, 8)))).op)
    assert parsed > 100
