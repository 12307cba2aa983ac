import { onTextSent, watchText } from "../../../platform/page/checking/checker.ts";
import { currentDocument, undo } from "../../../platform/page/editor/documents.ts";
import { applyRewrite } from "../../../platform/page/editor/rewrite.ts";
import { cancelJob, runJob } from "../../../platform/page/jobs.ts";
import { isStale, notice, report, settledReport, tell } from "../../../platform/page/state.ts";
import type { RepairRequest } from "../../../platform/workers/job-service.ts";
import { loadChunk } from "../../../platform/workers/load-chunk.ts";
import type { RepairPlan } from "../plan.ts";
import type { Decision, Replan } from "./review-dialog.tsx";
import { fixedWords, nothingFixedWords } from "./wording.ts";

/** Mends the text, or its errors of one kind, as one undo step. Guesses are shown first. */
export async function fixAll(request: RepairRequest = {}): Promise<void> {
  const { errors, schema } = report.peek();
  if (!isStale.peek() && errors === schema.errors) return tell(nothingFixedWords(await settledReport()));
  const { fileFindings } = currentDocument.peek();
  const replan: Replan = (choices) => runJob("Fixing", (jobs) => jobs.repair({ ...request, choices }, fileFindings));
  const first = await replan([]);
  if (!first) return;
  const isSameText = watchText();
  const decision = first.diff ? await review(first, replan) : first;
  if (decision === "cancel" || !isSameText()) return;
  if (decision === "certain") return fixAll({ ...request, guesses: false });
  if (decision.fixed > 0) applyRewrite(decision.rewrite);
  await tellOutcome(decision);
}

async function review(plan: RepairPlan, replan: Replan): Promise<Decision> {
  const dialog = await loadChunk(() => import("./review-dialog.tsx"));
  // A new plan may still be in the making when the dialog closes.
  if (dialog) return dialog.reviewRepair(plan, replan, onTextSent).finally(cancelJob);
  notice.value = { message: "The review of the guesses could not be loaded. Your text is untouched." };
  return "cancel";
}

/** What remains is taken from the next report, which also knows the errors that are not of syntax. */
async function tellOutcome(plan: RepairPlan): Promise<void> {
  const isSameText = watchText();
  const after = await settledReport();
  if (!isSameText()) return;
  if (plan.fixed === 0) return tell(nothingFixedWords(after));
  notice.value = {
    message: fixedWords(plan, after),
    tone: after.errors === 0 ? "good" : "neutral",
    action: { label: "Undo", run: undo },
  };
}
