import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browser.mjs";
import { generate, SHAPES, withMistakes } from "./documents.mjs";
import { insist, median, milliseconds, ratio, SIZES, table } from "./measure.mjs";
import { startSites } from "./page-sites.mjs";
import { Visit } from "./page-visit.mjs";

const LAYOUTS = { indented: SHAPES["indented records"], "one line": SHAPES["minified records"] };
/** Monaco does not hand its language service a text of more than 50 MiB. */
const LARGEST_FOR_PEER = 50;
const LARGEST_FOR_PEER_KEYS = 10;
const OUR_LOADS = 3;

const sites = await startSites();
const browser = await chromium.launch(await chromiumOptions());
try {
  console.log(`Chromium ${browser.version()}`);
  await firstLoad();
  await keys(SIZES.filter((size) => size <= LARGEST_FOR_PEER_KEYS));
  await loads(new Set(SIZES.filter((size) => size >= 10).map((size) => Math.min(size, LARGEST_FOR_PEER))));
  await largest(Math.max(...SIZES));
} finally {
  await browser.close();
  await sites.close();
}

async function firstLoad() {
  const row = table("First load: everything fetched up to the first verdict", "Page", "Files", "Gzipped");
  for (const [site, name] of Object.entries({ ours: "jsonproof", peer: "Monaco's JSON" })) {
    const paths = new Set();
    const note = ({ url }) => paths.add(url.replace(/\/$/, "/index.html"));
    sites.server.on("request", note);
    await visiting(site, async ({ page }) => {
      await page.keyboard.press("x");
      await page.waitForSelector("#verdict[data-state=invalid]", { state: "attached" });
    });
    sites.server.off("request", note);
    const own = [...paths].filter((path) => path.startsWith(`/${site}/`));
    const files = await Promise.all(own.map((path) => readFile(join(sites.folder, path))));
    insist(files.length > 0, "a page to fetch files");
    const bytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0);
    row(name, files.length, `${(bytes / 1e6).toFixed(2)} MB`);
  }
}

async function keys(sizes) {
  const row = table("Key to verdict and markers", "Text", "jsonproof", "Monaco's JSON", "Faster by");
  for (const layout of Object.keys(LAYOUTS)) {
    for (const size of sizes) {
      const text = await sample(layout, size);
      const type = (visit) => visit.open(text).then(() => visit.keys(text));
      row(text.name, ...compared(await visiting("ours", type), await visiting("peer", type)));
    }
  }
}

async function loads(sizes) {
  const row = table("Open or paste to verdict", "Text", "Action", "jsonproof", "Monaco's JSON", "Faster by");
  for (const size of sizes) {
    const text = await sample("indented", size);
    for (const action of ["open", "paste"]) {
      const load = (visit) => visit[action](text);
      const ours = [];
      while (ours.length < OUR_LOADS) ours.push(await visiting("ours", load));
      row(text.name, action, ...compared(median(ours), await visiting("peer", load)));
    }
  }
}

async function largest(size) {
  const row = table("The page alone", "Text", "Open to verdict", "Longest task", "Key to verdict", "Longest task");
  const taskWords = (time) => (time > 0 ? milliseconds(time) : "under 50 ms");
  for (const layout of Object.keys(LAYOUTS)) {
    const text = await sample(layout, size);
    await visiting("ours", async (visit) => {
      const opening = [milliseconds(await visit.open(text)), taskWords(await visit.longestTask())];
      row(text.name, ...opening, milliseconds(await visit.keys(text)), taskWords(await visit.longestTask()));
    });
  }
}

function compared(ours, peers) {
  return [milliseconds(ours), milliseconds(peers), ratio(peers, ours)];
}

async function visiting(site, use) {
  const visit = await Visit.start(browser, `${sites.origin}/${site}/`);
  return use(visit).finally(() => visit.close());
}

/** A file of records that lacks one comma, at `gap`, near its middle. */
async function sample(layout, size) {
  const valid = generate(LAYOUTS[layout], size);
  const text = withMistakes(valid, 1);
  let offset = Math.floor(text.length / 2) - 1;
  while (text[offset] === valid[offset]) offset++;
  const lines = text.slice(0, offset).split("\n");
  const path = join(sites.folder, "sample.json");
  await writeFile(path, text);
  const gap = { line: lines.length, column: lines.at(-1).length + 1 };
  return { name: `${size} MB, ${layout}`, path, url: `${sites.origin}/sample.json`, gap };
}
