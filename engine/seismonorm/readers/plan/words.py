"""What names of elements, materials and layers say, in the languages that drawings come in."""

import re


def _any(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


PARTITION = _any(r"partition|перегород|перег\b|\bпер\b|peregor|trennwand|cloison|tabique")
CLADDING = _any(r"curtain|furring|cladding|витраж|вітраж|облицов|облицюв|отделк|штукатур|утеплит|утеплюв")
_LIGHT_MATERIAL = _any(r"gyp|plaster|drywall|insulat|glass|гипс|гіпс|гкл|gips|стекл|утепл|минват|штукатур|\bair\b")
BASEMENT = _any(r"basement|cellar|подвал|підвал|keller|untergeschoss|kelder|sous-sol|s[oó]tano")
ROOF = _any(r"roof|parapet|кровл|крыш|покрыт|парапет|покрівл|покрит|\bдах|чердак|горищ|\bdach\b|\bdak\b")
GROUND = _any(
    r"ground level|\bgrade\b|terrain|(?:уровень|ур\.|отм\S*|рівень|позн\S*) ?земл|^земля$|планировочн|отмостк|вимощ"
    r"|gelände|maaiveld"
)
BELT = _any(r"\bbelt|ring.?beam|bond.?beam|пояс|ringanker|ringbalk")
LINTEL = _any(r"lintel|перемыч|перемич|sturz|latei|linteau")
WALL = _any(
    r"wall(?!paper)|стен(?!д)|стін|\bsten[aiy]?\b|\bstin[aiy]?\b|капитальн|капітальн|wand|\bmuros?\b|\bmurs?\b|\bpared"
)
DOOR_OR_WINDOW = _any(
    r"door|window|opening|glaz|двер|окн|окон|вікн|вікон|про[её]м|проріз|столярк|ворот|витраж|вітраж|dver|\bokn|vikn|proem"
    r"|puerta|ventana|fenster|\btür"
)
_MATERIALS = {
    "reinforced_concrete": _any(r"reinforced concrete|\brc\b|железобет|залізобет|ж/?б\b|з/б|stahlbeton|gewapend"),
    "steel": _any(r"steel|сталь|стальн|сталев|\bstahl\b|\bstaal\b"),
    "timber": _any(r"timber|wood|lumber|дерев|древес|holz|\bhout\b"),
    "masonry": _any(r"masonry|brick|кирпич|цегл|кладк|mauerwerk|ziegel|metselwerk"),
}
_CONCRETE = _any(r"concrete|\bбетон|\bbeton")


def material_of(name: str) -> str | None:
    """The material of a column, beam or belt. A concrete member is taken to be reinforced."""
    found = [material for material, pattern in _MATERIALS.items() if pattern.search(name)]
    if not found and _CONCRETE.search(name):
        return "reinforced_concrete"
    return found[0] if len(found) == 1 else None


def is_light(material: str) -> bool:
    """Whether a layer carries nothing. "Plastered brick" names a light material and a heavy one."""
    return bool(_LIGHT_MATERIAL.search(material)) and material_of(material) is None
