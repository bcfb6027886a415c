"""The few MathML constructs that formulas need. Text is escaped here, so what is returned is safe in a page."""

from collections.abc import Iterable

from seismonorm.reports.wording.markup import escape
from seismonorm.teaching.wording.formulas import Line
from seismonorm.teaching.wording.symbols import split

TIMES = '<mo lspace="0.08em" rspace="0.08em">&#x2062;</mo>'


def line_html(line: Line) -> str:
    """A line of words as HTML."""
    parts = []
    for span in line:
        letter, index = split(span.text) if span.role == "symbol" else (span.text, "")
        text = escape(letter) + (f"<sub>{escape(index)}</sub>" if index else "")
        title = f' title="{escape(span.hint)}"' if span.hint else ""
        parts.append(f'<span class="{span.role}"{title}>{text}</span>' if span.role else text)
    return "".join(parts).replace(r"\xa0", "\u00a0")


def element(tag: str, *children: str) -> str:
    return f"<{tag}>{''.join(children)}</{tag}>"


def row(*children: str) -> str:
    return children[0] if len(children) == 1 else element("mrow", *children)


def sign(text: str) -> str:
    return element("mo", escape(text))


def figure(text: str) -> str:
    number, _, unit = text.rpartition(" ") if text[-1:].isalpha() or text[-1:] in "%²³" else (text, "", "")
    if not (number and unit):
        return element("mn", escape(text))
    return row(element("mn", escape(number)), element("mtext", "&#xa0;" + escape(unit)))


def symbol(text: str) -> str:
    letter, index = split(text)
    # One letter to an element, or it would be set upright, like the name of a function.
    base = row(*(element("mi", escape(part)) for part in (letter if len(letter) <= 2 else [letter])))
    parts = (element("mn" if part.isdigit() else "mi", escape(part)) for part in index)
    return element("msub", base, row(*parts)) if index else base


def fenced(inner: str, left: str = "(", right: str = ")") -> str:
    return row(sign(left), inner, sign(right))


def function(name: str, arguments: Iterable[str]) -> str:
    return row(element("mi", escape(name)), fenced(row(sign(";").join(arguments), "")))


def over(operator: str, index: str, body: str) -> str:
    """A sum, a least or a greatest value over an index."""
    head = f'<mo movablelimits="false" rspace="0.2em">{escape(operator)}</mo>'
    return row(element("munder", head, symbol(index)), body)


def words(html: str) -> str:
    """MathML breaks no lines, so words are left to HTML."""
    return f'<mtext><span class="words">{html}</span></mtext>'


def cases(branches: Iterable[tuple[str, str]]) -> str:
    rows = (element("mtr", element("mtd", value), element("mtd", test)) for value, test in branches)
    return row('<mo class="brace">{</mo>', f'<mtable class="cases" displaystyle="true">{"".join(rows)}</mtable>')


def math(*children: str) -> str:
    return f'<math displaystyle="true">{"".join(children)}</math>'
