// The controls of the panels, and a way to draw a panel again without disturbing whoever is typing in it.
import { canvas } from "../canvas/view.js";
import { edit } from "../model/store.js";
import { capital, el } from "../page.js";
import { refuse } from "../tools/entry.js";

let isReplacing = false;

// `take` gets the text on Enter or on leaving the field, and throws a RangeError to refuse it.
export function field(name, label, text, take, more = {}) {
  const commit = (input) => {
    if (isReplacing || input.value === input.defaultValue) return true;
    try {
      edit(() => take(input.value.trim()));
      input.defaultValue = input.value;
      return true;
    } catch (error) {
      return refuse(input, error);
    }
  };
  const input = el("input", {
    name,
    value: text ?? "",
    autocomplete: "off",
    ...more,
    oninput: (event) => event.target.setCustomValidity(""),
    onblur: (event) => event.target.validity.customError || commit(event.target),
    onkeydown(event) {
      if (event.key === "Escape")
        Object.assign(event.target, { value: event.target.defaultValue }).setCustomValidity("");
      if (event.key === "Escape" || (event.key === "Enter" && commit(event.target))) canvas.focus();
    },
  });
  return el("label", { class: "row" }, el("span", {}, capital(label)), input);
}

export function choice(name, label, chosen, choices, take) {
  const known = choices.some(([key]) => key === String(chosen ?? "")) ? choices : [...choices, [chosen, chosen]];
  const options = known.map(([key, text]) =>
    el("option", { value: key, selected: key === String(chosen ?? "") }, text),
  );
  return el(
    "label",
    { class: "row" },
    el("span", {}, capital(label)),
    el("select", { name, onchange: (event) => edit(() => take(event.target.value)) }, options),
  );
}

export function tick(name, label, isOn, take) {
  return el(
    "label",
    { class: "tick" },
    el("input", {
      type: "checkbox",
      name,
      checked: Boolean(isOn),
      onchange: (event) => edit(() => take(event.target.checked)),
    }),
    label,
  );
}

export const button = (name, label, onclick, more = {}) =>
  el("button", { type: "button", name, onclick, ...more }, label);

// Controls find their entries when they are used, so one that looks the same can stay.
export function refill(holder, ...children) {
  const fresh = el("div", {}, children);
  if (fresh.innerHTML === holder.dataset.shown) return;
  holder.dataset.shown = fresh.innerHTML;
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  isReplacing = true;
  holder.replaceChildren(...fresh.childNodes);
  isReplacing = false;
  const twin = focused?.name && holder.querySelector(`[name="${CSS.escape(focused.name)}"]`);
  if (!twin) return focused && canvas.focus();
  twin.focus();
  if (focused.type === "text") {
    if (focused.value !== focused.defaultValue) twin.value = focused.value;
    twin.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}
