"""A stale, corrupt or unwritable cache is harmless."""

import os

import pytest

from seismonorm.storage.cache import cached
from tests.support.packs import audit_with, house, write_pack


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SEISMONORM_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_it_is_used_until_the_key_changes(folder):
    assert [cached("x", key, lambda n=n: n) for n, key in enumerate([b"a", b"a", b"b"])] == [0, 0, 2]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")
def test_only_the_owner_may_touch_a_pickle(folder):
    cached("x", b"a", lambda: 1)
    (path,) = folder.iterdir()
    path.chmod(0o666)
    cached("x", b"b", lambda: 2)
    assert path.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"old", b"bad")]
)
def test_a_corrupt_file_is_rebuilt(folder, damage):
    cached("x", b"", lambda: "old")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cached("x", b"", lambda: "new") == "new"


def test_a_folder_that_cannot_be_written(folder):
    folder.write_text("a file stands in the way")
    assert cached("x", b"", lambda: 1) == 1


def test_an_edited_rule_takes_effect_at_once(tmp_path):
    statuses = []
    for limit in "13":
        pack = write_pack(tmp_path, f"- {{id: r, for: wall, require: length >= {limit} m}}")
        statuses.append(audit_with(pack, house(length="2 m")).status)
    assert statuses == ["complies", "fails"]
