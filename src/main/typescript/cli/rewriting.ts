// The two commands that change a text: `format` and `fix`.
import { type Decoded, decode } from "../features/decode.ts";
import { formatValid } from "../features/format/format.ts";
import { repair } from "../features/repair.ts";
import { isError } from "../issues/finding.ts";
import type { Issue } from "../issues/issue.ts";
import { counted, escapeUnprintable } from "../issues/quoting.ts";
import { MAX_ISSUES } from "../text/limits.ts";
import { SourceText } from "../text/source-text.ts";
import type { Call } from "./arguments.ts";
import { examine, resultOf } from "./examine.ts";
import { forEachInput, type Input, readWhole } from "./inputs.ts";
import { note, printText, refuse } from "./output.ts";
import { placeText } from "./reporters/text.ts";
import { save } from "./saving.ts";
import { Exit, print, UsageError } from "./terminal.ts";

interface Opened {
  input: Input;
  bytes: Buffer;
  decoded: Decoded;
}

export function formatFiles(call: Call): Promise<Exit> {
  return forEachOpened(call, (opened) => {
    const { input, decoded } = opened;
    const result = examine(input, decoded);
    if (result.errors > 0) return refuse(result, "not formatted, because it has errors. Try: jsonproof fix");
    const text = formatValid(decoded.text, { dialect: input.dialect, indent: call.indent, sortKeys: call.sortKeys });
    const isChanged = text !== decoded.text;
    if (call.output === "print") printText(text, true);
    else if (isChanged && call.output === "write") saveAs(opened, text, "formatted");
    else if (isChanged) print(`${escapeUnprintable(input.name)}: not formatted\n`);
    return isChanged && call.output === "check" ? Exit.InputHasErrors : Exit.Fine;
  });
}

export function fixFiles(call: Call): Promise<Exit> {
  let printed = 0;
  return forEachOpened(call, (opened) => {
    const { input, decoded } = opened;
    const { text, fixed, remaining } = repair(decoded.text, { dialect: input.dialect, guesses: call.guesses });
    const isLeft = call.output === "write" && remaining.length > 0;
    listFixes(input, fixed, isLeft ? "could fix" : "fixed");
    if (call.output === "print") {
      if (printed++ > 0) print("\n");
      printText(text, false);
    }
    if (remaining.length > 0) {
      const hint =
        remaining.some(({ fixes }) => fixes.length > 0) && !call.guesses ? ". To apply guesses too, add --guess" : "";
      const verdict = `${isLeft ? "left alone, because " : ""}${counted(remaining.length, "error")} ${isLeft ? "would remain" : "not fixed"}`;
      return refuse(resultOf(input.name, remaining, new SourceText(text)), verdict + hint);
    }
    if (call.output === "write" && text !== decoded.text)
      saveAs(opened, withLineEndsOf(decoded.text, text), `${counted(fixed.length, "error")} fixed`);
    return Exit.Fine;
  });
}

function forEachOpened(call: Call, work: (opened: Opened) => Exit): Promise<Exit> {
  if (call.output === "write" && (call.words.length === 0 || call.words.includes("-"))) {
    throw new UsageError("--write needs a file, and cannot replace standard input");
  }
  return forEachInput(call.words, call.dialect, async (input) => {
    const bytes = await readWhole(input);
    const decoded = decode(bytes, { encoding: call.encoding });
    if (!decoded.issues.some(isError)) return work({ input, bytes, decoded });
    return refuse(
      resultOf(input.name, decoded.issues, new SourceText(decoded.text)),
      "left alone, because it could not be decoded for certain",
    );
  });
}

function saveAs({ input, bytes, decoded }: Opened, text: string, verdict: string): void {
  save(input.path as string, text, bytes, decoded);
  note(input.name, verdict);
}

function listFixes({ name }: Input, fixed: Issue[], verb: string): void {
  for (const {
    position,
    message,
    fixes: [fix],
  } of fixed.slice(0, MAX_ISSUES)) {
    note(placeText(name, position.start), `${verb}${fix?.certain ? "" : " by a guess"}: ${message} (${fix?.title})`);
  }
  if (fixed.length > MAX_ISSUES) note(name, `${verb} ${counted(fixed.length - MAX_ISSUES, "more error")}`);
}

/** A fix that adds a line writes LF where it finds no line end to copy. */
function withLineEndsOf(original: string, text: string): string {
  return original.includes("\r\n") && !/(?<!\r)\n/.test(original) ? text.replace(/\r?\n/g, "\r\n") : text;
}
