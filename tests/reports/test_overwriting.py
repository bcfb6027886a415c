"""No report replaces a user's own file, and any report replaces an earlier one."""

import json

import docx
import openpyxl
import pytest
from click.testing import CliRunner

from seismonorm.cli import cli


@pytest.fixture
def run(house, packs, tmp_path, monkeypatch):
    (tmp_path / "stock").mkdir()
    monkeypatch.chdir(tmp_path / "stock")
    for name in ("a.json", "x.json", "a.json.json"):
        (tmp_path / "stock" / name).write_text(json.dumps(house))
    return lambda *words: CliRunner().invoke(cli, [*words, "--rules", str(packs)])


@pytest.mark.parametrize(
    "command",
    [
        "check . -o x.json",
        "check a.json -o x.json",
        "check a.json -o link.txt",
        "check a.json -o broken.json",
        "check a.json -o other.yaml",
        "check a.json -o a.review.yaml",
        "check a.json -o book.xlsx",
        "check a.json -o replies.docx",
        "check a.json -o record.txt",
        "check a.json --format json -o .",
        "check a.json --jobs 1 --format json -o .",
        "diff a.json a.json -o x.json",
        "quiz --norm sp-31-114 --count 1 -o other.yaml",
    ],
)
def test_a_users_file_is_kept(run, tmp_path, command):
    folder = tmp_path / "stock"
    (folder / "other.yaml").write_text("format: 1\n")
    (folder / "broken.json").write_text('{"buildings": [')
    (folder / "record.txt").write_text("a\n" + "0.01\n-0.02\n" * 9)
    (folder / "link.txt").symlink_to("x.json")
    openpyxl.Workbook().save(folder / "book.xlsx")
    docx.Document().save(folder / "replies.docx")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    result = run(*command.split())
    assert result.exit_code == 2 and "would overwrite" in result.stderr
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize(
    "command",
    [
        *(f"check a.json --lang ru -o r.{suffix}" for suffix in ("json", "xlsx", "docx", "txt")),
        "check . --jobs 1 -o r.json",
        "diff a.json x.json -o r.json",
    ],
)
def test_an_earlier_report_is_replaced(run, command):
    assert [run(*command.split()).exit_code for _ in range(2)] == [1, 1]
