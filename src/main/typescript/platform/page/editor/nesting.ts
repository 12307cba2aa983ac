/** What is still open at the end of a short stretch of text. */
export interface Nesting {
  /** Openers less closers. */
  depth: number;
  /** The stretch ends inside a string or a comment. */
  isInText: boolean;
}

const ENDINGS: Record<string, string> = { '"': '"', "'": "'", "//": "\n", "/*": "*/" };

/** A key must be answered at once, so this is read on the page's thread, without the checker. */
export function nestingAfter(text: string): Nesting {
  let depth = 0;
  let ending: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (ending === undefined) {
      if ("{[".includes(character)) depth++;
      else if ("}]".includes(character)) depth--;
      else ending = ENDINGS[character === "/" ? text.slice(at, at + 2) : character];
      if (ending === "*/") at++;
    } else if (text.startsWith(ending, at)) {
      at += ending.length - 1;
      ending = undefined;
    } else if (ending === '"' || ending === "'") {
      if (character === "\\") at++;
      else if (character === "\n") ending = undefined;
    }
  }
  return { depth, isInText: ending !== undefined };
}
