import { Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isError } from "../../../core/issues/finding.ts";
import { counted } from "../../../core/issues/quoting.ts";
import type { ReportedIssue } from "../../../platform/documents/report.ts";
import { saveFile, writeClipboard } from "../../../platform/page/browser.ts";
import { showDialog } from "../../../platform/page/components/dialog.ts";
import { Message } from "../../../platform/page/components/message.tsx";
import type { Page } from "../../../platform/page/page.ts";
import { placeWords, sizeWords } from "../../../platform/page/wording.ts";
import type { ConvertOptions } from "../convert.ts";
import type { CsvOptions } from "../formats/csv-in.ts";
import { FORMAT_NAMES, type Foreign, TARGETS, type Target } from "../names.ts";
import type { convertWorker } from "../worker.ts";

type Converted = Awaited<ReturnType<typeof convertWorker.tasks.convert>>;

const PREVIEW_LENGTH = 1500;

function run({ jobs, main }: Page, options: ConvertOptions): Promise<Converted | undefined> {
  return jobs.run<typeof convertWorker, Converted | undefined>(
    { title: "Converting", feature: "convert", checking: main.checking },
    (worker) => worker.convert(options),
  );
}

function isUnreadable({ main, notices }: Page): boolean {
  const isInDoubt = main.documents.current.peek().fileFindings.some(isError);
  if (isInDoubt) notices.warn("Not converted: first accept the file's encoding, or choose another.");
  else if (main.isBlank.peek()) notices.tell("Nothing to convert: there is no text yet.");
  return isInDoubt || main.isBlank.peek();
}

/** As one undo step. What would be lost or is in doubt is shown first. */
export async function convertToJson(page: Page, from: Foreign, csv: CsvOptions = {}): Promise<void> {
  const { main, notices } = page;
  const converted = isUnreadable(page) ? undefined : await run(page, { from, to: "json", ...csv });
  if (!converted) return;
  const { text, issues, readings } = converted;
  const error = issues.find(isError);
  if (error) {
    main.jumpTo(error.position);
    return notices.warn(
      `${placeWords(error.position.start)}: ${error.message.replaceAll("`", "")}. Your text is untouched.`,
    );
  }
  const isSameText = main.checking.watchText();
  const show = (close: (answer?: string) => void): JSX.Element => (
    <Frame
      title={`From ${FORMAT_NAMES[from]} to JSON`}
      summary="Nothing has changed yet."
      converted={converted}
      close={close}
    >
      {readings.map(({ title }, index) => (
        <button type="button" class="button outlined" key={title} onClick={() => close(String(index))}>
          {title}
        </button>
      ))}
      <button type="button" class="button primary" autofocus onClick={() => close("convert")}>
        Convert
      </button>
    </Frame>
  );
  const answer = issues.some(({ severity }) => severity === "warning")
    ? await showDialog("conversion", show).answer
    : "convert";
  if (answer === "" || !isSameText()) return;
  if (answer !== "convert") return convertToJson(page, from, { ...csv, ...readings[Number(answer)]?.options });
  if (notices.refuseIfTooLarge("The result", text.length)) return;
  main.documents.load(text, { name: renamed(main.documents.current.peek().name, "json") });
  const assumed = issues.every(({ severity }) => severity === "info")
    ? issues.map(({ message }) => ` ${message}.`)
    : [];
  const more = assumed.length > 3 ? ` And ${counted(assumed.length - 3, "more remark")} like these.` : "";
  notices.confirm(`Converted to JSON.${assumed.slice(0, 3).join("")}${more}`, {
    label: "Undo",
    run: () => main.documents.undo(),
  });
}

export function showExport(page: Page): void {
  if (!isUnreadable(page))
    void showDialog("conversion", (close) => <Export page={page} close={close} />).answer.then(() =>
      page.jobs.cancel(),
    );
}

function Export({ page, close }: { page: Page; close(): void }): JSX.Element {
  const [to, choose] = useState<Target>("yaml");
  const [made, setMade] = useState<{ to: Target; converted: Converted }>();
  useEffect(() => void run(page, { to }).then((converted) => converted && setMade({ to, converted })), [page, to]);
  const converted = made?.to === to ? made.converted : undefined;
  const isReady = converted !== undefined && !converted.issues.some(isError);
  const copy = async (): Promise<void> => {
    // The mark is for a file.
    const blob = new Blob([converted?.text.replace(/^\ufeff/, "") ?? ""], { type: "text/plain" });
    const isCopied = await writeClipboard(Promise.resolve(blob));
    close();
    if (isCopied) page.notices.confirm(`Copied ${sizeWords(blob.size)} of ${FORMAT_NAMES[to]}.`);
    else page.notices.warn("The browser refused to copy it. Download it instead.");
  };
  const download = (): void => {
    saveFile(
      new Blob([converted?.text ?? ""]),
      renamed(page.main.documents.current.peek().name, to) ?? `document.${to}`,
    );
    close();
  };
  const formats = (
    <div class="conversion-formats">
      {TARGETS.map((target) => (
        <button
          type="button"
          class="button outlined"
          key={target}
          aria-pressed={target === to}
          onClick={() => choose(target)}
        >
          {FORMAT_NAMES[target]}
        </button>
      ))}
    </div>
  );
  return (
    <Frame title="Export" summary="Your text stays as it is." above={formats} converted={converted} close={close}>
      <button type="button" class="button outlined" disabled={!isReady} onClick={copy}>
        Copy
      </button>
      <button type="button" class="button primary" disabled={!isReady} onClick={download}>
        Download
      </button>
    </Frame>
  );
}

interface FrameProps {
  title: string;
  summary: string;
  above?: JSX.Element;
  converted: Converted | undefined;
  close(): void;
  children: ComponentChildren;
}

function Frame({ title, summary, above, converted, close, children }: FrameProps): JSX.Element {
  const { text = "Converting…", issues = [] } = converted ?? {};
  return (
    <>
      <div class="dialog-header">
        <h2 id="conversion-title">{title}</h2>
        <p id="conversion-summary">{summary}</p>
        {above}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section class="dialog-body" aria-label="Remarks and the start of the result" tabIndex={0}>
        <ul>
          {issues.map((issue, index) => (
            <Remark key={index} issue={issue} />
          ))}
        </ul>
        {text && <pre>{text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text}</pre>}
      </section>
      <div class="dialog-footer">
        <button type="button" class="button outlined" onClick={() => close()}>
          Cancel
        </button>
        {children}
      </div>
    </>
  );
}

function Remark({ issue: { severity, message, position } }: { issue: ReportedIssue }): JSX.Element {
  const Icon = severity === "info" ? Info : TriangleAlert;
  return (
    <li data-severity={severity}>
      <Icon role="img" aria-label={severity} />
      <span>
        <Message text={message} /> <small>{placeWords(position.start)}</small>
      </span>
    </li>
  );
}

function renamed(name: string | undefined, extension: string): string | undefined {
  return name && `${name.replace(/(?<=.)\.\w+$/, "")}.${extension}`;
}
