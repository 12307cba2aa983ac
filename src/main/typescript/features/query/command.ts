import type { Command } from "../../platform/terminal/command.ts";
import { INPUT_OPTIONS } from "../../platform/terminal/inputs.ts";

export const queryCommand: Command = {
  name: "query",
  usage: "query QUERY [FILE]",
  summary: "Print the answer to a JSONPath, a JSON Pointer, a jq path or an expression",
  options: INPUT_OPTIONS,
  run: async (call) => (await import("./command/run.ts")).queryFile(call),
};
