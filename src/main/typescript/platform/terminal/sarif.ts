// SARIF 2.1.0, which code scanning services read.
import type { Issue, Severity } from "../../core/issues/finding.ts";
import type { Position } from "../../core/text/position.ts";
import { printableJson, withFix, workspacePath } from "./output.ts";
import type { Reporter } from "./reporters.ts";
import { packageVersion, print } from "./terminal.ts";

const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

export function sarifReporter(): Reporter {
  const results: { ruleId: string }[] = [];
  const notifications: object[] = [];
  const notify = (level: string, file: string, text: string): unknown =>
    notifications.push({ level, message: { text }, locations: [locationOf(file)] });
  return {
    file({ file, issues, unchecked }) {
      for (const { issue } of issues) results.push(resultOf(file, issue));
      if (unchecked) notify("note", file, `Checked in part: ${unchecked}`);
    },
    unusable: (file, reason) => notify("error", file, `Not checked: ${reason}`),
    end({ unusable }) {
      const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => ({ id }));
      const run = {
        tool: { driver: { name: "jsonproof", version: packageVersion(), rules } },
        invocations: [{ executionSuccessful: unusable === 0, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results,
      };
      const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
      print(`${printableJson(JSON.stringify(log, null, 2))}\n`);
    },
  };
}

function resultOf(file: string, issue: Issue): { ruleId: string } & Record<string, unknown> {
  return {
    ruleId: issue.code,
    level: LEVELS[issue.severity],
    message: { text: withFix(issue) },
    locations: [locationOf(file, issue.position)],
    relatedLocations: issue.related.map(({ message, position }, id) => ({
      id,
      ...locationOf(file, position),
      message: { text: message },
    })),
  };
}

function locationOf(file: string, position?: Position): object {
  const uri = workspacePath(file).split("/").map(encodeURIComponent).join("/");
  const region = position && {
    startLine: position.start.line,
    startColumn: position.start.column + 1,
    endLine: position.end.line,
    endColumn: position.end.column + 1,
  };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
