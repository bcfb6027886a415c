// The box beside the pointer in which a size is typed.
import { canvas, view } from "../canvas/view.js";
import { byId } from "../page.js";

const form = byId("entry");
const input = form.querySelector("input");
let accept = null;

export function closeEntry() {
  if (form.hidden) return;
  form.hidden = true;
  canvas.focus();
}

// `take` gets the text, and throws a RangeError to refuse it.
export function askFor(label, [x, y], take, text = "", placeholder = "") {
  accept = take;
  form.querySelector("span").textContent = label;
  form.hidden = false;
  form.style.left = `${Math.max(4, Math.min(x + 16, view.width - form.offsetWidth - 4))}px`;
  form.style.top = `${Math.max(4, Math.min(y + 16, view.height - form.offsetHeight - 4))}px`;
  Object.assign(input, { value: text, placeholder }).focus();
  input.setCustomValidity("");
}

export function refuse(field, error) {
  if (!(error instanceof RangeError)) throw error;
  field.setCustomValidity(error.message);
  field.reportValidity();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const take = accept;
  try {
    take(input.value.trim());
    if (accept === take) closeEntry();
  } catch (error) {
    refuse(input, error);
  }
});
input.addEventListener("input", () => input.setCustomValidity(""));
input.addEventListener("keydown", (event) => event.key === "Escape" && (event.stopPropagation(), closeEntry()));
