import { signal } from "@preact/signals";
import { CloudOff, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { loadChunk } from "../../workers/load-chunk.ts";
import type { Place } from "../feature.ts";
import { usePage } from "../page.ts";

/** What the features show at one place of the page. */
export function Views({ place }: { place: Place }): JSX.Element {
  const views = usePage().features.flatMap(({ views }) => views?.[place] ?? []);
  return (
    <>
      {views.map((View, index) => (
        <View key={index} />
      ))}
    </>
  );
}

interface PlaceholderProps {
  icon: LucideIcon;
  title: string;
  text: string;
  isGood?: boolean;
  children?: ComponentChildren;
}

/** Stands in for a tab's content. */
export function Placeholder({ icon: Icon, title, text, isGood, children }: PlaceholderProps): JSX.Element {
  return (
    <div class="placeholder" data-good={isGood}>
      <Icon />
      <strong>{title}</strong>
      <p>{text}</p>
      {children}
    </div>
  );
}

type Chunk<Props> = { default: ComponentType<Props> };

/** A tab's content whose code is fetched when it is first shown. `name` starts a sentence. */
export function onDemand<Props extends object>(name: string, load: () => Promise<Chunk<Props>>): ComponentType<Props> {
  const state = signal<Chunk<Props> | "absent" | "loading" | "failed">("absent");
  const fetchChunk = async (): Promise<void> => {
    state.value = "loading";
    state.value = (await loadChunk(load)) ?? "failed";
  };

  return function OnDemand(props: Props): JSX.Element {
    useEffect(() => {
      if (state.peek() === "absent") void fetchChunk();
    }, []);
    const chunk = state.value;
    if (typeof chunk === "object") return <chunk.default {...props} />;
    if (chunk !== "failed") return <p class="placeholder loading">Loading…</p>;
    return (
      <Placeholder icon={CloudOff} title={`${name} did not load`} text="Check the connection. Your text is untouched.">
        <button type="button" class="button outlined" onClick={fetchChunk}>
          Try again
        </button>
      </Placeholder>
    );
  };
}
