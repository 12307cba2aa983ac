import fc from "fast-check";
import JSON5 from "json5";
import { expect, test, vi } from "vitest";
import { parse, tokenize, validate } from "../../../main/typescript/index.ts";
import { indexOf, outcome, plainValue, TINY_RUNS } from "../support/analyses.ts";
import { anyDialect, anyText, edited, fitEdit, looseEdit, SEEDED, validText } from "../support/arbitraries.ts";

function accepts(parser, text) {
  try {
    parser.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("the verdict is JSON.parse's, a byte-order mark aside", () => {
  const law = fc.property(anyText, (text) => {
    expect(validate(text).valid).toBe(accepts(JSON, text.replace(/^\ufeff/, "")));
  });
  fc.assert(law, SEEDED);
});

test("the JSON5 verdict is the json5 package's", () => {
  vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const law = fc.property(anyText, (text) => {
    expect(validate(text, { dialect: "json5" }).valid).toBe(accepts(JSON5, text));
  });
  fc.assert(law, SEEDED);
});

test("the tree of valid text holds JSON.parse's value", () => {
  const law = fc.property(validText, (text) => {
    expect(plainValue(parse(text).root)).toEqual(JSON.parse(text));
  });
  fc.assert(law, SEEDED);
});

test("every span is inside the text, and every issue marks something", () => {
  const law = fc.property(anyText, anyDialect, (text, dialect) => {
    for (const { position, related, fixes } of validate(text, { dialect }).issues) {
      const spans = [position, ...related.map((other) => other.position)].map(({ start, end }) => [
        start.offset,
        end.offset,
      ]);
      const edits = fixes.flatMap((fix) => fix.edits).map(({ start, end }) => [start, end]);
      for (const [start, end] of [...spans, ...edits])
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      if (text.replace("\ufeff", "") !== "") expect(position.end.offset).toBeGreaterThan(position.start.offset);
    }
  });
  fc.assert(law, SEEDED);
});

test("with clean runs off, or cut small, the tree and the issues are the same", () => {
  const law = fc.property(anyText, anyDialect, (text, dialect) => {
    const expected = outcome(indexOf(text), dialect, { cleanRuns: false });
    expect(outcome(indexOf(text), dialect)).toEqual(expected);
    expect(outcome(indexOf(text, TINY_RUNS), dialect)).toEqual(expected);
  });
  fc.assert(law, SEEDED);
});

test("any sequence of edits gives the same tree and issues as a fresh parse", () => {
  const law = fc.property(
    anyText,
    anyDialect,
    fc.array(fc.tuple(looseEdit, fc.boolean()), { maxLength: 5 }),
    (first, dialect, edits) => {
      const index = indexOf(first, TINY_RUNS);
      let text = first;
      const apply = (edit) => {
        index.apply(edit);
        text = edited(text, edit);
        expect(outcome(index, dialect)).toEqual(outcome(indexOf(text), dialect));
      };
      outcome(index, dialect);
      for (const [loose, isUndone] of edits) {
        const edit = fitEdit(loose, text.length);
        const undo = { start: edit.start, end: edit.start + edit.text.length, text: text.slice(edit.start, edit.end) };
        apply(edit);
        if (isUndone) apply(undo);
      }
    },
  );
  fc.assert(law, { ...SEEDED, numRuns: 150 });
});

test("the tokens of any text join up to that text", () => {
  const law = fc.property(anyText, (text) => {
    expect(Array.from(tokenize(text), ({ raw }) => raw).join("")).toBe(text);
  });
  fc.assert(law, SEEDED);
});
