import { leanAntlrRuntime } from "./antlr-runtime.mjs";

/** What every bundle of the core needs, in the site, the library and the benchmark alike. */
export const CORE_OPTIONS = {
  bundle: true,
  format: "esm",
  target: "es2023",
  // The package's `exports` hide the drafts' own schemas, which are all that is taken from it.
  alias: { "meta-schemas": "./node_modules/@hyperjump/json-schema" },
  plugins: [leanAntlrRuntime],
};
