import { isFlawless } from "../features/quick-verdict.ts";
import type { Schema } from "../features/validate.ts";
import { counted } from "../issues/quoting.ts";
import type { Call } from "./arguments.ts";
import { forEachInput, type Input, readWhole } from "./inputs.ts";
import { githubReporter } from "./reporters/github.ts";
import { jsonReporter } from "./reporters/json.ts";
import { textReporter } from "./reporters/text.ts";
import { cleanResult, type Result, type Totals } from "./result.ts";
import { complain, Exit } from "./terminal.ts";

const REPORTERS = { text: textReporter, json: jsonReporter, github: githubReporter };
/** Past this size, scanning a flawed file twice would cost more than loading the grammar for a good one. */
const SMALL_FILE = 1 << 22;

export async function check(call: Call): Promise<Exit> {
  const schema =
    call.schema === undefined ? undefined : await (await import("./schema-file.ts")).loadSchemaFile(call.schema, call);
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
  if (input.dialect === "jsonl") return (await import("./check-lines.ts")).checkLines(input, encoding, schema);
  const bytes = await readWhole(input);
  if (!schema && !encoding && bytes.length < SMALL_FILE && isFlawlessUtf8(bytes)) return cleanResult(input.name);
  const [{ examine }, { decode }] = await Promise.all([import("./examine.ts"), import("../features/decode.ts")]);
  return examine(input, decode(bytes, { encoding }), schema);
}

function isFlawlessUtf8(bytes: Buffer): boolean {
  const text = bytes.toString();
  return !text.includes("\ufffd") && isFlawless(text);
}
