import { CircleX, FileQuestionMark, type LucideIcon, SearchX, TimerOff, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { counted } from "../../../core/issues/quoting.ts";
import { writeClipboard } from "../../../platform/page/browser.ts";
import { Message } from "../../../platform/page/components/message.tsx";
import { Placeholder } from "../../../platform/page/components/placeholder.tsx";
import type { Notices } from "../../../platform/page/notices.ts";
import { usePage } from "../../../platform/page/page.ts";
import { sizeWords } from "../../../platform/page/wording.ts";
import type { QueryExample } from "../examples.ts";
import { MatchList } from "./match-list.tsx";
import type { QuerySession, Shown } from "./query-session.ts";

const INEXACT = "A number in play cannot be held exactly, so this result may be off.";
/** A value up to this long is shown large. */
const SHORT_VALUE = 60;

interface Props {
  session: QuerySession;
  onExample: (query: string) => void;
}

export function QueryResult(props: Props): JSX.Element {
  const { session } = props;
  const { notices } = usePage();
  const shown = session.shown.value;
  const isSlow = session.isSlow.value;
  const canCopy = shown?.kind === "value" || session.count > 0;
  const summary = isSlow ? "Working…" : summaryOf(shown, session.current.value);
  return (
    <div class="query-result" aria-busy={!session.isFresh.value} data-slow={isSlow}>
      <div class="query-summary">
        <div role="status">
          {summary && <strong>{summary}</strong>}
          {shown && <Remarks shown={shown} />}
        </div>
        {canCopy && (
          <button type="button" class="button outlined" onClick={() => void copyResult(session, notices)}>
            Copy result
          </button>
        )}
      </div>
      <div class="query-body">{shown && <Body {...props} shown={shown} />}</div>
    </div>
  );
}

/** Copies the result of the query that is in the box now, even if an older one is still shown. */
export async function copyResult(session: QuerySession, notices: Notices): Promise<void> {
  const query = session.query.peek();
  const exporting = session.askAboutText((worker) => worker.exportResult(query));
  const isCopied = await notices.tellIfSlow("Copying…", writeClipboard(exporting.then((exported) => exported?.blob)));
  const exported = await exporting;
  if (!exported) return notices.tell("Nothing was copied: the query gave no result.");
  const { blob, count } = exported;
  const what = count === undefined ? "the value" : `${counted(count, "match", "matches")} as an array`;
  if (isCopied) notices.confirm(`Copied ${what}, ${sizeWords(blob.size)}.`);
  else notices.warn("The result could not be copied: the browser refused.");
}

function summaryOf(shown: Shown | undefined, current: number | undefined): string {
  if (shown?.kind === "value") return shown.isCut ? "The start of the value" : "Value";
  if (shown?.kind !== "matches") return "";
  if (shown.count === 0) return "No matches";
  const all = counted(shown.count, "match", "matches");
  return current === undefined ? all : `${(current + 1).toLocaleString("en")} of ${all}`;
}

function Remarks({ shown }: { shown: Shown }): JSX.Element | null {
  if (shown.kind === "error") return <Remark tone="error" icon={CircleX} text={shown.error.message} />;
  if (!("warnings" in shown)) return null;
  const texts = new Set([...shown.warnings.map(({ message }) => message), ...(shown.isInexact ? [INEXACT] : [])]);
  return (
    <>
      {[...texts].map((text) => (
        <Remark key={text} tone="warning" icon={TriangleAlert} text={text} />
      ))}
    </>
  );
}

function Remark({ tone, icon: Icon, text }: { tone: string; icon: LucideIcon; text: string }): JSX.Element {
  return (
    <p class="query-remark" data-tone={tone}>
      <Icon />
      <span>
        <Message text={text} />
      </span>
    </p>
  );
}

function Body({ session, shown, onExample }: Props & { shown: Shown }): JSX.Element | null {
  const { main, panel } = usePage();
  const action = (label: string, run: () => void): JSX.Element => (
    <button type="button" class="button outlined" onClick={run}>
      {label}
    </button>
  );
  switch (shown.kind) {
    case "matches":
      return shown.count > 0 ? <MatchList session={session} onEnter={() => main.editor.focus()} /> : null;
    case "value":
      return (
        <section
          class="query-value"
          aria-label="Value"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a long value is scrolled with the keys
          tabIndex={0}
          data-short={shown.text.length <= SHORT_VALUE && !shown.text.includes("\n")}
        >
          {shown.text}
        </section>
      );
    case "examples":
      return <Examples examples={shown.examples} onExample={onExample} />;
    case "error":
      return null;
    case "empty":
      return <Placeholder icon={FileQuestionMark} title="No text yet" text="Paste or open a document to query it." />;
    case "invalid":
      return (
        <Placeholder icon={SearchX} title="The text is not valid" text="Queries run once its errors are fixed.">
          {action("Show the problems", () => panel.focus("problems"))}
        </Placeholder>
      );
    case "slow":
      return (
        <Placeholder
          icon={TimerOff}
          title={`Stopped after ${shown.seconds} seconds`}
          text="The query took too long. Try a narrower path or a simpler pattern."
        />
      );
    case "failed":
      return (
        <Placeholder icon={TriangleAlert} title="The query could not be run" text="Your text is untouched.">
          {action("Try again", () => session.refresh())}
        </Placeholder>
      );
  }
}

function Examples({ examples, onExample }: { examples: QueryExample[] } & Pick<Props, "onExample">): JSX.Element {
  return (
    <div class="query-examples">
      <p>
        Start with <code>$</code> for JSONPath or <code>/</code> for a JSON Pointer. Anything else is an expression.
      </p>
      <ul aria-label="Examples">
        {examples.map(({ query, description }) => (
          <li key={query}>
            <button type="button" onClick={() => onExample(query)}>
              <span class="example-query">{query}</span> <span>{description}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
