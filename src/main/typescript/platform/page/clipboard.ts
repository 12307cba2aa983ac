/** Tells whether it worked. Safari lets a page write only during the click, so the content may still be on its way. */
export async function writeClipboard(content: Promise<Blob | undefined>): Promise<boolean> {
  const blob = content.then((made) => made ?? Promise.reject(new Error("There is nothing to copy")));
  blob.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}
