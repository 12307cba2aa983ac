import type { JSONContainer } from "./nodes.ts";

/** False for JSON Lines, and for members without braces. */
export function hasOpener(container: JSONContainer): boolean {
  return container.itemAt(0)?.start !== container.start;
}
