import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { CORE_OPTIONS } from "./core-bundling.mjs";
import { writeMonacoOptions } from "./monaco-options.mjs";
import { licenceNotices } from "./notices.mjs";
import { sealBuild } from "./offline.mjs";
import { SITE_FOLDER } from "./settings.mjs";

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
    "app/styles": "src/main/typescript/entries/styles.css",
    "app/page": "src/main/typescript/entries/page.ts",
    "app/service.worker": "src/main/typescript/entries/checker.worker.ts",
    "app/job.worker": "src/main/typescript/entries/job.worker.ts",
    "app/query.worker": "src/main/typescript/entries/query.worker.ts",
    "app/schema.worker": "src/main/typescript/entries/schema.worker.ts",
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

export async function buildSite() {
  await rm(SITE_FOLDER, { recursive: true, force: true });
  await build(SITE_OPTIONS);
  await sealBuild(SITE_FOLDER);
}
