import { X } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { TreeTab } from "../../../features/explore/page/tree-tab.tsx";
import { QueryTab } from "../../../features/query/page/query-tab.tsx";
import { ProblemCount, Problems } from "../../../features/repair/page/problems.tsx";
import { neighbourFor } from "./arrow-keys.ts";
import { onDemand } from "./on-demand.tsx";
import { activeTab, type TabId, togglePanel } from "./panel-state.ts";
import { panelShare, Resizer } from "./resizer.tsx";
import { isPanelSlim } from "./slim.ts";

interface Tab {
  label: string;
  Content: ComponentType;
  Badge?: ComponentType;
}

const TABS: Record<TabId, Tab> = {
  problems: { label: "Problems", Content: Problems, Badge: ProblemCount },
  tree: { label: "Tree", Content: TreeTab },
  schema: {
    label: "Schema",
    Content: onDemand("The schema editor", () => import("../../../features/schema/page/tab.tsx")),
  },
  query: { label: "Query", Content: QueryTab },
};

export function Panel(): JSX.Element {
  const { Content } = TABS[activeTab.value];
  const isSlim = isPanelSlim.value;
  return (
    <section
      class="panel"
      aria-label="Panel"
      data-slim={isSlim}
      style={{ flexBasis: isSlim ? "auto" : `${panelShare.value}%` }}
    >
      {!isSlim && <Resizer />}
      <div class="panel-header">
        <div role="tablist" onKeyDown={selectNeighbour}>
          {(Object.keys(TABS) as TabId[]).map((id) => (
            <TabButton key={id} id={id} />
          ))}
        </div>
        <button type="button" class="button icon-only" aria-label="Close the panel" onClick={togglePanel}>
          <X />
        </button>
      </div>
      <div id="tab-panel" role="tabpanel" aria-labelledby={`tab-${activeTab.value}`}>
        <Content />
      </div>
    </section>
  );
}

function selectNeighbour(event: KeyboardEvent): void {
  const tab = neighbourFor(event, "horizontal");
  tab?.focus();
  tab?.click();
}

function TabButton({ id }: { id: TabId }): JSX.Element {
  const { label, Badge } = TABS[id];
  const select = (): void => {
    activeTab.value = id;
  };
  return (
    <button
      type="button"
      role="tab"
      id={`tab-${id}`}
      aria-label={label}
      aria-controls="tab-panel"
      aria-selected={activeTab.value === id}
      tabIndex={activeTab.value === id ? 0 : -1}
      onClick={select}
    >
      {label}
      {Badge && <Badge />}
    </button>
  );
}
