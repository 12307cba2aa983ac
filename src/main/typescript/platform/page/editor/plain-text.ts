// Keeps the user's text as text in the places where Monaco reads a syntax of its own.

/** Markdown that reads as the text itself. */
export function markdownText(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replace(/\r\n?|\n/g, "  \n");
}

/** The text must be one line. */
export function markdownCode(text: string): string {
  const fence = fenceFor(text, 1);
  return `${fence} ${text} ${fence}`;
}

export function markdownCodeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Monaco's lists draw `$(name)` as an icon. Its own escape fails where a match's highlight splits it. */
export function withoutIcons(label: string): string {
  return label.replaceAll("$(", "$\u200b(");
}

function fenceFor(text: string, shortest: number): string {
  return "`".repeat(Math.max(shortest, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
}
