"""Seeded random buildings under the real norms: what must never change a verdict."""

import copy
import random
from decimal import Decimal

import pytest

from seismonorm.api import Source, audit_source

NORMS = ["sn-8-57", "sp-31-114", "sp-14", "ua-seismic"]
SEEDS = range(12)


def size(rng, *metres):
    """Mostly a limit of some norm, or a millimetre beside it."""
    return Decimal(str(rng.choice(metres))) + Decimal(rng.choice([-1, 0, 0, 1])) / 1000


def wall(rng, name):
    openings = [
        {"id": f"{name}o{n}", "width": size(rng, 1.5, 2.5, 3, 3.5), "framed": rng.random() < 0.2} for n in (0, 1)
    ]
    piers = [
        {
            "id": f"{name}p{n}",
            "width": size(rng, 0.64, 0.9, 1.16, 1.2, 1.41, 1.55, 1.75),
            "corner": n != 1,
            "reinforced": rng.random() < 0.2,
            "beside": [opening["id"] for opening in openings[max(n - 1, 0) : n + 1]],
        }
        for n in range(3)
    ]
    belt = {
        "id": f"{name}b",
        "material": "reinforced_concrete",
        "height": size(rng, 0.12, 0.15),
        "bars": rng.choice(["4d10", "4d12", "4d16"]),
    }
    facts = {
        "id": name,
        "thickness": size(rng, 0.25, 0.38, 0.6),
        "length": size(rng, 12),
        "exterior": rng.random() < 0.7,
    }
    facts |= {"mortar_grade": 10} if rng.random() < 0.1 else {}
    return {**facts, "load_bearing": rng.random() < 0.8, "openings": openings, "piers": piers, "belts": [belt]}


def compartment(rng, name):
    storeys = [
        {
            "id": f"{name}{n}",
            "height": size(rng, 3.5, 4, 5, 6, 7),
            "elevation": Decimal(4 * n),
            "bays": [{"id": f"{name}{n}bay", "spacing": size(rng, 9, 12, 15, 16)}],
            "walls": [wall(rng, f"{name}{n}w{w}") for w in range(2)],
        }
        for n in range(2)
    ]
    sizes = {"length": size(rng, 40, 50, 60, 80), "width": size(rng, 12), "height": size(rng, 5, 10, 12, 16, 20)}
    return {
        "id": name,
        **sizes,
        "storey_count": rng.randint(2, 6),
        "storeys": storeys,
        "complete": rng.choice([[], ["all"]]),
    }


def building(rng):
    main = {
        "id": "main",
        "use": rng.choice(["school", "residential"]),
        "importance_category": rng.choice(["I", "II", "II", "III"]),
        "structure": rng.choice(["masonry", "masonry", "masonry", "complex_masonry", "large_block", "rc_frame"]),
        "floors": rng.choice(["timber", "precast", "monolithic"]),
        "masonry_unit": "solid_brick",
        "unit_grade": rng.choice([50, 100]),
        "mortar": "cement_lime",
        "mortar_grade": rng.choice([10, 25, 50]),
        "bond_strength": rng.choice(["100 kPa", "120 kPa", "180 kPa"]),
        "seams": [{"id": "seam", "width": size(rng, 0.03, 0.05, 0.07), "between": ["A", "B"]}],
        "compartments": [compartment(rng, "A"), compartment(rng, "B")],
    }
    return {"site": {"seismicity": rng.randint(7, 9), "soil_category": "II"}, "buildings": [main]}


def written(node, spell, order=list):
    if isinstance(node, dict):
        return {key: written(value, spell, order) for key, value in order(node.items())}
    if isinstance(node, list):
        return [written(item, spell, order) for item in order(node)]
    return spell(node) if isinstance(node, Decimal) else node


def in_metres(value):
    return f"{value} m"


def results(library, document, engine="native"):
    audit = audit_source(Source(document), library, NORMS, engine=engine)
    return {(f.norm, f.rule, f.element): (f.verdict, f.limit, frozenset(f.missing)) for f in audit.findings}


@pytest.mark.parametrize("seed", SEEDS)
def test_units_and_order_never_change_a_finding(library, seed):
    rng = random.Random(seed)
    model = building(rng)

    def in_any_unit(value):
        factor, unit = rng.choice([(1, "м"), (100, "cm"), (100, "см"), (1000, "mm"), (1000, "мм")])
        number = f"{(value * factor).normalize():,f}".replace(",", "\u00a0")
        return f"{number.replace('.', rng.choice('.,'))} {unit}"

    expected = results(library, written(model, in_metres))
    assert {"pass", "violation"} <= {verdict for verdict, *_ in expected.values()}
    assert results(library, written(model, in_any_unit)) == expected
    assert results(library, written(model, in_metres, lambda items: rng.sample(list(items), len(items)))) == expected


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_the_engine_never_changes_a_finding(library, durable, seed):
    document = written(building(random.Random(seed)), in_metres)
    assert results(library, document, durable) == results(library, document)


def measurements(node):
    """The stated facts that nothing stands in for: no default, no ancestor's value and no derivation."""
    kept = {"id", "corner", "framed", "reinforced", "importance_category", "mortar_grade" if "piers" in node else ""}
    for key, value in node.items():
        if isinstance(value, dict):
            yield from measurements(value)
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield from (found for item in value for found in measurements(item))
        elif key not in kept:
            yield node, key


@pytest.mark.parametrize("seed", SEEDS)
def test_removing_measurements_never_turns_a_violation_into_a_pass(library, seed):
    rng = random.Random(seed)
    whole = written(building(rng), in_metres)
    violated = [key for key, (verdict, *_) in results(library, whole).items() if verdict == "violation"]
    assert violated
    for share in (0.05, 0.15, 0.4):
        sparse = copy.deepcopy(whole)
        for node, key in [found for found in measurements(sparse) if rng.random() < share]:
            del node[key]
        after = results(library, sparse)
        assert [key for key in violated if key in after and after[key][0] == "pass"] == []
