"""Two small norms of the tests' own, so that the reports' tests do not move with the shipped ones."""

import json

import pytest
import yaml

import seismonorm
from seismonorm.review.basis import basis_of

RULES = {
    "strict": """
      - {id: pier-width, for: pier, require: width >= 120 cm, force: shall, title: {en: Wide piers, ru: Широкие простенки},
         unless: [{if: reinforced, title: {en: it is reinforced}}]}
      - {id: opening-width, for: opening, require: width <= 2 m, force: recommended, title: {en: Narrow openings}}
      - {id: wall-thickness, for: wall, require: thickness >= 0.3 m, force: shall, title: {en: Thick walls}}
      - {id: tied, for: building, force: shall, title: {en: Ties}, review: {en: "Is it well tied?"}}
    """,
    "mild": """
      - {id: pier-width, for: pier, require: width >= 0.6 m, force: shall, title: {en: Sound piers}}
    """,
}


def guid(letter):
    return "0" + letter * 21


@pytest.fixture(scope="session")
def packs(tmp_path_factory):
    top = tmp_path_factory.mktemp("packs")
    for name, rules in RULES.items():
        (top / name).mkdir()
        norm = f"id: {name}\ndesignation: {name.upper()} 1\ntitle: {{en: A toy}}\n"
        (top / name / "norm.yaml").write_text(norm + "edition: {en: third printing}\nstanding: {en: Never in force.}\n")
        (top / name / "1.yaml").write_text(
            f'clauses:\n  - clause: "7"\n    title: {{en: All}}\n    rules:{rules}', "utf-8"
        )
    return top


@pytest.fixture
def house():
    """Storey S1 has outlines and S2 has none. P1 and P3 are too narrow for `strict`, and P3 for `mild` too."""

    def box(start, end):
        return [[start, 0], [end, 0], [end, 0.4], [start, 0.4]]

    lower = {
        "id": "W1", "global_id": guid("W"), "thickness": "0.4 m", "outline": box(0, 6),
        "openings": [{"id": "O1", "global_id": guid("O"), "width": "3 m", "outline": box(1, 4)}],
        "piers": [{"id": "P1", "width": "1 m", "outline": box(0, 1)}, {"id": "P2", "width": "2 m", "outline": box(4, 6)}],
    }  # fmt: skip
    upper = {
        "id": "W2", "global_id": guid("X"),
        "openings": [{"id": "O2", "width": "1.5 m"}, {"id": "O3", "width": "1 m"}],
        "piers": [{"id": "P4", "width": "2 m", "beside": ["O2", "O3"]}, {"id": "P3", "width": "0.5 m", "beside": ["O3"]}],
    }  # fmt: skip
    storeys = [{"id": "S1", "walls": [lower]}, {"id": "S2", "walls": [upper]}]
    buildings = [{"id": "B", "compartments": [{"id": "C", "storeys": storeys}]}]
    return {"name": "House", "norms": ["strict", "mild"], "site": {"seismicity": 8}, "buildings": buildings}


@pytest.fixture
def storeys(house):
    return house["buildings"][0]["compartments"][0]["storeys"]


@pytest.fixture
def audit(house, packs, tmp_path):
    """Audits `house` as it now stands. `decide` maps an element to an outcome under `strict`."""

    def run(decide=(), reason="Seen on site", **options):
        path = tmp_path / "house.json"
        path.write_text(json.dumps(house))
        if decide:
            findings = [f for f in seismonorm.check(path, rules=packs, norms="strict").findings if f.element in decide]
            made = [
                seismonorm.Decision(*f.key, decide[f.element], "Reviewer", "2024-05-01", reason, basis_of(f))._asdict()
                for f in findings
            ]
            (tmp_path / "house.review.yaml").write_text(yaml.safe_dump({"format": 1, "decisions": made}))
        return seismonorm.check(path, rules=packs, **options)

    return run
