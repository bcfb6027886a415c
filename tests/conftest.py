import gc
import os
import shutil
import sys
from importlib.util import find_spec

import pytest
from click.testing import CliRunner

from seismonorm.cli import cli
from seismonorm.knowledge.library import Library

# As on the command line: compiled packs hold many objects, and rescanning them for cycles takes a fifth of the time.
gc.set_threshold(200_000)


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Tests neither read nor fill the user's cache. Workers of one run share theirs."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    os.environ.setdefault("SEISMONORM_CACHE", str(shared / "cache"))


@pytest.fixture(scope="session")
def library(private_cache):
    return Library()


@pytest.fixture(scope="session")
def durable():
    """The name of the durable engine, where it can run."""
    if sys.version_info >= (3, 13) or not (find_spec("durable_rules_engine") or os.environ.get("CI")):
        pytest.skip("durable-rules is not installed")
    return "durable"


@pytest.fixture(scope="module")
def browser():
    """Headless Chromium. In CI its absence is a failure."""
    lacking = pytest.fail if os.environ.get("CI") else pytest.skip
    if not find_spec("playwright"):
        lacking("the browser tests need playwright")
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(
                executable_path=shutil.which("chromium") or shutil.which("chromium-browser")
            )
        except Error as error:
            lacking(f"the browser tests need chromium on PATH: {error}")
        yield chromium
        chromium.close()


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command line in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *args: CliRunner().invoke(cli, [str(arg) for arg in args], catch_exceptions=False)
