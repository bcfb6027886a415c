"""A case as a worked answer: each step from the stated facts to the verdict."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from seismonorm.inference.evaluation.closures import closure, new_env
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, UNKNOWN, VIOLATION
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.expressions.syntax import parse_expression
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Derivation
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.remarks import question, relief_text, remark
from seismonorm.reports.wording.show import capped, clause_number, value_text
from seismonorm.teaching.wording.cases import DERIVED, Case, Input
from seismonorm.teaching.wording.conditions import body_of, conjuncts
from seismonorm.teaching.wording.extracts import Extract, names_in
from seismonorm.teaching.wording.formulas import EXACT, Line, Span, Wording, plain, table_name
from seismonorm.teaching.wording.statements import cell_keys
from seismonorm.teaching.wording.words import tell

_MOST_STEPS = 30
_MOST_MISSING = 6
_MOST_NAMES_LEFT = 2


class Step(NamedTuple):
    text: str
    value: str = ""
    # Where the value comes from, and the clause to look at.
    how: str = ""
    clause: str = ""
    steps: tuple["Step", ...] = ()


class Solution(NamedTuple):
    verdict: str
    # The verdict in words, or the derived value.
    result: str
    reason: str
    steps: tuple[Step, ...]
    # The rule's formulas with the figures put in.
    working: list[Line]


def _step(case: Case, node: TraceNode, rule: Rule, lang: str, seen: set[TraceNode]) -> Step:
    known = node.bounds if node.value is None else node.value
    value = value_text(known, node.type, lang, EXACT if node.source == "stated" else 4)
    if node.table:
        keys = " / ".join(cell_keys(case.program, rule, node.table, node.keys, lang))
        return Step(
            f"{table_name(case.program.norm, node.table, lang)} [{keys}]",
            tell("no_value", lang) if value == "?" else value,
        )
    label = translate(node.label, lang)
    owner = case.element_name(node.element, lang)
    text = f"{label} ({owner})" if node.element.parent and owner[: max(len(owner) - 2, 3)] not in label else label
    if node.type.to and node.value is not None:
        value = "; ".join(
            case.element_name(case.facts.by_id[id], lang) for id in (node.value if node.type.rank else [node.value])
        )
    if node.source == "set":
        return Step(text, str(node.value), tell("open_list" if node.is_open else "whole", lang))
    if node.source != "derived" or not node.rule:
        return Step(text, value, tell(node.source, lang), steps=_steps(case, node.children, rule, lang, seen))
    # A value that was found did not need the facts that are missing.
    used = [child for child in node.children if node.value is None or child.value is not None or child.bounds]
    below = () if node in seen else _steps(case, used, node.rule, lang, seen)
    seen.add(node)
    # A rule of the common layer has no page.
    return Step(text, value, clause_number(node.rule, lang), "" if node.rule.is_common else node.rule.clause, below)


def _steps(case: Case, nodes: list[TraceNode], rule: Rule, lang: str, seen: set[TraceNode]) -> tuple[Step, ...]:
    """Special circumstances that are absent share one step, so that they do not bury the rest."""
    absent = [node for node in nodes if node.source == "default" and node.value is False]
    others = [node for node in nodes if node not in absent]
    steps = [_step(case, node, rule, lang, seen) for node in others[:_MOST_STEPS]]
    steps += [Step(tell("more", lang, len(others) - _MOST_STEPS))] if len(others) > _MOST_STEPS else []
    if absent:
        labels = dict.fromkeys(translate(node.label, lang) for node in absent)
        steps.append(Step("", how=tell("taken_as_no", lang, "; ".join(labels))))
    return tuple(steps)


def _working(case: Case, trace: list[TraceNode], lang: str) -> list[Line]:
    """Only arithmetic gains from having its figures put in."""
    rule = case.rule
    if not rule.body or case.verdict in (NOT_APPLICABLE, UNKNOWN):
        return []
    # A whole list cannot be put in a formula that is written for one of its items.
    if any(node.type.rank and not node.type.to for node in trace):
        return []
    wording = Wording(case.program, case.vocabulary, rule, lang, trace)
    wording.kind = case.step.kind
    lines = [
        [wording.symbol(name), Span(" = "), *wording.line(parse_expression(source.text))]
        for name, source in rule.lets.items()
        if name in names_in(rule, with_scope=False, with_reliefs=False)
    ]
    lines += [wording.line(node) for node in body_of(rule)]
    spans = [span for line in lines for span in line]
    has_arithmetic = any(span.text in (" + ", " − ", " × ", " / ", "^") for span in spans)
    names = sum(span.role == "name" for span in spans)
    figures = sum(bool(span.hint) and not span.role for span in spans)
    return lines if has_arithmetic and figures and names <= _MOST_NAMES_LEFT else []


def _unmet_condition(case: Case, lang: str) -> str:
    """The condition of the rule's scope that does not hold."""
    step, wording = case.step, Wording(case.program, case.vocabulary, case.rule, lang)
    when = step.when if isinstance(step, Check) else next(b.when for b in step.branches if b.rule is case.rule)
    sources = case.rule.scope
    parts = [when] if len(sources) == 1 else when.args if when.op == "and" else ()
    for source, part in zip(sources, parts, strict=False) if len(parts) == len(sources) else ():
        lines = [wording.condition(test) for test in conjuncts(source.text)]
        tests = part.args if part.op == "and" and len(part.args) == len(lines) else [part] * len(lines)
        unmet = [
            line
            for line, test in zip(lines, tests, strict=True)
            if closure(test)(new_env(case.outcome.inputs)) is False
        ]
        if unmet:
            return tell("unmet", lang, tell("_and", lang).join(plain(line, lang) for line in unmet))
    return ""


def _missing(case: Case, lang: str) -> str:
    missing = case.evidence.missing
    facts = missing.of(case.step, case.element) if case.outcome.missing else ()
    labels = [(translate(missing.describe(fact)[0], lang), fact.is_list) for fact in facts]
    names = [tell("whole_list", lang, label) if is_list else tell("quoted", lang, label) for label, is_list in labels]
    return tell("needs", lang, capped(list(dict.fromkeys(names)), _MOST_MISSING, lang)) if names else ""


def _regardless(case: Case, lang: str) -> list[str]:
    """What a decided requirement read and did not find: the engine has tried each of its values."""
    rule = case.rule
    if case.verdict not in (PASS, VIOLATION, ADVISORY) or not rule.body:
        return []
    text = " ".join(source.text for source in (rule.body, *rule.lets.values()))
    names = names_in(rule, with_scope=False, with_reliefs=False) - set(re.findall(r"stated\((?:\w+\.)*(\w+)", text))
    nodes = (node for node in case.trace if node.value is None and not node.table and node.name in names)
    return list(dict.fromkeys(tell("quoted", lang, translate(node.label, lang)) for node in nodes))


def _reasons(case: Case, is_sought: bool, lang: str) -> Iterator[str]:
    if case.verdict == NOT_APPLICABLE:
        yield _unmet_condition(case, lang)
    elif finding := case.finding:
        found, required, change = remark(finding, lang)
        if required and not finding.is_forbidden:
            required = tell("required" if case.rule.force == "shall" else "recommended", lang, required)
        yield from ("" if is_sought else found, required, change, "" if case.rule.question else question(finding, lang))
        if not finding.relieved_by and (open_facts := _regardless(case, lang)):
            yield f"{capped(open_facts, _MOST_NAMES_LEFT, lang)}: {tell('whatever', lang)}"
        if finding.relieved_by:
            yield tell("relieved", lang, relief_text(finding.relieved_by, lang))
    if case.verdict == UNKNOWN:
        yield _missing(case, lang)


def _told(case: Case) -> list[TraceNode]:
    """Without the cell that only a test left out of the wording reads: the second from its table."""
    rule = case.rule
    if not rule.body or rule.fact or len(body_of(rule)) == len(conjuncts(rule.body.text)):
        return case.trace
    first = {node.table: node for node in reversed(case.trace)}
    return [node for node in case.trace if not node.table or first[node.table] is node]


def _as_given(nodes: list[TraceNode], shown: Collection[Extract]) -> list[TraceNode]:
    """An exercise gives the reader what its other rules derive."""
    return [
        replace(node, children=_as_given(node.children, shown))
        if node.source != "derived" or any(node.rule is extract.rule for extract in shown)
        else replace(node, source="stated", children=[])
        for node in nodes
        if any(node.name in extract.names for extract in shown)
    ]


def _pruned(nodes: list[TraceNode], settled: Collection[str], is_top: bool = True) -> list[TraceNode]:
    """For a step of a chain: the figures that it works with, but not how earlier steps found them."""
    kept = (node for node in nodes if node.source in ("stated", "derived", "table") and node.type.base != "boolean")
    return [
        replace(node, children=[] if node.name in settled else _pruned(node.children, settled, False))
        for node in kept
        if is_top or node.source != "stated"
    ]


def solution(
    case: Case,
    lang: str,
    shown: Collection[Extract] = (),
    sought: Input | None = None,
    settled: Collection[str] | None = None,
) -> Solution:
    """For an exercise: `shown` holds what it shows of the rules, and `sought` the fact that the reader is to find.

    For a step of a chain, `settled` names the facts of the steps before it.
    """
    if case.verdict == DERIVED and isinstance(case.step, Derivation):
        result = value_text(case.outcome.computed, case.step.fact.type, lang)
    elif isinstance(case.step, Derivation) and case.verdict == UNKNOWN:
        # What is known of a value that is not: a bound, or the few that it can be.
        known = value_text(case.outcome.computed, case.step.fact.type, lang)
        result = tell(UNKNOWN, lang) if known == "?" else known
    else:
        result = tell(case.verdict, lang)
    reason = "; ".join(filter(None, _reasons(case, bool(sought), lang)))
    trace = _as_given(_told(case), shown) if shown else _told(case)
    trace = trace if settled is None else _pruned(trace, settled)
    trace = [node for node in trace if not sought or f"{node.element.id}.{node.name}" != sought.key]
    # An exercise has listed its circumstances already, so its answer repeats only the figures.
    told = [
        node for node in trace if not shown or node.source != "stated" or node.type.base not in ("boolean", "choice")
    ]
    steps = _steps(case, told, case.rule, lang, set())
    return Solution(case.verdict, result, reason, steps, _working(case, trace, lang))
