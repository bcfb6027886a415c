"""An underlay as a report draws it beneath a plan."""

import base64
import hashlib
import io
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from seismonorm.errors import InputError
from seismonorm.readers.traced.placement import Matrix, inverse, mapped, product
from seismonorm.readers.traced.underlays import Box, opened

_SHADES = 8
_PALEST_INK = 110  # So that the plan stands out from it.


def fingerprint(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


class Backdrop(NamedTuple):
    path: Path
    page: int
    matrix: Matrix  # From the underlay to the metres of the outlines.

    def png(self, box: Box, width: int) -> bytes | None:
        """What lies under a box of the plan, pale and the right way up. None if the file cannot be opened now."""
        try:
            return _png(self, box, width, self.path.stat().st_mtime_ns)
        except (InputError, OSError):
            return None

    def svg(self, box: Box, x: float, y: float, width: float) -> str:
        """The same as an element of a picture, at twice its size so that it bears enlarging."""
        if (png := self.png(box, round(2 * width))) is None:
            return ""
        size = f'width="{width:.1f}" height="{width * (box[3] - box[1]) / (box[2] - box[0]):.1f}"'
        return f'<image x="{x:.1f}" y="{y:.1f}" {size} href="data:image/png;base64,{base64.b64encode(png).decode()}"/>'


@lru_cache(maxsize=8)
def _png(backdrop: Backdrop, box: Box, width: int, changed: int) -> bytes | None:
    from PIL import Image

    underlay, (left, bottom, right, top) = opened(backdrop.path, backdrop.page), box
    step = (right - left) / width
    height = max(1, round((top - bottom) / step))
    to_sheet = product(inverse(backdrop.matrix), (step, 0, 0, -step, left, top))
    us, vs = zip(*(mapped(to_sheet, x, y) for x in (0, width) for y in (0, height)), strict=True)
    part = max(min(us), 0), max(min(vs), 0), min(max(us), underlay.size[0]), min(max(vs), underlay.size[1])
    unit = (to_sheet[0] ** 2 + to_sheet[1] ** 2) ** 0.5
    if part[2] - part[0] < unit or part[3] - part[1] < unit:
        return None
    source = underlay.picture(part, round((part[2] - part[0]) / unit)).convert("L")
    across, down = source.width / (part[2] - part[0]), source.height / (part[3] - part[1])
    a, b, c, d, e, f = product((across, 0, 0, down, -part[0] * across, -part[1] * down), to_sheet)
    picture = source.transform(
        (width, height), Image.Transform.AFFINE, (a, c, e, b, d, f), Image.Resampling.BICUBIC, fillcolor=255
    )
    # Few shades keep a report small.
    picture = picture.point(lambda shade: shade * _SHADES // 256).convert("P")
    shades = [_PALEST_INK + (255 - _PALEST_INK) * index // (_SHADES - 1) for index in range(_SHADES)]
    picture.putpalette([shade for shade in shades for _ in "rgb"])
    content = io.BytesIO()
    picture.save(content, "PNG", bits=4)
    return content.getvalue()
