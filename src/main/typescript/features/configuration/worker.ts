import type { JSONDocument } from "../../core/ast/document.ts";
import { JSONObject } from "../../core/ast/nodes.ts";
import { type Finding, isError } from "../../core/issues/finding.ts";
import type { Position } from "../../core/text/position.ts";
import { type Configuration, findSwitch, SWITCH_NAME } from "./mode.ts";

/** A configuration is far shorter than this, and the search for a damaged switch must not grow with the document. */
const SWITCH_SEARCH_LENGTH = 100_000;

export type ConfigurationReport =
  | { state: "off" }
  /** The text names the switch, but a syntax error hides its value: the mode stays as it was. */
  | { state: "unclear" }
  /** There is no configuration while the document has errors. */
  | { state: "on"; switchAt: Position; configuration: Configuration | undefined };

export interface ConfigurationCheck {
  findings: Finding[];
  report: ConfigurationReport;
}

let feature: typeof import("./index.ts") | undefined;

/** Undefined when the document turns the mode on and `loadConfigurationMode` has not yet run. */
export function examineConfiguration(json: JSONDocument): ConfigurationCheck | undefined {
  const { root, findings: syntaxFindings } = json.analysis;
  const isBroken = syntaxFindings.some(isError);
  const modeSwitch = findSwitch(root);
  if (!(root instanceof JSONObject && modeSwitch?.value)) {
    const isUnclear = isBroken && !modeSwitch && json.text.slice(0, SWITCH_SEARCH_LENGTH).includes(SWITCH_NAME);
    return { findings: [], report: { state: isUnclear ? "unclear" : "off" } };
  }
  if (!feature) return undefined;
  const findings = feature.checkConfiguration(root);
  const configuration = isBroken || findings.length > 0 ? undefined : feature.readConfiguration(root);
  return { findings, report: { state: "on", switchAt: modeSwitch.position, configuration } };
}

/** Fetches the descriptions of Monaco's options, which most visits never need. */
export async function loadConfigurationMode(): Promise<void> {
  feature = await import("./index.ts");
}
