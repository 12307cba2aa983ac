import { SlidersHorizontal } from "lucide-preact";
import type { JSX } from "preact";
import { counted } from "../../../core/issues/quoting.ts";
import { type ModeStatus, modeStatus, resetConfiguration } from "./mode.ts";

/** It lies outside the editor, where no option can reach it. */
export function ConfigurationBanner(): JSX.Element | null {
  const status = modeStatus.value;
  if (!status) return null;
  return (
    <section
      class="banner configuration-banner"
      data-tone={status.hasErrors ? "warning" : undefined}
      aria-label="Configuration mode"
    >
      <SlidersHorizontal />
      <p aria-live="polite">
        <strong>Configuration mode</strong> <span>{describe(status)}</span>
      </p>
      <button
        type="button"
        class="button outlined"
        title="Restore the editor and turn the mode off"
        onClick={resetConfiguration}
      >
        Reset
      </button>
    </section>
  );
}

function describe({ hasErrors, applied }: ModeStatus): string {
  if (hasErrors) return applied > 0 ? "Keeping the last good options" : "Fix the errors to apply it";
  return applied > 0 ? `${counted(applied, "option")} applied` : 'Add an option, such as "fontSize"';
}
