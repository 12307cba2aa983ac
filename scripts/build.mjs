// node scripts/build.mjs [site] [library]: builds the named parts, or both.
import { buildLibrary } from "./library.mjs";
import { buildSite } from "./site.mjs";

const PARTS = { site: buildSite, library: buildLibrary };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

for (const name of names) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`Cannot build "${name}": choose site or library`);
  await PARTS[name]();
}
