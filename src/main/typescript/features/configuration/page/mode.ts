import { batch, signal } from "@preact/signals";
import { editor, rangeOf } from "../../../platform/page/editor/editor.ts";
import { isStale, report } from "../../../platform/page/state.ts";
import type { Configuration } from "../mode.ts";
import { applyConfiguration } from "./apply.ts";

export interface ModeStatus {
  hasErrors: boolean;
  /** How many options are in force. */
  applied: number;
}

/** Undefined while the mode is off. */
export const modeStatus = signal<ModeStatus | undefined>(undefined);

let inForce: { configuration: Configuration; restore: () => void } | undefined;
let isResetWanted = false;

export function followConfiguration(): void {
  report.subscribe(followReport);
  // Before the swap, so that a large file is never laid out under options meant for a small one.
  editor.onWillChangeModel(() => {
    isResetWanted = false;
    leaveMode();
  });
}

/** Restores every option at once, even without a worker, then turns the switch off in the text as one undo step. */
export function resetConfiguration(): void {
  if (!modeStatus.value) return;
  leaveMode();
  editor.focus();
  isResetWanted = true;
  if (!isStale.value) followReport();
}

function followReport(): void {
  const mode = report.value.configuration;
  if (isResetWanted) {
    isResetWanted = false;
    if (mode.state !== "on") return;
    editor.pushUndoStop();
    editor.executeEdits("configuration", [{ range: rangeOf(mode.switchAt), text: "false" }]);
    editor.pushUndoStop();
  } else if (mode.state === "on" || (mode.state === "unclear" && modeStatus.value)) {
    const configuration = mode.state === "on" ? mode.configuration : undefined;
    if (configuration) putInForce(configuration);
    modeStatus.value = { hasErrors: !configuration, applied: inForce?.configuration.count ?? 0 };
  } else {
    leaveMode();
  }
}

function putInForce(configuration: Configuration): void {
  const model = editor.getModel();
  if (!model || JSON.stringify(configuration) === JSON.stringify(inForce?.configuration)) return;
  // In one batch, so that the page does not pass through the user's own theme on the way.
  batch(() => {
    inForce?.restore();
    inForce = { configuration, restore: applyConfiguration(editor, model, configuration) };
  });
  // A larger font can push the line being typed out of sight.
  const cursor = editor.getPosition();
  if (cursor && editor.hasTextFocus()) editor.revealPosition(cursor);
}

function leaveMode(): void {
  inForce?.restore();
  inForce = undefined;
  modeStatus.value = undefined;
}
