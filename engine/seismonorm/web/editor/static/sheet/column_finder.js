// The column that four lines around a point make.
import { covered, lineThrough } from "../model/geometry.js";
import { sheet } from "./sheet.js";
import { rows } from "./wall_finder.js";

const SMALLEST = 140;
const LARGEST = 1300;

function pairs(found, size) {
  const near = found.filter((row) => Math.abs(row.at) <= LARGEST);
  const [lows, highs] = [
    near.filter((row) => row.at < -sheet.slack).slice(-8),
    near.filter((row) => row.at > sheet.slack).slice(0, 8),
  ];
  const fits = (apart) =>
    size ? Math.abs(apart - size) <= 2 * sheet.slack + 12 : apart >= SMALLEST && apart <= LARGEST;
  return lows.flatMap((low) => highs.filter((high) => fits(high.at - low.at)).map((high) => [low, high]));
}

// With `size`, only one of that section. With `isCentred`, only one whose middle is the point.
export function findColumn(p, size, isCentred) {
  const { along, across } = sheet.lines.beside(lineThrough(p, [p[0] + 1024, p[1]]), 0, 0, LARGEST, sheet.slack);
  const shown = (sides, [low, high]) => sides.map((side) => covered(side.spans, low.at, high.at) / (high.at - low.at));
  const found = [];
  for (const xs of pairs(rows(across), size?.[0])) {
    for (const ys of pairs(rows(along), size?.[1])) {
      const [sides, offs] = [[xs, ys].map(([a, b]) => b.at - a.at), [xs, ys].map(([a, b]) => (a.at + b.at) / 2)];
      if (Math.max(...sides) > 3 * Math.min(...sides) || (isCentred && Math.hypot(...offs) > 3 * sheet.slack + 10))
        continue;
      // A wall that butts against a column may hide half of a side.
      const shares = [...shown(xs, ys), ...shown(ys, xs)].sort((a, b) => a - b);
      const isClosed = shares[0] >= 0.85 || (size && shares[0] >= 0.3 && shares[2] >= 0.85);
      if (isClosed)
        found.push({
          at: offs.map((off, way) => p[way] + off),
          size: sides,
          rank: sides[0] * sides[1] * (2 - shares[0]),
        });
    }
  }
  return found.sort((a, b) => a.rank - b.rank)[0];
}
