"""Splits the text of a norm at the numbers of its clauses.

Contents, tables, notes and cross-references also begin lines with numbers. The clauses are the longest run
of such lines whose numbers rise.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from seismonorm.knowledge.packs import clause_order
from seismonorm.readers.norm_text.documents import PAGE_BREAK

_NUMBER = re.compile(r"(?:§ ?)?((?:[A-ZА-Я]\.)?\d{1,3}(?:\.\d{1,3})*[а-я]?)(\.?)\*?(?: +(.*))?")
_APPENDIX = re.compile(r"(?i:приложение|додаток|appendix|annex) ([A-ZА-Я])(?: \(.*| [A-ZА-Я].*|\..*)?")
_CONTENTS = re.compile(r"\.{4}|(?:\. ){4}|…{2}")
_PAGE = re.compile(rf"{PAGE_BREAK}|^=== page \d+ ===$", re.MULTILINE)
# A pack may write the letter of an appendix in Latin.
_LATIN = str.maketrans("АБВГДЕ", "ABVGDE")
_LONGEST = 20_000
_SHORT_LINE = 30


class _Start(NamedTuple):
    line: int
    id: str
    weight: float


def _lines(text: str, designation: str) -> list[str]:
    """Without markup, running heads and page numbers."""
    found: list[str] = []
    for page in _PAGE.split(text):
        lines = [" ".join(line.replace("**", "").lstrip("# ").split()) for line in page.splitlines()]
        lines = [line for line in lines if line and not (len(line) > 8 and designation.startswith(line))]
        found += lines[:-1] if lines and lines[-1].isdecimal() and page is not text else lines
    return found


def _starts(lines: list[str], known: set[str]) -> Iterator[_Start]:
    sections = {".".join(name.split(".")[:n]) for name in known for n in range(1, name.count(".") + 1)}
    is_flat = not sections
    for at, line in enumerate(lines):
        match = _APPENDIX.fullmatch(line) or _NUMBER.fullmatch(line)
        if not match or _CONTENTS.search(line):
            continue
        name = match[1] if match[1] in known or match[1] in sections else match[1].translate(_LATIN)
        name = name if name in known or name in sections else match[1]
        is_heading = name.isdecimal() and (bool(match[2]) if is_flat else len(line) < 70 and line[-1] not in ".,;")
        if match.re is _NUMBER:
            rest = match[3] or ("".join(lines[at + 1 : at + 2]) if "." in name else "")
            if not (rest[:1].isupper() or (name in known and "." in name and rest[:1] in ("(", "«"))):
                continue
            if name.isdecimal() and name not in known and name not in sections and (is_flat or not is_heading):
                continue
        # What lies below a clause that the pack takes whole belongs to its text.
        if name not in known and any(name.startswith(f"{whole}.") for whole in known - sections):
            continue
        yield _Start(at, name, (2 if name in known else 1) + 0.5 * is_heading)


def _rising(starts: list[_Start]) -> list[_Start]:
    """The heaviest run whose numbers rise. Of two lines with one number the later wins, as contents come first."""
    ranks = {name: rank for rank, name in enumerate(sorted({start.id for start in starts}, key=clause_order))}
    # For each number, the weight of the best run that ends on it, and that run's last line.
    best: list[tuple[float, int]] = [(0, -1)] * len(ranks)
    before = []
    for position, start in enumerate(starts):
        weight, previous = max(best[: ranks[start.id]], default=(0, -1))
        before.append(previous)
        best[ranks[start.id]] = max(best[ranks[start.id]], (weight + start.weight, position))
    run, position = [], max(best, default=(0, -1))[1]
    while position >= 0:
        run.append(starts[position])
        position = before[position]
    return run[::-1]


def _paragraphs(lines: list[str]) -> str:
    """Joins what the page's width broke, and the cells of a table that came one to a line."""
    text = lines[0]
    for previous, line in pairwise(lines):
        if previous.endswith("\xad") or (re.search(r"[^\W\d]-$", previous) and line[0].islower()):
            text = text.removesuffix("\xad") + line
        elif (
            previous[-1] not in ".:;"
            and line[0] not in "-|"
            and (line[0].islower() or min(len(previous), len(line)) < _SHORT_LINE)
        ):
            text += f" {line}"
        else:
            text += f"\n{line}"
        if len(text) > _LONGEST:
            return text.replace("\xad", "") + " […]"
    return text.replace("\xad", "")


def split_by_clause(text: str, clauses: Sequence[str], designation: str) -> dict[str, str]:
    """The text of each of `clauses` that is found."""
    lines, known = _lines(text, designation), set(clauses)
    starts = _rising(list(_starts(lines, known)))
    ends = [*(start.line for start in starts[1:]), len(lines)]
    return {s.id: _paragraphs(lines[s.line : end]) for s, end in zip(starts, ends, strict=False) if s.id in known}
