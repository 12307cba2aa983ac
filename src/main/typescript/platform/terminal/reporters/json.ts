import type { Reporter } from "../result.ts";
import { print } from "../terminal.ts";
import { printableJson } from "./printable-json.ts";

/** One array, written a file at a time. */
export function jsonReporter(): Reporter {
  let count = 0;
  const entry = (value: object): void =>
    print(`${count++ === 0 ? "[" : ","}\n  ${printableJson(JSON.stringify(value))}`);
  return {
    file: ({ file, errors, issues }) => entry({ file, valid: errors === 0, issues: issues.map(({ issue }) => issue) }),
    unusable: (file, error) => entry({ file, valid: false, issues: [], error }),
    end: () => print(count === 0 ? "[]\n" : "\n]\n"),
  };
}
