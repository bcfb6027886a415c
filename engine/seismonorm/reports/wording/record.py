"""What every document records besides its findings: the inputs, the norms, the assumptions and the gaps."""

from collections.abc import Iterator
from datetime import date
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.knowledge.types import Text, translate
from seismonorm.knowledge.unknown import Unknown
from seismonorm.reports.starters.outline import leading_fact
from seismonorm.reports.wording.context import decisions_summary, lapsed_lines, unchecked_lines
from seismonorm.reports.wording.contradictions import contradiction_lines
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.plain import plain_note
from seismonorm.reports.wording.readings import derived_readings
from seismonorm.reports.wording.show import capital, capped, norm_text, value_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "record": ("Record of the audit", "Сведения о проверке", "Відомості про перевірку"),
    "object": ("Subject", "Объект", "Об'єкт"),
    "code": ("Project code", "Шифр", "Шифр"),
    "section": ("Section", "Раздел", "Розділ"),
    "reviewer": ("Reviewer", "Проверил", "Перевірив"),
    "date": ("Date", "Дата", "Дата"),
    "pack": ("Rules for {0}", "Правила для {0}", "Правила для {0}"),
    "program": ("Program", "Программа", "Програма"),
    "only_entered": ("Only the elements that the input describes were checked.", "Проверены только элементы, описанные в исходных данных.", "Перевірено лише елементи, описані у вихідних даних."),
    "with_decisions": ("A decided question is counted as it was found, and an accepted deviation as a failure.", "Решённые вопросы учтены по принятому решению; согласованное отступление остаётся в числе невыполненных.", "Вирішені питання враховано за ухваленим рішенням; погоджений відступ лишається серед невиконаних."),
}  # fmt: skip

MOST_LINES = 60
_MOST_IDS = 5


class Notes(NamedTuple):
    key: str
    title: str
    lines: list[str]


def word(key: str, lang: str) -> str:
    return say(key, lang, phrases=PHRASES)


def subject(audit: Audit) -> str:
    return audit.annotations.title.object or audit.facts.name or Path(audit.facts.file).name


def title_block(audit: Audit, lang: str, *, with_blanks: bool = False) -> list[tuple[str, str]]:
    """Blanks are for paper, where they can be filled in. Without a date, today's stands."""
    title = audit.annotations.title
    day = date.fromisoformat(title.date) if title.date else date.today()
    title = title._replace(object=subject(audit), date=day.isoformat() if lang == "en" else f"{day:%d.%m.%Y}")
    return [(word(key, lang), text) for key, text in title._asdict().items() if text or with_blanks]


def _setting(audit: Audit, name: str, value: str, lang: str) -> str:
    owner, _, key = name.rpartition(".")
    element, kinds = audit.facts.by_id.get(owner), audit.facts.vocabulary.kinds
    kind = element.kind if element else kinds.get(owner)
    attribute = next((k.attributes[key] for k in ([kind] if kind else kinds.values()) if key in k.attributes), None)
    if attribute is None:
        return f"{name} = {value}"
    where = Places.of(audit, lang).full(element) if element else translate(kind.label, lang) if kind else ""
    shown = next((translate(choice.label, lang) for choice in attribute.type.choices if choice.name == value), value)
    return f"{where}: " * bool(where) + f"{translate(attribute.label, lang)} — {shown}"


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


def design_hazard(audit: Audit, lang: str) -> str:
    """What the first norm makes of the site for the buildings, such as "design seismicity 8"."""
    run, texts = audit.runs[0], []
    for step in run.program.derivations.values():
        if step.fact.name == leading_fact() and step.kind == step.fact.home and step in run.outcomes:
            values = (outcome.value for outcome in run.outcomes[step].values)
            # "8 or 9" tells something, and the whole scale does not.
            known = (value for value in values if not isinstance(value, Unknown) or 0 < len(value.options or ()) <= 2)
            if figures := ", ".join(sorted({value_text(value, step.fact.type, lang) for value in known})):
                texts.append(f"{translate(step.fact.label, lang)} {figures}")
    return "; ".join(dict.fromkeys(texts))


def site_text(audit: Audit, lang: str) -> str:
    """What is stated of the site, since nearly every limit depends on it."""
    site = audit.facts.site
    stated = [(a, site.values[name]) for name, a in site.kind.attributes.items() if name in site.values]
    texts = [f"{translate(a.label, lang)} — {value_text(v, a.type, lang)}" for a, v in stated if v is not False]
    hazard = design_hazard(audit, lang) if len(audit.runs) == 1 else ""
    return capital("; ".join(filter(None, (*texts, hazard))))


def sources(audit: Audit, lang: str) -> list[tuple[str, str]]:
    """Headed lines that identify what was audited, and by what. Documents are sent away, so they name no folder."""
    lines = [(say("input", lang), f"{Path(file.path).name}, SHA-256 {file.sha256}") for file in audit.inputs]
    if audit.settings:
        stated = "; ".join(_setting(audit, name, value, lang) for name, value in audit.settings.items())
        lines.append((say("settings", lang), stated))
    for norm in audit.norms:
        lines.append((say("norm", lang), norm_text(norm, lang)))
        lines.append((say("pack", lang, norm.designation, phrases=PHRASES), f"SHA-256 {audit.packs[norm.id]}"))
    return [*lines, (say("program", lang, phrases=PHRASES), program())]


def default_notes(audit: Audit, lang: str, full: bool) -> Iterator[str]:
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
    places = Places.of(audit, lang)

    def of_the_reader(texts: list[Text]) -> list[str]:
        lines = (translate(text, lang) for text in texts)
        return list(lines if full else filter(None, (plain_note(line, places, _MOST_IDS) for line in lines)))

    sections = {
        "contradictions": contradiction_lines(audit, lang),
        "warnings": of_the_reader(audit.facts.warnings),
        "lapsed": [say("lapsed_why", lang), *lapsed_lines(audit, lang)] if audit.lapsed else [],
        "not_checked": [say("only_entered", lang, phrases=PHRASES), *unchecked_lines(audit, lang)],
        "assumptions": [*filter(None, [places.note]), *of_the_reader(audit.facts.assumptions)],
        "defaults": list(default_notes(audit, lang, full)),
        "readings": list(derived_readings(audit, lang)),
    }
    found = []
    for key, lines in sections.items():
        if not full and len(lines) > MOST_LINES:
            lines = [*lines[:MOST_LINES], say("more", lang, len(lines) - MOST_LINES)]
        title = say(key, lang, phrases=PHRASES) if key in PHRASES else say(key, lang)
        found += [Notes(key, title, lines)] if lines else []
    return found
