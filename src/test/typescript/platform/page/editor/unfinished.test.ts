import { expect, test } from "vitest";
import { HeldDocument } from "../../../../../main/typescript/platform/documents/held-document.ts";
import { reportOn } from "../../../../../main/typescript/platform/documents/report.ts";
import { isOnlyUnfinished } from "../../../../../main/typescript/platform/page/editor/unfinished.ts";

/** `|` is the cursor. Gives the texts that are judged otherwise, with their issues. */
function misjudged(texts: string[], waits: boolean): string[] {
  return texts.flatMap((marked) => {
    const [before = "", after = ""] = marked.split("|");
    const report = reportOn(new HeldDocument(before + after));
    const issues = report.issues.map(({ code, position }) => `${code} ${position.start.offset}-${position.end.offset}`);
    return isOnlyUnfinished(report, { offset: before.length, before, after }) === waits ? [] : `${marked} ${issues}`;
  });
}

test("an item that is being typed waits, at the end of an object or among its members", () => {
  const items = ['"|"', '"na|"', '"name"|', '"name":|', '"name": |', '"a": t|', '"a": fals|', '"a": -|', '"a": 1.|'];
  const all = [...items, '"a": 1e|', '"a": "x\\|"', '"a": "\\u00|"', '"a": [1,|]', '"a": {"b|"}'];
  const texts = all.flatMap((item) => [`{${item}}`, `{\n  "x": 1,\n  ${item}\n}`, `{\n  ${item}\n  "z": 2\n}`]);
  const beforeComma = ["1|", '"b|"', '"b"|', "[|]", "true|"].map((value) => `{\n  "a": ${value}\n  "z": 2\n}`);
  expect(misjudged([...texts, ...beforeComma, "[1,\n  |\n]", "[1, 2|", '{"a|', "tr|", "[nu|]"], true)).toEqual([]);
});

test("a mistake does not wait", () => {
  const texts = ["[1 2|]", '["a" "b|"]', "[1,,|]", "[True|]", "[01|]", "['a|']", '{"a": hello|}', "{a|}", "[1]]|"];
  const more = ['{"a": 1\n"b": 2|\n}', '{"a" 1|}', '[1 2, {"a":|}]', '{"a":, "b": 1|}', '["\\q|"]', "[1|]"];
  expect(misjudged([...texts, ...more], false)).toEqual([]);
});
