// The state that is saved, the steps that can be undone, and what is chosen on the page.
import { emit, setting } from "../page.js";
import { axisPlaces } from "./numbers.js";

const MOST_STEPS = 300;
export const LISTS = { wall: "walls", opening: "openings", column: "columns", change: "changes" };
const PREFIXES = { wall: "W", opening: "O", column: "COL", seam: "SEAM", change: "FIX" };

export const store = {
  state: setting.state,
  index: 0, // Of the storey that is shown.
  selected: new Set(),
  answer: { shapes: [], unfit: {}, warnings: [] },
  past: [],
  future: [],
};

export const plan = () => store.state.plan;
export const storeyCount = () => (setting.tracing ? plan().storeys : setting.levels).length;
export const level = () => (setting.tracing ? String(store.index + 1) : setting.levels[store.index].key);

if (setting.tracing && !plan().storeys?.length) plan().storeys = [{}];

export function storey() {
  if (setting.tracing) return plan().storeys[store.index];
  return plan().storeys?.find((own) => own.key === level()) ?? { key: level() };
}

export const listOf = (kind) => (kind === "seam" ? plan().seams : storey()[LISTS[kind]]) ?? [];

export function find(id) {
  for (const kind of Object.keys(PREFIXES)) {
    const entry = listOf(kind).find((own) => own.id === id);
    if (entry) return { kind, entry };
  }
  return null;
}

const everything = () =>
  [
    plan().seams ?? [],
    ...(plan().storeys ?? []).flatMap((own) => Object.values(LISTS).map((name) => own[name] ?? [])),
  ].flat();
// No id is given twice, or a new element would take over the facts and decisions of a deleted one.
let lastId = everything().reduce(
  (most, entry) => Math.max(most, Number(/\d{1,8}$/.exec(entry.id) ?? 0)),
  plan().last_id ?? 0,
);

export const newId = (kind) => `${PREFIXES[kind]}${(plan().last_id = ++lastId)}`;

export function add(kind, fields) {
  const [entry, own] = [{ ...fields, id: newId(kind) }, storey()];
  if (kind === "seam") (plan().seams ??= []).push(entry);
  else {
    if (!(plan().storeys ??= []).includes(own)) plan().storeys.push(own);
    (own[LISTS[kind]] ??= []).push(entry);
  }
  return entry;
}

// Sets a key, or with an empty value takes it away.
export function put(owner, key, value) {
  if (value === undefined || value === null || value === "") delete owner[key];
  else owner[key] = value;
}

export function axes(way) {
  const own = plan()[way ? "y_axes" : "x_axes"];
  const labels = own?.labels?.split(/\s+/) ?? [];
  return own ? axisPlaces(own.spacings).map((at, index) => ({ at, label: labels[index] ?? "" })) : [];
}

function prune() {
  for (const own of [plan(), ...(plan().storeys ?? [])]) {
    for (const name of ["seams", ...Object.values(LISTS)]) if (own[name]?.length === 0) delete own[name];
  }
  if (!setting.tracing)
    put(
      plan(),
      "storeys",
      plan().storeys?.filter((own) => Object.keys(own).length > 1),
    );
}

const snapshot = () => ({ text: JSON.stringify(store.state), index: store.index });

// One step that can be undone. If `change` throws, nothing has changed.
export function edit(change) {
  const before = snapshot();
  try {
    change();
  } catch (error) {
    store.state = JSON.parse(before.text);
    throw error;
  }
  prune();
  if (JSON.stringify(store.state) === before.text) return;
  store.past = [...store.past.slice(1 - MOST_STEPS), before];
  store.future = [];
  emit("plan");
}

function travel(from, to) {
  if (!from.length) return;
  to.push(snapshot());
  const { text, index } = from.pop();
  Object.assign(store, { state: JSON.parse(text), index });
  if (lastId) plan().last_id = lastId;
  emit("plan");
}

export const undo = () => travel(store.past, store.future);
export const redo = () => travel(store.future, store.past);

export function select(ids) {
  store.selected = new Set(ids);
  emit("choice");
}

export function showStorey(index) {
  store.index = Math.max(0, Math.min(index, storeyCount() - 1));
  select([]);
}
