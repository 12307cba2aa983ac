import { describe, expect, test } from "vitest";
import { isFlawless } from "../../../../main/typescript/core/quick-verdict.ts";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { MAX_ISSUES } from "../../../../main/typescript/core/text/limits.ts";
import { parse, repair, validate } from "../../../../main/typescript/entries/library/index.ts";
import { marked, unmarked } from "../../support/marked.ts";

const r = String.raw;

// Each case is a text with its one issue marked, the code, the grade, and the text after each of its first fixes.
// biome-ignore format: a table
const CASES = {
  "conclusive backslashes": [
    [r`"D:⟦\w⟧ork\temp"`, "bad-escape", "certain", r`"D:\\work\\temp"`],
    [r`"src⟦\d⟧ata"`, "bad-escape", "certain", r`"src\\data"`],
    [r`"⟦\d⟧+\.\d+"`, "bad-escape", "certain", r`"\\d+\\.\\d+"`],
    [r`"\\w+⟦\s⟧\\w+"`, "bad-escape", "certain", r`"\\w+\\s\\w+"`],
    [r`"$⟦\a⟧lpha \times \frac{1}{2}$"`, "bad-escape", "certain", r`"$\\alpha \\times \\frac{1}{2}$"`],
    [r`"$⟦\v⟧ec{u}$"`, "bad-escape", "certain", r`"$\\vec{u}$"`],
    [r`"it⟦\'⟧s\nfine"`, "foreign-escape", "certain", r`"it's\nfine"`],
    [r`⟦'one\ntwo'⟧`, "single-quotes", "certain", r`"one\ntwo"`],
  ],
  "backslashes in doubt": [
    [r`"So:\n$⟦\s⟧qrt{x}$"`, "bad-escape", "guess", r`"So:\n$\\sqrt{x}$"`, r`"So:\\n$\\sqrt{x}$"`],
    [r`"C:⟦\d⟧ata\nDone"`, "bad-escape", "guess", r`"C:\\data\nDone"`, r`"C:\\data\\nDone"`],
    [r`"C:⟦\d⟧ata\nnot found"`, "bad-escape", "guess", r`"C:\\data\\nnot found"`, r`"C:\\data\nnot found"`],
    [r`"\\host⟦\s⟧hare"`, "bad-escape", "guess", r`"\\\\host\\share"`, r`"\\host\\share"`],
    [r`"\bid⟦\d⟧\b"`, "bad-escape", "guess", r`"\\bid\\d\\b"`, r`"\bid\\d\b"`],
    [r`"[\\/]⟦\d⟧"`, "bad-escape", "guess", r`"[\\/]\\d"`, r`"[\\\\/]\\d"`],
    [r`"a⟦\.⟧b"`, "bad-escape", "guess", r`"a\\.b"`, '"a.b"'],
    [r`"⟦\e⟧[0m"`, "bad-escape", "guess", r`"\u001b[0m"`, r`"\\e[0m"`],
    [r`"⟦\0⟧33[0m"`, "bad-escape", "guess", r`"\u001b[0m"`, r`"\\033[0m"`],
    [r`"done⟦\a⟧"`, "bad-escape", "guess", r`"done\\a"`, r`"done\u0007"`],
    [r`"x⟦\u⟧12"`, "bad-escape", "guess", r`"x\\u12"`],
    [r`"⟦\x41⟧"`, "foreign-escape", "guess", '"A"', r`"\\x41"`],
    [r`"caf⟦\'⟧e"`, "foreign-escape", "guess", `"caf'e"`, r`"caf\\'e"`],
    [r`⟦'C:\temp\new'⟧`, "single-quotes", "guess", r`"C:\\temp\\new"`, r`"C:\temp\new"`],
  ],
  "other strings of the document": [
    [r`["C:\temp\new", "C:⟦\d⟧ata"]`, "bad-escape", "guess", r`["C:\\temp\\new", "C:\\data"]`, r`["C:\temp\new", "C:\\data"]`],
    [r`["src⟦\d⟧ata", {"bin\tools": 1}]`, "bad-escape", "guess", r`["src\\data", {"bin\\tools": 1}]`],
    [r`["$\frac{1}{2}$", "$⟦\a⟧lpha$"]`, "bad-escape", "guess", r`["$\\frac{1}{2}$", "$\\alpha$"]`],
    [r`["name\tsize", "⟦\d⟧+"]`, "bad-escape", "certain", r`["name\tsize", "\\d+"]`],
    [r`["One.\nTwo", "C:⟦\d⟧ata"]`, "bad-escape", "certain", r`["One.\nTwo", "C:\\data"]`],
  ],
  "raw control characters": [
    ['"a⟦\t⟧b"', "control-character", "certain", r`"a\tb"`],
    ['["on⟦e\n⟧two"]', "line-break-in-string", "certain", r`["one\ntwo"]`],
    ['"⟦\t⟧a\tb"', "control-character", "guess", r`"a\tb"`, r`"\ta\tb"`],
    ['"⟦\t⟧"', "control-character", "guess", r`"\t"`, '""'],
    ['"a⟦\u0001⟧b"', "control-character", "guess", r`"a\u0001b"`, '"ab"'],
    ['{"a⟦\t⟧b": 1}', "control-character", "guess", r`{"a\tb": 1}`, '{"ab": 1}'],
    ['["on⟦e\n⟧   two"]', "line-break-in-string", "guess", r`["one\n   two"]`, '["one two"]'],
  ],
  remarks: [
    [r`["C:⟦\t⟧emp\new"]`, "accidental-escape", "guess", r`["C:\\temp\\new"]`],
    [r`["So:\n2 ⟦\t⟧imes 4"]`, "accidental-escape", "guess", r`["So:\n2 \\times 4"]`],
    ['{"caf⟦Ã©⟧ itâ€™s": 1}', "mojibake", "guess", '{"café it’s": 1}'],
    [r`["caf⟦\u00c3\u00a9⟧"]`, "mojibake", "guess", '["café"]'],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%s: %s, %s", (markedText, code, grade, ...results) => {
    const text = unmarked(markedText);
    const { issues } = validate(text);
    expect(issues.map((issue) => [marked(text, issue.position), issue.code])).toEqual([[markedText, code]]);
    const [{ fixes }] = issues;
    expect(fixes.slice(0, results.length).map(({ edits }) => applyEdits(text, edits))).toEqual(results);
    expect(fixes.map(({ certain }) => certain)).toEqual(grade === "certain" ? [true] : fixes.map(() => false));
  });
});

test.each([
  ["jsonl", r`{"p": "bin\tools"}${"\n"}{"p": "src\data"}`],
  ["json", r`{'a': 'bin\tools', 'b': 'src\data'}`],
  ["json", r`[${'"filler", '.repeat(20_000)}"bin\tools", ${'"filler", '.repeat(20_000)}"src\data"]`],
])("a misread string is mended with the bad escape, or neither is (%#)", (dialect, text) => {
  expect(repair(text, { dialect, guesses: false }).remaining).toHaveLength(1);
  expect(repair(text, { dialect }).text).toContain(r`"bin\\tools"`);
});

test("JSON5 reads an escape that it lacks as its letters", () => {
  expect(parse('"\\U0001F600"', { dialect: "json5" }).root.value).toBe("U0001F600");
});

test.each([
  "SÃO PAULO",
  "NESTLÉ®",
  "IRMÃ®",
  "«\u00a0été\u00a0»",
  "name\tsize\nfig",
  "Q:\nwhat",
  "$5\ntop $6",
  "C:\\temp",
])("%j deserves no remark", (value) => expect(validate(JSON.stringify([value])).issues).toEqual([]));

test("remarks leave room for warnings", () => {
  const { issues } = validate(`[${'"Ã©", '.repeat(20 * MAX_ISSUES)}1e999]`);
  expect(issues).toHaveLength(MAX_ISSUES);
  expect(issues.at(-1).code).toBe("number-overflow");
});

test("a text with a remark is not flawless", () => {
  expect(isFlawless('["Ã©"]')).toBe(false);
});
