// What the audit says of the whole building, and the list of corrections.
import { bringIntoView } from "../canvas/view.js";
import { dropEntries } from "../model/edits.js";
import { rangeText } from "../model/numbers.js";
import { shapes } from "../model/shapes.js";
import { LISTS, edit, level, plan, select, showStorey, store } from "../model/store.js";
import { byId, capital, el, icon, setting, t } from "../page.js";
import { use } from "../tools/current.js";
import { button } from "./controls.js";
import { finding } from "./selection.js";

const MOST_ASKED = 40;
const COUNTED = ["violation", "advisory", "unknown"];
const TONES = { fails: "violation", incomplete: "unknown", complies: "pass" };
const told = (id) => store.answer.shapes.find((shape) => shape.id === id);

function goTo(id, size, key = told(id)?.level) {
  const index = setting.tracing ? Number(key) - 1 : setting.levels.findIndex((own) => own.key === key);
  if (key && key !== level() && index >= 0) showStorey(index);
  use("select");
  select([id]);
  if (shapes().has(id)) bringIntoView(shapes().get(id).outline[0]);
  if (size) setTimeout(() => byId("side").querySelector(`[name="size-${size}"], [name="size-size"]`)?.focus(), 80);
}

const item = (name, content, onclick) => el("li", {}, button(name, content, onclick));

export function resultsPanel() {
  const { status, counts, failures = [], doubtful = [], warnings = [], shapes: all } = store.answer;
  const parts = all.filter((shape) => !shape.level);
  return [
    status &&
      el(
        "p",
        { class: "status", "data-verdict": TONES[status], "data-status": status },
        icon(TONES[status]),
        " ",
        t(status),
      ),
    status &&
      el(
        "p",
        { class: "small muted" },
        COUNTED.map((verdict) => `${t(`${verdict}*`)}: ${counts[verdict]}`).join(" · "),
      ),
    el(
      "ul",
      { class: "findings", id: "failures" },
      failures.map((own, n) =>
        item(`failure-${n}`, finding(own, el("b", {}, own.element), " "), () => goTo(own.element)),
      ),
    ),
    doubtful.length > 0 && [
      el("p", { class: "small bad" }, t("type_these")),
      el(
        "ul",
        { class: "findings", id: "doubtful" },
        doubtful.slice(0, MOST_ASKED).map((own, n) => {
          const shape = told(own.element);
          const text = `${t(`${shape?.kind}.${own.size}`)} ${rangeText(shape?.sizes[own.size])}`;
          return item(`doubtful-${n}`, finding({ ...own, text }, el("b", {}, own.element), " "), () =>
            goTo(own.element, own.size),
          );
        }),
      ),
    ],
    el(
      "p",
      { class: "buttons", id: "parts" },
      parts.map(({ id, kind, sizes }) =>
        button(
          id,
          `${capital(t(kind))}${kind === "seam" ? "" : ` ${id}`}: ${Object.values(sizes).map(rangeText).join(" × ")}`,
          () => select([id]),
        ),
      ),
    ),
    el(
      "ul",
      { class: "warnings small", id: "warnings" },
      warnings.map((text) => el("li", {}, text)),
    ),
  ];
}

function wording(kind, entry) {
  if (kind !== "change") return `${t("added")}: ${t(kind)} ${entry.id}`;
  return `${entry.element}: ${t(entry.remove ? "removed" : entry.bearing ? "role.bearing" : "role.partition")}`;
}

export function correctionsPanel() {
  const inStoreys = (plan().storeys ?? []).flatMap((own) =>
    Object.entries(LISTS).flatMap(([kind, name]) => (own[name] ?? []).map((entry) => [kind, entry, own.key])),
  );
  const all = [...inStoreys, ...(plan().seams ?? []).map((entry) => ["seam", entry])];
  if (!all.length) return el("p", { class: "muted small" }, t("no_corrections"));
  return el(
    "ul",
    { class: "findings", id: "corrections" },
    all.map(([kind, entry, key]) => {
      const fault = store.answer.unfit[entry.id];
      const text = el("span", {}, capital(wording(kind, entry)), fault && el("b", { class: "bad" }, ` — ${t(fault)}`));
      const shown = kind === "change" && !entry.remove && !fault ? entry.element : entry.id;
      return el(
        "li",
        { "data-unfit": Boolean(fault) },
        button(`show-${entry.id}`, text, () => goTo(shown, null, key)),
        button(`drop-${entry.id}`, "×", () => edit(() => dropEntries([entry.id])), {
          class: "drop",
          title: t("take_back"),
          "aria-label": t("take_back"),
        }),
      );
    }),
  );
}
