import { ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useScaledScroll } from "../../../platform/page/components/scaled-scroll.ts";
import type { Pane } from "../../../platform/page/editor/pane.ts";
import type { TreeCommand, TreeRow } from "../tree.ts";
import { TreeSession } from "./tree-session.ts";

const ROW_HEIGHT = 24;
/** Deeper rows are indented no further, so that their names stay in view. */
const DEEPEST_INDENT = 12;
/** Letters typed within this time of each other spell one name. */
const TYPE_AHEAD_MS = 700;

/** It is handed what it needs of the page: an import would pull Monaco out of the page's own chunk. */
export default function Tree({ pane, empty }: { pane: Pane; empty: JSX.Element }): JSX.Element {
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

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, timeStamp } = event;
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
    <>
      <div class="tree-area">
        <div
          {...scroller}
          class="tree"
          role="tree"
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
                isSelected={row.row === selected}
                run={(kind) => session.run({ kind, row: row.row })}
              />
            ))}
          </div>
        </div>
        {isEmpty && empty}
      </div>
      {view?.isCutShort && <p class="panel-note">The tree ends where reading stopped, after too many errors.</p>}
    </>
  );
}

interface RowProps {
  row: TreeRow;
  y: number;
  isSelected: boolean;
  run: (kind: "select" | "toggle") => void;
}

function Row({ row, y, isSelected, run }: RowProps): JSX.Element {
  const { label, isMember, level, index, siblings, isOpen, value } = row;
  const isContainer = value?.type === "object" || value?.type === "array";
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
      <span class={isMember ? "tree-name" : "tree-index"}>{label}</span>
      <span class="tree-value" data-scalar={value && !isContainer}>
        {isOpen ? "" : (value?.text ?? "no value")}
      </span>
      {(isOpen || value?.type === "array") && <span class="tree-size">{value?.size}</span>}
    </div>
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
