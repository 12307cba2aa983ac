import { CircleCheck, CircleX, CornerDownRight, Info, ListChecks, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import type { Severity } from "../../issues/issue.ts";
import { counted } from "../../issues/quoting.ts";
import type { ReportedIssue } from "../../service/report.ts";
import type { Position } from "../../text/position.ts";
import { VirtualList } from "../components/virtual-list.tsx";
import { jumpTo } from "../editor/editor.ts";
import { cursor } from "../editor/status.ts";
import { hasGivenUp, isSlow, report } from "../state.ts";
import { placeWords } from "../wording.ts";

const ROW_HEIGHT = 58;
const SEVERITY_ICONS: Record<Severity, LucideIcon> = { error: CircleX, warning: TriangleAlert, info: Info };

export function Problems(): JSX.Element {
  const { verdict, issues, hasMore } = report.value;
  if (hasGivenUp.value) return <Placeholder icon={TriangleAlert} title="Not checked" text="The checker has stopped." />;
  if (issues.length === 0) {
    if (isSlow.value) return <Placeholder icon={ListChecks} title="Checking…" text="This is a large text." />;
    return verdict === "valid" ? (
      <Placeholder icon={CircleCheck} title="No problems" text="This is valid JSON, as RFC 8259 defines it." isGood />
    ) : (
      <Placeholder icon={ListChecks} title="No text yet" text="Mistakes are listed here, each with its place." />
    );
  }
  return (
    <div class="problems" aria-busy={isSlow.value}>
      <VirtualList
        items={issues}
        label="Problems"
        estimatedHeight={ROW_HEIGHT}
        renderItem={(issue) => <Problem issue={issue} />}
      />
      {hasMore ? (
        <p class="panel-note">Showing {counted(issues.length, "problem")}. There are more.</p>
      ) : (
        <p class="panel-note keyboard-hint">
          <kbd>F8</kbd> next problem <kbd>Shift F8</kbd> previous
        </p>
      )}
    </div>
  );
}

export function ProblemCount(): JSX.Element | null {
  const { issues, hasMore } = report.value;
  return issues.length === 0 ? null : <span class="count">{`${issues.length}${hasMore ? "+" : ""}`}</span>;
}

function Problem({ issue }: { issue: ReportedIssue }): JSX.Element {
  const { severity, message, position, related } = issue;
  const Icon = SEVERITY_ICONS[severity];
  return (
    <div class="problem" data-severity={severity} data-current={holdsCursor(position)}>
      <button type="button" class="problem-main" onClick={() => jumpTo(position)}>
        <Icon role="img" aria-label={severity} />
        <span class="problem-message">{message}</span> <span class="problem-place">{placeWords(position.start)}</span>
      </button>
      {related.map((other) => (
        <button type="button" class="problem-related" key={other.message} onClick={() => jumpTo(other.position)}>
          <CornerDownRight />
          {other.message}: {placeWords(other.position.start).toLowerCase()}
        </button>
      ))}
    </div>
  );
}

function holdsCursor({ start, end }: Position): boolean {
  const { line, column } = cursor.value;
  return (line - start.line || column - start.column) >= 0 && (line - end.line || column - end.column) <= 0;
}

interface PlaceholderProps {
  icon: LucideIcon;
  title: string;
  text: string;
  isGood?: boolean;
}

function Placeholder({ icon: Icon, title, text, isGood }: PlaceholderProps): JSX.Element {
  return (
    <div class="placeholder" data-good={isGood}>
      <Icon />
      <strong>{title}</strong>
      <p>{text}</p>
    </div>
  );
}
