// What the page knows of schemas before one is used. All else loads on demand.

import { effect } from "@preact/signals";
import { askAboutText, onTextSent, reportSchema } from "../../../platform/page/checking/checker.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { focusPanel } from "../../../platform/page/panel/panel-state.ts";
import { parts } from "../../../platform/page/parts.ts";
import { notice } from "../../../platform/page/state.ts";
import { loadChunk } from "../../../platform/workers/load-chunk.ts";
import { oneAtATime } from "../../../platform/workers/one-at-a-time.ts";
import { pause } from "../../explore/page/asking.ts";
import { addressOf } from "../addresses.ts";
import { asSchemaSet } from "../schema-set.ts";
import { COMMAND_TITLES, type SchemaCommand } from "./command-titles.ts";
import { namedSchema, schemaSet, usesSchema } from "./state.ts";

export function startSchemas(): void {
  let isChecking = false;
  const startChecks = async (): Promise<void> => {
    if (isChecking || !usesSchema.peek()) return;
    const feature = await loadChunk(() => import("./checking.ts"));
    if (!feature) return reportSchema({ findings: [], obstacle: "failed" });
    if (!isChecking) feature.checkAgainstSchema();
    isChecking = true;
  };
  schemaSet.subscribe(() => {
    reportSchema(undefined);
    void startChecks();
  });
  onTextSent(startChecks);
  onTextSent(findNamedSchema);
  effect(() => {
    const { schema } = parts.value;
    if (schema === undefined || asSchemaSet(schema)) return;
    // After the notice of the link or the draft, which would replace this one.
    queueMicrotask(() => {
      notice.value = { message: "The schema that came with this text could not be read, so it is not used." };
    });
  });
  editor.addAction({ id: "jsonproof.schema", label: "Go to Schema", run: () => focusPanel("schema") });
  for (const [id, label] of Object.entries(COMMAND_TITLES)) {
    editor.addAction({ id: `jsonproof.schema-${id}`, label, run: () => runCommand(id as SchemaCommand) });
  }
}

export async function runCommand(id: SchemaCommand): Promise<void> {
  const feature = await loadChunk(() => import("./commands.ts"));
  if (feature) feature.COMMANDS[id]();
  else notice.value = { message: "The schema tools did not load. Check the connection. Your text is untouched." };
}

const findNamedSchema = oneAtATime(async () => {
  await pause();
  const answer = await askAboutText(async (service) => ({ uri: await service.namedSchema() }));
  if (answer) namedSchema.value = answer.uri && addressOf(answer.uri) && answer.uri;
});
