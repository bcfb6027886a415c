"""Captions for a rule's examples: each says what sets its example apart from those beside it."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from seismonorm.facts.base import ALL_LISTS
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.show import value_text
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.extracts import names_in
from seismonorm.teaching.wording.formulas import EXACT
from seismonorm.teaching.wording.words import tell

# The kind of an element, its number among its kind, and the name of a fact or of a list.
Key = tuple[str, int, str]
Texts = dict[Key, str]
_FEWEST_FACTS = 3


class _Fact(NamedTuple):
    label: str
    text: str
    # What stands for it in an example that lacks it.
    absence: str
    # Whether the requirement, or a table of it, reads the fact.
    is_read: bool = False


def _facts(case: Case, lang: str) -> dict[Key, _Fact]:
    facts, lineage, kinds = {}, list(case.element.lineage()), case.vocabulary.kinds
    read, left_out = names_in(case.rule, with_scope=not case.rule.body, with_reliefs=False), tell("left_out", lang)
    # The element that is checked comes first.
    for element in dict.fromkeys([*lineage, *case.facts.by_id.values()]):
        kind, owner = element.kind, case.element_name(element, lang)
        for item in filter(None, (case.input(element, key.rpartition(".")[2]) for key in element.values)):
            label, text = translate(item.label, lang), value_text(item.value, item.type, lang, EXACT)
            if item.type.to:
                ids = item.value if item.type.rank else [item.value]
                text = ", ".join(case.element_name(case.facts.by_id[id], lang) for id in ids) or tell("none", lang)
            # A label as short as "height" needs its owner, unless that is the element being checked.
            is_plain = element is case.element or (element in lineage and " " in label)
            label = label if is_plain else f"{label} ({owner})"
            facts[kind.name, element.index, item.name] = _Fact(
                label, text, left_out, item.name in read and not item.type.to
            )
        for name in sorted(element.complete - (element.parent.complete if element.parent else frozenset())):
            label = tell("all_lists", lang) if name == ALL_LISTS else tell("list_of", lang, _member(case, name, lang))
            facts[kind.name, element.index, f"complete {name}"] = _Fact(
                label, tell("nothing_more", lang), tell("maybe_more", lang)
            )
    for name, elements in case.facts.by_kind.items():
        if elements and (len(elements) > 1 or elements[0] not in lineage):
            label = tell("how_many_entered", lang, translate(kinds[name].label, lang))
            facts[name, 0, "count"] = _Fact(label, str(len(elements)), str(int(name in case.element.kind.lineage)))
    facts["", 0, "on"] = _Fact(tell("checked", lang), translate(case.element.kind.label, lang), "")
    return facts


def _member(case: Case, list_name: str, lang: str) -> str:
    return next(translate(kind.label, lang) for kind in case.vocabulary.kinds.values() if kind.list_name == list_name)


def _said(keys: Iterable[Key], own: Mapping[Key, _Fact], every: Mapping[Key, _Fact]) -> str:
    pairs = ((own[key].label, own[key].text) if key in own else (every[key].label, every[key].absence) for key in keys)
    return "; ".join(f"{label}: {text}" for label, text in pairs)


def _telling(case: Case, mine: Texts, texts: Sequence[Texts]) -> list[Key]:
    """What it states and most others do not, and then enough more that no other example fits the caption."""
    sharing = {key: sum(other[key] == text for other in texts) for key, text in mine.items()}
    chosen = [key for key, text in mine.items() if text and sharing[key] * 2 <= len(texts)]
    absent = [key for key, text in mine.items() if not text]
    if case.verdict == UNKNOWN:
        wanted = {node.name for top in case.trace for node in top.walk() if node.value is None}
        chosen += [key for key in absent if key[2] in wanted or (key[2].startswith("complete") and sharing[key] == 1)]
    chosen = chosen or [key for key in absent if sharing[key] == 1 < len(texts) - 1]
    rivals = [other for other in texts if all(other[key] == mine[key] for key in chosen)]
    # A rival that only adds facts names them in its own caption.
    while apart := Counter(key for other in rivals for key, text in mine.items() if text and other[key] != text):
        chosen.append(key := apart.most_common(1)[0][0])
        rivals = [other for other in rivals if other[key] == mine[key]]
    return chosen


def captions(cases: Sequence[Case], lang: str) -> list[str]:
    """Two examples share a caption only if they state the same facts."""
    facts = [_facts(case, lang) for case in cases]
    every = {key: fact for own in facts for key, fact in own.items()}
    texts = [{key: own[key].text if key in own else "" for key in every} for own in facts]
    chosen = [_telling(case, mine, texts) for mine, case in zip(texts, cases, strict=True)]
    for keys, own in zip(chosen, facts, strict=True):
        keys += [key for key in own if own[key].is_read and key not in keys][: max(_FEWEST_FACTS - len(keys), 0)]
    said = [_said(keys, own, every) for keys, own in zip(chosen, facts, strict=True)]
    # Where two captions still read alike, each gains a fact that they differ in.
    for keys, mine, caption in zip(chosen, texts, said, strict=True):
        twins = [other for other, text in zip(texts, said, strict=True) if text == caption and other != mine]
        keys += dict.fromkeys(next(key for key in every if other[key] != mine[key]) for other in twins)
    return [_said(keys, own, every) or tell("no_facts", lang) for keys, own in zip(chosen, facts, strict=True)]
