import { sep } from "node:path";
import type { Issue, Severity } from "../../../core/issues/issue.ts";
import { escapeUnprintable } from "../../../core/issues/quoting.ts";
import type { Reporter } from "../result.ts";
import { print } from "../terminal.ts";
import { summaryOf } from "./text.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(): Reporter {
  return {
    file: ({ file, issues }) => print(issues.map(({ issue }) => annotation(file, issue)).join("")),
    unusable: (file, reason) => print(command("error", { file: portable(file) }, `Not checked: ${reason}`)),
    end: (totals) => print(`${summaryOf(totals)}\n`),
  };
}

function annotation(file: string, { severity, message, code, position: { start, end }, fixes: [fix] }: Issue): string {
  // GitHub takes columns only within one line, and counts the last one in.
  const columns =
    start.line === end.line ? { col: start.column + 1, endColumn: Math.max(end.column, start.column + 1) } : {};
  const properties = { file: portable(file), line: start.line, endLine: end.line, ...columns, title: code };
  return command(
    COMMANDS[severity],
    properties,
    fix ? `${message}\nFix${fix.certain ? "" : " (a guess)"}: ${fix.title}` : message,
  );
}

function command(name: string, properties: Record<string, string | number | undefined>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${name} ${pairs.join(",")}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return escapeUnprintable(text.replace(special, encodeURIComponent));
}

function portable(file: string): string {
  return file.replaceAll(sep, "/").replace(/^\.\//, "");
}
