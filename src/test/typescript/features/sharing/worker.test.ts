import { expect, test } from "vitest";
import { sharingWorker } from "../../../../main/typescript/features/sharing/worker.ts";
import { HeldDocument } from "../../../../main/typescript/platform/documents/held-document.ts";

const { writeLink, readLink } = sharingWorker.tasks;

test("a link holds the document, and another fragment is no link", async () => {
  const document = new HeldDocument("[1,]", "jsonc");
  const about = { name: "a.jsonc", parts: { note: 1 } };
  const reading = await readLink(document, await writeLink(document, about));
  expect(reading).toEqual({ shared: { text: "[1,]", dialect: "jsonc", ...about } });
  expect(await readLink(document, "top")).toBeNull();
});
