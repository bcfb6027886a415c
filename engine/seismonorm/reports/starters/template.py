"""An empty workbook with the sheets and columns that the chosen norms need for one sort of structure."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from seismonorm.api import Source, audit_source
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.program import all_slots
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.reports.starters.instructions import instructions
from seismonorm.reports.starters.outline import outline, usual_sheets
from seismonorm.writers.workbook import write_workbook


def _one_of_each(vocabulary: Vocabulary, kind: Kind) -> dict[str, Any]:
    return {"id": kind.name} | {key: [_one_of_each(vocabulary, vocabulary.kinds[k])] for key, k in kind.lists.items()}


def _is_expected(audit: Audit, kind: str) -> bool:
    lineage = list(audit.facts.by_id[kind].lineage())
    return all(not e.kind.expected_if or (e.parent and e.parent.values.get(e.kind.expected_if)) for e in lineage)


def _columns(audit: Audit) -> dict[str, list[str]]:
    """The attributes that the rules which may apply can read, the most used first."""
    kinds = audit.facts.vocabulary.kinds
    used: dict[str, Counter[str]] = {}
    for run in audit.runs:
        for check in (check for check in run.program.checks if check in run.outcomes and not check.rule.is_common):
            if run.outcomes[check].values[0].verdict == NOT_APPLICABLE or not _is_expected(audit, check.kind):
                continue
            for kind in kinds[check.kind].lineage:
                used.setdefault(kind, Counter())
            for slot in all_slots(slot for step in run.program.needed_by(check) for slot in step.slots):
                if (
                    slot.name in kinds[slot.kind].attributes
                    and slot.kind in audit.facts.by_id
                    and _is_expected(audit, slot.kind)
                ):
                    home = kinds[slot.kind].attributes[slot.name].kind
                    used.setdefault(home, Counter())[slot.name] += 1
    return {kind: [name for name, _ in counts.most_common()] for kind, counts in used.items()}


def _fitted(
    used: Mapping[str, list[str]], library: Library, norms: Sequence[str], structure: str, *, full: bool
) -> dict[str, list[str]]:
    """The parts of the structure's outline, with its facts first, and the parts that most buildings have."""
    kinds = library.vocabulary.kinds
    columns: dict[str, list[str]] = {}
    for part in outline(library, norms, structure).walk():
        columns.setdefault(part.kind.name, []).extend((*part.ask, *part.facts, *part.more))
    for kind, names in used.items():
        is_asked_for = any(kinds[above].expected_if for above in kinds[kind].lineage)
        if full or is_asked_for or kind in columns or kind in usual_sheets(structure):
            columns.setdefault(kind, []).extend(names)
    return columns


def template(
    library: Library, norms: Sequence[str], top: str, settings: Mapping[str, str], lang: str, *, full: bool = False
) -> bytes:
    """`top` is the kind that stands on the site. A trial audit with only `settings` stated shows what may apply."""
    vocabulary = library.vocabulary
    kind = vocabulary.kinds[top]
    trial = Source({kind.list_name: [_one_of_each(vocabulary, kind)]})
    audit = audit_source(trial, library, norms or list(library.folders), settings)
    site, own = (dict(getattr(audit.facts.by_id[name], "record", {})) for name in (ROOT, top))
    stated = {key: value for key, value in own.items() if key not in kind.lists}
    document = {"format": "1", "norms": list(norms), ROOT: site, kind.list_name: [stated]}
    columns = _columns(audit)
    if top == "building":
        structure = audit.facts.by_id[top].values.get("structure", "")
        columns = _fitted(columns, library, list(audit.packs), structure, full=full or not structure)
    for name, keys in columns.items():
        keys += ["complete", "note"] if vocabulary.kinds[name].lists else ["note"]
    return write_workbook(document, vocabulary, lang, columns, instructions(lang))
