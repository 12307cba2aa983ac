import { notice } from "../state.ts";

export async function showHelp(): Promise<void> {
  const dialog = await import("./help-dialog.tsx").catch(() => undefined);
  if (dialog) dialog.showHelpDialog();
  else notice.value = { message: "The help could not be loaded. Your text is untouched." };
}
