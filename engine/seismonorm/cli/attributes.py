"""`seismonorm attributes`: searches what a building file can state."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError, suggest
from seismonorm.knowledge.library import Library
from seismonorm.reports.norms.attributes import attribute_lines, reading_clauses, search
from seismonorm.reports.text import wrap
from seismonorm.reports.wording.words import say

_MOST = 20


@click.command("attributes")
@click.argument("words", nargs=-1, required=True)
@click.option("--all", "full", is_flag=True, help=f"List more than the first {_MOST}.")
@options.norms
@options.lang
@options.rules
def command(words: tuple[str, ...], full: bool, norms: tuple[str, ...], lang: str, rules: tuple[Path, ...]) -> None:
    """Search the attributes by name, label and help, in any of the three languages, with the clauses that read each.

    Part of a word is enough. With --norm, only the attributes that the norm reads are listed.
    """
    library = Library(rules)
    clauses = reading_clauses(library.vocabulary, map(library.program, norms or library.folders))
    found = [attribute for attribute in search(library.vocabulary, words) if not norms or attribute in clauses]
    if not found:
        text = " ".join(words)
        names = {attribute.name for attribute in library.vocabulary.declared()}
        raise InputError(f"no attribute matches {text!r}{suggest(text, names)}")
    lines = []
    for attribute in found if full else found[:_MOST]:
        head, *rest = attribute_lines(attribute, clauses.get(attribute, {}), lang)
        lines += [*wrap(head), *(part for line in rest for part in wrap(line, 4)), ""]
    if not full and len(found) > _MOST:
        lines.append(f"{say('more', lang, len(found) - _MOST)} (--all)")
    options.emit("\n".join(lines).rstrip() + "\n")
