import { CircleCheck, CircleDashed, CircleX, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Legend } from "../../../features/colours/page/legend.tsx";
import { PathMenu } from "../../../features/explore/page/path-menu.tsx";
import { EncodingStatus } from "../../../features/files/page/encoding.tsx";
import type { Verdict } from "../../documents/report.ts";
import { cursor } from "../editor/status.ts";
import { hasGivenUp, isSlow, report, shownReport, verdictState } from "../state.ts";
import { obstacleWords, placeWords, schemaVerdictWords, sizeWords } from "../wording.ts";

/** Longer than the gap between two keys. */
const QUIET_MS = 700;
const VERDICT_ICONS: Record<Verdict, LucideIcon> = { empty: CircleDashed, valid: CircleCheck, invalid: CircleX };

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <VerdictBadge />
      <Announcement />
      <span class="cursor-place">{placeWords(cursor.value)}</span>
      <PathMenu />
      <Legend />
      <EncodingStatus />
      <span class="size">{sizeWords(report.value.bytes)}</span>
    </footer>
  );
}

/** `data-state` changes with the text at once. What is seen stays until the answer comes or proves slow. */
function VerdictBadge(): JSX.Element {
  const { look, icon: Icon, title, detail } = appearance();
  return (
    <div
      id="verdict"
      role="status"
      aria-live="off"
      data-state={verdictState}
      data-schema={verdictState.value === "checking" ? undefined : report.value.schema.state}
      data-look={look}
    >
      <Icon />
      <strong>{title}</strong> {detail && <span class="verdict-detail">{detail}</span>}
    </div>
  );
}

/** Half-typed text changes the badge with most keys, so screen readers get the verdict from here, after a pause. */
function Announcement(): JSX.Element {
  const { look, title, detail } = appearance();
  const words = detail ? `${title}, ${detail}` : title;
  const isSettled = hasGivenUp.value || (verdictState.value !== "checking" && look !== "busy");
  const [said, say] = useState(words);
  useLayoutEffect(() => {
    if (!isSettled || words === said) return;
    const timer = setTimeout(() => say(words), QUIET_MS);
    return () => clearTimeout(timer);
  }, [isSettled, words, said]);
  return (
    <p id="announcement" class="unseen" aria-live="polite" aria-atomic="true">
      {said}
    </p>
  );
}

function appearance(): { look: string; icon: LucideIcon; title: string; detail?: string } {
  if (hasGivenUp.value) return { look: "stopped", icon: TriangleAlert, title: "Not checked" };
  if (isSlow.value) return { look: "busy", icon: LoaderCircle, title: "Checking…" };
  const { verdict, schema } = shownReport.value;
  const words = schemaVerdictWords(shownReport.value);
  if (verdict === "valid" && schema.state === "pending") return { look: "busy", icon: LoaderCircle, ...words };
  if (verdict === "valid" && obstacleWords(schema.state)) return { look: "stopped", icon: TriangleAlert, ...words };
  return { look: verdict, icon: VERDICT_ICONS[verdict], ...words };
}
