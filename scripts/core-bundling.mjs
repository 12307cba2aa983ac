import { leanAntlrRuntime } from "./antlr-runtime.mjs";

/** What every bundle of the core needs, in the site, the library and the benchmark alike. */
export const CORE_OPTIONS = {
  bundle: true,
  format: "esm",
  target: "es2023",
  // The package's `exports` hide its build for browsers, which is the one that cannot read files.
  alias: {
    "@hyperjump/browser/jref": "./node_modules/@hyperjump/browser/lib/jref/index.js",
    "@hyperjump/browser": "./node_modules/@hyperjump/browser/lib/index.browser.js",
  },
  plugins: [leanAntlrRuntime],
};
