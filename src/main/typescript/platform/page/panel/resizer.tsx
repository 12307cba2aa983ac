import { computed, type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { activeTab, isPanelBelow } from "./panel-state.ts";

// In percent of the workspace. The bounds keep both the editor and the panel usable.
export const MIN_SHARE = 15;
export const MAX_SHARE = 70;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 3, ArrowUp: 3, ArrowRight: -3, ArrowDown: -3 };

export const shareBeside = signal(30);
export const shareBelow = signal(34);
/** For the tabs with an editor of their own, which need more of a phone. */
const roomyShareBelow = signal(58);

export const panelShare = computed(() => currentShare().value);

export function Resizer(): JSX.Element {
  return (
    <hr
      class="resizer"
      tabIndex={0}
      aria-label="Panel size"
      aria-orientation={isPanelBelow.value ? "horizontal" : "vertical"}
      aria-valuemin={MIN_SHARE}
      aria-valuemax={MAX_SHARE}
      aria-valuenow={Math.round(panelShare.value)}
      onKeyDown={({ key }) => resize(panelShare.value + (KEY_STEPS[key] ?? 0))}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={(event) => drag(event.currentTarget, event)}
    />
  );
}

function drag(handle: HTMLElement, { pointerId, clientX, clientY }: PointerEvent): void {
  if (!handle.hasPointerCapture(pointerId)) return;
  const { right, bottom, width, height } = (handle.closest(".workspace") as Element).getBoundingClientRect();
  resize(100 * (isPanelBelow.value ? (bottom - clientY) / height : (right - clientX) / width));
}

function resize(share: number): void {
  currentShare().value = Math.min(Math.max(share, MIN_SHARE), MAX_SHARE);
}

function currentShare(): Signal<number> {
  if (!isPanelBelow.value) return shareBeside;
  return activeTab.value === "schema" || activeTab.value === "query" ? roomyShareBelow : shareBelow;
}
