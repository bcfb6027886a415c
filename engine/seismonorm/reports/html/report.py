"""The report for a browser or a printer: one file that needs no network."""

import base64
import hashlib
import json
from collections import Counter
from functools import partial
from pathlib import Path

import jinja2
from markupsafe import Markup

from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.knowledge.types import translate
from seismonorm.reports.html.data import Details, choose_plans
from seismonorm.reports.plans.plan import worst_verdicts
from seismonorm.reports.plans.sheet import icon
from seismonorm.reports.wording import record
from seismonorm.reports.wording.context import needs
from seismonorm.reports.wording.defects import headline
from seismonorm.reports.wording.markup import asset, clean
from seismonorm.reports.wording.numbered import full_stop, numbered_remarks, sheet_text
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import decision_text, question
from seismonorm.reports.wording.requests import data_requests
from seismonorm.reports.wording.schedule import exceptions, is_remark, readings, schedule
from seismonorm.reports.wording.show import capital, capped, clause_text, element_text, named_text
from seismonorm.reports.wording.words import Phrases, say
from seismonorm.storage.cache import paused_collector

PHRASES: Phrases = {
    "title": ("Seismic audit report", "Отчёт о проверке сейсмических требований", "Звіт про перевірку сейсмічних вимог"),
    "fails?": ("At least one binding requirement is not met.", "Не выполнено хотя бы одно обязательное требование.", "Не виконано принаймні одну обов'язкову вимогу."),
    "incomplete?": ("No violation was found, but not everything could be decided. This is not a pass.", "Нарушений не найдено, но не всё удалось проверить. Соответствие не подтверждено.", "Порушень не знайдено, але не все вдалося перевірити. Відповідність не підтверджено."),
    "complies?": ("See the assumptions and what was not checked.", "См. допущения и перечень того, что не проверено.", "Див. припущення й перелік того, що не перевірено."),
    "plans": ("Storeys", "Этажи", "Поверхи"),
    "plan_hint": ("Each element shows its own worst verdict; one with no mark was not checked.", "У каждого элемента показан его худший результат; элемент без значка не проверялся.", "Для кожного елемента показано його найгірший результат; елемент без позначки не перевірявся."),
    "click_hint": ("Click an element to see its findings and their derivation.", "Щёлкните по элементу, чтобы увидеть результаты и их обоснование.", "Клацніть на елементі, щоб побачити результати та їх обґрунтування."),
    "plans_cut": ("Storeys drawn: {0} of {1}, those with the most serious findings.", "Показано этажей: {0} из {1}, с самыми серьёзными замечаниями.", "Показано поверхів: {0} із {1}, з найсерйознішими зауваженнями."),
    "derivations_cut": ("Findings whose derivation is left out to keep this file small: {0}. The XLSX report lists every finding.", "Чтобы файл оставался небольшим, опущено обоснований: {0}. Все результаты перечислены в отчёте XLSX.", "Щоб файл лишався невеликим, пропущено обґрунтувань: {0}. Усі результати наведено у звіті XLSX."),
    "no_derivation": ("The derivation is left out to keep this file small; `seismonorm explain` shows it.", "Обоснование опущено ради размера файла; его покажет `seismonorm explain`.", "Обґрунтування пропущено задля розміру файла; його покаже `seismonorm explain`."),
    "no_findings": ("No rule was applied to this element.", "К этому элементу не применено ни одно правило.", "До цього елемента не застосовано жодного правила."),
    "derivation": ("Derivation", "Обоснование", "Обґрунтування"),
    "all_norms": ("All norms", "Все нормы", "Усі норми"),
    "all_storeys": ("All storeys", "Все этажи", "Усі поверхи"),
    "filtered": ("A filter is on: part of the report is hidden.", "Включён фильтр: часть отчёта скрыта.", "Увімкнено фільтр: частину звіту приховано."),
    "element": ("Element", "Элемент", "Елемент"),
    "elements": ("Elements", "Элементы", "Елементи"),
    "fact": ("Fact", "Что нужно указать", "Що треба вказати"),
    "checks": ("Checks waiting", "Ждёт проверок", "Чекає перевірок"),
    "found": ("Found", "Фактически", "Фактично"),
    "must": ("Required", "Требуется", "Потрібно"),
    "should": ("Recommended", "Рекомендуется", "Рекомендовано"),
    "note": ("Note", "Примечание", "Примітка"),
    "undecided": ("Undecided:", "Не проверено:", "Не перевірено:"),
    "open": ("To be judged:", "Оценить:", "Оцінити:"),
    "decision": ("Decision", "Решение", "Рішення"),
    "close": ("Close", "Закрыть", "Закрити"),
}  # fmt: skip

_MOST_NEEDS = 100
# More plans than this would push the violations out of sight, so they then follow them.
_MOST_PLANS_FIRST = 3


def _finalize(value: object) -> object:
    return clean(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _script_data(data: object) -> Markup:
    """With no "<" in it, no text can end its script element."""
    return Markup(json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"))


def _page(audit: Audit, lang: str, full: bool) -> str:
    def word(key: str, *values: object) -> str:
        return say(key, lang, *values, phrases=PHRASES)

    groups = schedule(audit)
    plans = choose_plans(audit, worst_verdicts(audit.findings), lang, full)
    counts = Counter[tuple[str, str]]()
    for group in groups:
        counts[group.norm.id, group.verdict] += len(group.findings)
    details = Details(audit, groups, plans, lang, full)
    words = {key: word(key, "{0}") for key in ("more", "see_above", "derivation", "no_derivation", "no_findings")}
    data, script = details.data() | {"words": words}, asset("report.js")
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, finalize=_finalize, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"capital": capital, "full_stop": full_stop}
    in_language = (
        capped,
        clause_text,
        decision_text,
        element_text,
        exceptions,
        headline,
        named_text,
        question,
        sheet_text,
    )
    environment.globals |= {f.__name__: partial(f, lang=lang) for f in (*in_language, readings, translate)}
    return environment.from_string(asset("report.html")).render(
        audit=audit,
        lang=lang,
        word=word,
        icon=lambda verdict: Markup(icon(verdict)),
        is_remark=is_remark,
        counts=counts,
        site=record.site_text(audit, lang),
        decisions=record.decisions_text(audit, lang),
        verdicts=[verdict for verdict in VERDICTS if verdict != NOT_APPLICABLE],
        subject=record.subject(audit),
        file=Path(audit.facts.file).name,
        today=record.title_block(audit, lang)[-1][1],
        groups=groups,
        remarks=numbered_remarks(audit, lang),
        requests=data_requests(audit, lang),
        places=Places.of(audit, lang),
        quote_of=lambda group: audit.norm_texts.quote(group.norm, group.rule),
        title_block=record.title_block(audit, lang)[bool(record.subject(audit)) : -1],
        details=details,
        decided=[(g, f) for g in groups for f in g.findings if f.decision],
        plans={storey: Markup(sheet.svg(named_text(storey, lang))) for storey, sheet in plans.items()},
        plans_first=len(plans) <= _MOST_PLANS_FIRST,
        storey_count=len(audit.facts.by_kind.get("storey", ())),
        needs=needs(audit, lang),
        most_needs=None if full else _MOST_NEEDS,
        notes=record.notes(audit, lang, full),
        record_title=say("record", lang, phrases=record.PHRASES),
        sources=record.sources(audit, lang),
        style=Markup(asset("style.css") + asset("report.css")),
        data=_script_data(data),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def write(audit: Audit, lang: str, full: bool) -> str:
    with paused_collector():
        return _page(audit, lang, full)
