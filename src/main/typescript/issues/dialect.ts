export type Dialect = "json" | "jsonc" | "json5" | "jsonl";

/** The least tolerant dialect in which something that JSON forbids is legal. */
export type Extension = "jsonc" | "json5";

export const DIALECT_NAMES: Record<Dialect, string> = {
  json: "JSON",
  jsonc: "JSONC",
  json5: "JSON5",
  jsonl: "JSON Lines",
};

export function allows(dialect: Dialect, extension: Extension | undefined): boolean {
  return extension !== undefined && (dialect === "json5" || dialect === extension);
}
