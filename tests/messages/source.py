"""Finds the English messages in the source, by its syntax tree."""

import ast
import re
from functools import cache

from seismonorm.messages.entries import SLOT
from seismonorm.resources import PACKAGE

# These write documents, rule source or their own wording in three languages. Only what they raise is a message.
WRITERS = ("reference/", "reports/", "teaching/", "knowledge/editions.py", "messages/")
PROSE = re.compile(r"[A-Za-z]{2,}[,:;]? +[a-z]{2,}|(^| )[a-z]{2,} | [a-z]{2,}( |$)")
MARKUP = re.compile(r'^<|<[a-z/]|="|^#|\\[dswb]|\w\|\w')
CYRILLIC = re.compile("[а-яі]{2}", re.IGNORECASE)


def skeleton(text):
    """The words of a message, with {} for each value."""
    return SLOT.sub("{}", text)


def _text(node):
    if isinstance(node, ast.Constant):
        return node.value if isinstance(node.value, str) else None
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return None


def _is_translated(node):
    """A tuple or a dict that holds one phrase in several languages."""
    parts = node.elts if isinstance(node, ast.Tuple) else node.values if isinstance(node, ast.Dict) else []
    return len(parts) in (2, 3) and any(CYRILLIC.search(_text(part) or "") for part in parts[1:])


def _strings(node, is_raised=False):
    if isinstance(node, ast.FunctionDef) and any("click." in ast.unparse(mark) for mark in node.decorator_list):
        for paragraph in (ast.get_docstring(node) or "").split("\n\n"):
            yield " ".join(paragraph.split()), node.lineno, True
    if (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)) or _is_translated(node):
        return
    if (text := _text(node)) is not None:
        yield skeleton(text), node.lineno, is_raised
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)):
            yield from _strings(child, is_raised or isinstance(node, ast.Raise))


@cache
def strings():
    """(text, where, whether a user may read it as a message) for every string, and for the help of each command."""
    found = []
    for path in sorted(PACKAGE.rglob("*.py")):
        name = path.relative_to(PACKAGE).as_posix()
        for text, line, is_raised in _strings(ast.parse(path.read_text("utf-8"))):
            is_prose = PROSE.search(text.replace("{}", "")) and not MARKUP.search(text)
            found.append((text, f"{name}:{line}", bool(is_prose and (is_raised or not name.startswith(WRITERS)))))
    return found
