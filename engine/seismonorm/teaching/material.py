"""Reads the teaching material that ships beside the rules: sketches, symbols, explanations, lessons and the like."""

from collections.abc import Mapping
from functools import cache
from typing import Any, TypeVar

import yaml

from seismonorm.knowledge.model import Norm
from seismonorm.resources import RULES
from seismonorm.storage.files import read_text

T = TypeVar("T")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def material(name: str) -> dict[str, Any]:
    """The entries of rules/teaching/NAME.yaml, or of all the files in the folder of that name."""
    path = RULES / "teaching" / name
    files = sorted(path.glob("*.yaml")) if path.is_dir() else [path.with_suffix(".yaml")]
    return {key: entry for file in files for key, entry in yaml.load(read_text(file), _LOADER).items()}


def for_norm(entries: Mapping[str, T], norm: Norm) -> T | None:
    """The entry under the norm's id, or else under that of the norm which it amends."""
    return entries.get(norm.id, entries.get(norm.amends))
