// Filters and the panel of one element. All text enters the page as text nodes.
//   elements: [id, name, location, storey or -1]
//   texts:    [found, required, note, decision]
//   steps:    [text, source, [steps under it]]
//   groups:   {findings: [[element, text, [steps] or 0]], counts: {storey: number}, formula}, most serious first
"use strict";
const { elements, texts, steps, groups, words } = JSON.parse(document.getElementById("data").textContent);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const filters = document.getElementById("filters");
const panel = document.getElementById("panel");
const positions = new Map(elements.map(([id], position) => [id, position]));
const drawn = all(".plan .element");
const MOST_ROWS = 200;

for (const node of all(".group")) {
  const rows = [...node.querySelector("tbody").children];
  Object.assign(groups[node.dataset.position], { node, rows, norm: node.dataset.norm, verdict: node.dataset.verdict });
}

function make(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function row([element, text]) {
  const [, name, location] = elements[element];
  const [found, required, note, decision] = texts[text];
  const button = make("button", "", name);
  button.dataset.open = element;
  const cells = [[button, " ", make("small", "", location)], [found], [required], [note, make("span", "decision", decision)]];
  return make("tr", "", ...cells.map((cell) => make("td", "", ...cell)));
}

// Under one norm, an element shows the worst verdict of that norm alone.
function repaint(norm, wanted) {
  const worst = new Map();
  for (const group of groups.filter((group) => !norm || group.norm === norm)) {
    for (const [element] of group.findings) if (!worst.has(element)) worst.set(element, group.verdict);
  }
  const marks = new Map(all(".icon", filters).map((icon) => [icon.dataset.verdict, icon.firstElementChild]));
  for (const node of drawn) {
    const verdict = worst.get(positions.get(node.dataset.element)) ?? "none";
    if (verdict !== node.dataset.verdict) {
      node.dataset.verdict = verdict;
      node.firstElementChild.textContent = elements[positions.get(node.dataset.element)][1];
      if (marks.has(verdict)) node.querySelector(".mark")?.replaceWith(marks.get(verdict).cloneNode(true));
    }
    node.classList.toggle("faded", verdict !== "none" && !wanted.includes(verdict));
  }
}

function filter() {
  const form = new FormData(filters);
  const [wanted, norm, storey] = [form.getAll("verdict"), form.get("norm"), form.get("storey")];
  for (const group of groups) {
    const count = storey ? (group.counts[storey] ?? 0) : Object.values(group.counts).reduce((a, b) => a + b);
    const here = ([element]) => elements[element][3] === Number(storey);
    const rows = storey ? group.findings.filter(here).slice(0, MOST_ROWS).map(row) : group.rows;
    group.shown = wanted.includes(group.verdict) && (!norm || group.norm === norm) ? count : 0;
    group.node.hidden = !group.shown;
    const body = group.node.querySelector("tbody");
    body.replaceChildren();
    for (const line of rows) body.append(line);
    group.node.querySelector(".count").textContent = count;
    group.node.querySelector(".more").textContent = count > rows.length ? words.more.replace("{0}", count - rows.length) : "";
  }
  for (const section of all(".findings")) {
    const count = groups.filter((group) => group.verdict === section.id).reduce((sum, group) => sum + group.shown, 0);
    section.hidden = !count;
    section.querySelector("h2 .count").textContent = count;
  }
  for (const figure of all("figure")) figure.hidden = Boolean(storey) && figure.dataset.storey !== storey;
  document.getElementById("needs")?.toggleAttribute("hidden", !wanted.includes("unknown"));
  document.getElementById("filtered").hidden = !norm && !storey && all("input", filters).every((box) => box.checked);
  document.body.classList.toggle("filtered", Boolean(storey));
  repaint(norm, wanted);
}

// A derived fact is opened once; later mentions point back to it.
function tree(roots, seen) {
  const items = roots.map((position) => {
    const [text, source, below] = steps[position];
    const again = below.length && seen.has(position);
    seen.add(position);
    const item = make("li", "", make("span", source, again ? `${text} (${words.see_above})` : text));
    if (below.length && !again) item.append(tree(below, seen));
    return item;
  });
  return make("ul", "", ...items);
}

function card(group, [, text, roots], open) {
  const [found, required, note, decision] = texts[text];
  const [, foundName, requiredName] = all("th", group.node).map((cell) => cell.textContent.trim());
  const lines = [found && `${foundName} — ${found}`, required && `${requiredName} — ${required}`, note].filter(Boolean);
  const derivation = make("details", "derivation", make("summary", "", words.derivation));
  if (group.formula) derivation.append(make("code", "", group.formula));
  derivation.append(roots ? tree(roots, new Set()) : make("p", "aside", words.no_derivation));
  derivation.append(...all(".aside", group.node).map((aside) => aside.cloneNode(true)));
  derivation.open = open;
  const node = make("article", "", group.node.querySelector(".heading").cloneNode(true));
  node.append(...lines.map((line) => make("p", "", line)), make("span", "decision", decision), derivation);
  node.dataset.verdict = group.verdict;
  return node;
}

function show(element, chosen) {
  const [id, name, location] = elements[element];
  const norm = filters.elements.norm.value;
  const own = groups
    .filter((group) => !norm || group.norm === norm)
    .flatMap((group) => group.findings.filter((finding) => finding[0] === element).map((finding) => [group, finding]));
  const first = chosen ?? own[0]?.[0];
  const cards = own.map(([group, finding]) => card(group, finding, group === first));
  document.getElementById("panel-title").replaceChildren(name, " ", make("small", "", location));
  document.getElementById("panel-body").replaceChildren(...(cards.length ? cards : [make("p", "", words.no_findings)]));
  for (const node of drawn) node.classList.toggle("chosen", node.dataset.element === id);
  panel.show();
  panel.scrollTop = (cards[own.findIndex(([group]) => group === first)]?.offsetTop ?? 0) - 120;
}

document.addEventListener("click", ({ target }) => {
  const shape = target.closest("[data-element]");
  const button = target.closest("[data-open]");
  if (shape) show(positions.get(shape.dataset.element));
  if (button) show(Number(button.dataset.open), groups[button.closest(".group").dataset.position]);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && panel.close());
panel.addEventListener("close", () => panel.open || drawn.forEach((node) => node.classList.remove("chosen")));
filters.addEventListener("change", filter);
filters.hidden = false;
