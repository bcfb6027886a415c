// Where the underlay lies under the plan. readers/traced/placement.py does the same for the audit.
import { POINTS, addDoubt, drawnOn } from "../model/edits.js";
import { distance } from "../model/geometry.js";
import { isTraced, traced, value } from "../model/numbers.js";
import { plan, put, storey } from "../model/store.js";

const UNSCALED = 35; // Millimetres to a unit until a dimension is given.
const REFINEMENT = 300;

export function placementOf(underlay) {
  const measured = (underlay.dimensions ?? [])
    .toSorted((a, b) => b.length - a.length)
    .map((own) => {
      const apart = distance(own.from, own.to);
      return { scale: own.length / apart, noise: (2 * (underlay.resolution + (own.doubt ?? 0))) / apart };
    });
  const { scale, noise } = measured[0] ?? { scale: UNSCALED, noise: 0 };
  const offs = measured.slice(1).map((other) => ({ off: Math.abs(other.scale / scale - 1), ...other }));
  const bad = offs.filter((other) => other.off > noise + other.noise);
  const [turn, [u, v]] = [((underlay.turn ?? 0) * Math.PI) / 180, underlay.origin ?? [0, 0]];
  const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
  const matrix = new DOMMatrix([cos, sin, sin, -cos, -(cos * u + sin * v), cos * v - sin * u]);
  const through =
    (own) =>
    ([x, y]) => [own.a * x + own.c * y + own.e, own.b * x + own.d * y + own.f];
  return {
    scale,
    matrix,
    isScaled: measured.length > 0,
    point: scale * underlay.resolution,
    stretch: Math.max(noise, ...bad.map((other) => other.off + other.noise)),
    mismatch: bad.length > 0,
    off: offs.length ? Math.max(...offs.map((other) => other.off)) : null,
    toPlan: through(matrix),
    toSheet: through(matrix.inverse()),
  };
}

const pointsOf = (entry) => POINTS.map((key) => entry[key]).filter(Boolean);

// What was traced keeps the doubt of its underlay when that is taken away.
export function keepDoubts() {
  if (!storey().underlay?.dimensions?.length) return;
  const { point, stretch } = placementOf(storey().underlay);
  for (const entry of drawnOn()) {
    const far = Math.max(
      ...pointsOf(entry)
        .flat()
        .map((own) => Math.abs(value(own))),
    );
    addDoubt(entry, (entry.doubt ?? 0) + 2 * point + stretch * far + 1);
  }
}

// Changes the underlay's entry. What was traced stays on its lines, unless the underlay is being laid under a copy.
export function replace(changes) {
  const underlay = storey().underlay;
  if (changes.dimensions === null) keepDoubts();
  const before = placementOf(underlay);
  for (const [key, own] of Object.entries(changes)) put(underlay, key, own);
  const after = placementOf(underlay);
  const isAlone =
    !plan().x_axes && !plan().y_axes && plan().storeys.every((own) => own === storey() || !drawnOn(own).length);
  const shift = after.toPlan(before.toSheet([0, 0]));
  if (!before.isScaled || !after.isScaled || (Math.hypot(...shift) > REFINEMENT && !isAlone)) return;
  const growth = after.scale / before.scale;
  const moved = (own, by = 0) => (isTraced(own) ? traced(value(own) * growth + by) : own);
  for (const entry of drawnOn()) {
    // Walls stay square to the axes, so a turn of the underlay makes them less certain.
    const slips = pointsOf(entry)
      .map((pair) => pair.map(value))
      .map((p) =>
        distance(
          after.toPlan(before.toSheet(p)),
          p.map((own, way) => own * growth + shift[way]),
        ),
      );
    for (const key of POINTS) if (entry[key]) entry[key] = entry[key].map((own, way) => moved(own, shift[way]));
    for (const key of ["thickness", "width"]) if (entry[key]) entry[key] = moved(entry[key]);
    if (entry.size) entry.size = entry.size.map((own) => moved(own));
    // What was copied from another storey may not have been traced on this sheet, so the shift counts too.
    addDoubt(entry, (entry.doubt ?? 0) * growth + Math.max(...slips) + (isAlone ? 0 : Math.hypot(...shift)));
  }
}
