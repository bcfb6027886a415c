"""Writes the teaching pages as a static site that opens from a disk."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import quote

from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.storage.files import write_file
from seismonorm.teaching.pages.book import Book
from seismonorm.teaching.pages.changes import changes_page
from seismonorm.teaching.pages.lessons import course_page, lesson_page
from seismonorm.teaching.pages.views import Page, Pages
from seismonorm.teaching.rendering import own_asset, render, stylesheet

# Its presence shows that a folder holds an earlier site, which may be overwritten.
_STYLESHEET = "learn.css"


def _file(name: str) -> str:
    """One part of a path, whatever a rule pack calls its clauses."""
    return quote(name, safe="").replace("%", "_")


class _Files:
    live = False

    def __init__(self, root: str) -> None:
        self.root = root

    def home(self) -> str:
        return f"{self.root}index.html"

    def course(self) -> str:
        return f"{self.root}course.html"

    def lesson(self, lesson: str) -> str:
        return f"{self.root}lessons/{_file(lesson)}.html"

    def topics(self) -> str:
        return f"{self.root}topics.html"

    def topic(self, topic: str) -> str:
        return f"{self.root}topics/{_file(topic)}.html"

    def norm(self, norm: str) -> str:
        return f"{self.root}{_file(norm)}/index.html"

    def changes(self, norm: str) -> str:
        return f"{self.root}changes/{_file(norm)}.html"

    def clause(self, norm: str, clause: str) -> str:
        return f"{self.root}{_file(norm)}/{_file(clause)}.html"


def _pages(book: Book, lang: str) -> Iterator[tuple[str, Page]]:
    paths = _Files("")
    top, below = Pages(book, lang, paths), Pages(book, lang, _Files("../"))
    yield paths.home(), top.home()
    if book.lessons:
        yield paths.course(), course_page(top)
    yield from ((paths.lesson(lesson.id), lesson_page(below, lesson)) for lesson in book.lessons)
    yield paths.topics(), top.topics()
    yield from ((paths.topic(topic.id), below.topic(topic)) for topic in book.topics.values())
    for norm in book.norms.values():
        yield paths.norm(norm.id), below.norm(norm)
        if book.shows_changes(norm):
            yield paths.changes(norm.id), changes_page(below, norm)
        yield from ((paths.clause(norm.id, clause.id), below.clause(norm, clause)) for clause in norm.clauses.values())


def _prepare(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder: {error.strerror}", Place(str(folder))) from None


def write_site(library: Library, norms: Sequence[str], lang: str, folder: Path) -> int:
    """Returns the number of pages."""
    book = Book(library, norms)
    _prepare(folder)
    if not (folder / _STYLESHEET).is_file() and any(not path.name.startswith(".") for path in folder.iterdir()):
        raise InputError("the folder holds other files; choose an empty one, or an earlier site", Place(str(folder)))
    write_file(folder / _STYLESHEET, stylesheet())
    write_file(folder / "search.js", own_asset("search.js"))
    write_file(folder / "search-index.js", Pages(book, lang, _Files("")).search_index())
    count = 0
    for name, page in _pages(book, lang):
        _prepare((folder / name).parent)
        write_file(folder / name, render("site.html", lang, page=page, root="../" * name.count("/")))
        count += 1
    return count
