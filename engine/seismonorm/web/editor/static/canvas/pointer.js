// The mouse, pen or finger on the canvas. The left button works the tool; the others, or Space, pan.
import { emit } from "../page.js";
import { hand, use } from "../tools/current.js";
import { closeEntry } from "../tools/entry.js";
import { canvas, pan, toPlan, zoom } from "./view.js";

const DRAG = 5; // Pixels.
export const held = { space: false };
let pressed = null;

export const pointAt = (screen, event = {}) => ({
  screen,
  p: toPlan(screen),
  isFree: event.altKey,
  adds: event.shiftKey,
});

function placeOf(event) {
  const { left, top } = canvas.getBoundingClientRect();
  return pointAt([event.clientX - left, event.clientY - top], event);
}

export function giveUp() {
  if (!hand.tool.reset?.()) use("select");
}

canvas.addEventListener("pointerdown", (event) => {
  closeEntry();
  canvas.setPointerCapture(event.pointerId);
  pressed = {
    at: placeOf(event),
    last: placeOf(event),
    button: event.button,
    pans: event.button > 0 || held.space || !hand.tool.drag,
  };
});

canvas.addEventListener("pointermove", (event) => {
  hand.at = placeOf(event);
  if (
    pressed &&
    (pressed.hasMoved ||= Math.hypot(...hand.at.screen.map((own, way) => own - pressed.at.screen[way])) > DRAG)
  ) {
    if (pressed.pans) pan(...hand.at.screen.map((own, way) => own - pressed.last.screen[way]));
    else hand.from = pressed.at;
    pressed.last = hand.at;
  }
  emit("pointer");
});

canvas.addEventListener("pointerup", (event) => {
  const own = pressed;
  [pressed, hand.from, hand.at] = [null, null, placeOf(event)];
  if (own?.hasMoved) own.pans || hand.tool.drag(own.at, hand.at);
  else if (own?.button === 0) hand.tool.click(hand.at);
  else if (own?.button === 2) giveUp();
  emit("pointer");
});

canvas.addEventListener("pointercancel", () => ([pressed, hand.from] = [null, null]));
canvas.addEventListener(
  "pointerleave",
  () => document.getElementById("entry").hidden && ((hand.at = null), emit("pointer")),
);
canvas.addEventListener("contextmenu", (event) => event.preventDefault());
canvas.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 33 : 1) * (event.ctrlKey ? 5 : 1);
    zoom(Math.exp(-Math.max(-400, Math.min(pixels, 400)) / 450), placeOf(event).screen);
    hand.at = placeOf(event);
  },
  { passive: false },
);
