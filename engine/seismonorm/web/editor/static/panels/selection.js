// The sizes of what is chosen, which can all be typed, and its checks.
import { addDoubt, remove, reseatOpenings, setBearing, stateFact } from "../model/edits.js";
import {
  isTraced,
  lengthOf,
  parseLength,
  parseSection,
  parseThickness,
  point,
  rangeText,
  value,
} from "../model/numbers.js";
import { address, request } from "../model/server.js";
import { hostOf, shapes } from "../model/shapes.js";
import { edit, find, listOf, put, select, store } from "../model/store.js";
import { capital, el, emit, icon, on, t } from "../page.js";
import { sheet } from "../sheet/sheet.js";
import { ROLES } from "./bars.js";
import { button, choice, field } from "./controls.js";

let checks = { id: null, list: [] };
const shapeOf = (id) => shapes().get(id) ?? store.answer.shapes.find((shape) => shape.id === id && !shape.level);
const chosen = () => [...store.selected].map(shapeOf).filter(Boolean);
const eachEntry = (kind, change) => (text) =>
  text &&
  chosen()
    .filter((shape) => shape.kind === kind && shape.entry)
    .forEach(({ id }) => change(find(id).entry, text));

on("choice answer", async () => {
  const id = store.selected.size === 1 && [...store.selected][0];
  if (!id) return;
  const told = await request(address("checks", { id })).then(
    (response) => response.json(),
    () => ({ checks: [] }),
  );
  checks = { id, list: told.checks };
  emit("tool");
});

// A typed size that is not the drawn one leaves it open which side of the element is right.
function typeSize(entry, key, typed, facts = [key]) {
  const misfit = Math.max(
    ...[entry[key]]
      .flat()
      .map((own, n) => (isTraced(own) ? Math.abs(value(own) - [typed].flat()[n]) / 2 - sheet.slack : 0)),
  );
  addDoubt(Object.assign(entry, { [key]: typed }), misfit);
  for (const name of facts) stateFact(entry.id, name, null);
}

function ownSize(shapesOfKind, key, label, change) {
  const texts = new Set(shapesOfKind.map(({ entry }) => [entry[key] ?? ""].flat().join(" × ")));
  const [{ kind, sizes }, text] = [shapesOfKind[0], texts.size === 1 ? [...texts][0] : ""];
  const isLoose = text.includes("~");
  return field(`size-${key}`, `${label}, ${t("mm")}`, isLoose ? "" : text, eachEntry(kind, change), {
    placeholder: isLoose ? (sizes[key] ? rangeText(sizes[key]) : text) : null,
  });
}

// A size that is derived or read is stated as a fact about the element.
function statedSize(shape, name) {
  const stated = store.state.elements[shape.id]?.[name];
  const take = (text) => stateFact(shape.id, name, text && `${parseLength(text, 1, 2e6)} mm`);
  return field(`size-${name}`, `${t(`${shape.kind}.${name}`)}, ${t("mm")}`, stated?.replace?.(/ mm$/, ""), take, {
    placeholder: rangeText(shape.sizes[name]),
  });
}

function pointField({ id, kind, entry }, key) {
  return field(`point-${key}`, t(`point.${key}`), entry[key].join("  "), (text) => {
    const [own, words] = [find(id).entry, text.split(/[\s;]+/)];
    if (words.length !== 2) throw new RangeError(t("two_numbers"));
    own[key] = words.map((word, way) => (word === own[key][way] ? word : parseLength(word)));
    if (kind === "wall") reseatOpenings(own);
  });
}

function startField({ id, entry }) {
  const host = () => hostOf(shapes().get(find(id).entry.wall)).line;
  const [line, isLoose] = [host(), entry.at.some(isTraced) || isTraced(entry.width)];
  const start = Math.round(line.local(point(entry.at))[0] - value(entry.width) / 2);
  return field(
    "size-start",
    t("from_start"),
    isLoose ? "" : start,
    (text) => {
      const [own, wall] = [find(id).entry, find(find(id).entry.wall)?.entry];
      const centre = host().at(parseLength(text) + value(own.width) / 2);
      own.at = centre.map((number, way) => lengthOf(number, isTraced(own.width) || isTraced(wall?.from[way] ?? 0)));
      addDoubt(own, wall?.doubt ?? 0);
    },
    { placeholder: `~${start}` },
  );
}

function setThickness(entry, text) {
  const { thickness, offset } = parseThickness(text);
  typeSize(entry, "thickness", thickness);
  if (text.includes("+")) put(entry, "offset", offset || null);
  reseatOpenings(entry);
}

function setSection(entry, text) {
  const { size, round } = parseSection(text);
  typeSize(entry, "size", size, ["width", "depth"]);
  put(entry, "round", round || null);
}

const OWN = {
  wall: (own) => [ownSize(own, "thickness", t("wall.thickness"), setThickness)],
  opening: (own) => [
    ownSize(own, "width", t("opening.width"), (entry, text) => typeSize(entry, "width", parseLength(text, 50, 50_000))),
    ownSize(own, "height", t("height"), (entry, text) => (entry.height = parseLength(text, 50, 50_000))),
  ],
  column: (own) => [ownSize(own, "size", t("section"), setSection)],
  seam: (own) => [ownSize(own, "width", t("seam.width"), (entry, text) => (entry.width = parseLength(text, 1, 2000)))],
};

function singleFields(shape) {
  if (!shape.entry) return Object.keys(shape.sizes).map((name) => statedSize(shape, name));
  if (shape.kind === "opening") return shapes().has(shape.entry.wall) && startField(shape);
  if (shape.kind === "column")
    return [
      pointField(shape, "at"),
      field("turn", t("turn"), shape.entry.turn, (text) =>
        put(find(shape.id).entry, "turn", parseLength(text || "0", -360, 360) || null),
      ),
    ];
  return (
    shape.kind !== "change" && [
      shape.kind === "wall" && statedSize(shape, "length"),
      pointField(shape, "from"),
      pointField(shape, "to"),
    ]
  );
}

function roleField(walls) {
  const roles = new Set(
    walls.map((wall) => (wall.entry ?? listOf("change").find((change) => change.element === wall.id))?.bearing),
  );
  const take = (text) =>
    chosen()
      .filter((shape) => shape.kind === "wall")
      .forEach((wall) => setBearing(wall.id, text ? text === "true" : undefined));
  return choice("bearing", t("role"), roles.size === 1 ? [...roles][0] : "", ROLES(), take);
}

export const finding = ({ verdict, text, clause, detail }, ...more) => [
  icon(verdict),
  el("span", {}, more, text, " ", el("span", { class: "muted" }, [clause, detail].filter(Boolean).join(" · "))),
];

export function selectionPanel() {
  const all = chosen();
  if (!all.length) return [];
  const [single] = all.length === 1 ? all : [];
  const walls = all.filter((shape) => shape.kind === "wall");
  const kinds = Object.keys(OWN)
    .map((kind) => [kind, all.filter((shape) => shape.kind === kind && shape.entry)])
    .filter(([, own]) => own.length);
  const canGo = all.some((shape) => shape.entry || (shape.outline && !["pier", "bay"].includes(shape.kind)));
  return [
    el("h3", {}, single ? `${capital(t(single.kind))} ${single.id}` : t("chosen", all.length)),
    single?.name && el("p", { class: "muted small" }, single.name),
    kinds.slice(0, 1).map(([kind, own]) => OWN[kind](own)),
    single && singleFields(single),
    walls.length > 0 && roleField(walls),
    canGo &&
      el(
        "p",
        { class: "buttons" },
        button(
          "remove",
          t(single?.kind === "change" ? "take_back" : "remove"),
          () => (edit(() => remove([...store.selected])), select([])),
          { title: "Delete" },
        ),
      ),
    single &&
      checks.id === single.id &&
      el(
        "ul",
        { class: "findings checks" },
        checks.list.map((own) => el("li", {}, finding(own))),
      ),
  ];
}
