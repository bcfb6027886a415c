"""Times each report of a large building, and the opening of the HTML one in Chromium.

Run `python -m benchmarks.reports [ELEMENTS] [FORMAT...]` from the top of the project.
"""

import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import seismonorm

WALLS, BAYS, STOREYS = 12, 10, 4


def wall(name: str, y: float, chance: random.Random) -> dict:
    """Piers and openings of random widths, so that few findings read alike."""
    x, parts = 0.0, {"piers": [], "openings": []}
    for n in range(BAYS):
        for kind, low, high, more in (("piers", 0.9, 2.6, {"beside": [f"{name}o{n}"]}), ("openings", 0.9, 3.1, {})):
            width = round(chance.uniform(low, high), 3)
            outline = [[x, y], [x + width, y], [x + width, y + 0.51], [x, y + 0.51]]
            parts[kind].append({"id": f"{name}{kind[0]}{n}", "width": f"{width} m", "outline": outline, **more})
            x += width
    outline = [[0, y], [x, y], [x, y + 0.51], [0, y + 0.51]]
    facts = {"thickness": "510 mm", "exterior": True, "load_bearing": True}
    return {"id": name, "global_id": name.rjust(22, "0"), "outline": outline, **facts, **parts}


def building(elements: int) -> dict:
    chance, compartments = random.Random(1), []
    for c in range(-(-elements // (STOREYS * WALLS * (2 * BAYS + 1)))):
        storeys = [
            {
                "id": f"C{c}S{s}",
                "height": "3 m",
                "walls": [wall(f"C{c}S{s}W{w}", 3.0 * w, chance) for w in range(WALLS)],
            }
            for s in range(STOREYS)
        ]
        compartments.append({"id": f"C{c}", "storeys": storeys})
    house = {"id": "B", "structure": "masonry", "bond_strength": "150 kPa", "compartments": compartments}
    return {"name": "A large building", "norms": ["sp-31-114"], "site": {"seismicity": 8}, "buildings": [house]}


def time_browser(content: bytes) -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        path = Path(folder, "report.html")
        path.write_bytes(content)
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        steps = {
            "open": lambda: page.goto(path.as_uri()),
            "filter": lambda: page.select_option("[name=storey]", "1"),
            "click": lambda: page.locator("#violation button:visible").first.click(),
        }
        for name, step in steps.items():
            start = time.perf_counter()
            step()
            page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
            print(f"  {name}: {time.perf_counter() - start:.2f} s")


def cli(document: dict) -> None:
    """From the start of the command to its end, on a building file in JSON."""
    with tempfile.TemporaryDirectory() as folder:
        path, times = Path(folder, "building.json"), {}
        path.write_text(json.dumps(document))
        for format in ("json", "xlsx"):
            before = os.times()
            command = [
                sys.executable,
                "-m",
                "seismonorm",
                "check",
                path,
                "--exit-zero",
                "-o",
                f"{folder}/report.{format}",
            ]
            subprocess.run(command, check=True)
            times[format] = sum(os.times()[2:4]) - sum(before[2:4])
    print(
        f"whole process, s of CPU: JSON {times['json']:.1f}, XLSX {times['xlsx']:.1f}, ratio {times['xlsx'] / times['json']:.2f}"
    )


def main(elements: str = "100000", *formats: str) -> None:
    audit = seismonorm.check(building(int(elements)))
    print(f"{len(audit.facts.by_id)} elements, {len(audit.findings)} findings, {audit.counts['violation']} violations")
    # The audit works these out once, for whichever report asks first.
    print(f"{len(audit.questions)} missing facts, {len(audit.assumptions)} assumptions")
    for format in formats or ("text", "json", "html", "docx", "xlsx", "bcf"):
        start = time.process_time()
        content = seismonorm.render(audit, format)
        print(f"{format}: {time.process_time() - start:.1f} s of CPU, {len(content) / 1e6:.2f} MB")
        if format == "html":
            time_browser(content)
    if not formats or "xlsx" in formats:
        cli(building(int(elements)))


if __name__ == "__main__":
    main(*sys.argv[1:])
