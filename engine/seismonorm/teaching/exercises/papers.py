"""A paper: the exercises of one variant, of the kinds that were asked for."""

from collections.abc import Sequence
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.teaching.course import find_lesson
from seismonorm.teaching.exercises.chains import chain_sheet, chains_of
from seismonorm.teaching.exercises.reviews import has_review, review_sheet
from seismonorm.teaching.exercises.setting import choose_rules, make_exercises
from seismonorm.teaching.exercises.sheets import Sheet, sheet
from seismonorm.teaching.material import material
from seismonorm.teaching.topics import in_teaching_order

RULE, CHAIN, REVIEW = KINDS = "rule", "chain", "review"


class Order(NamedTuple):
    """What a paper is drawn from."""

    size: int
    lang: str
    norms: Sequence[str] = ()
    clause: str = ""
    topic: str = ""
    # They take turns. With none: exercises on single rules, or the lesson's own mix.
    kinds: Sequence[str] = ()
    lesson: str = ""
    closed_book: bool = False


class Paper(NamedTuple):
    seed: int
    sheets: list[Sheet]


class _Stock(NamedTuple):
    rules: list[Rule]
    chains: list[tuple[Norm, str]]
    reviews: list[Norm]
    kinds: Sequence[str]


def _stock(library: Library, order: Order) -> _Stock:
    if order.lesson:
        if order.clause or order.topic:
            raise InputError("a lesson has its own clauses; leave out the clause and the topic")
        lesson = find_lesson(library, order.norms, order.lesson)
        chains = [(lesson.norm, name) for name in chains_of(lesson.norm) if name in lesson.chains]
        reviews = [lesson.norm] if REVIEW in lesson.kinds else []
        return _Stock(lesson.rules, chains, reviews, order.kinds or lesson.kinds)
    rules = choose_rules(library, order.lang, order.norms, order.clause, order.topic)
    norms = in_teaching_order(library.program(norm).norm for norm in dict.fromkeys(rule.norm for rule in rules))
    norms = norms if order.norms else norms[:1]
    chosen = {(rule.norm, name) for rule in rules for name in (rule.id, rule.fact, f"#{rule.topic}")}

    def touches(norm: Norm, name: str) -> bool:
        steps = material("chains")[name]["steps"]
        return any((norm.id, step.get("check") or step["value"].partition(".")[2]) in chosen for step in steps)

    chains = [(norm, name) for norm in norms for name in chains_of(norm) if touches(norm, name)]
    reviews = [
        n for n in norms if has_review(n) and any((n.id, f"#{t}") in chosen for t in material("review")["topics"])
    ]
    return _Stock(rules, chains, reviews, order.kinds or [RULE])


def make_paper(library: Library, order: Order, seed: int) -> Paper:
    """The same for one seed and one release. It is shorter than ordered if the rules run out of variety."""
    stock, random, lang = _stock(library, order), Random(seed), order.lang
    for kind, found in ((CHAIN, stock.chains), (REVIEW, stock.reviews)):
        if kind in stock.kinds and not found:
            raise InputError(
                f"there is no exercise of the kind {kind!r} for this choice of norm, clause, topic or lesson"
            )
    kinds = list(islice(cycle(stock.kinds), order.size))
    singles = iter(make_exercises(library, stock.rules, seed, kinds.count(RULE)) if RULE in kinds else ())
    # Chains come in a fixed order, so that all the variants of a class are equally hard.
    chains, reviews = cycle(stock.chains), cycle(stock.reviews)
    sheets: list[Sheet | None] = []
    for kind in kinds:
        if kind == CHAIN:
            sheets.append(chain_sheet(library, *next(chains), random, lang))
        elif kind == REVIEW:
            sheets.append(review_sheet(library, next(reviews), random, lang))
        elif exercise := next(singles, None):
            sheets.append(sheet(exercise, lang))
    return Paper(seed, [found.closed() if order.closed_book else found for found in sheets if found])
