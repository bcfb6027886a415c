"""What every document records besides its findings: the inputs, the norms, the assumptions and the gaps."""

from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.context import decisions_summary, lapsed_lines, unchecked_lines
from seismonorm.reports.wording.contradictions import warning_lines
from seismonorm.reports.wording.readings import derived_readings
from seismonorm.reports.wording.show import capital, capped, norm_text, value_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "record": ("Record of the audit", "Сведения о проверке", "Відомості про перевірку"),
    "pack": ("Rules for {0}", "Правила для {0}", "Правила для {0}"),
    "program": ("Program", "Программа", "Програма"),
    "only_entered": ("Only the elements that the input describes were checked.", "Проверены только элементы, описанные в исходных данных.", "Перевірено лише елементи, описані у вихідних даних."),
    "with_decisions": ("A decided question is counted as it was found, and an accepted deviation as a failure.", "Решённые вопросы учтены по принятому решению; согласованное отступление остаётся в числе невыполненных.", "Вирішені питання враховано за ухваленим рішенням; погоджений відступ лишається серед невиконаних."),
}  # fmt: skip

_MOST_LINES = 60
_MOST_IDS = 5


class Notes(NamedTuple):
    key: str
    title: str
    lines: list[str]


def subject(audit: Audit) -> str:
    return audit.facts.name or Path(audit.facts.file).name


def program() -> str:
    try:
        return f"seismonorm {metadata.version('seismonorm')}"
    except metadata.PackageNotFoundError:
        return "seismonorm"


def counts_text(audit: Audit, lang: str) -> str:
    counts = audit.standing_counts
    return "; ".join(f"{say(f'{v}*', lang)}: {counts[v]}" for v in VERDICTS if v != NOT_APPLICABLE)


def decisions_text(audit: Audit, lang: str) -> str:
    summary = decisions_summary(audit, lang)
    return f"{summary}. {say('with_decisions', lang, phrases=PHRASES)}" if summary else ""


def site_text(audit: Audit, lang: str) -> str:
    """What is stated of the site, since nearly every limit depends on it."""
    site = audit.facts.site
    stated = [(a, site.values[name]) for name, a in site.kind.attributes.items() if name in site.values]
    texts = [f"{translate(a.label, lang)} — {value_text(v, a.type, lang)}" for a, v in stated if v is not False]
    return capital("; ".join(texts))


def sources(audit: Audit, lang: str) -> list[tuple[str, str]]:
    """Headed lines that identify what was audited, and by what. Documents are sent away, so they name no folder."""
    lines = [(say("input", lang), f"{Path(file.path).name}, SHA-256 {file.sha256}") for file in audit.inputs]
    if audit.settings:
        stated = "; ".join(f"{name} = {value}" for name, value in audit.settings.items())
        lines.append((say("settings", lang), stated))
    for norm in audit.norms:
        lines.append((say("norm", lang), norm_text(norm, lang)))
        lines.append((say("pack", lang, norm.designation, phrases=PHRASES), f"SHA-256 {audit.packs[norm.id]}"))
    return [*lines, (say("program", lang, phrases=PHRASES), program())]


def _defaults(audit: Audit, lang: str, full: bool) -> Iterator[str]:
    """One line for each kind. Elements are named only where the default is not taken for all of them."""
    by_kind: dict[str, list[str]] = {}
    for attribute, elements in audit.assumptions:
        kind = elements[0].kind
        text = f"{translate(attribute.label, lang)} — {value_text(attribute.default, attribute.type, lang)}"
        if len(elements) < len(audit.facts.by_kind[kind.name]):
            text += f" ({capped([element.id for element in elements], None if full else _MOST_IDS, lang)})"
        by_kind.setdefault(capital(translate(kind.label, lang)), []).append(text)
    return (f"{kind}: {'; '.join(texts)}." for kind, texts in by_kind.items())


def notes(audit: Audit, lang: str, full: bool) -> list[Notes]:
    """The limits of the audit. A heading with nothing under it is left out."""
    sections = {
        "warnings": warning_lines(audit, lang),
        "lapsed": [say("lapsed_why", lang), *lapsed_lines(audit, lang)] if audit.lapsed else [],
        "not_checked": [say("only_entered", lang, phrases=PHRASES), *unchecked_lines(audit, lang)],
        "assumptions": [translate(text, lang) for text in audit.facts.assumptions],
        "defaults": list(_defaults(audit, lang, full)),
        "readings": list(derived_readings(audit, lang)),
    }
    found = []
    for key, lines in sections.items():
        if not full and len(lines) > _MOST_LINES:
            lines = [*lines[:_MOST_LINES], say("more", lang, len(lines) - _MOST_LINES)]
        title = say(key, lang, phrases=PHRASES) if key in PHRASES else say(key, lang)
        found += [Notes(key, title, lines)] if lines else []
    return found
