import { ChevronDown, ChevronUp, CircleX, Equal, EyeOff, GitCompareArrows, X } from "lucide-preact";
import type { JSX } from "preact";
import { DIALECT_NAMES } from "../../../core/issues/dialect.ts";
import { isError } from "../../../core/issues/finding.ts";
import { escapeUnprintable, excerpt, listed } from "../../../core/issues/quoting.ts";
import { Message } from "../../../platform/page/components/message.tsx";
import { Placeholder } from "../../../platform/page/components/placeholder.tsx";
import { VirtualList } from "../../../platform/page/components/virtual-list.tsx";
import type { Pane } from "../../../platform/page/editor/pane.ts";
import { usePage } from "../../../platform/page/page.ts";
import { placeWords } from "../../../platform/page/wording.ts";
import type { Row } from "../wording.ts";
import { storePart } from "./part.ts";
import { type CompareState, type Session, sessionOf } from "./session.ts";

const LONGEST_PATH = 200;

export default function Changes({ state }: { state: CompareState }): JSX.Element {
  const page = usePage();
  const session = sessionOf(page, state);
  const { ignore, ignoreOrder } = state.part.value;
  const outcome = session.outcome.value;
  const { rows } = session;
  const addIgnored = (path: string): void => storePart(page, { ignore: [...new Set([...ignore, path])] });
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const path = String(new FormData(event.currentTarget).get("path")).trim();
    if (path) addIgnored(path);
    event.currentTarget.reset();
  };
  return (
    <div class="changes" aria-busy={!session.isFresh.value}>
      <div class="changes-summary">
        <strong role="status">{outcome?.kind === "compared" && outcome.summary.replace(/(?<=\d) /g, "\u00a0")}</strong>
        {rows.length > 0 && (
          <>
            <button
              type="button"
              class="button icon-only"
              aria-label="Previous change"
              title="Previous change (Shift+F7)"
              onClick={() => session.step(-1)}
            >
              <ChevronUp />
            </button>
            <button
              type="button"
              class="button icon-only"
              aria-label="Next change"
              title="Next change (F7)"
              onClick={() => session.step(1)}
            >
              <ChevronDown />
            </button>
          </>
        )}
      </div>
      {outcome?.kind === "compared" &&
        outcome.remarks.map((remark) => (
          <p class="panel-note" key={remark}>
            {remark}.
          </p>
        ))}
      {outcome?.kind === "compared" && outcome.count > rows.length && (
        <p class="panel-note">The first {rows.length.toLocaleString("en")} are listed and marked.</p>
      )}
      {rows.length > 0 ? (
        <VirtualList
          items={rows}
          label="Changes"
          estimatedHeight={64}
          renderItem={(row) => <ChangeRow row={row} session={session} onIgnore={addIgnored} />}
        />
      ) : (
        <NoRows session={session} ignored={[...(ignoreOrder ? ["the order of arrays"] : []), ...ignore]} />
      )}
      <details class="changes-rules">
        <summary>Ignore{ignoreOrder || ignore.length > 0 ? ` (${ignore.length + Number(ignoreOrder)})` : ""}</summary>
        <label>
          <input
            type="checkbox"
            checked={ignoreOrder}
            onChange={() => storePart(page, { ignoreOrder: !ignoreOrder })}
          />
          The order of arrays
        </label>
        {ignore.map((path) => (
          <button
            type="button"
            class="fix"
            key={path}
            aria-label={`Stop ignoring ${path}`}
            onClick={() => storePart(page, { ignore: ignore.filter((other) => other !== path) })}
          >
            {excerpt(path)} <X />
          </button>
        ))}
        <form onSubmit={submit}>
          <input
            name="path"
            aria-label="A path to ignore"
            placeholder="$..updatedAt, then Enter"
            autocomplete="off"
            autocapitalize="off"
          />
        </form>
      </details>
      {rows.length > 0 && (
        <button
          type="button"
          class="button changes-patch"
          disabled={!session.isFresh.value}
          onClick={() => void session.copyPatch()}
        >
          Copy patch
        </button>
      )}
    </div>
  );
}

function ChangeRow({
  row,
  session,
  onIgnore,
}: {
  row: Row;
  session: Session;
  onIgnore(path: string): void;
}): JSX.Element {
  const { kind, left, right } = row;
  const path = (right ?? left)?.path ?? "$";
  const shown = (whole: string): string =>
    escapeUnprintable(whole.length > LONGEST_PATH ? `…${whole.slice(-LONGEST_PATH)}` : whole);
  // An index means another item on each side, so the member is ignored in every item.
  const general = path.replace(/"(?:[^"\\]|\\.)*"|\[\d+\]/g, (step) => (step.startsWith("[") ? "[*]" : step));
  return (
    <div class={`change change-${kind}`} data-current={session.rows[session.current.value ?? -1] === row}>
      <button type="button" class="change-main" onClick={() => void session.show(session.rows.indexOf(row))}>
        <span class="change-sign" role="img" aria-label={kind} />
        <span class="change-path">
          {shown(path)
            .split(/(?=[.[])/)
            .flatMap((step, index) => [<wbr key={index} />, step])}
        </span>
        {kind === "moved" && <span class="change-from">from {shown(left?.path ?? "")}</span>}
        {kind !== "moved" && left && <del>{left.preview}</del>}
        {kind !== "moved" && right && <ins>{right.preview}</ins>}
      </button>
      {!general.endsWith("[*]") && (
        <button
          type="button"
          class="button icon-only"
          aria-label={`Ignore ${shown(general)}`}
          title={`Ignore ${shown(general)}`}
          onClick={() => onIgnore(general)}
        >
          <EyeOff />
        </button>
      )}
    </div>
  );
}

function NoRows({ session, ignored }: { session: Session; ignored: string[] }): JSX.Element {
  const { main } = usePage();
  const outcome = session.outcome.value;
  const sides: [string, Pane][] = [
    ["first", main],
    ["second", session.second.pane],
  ];
  const [name, broken] = sides.find(([, { checking }]) => checking.listedReport.value.syntaxErrors > 0) ?? [];
  if (broken) return <Broken name={name ?? ""} pane={broken} session={session} />;
  if (outcome?.kind === "refused")
    return <Placeholder icon={CircleX} title="Not compared" text={`${outcome.reason.replaceAll("`", "")}.`} />;
  if (outcome && session.isFresh.value)
    return (
      <Placeholder
        icon={Equal}
        title={ignored.length > 0 ? "Nothing else differs" : "Nothing differs"}
        text={
          ignored.length > 0
            ? `Ignored: ${excerpt(listed(ignored), LONGEST_PATH)}.`
            : "Layout, key order, comments and spelling do not count."
        }
        isGood
      />
    );
  const isWaiting = sides.some(([, { isBlank }]) => isBlank.value);
  return (
    <Placeholder
      icon={GitCompareArrows}
      title={isWaiting ? "Two texts are needed" : "Comparing…"}
      text="What differs in meaning is listed here."
    />
  );
}

function Broken({ name, pane, session }: { name: string; pane: Pane; session: Session }): JSX.Element {
  const fixAll = usePage().command("fix-all");
  const { issues, validIn } = pane.checking.listedReport.value;
  const errors = issues.filter(isError);
  const [first] = errors;
  const isFixable = errors.some(({ fixes }) => fixes.length > 0);
  const isSecond = pane === session.second.pane;
  const show = (): void => {
    session.showsSecond.value = isSecond;
    if (first) requestAnimationFrame(() => pane.jumpTo(first.position));
  };
  return (
    <Placeholder
      icon={CircleX}
      title={`The ${name} text is not valid`}
      text={first ? placeWords(first.position.start) : ""}
    >
      <p>{first && <Message text={first.message} />}</p>
      <div>
        <button type="button" class="button outlined" onClick={show}>
          Show it
        </button>{" "}
        {validIn && (
          <button type="button" class="button outlined" onClick={() => pane.documents.chooseDialect(validIn)}>
            Read it as {DIALECT_NAMES[validIn]}
          </button>
        )}{" "}
        {!isFixable && isSecond && (
          <button type="button" class="button outlined" onClick={() => session.second.swap()}>
            Swap, to convert or reopen it
          </button>
        )}
        {isFixable && fixAll?.runOn && (
          <button type="button" class="button outlined" onClick={() => fixAll.runOn?.(pane)}>
            Fix the {name} text
          </button>
        )}
      </div>
    </Placeholder>
  );
}
