"""A failure in a reviewer's words: the defect, the figure against its limit, and what to do."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, VIOLATION
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.placeholders import fill, names_in
from seismonorm.knowledge.program import Check
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.naming import is_named, measured_name
from seismonorm.reports.wording.remarks import facts_under, remark
from seismonorm.reports.wording.show import capital, digits_to_tell, value_text
from seismonorm.reports.wording.words import Phrases, say

# The figures go in as {actual} and {limit}. No word here has to agree with the name of a fact.
PHRASES: Phrases = {
    ">=": ("{0}: {1} {{actual}} is below the {2} value[ of {{limit}}]", "{0}: {1} {{actual}} меньше {2} значения {{limit}}", "{0}: {1} {{actual}} менше від {2} значення {{limit}}"),
    "<=": ("{0}: {1} {{actual}} is above the {2} value[ of {{limit}}]", "{0}: {1} {{actual}} больше {2} значения {{limit}}", "{0}: {1} {{actual}} більше від {2} значення {{limit}}"),
    ">": ("{0}: {1} {{actual}} is not above the limit[ of {{limit}}]", "{0}: {1} {{actual}} не больше предельного значения {{limit}}", "{0}: {1} {{actual}} не більше від граничного значення {{limit}}"),
    "<": ("{0}: {1} {{actual}} is not below the limit[ of {{limit}}]", "{0}: {1} {{actual}} не меньше предельного значения {{limit}}", "{0}: {1} {{actual}} не менше від граничного значення {{limit}}"),
    "least": ("required", "требуемого", "потрібного"),
    "most": ("permitted", "допустимого", "допустимого"),
    "advised": ("recommended", "рекомендуемого", "рекомендованого"),
    "unmet": ("The design does not ensure that {0}", "Проектом не обеспечено, что {0}", "Проєктом не забезпечено, що {0}"),
    "unmet_clause": ("The design departs from the clause on “{0}”", "Проект отступает от требований пункта «{0}»", "Проєкт відступає від вимог пункту «{0}»"),
    "conflict": ("A stated value differs from what the rules give", "Заданное значение расходится с вычисленным по норме", "Задане значення розходиться з обчисленим за нормою"),
    "increase": ("Increase it[ to at least {{limit}}]", "Увеличить значение[ не менее чем до {{limit}}]", "Збільшити значення[ щонайменше до {{limit}}]"),
    "reduce": ("Reduce it[ to {{limit}} or less]", "Уменьшить значение[ до {{limit}} или ниже]", "Зменшити значення[ до {{limit}} або нижче]"),
    "so_that": ("{0} to meet the requirement “{1}”", "{0}, чтобы выполнить требование «{1}»", "{0}, щоб виконати вимогу «{1}»"),
    "amend": ("Bring the design into line with the clause", "Привести проектное решение в соответствие с указанным пунктом", "Привести проєктне рішення у відповідність до зазначеного пункту"),
    "or_justify": ("{0}, or justify the departure", "{0}, либо обосновать отступление", "{0}, або обґрунтувати відступ"),
}  # fmt: skip

_FAILED_AS = {">=": "<", "<=": ">", ">": "≤", "<": "≥"}
_METRES = re.compile(r"(\d+)(?:[.,](\d+))? ([mм])")


class Defect(NamedTuple):
    """Neither text has its full stop. The general ones have no figures, and so serve many elements."""

    text: str
    general: str
    remedy: str
    general_remedy: str
    # What `general` leaves out, such as "0.60 m < 1.16 m".
    figures: str


def _alike(actual: str, limit: str, lang: str) -> tuple[str, str]:
    """Metres are written to the same decimal place on both sides, as in 0.60 against 1.16."""
    a, b = _METRES.fullmatch(actual), _METRES.fullmatch(limit)
    if not (a and b and (a[2] or b[2])):
        return actual, limit
    first, second = (f"{m[1]}{'.' if lang == 'en' else ','}{m[2] or '':0<2} {m[3]}" for m in (a, b))
    return first, second


def _figures(finding: Finding, lang: str) -> dict[str, str]:
    comparison, kind = finding.comparison, finding.value_type
    if not (comparison and kind):
        return {}
    digits = digits_to_tell(comparison.actual, comparison.limit, kind)
    actual = value_text(comparison.actual, kind, lang, digits)
    if comparison.expr.op == "in" and isinstance(comparison.limit, tuple):
        limit = say("or", lang).join(value_text(item, kind, lang) for item in comparison.limit)
    else:
        limit = value_text(comparison.limit, kind, lang, digits)
    actual, limit = _alike(actual, limit, lang)
    if isinstance(comparison.actual, Unknown) and actual != "?":
        actual = f"({actual})"
    known = {name: text for name, text in (("actual", actual), ("limit", limit)) if text != "?"}
    return {} if finding.is_forbidden else known


def _sign(finding: Finding) -> str:
    """The comparison of two numbers that failed, if that is what did."""
    comparison, kind = finding.comparison, finding.value_type
    is_figure = comparison and kind and kind.base == "number" and comparison.expr.op == "compare"
    return comparison.expr.data if comparison and is_figure and comparison.expr.data in _FAILED_AS else ""


def _is_plain(finding: Finding) -> bool:
    """A lone yes or no, or none where one is needed: figures would add nothing to the words."""
    comparison, step = finding.comparison, finding.step
    if comparison is None or not isinstance(step, Check):
        return not finding.is_conflict
    expr = comparison.expr
    if not (finding.definition.defect or _has_own_title(finding)):
        return False
    if _sign(finding):
        return expr.args[0].op == "aggregate" and comparison.actual == 0 and comparison.limit in (0, 1)
    is_yes_or_no = all(part.op in ("load", "not") for part in expr.walk())
    if not finding.definition.defect or step.require is None:
        return expr is step.require and is_yes_or_no
    # Where all the alternatives failed, to name one of them would mislead.
    if any(part.op == "or" and any(inner is expr for inner in part.walk()) for part in step.require.walk()):
        return True
    if finding.value_type is None:
        return expr is step.require or not is_yes_or_no
    return expr is step.require and expr.data == "!="


def _has_own_title(finding: Finding) -> bool:
    """A rule's own title states the requirement as a sentence. A clause's is only a subject."""
    clause = finding.evidence.run.program.norm.clauses.get(finding.clause)
    return not (clause and finding.definition.title in clause.titles)


def _detail(finding: Finding, lang: str) -> str:
    """The part of the requirement that failed, with what was found."""
    found, required, _ = remark(finding, lang)
    if finding.value_type and finding.comparison and not is_named(finding, finding.comparison.expr.args[0], lang):
        found = found.rpartition(": ")[2]
    if finding.is_forbidden:
        return "; ".join(filter(None, (found, required))).replace(": ", " — ")
    if _is_plain(finding) or found == say("not_met", lang):
        return ""
    # Of the choices that would do, the rule's own remedy speaks.
    required = "" if finding.definition.remedy and not finding.limit else required
    # A ratio tells a designer nothing without the sizes that it comes from.
    if finding.actual and finding.comparison and (measured := finding.comparison.expr.args[0]).op != "load":
        found += f" ({facts})" if (facts := facts_under(finding, measured, lang)) else ""
    asked = say("required" if finding.definition.force == "shall" else "recommended", lang, required)
    return "; ".join(filter(None, (found, required and asked.replace(": ", " ", 1)))).replace(": ", " — ")


def _statement(finding: Finding, lang: str) -> str:
    rule = finding.definition
    if finding.is_conflict:
        return say("conflict", lang, phrases=PHRASES)
    title = translate(rule.title, lang)
    if not _has_own_title(finding):
        return say("unmet_clause", lang, title, phrases=PHRASES)
    is_word = title[1:2].islower() or title[1:2] == " "
    return say("unmet", lang, title[:1].lower() + title[1:] if is_word else title, phrases=PHRASES)


def _escaped(text: str) -> str:
    return text.translate(str.maketrans("[]{}", "()()"))


def _composed(finding: Finding, lang: str) -> tuple[str, str]:
    """A defect and a remedy for a rule that has none, with their placeholders."""
    rule, sign, comparison = finding.definition, _sign(finding), finding.comparison
    kind = _escaped(capital(translate(finding.subject.kind.label, lang)))
    defect, remedy = _escaped(_statement(finding, lang)), say("amend", lang, phrases=PHRASES)
    has_figures = sign and not finding.is_forbidden and not _is_plain(finding)
    if has_figures and comparison and is_named(finding, comparison.expr.args[0], lang):
        name = _escaped(measured_name(finding, comparison.expr.args[0], lang))
        bound = "advised" if rule.force != "shall" else "least" if sign[0] == ">" else "most"
        defect = say(sign, lang, kind, name, say(bound, lang, phrases=PHRASES), phrases=PHRASES)
        if sign in (">=", "<="):
            remedy = say("increase" if sign == ">=" else "reduce", lang, phrases=PHRASES)
        remedy = say("so_that", lang, remedy, _escaped(translate(rule.title, lang)), phrases=PHRASES)
    return defect, remedy if rule.force == "shall" else say("or_justify", lang, remedy, phrases=PHRASES)


def defect_of(finding: Finding, lang: str) -> Defect:
    rule = finding.definition
    defect, remedy = translate(rule.defect, lang), translate(rule.remedy, lang)
    if not (defect and remedy):
        composed = _composed(finding, lang)
        defect, remedy = defect or composed[0], remedy or composed[1]
    figures, sign, general = _figures(finding, lang), _sign(finding), fill(defect, {})
    if names_in(defect) and len(figures) == 2:
        text = fill(defect, figures)
        brief = f"{figures['actual']} {_FAILED_AS[sign]} {figures['limit']}" if sign else _detail(finding, lang)
        measured = finding.comparison.expr.args[0] if finding.comparison else None
        if measured and (measured.op == "arithmetic" if rule.defect else measured.op != "load"):
            sizes = f" ({facts})" if (facts := facts_under(finding, measured, lang)) else ""
            text, brief = text + sizes, brief + sizes
    else:
        brief = _detail(finding, lang)
        text = f"{general}{';' if ':' in general else ':'} {brief}" if brief else general
    return Defect(text, general, fill(remedy, figures), fill(remedy, {}), brief)


def is_failure(finding: Finding) -> bool:
    return finding.standing in (VIOLATION, ADVISORY)


def headline(finding: Finding, lang: str) -> str:
    """What heads a finding: the defect if it is a failure, and otherwise the requirement."""
    return defect_of(finding, lang).general if is_failure(finding) else translate(finding.definition.title, lang)


def shared_headline(findings: Sequence[Finding], lang: str) -> str:
    """The same for several findings of one rule, which may have failed on different parts of it."""
    first = findings[0]
    if not is_failure(first) or first.definition.defect:
        return headline(first, lang)
    ways = {(f.subject.kind.name, id(f.comparison and f.comparison.expr), f.is_forbidden): f for f in findings}
    texts = {headline(finding, lang) for finding in ways.values()}
    return texts.pop() if len(texts) == 1 else _statement(first, lang)


def shared_remedy(defects: Sequence[Defect], lang: str) -> str:
    for remedies in ({defect.remedy for defect in defects}, {defect.general_remedy for defect in defects}):
        if len(remedies) == 1:
            return remedies.pop()
    return say("amend", lang, phrases=PHRASES)
