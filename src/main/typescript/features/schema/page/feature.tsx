import { computed } from "@preact/signals";
import { onDemand } from "../../../platform/page/components/views.tsx";
import type { Contribution } from "../../../platform/page/feature.ts";
import type { Page } from "../../../platform/page/page.ts";
import { loadChunk } from "../../../platform/workers/load-chunk.ts";
import { oneAtATime } from "../../../platform/workers/one-at-a-time.ts";
import type { schemaProvider } from "../provider.ts";
import { addressOf, asSchemaSet } from "../schema-set.ts";
import type { SchemaChecker } from "./checker.ts";
import { SchemaNote } from "./note.tsx";
import { SchemaState } from "./state.ts";
import { COMMAND_TITLES, type SchemaCommand, schemaVerdictWords } from "./wording.ts";

export function schemaFeature(page: Page): Contribution {
  const { main, notices } = page;
  const schema = new SchemaState(page);
  const Tab = onDemand("The schema editor", () => import("./tab.tsx"));
  const run = async (id: SchemaCommand): Promise<void> => {
    const chunk = await loadChunk(() => import("./changes.ts"));
    if (chunk) schema.use(chunk.SchemaChanges).commands[id]();
    else notices.warn("The schema tools did not load. Check the connection. Your text is untouched.");
  };
  return {
    commands: (Object.keys(COMMAND_TITLES) as SchemaCommand[]).map((id) => ({
      id: `schema-${id}`,
      title: COMMAND_TITLES[id],
      run: () => run(id),
    })),
    tabs: [{ id: "schema", label: "Schema", isRoomy: true, Content: () => <Tab schema={schema} /> }],
    views: { problems: () => <SchemaNote schema={schema} /> },
    wordVerdict: (report) => schemaVerdictWords(report, schema.isOff.value),
    advise: (pane, route) =>
      pane === main && schema.isUsed.peek() ? loadChecker(schema).then((checker) => checker?.advise(route)) : undefined,
    start() {
      startChecksOnUse(schema);
      followNamedSchema(schema);
      computed(() => page.parts.value.schema).subscribe((part) => {
        if (part === undefined || asSchemaSet(part)) return;
        // After the notice of the link or the draft, which would replace this one.
        queueMicrotask(() => notices.warn("The schema that came with this text could not be read, so it is not used."));
      });
    },
  };
}

async function loadChecker(schema: SchemaState): Promise<SchemaChecker | undefined> {
  const chunk = await loadChunk(() => import("./checker.ts"));
  return chunk && schema.use(chunk.SchemaChecker);
}

/** The checker runs by itself once it is made. If its code does not load, each change tries again. */
function startChecksOnUse(schema: SchemaState): void {
  let checker: SchemaChecker | undefined;
  const start = async (): Promise<void> => {
    if (checker || !schema.isUsed.peek()) return;
    checker = await loadChecker(schema);
    if (!checker) schema.report({ findings: [], obstacle: "failed" });
  };
  schema.set.subscribe(() => {
    schema.report(undefined);
    void start();
  });
  schema.page.main.checking.onChange(start);
}

function followNamedSchema({ page, named }: SchemaState): void {
  const { checking } = page.main;
  const find = oneAtATime(async () => {
    await checking.pause();
    const answer = await checking.ask<typeof schemaProvider>("schema").namedSchema();
    if (answer) named.value = answer.uri && addressOf(answer.uri) && answer.uri;
  });
  checking.onChange(find);
}
