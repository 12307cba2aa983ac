// The only code that asks another site for anything.
import { parsedStrictly } from "../../core/plain-value.ts";
import type { Download, DownloadFailure } from "./gather.ts";

/** `signal` ends it, for time or by the user's wish. */
export async function download(address: string, mostBytes: number, signal: AbortSignal): Promise<Download> {
  const failed = (cause: DownloadFailure["cause"], status?: number): Download => ({
    failure: { cause, address, status },
  });
  try {
    const response = await fetch(address, { credentials: "omit", referrerPolicy: "no-referrer", signal });
    if (!response.ok) return failed("status", response.status);
    const text = await readAtMost(response, mostBytes);
    if (text === undefined) return failed("too-large");
    return parsedStrictly(text) === undefined ? failed("not-json") : { text };
  } catch {
    if (signal.aborted) return failed((signal.reason as Error).name === "TimeoutError" ? "too-slow" : "cancelled");
    // A browser does not tell a page whether CORS or the network was at fault.
    return failed(globalThis.navigator?.onLine === false ? "offline" : "unreachable");
  }
}

/** The bytes are counted as they come, since a header may be absent, or be about the compressed size. */
async function readAtMost({ body }: Response, mostBytes: number): Promise<string | undefined> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    size += piece.value.length;
    if (size > mostBytes) {
      await reader?.cancel();
      return undefined;
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}
