"""The derivation tree of each verdict on one element."""

from collections.abc import Iterator

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.program import Derivation
from seismonorm.knowledge.types import ValueType, translate
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.bands import band_text
from seismonorm.reports.wording.defects import defect_of, headline, is_failure
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import decision_text, interpretations, question, relief_text, sentence
from seismonorm.reports.wording.show import (
    capped,
    citation,
    clause_name,
    clause_text,
    norm_text,
    value_text,
)
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import say

_MOST_INPUTS = 40


def _key_text(key: str, kind: ValueType, lang: str) -> str:
    """A table's heading, which its file writes with the names of choices."""
    if key == "other":
        return say("other", lang)
    if kind.base == "boolean" and key in ("true", "false"):
        return value_text(key == "true", kind, lang)
    if kind.base == "number" and key != "?":
        return ", ".join(band_text(part, kind, lang) for part in key.split(","))
    return ", ".join(value_text(name.strip(), kind, lang) for name in key.split(",")) if kind.choices else key


def node_text(node: TraceNode, lang: str, with_names: bool = False) -> str:
    """One step of a derivation, in words. `with_names` adds the names that files use."""
    label, value = translate(node.label, lang), value_text(node.bounds or node.value, node.type, lang)
    if node.table:
        name = citation(node.table.cite, lang) or label or clause_name(node.table.clause, lang)
        keys = [_key_text(key, kind, lang) for key, kind in zip(node.keys, node.key_types, strict=False)]
        return f"{name} [{'; '.join((*keys, *node.keys[len(keys) :]))}] = {value}"
    owner = f"{node.element.id}.{node.name}" if with_names else node.element.id if node.element.parent else ""
    name = f"{label} ({owner})" if owner else label
    if node.source == "set":
        return f"{name}: {say('entered', lang, node.value)}" + (f", {say('open_list', lang)}" if node.is_open else "")
    if node.source == "missing":
        return f"{name}: {say('missing', lang)}" + (f" ({value})" if node.bounds and value != "?" else "")
    if node.source == "derived" and node.rule and node.rule.is_common:
        return f"{name} = {value}  ← {say('follows', lang)}"
    if node.source == "derived" and node.rule:
        return f"{name} = {value}  ← {clause_name(node.rule.clause, lang)}"
    how = f"{say(node.source, lang)} {node.place}".rstrip()
    if node.conflict is not None:
        how += "; " + say("conflict", lang, value, value_text(node.conflict, node.type, lang))
    return f"{name} = {value}  ← {how}"


def tree(nodes: list[TraceNode], lang: str, seen: set[TraceNode], full: bool, margin: str = "  ") -> Iterator[str]:
    """A derived fact is opened once; later mentions point back to it."""
    shown = nodes[:_MOST_INPUTS]
    for node in shown:
        last = node is nodes[-1]
        again = node in seen and bool(node.children)
        text = node_text(node, lang, full) + (f" ({say('see_above', lang)})" if again else "")
        yield f"{margin}{'└─' if last else '├─'} {printable(text)}"
        if not again:
            seen.add(node)
            below = margin + ("   " if last else "│  ")
            for note in interpretations(node.rule, lang) if node.rule else ():
                yield from (f"{below}│ {line}" for line in wrap(say("interpretation", lang, note), hang=0))
            yield from tree(node.children, lang, seen, full, below)
    if len(shown) < len(nodes):
        yield f"{margin}└─ {say('more', lang, len(nodes) - len(shown))}"


def _finding(finding: Finding, lang: str, seen: set[TraceNode], full: bool) -> Iterator[str]:
    rule = finding.definition
    where = clause_text(finding.evidence.run.program.norm, rule, lang)
    yield ""
    head = f"{say(finding.verdict, lang).upper()}  {where}: {headline(finding, lang)}"
    yield from wrap(f"{head} [{rule.id}]" if full else head, hang=4)
    if finding.verdict == NOT_APPLICABLE and full:
        conditions = [f"({s.text})" if len(rule.scope) > 1 and " or " in s.text else s.text for s in rule.scope]
        yield from wrap(say("applies_when", lang, " and ".join(conditions)), 2)
    elif finding.verdict != NOT_APPLICABLE:
        notes = [question(finding, lang), sentence(finding, lang), rule.body.text if rule.body and full else ""]
        notes.append(f"{defect_of(finding, lang).remedy}." if is_failure(finding) else "")
        notes.append(decision_text(finding, lang))
        if immaterial := [translate(finding.evidence.missing.describe(f)[0], lang) for f in finding.holds_regardless]:
            notes.append(say("regardless", lang, capped(list(dict.fromkeys(immaterial)), _MOST_INPUTS, lang)))
        notes += [say("lifted_if", lang, relief_text(relief, lang)) for relief in finding.possible_reliefs]
        notes += [say("interpretation", lang, text) for text in interpretations(rule, lang)]
        yield from (line for note in notes for line in wrap(note, 2))
    yield from tree(finding.trace(), lang, seen, full)


def explain(audit: Audit, element: Element, lang: str, clause: str = "", full: bool = False) -> str:
    """Without `clause` or `full`, the rules that do not apply are only counted. `full` adds the rules' source."""
    lines = wrap(f"{Places.of(audit, lang).full(element, with_id=True)}  {element.place()}")
    findings = [finding for finding in audit.findings_on(element) if clause in ("", finding.clause)]
    shown = [finding for finding in findings if clause or full or finding.verdict != NOT_APPLICABLE]
    seen: set[TraceNode] = set()
    for finding in sorted(shown, key=lambda finding: VERDICTS.index(finding.verdict)):
        lines += _finding(finding, lang, seen, full)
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
            lines += tree(nodes, lang, seen, full)
    quoted = (
        audit.norm_texts.quote(f.evidence.run.program.norm, f.definition) for f in shown if clause or is_failure(f)
    )
    for quote in dict.fromkeys(filter(None, quoted)):
        lines += heading(f"{say('norm_text', lang)}: {quote.norm}, {say('clause', lang, quote.clause)}")
        lines += [line for paragraph in quote.text.splitlines() for line in wrap(paragraph, hang=0)]
    if len(shown) < len(findings):
        lines += ["", say("skipped", lang, len(findings) - len(shown))]
    if clause and not findings and not derived:
        lines += ["", say("no_rules", lang, translate(element.kind.label, lang))]
    lines += ["", *(line for norm in audit.norms for line in wrap(norm_text(norm, lang)))]
    return "\n".join(lines) + "\n"
