import { ArrowLeftRight, CircleCheck, ListChecks, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { DIALECT_NAMES, type Dialect } from "../../../core/issues/dialect.ts";
import { counted } from "../../../core/issues/quoting.ts";
import { MAX_ISSUES } from "../../../core/text/limits.ts";
import { VirtualList } from "../../../platform/page/components/virtual-list.tsx";
import { chooseDialect } from "../../../platform/page/editor/documents.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { Placeholder } from "../../../platform/page/panel/placeholder.tsx";
import { hasGivenUp, isSlow, report, shownReport } from "../../../platform/page/state.ts";
import { SchemaNote } from "../../schema/page/note.tsx";
import { ProblemRow, rowsOf } from "./problem-rows.tsx";

const ROW_HEIGHT = 68;
const VALID_WORDS: Record<Dialect, string> = {
  json: "This is valid JSON, as RFC 8259 defines it.",
  jsonc: "This is valid JSONC, which allows comments and trailing commas. A strict parser may reject it.",
  json5: "This is valid JSON5. A strict parser may reject it.",
  jsonl: "This is valid JSON Lines: one value on each line.",
};

export function Problems(): JSX.Element {
  return (
    <>
      <SchemaNote />
      <ProblemList />
    </>
  );
}

function ProblemList(): JSX.Element {
  const shown = report.value;
  const { verdict, dialect, validIn, issues, hasMore } = shown;
  if (hasGivenUp.value) return <Placeholder icon={TriangleAlert} title="Not checked" text="The checker has stopped." />;
  if (issues.length === 0) {
    if (isSlow.value) return <Placeholder icon={ListChecks} title="Checking…" text="This is a large text." />;
    return verdict === "valid" ? (
      <NoProblems dialect={dialect} />
    ) : (
      <Placeholder icon={ListChecks} title="No text yet" text="Mistakes are listed here, each with its place." />
    );
  }
  return (
    <div class="problems" aria-busy={isSlow.value}>
      {validIn && <DialectOffer dialect={validIn} />}
      <VirtualList
        items={rowsOf(shown)}
        label="Problems"
        estimatedHeight={ROW_HEIGHT}
        renderItem={(row) => <ProblemRow report={shown} row={row} />}
      />
      {hasMore ? (
        <p class="panel-note">
          Showing {counted(issues.length, "problem")}.{" "}
          {issues.length < MAX_ISSUES ? "The rest of the text has not been read yet." : "There are more."}
        </p>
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

function NoProblems({ dialect }: { dialect: Dialect }): JSX.Element {
  const { state, errors } = shownReport.value.schema;
  const valid = VALID_WORDS[dialect];
  if (state === "off") return <Placeholder icon={CircleCheck} title="No problems" text={valid} isGood />;
  if (state === "checked" && errors === 0)
    return <Placeholder icon={CircleCheck} title="No problems" text={`${valid} It matches the schema.`} isGood />;
  const text = state === "pending" ? `${valid} It is being checked against the schema.` : valid;
  return <Placeholder icon={ListChecks} title="No syntax problems" text={text} />;
}

function DialectOffer({ dialect }: { dialect: Dialect }): JSX.Element {
  const accept = (): void => {
    chooseDialect(dialect);
    editor.focus();
  };
  return (
    <div class="banner dialect-offer">
      <ArrowLeftRight />
      <p>Passes as {DIALECT_NAMES[dialect]}.</p>
      <button type="button" class="fix" onClick={accept}>
        Switch to {DIALECT_NAMES[dialect]}
      </button>
    </div>
  );
}
