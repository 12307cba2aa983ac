import { signal } from "@preact/signals";
import { ChevronRight, CircleX, CornerDownRight, Info, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Severity } from "../../../core/issues/issue.ts";
import type { Position } from "../../../core/text/position.ts";
import type { Fold } from "../../../platform/documents/groups.ts";
import type { Report, ReportedIssue } from "../../../platform/documents/report.ts";
import { GuessTag, Message } from "../../../platform/page/components/message.tsx";
import { jumpTo } from "../../../platform/page/editor/editor.ts";
import { cursor } from "../../../platform/page/editor/status.ts";
import { placeWords } from "../../../platform/page/wording.ts";
import { applyFix, fixFold } from "./apply-fix.ts";
import { figure, foldFixWords } from "./wording.ts";

const SEVERITY_ICONS: Record<Severity, LucideIcon> = { error: CircleX, warning: TriangleAlert, info: Info };

/** The codes of the folds that are open. They stay open while their issues are fixed one by one. */
const unfolded = signal<readonly string[]>([]);

export type Row = { fold: Fold } | { issue: number; isInFold: boolean };

/** A fold stands where its first issue would. */
export function rowsOf({ issues, folds }: Report): Row[] {
  return issues.flatMap(({ code }, index): Row[] => {
    const fold = folds.find((candidate) => candidate.code === code);
    if (!fold) return [{ issue: index, isInFold: false }];
    if (fold.issues[0] !== index) return [];
    const shown = unfolded.value.includes(code) ? fold.issues : [];
    return [{ fold }, ...shown.map((issue) => ({ issue, isInFold: true }))];
  });
}

export function ProblemRow({ report, row }: { report: Report; row: Row }): JSX.Element {
  return "fold" in row ? <FoldRow report={report} {...row} /> : <IssueRow report={report} {...row} />;
}

function IssueRow({ report, issue, isInFold }: { report: Report; issue: number; isInFold: boolean }): JSX.Element {
  const { severity, message, position, related, fixes } = report.issues[issue] as ReportedIssue;
  const placeId = useId();
  return (
    <div class="problem" data-severity={severity} data-current={holdsCursor(position)} data-in-fold={isInFold}>
      <button type="button" class="problem-main" aria-describedby={placeId} onClick={() => jumpTo(position)}>
        <Headline severity={severity} message={message} />
      </button>
      <div class="problem-foot">
        <span class="problem-place" id={placeId}>
          {placeWords(position.start)}
        </span>
        <div class="problem-fixes" data-many={fixes.length > 1}>
          {fixes.map(({ title, certain }, fix) => (
            <FixButton key={fix} title={title} isCertain={certain} run={() => applyFix(report, { issue, fix })} />
          ))}
        </div>
      </div>
      {related.map((other, index) => (
        <button type="button" class="problem-related" key={index} onClick={() => jumpTo(other.position)}>
          <CornerDownRight />
          <span>
            <Message text={other.message} />: {placeWords(other.position.start).toLowerCase()}
          </span>
        </button>
      ))}
    </div>
  );
}

function FoldRow({ report, fold }: { report: Report; fold: Fold }): JSX.Element {
  const { code, count, fix } = fold;
  const issues = fold.issues.map((index) => report.issues[index] as ReportedIssue);
  const { severity, message } = issues[0] as ReportedIssue;
  const isOpen = unfolded.value.includes(code);
  const toggle = (): void => {
    unfolded.value = isOpen ? unfolded.value.filter((other) => other !== code) : [...unfolded.value, code];
  };
  const isCurrent = !isOpen && issues.some(({ position }) => holdsCursor(position));
  const countId = useId();
  return (
    <div class="problem fold" data-severity={severity} data-current={isCurrent}>
      <button type="button" class="problem-main" aria-expanded={isOpen} aria-describedby={countId} onClick={toggle}>
        <Headline severity={severity} message={message} />
      </button>
      <div class="problem-foot">
        <span class="fold-count" id={countId}>
          <ChevronRight />
          {figure(count)}
          {report.hasMore && "+"} of this kind
        </span>
        <div class="problem-fixes">
          {fix && (
            <FixButton
              title={foldFixWords(fix, fold, report.hasMore)}
              isCertain={fix.certain}
              run={() => fixFold(report, fold)}
            />
          )}
        </div>
      </div>
    </div>
  );
}

function Headline({ severity, message }: { severity: Severity; message: string }): JSX.Element {
  const Icon = SEVERITY_ICONS[severity];
  return (
    <>
      <Icon role="img" aria-label={severity} />
      <span class="problem-message">
        <Message text={message} />
      </span>
    </>
  );
}

function FixButton({ title, isCertain, run }: { title: string; isCertain: boolean; run: () => void }): JSX.Element {
  return (
    <button type="button" class="fix" data-guess={!isCertain} onClick={run}>
      <span>
        <Message text={title} />
      </span>{" "}
      {!isCertain && <GuessTag />}
    </button>
  );
}

function holdsCursor({ start, end }: Position): boolean {
  const { line, column } = cursor.value;
  return (line - start.line || column - start.column) >= 0 && (line - end.line || column - end.column) <= 0;
}
