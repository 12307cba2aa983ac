import { SearchX } from "lucide-preact";
import { KeyCode, KeyMod, languages, MarkerSeverity, editor as monaco } from "monaco-editor/editor";
import type { JSX } from "preact";
import { onTextSent } from "../../../platform/page/checking/checker.ts";
import { editor, rangeOfSpan, runEditorAction } from "../../../platform/page/editor/editor.ts";
import { DEFAULT_OPTIONS } from "../../../platform/page/editor/options.ts";
import { visibleSpans } from "../../../platform/page/editor/visible-spans.ts";
import { onDemand } from "../../../platform/page/panel/on-demand.tsx";
import { focusPanel } from "../../../platform/page/panel/panel-state.ts";
import { Placeholder } from "../../../platform/page/panel/placeholder.tsx";
import { SideWorker } from "../../../platform/page/side-worker.ts";
import { hasGivenUp } from "../../../platform/page/state.ts";
import { pause } from "../../explore/page/asking.ts";
import type { QueryService } from "../worker.ts";

/** Handed to the tab's own code, whose chunk would otherwise pull Monaco out of the page's. */
const HOST = {
  monaco: { editor: monaco, languages, KeyCode, KeyMod, MarkerSeverity },
  fontFamily: DEFAULT_OPTIONS.fontFamily,
  editor,
  worker: new SideWorker<QueryService>(
    () => new Worker(new URL("query.worker.js", import.meta.url), { type: "module" }),
  ),
  focusPanel,
  onTextSent,
  pause,
  rangeOfSpan,
  runEditorAction,
  visibleSpans,
};

export type QueryHost = typeof HOST;

const Query = onDemand("The query box", () => import("./query.tsx"));

export function QueryTab(): JSX.Element {
  if (hasGivenUp.value) return <Placeholder icon={SearchX} title="No queries" text="The checker has stopped." />;
  return <Query host={HOST} />;
}
