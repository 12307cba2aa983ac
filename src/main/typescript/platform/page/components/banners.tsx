import { CircleCheck, Info, type LucideIcon, TriangleAlert, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { ConfigurationBanner } from "../../../features/configuration/page/banner.tsx";
import { EncodingBanner } from "../../../features/files/page/encoding.tsx";
import { LongLineBanner } from "../../../features/format/page/long-line-banner.tsx";
import { editor } from "../editor/editor.ts";
import { cancelJob, type JobProgress, jobProgress } from "../jobs.ts";
import { isPassing, type Notice, notice, type Tone } from "../state.ts";

/** Good news that asks for nothing goes by itself. */
const CONFIRMATION_MS = 6000;
const TONE_ICONS: Record<Tone, LucideIcon> = { warning: TriangleAlert, good: CircleCheck, neutral: Info };

/** The strip above the editor, for what the page has to say beyond the text's issues. */
export function Banners(): JSX.Element {
  return (
    <div class="banners">
      {notice.value && !isPassing(notice.value) && <NoticeBanner notice={notice.value} />}
      <EncodingBanner />
      <ConfigurationBanner />
      <LongLineBanner />
    </div>
  );
}

/** What comes and goes with the user's work floats over the editor, so that the text does not jump. */
export function Toasts(): JSX.Element {
  const passing = notice.value && isPassing(notice.value) && <NoticeBanner notice={notice.value} />;
  return (
    <div class="toasts" aria-live="polite">
      {jobProgress.value ? <JobBanner {...jobProgress.value} /> : passing}
    </div>
  );
}

function NoticeBanner({ notice: shown }: { notice: Notice }): JSX.Element {
  const { message, tone = "warning", action } = shown;
  const Icon = TONE_ICONS[tone];
  useEffect(() => {
    if (tone !== "good" || action) return;
    const timer = setTimeout(() => {
      if (notice.peek() === shown) notice.value = undefined;
    }, CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div class="banner" data-tone={tone} role={tone === "warning" ? "alert" : undefined}>
      <Icon />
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

function JobBanner({ title, share }: JobProgress): JSX.Element {
  const cancel = (): void => {
    cancelJob();
    editor.focus();
  };
  return (
    <div class="banner">
      <p>{title}…</p>
      {share === undefined ? (
        <progress key="unknown" aria-label={title} />
      ) : (
        <progress aria-label={title} value={share} />
      )}
      <button type="button" class="button outlined" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function dismiss(): void {
  notice.value = undefined;
  editor.focus();
}
