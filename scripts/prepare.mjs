// npm runs this after any install, also one that leaves out the tools that the build needs.
import { existsSync } from "node:fs";

if (existsSync("node_modules/esbuild")) await import("./build.mjs");
else
  console.log(
    "jsonproof was not built: that needs its development dependencies. To build it, run: npm ci --include=dev",
  );
