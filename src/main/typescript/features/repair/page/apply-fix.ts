import type { Fold } from "../../../platform/documents/groups.ts";
import type { Report } from "../../../platform/documents/report.ts";
import type { Rewrite } from "../../../platform/documents/rewrite.ts";
import { askAboutText } from "../../../platform/page/checking/checker.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { applyRewrite } from "../../../platform/page/editor/rewrite.ts";
import { runJob } from "../../../platform/page/jobs.ts";
import { isStale, report, tell } from "../../../platform/page/state.ts";
import type { FixChoice } from "../worker.ts";
import { fixAll } from "./fix-all.ts";

/** `offeredBy` is the report that the choice refers to. Nothing is applied to any other version of the text. */
export async function applyFix(offeredBy: Report, choice: FixChoice): Promise<void> {
  if (refuseIfOutdated(offeredBy)) return;
  const { fileFindings } = currentDocument.peek();
  // Where the report does not cover the text, a fix may have to read all the rest of it.
  // A job's worker knows no schema, and so would number the issues otherwise.
  const rewrite =
    offeredBy.hasMore && ["off", "syntax"].includes(offeredBy.schema.state)
      ? await runJob<Rewrite | undefined>("Fixing", (jobs) => jobs.fix(choice, fileFindings))
      : await askAboutText<Rewrite | undefined>((service) => service.fix(choice, fileFindings));
  if (rewrite && !refuseIfOutdated(offeredBy)) applyRewrite(rewrite, { movesCursor: "issue" in choice });
  else if (!rewrite && offeredBy.schema.state === "pending")
    tell("That fix is from before the last edit. The schema is still being checked.");
}

export async function fixFold(offeredBy: Report, { code, fix }: Fold): Promise<void> {
  if (fix?.reach === "listed") await applyFix(offeredBy, { code });
  else if (!refuseIfOutdated(offeredBy)) await fixAll({ code });
}

function isCurrent(offeredBy: Report): boolean {
  return !isStale.peek() && report.peek() === offeredBy;
}

function refuseIfOutdated(offeredBy: Report): boolean {
  if (isCurrent(offeredBy)) return false;
  tell("The text has changed since that fix was offered, so it was not applied.");
  return true;
}
