import { readdirSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { CORE_OPTIONS } from "./core-bundling.mjs";
import { writeMonacoOptions } from "./monaco-options.mjs";
import { licenceNotices } from "./notices.mjs";
import { sealBuild } from "./offline.mjs";
import { SITE_FOLDER } from "./settings.mjs";

const ENTRIES = "src/main/typescript/entries";

const deriveOptions = { name: "derive-options", setup: writeMonacoOptions };

const writeNotices = {
  name: "write-notices",
  setup(bundler) {
    bundler.onEnd(async ({ metafile }) => {
      if (metafile) await writeFile(join(SITE_FOLDER, "licences.txt"), licenceNotices(Object.keys(metafile.inputs)));
    });
  },
};

export const SITE_OPTIONS = {
  ...CORE_OPTIONS,
  entryPoints: {
    index: "src/main/resources/index.html",
    favicon: "src/main/resources/favicon.svg",
    "app/styles": `${ENTRIES}/styles.css`,
    "app/page": `${ENTRIES}/page.ts`,
    ...workerEntries(),
    "app/editor.worker": "monaco-editor/editor/editor.worker",
  },
  outdir: SITE_FOLDER,
  chunkNames: "app/[name]-[hash]",
  assetNames: "app/[name]-[hash]",
  splitting: true,
  minify: true,
  metafile: true,
  legalComments: "none",
  loader: { ".html": "copy", ".svg": "copy", ".ttf": "file" },
  plugins: [...CORE_OPTIONS.plugins, deriveOptions, writeNotices],
};

/** Each keeps its name, but for the checker, which the page starts as "service". */
function workerEntries() {
  const files = readdirSync(ENTRIES).filter((file) => file.endsWith(".worker.ts"));
  const outputOf = (file) => (file === "checker.worker.ts" ? "service.worker" : basename(file, ".ts"));
  return Object.fromEntries(files.map((file) => [`app/${outputOf(file)}`, `${ENTRIES}/${file}`]));
}

export async function buildSite() {
  await rm(SITE_FOLDER, { recursive: true, force: true });
  await build(SITE_OPTIONS);
  await sealBuild(SITE_FOLDER);
}
