import { JSONArray, JSONObject, type JSONValue } from "../../core/ast/nodes.ts";
import type { Found } from "../../core/issues/catalogue/expectations.ts";
import { type Configuration, type Indentation, THEMES } from "./mode.ts";
import monacoOptions from "./monaco-options.js";
import { isGroup, type Setting, type Settings } from "./option-schema.ts";

/** The document must have no errors, of syntax or from `checkConfiguration`. */
export function readConfiguration(root: JSONObject): Configuration {
  const { applyMonacoConfiguration: _switch, ...options } = toSettings(root);
  const { theme, tabSize, indentSize, insertSpaces, detectIndentation, trimAutoWhitespace, ...others } = options;
  const configuration: Configuration = {
    theme: THEMES.find((name) => name === theme),
    indentation: { tabSize, indentSize, insertSpaces, detectIndentation, trimAutoWhitespace } as Indentation,
    editor: {},
    global: { values: {}, defaults: {} },
    count: leavesOf(options).length,
  };
  for (const [name, setting] of Object.entries(others)) {
    for (const [dottedName, value] of leavesOf({ [name]: setting })) {
      const fallback = monacoOptions.globalDefaults[dottedName];
      if (fallback === undefined) {
        configuration.editor[name] = setting;
      } else {
        configuration.global.values[dottedName] = value;
        configuration.global.defaults[dottedName] = fallback;
      }
    }
  }
  return configuration;
}

function toSetting(node: JSONValue): Setting {
  const found: Found = node;
  if (node instanceof JSONArray) return node.elements.map(toSetting);
  return node instanceof JSONObject ? toSettings(node) : (found.value ?? null);
}

function toSettings({ members }: JSONObject): Settings {
  return Object.fromEntries(members.map(({ name, value }) => [name, value ? toSetting(value) : null]));
}

function leavesOf(settings: Settings, prefix = ""): [string, Setting][] {
  return Object.entries(settings).flatMap(([name, value]): [string, Setting][] =>
    isGroup(value) ? leavesOf(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}
