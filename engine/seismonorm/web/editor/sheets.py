"""Serves what lies under the plan: an underlay's picture and lines, or the lines of a drawing."""

import io
import math
import os
from pathlib import Path
from typing import Any

from flask import Response, abort, request

from seismonorm.errors import InputError, Place
from seismonorm.readers.traced import UNDERLAYS
from seismonorm.readers.traced.fields import Entry
from seismonorm.readers.traced.underlays import Box, Underlay, opened
from seismonorm.readers.traced.underlays.backdrop import fingerprint
from seismonorm.web.workspace import workspace

LARGEST_PICTURE = 4096


def underlay_at(path: Path, page: int) -> Underlay:
    if "\0" in str(path) or not workspace().is_inside(path):
        raise InputError(f"{path.name!r} is outside the folder that may be read")
    if not os.path.isfile(path):
        raise InputError("no such file", Place(path.name))
    return opened(path, page)


def underlay_files() -> list[Path]:
    return [path for path in workspace().walk() if path.suffix.lower() in UNDERLAYS and workspace().is_inside(path)]


def describe(path: Path, page: int, folder: Path) -> Entry:
    """The entry of a plan in `folder` for a new underlay. A scan is straightened."""
    from seismonorm.readers.traced.underlays.scan_lines import find_turn

    underlay = underlay_at(path, page)
    entry: Entry = {"file": Path(os.path.relpath(path, folder)).as_posix(), "page": page}
    entry |= {"sha256": fingerprint(path)[:16], "resolution": math.ceil(underlay.resolution * 1000 - 1e-6) / 1000}
    return entry | ({"turn": turn} if underlay.is_scan and (turn := find_turn(underlay)) else {})


def asked_number(name: str, default: float = 0.0) -> float:
    value = request.args.get(name, default, float)
    return value if math.isfinite(value) else abort(400)


def asked_box() -> Box:
    left, top, right, bottom = (asked_number(name) for name in ("x0", "y0", "x1", "y1"))
    return (left, top, right, bottom) if right - left > 1e-3 and bottom - top > 1e-3 else abort(400)


def picture(underlay: Underlay) -> Response:
    box, width = asked_box(), round(asked_number("width"))
    if min(box) < 0 or box[2] > underlay.size[0] or box[3] > underlay.size[1]:
        abort(400)
    width = max(1, min(width, LARGEST_PICTURE, int(LARGEST_PICTURE * (box[2] - box[0]) / (box[3] - box[1]))))
    if width * (box[3] - box[1]) / (box[2] - box[0]) > 2 * LARGEST_PICTURE:
        abort(400)
    content = io.BytesIO()
    underlay.picture(box, width).save(content, "PNG", compress_level=1)
    return Response(content.getvalue(), mimetype="image/png")


def packed(lines: Any) -> Response:
    """Four little-endian doubles to a line, which a browser reads without parsing."""
    return Response(lines.astype("<f8").tobytes(), mimetype="application/octet-stream")
