// Columns: a click places one, and a box fills the crossings of the axes in it.
import { BLUE, cursor, ghost, path, tag } from "../canvas/pen.js";
import { addDoubt } from "../model/edits.js";
import { boxOf, boxOutline, columnOutline, inBox } from "../model/geometry.js";
import { parseSection, point } from "../model/numbers.js";
import { shapesAt } from "../model/shapes.js";
import { add, axes, edit } from "../model/store.js";
import { emit, t } from "../page.js";
import { findColumn } from "../sheet/column_finder.js";
import { sheet } from "../sheet/sheet.js";
import { axisAt, fromLine, snap } from "../sheet/snap.js";
import { options } from "./current.js";
import { askFor } from "./entry.js";

function typed() {
  const { size, round } = options.section ? parseSection(options.section) : {};
  return size ? { size, ...(round && { round }) } : null;
}

function drawn(p, isCentred) {
  const found = findColumn(p, typed()?.size, isCentred);
  if (!found) return null;
  const at = found.at.map((own, way) => axisAt(way, own)?.at ?? fromLine(own));
  return addDoubt(
    { at, size: found.size.map(fromLine), ...typed() },
    Math.max(...point(at).map((own, way) => Math.abs(own - found.at[way]))),
  );
}

function single(at) {
  const place = snap(at);
  return (!at.isFree && drawn(at.p, false)) || addDoubt({ at: place.at, ...typed() }, place.doubt);
}

// Over drawn lines, only the crossings that show a column get one. Shift fills them all.
function inArea(from, at) {
  const box = boxOf([from.p, at.p]);
  const crossings = axes(0)
    .flatMap((x) => axes(1).map((y) => [x.at, y.at]))
    .filter((p) => inBox(box, p));
  const looks = sheet.lines.all.length && !at.adds && !typed()?.round;
  return crossings.map((p) => (looks ? drawn(p, true) : { at: p, ...typed() })).filter(Boolean);
}

const isFree = (column) => !shapesAt(point(column.at), 0, ["column"]).length;

function place(propose, screen) {
  const columns = propose().filter(isFree);
  if (columns.every((column) => column.size)) return edit(() => columns.forEach((column) => add("column", column)));
  askFor(t("ask.section"), screen, (text) => {
    parseSection(text);
    options.section = text;
    emit("tool");
    place(propose, screen);
  });
}

export const columnTool = {
  name: "column",
  key: "C",
  options: ["section"],
  hint: () => t("hint.column"),
  click: (at) => place(() => [single(at)], at.screen),
  drag: (from, at) => place(() => inArea(from, at), at.screen),
  paint(at, from) {
    if (!at) return;
    const columns = (from ? inArea(from, at) : [single(at)]).filter(isFree);
    if (from) path(boxOutline(boxOf([from.p, at.p])), { stroke: BLUE, dash: [4, 3] });
    for (const column of columns) column.size ? ghost(columnOutline(column)) : cursor(snap({ p: point(column.at) }));
    if (from || columns[0]?.size) tag(at.p, from ? String(columns.length) : columns[0].size.join(" × "), BLUE, [0, 30]);
  },
};
