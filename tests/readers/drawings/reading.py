"""Picks elements and sizes out of an imported document."""


def every(owner, name):
    """All the elements in lists called `name`, at any depth."""
    found = []
    for key, value in owner.items():
        if isinstance(value, list) and key not in ("assumptions", "warnings"):
            children = [item for item in value if isinstance(item, dict)]
            found += children if key == name else [item for child in children for item in every(child, name)]
    return found


def named(owner, kind, name):
    (found,) = [item for item in every(owner, kind) if item.get("name") == name]
    return found


def mm(text):
    number, unit = text.split()
    return round(float(number) * {"m": 1000, "mm": 1}[unit])


def sizes(owner, kind, attribute="width"):
    return sorted(mm(item[attribute]) for item in every(owner, kind))


def piers(owner):
    return sorted((mm(pier["width"]), pier["corner"]) for pier in every(owner, "piers"))


def notes(document, group="warnings"):
    return "\n".join(note["en"] for note in document.get(group, []))
