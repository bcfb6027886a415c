"""Seeded masonry buildings of any size."""

import random
from typing import Any

PIERS_IN_WALL = 10
WALLS_IN_STOREY = 10
STOREYS = 5
PIERS_IN_BUILDING = 2 * STOREYS * WALLS_IN_STOREY * PIERS_IN_WALL
_WINDOWS = (610, 760, 910, 1010, 1210, 1360, 1510, 1810, 2110, 2410, 2710, 3010)


def _wall(rng: random.Random, name: str, surveyed: bool) -> dict[str, Any]:
    def pier() -> int:
        # Designed piers are whole bricks less a joint; surveyed ones are anything.
        return rng.randint(900, 3000) if surveyed else 130 * rng.randint(7, 23) - 10

    widths = [rng.randint(600, 3100) if surveyed else rng.choice(_WINDOWS) for _ in range(PIERS_IN_WALL - 1)]
    openings = [{"id": f"{name}o{n}", "width": f"{width} mm"} for n, width in enumerate(widths)]
    piers = [
        {
            "id": f"{name}p{n}",
            "width": f"{pier()} mm",
            "corner": n in (0, PIERS_IN_WALL - 1),
            "reinforced": rng.random() < 0.1,
            "beside": [opening["id"] for opening in openings[max(n - 1, 0) : n + 1]],
        }
        for n in range(PIERS_IN_WALL)
    ]
    belt = {"id": f"{name}r", "material": "reinforced_concrete", "bars": rng.choice(["4d8", "4d10", "4d12", "6d12"])}
    return {
        "id": name,
        "thickness": f"{rng.choice([250, 380, 510, 640])} mm",
        "load_bearing": rng.random() < 0.9,
        "exterior": rng.random() < 0.5,
        "openings": openings,
        "piers": piers,
        "belts": [{**belt, "concrete_class": rng.choice(["B12.5", "B15", "B20"])}],
    }


def _compartment(rng: random.Random, name: str, surveyed: bool) -> dict[str, Any]:
    storeys = [
        {
            "id": f"{name}s{n}",
            "height": f"{rng.choice([3000, 3300, 3600, 4200])} mm",
            "bays": [{"id": f"{name}s{n}b{b}", "spacing": f"{rng.choice([6, 9, 12, 15])}000 mm"} for b in range(3)],
            "walls": [_wall(rng, f"{name}s{n}w{w}", surveyed) for w in range(WALLS_IN_STOREY)],
        }
        for n in range(STOREYS)
    ]
    return {"id": name, "height": f"{rng.randint(12, 22)}000 mm", "storey_count": STOREYS, "storeys": storeys}


def town(piers: int, surveyed: bool = False) -> dict[str, Any]:
    """A building file with that many piers, and about 2.1 times as many elements. All sizes are in mm."""
    rng = random.Random(1)
    buildings = [
        {
            "id": f"h{n}",
            "importance_category": "II",
            "structure": "masonry",
            "floors": "precast_monolithised",
            "masonry_unit": "solid_brick",
            "unit_grade": 100,
            "mortar": "cement_lime",
            "mortar_grade": rng.choice([25, 50]),
            "bond_strength": f"{rng.choice([130, 150, 190])} kPa",
            "seams": [{"id": f"h{n}x", "width": f"{rng.choice([70, 90, 110])} mm", "between": [f"h{n}a", f"h{n}b"]}],
            "compartments": [_compartment(rng, f"h{n}{side}", surveyed) for side in "ab"],
        }
        for n in range(piers // PIERS_IN_BUILDING)
    ]
    return {"format": 1, "site": {"seismicity": 8}, "buildings": buildings}
