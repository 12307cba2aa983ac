import type { JSX } from "preact";
import { useScaledScroll } from "../../../platform/page/components/scaled-scroll.ts";
import type { QuerySession } from "./query-session.ts";

const ROW_HEIGHT = 26;

export function MatchList({ session, onEnter }: { session: QuerySession; onEnter: () => void }): JSX.Element {
  const { count } = session;
  const current = session.current.value;
  const rows = session.rows.value;
  const { scroller, height, rowsInView, yOf } = useScaledScroll({
    count,
    rowHeight: ROW_HEIGHT,
    top: session.top.value,
    scrollTo: (top, inView) => session.scrollTo(top, inView),
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const page = Math.max(Math.floor(rowsInView) - 1, 1);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: count, Home: -count }[event.key];
    const at = session.current.peek();
    if (by !== undefined) void session.jumpTo((at ?? -1) + by);
    else if (event.key === "Enter") void session.jumpTo(at ?? 0).then(onEnter);
    else return;
    event.preventDefault();
  };

  return (
    <div
      {...scroller}
      class="query-matches selection-list"
      role="listbox"
      aria-label="Matches"
      aria-activedescendant={rows.some(({ index }) => index === current) ? `match-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${height}px`, "--row-height": `${ROW_HEIGHT}px` }}>
        {rows.map(({ index, path, preview }) => (
          // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the list has the focus and the keys
          <div
            key={index}
            id={`match-${index}`}
            role="option"
            aria-posinset={index + 1}
            aria-setsize={count}
            aria-selected={index === current}
            title={path}
            style={{ top: `${yOf(index)}px` }}
            onClick={() => void session.jumpTo(index)}
          >
            <span class="match-path">
              <bdi dir="ltr">{path}</bdi>
            </span>{" "}
            <span class="match-preview">{preview}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
