"""A small norm of the tests' own, so that they do not move with the shipped ones."""

import shutil
from pathlib import Path

import pytest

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
