"""Runs the examples and the mutation check over one norm."""

from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path

from seismonorm.errors import Fault, Place
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import COMMON
from seismonorm.knowledge.program import Step
from seismonorm.proof.examples import Trial, try_examples
from seismonorm.proof.mutation import mutate, unread_rows

REQUIRED_CATCH = 0.95


@dataclass
class Proof:
    rules: int = 0
    examples: int = 0
    # Examples that fail, and computed rules that have none.
    failures: list[Fault] = field(default_factory=list)
    mutants: int = 0
    survivors: list[Fault] = field(default_factory=list)
    unread_rows: list[Fault] = field(default_factory=list)

    @property
    def caught(self) -> float:
        return 1 - len(self.survivors) / self.mutants if self.mutants else 1.0

    @property
    def holds(self) -> bool:
        return not self.failures and not self.unread_rows and self.caught >= REQUIRED_CATCH


def verify(
    library: Library, norm: str, *, only: tuple[str, ...] = (), engine: str = "native", mutants: bool = False
) -> Proof:
    """`only` holds patterns for the names of the rule files to take."""
    is_common = norm == COMMON and norm not in library.folders
    library = Library() if is_common else library.home_of(norm)
    program, proof = library.common() if is_common else library.program(norm), Proof()

    def is_chosen(place: Place) -> bool:
        return not only or any(fnmatch(Path(place.file).name, pattern) for pattern in only)

    trials: dict[Step, list[Trial]] = {}
    for rule in (rule for rule in program.norm.rules if is_chosen(rule.place)):
        held, faults = try_examples(program, library.vocabulary, rule, engine)
        proof.rules += 1
        proof.examples += len(rule.examples)
        proof.failures += faults
        if rule.kind != "review" and not rule.examples:
            proof.failures.append(Fault(rule.place, f"rule {rule.id} has no example"))
        trials.setdefault(program.step_of(rule, rule.targets[0]), [])
        for trial in held:
            trials.setdefault(trial.step, []).append(trial)
    if mutants:
        caught = {mutant: hit for mutant, hit in mutate(trials).items() if is_chosen(mutant.origin.source.place)}
        proof.mutants = len(caught)
        proof.survivors = [mutant.fault() for mutant, hit in caught.items() if not hit]
        tables = [table for table in program.norm.tables.values() if is_chosen(table.place)]
        proof.unread_rows = unread_rows(tables, [trial for group in trials.values() for trial in group])
    return proof
