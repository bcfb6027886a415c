// Keeps the file and the verdicts in step with the page. One request is under way at a time.
import { byId, complain, el, emit, on, setting, t } from "../page.js";
import { level, store } from "./store.js";

const LARGE = 400; // With more shapes than this, the shown storey is answered first and the rest after a pause.
const PAUSE = 1200;
const sync = {
  edits: 0,
  shown: -1,
  saved: 0,
  whole: -1,
  busy: null,
  timer: 0,
  stale: false,
  failed: false,
  version: setting.version,
};

export const address = (call, values = {}) => `${setting.urls[call]}?${new URLSearchParams(values)}`;

export async function request(url, options) {
  const response = await fetch(url, options).catch(() => null);
  if (response?.ok) return response;
  const told = (await response?.json().catch(() => null)) ?? {
    problems: [response ? `${response.status} ${response.statusText}` : t("no_server")],
  };
  throw Object.assign(new Error(told.problems.join("\n")), told);
}

const post = (call, values, body) =>
  request(address(call, values), { method: "POST", headers: { "Content-Type": "application/json" }, body });

async function download() {
  const text = await (await post("text", {}, JSON.stringify(store.state))).blob();
  el("a", { href: URL.createObjectURL(text), download: setting.file }).click();
}

function tell() {
  const settled = sync.whole === sync.edits;
  const state =
    sync.failed || (sync.stale && settled) ? "not_saved" : !settled ? "checking" : sync.edits ? "saved" : "unchanged";
  Object.assign(byId("saving"), { textContent: t(state) }).dataset.state = state;
}

async function ask(isWhole) {
  const [edits, body, only] = [sync.edits, JSON.stringify(store.state), level()];
  const saves = isWhole && edits !== sync.saved && !sync.stale;
  try {
    const answer = await (
      await post(saves ? "save" : "check", saves ? { version: sync.version } : isWhole ? {} : { level: only }, body)
    ).json();
    if (answer.partial) answer.shapes.push(...store.answer.shapes.filter((shape) => shape.level !== only));
    store.answer = { ...(isWhole ? {} : store.answer), ...answer, state: JSON.parse(body) };
    if (saves) Object.assign(sync, { saved: edits, version: answer.version });
    if (sync.failed && !sync.stale) complain([]);
    Object.assign(sync, { failed: false, shown: edits }, isWhole && { whole: edits });
    emit("answer");
  } catch (error) {
    if (!error.problems) throw error;
    if (error.stale) sync.stale = true;
    else Object.assign(sync, { failed: true, shown: edits, whole: edits });
    const buttons = [
      el("button", { onclick: download }, t("download")),
      el("button", { onclick: () => location.reload() }, t("reload")),
    ];
    complain(error.problems, buttons.slice(0, error.stale ? 2 : 1));
  }
}

function advance(isHurried = false) {
  clearTimeout(sync.timer);
  tell();
  if (sync.busy || sync.whole === sync.edits) return;
  const isLarge = store.answer.shapes.length > LARGE && !isHurried;
  if (isLarge && sync.shown === sync.edits) sync.timer = setTimeout(() => advance(true), PAUSE);
  else sync.busy = ask(!isLarge).finally(() => ((sync.busy = null), advance()));
}

export const isUnsaved = () => sync.saved !== sync.edits;

export async function saveNow() {
  if (sync.failed) sync.whole = -1;
  for (advance(true); sync.busy; advance(true)) await sync.busy;
}

export function start() {
  on("plan", () => (sync.edits++, advance()));
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  advance();
}
