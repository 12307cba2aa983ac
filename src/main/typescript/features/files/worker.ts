import type { WorkerFeature } from "../../platform/documents/feature.ts";
import { type LineEnds, withLineEnds } from "../../platform/documents/text-forms.ts";

export const filesWorker = {
  name: "files",
  tasks: {
    exportText({ snapshot }, lineEnds?: LineEnds) {
      const text = withLineEnds(snapshot.text, lineEnds);
      return { blob: new Blob([text], { type: "text/plain" }), hasLoneSurrogate: /\p{Cs}/u.test(text) };
    },
  },
} as const satisfies WorkerFeature;
