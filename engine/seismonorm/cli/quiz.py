"""`seismonorm quiz`: exercises made from the rules."""

import random
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.reports.text import wrap
from seismonorm.teaching.exercises.marking import RIGHT, UNREADABLE, mark, sheet
from seismonorm.teaching.exercises.setting import MOST_EXERCISES, Exercise, choose_rules, make_exercises
from seismonorm.teaching.exercises.text import answer_lines, exercise_lines, norm_lines, paper_lines
from seismonorm.teaching.wording.words import tell


def _text(lines: Iterable[str]) -> str:
    return "\n".join(lines) + "\n"


def _ask(exercise: Exercise, prompt: str, lang: str) -> str | None:
    """The mark, or None when the input has ended."""
    while True:
        options.emit(prompt)
        line = sys.stdin.readline()
        options.emit("" if line and sys.stdin.isatty() else "\n")
        if not line:
            return None
        if (result := mark(exercise, line, lang)) != UNREADABLE:
            return result
        options.emit(tell(UNREADABLE, lang) + ".\n")


def _examine(exercises: list[Exercise], lang: str) -> None:
    right = 0
    for number, exercise in enumerate(exercises, 1):
        shown = sheet(exercise, lang)
        options.emit(_text(exercise_lines(shown, number, lang)))
        result = _ask(exercise, ", ".join(filter(None, (tell("answer", lang), shown.unit))) + "> ", lang)
        if result is None:
            break
        right += result == RIGHT
        options.emit(_text([tell(result, lang).upper(), *answer_lines(shown, lang)]))
    options.emit(_text(["", tell("score", lang, right, len(exercises))]))


@click.command("quiz")
@click.option("--seed", type=click.IntRange(min=0), help="The variant. The same seed gives the same exercises.")
@click.option("--count", type=click.IntRange(1, MOST_EXERCISES), default=10, show_default=True)
@options.norms
@click.option("--clause", default="", help="Only this clause or section.")
@click.option("--topic", default="", help="Only this topic, such as pier-width.")
@click.option("--format", type=click.Choice(["text", "html"]), help="Print the exercises in place of asking them.")
@click.option("--key/--no-key", default=True, help="Whether the printed exercises end with their worked answers.")
@options.output
@options.lang
@options.rules
def command(
    seed: int | None,
    count: int,
    norms: tuple[str, ...],
    clause: str,
    topic: str,
    format: str | None,
    key: bool,
    output: Path | None,
    lang: str,
    rules: tuple[Path, ...],
) -> None:
    """Set exercises from the rules, and mark them.

    With --format or -o they are printed, with a key.
    """
    library = Library(rules)
    seed = random.randint(1, 9999) if seed is None else seed
    exercises = make_exercises(library, choose_rules(library, lang, norms, clause, topic), seed, count)
    if not exercises:
        raise InputError(tell("no_exercises", lang))
    if len(exercises) < count:
        click.echo(f"warning: these rules give only {len(exercises)} different exercises", err=True)
    sheets = [sheet(exercise, lang) for exercise in exercises]
    head = [f"{tell('quiz', lang)}. {tell('variant', lang, seed)}", *wrap(tell("convention", lang), hang=0)]
    head += norm_lines(sheets)
    if format == "html" or (not format and output and output.suffix.lower() in (".html", ".htm")):
        from seismonorm.teaching.rendering import paper

        options.emit_report(paper(sheets, seed, lang, key).encode(), output)
    elif format or output:
        options.emit_report(_text([*head, *paper_lines(sheets, lang, key)]), output)
    else:
        options.emit(_text([*head, tell("skip_hint", lang)]))
        _examine(exercises, lang)
