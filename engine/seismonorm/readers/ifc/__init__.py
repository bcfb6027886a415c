"""Reads an IFC model as a building file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from seismonorm.storage.document import Document

__all__ = ["read_ifc"]


def read_ifc(path: Path, options: Mapping[str, Any]) -> Document:
    """Measures the storeys, walls, openings, piers and other members of an .ifc or .ifczip file."""
    from seismonorm.readers.ifc.model import read_model

    return read_model(path, options)
