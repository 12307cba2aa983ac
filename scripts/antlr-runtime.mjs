import { readFile } from "node:fs/promises";

const KEPT_CLASS_NAME = /static \{\s*__name\(this, "\w+"\);\s*\}/g;

/**
 * Compiles ANTLR's runtime as our own source is compiled. Its class fields become assignments, which V8 runs
 * several times as fast in a class with many subclasses, and its unused classes can be left out.
 */
export const leanAntlrRuntime = {
  name: "lean-antlr-runtime",
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng[\\/]dist[\\/]index\.mjs$/ }, async ({ path }) => {
      const source = (await readFile(path, "utf8")).replace(KEPT_CLASS_NAME, "");
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      const { code } = await bundler.esbuild.transform(source, { loader: "ts", tsconfigRaw });
      return { contents: code, loader: "js" };
    });
  },
};
