export const LINE_ENDS = ["\n", "\r\n", "\r", "mixed"] as const;
export type LineEnds = (typeof LINE_ENDS)[number];

/** Undefined for a text of one line. */
export function lineEndsOf(text: string): LineEnds | undefined {
  const hasFeed = text.includes("\n");
  if (!text.includes("\r")) return hasFeed ? "\n" : undefined;
  if (!hasFeed) return "\r";
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? "mixed" : "\r\n";
}

/** Where mixed line ends stood is not known any more, so a text that had them stays as it is. */
export function withLineEnds(text: string, ends: LineEnds | undefined): string {
  return !ends || ends === "mixed" || lineEndsOf(text) === ends ? text : text.replace(/\r\n?|\n/g, ends);
}
