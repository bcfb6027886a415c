// Keys are told by their place on the keyboard, so that they work in any layout.
import { addStorey } from "../model/copies.js";
import { drawnOn, remove } from "../model/edits.js";
import { saveNow } from "../model/server.js";
import { axes, edit, redo, select, showStorey, store, undo } from "../model/store.js";
import { emit, setting } from "../page.js";
import { isUsable } from "../panels/bars.js";
import { hand, tools, use } from "../tools/current.js";
import { askFor } from "../tools/entry.js";
import { giveUp, held, pointAt } from "./pointer.js";
import { bringIntoView, canvas, toScreen, view, zoom } from "./view.js";

const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] };
const here = () => hand.at ?? pointAt([view.width / 2, view.height / 2]);

// To the next axis. Past the last one, or with Shift, by a small step.
function moveCursor([way, sign], isFine) {
  const p = here().p;
  const ahead = axes(way)
    .map((axis) => axis.at)
    .filter((at) => sign * (at - p[way]) * view.scale > 1);
  const next = p.with(
    way,
    (isFine ? undefined : ahead.at(sign > 0 ? 0 : -1)) ?? p[way] + (sign * (isFine ? 4 : 40)) / view.scale,
  );
  bringIntoView(next);
  hand.at = { ...pointAt(toScreen(next)), isByKeys: true };
}

const WITH_CONTROL = {
  KeyZ: (event) => (hand.tool.reset?.(), event.shiftKey ? redo() : undo()),
  KeyY: redo,
  KeyS: saveNow,
  KeyA: () => select(drawnOn().map((entry) => entry.id)),
  KeyD: () => setting.tracing && (edit(() => addStorey(true)), select([])),
};
const removeChosen = () => (edit(() => remove([...store.selected])), select([]));
const PLAIN = {
  Escape: () => (hand.tool.name === "select" ? select([]) : giveUp()),
  Delete: removeChosen,
  Backspace: removeChosen,
  KeyF: () => emit("fit"),
  PageUp: () => showStorey(store.index + 1),
  PageDown: () => showStorey(store.index - 1),
  ...Object.fromEntries(
    ["Equal", "NumpadAdd", "Minus", "NumpadSubtract"].map((code, n) => [
      code,
      () => zoom(n < 2 ? 1.4 : 1 / 1.4, here().screen),
    ]),
  ),
};

// A number goes to the tool; or to the first size of what is chosen; or to the tool's first option.
function startTyping(digit) {
  const [label, take] = hand.tool.typed?.() || [];
  if (take) return (askFor(label, here().screen, take, digit), true);
  const input = document.querySelector(hand.tool.name === "select" ? "#selection input" : "#options input:not([type])");
  if (input) Object.assign(input, { value: digit }).focus();
  return Boolean(input);
}

function act(event) {
  const tool = [...tools.values()].find((own) => `Key${own.key}` === event.code && isUsable(own));
  if (event.ctrlKey || event.metaKey) return event.code in WITH_CONTROL && (WITH_CONTROL[event.code](event), true);
  if (event.altKey) return false;
  if (/^\d$/.test(event.key)) return startTyping(event.key);
  if (tool)
    return (
      tool.onSelection && hand.tool.name === "select" && store.selected.size ? tool.onSelection() : use(tool.name),
      canvas.focus(),
      true
    );
  if (event.code in PLAIN) return (PLAIN[event.code](), true);
  if (event.target !== canvas && event.target !== document.body) return false;
  if (event.key in ARROWS) return (moveCursor(ARROWS[event.key], event.shiftKey), true);
  if (event.key === "Enter") return (hand.tool.click({ ...here(), adds: event.shiftKey }), true);
  if (event.code === "Space") return (held.space = true);
  return event.key === "Tab" && !event.shiftKey && hand.at && hand.tool.cycle?.();
}

addEventListener("keydown", (event) => {
  if (
    event.target.matches("input:not([type=checkbox]), select") &&
    !(event.code === "KeyS" && (event.ctrlKey || event.metaKey))
  )
    return;
  if (act(event)) event.preventDefault();
  emit("pointer");
});
addEventListener("keyup", (event) => event.code === "Space" && (held.space = false));
