import pytest

from seismonorm.knowledge.library import Library

NORM = """
format: 1
id: toy
designation: Toy <b>code</b>
title: {en: A toy code}
standing: {en: Made up for the tests.}
"""
# It says nothing of where its range ends, and its pier table is stricter at 8 than at 9.
RULES = """
- clause: "1"
  title: {en: Design seismicity}
  rules:
    - id: level
      title: {en: level}
      for: building
      derive: level
      type: integer
      value: site.seismicity
      examples: [{site.seismicity: 7, expect: 7}]
- clause: "2/a"
  title: {en: "Piers <script>alert(1)</script> \\e[31m"}
  when: level >= 7
  tables:
    least:
      cite: table 1
      unit: m
      by: [level]
      rows: {7: 0.5, 8: 1.5, 9: 1.0}
  rules:
    - id: pier
      title: {en: "A pier is <i>wide</i> \\e[31m"}
      topic: pier-width
      for: pier
      require: width >= least
      examples:
        - {level: 7, width: 0.5 m, expect: pass}
        - {level: 8, width: 1.49 m, expect: violation}
        - {level: 9, width: 1 m, expect: pass}
"""


@pytest.fixture(scope="session")
def toy(tmp_path_factory):
    """The folder of a small rule pack."""
    folder = tmp_path_factory.mktemp("packs") / "toy"
    folder.mkdir()
    (folder / "norm.yaml").write_text(NORM, encoding="utf-8")
    (folder / "rules.yaml").write_text(RULES, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def toy_library(toy, private_cache):
    library = Library([toy])
    # With another root the cache is another one, and the large packs would be compiled again.
    library.folders = {norm: library.folders[norm] for norm in ("toy", "series-2.96s")}
    return library
