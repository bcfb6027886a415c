"""The `check` command from start to exit: start-up, growth with size, and memory."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.buildings import town
from seismonorm.writers.text import to_yaml

SCHOOL = Path(__file__).parent.parent / "examples" / "brick-school.yaml"
STARTUP_TARGET, GROWTH_TARGET, MEMORY_TARGET = 1.0, 12, 1e9
DURABLE_SIZES, DURABLE_GROWTH_TARGET = (5_000, 20_000), 6
# These give 10,700 and 107,000 elements.
SIZES = (5_000, 50_000)
# A child's peak memory counts its parent's at the fork, so a small process stands between.
_METER = """
import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
sys.exit(bool(status))
"""


class Cost(NamedTuple):
    seconds: float
    memory: float


def cost(arguments: list[str], repeats: int) -> Cost:
    command = [sys.executable, "-c", _METER, sys.executable, *arguments]
    return min(Cost(*map(float, subprocess.check_output(command).split())) for _ in range(repeats))


def check(path: Path, *options: str) -> list[str]:
    return ["-m", "seismonorm", "check", os.fspath(path), "--exit-zero", *options]


def startup() -> bool:
    """The target is for one norm. Each further one is loaded and run in turn."""
    pint = cost(["-c", "import pint; pint.UnitRegistry()"], 8).seconds
    print(f"\ncheck {SCHOOL.name}, against a pint registry ({pint:.2f} s)")
    ratios = []
    for title, options in (("under sp-14-2024", ["--norm", "sp-14-2024"]), ("under its three norms", [])):
        ratios.append((seconds := cost(check(SCHOOL, *options), 8).seconds) / pint)
        print(f"  {title:<24}{seconds:5.2f} s{ratios[-1]:6.2f} x")
    return ratios[0] <= STARTUP_TARGET


def growth() -> bool:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{piers}.yaml") for piers in SIZES]
        for path, piers in zip(paths, SIZES, strict=True):
            path.write_text(to_yaml(town(piers, surveyed=True)), "utf-8")
        print("\n107,000 elements under sn-8-57, against 10,700")
        for format in ("text", "json", "html"):
            small, large = (cost(check(path, "--norm", "sn-8-57", "--format", format), 2) for path in paths)
            time, memory = large.seconds / small.seconds, large.memory / small.memory
            print(f"  {format:<6}{large.seconds:6.1f} s{time:6.1f} x{large.memory / 1e6:7.0f} MB{memory:6.1f} x")
            met &= max(time, memory) <= GROWTH_TARGET and large.memory < MEMORY_TARGET
    return met


def durable_growth() -> bool:
    costs = []
    with tempfile.TemporaryDirectory() as folder:
        for piers in DURABLE_SIZES:
            document = town(piers, surveyed=True)
            compartments = [part for building in document["buildings"] for part in building["compartments"]]
            document["buildings"] = [{**document["buildings"][0], "compartments": compartments}]
            (path := Path(folder, f"{piers}.yaml")).write_text(to_yaml(document), "utf-8")
            costs.append(cost(check(path, "--norm", "sp-31-114", "--engine", "durable"), 1))
    small, large = costs
    print(f"\n--engine durable on {DURABLE_SIZES[1]:,} piers in one building, against {DURABLE_SIZES[0]:,}")
    print(f"  {large.seconds:6.1f} s{large.seconds / small.seconds:6.1f} x{large.memory / 1e6:7.0f} MB")
    return large.seconds <= DURABLE_GROWTH_TARGET * small.seconds and large.memory < MEMORY_TARGET


def main() -> bool:
    return startup() & growth() & durable_growth()


if __name__ == "__main__":
    sys.exit(not main())
