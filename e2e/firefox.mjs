// The main path through the built site, in a stock Firefox. Each step starts where the one before it ended.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect as baseExpect } from "@playwright/test";
import { launchFirefox } from "../scripts/firefox.mjs";
import { SITE_FOLDER } from "../scripts/settings.mjs";
import { serveUnderSubPath } from "../scripts/sub-path-server.mjs";

const TYPES = ["string", "number", "boolean", "null", "object", "array"];
const BROKEN =
  '{\n  "string": "😀"\n  "number": 1,\n  "boolean": True,\n  "null": NaN,\n  "object": {},\n  "array": []\n}';
const MENDED = BROKEN.replace('😀"', '😀",').replace("True", "true").replace("NaN", "null");
const MODIFIER = process.platform === "darwin" ? "Meta" : "Control";
const expect = baseExpect.configure({ timeout: 15_000 });

const STEPS = {
  async "a paste is checked, and each mistake is marked and listed"() {
    await expectVerdict("empty");
    await paste(BROKEN);
    await expectVerdict("invalid");
    await expect.poll(() => texts(".problem-place")).toEqual([/^\D*3\D+3/, /^\D*4\D+14/, /^\D*5\D+11/].map(matching));
    await expect.poll(markedLines).toEqual([3, 4, 5]);
    assert.equal(await copyAll(), BROKEN);
  },

  async "Fix all shows its guess, and is one undo step"() {
    await click("Fix all");
    await expect.poll(() => texts('dialog[open] [data-guess="true"]')).toEqual([matching(/"null": null/)]);
    await click("Accept");
    await expectVerdict("valid");
    await expect.poll(markedLines).toEqual([]);
    assert.equal(await copyAll(), MENDED);
    await shortcut("z");
    await expectVerdict("invalid");
    assert.equal(await copyAll(), BROKEN);
  },

  async "each type gives its name its own colour"() {
    await paste(MENDED);
    await expectVerdict("valid");
    for (const type of TYPES) await expect.poll(() => texts(`#editor .${type}-member`)).toEqual([`"${type}"`]);
    const colours = await Promise.all(TYPES.map((type) => style(`#editor .${type}-member`, "color")));
    assert.equal(new Set(colours).size, TYPES.length);
  },

  async "the draft survives a reload, to its last key"() {
    await shortcut("End");
    await page.keyboard.type("7");
    await page.reload();
    await expectVerdict("invalid");
    assert.equal(await copyAll(), `${MENDED}7`);
  },

  async "configuration mode applies its options, and Reset restores them"() {
    const look = async () => [
      await style("#editor .view-lines", "font-size"),
      await page.$eval("html", (root) => root.dataset.theme),
    ];
    const before = await look();
    await paste('{"applyMonacoConfiguration": true, "fontSize": 22, "theme": "hc-black"}');
    await expect.poll(look).toEqual(["22px", "hc-black"]);
    await click("Reset");
    await expect.poll(look).toEqual(before);
  },
};

assert(existsSync(join(SITE_FOLDER, "index.html")), `${SITE_FOLDER} holds no site. Build it first: npm run build`);
// The preference lets a script use the clipboard without a gesture or a prompt.
const browser = await launchFirefox({ "dom.events.testing.asyncClipboard": true });
const site = await serveUnderSubPath(0);
const page = await browser.newPage();
try {
  console.log(await browser.version());
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  // A worker's death is caught by the page, and so shows only here.
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(site.url);
  for (const [title, step] of Object.entries(STEPS)) {
    console.log(`  ${title}`);
    await step().finally(() => assert.deepEqual(faults, []));
  }
  console.log("All passed.");
} finally {
  site.close();
  await browser.close();
}

function matching(pattern) {
  return expect.stringMatching(pattern);
}

function texts(selector) {
  return page.$$eval(selector, (elements) => elements.map((element) => element.textContent));
}

function style(selector, name) {
  return page.$eval(selector, (element, property) => getComputedStyle(element).getPropertyValue(property), name);
}

function expectVerdict(state) {
  return expect.poll(() => page.evaluate(() => document.getElementById("verdict")?.dataset.state)).toBe(state);
}

/** The numbers of the lines on which an error's squiggle is drawn. */
function markedLines() {
  return page.$eval("#editor", (editor) => {
    const tops = [...editor.querySelectorAll(".view-line")].map((line) => line.offsetTop).sort((a, b) => a - b);
    const marks = [...editor.querySelectorAll(".squiggly-error")].filter((mark) => mark.offsetWidth > 0);
    return marks.map((mark) => tops.indexOf(mark.parentElement.offsetTop) + 1).sort();
  });
}

/** Puppeteer's own locators need eval, which the page's Content-Security-Policy forbids. */
async function click(name) {
  const centre = () =>
    page.$$eval(
      "button",
      (buttons, wanted) => {
        const box = buttons.find((button) => button.textContent.trim() === wanted)?.getBoundingClientRect();
        return box && [box.x + box.width / 2, box.y + box.height / 2];
      },
      name,
    );
  await expect.poll(centre, { message: `The button "${name}"` }).toBeDefined();
  await page.mouse.click(...(await centre()));
}

async function shortcut(key) {
  await page.keyboard.down(MODIFIER);
  await page.keyboard.press(key);
  await page.keyboard.up(MODIFIER);
}

async function selectAll() {
  await page.focus('#editor [aria-label="JSON text"]');
  await shortcut("a");
}

async function paste(text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await selectAll();
  await shortcut("v");
}

async function copyAll() {
  await page.evaluate(() => navigator.clipboard.writeText("nothing was copied"));
  await selectAll();
  await shortcut("c");
  return page.evaluate(() => navigator.clipboard.readText());
}
