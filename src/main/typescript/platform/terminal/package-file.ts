import { join } from "node:path";

/** The path of something at the root of the package. This code is built into `lib/cli/`, as CommonJS. */
export function packageFile(name: string): string {
  return join(__dirname, "..", "..", name);
}
