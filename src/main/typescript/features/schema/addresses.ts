/** Those that the page's Content-Security-Policy can name. */
const LOOPBACK_HOSTS = ["localhost", "127.0.0.1"];

/** Where a schema's URI is fetched from, if it may be. Many schemas go by an http URI, and are served over https. */
export function addressOf(uri: string): string | undefined {
  if (!/^https?:\/\//i.test(uri) || !URL.canParse(uri)) return undefined;
  const url = new URL(uri);
  if (url.username || url.password) return undefined;
  if (!isLoopback(uri)) url.protocol = "https:";
  url.hash = "";
  return url.href;
}

export function isLoopback(address: string): boolean {
  return LOOPBACK_HOSTS.includes(new URL(address).hostname);
}
