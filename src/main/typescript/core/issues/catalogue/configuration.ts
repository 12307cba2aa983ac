import { insert, replace } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import { defineIssues, guess } from "../finding.ts";
import { quoted } from "../quoting.ts";

export type Refusal = keyof typeof REASONS;

const REASONS = {
  "stops-editing": "it would stop you from editing",
  "hides-text": "it could hide the text",
  freezes: "it could freeze the page",
  reserved: "it is reserved for the page",
};

export const configurationIssues = defineIssues("semantic", "error", {
  "refused-option": (key: Span, name: string, refusal: Refusal) => ({
    at: key,
    message: `${quoted(name)} cannot be set from a document: ${REASONS[refusal]}`,
  }),
  "dotted-option": (key: Span, value: Span, path: readonly string[]) => {
    const opening = path.map((name) => JSON.stringify(name)).join(": { ");
    const closing = " }".repeat(path.length - 1);
    return {
      at: key,
      message: `${quoted(path.join("."))} must be written as nested objects`,
      fixes: [guess("Nest the option", replace(key, opening), insert(value.end, closing))],
    };
  },
});
