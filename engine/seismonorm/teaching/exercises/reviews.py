"""The exercise "review this building": a plan with planted faults. The key is the engine's audit of it."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Any

from seismonorm.facts.base import FactBase
from seismonorm.facts.builder import build_facts
from seismonorm.facts.claims import Claims
from seismonorm.inference.engines import infer
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE, PASS, VIOLATION
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.defects import defect_of
from seismonorm.reports.wording.show import capital, clause_reference, value_text
from seismonorm.teaching.exercises.layouts import BAY, CORNER, OPENING, PIER, Layout, Piece, Planner
from seismonorm.teaching.exercises.lots import drawn
from seismonorm.teaching.exercises.marking import Item
from seismonorm.teaching.exercises.sheets import Given, Sheet
from seismonorm.teaching.figures.plans import plan_svg
from seismonorm.teaching.figures.sketches import Figure
from seismonorm.teaching.material import for_norm, material
from seismonorm.teaching.wording.formulas import EXACT
from seismonorm.teaching.wording.statements import statement
from seismonorm.teaching.wording.words import tell

_MOST_DRAWS = 200
Record = dict[str, Any]


def has_review(norm: Norm) -> bool:
    return for_norm(material("review")["norms"], norm) is not None


def _wall(pieces: Sequence[Piece], facts: Record, name: str) -> Record:
    wall: Record = {**facts, "id": name, "piers": [], "openings": []}
    for position, piece in enumerate(pieces):
        record: Record = {"id": str(piece.number), "width": f"{piece.size} mm"}
        beside = [str(other.number) for other in pieces[max(position - 1, 0) : position + 2] if other.role == OPENING]
        if piece.role != OPENING:
            record |= {"corner": str(piece.role == CORNER).lower(), **({"beside": beside} if beside else {})}
        wall["openings" if piece.role == OPENING else "piers"].append(record)
    return wall


class _Review:
    def __init__(self, library: Library, norm: Norm, random: Random) -> None:
        self.library, self.program, self.random, self.plan = (
            library,
            library.program(norm.id),
            random,
            material("review"),
        )
        self.checks = [
            check
            for check in self.program.checks
            if check.rule.topic in self.plan["topics"]
            and check.rule.force == "shall"
            and check.kind in self.plan["kinds"]
        ]
        self.steps = list(dict.fromkeys(step for check in self.checks for step in self.program.needed_by(check)))
        self.setting = drawn(self.plan["setting"], random)
        self.setting["building"] |= drawn(for_norm(self.plan["norms"], norm), random)

    def _document(self, layout: Layout, has_details: bool) -> Record:
        setting, number = self.setting, max(piece.number for piece in layout.bays)
        walls = [_wall(pieces, setting["wall"], f"wall-{n}") for n, pieces in enumerate(layout.walls)]
        bays = [{"id": str(bay.number), "spacing": f"{bay.size} mm"} for bay in layout.bays]
        storey: Record = {"id": "storey", "walls": walls, "bays": bays}
        compartment = {**setting["compartment"], "id": "compartment", "storeys": [storey]}
        owners = {"wall": walls[0], "storey": storey, "compartment": compartment}
        spanned = self.random.sample(walls[0]["openings"], len(walls[0]["openings"]))
        for entry in drawn(self.plan["details"], self.random) if has_details else ():
            kind = self.library.vocabulary.kinds[entry.pop("kind")]
            record = {**entry, "id": str(number := number + 1)}
            record |= {"opening": spanned.pop()["id"]} if "opening" in kind.attributes else {}
            if kind.name in owners:
                owners[kind.name].update(record)
            else:
                owners[kind.parent].setdefault(kind.list_name, []).append(record)
        return {
            "site": setting["site"],
            "buildings": [{**setting["building"], "id": "building", "compartments": [compartment]}],
        }

    def audit(self, layout: Layout, has_details: bool = True) -> tuple[FactBase, list[Finding]]:
        norm = self.program.norm.id
        claims = Claims(self.library.vocabulary, [norm], {norm: self.program}.get)
        facts = build_facts(self._document(layout, has_details), claims)
        evidence = Evidence(infer(self.program, facts, steps=self.steps))
        pairs = ((check, element) for check in self.checks for element in facts.by_kind.get(check.kind, ()))
        findings = (Finding(evidence, check, element, evidence.run.outcome(check, element)) for check, element in pairs)
        return facts, [finding for finding in findings if finding.verdict != NOT_APPLICABLE]

    def sorted_sizes(self) -> dict[str, tuple[list[int], list[int]]]:
        """Asks the rules which of a designer's sizes they accept, so that no limit need be known here."""
        pieces = {role: [Piece(role, size) for size in sizes] for role, sizes in self.plan["sizes"].items()}
        probe = Layout(pieces[BAY], [pieces[PIER] + pieces[CORNER], pieces[OPENING]]).numbered()
        refused = {finding.element for finding in self.audit(probe, False)[1] if finding.verdict == VIOLATION}
        sizes: dict[str, tuple[list[int], list[int]]] = {role: ([], []) for role in pieces}
        for piece in (piece for row in (probe.bays, *probe.walls) for piece in row):
            sizes[piece.role][str(piece.number) in refused].append(piece.size)
        return sizes

    def is_fair(self, findings: Sequence[Finding]) -> bool:
        """Every check is decided, the faults are neither few nor many, and each has one clause to name."""
        faults = {(finding.element, finding.clause) for finding in findings if finding.verdict != PASS}
        fewest, most = self.plan["faults"]
        is_decided = all(finding.verdict in (PASS, VIOLATION) for finding in findings)
        return is_decided and fewest <= len(faults) == len(dict(faults)) <= most and len(set(dict(faults).values())) > 1


def _facts(facts: FactBase, id: str, lang: str) -> list[tuple[str, str]]:
    element = facts.by_id[id]
    stated = ((element.kind.attributes.get(name), value) for name, value in element.values.items())
    return [
        (
            translate(attribute.label, lang),
            # Among sizes, the bare number of another element would read as one more size.
            tell("numbered", lang, value) if attribute.type.to else value_text(value, attribute.type, lang, EXACT),
        )
        for attribute, value in stated
        if attribute and value is not False and not (attribute.type.to and attribute.type.rank)
    ]


def _items(facts: FactBase, findings: Sequence[Finding], lang: str) -> Iterator[Item]:
    for id in sorted(filter(str.isdigit, facts.by_id), key=int):
        failures = [finding for finding in findings if finding.element == id and finding.verdict == VIOLATION]
        reasons = (f"{defect_of(f, lang).text} ({clause_reference(f.definition, lang)})." for f in failures)
        said = "; ".join(f"{label}: {value}" for label, value in _facts(facts, id, lang))
        name = translate(facts.by_id[id].kind.label, lang)
        yield Item(int(id), name, said, failures[0].clause if failures else "", " ".join(reasons))


def _setting(facts: FactBase, lang: str) -> Given:
    shared = [facts.site, *(facts.by_kind[kind][0] for kind in ("building", "compartment", "wall"))]
    return [(capital(translate(element.kind.label, lang)), _facts(facts, element.id, lang)) for element in shared]


def review_sheet(library: Library, norm: Norm, random: Random, lang: str) -> Sheet | None:
    review = _Review(library, norm, random)
    plan: Mapping[str, Any] = review.plan
    planner = Planner(random, review.sorted_sizes(), plan["reach"])
    for layout in filter(None, (planner.layout(*plan["length"]) for _ in range(_MOST_DRAWS))):
        facts, findings = review.audit(layout)
        if not review.is_fair(findings):
            continue
        items, rules = list(_items(facts, findings, lang)), dict.fromkeys(finding.definition for finding in findings)
        faults, caption = {item.number: item.clause for item in items if item.clause}, translate(plan["caption"], lang)
        blank, marked = (
            Figure(plan_svg(layout, plan["width"], plan["reach"], f, caption), caption, []) for f in ({}, faults)
        )
        helpers = [rule for rule in norm.rules if rule.id in plan["also_shown"]]
        shown = (statement(review.program, library.vocabulary, rule, lang) for rule in (*helpers, *rules))
        statements = [whole._replace(scope=[], reliefs=[]) for whole in shown]
        return Sheet(
            norm,
            norm.designation,
            translate(plan["title"], lang),
            _setting(facts, lang),
            translate(plan["premises"], lang),
            [whole._replace(grids=[]) for whole in statements],
            list({grid.table: grid for whole in statements for grid in whole.grids}.values()),
            figure=blank,
            items=items,
            clauses=list(dict.fromkeys(rule.clause for rule in rules)),
            key_figure=marked,
        )
    return None
