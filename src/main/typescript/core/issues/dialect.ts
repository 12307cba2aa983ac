export type Dialect = "json" | "jsonc" | "json5" | "jsonl";

/** The least tolerant dialect in which something that JSON forbids is legal. */
export type Extension = "jsonc" | "json5";

export const DIALECT_NAMES: Record<Dialect, string> = {
  json: "JSON",
  jsonc: "JSONC",
  json5: "JSON5",
  jsonl: "JSON Lines",
};

export function isDialect(name: unknown): name is Dialect {
  return typeof name === "string" && Object.hasOwn(DIALECT_NAMES, name);
}

/** The dialect of one value on its own. A record of JSON Lines is strict JSON. */
export function valueDialect(dialect: Dialect): Exclude<Dialect, "jsonl"> {
  return dialect === "jsonl" ? "json" : dialect;
}

export function allows(dialect: Dialect, extension: Extension | undefined): boolean {
  return extension !== undefined && (dialect === "json5" || dialect === extension);
}
