import type { JSX } from "preact";
import { editorElement } from "../editor/editor.ts";
import { isBlank } from "../editor/status.ts";
import { isDraggingFile } from "../files.ts";
import { DraftsDialog, isListingDrafts } from "../keeping/drafts-dialog.tsx";
import { Panel } from "../panel/panel.tsx";
import { isPanelBelow, isPanelOpen } from "../panel/panel-state.ts";
import { Banners, Toasts } from "./banners.tsx";
import { EmptyState } from "./empty-state.tsx";
import { StatusBar } from "./status-bar.tsx";
import { Toolbar } from "./toolbar.tsx";

export function App(): JSX.Element {
  return (
    <>
      <Toolbar />
      <main class="workspace" data-panel={isPanelBelow.value ? "below" : "beside"}>
        <div class="editor-column">
          <Banners />
          <div class="editor-area">
            <div class="editor-slot" ref={placeEditor} />
            {isBlank.value && <EmptyState />}
            <Toasts />
          </div>
        </div>
        {isPanelOpen.value && <Panel />}
        {isDraggingFile.value && <div class="drop-target">Drop the file to check it</div>}
      </main>
      <StatusBar />
      {isListingDrafts.value && <DraftsDialog />}
    </>
  );
}

function placeEditor(slot: HTMLElement | null): void {
  slot?.append(editorElement);
}
