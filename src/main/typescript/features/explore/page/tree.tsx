import { ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useScaledScroll } from "../../../platform/page/components/scaled-scroll.ts";
import type { Pane } from "../../../platform/page/editor/pane.ts";
import { searchPattern } from "../search-pattern.ts";
import type { TreeCommand, TreeRow } from "../tree.ts";
import { TreeSession } from "./tree-session.ts";
import { TreeTools } from "./tree-tools.tsx";

const ROW_HEIGHT = 24;
/** Deeper rows are indented no further, so that their names stay in view. */
const DEEPEST_INDENT = 12;
/** Letters typed within this time of each other spell one name. */
const TYPE_AHEAD_MS = 700;

interface Props {
  pane: Pane;
  empty: JSX.Element;
  copyRow: (isSettled: Promise<void>) => void;
}

/** It is handed what it needs of the page: an import would pull Monaco out of the page's own chunk. */
export default function Tree({ pane, empty, copyRow }: Props): JSX.Element {
  const session = useMemo(() => new TreeSession(pane), [pane]);
  const typed = useRef({ prefix: "", at: 0 });
  const view = session.view.value;
  const { rowCount = 0, rows = [], selected = 0 } = view ?? {};
  const { scroller, height, yOf } = useScaledScroll({
    count: rowCount,
    rowHeight: ROW_HEIGHT,
    top: session.top.value,
    scrollTo(top, rowsInView) {
      session.height = rowsInView;
      session.scrollTo(top);
    },
  });

  useLayoutEffect(() => session.followCursor(), [session]);

  const copy = (): void => copyRow(session.settle());
  const onShortcut = (event: KeyboardEvent): void => {
    if (event.shiftKey || event.altKey) return;
    // As Monaco reads it: `key` changes with the alphabet.
    const letter = String.fromCharCode(event.keyCode);
    if (letter === "C") copy();
    else if (letter === "F") scroller.ref.current?.closest(".tree-tab")?.querySelector("input")?.focus();
    else return;
    event.preventDefault();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, timeStamp } = event;
    if (event.ctrlKey || event.metaKey) onShortcut(event);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const command = commandFor(key, Math.max(Math.floor(session.height) - 1, 1));
    if (command) session.run(command);
    else if (key === "Enter") pane.editor.focus();
    else if (key === " ") session.run({ kind: "toggle", row: selected });
    else if (key.length === 1) {
      const { prefix, at } = typed.current;
      typed.current = { prefix: timeStamp - at < TYPE_AHEAD_MS && prefix !== key ? prefix + key : key, at: timeStamp };
      session.run({ kind: "find", prefix: typed.current.prefix });
    } else return;
    event.preventDefault();
  };

  const isEmpty = view?.rowCount === 0;
  return (
    <div class="tree-tab">
      {!isEmpty && <TreeTools session={session} copy={copy} focusRows={() => scroller.ref.current?.focus()} />}
      <div class="tree-area">
        <div
          {...scroller}
          class="tree"
          role="tree"
          data-main-control={!isEmpty}
          aria-label="Values"
          aria-busy={!view}
          aria-hidden={isEmpty}
          aria-activedescendant={rows.some(({ row }) => row === selected) ? rowId(selected) : undefined}
          tabIndex={isEmpty ? -1 : 0}
          onKeyDown={onKeyDown}
        >
          <div class="tree-rows" style={{ height: `${height}px`, "--row-height": `${ROW_HEIGHT}px` }}>
            {rows.map((row) => (
              <Row
                key={row.row}
                row={row}
                y={yOf(row.row)}
                query={row.isMatch ? view?.search?.query : undefined}
                isSelected={row.row === selected}
                run={(kind) => session.run({ kind, row: row.row })}
              />
            ))}
          </div>
        </div>
        {isEmpty && empty}
      </div>
      {view?.isCutShort && <p class="panel-note">The tree ends where reading stopped, after too many errors.</p>}
      {view?.isPartlyExpanded && (
        <p class="panel-note">Too large to expand at once. For another part, select its row and expand again.</p>
      )}
    </div>
  );
}

interface RowProps {
  row: TreeRow;
  y: number;
  isSelected: boolean;
  /** Given where the row matches it. */
  query: string | undefined;
  run: (kind: "select" | "toggle") => void;
}

function Row({ row, y, isSelected, query, run }: RowProps): JSX.Element {
  const { label, isMember, level, index, siblings, isOpen, value } = row;
  const isContainer = value?.type === "object" || value?.type === "array";
  const pattern = query === undefined ? undefined : searchPattern(query);
  const isInName = isMember && (isContainer || pattern?.test(label));
  const shown = isOpen ? "" : (value?.text ?? "no value");
  const marksValue = !isContainer && (!isInName || pattern?.test(shown));
  const onClick = ({ target, detail }: MouseEvent): void =>
    run(detail === 2 || (target instanceof Element && target.closest(".tree-twisty")) ? "toggle" : "select");
  return (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree has the focus and the keys
    <div
      id={rowId(row.row)}
      role="treeitem"
      aria-label={`${label}: ${value ? `${value.type}, ${isContainer ? value.size : value.text}` : "no value"}`}
      title={value?.type}
      aria-level={level}
      aria-posinset={index + 1}
      aria-setsize={siblings}
      aria-expanded={isOpen}
      aria-selected={isSelected}
      style={{
        top: `${y}px`,
        "--depth": Math.min(level - 1, DEEPEST_INDENT),
        "--type": `var(--${value?.type ?? "muted"})`,
      }}
      onClick={onClick}
    >
      <span class="tree-twisty">{isOpen !== undefined && <ChevronRight />}</span>
      <span class={isMember ? "tree-name" : "tree-index"}>{marked(label, isInName ? pattern : undefined)}</span>
      <span class="tree-value" data-scalar={value && !isContainer}>
        {marked(shown, marksValue ? pattern : undefined)}
      </span>
      {(isOpen || value?.type === "array") && <span class="tree-size">{value?.size}</span>}
    </div>
  );
}

/** A match that is cut off, or spelt with escapes, marks the whole text. */
function marked(text: string, pattern: RegExp | undefined): JSX.Element | string {
  if (!pattern) return text;
  const { index, 0: found } = pattern.exec(text) ?? { index: 0, 0: text };
  return (
    <>
      {text.slice(0, index)}
      <mark>{found}</mark>
      {text.slice(index + found.length)}
    </>
  );
}

function rowId(row: number): string {
  return `tree-row-${row}`;
}

function commandFor(key: string, page: number): TreeCommand | undefined {
  if (key === "ArrowRight") return { kind: "enter" };
  if (key === "ArrowLeft") return { kind: "leave" };
  const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key];
  return by === undefined ? undefined : { kind: "move", by };
}
