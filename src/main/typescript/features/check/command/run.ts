import { counted } from "../../../core/issues/quoting.ts";
import { isFlawless } from "../../../core/quick-verdict.ts";
import type { Schema } from "../../../core/validate.ts";
import type { Call } from "../../../platform/terminal/command.ts";
import { forEachInput, type Input, readWhole } from "../../../platform/terminal/inputs.ts";
import { cleanResult, type Result } from "../../../platform/terminal/output.ts";
import { REPORTERS, type Totals } from "../../../platform/terminal/reporters.ts";
import { complain, Exit } from "../../../platform/terminal/terminal.ts";

interface Settings {
  schema: Schema | undefined;
  reporter: keyof typeof REPORTERS;
  maxWarnings: number;
}

/** Past this size, scanning a flawed file twice would cost more than loading the grammar for a good one. */
const SMALL_FILE = 1 << 22;

export async function check(call: Call, settings: Settings): Promise<Exit> {
  const { schema, maxWarnings } = settings;
  const reporter = REPORTERS[settings.reporter]();
  const totals: Totals = { files: 0, invalidFiles: 0, unusable: 0, errors: 0, warnings: 0, hasMore: false };
  const checkOne = async (input: Input): Promise<Exit> => {
    const result = await resultFor(input, schema);
    reporter.file(result);
    totals.files++;
    totals.invalidFiles += result.errors > 0 ? 1 : 0;
    totals.errors += result.errors;
    totals.warnings += result.warnings;
    totals.hasMore ||= result.hasMore;
    return result.errors > 0 ? Exit.InputHasErrors : Exit.Fine;
  };
  const status = await forEachInput(call, checkOne, (name, reason) => {
    totals.unusable++;
    reporter.unusable(name, reason);
  });
  reporter.end(totals);
  // Counting stops with the list, so a count that has stopped cannot show that the limit is kept.
  const mayBeOver = totals.hasMore && totals.errors === 0 && Number.isFinite(maxWarnings);
  if (totals.warnings <= maxWarnings && !mayBeOver) return status;
  complain(
    `${totals.hasMore ? "At least " : ""}${counted(totals.warnings, "warning")}, and --max-warnings is ${maxWarnings}`,
  );
  return Math.max(status, Exit.InputHasErrors);
}

async function resultFor(input: Input, schema: Schema | undefined): Promise<Result> {
  if (input.dialect === "jsonl") return (await import("./lines.ts")).checkLines(input, schema);
  const bytes = await readWhole(input);
  if (!schema && !input.encoding && bytes.length < SMALL_FILE && isFlawlessUtf8(bytes)) return cleanResult(input.name);
  const { examine, open } = await import("../../../platform/terminal/examine.ts");
  return examine(open(input, bytes), schema);
}

function isFlawlessUtf8(bytes: Buffer): boolean {
  const text = bytes.toString();
  return !text.includes("\ufffd") && isFlawless(text);
}
