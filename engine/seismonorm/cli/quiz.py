"""`seismonorm quiz`: exercises made from the rules."""

import random
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.cli.language import say_aside
from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.teaching.exercises.papers import KINDS, Order, Paper, make_paper
from seismonorm.teaching.exercises.setting import MOST_EXERCISES
from seismonorm.teaching.exercises.terminal import examine
from seismonorm.teaching.exercises.text import papers_lines
from seismonorm.teaching.wording.words import tell

_MOST_VARIANTS = 100
_SUFFIXES = {".html": "html", ".htm": "html", ".xml": "moodle"}


def _text(lines: Iterable[str]) -> str:
    return "\n".join(lines) + "\n"


def _read(prompt: str) -> str | None:
    """A line of the student's, or None when the input has ended."""
    options.emit(prompt)
    line = sys.stdin.readline()
    options.emit("" if line and sys.stdin.isatty() else "\n")
    return line or None


def _printed(papers: Sequence[Paper], format: str, lang: str, with_questions: bool, with_key: bool) -> str | bytes:
    if format == "moodle":
        from seismonorm.teaching.exercises.moodle import moodle_xml

        return moodle_xml(papers, lang)
    if format == "html":
        from seismonorm.teaching.rendering import printable

        return printable(papers, lang, with_questions, with_key).encode()
    return _text(papers_lines(papers, lang, with_questions, with_key))


@click.command("quiz")
@click.option("--seed", type=click.IntRange(min=0), help="The variant. The same seed gives the same exercises.")
@click.option("--count", type=click.IntRange(1, MOST_EXERCISES), default=10, show_default=True)
@options.norms
@click.option("--clause", default="", help="Only this clause or section.")
@click.option("--topic", default="", help="Only this topic, such as pier-width.")
@click.option("--lesson", default="", help="The exercises of this lesson of the course, by number.")
@click.option(
    "--kind",
    "kinds",
    multiple=True,
    type=click.Choice(KINDS),
    help="One rule (the default), a chain of steps, or a plan to review. Several kinds take turns.",
)
@click.option("--closed-book", is_flag=True, help="Hide the rules and their tables.")
@click.option("--variants", type=click.IntRange(1, _MOST_VARIANTS), help="Print this many variants, with one key.")
@click.option(
    "--format", type=click.Choice(["text", "html", "moodle"]), help="Print the exercises in place of asking them."
)
@click.option("--key/--no-key", default=True, help="Whether the printed exercises end with their worked answers.")
@click.option("--key-file", type=click.Path(dir_okay=False, path_type=Path), help="Write the key to a file of its own.")
@options.output
@options.lang
@options.rules
def command(
    seed: int | None,
    count: int,
    norms: tuple[str, ...],
    clause: str,
    topic: str,
    lesson: str,
    kinds: tuple[str, ...],
    closed_book: bool,
    variants: int | None,
    format: str | None,
    key: bool,
    key_file: Path | None,
    output: Path | None,
    lang: str,
    rules: tuple[Path, ...],
) -> None:
    """Set exercises from the rules, and mark them.

    With --format, --variants or -o they are printed, with a key.
    """
    if not format and (output or variants or key_file):
        format = _SUFFIXES.get(output.suffix.lower() if output else "", "text")
    if format == "moodle" and not key:
        raise InputError("Moodle marks by the key, so --no-key cannot be used with it")
    if key_file and output and key_file.resolve() == output.resolve():
        raise InputError("--key-file and -o name the same file")
    library, order = Library(rules), Order(count, lang, norms, clause, topic, kinds, lesson, closed_book)
    seed = random.randint(1, 9999) if seed is None else seed
    papers = [make_paper(library, order, seed + turn) for turn in range(variants or 1)]
    if not (fewest := min(len(paper.sheets) for paper in papers)):
        raise InputError(tell("no_exercises", lang))
    if fewest < count:
        say_aside(f"warning: these rules give only {fewest} different exercises")
    if not format:
        examine(papers[0], lang, _read, lambda lines: options.emit(_text(lines)))
        return
    options.emit_report(_printed(papers, format, lang, True, key and not key_file), output)
    if key_file:
        is_page = _SUFFIXES.get(key_file.suffix.lower()) == "html"
        options.emit_report(_printed(papers, "html" if is_page else "text", lang, False, True), key_file)
