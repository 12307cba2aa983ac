import { editor } from "../../../platform/page/editor/editor.ts";
import { offerCompletions } from "./completion.ts";
import { copyPath, followCursorPath, NOTATIONS } from "./cursor-path.ts";
import { offerHovers } from "./hover.ts";
import { offerFolding, offerSelectionRanges, offerSymbols } from "./outline.ts";

/** Monaco puts its own actions for folding, symbols, selection and suggestions in the palette. */
export function startExploring(): void {
  followCursorPath();
  offerHovers();
  offerCompletions();
  offerFolding();
  offerSymbols();
  offerSelectionRanges();
  for (const notation of NOTATIONS) {
    editor.addAction({
      id: `jsonproof.copy-${notation.id}`,
      label: `Copy the path as ${notation.name}`,
      run: () => copyPath(notation),
    });
  }
}
