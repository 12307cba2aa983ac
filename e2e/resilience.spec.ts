// Whatever fails or comes late, the text is intact, and no stale verdict or edit is applied.
import { expect, test } from "./app.ts";
import { holdAnswers, kill, workerOf } from "./workers.ts";

const PORT_SCHEMA = { properties: { port: { type: "integer" } } };

const showTab = (app, name) => app.page.getByRole("tab", { name }).click();

async function pasteSchema(app, schema) {
  await showTab(app, "Schema");
  await app.page.getByRole("textbox", { name: "Schema text" }).focus();
  await app.pasteAtCursor(JSON.stringify(schema));
}

/** Fails the requests that match, until the function that it gives is called. */
async function cutOff(app, pattern = "**/*.js*") {
  await app.page.context().route(pattern, (route) => route.abort());
  return () => app.page.context().unroute(pattern);
}

test("typing during a slow check never shows an older text's verdict", async ({ app, page }) => {
  await app.paste("[1]");
  await app.expectVerdict("valid");
  const checker = await holdAnswers(page, "service");
  await app.press("ArrowLeft", "2");
  await checker.waitFor("verdict");
  await app.expectVerdict("checking");
  const states = await app.verdict.evaluateHandle((verdict) => {
    const seen = new Set();
    new MutationObserver(() => seen.add(verdict.dataset.state)).observe(verdict, { attributeFilter: ["data-state"] });
    return seen;
  });
  await page.keyboard.type(",3,4,5,6,");
  // The verdict on [12] arrives now, and the page asks again.
  await checker.deliver();
  await checker.waitFor("verdict");
  await app.expectVerdict("checking");
  await checker.release();
  await expect(app.problems).toHaveText([/Trailing comma/]);
  expect(await states.evaluate((seen) => [...seen])).toEqual(["invalid"]);
  expect(await app.copyAll()).toBe("[12,3,4,5,6,]");
});

test("a fix that is overtaken by an edit is dropped: on its way, in the menu and in the review", async ({
  app,
  page,
}) => {
  // As dictation or an extension would, which need no key and no click.
  const typeBehind = () =>
    page.getByRole("textbox", { name: "JSON text", includeHidden: true }).evaluate((input) => {
      input.value = `${input.value.slice(0, input.selectionStart)} ${input.value.slice(input.selectionEnd)}`;
      input.dispatchEvent(new InputEvent("input", { inputType: "insertText", data: " " }));
    });
  await app.paste("[NaN]");
  await app.expectVerdict("invalid");
  const checker = await holdAnswers(page, "service");
  await app.problems.locator(".fix").first().click();
  await checker.waitFor("edits");
  await app.selectAll();
  await app.press("Home", "Space");
  await checker.release();
  await app.expectVerdict("invalid");
  expect(await app.copyAll()).toBe(" [NaN]");

  await app.press("End", "ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("null");
  await typeBehind();
  await app.press("Enter");
  await expect(app.toast).toContainText("not applied");
  expect(await app.copyAll()).toBe(" [NaN] ");

  await app.press("End");
  await app.button("Fix all").click();
  // In one task, so that the dialog has not yet been taken away.
  await app.button("Accept").evaluate((accept) => {
    const input = document.querySelector('#editor [aria-label="JSON text"]');
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", " ");
    accept.click();
    input.focus();
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(page.locator(".dialog.review")).toHaveCount(0);
  await app.expectVerdict("invalid");
  expect(await app.copyAll()).toBe(" [NaN]  ");
});

test("a schema's late fix is refused, and its killed worker gives no verdict until asked again", async ({
  app,
  page,
}) => {
  await app.paste('{"port": "80"}');
  await pasteSchema(app, PORT_SCHEMA);
  await expect(app.verdict).toContainText("Fails the schema 1 error");
  await showTab(app, "Problems");
  const schemaWorker = await holdAnswers(page, "schema");
  await app.selectAll();
  await app.press("Home", "Space");
  await schemaWorker.waitForAny();
  await app.problems.locator(".fix").first().click();
  await expect(app.toast).toContainText("before the last edit");
  await kill(page, "schema");
  await expect(app.verdict).toContainText("schema not checked");
  await app.button("Check again").click();
  await expect(app.verdict).toContainText("Fails the schema 1 error");
  expect(await app.copyAll()).toBe(' {"port": "80"}');
});

test("a killed job or query worker says so, and works when tried again", async ({ app, page, context }) => {
  await context.route(
    "**/job.worker.js",
    async (route) => {
      const stall = 'addEventListener("message", (e) => e.data.path[0] === "call" && e.stopImmediatePropagation());';
      await route.fulfill({ contentType: "text/javascript", body: stall + (await (await route.fetch()).text()) });
    },
    { times: 1 },
  );
  await app.paste("[1,2,]");
  await app.button("Fix all").click();
  await kill(page, "job");
  await expect(app.banners).toContainText("Fixing failed");
  expect(await app.copyAll()).toBe("[1,2,]");
  await app.button("Fix all").click();
  await app.expectVerdict("valid");

  const result = page.locator(".query-result");
  await showTab(app, "Query");
  await page.getByRole("textbox", { name: "Query" }).focus();
  await app.pasteAtCursor("$[*]");
  await expect(page.locator("#editor .query-match")).toHaveCount(2);
  const queryWorker = await holdAnswers(page, "query", { fromEdit: true });
  await app.paste("[1,2,3]");
  await queryWorker.waitForAny();
  await kill(page, "query");
  await expect(result).toContainText("could not be run");
  await app.button("Try again").click();
  await expect(page.locator(".query-summary")).toContainText("3 matches");
  expect(await app.copyAll()).toBe("[1,2,3]");
});

test("a tab or the review that does not load says so, and loads when tried again", async ({ app, page }) => {
  await app.paste("[NaN]");
  await app.expectVerdict("invalid");
  for (const [name, content] of [
    ["Tree", page.getByRole("tree")],
    ["Query", page.getByRole("textbox", { name: "Query" })],
    ["Schema", app.button("Infer")],
  ]) {
    const reconnect = await cutOff(app);
    await showTab(app, name);
    await expect(page.getByRole("tabpanel")).toContainText("did not load");
    await reconnect();
    await app.button("Try again").click();
    await expect(content).toBeAttached();
  }

  const reconnect = await cutOff(app, "**/review-dialog-*");
  await app.button("Fix all").click();
  await expect(app.banners).toContainText("could not be loaded");
  expect(await app.copyAll()).toBe("[NaN]");
  await reconnect();
  await app.button("Fix all").click();
  await app.button("Accept").click();
  await expect(app.lines).toHaveText("[null]");
});

test("a chunk that the checker cannot load costs neither the text nor the checker", async ({ app, page }) => {
  await app.paste("[1]");
  await app.expectVerdict("valid");
  const checker = await workerOf(page, "service");
  let reconnect = await cutOff(app);
  await app.button("Share").click();
  await expect(app.banners).toContainText("link could not be made");
  await page.locator("#open-file").setInputFiles({ name: "a.json", mimeType: "", buffer: Buffer.from("{}") });
  await expect(app.banners).toContainText("a.json");
  await app.expectVerdict("valid");
  expect(await app.copyAll()).toBe("[1]");
  expect(page.workers()).toContain(checker);
  await reconnect();
  await app.open("a.json", "{}");
  const link = await app.share();

  reconnect = await cutOff(app, "**/link-*");
  const other = await app.newTab(link);
  await expect(other.banners).toContainText("link could not be opened");
  await reconnect();
  await other.button("Try again").click();
  await expect(other.lines).toHaveText("{}");
  await other.page.close();

  const text = '{"applyMonacoConfiguration": true, "fontSize": 1}';
  reconnect = await cutOff(app, "**/configuration-*.js");
  await app.paste(text);
  await expect(app.verdict).toHaveText("Not checked");
  await reconnect();
  await app.button("Restart the checker").click();
  await app.expectVerdict("invalid");
  expect(await app.copyAll()).toBe(text);
});

test("a schema is not called matched while its code cannot load", async ({ app }) => {
  await app.paste('{"port": "80"}');
  const reconnect = await cutOff(app, "**/{schema.worker,checking-}*");
  await pasteSchema(app, PORT_SCHEMA);
  await expect(app.verdict).toContainText("schema not checked");
  await reconnect();
  await app.button("Check again").click();
  await expect(app.verdict).toContainText("Fails the schema 1 error");
  expect(await app.copyAll()).toBe('{"port": "80"}');
});

test("a schema's download can be cancelled or be offline, and its draft can be chosen", async ({
  app,
  page,
  context,
}) => {
  const address = "https://schemas.test/pair.json";
  const text = `{"$schema": "${address}", "pair": ["a"]}`;
  const requests = [];
  app.mocked.push(address);
  await context.route(/^https:/, (route) => void requests.push(route));
  const load = async () => {
    await app.button("Load").click();
    await expect.poll(() => requests).toHaveLength(1);
    return requests.pop();
  };
  await app.paste(text);
  await showTab(app, "Schema");
  await load();
  await Promise.all([page.waitForEvent("requestfailed"), app.button("Cancel").click()]);
  await expect(page.locator(".schema-tab .banner")).toHaveCount(0);

  const dropped = await load();
  await context.setOffline(true);
  await dropped.abort();
  await expect(page.locator(".schema-tab").getByRole("alert")).toContainText("you are offline");
  await context.setOffline(false);

  const json = { properties: { pair: { prefixItems: [{ type: "number" }] } } };
  await (await load()).fulfill({ json, headers: { "access-control-allow-origin": "*" } });
  for (const [draft, verdict] of [
    ["2020-12", "Fails the schema 1 error"],
    ["7", "matches the schema"],
    ["2020-12", "Fails the schema 1 error"],
  ]) {
    await page.getByRole("combobox", { name: "Draft" }).selectOption(draft);
    await expect(app.verdict).toContainText(verdict);
  }
  expect(await app.copyAll()).toBe(text);
});

test("the deepest text allowed is fixed and sorted on a worker's small stack", async ({ app }) => {
  await app.open("deep.json", `${'{"b":1,"a":'.repeat(1000)}True${"}".repeat(1000)}`);
  await app.button("Fix all").click();
  await app.expectVerdict("valid");
  await app.button("More").click();
  await app.page.getByRole("menu").getByText(/^Sort/).click();
  await expect(app.lines).toContainText(/^\{\s*"a":\s*\{\s*"a"/);
  await app.expectVerdict("valid");
  await expect(app.banners).not.toContainText(/stopped|failed/);
});
