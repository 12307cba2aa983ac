// All that is needed while the mode is off. The rest of this folder is loaded on demand.
import { JSONBoolean, JSONObject, type JSONValue } from "../../core/ast/nodes.ts";
import type { Settings } from "./option-schema.ts";

export const SWITCH_NAME = "applyMonacoConfiguration";
export const THEMES = ["vs", "vs-dark", "hc-black", "hc-light"] as const;

/** A document's options, sorted by the way in which Monaco takes them. */
export interface Configuration {
  theme: (typeof THEMES)[number] | undefined;
  indentation: Indentation;
  editor: Settings;
  /** By dotted name. Monaco forgets the default of such an option once it is set, so that comes along. */
  global: { values: Settings; defaults: Settings };
  /** How many options the document sets. */
  count: number;
}

export interface Indentation {
  tabSize?: number;
  indentSize?: number | "tabSize";
  insertSpaces?: boolean;
  detectIndentation?: boolean;
  trimAutoWhitespace?: boolean;
}

/** The value that turns the mode on or off, if the document has one. */
export function findSwitch(root: JSONValue | undefined): JSONBoolean | undefined {
  const value = root instanceof JSONObject ? root.member(SWITCH_NAME)?.value : undefined;
  return value instanceof JSONBoolean ? value : undefined;
}
