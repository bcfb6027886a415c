"""Names of places and regions as people type them: with a prefix, abbreviated, or in short."""

import re
from collections.abc import Iterable, Mapping

from seismonorm.knowledge.typed_text import fold

_SHORT_KINDS = r"г|гор|м|с|сел|п|пос|пгт|п\.\s*г\.\s*т|смт|рп|р\.\s*п|ст|ст-ца|д|дер|х|хут"
_LONG_KINDS = (
    r"пос[её]лок городского типа|(?:рабочий |городской |курортный )?пос[её]лок|город(?:-курорт)?"
    "|місто|село|селище|станица|деревня|хутор|аул"
)
# What an address puts before or after the name of a town or village.
_KIND = re.compile(
    rf"^(?:(?:{_SHORT_KINDS})(?:\.(?!-)\s*|\s+)|(?:{_LONG_KINDS})\s+)|\s+(?:{_SHORT_KINDS})\.?$", re.IGNORECASE
)
_WORD = re.compile(r"[\w']+\.?")
_REGION_KINDS = {
    fold(word): kind
    for kind, words in {
        "republic": "республика респ асср сср",
        "oblast": "область обл",
        "krai": "край кр",
        "": "автономная автономный авт округ ао народная г город федерального значения",
    }.items()
    for word in words.split()
}
_ENDING = re.compile("(?:{})$".format("|".join(map(fold, ("ская", "ский", "ской", "ия", "ья", "а", "я", "ь")))))


def words(name: str) -> list[str]:
    """Folded. An abbreviated word keeps its full stop."""
    return _WORD.findall(fold(name))


def key(name: str) -> str:
    """The last word, which is never the abbreviated one."""
    return "".join(words(name)[-1:]).rstrip(".")


def without_kind(name: str) -> str:
    return _KIND.sub("", name.strip(), count=1)


def _same_word(one: str, other: str) -> bool:
    return one == other or any(a.endswith(".") and b.startswith(a[:-1]) for a, b in ((one, other), (other, one)))


def same_name(one: str, other: str) -> bool:
    ours, theirs = words(one), words(other)
    return len(ours) == len(theirs) and all(map(_same_word, ours, theirs))


def _region(name: str) -> tuple[list[str], set[str]]:
    """The words that name it, and what kind of region it says it is."""
    found = [word.rstrip(".") for word in words(name)]
    return [w for w in found if w not in _REGION_KINDS], {_REGION_KINDS.get(w, "") for w in found} - {""}


def _closeness(typed: str, printed: str) -> int:
    """3 for the same words, 2 for the same stems, 1 for their beginnings, 0 for another region."""
    (ours, our_kinds), (theirs, their_kinds) = _region(typed), _region(printed)
    if not ours or (our_kinds and their_kinds and our_kinds.isdisjoint(their_kinds)):
        return 0
    if ours == theirs and our_kinds:
        return 3
    if {_ENDING.sub("", word) for word in ours} <= {_ENDING.sub("", word) for word in theirs}:
        return 2
    return int(all(len(word) > 3 and any(other.startswith(word) for other in theirs) for word in ours))


def meant_regions(typed: str, spellings: Mapping[str, Iterable[str]]) -> set[str]:
    """The printed regions that come closest. All are weighed, so that Саха is never taken for Сахалин."""
    scores = {
        region: max(_closeness(typed, name) for name in (region, *others)) for region, others in spellings.items()
    }
    best = max(scores.values(), default=0)
    return {region for region, score in scores.items() if score == best > 0}
