import { signal } from "@preact/signals";
import { excerpt } from "../../../core/issues/quoting.ts";
import { type Path, toJavaScript, toJsonPath, toPointer } from "../../../core/paths/path.ts";
import { onTextSent } from "../../../platform/page/checking/checker.ts";
import { writeClipboard } from "../../../platform/page/clipboard.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { notice, tell } from "../../../platform/page/state.ts";
import { oneAtATime } from "../../../platform/workers/one-at-a-time.ts";
import { askAtCursor } from "./asking.ts";

const TOLD_LENGTH = 80;

export interface Notation {
  id: string;
  name: string;
  spell: (path: Path) => string;
}

export const NOTATIONS: Notation[] = [
  { id: "jsonpath", name: "JSONPath", spell: toJsonPath },
  { id: "pointer", name: "JSON Pointer", spell: toPointer },
  { id: "javascript", name: "JavaScript", spell: toJavaScript },
];

/** For show: a very long path is cut. */
export const cursorPath = signal<string | undefined>(undefined);

export function followCursorPath(): void {
  const refresh = oneAtATime(async () => {
    const answer = await askAtCursor((offset) => async (service) => ({ label: await service.pathLabel(offset) }));
    if (answer) cursorPath.value = answer.label;
  });
  editor.onDidChangeCursorPosition(refresh);
  onTextSent(refresh);
}

export function pathAtCursor(): Promise<Path | undefined> {
  return askAtCursor((offset) => (service) => service.path(offset));
}

export async function copyPath({ name, spell }: Notation): Promise<void> {
  const asked = pathAtCursor().then((path) => path && spell(path));
  const isCopied = await writeClipboard(
    asked.then((text) => (text === undefined ? undefined : new Blob([text], { type: "text/plain" }))),
  );
  const spelling = await asked;
  if (spelling === undefined) tell("There is no path at the cursor.");
  else if (!isCopied) notice.value = { message: "The browser did not allow the path to be copied." };
  else tell(spelling ? `Copied ${excerpt(spelling, TOLD_LENGTH)}` : `Copied. The root's ${name} is the empty string.`);
}
