import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import handler from "serve-handler";
import { Exit, packageFile, print, reasonOf, UsageError } from "../../../platform/terminal/terminal.ts";

const LOOPBACK = "127.0.0.1";

/** Resolves once the server listens. The process then runs until it is stopped. */
export function serve(words: string[], port: number): Promise<Exit> {
  const site = packageFile("dist");
  if (words.length > 0) throw new UsageError(`serve takes no path. To check a file: jsonproof check ${words[0]}`);
  if (!existsSync(join(site, "index.html"))) throw new UsageError("The site has not been built. Run: npm run build");
  const server = createServer((request, response) => {
    handler(request, response, { public: site, directoryListing: false, etag: true }).catch(() => response.destroy());
  });
  return new Promise((resolve, reject) => {
    server.on("error", (error: NodeJS.ErrnoException) => {
      const reason = error.code === "EADDRINUSE" ? "is already in use" : `cannot be used: ${reasonOf(error)}`;
      reject(new UsageError(`Port ${port} ${reason}. Choose another with --port N`));
    });
    server.listen(port, LOOPBACK, () => {
      print(`jsonproof is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\nPress Ctrl+C to stop.\n`);
      resolve(Exit.Fine);
    });
  });
}
