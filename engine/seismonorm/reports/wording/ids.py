"""Which ids a designer would know, and the neighbours that an element is told from."""

import re

from seismonorm.facts.base import Element

# As the readers of drawings make them, such as P-4F94.
_DRAWN_ID = re.compile(r"[A-Z_]+-[2-9A-HJKMNP-Z]{4,}|SEAM-.+")


def siblings_of(element: Element) -> list[Element]:
    return element.parent.children[element.kind.name] if element.parent else [element]


def has_generated_id(element: Element) -> bool:
    """Whether the id was made by a reader or a form, and so means nothing to the designer."""
    if element.parent and re.fullmatch(rf"{re.escape(element.parent.id)}-{element.kind.name}-\d+", element.id):
        return True
    if not (_DRAWN_ID.fullmatch(element.id) and element.parent):
        return False
    near = (*element.lineage(), *element.parent.children.get("wall", ())[:1])
    return any("outline" in other.values or "global_id" in other.values for other in near)
