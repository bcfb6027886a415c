// The walls that two lines either side of a point could make, each followed to its ends, with its doors and windows.
import { covered, lineThrough, mergeSpans, toSegment } from "../model/geometry.js";
import { axes } from "../model/store.js";
import { sheet } from "./sheet.js";

const THINNEST = 55;
const THICKEST = 1400;
const JUNCTION = 800; // The thickest wall that may cross it and break both its faces.
const NARROWEST_OPENING = 350;
const WIDEST_OPENING = 4500;
const JAMB_OVERRUN = 350; // A line that runs further past both faces is another wall's face, not a jamb.
const SPILL = 3; // In units of the underlay: how far a masked face may seem to run on beside a door's leaf.
const FAR = 150_000;

// The directions of the longer lines near a point, the square ones first.
function directions(p) {
  const found = [
    [1, 0],
    [0, 1],
  ];
  for (const [a, b] of sheet.lines.near(p, p, THICKEST / 2)) {
    const { ux, uy, length } = lineThrough(a, b);
    const isNew = found.every(
      ([x, y]) => Math.abs(x * uy - y * ux) * length > 2 * sheet.slack && Math.abs(x * uy - y * ux) > 0.004,
    );
    if (length > 900 && isNew && found.length < 5 && toSegment(p, a, b) < THICKEST / 2)
      found.push(ux > 0 ? [ux, uy] : [-ux, -uy]);
  }
  return found;
}

// Lines at one distance from the middle are one face, however many pieces it is drawn in.
export function rows(lines, gap = sheet.slack) {
  const groups = [];
  for (const line of lines.toSorted((a, b) => a.at - b.at)) {
    if (groups.length && line.at - groups.at(-1)[0].at <= sheet.slack) groups.at(-1).push(line);
    else groups.push([line]);
  }
  return groups.map((group) => {
    const weights = group.map(({ span }) => (span[1] - span[0]) / (1 + Math.max(0, span[0], -span[1]) / 500));
    const at = group.reduce((sum, line, n) => sum + line.at * weights[n], 0) / weights.reduce((a, b) => a + b);
    return {
      at,
      spans: mergeSpans(
        group.map((line) => line.span),
        gap,
      ),
    };
  });
}

// The lines that cross a wall from face to face. `isShort` tells a jamb from a wall, an axis or a dimension.
export function crossings(across, low, high) {
  const inset = Math.min(2 * sheet.slack + 10, (high - low) / 4);
  return rows(
    across.filter(({ span }) => span[1] > low - 2 * JAMB_OVERRUN && span[0] < high + 2 * JAMB_OVERRUN),
    sheet.slack * 2,
  ).flatMap(({ at, spans }) => {
    const own = spans.filter(([a, b]) => b > low + inset && a < high - inset);
    if (covered(own, low + inset, high - inset) < 0.9 * (high - low - 2 * inset)) return [];
    return [{ at, isShort: own[0][0] > low - JAMB_OVERRUN && own.at(-1)[1] < high + JAMB_OVERRUN }];
  });
}

function solids(first, second) {
  return first
    .flatMap(([a, b]) => second.map(([c, d]) => [Math.max(a, c), Math.min(b, d)]))
    .filter(([a, b]) => b - a > 2 * sheet.slack);
}

// What a break between two solid stretches is: "solid", the span of an opening, or null where the wall ends.
function breakIn([start, end], faces, jambs) {
  const near = 3 * sheet.slack + 25;
  const capsWithin = (back) =>
    [
      [start, -1],
      [end, 1],
    ].map(([at, sign]) => {
      const own = jambs.filter((jamb) => sign * (jamb.at - at) >= -near && sign * (jamb.at - at) <= back);
      return own.sort((a, b) => b.isShort - a.isShort || Math.abs(a.at - at) - Math.abs(b.at - at))[0];
    });
  const [caps, sides] = [near, near + SPILL * (sheet.placement?.scale ?? 0)].map(capsWithin);
  const [width, isCapped] = [end - start, caps.every(Boolean)];
  if (sides.every(Boolean) && sides.some((side) => side.isShort) && width >= NARROWEST_OPENING) {
    return width <= WIDEST_OPENING ? sides.map((side) => side.at) : null;
  }
  if (faces.some((face) => covered(face.spans, start, end) >= width - 2 * sheet.slack))
    return width <= THICKEST ? "solid" : null;
  // Two ends that face each other across a narrow gap are the two sides of a seam.
  return width <= JUNCTION && !isCapped && !caps.some((cap) => cap?.isShort) ? "solid" : null;
}

// Windows whose sills continue the faces: glazing lines that run from one jamb to the next and no further.
function windows(inner, jambs, start, end, doors) {
  const [near, short] = [4 * sheet.slack + 70, jambs.filter((jamb) => jamb.isShort)];
  const nearest = (at) =>
    short.filter((jamb) => Math.abs(jamb.at - at) <= near).sort((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at))[0]
      ?.at;
  const spans = [...inner.map((line) => line.span), ...rows(inner, 4 * sheet.slack).flatMap((row) => row.spans)].map(
    (span) => span.map(nearest),
  );
  // On a scan they are broken up, and show only as more lines between two jambs than the wall has elsewhere.
  const edges = [start, ...short.map((jamb) => jamb.at).filter((at) => at > start && at < end), end];
  const parts = edges
    .slice(1)
    .map((at, n) => [edges[n], at])
    .filter(([a, b]) => b - a >= NARROWEST_OPENING && !covered(doors, a + near, b - near));
  const [lines, density] = [
    rows(inner),
    ([a, b]) => lines.reduce((sum, row) => sum + covered(row.spans, a, b), 0) / (b - a),
  ];
  const usual = parts.length
    ? density(parts.reduce((best, own) => (own[1] - own[0] > best[1] - best[0] ? own : best)))
    : 0;
  spans.push(...parts.filter((part) => density(part) >= usual + 1));
  const fits = ([a, b]) => b - a >= NARROWEST_OPENING && b - a <= WIDEST_OPENING && a > start + near && b < end - near;
  // A dash of an axis may happen to span a pier, so what lies between two openings is never a third.
  const found = mergeSpans(spans.filter(fits), -near);
  const all = [...found, ...doors];
  return found.filter(([a, b]) => !(all.some((own) => own[1] === a) && all.some((own) => own[0] === b)));
}

function follow(low, high, along, across) {
  const pieces = solids(low.spans, high.spans).sort((a, b) => a[0] - b[0]);
  const jambs = crossings(across, low.at, high.at);
  const openings = [];
  let first = pieces.findIndex(([a, b]) => a <= sheet.slack && b >= -sheet.slack);
  if (first < 0) return null;
  let last = first;
  const passes = (before, after) => {
    const span = before && after && [before[1], after[0]];
    const kind = span && breakIn(span, [low, high], jambs);
    if (Array.isArray(kind)) openings.push(kind);
    return kind;
  };
  while (passes(pieces[first - 1], pieces[first])) first--;
  while (passes(pieces[last], pieces[last + 1])) last++;
  // It ends on a line across it. The audit carries it on to the corner, once the other wall is there.
  const spill = SPILL * (sheet.placement?.scale ?? 0);
  const stops = rows(
    across.filter(
      ({ span }) =>
        span[1] >= low.at - sheet.slack &&
        span[0] <= high.at + sheet.slack &&
        span[1] - span[0] > (high.at - low.at) / 2,
    ),
  );
  const endAt = (at, sign) =>
    stops
      .map((row) => row.at)
      .filter((own) => sign * (at - own) >= -2 * sheet.slack && sign * (at - own) <= spill)
      .sort((a, b) => sign * (b - a))[0] ?? at;
  const [start, end] = [endAt(pieces[first][0], -1), endAt(pieces[last][1], 1)];
  const inner = along.filter((line) => line.at > low.at + sheet.slack && line.at < high.at - sheet.slack);
  return { start, end, openings: mergeSpans([...openings, ...windows(inner, jambs, start, end, openings)]) };
}

function candidates(line, thickness) {
  const { along, across } = sheet.lines.beside(line, -FAR, FAR, THICKEST, sheet.slack);
  const all = rows(along);
  const here = all.filter((row) => row.spans.some(([a, b]) => a <= 0 && b >= 0 && b - a > 100));
  const way = Math.abs(line.ux) === 1 ? 1 : Math.abs(line.uy) === 1 ? 0 : -1;
  const isAxis = (row) =>
    way >= 0 && axes(way).some((axis) => Math.abs(axis.at - line.at(0, row.at)[way]) <= 2 * sheet.slack);
  const found = [];
  for (const low of here.filter((row) => row.at <= 0).slice(-6)) {
    for (const high of here.filter((row) => row.at > 0).slice(0, 6)) {
      const size = high.at - low.at;
      const wall = size >= THINNEST && size <= THICKEST && follow(low, high, along, across);
      if (!wall || wall.end - wall.start < 1.2 * size) continue;
      // The two faces of a wall are about as long as each other. An axis or a dimension line runs on.
      const overruns = [low, high].filter(
        (row) =>
          covered(row.spans, wall.start - 2500, wall.start - 500) +
            covered(row.spans, wall.end + 500, wall.end + 2500) >
          2400,
      );
      const misfit = thickness ? Math.max(0, Math.abs(size - thickness) - 2 * sheet.slack) * 50 : 0;
      const rank =
        misfit +
        size +
        700 * [low, high].filter(isAxis).length +
        500 * overruns.length +
        (400 * size) / (wall.end - wall.start) +
        3e5 / (wall.end - wall.start);
      found.push({ ...wall, line, middle: (low.at + high.at) / 2, thickness: size, rank });
    }
  }
  return found;
}

// The likeliest first. A typed thickness puts the pair that has it first.
export function findWalls(p, thickness) {
  const lines = directions(p).map(([x, y]) => lineThrough(p, [p[0] + 1024 * x, p[1] + 1024 * y]));
  for (const line of lines.slice(0, 2)) Object.assign(line, { ux: Math.round(line.ux), uy: Math.round(line.uy) });
  return lines.flatMap((line) => candidates(line, thickness)).sort((a, b) => a.rank - b.rank);
}
