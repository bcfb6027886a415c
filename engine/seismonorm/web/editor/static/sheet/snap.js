// Where a click lands. Each coordinate snaps on its own, and is exact only if what it snaps to is.
import { view } from "../canvas/view.js";
import { distance, lineThrough } from "../model/geometry.js";
import { exact, isTraced, lengthOf, point, traced, value } from "../model/numbers.js";
import { shapesOf } from "../model/shapes.js";
import { axes, listOf, storey } from "../model/store.js";
import { setting } from "../page.js";
import { sheet } from "./sheet.js";

const REACH = 9; // In pixels, as are the leads that the likelier targets get.
const LEADS = { anchor: 5, axis: 4, element: 3, line: 0 };
const BY_EYE = 1.5;

// With nothing under the plan the drawing is the design, so its points are exact.
export const isSketch = () => setting.tracing && !storey().underlay;
export const gridStep = () => (view.scale > 0.25 ? 10 : view.scale > 0.03 ? 50 : 100);
export const doubtByEye = () => BY_EYE / view.scale;
export const fromLine = (number) => lengthOf(number, sheet.linesAreTraced);

// The axis that a traced coordinate cannot be told from.
export const axisAt = (way, number) => axes(way).find((axis) => Math.abs(axis.at - number) <= sheet.slack * 1.5);

function* targets(p, reach, { anchor, linesOnly, except }) {
  const near = sheet.lines.near(p, p, reach);
  for (const way of [0, 1]) {
    for (const [a, b] of near) {
      const other = 1 - way;
      const isSquare = Math.abs(a[way] - b[way]) <= Math.min(sheet.slack, Math.abs(a[other] - b[other]) / 10);
      if (
        isSquare &&
        p[other] >= Math.min(a[other], b[other]) - reach &&
        p[other] <= Math.max(a[other], b[other]) + reach
      ) {
        // A long line is likelier than a stroke of a letter.
        yield { way, at: (a[way] + b[way]) / 2, kind: "line", lead: Math.min(2, (distance(a, b) * view.scale) / 30) };
      }
    }
    if (linesOnly) continue;
    if (anchor) yield { way, at: anchor.at[way], kind: "anchor", doubt: anchor.doubt };
    for (const axis of axes(way)) yield { way, at: axis.at, kind: "axis", label: axis.label };
    for (const wall of listOf("wall").filter((own) => !except?.includes(own.id))) {
      const ends = [wall.from, wall.to];
      if (wall.from[way] === wall.to[way]) yield { way, at: wall.from[way], kind: "element", doubt: wall.doubt };
      else
        for (const end of ends)
          if (distance(point(end), p) <= 2 * reach) yield { way, at: end[way], kind: "element", doubt: wall.doubt };
    }
    for (const { outline } of setting.tracing ? [] : shapesOf("wall").filter((own) => !own.entry)) {
      for (const corner of outline) if (distance(corner, p) <= 2 * reach) yield { way, at: corner[way], kind: "line" };
    }
  }
}

// A slanted line, or the end of one, when nothing square is near.
function onSlanted(p, reach) {
  const places = sheet.lines.near(p, p, reach).flatMap(([a, b]) => {
    const line = lineThrough(a, b);
    const foot = line.at(Math.max(0, Math.min(line.length, line.local(p)[0])));
    return line.length * view.scale > 20
      ? [
          [a, reach],
          [b, reach],
          [foot, 0],
        ]
      : [];
  });
  const ranked = places
    .filter(([own]) => distance(own, p) <= reach)
    .map(([own, lead]) => ({ own, rank: distance(own, p) - lead, isEnd: lead > 0 }));
  return ranked.sort((a, b) => a.rank - b.rank)[0];
}

// Gives `at`, two lengths; `p`, the same as numbers; `kinds`, what each snapped to; and `doubt`.
export function snap({ p, isFree }, options = {}) {
  const [reach, best] = [REACH / view.scale, [null, null]];
  for (const target of isFree ? [] : targets(p, reach, options)) {
    const away = Math.abs(value(target.at) - p[target.way]) * view.scale;
    const rank = away - LEADS[target.kind] - (target.lead ?? 0);
    if (away <= REACH && rank < (best[target.way]?.rank ?? Infinity)) best[target.way] = { ...target, rank };
  }
  const slanted = !isFree && !best[0] && !best[1] && onSlanted(p, reach);
  const at = best.map((own, way) => {
    if (own) return own.kind === "line" ? fromLine(own.at) : own.at;
    if (slanted) return slanted.isEnd ? fromLine(slanted.own[way]) : traced(slanted.own[way]);
    return isSketch() ? exact(Math.round(p[way] / gridStep()) * gridStep()) : traced(p[way]);
  });
  const doubts = best.map((own, way) =>
    own ? (own.doubt ?? 0) : isTraced(at[way]) && !slanted?.isEnd ? doubtByEye() : 0,
  );
  const raw = best.map((own, way) => (own ? value(own.at) : slanted ? slanted.own[way] : p[way]));
  const label = best
    .map((own) => own?.label)
    .filter(Boolean)
    .join("/");
  return {
    at,
    p: point(at),
    raw,
    kinds: best.map((own) => own?.kind ?? (slanted ? "line" : null)),
    label,
    doubts,
    doubt: Math.max(...doubts),
  };
}
