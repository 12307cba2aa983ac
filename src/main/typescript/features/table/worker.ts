import { isError } from "../../core/issues/finding.ts";
import type { WorkerFeature } from "../../platform/documents/feature.ts";
import type { HeldDocument } from "../../platform/documents/held-document.ts";
import { Refusal, Remarks, readJson, writeCsv } from "../convert/index.ts";
import { Queryable } from "../query/index.ts";
import { type Source, sourcesIn } from "./sources.ts";
import { type Column, Table, type View } from "./table.ts";

export interface Layout {
  paths: string[];
  path: string;
  columns: Column[];
  /** Of the rows in view, and of all that have been read. */
  count: number;
  total: number;
  isWhole: boolean;
  hasMoreColumns: boolean;
}

const opening = (): { sources?: Source[]; path?: string; table?: Table } => ({});

export const tableWorker = {
  name: "table",
  tasks: {
    layOut,
    rows: (document, from: number, to: number) => document.derived(opening).table?.rows(from, to),
    /** The rows in view, with what a spreadsheet would lose of them. */
    exportRows(document, isForFile: boolean): { blob?: Blob; remarks: string[] } {
      const remarks = new Remarks();
      try {
        const data = readJson(document.derived(opening).table?.spell() ?? "[]", false, remarks);
        const text = isForFile ? `\ufeff${writeCsv(data, ",", remarks)}` : writeCsv(data, "\t", remarks);
        const gravest = remarks.findings.toSorted(
          (a, b) => Number(b.code === "guarded-formula") - Number(a.code === "guarded-formula"),
        );
        return { blob: new Blob([text], { type: "text/plain" }), remarks: gravest.map(({ message }) => message) };
      } catch (error) {
        if (error instanceof Refusal) return { remarks: [error.message] };
        throw error;
      }
    },
  },
} as const satisfies WorkerFeature;

/** Without a view, only the first rows are read. */
function layOut(
  document: HeldDocument,
  wanted: string | undefined,
  view: View | undefined,
): Layout | "invalid" | "none" {
  if (document.json.analysis.findings.some(isError)) return "invalid";
  const opened = document.derived(opening);
  opened.sources ??= sourcesIn(new Queryable(document.json).root);
  const source = opened.sources.find(({ path }) => path === wanted) ?? opened.sources[0];
  if (!source) return "none";
  const table = (opened.path === source.path && opened.table) || new Table(source.list);
  Object.assign(opened, { path: source.path, table });
  if (view) table.show(view);
  const { columns, count, total, isWhole, hasMoreColumns } = table;
  return {
    paths: opened.sources.map(({ path }) => path),
    path: source.path,
    columns,
    count,
    total,
    isWhole,
    hasMoreColumns,
  };
}
