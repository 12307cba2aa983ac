// The network comes first, so that a verdict is by today's schema. What it gave is kept, for when it cannot be reached.
import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { complain } from "../../../platform/terminal/terminal.ts";
import { download } from "../download.ts";
import { MAX_SCHEMA_SIZE } from "../schema-set.ts";

const LIMIT_SECONDS = 15;

export async function fetchText(address: string): Promise<{ text?: string; fault?: string }> {
  const folder = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const file = join(folder, "jsonproof", `${createHash("sha256").update(address).digest("hex")}.json`);
  const got = await download(address, MAX_SCHEMA_SIZE, AbortSignal.timeout(1000 * LIMIT_SECONDS));
  if (!got.failure) {
    keep(file, got.text);
    return got;
  }
  const { cause, status = 500 } = got.failure;
  const reasons: Partial<Record<typeof cause, string>> = {
    status: `the server answered with status ${status}`,
    "not-json": "the answer is not JSON",
    "too-large": `it is over the limit of ${MAX_SCHEMA_SIZE / 1e6} MB`,
    "too-slow": `it took over ${LIMIT_SECONDS} seconds`,
  };
  const fault = `${address} could not be fetched: ${reasons[cause] ?? "the server cannot be reached"}`;
  const isPassing = cause !== "not-json" && cause !== "too-large" && (status >= 500 || status === 429);
  if (!isPassing || !existsSync(file)) return { fault };
  complain(`${fault}. The copy from an earlier run is used`);
  return { text: readFileSync(file, "utf8") };
}

function keep(file: string, text: string): void {
  try {
    const temporary = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, text);
    renameSync(temporary, file);
  } catch {
    // Without a cache this run is as good, and the next needs the network.
  }
}
