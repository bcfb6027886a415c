"""`python -m seismonorm.reference` rewrites the generated files in a checkout."""

import argparse
from pathlib import Path

from seismonorm.knowledge.editions import NAMES_FILE, with_names
from seismonorm.knowledge.library import Library
from seismonorm.reference.attribute_pages import attribute_pages
from seismonorm.reference.building_schema import building_schema
from seismonorm.reference.names import public_names
from seismonorm.reference.norms_page import norms_page
from seismonorm.resources import RULES
from seismonorm.storage.files import read_text, write_file


def generated(library: Library) -> dict[str, str]:
    """Each generated file's content, by its path from the top of the checkout."""
    programs = [library.program(norm) for norm in library.folders]
    return {
        **{f"docs/{name}": page for name, page in attribute_pages(library.vocabulary, programs).items()},
        "docs/norms.md": norms_page([program.norm for program in programs]),
        "schemas/building.schema.json": building_schema(library.vocabulary),
    }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--freeze", type=int, metavar="EDITION", help="also add new public names to rules/names.txt")
    if edition := parser.parse_args().freeze:
        write_file(RULES / NAMES_FILE, with_names(read_text(RULES / NAMES_FILE), public_names(Library()), edition))
    for name, content in generated(Library()).items():
        Path(name).parent.mkdir(exist_ok=True)
        write_file(Path(name), content)
