"""Auditing a folder of files."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import seismonorm
from tests.support.packs import house


def write(path, *widths):
    # Table 7.2 of sp-31-114 asks for piers of 1.16 m here.
    piers = [{"id": f"P{n}", "width": f"{width} m"} for n, width in enumerate(widths)]
    masonry = {"structure": "masonry", "bond_strength": "150 kPa"}
    document = house(site={"seismicity": 8}, building=masonry, load_bearing=True, piers=piers)
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(json.dumps({"norms": ["sp-31-114"], **document}))


@pytest.fixture(autouse=True)
def stock(run):
    write("stock/sound.json", 1.2)
    write("stock/one.json", 1.0, 1.2)
    write("stock/east/one.json", 1.0, 1.1)
    Path("stock/broken.yaml").write_text("site: [")
    Path("stock/notes.txt").write_text("not a building")


RANKED = [("error", "broken.yaml"), ("fails", "east/one.json"), ("fails", "one.json"), ("incomplete", "sound.json")]


def ranked(pairs):
    return [(status, Path(file).relative_to("stock").as_posix()) for status, file in pairs]


def test_one_ranked_table_and_a_bad_file_does_not_stop_the_rest(run):
    result = run("check", "stock", "--jobs", 2)
    rows = [line.split() for line in result.stdout.splitlines()[1:5]]
    assert ranked((row[0], row[-1]) for row in rows) == RANKED
    assert [row[1] for row in rows[1:]] == ["2", "1", "0"]
    assert (result.exit_code, "broken.yaml:" in result.stderr, "СП 31-114-2004 (2004)" in result.stdout) == (
        2,
        True,
        True,
    )


def test_a_report_on_each_file_and_a_summary_in_json(run):
    Path("stock/broken.yaml").unlink()
    for _ in range(2):  # The second run must not take the first one's reports for buildings.
        result = run("check", "stock", "--format", "json", "-o", "stock/reports")
    assert ranked((f["status"], f["file"]) for f in json.loads(result.stdout)["files"]) == RANKED[1:]
    assert (result.exit_code, len(list(Path("stock/reports").iterdir()))) == (1, 3)


def test_the_table_never_overwrites_a_file_that_was_audited(run):
    before = Path("stock/one.json").read_text()
    result = run("check", "stock/one.json", "--jobs", 1, "-o", "stock/one.json")
    assert (result.exit_code, "would overwrite" in result.stderr) == (2, True)
    assert Path("stock/one.json").read_text() == before


def test_any_executor():
    with ThreadPoolExecutor(2) as executor:
        assert ranked((s.status, s.file) for s in seismonorm.check_many(["stock"], executor=executor)) == RANKED


@pytest.mark.skipif(multiprocessing.get_start_method() != "fork", reason="the workers must inherit the patch")
def test_a_file_that_kills_its_worker(monkeypatch):
    read = seismonorm.stock.read_source
    monkeypatch.setattr(
        "seismonorm.stock.read_source", lambda path, *rest: os._exit(1) if path.stem == "broken" else read(path, *rest)
    )
    found = seismonorm.check_many("stock")
    assert ranked((s.status, s.file) for s in found) == RANKED
    assert "worker stopped" in found[0].error


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
def test_an_interrupt_leaves_only_whole_reports():
    for number in range(2000):
        write(f"stock/many/{number}.json", 1.0)
    command = [sys.executable, "-m", "seismonorm", "check", "stock", "--format", "json", "-o", "out"]
    # A shell starts background jobs with interrupts ignored, and the child would inherit that.
    restore = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=restore) as process:
        while process.poll() is None and not any(Path("out").glob("*.json")):
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read().strip(), process.wait()) == (b"interrupted", 130)
    assert {json.loads(path.read_text("utf-8"))["format"] for path in Path("out").iterdir()} == {1}
