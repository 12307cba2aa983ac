import { computed, effect, signal } from "@preact/signals";
import { report } from "../state.ts";
import { activeTab, isPanelBelow } from "./panel-state.ts";

/** It stays true until the text is emptied, so that the editor does not change height with every key. */
const hasHadProblems = signal(false);

effect(() => {
  const { issues, verdict } = report.value;
  if (issues.length > 0 || verdict === "empty") hasHadProblems.value = issues.length > 0;
});

/** On a phone, a Problems tab with nothing to list leaves its room to the editor. */
export const isPanelSlim = computed(
  () => isPanelBelow.value && activeTab.value === "problems" && !hasHadProblems.value,
);
