"""Reads an IFC model as a building file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from seismonorm.document import Document
from seismonorm.readers.plan.files import require

__all__ = ["read_ifc"]


def read_ifc(path: Path, options: Mapping[str, Any]) -> Document:
    """Measures the storeys, walls, openings, piers and other members of an .ifc or .ifczip file."""
    require("ifcopenshell", path)
    from seismonorm.readers.ifc.model import read_model

    return read_model(path, options)
