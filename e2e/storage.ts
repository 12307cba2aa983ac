import type { Page } from "@playwright/test";

/** Puts records in the page's store, and gives all that it then holds. */
export function storedRecords(page: Page, added = {}) {
  return page.evaluate(async (entries) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("jsonproof"));
    const store = database.transaction("kept", "readwrite").objectStore("kept");
    for (const [key, value] of entries) store.put(value, key);
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    database.close();
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, Object.entries(added));
}

export async function storedDrafts(page: Page) {
  return Object.entries(await storedRecords(page)).flatMap(([key, record]) =>
    key.startsWith("draft:") ? [record] : [],
  );
}
