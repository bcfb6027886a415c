// What the server told the page, its words, and a short way to make its elements.
export const setting = JSON.parse(document.getElementById("setting").textContent);
export const byId = (id) => document.getElementById(id);

export const t = (key, ...values) => (setting.words[key] ?? key).replace(/\{(\d)\}/g, (_, n) => values[n]);
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export const icon = (verdict) => byId("icons").content.querySelector(`[data-verdict="${verdict}"]`)?.cloneNode(true);

// "plan": the state changed. "answer": the server answered. "view": only the picture must be drawn again.
const events = new EventTarget();
export const emit = (name) => events.dispatchEvent(new Event(name));
export const on = (names, listener) => names.split(" ").forEach((name) => events.addEventListener(name, listener));

export function complain(lines, ...buttons) {
  const close = el("button", { onclick: () => complain([]) }, t("close"));
  byId("problem").replaceChildren(...lines.map((line) => el("p", {}, line)), el("p", {}, buttons, close));
  byId("problem").hidden = !lines.length;
}
