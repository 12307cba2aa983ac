import { fstatSync } from "node:fs";
import picocolors from "picocolors";
import type { Stream } from "../terminal.ts";

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Colour only on a terminal. The library's own test would also colour a CI log. */
export function coloursFor(stream: Stream): Colours {
  const { NO_COLOR, TERM } = process.env;
  return picocolors.createColors(!NO_COLOR && TERM !== "dumb" && isTerminal(stream));
}

/** `node:tty` brings the network modules with it, so it is loaded only where the answer may be yes. */
export function isTerminal(stream: Stream): boolean {
  const mayBe = process.platform === "win32" || fstatSync(stream).isCharacterDevice();
  return mayBe && process.getBuiltinModule("node:tty").isatty(stream);
}
