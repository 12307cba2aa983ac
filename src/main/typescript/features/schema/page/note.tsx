import { FileBraces, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { focusPanel } from "../../../platform/page/panel/panel-state.ts";
import { shownReport } from "../../../platform/page/state.ts";
import { obstacleWords } from "../../../platform/page/wording.ts";
import { runCommand } from "./feature.ts";
import { namedSchema } from "./state.ts";

/** Above the problems: that a schema could be used, or why the one in use is not. */
export function SchemaNote(): JSX.Element | null {
  if (shownReport.value.schema.state !== "off") return <ObstacleNote />;
  if (!namedSchema.value) return null;
  return (
    <div class="banner schema-note">
      <FileBraces />
      <p>The text names a schema, which is not loaded.</p>
      <button type="button" class="fix" onClick={() => focusPanel("schema")}>
        Show
      </button>
    </div>
  );
}

export function ObstacleNote(): JSX.Element | null {
  const { state } = shownReport.value.schema;
  const reason = obstacleWords(state);
  // These two are told by the problems themselves.
  if (!reason || state === "syntax" || state === "endless") return null;
  const wasStopped = state === "slow" || state === "failed";
  return (
    <div class="banner schema-note" data-tone="warning">
      <TriangleAlert />
      <p>
        Not checked against the schema: {reason}.{state === "slow" && " A runaway pattern is the usual cause."}
      </p>
      <button type="button" class="fix" onClick={() => (wasStopped ? runCommand("retry") : focusPanel("schema"))}>
        {wasStopped ? "Check again" : "Show"}
      </button>
    </div>
  );
}
