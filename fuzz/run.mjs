// node fuzz/run.mjs [--seconds 60] [--seed N]: mutates inputs until the time is up, and exits with 1 if a law broke.
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { bundleForNode } from "../scripts/bundle-for-node.mjs";

const BUNDLES = "node_modules/.cache/fuzz";

const { values } = parseArgs({
  options: { seconds: { type: "string", default: "60" }, seed: { type: "string", default: String(Date.now() % 1e6) } },
});
const [seconds, seed] = [values.seconds, values.seed].map(Number);
if (!(seconds > 0 && Number.isInteger(seed))) throw new Error("--seconds and --seed take numbers");

await bundleForNode(["fuzz/fuzzer.mjs"], BUNDLES);
const { fuzz } = await import(pathToFileURL(`${BUNDLES}/fuzzer.mjs`));
const { inputs, findings } = await fuzz(seed, seconds);
console.log(`Seed ${seed}: ${inputs.toLocaleString("en")} inputs in ${seconds} s, ${findings} findings`);
process.exitCode = findings > 0 ? 1 : 0;
