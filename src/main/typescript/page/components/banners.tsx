import { TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { ConfigurationBanner } from "../configuration/banner.tsx";
import { editor } from "../editor/editor.ts";
import { notice } from "../state.ts";

/** The strip above the editor, for what the page has to say beyond the text's issues. */
export function Banners(): JSX.Element {
  return (
    <div class="banners">
      <NoticeBanner />
      <ConfigurationBanner />
    </div>
  );
}

function NoticeBanner(): JSX.Element | null {
  if (!notice.value) return null;
  const { message, action } = notice.value;
  return (
    <div class="banner" data-tone="warning" role="alert">
      <TriangleAlert />
      <p>{message}</p>
      {action && (
        <button type="button" class="button outlined" onClick={action.run}>
          {action.label}
        </button>
      )}
      <button type="button" class="button icon-only" aria-label="Dismiss" onClick={dismiss}>
        <X />
      </button>
    </div>
  );
}

function dismiss(): void {
  notice.value = undefined;
  editor.focus();
}
