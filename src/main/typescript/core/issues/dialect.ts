export type Dialect = "json" | "jsonc" | "json5" | "jsonl";

/** The least tolerant dialect in which something that JSON forbids is legal. */
export type Extension = "jsonc" | "json5";

export const DIALECT_NAMES: Record<Dialect, string> = {
  json: "JSON",
  jsonc: "JSONC",
  json5: "JSON5",
  jsonl: "JSON Lines",
};

/** The dialect of one value on its own. A record of JSON Lines is strict JSON. */
export function valueDialect(dialect: Dialect): Exclude<Dialect, "jsonl"> {
  return dialect === "jsonl" ? "json" : dialect;
}

export function allows(dialect: Dialect, extension: Extension | undefined): boolean {
  return extension !== undefined && (dialect === "json5" || dialect === extension);
}

const BY_NAME: [RegExp, Dialect][] = [
  [/\.json5$/, "json5"],
  [/\.(?:jsonl|ndjson|ldjson)$/, "jsonl"],
  [/\.(?:jsonc|code-workspace|code-snippets)$/, "jsonc"],
  // Files whose own tools allow comments.
  [
    /(?:^|\/)(?:[tj]sconfig(?:[.-][^/]*)?|\.?devcontainer|tslint|typedoc|api-extractor|deno|turbo|language-configuration)\.json$/,
    "jsonc",
  ],
  [
    /(?:^|\/)(?:\.(?:eslintrc|babelrc|jshintrc|swcrc|hintrc|jscsrc)(?:\.json)?|babel\.config\.json|devcontainer-feature\.json)$/,
    "jsonc",
  ],
  [/(?:^|\/)\.vscode\/[^/]*\.json$/, "jsonc"],
];

/** The dialect that a file's name or path implies, in any letter case. Undefined where it implies none. */
export function dialectOfFile(path: string): Dialect | undefined {
  const name = path.replaceAll("\\", "/").toLowerCase();
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}
