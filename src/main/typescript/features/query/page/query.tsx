import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { copyResult } from "./copy-result.ts";
import { showMatches } from "./highlights.ts";
import { QueryBox } from "./query-box.ts";
import { QueryResult } from "./query-result.tsx";
import { QuerySession } from "./query-session.ts";
import type { QueryHost } from "./query-tab.tsx";

/** Made when the tab is first shown. */
let parts: { session: QuerySession; box: QueryBox } | undefined;

export default function Query({ host }: { host: QueryHost }): JSX.Element {
  if (!parts) {
    const session = new QuerySession(host);
    parts = { session, box: new QueryBox(host, session) };
  }
  const { session, box } = parts;
  const slot = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    box.placeIn(slot.current as HTMLElement);
    session.open();
    const hideMatches = showMatches(host, session);
    const actions = [
      { id: "next", label: "Query: go to the next match", run: () => session.step(1) },
      { id: "previous", label: "Query: go to the previous match", run: () => session.step(-1) },
      { id: "copy", label: "Query: copy the result", run: () => void copyResult(session) },
    ].map((action) => host.editor.addAction({ ...action, id: `jsonproof.query-${action.id}` }));
    return () => {
      for (const action of actions) action.dispose();
      hideMatches();
      session.close();
    };
  }, [host, session, box]);

  return (
    <>
      <div class="query-box" ref={slot} data-hint={session.query.value === "" ? "Type a path or an expression" : ""} />
      <QueryResult host={host} session={session} onExample={(query) => box.enter(query)} />
      {session.count > 0 && (
        <p class="panel-note keyboard-hint query-keys">
          <kbd>Enter</kbd> next <kbd>Shift Enter</kbd> previous
        </p>
      )}
    </>
  );
}
