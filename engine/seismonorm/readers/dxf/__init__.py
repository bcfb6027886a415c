"""Reads the plans in a DXF drawing as a building file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from seismonorm.storage.document import Document

__all__ = ["read_dxf"]


def read_dxf(path: Path, options: Mapping[str, Any]) -> Document:
    """Measures the walls, openings, piers and bays of each plan. A plan shows no heights."""
    from seismonorm.readers.dxf.drawing import OPTIONS, read_drawing
    from seismonorm.readers.dxf.source import open_drawing
    from seismonorm.readers.plan.notes import Notes
    from seismonorm.readers.plan.options import Options

    checked, notes = Options(options, OPTIONS, path), Notes()
    return read_drawing(open_drawing(path, notes), checked, notes)
