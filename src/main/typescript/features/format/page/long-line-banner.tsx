import { signal } from "@preact/signals";
import { WrapText, X } from "lucide-preact";
import type { JSX } from "preact";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { isMinified } from "../../../platform/page/editor/status.ts";
import { formatDocument } from "./formatting.ts";

/** The document for which the offer was declined or taken. One long string stays long however it is laid out. */
const settledFor = signal<number | undefined>(undefined);

export function LongLineBanner(): JSX.Element | null {
  const { id, dialect } = currentDocument.value;
  // Formatting keeps each record of JSON Lines on its line.
  if (!isMinified.value || settledFor.value === id || dialect.value === "jsonl") return null;
  return (
    <section class="banner" aria-label="Long line">
      <WrapText />
      <p>Very long lines are hard to read and slow to edit.</p>
      <button type="button" class="button outlined" onClick={accept}>
        Format the text
      </button>
      <button type="button" class="button icon-only" aria-label="Keep the long lines" onClick={settle}>
        <X />
      </button>
    </section>
  );
}

async function accept(): Promise<void> {
  if (await formatDocument()) settle();
}

function settle(): void {
  settledFor.value = currentDocument.peek().id;
  editor.focus();
}
