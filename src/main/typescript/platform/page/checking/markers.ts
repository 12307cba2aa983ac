import { MarkerSeverity, editor as monaco } from "monaco-editor/editor";
import type { Severity } from "../../../core/issues/issue.ts";
import type { ReportedIssue } from "../../documents/report.ts";
import { currentDocument } from "../editor/documents.ts";
import { rangeOf } from "../editor/editor.ts";
import { report } from "../state.ts";

const SEVERITIES: Record<Severity, MarkerSeverity> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
};

export function showMarkers(): void {
  report.subscribe(({ issues, lingering }) => setMarkers(currentDocument.peek().model, issues.concat(lingering)));
}

export function setMarkers(model: monaco.ITextModel, issues: readonly ReportedIssue[]): void {
  const markers = issues.map(({ code, severity, message, position, related }) => ({
    ...rangeOf(position),
    code,
    message,
    severity: SEVERITIES[severity],
    relatedInformation: related.map((other) => ({
      ...rangeOf(other.position),
      resource: model.uri,
      message: other.message,
    })),
  }));
  monaco.setModelMarkers(model, "jsonproof", markers);
}
