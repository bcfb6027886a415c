"""Text that an exporter wrote in its own code page. The standard allows only ASCII, with escapes for the rest."""

import mmap
import re
from pathlib import Path

_RAW = re.compile(rb"[\x80-\xff]+")
# The escapes for one byte mean Latin-1, but Russian exporters put their own code page in them.
_BYTE = rb"[\x80-\xff]|\\X\\[89A-F][0-9A-F]|\\S\\[ -&(-~]"
# A run of them. It is many times faster to search for when it starts with a plain set.
_BYTES = re.compile(rb"[\x80-\xff\\](?:(?<!\\)|(?<=\\)(?:X\\[89A-F][0-9A-F]|S\\[ -&(-~]))(?:%s)*" % _BYTE)


def recode(path: Path, copy: Path) -> str | None:
    """Writes a copy with standard escapes and names the encoding that it read, unless the file needs none."""
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as data:
        raw = any(not data[at : at + (1 << 22)].isascii() for at in range(0, len(data), 1 << 22))
        if not raw and data.find(b"\\X\\") < 0 and data.find(b"\\S\\") < 0:
            return None
        # A file that names its alphabet means what it says.
        pattern = _RAW if re.search(rb"\\P[B-I]\\", data) else _BYTES
        runs = [_bytes(run) for run in pattern.findall(data)]
        # Accented letters stand one or two in a word, and Cyrillic ones make up whole words.
        cyrillic = 2 * sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs))
        if raw and _is_utf8(_RAW.findall(data)):
            encoding, pattern = "utf-8", _RAW
        elif cyrillic:
            encoding = "utf-8" if _is_utf8(runs) else "cp1251"
        elif raw:
            encoding, pattern = "cp1252", _RAW
        else:
            return None
        copy.write_bytes(pattern.sub(lambda run: _escaped(_bytes(run[0]).decode(encoding, "replace")), data))
    return encoding


def _bytes(run: bytes) -> bytes:
    units = re.findall(_BYTE, run)
    return bytes(
        unit[0] if len(unit) == 1 else unit[3] + 128 if len(unit) == 4 else int(unit[3:], 16) for unit in units
    )


def _is_utf8(runs: list[bytes]) -> bool:
    """Allowing for a few names that were cut in the middle of a letter."""
    return sum("\ufffd" in run.decode(errors="replace") for run in runs) <= 0.1 * len(runs)


def _escaped(text: str) -> bytes:
    plain = "".join(letter if ord(letter) < 0x10000 else "\ufffd" for letter in text)
    return b"\\X2\\%s\\X0\\" % plain.encode("utf-16-be").hex().upper().encode()
