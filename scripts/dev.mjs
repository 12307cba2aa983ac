// Serves the site, and rebuilds it whenever a source file changes.
import { context } from "esbuild";
import { SITE_FOLDER } from "./settings.mjs";
import { SITE_OPTIONS } from "./site.mjs";

const bundler = await context({ ...SITE_OPTIONS, minify: false, sourcemap: true, logLevel: "info" });
await bundler.watch();
await bundler.serve({ servedir: SITE_FOLDER, host: "127.0.0.1", port: 3000 });
