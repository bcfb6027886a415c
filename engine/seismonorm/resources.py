"""Where the shipped rules and schemas are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent
RULES = _DATA / "rules"
SCHEMAS = _DATA / "schemas"
