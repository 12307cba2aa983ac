import type { Page, PageFeature } from "../../../platform/page/page.ts";
import { buildLock } from "../build-lock.ts";

export const offlineFeature: PageFeature = (page) => ({ start: () => void workOffline(page) });

/** Has the whole build stored once the first verdict is in. Without a service worker the page works online. */
async function workOffline(page: Page): Promise<void> {
  // The folder of this script. Only a finished build has a hash in its name: `npm run dev` does not.
  const build = /\/(app-\w+)\/[^/]*$/.exec(import.meta.url)?.[1];
  if (!build) return;
  try {
    const { serviceWorker, locks } = navigator;
    locks.request(buildLock(build), { mode: "shared" }, () => new Promise(() => undefined)).catch(() => undefined);
    serviceWorker.addEventListener("message", ({ data }) => data.build !== build && offerReload(page));
    await page.main.checking.freshReport();
    const registration = await serviceWorker.register("offline.js");
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) registration?.update().catch(() => undefined);
    });
  } catch {
    // Not a secure context, or storage is blocked.
  }
}

/** This page goes on working as it is, so the offer is made only where it costs nothing. */
async function offerReload({ features, notices }: Page): Promise<void> {
  const answers = await Promise.all(features.map((feature) => feature.keepsText?.()));
  if (!answers.includes(true) || notices.showsWarning) return;
  const reload = { label: "Reload", run: () => location.reload() };
  notices.tell("A new version of jsonproof is ready. Your text is kept.", reload);
}
