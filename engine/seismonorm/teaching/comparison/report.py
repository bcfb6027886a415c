"""A comparison of norms as text and as JSON."""

from collections.abc import Iterator
from typing import Any

from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.types import translate
from seismonorm.messages import localise
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.remarks import sentence
from seismonorm.reports.wording.show import capped, element_text, norm_text
from seismonorm.reports.wording.terminal import printable
from seismonorm.teaching.comparison.norms import Cell, Comparison, Row
from seismonorm.teaching.comparison.pins import SEISMICITY
from seismonorm.teaching.comparison.sweep import ABOVE, CLEAN, UNCHECKED, VIOLATED, Sweep
from seismonorm.teaching.comparison.turns import find_turns, turns_json, turns_lines
from seismonorm.teaching.wording.words import tell

_MOST_RULES = 3
_MOST_MISSING = 4
_STOPS = {VIOLATED: "stopped_violations", ABOVE: "stopped_above", UNCHECKED: "stopped_unchecked"}


def _missing(sweep: Sweep) -> list[str]:
    return list(dict.fromkeys(fact for level in sweep.levels for fact in level.missing))


def _sweep_lines(norm: Norm, sweep: Sweep, filed: int, lang: str, full: bool) -> Iterator[str]:
    highest, stop = sweep.highest, sweep.stop
    if level := highest or stop:
        result = tell("highest" if highest else "no_level", lang, level.seismicity, level.undecided)
    else:
        result = tell("never_checked", lang)
    yield ""
    yield from wrap(f"{norm.designation}: {result}")
    if stop:
        yield from wrap(tell(_STOPS[stop.state], lang, stop.seismicity, stop.violations), 2)
        shown = stop.rules if full else stop.rules[:_MOST_RULES]
        for rule, count in shown:
            yield from wrap(f"{tell('clause', lang, rule.clause)}: {translate(rule.title, lang)} ({count})", 4)
        if len(shown) < len(stop.rules):
            yield f"    {tell('more', lang, len(stop.rules) - len(shown))}"
    notes = [
        ("sweep_needs", capped(_missing(sweep), _MOST_MISSING, lang)),
        ("clean_above", ", ".join(map(str, sweep.clean_above))),
        ("filed_fails", filed if sweep.set_aside or not level else 0),
        ("set_aside", ", ".join(translate(label, lang) for label in sweep.set_aside.values())),
    ]
    yield from (line for key, value in notes if value for line in wrap(tell(key, lang, value), 2))


def _level_table(comparison: Comparison, lang: str) -> Iterator[str]:
    sweeps, norms = comparison.sweeps, comparison.audit.norms
    judged = [lv.seismicity for sweep in sweeps.values() for lv in sweep.levels if lv.state in (CLEAN, VIOLATED)]
    if not judged:
        return
    span = range(min(judged) - 1, max(judged) + 2)
    corner = translate(comparison.audit.facts.site.kind.attributes[SEISMICITY].label, lang)
    rows = [[corner, *(str(lv.seismicity) for lv in sweeps[norms[0].id].levels if lv.seismicity in span)]]
    for norm in norms:
        levels = [level for level in sweeps[norm.id].levels if level.seismicity in span]
        texts = [f"{lv.violations} / {lv.undecided}" if lv.state in (CLEAN, VIOLATED) else "·" for lv in levels]
        rows.append([printable(norm.designation), *texts])
    first, other = max(len(row[0]) for row in rows), max(len(text) for row in rows for text in row[1:])
    yield ""
    yield from (f"{row[0]:<{first}}  {'  '.join(text.center(other) for text in row[1:])}".rstrip() for row in rows)
    yield from wrap(tell("levels_key", lang), hang=0)


def _row_lines(row: Row, norms: list[Norm], lang: str) -> Iterator[str]:
    yield ""
    yield from wrap(f"{row.topic.name(lang)} [{row.topic.id}]")
    for norm in (norm for norm in norms if norm.id in row.cells):
        counts, finding = row.cells[norm.id]
        tally = tell("some_of", lang, tell(finding.verdict, lang).upper(), counts[finding.verdict], counts.total())
        detail = sentence(finding, lang)
        where = f"{norm.designation}, {tell('clause', lang, finding.clause)} — {tally}"
        yield from wrap(where + (f". {element_text(finding.subject, lang)}: {detail}" if detail else ""), 2, 6)
    for key, tagged in (("not_applicable", True), ("no_rule", False)):
        if names := [n.designation for n in norms if n.id not in row.cells and (n.id in row.topic.norms) is tagged]:
            yield from wrap(f"{'; '.join(names)} — {tell(key, lang)}", 2, 6)


def comparison_text(comparison: Comparison, lang: str, full: bool = False) -> str:
    audit = comparison.audit
    lines = wrap(" — ".join(filter(None, (audit.facts.name, audit.facts.file))))
    lines += [line for name, value in audit.settings.items() for line in wrap(f"--set {name}={value}", 2)]
    lines += heading(tell("as_filed", lang))
    for norm in audit.norms:
        counts = audit.counts_by_norm[norm.id]
        tally = [f"{tell(f'{v}*', lang)}: {counts[v]}" for v in (VIOLATION, ADVISORY, UNKNOWN, REVIEW, PASS)]
        lines += [*wrap(norm_text(norm, lang)), *wrap(". ".join(tally), 4)]
        lines += wrap(tell("idle_norm", lang, norm.designation), 4) if norm in audit.idle_norms else []
    for norm, why in comparison.left_out:
        lines += wrap(tell("not_compared", lang, norm.designation, localise(why, lang, by_label=True)))
    lines += [line for found in find_turns(audit) for line in turns_lines(found, lang, full)]
    rows = [row for row in comparison.rows if full or row.is_notable]
    lines += heading(tell("by_topic", lang), len(rows))
    lines += [line for row in rows for line in _row_lines(row, audit.norms, lang)]
    lines += ["", *wrap(tell("hidden_topics", lang, hidden))] if (hidden := len(comparison.rows) - len(rows)) else [""]
    for norm in audit.norms:
        if count := _off_topic(comparison, norm.id):
            lines += wrap(tell("off_topic", lang, norm.designation, count))
    lines += heading(tell("sweep", lang))
    lines += _level_table(comparison, lang)
    for norm in audit.norms:
        lines += _sweep_lines(norm, comparison.sweeps[norm.id], audit.counts_by_norm[norm.id][VIOLATION], lang, full)
    lines += ["", *wrap(tell("sweep_caveat", lang), hang=0), *wrap(tell("disclaimer", lang), hang=0)]
    return "\n".join(lines) + "\n"


def _off_topic(comparison: Comparison, norm: str) -> int:
    tagged = sum(row.cells[norm].counts[VIOLATION] for row in comparison.rows if norm in row.cells)
    return comparison.audit.counts_by_norm[norm][VIOLATION] - tagged


def _rules_json(rules: list[tuple[Rule, int]], lang: str) -> list[dict[str, Any]]:
    return [{"clause": r.clause, "rule": r.id, "title": translate(r.title, lang), "elements": n} for r, n in rules]


def _sweep_json(sweep: Sweep, lang: str) -> dict[str, Any]:
    highest, stop = sweep.highest, sweep.stop
    return {
        "highest_seismicity": highest and highest.seismicity,
        "undecided": level.undecided if (level := highest or stop) else None,
        "stop": stop and {"seismicity": stop.seismicity, "state": stop.state},
        "governing": _rules_json(stop.rules, lang) if stop else [],
        "clean_above": sweep.clean_above,
        "missing": _missing(sweep),
        "set_aside": list(sweep.set_aside),
        "levels": [
            {"seismicity": lv.seismicity, "state": lv.state, "violations": lv.violations, "undecided": lv.undecided}
            for lv in sweep.levels
        ],
    }


def _cell_json(cell: Cell, lang: str) -> dict[str, Any]:
    finding = cell.finding
    return {
        "verdict": finding.verdict,
        "counts": {verdict: cell.counts[verdict] for verdict in VERDICTS if cell.counts[verdict]},
        "clause": finding.clause,
        "rule": finding.rule,
        "element": finding.element,
        "actual": finding.actual and finding.actual._asdict(),
        "limit": finding.limit and finding.limit._asdict(),
        "remark": sentence(finding, lang),
    }


def comparison_json(comparison: Comparison, lang: str) -> dict[str, Any]:
    audit = comparison.audit
    return {
        "format": 1,
        "inputs": [file._asdict() for file in audit.inputs],
        "settings": audit.settings,
        "norms": [
            {
                "norm": norm.id,
                "standing": norm_text(norm, lang),
                "pack_sha256": audit.packs[norm.id],
                "counts": audit.counts_by_norm[norm.id],
                "violations_under_no_topic": _off_topic(comparison, norm.id),
                **_sweep_json(comparison.sweeps[norm.id], lang),
            }
            for norm in audit.norms
        ],
        "left_out": [{"norm": norm.id, "reason": reason} for norm, reason in comparison.left_out],
        "amendments": [turns_json(found, lang) for found in find_turns(audit)],
        "topics": [
            {
                "topic": row.topic.id,
                "name": row.topic.name(lang),
                "norms": {norm: _cell_json(cell, lang) for norm, cell in row.cells.items()},
            }
            for row in comparison.rows
        ],
    }
