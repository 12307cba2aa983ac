// What the commands that print a text say: the text on standard output, and all else on standard error.
import { isError } from "../../core/issues/finding.ts";
import { escapeUnprintable } from "../../core/issues/quoting.ts";
import { coloursFor, isTerminal } from "./reporters/colours.ts";
import { printableJson } from "./reporters/printable-json.ts";
import { resultText } from "./reporters/text.ts";
import type { Result } from "./result.ts";
import { Exit, print, Stream, write } from "./terminal.ts";

/** Says on standard error why there is no result. */
export function refuse(result: Result, verdict: string): Exit {
  const errors = { ...result, issues: result.issues.filter(({ issue }) => isError(issue)) };
  write(Stream.Error, resultText(errors, coloursFor(Stream.Error)));
  note(result.file, verdict);
  return Exit.InputHasErrors;
}

/** To a pipe the text goes as it is. A terminal gets nothing that it would obey. */
export function printText(text: string, endsLine: boolean): void {
  const isShown = isTerminal(Stream.Output);
  const shown = isShown ? printableJson(text).replace(/[^\P{Cc}\t\r\n]/gu, escapeUnprintable) : text;
  print((endsLine || isShown) && !/[\r\n]/.test(text.slice(-1)) ? `${shown}\n` : shown);
}

export function note(subject: string, words: string): void {
  write(Stream.Error, `${escapeUnprintable(`${subject}: ${words}`)}\n`);
}
