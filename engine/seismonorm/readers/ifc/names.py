"""What the names of a model's elements say of their part in the structure."""

import re


def _any(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


FOUNDATION = _any(
    r"foundation|footing|pile.?cap|\braft\b|\bfund(?:\b|am|er|aç|ac|balk)|фундамент|ростверк|bodenplatte|zapata"
    r"|cimentaci|sapata|radier"
)
PILE = _any(r"\bpiles?\b(?!.?cap)|\bсва[яи]\b|\bпал[яі]\b|pfahl|\bpilotes?\b|\bestacas?\b|\b(?:hei)?paal\b")
RAILING = _any(r"railing|handrail|balust|огражд|перил|поруч|огорож|geländer|barandilla|corrimão|guarda.?corpo")
TRUSS = _any(r"truss|\bферм|fachwerk|cercha|treliça")
BRACE = _any(r"\bbrac(?:e|ing)|связ[ьи]|раскос|в.яз[ьі]|розкіс|verband|arriostr|contravent")
RAFTER = _any(r"rafter|стропил|крокв|sparren|\bcabio|caibro")
HEAD = _any(r"\blift|elevator|overrun|machine room|лифт|ліфт|машинн|aufzug|ascensor|elevador")
FOUNDATION_BLOCKS = _any(r"\bфбс")
COVERINGS = {
    "tiles": _any(r"\btiles?\b|(?<!металло)(?<!метало)черепиц|dachziegel|dachstein|\btejas?\b"),
    "profiled_steel": _any(r"(?:steel|metal).?deck|профнастил|профлист|trapezblech|chapa grecada"),
    "light": _any(r"металлочерепиц|металочерепиц|standing seam|фальц"),
    "earth": _any(r"\bgrass\b|green roof|\bsoil\b|грунт|gründach"),
}
MEMBER = _any(r"(?:column|beam|slab|колонн?а|балка|ригель|плита|stütze|träger|unterzug|pilar|columna|viga|losa|laje)\b")
