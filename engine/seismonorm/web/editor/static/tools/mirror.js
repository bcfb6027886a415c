// Mirrors what is chosen, or the whole storey, about an upright or a level line.
import { BLUE, ghost, path } from "../canvas/pen.js";
import { toPlan, view } from "../canvas/view.js";
import { mirror, mirrored } from "../model/copies.js";
import { drawnOn, withOpenings } from "../model/edits.js";
import { columnOutline, wallOutline } from "../model/geometry.js";
import { edit, store } from "../model/store.js";
import { t } from "../page.js";
import { sheet } from "../sheet/sheet.js";
import { snap } from "../sheet/snap.js";
import { options, use } from "./current.js";

let way = 0;
const chosen = () => (store.selected.size ? [...store.selected] : drawnOn().map((entry) => entry.id));

function lineAt(at) {
  const place = snap(at);
  if (place.kinds.filter(Boolean).length === 1) way = place.kinds.findIndex(Boolean);
  // The errors of the underlay's origin and scale are mirrored too, so they no longer cancel.
  const { point = 0, stretch = 0 } = sheet.placement ?? {};
  return [place.at[way], 2 * (place.doubts[way] + 2 * point + stretch * Math.abs(place.p[way])), place.p[way]];
}

export const mirrorTool = {
  name: "mirror",
  key: "M",
  options: ["keep"],
  hint: () => t("hint.mirror"),
  cycle: () => ((way = 1 - way), true),
  click(at) {
    const [line, doubt] = lineAt(at);
    edit(() => mirror(chosen(), way, line, doubt, options.keep));
    use("select");
  },
  paint(at) {
    if (!at) return;
    const [line, , number] = lineAt(at);
    path(
      [
        [0, 0],
        [view.width, view.height],
      ].map((corner) => toPlan(corner).with(way, number)),
      { stroke: BLUE, width: 2, dash: [8, 4], isOpen: true },
    );
    for (const { kind, entry } of withOpenings(chosen())) {
      if (kind !== "opening") ghost((kind === "column" ? columnOutline : wallOutline)(mirrored(entry, way, line, 0)));
    }
  },
};
