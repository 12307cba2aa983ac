// The main path in WebKitGTK, through plain WebDriver. It needs an X display of its own, whose clipboard it overwrites.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import { walkMainPath } from "./main-path.mjs";

// WebDriver's codes.
const KEYS = { Control: "\uE009", End: "\uE010" };
const CLIPBOARD = ["-selection", "clipboard"];

await walkMainPath(async () => {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  process.on("exit", () => driver.kill());
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await expect(() => send("GET", "/status")).toPass({ timeout: 15_000 });
  const { sessionId, capabilities } = await send("POST", "/session", { capabilities: {} });
  const post = (path, body = {}) => send("POST", `/session/${sessionId}/${path}`, body);
  const evaluate = (script, ...args) => post("execute/sync", { script: `return (${script})(...arguments)`, args });
  const act = (type, actions) => post("actions", { actions: [{ type, id: type, actions }] });
  const strokes = (type, keys) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
  const press = (...keys) => act("key", [...strokes("keyDown", keys), ...strokes("keyUp", keys.toReversed())]);
  await post("window/rect", { width: 1280, height: 800 });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    faults: () => evaluate(() => window.faults),
    visit: (url) => post("url", { url }).then(() => evaluate(collectFaults)),
    reload: () => post("refresh").then(() => evaluate(collectFaults)),
    evaluate,
    click: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    async type(text) {
      for (const key of text) await press(key);
    },
    shortcut: (key) => press("Control", key),
    // It stays behind to serve the text, and would hold a pipe open.
    writeClipboard: (input) => execFileSync("xclip", CLIPBOARD, { input, stdio: ["pipe", "ignore", "ignore"] }),
    readClipboard: () => execFileSync("xclip", [...CLIPBOARD, "-out"], { encoding: "utf8", timeout: 15_000 }),
    close: () => send("DELETE", `/session/${sessionId}`).finally(() => driver.kill()),
  };
});

/** WebDriver reports no errors, so the page keeps them from its load on. */
function collectFaults() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
  console.error = (...parts) => window.faults.push(parts.join(" "));
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
