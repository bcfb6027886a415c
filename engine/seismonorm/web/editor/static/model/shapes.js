// What is on the shown storey: the user's own entries at once, and what the server made of them once it has answered.
import { on, setting } from "../page.js";
import { axisOf, centreLine, columnOutline, lineThrough, strip, toOutline, wallOutline } from "./geometry.js";
import { point, value } from "./numbers.js";
import { level, listOf, store } from "./store.js";

const ON_TOP = ["seam", "change", "column", "opening", "pier", "wall"];
let known = null;
on("plan answer choice", () => (known = null));

// The line that a wall's openings are placed along, and its thickness.
export function hostOf(wall) {
  if (wall.entry) return { line: centreLine(wall.entry), thickness: value(wall.entry.thickness) };
  return wall.axis ? { line: lineThrough(wall.axis[0], wall.axis[1]), thickness: wall.axis[2] } : axisOf(wall.outline);
}

export function openingOutline(entry, wall) {
  const { line, thickness } = hostOf(wall);
  const [along, half] = [line.local(point(entry.at))[0], value(entry.width) / 2];
  return strip(line, along - half, along + half, thickness);
}

// A seam cuts a traced wall in two, but it is still drawn and chosen as one.
function joinPieces(told) {
  for (const piece of [...told.values()].filter((shape) => shape.kind === "wall" && /-SEAM\d+$/.test(shape.id))) {
    const whole = told.get(piece.id.replace(/(-SEAM\d+)+$/, ""));
    if (!whole) continue;
    const { line, thickness } = axisOf(whole.outline);
    const along = [...whole.outline, ...piece.outline].map((p) => line.local(p)[0]);
    Object.assign(
      whole,
      { outline: strip(line, Math.min(...along), Math.max(...along), thickness) },
      piece.verdict === "violation" && { verdict: piece.verdict },
    );
  }
}

function gather() {
  const told = new Map(
    store.answer.shapes.filter((shape) => shape.level === level()).map((shape) => [shape.id, { ...shape }]),
  );
  const answered =
    store.answer.state?.plan.storeys?.find((own, index) => (own.key ?? String(index + 1)) === level()) ?? {};
  const was = new Map(
    ["walls", "openings", "columns"]
      .flatMap((name) => answered[name] ?? [])
      .map((entry) => [entry.id, JSON.stringify(entry)]),
  );
  const shapes = new Map();
  if (setting.tracing) joinPieces(told);
  const own = (kind, entry, outline) => {
    const isCurrent = was.get(entry.id) === JSON.stringify(entry);
    const shape = { id: entry.id, kind, outline, sizes: {}, ...(isCurrent && told.get(entry.id)), entry };
    shapes.set(entry.id, kind === "wall" ? shape : { ...shape, outline });
  };
  for (const entry of listOf("wall")) own("wall", entry, wallOutline(entry));
  for (const entry of listOf("column")) own("column", entry, columnOutline(entry));
  for (const kind of ["seam", "change"]) for (const entry of listOf(kind)) own(kind, entry, wallOutline(entry));
  const removed = new Set(
    listOf("change")
      .filter((change) => change.remove && !(change.id in store.answer.unfit))
      .map((change) => change.element),
  );
  for (const shape of told.values()) {
    const isRead = !setting.tracing && !was.has(shape.id) && !removed.has(shape.id);
    if (!shapes.has(shape.id) && (isRead || ["pier", "bay"].includes(shape.kind))) shapes.set(shape.id, shape);
  }
  for (const entry of listOf("opening")) {
    const wall = shapes.get(entry.wall) ?? shapes.get(told.get(entry.id)?.wall);
    own(
      "opening",
      entry,
      wall ? openingOutline(entry, wall) : columnOutline({ at: entry.at, size: [entry.width, 100] }),
    );
  }
  // A change of role shows in its wall. Only what is removed, or no longer fits, needs a shape of its own.
  for (const change of listOf("change"))
    if (!change.remove && !(change.id in store.answer.unfit)) shapes.delete(change.id);
  return shapes;
}

export const shapes = () => (known ??= gather());
export const shapesOf = (kind) => [...shapes().values()].filter((shape) => shape.kind === kind);
export const bears = (wall) =>
  wall.entry?.bearing ?? wall.bearing ?? (wall.entry && value(wall.entry.thickness) >= 190);

// Those at a point, the topmost first. Any that the point is only near come after.
export function shapesAt(p, reach, kinds = ON_TOP) {
  const found = [];
  for (const shape of shapes().values()) {
    if (!kinds.includes(shape.kind)) continue;
    const away = toOutline(shape.outline, p);
    if (away <= reach) found.push({ shape, away: ["seam", "change"].includes(shape.kind) ? 0 : away });
  }
  const rank = ({ shape }) => kinds.indexOf(shape.kind);
  return found.sort((a, b) => a.away - b.away || rank(a) - rank(b)).map(({ shape }) => shape);
}
