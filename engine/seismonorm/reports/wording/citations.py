"""Citations within a clause. Rule files write them in English, from the words and phrases listed here."""

import re

_CITATION = {
    "table": ("табл.", "табл."),
    "row": ("строка", "рядок"),
    "note": ("прим.", "прим."),
    "footnote": ("сноска", "виноска"),
    "remark": ("пояснение", "пояснення"),
    "paragraph": ("абз.", "абз."),
    "item": ("подп.", "підп."),
    "clause": ("п.", "п."),
    "section": ("разд.", "розд."),
    "formula": ("формула", "формула"),
    "figure": ("рис.", "рис."),
    "appendix": ("прил.", "дод."),
    "column": ("графа", "графа"),
    "sheet": ("лист", "аркуш"),
    "before": ("до", "до"),
    "after": ("после", "після"),
    "and": ("и", "і"),
    "to": ("–", "–"),
    "its note": ("прим.", "прим."),
    "with": ("с учётом", "з урахуванням"),
    "also": ("также", "також"),
    "first": ("первый", "перший"),
    "second": ("второй", "другий"),
    "third": ("третий", "третій"),
    "fourth": ("четвёртый", "четвертий"),
    "last": ("последний", "останній"),
    "step": ("шаг", "крок"),
    "class": ("класс", "клас"),
    "height": ("высота", "висота"),
    "storeys": ("этажность", "поверховість"),
    "shear resistance": ("сдвиговое сопротивление", "опір зсуву"),
    "storey drift": ("перекос этажа", "перекіс поверху"),
    "size in plan": ("размер в плане", "розмір у плані"),
    "design earthquake": ("проектное землетрясение", "проєктний землетрус"),
    "control earthquake": ("контрольное землетрясение", "контрольний землетрус"),
    "conclusion from": ("вывод из", "висновок із"),
    "list of variants": ("перечень вариантов", "перелік варіантів"),
    "order of work": ("порядок работ", "порядок робіт"),
    "concrete jackets": ("железобетонные обоймы", "залізобетонні обойми"),
    "steel jackets": ("стальные обоймы", "сталеві обойми"),
    "vertical joints": ("вертикальные стыки", "вертикальні стики"),
    "normal section": ("нормальное сечение", "нормальний переріз"),
    "uplift of the foundation": ("отрыв фундамента", "відрив фундаменту"),
    "on seams": ("о швах", "про шви"),
    "on stairs": ("о лестницах", "про сходи"),
    "on equipment": ("об оборудовании", "про обладнання"),
    "on earth walls": ("о грунтовых стенах", "про ґрунтові стіни"),
    "on one-storey buildings": ("об одноэтажных зданиях", "про одноповерхові будівлі"),
    "on division into compartments": ("о разделении на отсеки", "про поділ на відсіки"),
}
# The longest first, so that a phrase wins over a word in it.
_KNOWN = re.compile(rf"\b({'|'.join(sorted(_CITATION, key=len, reverse=True))})s?\b", re.IGNORECASE | re.ASCII)


def citation(text: str, lang: str) -> str:
    if lang == "en":
        return text
    return _KNOWN.sub(lambda match: _CITATION[match[1].lower()][lang == "uk"], text).replace(" – ", "–")
