"""Finds the packs that a pack amends."""

from collections.abc import Mapping
from pathlib import Path

from seismonorm.document import place_of
from seismonorm.errors import Fault, RuleError, suggest
from seismonorm.knowledge.data_files import read_data_file


def base_folders(folder: Path, folders: Mapping[str, Path], shipped: Path) -> list[Path]:
    """Nearest first. `folders` holds every known pack by its id; `shipped` is the root of the shipped ones."""
    chain = [folder]
    while True:
        faults: list[Fault] = []
        head = read_data_file(chain[-1] / "norm.yaml", "norm", faults)
        if faults:
            raise RuleError(faults)
        if "amends" not in head:
            return chain[1:]
        name, place = head["amends"], place_of(head, "amends")
        # A user's pack may have taken a shipped pack's id. Shipped packs, and that pack itself, mean the shipped one.
        is_shipped = chain[-1].resolve().parent == shipped.resolve()
        base = shipped / name if is_shipped or name == head["id"] else folders.get(name)
        if base is None or not (base / "norm.yaml").is_file():
            raise RuleError(f"there is no other pack {name!r} to amend{suggest(name, folders)}", place)
        if base in chain:
            raise RuleError(f"packs amend each other: {' -> '.join(f.resolve().name for f in (*chain, base))}", place)
        chain.append(base)
