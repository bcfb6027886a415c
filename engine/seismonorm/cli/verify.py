"""`seismonorm verify`: proves rule packs."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import Fault, InputError, RuleError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import COMMON
from seismonorm.messages import localise
from seismonorm.proof.verify import verify


@click.command("verify")
@options.norms
@options.rules
@options.engine
@options.lang
@click.option("--only", multiple=True, metavar="PATTERN", help="Take only the rule files with such a name.")
@click.option("--mutate", is_flag=True, help="Also list the figures, comparisons and rows that no example pins down.")
@click.option("--load-only", is_flag=True, help="Only check that the packs load.")
def command(
    norms: tuple[str, ...],
    rules: tuple[Path, ...],
    engine: str,
    only: tuple[str, ...],
    mutate: bool,
    load_only: bool,
    lang: str,
) -> None:
    """Check rule packs and run their examples."""
    library = Library(rules)
    faults: list[Fault] = []
    sound, taken = True, False
    for norm in norms or dict.fromkeys([COMMON, *library.folders]):
        try:
            library.common() if norm == COMMON and norm not in library.folders else library.program(norm)
        except RuleError as error:
            faults += error.faults
            continue
        if load_only:
            continue
        proof = verify(library, norm, only=only, engine=engine, mutants=mutate)
        if only and not proof.rules and not proof.unread_rows:
            continue
        taken = True
        summary = f"{norm}: {proof.rules} rules, {proof.examples} examples, {len(proof.failures)} failed"
        if mutate:
            summary += f"; {proof.mutants - len(proof.survivors)} of {proof.mutants} mutants caught"
            summary += f" ({proof.caught:.1%}), {len(proof.unread_rows)} table rows unread"
        lines = (*proof.failures, *proof.survivors, *proof.unread_rows, summary)
        options.emit("".join(f"{localise(str(line), lang)}\n" for line in lines))
        sound &= proof.holds
    if faults:
        raise RuleError(faults)
    if only and not (taken or load_only):
        raise InputError(f"no file with rules matches --only {' or '.join(map(repr, only))}")
    raise SystemExit(0 if sound else 1)
