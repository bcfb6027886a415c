"""What a reviewer adds to the remarks: a title block, rewordings, remarks of their own and names for axes.

None of it changes a verdict.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

# As the new name of an axis: the designer's drawings have no such axis.
NO_AXIS = "-"


class TitleBlock(NamedTuple):
    object: str = ""
    # The project's code, and the section of the design that is reviewed.
    code: str = ""
    section: str = ""
    reviewer: str = ""
    # As YYYY-MM-DD.
    date: str = ""


class Rewording(NamedTuple):
    """An empty text leaves the rule's own in place."""

    defect: str = ""
    remedy: str = ""
    sheet: str = ""
    # The fingerprint of the figures that it was written for.
    basis: str = ""


class OwnRemark(NamedTuple):
    defect: str
    remedy: str = ""
    clause: str = ""
    sheet: str = ""
    # A place in words, and the id of an element to locate and to number on the plan.
    place: str = ""
    element: str = ""


class Annotations(NamedTuple):
    title: TitleBlock = TitleBlock()
    # By the key of a remark, NORM/RULE.
    wordings: Mapping[str, Rewording] = {}
    # By any id, in the order that they are listed in.
    remarks: Mapping[str, OwnRemark] = {}
    # New names, by the key of an axis.
    axes: Mapping[str, str] = {}


def _filled(entries: Mapping[str, Any] | None) -> dict[str, Any]:
    return {key: value for key, value in (entries or {}).items() if value}


def annotations_in(data: Mapping[str, Any]) -> Annotations:
    """From a review file that has passed its schema. An empty entry is one that was taken back."""
    return Annotations(
        TitleBlock(**_filled(data.get("title"))),
        {key: Rewording(**_filled(entry)) for key, entry in _filled(data.get("wordings")).items()},
        {key: OwnRemark(**_filled(entry)) for key, entry in _filled(data.get("remarks")).items()},
        _filled(data.get("axes")),
    )
