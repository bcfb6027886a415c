"""`python -m seismonorm.reference` rewrites the generated files in a checkout."""

from pathlib import Path

from seismonorm.files import write_file
from seismonorm.knowledge.library import Library
from seismonorm.reference.building_schema import building_schema
from seismonorm.reference.pages import attributes_page, norms_page


def generated(library: Library) -> dict[str, str]:
    """Each generated file's content, by its path from the top of the checkout."""
    return {
        "docs/attributes.md": attributes_page(library.vocabulary),
        "docs/norms.md": norms_page([library.program(norm).norm for norm in library.folders]),
        "schemas/building.schema.json": building_schema(library.vocabulary),
    }


if __name__ == "__main__":
    for name, content in generated(Library()).items():
        write_file(Path(name), content)
