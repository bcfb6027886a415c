// One click between two lines takes the wall that they make, with its openings.
import { BLUE, ghost, path, tag } from "../canvas/pen.js";
import { addDoubt, addWall } from "../model/edits.js";
import { distance, strip } from "../model/geometry.js";
import { parseThickness } from "../model/numbers.js";
import { shapesAt } from "../model/shapes.js";
import { add, edit, select } from "../model/store.js";
import { t } from "../page.js";
import { axisAt, fromLine } from "../sheet/snap.js";
import { sheet } from "../sheet/sheet.js";
import { findWalls } from "../sheet/wall_finder.js";
import { options, role } from "./current.js";

let seen = { p: null, walls: [], choice: 0 };
const typed = () => options.thickness && parseThickness(options.thickness).thickness;

function wallAt(p) {
  if (seen.lines !== sheet.lines || seen.typed !== typed() || !seen.p || distance(seen.p, p) > 0) {
    const walls = findWalls(p, typed());
    // The choice made with Tab lasts while the pointer stays in the same wall.
    const isSame =
      walls.length === seen.walls.length && Math.abs(walls[0]?.thickness - seen.walls[0]?.thickness) < sheet.slack;
    seen = { p, walls, lines: sheet.lines, typed: typed(), choice: isSame ? seen.choice : 0 };
  }
  return shapesAt(p, 0, ["wall"]).length ? null : seen.walls[seen.choice % seen.walls.length];
}

function take({ line, start, end, middle, thickness, openings }) {
  const way = line.ux === 1 ? 1 : line.uy === 1 ? 0 : -1;
  const across = way < 0 ? null : line.at(0, middle)[way];
  const axis = way < 0 ? null : axisAt(way, across);
  const at = (along) =>
    line.at(along, middle).map((own, n) => (n === way ? (axis?.at ?? fromLine(across)) : fromLine(own)));
  // A typed thickness that is not the drawn one leaves it open which face is right.
  const doubt = typed() ? Math.abs(typed() - thickness) / 2 - sheet.slack : axis ? Math.abs(axis.at - across) : 0;
  const wall = addWall({ from: at(start), to: at(end), thickness: typed() || fromLine(thickness), ...role() }, doubt);
  for (const [a, b] of openings)
    add("opening", addDoubt({ wall: wall.id, at: at((a + b) / 2), width: fromLine(b - a) }, 0));
  return wall;
}

export const takeTool = {
  name: "take",
  key: "T",
  options: ["thickness", "role"],
  needsLines: true,
  hint: () => t("hint.take"),
  cycle: () => seen.walls.length > 1 && ++seen.choice,
  click({ p }) {
    const found = wallAt(p);
    let wall;
    if (found) edit(() => (wall = take(found)));
    select(
      wall
        ? [wall.id]
        : shapesAt(p, 0, ["wall"])
            .slice(0, 1)
            .map((shape) => shape.id),
    );
  },
  paint(at) {
    const wall = at && wallAt(at.p);
    if (!wall) return;
    const centred = { at: (along, aside) => wall.line.at(along, aside + wall.middle) };
    ghost(strip(centred, wall.start, wall.end, wall.thickness));
    for (const [a, b] of wall.openings) path(strip(centred, a, b, wall.thickness), { fill: "#ffffffd0", stroke: BLUE });
    const choices = seen.walls.length > 1 ? ` · Tab ${(seen.choice % seen.walls.length) + 1}/${seen.walls.length}` : "";
    tag(at.p, `${Math.round(wall.end - wall.start)} × ${Math.round(wall.thickness)}${choices}`, BLUE, [0, 30]);
  },
};
