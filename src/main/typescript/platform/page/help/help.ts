import { loadChunk } from "../../workers/load-chunk.ts";
import { notice } from "../state.ts";

export async function showHelp(): Promise<void> {
  const dialog = await loadChunk(() => import("./help-dialog.tsx"));
  if (dialog) dialog.showHelpDialog();
  else notice.value = { message: "The help could not be loaded. Your text is untouched." };
}
