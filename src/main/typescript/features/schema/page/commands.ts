import { activeTab, focusPanel, isPanelOpen } from "../../../platform/page/panel/panel-state.ts";
import { addSchemaFiles, chooseFiles, inferFromText, isFinding, openSchemaFiles, removeSchema } from "./changes.ts";
import { checkAgainNow } from "./checking.ts";
import type { SchemaCommand } from "./command-titles.ts";
import { schemaSet, setSchema } from "./state.ts";

export const COMMANDS: Record<SchemaCommand, () => void> = {
  open: inTab(() => chooseFiles(openSchemaFiles)),
  infer: inTab(inferFromText),
  find: () => {
    focusPanel("schema");
    isFinding.value = true;
  },
  add: inTab(() => chooseFiles(addSchemaFiles)),
  formats: inTab(() => setSchema({ ...schemaSet.peek(), assertFormats: !schemaSet.peek().assertFormats })),
  retry: checkAgainNow,
  remove: removeSchema,
};

/** The tab shows the result, or why there is none. */
function inTab(run: () => unknown): () => void {
  return () => {
    isPanelOpen.value = true;
    activeTab.value = "schema";
    run();
  };
}
