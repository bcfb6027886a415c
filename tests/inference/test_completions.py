"""Random rules on random facts: a verdict reached with facts missing holds however they are filled in."""

import json
import random
from itertools import product

import pytest

from seismonorm.api import Source, load_facts
from seismonorm.errors import SeismonormError
from seismonorm.inference.engines import infer
from seismonorm.knowledge.library import Library
from tests.support.packs import write_pack

VOCABULARY = """
kinds:
  thing: {in: site, list: things, en: thing}
  bit: {in: thing, list: bits, en: bit}
attributes:
  thing:
    a: {type: integer, en: a}
    b: {type: integer, sign: any, en: b}
    p: {type: boolean, en: p}
    main: {type: reference, to: bit, en: main}
  bit:
    x: {type: integer, en: x}
    r: {type: boolean, en: r}
"""
TABLES = """
dashed: {by: [a], rows: {0: 1, 1: forbidden, 2: 3}}
banded: {by: [a], rows: {"< 1": 2, ">= 1 and < 2": not_stated, ">= 2": unlimited}}
two: {by: [a, p], rows: {0: {true: 1, false: forbidden}, 1: 2, other: {true: 0, false: 3}}}
chained: {by: [p], rows: {true: 1, false: dashed_fact}}
"""
FIXED = [
    {"id": "dashed-fact", "for": "thing", "derive": "dashed_fact", "value": "dashed"},
    {"id": "own", "for": "bit", "derive": "own", "value": "dashed(x)"},
]
OF_THING = {"a": (0, 1, 2), "b": (-1, 0, 2), "p": (True, False)}
OF_PART = {"x": (0, 1, 2), "r": (True, False)}
# A rule that is met need not say whether it applies.
ALLOWED = {"pass": {"pass", "not_applicable"}, "violation": {"violation"}, "not_applicable": {"not_applicable"}}
NUMBERS = [
    "(N + N)", "(N - N)", "(N * 2)", "(N / 2)", "(-N)", "abs(N)", "min(N, N)", "max(N, N)", "sum(N, N)",
    "(if B then N else N)", "dashed(N)", "banded(N)", "two(N, B)", "count(B, B)", "count(bits)",
    "sum(n for e in bits)", "sum(n for e in bits where c)", "min(n for e in bits where c)",
    "max(0, max(n for e in bits))", "count(e for e in bits where c)", "size([n for e in bits where c])",
    "sum(i * N for i in range(a))", "max(dashed(i) for i in range(a))",
]  # fmt: skip
CONDITIONS = [
    "(N < N)", "(N <= N)", "(N >= N)", "(N == N)", "(N != N)", "(N in [0, N])", "(B and B)", "(B or B)",
    "(not B)", "(B == B)", "(if B then B else B)", "permitted(N)", "permitted(B)", "any(c for e in bits)",
    "all(c for e in bits)", "all(c for e in bits where c)", "any(B, B)", "all(B, B)",
]  # fmt: skip


def expression(rng, sort, depth, facts):
    leaves = {
        "N": ["a", "b", "0", "1", "2", "chained", "dashed_fact", "main.x", "main.own", *facts],
        "B": ["p", "true", "false", "(a >= 1)", "(b < 1)"],
        "n": ["e.x", "e.x", "(e.x - 1)", "e.own", "dashed(e.x)", "(e.x + b)"],
        "c": ["e.r", "(e.x >= 1)", "(e.own > 1)", "(e.x > a)"],
    }
    if sort in "nc" or not depth or rng.random() < 0.15:
        return rng.choice(leaves[sort])
    shape = rng.choice(NUMBERS if sort == "N" else CONDITIONS)
    words = shape.replace("(", "( ").replace(")", " )").replace(",", " ,").replace("]", " ]").replace("[", "[ ")
    pieces = words.replace("-N", "- N").split()
    return " ".join(expression(rng, word, depth - 1, facts) if word in leaves else word for word in pieces)


def rules(rng, count):
    found, facts = list(FIXED), []
    for name in ("f", "g", "h"):
        base = {"for": "thing", "derive": name, "value": expression(rng, "N", 1, facts)}
        special = {"when": expression(rng, "B", 1, facts), "value": expression(rng, "N", 1, facts), "overrides": name}
        found += [{**base, "id": name, "when": rng.choice(["true", "b < 1"])}, {**base, **special, "id": f"{name}2"}]
        facts.append(name)
    for number in range(count):
        rule = {"id": f"r{number}", "for": "thing", "require": expression(rng, "B", rng.randint(1, 3), facts)}
        if rng.random() < 0.4:
            rule["when"] = expression(rng, "B", 2, facts)
        if rng.random() < 0.4:
            rule["unless"] = [{"if": expression(rng, "B", 1, facts), "lifts_forbidden": rng.random() < 0.2}]
        found.append(rule)
    return found


def fillings(facts, domains):
    options = ([facts[name]] if name in facts else values for name, values in domains.items())
    return [dict(zip(domains, values, strict=True)) for values in product(*options)]


def family(rng):
    """A thing with facts left out, then every completion of it with up to one more bit."""
    own, first = ({k: rng.choice(v) for k, v in of.items() if rng.random() < 0.7} for of in (OF_THING, OF_PART))
    is_open, linked = rng.random() < 0.5, rng.random() < 0.6
    extras = [[], *([bit] for bit in fillings({}, OF_PART))] if is_open else [[]]
    yield {**own, "bits": [first], "main": linked, "complete": [] if is_open else ["bits"]}
    for facts, bit, extra in product(fillings(own, OF_THING), fillings(first, OF_PART), extras):
        yield {**facts, "bits": [bit, *extra], "main": True, "complete": ["bits"]}


def disagreements(folder, seed, count=60):
    """How many verdicts were reached with facts missing, and those that a completion contradicts."""
    rng = random.Random(seed)
    written = {rule["id"]: rule for rule in rules(rng, count)}
    pack = write_pack(folder, "\n".join(f"- {json.dumps(rule)}" for rule in written.values()), TABLES)
    (pack / "vocabulary").mkdir(exist_ok=True)
    (pack / "vocabulary" / "things.yaml").write_text(VOCABULARY)
    things, heads = [], []
    for members in [list(family(rng)) for _ in range(10)]:
        heads += [len(things)] * len(members)
        for thing in members:
            name = f"t{len(things)}"
            bits = [{**bit, "id": f"{name}-{n}"} for n, bit in enumerate(thing["bits"])]
            things.append({**thing, "id": name, "bits": bits, "main": f"{name}-0" if thing["main"] else None})
    library = Library([pack])
    program, (facts, _) = library.program("toy"), load_facts(Source({"things": things}), library)
    decided, wrong = 0, []
    for check in program.checks:
        try:
            run = infer(program, facts, steps=program.needed_by(check))
        except SeismonormError:
            continue  # Such as `unlimited - unlimited`.
        verdicts = [run.outcome(check, thing).verdict for thing in facts.by_kind["thing"]]
        decided += sum(verdicts[head] in ALLOWED for head in set(heads))
        for head, verdict, thing in zip(heads, verdicts, things, strict=True):
            if verdict not in ALLOWED.get(verdicts[head], {verdict}):
                wrong.append((written[check.rule.id], things[head], verdicts[head], thing, verdict))
                break
    return decided, wrong


@pytest.mark.parametrize("seed", range(3))
def test_a_verdict_holds_under_every_completion(tmp_path, seed):
    decided, wrong = disagreements(tmp_path, seed)
    assert decided > 100
    assert wrong == []
