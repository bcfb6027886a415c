// Converts a DWG file with LibreDWG's npm build, which the user installs: node libredwg.mjs PACKAGE IN OUT LAYERS
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";

// Optimising the whole library takes ten times as long as one conversion.
setFlagsFromString("--liftoff-only");

const [root, source, target, layers] = process.argv.slice(2);
const { LibreDwg, Dwg_File_Type } = await import(pathToFileURL(join(root, "dist", "libredwg-web.js")));
const library = await LibreDwg.create(join(root, "wasm") + "/");
const content = readFileSync(source);
const converted = library.dwg_write_dxf(content);
if (!converted) process.exit(1);
writeFileSync(target, converted);

// Its DXF shows layers as off that are on, so their true state goes beside it.
try {
  const { entries } = library.convert(library.dwg_read_data(content, Dwg_File_Type.DWG)).tables.LAYER;
  writeFileSync(layers, entries.filter((layer) => layer.off).map((layer) => layer.handle).join(" "));
} catch {
  // The reader then judges the layers by itself.
}
