"""The generated page on the norms and their interpretations."""

from collections.abc import Iterator

from seismonorm.knowledge.model import Clause, Norm
from seismonorm.knowledge.types import translate
from seismonorm.reference.markdown import GENERATED, row, table
from seismonorm.reports.norms.catalogue import coverage


def _interpretations(clause: Clause) -> Iterator[str]:
    texts = [*clause.interpretations, *(rule.interpretation for rule in clause.rules)]
    texts += [each.interpretation for each in clause.tables]
    return iter(dict.fromkeys(text["en"] for text in texts if text))


def norms_page(norms: list[Norm]) -> str:
    lines = [GENERATED, "", "# The norms", ""]
    lines += [
        "All rules are model-encoded from OCR texts, and no engineer has checked them. A clause is *computed* when it",
        "has a check or a derivation, *asked* when it only puts questions to an engineer, and *informative* when it",
        "requires nothing. `seismonorm rules --coverage` prints the same counts.",
    ]
    lines += table("id", "document", "clauses", "computed", "asked", "informative", "rules", "examples")
    for norm in norms:
        examples = sum(len(rule.examples) for rule in norm.rules)
        lines.append(
            row(
                f"[{norm.id}](#{norm.id.replace('.', '')})",
                norm.designation,
                len(norm.clauses),
                *coverage(norm),
                len(norm.rules),
                examples,
            )
        )
    for norm in norms:
        lines += ["", f"## {norm.id}", ""]
        lines += [
            f"{norm.designation}: {norm.title['en']}. Edition: {translate(norm.edition, 'en')}.",
            translate(norm.standing, "en"),
        ]
        if norm.not_encoded:
            lines += [*table("not encoded", "subject"), *(row(part, title["en"]) for part, title in norm.not_encoded)]
        lines += table("clause", "interpretation")
        lines += [row(clause.id, text) for clause in norm.clauses.values() for text in _interpretations(clause)]
    return "\n".join(lines) + "\n"
