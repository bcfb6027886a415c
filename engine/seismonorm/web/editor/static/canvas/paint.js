// Draws the shown storey: what lies under it, its axes, and its elements with their verdicts.
import { axisOf, boxOf, middle, strip, wallOutline } from "../model/geometry.js";
import { point, rangeText } from "../model/numbers.js";
import { bears, shapes, shapesOf } from "../model/shapes.js";
import { axes, plan, store, storey } from "../model/store.js";
import { el, setting } from "../page.js";
import { sheet, sheetLayer } from "../sheet/sheet.js";
import { isSketch } from "../sheet/snap.js";
import { AMBER, BLUE, dimension, disc, path, pen, tag, write } from "./pen.js";
import { canvas, toPlan, toScreen, view } from "./view.js";

const SIGNS = { violation: "×", advisory: "!" };
const colours = {};

// From the reports' style sheet.
function colourOf(verdict) {
  if (!colours[verdict]) {
    const probe = document.body.appendChild(el("i", { "data-verdict": verdict }));
    colours[verdict] = getComputedStyle(probe).getPropertyValue("--tone").trim();
    probe.remove();
  }
  return colours[verdict];
}

const centreOf = ({ outline }) => {
  const [x0, y0, x1, y1] = boxOf(outline);
  return middle([x0, y0], [x1, y1]);
};

function paintGrid() {
  const step = view.scale > 0.012 ? 1000 : 10_000;
  const [low, high] = [toPlan([0, view.height]), toPlan([view.width, 0])];
  for (const way of view.scale > 0.0012 ? [0, 1] : []) {
    for (let at = Math.ceil(low[way] / step) * step; at < high[way]; at += step) {
      path(
        [low, high].map((end) => end.with(way, at)),
        { stroke: at ? "#edf0f3" : "#d5dae1", isOpen: true },
      );
    }
  }
}

function paintAxes() {
  for (const way of [0, 1]) {
    const [start, end] = [-1500, (axes(1 - way).at(-1)?.at ?? 10_000) + 1500];
    const place = (at, far) => (way ? [far, at] : [at, far]);
    let taken = [Infinity, Infinity];
    for (const { at, label } of axes(way)) {
      path([place(at, start), place(at, end)], { stroke: "#c2378fa0", dash: [12, 3, 2, 3], isOpen: true });
      // Labels stay in sight at the edge, and step aside where axes are close.
      const [x, y] = toScreen(place(at, start));
      const spot = way ? [Math.max(x - 11, 14), y] : [x, Math.min(y + 11, view.height - 14)];
      if (Math.hypot(spot[0] - taken[0], spot[1] - taken[1]) < 20) spot[1 - way] += way ? 21 : -21;
      disc((taken = spot), 10, "#fff", "#c2378f");
      write(spot, label, "#a02474", 11);
    }
  }
}

function paintShapes(doubtful) {
  const failed = (shape) => shape.verdict in SIGNS;
  for (const wall of shapesOf("wall")) {
    const [fill, stroke] = bears(wall) ? ["#2f6fc460", "#1f4f93"] : ["#e8b93a66", "#a37c0d"];
    path(wall.outline, failed(wall) ? { fill, stroke: colourOf(wall.verdict), width: 2.5 } : { fill, stroke });
  }
  for (const pier of shapesOf("pier")) {
    const { line, thickness } = axisOf(pier.outline);
    if (failed(pier) || doubtful.has(pier.id))
      path(pier.outline, { fill: `${failed(pier) ? colourOf(pier.verdict) : AMBER}c0` });
    // A stripe, so that the colour of the wall's role still shows.
    else if (pier.verdict === "pass")
      path(strip(line, thickness / 3, line.length - thickness / 3, thickness / 4), { fill: colourOf("pass") });
  }
  for (const shape of shapesOf("opening"))
    path(shape.outline, { fill: "#ffffffd0", stroke: failed(shape) ? colourOf(shape.verdict) : "#0e8f9c", width: 1.5 });
  for (const shape of shapesOf("column"))
    path(shape.outline, { fill: failed(shape) ? colourOf(shape.verdict) : "#1f4f93d8", stroke: "#12315c" });
  for (const { entry } of shapesOf("seam"))
    path([entry.from, entry.to].map(point), { stroke: "#6d44b0", width: 3, dash: [9, 5], isOpen: true });
  for (const { outline } of shapesOf("change"))
    path(outline.slice(0, 2), { stroke: "#c0231c", width: 3, dash: [3, 4], isOpen: true });
}

function paintSizes(doubtful) {
  for (const bay of shapesOf("bay")) {
    const { line } = axisOf(bay.outline);
    const colour = bay.verdict in SIGNS ? colourOf(bay.verdict) : doubtful.has(bay.id) ? AMBER : "#4f6480";
    if (line.length * view.scale > 110)
      dimension(line.at(0, 500), line.at(line.length, 500), rangeText(bay.sizes.spacing), colour);
  }
  for (const pier of shapesOf("pier").filter(
    (own) => own.verdict in SIGNS || doubtful.has(own.id) || store.selected.has(own.id),
  )) {
    const isUpright = Math.abs(axisOf(pier.outline).line.uy) > 0.7;
    if (view.scale > 0.012)
      tag(
        centreOf(pier),
        rangeText(pier.sizes.width),
        pier.verdict in SIGNS ? colourOf(pier.verdict) : doubtful.has(pier.id) ? AMBER : BLUE,
        isUpright ? [52, 0] : [0, -24],
      );
  }
}

function paintMarks(doubtful) {
  for (const shape of shapes().values()) {
    const isUnfit = shape.id in store.answer.unfit;
    const [sign, colour] =
      shape.verdict in SIGNS
        ? [SIGNS[shape.verdict], colourOf(shape.verdict)]
        : isUnfit
          ? ["!", AMBER]
          : doubtful.has(shape.id)
            ? ["?", AMBER]
            : [];
    if (sign) {
      disc(toScreen(centreOf(shape)), 8, colour);
      write(toScreen(centreOf(shape)), sign, "#fff", 13);
    }
    if (store.selected.has(shape.id)) path(shape.outline, { stroke: "#00a6ff", width: 3 });
  }
}

export function paint(overlay) {
  const [width, height] = [view.width, view.height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  Object.assign(pen, { fillStyle: "#fff", lineJoin: "round" }).fillRect(0, 0, view.width, view.height);
  if (isSketch()) paintGrid();
  for (const wall of (setting.tracing && plan().storeys[store.index - 1]?.walls) || [])
    path(wallOutline(wall), { stroke: "#7b859480", dash: [4, 4] });
  const isPlaced = !storey().underlay || sheet.placement.isScaled;
  const doubtful = new Set((store.answer.doubtful ?? []).map((item) => item.element));
  if (isPlaced) paintShapes(doubtful);
  // The ink shows through what is traced, so that a window which was missed is seen.
  pen.save();
  Object.assign(pen, { globalCompositeOperation: "multiply", globalAlpha: 0.75 }).drawImage(
    sheetLayer(),
    0,
    0,
    view.width,
    view.height,
  );
  pen.restore();
  if (isPlaced) {
    paintAxes();
    paintSizes(doubtful);
    paintMarks(doubtful);
  }
  overlay();
  // For whatever drives the page: the screen's place of the plan's origin, and its scale.
  canvas.dataset.view = [...toScreen([0, 0]), view.scale].join(" ");
}
