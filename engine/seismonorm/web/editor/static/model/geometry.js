// Points are [x, y]. A line has an origin, a unit vector and a length.
import { point, value } from "./numbers.js";

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const middle = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

export function lineThrough(from, to) {
  const length = distance(from, to);
  const [ux, uy] = length ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
  return {
    ux,
    uy,
    length,
    at: (along, aside = 0) => [from[0] + along * ux - aside * uy, from[1] + along * uy + aside * ux],
    local: ([x, y]) => [(x - from[0]) * ux + (y - from[1]) * uy, (y - from[1]) * ux - (x - from[0]) * uy],
  };
}

export function strip(line, start, end, thickness) {
  const half = thickness / 2;
  return [line.at(start, -half), line.at(end, -half), line.at(end, half), line.at(start, half)];
}

// The middle line of a drawn wall or seam.
export function centreLine(entry) {
  const line = lineThrough(point(entry.from), point(entry.to));
  return lineThrough(line.at(0, entry.offset ?? 0), line.at(line.length, entry.offset ?? 0));
}

export function wallOutline(entry) {
  const line = centreLine(entry);
  return strip(line, 0, line.length, value(entry.thickness ?? entry.width ?? 0));
}

export function columnOutline({ at, size, turn = 0, round }) {
  const [[x, y], [width, depth], angle] = [point(at), point(size), (turn * Math.PI) / 180];
  const line = lineThrough([x, y], [x + Math.cos(angle), y + Math.sin(angle)]);
  if (!round) return strip(line, -width / 2, width / 2, depth);
  return Array.from({ length: 16 }, (_, n) =>
    line.at((width / 2) * Math.cos((n * Math.PI) / 8), (width / 2) * Math.sin((n * Math.PI) / 8)),
  );
}

// The middle line and thickness of a strip as the server writes it. Any other shape gives its longest diagonal.
export function axisOf(outline) {
  if (outline.length === 4) {
    const [a, b, c, d] = outline;
    return { line: lineThrough(middle(a, d), middle(b, c)), thickness: distance(a, d) };
  }
  const farthest = (from) => outline.reduce((best, p) => (distance(p, from) > distance(best, from) ? p : best));
  const end = farthest(outline[0]);
  return { line: lineThrough(farthest(end), end), thickness: 0 };
}

export function contains(outline, [x, y]) {
  let inside = false;
  outline.forEach(([x1, y1], index) => {
    const [x2, y2] = outline.at(index - 1);
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
  });
  return inside;
}

export function toSegment(p, a, b) {
  const line = lineThrough(a, b);
  const [along, aside] = line.local(p);
  return Math.hypot(Math.max(0, -along, along - line.length), aside);
}

export function toOutline(outline, p) {
  return contains(outline, p)
    ? 0
    : Math.min(...outline.map((corner, index) => toSegment(p, corner, outline.at(index - 1))));
}

export function boxOf(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points)
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  return box;
}

export const inBox = ([x0, y0, x1, y1], [x, y]) => x >= x0 && x <= x1 && y >= y0 && y <= y1;
export const boxOutline = ([x0, y0, x1, y1]) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

export function mergeSpans(spans, gap = 0) {
  const merged = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (merged.length && start <= merged.at(-1)[1] + gap) merged.at(-1)[1] = Math.max(merged.at(-1)[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

export const covered = (spans, start, end) =>
  spans.reduce((sum, [a, b]) => sum + Math.max(0, Math.min(b, end) - Math.max(a, start)), 0);
