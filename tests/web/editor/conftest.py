import shutil
from pathlib import Path

import pytest

from seismonorm.api import audit_source, load_facts, read_source

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def facts_of(library, tmp_path):
    """The elements of a building file with this text, which is written beside the example drawings."""
    for name in ("house.dxf", "house.ifc"):
        shutil.copy(EXAMPLES / name, tmp_path)

    def read(text, name="plan.yaml"):
        (tmp_path / name).write_text(text, "utf-8")
        return load_facts(read_source(tmp_path / name, library, drawings=drawings), library)[0]

    drawings = {}
    return read


@pytest.fixture
def audit_of(library):
    def audit(path, **settings):
        return audit_source(read_source(path, library), library, settings=settings)

    return audit
