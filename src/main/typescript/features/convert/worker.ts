import type { WorkerFeature } from "../../platform/documents/feature.ts";
import { withoutEdits } from "../../platform/documents/report.ts";
import type { ConvertOptions } from "./convert.ts";

export const convertWorker = {
  name: "convert",
  tasks: {
    async convert({ snapshot }, options: ConvertOptions) {
      const { convertWithReadings } = await import("./convert.ts");
      const { text, issues, readings } = convertWithReadings(snapshot.text, { from: snapshot.dialect, ...options });
      return { text, issues: issues.map(withoutEdits), readings };
    },
  },
} as const satisfies WorkerFeature;
