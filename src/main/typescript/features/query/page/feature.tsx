import { SearchX } from "lucide-preact";
import type { JSX } from "preact";
import { Placeholder } from "../../../platform/page/components/placeholder.tsx";
import { onDemand } from "../../../platform/page/components/views.tsx";
import type { PageFeature } from "../../../platform/page/page.ts";
import type { QueryState } from "./query.tsx";

export const queryFeature: PageFeature = ({ checker }) => {
  const Query = onDemand("The query box", () => import("./query.tsx"));
  const state: QueryState = {};
  const Content = (): JSX.Element =>
    checker.hasGivenUp.value ? (
      <Placeholder icon={SearchX} title="No queries" text="The checker has stopped." />
    ) : (
      <Query state={state} />
    );
  return { tabs: [{ id: "query", label: "Query", key: "Ctrl+Shift+F", isRoomy: true, Content }] };
};
