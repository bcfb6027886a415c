// Lengths are in millimetres. An exact one is a number; a traced one is a text such as "~1170".
import { setting, t } from "../page.js";

export const isTraced = (length) => typeof length === "string";
export const value = (length) => (isTraced(length) ? Number(length.slice(1)) : length);
export const point = (pair) => pair.map(value);
export const exact = (number) => Math.round(number * 10) / 10 + 0;
export const traced = (number) => `~${Math.round(number) + 0}`;
export const lengthOf = (number, isLoose) => (isLoose ? traced(number) : exact(number));
export const like = (length, number) => lengthOf(number, isTraced(length));

const UNITS = { "": 1, mm: 1, мм: 1, cm: 10, см: 10, m: 1000, м: 1000 };

export function parseLength(text, least = -1e10, most = 1e10) {
  const found = /^([-+]?\d+(?:\.\d+)?)(\p{L}*)$/u.exec(text.replace(/\s/g, "").replace(",", ".").replace("−", "-"));
  const number = found ? Number(found[1]) * UNITS[found[2].toLowerCase()] : NaN;
  if (Number.isNaN(number)) throw new RangeError(t("not_a_length", text));
  if (number < least || number > most) throw new RangeError(t("out_of_range", text, least, most));
  return exact(number);
}

// "510" is centred on the wall's line. "390+120" has 390 to the left of it and 120 to the right.
export function parseThickness(text) {
  const sides = text.split("+");
  if (sides.length !== 2) return { thickness: parseLength(text, 20, 5000), offset: 0 };
  const [left, right] = sides.map((side) => parseLength(side, 0, 2500));
  return { thickness: parseLength(String(left + right), 20, 5000), offset: (left - right) / 2 };
}

export function parseSection(text) {
  const sides = text.replace(/^[dDøØ⌀]/, "").split(/[x×х*]/i);
  if (sides.length > 2) throw new RangeError(t("not_a_length", text));
  const [width, depth = width] = sides.map((side) => parseLength(side, 20, 5000));
  return { size: [width, depth], round: /^[dDøØ⌀]/.test(text) };
}

export function axisPlaces(spacings) {
  const places = [0];
  for (const word of spacings
    .replace(/\s*([*x×х])\s*/g, "$1")
    .split(/\s+/)
    .filter(Boolean)) {
    const found = /^(?:(\d{1,3})[*x×х])?(\d{2,6}(?:[.,]\d)?)$/.exec(word);
    const step = found && Number(found[2].replace(",", "."));
    if (!step || places.length + Number(found[1] ?? 1) > 200) throw new RangeError(t("not_a_spacing", word));
    for (let n = 0; n < Number(found[1] ?? 1); n++) places.push(exact(places.at(-1) + step));
  }
  return places;
}

// Letters that look like figures or like each other are not used on drawings.
const LETTERS = { en: "ABCDEFGHJKLMNPQRSTUVWXYZ", ru: "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ", uk: "АБВГДЕЖИКЛМНПРСТУФШЮЯ" }[
  setting.lang
];

// The given labels, carried on in their own series until there are enough.
export function axisLabels(given, count, isLettered) {
  const labels = given.split(/\s+/).filter(Boolean).slice(0, count);
  const series = [LETTERS, "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ", "ABCDEFGHJKLMNPQRSTUVWXYZ"];
  if (!labels.length) labels.push(isLettered ? LETTERS[0] : "1");
  while (labels.length < count) {
    const last = labels.at(-1);
    const letters = series.find((own) => own.includes(last[0]));
    const next = letters ? letters.indexOf(last[0]) + 1 : 0;
    if (/^\d+$/.test(last)) labels.push(String(Number(last) + 1));
    else if (letters) labels.push(letters[next % letters.length].repeat(last.length + (next === letters.length)));
    else labels.push(String(labels.length + 1));
  }
  return labels;
}

export function rangeText([low, high] = []) {
  if (low == null) return high == null ? "?" : `≤ ${Math.round(high)}`;
  if (high == null) return `≥ ${Math.round(low)}`;
  return high - low < 0.5 ? `${Math.round(low)}` : `${Math.round((low + high) / 2)} ± ${Math.ceil((high - low) / 2)}`;
}
