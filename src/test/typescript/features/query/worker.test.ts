import { expect, test } from "vitest";
import { queryWorker } from "../../../../main/typescript/features/query/worker.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/service.ts";

test("the same query gets a new answer after an edit, a new text or a new dialect", async () => {
  const service = new DocumentService([queryWorker]);
  const expectOutcome = (outcome) =>
    expect(service.call(0, "query", "run", "$[*]", 0, 9)).resolves.toMatchObject({ outcome });
  service.hold(0, "[1]");
  await expectOutcome({ count: 1 });
  service.edit(0, [{ start: 2, end: 2, text: ", 2" }]);
  await expectOutcome({ count: 2 });
  service.hold(0, "[1, 2, 3] // three");
  await expectOutcome({ kind: "invalid" });
  service.setDialect(0, "jsonc");
  await expectOutcome({ count: 3 });
});
