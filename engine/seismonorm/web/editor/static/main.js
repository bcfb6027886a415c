// Puts the editor together, and draws the page again when something has changed.
import "./canvas/keyboard.js";
import { paint } from "./canvas/paint.js";
import { BLUE, disc } from "./canvas/pen.js";
import { canvas, fit } from "./canvas/view.js";
import * as server from "./model/server.js";
import { shapes } from "./model/shapes.js";
import { axes, redo, storey, undo } from "./model/store.js";
import { byId, on, setting } from "./page.js";
import { isUsable, renderBars } from "./panels/bars.js";
import { renderSide } from "./panels/side.js";
import { pageCorners, sheet, start as startSheet } from "./sheet/sheet.js";
import { levelTool, originTool, scaleTool } from "./tools/calibrate.js";
import { columnTool } from "./tools/column.js";
import { hand, tools, use } from "./tools/current.js";
import { mirrorTool } from "./tools/mirror.js";
import { openingTool } from "./tools/opening.js";
import { seamTool, wallTool } from "./tools/runs.js";
import { bearingTool, eraseTool, selectTool } from "./tools/select.js";
import { takeTool } from "./tools/take.js";

const frame = { isAsked: false, hasPanels: false, isPressed: false };

function draw() {
  frame.isAsked = false;
  if (!isUsable(hand.tool)) use(isUsable(selectTool) ? "select" : "scale");
  // A button that is replaced between its press and its release gets no click.
  if (frame.hasPanels && !frame.isPressed) {
    frame.hasPanels = false;
    renderBars();
    renderSide();
  }
  paint(() => {
    hand.tool.paint(hand.at, hand.from);
    if (hand.at?.isByKeys) disc(hand.at.screen, 9, "#0000", BLUE);
  });
  canvas.dataset.lines = sheet.lines.all.length;
}

function redraw(hasPanels) {
  frame.hasPanels ||= hasPanels;
  if (!frame.isAsked) requestAnimationFrame(draw);
  frame.isAsked = true;
}

function fitAll() {
  const isPlaced = isUsable(selectTool);
  const grid =
    isPlaced && axes(0).length && axes(1).length
      ? [[-1500, -1500], [0, 1].map((way) => axes(way).at(-1).at + 1000)]
      : [];
  const drawn = isPlaced ? [...shapes().values()].flatMap((shape) => shape.outline) : [];
  if (grid.length || drawn.length) fit([...grid, ...drawn], 45);
  else fit(pageCorners(), 8);
}

async function leave(event) {
  if (!server.isUnsaved()) return;
  event.preventDefault();
  await server.saveNow();
  location.href = event.target.href;
}

for (const tool of [
  selectTool,
  takeTool,
  wallTool,
  openingTool,
  columnTool,
  seamTool,
  bearingTool,
  eraseTool,
  mirrorTool,
  scaleTool,
  originTool,
  levelTool,
])
  tools.set(tool.name, tool);
startSheet();
on("plan answer choice tool sheet lines", () => redraw(true));
on("view pointer", () => redraw(false));
on("fit sheet", fitAll);
on("axes", () => axes(0).length && axes(1).length && requestAnimationFrame(fitAll));
on("origin", () => (axes(0).length ? fitAll() : byId("side").querySelector("[name=x_axes]").focus()));
let isFitted = setting.tracing;
on("answer", () => isFitted || ((isFitted = true), fitAll()));
addEventListener(
  "pointerdown",
  (event) => (frame.isPressed = Boolean(event.target.closest("button, label.tick"))),
  true,
);
for (const name of ["pointerup", "pointercancel"])
  addEventListener(name, () => setTimeout(() => ((frame.isPressed = false), redraw(false))), true);
for (const [id, action] of Object.entries({ undo, redo, fit: fitAll })) byId(id).addEventListener("click", action);
for (const link of document.querySelectorAll("a[href]")) link.addEventListener("click", leave);

use(storey().underlay && !sheet.placement.isScaled ? "scale" : "select");
fitAll();
draw();
// A blank plan starts with its axes.
(setting.tracing && !storey().underlay && !axes(0).length && !shapes().size
  ? byId("side").querySelector("[name=x_axes]")
  : canvas
).focus();
server.start();
