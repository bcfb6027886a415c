// Openings: one click between two drawn jambs or with a typed width, or a click at each jamb.
import { BLUE, dimension, path, tag } from "../canvas/pen.js";
import { view } from "../canvas/view.js";
import { addDoubt } from "../model/edits.js";
import { covered, strip } from "../model/geometry.js";
import { isTraced, lengthOf, parseLength, value } from "../model/numbers.js";
import { hostOf, shapesAt, shapesOf } from "../model/shapes.js";
import { add, edit, select } from "../model/store.js";
import { emit, t } from "../page.js";
import { sheet } from "../sheet/sheet.js";
import { doubtByEye, gridStep, isSketch } from "../sheet/snap.js";
import { crossings } from "../sheet/wall_finder.js";
import { hand, options } from "./current.js";

const NARROWEST = 100;
const WIDEST_FOUND = 6000;
let begun = null; // The first of two jambs, with its wall.
const typedWidth = () => options.width && parseLength(options.width, NARROWEST, 50_000);

const openingsOf = (wall) => shapesOf("opening").filter((own) => (own.entry?.wall ?? own.wall) === wall.id);

// A place along a wall is { along, isLoose, doubt }.
function placeOn(at, wall = shapesAt(at.p, 8 / view.scale, ["wall"])[0]) {
  if (!wall) return null;
  const { line, thickness } = hostOf(wall);
  const along = line.local(at.p)[0];
  const { across } = sheet.lines.beside(line, along - WIDEST_FOUND, along + WIDEST_FOUND, thickness, sheet.slack);
  const jambs = at.isFree ? [] : crossings(across, -thickness / 2, thickness / 2);
  const near = jambs
    .filter((jamb) => Math.abs(jamb.at - along) * view.scale < 7)
    .sort((a, b) => Math.abs(a.at - along) - Math.abs(b.at - along))[0];
  const host = { wall, line, thickness, jambs, isOnJamb: Boolean(near), raw: along };
  if (near) return { ...host, along: near.at, isLoose: sheet.linesAreTraced, doubt: 0 };
  if (isSketch()) return { ...host, along: Math.round(along / gridStep()) * gridStep(), isLoose: false, doubt: 0 };
  return { ...host, along, isLoose: true, doubt: doubtByEye() };
}

// The drawn jambs either side of a place. With a typed width, the two that are that far apart.
function drawnSpan({ wall, line, jambs, raw }, width) {
  const short = jambs.filter((jamb) => jamb.isShort || width).map((jamb) => jamb.at);
  const spans = short.filter((at) => at < raw).flatMap((a) => short.filter((at) => at > raw).map((b) => [a, b]));
  const misfit = ([a, b]) => Math.abs(b - a - (width || 0));
  // What begins at the jamb of another opening is a pier.
  const known = openingsOf(wall)
    .map(({ outline }) => outline.map((p) => line.local(p)[0]))
    .map((along) => [Math.min(...along) - NARROWEST, Math.max(...along) + NARROWEST]);
  return spans
    .filter(
      (span) =>
        !covered(known, ...span) &&
        span[1] - span[0] >= 3 * NARROWEST &&
        misfit(span) <= (width ? 0.1 * width : WIDEST_FOUND),
    )
    .sort((a, b) => misfit(a) - misfit(b))[0];
}

// The opening that a click would make, as a place with its `width`.
function proposed(at) {
  const [place, width] = [placeOn(at, begun?.wall), typedWidth()];
  if (!place) return null;
  if (begun) {
    const isLoose = begun.isLoose || place.isLoose;
    return {
      ...place,
      along: (begun.along + place.along) / 2,
      isLoose,
      width: lengthOf(Math.abs(place.along - begun.along), isLoose),
      doubt: Math.max(begun.doubt, place.doubt),
    };
  }
  const span = (width || !place.isOnJamb) && drawnSpan(place, width);
  if (!span) return width ? { ...place, width } : place;
  const [isLoose, drawn] = [sheet.linesAreTraced, span[1] - span[0]];
  return {
    ...place,
    along: (span[0] + span[1]) / 2,
    isLoose,
    width: width || lengthOf(drawn, isLoose),
    doubt: width ? Math.abs(width - drawn) / 2 - sheet.slack : 0,
  };
}

// What a distance along the wall is typed from: the last jamb before a place, or else the start of the wall.
function reference({ wall, line, raw }) {
  const start = {
    along: 0,
    isLoose: wall.entry?.from.some((own, way) => isTraced(own) && Math.abs([line.ux, line.uy][way]) > 1e-6),
    doubt: wall.entry?.doubt ?? 0,
  };
  const jambs = openingsOf(wall).map(({ outline, entry }) => ({
    along: Math.max(...outline.map((p) => line.local(p)[0])),
    isLoose:
      Boolean(entry) &&
      (isTraced(entry.width) || entry.at.some((own, way) => isTraced(own) && Math.abs([line.ux, line.uy][way]) > 1e-6)),
    doubt: entry?.doubt ?? 0,
  }));
  return [start, ...jambs.filter((jamb) => jamb.along < raw)].sort((a, b) => b.along - a.along)[0];
}

function make({ wall, line, along, isLoose, width, doubt }) {
  const at = line.at(along).map((own, way) => lengthOf(own, isLoose && Math.abs([line.ux, line.uy][way]) > 1e-6));
  let entry;
  if (value(width) >= NARROWEST) edit(() => (entry = add("opening", addDoubt({ wall: wall.id, at, width }, doubt))));
  openingTool.reset();
  if (entry) select([entry.id]);
}

export const openingTool = {
  name: "opening",
  key: "O",
  options: ["width"],
  hint: () => t(begun ? "hint.second_jamb" : "hint.opening"),
  click(at) {
    const [known] = begun ? [] : shapesAt(at.p, 0, ["opening"]);
    if (known) return select([known.id]);
    const opening = proposed(at);
    if (opening?.width !== undefined) return make(opening);
    begun = opening;
    emit("tool");
  },
  drag(from, at) {
    begun ??= placeOn(from);
    if (begun) make(proposed(at));
  },
  typed() {
    const place = hand.at && placeOn(hand.at, begun?.wall);
    const from = (start, width, sign = 1) =>
      make({ ...place, ...start, along: start.along + (sign * width) / 2, width });
    if (begun)
      return [
        t("ask.width"),
        (text) => from(begun, parseLength(text, NARROWEST, 50_000), place?.raw < begun.along ? -1 : 1),
      ];
    if (!place || !typedWidth()) return null;
    const start = reference(place);
    return [
      t("ask.distance"),
      (text) => from({ ...start, along: start.along + parseLength(text, 0, 1e6) }, typedWidth()),
    ];
  },
  reset() {
    const wasDrawing = Boolean(begun);
    begun = null;
    emit("tool");
    return wasDrawing;
  },
  paint(at) {
    const own = at && proposed(at);
    if (!own) return;
    const [half, aside] = [value(own.width ?? 0) / 2, own.thickness / 2 + 16 / view.scale];
    path(strip(own.line, own.along - half, own.along + half, own.thickness + 4 / view.scale), {
      fill: "#ffffffd0",
      stroke: BLUE,
      width: 2,
    });
    if (half) tag(own.line.at(own.along, -aside), String(own.width));
    const start = reference(own).along;
    if (own.along - half > start)
      dimension(
        own.line.at(start, aside),
        own.line.at(own.along - half, aside),
        String(Math.round(own.along - half - start)),
      );
  },
};
