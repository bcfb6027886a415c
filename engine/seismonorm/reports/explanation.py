"""The derivation tree of each verdict on one element."""

from collections.abc import Iterator

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.program import Derivation
from seismonorm.knowledge.types import translate
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.remarks import decision_text, interpretations, question, relief_text, sentence
from seismonorm.reports.wording.show import (
    capped,
    citation,
    clause_text,
    element_text,
    location_text,
    norm_text,
    value_text,
)
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import say

_MOST_INPUTS = 40


def node_text(node: TraceNode, lang: str) -> str:
    """One step of a derivation, in words."""
    label, value = translate(node.label, lang), value_text(node.bounds or node.value, node.type, lang)
    if node.table:
        name = citation(node.table.cite, lang) or label or node.name
        return f"{name} [{'; '.join(node.keys)}] = {value}"
    name = f"{label} ({node.element.id}.{node.name})"
    if node.source == "set":
        return f"{name}: {say('entered', lang, node.value)}" + (f", {say('open_list', lang)}" if node.is_open else "")
    if node.source == "missing":
        return f"{name}: {say('missing', lang)}" + (f" ({value})" if node.bounds and value != "?" else "")
    if node.source == "derived" and node.rule and node.rule.is_common:
        return f"{name} = {value}  ← {say('follows', lang)}"
    if node.source == "derived" and node.rule:
        return f"{name} = {value}  ← {say('clause', lang, node.rule.clause)}"
    how = f"{say(node.source, lang)} {node.place}".rstrip()
    if node.conflict is not None:
        how += "; " + say("conflict", lang, value, value_text(node.conflict, node.type, lang))
    return f"{name} = {value}  ← {how}"


def tree(nodes: list[TraceNode], lang: str, seen: set[TraceNode], margin: str = "  ") -> Iterator[str]:
    """A derived fact is opened once; later mentions point back to it."""
    shown = nodes[:_MOST_INPUTS]
    for node in shown:
        last = node is nodes[-1]
        again = node in seen and bool(node.children)
        text = node_text(node, lang) + (f" ({say('see_above', lang)})" if again else "")
        yield f"{margin}{'└─' if last else '├─'} {printable(text)}"
        if not again:
            seen.add(node)
            below = margin + ("   " if last else "│  ")
            for note in interpretations(node.rule, lang) if node.rule else ():
                yield from (f"{below}│ {line}" for line in wrap(say("interpretation", lang, note), hang=0))
            yield from tree(node.children, lang, seen, below)
    if len(shown) < len(nodes):
        yield f"{margin}└─ {say('more', lang, len(nodes) - len(shown))}"


def _finding(finding: Finding, lang: str, seen: set[TraceNode]) -> Iterator[str]:
    rule = finding.definition
    where = clause_text(finding.evidence.run.program.norm, rule, lang)
    yield ""
    yield from wrap(f"{say(finding.verdict, lang).upper()}  {where}: {translate(rule.title, lang)} [{rule.id}]", hang=4)
    if finding.verdict == NOT_APPLICABLE:
        conditions = [f"({s.text})" if len(rule.scope) > 1 and " or " in s.text else s.text for s in rule.scope]
        yield from wrap(say("applies_when", lang, " and ".join(conditions)), 2)
    else:
        notes = [question(finding, lang), sentence(finding, lang), rule.body.text if rule.body else ""]
        notes.append(decision_text(finding, lang))
        if immaterial := [translate(node.label, lang) for node in finding.holds_regardless]:
            notes.append(say("regardless", lang, capped(list(dict.fromkeys(immaterial)), _MOST_INPUTS, lang)))
        notes += [say("lifted_if", lang, relief_text(relief, lang)) for relief in finding.possible_reliefs]
        notes += [say("interpretation", lang, text) for text in interpretations(rule, lang)]
        yield from (line for note in notes for line in wrap(note, 2))
    yield from tree(finding.trace(), lang, seen)


def explain(audit: Audit, element: Element, lang: str, clause: str = "", full: bool = False) -> str:
    """Without `clause` or `full`, the rules that do not apply are only counted."""
    location = location_text(element)
    lines = wrap(element_text(element, lang) + (f" ({location})" if location else "") + f"  {element.place()}")
    findings = [finding for finding in audit.findings_on(element) if clause in ("", finding.clause)]
    shown = [finding for finding in findings if clause or full or finding.verdict != NOT_APPLICABLE]
    seen: set[TraceNode] = set()
    for finding in sorted(shown, key=lambda finding: VERDICTS.index(finding.verdict)):
        lines += _finding(finding, lang, seen)
    derived = 0
    for evidence in audit.evidence:
        steps = [s for s in evidence.run.outcomes if isinstance(s, Derivation) and s.kind == element.kind.name]
        steps = [step for step in steps if not step.fact.is_common]
        nodes = [
            evidence.tracer.derived(s, element) for s in steps if any(clause in ("", r.clause) for r in s.fact.rules)
        ]
        if nodes := [node for node in nodes if clause or full or node.value is not None]:
            derived += len(nodes)
            lines += heading(f"{say('derived_facts', lang)}: {evidence.run.program.norm.designation}")
            lines += tree(nodes, lang, seen)
    if len(shown) < len(findings):
        lines += ["", say("skipped", lang, len(findings) - len(shown))]
    if clause and not findings and not derived:
        lines += ["", say("no_rules", lang, translate(element.kind.label, lang))]
    lines += ["", *(line for norm in audit.norms for line in wrap(norm_text(norm, lang)))]
    return "\n".join(lines) + "\n"
