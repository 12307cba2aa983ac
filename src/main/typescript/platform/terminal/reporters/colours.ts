import { fstatSync } from "node:fs";
import { styleText } from "node:util";
import type { Stream } from "../terminal.ts";

const STYLES = ["bold", "dim", "red", "yellow", "green", "cyan"] as const;

export type Colours = Record<(typeof STYLES)[number], (text: string) => string>;

/** Colour only on a terminal. Node's own test would set up the streams of `process`, which is slow. */
export function coloursFor(stream: Stream): Colours {
  const { NO_COLOR, TERM } = process.env;
  const isColoured = !NO_COLOR && TERM !== "dumb" && isTerminal(stream);
  const painter = (style: keyof Colours) => (text: string) =>
    isColoured ? styleText(style, text, { validateStream: false }) : text;
  return Object.fromEntries(STYLES.map((style) => [style, painter(style)])) as Colours;
}

/** `node:tty` brings the network modules with it, so it is loaded only where the answer may be yes. */
export function isTerminal(stream: Stream): boolean {
  const mayBe = process.platform === "win32" || fstatSync(stream).isCharacterDevice();
  return mayBe && process.getBuiltinModule("node:tty").isatty(stream);
}
