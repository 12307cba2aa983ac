import { eastAsianWidth } from "get-east-asian-width";
import { DIALECT_NAMES } from "../../../core/issues/dialect.ts";
import type { Issue } from "../../../core/issues/issue.ts";
import { counted, escapeUnprintable, listed } from "../../../core/issues/quoting.ts";
import type { Point } from "../../../core/text/position.ts";
import type { Excerpt, Reporter, Result, Totals } from "../result.ts";
import { print, Stream } from "../terminal.ts";
import { type Colours, coloursFor } from "./colours.ts";

/** A tab is shown as spaces, so that the marks under it line up in any terminal. */
const TAB = "    ";

export function textReporter(): Reporter {
  const colours = coloursFor(Stream.Output);
  return {
    file: (result) => print(resultText(result, colours)),
    // It has been named on standard error.
    unusable: () => undefined,
    end: (totals) =>
      print(`${(totals.errors + totals.unusable > 0 ? colours.red : colours.green)(summaryOf(totals))}\n`),
  };
}

export function resultText({ file, issues, hasMore, validIn }: Result, colours: Colours): string {
  const name = escapeUnprintable(file);
  const blocks = issues.map(({ issue, excerpt }) => issueText(name, issue, excerpt, colours));
  if (hasMore) blocks.push(`${name}: there may be more than the ${counted(issues.length, "issue")} listed\n`);
  if (validIn)
    blocks.push(`${name}: this is valid ${DIALECT_NAMES[validIn]}; to check it as that, add --dialect ${validIn}\n`);
  if (issues.some(({ issue }) => issue.code === "not-utf8"))
    blocks.push(`${name}: to read it in a known encoding, add --encoding NAME\n`);
  return blocks.map((block) => `${block}\n`).join("");
}

export function placeText(name: string, { line, column }: Point): string {
  return `${name}:${line}:${column + 1}`;
}

export function summaryOf({ files, invalidFiles, unusable, errors, warnings, hasMore }: Totals): string {
  const counts = listed(
    [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")].filter(
      (words) => words !== false,
    ),
  );
  const found = `${hasMore ? "at least " : ""}${counts}`;
  const verdict =
    errors > 0
      ? `${invalidFiles} of ${counted(files, "file")} not valid: ${found}`
      : `${counted(files, "file")} valid${warnings > 0 ? `, with ${found}` : ""}`;
  return unusable > 0 ? `${verdict}; ${counted(unusable, "path")} could not be checked` : verdict;
}

function issueText(name: string, issue: Issue, excerpt: Excerpt, { bold, dim, red, yellow, cyan }: Colours): string {
  const { severity, message, code, position, related, fixes } = issue;
  const tint = { error: red, warning: yellow, info: cyan }[severity];
  const [before, marked, after] = [excerpt.before, excerpt.marked, excerpt.after].map((piece) =>
    escapeUnprintable(piece.replaceAll("\t", TAB)),
  ) as [string, string, string];
  const number = String(position.start.line);
  const margin = " ".repeat(number.length + 2);
  const source = before + marked + after;
  const lines = [
    `${bold(placeText(name, position.start))}: ${tint(severity)}: ${escapeUnprintable(message)} ${dim(`[${code}]`)}`,
    ...(source === ""
      ? []
      : [
          `${dim(`  ${number} |`)} ${source}`,
          `${dim(`${margin} |`)} ${" ".repeat(widthOf(before))}${tint("^".repeat(Math.max(widthOf(marked), 1)))}`,
        ]),
    ...related.map(
      (other) => `${margin} ${escapeUnprintable(other.message)}: ${placeText(name, other.position.start)}`,
    ),
    ...fixes.map(
      ({ title, certain }) => `${margin} ${cyan(certain ? "Fix:" : "Fix (a guess):")} ${escapeUnprintable(title)}`,
    ),
  ];
  return `${lines.join("\n")}\n`;
}

/** In a terminal's columns. Joiners have been escaped by now, so each character stands for itself. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const point = character.codePointAt(0) as number;
    width += point < 0x300 ? 1 : /[\p{Mn}\p{Me}]/u.test(character) ? 0 : eastAsianWidth(point);
  }
  return width;
}
