import type { JSX } from "preact";
import { DraftsDialog, isListingDrafts } from "../../../features/drafts/page/drafts-dialog.tsx";
import { isDraggingFile } from "../../../features/files/page/opening.ts";
import { editorElement } from "../editor/editor.ts";
import { LEAVE_HINT_ID, showsLeaveHint } from "../editor/leaving.ts";
import { isBlank } from "../editor/status.ts";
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
            <LeaveHint />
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

/** Hidden, it is still the editor's description. */
function LeaveHint(): JSX.Element {
  return (
    <p id={LEAVE_HINT_ID} class="leave-hint" hidden={!showsLeaveHint.value}>
      To leave the editor, press <kbd>Esc</kbd> then <kbd>Tab</kbd>
    </p>
  );
}

function placeEditor(slot: HTMLElement | null): void {
  slot?.append(editorElement);
}
