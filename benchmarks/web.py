"""The time to answer an edit on a storey of 300 walls, against that of importing and checking the building.

Run `python -m benchmarks.web [STOREYS]`. Times are of the processor, the least of several runs in one process.
The building is an IFC model. It is corrected in the editor, and the same building is edited as a traced plan.
"""

import sys
import tempfile
import time
from pathlib import Path

from examples.ifc_builder import Model
from seismonorm.api import audit_source, read_source
from seismonorm.knowledge.library import Library
from seismonorm.reports.starters.outline import leading_norm
from seismonorm.web.app import create_app
from seismonorm.web.editor.session import Session
from seismonorm.writers.traced import with_section

TARGET = 0.25
ROOMS, STEP, THICKNESS, HEIGHT = (33, 4), 4.0, 0.38, 3.0
HEAD = f"""format: 1
norms: [{leading_norm()}]
site: {{seismicity: 8, soil_category: II}}
elements:
  building: {{use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa}}
"""


def walls():
    """The ends of each of 301 walls, and the width of the opening in its middle, if it has one."""
    half = THICKNESS / 2
    for x in range(ROOMS[0] + 1):
        for y in range(ROOMS[1] + 1):
            if x < ROOMS[0]:
                start, end = x * STEP - half * (x == 0), (x + 1) * STEP + half * (x + 1 == ROOMS[0])
                yield (start, y * STEP), (end, y * STEP), 1.2 + 0.1 * (x % 4)
            if y < ROOMS[1]:
                yield (x * STEP, y * STEP + half), (x * STEP, (y + 1) * STEP - half), 0.0


def write_model(folder, storeys):
    model = Model("Hostel")
    for number in range(storeys):
        level = model.level(f"Level {number + 1}", number * HEIGHT)
        for start, end, width in walls():
            wall = model.wall(level, "Wall", start, end, THICKNESS, HEIGHT)
            if width:
                model.opening(wall, "Window", (STEP - width) / 2, width, 0.9, 1.4, "IfcWindow")
    model.write(folder / "hostel.ifc")
    (folder / "hostel.ifc.yaml").write_text(HEAD + "drawing: hostel.ifc\n")


def write_traced(folder, storeys):
    """Its walls lie on typed axes. Its openings are traced, so that their doubts are carried into the piers."""
    plan = {"format": 1, "complete": True, "storeys": []}
    for number in range(storeys):
        storey = {"height": HEIGHT * 1000, "complete": True, "walls": [], "openings": []}
        for index, (start, end, width) in enumerate(walls(), 1000 * number):
            ends = [[round(value * 1000) for value in point] for point in (start, end)]
            storey["walls"].append({"id": f"W{index}", "from": ends[0], "to": ends[1], "thickness": THICKNESS * 1000})
            if width:
                at = [f"~{ends[0][0] + 2000}", ends[0][1]]
                opening = {
                    "id": f"O{index}",
                    "wall": f"W{index}",
                    "at": at,
                    "width": f"~{width * 1000:.0f}",
                    "doubt": 14,
                }
                storey["openings"].append(opening)
        plan["storeys"].append(storey)
    (folder / "hostel.traced.yaml").write_text(with_section(HEAD, "traced", plan, "hostel.traced.yaml"))


def least(work, runs):
    times = []
    for run in range(runs):
        start = time.process_time()
        work(run)
        times.append(time.process_time() - start)
    return min(times)


def edit_time(app, name, change):
    """From the request to the verdicts on the edited storey. No edit repeats an earlier one."""
    with app.test_request_context():
        session = Session.of(name)
        state, level = session.state(), "1" if "traced" in name else next(iter(session.found().levels))

    def edit(run):
        change(state["plan"], level, run)
        answer = app.test_client().post(f"/editor/check/{name}?level={level}", json=state)
        assert sum(shape["kind"] == "wall" for shape in answer.json["shapes"]) > 300, answer.json

    return least(edit, 7)


def add_opening(plan, level, run):
    plan["storeys"] = [{"key": level, "openings": [{"id": "O1", "wall": "W", "at": [0, 2000], "width": 900 + run}]}]


def widen_opening(plan, level, run):
    plan["storeys"][0]["openings"][0]["width"] = 900 + run


def main(counts):
    library, missed = Library(), False
    library.program(leading_norm())
    print("storeys  import and check  correction  ratio  traced edit  ratio")
    for storeys in counts:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            write_model(folder, storeys)
            write_traced(folder, storeys)
            whole = least(lambda _: audit_source(read_source(folder / "hostel.ifc.yaml", library), library).findings, 2)  # noqa: B023
            app = create_app(folder, library, "en")
            fixed, traced = (
                edit_time(app, "hostel.ifc", add_opening),
                edit_time(app, "hostel.traced.yaml", widen_opening),
            )
        print(
            f"{storeys:7}  {whole:14.2f} s  {fixed:8.2f} s  {fixed / whole:5.2f}  {traced:9.2f} s  {traced / whole:5.2f}"
        )
        missed |= max(fixed, traced) > TARGET * whole
    return f"an edit took over {TARGET} of the import and check" if missed else 0


if __name__ == "__main__":
    sys.exit(main([int(count) for count in sys.argv[1:]] or [1, 3]))
