import type { Remote } from "comlink";
import { editor as monaco } from "monaco-editor/editor";
import type { Finding } from "../../../core/issues/finding.ts";
import type { Rewrite } from "../../../platform/documents/rewrite.ts";
import { askAboutText } from "../../../platform/page/checking/checker.ts";
import { hasLongLine } from "../../../platform/page/editor/bulk.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { editor, jumpTo } from "../../../platform/page/editor/editor.ts";
import { applyRewrite } from "../../../platform/page/editor/rewrite.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { runJob } from "../../../platform/page/jobs.ts";
import { INDENT_NAMES, type Indent, indent } from "../../../platform/page/settings.ts";
import { notice, tell } from "../../../platform/page/state.ts";
import { placeWords } from "../../../platform/page/wording.ts";
import type { JobService } from "../../../platform/workers/job-service.ts";
import { modeStatus } from "../../configuration/page/mode.ts";
import { cursorOffset } from "../../explore/page/asking.ts";
import { refuseIfTooLarge } from "../../files/page/opening.ts";
import { fixAll } from "../../repair/page/fix-all.ts";
import type { PackingPlan, PackingRefusal, PackingRequest } from "../packing-plan.ts";
import type { FormatPlan, FormatRequest } from "../worker.ts";

/** The checker lays out a text up to this length sooner than a job's worker would start. */
const QUICK_TEXT = 500_000;
/** Up to this length a result goes in as an edit, which keeps the model with its history and options. */
const EDITED_TEXT = 50_000;

const REFUSALS: Record<PackingRefusal, string> = {
  "no-value": "there is no value at the cursor",
  "not-a-string": "the value at the cursor is not a string",
  "holds-no-json": "the string at the cursor does not hold valid JSON",
  "has-errors": "the value at the cursor has errors",
};

type Planner = Pick<Remote<JobService>, "format" | "repack">;

/** Lays the text out as one undo step, and tells whether it now has that layout. Invalid text stays as it is. */
export async function formatDocument(options: Omit<FormatRequest, "cursor"> = {}): Promise<boolean> {
  if (isBlank.peek()) {
    tell("Nothing to format: there is no text yet.");
    return false;
  }
  const { fileFindings } = currentDocument.peek();
  const request = { indent: indent.peek(), ...options, cursor: cursorOffset() };
  const plan = await makePlan<FormatPlan>("Formatting", (planner) => planner.format(request, fileFindings));
  switch (plan?.outcome) {
    case "formatted":
      applyRewrite(rewriteTo(plan.text, fileFindings));
      placeCursor(plan.cursor);
      typeWith(request.indent);
      return true;
    case "unchanged":
      tell(options.sortKeys ? "The keys are already in order." : "The text already has that layout.");
      return true;
    case "invalid":
      jumpTo(plan.firstError);
      notice.value = {
        message: `Not formatted: there is an error at ${placeWords(plan.firstError.start).toLowerCase()}.`,
        tone: "neutral",
        action: { label: "Fix all", run: () => void fixAll() },
      };
      return false;
    case "too-large":
      refuseIfTooLarge("Formatted, the text", plan.bytes);
      return false;
    case undefined:
      return false;
  }
}

/** The text stays as it is until it is formatted. */
export function chooseIndent(choice: Indent): void {
  indent.value = choice;
  notice.value = {
    message: `Format now indents with ${INDENT_NAMES.get(choice)?.toLowerCase()}.`,
    tone: "good",
    action: isBlank.peek() ? undefined : { label: "Apply now", run: () => void formatDocument() },
  };
}

/** Unpacks the string at the cursor, or packs the value there, as one undo step. */
export async function repack(direction: PackingRequest["direction"]): Promise<void> {
  const { fileFindings } = currentDocument.peek();
  const request = { direction, indent: indent.peek(), cursor: cursorOffset() };
  const title = direction === "pack" ? "Packing" : "Unpacking";
  const plan = await makePlan<PackingPlan>(title, (planner) => planner.repack(request, fileFindings));
  if (plan?.outcome === "changed") {
    applyRewrite(plan.rewrite);
    placeCursor(plan.cursor);
  } else if (plan?.outcome === "too-large") {
    refuseIfTooLarge(`After ${title.toLowerCase()}, the text`, plan.bytes);
  } else if (plan) {
    tell(`Not ${direction}ed: ${REFUSALS[plan.outcome]}.`);
  }
}

function makePlan<Plan>(title: string, ask: (planner: Planner) => Promise<Plan>): Promise<Plan | undefined> {
  return currentDocument.peek().model.getValueLength() <= QUICK_TEXT ? askAboutText(ask) : runJob(title, ask);
}

/** How Monaco treats a text is settled when its model is made, so a text of another kind needs a new one. */
function rewriteTo(text: string, fileFindings: Finding[]): Rewrite {
  const { model, isBulky } = currentDocument.peek();
  const end = model.getValueLength();
  const isEdit =
    Math.max(end, text.length) <= EDITED_TEXT && !isBulky && !hasLongLine(text) && fileFindings.length === 0;
  // A warning about a file's bytes is about its start, which stays where it is.
  return isEdit ? { edits: [{ start: 0, end, text }] } : { text, fileFindings };
}

/** So that new lines are indented like the rest. In configuration mode the text itself decides that. */
function typeWith(unit: FormatRequest["indent"]): void {
  if (!unit || modeStatus.peek()) return;
  const options = unit === "\t" ? { insertSpaces: false } : { insertSpaces: true, tabSize: unit, indentSize: unit };
  currentDocument.peek().model.updateOptions(options);
}

function placeCursor(offset: number): void {
  const position = currentDocument.peek().model.getPositionAt(offset);
  editor.setPosition(position);
  editor.revealPositionInCenterIfOutsideViewport(position, monaco.ScrollType.Immediate);
}
