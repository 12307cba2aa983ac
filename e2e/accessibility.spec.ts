import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./app.ts";

const WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const ALL_TYPES = '{"list": [1, 2], "text": "a", "on": true, "none": null, "more": {"n": 1}}';
const PHONE = { width: 360, height: 640 };
const ZOOMED = { width: 640, height: 360 };
const DESKTOP = { width: 1280, height: 720 };

/** Monaco draws its palette with a tree widget, which gives each option a level. It has no setting for that. */
const isPaletteLevel = ({ html, failureSummary }) =>
  html.includes("monaco-list-row") &&
  failureSummary.endsWith('following:\n  ARIA attribute is not allowed: aria-level="1"');

async function violationsIn(page, part) {
  // Sending axe again for each state would double the time.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.withTags(WCAG_AA).include(part).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.filter((node) => !isPaletteLevel(node)).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

// The themes take turns with the sizes, so that each layout is checked without a page of its own.
for (const [theme, size] of Object.entries({
  vs: PHONE,
  "vs-dark": DESKTOP,
  "hc-light": DESKTOP,
  "hc-black": ZOOMED,
})) {
  test(`every tab, menu and dialog meets WCAG 2.2 AA in ${theme}, ${size.width} px wide`, async ({ app, page }) => {
    test.slow();
    const check = async (part, sign) => {
      await expect(page.locator(part)).toContainText(sign);
      expect.soft(await violationsIn(page, part), sign).toEqual([]);
    };
    const checkTab = async (name, sign) => {
      await page.getByRole("tab", { name }).click();
      await check(".panel", sign);
    };
    const checkAndClose = async (part, sign) => {
      await check(part, sign);
      await app.press("Escape");
    };
    await page.setViewportSize(size);
    // Otherwise a widget may be measured as it slides in.
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.getByRole("combobox", { name: "Theme" }).selectOption(theme);
    await check("html", "Paste JSON");
    await checkTab("Tree", "No values yet");
    await checkTab("Schema", "Paste a JSON Schema");
    await checkTab("Query", "No text yet");
    await app.button("More").click();
    await check(".menu", "Sort keys");
    await page.getByRole("menuitem", { name: "Other drafts" }).click();
    await checkAndClose("dialog", "no other drafts");
    await app.chooseMore("Help and shortcuts");
    await checkAndClose("dialog", "Leave the editor");

    await page.getByRole("tab", { name: "Problems" }).click();
    await app.paste('{"a": , "b": True, "b": 1}');
    await check("html", "appears twice");
    await app.button("Fix all").click();
    await checkAndClose("dialog", "Review the fixes");

    await app.paste(ALL_TYPES);
    await app.expectVerdict("valid");
    await checkTab("Tree", "none");
    await page.getByRole("button", { name: /^Path/ }).click();
    await checkAndClose(".status-bar", "Copy the path as JSONPath");
    await page.getByRole("tab", { name: "Schema" }).click();
    await app.button("Fetch").click();
    await checkAndClose(".panel", "Search SchemaStore");
    await app.button("Infer").click();
    await check(".panel", "Check formats");
    await checkTab("Query", "$.list");
    await page.getByRole("textbox", { name: "Query" }).focus();
    await app.pasteAtCursor("$..*");
    await app.press("Enter", "ControlOrMeta+F");
    await check("html", "1 of 8 matches");
    await app.press("Escape", "F1");
    await checkAndClose(".quick-input-widget", "Accept the guessed encoding");

    // A link sets the text aside as another draft.
    const link = await app.share();
    await app.paste("[]");
    await page.goto(link);
    await expect(app.lines).toContainText("none");
    await app.chooseMore("Other drafts…");
    await check("dialog", "Restore");
  });
}

test("the verdict is announced once when it changes, and not while typing", async ({ app, page }) => {
  const region = page.locator("#announcement");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  // Monaco times each key, and the test's clock keeps no entries.
  await page.evaluate(() => Object.assign(performance, { getEntriesByName: () => [{ duration: 0 }] }));
  const heard = await page.evaluateHandle(() => {
    const said = [];
    for (const live of document.querySelectorAll('footer :is([aria-live], [role="status"]):not([aria-live="off"])')) {
      const options = { subtree: true, childList: true, characterData: true };
      new MutationObserver(() => said.push(live.textContent)).observe(live, options);
    }
    return said;
  });
  // Each key gets its own verdict before the next one, as it does for a person.
  const typeThenPause = async (keys) => {
    for (const [key, verdict] of keys) {
      await app.press(key);
      await page.clock.runFor(100);
      await app.expectVerdict(verdict);
    }
    await page.clock.runFor(1000);
  };
  await typeThenPause([
    ["1", "valid"],
    ["e", "invalid"],
    ["2", "valid"],
  ]);
  await expect(region).toHaveText("Valid JSON");
  await typeThenPause([
    ["Backspace", "invalid"],
    ["3", "valid"],
  ]);
  await typeThenPause([
    ["x", "invalid"],
    ["y", "invalid"],
  ]);
  await expect(region).toHaveText("Not valid, 1 error");
  expect(await heard.jsonValue()).toEqual(["Valid JSON", "Not valid, 1 error"]);
});

test("each tab is usable on a phone and at 200% zoom, and nothing moves if motion is reduced", async ({
  app,
  page,
}) => {
  const heightOf = async (part) => (await page.locator(part).boundingBox()).height;
  await page.setViewportSize(PHONE);
  await app.paste(ALL_TYPES);
  await app.expectVerdict("valid");
  expect(await heightOf("#editor")).toBeGreaterThan(360);
  await app.press("ControlOrMeta+Shift+F");
  await expect(page.getByRole("textbox", { name: "Query" })).toBeFocused();
  await app.pasteAtCursor("$..*");
  await app.dialect.selectOption("JSON Lines");
  const contents = {
    Problems: page.getByText("1 record"),
    Tree: page.getByRole("treeitem").nth(1),
    Schema: page.locator("#schema-editor"),
    Query: page.getByRole("listbox", { name: "Matches" }).getByRole("option").nth(2),
  };
  for (const size of [PHONE, ZOOMED]) {
    await page.setViewportSize(size);
    for (const [name, content] of Object.entries(contents)) {
      await page.getByRole("tab", { name }).click();
      await expect(content).toBeInViewport({ ratio: 0.99 });
      expect(await heightOf("#editor")).toBeGreaterThan(180);
    }
    for (const control of await page.locator(".toolbar .button, .panel-header button, #verdict strong").all()) {
      await expect(control).toBeInViewport({ ratio: 0.99 });
    }
  }

  await app.selectAll();
  await app.press("ControlOrMeta+F");
  await expect(page.locator("#editor .find-widget")).not.toHaveCSS("transition-duration", "0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator("#editor .find-widget")).toHaveCSS("transition-duration", "0s");
});
