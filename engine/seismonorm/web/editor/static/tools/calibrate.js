// Lays the underlay under the plan: its scale, its origin and its turn.
import { cursor, dimension, path } from "../canvas/pen.js";
import { view } from "../canvas/view.js";
import { distance } from "../model/geometry.js";
import { parseLength } from "../model/numbers.js";
import { edit, storey } from "../model/store.js";
import { emit, t } from "../page.js";
import { replace } from "../sheet/placement.js";
import { sheet } from "../sheet/sheet.js";
import { snap } from "../sheet/snap.js";
import { use } from "./current.js";
import { askFor } from "./entry.js";

const SQUARE = 0.035; // Within 2°, a dimension is taken along x or y, as it is written.
const rounded = (number) => Math.round(number * 1000) / 1000;
const onSheet = (p) => sheet.placement.toSheet(p).map(rounded);
const spot = (at) => snap(at, { linesOnly: true });
const dimensions = () => storey().underlay.dimensions ?? [];

// The far end of a dimension, and how much less certain than the underlay its ends are.
function squared(first, second) {
  const apart = [0, 1].map((way) => Math.abs(second.raw[way] - first.raw[way]));
  const way = apart[1] < SQUARE * apart[0] ? 0 : apart[0] < SQUARE * apart[1] ? 1 : -1;
  const doubt = Math.max(...[first, second].map((own) => (way < 0 ? own.doubt : own.doubts[way])));
  return {
    end: way < 0 ? second.raw : first.raw.with(way, second.raw[way]),
    doubt: rounded(doubt / sheet.placement.scale),
  };
}

function twoPoints(name, finish, paintLine) {
  let [first, second] = [null, null];
  return {
    name,
    hint: () => t(first ? `hint.${name}_end` : name === "scale" && dimensions().length ? "hint.check" : `hint.${name}`),
    click(at) {
      if (second) [first, second] = [null, null];
      if (!first) first = spot(at);
      else if (distance(first.raw, at.p) * view.scale > 15) finish(first, (second = spot(at)), at.screen);
      emit("tool");
    },
    reset() {
      const wasDrawing = Boolean(first);
      [first, second] = [null, null];
      emit("tool");
      return wasDrawing;
    },
    paint(at) {
      for (const own of name === "scale" ? dimensions() : [])
        dimension(...[own.from, own.to].map(sheet.placement.toPlan), String(own.length), "#149447");
      if (first && (second || at)) paintLine(first, second ?? spot(at));
      if (at) cursor(spot(at));
    },
  };
}

function setScale(first, second, screen) {
  const { end, doubt } = squared(first, second);
  const measured = sheet.placement.isScaled ? `~${Math.round(distance(first.raw, end))}` : "";
  askFor(
    t("ask.dimension"),
    screen,
    (text) => {
      const own = {
        from: onSheet(first.raw),
        to: onSheet(end),
        length: parseLength(text, 100, 2e6),
        ...(doubt && { doubt }),
      };
      const origin = storey().underlay.origin
        ? {}
        : { origin: own.from, doubt: rounded(first.doubt / sheet.placement.scale) || null };
      edit(() => replace({ dimensions: [...dimensions(), own], ...origin }));
      use(dimensions().length < 2 ? "scale" : "origin");
    },
    "",
    measured,
  );
}

export const scaleTool = twoPoints("scale", setScale, (first, second) => {
  const { end } = squared(first, second);
  dimension(first.raw, end, sheet.placement.isScaled ? `~${Math.round(distance(first.raw, end))}` : "?");
});

function straighten(first, second) {
  const angle = (Math.atan2(second.raw[1] - first.raw[1], second.raw[0] - first.raw[0]) * 180) / Math.PI;
  edit(() =>
    replace({ turn: rounded(((storey().underlay.turn ?? 0) - angle + 90 * Math.round(angle / 90)) % 360) || null }),
  );
  use(sheet.placement.isScaled ? "select" : "scale");
}

export const levelTool = twoPoints("level", straighten, (first, second) =>
  path([first.raw, second.raw], { stroke: "#149447", width: 2, isOpen: true }),
);

export const originTool = {
  name: "origin",
  hint: () => t("hint.origin"),
  click(at) {
    const place = spot(at);
    edit(() => replace({ origin: onSheet(place.raw), doubt: rounded(place.doubt / sheet.placement.scale) || null }));
    use("take");
    emit("origin");
  },
  paint: (at) => at && cursor(spot(at)),
};
