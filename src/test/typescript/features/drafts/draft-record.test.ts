import { expect, test } from "vitest";
import frozen from "../../../../../e2e/fixtures/draft-v1.json" with { type: "json" };
import { isDraft, textOfDraft } from "../../../../main/typescript/features/drafts/page/draft-record.ts";

const record = frozen["draft:frozen"];

test("a draft of version 1 gives its text, but not from another stored text", () => {
  expect(isDraft(record)).toBe(true);
  expect(textOfDraft(record, frozen[record.textKey])).toBe('/**/{"a": 23}');
  for (const other of [undefined, "", '{"a": 100}']) expect(textOfDraft(record, other)).toBeUndefined();
});

test.each(Object.keys(record))("a record with a damaged %s is not read", (field) => {
  expect(isDraft({ ...record, [field]: true })).toBe(false);
});
