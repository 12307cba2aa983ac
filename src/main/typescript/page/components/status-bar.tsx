import { CircleCheck, CircleDashed, CircleX, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import type { ValueType } from "../../ast/nodes.ts";
import type { Verdict } from "../../service/report.ts";
import { cursor } from "../editor/status.ts";
import { PathMenu } from "../explore/path-menu.tsx";
import { hasGivenUp, isSlow, report, shownReport, verdictState } from "../state.ts";
import { obstacleWords, placeWords, schemaVerdictWords, sizeWords } from "../wording.ts";
import { EncodingStatus } from "./encoding.tsx";

const VALUE_TYPES: ValueType[] = ["string", "number", "boolean", "null", "object", "array"];
const VERDICT_ICONS: Record<Verdict, LucideIcon> = { empty: CircleDashed, valid: CircleCheck, invalid: CircleX };

export function StatusBar(): JSX.Element {
  return (
    <footer class="status-bar">
      <VerdictBadge />
      <span class="cursor-place">{placeWords(cursor.value)}</span>
      <PathMenu />
      <ul class="legend" aria-label="Colours of names, by the type of their value">
        {VALUE_TYPES.map((type) => (
          <li key={type} style={{ color: `var(--${type})` }}>
            {type}
          </li>
        ))}
      </ul>
      <EncodingStatus />
      <span class="size">{sizeWords(report.value.bytes)}</span>
    </footer>
  );
}

/** `data-state` changes with the text at once. What is seen stays until the answer comes or proves slow. */
function VerdictBadge(): JSX.Element {
  const { look, icon: Icon, title, detail } = appearance();
  return (
    <div
      id="verdict"
      role="status"
      data-state={verdictState}
      data-schema={verdictState.value === "checking" ? undefined : report.value.schema.state}
      data-look={look}
    >
      <Icon />
      <strong>{title}</strong> {detail && <span class="verdict-detail">{detail}</span>}
    </div>
  );
}

function appearance(): { look: string; icon: LucideIcon; title: string; detail?: string } {
  if (hasGivenUp.value) return { look: "stopped", icon: TriangleAlert, title: "Not checked" };
  if (isSlow.value) return { look: "busy", icon: LoaderCircle, title: "Checking…" };
  const { verdict, schema } = shownReport.value;
  const words = schemaVerdictWords(shownReport.value);
  if (verdict === "valid" && schema.state === "pending") return { look: "busy", icon: LoaderCircle, ...words };
  if (verdict === "valid" && obstacleWords(schema.state)) return { look: "stopped", icon: TriangleAlert, ...words };
  return { look: verdict, icon: VERDICT_ICONS[verdict], ...words };
}
