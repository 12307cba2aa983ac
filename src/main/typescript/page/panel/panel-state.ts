import { signal } from "@preact/signals";
import { editor } from "../editor/editor.ts";
import { mediaMatches } from "../media.ts";

export type TabId = "problems";

export const isPanelOpen = signal(true);
export const isPanelBelow = mediaMatches("(max-width: 720px)");
export const activeTab = signal<TabId>("problems");

export function togglePanel(): void {
  isPanelOpen.value = !isPanelOpen.value;
  if (!isPanelOpen.value) editor.focus();
}

/** Moves the focus to the tab's first control, or to the tab where it has none. */
export function focusPanel(tab: TabId): void {
  isPanelOpen.value = true;
  activeTab.value = tab;
  requestAnimationFrame(() => {
    (document.querySelector<HTMLElement>("#tab-panel button") ?? document.getElementById(`tab-${tab}`))?.focus();
  });
}
