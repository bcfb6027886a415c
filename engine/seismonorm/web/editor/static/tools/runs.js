// Walls and seams, drawn from point to point.
import { cursor, dimension, ghost } from "../canvas/pen.js";
import { addWall } from "../model/edits.js";
import { distance, lineThrough, wallOutline } from "../model/geometry.js";
import { isTraced, lengthOf, parseLength, parseThickness, point } from "../model/numbers.js";
import { add, edit } from "../model/store.js";
import { emit, t } from "../page.js";
import { snap } from "../sheet/snap.js";
import { hand, options, role } from "./current.js";
import { askFor } from "./entry.js";

const SHORTEST = 50;
const SQUARE = 0.26; // A typed length runs along x or y if the pointer is within 15° of it.

// The end of a typed length from the start, towards the pointer.
function typedEnd(start, text) {
  const length = parseLength(text, SHORTEST, 1e6);
  const { ux, uy } = lineThrough(start.p, hand.at?.p ?? start.p);
  const way = Math.abs(uy) < SQUARE ? [Math.sign(ux), 0] : Math.abs(ux) < SQUARE ? [0, Math.sign(uy)] : [ux, uy];
  const at = start.at.map((own, n) => (way[n] ? lengthOf(start.p[n] + way[n] * length, isTraced(own)) : own));
  return { at, p: point(at), doubt: start.doubt };
}

function runTool(name, key, shown, place, fields) {
  let [first, last] = [null, null];
  const reach = (end) => {
    if (last && distance(last.p, end.p) < SHORTEST) return tool.reset();
    const go = () => {
      if (last) edit(() => place({ from: [...last.at], to: [...end.at] }, Math.max(last.doubt, end.doubt)));
      // A ring of walls ends where it began.
      [first, last] = first && distance(first.p, end.p) < SHORTEST ? [null, null] : [first ?? end, end];
      emit("tool");
    };
    if (!last || name !== "wall" || options.thickness) return go();
    // No thickness is assumed: a wall's is a measurement.
    askFor(t("ask.thickness"), hand.at.screen, (text) => (parseThickness(text), (options.thickness = text), go()));
  };
  const tool = {
    name,
    key,
    options: shown,
    hint: () => t(last ? "hint.next_point" : `hint.${name}`),
    click: (at) => reach(snap(at, { anchor: last })),
    drag(from, at) {
      if (!last) tool.click(from);
      tool.click(at);
    },
    typed: () => last && [t("ask.length"), (text) => reach(typedEnd(last, text))],
    reset() {
      const wasDrawing = Boolean(last);
      [first, last] = [null, null];
      emit("tool");
      return wasDrawing;
    },
    paint(at, from) {
      if (!at) return;
      const start = last ?? (from && snap(from));
      const end = snap(at, { anchor: start });
      if (start) {
        ghost(wallOutline({ from: start.at, to: end.at, ...fields() }));
        dimension(
          start.p,
          end.p,
          `${[start, end].some((own) => own.at.some(isTraced)) ? "~" : ""}${Math.round(distance(start.p, end.p))}`,
        );
      }
      cursor(end);
    },
  };
  return tool;
}

function wallFields() {
  const { thickness, offset } = options.thickness ? parseThickness(options.thickness) : {};
  return { thickness, ...(offset && { offset }), ...role() };
}

const seamFields = () => (options.gap ? { width: parseLength(options.gap, 1, 2000) } : {});

export const wallTool = runTool(
  "wall",
  "W",
  ["thickness", "role"],
  (ends, doubt) => addWall({ ...ends, ...wallFields() }, doubt),
  wallFields,
);
export const seamTool = runTool("seam", "S", ["gap"], (ends) => add("seam", { ...ends, ...seamFields() }), seamFields);
