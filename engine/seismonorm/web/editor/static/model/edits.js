// Changes to elements. Each is called inside `edit`.
import { setting } from "../page.js";
import { centreLine, distance, toOutline } from "./geometry.js";
import { exact, isTraced, lengthOf, like, point, value } from "./numbers.js";
import { bears, hostOf, shapes, shapesOf } from "./shapes.js";
import { LISTS, add, find, listOf, plan, put, store, storey } from "./store.js";

export const POINTS = ["from", "to", "at"];
export const hasTraced = (entry) =>
  [...POINTS, "size", "thickness", "width"].some((key) => [entry[key]].flat().some(isTraced));

// `doubt` is how much less certain than the underlay an entry's traced numbers are.
export function addDoubt(entry, doubt) {
  put(
    entry,
    "doubt",
    (hasTraced(entry) && (Math.min(1e5, Math.ceil(Math.max(entry.doubt ?? 0, doubt) - 0.4)) || undefined)) || undefined,
  );
  return entry;
}

// A fact about an element that is not drawn but derived or read, as the page of missing facts would state it.
export function stateFact(id, name, text) {
  const facts = (store.state.elements[id] ??= {});
  if (text || facts[name] != null) facts[name] = text || null;
  if (!Object.keys(facts).length) delete store.state.elements[id];
}

export function addWall(fields, doubt) {
  const entry = add("wall", addDoubt(fields, doubt));
  if (!setting.tracing) {
    // If a revision leaves fewer of its ends on a wall, it no longer fits.
    const [read, line] = [shapesOf("wall").filter((wall) => !wall.entry), centreLine(entry)];
    put(
      entry,
      "joins",
      [0, line.length].filter((at) => read.some((wall) => toOutline(wall.outline, line.at(at)) <= 50)).length ||
        undefined,
    );
  }
  return entry;
}

function changeOf(shape) {
  const { line } = hostOf(shape);
  const fields = {
    element: shape.id,
    kind: shape.kind,
    from: line.at(0).map(exact),
    to: line.at(Math.max(line.length, 30)).map(exact),
  };
  const known = listOf("change").find(
    (change) => change.element === shape.id || distance(change.from, fields.from) + distance(change.to, fields.to) < 1,
  );
  return known ? Object.assign(known, fields) : add("change", fields);
}

export function dropEntries(ids) {
  for (const own of [plan(), ...(plan().storeys ?? [])]) {
    for (const name of ["seams", ...Object.values(LISTS)]) {
      if (own[name]) own[name] = own[name].filter((entry) => !ids.includes(entry.id) && !ids.includes(entry.wall));
    }
  }
}

export function remove(ids) {
  const chosen = ids
    .map((id) => shapes().get(id))
    .filter((shape) => shape && shape.kind !== "pier" && shape.kind !== "bay");
  dropEntries(chosen.map((shape) => shape.id));
  for (const shape of chosen.filter((own) => !own.entry && !ids.includes(own.wall)))
    delete Object.assign(changeOf(shape), { remove: true }).bearing;
}

export function setBearing(id, bearing) {
  const own = find(id);
  stateFact(id, "load_bearing", null);
  if (own) put(own.entry, "bearing", bearing);
  else if (bearing === undefined) dropEntries([changeOf(shapes().get(id)).id]);
  else changeOf(shapes().get(id)).bearing = bearing;
}

export function toggleBearing(ids) {
  const walls = ids.map((id) => shapes().get(id)).filter((shape) => shape?.kind === "wall");
  const bearing = !walls.every(bears);
  for (const wall of walls) setBearing(wall.id, bearing);
}

// The chosen entries, with the openings of the chosen walls.
export function withOpenings(ids) {
  const own = ids.map(find).filter((found) => found && found.kind !== "change");
  const carried = listOf("opening").filter((entry) => ids.includes(entry.wall) && !ids.includes(entry.id));
  return [...own, ...carried.map((entry) => ({ kind: "opening", entry }))];
}

// Moves an entry by a step whose parts may be traced.
export function shifted(entry, step, doubt) {
  const move = (pair) =>
    pair.map((own, way) =>
      value(step[way]) ? lengthOf(value(own) + value(step[way]), isTraced(own) || isTraced(step[way])) : own,
    );
  const moved = {
    ...entry,
    ...Object.fromEntries(POINTS.filter((key) => entry[key]).map((key) => [key, move(entry[key])])),
  };
  return entry.to && !entry.thickness ? moved : addDoubt(moved, doubt);
}

// After a wall's line has moved, its openings go with it. Those that it no longer reaches are gone.
export function reseatOpenings(wall) {
  const line = centreLine(wall);
  for (const opening of listOf("opening").filter((own) => own.wall === wall.id)) {
    const along = line.local(point(opening.at))[0];
    opening.at = opening.at.map((own, way) => like(own, line.at(along)[way]));
    if (Math.abs(along - line.length / 2) >= (line.length + value(opening.width)) / 2) dropEntries([opening.id]);
  }
}

export const drawnOn = (own = storey()) => ["walls", "openings", "columns"].flatMap((name) => own[name] ?? []);
