// Which part of the plan the canvas shows.
import { boxOf } from "../model/geometry.js";
import { byId, emit } from "../page.js";

export const canvas = byId("plan");
export const view = { centre: [6000, 4500], scale: 0.04, width: 1, height: 1 }; // Pixels to a millimetre.
const limited = (scale) => Math.max(1e-4, Math.min(scale, 5));

export const toScreen = ([x, y]) => [
  view.width / 2 + (x - view.centre[0]) * view.scale,
  view.height / 2 - (y - view.centre[1]) * view.scale,
];
export const toPlan = ([x, y]) => [
  view.centre[0] + (x - view.width / 2) / view.scale,
  view.centre[1] - (y - view.height / 2) / view.scale,
];

export function pan(across, down) {
  view.centre = [view.centre[0] - across / view.scale, view.centre[1] + down / view.scale];
  emit("view");
}

export function zoom(factor, about = [view.width / 2, view.height / 2]) {
  const fixed = toPlan(about);
  view.scale = limited(view.scale * factor);
  const [x, y] = toScreen(fixed);
  pan(about[0] - x, about[1] - y);
}

export function fit(points, margin = 70) {
  if (!points.length) return;
  const [x0, y0, x1, y1] = boxOf(points);
  view.centre = [(x0 + x1) / 2, (y0 + y1) / 2];
  view.scale = limited(
    Math.min((view.width - 2 * margin) / Math.max(x1 - x0, 4000), (view.height - 2 * margin) / Math.max(y1 - y0, 4000)),
  );
  emit("view");
}

export function bringIntoView(p) {
  const [x, y] = toScreen(p);
  if (x < 30 || y < 30 || x > view.width - 30 || y > view.height - 30) pan(view.width / 2 - x, view.height / 2 - y);
}

function measure() {
  Object.assign(view, { width: canvas.clientWidth, height: canvas.clientHeight });
  emit("view");
}

measure();
new ResizeObserver(measure).observe(canvas);
