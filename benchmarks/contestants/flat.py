"""The benchmark's buildings as flat rows in whole millimetres, and the figures of the ten rules."""

from collections import defaultdict
from typing import Any

Rows = dict[str, list[dict[str, Any]]]

# By seismicity; those with two levels first by masonry category.
PIER = {1: {7: 640, 8: 900, 9: 1160}, 2: {7: 770, 8: 1160, 9: 1550}}
SPACING = {1: {7: 18000, 8: 15000, 9: 12000}, 2: {7: 15000, 8: 12000, 9: 9000}}
OPENING = {7: 3500, 8: 3000, 9: 2500}
PERCENT_OF_OPENING = {7: 33, 8: 50, 9: 75}
STOREY = {7: 5000, 8: 4000, 9: 3500}
BAR = {7: 10, 8: 10, 9: 12}


def _number(text: str) -> int:
    return int(text.split()[0])


def _wall_rows(rows: Rows, wall: dict[str, Any]) -> None:
    for opening in wall["openings"]:
        rows["opening"].append({"id": opening["id"], "wall": wall["id"], "width": _number(opening["width"])})
    for pier in wall["piers"]:
        flags = {key: int(pier[key]) for key in ("corner", "reinforced")}
        sides = {"left": pier["beside"][0], "right": pier["beside"][-1]}
        rows["pier"].append({"id": pier["id"], "wall": wall["id"], "width": _number(pier["width"]), **flags, **sides})
    for belt in wall["belts"]:
        bars, diameter = map(int, belt["bars"].split("d"))
        strength = float(belt["concrete_class"][1:])
        rows["belt"].append({"id": belt["id"], "bars": bars, "diameter": diameter, "strength": strength})


def flatten(document: dict[str, Any]) -> Rows:
    rows: Rows = defaultdict(list)
    rows["site"].append({"id": "site", "seismicity": document["site"]["seismicity"]})
    for building in document["buildings"]:
        owner = {"building": building["id"]}
        rows["building"].append({"id": building["id"], "bond": _number(building["bond_strength"])})
        for seam in building["seams"]:
            left, right = seam["between"]
            rows["seam"].append({"id": seam["id"], "width": _number(seam["width"]), "left": left, "right": right})
        for compartment in building["compartments"]:
            rows["compartment"].append({"id": compartment["id"], "height": _number(compartment["height"])})
            for storey in compartment["storeys"]:
                rows["storey"].append({"id": storey["id"], "height": _number(storey["height"])})
                rows["bay"] += [{"id": b["id"], "spacing": _number(b["spacing"]), **owner} for b in storey["bays"]]
                for wall in storey["walls"]:
                    flags = {"bearing": int(wall["load_bearing"]), "exterior": int(wall["exterior"])}
                    sizes = {"storey": storey["id"], "thickness": _number(wall["thickness"])}
                    rows["wall"].append({"id": wall["id"], **sizes, **flags, **owner})
                    _wall_rows(rows, wall)
    return rows
