import { expect, test } from "vitest";
import { filesWorker } from "../../../../main/typescript/features/files/worker.ts";
import { HeldDocument } from "../../../../main/typescript/platform/documents/held-document.ts";

const { exportText } = filesWorker.tasks;

test("the text is exported with the line ends that are asked for", async () => {
  const document = new HeldDocument("[\n1]");
  expect(await exportText(document).blob.text()).toBe("[\n1]");
  expect(await exportText(document, "\r\n").blob.text()).toBe("[\r\n1]");
});

test("half of a surrogate pair is reported, and a whole one is not", () => {
  expect(exportText(new HeldDocument('"\ud83d"')).hasLoneSurrogate).toBe(true);
  expect(exportText(new HeldDocument('"😀"')).hasLoneSurrogate).toBe(false);
});
