import { signal } from "@preact/signals";
import { CloudOff } from "lucide-preact";
import type { ComponentType, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Placeholder } from "./placeholder.tsx";

type Chunk<Props> = { default: ComponentType<Props> };

/** A tab's content whose code is fetched when it is first shown. `name` starts a sentence. */
export function onDemand<Props extends object>(name: string, load: () => Promise<Chunk<Props>>): ComponentType<Props> {
  const state = signal<Chunk<Props> | "absent" | "loading" | "failed">("absent");
  let retries = 0;

  // A browser may remember that an address failed. Its error names the address, which a query makes new.
  const loadAfresh = (error: unknown): Promise<Chunk<Props>> => {
    const address = /https?:\/\/\S+\.js/.exec(String(error))?.[0];
    return retries > 0 && address ? import(`${address}?retry=${retries}`) : Promise.reject(error);
  };
  const fetchChunk = async (): Promise<void> => {
    state.value = "loading";
    state.value = await load()
      .catch(loadAfresh)
      .catch(() => "failed" as const);
    retries++;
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
