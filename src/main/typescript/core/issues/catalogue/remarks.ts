import type { Edit } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import { defineIssues, guess } from "../finding.ts";
import { code, quoted } from "../quoting.ts";

const CONTROLS: Record<string, string> = {
  "\\b": "a backspace",
  "\\f": "a form feed",
  "\\n": "a line break",
  "\\r": "a carriage return",
  "\\t": "a tab",
};

/** Legal, but probably not what was meant. */
export const remarks = defineIssues("semantic", "info", {
  "accidental-escape": (at: Span, genre: string, written: string, edits: Edit[]) => ({
    at,
    message: `String looks like a ${genre}, but ${code(written)} is ${CONTROLS[written] ?? "an escape"}; a literal backslash is written \`\\\\\``,
    fixes: [guess("Double the backslashes", edits)],
  }),
  mojibake: (at: Span, seen: string, meant: string, edits: Edit[]) => ({
    at,
    message: `${quoted(seen)} looks like ${quoted(meant)} in UTF-8 that was read as Latin-1 or Windows-1252`,
    fixes: [guess("Read the string as UTF-8", edits)],
  }),
});
