import type { WorkerFeature } from "../../platform/documents/feature.ts";
import { write } from "../../platform/workers/storage.ts";

export const draftsWorker = {
  name: "drafts",
  tasks: {
    /** Null once the text is stored, and otherwise why it is not. */
    storeText: ({ snapshot }, key: string) =>
      write((records) => records.put(snapshot.text, key)).then(
        () => null,
        (cause: Error | null) => ({ name: cause?.name }),
      ),
  },
} as const satisfies WorkerFeature;
