// What the first page and the full one must show alike. Nothing here may import Monaco.

import { CircleCheck, CircleDashed, CircleX, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import type { Verdict } from "../../documents/report.ts";

export type Look = Verdict | "busy" | "stopped";

export const VERDICT_ICONS: Record<Look, LucideIcon> = {
  empty: CircleDashed,
  valid: CircleCheck,
  invalid: CircleX,
  busy: LoaderCircle,
  stopped: TriangleAlert,
};

export function Wordmark(): JSX.Element {
  return (
    <h1 class="wordmark">
      <img src="favicon.svg" alt="" width="24" height="24" />
      <span>
        json<b>proof</b>
      </span>
    </h1>
  );
}
