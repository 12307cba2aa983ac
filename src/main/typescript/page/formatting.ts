import type { FormatPlan } from "../service/format-plan.ts";
import type { FormatRequest } from "../worker/job-service.ts";
import { currentDocument } from "./editor/documents.ts";
import { jumpTo } from "./editor/editor.ts";
import { applyRewrite } from "./editor/rewrite.ts";
import { isBlank } from "./editor/status.ts";
import { refuseIfTooLarge } from "./files.ts";
import { fixAll } from "./fixing/fix-all.ts";
import { runJob } from "./jobs.ts";
import { notice, tell } from "./state.ts";
import { placeWords } from "./wording.ts";

/** Lays the text out as one undo step, and tells whether it now has that layout. Invalid text stays as it is. */
export async function formatDocument(request: FormatRequest = {}): Promise<boolean> {
  if (isBlank.peek()) {
    tell("Nothing to format: there is no text yet.");
    return false;
  }
  const { fileFindings } = currentDocument.peek();
  const plan = await runJob<FormatPlan>("Formatting", (jobs) => jobs.format(request, fileFindings));
  switch (plan?.outcome) {
    case "formatted":
      applyRewrite(plan.rewrite);
      return true;
    case "unchanged":
      tell("The text already has that layout.");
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
