// index.html carries its styles and a first, small script, so that it paints and takes input without another request.
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

export async function writeIndexPage(site) {
  const [script, styles] = await Promise.all([bundled("first.ts"), bundled("styles.css")]);
  const parts = {
    STYLES: styles,
    SCRIPT: script,
    SCRIPT_HASH: createHash("sha256").update(script).digest("base64"),
  };
  const template = await readFile("src/main/resources/index.html", "utf8");
  await writeFile(
    join(site, "index.html"),
    template.replace(/\/\* (STYLES|SCRIPT) \*\/|\b(SCRIPT_HASH)\b/g, (_, comment, word) => parts[comment ?? word]),
  );
}

async function bundled(entry) {
  const options = { bundle: true, minify: true, legalComments: "none", write: false };
  const { outputFiles } = await build({ ...options, entryPoints: [`src/main/typescript/entries/${entry}`] });
  return outputFiles[0].text.trim();
}
