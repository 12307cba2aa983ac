// The two commands that change a text: `format` and `fix`.

import { JSONDocument } from "../../core/ast/document.ts";
import { type Decoded, decode } from "../../core/decoding/decode.ts";
import type { Dialect } from "../../core/issues/dialect.ts";
import { type Finding, isError } from "../../core/issues/finding.ts";
import { counted, escapeUnprintable } from "../../core/issues/quoting.ts";
import { MAX_ISSUES } from "../../core/text/limits.ts";
import { OffsetMap } from "../../core/text/offset-map.ts";
import type { Span } from "../../core/text/position.ts";
import { SourceText } from "../../core/text/source-text.ts";
import { listIssues } from "../../core/validate.ts";
import { formatValid } from "../../features/format/format.ts";
import { type Mending, mend } from "../../features/repair/repair.ts";
import type { Call } from "./arguments.ts";
import { examine, resultOf } from "./examine.ts";
import { forEachInput, type Input, readWhole } from "./inputs.ts";
import { note, printText, refuse } from "./output.ts";
import { coloursFor } from "./reporters/colours.ts";
import { placeText, resultText } from "./reporters/text.ts";
import { save } from "./saving.ts";
import { Exit, print, Stream, UsageError, write } from "./terminal.ts";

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
    const mending = mend(decoded.text, { dialect: input.dialect, guesses: call.guesses });
    const { text, fixed } = mending;
    const source = new SourceText(text);
    const remaining = listIssues(mending.remaining, source);
    const isLeft = call.output === "write" && remaining.length > 0;
    listFixes(opened, fixed, isLeft ? "could fix" : "fixed");
    if (call.output === "print") {
      if (printed++ > 0) print("\n");
      printText(text, false);
    }
    if (remaining.length > 0) {
      const hint =
        remaining.some(({ fixes }) => fixes.length > 0) && !call.guesses ? ". To apply guesses too, add --guess" : "";
      const verdict = `${isLeft ? "left alone, because " : ""}${counted(remaining.length, "error")} ${isLeft ? "would remain" : "not fixed"}`;
      return refuse(resultOf(input.name, remaining, source), verdict + hint);
    }
    const remarks = listIssues(newRemarks(decoded.text, mending, input.dialect), source);
    if (remarks.length > 0) {
      write(Stream.Error, resultText(resultOf(input.name, remarks, source), coloursFor(Stream.Error)));
      note(input.name, `the fixed text has ${counted(remarks.length, "new remark")}, shown above`);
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

function listFixes({ input: { name }, decoded }: Opened, fixed: Finding[], verb: string): void {
  const source = new SourceText(decoded.text);
  // A conversion is one line, but a part of it that could be read otherwise deserves its own.
  const all = fixed.flatMap((finding) => [
    finding,
    ...(finding.fixes[0]?.certain ? [] : (finding.parts ?? []).filter(hasRivals)),
  ]);
  for (const finding of all.slice(0, MAX_ISSUES)) {
    const [fix, ...rivals] = finding.fixes;
    const others = hasRivals(finding) ? `; other readings: ${rivals.map(({ title }) => title).join("; ")}` : "";
    const words = `${verb}${fix?.certain ? "" : " by a guess"}: ${finding.message} (${fix?.title})${others}`;
    note(placeText(name, source.pointAt(finding.start)), words);
  }
  if (all.length > MAX_ISSUES) note(name, `${verb} ${counted(all.length - MAX_ISSUES, "more error")}`);
}

function hasRivals({ fixes }: Finding): boolean {
  return fixes.length > 1 && !fixes[0]?.certain;
}

/** The warnings and remarks on a mended text that the original did not have at the same place. */
function newRemarks(original: string, { text, passes }: Mending, dialect: Dialect | undefined): Finding[] {
  const remarksOn = (source: string): Finding[] =>
    new JSONDocument(source, dialect).analysis.findings.filter((finding) => !isError(finding));
  const remarks = passes.length > 0 ? remarksOn(text) : [];
  if (remarks.length === 0) return [];
  const earlier = remarksOn(original);
  const maps = passes.map((edits) => new OffsetMap(edits));
  return remarks.filter((remark) => {
    const { start, end } = maps.reduceRight<Span>((span, map) => map.before(span), remark);
    return !earlier.some((old) => old.code === remark.code && old.start < end && start < old.end);
  });
}

/** A fix that adds a line writes LF where it finds no line end to copy. */
function withLineEndsOf(original: string, text: string): string {
  return original.includes("\r\n") && !/(?<!\r)\n/.test(original) ? text.replace(/\r?\n/g, "\r\n") : text;
}
