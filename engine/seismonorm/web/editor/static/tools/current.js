// The tool in hand, and what is typed in the bar of options.
//
// A tool has a `name`, a `key` and a `hint()`, and any of: `options`, the names of those that it shows; `click(at)`;
// `drag(from, at)`; `paint(at, from)`; `typed()`, the label and taker of a typed size; `cycle()`; and `reset()`, which
// says whether there was anything to give up. `at` is { p, screen, isFree, adds }.
import { emit } from "../page.js";
import { closeEntry } from "./entry.js";

export const tools = new Map();
export const hand = { tool: null, at: null, from: null };
export const options = { thickness: "", role: "", width: "", section: "", gap: "", keep: true };

export function use(name) {
  hand.tool?.reset?.();
  closeEntry();
  hand.tool = tools.get(name);
  emit("tool");
}

export const role = () => (options.role ? { bearing: options.role === "true" } : {});
