import { type Signal, signal } from "@preact/signals";
import { get } from "idb-keyval";
import { isRecord } from "../../features/drafts/page/draft-record.ts";
import { store, write } from "../workers/storage.ts";
import { isPanelOpen } from "./panel/panel-state.ts";
import { MAX_SHARE, MIN_SHARE, shareBelow, shareBeside } from "./panel/resizer.tsx";
import { tellStorageTrouble } from "./trouble.ts";

export type Indent = 2 | 4 | "\t";

export const INDENT_NAMES = new Map<Indent, string>([
  [2, "2 spaces"],
  [4, "4 spaces"],
  ["\t", "Tabs"],
]);

const SETTING_VERSION = 1;

export const indent = signal<Indent>(2);
export const keepsDrafts = signal(true);

/** Loads the settings, and stores each when it changes. The theme is not here: it is needed before the first paint. */
export async function keepSettings(): Promise<void> {
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  const isShare = (value: unknown): boolean => typeof value === "number" && value >= MIN_SHARE && value <= MAX_SHARE;
  await Promise.all([
    keep("indent", indent, (value) => INDENT_NAMES.has(value as Indent)),
    keep("keeps-drafts", keepsDrafts, isBoolean),
    keep("panel-open", isPanelOpen, isBoolean),
    keep("panel-share-beside", shareBeside, isShare),
    keep("panel-share-below", shareBelow, isShare),
  ]);
}

/** A record for each, so that two tabs that change different settings keep both. */
async function keep<Value>(name: string, setting: Signal<Value>, isSound: (value: unknown) => boolean): Promise<void> {
  const key = `setting:${name}`;
  let stored = setting.peek();
  const initial = stored;
  const record: unknown = await get(key, store);
  if (record !== undefined) {
    if (!isRecord(record) || record.version !== SETTING_VERSION || !isSound(record.value)) return;
    stored = record.value as Value;
    if (setting.peek() === initial) setting.value = stored;
  }
  setting.subscribe((value) => {
    if (value === stored) return;
    stored = value;
    write((records) => records.put({ version: SETTING_VERSION, value }, key)).catch(tellStorageTrouble);
  });
}
