// The side of the page: its sections, of which those that a user has closed stay closed.
import { store } from "../model/store.js";
import { byId, el, on, setting, t } from "../page.js";
import { refill } from "./controls.js";
import { correctionsPanel, resultsPanel } from "./results.js";
import { selectionPanel } from "./selection.js";
import { axesPanel, buildingPanel, storeyPanel, underlayPanel } from "./setup.js";

const keys = () =>
  t("keys_help")
    .split("\n")
    .map((line) => el("p", { class: "small" }, line));
const own = setting.tracing
  ? { underlay: underlayPanel, axes: axesPanel, storey: storeyPanel }
  : { corrections: correctionsPanel };
const sections = Object.entries({ ...own, building: buildingPanel, keys }).map(([name, panel]) => ({
  name,
  panel,
  holder: el("div"),
}));
const [results, selection] = [el("section", { id: "results" }), el("section", { id: "selection" })];

// What changes with every edit stands apart, so that it does not push the fields about.
const fields = sections.map(({ name, holder }) =>
  el("details", { open: name !== "keys" }, el("summary", {}, t(`panel.${name}`)), holder),
);
const upper = el("div", { class: "upper" }, selection, fields);
byId("side").append(upper, results);
on("choice", () => store.selected.size && upper.scrollTo(0, 0));

export function renderSide() {
  refill(selection, selectionPanel());
  refill(results, resultsPanel());
  for (const { holder, panel } of sections) refill(holder, panel());
}
