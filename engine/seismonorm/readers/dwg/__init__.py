"""Reads a DWG drawing as the DXF that an external program converts it to."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from seismonorm.errors import InputError, Place
from seismonorm.storage.document import Document

__all__ = ["read_dwg"]


def read_dwg(path: Path, options: Mapping[str, Any]) -> Document:
    """Takes the options of a DXF drawing, and `dwg_converter`."""
    from seismonorm.readers.dwg.converters import convert, find_converter
    from seismonorm.readers.dxf.drawing import OPTIONS, read_drawing
    from seismonorm.readers.dxf.source import LARGEST, open_drawing
    from seismonorm.readers.plan.files import head_and_tail
    from seismonorm.readers.plan.notes import Notes
    from seismonorm.readers.plan.options import Options

    checked, notes, place = Options(options, (*OPTIONS, "dwg_converter"), path), Notes(), Place(str(path))
    head, _ = head_and_tail(path, LARGEST)
    if not head.startswith((b"AC1", b"AC2")):
        cause = "it is a DXF file under another name; rename it to .dxf" if b"SECTION" in head else "not a DWG file"
        raise InputError(cause, place)
    converter = find_converter(checked)
    with tempfile.TemporaryDirectory(prefix="seismonorm-") as folder:
        result = convert(converter, path, Path(folder))
        try:
            drawing = open_drawing(result.file, notes, place)
        except InputError as error:
            cause = error.faults[0].message
            raise InputError(f"{converter.name} wrote a DXF file that cannot be used: {cause}", place) from error
    for layer in drawing.layers if result.layers_off is not None else ():
        (layer.off if layer.dxf.handle.upper() in (result.layers_off or ()) else layer.on)()
    notes.add("converted", converter.name)
    if result.errors:
        notes.add("converter_errors", *result.errors[:3])
    return read_drawing(drawing, checked, notes)
