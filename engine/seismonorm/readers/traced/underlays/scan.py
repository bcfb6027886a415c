"""A scanned sheet: a PNG, a JPEG, or a page of a TIFF."""

import math
import warnings
from pathlib import Path

import numpy as np
from PIL import Image, ImageOps, UnidentifiedImageError

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.traced.underlays import MOST_PAGES, MOST_PIXELS, Box, refusal, require_page, require_pixels
from seismonorm.readers.traced.underlays.scan_lines import WORKING_PIXELS, find_lines

_FORMATS = ("PNG", "JPEG", "TIFF")


def _count_pages(image: Image.Image) -> int:
    """It stops past the limit, as a TIFF's pages are found only by walking them."""
    for count in range(1, MOST_PAGES + 1 if image.format == "TIFF" else 1):
        try:
            image.seek(count)
        except EOFError:
            return count
    return MOST_PAGES + 1 if image.format == "TIFF" else 1


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):  # Converting would clip 16 bits to white.
        values = np.asarray(image, dtype=np.float32)
        return Image.fromarray((values * (255 / max(float(values.max()), 1e-9))).astype(np.uint8))
    if not image.has_transparency_data:
        return image.convert("L")
    shade, alpha = image.convert("RGBA").convert("LA").split()
    return Image.composite(shade, Image.new("L", image.size, 255), alpha)


class Scan:
    is_scan = True

    def __init__(self, path: Path, page: int) -> None:
        try:
            with warnings.catch_warnings(action="ignore"), Image.open(path, formats=_FORMATS) as image:
                self.pages = _count_pages(image)
                require_page(path, page, self.pages)
                image.seek(page - 1)
                require_pixels(path, *image.size)
                across, down = (float(dots) for dots in image.info.get("dpi", (1, 1)))
                grey = _grey(ImageOps.exif_transpose(image))
        except Image.DecompressionBombError:
            raise refusal(
                path, f"the picture has more than the limit of {MOST_PIXELS // 10**6} million pixels"
            ) from None
        except UnidentifiedImageError:
            raise refusal(path, "this is not a PDF, PNG, JPEG or TIFF file, or its start is damaged") from None
        except (OSError, ValueError, SyntaxError, EOFError, TypeError, KeyError) as error:
            raise refusal(path, f"the picture is damaged: {error}") from None
        if across > 0 and down > 0 and 1.02 < max(across / down, down / across) < 4:  # A fax's pixels are oblong.
            least = min(across, down)
            grey = grey.resize((round(grey.width * least / across), round(grey.height * least / down)))
        self._image = grey
        self.size: tuple[float, float] = grey.size
        self.resolution = max(1.0, math.sqrt(grey.width * grey.height / WORKING_PIXELS))

    def picture(self, box: Box, width: int) -> Image.Image:
        height = max(1, round((box[3] - box[1]) * width / (box[2] - box[0])))
        return self._image.resize((width, height), Image.Resampling.BILINEAR, box, reducing_gap=2.0)

    def lines(self, turn: float) -> Array:
        return find_lines(self, turn)
