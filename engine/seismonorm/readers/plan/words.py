"""What names of elements, materials and layers say, in the languages that drawings come in."""

import re


def _any(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


PARTITION = _any(r"partition|перегород|перег\b|\bпер\b|peregor|trennwand|cloison|tabique")
CLADDING = _any(r"curtain|furring|cladding|витраж|вітраж|облицов|облицюв|отделк|штукатур|утеплит|утеплюв")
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
