// Monaco trusts the program that configures it. These limits keep a document from making the editor unusable.
import type { Refusal } from "../../core/issues/catalogue/configuration.ts";
import type { OptionSchema } from "./option-schema.ts";

/** Characters in a string, and items in a list or a map. Monaco handles each of them on the main thread. */
export const MAX_STRING_LENGTH = 1000;
export const MAX_ITEMS = 100;

/** Members of the root that are checked. Monaco has far fewer options, and each member costs a parse. */
export const MAX_MEMBERS = 1000;

/** By dotted name. */
export const REFUSED: Record<string, Refusal> = {
  readOnly: "stops-editing",
  domReadOnly: "stops-editing",
  stopRenderingLineAfter: "hides-text",
  lineNumbersMinChars: "hides-text",
  lineDecorationsWidth: "hides-text",
  experimentalGpuAcceleration: "hides-text",
  largeFileOptimizations: "freezes",
  "minimap.markSectionHeaderRegex": "freezes",
  language: "reserved",
};

/** By dotted name. */
export const REFUSED_CHOICES: Record<string, string> = {
  // It closes the editor to screen readers.
  accessibilitySupport: "off",
};

/** By dotted name. These replace Monaco's own bounds on the option's numbers. */
export const BOUNDS: Record<string, Pick<OptionSchema, "type" | "minimum" | "maximum">> = {
  tabSize: { type: "integer" },
  indentSize: { type: "integer", maximum: 100 },
  letterSpacing: { minimum: -1, maximum: 20 },
  wordWrapColumn: { minimum: 10, maximum: 10_000 },
  "padding.top": { maximum: 100 },
  "padding.bottom": { maximum: 100 },
  "scrollbar.verticalScrollbarSize": { minimum: 0, maximum: 50 },
  "scrollbar.horizontalScrollbarSize": { minimum: 0, maximum: 50 },
  "minimap.maxColumn": { minimum: 1, maximum: 300 },
  scrollBeyondLastColumn: { maximum: 1000 },
  mouseWheelScrollSensitivity: { minimum: 0.1, maximum: 20 },
  fastScrollSensitivity: { minimum: 0.1, maximum: 100 },
  suggestFontSize: { maximum: 100 },
  suggestLineHeight: { maximum: 150 },
  maxTokenizationLineLength: { minimum: 0, maximum: 100_000 },
};
