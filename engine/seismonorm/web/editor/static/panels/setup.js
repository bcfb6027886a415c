// The panels that set a plan up: its underlay, its axes, the storey and the building.
import { renumber, setAxes } from "../model/copies.js";
import { stateFact } from "../model/edits.js";
import { parseLength } from "../model/numbers.js";
import { address, request } from "../model/server.js";
import { axes, edit, plan, put, showStorey, store, storey } from "../model/store.js";
import { complain, el, emit, setting, t } from "../page.js";
import { keepDoubts, replace } from "../sheet/placement.js";
import { sheet } from "../sheet/sheet.js";
import { hand, use } from "../tools/current.js";
import { button, choice, field, tick } from "./controls.js";

let files = [];
const list = async () => ((files = (await (await request(address("underlay"))).json()).files), emit("tool"));
if (setting.tracing) list().catch(() => {});

async function lay(values, options) {
  const own = storey();
  try {
    const { entry } = await (await request(address("underlay", { ...values, new: 1 }), options)).json();
    if (own !== storey()) return;
    edit(() => (keepDoubts(), (own.underlay = entry)));
    use("scale");
    await list();
  } catch (error) {
    complain(error.problems ?? [String(error)]);
  }
}

function upload({ target }) {
  const body = new FormData();
  body.append("file", target.files[0]);
  lay({}, { method: "POST", body });
}

function scaleState() {
  const { isScaled, off, mismatch, point } = sheet.placement;
  const [state, text] = !isScaled
    ? ["bad", t("no_scale")]
    : off === null
      ? ["bad", t("one_dimension")]
      : [mismatch ? "bad" : "good", t(mismatch ? "scale_differs" : "scale_agrees", (100 * off).toFixed(2))];
  return el(
    "p",
    { class: `small ${state}`, id: "scale-state" },
    text,
    isScaled && ` ${t("good_to", Math.ceil(point))}`,
  );
}

export function underlayPanel() {
  const own = storey().underlay;
  const step = (name) =>
    button(`tool-${name}`, t(`tool.${name}`), () => use(name), { "aria-pressed": String(hand.tool.name === name) });
  const choose = (file) => (file ? void lay({ file }) : (keepDoubts(), delete storey().underlay));
  const pages = Array.from({ length: sheet.page?.pages ?? 0 }, (_, n) => [String(n + 1), String(n + 1)]);
  return [
    choice("underlay", t("file"), own?.file, [["", t("none")], ...files.map((file) => [file, file])], choose),
    pages.length > 1 &&
      choice("page", t("page"), own.page ?? 1, pages, (page) => void lay({ file: storey().underlay.file, page })),
    own && scaleState(),
    el(
      "p",
      { class: "buttons" },
      own && [
        step("scale"),
        step("origin"),
        step("level"),
        button("turn", "↻ 90°", () =>
          edit(() => replace({ turn: ((storey().underlay.turn ?? 0) - 90) % 360 || null })),
        ),
        own.dimensions &&
          button("unscale", t("unscale"), () => (edit(() => replace({ dimensions: null })), use("scale"))),
      ],
      el(
        "label",
        { class: "button" },
        t("add_file"),
        el("input", { type: "file", class: "unseen", accept: ".pdf,.png,.jpg,.jpeg,.tif,.tiff", onchange: upload }),
      ),
    ),
  ];
}

export function axesPanel() {
  return ["x_axes", "y_axes"].map((key, way) => [
    field(key, t(key), plan()[key]?.spacings, (text) => (setAxes(way, text, plan()[key]?.labels ?? ""), emit("axes")), {
      placeholder: "3600 3*6000",
    }),
    plan()[key] &&
      field(`${key}-labels`, t("labels", axes(way).at(-1).at), plan()[key].labels, (text) =>
        setAxes(way, plan()[key].spacings, text),
      ),
  ]);
}

function setBasement(isBasement) {
  const own = storey();
  put(own, "basement", isBasement || null);
  plan().storeys.sort((a, b) => Boolean(b.basement) - Boolean(a.basement));
  store.index = plan().storeys.indexOf(own);
  renumber();
}

function deleteStorey() {
  edit(() => {
    plan().storeys.splice(store.index, 1);
    store.index = Math.max(0, store.index - 1);
    renumber();
  });
  showStorey(store.index);
}

export function storeyPanel() {
  return [
    field("storey-name", t("name"), storey().name, (text) => put(storey(), "name", text)),
    field("storey-height", t("storey_height"), storey().height, (text) =>
      put(storey(), "height", text && parseLength(text, 1000, 100_000)),
    ),
    tick("basement", t("basement"), storey().basement, setBasement),
    tick("storey-complete", t("storey_complete"), storey().complete, (isOn) => put(storey(), "complete", isOn || null)),
    plan().storeys.length > 1 &&
      el("p", { class: "buttons" }, button("delete-storey", t("delete_storey"), deleteStorey)),
  ];
}

function factField({ kind, name, label, choices, unit }) {
  const stated = kind === "site" ? store.state.site[name] : store.state.elements[kind]?.[name];
  const take = (text) => (kind === "site" ? (store.state.site[name] = text || null) : stateFact(kind, name, text));
  if (choices.length) return choice(name, label, stated, [["", "—"], ...choices], take);
  return field(name, label, stated, (text) => take(unit && /^[\d.,]+$/.test(text) ? `${text} ${unit}` : text), {
    placeholder: unit,
  });
}

export function buildingPanel() {
  const norms = store.state.norms.join(", ");
  return [
    choice(
      "norm",
      t("norm"),
      norms,
      setting.norms.map((norm) => [norm, norm]),
      (text) => (store.state.norms = text.split(", ")),
    ),
    setting.fields.map(factField),
    setting.tracing && [
      field(
        "ground",
        t("ground"),
        plan().ground,
        (text) => put(plan(), "ground", text && parseLength(text, -100_000, 100_000)),
        { placeholder: "-450" },
      ),
      tick("complete", t("all_storeys"), plan().complete, (isOn) => put(plan(), "complete", isOn || null)),
    ],
  ];
}
