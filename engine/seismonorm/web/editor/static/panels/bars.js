// The bars around the canvas: storeys, tools, the tool's options and its hint.
import { addStorey } from "../model/copies.js";
import { parseLength, parseSection, parseThickness } from "../model/numbers.js";
import { edit, plan, select, showStorey, store, storey } from "../model/store.js";
import { byId, capital, el, emit, setting, t } from "../page.js";
import { sheet } from "../sheet/sheet.js";
import { hand, options, tools, use } from "../tools/current.js";
import { button, choice, field, refill, tick } from "./controls.js";

const ICONS = {
  select: "M6 3v15l4-4 3 7 2-1-3-7h6z",
  take: "M2 6h20M2 15h20M11 10v11l3-3 4 1z",
  wall: "M4 21V4h17v5H9v12z",
  opening: "M2 9h5v6H2zM17 9h5v6h-5zM7 12h10",
  column: "M8 8h8v8H8zM12 2v6M12 16v6M2 12h6M16 12h6",
  seam: "M3 5h6v14H3zM15 5h6v14h-6zM12 2v4M12 10v4M12 18v4",
  bearing: "M4 15h16v5H4zM12 3v9M8 8l4 4 4-4",
  erase: "M5 5l14 14M19 5 5 19",
  mirror: "M12 2v20M9 6v12H2zM15 6v12h7z",
};
const PARSERS = {
  thickness: parseThickness,
  width: (text) => parseLength(text, 100, 50_000),
  section: parseSection,
  gap: (text) => parseLength(text, 1, 2000),
};
export const ROLES = () => [
  ["", t("role.auto")],
  ["true", t("role.bearing")],
  ["false", t("role.partition")],
];

export function isUsable(tool) {
  if (!tool.key) return Boolean(storey().underlay);
  if (storey().underlay && !sheet.placement.isScaled) return false;
  return !tool.needsLines || !setting.tracing || Boolean(storey().underlay);
}

function picture(name) {
  const template = el("template");
  template.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
  return template.content.firstChild;
}

function option(name) {
  const set = (own) => ((options[name] = own), emit("tool"));
  if (name === "role") return choice(name, t("role"), options.role, ROLES(), set);
  if (name === "keep") return tick(name, t("keep"), options.keep, set);
  const placeholder = t(sheet.lines.all.length && hand.tool.name !== "wall" ? "as_drawn" : `example.${name}`);
  return field(name, t(`ask.${name}`), options[name], (text) => (text && PARSERS[name](text), set(text)), {
    placeholder,
    title: t(`example.${name}`),
  });
}

function newStorey(isCopy) {
  edit(() => addStorey(isCopy));
  select([]);
}

export function renderBars() {
  const names = (setting.tracing ? plan().storeys : setting.levels).map(
    (own, index) => own.name || t("plan_n", index + 1),
  );
  refill(
    byId("storeys"),
    names.map((name, index) =>
      button(`storey-${index}`, name, () => showStorey(index), { "aria-pressed": String(index === store.index) }),
    ),
    setting.tracing && [
      button("add-storey", "+", () => newStorey(false), { title: t("add_storey"), "aria-label": t("add_storey") }),
      button("copy-storey", t("copy_storey"), () => newStorey(true), { title: "Ctrl+D" }),
    ],
  );
  refill(
    byId("tools"),
    [...tools.values()]
      .filter((tool) => tool.key)
      .map((tool) => {
        const more = {
          "aria-pressed": String(tool === hand.tool),
          title: `${t(`tool.${tool.name}`)} (${tool.key})`,
          disabled: !isUsable(tool),
        };
        return button(
          `tool-${tool.name}`,
          [picture(tool.name), el("span", {}, t(`tool.${tool.name}`)), el("kbd", {}, tool.key)],
          () => (use(tool.name), byId("plan").focus()),
          more,
        );
      }),
  );
  refill(byId("options"), el("b", {}, capital(t(`tool.${hand.tool.name}`))), (hand.tool.options ?? []).map(option));
  byId("hint").textContent = hand.tool.hint();
  byId("undo").disabled = !store.past.length;
  byId("redo").disabled = !store.future.length;
}
