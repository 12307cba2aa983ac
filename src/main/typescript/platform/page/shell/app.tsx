import type { JSX } from "preact";
import { Views } from "../components/views.tsx";
import { usePage } from "../page.ts";
import { Banners, Toasts } from "./banners.tsx";
import { EditBar } from "./edit-bar.tsx";
import { EmptyState } from "./empty-state.tsx";
import { LeaveHint } from "./leave-hint.tsx";
import { Panel } from "./panel.tsx";
import { StatusBar } from "./status-bar.tsx";
import { Toolbar } from "./toolbar.tsx";

export function App(): JSX.Element {
  const { main, panel, drops } = usePage();
  const placeEditor = (place: HTMLElement | null): void => {
    if (place && main.element.parentNode !== place) place.append(main.element);
  };
  return (
    <>
      <Toolbar />
      <main class="workspace" data-panel={panel.isBelow.value ? "below" : "beside"}>
        <div class="editor-column">
          <Banners />
          <div class="editors">
            <div class="editor-area">
              <div class="editor-slot" ref={placeEditor} />
              {main.isBlank.value && <EmptyState onExample={(text) => main.documents.load(text)} />}
              <LeaveHint />
              <Toasts />
            </div>
            <Views place="beside" />
          </div>
          <EditBar />
        </div>
        {panel.isOpen.value && <Panel />}
        {drops.zoneUnderDrag.value === window && <div class="drop-target">Drop the file to check it</div>}
      </main>
      <StatusBar />
    </>
  );
}
