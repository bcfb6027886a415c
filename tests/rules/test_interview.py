"""From bare elements, answering what the audit asks leads to the verdicts of the whole file."""

from collections import Counter

import pytest

from tests.rules.examples import EXAMPLES, audit_of, example_facts, volunteered


def interview(facts, programs):
    """Strips the elements and answers from what they held. Gives the last audit, and the counts of answers."""
    held = {element: element.values for element in facts.by_id.values()}
    for element in held:
        element.values = {}

    def answer(element, key):
        attribute = element.kind.attributes.get(key)
        holders = [e for e in held if element in e.lineage()] if attribute and attribute.inherited else [element]
        fresh = [holder for holder in holders if key in held[holder] and key not in holder.values]
        for holder in fresh:
            holder.values[key] = held[holder][key]
        return bool(fresh)

    def give(pairs):
        return len({(element.kind.name, key) for element, key in pairs if answer(element, key)})

    counts, optional = Counter(), volunteered(programs)
    while True:
        audit = audit_of(facts, programs)
        if asked := [fact[:2] for question in audit.questions for fact in question.facts]:
            counts.update(rounds=1, questions=len(audit.questions), answered=give(asked))
            facts.not_provided += asked
        # A default is never asked for: the report lists it, for the user to correct.
        elif corrected := give((e, attribute.name) for attribute, elements in audit.assumptions for e in elements):
            counts["defaults corrected"] += corrected
        elif added := give((element, key) for element in held for key in optional & held[element].keys()):
            counts["optional facts"] += added
        else:
            return audit, counts


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_questions_lead_to_the_same_verdicts(path, library):
    whole = audit_of(*example_facts(path, library))
    lacking = {str(awaited.fact) for awaited in whole.awaited}
    audit, counts = interview(*example_facts(path, library))
    print(path.stem, dict(counts))
    expected, found = ({finding.key: finding for finding in each.findings} for each in (whole, audit))
    # Past a question that the file cannot answer, the interview does not go.
    stopped = {key for key, finding in found.items() if lacking.intersection(finding.missing)}
    assert {key: finding.verdict for key, finding in found.items() if key not in stopped} == {
        key: finding.verdict for key, finding in expected.items() if key not in stopped
    }
    assert [key for key in stopped & expected.keys() if expected[key].verdict in ("violation", "advisory")] == []
    assert counts["answered"] > 10
