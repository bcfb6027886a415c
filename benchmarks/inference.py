"""Inference alone: ten masonry rules with their derivation chain, on several engines."""

import gc
import sys
import time
from collections.abc import Callable
from typing import Any

from benchmarks.buildings import town
from benchmarks.contestants import Runner, Violations, clips_rules, loop, own, zen_rules
from seismonorm.storage.cache import paused_collector

TARGET = 5
Contestant = Callable[[dict[str, Any]], Runner]
# With how many times each is run.
CONTESTANTS: dict[str, tuple[Contestant, int]] = {
    "seismonorm": (own.prepare, 3),
    "CLIPS": (clips_rules.prepare, 3),
    "CLIPS, facts loaded": (clips_rules.prepare_loaded, 3),
    "zen-engine": (zen_rules.prepare, 1),
    "hand-written loop": (loop.prepare, 3),
}
# durable-rules is slow, so it is compared on fewer.
DURABLE_PIERS = 5_000


def _once(prepare: Contestant, document: dict[str, Any]) -> tuple[float, Violations]:
    run = prepare(document)
    gc.collect()
    # As in timeit: a collection would charge one contestant for scanning the others' data.
    with paused_collector():
        start = time.process_time()
        found = run()
        return time.process_time() - start, found


def race(title: str, document: dict[str, Any], contestants: dict[str, tuple[Contestant, int]]) -> dict[str, float]:
    """Each one's best time, once all are seen to find the same violations."""
    expected, times = loop.prepare(document)(), {}
    for name, (prepare, repeats) in contestants.items():
        results = [_once(prepare, document) for _ in range(repeats)]
        if differing := results[0][1] ^ expected:
            raise SystemExit(f"{name} disagrees on {len(differing)} violations, such as {min(differing)}")
        times[name] = min(seconds for seconds, _ in results)
    print(f"\n{title}: all find the same {len(expected):,} violations of {len({rule for rule, _ in expected})} rules")
    for name, seconds in times.items():
        print(f"  {name:<20}{seconds:8.2f} s{seconds / times['seismonorm']:8.1f} x")
    return times


def main(piers: int = 100_000) -> bool:
    designed = race(f"{piers:,} piers, modular sizes", town(piers), CONTESTANTS)
    surveyed = race(f"{piers:,} piers, sizes random to the millimetre", town(piers, surveyed=True), CONTESTANTS)
    few = {"seismonorm": (own.prepare, 3), "durable-rules": (own.prepare_durable, 1)}
    race(f"{DURABLE_PIERS:,} piers, modular sizes", town(DURABLE_PIERS), few)
    is_ahead = surveyed["CLIPS, facts loaded"] > surveyed["seismonorm"]
    return is_ahead and all(times["CLIPS"] >= TARGET * times["seismonorm"] for times in (designed, surveyed))


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))
