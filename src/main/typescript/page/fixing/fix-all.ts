import type { RepairPlan } from "../../service/repair-plan.ts";
import type { RepairRequest } from "../../worker/job-service.ts";
import { loadChunk } from "../../worker/load-chunk.ts";
import { onTextSent, watchText } from "../checking/checker.ts";
import { currentDocument, undo } from "../editor/documents.ts";
import { applyRewrite } from "../editor/rewrite.ts";
import { runJob } from "../jobs.ts";
import { isStale, notice, report, settledReport, tell } from "../state.ts";
import type { Decision } from "./review-dialog.tsx";
import { fixedWords, nothingFixedWords } from "./wording.ts";

/** Mends the text, or its errors of one kind, as one undo step. Guesses are shown first. */
export async function fixAll(request: RepairRequest = {}): Promise<void> {
  const { errors, schema } = report.peek();
  if (!isStale.peek() && errors === schema.errors) return tell(nothingFixedWords(await settledReport()));
  const { fileFindings } = currentDocument.peek();
  const plan = await runJob("Fixing", (jobs) => jobs.repair(request, fileFindings));
  if (!plan) return;
  const isSameText = watchText();
  const decision = plan.diff ? await review(plan) : "all";
  if (decision === "cancel" || !isSameText()) return;
  if (decision === "certain") return fixAll({ ...request, guesses: false });
  if (plan.fixed > 0) applyRewrite(plan.rewrite);
  await tellOutcome(plan);
}

async function review(plan: RepairPlan): Promise<Decision> {
  const dialog = await loadChunk(() => import("./review-dialog.tsx"));
  if (dialog) return dialog.reviewRepair(plan, onTextSent);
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
