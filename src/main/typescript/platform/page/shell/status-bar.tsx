import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Report } from "../../documents/report.ts";
import { Views } from "../components/views.tsx";
import type { VerdictWords } from "../feature.ts";
import { type Page, usePage } from "../page.ts";
import { placeWords, sizeWords, verdictWords } from "../wording.ts";
import { type Look, VERDICT_ICONS } from "./looks.tsx";

/** Longer than the gap between two keys. */
const QUIET_MS = 700;

export function StatusBar(): JSX.Element {
  const { cursor, checking } = usePage().main;
  return (
    <footer class="status-bar">
      <VerdictBadge />
      <Announcement />
      <span class="cursor-place">{placeWords(cursor.value)}</span>
      <Views place="status" />
      <span class="size">{sizeWords(checking.report.value.bytes)}</span>
    </footer>
  );
}

/** `data-state` changes with the text at once. What is seen stays until the answer comes or proves slow. */
function VerdictBadge(): JSX.Element {
  const page = usePage();
  const { state, report } = page.main.checking;
  const { look, title, detail } = appearance(page);
  const attributes = state.value === "checking" ? undefined : wordsFor(page, report.value).attributes;
  const Icon = VERDICT_ICONS[look];
  return (
    <div id="verdict" role="status" aria-live="off" data-state={state} data-look={look} {...attributes}>
      <Icon />
      <strong>{title}</strong> {detail && <span class="verdict-detail">{detail}</span>}
    </div>
  );
}

/** Half-typed text changes the badge with most keys, so screen readers get the verdict from here, after a pause. */
function Announcement(): JSX.Element {
  const page = usePage();
  const { look, title, detail } = appearance(page);
  const words = detail ? `${title}, ${detail}` : title;
  const { state, isUnfinished } = page.main.checking;
  const isSettled =
    page.checker.hasGivenUp.value || (state.value !== "checking" && look !== "busy" && !isUnfinished.value);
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

function appearance(page: Page): { look: Look; title: string; detail?: string } {
  const { isSlow, isUnfinished, shownReport } = page.main.checking;
  if (page.checker.hasGivenUp.value) return { look: "stopped", title: "Not checked" };
  if (isSlow.value) return { look: "busy", title: "Checking…" };
  if (isUnfinished.value) return { look: "empty", title: "Typing…" };
  const words = wordsFor(page, shownReport.value);
  return { ...words, look: words.look ?? shownReport.value.verdict };
}

function wordsFor({ features }: Page, report: Report): VerdictWords {
  return features.flatMap(({ wordVerdict }) => wordVerdict?.(report) ?? [])[0] ?? verdictWords(report);
}
