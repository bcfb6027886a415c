// Choosing, moving and reshaping; and the two tools that change an element with one click.
import { BLUE, disc, ghost, path, tag } from "../canvas/pen.js";
import { toScreen, view } from "../canvas/view.js";
import { addDoubt, remove, reseatOpenings, shifted, toggleBearing, withOpenings } from "../model/edits.js";
import { axisOf, boxOf, boxOutline, columnOutline, distance, inBox, wallOutline } from "../model/geometry.js";
import { isTraced, lengthOf, point, rangeText, value } from "../model/numbers.js";
import { hostOf, shapes, shapesAt } from "../model/shapes.js";
import { edit, find, select, store } from "../model/store.js";
import { t } from "../page.js";
import { snap } from "../sheet/snap.js";

const under = (at, kinds) => shapesAt(at.p, 5 / view.scale, kinds);
const SOLID = ["seam", "change", "column", "opening", "wall"];

function highlight(shape, at, colour = BLUE) {
  if (!shape) return;
  path(shape.outline, { stroke: colour, width: 2.5 });
  const sizes = Object.values(shape.sizes).map(rangeText).join(" × ");
  tag(at.p, `${t(shape.kind)} ${shape.id}${sizes && ` · ${sizes}`}`, colour, [0, 28]);
}

function handles() {
  const own = store.selected.size === 1 && find([...store.selected][0]);
  return own && ["wall", "seam"].includes(own.kind) ? ["from", "to"].map((key) => ({ ...own, key })) : [];
}

// The entries as a drag would leave them, or null if it draws a box.
function dragged(from, at) {
  const handle = handles().find(({ entry, key }) => distance(point(entry[key]), from.p) * view.scale < 9);
  if (handle) {
    const { kind, entry, key } = handle;
    const end = snap(at, { anchor: { at: entry[key === "to" ? "from" : "to"] }, except: [entry.id] });
    const moved = { ...entry, [key]: end.at };
    return distance(point(moved.from), point(moved.to)) < 50
      ? []
      : [{ kind, entry: kind === "wall" ? addDoubt(moved, end.doubt) : moved }];
  }
  const grabbed = under(from, SOLID).find(
    (shape) => shape.entry && shape.kind !== "change" && store.selected.has(shape.id),
  );
  if (!grabbed) return null;
  const [ids, start] = [[...store.selected], grabbed.entry.at ?? grabbed.entry.from];
  let goal = point(start).map((own, way) => own + at.p[way] - from.p[way]);
  if (grabbed.kind === "opening" && shapes().has(grabbed.entry.wall)) {
    const { line } = hostOf(shapes().get(grabbed.entry.wall));
    goal = line.at(line.local(goal)[0], line.local(point(start))[1]);
  }
  const end = snap({ ...at, p: goal }, { anchor: { at: start }, except: ids });
  const step = end.at.map((own, way) => lengthOf(value(own) - value(start[way]), isTraced(own)));
  const moved = withOpenings(ids).map(({ kind, entry }) => ({ kind, entry: shifted(entry, step, end.doubt) }));
  // The point that was snapped is as exact as what it snapped to.
  for (const { entry } of moved.filter((own) => own.entry.id === grabbed.id)) {
    for (const key of ["at", "from", "to"])
      if (entry[key]) entry[key] = entry[key].map((own, way) => (value(own) === end.p[way] ? end.at[way] : own));
  }
  return moved;
}

export const selectTool = {
  name: "select",
  key: "V",
  hint: () => t("hint.select"),
  click(at) {
    const bay = shapesAt(at.p, 0, ["bay"]).filter(
      (own) => Math.abs(axisOf(own.outline).line.local(at.p)[1] - 500) * view.scale < 10,
    );
    const found = [...under(at, SOLID), ...under(at, ["pier"]), ...bay].map((shape) => shape.id);
    // A second click goes on to what lies beneath, such as the pier in a wall.
    const next = found[(found.findIndex((id) => store.selected.has(id)) + 1) % found.length];
    if (!at.adds) select(next ? [next] : []);
    else if (found.length)
      select(
        store.selected.has(found[0])
          ? [...store.selected].filter((id) => id !== found[0])
          : [...store.selected, found[0]],
      );
  },
  drag(from, at) {
    const moved = dragged(from, at);
    if (moved) {
      edit(() => {
        for (const { entry } of moved) Object.assign(find(entry.id).entry, entry);
        for (const { kind, entry } of moved) if (kind === "wall") reseatOpenings(entry);
      });
      return;
    }
    const box = boxOf([from.p, at.p]);
    const inside = [...shapes().values()].filter(
      (shape) => SOLID.includes(shape.kind) && shape.outline.every((p) => inBox(box, p)),
    );
    select([...(at.adds ? store.selected : []), ...inside.map((shape) => shape.id)]);
  },
  paint(at, from) {
    for (const { entry, key } of handles()) disc(toScreen(point(entry[key])), 5, "#fff", BLUE);
    if (!at) return;
    if (!from) return highlight(under(at, SOLID)[0], at);
    const moved = dragged(from, at);
    if (!moved) path(boxOutline(boxOf([from.p, at.p])), { fill: `${BLUE}18`, stroke: BLUE, dash: [4, 3] });
    for (const { entry } of moved ?? [])
      ghost(entry.to ? wallOutline(entry) : columnOutline({ size: [150, 150], ...entry }));
  },
};

const oneClick = (name, key, kinds, change, colour) => ({
  name,
  key,
  hint: () => t(`hint.${name}`),
  onSelection: () => edit(() => change([...store.selected])),
  click: (at) =>
    edit(() =>
      change(
        under(at, kinds)
          .slice(0, 1)
          .map((shape) => shape.id),
      ),
    ),
  paint: (at) => at && highlight(under(at, kinds)[0], at, colour),
});

export const bearingTool = oneClick("bearing", "B", ["wall"], toggleBearing, BLUE);
export const eraseTool = oneClick("erase", "X", SOLID, remove, "#c0231c");
