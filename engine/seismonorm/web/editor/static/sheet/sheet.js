// What lies under the shown storey: an underlay's pictures and lines, or the lines of the drawing that was read.
import { toPlan, toScreen, view } from "../canvas/view.js";
import { boxOf } from "../model/geometry.js";
import { address, request } from "../model/server.js";
import { level, store, storey } from "../model/store.js";
import { complain, emit, on, setting } from "../page.js";
import { Lines } from "./lines.js";
import { placementOf } from "./placement.js";

const OVERVIEW = 2400;
const SETTLED = 180;

export const sheet = {
  page: null, // { size, pages, scan }
  placement: null,
  pictures: [], // The whole page, then the part in view at the screen's sharpness.
  lines: new Lines(),
  linesAreTraced: setting.tracing,
  // How far apart two lines may be and still be one.
  get slack() {
    return Math.max(2, 1.1 * (this.placement?.point ?? 0));
  },
};
const loaded = { page: "", lines: "", placed: "", numbers: [], timer: 0 };
const report = (error) => complain(error.problems ?? [String(error)]);
const pageOf = ({ file, page = 1 }) => ({ file, page });

async function picture(underlay, box, width) {
  const [x0, y0, x1, y1] = box;
  const response = await request(address("picture", { ...pageOf(underlay), x0, y0, x1, y1, width }));
  return { box, image: await createImageBitmap(await response.blob()) };
}

async function loadPage(underlay, key) {
  const page = await (await request(address("underlay", pageOf(underlay)))).json();
  const whole = await picture(underlay, [0, 0, ...page.size], (OVERVIEW * page.size[0]) / Math.max(...page.size));
  if (loaded.page !== key) return;
  Object.assign(sheet, { page, pictures: [whole] });
  emit("sheet");
}

async function loadLines(values, key) {
  const numbers = new Float64Array(await (await request(address("lines", values))).arrayBuffer());
  if (loaded.lines !== key) return;
  Object.assign(loaded, { numbers, placed: "" });
  place();
  emit("lines");
}

function place() {
  const key = `${loaded.lines} ${sheet.placement?.matrix}`;
  if (loaded.placed === key) return;
  loaded.placed = key;
  sheet.lines = new Lines(loaded.numbers, sheet.placement?.toPlan ?? ((p) => p.map((metres) => metres * 1000)));
}

function wantLines(key, values) {
  if (loaded.lines !== key) {
    Object.assign(loaded, { lines: key, numbers: [] });
    if (key) loadLines(values, key).catch(report);
  }
  place();
}

function followUnderlay() {
  const [underlay, before] = [storey().underlay, sheet.placement];
  const key = underlay ? JSON.stringify(pageOf(underlay)) : "";
  sheet.placement = underlay ? placementOf(underlay) : null;
  if (loaded.page !== key) {
    loaded.page = key;
    Object.assign(sheet, { page: null, pictures: [] });
    if (underlay) loadPage(underlay, key).catch(report);
  } else if (before && loaded.level === level()) {
    // The page stays still on the screen while its scale or origin is set.
    view.centre = sheet.placement.toPlan(before.toSheet(view.centre));
    view.scale *= before.scale / sheet.placement.scale;
  }
  loaded.level = level();
  const turn = sheet.page?.scan ? (underlay.turn ?? 0) : 0;
  wantLines(sheet.page ? `${key} ${turn}` : "", underlay && { ...pageOf(underlay), turn });
}

function followDrawing() {
  const corners = store.answer.shapes.flatMap((shape) => shape.outline ?? []);
  const [x0, y0, x1, y1] = boxOf(corners).map((edge) => edge / 1000);
  if (corners.length) wantLines(level(), { level: level(), x0, y0, x1, y1 });
}

async function sharpen() {
  const [{ page, placement, pictures }, key] = [sheet, loaded.page];
  if (!page) return;
  const seen = boxOf(
    [
      [0, 0],
      [view.width, 0],
      [0, view.height],
      [view.width, view.height],
    ].map((p) => placement.toSheet(toPlan(p))),
  );
  const box = seen.map((edge, n) => Math.max(0, Math.min(edge, page.size[n % 2])));
  const density = Math.min(
    view.scale * placement.scale * devicePixelRatio,
    page.scan ? 1.5 / storey().underlay.resolution : Infinity,
  );
  const serves = ({ box: own, image }) =>
    own.every((edge, n) => (n < 2 ? edge <= box[n] : edge >= box[n])) &&
    Math.abs(Math.log(image.width / (own[2] - own[0]) / density)) < 0.1;
  if (box[2] - box[0] < 0.1 || box[3] - box[1] < 0.1 || pictures.some(serves)) return;
  const part = await picture(storey().underlay, box, Math.max(1, (box[2] - box[0]) * density));
  if (loaded.page === key) sheet.pictures[1] = part;
  emit("lines");
}

export const pageCorners = () =>
  sheet.page
    ? [[0, 0], [sheet.page.size[0], 0], sheet.page.size, [0, sheet.page.size[1]]].map(sheet.placement.toPlan)
    : [];

const layer = { canvas: document.createElement("canvas"), shows: [] };

// The sheet as it is in view. It is drawn again only when that has changed, not at every move of the pointer.
export function sheetLayer() {
  const shows = [
    ...view.centre,
    view.scale,
    view.width,
    view.height,
    devicePixelRatio,
    sheet.lines,
    String(sheet.placement?.matrix),
    sheet.pictures[0],
    sheet.pictures[1],
  ];
  if (shows.some((own, n) => own !== layer.shows[n])) {
    layer.shows = shows;
    const pen = Object.assign(layer.canvas, {
      width: view.width * devicePixelRatio,
      height: view.height * devicePixelRatio,
    }).getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { fillStyle: sheet.page ? "#dfe3e8" : "#fff" }).fillRect(0, 0, view.width, view.height);
    paintSheet(pen);
  }
  return layer.canvas;
}

function paintSheet(pen) {
  for (const { box, image } of sheet.pictures) {
    const [origin, across, down] = [
      [0, 0],
      [1, 0],
      [0, 1],
    ].map((p) => toScreen(sheet.placement.toPlan(p)));
    pen.save();
    pen.transform(across[0] - origin[0], across[1] - origin[1], down[0] - origin[0], down[1] - origin[1], ...origin);
    pen.drawImage(image, box[0], box[1], box[2] - box[0], box[3] - box[1]);
    pen.restore();
  }
  if (setting.tracing) return;
  pen.beginPath();
  for (const [a, b] of sheet.lines.near(toPlan([0, 0]), toPlan([view.width, view.height]), 0)) {
    pen.moveTo(...toScreen(a));
    pen.lineTo(...toScreen(b));
  }
  Object.assign(pen, { strokeStyle: "#000", lineWidth: 1 }).stroke();
}

export function start() {
  on("plan choice sheet answer", setting.tracing ? followUnderlay : followDrawing);
  on("view sheet", () => {
    clearTimeout(loaded.timer);
    loaded.timer = setTimeout(() => sharpen().catch(() => {}), SETTLED);
  });
  if (setting.tracing) followUnderlay();
}
