"""A finding in words: what was found, what is required, and the change that would comply."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, REVIEW, UNKNOWN, VIOLATION
from seismonorm.inference.trace import TraceNode
from seismonorm.inference.values import FORBIDDEN
from seismonorm.knowledge.model import Norm, Relief, Rule
from seismonorm.knowledge.program import Check, Derivation, Expr
from seismonorm.knowledge.types import translate
from seismonorm.records.decisions import Decision
from seismonorm.reports.wording.naming import measured_name
from seismonorm.reports.wording.show import capped, citation, digits_to_tell, value_text
from seismonorm.reports.wording.words import say

_NAME = re.compile(r"\b[a-z][a-z_]{3,}\b")
_MOST_FACTS = 4
_MOST_MISSING = 6


class Remark(NamedTuple):
    found: str = ""
    required: str = ""
    change: str = ""


class Group(NamedTuple):
    """The findings of one rule that have one verdict."""

    norm: Norm
    rule: Rule
    verdict: str
    findings: list[Finding]


def grouped(findings: Iterable[Finding]) -> list[Group]:
    groups: dict[tuple[Rule, str], Group] = {}
    for finding in findings:
        key = finding.definition, finding.verdict
        if key not in groups:
            groups[key] = Group(finding.evidence.run.program.norm, *key, [])
        groups[key].findings.append(finding)
    return list(groups.values())


def facts_under(finding: Finding, expr: Expr, lang: str) -> str:
    """For a requirement with no figure to compare: the facts that it read."""
    slots = [finding.step.slots[part.data[1]] for part in expr.walk() if part.op == "load" and not part.data[0]]
    names = {slot.name for slot in slots}
    nodes = [node for node in finding.trace() if node.name in names and node.value is not None]
    return capped(
        [f"{translate(n.label, lang)}: {value_text(n.value, n.type, lang)}" for n in nodes], _MOST_FACTS, lang
    )


def _dash_cause(nodes: list[TraceNode], lang: str) -> str:
    """The facts that lead to a dash in a table."""
    for node in nodes:
        if node.value is FORBIDDEN and node.children:
            return _dash_cause(node.children, lang)
    dash = next((node.table for node in nodes if node.table and node.value is FORBIDDEN), None)
    keys = {source.text.rpartition(".")[2] for source in dash.by} if dash else set()
    facts = [
        f"{translate(n.label, lang)}: {value_text(n.value, n.type, lang)}"
        for n in nodes
        if n.name in keys and n.value is not None and not n.table
    ]
    return f" ({'; '.join(facts)})" if facts else ""


def _change(finding: Finding, actual: Any, limit: Any, lang: str) -> str:
    kind, comparison = finding.value_type, finding.comparison
    if not (kind and comparison and comparison.expr.data in (">=", "<=")) or kind.notation not in ("", "integer"):
        return ""
    if finding.actual is None or finding.limit is None or not (any(kind.dimension) or kind.unit):
        return ""
    return say("increase" if limit > actual else "reduce", lang, value_text(abs(limit - actual), kind, lang))


def remark(finding: Finding, lang: str) -> Remark:
    if isinstance(finding.step, Derivation):
        fact, outcome = finding.step.fact, finding.outcome
        stated, derived = (value_text(value, fact.type, lang) for value in (outcome.value, outcome.computed))
        return Remark(f"{translate(fact.label, lang)}: {say('conflict', lang, stated, derived)}")
    comparison, kind = finding.comparison, finding.value_type
    if comparison is None or finding.definition.is_common:
        return Remark()
    failed = finding.verdict in (VIOLATION, ADVISORY)
    dash = say("forbidden", lang) + _dash_cause(finding.trace(), lang) if finding.is_forbidden else ""
    expr, actual, limit, _ = comparison
    if kind is None:
        return Remark(
            "" if dash else facts_under(finding, expr, lang) or (say("not_met", lang) if failed else ""), dash
        )
    digits = digits_to_tell(actual, limit, kind)
    label, shown = measured_name(finding, expr.args[0], lang), value_text(actual, kind, lang, digits)
    found = "" if shown == "?" or actual is FORBIDDEN else f"{label}: {shown}"
    if dash:
        return Remark(found, dash)
    if expr.op == "in" and isinstance(limit, tuple):
        options = say("or", lang).join(value_text(item, kind, lang) for item in limit)
        required = say("==" if expr.data else "!=", lang, options)
    elif (bound := value_text(limit, kind, lang, digits)) == "?":
        required = ""
    else:
        required = say(expr.data, lang, bound) if finding.limit or isinstance(limit, str | bool) else bound
    return Remark(found, required, _change(finding, actual, limit, lang) if failed else "")


def relief_text(relief: Relief, lang: str) -> str:
    return translate(relief.title, lang) + (f" ({citation(relief.cite, lang)})" if relief.cite else "")


def _label(finding: Finding, name: str, lang: str) -> str:
    """The label for a name of the building file that a text mentions."""
    for kind in finding.evidence.run.facts.vocabulary.kinds.values():
        if named := kind if kind.list_name == name else kind.attributes.get(name):
            return say("quoted", lang, translate(named.label, lang))
    return name


def question(finding: Finding, lang: str) -> str:
    """What an engineer is asked to judge."""
    if finding.verdict != REVIEW or finding.is_conflict:
        return ""
    if isinstance(finding.step, Check) and finding.step.copy_of and finding.step.require:
        return say("restated", lang)
    text = translate(finding.definition.question, lang) or say("no_figure", lang)
    # In another language any Latin word may be a name; in English, only one with an underscore.
    is_english = text.isascii() or text == finding.definition.question.get("en")
    return _NAME.sub(lambda m: m[0] if is_english and "_" not in m[0] else _label(finding, m[0], lang), text)


def decision_line(decision: Decision, lang: str) -> str:
    """Such as "Deviation accepted (A. Name, 2024-05-01): the reason", on one line."""
    date = decision.date if lang == "en" else ".".join(reversed(decision.date.split("-")))
    return " ".join(f"{say(f'decision.{decision.outcome}', lang)} ({decision.by}, {date}): {decision.reason}".split())


def decision_text(finding: Finding, lang: str) -> str:
    """The decision in force on the finding, or nothing."""
    return decision_line(decision, lang) if (decision := finding.decision) else ""


def missing_words(finding: Finding, lang: str) -> str:
    """The facts that an undecided check waits for, by their labels."""
    facts, texts = finding.missing_facts, []
    for fact in facts[:_MOST_MISSING]:
        label = translate(finding.evidence.missing.describe(fact)[0], lang)
        owner = f" ({fact.element.id})" if fact.element is not finding.subject and fact.element.parent else ""
        texts.append((say("whole_list", lang, label) if fact.is_list else label) + owner)
    texts += [say("more", lang, len(facts) - _MOST_MISSING)] if len(facts) > _MOST_MISSING else []
    return "; ".join(texts)


def sentence(finding: Finding, lang: str) -> str:
    """The remark on one line."""
    found, required, change = remark(finding, lang)
    if required and not finding.is_forbidden:
        required = say("required" if finding.definition.force == "shall" else "recommended", lang, required)
    parts = [found, required, change]
    if relief := finding.relieved_by:
        parts.append(say("relieved", lang, relief_text(relief, lang)))
    if finding.verdict == UNKNOWN:
        parts.append(
            say(
                "disputed" if finding.is_disputed else "needs",
                lang,
                missing_words(finding, lang),
            )
        )
    return "; ".join(filter(None, parts))


def interpretations(rule: Rule, lang: str) -> list[str]:
    """The readings of doubtful text that a rule and its tables rest on."""
    texts = [rule.interpretation, *(table.interpretation for table in rule.tables.values())]
    return list(dict.fromkeys(translate(text, lang) for text in texts if text))
