import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { download } from "../../../../main/typescript/features/schema/download.ts";

const ANSWERS = {
  "/marked": (response) => response.end('\ufeff{"é": 1}'),
  "/absent": (response) => response.writeHead(404).end("{}"),
  "/page": (response) => response.end("<html>"),
  "/endless": (response) => response.write(" ".repeat(200)),
  "/stalled": (response) => response.write("{"),
  "/cut": (response) => response.destroy(),
};
const server = createServer(({ url }, response) => ANSWERS[url](response)).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close().closeAllConnections());

const get = (path, limitMs = 5000) =>
  download(`http://127.0.0.1:${server.address().port}${path}`, 100, AbortSignal.timeout(limitMs));

test("a download gives the text", async () => expect(await get("/marked")).toEqual({ text: '{"é": 1}' }));

test.each([
  ["/absent", "status"],
  ["/page", "not-json"],
  ["/endless", "too-large"],
  ["/cut", "unreachable"],
  ["/stalled", "too-slow", 50],
])("%s fails as %s", async (path, cause, limitMs) => expect((await get(path, limitMs)).failure.cause).toBe(cause));
