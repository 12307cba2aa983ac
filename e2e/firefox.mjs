// The main path in a stock Firefox.
import { launchFirefox } from "../scripts/firefox.mjs";
import { walkMainPath } from "./main-path.mjs";

const MODIFIER = process.platform === "darwin" ? "Meta" : "Control";

await walkMainPath(async () => {
  // The preference lets a script use the clipboard without a gesture or a prompt.
  const browser = await launchFirefox({ "dom.events.testing.asyncClipboard": true });
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  // A worker's death is caught by the page, and so shows only here.
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  return {
    version: await browser.version(),
    faults: () => faults,
    visit: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async shortcut(key) {
      await page.keyboard.down(MODIFIER);
      await page.keyboard.press(key);
      await page.keyboard.up(MODIFIER);
    },
    // Through the prototype, since a step hides the clipboard from the page.
    writeClipboard: (text) =>
      page.evaluate((copied) => Reflect.get(Navigator.prototype, "clipboard", navigator).writeText(copied), text),
    readClipboard: () => page.evaluate(() => Reflect.get(Navigator.prototype, "clipboard", navigator).readText()),
    close: () => browser.close(),
  };
});
