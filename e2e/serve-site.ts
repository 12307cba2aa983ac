import { TEST_PORT } from "../scripts/settings.mjs";
import { serveUnderSubPath } from "../scripts/sub-path-server.mjs";

export default async function serveSite() {
  return (await serveUnderSubPath(TEST_PORT)).close;
}
