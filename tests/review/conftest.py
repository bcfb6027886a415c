"""A small norm of the tests' own, so that they do not move with the shipped ones."""

import re
import shutil
from pathlib import Path

import pytest
from jinja2 import FileSystemBytecodeCache

from seismonorm.knowledge.library import Library
from seismonorm.web.app import create_app

NORM = "id: toy\ndesignation: TOY 1\ntitle: {en: A toy norm}\nstanding: {en: Lacks its amendments.}\n"
RULES = """\
clauses:
  - clause: "1"
    title: {en: Piers}
    rules:
      - id: pier-width
        for: pier
        require: width >= 1 m
        force: shall
  - clause: "2"
    title: {en: Walls}
    rules:
      - id: wall-tied
        for: wall
        when: any(p.width < 5 m for p in piers)
        force: shall
        review: {en: "Is the wall well tied?"}
"""
HOUSE = """\
# A house, with this comment kept.
format: 1
name: House 1.10
norms: [toy]
site: {seismicity: 8}
buildings:
  - id: B
    compartments:
      - id: C
        storeys:
          - id: S
            walls:
              - id: W
                thickness: 0.38 m  # measured
                piers:
                  - {id: P1, width: 1,2 m}
                  - {id: P2, width: 1.10 m}
"""


@pytest.fixture
def pack(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Written afresh for each test, but always at one path, so that its compiled form comes from the cache."""
    folder = tmp_path_factory.getbasetemp() / "review-packs" / "toy"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    (folder / "norm.yaml").write_text(NORM)
    (folder / "1.yaml").write_text(RULES)
    return folder


@pytest.fixture
def house(tmp_path: Path) -> Path:
    path = tmp_path / "work" / "house.yaml"
    path.parent.mkdir()
    path.write_text(HOUSE)
    return path


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    return FileSystemBytecodeCache(str(tmp_path_factory.mktemp("templates")))


@pytest.fixture
def client(house, pack, compiled_templates):
    app = create_app(house.parent, Library([pack]), max_upload=2**20)
    app.testing, app.jinja_env.bytecode_cache = True, compiled_templates
    return app.test_client()


@pytest.fixture
def send(client):
    """Posts a form as if its page had just been opened."""

    def send(page, data, query="", name="house.yaml"):
        version = re.search(r'name="version" value="(\w+)"', client.get(f"/source/{name}").text)[1]
        return client.post(f"/{page}/{name}?{query}", data={"version": version, **data})

    return send
