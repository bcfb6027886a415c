"""Topics: the rules of several norms on one requirement."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import yaml

from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.types import LANGUAGES, Text, translate
from seismonorm.reports.wording.show import capital
from seismonorm.resources import RULES
from seismonorm.storage.files import read_text
from seismonorm.teaching.material import material


class Topic(NamedTuple):
    id: str
    names: Text
    rules: list[Rule]

    def name(self, lang: str) -> str:
        return capital(translate(self.names, lang))

    @property
    def norms(self) -> list[str]:
        return list(dict.fromkeys(rule.norm for rule in self.rules))


def by_age(norms: Iterable[Norm]) -> list[Norm]:
    """By the year of their text or edition, the undated last."""

    def year(norm: Norm) -> tuple[bool, str]:
        found = re.search(r"\b\d{4}\b", f"{norm.dated} {translate(norm.edition, 'en')}")
        return found is None, found[0] if found else ""

    return sorted(norms, key=year)


def in_teaching_order(norms: Iterable[Norm]) -> list[Norm]:
    """The norms that the course follows, and then the others by age."""
    leading = material("course")["norms"]
    return sorted(by_age(norms), key=lambda norm: leading.index(norm.id) if norm.id in leading else len(leading))


@cache
def given_names() -> dict[str, Text]:
    names: dict[str, Text] = yaml.safe_load(read_text(RULES / "topics.yaml"))
    return names


def _commonest_titles(rules: list[Rule]) -> Text:
    titles = {lang: Counter(rule.title[lang] for rule in rules if lang in rule.title) for lang in LANGUAGES}
    return {lang: counts.most_common(1)[0][0] for lang, counts in titles.items() if counts}


def find_topics(norms: Iterable[Norm]) -> dict[str, Topic]:
    tagged: dict[str, list[Rule]] = {}
    for rule in (rule for norm in norms for rule in norm.rules if rule.topic):
        tagged.setdefault(rule.topic, []).append(rule)
    return {
        tag: Topic(tag, _commonest_titles(rules) | given_names().get(tag, {}), rules)
        for tag, rules in sorted(tagged.items())
    }
