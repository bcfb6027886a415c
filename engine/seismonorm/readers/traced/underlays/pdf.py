"""A page of a PDF: its picture, and the straight lines that it is drawn with."""

import atexit
import ctypes
import math
import weakref
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from PIL.Image import Image

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.traced.placement import Matrix, inverse, product
from seismonorm.readers.traced.underlays import MOST_PATH_POINTS, MOST_PATHS, Box, refusal, require_page, require_pixels
from seismonorm.readers.traced.underlays.scan_lines import WORKING_PIXELS, find_lines
from seismonorm.readers.traced.underlays.visible import visible_parts

FINEST = 0.02  # Points. No PDF is trusted further.
SHORTEST = 0.3
COARSEST_STEP = 1.0
_DEEPEST = 16
_PRINTERS = (72, 96, 100, 120, 144, 150, 200, 240, 254, 300, 360, 400, 600, 720, 1200)  # Dots to the inch.
_LOCKED = (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)
_OPEN: weakref.WeakSet[Any] = weakref.WeakSet()


@atexit.register
def _close_all() -> None:
    """Before the library does, as it complains on the terminal of each that is left open."""
    for document in list(_OPEN):
        document.close()


def coordinate_step(lines: Array) -> float:
    """A PDF that was printed has all its points on the printer's dots. 0 if they lie on no grid."""
    gaps = np.concatenate([np.diff(np.unique(lines[:, axis::2].round(3))) for axis in (0, 1)])
    gaps = gaps[gaps > 0.015]
    if len(gaps) < 6:
        return 0.0
    short = gaps[gaps < 10] if (gaps < 10).sum() >= 20 else gaps
    least = float(np.median(gaps[gaps < 1.3 * np.quantile(gaps, 0.1)]))
    for step in sorted({least, *(72 / dots for dots in _PRINTERS)}, reverse=True):
        if step <= COARSEST_STEP and (np.abs(short / step - (short / step).round()) < 0.1).mean() >= 0.8:
            return step
    return 0.0


def _matrix(item: Any) -> Matrix:
    found = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, found)
    return found.a, found.b, found.c, found.d, found.e, found.f


def _straight_parts(path: Any) -> Iterator[tuple[float, float, float, float]]:
    x, y = ctypes.c_float(), ctypes.c_float()
    start = last = (0.0, 0.0)
    for index in range(pdfium.FPDFPath_CountSegments(path)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        kind, point = pdfium.FPDFPathSegment_GetType(segment), (x.value, y.value)
        if kind == pdfium.FPDF_SEGMENT_MOVETO:
            start = point
        elif kind == pdfium.FPDF_SEGMENT_LINETO:
            yield *last, *point
        if point != start and pdfium.FPDFPathSegment_GetClose(segment):
            yield *point, *start
        last = point


class PdfPage:
    def __init__(self, path: Path, page: int) -> None:
        self.path = path
        try:
            # From memory, so that the file can be replaced while it is open here.
            self._document = pypdfium2.PdfDocument(path.read_bytes())
            _OPEN.add(self._document)
            self.pages = len(self._document)
            require_page(path, page, self.pages)
            self._page = self._document[page - 1]
        except pypdfium2.PdfiumError as error:
            locked = "the PDF is encrypted; open it with its password and save a copy without one"
            raise refusal(
                path, locked if error.err_code in _LOCKED else "the PDF is damaged, and cannot be opened"
            ) from None
        self.size: tuple[float, float] = self._page.get_size()
        self._paths: list[tuple[Any, Matrix]] = []
        self._pictures: list[tuple[float, float]] = []  # The area of each, and the size of its pixel.
        self._objects = self._points = 0
        self._walk(self._page.raw, self._to_sheet(), 0)
        self._lines = self._vector_lines()
        scanned = sum(area for area, _ in self._pictures) > 0.3 * self.size[0] * self.size[1]
        self.is_scan = scanned and len(self._lines) < 200
        self.resolution = max(FINEST, coordinate_step(self._lines) / 2)
        if scanned:
            working = math.sqrt(self.size[0] * self.size[1] / WORKING_PIXELS)
            self.resolution = max(self.resolution, max(self._pictures)[1], working)

    def _to_sheet(self) -> Matrix:
        """From the page's own axes to those of its picture, whatever its crop box and rotation."""
        x, y, many, corners = ctypes.c_double(), ctypes.c_double(), 100_000, []
        for across, down in ((0, 0), (many, 0), (0, many)):
            pdfium.FPDF_DeviceToPage(self._page.raw, 0, 0, many, many, 0, across, down, x, y)
            corners.append((x.value, y.value))
        ((x0, y0), (x1, y1), (x2, y2)), (width, height) = corners, self.size
        if not (width >= 1 and height >= 1):
            raise refusal(self.path, "the PDF is damaged: the page has no size")
        return inverse(((x1 - x0) / width, (y1 - y0) / width, (x2 - x0) / height, (y2 - y0) / height, x0, y0))

    def _walk(self, owner: Any, outer: Matrix, depth: int) -> None:
        count = (pdfium.FPDFFormObj_CountObjects if depth else pdfium.FPDFPage_CountObjects)(owner)
        self._objects += count
        for index in range(count):
            if self._objects > MOST_PATHS or self._points > MOST_PATH_POINTS:
                limit = f"{MOST_PATHS:,} vector paths, or of {MOST_PATH_POINTS:,} points in them"
                raise refusal(self.path, f"the page has more than the limit of {limit}; save it as a picture")
            item = (pdfium.FPDFFormObj_GetObject if depth else pdfium.FPDFPage_GetObject)(owner, index)
            kind = pdfium.FPDFPageObj_GetType(item)
            if kind == pdfium.FPDF_PAGEOBJ_PATH:
                self._points += pdfium.FPDFPath_CountSegments(item)
                self._paths.append((item, product(outer, _matrix(item))))
            elif kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _DEEPEST:
                self._walk(item, product(outer, _matrix(item)), depth + 1)
            elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                width, height = ctypes.c_uint(), ctypes.c_uint()
                pdfium.FPDFImageObj_GetImagePixelSize(item, width, height)
                require_pixels(self.path, width.value, height.value)
                a, b, c, d, _, _ = product(outer, _matrix(item))
                pixel = max(math.hypot(a, b) / max(width.value, 1), math.hypot(c, d) / max(height.value, 1))
                self._pictures.append((abs(a * d - b * c), pixel))
        if self._points > MOST_PATH_POINTS:
            raise refusal(self.path, f"the page has more than the limit of {MOST_PATH_POINTS:,} points in vector paths")

    def _vector_lines(self) -> Array:
        rows = [(*part, *matrix) for path, matrix in self._paths for part in _straight_parts(path)]
        x0, y0, x1, y1, a, b, c, d, e, f = np.array(rows).reshape(-1, 10).T
        lines = np.stack([a * x0 + c * y0 + e, b * x0 + d * y0 + f, a * x1 + c * y1 + e, b * x1 + d * y1 + f], axis=1)
        kept: Array = lines[np.isfinite(lines).all(axis=1) & (np.hypot(*(lines[:, 2:] - lines[:, :2]).T) >= SHORTEST)]
        return kept

    def picture(self, box: Box, width: int) -> Image:
        scale = width / (box[2] - box[0])
        height = max(1, round((box[3] - box[1]) * scale))
        bitmap = pypdfium2.PdfBitmap.new_native(width, height, pdfium.FPDFBitmap_BGRx)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
        placed = pdfium.FS_MATRIX(
            scale, 0, 0, height / (box[3] - box[1]), -box[0] * scale, -box[1] * height / (box[3] - box[1])
        )
        pdfium.FPDF_RenderPageBitmapWithMatrix(
            bitmap, self._page, placed, pdfium.FS_RECTF(0, 0, width, height), pdfium.FPDF_ANNOT
        )
        picture: Image = bitmap.to_pil().convert("RGB")
        return picture

    def lines(self, turn: float) -> Array:
        return find_lines(self, turn) if self.is_scan else self._visible

    @cached_property
    def _visible(self) -> Array:
        return visible_parts(self, self._lines)
