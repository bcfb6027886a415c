"""Asks a paper's exercises one by one, and marks each answer at once."""

from collections.abc import Callable, Iterable

from seismonorm.reports.text import wrap
from seismonorm.reports.wording.show import number
from seismonorm.teaching.exercises.marking import (
    FALSE_ALARM,
    RIGHT,
    UNREADABLE,
    Ask,
    mark,
    mark_review,
    read_review,
    review_points,
    review_tally,
)
from seismonorm.teaching.exercises.papers import Paper
from seismonorm.teaching.exercises.sheets import Sheet
from seismonorm.teaching.exercises.text import answer_lines, ask_lines, exercise_lines, fault_lines, head_lines
from seismonorm.teaching.wording.words import tell


class _Examiner:
    def __init__(self, lang: str, read: Callable[[str], str | None], say: Callable[[Iterable[str]], None]) -> None:
        self.lang, self.read, self.say, self.points = lang, read, say, 0.0

    def _line(self, unit: str = "") -> str:
        if (line := self.read(", ".join(filter(None, (tell("answer", self.lang), unit))) + "> ")) is None:
            raise EOFError
        return line

    def ask(self, ask: Ask) -> None:
        while (result := mark(ask, self._line(ask.unit))) == UNREADABLE:
            self.say([tell(UNREADABLE, self.lang) + "."])
        self.points += result == RIGHT
        self.say([tell(result, self.lang).upper(), *answer_lines(ask, self.lang)])

    def review(self, sheet: Sheet) -> None:
        self.say(["", *wrap(tell("review_hint", self.lang), hang=0)])
        while (named := read_review(sheet.items, self._line())) is None:
            self.say([tell(UNREADABLE, self.lang) + "."])
        marks = mark_review(sheet.items, named)
        self.points += review_points(marks)
        self.say(
            fault_lines(
                [item for item in sheet.items if item.clause or marks.get(item.number) == FALSE_ALARM], self.lang, marks
            )
        )
        self.say([review_tally(marks, self.lang)])


def examine(paper: Paper, lang: str, read: Callable[[str], str | None], say: Callable[[Iterable[str]], None]) -> None:
    """`read` shows a prompt and gives a line, or None when the input has ended."""
    examiner = _Examiner(lang, read, say)
    say([*head_lines(paper, lang), tell("skip_hint", lang)])
    try:
        for position, sheet in enumerate(paper.sheets, 1):
            say(exercise_lines(sheet, position, lang))
            for step, ask in enumerate(sheet.asks, 1):
                say(ask_lines(ask, step if len(sheet.asks) > 1 else 0))
                examiner.ask(ask)
            if sheet.items:
                examiner.review(sheet)
    except EOFError:
        pass
    say(["", tell("score", lang, number(examiner.points, lang), sum(sheet.points for sheet in paper.sheets))])
