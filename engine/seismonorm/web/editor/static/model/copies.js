// Copying a storey, mirroring, and moving the axes. Each is called inside `edit`.
import { t } from "../page.js";
import { POINTS, addDoubt, drawnOn, withOpenings } from "./edits.js";
import { distance } from "./geometry.js";
import { axisLabels, axisPlaces, exact, isTraced, lengthOf, point, value } from "./numbers.js";
import { add, axes, listOf, newId, plan, put, store, storey } from "./store.js";

const NEAR_AXIS = 600;

function copyFacts(from, to) {
  const plain = Object.entries(store.state.elements[from] ?? {}).filter(([, fact]) => typeof fact === "string");
  if (plain.length) store.state.elements[to] = Object.fromEntries(plain);
}

export function addStorey(isCopy) {
  const [source, ids] = [structuredClone(storey()), {}];
  const copy = isCopy ? source : { height: source.height, underlay: source.underlay, basement: source.basement };
  for (const kind of ["wall", "opening", "column"]) {
    for (const entry of copy[`${kind}s`] ?? []) {
      copyFacts(entry.id, (ids[entry.id] = newId(kind)));
      Object.assign(entry, { id: ids[entry.id] }, entry.wall && { wall: ids[entry.wall] });
    }
  }
  plan().storeys.splice(++store.index, 0, JSON.parse(JSON.stringify(copy)));
  renumber(storey());
}

// Storeys that still have the names given here are numbered again from the ground.
export function renumber(fresh) {
  const isGiven = (own) =>
    own === fresh || [t("basement_name"), t("storey_n", /\d+/.exec(own.name))].includes(own.name);
  let number = 0;
  for (const own of plan().storeys) {
    number += !own.basement;
    if (isGiven(own)) own.name = own.basement ? t("basement_name") : t("storey_n", number);
  }
}

// `way` is 0 for a mirror along a line of one x.
export function mirrored(entry, way, at, doubt) {
  const flip = (pair) =>
    pair.map((own, n) => (n === way ? lengthOf(2 * value(at) - value(own), isTraced(own) || isTraced(at)) : own));
  const image = {
    ...entry,
    ...Object.fromEntries(POINTS.filter((key) => entry[key]).map((key) => [key, flip(entry[key])])),
  };
  for (const key of ["offset", "turn"]) if (entry[key]) image[key] = -entry[key];
  delete image.joins;
  return entry.to && !entry.thickness ? image : addDoubt(image, (entry.doubt ?? 0) + doubt);
}

function isSame(one, other) {
  const near = (a, b) => distance(point(a), point(b)) < 50;
  return one.at
    ? near(one.at, other.at)
    : (near(one.from, other.from) && near(one.to, other.to)) || (near(one.from, other.to) && near(one.to, other.from));
}

export function mirror(ids, way, at, doubt, keepsOriginal) {
  const hosts = {};
  for (const { kind, entry } of withOpenings(ids).sort((a, b) => (a.kind === "opening") - (b.kind === "opening"))) {
    if (kind === "opening" && !ids.includes(entry.wall)) continue;
    const image = mirrored(entry, way, at, doubt);
    if (!keepsOriginal) {
      Object.assign(entry, image);
      continue;
    }
    // What lies on the mirror, or is there already, is not doubled.
    const twin = listOf(kind).find((other) => isSame(other, image));
    hosts[entry.id] = (twin ?? add(kind, kind === "opening" ? { ...image, wall: hosts[entry.wall] } : image)).id;
    if (!twin) copyFacts(entry.id, hosts[entry.id]);
  }
}

// When a spacing is corrected, what was drawn on the axes goes with them.
export function setAxes(way, spacings, labels) {
  const [key, before, places] = [way ? "y_axes" : "x_axes", axes(way).map((axis) => axis.at), axisPlaces(spacings)];
  put(
    plan(),
    key,
    places.length > 1
      ? { spacings: spacings.trim().replace(/\s+/g, " "), labels: axisLabels(labels, places.length, way).join(" ") }
      : null,
  );
  if (before.length !== places.length) return;
  const follow = (own) => {
    const nearest = before.reduce(
      (best, at, index) => (Math.abs(at - own) < Math.abs(before[best] - own) ? index : best),
      0,
    );
    return Math.abs(before[nearest] - own) <= NEAR_AXIS ? exact(own + places[nearest] - before[nearest]) : own;
  };
  for (const entry of [...(plan().seams ?? []), ...plan().storeys.flatMap((own) => drawnOn(own))]) {
    for (const pair of POINTS.map((name) => entry[name]).filter(Boolean))
      if (!isTraced(pair[way])) pair[way] = follow(pair[way]);
  }
}
