import { counted } from "../../core/issues/quoting.ts";
import { isFlawless } from "../../core/quick-verdict.ts";
import type { Schema } from "../../core/validate.ts";
import type { Call } from "../../platform/terminal/arguments.ts";
import { forEachInput, type Input, readWhole } from "../../platform/terminal/inputs.ts";
import { githubReporter } from "../../platform/terminal/reporters/github.ts";
import { jsonReporter } from "../../platform/terminal/reporters/json.ts";
import { textReporter } from "../../platform/terminal/reporters/text.ts";
import { cleanResult, type Result, type Totals } from "../../platform/terminal/result.ts";
import { complain, Exit } from "../../platform/terminal/terminal.ts";

const REPORTERS = { text: textReporter, json: jsonReporter, github: githubReporter };
/** Past this size, scanning a flawed file twice would cost more than loading the grammar for a good one. */
const SMALL_FILE = 1 << 22;

export async function check(call: Call): Promise<Exit> {
  const schema =
    call.schema === undefined
      ? undefined
      : await (await import("../schema/command.ts")).loadSchemaFile(call.schema, call);
  const reporter = REPORTERS[call.reporter]();
  const totals: Totals = { files: 0, invalidFiles: 0, unusable: 0, errors: 0, warnings: 0, hasMore: false };
  const checkOne = async (input: Input): Promise<Exit> => {
    const result = await resultFor(input, call.encoding, schema);
    reporter.file(result);
    totals.files++;
    totals.invalidFiles += result.errors > 0 ? 1 : 0;
    totals.errors += result.errors;
    totals.warnings += result.warnings;
    totals.hasMore ||= result.hasMore;
    return result.errors > 0 ? Exit.InputHasErrors : Exit.Fine;
  };
  const status = await forEachInput(call.words, call.dialect, checkOne, (name, reason) => {
    totals.unusable++;
    reporter.unusable(name, reason);
  });
  reporter.end(totals);
  // Counting stops with the list, so a count that has stopped cannot show that the limit is kept.
  const mayBeOver = totals.hasMore && totals.errors === 0 && Number.isFinite(call.maxWarnings);
  if (totals.warnings <= call.maxWarnings && !mayBeOver) return status;
  complain(
    `${totals.hasMore ? "At least " : ""}${counted(totals.warnings, "warning")}, and --max-warnings is ${call.maxWarnings}`,
  );
  return Math.max(status, Exit.InputHasErrors);
}

async function resultFor(input: Input, encoding: string | undefined, schema: Schema | undefined): Promise<Result> {
  if (input.dialect === "jsonl") return (await import("./command/lines.ts")).checkLines(input, encoding, schema);
  const bytes = await readWhole(input);
  if (!schema && !encoding && bytes.length < SMALL_FILE && isFlawlessUtf8(bytes)) return cleanResult(input.name);
  const [{ examine }, { decode }] = await Promise.all([
    import("../../platform/terminal/examine.ts"),
    import("../../core/decoding/decode.ts"),
  ]);
  return examine(input, decode(bytes, { encoding }), schema);
}

function isFlawlessUtf8(bytes: Buffer): boolean {
  const text = bytes.toString();
  return !text.includes("\ufffd") && isFlawless(text);
}
