import type { Dialect } from "../issues/dialect.ts";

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
