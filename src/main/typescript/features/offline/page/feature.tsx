import { freshReport, notice, showsWarning } from "../../../platform/page/state.ts";
import { isTextKept } from "../../drafts/page/drafts.ts";
import { buildLock } from "../build-lock.ts";

/** The folder of this script. Only a finished build has a hash in its name: `npm run dev` does not. */
const build = /\/(app-\w+)\/[^/]*$/.exec(import.meta.url)?.[1];

/** Has the whole build stored once the first verdict is in. Without a service worker the page works online. */
export async function workOffline(): Promise<void> {
  if (!build) return;
  try {
    const { serviceWorker, locks } = navigator;
    locks.request(buildLock(build), { mode: "shared" }, () => new Promise(() => undefined)).catch(() => undefined);
    serviceWorker.addEventListener("message", ({ data }) => data.build !== build && offerReload());
    await freshReport();
    const registration = await serviceWorker.register("offline.js");
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) registration?.update().catch(() => undefined);
    });
  } catch {
    // Not a secure context, or storage is blocked.
  }
}

/** This page goes on working as it is, so the offer is made only where it costs nothing. */
async function offerReload(): Promise<void> {
  if (!(await isTextKept()) || showsWarning()) return;
  notice.value = {
    message: "A new version of jsonproof is ready. Your text is kept.",
    tone: "neutral",
    action: { label: "Reload", run: () => location.reload() },
  };
}
