// The strokes that the plan and the tools are drawn with. Points are the plan's; widths are in pixels.
import { middle } from "../model/geometry.js";
import { canvas, toScreen } from "./view.js";

export const pen = canvas.getContext("2d");
export const BLUE = "#1a56a8";
export const AMBER = "#d97b00";
const FONT = getComputedStyle(document.body).fontFamily;

export function path(points, { fill, stroke, width = 1, dash = [], isOpen = false }) {
  pen.beginPath();
  for (const p of points) pen.lineTo(...toScreen(p));
  if (!isOpen) pen.closePath();
  if (fill) Object.assign(pen, { fillStyle: fill }).fill();
  pen.setLineDash(dash);
  if (stroke) Object.assign(pen, { strokeStyle: stroke, lineWidth: width }).stroke();
  pen.setLineDash([]);
}

export function write([x, y], text, colour, size = 12) {
  Object.assign(pen, { font: `600 ${size}px ${FONT}`, textAlign: "center", textBaseline: "middle", fillStyle: colour });
  pen.fillText(text, x, y + 0.5);
}

export function tag(p, text, colour = BLUE, [across, down] = [0, 0]) {
  const [x, y] = toScreen(p);
  pen.font = `600 12px ${FONT}`;
  const width = pen.measureText(text).width + 10;
  pen.beginPath();
  pen.roundRect(x + across - width / 2, y + down - 9, width, 18, 4);
  Object.assign(pen, { fillStyle: "#fffffff0" }).fill();
  write([x + across, y + down], text, colour);
}

export function disc(at, radius, fill, stroke = "#fff") {
  pen.beginPath();
  pen.arc(...at, radius, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: 1.3 }).fill();
  pen.stroke();
}

export function dimension(from, to, text, colour = BLUE) {
  path([from, to], { stroke: colour, isOpen: true });
  for (const end of [from, to]) disc(toScreen(end), 2.5, colour, colour);
  tag(middle(from, to), text, colour);
}

export const ghost = (outline) => path(outline, { fill: `${BLUE}45`, stroke: BLUE, width: 1.5 });

// Green where both coordinates have snapped, and hollow where neither has.
export function cursor({ p, kinds, label }) {
  const count = kinds.filter(Boolean).length;
  disc(toScreen(p), 4.5, ["#fff", BLUE, "#149447"][count], count ? "#fff" : BLUE);
  if (label) tag(p, label, "#149447", [22, -18]);
}
