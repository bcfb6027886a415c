"""The ranked summary of a building stock, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence

from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.reports.json_report import FORMAT, dumps
from seismonorm.reports.text import wrap
from seismonorm.reports.wording.show import edition_text
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import Phrases, say
from seismonorm.stock import Summary

_PHRASES: Phrases = {
    "error": ("error", "ошибка", "помилка"),
    "fails": ("fails", "не соответствует", "не відповідає"),
    "incomplete": ("incomplete", "не завершена", "не завершено"),
    "complies": ("complies", "соответствует", "відповідає"),
    "status": ("result", "итог", "підсумок"),
    VIOLATION: ("violations", "нарушений", "порушень"),
    ADVISORY: ("advisory", "отступлений", "відступів"),
    UNKNOWN: ("unknown", "нет данных", "немає даних"),
    REVIEW: ("review", "вопросов", "питань"),
    PASS: ("passed", "выполнено", "виконано"),
    "commonest": ("most violated", "чаще нарушен", "найчастіше порушено"),
    "file": ("file", "файл", "файл"),
    "files": ("Files: {0}", "Файлов: {0}", "Файлів: {0}"),
}
_COUNTED = (VIOLATION, ADVISORY, UNKNOWN, REVIEW, PASS)


def _lines(summaries: Sequence[Summary], lang: str) -> Iterator[str]:
    rows = [[say(key, lang, phrases=_PHRASES) for key in ("status", *_COUNTED, "commonest", "file")]]
    for summary in summaries:
        counts = (str(summary.counts.get(verdict, "")) for verdict in _COUNTED)
        rows.append([say(summary.status, lang, phrases=_PHRASES), *counts, summary.commonest, summary.file])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for status, *counted, commonest, file in rows:
        numbers = (text.rjust(width) for text, width in zip(counted, widths[1:], strict=False))
        yield printable("  ".join((status.ljust(widths[0]), *numbers, commonest.ljust(widths[-2]), file)))
    totals = Counter(say(summary.status, lang, phrases=_PHRASES) for summary in summaries)
    yield ""
    yield "; ".join([say("files", lang, len(summaries), phrases=_PHRASES), *(f"{s}: {n}" for s, n in totals.items())])
    for designation, edition, standing in {
        key: norm for summary in summaries for key, norm in summary.norms.items()
    }.values():
        yield from wrap(edition_text(designation, edition, standing, lang))
    yield from wrap(say("disclaimer", lang), hang=0)


def stock_text(summaries: Sequence[Summary], lang: str) -> str:
    return "\n".join(_lines(summaries, lang)) + "\n"


def stock_json(summaries: Sequence[Summary], lang: str) -> bytes:
    norms = [
        {
            "id": key,
            "designation": designation,
            "edition": translate(edition, lang),
            "standing": translate(standing, lang),
        }
        for key, (designation, edition, standing) in {k: n for s in summaries for k, n in s.norms.items()}.items()
    ]
    fields = ("file", "name", "status", "counts", "error")
    files = [{**{field: getattr(s, field) for field in fields}, "norms": list(s.norms)} for s in summaries]
    return dumps({"format": FORMAT, "norms": norms, "files": files})
