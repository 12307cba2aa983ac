// The module itself is written by scripts/monaco-options.mjs before each build and test run.
import type { OptionSchema, Settings } from "./option-schema.ts";

declare const monacoOptions: {
  properties: Record<string, OptionSchema>;
  /** Options that Monaco has but does not describe: they are for the program that embeds it. */
  undescribed: string[];
  /** By dotted name, the options that belong to the text model or to all editors rather than to one editor. */
  globalDefaults: Settings;
};
export default monacoOptions;
