"""The attribute reference: an index of kinds and subjects, and a page for each subject."""

from itertools import groupby
from pathlib import Path

from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import Attribute, Vocabulary
from seismonorm.reference.markdown import GENERATED, row, table
from seismonorm.reports.norms.attributes import Clauses, reading_clauses, values_text


def _values(attribute: Attribute) -> str:
    default = {True: "yes", False: "no"}.get(attribute.default, attribute.default)
    notes = [
        values_text(attribute, "en"),
        default and f"default {default}",
        attribute.inherited and "inherited",
        attribute.superseded_by and f"superseded by `{attribute.superseded_by}`",
    ]
    return "; ".join(note for note in notes if note)


def _subject_page(attributes: list[Attribute], vocabulary: Vocabulary, clauses: dict[Attribute, Clauses]) -> str:
    lines = [
        GENERATED,
        "",
        f"# {attributes[0].subject['en']}",
        "",
        "Part of the [attribute reference](../attributes.md).",
    ]
    for name, alike in groupby(attributes, key=lambda attribute: attribute.kind):
        kind = vocabulary.kinds[name]
        where = f", listed as `{kind.list_name}` under a {kind.parent}" if kind.parent else ""
        lines += ["", f"## {name}", "", f"{' / '.join(kind.label.values())}{where}."]
        lines += table("attribute", "meaning", "values", "read by")
        for attribute in alike:
            meaning = ". ".join(filter(None, (attribute.label["en"], attribute.help.get("en"))))
            readers = "; ".join(f"{norm} {', '.join(ids)}" for norm, ids in clauses.get(attribute, {}).items())
            lines.append(row(f"`{attribute.name}`", meaning, _values(attribute), readers))
    return "\n".join(lines) + "\n"


def _index(subjects: dict[str, list[Attribute]], vocabulary: Vocabulary) -> str:
    lines = [GENERATED, "", "# Attribute reference", ""]
    lines += [
        "What a [building file](building-file.md) may state, by subject. `seismonorm attributes WORD` searches it in",
        "English, Russian and Ukrainian. A quantity takes any unit of the dimension shown. An inherited attribute may be",
        "restated on any descendant. *Read by* gives the clauses that name an attribute; it may reach others through a",
        "derived fact or the [common layer](common-layer.md).",
    ]
    lines += table("subject", "on")
    for page, attributes in sorted(subjects.items(), key=lambda pair: pair[1][0].subject["en"]):
        kinds = ", ".join(dict.fromkeys(attribute.kind for attribute in attributes))
        lines.append(row(f"[{attributes[0].subject['en']}](attributes/{page}.md)", kinds))
    lines += ["", "## Superseded names", *table("name", "rules read")]
    lines += [row(f"`{a.kind}.{a.name}`", f"`{a.superseded_by}`") for a in vocabulary.declared() if a.superseded_by]
    lines += ["", "## Lists of elements", ""]
    lines += [
        f"{'  ' * (len(k.lineage) - 1)}- `{k.list_name or k.name}`: {k.label['en']}" for k in vocabulary.kinds.values()
    ]
    return "\n".join(lines) + "\n"


def attribute_pages(vocabulary: Vocabulary, programs: list[Program]) -> dict[str, str]:
    """By their paths within the manual."""
    subjects: dict[str, list[Attribute]] = {}
    for attribute in vocabulary.declared():
        subjects.setdefault(Path(attribute.place.file).stem, []).append(attribute)
    clauses = reading_clauses(vocabulary, programs)
    pages = {f"attributes/{page}.md": _subject_page(own, vocabulary, clauses) for page, own in subjects.items()}
    return {"attributes.md": _index(subjects, vocabulary), **pages}
