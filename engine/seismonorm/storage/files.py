"""Reading text in the encodings that people use, and writing files whole or not at all."""

import codecs
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from seismonorm.errors import InputError, Place
from seismonorm.limits import MAX_TEXT_BYTES

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            # A pipe reports no size, so it is read up to the limit.
            data = b"" if size > limit else stream.read((size or limit) + 1)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", Place(str(path))) from None
    if max(size, len(data)) > limit:
        raise InputError(f"the file is larger than the limit of {limit // 2**20} MiB", Place(str(path)))
    return data


def _encodings(data: bytes) -> list[str]:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return [name]
    head = data[:400]
    if head.count(0) > len(head) // 8:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1251"]


def _is_mostly_utf8(data: bytes) -> bool:
    """Read as cp1251, such a file would have every name garbled. A few pairs of cp1251 letters pass for UTF-8."""
    letters = Counter(data[:1_000_000].decode("utf-8", "replace"))
    bad = letters.pop("\ufffd", 0)
    good = [count for letter, count in letters.items() if not letter.isascii()]
    return len(good) >= 4 and sum(good) >= 4 * bad


def decode(data: bytes, file: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or, failing those, cp1251."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _is_mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    "the file is in UTF-8 but this line is not; type it again", Place(file, line)
                ) from None
            continue
        if "\0" not in text:
            return text.rstrip("\x1a")
    raise InputError("this is not text in UTF-8, UTF-16 or cp1251; save it as UTF-8", Place(file))


def encode_like(text: str, original: bytes) -> bytes:
    """The text in the encoding of the file that it replaces, or in UTF-8 if that cannot hold it."""
    for encoding in _encodings(original):
        with suppress(UnicodeError):
            original.decode(encoding)
            return text.encode(encoding)
    return text.encode()


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


@contextmanager
def replacing(path: Path, *, private: bool = False) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block succeeds."""
    if path.exists() and not path.is_file() and not path.is_dir():
        yield path  # A device or a pipe must be written to, never replaced.
        return
    target = path.resolve()
    scratch = target.with_name(f".{target.stem}.{os.urandom(4).hex()}.tmp")
    try:
        if private:
            scratch.touch(mode=0o600, exist_ok=False)
        yield scratch
        if target.is_file() and not private:
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}", Place(str(path))) from None
    finally:
        if os.path.lexists(scratch):
            scratch.unlink()


def write_file(path: Path, content: str | bytes, *, private: bool = False) -> None:
    """A `private` file is for its owner alone, from the first byte."""
    with replacing(path, private=private) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)
