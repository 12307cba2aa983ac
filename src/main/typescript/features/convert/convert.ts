import { JSONDocument } from "../../core/ast/document.ts";
import { type Finding, type Issue, isError } from "../../core/issues/finding.ts";
import { insistOnIndent, isStackFull } from "../../core/text/limits.ts";
import { SourceText } from "../../core/text/source-text.ts";
import { listIssues } from "../../core/validate.ts";
import { type Data, Refusal, Remarks, START } from "./data.ts";
import { type CsvOptions, type Reading, readCsv } from "./formats/csv-in.ts";
import { writeCsv } from "./formats/csv-out.ts";
import { readJson, writeJson, writeLines } from "./formats/json.ts";
import { readYaml } from "./formats/yaml-in.ts";
import { writeYaml } from "./formats/yaml-out.ts";
import { FORMAT_NAMES, type Source, TARGETS, type Target } from "./names.ts";

export interface ConvertOptions extends CsvOptions {
  /** "json" unless given. */
  from?: Source | undefined;
  to: Target;
  /** Spaces for each level, or for JSON a tab. 2 unless given; 0 puts JSON on one line. */
  indent?: number | "\t" | undefined;
}

export interface ConvertResult {
  /** Empty if an issue is an error. */
  text: string;
  /** What could not be carried, and what was assumed, at its place in the given text. */
  issues: Issue[];
}

/** In millions of characters. The YAML parser reads under one a second. */
const LIMITS: Partial<Record<Source, number>> = { yaml: 10, csv: 50 };
const JSON_LIMIT = 100;

/** Converts among JSON, JSON Lines, YAML and CSV, keeping digits and key order. It does not throw on bad input. */
export function convert(text: string, options: ConvertOptions): ConvertResult {
  const { text: converted, issues } = convertWithReadings(text, options);
  return { text: converted, issues };
}

export function convertWithReadings(text: string, options: ConvertOptions): ConvertResult & { readings: Reading[] } {
  const { from = "json", to, indent = 2 } = options;
  if (!Object.hasOwn(FORMAT_NAMES, from) || !TARGETS.includes(to))
    throw new RangeError(`Cannot convert from ${from} to ${to}`);
  insistOnIndent(indent);
  const remarks = new Remarks();
  const readings: Reading[] = [];
  const result = (converted: string, findings: Finding[]): ReturnType<typeof convertWithReadings> => ({
    text: converted,
    issues: listIssues(findings, new SourceText(text)),
    readings,
  });
  try {
    const limit = LIMITS[from] ?? JSON_LIMIT;
    if (text.length > limit * 1e6)
      throw new Refusal("too-large", START, `Over the limit of ${limit} MB for converting ${FORMAT_NAMES[from]}`);
    const errors =
      from === "yaml" || from === "csv" ? [] : new JSONDocument(text, from).analysis.findings.filter(isError);
    if (errors.length > 0) return result("", errors);
    const data =
      from === "yaml"
        ? readYaml(text, remarks)
        : from === "csv"
          ? readCsv(text, options, remarks, readings)
          : readJson(text, from === "jsonl", remarks);
    return result(write(data, to, indent, remarks), remarks.findings);
  } catch (error) {
    if (error instanceof Refusal) return result("", [error.finding]);
    if (!isStackFull(error)) throw error;
    return result("", [new Refusal("too-large", START, "Too large or too deeply nested to convert").finding]);
  }
}

function write(data: Data, to: Target, indent: number | "\t", remarks: Remarks): string {
  if (to === "jsonl") return writeLines(data);
  if (to === "yaml") return writeYaml(data, (indent !== "\t" && indent) || 2, remarks);
  // Without the mark, Excel takes UTF-8 for a code page.
  return to === "csv"
    ? `\ufeff${writeCsv(data, ",", remarks)}`
    : `${writeJson(data, indent === "\t" ? indent : " ".repeat(indent))}\n`;
}
