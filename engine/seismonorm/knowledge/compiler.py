"""Compiles a norm into a program, refusing cycles and conflicting derivations."""

from dataclasses import replace

from seismonorm.errors import Fault, RuleError, suggest
from seismonorm.knowledge.compact import compacted
from seismonorm.knowledge.expressions.defaults import at_fault
from seismonorm.knowledge.expressions.names import Names
from seismonorm.knowledge.expressions.resolver import TRUE, Resolver
from seismonorm.knowledge.expressions.signatures import common_type, fits, require
from seismonorm.knowledge.expressions.syntax import ExpressionError
from seismonorm.knowledge.linking import link, stated_reads, variant
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.program import Branch, Check, Derivation, Expr, Fact, Program, Slot, all_slots
from seismonorm.knowledge.types import BOOLEAN, ValueType
from seismonorm.knowledge.vocabulary import FIRST_EDITION, Attribute, Vocabulary
from seismonorm.limits import MAX_DERIVATION_DEPTH


def _overriders(rules: list[Rule], *, exclusive: bool) -> list[tuple[int, ...]]:
    """For each rule of one fact, the positions of the rules that override it."""
    by_id = {rule.id: rule for rule in rules}
    beaten: dict[Rule, set[str]] = {}
    for rule in rules:
        beaten[rule], pending = set(), list(rule.overrides)
        while pending:
            if (other := pending.pop()) in by_id and other not in beaten[rule]:
                beaten[rule].add(other)
                pending += by_id[other].overrides
        if rule.id in beaten[rule]:
            raise RuleError(f"rule {rule.id} overrides itself, through a cycle of `overrides`", rule.place)
    for position, rule in enumerate(rules if exclusive else ()):
        for earlier in rules[:position]:
            ranked = earlier.id in beaten[rule] or rule.id in beaten[earlier]
            mine, theirs = ({source.text for source in r.scope} for r in (rule, earlier))
            if not ranked and (mine <= theirs or theirs <= mine):
                raise RuleError(
                    f"rules {earlier.id} and {rule.id} both derive {rule.fact}, and conflict: "
                    "give them `when` that exclude each other, or let one say `overrides`",
                    rule.place,
                )
    return [tuple(i for i, other in enumerate(rules) if rule.id in beaten[other]) for rule in rules]


class _Compiler:
    def __init__(self, norm: Norm, vocabulary: Vocabulary, common: Program | None) -> None:
        self.norm = norm
        self.is_common = norm.is_common
        self.common = common
        self.vocabulary = vocabulary
        self.program = Program(norm, {}, [], {})
        self.deriving: dict[str, dict[str, list[Rule]]] = {}
        self.stack: list[Slot] = []
        self.depths: dict[Slot, int] = {}
        self.failed: dict[Slot, RuleError] = {}
        # The common layer's derivations, by the name that rules read and the kind that each is derived for.
        self.linked: dict[tuple[str, str], Derivation] = {}
        if common:
            link(self.program, common)
            for slot, step in self.program.derivations.items():
                if slot.kind == slot.home and slot.default is None:
                    self.linked[step.fact.key if step.fact.attribute else slot.name, slot.home] = step

    def homes(self, fact: str) -> list[str]:
        return [] if self.is_common else list(self.deriving.get(fact, ()))

    def implied(self, kind: str, name: str) -> Derivation | None:
        """The common layer's derivation of the attribute or fact that a kind knows by this name."""
        kinds = self.vocabulary.kinds
        attribute = kinds[kind].attributes.get(name)
        # A name that is not an attribute may be a pack's own table, or a choice in a pack from before the layer.
        if not attribute and (name in self.norm.tables or self.norm.vocabulary == FIRST_EDITION):
            return None
        for home in kinds[kind].lineage:
            if kinds[home].attributes.get(name) is attribute:
                if self.is_common and home in self.deriving.get(name, ()):
                    return self.derivation(name, home, home)
                if (step := self.linked.get((name, home))) and bool(step.fact.attribute) == bool(attribute):
                    return step
        return None

    def variant(self, source: Derivation, reader: str, default: object) -> Derivation:
        return variant(self.program, source, reader, default)

    def derived_names(self) -> list[str]:
        return list(self.deriving)

    def derivation(self, fact: str, home: str, reader: str) -> Derivation:
        slot = Slot("derived", reader, fact, home, common=self.is_common)
        if slot in self.failed:
            raise self.failed[slot]
        if slot in self.stack:
            cycle = [step.name for step in self.stack[self.stack.index(slot) :]]
            raise ExpressionError(f"a cycle of derived facts: {' -> '.join([*cycle, fact])}")
        if slot not in self.program.derivations:
            self.stack.append(slot)
            try:
                self.program.derivations[slot] = self._derive(fact, home, reader)
            except RuleError as error:
                self.failed[slot] = error
                raise
            finally:
                self.stack.pop()
        return self.program.derivations[slot]

    def _derive(self, name: str, home: str, reader: str) -> Derivation:
        rules = self.deriving[name][home]
        attribute = self.vocabulary.kinds[home].attributes.get(name)
        everywhere = (rule for group in self.deriving[name].values() for rule in group)
        declared = attribute.type if attribute else next((r.declared for r in everywhere if r.declared), None)
        names = Names(self, home, reader)
        key = name if attribute else self.norm.fact_key(name)
        names.frame.address(
            Slot("stated", reader, key, attribute.kind if attribute else home, not attribute or attribute.inherited)
        )
        branches = []
        for rule, overridden_by in zip(rules, _overriders(rules, exclusive=not self.is_common), strict=True):
            assert rule.body
            resolver, names.reads = Resolver(names, rule), rule.reads
            branches.append(Branch(rule, resolver.scope(), resolver.source(rule.body, declared), overridden_by))
        if attribute and not (self.is_common and attribute.kind == home):
            branches += self._fallback(names, attribute, self.vocabulary.kinds[home].parent if self.is_common else home)
        depth = 1 + max(self.depths.get(slot, 0) for slot in all_slots(names.frame.slots))
        if depth > MAX_DERIVATION_DEPTH:
            message = f"{name} ends a chain of more than the limit of {MAX_DERIVATION_DEPTH} derived facts"
            raise RuleError(message, rules[0].place)
        self.depths[Slot("derived", reader, name, home, common=self.is_common)] = depth
        if reader == home:
            varies = names.varies or bool(attribute and attribute.inherited)
            if self.is_common and attribute:
                # An element's own attribute is the same whichever of its parts reads it.
                varies = attribute.inherited
            base = next(rule for rule in rules if not rule.overrides or rule is rules[-1])
            label = attribute.label if attribute else base.title
            fact = Fact(name, key, home, self._type(branches, declared), label, rules, attribute, varies)
            fact.may_forbid = any(branch.when.may_forbid or branch.value.may_forbid for branch in branches)
            fact.is_common = self.is_common
            self._register(fact)
        return Derivation(self.program.facts[name][home], reader, tuple(names.frame.slots), tuple(branches))

    def _fallback(self, names: Names, attribute: Attribute, kind: str) -> list[Branch]:
        """Where none of an attribute's own rules applies, what the common layer gives for `kind` still stands."""
        if not (source := self.implied(kind, attribute.name)):
            return []
        address = names.frame.address(self.variant(source, names.own.reader, None).slot)
        when = TRUE if self.is_common else Expr("stated", BOOLEAN, data=address)
        own_rules = tuple(range(len(self.deriving[attribute.name][names.own.kind])))
        return [Branch(source.branches[0].rule, when, Expr("load", attribute.type, data=address), own_rules)]

    def _type(self, branches: list[Branch], declared: ValueType | None) -> ValueType:
        rule = branches[0].rule
        try:
            kind = common_type([branch.value for branch in branches], f"the values of {rule.fact}")
            if declared:
                declared = declared if declared.rank else declared._replace(rank=kind.rank)
                for branch in branches:
                    rule = branch.rule
                    require(branch.value, declared, "`value`")
                return declared
        except ExpressionError as error:
            raise RuleError(f"rule {rule.id}: {error}", rule.place) from None
        if kind.base == "any":
            raise RuleError(f"rule {rule.id}: give the fact a `type` or a `unit`", rule.place)
        # The bounds of an attribute that the value happens to come from do not bind the fact.
        return kind._replace(minimum=None, maximum=None, sign="any" if kind.sign == "any" else "non_negative")

    def _register(self, fact: Fact) -> None:
        others = self.program.facts.setdefault(fact.name, {})
        for other in others.values():
            if other.key == fact.key and not fact.attribute and not fits(fact.type, other.type):
                message = f"{fact.name} is {other.type.describe()} for a {other.home}; one name has one type"
                raise RuleError(message, fact.rules[0].place)
        others[fact.home] = fact

    def _check(self, rule: Rule, kind: str, asked: frozenset[str] = frozenset()) -> Check:
        names = Names(self, kind, "")
        resolver, names.reads = Resolver(names, rule), rule.reads
        when = resolver.scope()
        names.asked = asked
        requirement = resolver.source(rule.body, BOOLEAN, "`require`") if rule.body else None
        if requirement and self.norm.vocabulary > FIRST_EDITION and (blamed := at_fault(requirement)):
            return self._check(rule, kind, asked | blamed)
        names.asked = frozenset()
        reliefs = tuple(resolver.source(relief.condition, BOOLEAN, "an exception") for relief in rule.reliefs)
        return Check(rule, kind, tuple(names.frame.slots), when, requirement, reliefs)

    def _index(self, rule: Rule, faults: list[Fault]) -> None:
        for kind in rule.targets:
            if kind not in self.vocabulary.kinds:
                hint = suggest(kind, self.vocabulary.kinds)
                faults.append(Fault(rule.place, f"rule {rule.id}: unknown kind {kind!r}{hint}"))
            elif rule.fact:
                self.deriving.setdefault(rule.fact, {}).setdefault(kind, []).append(rule)

    def _part_rules(self) -> list[Rule]:
        """The common layer's checks, as findings of this norm on the buildings that it covers."""
        if not (self.common and self.norm.needs_parts):
            return []
        return [
            replace(rule, norm=self.norm.id, scope=[self.norm.needs_parts, *rule.scope], tables={}, reads=set())
            for rule in self.common.norm.rules
            if not rule.fact
        ]

    def compile(self) -> Program:
        faults: list[Fault] = []
        rules = [*self._part_rules(), *self.norm.rules]
        for rule in rules:
            self._index(rule, faults)
        for rule in rules:
            rivals = [other.id for group in self.deriving.get(rule.fact, {}).values() for other in group]
            for other in (other for other in rule.overrides if other not in rivals):
                message = f"rule {rule.id}: no rule {other!r} derives {rule.fact}{suggest(other, rivals)}"
                faults.append(Fault(rule.place, message))
            for kind in (kind for kind in rule.targets if kind in self.vocabulary.kinds):
                try:
                    if rule.fact:
                        self.derivation(rule.fact, kind, kind)
                    else:
                        self.program.checks.append(self._check(rule, kind))
                except RuleError as error:
                    faults += error.faults
        if faults:
            raise RuleError(faults)
        for name, homes in self.common.facts.items() if self.common else ():
            if self.norm.vocabulary > FIRST_EDITION and not any(fact.attribute for fact in homes.values()):
                self.program.facts.setdefault(name, homes)
        return self.program


def compile_norm(norm: Norm, vocabulary: Vocabulary, common: Program | None = None) -> Program:
    """`common` is the compiled common layer."""
    program = compacted(_Compiler(norm, vocabulary, common).compile())
    program.stated_reads = stated_reads(program)
    return program
