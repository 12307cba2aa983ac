import { ArrowLeftRight, ChevronDown, FolderOpen, X } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { DIALECT_NAMES } from "../../../core/issues/dialect.ts";
import { Picker } from "../../../platform/page/components/picker.tsx";
import { usePage } from "../../../platform/page/page.ts";
import { verdictWords } from "../../../platform/page/wording.ts";
import { storePart } from "./part.ts";
import { type CompareState, sessionOf } from "./session.ts";

/** The second text, with a header for it and one for the first. */
export default function Second({ state }: { state: CompareState }): JSX.Element {
  const page = usePage();
  const { second, showsSecond } = sessionOf(page, state);
  const { pane } = second;
  const [place, chooser] = [useRef<HTMLDivElement>(null), useRef<HTMLInputElement>(null)];
  const { name, dialect } = pane.documents.current.value;
  useLayoutEffect(() => {
    if (!place.current) return;
    place.current.prepend(pane.element);
    page.drops.acceptOn(place.current, (files) => second.open(files));
    pane.editor.layout();
    if (pane.isBlank.peek() && !page.main.isBlank.peek()) pane.editor.focus();
    else showsSecond.value = !pane.isBlank.peek();
  }, [page, pane, second, place, showsSecond]);
  const openChosen = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    void second.open([...(input.files ?? [])]);
    input.value = "";
  };
  const close = (): void => {
    storePart(page, { isOpen: false });
    page.main.editor.focus();
  };
  const title = (isSecond: boolean, fileName: string | undefined): JSX.Element => {
    const report = (isSecond ? pane : page.main).checking.shownReport.value;
    return (
      <button
        type="button"
        class="side-title"
        aria-pressed={showsSecond.value === isSecond}
        onClick={() => (showsSecond.value = isSecond)}
      >
        <strong>{fileName ?? (isSecond ? "Second" : "First")}</strong>
        <span data-verdict={report.verdict}>{report.verdict !== "empty" && verdictWords(report).title}</span>
      </button>
    );
  };
  return (
    <>
      <div class="side-header first">
        {title(false, page.main.documents.current.value.name)}
        <button
          type="button"
          class="button icon-only"
          aria-label="Swap the sides"
          title="Swap the sides"
          onClick={() => second.swap()}
        >
          <ArrowLeftRight />
        </button>
      </div>
      <div class="side-header second">
        {title(true, name)}
        <Picker
          label="Second dialect"
          look=""
          names={DIALECT_NAMES}
          value={dialect.value}
          choose={(choice) => pane.documents.chooseDialect(choice)}
        >
          <span aria-hidden="true">{DIALECT_NAMES[dialect.value]}</span>
          <ChevronDown />
        </Picker>
        <button
          type="button"
          class="button icon-only"
          aria-label="Choose the second file"
          title="Open a file on this side"
          onClick={() => chooser.current?.click()}
        >
          <FolderOpen />
        </button>
        <input id="second-file" type="file" hidden ref={chooser} onChange={openChosen} />
        <button
          type="button"
          class="button icon-only"
          aria-label="Close the comparison"
          title="Close. The second text is kept"
          onClick={close}
        >
          <X />
        </button>
      </div>
      <div class="second-area" ref={place} data-shown={showsSecond.value}>
        {pane.isBlank.value && <p class="second-invitation">Paste the text to compare with, or drop a file</p>}
        {page.drops.zoneUnderDrag.value === place.current && <div class="drop-target">Drop the second file here</div>}
      </div>
    </>
  );
}
