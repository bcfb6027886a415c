// Conveniences only: every page also works without this script.
const panel = document.getElementById("panel");
let latest = 0;

async function showElement(id, rule) {
  const turn = ++latest;
  const response = await fetch(`${panel.dataset.url}?${new URLSearchParams({ id, rule: rule ?? "" })}`);
  // The element is gone, so the whole page is out of date.
  if (!response.ok) return location.reload();
  const fragment = await response.text();
  if (turn !== latest) return;
  panel.innerHTML = fragment;
  panel.scrollTop = 0;
  for (const shape of document.querySelectorAll(".plan .element")) {
    shape.classList.toggle("chosen", shape.dataset.element === id);
  }
  for (const check of rule ? panel.querySelectorAll(".check") : []) {
    check.open = check.dataset.rule === rule;
    if (check.open && check.offsetTop > panel.clientHeight / 2) panel.scrollTop = check.offsetTop - 8;
  }
}

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-element]");
  if (!panel || !target || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  showElement(target.dataset.element, target.dataset.rule);
});

document.addEventListener("change", ({ target }) => {
  if (target.form?.matches("[data-submit-on-change]")) target.form.submit();
  if (target.matches("[data-select-all]")) {
    for (const box of target.closest("[data-boxes]").querySelectorAll("[type=checkbox]")) box.checked = target.checked;
  }
});

// A second click takes a choice back.
const picked = new WeakSet(document.querySelectorAll("[type=radio]:checked"));
document.addEventListener("click", ({ target }) => {
  if (!target.matches("[type=radio]")) return;
  const again = picked.has(target);
  for (const radio of document.getElementsByName(target.name)) picked.delete(radio);
  if (again) target.checked = false;
  else picked.add(target);
});

document.addEventListener("input", async ({ target }) => {
  if (!target.dataset.suggest) return;
  const typed = target.value;
  const places = await (await fetch(`${target.dataset.suggest}?q=${encodeURIComponent(typed)}`)).json();
  if (typed === target.value) target.list.replaceChildren(...places.map(({ label, value }) => new Option(label, value)));
});

// Typed answers are not lost to a stray click on a link.
let unsaved = false;
document.addEventListener("input", ({ target }) => {
  unsaved ||= target.form?.method === "post" && target.type !== "file";
});
document.addEventListener("submit", () => (unsaved = false));
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const editor = document.querySelector(".editor textarea");
if (editor) {
  const gutter = editor.previousElementSibling;
  const number = () => (gutter.textContent = editor.value.split("\n").map((_, n) => n + 1).join("\n"));
  editor.addEventListener("input", number);
  editor.addEventListener("scroll", () => (gutter.scrollTop = editor.scrollTop));
  number();
}
