"""The options of `check` and `import` that say how to read a drawing."""

from collections.abc import Callable
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


def drawing_options(command: F) -> F:
    """Add the options. The command takes them as `**drawing`."""
    return command


def chosen(drawing: dict[str, Any]) -> dict[str, Any]:
    """The options that were given, as the readers take them."""
    return {name: list(value) if isinstance(value, tuple) else value for name, value in drawing.items() if value}
