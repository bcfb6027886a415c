"""Fills in a template of a building: each `one_of` in it gives way to one of its entries."""

from collections.abc import Mapping
from random import Random
from typing import Any


def drawn(template: Any, random: Random) -> Any:
    """Beside other keys, the entries of `one_of` are mappings, and the one that is drawn joins those keys."""
    if isinstance(template, list):
        return [drawn(item, random) for item in template]
    if not isinstance(template, Mapping):
        # A building file is read as text.
        return str(template).lower() if isinstance(template, bool) else str(template)
    rest = {key: drawn(value, random) for key, value in template.items() if key != "one_of"}
    lot = drawn(random.choice(template["one_of"]), random) if "one_of" in template else {}
    return lot | rest if isinstance(lot, dict) else lot
