import { applyEdits } from "../../../main/typescript/core/text/edit.ts";
import { validate } from "../../../main/typescript/entries/library/index.ts";

/** The text with an issue's span between ⟦ and ⟧. */
export function marked(text, { start, end }) {
  return `${text.slice(0, start.offset)}⟦${text.slice(start.offset, end.offset)}⟧${text.slice(end.offset)}`;
}

export function unmarked(text) {
  return text.replace(/[⟦⟧]/g, "");
}

/** Each issue of a marked text as [the text with its span marked, its code, the text after its first fix, its grade]. */
export function diagnose(markedText, options = {}) {
  const text = unmarked(markedText);
  return validate(text, options).issues.map(({ position, code, fixes }) => [
    marked(text, position),
    code,
    fixes[0] && applyEdits(text, fixes[0].edits),
    fixes[0] && (fixes[0].certain ? "certain" : "guess"),
  ]);
}
