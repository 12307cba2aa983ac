import { expect, test } from "vitest";
import { followEdit } from "../../../../main/typescript/platform/documents/rewrite.ts";

test.each([
  ["moves with an edit before it", { start: 1, end: 5, text: "x" }, [{ start: 2, end: 4 }]],
  ["stays for an edit after it", { start: 7, end: 9, text: "" }, [{ start: 5, end: 7 }]],
  ["goes with an edit inside it", { start: 6, end: 7, text: "é" }, []],
  ["goes with an edit around it", { start: 0, end: 9, text: "" }, []],
])("a finding about the file %s", (_, edit, expected) => {
  expect(followEdit([{ start: 5, end: 7 }], edit)).toEqual(expected);
});
