"""Which facts bear on a decision about a whole building, under the code in force."""

import pytest

from seismonorm.api import Source, audit_source
from seismonorm.knowledge.library import Library
from seismonorm.review.basis import basis_of

WALLS = [
    {"id": "W", "thickness": "380 mm", "load_bearing": "yes", "openings": [{"id": "door", "width": "1 m"}]},
    {"id": "thin", "thickness": "120 mm", "load_bearing": "no", "exterior": "no"},
]
BLOCK = {"id": "C", "height": "4 m", "storey_count": "1", "storeys": [{"id": "S", "height": "3 m", "walls": WALLS}]}
HOUSE = {
    "site": {"seismicity": "8", "soil_category": "II"},
    "buildings": [{"id": "B", "use": "residential", "structure": "masonry", "compartments": [BLOCK]}],
}
FOUNDATIONS, MASONRY, PRINCIPLE = "foundation-codes", "masonry-walls-calculated", "no-single-point-of-failure"


@pytest.fixture(scope="module")
def bases():
    library = Library()

    def bases(settings):
        audit = audit_source(Source(HOUSE), library, ["sp-14-2024"], settings)
        found = {finding.rule: basis_of(finding) for finding in audit.select("review")}
        return {rule: found.get(rule) for rule in (FOUNDATIONS, MASONRY, PRINCIPLE)}

    return bases({}), bases


@pytest.mark.parametrize(
    ("name", "value", "reopened"),
    [
        ("door.framed", "yes", {MASONRY}),
        ("door.framed", "no", set()),
        ("building.partition_gap", "30 mm", {PRINCIPLE}),
        ("site.water_table_depth", "1 m", {FOUNDATIONS, PRINCIPLE}),
        ("C.foundations", [{"id": "F"}], {FOUNDATIONS, PRINCIPLE}),
        ("W.thickness", "250 mm", {FOUNDATIONS, MASONRY, PRINCIPLE}),
        ("thin.load_bearing", "yes", {FOUNDATIONS, MASONRY, PRINCIPLE}),
        ("site.soil_category", "III", {FOUNDATIONS, MASONRY, PRINCIPLE}),
    ],
)
def test_a_fact_reopens_the_questions_that_it_bears_on(bases, name, value, reopened):
    before, after = bases[0], bases[1]({name: value})
    assert all(before.values())
    assert {rule for rule in before if before[rule] != after[rule]} == reopened
