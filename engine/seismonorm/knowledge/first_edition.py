"""The logic of the packs as edition 1 shipped them, kept so that decisions stored with that edition can be checked.

`python -m seismonorm.knowledge.first_edition RULES_FOLDER` writes the archive from that edition's rules.
"""

import gzip
import json
import sys
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault
from seismonorm.knowledge.amendments import Entry
from seismonorm.knowledge.compiler import compile_norm
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.packs import filled, rule_files
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import build_vocabulary
from seismonorm.resources import RULES
from seismonorm.storage.files import read_bytes, read_text, write_file
from seismonorm.storage.yamltext import parse_yaml

ARCHIVE = RULES / "edition-1.json.gz"
_VOCABULARY = "vocabulary"
_NO_LOGIC = {"examples", "given", "interpretation", "help", "ru", "uk", "also", "cite", "topic"}


def _logic(data: Any) -> Any:
    if isinstance(data, dict):
        kept = {key: value for key, value in data.items() if key not in _NO_LOGIC}
        return {key: {"en": ""} if key in ("title", "informative") else _logic(value) for key, value in kept.items()}
    return [_logic(item) for item in data] if isinstance(data, list) else data


def write_archive(rules: Path) -> None:
    folders = {
        folder.name: {path.name: _logic(parse_yaml(read_text(path), "", [], decimal_commas=False)) for path in paths}
        for folder in sorted(rules.iterdir())
        if (paths := rule_files(folder) if folder.is_dir() else [])
    }
    write_file(ARCHIVE, gzip.compress(json.dumps(folders, ensure_ascii=False).encode(), mtime=0))


def first_edition(norm: str) -> Program | None:
    """None for a pack that came later."""
    folders = json.loads(gzip.decompress(read_bytes(ARCHIVE)))
    if norm not in folders:
        return None
    faults: list[Fault] = []

    def files(folder: str) -> list[Any]:
        # Read as if from the pack's folder, where the lists of names that its tables refer to still are.
        texts = {name: json.dumps(data, ensure_ascii=False, indent=1) for name, data in folders[folder].items()}
        return [parse_yaml(text, str(RULES / folder / name), faults) for name, text in texts.items()]

    wrapped = (data if isinstance(data, dict) else {"clauses": data} for data in files(norm))
    entries = [Entry(clause, file) for file in wrapped for clause in file["clauses"]]
    pack = filled(Norm(norm, norm, "en", {}, {}, {}, []), entries, faults)
    return compile_norm(pack, build_vocabulary(files(_VOCABULARY)))


if __name__ == "__main__":
    write_archive(Path(sys.argv[1]))
