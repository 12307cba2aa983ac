import { once } from "node:events";
import { createServer } from "node:http";
import serve from "serve-handler";
import { SITE_FOLDER } from "./settings.mjs";

export const SUB_PATH = "/repo/";

/** Serves the built site on loopback as GitHub Pages does: under a sub-path, with nothing outside it. */
export async function serveUnderSubPath(port, folder = SITE_FOLDER) {
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    return serve(request, response, { public: folder, cleanUrls: ["/", "/index.html"] });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close };
}
