"""The options of `check` and `import` that say how to read a drawing."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])

# The flag, the reader's name for it, what it takes, whether it can be repeated, and its help.
_OPTIONS = (
    ("--bearing", "bearing", "WALL", True, "IFC, DXF: this wall bears load; an id, a name or a pattern."),
    ("--non-bearing", "non_bearing", "WALL", True, "IFC, DXF: this wall bears no load."),
    ("--bearing-thickness", "bearing_thickness", "LENGTH", False, "IFC, DXF: thinner inner walls are partitions."),
    ("--storey", "storeys", "LEVEL", True, "IFC: a level that is a storey."),
    ("--ground-level", "ground_level", "LENGTH", False, "IFC: the elevation of the ground, such as -0.6m."),
    ("--mapping", "mapping", "FILE", False, "IFC: a YAML file of `attribute: PropertySet.Property` lines."),
    ("--materials", "materials", "FILE", False, "IFC, DXF: a YAML file of more words for materials."),
    ("--wall-layer", "wall_layers", "LAYER", True, "DXF: a layer of walls; * and ? are wildcards."),
    ("--opening-layer", "opening_layers", "LAYER", True, "DXF: a layer of doors and windows."),
    ("--column-layer", "column_layers", "LAYER", True, "DXF: a layer of columns."),
    ("--units", "units", "[mm|cm|m|in|ft]", False, "DXF: the drawing's unit, whatever its header says."),
    ("--scale", "scale", "N", False, "DXF: the plan is drawn at 1:N."),
    ("--window", "windows", "X0,Y0,X1,Y1", True, "DXF: one plan on the sheet; repeat from the ground up."),
    ("--dwg-converter", "dwg_converter", "PATH", False, "DWG: the converter to run. The DXF options apply too."),
)


def drawing_options(command: F) -> F:
    """Add the options. The command takes them as `**drawing`."""
    for flag, name, metavar, multiple, help_text in reversed(_OPTIONS):
        command = click.option(flag, name, metavar=metavar, multiple=multiple, help=help_text)(command)
    return command


def chosen(drawing: dict[str, Any]) -> dict[str, Any]:
    """The options that were given, as the readers take them."""
    return {name: list(value) if isinstance(value, tuple) else value for name, value in drawing.items() if value}
