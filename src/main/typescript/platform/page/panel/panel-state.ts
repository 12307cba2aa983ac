import { signal } from "@preact/signals";
import { editor } from "../editor/editor.ts";
import { mediaMatches } from "../media.ts";

export type TabId = "problems" | "tree" | "schema" | "query";

const CONTROL = 'button, input, textarea, [tabindex="0"]';

export const isPanelOpen = signal(true);
/** A low window, as at 200% zoom, has more width than height to share. */
export const isPanelBelow = mediaMatches("(max-width: 599px), (max-width: 720px) and (min-height: 481px)");
export const activeTab = signal<TabId>("problems");

export function togglePanel(): void {
  isPanelOpen.value = !isPanelOpen.value;
  if (!isPanelOpen.value) editor.focus();
}

/** Moves the focus to the tab's first control, or to the tab where it has none or is still loading. */
export function focusPanel(tab: TabId): void {
  isPanelOpen.value = true;
  activeTab.value = tab;
  requestAnimationFrame(() => {
    const content = document.getElementById("tab-panel");
    const button = document.getElementById(`tab-${tab}`);
    const focusControl = (): void => (content?.querySelector<HTMLElement>(CONTROL) ?? button)?.focus();
    focusControl();
    if (!content?.querySelector(".loading")) return;
    const observer = new MutationObserver(() => {
      observer.disconnect();
      if (document.activeElement === button) focusControl();
    });
    observer.observe(content, { childList: true });
  });
}
