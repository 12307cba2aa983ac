import type { Edit } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import { describeCharacter } from "../character-names.ts";
import { defineIssues, guess, safe } from "../finding.ts";
import { code, sentence } from "../quoting.ts";

export const escapeIssues = defineIssues("lexical", "error", {
  "line-break-in-string": (at: Span, edits: Edit[]) => ({
    at,
    message: "String has a line break in it; JSON writes `\\n`",
    fixes: [safe("Escape line breaks", edits)],
  }),
  "control-character": (at: Span, character: string, escaped: string, edits: Edit[]) => ({
    at,
    message: `${sentence(describeCharacter(character))} in a string must be written ${code(escaped)}`,
    fixes: [safe("Escape it", edits)],
  }),
  /** `onlyBad` is given where the string has valid escapes too, which may have been meant. */
  "bad-escape": (at: Span, written: string, all: Edit[], onlyBad: Edit[] | undefined, isPath: boolean) => ({
    at,
    message:
      /^\\u/.test(written) && !isPath
        ? "`\\u` needs four hexadecimal digits; a literal backslash is written `\\\\`"
        : `${code(written)} is not a JSON escape; a literal backslash is written \`\\\\\``,
    fixes: onlyBad
      ? [(isPath ? safe : guess)("Double every backslash", all), guess("Double only the bad backslashes", onlyBad)]
      : [safe("Double every backslash", all)],
  }),
  /** `literally` is given where the backslashes may have been meant as they stand. */
  "foreign-escape": (at: Span, written: string, json: string, edits: Edit[], literally: Edit[] | undefined) => ({
    at,
    message:
      json === ""
        ? "JSON cannot continue a string on the next line with a backslash"
        : `${code(written)} is an escape of another language; JSON writes ${code(json)}`,
    fixes: literally
      ? [guess("Rewrite for JSON", edits), guess("Double every backslash", literally)]
      : [safe("Rewrite for JSON", edits)],
  }),
});
