"""What lies under a plan: a page of a PDF, a scan, or the lines of a drawing. Only the editor and reports open one."""

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from seismonorm.errors import InputError, Place
from seismonorm.readers.traced import UNDERLAYS

if TYPE_CHECKING:
    from PIL.Image import Image

    from seismonorm.readers.plan.axes import Array

MOST_BYTES = 200 * 2**20
MOST_PAGES = 500
MOST_PIXELS = 150_000_000  # A0 at 300 dpi has 139 million.
MOST_PATHS = 300_000
MOST_PATH_POINTS = 1_500_000
Box = tuple[float, float, float, float]


class Underlay(Protocol):
    """One page. Its units are points of a PDF or pixels of a scan, from the top left corner."""

    pages: int
    size: tuple[float, float]
    resolution: float  # How far off a point on one of its lines may be.
    is_scan: bool

    def picture(self, box: Box, width: int) -> "Image":
        """A part of the page, so many pixels wide."""

    def lines(self, turn: float) -> "Array":
        """Straight lines to snap to, as rows of u0, v0, u1, v1. A scan has those that are level once it is turned."""


def refusal(path: Path, cause: str) -> InputError:
    return InputError(cause, Place(path.name))


def require_page(path: Path, page: int, pages: int) -> None:
    if pages > MOST_PAGES:
        raise refusal(path, f"the file has more than the limit of {MOST_PAGES} pages; save the plans alone")
    if not 1 <= page <= pages:
        raise refusal(path, f"there is no page {page}; the file has {pages}")


def require_pixels(path: Path, width: int, height: int) -> None:
    if width * height > MOST_PIXELS:
        limit = f"the limit is {MOST_PIXELS // 10**6} million. Scan it at a lower resolution, or crop it"
        raise refusal(path, f"the picture has {width:,} × {height:,} pixels; {limit}")


def opened(path: Path, page: int) -> Underlay:
    """The last two stay open while their files stay the same."""
    return _opened(path, page, (path.stat().st_mtime_ns, path.stat().st_size))


@lru_cache(maxsize=2)
def _opened(path: Path, page: int, stamp: tuple[int, int]) -> Underlay:
    return open_underlay(path, page)


def open_underlay(path: Path, page: int = 1) -> Underlay:
    """Raises InputError for a file that is encrypted, damaged or over a limit."""
    if path.suffix.lower() not in UNDERLAYS:
        raise refusal(path, f"an underlay is one of {', '.join(UNDERLAYS)}")
    try:
        from seismonorm.readers.plan.files import head_and_tail

        head, tail = head_and_tail(path, MOST_BYTES, Place(path.name))
        if b"%PDF-" in head[:1024]:
            from seismonorm.readers.traced.underlays.pdf import PdfPage

            # The library would mend half a file, and half a plan must not be traced as a whole one.
            if b"%%EOF" not in tail:
                raise refusal(path, "the PDF is cut short: its end mark is missing")
            return PdfPage(path, page)
        from seismonorm.readers.traced.underlays.scan import Scan

        return Scan(path, page)
    except ModuleNotFoundError as error:
        raise refusal(path, f"an underlay needs {error.name}; install seismonorm with the extra [drawings]") from None
